// The listings: for each compiled version of a function or loop, its IR and its machine code.
//
// An instruction's `site` has `rows`, which are its line and then the calls that it was inlined at,
// and `spots`, which are the functions and loops around it, innermost first.

const NO_SITE = { rows: [], spots: [] };
const NO_HEAT = { own: 0, helpers: 0, calls: 0, samples: 0 };

const heatOf = ({ heat }) => heat.own + heat.helpers;
const isCall = ({ own, helpers, calls }) => calls > own + helpers;

function addTo(totals, key, amount) {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

for (const listing of profile.listings) {
  for (const instruction of [...listing.ir, ...listing.asm]) {
    instruction.site = listing.sites[instruction.site] ?? NO_SITE;
    instruction.heat ??= NO_HEAT;
  }
  // What each line, function and loop took in this listing. Those that are not in it have no entry.
  Object.assign(listing, { byRow: new Map(), bySpot: new Map(), ownBySpot: new Map() });
  listing.ir.forEach((instruction, index) => {
    instruction.ir = index;
    const share = heatOf(instruction);
    for (const row of new Set(instruction.site.rows)) addTo(listing.byRow, row, share);
    for (const spot of new Set(instruction.site.spots)) addTo(listing.bySpot, spot, share);
    addTo(listing.ownBySpot, instruction.site.spots[0], share);
    instruction.exit = instruction.text.match(/ else (exit\d+\(\w+\))/)?.[1];
  });
  listing.asm.forEach((instruction, index) => {
    const before = listing.asm[index - 1];
    if (instruction.isExit) instruction.exit = listing.ir[instruction.ir]?.exit;
    instruction.isExitStart = instruction.isExit && !(before?.isExit && before.exit === instruction.exit);
  });
  listing.most = heatOf(best(listing.ir, heatOf));
}

function listingTitle(listing) {
  const parts = [listing.title, listing.row != null && placeOf(listing.row), `version ${listing.version}`];
  return parts.filter(Boolean).join(", ");
}

/** Neighbouring lines get hues that are far apart. */
const hueOf = (row) => Math.round((row * 137.5) % 360);

function renderInstruction(instruction, listing) {
  const { heat, site, offset, note, isOverhead } = instruction;
  // The values that a side exit hands over are a long list, and seldom of interest.
  const text = byId("exits").checked ? instruction.text : instruction.text.replace(/(exit\d+\(\w+\))\[.*\]/, "$1");
  const row = make(
    "div",
    "row",
    instruction.isLoopStart && make("div", "landmark", "↻ a loop starts here"),
    instruction.isExitStart && make("div", "landmark exit-start", `↳ side exit ${instruction.exit ?? ""}`),
    heatCell(heat, listing.most),
    make("span", "gutter", offset?.toString(16)),
    make("span", "code", isOverhead && make("span", "tag", "profiler"), text),
    profile.isMeasured && isCall(heat) && make("span", "note", "its share is a total, of all that it calls"),
    note && make("span", "note", ...prose(note)),
  );
  row.classList.toggle("block", site === NO_SITE);
  row.classList.toggle("overhead", isOverhead === true);
  if (site.rows.length > 0 && !isOverhead) {
    row.classList.add("banded");
    row.style.setProperty("--hue", hueOf(site.rows[0]));
  }
  return row;
}

/** A call's own time is next to nothing, so it shows its callee's, set apart. */
function heatCell(heat, most) {
  const cell = isCall(heat) ? shareCell("span", heat.calls, Infinity) : shareCell("span", heatOf({ heat }), most);
  cell.classList.toggle("called", isCall(heat));
  if (cell.textContent) cell.title = describeHeat(heat);
  return cell;
}

function describeHeat({ own, helpers, calls, samples }) {
  const parts = [
    plural(samples, "sample"),
    own > 0 && `${percent(own)} here`,
    helpers > 0 && `${percent(helpers)} in helpers and the collector`,
    calls > 0 && `${percent(calls)} in the functions that it calls`,
  ];
  return parts.filter(Boolean).join(", ");
}

