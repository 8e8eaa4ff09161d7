// Finding one's way about a page: its links, its menus, its timeline, and what its figures are called.

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { NARROW, bench, isInView, marked, report, sourceLine, visit, write } = require("./support");

const chosen = (page, menu) => page.locator(`#${menu} option:checked`).innerText();

// `churn` is compiled again once it meets its second branch. `rare` is only ever interpreted.
const VERSIONS = `>implying churn isn't >function{n turn} {
    >implying x isn't 1
    >implying i isn't 0
    >bump i < n {
        i < turn TIER: >implying x wasn't (x * 7 + i) % 1000003
        SHIT TIER: >implying x wasn't (x * 11 + i) % 999983
        100% accurate
        inane a comment in the loop
        >implying i wasn't i + 1
    }
    gb2 x
}
>implying tally isn't >function{n} {
    >implying sum isn't 0
    >bump sum < n
        >implying sum wasn't sum + 1 + sum % 3 / 2
    gb2 sum
}
>implying rare isn't >function{x}
    x + 1
>mfw >churn 60000000 20000000
>mfw >tally 20000000
>mfw >rare 1
`;
let versionsReport;
const versions = () => (versionsReport ??= report("versions", [write("versions.gs", VERSIONS)]));

test("the slowest lines are listed in order, though they have no findings", () =>
  visit(versions(), async (page) => {
    const rows = await page.locator("#slowest a").allInnerTexts();
    const shares = rows.map(parseFloat);
    assert.deepEqual(shares, shares.toSorted((a, b) => b - a));
    assert.match(rows.join("\n"), /Line 6\s+SHIT TIER: >implying x/);
    assert.doesNotMatch((await page.locator("#code, #findings").allInnerTexts()).join(), /deoptimised/);
  }));

test("a chosen version stays, and Show follows the line that is picked", () =>
  visit(versions(), async (page) => {
    await sourceLine(page, "x * 7").click();
    const labels = await page.locator("#listing option").allInnerTexts();
    const first = labels.find((label) => label.includes("version 1"));
    assert.ok(labels.length > 1, labels.join());
    await page.selectOption("#listing", { label: first });
    for (const line of ["x * 11", "a comment in the loop", "i wasn't i + 1"]) {
      await sourceLine(page, line).click();
      assert.equal(await chosen(page, "listing"), first, line);
    }
    await sourceLine(page, "sum % 3").click();
    assert.match(await chosen(page, "spot"), /^loop in tally/);
    assert.ok((await marked(page, "ir")).length > 0);
    await sourceLine(page, "    x + 1").click();
    assert.match(await chosen(page, "spot"), /^rare/);
    assert.equal(await chosen(page, "listing"), "no machine code");
    await sourceLine(page, "x * 11").click();
    assert.match(await chosen(page, "spot"), /^loop in churn/);
    assert.equal(await chosen(page, "listing"), first);
  }));

test("each share says whether it is own or total", () =>
  visit(bench("core/fib.gs", 39), async (page) => {
    assert.match(await chosen(page, "spot"), /\(own [\d.]+%, total [\d.]+%\)$/);
    assert.match(await chosen(page, "listing"), /\(own [\d.]+%\)$/);
    assert.deepEqual(await page.locator(".pane h3 .own").allInnerTexts(), ["own", "own", "own"]);
    assert.match(await page.locator("#ir .row:has(.called)").first().innerText(), /is a total/);
    assert.match(await page.locator("#costly").innerText(), /not inlined \d+% with what it calls/);
    assert.match(await page.locator("#flame button").last().getAttribute("title"), /total [\d.]+%/);
  }));

test("the profiler's own instructions are tagged, and belong to no line", () =>
  visit(versions(), async (page) => {
    await sourceLine(page, "i wasn't i + 1").click();
    for (const pane of ["ir", "asm"]) {
      assert.match(await page.locator(`#${pane} .overhead`).first().innerText(), /profiler/);
    }
    assert.equal(await page.locator(".overhead.marked, .overhead.banded").count(), 0);
    await page.locator("#ir .overhead").first().click();
    assert.match(await page.locator("#status").innerText(), /The profiler adds this/);
    assert.deepEqual(await marked(page, "source"), []);
  }));

