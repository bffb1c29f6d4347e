// Hands what the reader types to workers, and shows their reports. Nothing here computes a digit.

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement}
 */
function one(root, selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

const encoded = atob(one(document, "#live-module").textContent ?? "");
const module = new Uint8Array(encoded.length).map((_, index) => encoded.charCodeAt(index));
const source = one(document, "#live-worker").textContent ?? "";
const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/**
 * @param {string} tag
 * @param {(string | Node)[]} content
 * @returns {HTMLElement}
 */
function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/**
 * A digit, above what has been read for it.
 * @param {Piece} piece
 * @returns {HTMLElement}
 */
function cell({ digits, inputs, read }) {
  const counts = inputs.map((input, index) => element("span", `${input}: ${read[index]}`));
  return element("li", element("b", digits), ...counts);
}

/**
 * A result of the calculator, under its statement.
 * @param {Answer} answer
 * @returns {HTMLElement[]}
 */
function entry({ statement, result, note }) {
  const below = [element("samp", result), ...(note ? [element("small", `note: ${note}`)] : [])];
  return [element("dt", statement), element("dd", ...below)];
}

/**
 * Runs a request in a fresh worker, so that no run inherits the memory or the crash of another.
 * @param {HTMLElement} lane
 * @param {Fields} fields
 * @param {AbortSignal} stop
 * @returns {Promise<void>}
 */
function run(lane, fields, stop) {
  const names = [".cells", ".printed", ".answers", ".progress", ".status", ".error"];
  const parts = names.map((name) => one(lane, name));
  const [cells, printed, answers, progress, status, alert] = parts;
  for (const part of parts) part.replaceChildren();
  status.textContent = "Running…";
  const worker = new Worker(script);
  let count = 0;

  /** @type {(piece: Piece) => void} */
  const show = (piece) => {
    if (piece.single) cells.append(cell(piece));
    count += piece.digits.length;
    const read = piece.inputs.map((input, index) => `${piece.read[index]} of ${input}`);
    progress.textContent = `Digits written: ${count}. Digits read: ${read.join(" and ")}.`;
  };

  return new Promise((resolve) => {
    /** @type {(outcome: string, error?: string) => void} */
    const finish = (outcome, error) => {
      worker.terminate();
      worker.onmessage = null;
      stop.removeEventListener("abort", stopped);
      status.textContent = outcome;
      alert.textContent = error ? `error: ${error}` : "";
      resolve();
    };
    const stopped = () => finish("Stopped.");
    stop.addEventListener("abort", stopped);
    worker.onerror = (event) => finish("", `the browser cannot run the program (${event.message})`);
    worker.onmessage = (/** @type {MessageEvent<Report>} */ { data }) => {
      const { text, piece, answer, end } = data;
      if (text) printed.append(text);
      if (piece) show(piece);
      if (answer) answers.append(...entry(answer));
      if (!end) return;
      const done = end.error ? "" : `Computed in ${end.seconds?.toFixed(3)} s.\n`;
      finish(done + (end.remark ?? ""), end.error);
    };
    worker.postMessage({ module, fields });
  });
}

/** Every field, with its key in the page's address and the value that the address leaves out. */
const kept = Array.from(document.querySelectorAll(".try label [name]"), (node) => {
  const field = /** @type {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} */ (node);
  return { field, key: `${field.form?.dataset.example}.${field.name}`, usual: field.value };
});

/** @returns {void} */
function readAddress() {
  const given = new URLSearchParams(location.search);
  for (const { field, key, usual } of kept) {
    field.value = given.get(key) ?? usual;
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = usual;
  }
}

/** @returns {void} */
function writeAddress() {
  const address = new URL(location.href);
  for (const { field, key, usual } of kept) {
    if (field.value === usual) address.searchParams.delete(key);
    else address.searchParams.set(key, field.value);
  }
  if (address.href !== location.href) history.replaceState(null, "", address);
}

/**
 * The address fills the fields once, and follows them from then on. Back brings an older address
 * to the same page, and so must not undo what was typed.
 * @returns {void}
 */
function link() {
  readAddress();
  writeAddress();
  for (const type of ["change", "popstate", "submit"]) addEventListener(type, writeAddress);
  // Browsers refuse an address that changes as often as a held key repeats.
  let pause = 0;
  addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(writeAddress, 300);
  });
}

/**
 * @param {HTMLFormElement} form
 * @returns {Fields}
 */
function typed(form) {
  return /** @type {Fields} */ (Object.fromEntries(new FormData(form)));
}

/**
 * Marks what a box shows, unless its fields are as they were when the run began.
 * @param {HTMLFormElement} form
 * @param {Fields} ran
 * @returns {void}
 */
function markStale(form, ran) {
  const now = typed(form);
  const edited = Object.keys(ran).filter((name) => ran[name] !== now[name]);
  const names = new Intl.ListFormat("en").format(edited);
  const text = names && `Out of date: what follows is from before you edited ${names}.`;
  const notice = one(form, ".stale");
  // A screen reader would repeat the notice at every key.
  if (notice.textContent !== text) notice.textContent = text;
}

/**
 * @param {HTMLFormElement} form
 * @returns {void}
 */
function box(form) {
  const lanes = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(".lane"));
  const stop = one(form, "[name=stop]");
  let running = new AbortController();
  /** @type {Fields} */
  let ran = {};
  stop.addEventListener("click", () => running.abort());
  form.addEventListener("input", () => markStale(form, ran));
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.requestSubmit();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    running.abort();
    running = new AbortController();
    const { signal } = running;
    ran = typed(form);
    markStale(form, ran);
    /** @type {(lane: HTMLElement) => Promise<void>} */
    const start = (lane) =>
      run(lane, /** @type {Fields} */ ({ ...form.dataset, ...ran, ...lane.dataset }), signal);
    stop.ariaDisabled = "false";
    await Promise.all(Array.from(lanes, start));
    if (signal === running.signal) stop.ariaDisabled = "true";
  });
  form.hidden = false;
}

/**
 * Asks the calculator for its constants and functions.
 * @returns {void}
 */
function listBuiltins() {
  const worker = new Worker(script);
  worker.onmessage = (/** @type {MessageEvent<Report>} */ { data: { text = "" } }) => {
    worker.terminate();
    one(document, ".builtins").append(...text.split("\n").map((usage) => element("li", usage)));
  };
  worker.postMessage({ module, fields: { example: "builtins" } });
}

link();
document.querySelectorAll("form").forEach(box);
one(document, ".try details").addEventListener("toggle", listBuiltins, { once: true });
