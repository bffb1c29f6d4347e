// The boxes that run the extracted program.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { overhang, shown, visit } from "./harness.js";

/** A formula that takes far longer than any test waits. */
const ENDLESS = "iterate(sin, 1, 100000) * 10^200000";

/** Replaces the text of a field in one go, as pasting does. */
async function paste(page, field, text) {
  await page.focus(field);
  await page.$eval(field, (node) => node.select());
  await page.evaluate((text) => document.execCommand("insertText", false, text), text);
}

function value(page, field) {
  return page.$eval(field, (node) => node.value);
}

/** Fills in an example's box, and presses Enter. */
async function start(page, example, { method, modulus, ...typed }) {
  const box = `#live-${example}`;
  if (method ?? modulus) await page.select(`${box} select`, method ?? modulus);
  for (const [name, text] of Object.entries(typed))
    await paste(page, `${box} [name=${name}]`, text);
  await page.focus(`${box} input`);
  await page.keyboard.press("Enter");
  return box;
}

/** What each lane of an example shows once its run has ended. */
async function run(page, example, fields) {
  const box = await start(page, example, fields);
  await page.waitForSelector(`${box} [name=stop][aria-disabled=true]`);
  return page.$$eval(`${box} .lane`, (lanes) =>
    lanes.map((lane) => {
      const texts = (part) => Array.from(lane.querySelectorAll(part), (node) => node.textContent);
      const [printed, status, error] = texts(".printed, .status, .error");
      return { printed, status, error, read: texts(".cells span"), results: texts("samp") };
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
    assert.match(status, /the result is 0\.70710678118654752440/);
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
      ["exp(pi*sqrt(163))", "30", ["262537412640768743.999999999999250072597198185689"]],
      ["f(x) = 4atan(x); f(1); e^pi > pi^e", "10", ["3.1415926536", "true"]],
      ["sqrt(2)\nsqrt(3)\r\n\n-ans\n", "3", ["1.414", "1.732", "-1.732"]],
    ]) {
      const [{ results }] = await run(page, "calculator", { formula, places });
      assert.deepEqual(results, expected);
    }
  }));

test("the calculator shows each result as it comes, and keeps it after Stop", () =>
  visit({}, async (page) => {
    const box = "#live-calculator";
    await paste(page, `${box} [name=places]`, "3");
    await paste(page, `${box} textarea`, "1/8");
    await page.keyboard.type(`\n${ENDLESS}`);
    await page.keyboard.down("Control");
    await page.keyboard.press("Enter");
    await page.keyboard.up("Control");
    await page.waitForSelector(`${box} samp`);
    assert.deepEqual(await shown(page, `${box} .status`), ["Running…"]);
    await page.click(`${box} [name=stop]`);
    const parts = await shown(page, `${box} :is(dt, samp, .status)`);
    assert.deepEqual(parts, ["1/8", "0.125", "Stopped."]);
  }));

test("the calculator lists the functions that the proofs cover", () =>
  visit({}, async (page) => {
    await page.click("#live-calculator summary");
    await page.waitForSelector(".builtins li");
    const usages = await shown(page, ".builtins li");
    assert.ok(usages.includes("pi") && usages.includes("root(x, n)"));
    assert.ok(!usages.includes("gamma(x)"));
  }));

test("a decimal says to how many places it is rounded", () =>
  visit({}, async (page) => {
    for (const [x, digits, remark] of [
      ["1/1000", "4", "Rounded to a whole number, the result is 0"],
      ["1/4", "16", "Rounded to 4 decimal places, the result is 0.5000"],
      ["1/4", "1", "These digits are too few to fix a decimal."],
    ]) {
      const [{ status }] = await run(page, "double", { x, digits });
      assert.equal(status.split("\n")[1], remark);
    }
  }));

test("no message names an option of the command line", () =>
  visit({}, async (page) => {
    for (const [formula, message] of [
      ["gamma(2)", /not covered/],
      ["sqrt(2)^2 == 2", /undecided/],
      ["sqrt(2)^2 / 4000", /note: /],
      ["help", /unknown name/],
      ["stream", /unknown name/],
    ]) {
      await run(page, "calculator", { formula, places: "3" });
      const [text] = await shown(page, "#live-calculator .lane");
      assert.match(text, message);
      assert.doesNotMatch(text, /--|sdcalc/);
    }
  }));

