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
 * @param {string | undefined} decimal
 * @returns {string}
 */
function rounded(decimal) {
  if (!decimal) return "These digits are too few to fix a decimal.";
  const places = decimal.split(".")[1]?.length;
  if (!places) return `Rounded to a whole number, the result is ${decimal}`;
  return `Rounded to ${places} decimal ${places > 1 ? "places" : "place"}, the result is ${decimal}`;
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
  send({ end: { seconds, remark: rounded(run.decimal()) } });
}

/**
 * @param {Fields} fields
 * @returns {void}
 */
function calculate({ formula, places }) {
  const calculation = new wasm_bindgen.Calculation(formula, places);
  const advance = () => timed(() => calculation.advance());
  for (let answer = advance(); answer; answer = advance()) {
    const { statement, result, note } = answer;
    send({ answer: { statement, result, note } });
  }
  send({ end: { seconds } });
}

/**
 * What goes further than a run that has exhausted the stack.
 * @param {Fields} fields
 * @returns {string}
 */
function further({ example, method }) {
  if (example === "calculator") return "`iterate`, `sum` and `product` go further than recursion";
  if (example === "limits" && method === "direct") return "the indirect limit goes further";
  if (example === "sqrt" && method !== "block") return "the method “by blocks” goes further";
  return "ask for fewer digits";
}

/**
 * @param {unknown} thrown
 * @param {Fields} fields
 * @returns {string}
 */
function explain(thrown, fields) {
  if (typeof thrown === "string") return thrown;
  // Engines share no type for this error.
  if (/call stack|too much recursion/.test(String(thrown))) {
    return `the browser's stack ran out\nhelp: ${further(fields)}`;
  }
  return `the program broke off, most likely for want of memory (${thrown})\nhelp: ask for less`;
}

addEventListener("message", async ({ data: { module, fields } }) => {
  try {
    wasm_bindgen.initSync({ module });
    if (fields.example === "builtins") send({ text: wasm_bindgen.builtins().join("\n"), end: {} });
    else await (fields.example === "calculator" ? calculate : stream)(fields);
  } catch (thrown) {
    send({ end: { error: explain(thrown, fields) } });
  }
});
