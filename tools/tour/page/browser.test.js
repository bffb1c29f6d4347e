// The tour in headless Chromium, found on PATH or named by CHROMIUM.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

// Not the defaults, so that the test also shows that --x and --y take effect.
const [x, y] = ["2/5", "-5/7"];
const folder = mkdtempSync(join(tmpdir(), "tour-"));
const file = join(folder, "index.html");
const url = pathToFileURL(file).href;
let browser;

const cargo = (words) => execFileSync("cargo", words, { encoding: "utf8" }).trim();
const sdcalc = (words) => cargo(`run -q -p sd-calc -- stream ${words} -n 8`.split(" "));

before(async () => {
  cargo(["xtask", "tour", "--x", x, "--y", y, "--output", file]);
  const onPath = process.env.PATH.split(delimiter).map((place) => join(place, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "no chromium on PATH");
  const args = ["--disable-quic", "--disable-background-networking"];
  browser = await chromium.launch({ executablePath, args });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Runs `use` on the page, and fails on any console error or any request but the page's own. */
async function visit(options, use) {
  const page = await browser.newPage(options);
  const trouble = [];
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url() !== url && trouble.push(request.url()));
  await page.goto(url);
  await use(page);
  assert.deepEqual(trouble, []);
  await page.close();
}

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
      const shown = () => page.locator(`${figure} ${part} .result`).innerText();
      await page.locator(figure).getByRole("button", { name: "Reset" }).press("Enter");
      for (let step = 1; step <= 8; step++) {
        assert.equal(await shown(), expected.slice(0, 2 + step), words);
        await page.keyboard.press("ArrowRight");
      }
      await page.keyboard.press("ArrowLeft");
      assert.equal(await shown(), expected.slice(0, -1));
    }
  }));

test("stepping through a proof shows one goal at a time, with the reals greyed", () =>
  visit({}, async (page) => {
    const proof = page.locator("#goals-CoIToCoIDouble");
    const shown = (part) => proof.locator(`.goal:visible ${part}`).allInnerTexts();
    assert.deepEqual(await shown(".kept"), ["code : CoI x", "CoI (2 * x)"]);
    assert.deepEqual(await shown(".erased"), ["x : R", "small : Rabs x <= 1 / 2"]);
    const colour = (part) =>
      proof
        .locator(`.now ${part}`)
        .last()
        .evaluate((node) => getComputedStyle(node).color);
    assert.notEqual(await colour(".erased"), await colour(".kept"));

    await proof.getByRole("button", { name: "Step" }).click();
    assert.ok((await shown(".kept")).includes("rest : CoI y"));
    await proof.getByText("d = 0").click();
    assert.ok((await shown(".erased")).includes("split : x = (SdM + y) / 2"));
    await proof.getByRole("button", { name: "All" }).click();
    assert.deepEqual(await shown("p"), ["No more goals."]);
  }));

test("the four stages stand side by side on a wide screen", () =>
  visit({ viewport: { width: 1600, height: 900 } }, async (page) => {
    const titles = page.locator("#four h5");
    const expected = ["Coq proof", "Extracted term", "Generated Rust", "Written Rust"];
    assert.deepEqual(await titles.allInnerTexts(), expected);
    const [proof, term] = [await titles.nth(0).boundingBox(), await titles.nth(1).boundingBox()];
    assert.ok(proof.y === term.y && proof.x < term.x);
    assert.match(await page.innerText("#refusal"), /implicit occurs after extraction/);
  }));

test("choosing digits narrows the interval", () =>
  visit({}, async (page) => {
    for (const digit of "+0-") await page.click(`#signed [data-digit="${digit}"]`);
    assert.equal(await page.innerText("#signed output"), "+0- lies in [1/4, 1/2]");
    await page.click("#binary .next >> text=-");
    await page.click("#binary .next >> text=1");
    assert.equal(await page.innerText("#binary output"), "-1 lies in [-1, -1/2]");
  }));

test("without its script the page shows whole runs and no dead buttons", () =>
  visit({ javaScriptEnabled: false }, async (page) => {
    const expected = sdcalc(`average ${x} ${y} --method direct`);
    assert.equal(await page.innerText("#average .result"), expected);
    assert.equal(await page.locator("button:visible").count(), 0);
  }));

test("it fits a phone and a projector, in light and dark", async () => {
  const backgrounds = new Set();
  for (const [width, colorScheme] of [
    [360, "dark"],
    [1920, "light"],
  ]) {
    await visit({ viewport: { width, height: 800 }, colorScheme }, async (page) => {
      await page.$$eval("details", (all) => all.map((details) => details.toggleAttribute("open")));
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    });
  }
  assert.equal(backgrounds.size, 2);
});
