// Writes the page, once for all tests and browsers. Rust needs the target wasm32-unknown-unknown,
// or WASM_TOOLCHAIN names the folder of a cargo and rustc that have it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { file, x, y } from "./page.js";

const toolchain = process.env.WASM_TOOLCHAIN ? ["--toolchain", process.env.WASM_TOOLCHAIN] : [];
const words = ["xtask", "tour", "--x", x, "--y", y, "--out", dirname(file), ...toolchain];
assert.equal(execFileSync("cargo", words, { encoding: "utf8" }).trim(), `Wrote ${file}`);
