// What a reader of the profiler's page relies on. `check`, beside this file, runs it.

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { NARROW, bench, copy, marked, report, sourceLine, visit, write } = require("./support");

const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);

const POWERS = `>implying power isn't 1
>implying total isn't 0
>implying i isn't 0
>bump i < 60000 {
    >implying power wasn't power * 3
    >implying total wasn't total + power % 1000000
    >implying i wasn't i + 1
}
>mfw total
`;

// Each has a hot line, and something that it must have become.
const LANGUAGES = [
  ["core/collatz.gs", 1000000, "3 * x + 1", /Multiply/],
  ["core/fractions.fet", 8000000, "Have Ben flog Ann", /Gcd/],
  ["core/sieve.az", 30000000, "MA2A(MA5) G NZ", /Store\(Item/],
];

for (const [file, size, line, instruction] of LANGUAGES) {
  test(`${file}: a click on a line marks its instructions, and the other way round`, () =>
    visit(bench(file, size), async (page) => {
      assert.ok((await page.locator("#source .is-keyword, #source .is-operator").count()) > 0);
      assert.deepEqual(await marked(page, "asm"), []);
      await sourceLine(page, line).click();
      assert.match((await marked(page, "ir")).join("\n"), instruction);
      assert.ok((await marked(page, "asm")).length > 0);
      assert.ok((await page.locator("#asm .row:not(.marked)").count()) > 0);
      assert.match(await page.locator("#asm").innerText(), /\d%[^]*checks that|checks that[^]*\d%/);
      for (const guard of await page.locator("#ir .row", { hasText: "= Guard(" }).allInnerTexts()) {
        assert.match(guard, /checks/);
      }

      await page.locator("#asm .row.marked").first().click();
      assert.equal((await marked(page, "ir")).length, 1);
      assert.ok((await marked(page, "source"))[0].includes(line));
      assert.ok((await page.locator("#moments .moment-compiled").count()) > 0);
    }));
}

test("the keyboard reaches the code, the flame graph, the table and the timeline", () =>
  visit(bench("puzzles/a/ribbons.gs", 15000), async (page) => {
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((it) => document.activeElement.matches(it), selector)) return;
      }
      assert.fail(`Tab does not reach ${selector}`);
    };
    await tabTo("#moments > *");
    const first = await page.locator("#moment").innerText();
    await page.keyboard.press("ArrowRight");
    assert.match(first, /was compiled|compilations/);
    assert.notEqual(await page.locator("#moment").innerText(), first);

    await tabTo("#source");
    await page.keyboard.press("ArrowDown");
    assert.ok((await marked(page, "ir")).length > 0);

    await tabTo("#flame button");
    const boxes = await page.locator("#flame button").count();
    const widthOf = async (selector) => (await page.locator(selector).boundingBox()).width;
    while ((await widthOf("#flame :focus")) > 0.8 * (await widthOf("#flame"))) await page.keyboard.press("ArrowDown");
    const label = await focusedText(page);
    await page.keyboard.press("Enter");
    assert.deepEqual([await focusedText(page), await widthOf("#flame :focus")], [label, await widthOf("#flame")]);
    await page.keyboard.press("Escape");
    assert.equal(await page.locator("#flame button").count(), boxes);

    const counts = async () =>
      (await page.locator("#spots td:nth-child(5)").allInnerTexts()).map((it) => Number(it.replace(/\D/g, "")));
    await tabTo("#spots th:nth-child(5) button");
    await page.keyboard.press("Enter");
    assert.deepEqual(await counts(), (await counts()).sort((a, b) => b - a));
    await page.keyboard.press("Enter");
    assert.deepEqual(await counts(), (await counts()).sort((a, b) => a - b));
  }));

test("it fits a narrow window, and follows the system's theme until told otherwise", () => {
  const settings = { suffix: "-narrow", colorScheme: "dark", viewport: NARROW };
  const check = async (page) => {
    const brightness = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), NARROW.width);
    assert.ok((await brightness()) < 64);
    await page.click("#theme");
    assert.ok((await brightness()) > 192);
    await page.click("#theme");
  };
  return visit(bench("apps/az/wordfreq.az", 4), check, settings);
});

