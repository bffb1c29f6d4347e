// What passes between the page, a worker, and the WebAssembly of tools/tour/live.

/** The fields of a form, as they were typed. */
type Fields = Record<string, string>;

interface Piece {
  digits: string;
  single: boolean;
  inputs: string[];
  read: Uint32Array;
}

/** From a worker. The one that has `end` is its last. */
interface Report {
  piece?: Piece;
  text?: string;
  end?: { seconds?: number; remark?: string; error?: string };
}

/** The bindings that wasm-bindgen writes. A refused argument is thrown as a string. */
declare const wasm_bindgen: {
  initSync(options: { module: BufferSource }): void;
  calculate(formula: string, places: string): { results: string; notes: string; error?: string };
  Run: new (
    example: string,
    x: string,
    y: string,
    digits: string,
    method: string,
    modulus: string,
  ) => { advance(): Piece | undefined; decimal(): string | undefined };
};
