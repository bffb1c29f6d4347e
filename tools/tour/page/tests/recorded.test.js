// The chapters, with their recorded runs and proofs.

import assert from "node:assert/strict";
import { test } from "node:test";
import { overhang, sdcalc, shown, visit, x, y } from "./harness.js";

test("every link leads to exactly one place on the page", () =>
  visit({}, async (page) => {
    const links = await page.$$eval("a", (links) => links.map((a) => a.getAttribute("href")));
    const ids = await page.$$eval("[id]", (nodes) => nodes.map((node) => `#${node.id}`));
    assert.ok(links.length > 100);
    assert.deepEqual(
      links.filter((link) => !ids.includes(link)),
      [],
    );
    assert.equal(new Set(ids).size, ids.length);
  }));

test("every index, power and fraction has its parts", () =>
  visit({}, async (page) => {
    for (const [tags, parts] of [
      ["msub, msup, mfrac, mroot, munder, mover", 2],
      ["msubsup, munderover", 3],
    ]) {
      const counts = await page.$$eval(tags, (all) => all.map((node) => node.childElementCount));
      assert.ok(counts.every((count) => count === parts));
    }
  }));

test("stepping by keyboard shows the library's digits", () =>
  visit({}, async (page) => {
    // 2/5 + (-1/2)^n, which is 1 at most, and then its limit.
    const term = (n) => `${2 * 2 ** n + 5 * (-1) ** n}/${5 * 2 ** n}`;
    const terms = ["1", ...Array.from({ length: 12 }, (_, n) => term(n + 1)), x].join(" ");
    for (const [figure, part, words] of [
      ["#stuck", "", "average 1/3 -1/3 --method direct"],
      ["#average", "", `average ${x} ${y} --method direct`],
      ["#plus-one", "", "plus-one -1/10"],
      ["#product", "", `mul ${x} ${y} --method direct`],
      ["#race", "#race-direct", `limit ${terms} --method direct`],
      ["#race", "#race-indirect", `limit ${terms} --method indirect`],
    ]) {
      const expected = sdcalc(words);
      const result = () => shown(page, `${figure} ${part} .result`);
      await page.focus(`${figure} button::-p-text(Reset)`);
      await page.keyboard.press("Enter");
      for (let step = 1; step <= 8; step++) {
        assert.deepEqual(await result(), [expected.slice(0, 2 + step)], words);
        await page.keyboard.press("ArrowRight");
      }
      await page.keyboard.press("ArrowLeft");
      assert.deepEqual(await result(), [expected.slice(0, -1)]);
    }
  }));

test("stepping through a proof shows one goal at a time, with the reals greyed", () =>
  visit({}, async (page) => {
    const proof = "#goals-CoIToCoIDouble";
    const goal = (part) => shown(page, `${proof} .goal ${part}`);
    assert.deepEqual(await goal(".kept"), ["code : CoI x", "CoI (2 * x)"]);
    assert.deepEqual(await goal(".erased"), ["x : R", "small : Rabs x <= 1 / 2"]);
    const colour = (part) =>
      page.$$eval(`${proof} .now ${part}`, (nodes) => getComputedStyle(nodes.at(-1)).color);
    assert.notEqual(await colour(".erased"), await colour(".kept"));

    await page.click(`${proof} button::-p-text(Step)`);
    assert.ok((await goal(".kept")).includes("rest : CoI y"));
    await page.click(`${proof} .script ::-p-text(d = 0)`);
    assert.ok((await goal(".erased")).includes("split : x = (SdM + y) / 2"));
    await page.click(`${proof} button::-p-text(All)`);
    assert.deepEqual(await goal("p"), ["No more goals."]);
  }));

test("the four stages stand side by side on a wide screen", () =>
  visit({ width: 1600, height: 900 }, async (page) => {
    const expected = ["Coq proof", "Extracted term", "Generated Rust", "Written Rust"];
    assert.deepEqual(await shown(page, "#four h5"), expected);
    const [proof, term] = await Promise.all(
      (await page.$$("#four h5")).map((title) => title.boundingBox()),
    );
    assert.ok(proof.y === term.y && proof.x < term.x);
    assert.match((await shown(page, "#refusal"))[0], /implicit occurs after extraction/);
  }));

test("choosing digits narrows the interval", () =>
  visit({}, async (page) => {
    for (const digit of "+0-") await page.click(`#signed [data-digit="${digit}"]`);
    assert.deepEqual(await shown(page, "#signed output"), ["+0- lies in [1/4, 1/2]"]);
    await page.click("#binary .next::-p-text(-)");
    await page.click("#binary .next::-p-text(1)");
    assert.deepEqual(await shown(page, "#binary output"), ["-1 lies in [-1, -1/2]"]);
  }));

test("without its script the page shows whole runs and no dead buttons", () =>
  visit({ scripts: false }, async (page) => {
    const expected = sdcalc(`average ${x} ${y} --method direct`);
    assert.deepEqual(await shown(page, "#average .result"), [expected]);
    assert.deepEqual(await shown(page, "button"), []);
  }));

test("it fits a phone and a projector, in light and dark", async () => {
  const backgrounds = new Set();
  for (const [width, dark] of [
    [360, true],
    [1920, false],
  ]) {
    await visit({ width, dark }, async (page) => {
      await page.$$eval("details", (all) => all.map((details) => details.toggleAttribute("open")));
      assert.equal(await overhang(page), 0);
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    });
  }
  assert.equal(backgrounds.size, 2);
});
