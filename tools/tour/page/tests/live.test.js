// The boxes that run the extracted program.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { overhang, shown, visit } from "./harness.js";

/** Types into an example's box, and presses Enter. */
async function start(page, example, { method, modulus, ...typed }) {
  const box = `#live-${example}`;
  if (method ?? modulus) await page.select(`${box} select`, method ?? modulus);
  for (const [name, text] of Object.entries(typed)) {
    await page.$eval(`${box} [name=${name}]`, (field) => field.select());
    await page.type(`${box} [name=${name}]`, text);
  }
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
    await visit({ address: link }, async (other) => {
      const value = (field) => other.$eval(field, (node) => node.value);
      assert.equal(await value("#live-calculator [name=formula]"), formula);
      assert.equal(await value(":target [name=x]"), "0.+(-+)");
      assert.equal(await value(":target [name=method]"), "block");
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
    assert.equal(await page.$$eval(".try, .printed", overflows), 0);
  }));
