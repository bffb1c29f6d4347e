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
 * Runs a request in a fresh worker, so that no run inherits the memory or the crash of another.
 * @param {HTMLElement} lane
 * @param {Fields} fields
 * @param {AbortSignal} stop
 * @returns {Promise<void>}
 */
function run(lane, fields, stop) {
  const parts = [".cells", ".printed", ".progress", ".status", ".error"].map((c) => one(lane, c));
  const [cells, printed, progress, status, alert] = parts;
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
    worker.onmessage = (/** @type {MessageEvent<Report>} */ { data: { text, piece, end } }) => {
      if (text) printed.append(text);
      if (piece) show(piece);
      if (!end) return;
      const done = end.error ? "" : `Computed in ${end.seconds?.toFixed(3)} s.\n`;
      finish(done + (end.remark ?? ""), end.error);
    };
    worker.postMessage({ module, fields });
  });
}

/**
 * Fills the fields from the page's address, and keeps each edit there.
 * @param {HTMLFormElement} form
 * @returns {void}
 */
function link(form) {
  for (const node of form.querySelectorAll("input, select")) {
    const field = /** @type {HTMLInputElement | HTMLSelectElement} */ (node);
    const [key, usual] = [`${form.dataset.example}.${field.name}`, field.value];
    field.value = new URLSearchParams(location.search).get(key) ?? usual;
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = usual;
    field.addEventListener("input", () => {
      const address = new URL(location.href);
      if (field.value === usual) address.searchParams.delete(key);
      else address.searchParams.set(key, field.value);
      history.replaceState(null, "", address);
    });
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {void}
 */
function box(form) {
  const lanes = /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(".lane"));
  const stop = one(form, "[name=stop]");
  let running = new AbortController();
  stop.addEventListener("click", () => running.abort());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    running.abort();
    running = new AbortController();
    const { signal } = running;
    const typed = { ...form.dataset, ...Object.fromEntries(new FormData(form)) };
    /** @type {(lane: HTMLElement) => Promise<void>} */
    const start = (lane) =>
      run(lane, /** @type {Fields} */ ({ ...typed, ...lane.dataset }), signal);
    stop.ariaDisabled = "false";
    await Promise.all(Array.from(lanes, start));
    if (signal === running.signal) stop.ariaDisabled = "true";
  });
  link(form);
  form.hidden = false;
}

document.querySelectorAll("form").forEach(box);