test("markup in strings, comments, names and the file's name stays text", () => {
  const lines = [
    ">lurk moar",
    "inane </script><script>alert(1)</script> <!-- {{data}} &amp;",
    `>implying tag isn't "</script><img src=x onerror=alert(2)> </style> ]]> \u2028"`,
    ">implying <b&'x isn't >function{n} { >implying i isn't 0",
    `  >bump i < n { >implying i wasn't i + >length >slice "</SCRIPT ><i>" 0 1 } }`,
    ">bump true ><b&'x 3000",
  ];
  const name = write("</script><img src=x onerror=alert(3)>&lt;.gs", lines.join("\n"));
  const sample = (option) => report("markup", [option, "<u>.json", "--timeout", "0.5", name], { status: 1 });
  sample("--json");
  return visit(sample("--compare"), async (page) => {
    assert.deepEqual(await page.locator("#source .code").allTextContents(), lines);
    assert.equal(await page.locator("h1").textContent(), name);
    assert.equal(await page.locator("#baseline").textContent(), "<u>.json");
    assert.match(await page.locator("#spots").innerText(), /loop in <b&'x/);
    assert.match(await page.locator("#flame").innerText(), /<\/SCRIPT ><i>/);
    assert.equal(await page.locator("img, b, i, u").count(), 0);
    assert.equal(await page.locator("script").count(), 2);
  });
});

test("a report of 10,000 lines opens within a second", (context) => {
  const step = (n) => `>implying step${n} isn't >function{x} {
    inane mixes the number ${n} in
    >implying i isn't 0
    >bump i < 400 {
        >implying x wasn't (x * ${n + 3} + i) % 1000003
        >implying i wasn't i + 1
    }
    gb2 x
}
>implying total wasn't >repeat step${n} total\n`;
  const start = `>implying total isn't 1
>implying repeat isn't >function{f x} { >implying k isn't 0
    >bump k < 500 { >implying x wasn't >f x;  >implying k wasn't k + 1 }  gb2 x }\n`;
  const text = start + Array.from({ length: 1000 }, (_, n) => step(n)).join("");
  return visit(report("long", [write("long.gs", text)]), async (page) => {
    // The second frame begins once the first has been painted. The clock began with the navigation.
    const painted = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now()))));
    // As in the benchmarks, the best of three counts, since the machine may be busy with more.
    const times = [await page.evaluate(painted)];
    while (times.length < 3) times.push(await page.reload().then(() => page.evaluate(painted)));
    const milliseconds = Math.min(...times);
    context.diagnostic(`it opened in ${times.map(Math.round).join(", ")} ms`);
    assert.ok(milliseconds < 1000, `it took ${milliseconds} ms`);
    await page.locator("#source").press("End");
    await page.locator("#source").press("ArrowUp");
    assert.match((await marked(page, "source"))[0], /10003\s+>implying total wasn't >repeat step999/);
  });
});

test("a comparison is shown, and leads to the code", () => {
  report("before", ["--json", "before.json", write("powers.gs", POWERS)]);
  write("powers.gs", `inane Only the last six digits matter.\n${POWERS.replace("* 3", "* 3 % 1000000")}`);
  return visit(report("compared", ["--compare", "before.json", "powers.gs"]), async (page) => {
    assert.match(await page.locator("#verdict").innerText(), /times as fast/);
    assert.match(await page.locator("#moves tbody").innerText(), /^loop in top level line 5\s+-\d/);
    await page.click("#moves a");
    assert.equal(await page.evaluate(() => document.activeElement.id), "source");
  });
});

test("a run that was interpreted, failed, was too short or was empty still has a page", async () => {
  await visit(report("interpreted", ["--jit", "off", write("powers.gs", POWERS)]), async (page) => {
    await sourceLine(page, "% 1000000").click();
    assert.match((await marked(page, "source"))[0], /%[^]*big numbers/);
    assert.equal(await page.locator("#asm").isVisible(), false);
  });
  await visit(report("failed", [write("failed.gs", `${POWERS}>mfw 1 / 0`)], { status: 1 }), async (page) => {
    assert.match(await page.locator("#costly").innerText(), /Why[^]*Try/);
  });
  for (const [name, program] of [["short", copy("examples/pizza_party.erg")], ["empty", write("empty.gs", "")]]) {
    await visit(report(name, [program]), async (page) => {
      assert.match(await page.locator("#caveat").innerText(), /too short to measure/);
      assert.doesNotMatch(await page.locator("#source").innerText(), /\d%/);
    });
  }
});

test("each section of a mixed file is coloured, and a borrowed file is listed", () => {
  write("count.az", "MA1 G 0\nP MA1 G V(B1 K MA1 K 1)\nI V(B6 K MA1 K 90000000) T J-1 E\n");
  const name = [..."count"].map((letter) => letter.charCodeAt(0)).join("K");
  const text = `#lang fetlang\nLick Tally five times\n#lang gscript\n>mfw tally\n#lang az\nMA1 G B(${name})\n`;
  return visit(report("mixed", [write("mixed.banter", text)]), async (page) => {
    for (const line of ["Lick Tally", ">mfw tally", "MA1 G B(", "J-1"]) {
      assert.ok((await sourceLine(page, line).locator("[class^=is-]").count()) > 0, line);
    }
    assert.deepEqual(await page.locator("#source .file").allInnerTexts(), ["mixed.banter", "count.az"]);
    await sourceLine(page, "J-1").click();
    assert.ok((await marked(page, "asm")).length > 0);
  });
});

test("the picture for the docs", { skip: !process.env.PICTURE }, () => {
  const takePicture = async (page) => {
    await sourceLine(page, "MA2A(MA5) G NZ").click();
    await page.evaluate(() => scrollTo(0, 0));
    const { y, height } = await page.locator("#panes").boundingBox();
    const clip = { x: 0, y: 0, width: 1120, height: Math.ceil(y + height) + 4 };
    await page.screenshot({ path: process.env.PICTURE, clip, fullPage: true });
  };
  const settings = { suffix: "-docs", viewport: { width: 1120, height: 560 } };
  return visit(bench("core/sieve.az", 20000000), takePicture, settings);
});
