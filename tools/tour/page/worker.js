// Runs one request in the WebAssembly, and reports what comes of it. The page then ends the worker.

/** The pause after each of the first digits, in milliseconds, so that the eye can follow. */
const PAUSE = 40;

/** @type {(report: Report) => void} */
const send = (report) => postMessage(report);

let seconds = 0;

/**
 * Adds the time of `work` to `seconds`, which so leaves out the pauses.
 * @template T
 * @param {() => T} work
 * @returns {T}
 */
function timed(work) {
  const start = performance.now();
  const result = work();
  seconds += (performance.now() - start) / 1000;
  return result;
}

/**
 * @param {Fields} fields
 * @returns {Promise<void>}
 */
async function stream({ example, x, y = "", digits, method = "direct", modulus = "" }) {
  const run = new wasm_bindgen.Run(example, x, y, digits, method, modulus);
  const advance = () => timed(() => run.advance());
  send({ text: "0." });
  for (let piece = advance(); piece; piece = advance()) {
    const { digits, single, inputs, read } = piece;
    send({ text: digits, piece: { digits, single, inputs, read } });
    if (single) await new Promise((resume) => setTimeout(resume, PAUSE));
  }
  const decimal = run.decimal();
  send({ end: { seconds, remark: decimal && `In decimal, the result rounds to ${decimal}` } });
}

/**
 * @param {Fields} fields
 * @returns {void}
 */
function calculate({ formula, places }) {
  const { results, notes, error } = timed(() => wasm_bindgen.calculate(formula, places));
  send({ text: results, end: { seconds, remark: notes, error } });
}

/**
 * @param {unknown} thrown
 * @returns {string}
 */
function explain(thrown) {
  if (typeof thrown === "string") return thrown;
  return `the program broke off, most likely for want of memory or stack (${thrown}); ask for less`;
}

addEventListener("message", async ({ data: { module, fields } }) => {
  try {
    wasm_bindgen.initSync({ module });
    await (fields.example === "calculator" ? calculate : stream)(fields);
  } catch (thrown) {
    send({ end: { error: explain(thrown) } });
  }
});
