// The top of the page: the totals, the slowest lines, the comparison with an earlier run, and the
// costly findings.

const MOST_SLOWEST_LINES = 5;
/** The slowest line is listed whatever it took, and the others from this share on. */
const LEAST_SLOW_SHARE = 0.005;
const MOST_COSTLY_FINDINGS = 6;
/** What a finding's share is of, where that is not a part of its line's own time. */
const SHARE_SCOPES = {
  loop: "in the whole loop",
  call: "with what it calls",
  interpreted: "in the interpreter",
  "too-large": "in the interpreter",
};

function showTotals() {
  const { files, seconds, samples, compileSeconds, caveat, failure } = profile;
  document.title = `${baseName(files[0])} – banter profile`;
  byId("title").textContent = files[0].name;
  const totals = [
    `${duration(seconds)} of processor time`,
    plural(samples, "sample"),
    compileSeconds > 0 && `compiling took ${duration(compileSeconds)}`,
  ];
  byId("totals").textContent = totals.filter(Boolean).join(" · ");
  byId("caveat").hidden = !caveat;
  if (caveat) byId("caveat").append(`${capitalised(caveat)}.`, failure ? make("samp", "", failure) : "");
}

function showSlowestLines() {
  const sampled = sourceLines.filter((line) => line.share > 0).sort((a, b) => b.share - a.share);
  const slowest = sampled.slice(0, MOST_SLOWEST_LINES).filter((line, rank) => rank === 0 || line.share >= LEAST_SLOW_SHARE);
  byId("slowest").hidden = !profile.isMeasured || slowest.length === 0;
  const item = (line) => {
    const place = make("span", "place", opening(placeOf(line.row)));
    const text = make("code", "", ...colouredPieces(line));
    return make("li", "", link("", lineAddress(line.row), shareCell("span", line.share, hottestLine.share), place, text));
  };
  byId("slowest-lines").append(...slowest.map(item));
}

function showComparison() {
  if (!profile.comparison) return;
  const { name, summary, verdict, moves } = profile.comparison;
  byId("comparison").hidden = false;
  byId("baseline").textContent = name;
  Object.assign(byId("verdict"), { textContent: summary, className: verdict });
  byId("moves").parentElement.hidden = moves.length === 0;
  byId("unmoved").hidden = moves.length > 0 || verdict === "unknown";
  const rows = moves.map((move) => {
    const isThere = move.spot !== null;
    const title = isThere ? link("", spotAddress(move.spot), move.title) : move.title;
    const place = isThere ? placeOf(profile.spots[move.spot].row) : `was at ${move.place}`;
    return make(
      "tr",
      "",
      make("td", "", title, " ", make("span", "muted", place)),
      make("td", move.isSlower ? "number slower" : "number faster", move.change),
      make("td", "number", move.before ?? "–"),
      make("td", "number", move.after ?? "–"),
      make("td", "muted", move.remark),
    );
  });
  byId("moves").tBodies[0].append(...rows);
}

function showFindings() {
  const cost = ({ share, kind }) => `${Math.round(share * 100)}% ${SHARE_SCOPES[kind] ?? "of the run"}`;
  const headline = (finding) => {
    const place = link("place", lineAddress(finding.row), opening(placeOf(finding.row)));
    return make("div", "message", place, ...prose(capitalised(finding.message)), " ", make("span", "cost", cost(finding)));
  };
  const sibling = (finding) => link("sibling", lineAddress(finding.row), `${placeOf(finding.row)} (${cost(finding)})`);
  const costly = [...findingGroups.values()].slice(0, MOST_COSTLY_FINDINGS);
  const items = costly.map(([first, ...others]) =>
    make(
      "li",
      first.advice ? "finding" : "finding minor",
      headline(first),
      findingDetail("Why", first.reason),
      findingDetail("Try", first.advice),
      others.length > 0 && make("div", "detail", make("span", "", "Also"), make("span", "", ...others.map(sibling))),
    ),
  );
  byId("costly").append(...items);
  byId("findings").hidden = !profile.isMeasured;
  byId("no-findings").hidden = costly.length > 0;
  const compiled = profile.activities.find((activity) => activity.key === "compiled");
  byId("no-findings").textContent =
    compiled.share > 0.5
      ? "No slow path stands out. Most of the time is in compiled code, so look for a way to run the slowest lines less often."
      : "No one line stands out for taking a slow path.";
}

function offerThemes() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const isDark = () => (dataset.theme ? dataset.theme === "dark" : system.matches);
  const label = () => (byId("theme").textContent = isDark() ? "Light theme" : "Dark theme");
  byId("theme").addEventListener("click", () => {
    dataset.theme = isDark() ? "light" : "dark";
    label();
  });
  system.addEventListener("change", label);
  label();
}

