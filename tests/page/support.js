// Makes reports, and opens them in a browser that notes every error and every request.

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { after, before } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const { BANTER, CHROMIUM, WORK } = process.env;
const PROJECT = path.resolve(__dirname, "../..");
const WIDE = { width: 1360, height: 900 };
const NARROW = { width: 380, height: 760 };
// Coloured edges on letters would make a screenshot half as large again.
const ARGUMENTS = ["--disable-gpu", "--disable-quic", "--disable-lcd-text"];

let browser;
before(async () => {
  browser = await chromium.launch({ executablePath: CHROMIUM, args: ARGUMENTS });
});
after(() => browser.close());

/** Writes a program where reports are made, and gives its name. */
function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(WORK, name)), { recursive: true });
  fs.writeFileSync(path.join(WORK, name), text);
  return name;
}

const read = (name) => fs.readFileSync(path.join(WORK, name), "utf8");

/** Copies one of the project's programs there. */
const copy = (file) => write(path.basename(file), fs.readFileSync(path.join(PROJECT, file)));

/** Profiles a program. `words` are the options and the file. */
function report(name, words, { input = "", status = 0, mayTimeOut = false } = {}) {
  fs.rmSync(path.join(WORK, `${name}.html`), { force: true });
  const options = { cwd: WORK, input, encoding: "utf8", stdio: ["pipe", "ignore", "pipe"] };
  const outcome = spawnSync(BANTER, ["profile", "--html", `${name}.html`, ...words], options);
  if (!(mayTimeOut && outcome.stderr.includes("time limit"))) assert.equal(outcome.status, status, outcome.stderr);
  return name;
}

const bench = (file, size) => report(path.basename(file), [copy(`benches/programs/${file}`)], { input: `${size}\n` });

/** Runs `work` on a report, takes a screenshot, and fails if anything was logged or asked for. */
async function visit(name, work, { suffix = "", takesPicture = true, ...settings } = {}) {
  const page = await browser.newPage({ viewport: WIDE, ...settings });
  const url = pathToFileURL(path.join(WORK, `${name}.html`)).href;
  const troubles = [];
  page.setDefaultTimeout(10_000);
  page.on("console", (message) => troubles.push(`${message.type()}: ${message.text()}`));
  page.on("pageerror", (error) => troubles.push(error.stack));
  page.on("dialog", (dialog) => dialog.dismiss().then(() => troubles.push("a dialog opened")));
  page.on("request", (request) => request.url() === url || troubles.push(`request: ${request.url()}`));
  try {
    await page.goto(url);
    assert.deepEqual(troubles, []);
    await work(page);
    assert.deepEqual(troubles, []);
  } finally {
    if (takesPicture) await page.screenshot({ path: path.join(WORK, `${name}${suffix}.png`), fullPage: true });
    await page.close();
  }
}

const sourceLine = (page, text) => page.locator("#source .row", { hasText: text }).first();
const marked = (page, pane) => page.locator(`#${pane} .row.marked`).allInnerTexts();

/** Whether a reader sees all of an element without scrolling the page, or a pane that it is in. */
const isInView = (locator) =>
  locator.evaluate(
    (element) =>
      new Promise((done) => new IntersectionObserver(([it]) => done(it.intersectionRatio > 0.95)).observe(element)),
  );

module.exports = { NARROW, PROJECT, bench, copy, isInView, marked, read, report, sourceLine, visit, write };
