// Opens the page in the headless browser that TOUR_BROWSER names, `chromium` or `firefox`. The
// program is found on PATH, or named by CHROMIUM or FIREFOX. SDCALC may name a built sdcalc.

/** @import { Browser, LaunchOptions, Page } from "puppeteer-core" */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { file } from "./page.js";

export { x, y } from "./page.js";
export const url = pathToFileURL(file).href;
export const isFirefox = process.env.TOUR_BROWSER === "firefox";

/** @typedef {{ width?: number, height?: number, dark?: boolean, scripts?: boolean }} Setting */

/** @type {(variable: string, names: string[]) => string} */
function program(variable, names) {
  const places = process.env.PATH.split(delimiter);
  const onPath = names.flatMap((name) => places.map((place) => join(place, name)));
  return process.env[variable] ?? onPath.find(existsSync) ?? assert.fail(`no ${names[0]} on PATH`);
}

/**
 * Neither browser can look up a host. Firefox takes its colour scheme only as a preference.
 * @type {(dark: boolean) => LaunchOptions}
 */
function launchOptions(dark) {
  if (isFirefox) {
    const extraPrefsFirefox = {
      "layout.css.prefers-color-scheme.content-override": dark ? 0 : 1,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "network.dns.disabled": true,
      "network.proxy.type": 0,
    };
    const executablePath = program("FIREFOX", ["firefox-esr", "firefox"]);
    return { browser: "firefox", executablePath, extraPrefsFirefox };
  }
  const args = [
    "--disable-background-networking",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
  ];
  // Chromium's sandbox does not start for root.
  if (process.getuid?.() === 0) args.push("--no-sandbox");
  return { executablePath: program("CHROMIUM", ["chromium"]), args, pipe: true };
}

/** @type {Map<string, Browser>} */
const browsers = new Map();
after(() => Promise.all(Array.from(browsers.values(), (browser) => browser.close())));

/** @type {(setting: Setting) => Promise<Page>} */
async function open({ width = 1280, height = 800, dark = false, scripts = true }) {
  const options = { ...launchOptions(dark), timeout: 120_000 };
  const key = JSON.stringify(options);
  if (!browsers.has(key)) browsers.set(key, await puppeteer.launch(options));
  const page = await browsers.get(key).newPage();
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width, height });
  if (!isFirefox) {
    const value = dark ? "dark" : "light";
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
    await page.setJavaScriptEnabled(scripts);
  }
  return page;
}

/**
 * Firefox cannot be driven with its scripts off, so it gets the page without them.
 * @type {() => string}
 */
function withoutScripts() {
  return readFileSync(file, "utf8").replace(/<script.*?<\/script>|<\/?noscript>/gs, "");
}

/**
 * Runs `use` on the page, and fails on any console error or any request but the page's own.
 * @type {(setting: Setting & { address?: string }, use: (page: Page) => Promise<void>) => Promise<void>}
 */
export async function visit({ address = url, ...setting }, use) {
  const page = await open(setting);
  const trouble = [];
  // Firefox may lay out a formula that it has only half parsed. A test counts the children later.
  const isError = (message) =>
    message.type() === "error" && !message.text().includes("Incorrect number of children");
  page.on("console", (message) => isError(message) && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  const isOwn = (to) => [url, "blob:", "data:"].some((start) => to.startsWith(start));
  page.on("request", (request) => isOwn(request.url()) || trouble.push(request.url()));
  try {
    if (isFirefox && setting.scripts === false) await page.setContent(withoutScripts());
    else await page.goto(address);
    await use(page);
    assert.deepEqual(trouble, []);
  } finally {
    await page.close();
  }
}

/**
 * The text of each match that the reader can see.
 * @type {(page: Page, selector: string) => Promise<string[]>}
 */
export function shown(page, selector) {
  return page.$$eval(selector, (nodes) =>
    nodes
      .filter((node) => node.checkVisibility({ visibilityProperty: true }))
      // biome-ignore lint/performance/useDomNodeTextContent: hidden parts must be left out
      .map((node) => node.innerText),
  );
}

/**
 * By how many pixels the page is wider than its window.
 * @type {(page: Page) => Promise<number>}
 */
export function overhang(page) {
  return page.$eval("html", (root) => root.scrollWidth - root.clientWidth);
}

/**
 * What `sdcalc stream` prints for eight digits.
 * @type {(words: string) => string}
 */
export function sdcalc(words) {
  const built = process.env.SDCALC;
  const [command, ...first] = built ? [built] : ["cargo", "run", "-q", "-p", "sd-calc", "--"];
  const args = [...first, ...`stream ${words} -n 8`.split(" ")];
  return execFileSync(command, args, { encoding: "utf8" }).trim();
}
