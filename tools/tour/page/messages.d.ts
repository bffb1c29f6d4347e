// What passes between the page, a worker, and the WebAssembly of tools/tour/live.

/** The fields of a form, as they were typed. */
type Fields = Record<string, string>;

interface Piece {
  digits: string;
  single: boolean;
  inputs: string[];
  read: Uint32Array;
}

interface Answer {
  statement: string;
  result: string;
  note?: string;
}

/** From a worker. The one that has `end` is its last. */
interface Report {
  piece?: Piece;
  answer?: Answer;
  text?: string;
  end?: { seconds?: number; remark?: string; error?: string };
}

/** The bindings that wasm-bindgen writes. A refused argument is thrown as a string. */
declare const wasm_bindgen: {
  initSync(options: { module: BufferSource }): void;
  builtins(): string[];
  Calculation: new (formulas: string, places: string) => { advance(): Answer | undefined };
  Run: new (
    example: string,
    x: string,
    y: string,
    digits: string,
    method: string,
    modulus: string,
  ) => { advance(): Piece | undefined; decimal(): string | undefined };
};
