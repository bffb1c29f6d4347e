// The page as text: on paper, on a phone, without scripts, and for one who starts at the top.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { shown, visit } from "./harness.js";

function unfold(page) {
  return page.$$eval("details", (all) => all.map((details) => details.toggleAttribute("open")));
}

function remove(page, selector) {
  return page.$$eval(selector, (nodes) => nodes.map((node) => node.remove()));
}

/** The other cards have the same parts as this one, and would only take time. */
function keepOneCard(page) {
  return remove(page, "article:not(#lemma-SdLimDirect)");
}

/** The text of each match. For thousands of matches, `$$eval` would take seconds. */
function textsOf(page, selector) {
  const read = (all) => Array.from(document.querySelectorAll(all), (node) => node.textContent);
  return page.evaluate(read, selector);
}

/** Line breaks and columns move the spaces, so these are left out. */
function squeezed(text) {
  return text.normalize("NFKC").replace(/\s/g, "");
}

test("paper has every row, answer, goal and line of code", () =>
  visit({}, async (page) => {
    await keepOneCard(page);
    // A PDF has the numbers of lines apart from their lines.
    await remove(page, ".mark");
    const pdf = await page.pdf({ format: "A4" });
    const paper = squeezed(
      execFileSync("pdftotext", ["-raw", "-", "-"], { input: pdf }).toString(),
    );
    for (const part of [
      ".run tbody tr:not(:has(math))",
      ".result",
      ".row",
      ".script .kept",
      ".after",
    ]) {
      const texts = await textsOf(page, part);
      const missing = texts.filter((text) => !paper.includes(squeezed(text)));
      assert.ok(texts.length > 5, part);
      assert.deepEqual(missing, [], part);
    }
    // Mathematics is set in letters of its own, so an answer is known by its longest plain text.
    const answers = await page.$$eval(".question details p", (all) =>
      all.map((p) => Array.from(p.childNodes, (node) => node.data ?? "")),
    );
    assert.ok(answers.length >= 14);
    for (const texts of answers) {
      const [longest] = texts.sort((a, b) => b.length - a.length);
      assert.ok(paper.includes(squeezed(longest)), longest);
    }
    assert.doesNotMatch(paper, /Tryit\.|Reset/);
  }));

test("a word is explained where it first occurs", () =>
  visit({}, async (page) => {
    const blocks = await textsOf(page, "main :is(p, li, tr, dl, pre, h4, figcaption)");
    for (const [word, explanation] of [
      [/\bfacts?\b/, "A type in Prop is a fact"],
      [/\bType\b/, "A type in Type is data"],
      [/\bSet\b/, "Set is a part of Type"],
      [/0\.[-0+]*\(/, "Digits in brackets repeat"],
      [/\bSd\b/, "type of signed digits is Sd"],
      [/split_Rabs/, "split_Rabs makes two goals"],
      [/\btwin\b/, "generated Rust, its twin"],
    ]) {
      const first = blocks.find((text) => word.test(text)).replace(/\s+/g, " ");
      assert.ok(first.includes(explanation), `${word} first occurs in: ${first}`);
    }
  }));

test("the card of Coinduction shows its program at every stage", () =>
  visit({}, async (page) => {
    await page.click("#lemma-Coinduction summary");
    const stages = await shown(page, "#lemma-Coinduction .stages > div");
    const expected = [/cofix/, /let rec coinduction/, /fn coinduction/, /fn corec/];
    assert.equal(stages.length, expected.length);
    for (const [index, code] of expected.entries()) assert.match(stages[index], code);
  }));

/** The contrast of two colours, as WCAG 2 defines it. */
function contrast(...colours) {
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  const [darker, lighter] = colours
    .map((colour) => colour.match(/[\d.]+/g).map((channel) => linear(channel / 255)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** Runs in the page. One piece of code or small print for each way in which those are set. */
function looks() {
  const nodes = [...document.querySelectorAll("pre, pre span, code, th, dt, figcaption, .aside")];
  const found = new Map();
  for (const node of nodes.filter((node) => node.checkVisibility())) {
    const { color, fontSize } = getComputedStyle(node);
    let [background, opacity] = [undefined, 1];
    for (let around = node; around; around = around.parentElement) {
      const style = getComputedStyle(around);
      if (style.backgroundColor.startsWith("rgb(")) background ??= style.backgroundColor;
      opacity *= style.opacity;
    }
    const look = { color, background, opacity, size: Number.parseFloat(fontSize) };
    found.set(JSON.stringify(look), { ...look, text: node.textContent });
  }
  return [...found.values()];
}

test("code and small print have 13 pixels and a contrast of 4.5, in light and dark", async () => {
  for (const dark of [false, true]) {
    await visit({ width: 360, dark }, async (page) => {
      await keepOneCard(page);
      await unfold(page);
      const found = await page.evaluate(looks);
      assert.ok(found.length > 10);
      for (const look of found) {
        const isClear = look.opacity === 1 && contrast(look.color, look.background) >= 4.5;
        assert.ok(isClear && look.size >= 13, JSON.stringify(look));
      }
    });
  }
});

test("a phone shows all of each listing and goal, and a way back to the contents", () =>
  visit({ width: 360, height: 640 }, async (page) => {
    await unfold(page);
    await page.$$eval("[data-move='1']", (buttons) => buttons.map((button) => button.click()));
    const cut = await page.$$eval("pre, .goals, .goal, .scroll:has(table)", (nodes) =>
      nodes
        .filter((node) => {
          const isLong = node.scrollHeight > node.clientHeight + 1 && !node.matches(".script");
          return isLong || node.scrollWidth > node.clientWidth + 1;
        })
        .map((node) => node.textContent),
    );
    assert.deepEqual(cut, []);

    const isInView = (node) => {
      const { top, bottom } = node.getBoundingClientRect();
      return top > -1 && bottom <= innerHeight;
    };
    await page.$eval("#lemma-CoIAverage", (card) => card.scrollIntoView());
    assert.ok(await page.$eval(".to-contents", isInView));
    await page.click(".to-contents");
    assert.ok(await page.$eval("nav", isInView));
  }));

test("without scripts each goal stands under its sentence", () =>
  visit({ scripts: false }, async (page) => {
    const proof = "#goals-CoIToCoIDouble";
    const [, ...sentences] = await shown(page, `${proof} .script [data-step]`);
    const [, ...headings] = await shown(page, `${proof} .goal .after`);
    assert.ok(sentences.length > 3);
    assert.deepEqual(headings.map(squeezed), sentences.map(squeezed));
  }));
