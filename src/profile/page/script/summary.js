// The top of the page: the totals, the comparison with an earlier run, and the costly findings.

const MOST_COSTLY_FINDINGS = 6;

function showTotals() {
  const { files, seconds, samples, compileSeconds, caveat } = profile;
  document.title = `${baseName(files[0])} – banter profile`;
  byId("title").textContent = files[0].name;
  const totals = [
    `${duration(seconds)} of processor time`,
    plural(samples, "sample"),
    compileSeconds > 0 && `compiling took ${duration(compileSeconds)}`,
  ];
  byId("totals").textContent = totals.filter(Boolean).join(" · ");
  byId("caveat").hidden = !caveat;
  if (caveat) byId("caveat").textContent = `${capitalised(caveat)}.`;
}

function showComparison(explorer) {
  if (!profile.comparison) return;
  const { name, summary, verdict, moves } = profile.comparison;
  byId("comparison").hidden = false;
  byId("baseline").textContent = name;
  Object.assign(byId("verdict"), { textContent: summary, className: verdict });
  byId("moves").parentElement.hidden = moves.length === 0;
  byId("unmoved").hidden = moves.length > 0 || verdict === "unknown";
  const rows = moves.map((move) => {
    const isThere = move.spot !== null;
    const title = isThere ? button("link", move.title, () => explorer.goToSpot(move.spot)) : move.title;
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

function showFindings(explorer) {
  const headline = ({ row, share, message }) => {
    const label = `${opening(placeOf(row))}, ${Math.round(share * 100)}%`;
    const place = button("link place", label, () => explorer.goToLine(row));
    return make("div", "message", place, ...prose(capitalised(message)));
  };
  const sibling = ({ row, share }) =>
    button("link sibling", `${placeOf(row)} (${Math.round(share * 100)}%)`, () => explorer.goToLine(row));
  const costly = [...findingGroups.values()].slice(0, MOST_COSTLY_FINDINGS);
  const items = costly.map(([first, ...others]) =>
    make(
      "li",
      "finding",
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
      ? "No slow path stands out. Most of the time is in compiled code, so look for a way to run the hottest lines less often."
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