test("a recursion goes 160 deep, and a deeper one is not called runaway", () =>
  visit({}, async (page) => {
    const formula = "f(n) = if(n < 1, 0, 1 + f(n - 1))\nf(160)\nf(5000)";
    const [{ results, error }] = await run(page, "calculator", { formula, places: "0" });
    assert.deepEqual(results, ["160"]);
    assert.match(error, /recursion too deep.*\nhelp: .*`iterate`/);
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
      ["calculator", { formula: markup }, "line 1, column 1"],
    ]) {
      for (const { printed, results, error } of await run(page, example, fields)) {
        assert.ok(printed === "" && results.length === 0 && error.includes(message), error);
      }
    }
    assert.equal(await page.$(".try img"), null);
  }));

test("a run can be stopped, and the next one works", () =>
  visit({}, async (page) => {
    const box = await start(page, "limits", { digits: "100000", modulus: "p^3" });
    await page.waitForSelector(`${box} .lane:last-child li:nth-child(3)`);
    await page.click(`${box} [name=stop]`);
    assert.deepEqual(await shown(page, `${box} .status`), ["Stopped.", "Stopped."]);
    while (page.workers().length > 0) await setTimeout(50);
    const lanes = await run(page, "limits", { x: "1/5", digits: "8", modulus: "p" });
    for (const { printed } of lanes) assertNames(printed, 8, 1, 5);
  }));

test("a run that exhausts the stack names a method that goes further", () =>
  visit({}, async (page) => {
    const [{ error }] = await run(page, "sqrt", { x: "1/2", digits: "5000", method: "direct" });
    assert.match(error, /stack ran out\nhelp: .*“by blocks”/);
    const [{ printed }] = await run(page, "sqrt", { method: "block" });
    const [[lower, upper], half] = [ends(printed, 5000), 1n << 9999n];
    assert.ok(lower ** 2n <= half && half <= upper ** 2n);
  }));

test("a result is marked while its inputs differ, also during a run", () =>
  visit({}, async (page) => {
    const notice = async (box) => (await shown(page, `${box} .stale`)).join("");
    await paste(page, "#live-mul [name=x]", "1/3");
    assert.equal(await notice("#live-mul"), "");
    await run(page, "mul", { digits: "2" });
    await page.keyboard.press("End");
    await page.keyboard.type("0");
    assert.match(await notice("#live-mul"), /^Out of date: .* edited x\.$/);
    await page.keyboard.press("Backspace");
    assert.equal(await notice("#live-mul"), "");
    await page.select("#live-mul select", "block");
    assert.match(await notice("#live-mul"), /edited method\.$/);
    await run(page, "mul", {});
    assert.equal(await notice("#live-mul"), "");

    const box = await start(page, "calculator", { formula: ENDLESS });
    await paste(page, `${box} textarea`, "1");
    assert.deepEqual(await shown(page, `${box} .status`), ["Running…"]);
    assert.match(await notice(box), /edited formula\.$/);
  }));

test("after Back the address still has the numbers on screen, and a reload keeps them", () =>
  visit({}, async (page) => {
    const field = "#live-average [name=x]";
    await paste(page, field, "1/5");
    await page.click("nav li:nth-child(2) a");
    await paste(page, field, "1/7");
    await page.evaluate(() => history.back());
    await page.waitForFunction(() => location.hash === "");
    assert.equal(await value(page, field), "1/7");
    const link = await page.$eval("#live-average a", (link) => link.href);
    assert.equal(new URL(link).searchParams.get("average.x"), "1/7");
    await page.reload();
    assert.equal(await value(page, field), "1/7");
  }));

test("a link keeps the inputs, and still leads to its place", () =>
  visit({}, async (page) => {
    const formula = '1 + 2 # & "<b>"\n3';
    await run(page, "calculator", { formula });
    await run(page, "sqrt", { x: "0.+(-+)", digits: "3", method: "block" });
    await page.click("#live-sqrt a");
    const link = page.url();
    await visit({ address: link }, async (other) => {
      assert.equal(await value(other, "#live-calculator [name=formula]"), formula);
      assert.equal(await value(other, ":target [name=x]"), "0.+(-+)");
      assert.equal(await value(other, ":target [name=method]"), "block");
      await other.click("nav li:nth-child(2) a");
      assert.equal((await other.$$("section:target")).length, 1);
      assert.equal(new URL(other.url()).search, new URL(link).search);
    });
  }));

test("long results and messages fit 400 pixels", () =>
  visit({ width: 400 }, async (page) => {
    await run(page, "limits", { digits: "40", modulus: "p^2" });
    await run(page, "average", { x: "x".repeat(200) });
    await run(page, "calculator", { formula: "pi", places: "2000" });
    assert.equal(await overhang(page), 0);
    const overflows = (nodes) => nodes.filter((node) => node.scrollWidth > node.clientWidth).length;
    assert.equal(await page.$$eval(".try, .printed, samp", overflows), 0);
  }));
