// The tour in headless Chromium, found on PATH or named by CHROMIUM. Rust needs the target
// wasm32-unknown-unknown, or WASM_TOOLCHAIN names the folder of a cargo and rustc that have it.
// SDCALC may name an sdcalc that is already built.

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

function sdcalc(words) {
  const [built, args] = [process.env.SDCALC, `stream ${words} -n 8`.split(" ")];
  if (built) return execFileSync(built, args, { encoding: "utf8" }).trim();
  return cargo(["run", "-q", "-p", "sd-calc", "--", ...args]);
}

before(async () => {
  const toolchain = process.env.WASM_TOOLCHAIN ? ["--toolchain", process.env.WASM_TOOLCHAIN] : [];
  const said = cargo(["xtask", "tour", "--x", x, "--y", y, "--out", folder, ...toolchain]);
  assert.equal(said, `Wrote ${file}`);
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
  const isOwn = (address) => address.startsWith(url) || address.startsWith("blob:");
  page.on("request", (request) => isOwn(request.url()) || trouble.push(request.url()));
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

/** Types into an example's box, and presses Enter. */
async function start(page, example, { method, modulus, ...typed }) {
  const box = page.locator(`#live-${example}`);
  if (method ?? modulus) await box.getByRole("combobox").selectOption(method ?? modulus);
  for (const [name, text] of Object.entries(typed)) {
    await box.getByRole("textbox", { name, exact: true }).fill(text);
  }
  await box.getByRole("textbox").first().press("Enter");
  return box;
}

/** What each lane of an example shows once its run has ended. */
async function run(page, example, fields) {
  const box = await start(page, example, fields);
  await box.locator("[name=stop][aria-disabled=true]").waitFor({ timeout: 120_000 });
  return box.locator(".lane").evaluateAll((lanes) =>
    lanes.map((lane) => {
      const texts = (part) => Array.from(lane.querySelectorAll(part), (node) => node.textContent);
      const [printed, status, error] = texts(".printed, .status, .error");
      return { printed, status, error, read: texts(".cells span") };
    }),
  );
}

/** The ends of the interval that `count` signed digits name, times 2^count. */
function ends(printed, count) {
  assert.match(printed, /^0\.[-0+]+$/);
  assert.equal(printed.length, count + 2);
  const bits = (sign) => Array.from(printed.slice(2), (digit) => Number(digit === sign)).join("");
  const centre = BigInt(`0b${bits("+")}`) - BigInt(`0b${bits("-")}`);
  return [centre - 1n, centre + 1n];
}

function assertNames(printed, count, above, below) {
  const [[lower, upper], value] = [ends(printed, count), BigInt(above) << BigInt(count)];
  assert.ok(lower * BigInt(below) <= value && value <= upper * BigInt(below), printed);
}

test("each example gives the digits of the reader's numbers", () =>
  visit({}, async (page) => {
    const examples = [
      ["average", { x: "1/3", y: "-0.2" }, 1, 15],
      ["plus-one", { x: "-2/7" }, 5, 7],
      ["double", { x: "0.0(+-)" }, 1, 3],
      ["cauchy", { x: "−5/9" }, -5, 9],
      ["sqrt", { x: "4/9", method: "indirect" }, 2, 3],
      ["mul", { x: "2/3", y: "-3/7" }, -2, 7],
      ["mul", { x: "1/3", y: "1/3", method: "block" }, 1, 9],
    ];
    for (const [example, fields, above, below] of examples) {
      const [{ printed }] = await run(page, example, { ...fields, digits: "50" });
      assertNames(printed, 50, above, below);
    }
    const [{ read, status }] = await run(page, "average", { x: "1", y: "0", digits: "2" });
    assert.deepEqual(read, ["x: 2", "y: 2", "x: 3", "y: 3"]);
    assert.match(status, /^Computed in/);
  }));

test("a root has a million digits", (context) =>
  visit({}, async (page) => {
    const fields = { x: "1/2", digits: "1000000", method: "block" };
    const [{ printed, status }] = await run(page, "sqrt", fields);
    const [[lower, upper], half] = [ends(printed, 1e6), 1n << 1_999_999n];
    assert.ok(lower ** 2n <= half && half <= upper ** 2n);
    assert.match(status, /rounds to 0\.70710678118654752440/);
    context.diagnostic(status);
  }));

test("both limits race to the same number, and the indirect one reads more", () =>
  visit({}, async (page) => {
    const lanes = await run(page, "limits", { x: "-2/7", digits: "10", modulus: "p^2" });
    for (const { printed } of lanes) assertNames(printed, 10, -2, 7);
    assert.deepEqual(
      lanes.map(({ read }) => read.at(-1)),
      ["term 169: 12", "term 196: 197"],
    );
  }));

test("the calculator prints proved digits", () =>
  visit({}, async (page) => {
    for (const [formula, places, expected] of [
      ["exp(pi*sqrt(163))", "30", "262537412640768743.999999999999250072597198185689\n"],
      ["f(x) = 4atan(x); f(1); e^pi > pi^e", "10", "3.1415926536\ntrue\n"],
    ]) {
      const [{ printed }] = await run(page, "calculator", { formula, places });
      assert.equal(printed, expected);
    }
  }));

test("bad input gets the command line's messages, and markup stays text", () =>
  visit({}, async (page) => {
    const markup = "<img src=x onerror=f()>";
    for (const [example, fields, message] of [
      ["plus-one", { x: "1/3" }, "the precondition X <= 0 of `plus-one` fails for `1/3`"],
      ["double", { x: "0.6" }, "the precondition |X| <= 1/2 of `double` fails for `0.6`"],
      ["sqrt", { x: "-1" }, "the precondition 0 <= X of `sqrt` fails for `-1`"],
      ["limits", { x: "2" }, "`2` lies outside [-1, 1]"],
      ["average", { y: markup }, `cannot read \`${markup}\``],
      ["mul", { digits: "1000001" }, "the limit of 1000000"],
      ["calculator", { formula: "1 + sqr(2)" }, "unknown name `sqr`\nhelp: did you mean `sqrt`?"],
      ["calculator", { formula: "1/0" }, "division by zero"],
      ["calculator", { formula: "gamma(2)" }, "not covered"],
      ["calculator", { formula: markup }, "line 1, column 1"],
    ]) {
      for (const { printed, error } of await run(page, example, fields)) {
        assert.ok(printed === "" && error.includes(message), error);
      }
    }
    assert.equal(await page.locator(".try img").count(), 0);
  }));

test("a run can be stopped, and the next one works", () =>
  visit({}, async (page) => {
    const box = await start(page, "limits", { digits: "100000", modulus: "p^3" });
    await box.locator(".lane").last().locator("li").nth(2).waitFor();
    await box.getByRole("button", { name: "Stop" }).press("Enter");
    assert.deepEqual(await box.getByRole("status").allInnerTexts(), ["Stopped.", "Stopped."]);
    await Promise.all(page.workers().map((worker) => worker.waitForEvent("close")));
    const lanes = await run(page, "limits", { x: "1/5", digits: "8", modulus: "p" });
    for (const { printed } of lanes) assertNames(printed, 8, 1, 5);
  }));

test("a run that exhausts the stack says so, and the next one works", () =>
  visit({}, async (page) => {
    const [{ error }] = await run(page, "sqrt", { x: "1e-2000", digits: "5000", method: "direct" });
    assert.match(error, /broke off/);
    const [{ printed }] = await run(page, "sqrt", { x: "1/4", digits: "8" });
    assertNames(printed, 8, 1, 2);
  }));

test("a link keeps the inputs, and still leads to its place", () =>
  visit({}, async (page) => {
    const formula = '1 + 2 # & "<b>"';
    await run(page, "calculator", { formula });
    await run(page, "sqrt", { x: "0.+(-+)", digits: "3", method: "block" });
    await page.click("#live-sqrt a");
    const link = page.url();
    await visit({}, async (other) => {
      await other.goto(link);
      assert.equal(await other.inputValue("#live-calculator [name=formula]"), formula);
      assert.equal(await other.inputValue(":target [name=x]"), "0.+(-+)");
      assert.equal(await other.inputValue(":target [name=method]"), "block");
      await other.click("nav a >> nth=1");
      assert.equal(await other.locator("section:target").count(), 1);
      assert.equal(new URL(other.url()).search, new URL(link).search);
    });
  }));

test("long results and messages fit 400 pixels", () =>
  visit({ viewport: { width: 400, height: 800 } }, async (page) => {
    await run(page, "limits", { digits: "40", modulus: "p^2" });
    await run(page, "average", { x: "x".repeat(200) });
    await run(page, "calculator", { formula: "pi", places: "2000" });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
    const overflows = (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length;
    assert.equal(await page.$$eval(".try, .printed", overflows), 0);
  }));