for (const [suffix, viewport] of [["-exits", { width: 1360, height: 900 }], ["-exits-narrow", NARROW]]) {
  test(`ticking side exits brings one into a view ${viewport.width} wide`, () => {
    const check = async (page) => {
      await page.check("#exits");
      const starts = await page.locator("#asm .exit-start").all();
      assert.ok((await Promise.all(starts.map(isInView))).includes(true));
      await page.uncheck("#exits");
      assert.equal(await page.locator("#asm .exit-start").count(), 0);
    };
    return visit(versions(), check, { suffix, viewport });
  });
}

test("a table's link marks its line, and Back and Forward retrace each move", () =>
  visit(versions(), async (page) => {
    const view = async () => ({
      scroll: await page.evaluate(() => Math.round(scrollY)),
      marked: await marked(page, "source"),
      spot: await chosen(page, "spot"),
      isZoomed: await page.locator("#flame-reset").isEnabled(),
    });
    const targets = [
      page.locator("#slowest a").first(),
      page.locator("nav a", { hasText: "Functions and loops" }),
      page.locator("#spots a", { hasText: "loop in tally" }),
      page.locator("#flame button.loop").first(),
      page.locator("#flame-source"),
    ];
    const views = [];
    for (const target of targets) {
      await target.scrollIntoViewIfNeeded();
      views.push(await view());
      await target.click();
    }
    const last = await view();
    assert.match(views[3].marked.join(), />bump sum < n/);
    for (const before of views.toReversed()) {
      await page.goBack();
      assert.deepEqual(await view(), before);
    }
    for (const _ of views) await page.goForward();
    assert.deepEqual(await view(), last);
    await page.reload();
    assert.deepEqual(await marked(page, "source"), last.marked);
  }));

test("marks that are close in time make a stack, which shows its count and lists them", () => {
  const functions = Array.from({ length: 10 }, (_, n) => `>implying pick${n} isn't >function{x} x < 1 TIER: 0 SHIT TIER: x 100% accurate`);
  const calls = (x) => functions.map((_, n) => `>pick${n} ${x}`);
  const text = [...functions, ...calls(0), ...calls(0), ...calls(0.5), VERSIONS].join("\n");
  const check = async (page) => {
    for (const viewport of [NARROW, { width: 1360, height: 900 }]) {
      await page.setViewportSize(viewport);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      let reached = 0;
      // A click fails if another mark is in its way.
      for (const mark of await page.locator("#moments > *").all()) {
        const count = Number(await mark.innerText());
        await mark.click({ trial: !count });
        if (count) assert.equal(await page.locator("#stack a:visible").count(), count);
        reached += count || 1;
      }
      assert.equal(reached, await page.evaluate(() => profile.timeline.moments.length));
    }
    await page.reload();
    await page.locator("#moments .stack.moment-deoptimised").first().click();
    await page.locator("#stack a", { hasText: "deoptimised" }).first().click();
    assert.match((await marked(page, "source"))[0], /pick\d/);
  };
  return visit(report("stacks", ["--jit", "eager", write("stacks.gs", text)]), check);
});

test("each time label stands at its time", () =>
  visit(versions(), async (page) => {
    const chart = await page.locator("#slices").boundingBox();
    const labels = await page.locator("#axis span").all();
    for (const [index, label] of labels.entries()) {
      const { x, width } = await label.boundingBox();
      const anchor = { 0: x, [labels.length - 1]: x + width }[index] ?? x + width / 2;
      assert.ok(Math.abs(anchor - chart.x - (chart.width * index) / (labels.length - 1)) < 1.5, `label ${index}`);
    }
  }));

test("a run that was cut short says why, as text", async () => {
  await visit(report("stopped", ["--timeout", "0.2", write("spin.az", "P J-1")], { status: 1 }), async (page) => {
    assert.match(await page.locator("#caveat").innerText(), /did not finish[^]*time limit/);
  });
  await visit(report("faulty", [write("<i>faulty.gs", ">mfw 1\n>mfw 1 / 0")], { status: 1 }), async (page) => {
    assert.match(await page.locator("#caveat samp").innerText(), /^<i>faulty.gs:2: .*zero/);
    assert.equal(await page.locator("i").count(), 0);
  });
});
