// For every benchmark program, or those of the suites in $SUITES: the first screen leads to the slowest line.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { NARROW, PROJECT, isInView, read, report, visit } = require("./support");

const FOLDER = path.join(PROJECT, "benches/programs");
const LAPTOP = { width: 1280, height: 640 };
/** In seconds. A program is stopped early, and is given longer only if no line had samples enough. */
const TIME_LIMITS = ["0.3", "2", "10"];
/** For a program that no `sizes` lists. */
const LARGE_SIZE = 3000000;

const files = fs.readdirSync(FOLDER, { recursive: true }).sort();
const sizes = new Map();
for (const list of files.filter((file) => path.basename(file).startsWith("sizes"))) {
  for (const line of fs.readFileSync(path.join(FOLDER, list), "utf8").trim().split("\n")) {
    const [program, size] = line.split(/\s+/);
    sizes.set(path.join(path.dirname(list), program), size);
  }
}

const programs = files.filter((file) => /\.(az|fet|gs)$/.test(file));
const suites = process.env.SUITES.split(" ").filter(Boolean);
const isIn = (program, suite) => `${program}/`.startsWith(`${suite}/`);

function measure(program) {
  let size = Number(sizes.get(program) ?? LARGE_SIZE);
  for (const limit of TIME_LIMITS) {
    const words = ["--json", "benchmark.json", "--timeout", limit, path.join(FOLDER, program)];
    report("benchmark", words, { input: `${size}\n`, mayTimeOut: true });
    const data = JSON.parse(read("benchmark.json"));
    if (data.measured && data.lines_from === "samples" && data.unplaced_share < 0.5) return data;
    // A size that keeps the peers busy can be over in a few milliseconds here.
    if (!data.measured) size *= 10;
  }
  assert.fail("it was too short to measure");
}

for (const program of programs.filter((it) => suites.length === 0 || suites.some((suite) => isIn(it, suite)))) {
  test(`${program}: the first screen links to the slowest line`, () => {
    const { lines } = measure(program);
    const most = Math.max(...lines.map((it) => it.share));
    const slowest = lines.filter((it) => it.share > most - 1e-9).map((it) => String(it.line));
    const check = async (page) => {
      const link = page.locator("#slowest a").first();
      assert.ok(await isInView(link), "in a narrow window");
      await page.setViewportSize(LAPTOP);
      assert.ok(await isInView(link), "in a wide window");
      await link.click();
      const number = page.locator("#source .row.marked .gutter");
      assert.ok(slowest.includes(await number.innerText()), `the slowest is line ${slowest}`);
      assert.ok(await isInView(number));
    };
    return visit("benchmark", check, { viewport: NARROW, takesPicture: false });
  });
}
