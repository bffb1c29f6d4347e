// Shows and hides what the page already holds. Nothing here computes a digit.

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
function all(root, selector) {
  return Array.from(root.querySelectorAll(selector), (node) => /** @type {HTMLElement} */ (node));
}

/**
 * @param {HTMLElement} figure
 * @param {string} text
 * @returns {void}
 */
function report(figure, text) {
  for (const output of all(figure, "output")) output.textContent = text;
}

/**
 * Reveals the parts of a recorded run, one step at a time.
 * @param {HTMLElement} figure
 * @returns {void}
 */
function stepper(figure) {
  const parts = all(figure, "[data-step]");
  const last = Math.max(...parts.map((part) => Number(part.dataset.step)));
  let step = 1;

  /** @type {(by: number) => void} */
  const move = (by) => {
    step = Math.max(1, Math.min(last, step + by));
    for (const part of parts) {
      part.classList.toggle("now", Number(part.dataset.step) === step);
      part.classList.toggle("later", Number(part.dataset.step) > step);
    }
    report(figure, `${step} of ${last}`);
    for (const script of all(figure, ".script")) {
      const [now] = all(script, ".now");
      script.scrollTop = now.offsetTop + (now.offsetHeight - script.clientHeight) / 2;
    }
  };

  for (const sentence of all(figure, ".script [data-step]")) {
    sentence.addEventListener("click", () => move(Number(sentence.dataset.step) - step));
  }
  for (const button of all(figure, "[data-move]")) {
    button.addEventListener("click", () => move(Number(button.dataset.move)));
    button.addEventListener("keydown", (event) => {
      if (event.altKey || (event.key !== "ArrowRight" && event.key !== "ArrowLeft")) return;
      event.preventDefault();
      move(event.key === "ArrowRight" ? 1 : -1);
    });
  }
  figure.classList.add("live");
  move(0);
}

/**
 * Lights the bars that the chosen digits name. Each bar lists its own spellings.
 * @param {HTMLElement} figure
 * @returns {void}
 */
function intervals(figure) {
  const bars = all(figure, ".bar").map((bar) => ({
    bar,
    codes: bar.dataset.codes?.split(" ") ?? [],
  }));
  /** @type {(code: string) => HTMLElement | undefined} */
  const barOf = (code) => bars.find(({ codes }) => codes.includes(code))?.bar;
  let chosen = "";

  /** @type {(code: string) => void} */
  const choose = (code) => {
    if (code && !barOf(code)) return;
    chosen = code;
    for (const { bar, codes } of bars) {
      const taken = codes.find((code) => chosen.startsWith(code));
      const next = codes.find((code) => code.slice(0, -1) === chosen);
      bar.classList.toggle("taken", taken !== undefined);
      bar.classList.toggle("next", next !== undefined);
      for (const label of all(bar, "span")) label.textContent = (taken ?? next ?? "").slice(-1);
      bar.onclick = () => choose(taken ?? next ?? codes[0]);
    }
    for (const button of all(figure, "[data-digit]")) {
      button.setAttribute("aria-disabled", String(!barOf(chosen + button.dataset.digit)));
    }
    report(
      figure,
      chosen ? `${chosen} lies in ${barOf(chosen)?.dataset.interval}` : "Choose a digit.",
    );
  };

  for (const button of all(figure, "button")) {
    const digit = button.dataset.digit;
    button.addEventListener("click", () => choose(digit ? chosen + digit : chosen.slice(0, -1)));
  }
  figure.classList.add("live");
  choose("");
}

/**
 * Lights the edges of the lemma under the pointer or the focus.
 * @param {HTMLElement} svg
 * @returns {void}
 */
function graph(svg) {
  /** @type {(event: Event) => void} */
  const light = ({ target }) => {
    const name = target instanceof Element ? target.closest("a")?.textContent?.trim() : undefined;
    for (const edge of all(svg, "[data-ends]")) {
      edge.classList.toggle("lit", edge.dataset.ends?.split(" ").includes(name ?? "") === true);
    }
  };
  svg.addEventListener("pointerover", light);
  document.addEventListener("focusin", light);
}

for (const controls of all(document, ".controls")) controls.hidden = false;
all(document, ".stepper").forEach(stepper);
all(document, ".intervals").forEach(intervals);
all(document, "#graph").forEach(graph);
