// Runs the libraries in WebAssembly. `.ci/run` builds them first.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const built = "target/wasm/wasm32-unknown-unknown/debug";
const module = new WebAssembly.Module(read(`${built}/live_bg.wasm`));
const bindings = new Function(`${read(`${built}/live.js`)}; return wasm_bindgen`);

/** A new instance, since one that has panicked is of no further use. */
function fresh() {
  const sd = bindings();
  sd.initSync({ module });
  return sd;
}

const sd = fresh();
const MINUTE = 60_000;
const places = (text, count) => sd.real(text, count, false, MINUTE);
const significant = (text, count) => sd.real(text, count, true, MINUTE);

function vectors(name) {
  const lines = String(read(`sd-real/tests/real/${name}`)).trim().split("\n");
  const rows = lines.filter((line) => !/^(#|places)/.test(line)).map((line) => line.split("\t"));
  assert.ok(rows.length >= 100);
  return rows;
}

test("long integers agree with those of JavaScript", () => {
  const number = (words) =>
    BigInt(`0x0${[...words].reverse().map((word) => word.toString(16).padStart(16, 0)).join("")}`);
  const random = (length, seed) => {
    const bytes = createHash("shake256", { outputLength: 8 * length }).update(seed).digest();
    return new BigUint64Array(new Uint8Array(bytes).buffer);
  };
  const ones = (length) => new BigUint64Array(length).fill(2n ** 64n - 1n);
  for (const [long, short] of [[1, 1], [7, 3], [300, 70], [2500, 1100], [12_000, 5000]]) {
    for (const make of [random, ones]) {
      const [a, b] = [make(long, "a"), make(short, "b")];
      const [x, y] = [number(a), number(b)];
      const [product, quotient, rest, root] = ["mul", "div", "rem", "sqrt"].map((operation) =>
        number(sd.words(operation, a, b)),
      );
      assert.ok(product === x * y && quotient === x / y && rest === x % y, `${long} words`);
      assert.ok(root ** 2n <= x && x < (root + 1n) ** 2n, `the root of ${long} words`);
      assert.ok(sd.digits(a, 10) === x.toString(), `the digits of ${long} words`);
    }
  }
});

test("Real meets the vectors", () => {
  for (const [count, text, value] of vectors("decimals.tsv")) {
    assert.equal(places(text, count), value, text);
  }
  const digits = (text) => text.replace(/e.*|\./g, "").replace(/^(-?)0+/, "$1");
  for (const [name, x, value] of vectors("special.tsv")) {
    const text = `${name}(${x.replaceAll(",", ", ")})`;
    assert.equal(digits(significant(text, 40)), digits(value), text);
    assert.equal(places(`${text} / ${value.replace(/^-.*/, "($&)")}`, 5), "1.00000", text);
  }
});

test("Real and the proved evaluator agree on every function, at short and long lengths", () => {
  const names = "sqrt cbrt exp ln sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";
  for (const name of names.split(" ")) {
    const x = name === "acosh" ? "1.3" : "0.3";
    for (const count of [5, 50, 500, 5000]) {
      const proved = sd.proved(`${x} sqrt ${name}`, count, false, MINUTE);
      assert.equal(proved, places(`${name}(sqrt(${x}))`, count));
    }
  }
  assert.equal(sd.proved("pi", 50_000, false, MINUTE), places("pi", 50_000));
});

test("exponents beyond 32 bits are not cut short", () => {
  for (const [text, postfix, value] of [
    ["2^4294967296", "2 4294967296 ^", "3.103280544e1292913986"],
    ["2^4294967297 + 1", "2 4294967297 ^ 1 +", "6.206561088e1292913986"],
    ["1 + 2^-4294967297", "1 2 -4294967297 ^ +", "1.000000000"],
    ["exp(2^-4294967297)", "2 -4294967297 ^ exp", "1.000000000"],
    ["exp(1e12)", "1e12 exp", "1.785778752e434294481903"],
    ["sin(2^-4294967296)", "2 -4294967296 ^ sin", "3.222396383e-1292913987"],
    ["ln(2^4294967296)", "2 4294967296 ^ ln", "2977044472"],
  ]) {
    assert.equal(significant(text, 10), value, text);
    assert.equal(sd.proved(postfix, 10, true, MINUTE), value, text);
  }
});

test("streams, written and extracted, agree with Real", () => {
  const formulas = { sqrt: "sqrt(2/3)", sin: "sin(2/3)", cos: "cos(2/3)", square: "4/9" };
  for (const extracted of [false, true]) {
    for (const [method, count] of [["direct", 8], ["indirect", 8], ["block", 3000]]) {
      for (const [name, text] of Object.entries(formulas)) {
        assert.equal(sd.stream(extracted, name, method, "0.(+0)", count), places(text, count));
      }
    }
  }
});

test("time-outs end long work", () => {
  assert.throws(() => sd.real("exp(sin(1))", 10_000_000, false, 20), /timed out/);
  assert.throws(() => sd.real("sum(k -> floor(exp(k)), 1, 10^7)", 0, false, 20), /timed out/);
  assert.throws(() => sd.proved(`1${" sin".repeat(100_000)}`, 500, false, 20), /timed out/);
});

test("long chains are read in stages, and dropped", () => {
  for (const extracted of [false, true]) {
    for (const blocks of [false, true]) {
      assert.equal(sd.chain(extracted, blocks, 200, 200), "0.3333333333");
    }
    assert.equal(sd.chain(extracted, true, 5000, 200), "0.3333333333");
  }
  sd.drop_chains(50_000);
});

test("deep scripts work up to the limits, and are refused beyond them", () => {
  for (const script of [
    (n) => `${"abs(".repeat(n)}1${")".repeat(n)}`,
    (n) => `${"sum(k -> ".repeat(n)}1${", 1, 1)".repeat(n)}`,
    (n) => `f(n) = if(n == 0, 1, 0 + f(n - 1)); f(${n})`,
    (n) => `f(n) = if(n == 0, 1, sum(k -> f(n - 1), 1, 1)); f(${n})`,
    (n) => `f(k) = if(k == 0, 1, limit(n -> f(k - 1), p -> 0)); f(${n})`,
    (n) => `iterate(y -> limit(n -> y, p -> 0), 1, ${n})`,
  ]) {
    assert.equal(places(script(60), 3), "1.000");
    assert.throws(() => places(script(5000), 3), /nested/);
  }
  assert.equal(places("iterate(x -> cos(x), 1, 20000)", 10), "0.7390851332");
  assert.equal(places("mod(iterate(x -> x + 1, 2^200000, 20000), 7)", 0), "5");
  assert.equal(sd.proved(`1${" cos".repeat(20_000)}`, 10, false, MINUTE), "0.7390851332");
});

test("sizes beyond 32 bits are refused", () => {
  for (const extracted of [false, true]) {
    const stream = () => fresh().stream(extracted, "same", "block", "0.+", 2e9);
    assert.throws(stream, /at most 2\^30 digits/);
    assert.throws(() => fresh().iterate(extracted, 2 ** 26), /at most 2\^26 terms/);
  }
  assert.throws(() => fresh().fraction_digits([1n], 32, 2 ** 30), /more bits than a usize counts/);
  assert.throws(() => places("2^4294967297", 0), /too large|too many/);
  assert.throws(() => places("pi", 2 ** 32 - 1), /too large|too many/);
  assert.throws(() => sd.proved("2 4294967297 ^", 0, false, MINUTE), /too large/);
});
