// The timeline: a column for each slice of the run, shared out among the activities, and above it
// a mark for each time that code was compiled or given up.

const MOMENT_KINDS = {
  compiled: { symbol: "▼", noun: "compilation" },
  deoptimised: { symbol: "◆", noun: "deoptimisation" },
  "too-large": { symbol: "✕", noun: "refusal" },
};

function showTimeline(explorer) {
  byId("timeline").hidden = !profile.isMeasured;
  if (!profile.isMeasured) return;
  showLegend();
  showSlices();
  showMoments(explorer);
  const ticks = [0, 0.25, 0.5, 0.75, 1].map((part) => (part ? duration(part * profile.seconds) : "0"));
  byId("axis").append(...ticks.map((tick) => make("span", "", tick)));
}

function showLegend() {
  for (const { key, title, share } of profile.activities) {
    byId("legend").append(make("li", key, make("span", "swatch"), `${title} ${Math.round(share * 100)}%`));
  }
  for (const [kind, { symbol, noun }] of Object.entries(MOMENT_KINDS)) {
    const count = profile.timeline.moments.filter((moment) => moment.kind === kind).length;
    const mark = make("span", `moment-${kind}`, symbol);
    if (count > 0) byId("legend").append(make("li", "", mark, ` ${plural(count, noun)}`));
  }
}

function showSlices() {
  const { slices, sliceSeconds } = profile.timeline;
  const chart = byId("slices");
  chart.setAttribute("viewBox", `0 0 ${profile.seconds / sliceSeconds} 1`);
  const sum = (times) => times.reduce((total, time) => total + time, 0);
  profile.activities.forEach(({ key }, activity) => {
    const columns = slices.map((times, x) => {
      const [above, own] = [sum(times.slice(0, activity)), times[activity]].map((it) => it / sum(times));
      return own > 0 ? `M${x} ${above}h1v${own}h-1z` : "";
    });
    const path = document.createElementNS(chart.namespaceURI, "path");
    path.setAttribute("class", key);
    path.setAttribute("d", columns.join(""));
    chart.append(path);
  });
}

function showMoments(explorer) {
  const { moments, forgotten } = profile.timeline;
  const track = byId("moments");
  const marks = moments.map((moment, index) => {
    const text = `At ${duration(moment.at)}, ${placeOf(moment.row)}: ${moment.text}.`;
    const mark = button(`moment-${moment.kind}`, MOMENT_KINDS[moment.kind].symbol, () => explorer.goToLine(moment.row));
    mark.style.left = `${(100 * moment.at) / profile.seconds}%`;
    mark.tabIndex = index === 0 ? 0 : -1;
    mark.setAttribute("aria-label", text);
    for (const type of ["focus", "mouseenter"]) {
      mark.addEventListener(type, () => byId("moment").replaceChildren(...prose(text)));
    }
    return mark;
  });
  track.append(...marks);
  track.hidden = byId("moment").hidden = marks.length === 0;
  track.classList.toggle("has-losses", moments.some((moment) => moment.kind !== "compiled"));
  track.addEventListener("keydown", (event) => {
    const at = marks.indexOf(event.target);
    const to = marks[{ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: marks.length - 1 }[event.key]];
    if (!to) return;
    event.preventDefault();
    moveFocus(track, to);
  });
  const omission = forgotten > 0 ? ` The first ${grouped(forgotten)} are not shown.` : "";
  byId("moment").textContent = `Point at a mark, or reach it with Tab and the arrow keys, to see what happened.${omission}`;
}

