// The timeline: a column for each slice of the run, shared out among the activities, and above it
// a mark for each time that code was compiled or given up. Marks that would overlap make one stack.

const MOMENT_KINDS = {
  compiled: { symbol: "▼", noun: "compilation" },
  deoptimised: { symbol: "◆", noun: "deoptimisation" },
  "too-large": { symbol: "✕", noun: "refusal" },
};

/** In pixels, as the style sheet has it. */
const MARK_WIDTH = 20;

function showTimeline() {
  byId("timeline").hidden = !profile.isMeasured;
  if (!profile.isMeasured) return;
  showLegend();
  showSlices();
  showMoments();
  for (const part of [0, 0.25, 0.5, 0.75, 1]) {
    const label = make("span", "", part ? duration(part * profile.seconds) : "0");
    byId("axis").append(make("div", "tick", label));
    byId("axis").lastChild.style.left = `${100 * part}%`;
  }
}

function showLegend() {
  for (const { key, title, share } of profile.activities) {
    byId("legend").append(make("li", key, make("span", "swatch"), `${title} ${Math.round(share * 100)}%`));
  }
  for (const [kind, count] of countKinds(profile.timeline.moments)) {
    byId("legend").append(make("li", "", symbolOf(kind), ` ${count}`));
  }
}

const symbolOf = (kind) => make("span", `moment-${kind}`, MOMENT_KINDS[kind].symbol);

/** Each kind that is among some moments, with a phrase such as `3 compilations`. */
function countKinds(moments) {
  return Object.entries(MOMENT_KINDS).flatMap(([kind, { noun }]) => {
    const count = moments.filter((moment) => moment.kind === kind).length;
    return count > 0 ? [[kind, plural(count, noun)]] : [];
  });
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

function showMoments() {
  const { moments, forgotten } = profile.timeline;
  const track = byId("moments");
  const isLoss = (moment) => moment.kind !== "compiled";
  track.hidden = byId("moment").hidden = moments.length === 0;
  track.classList.toggle("has-losses", moments.some(isLoss));
  let drawnWidth = 0;
  const draw = () => {
    if (track.clientWidth === drawnWidth || track.clientWidth === 0) return;
    drawnWidth = track.clientWidth;
    const gap = (profile.seconds * MARK_WIDTH) / drawnWidth;
    const stacks = [moments.filter((it) => !isLoss(it)), moments.filter(isLoss)].flatMap((row) => stacked(row, gap));
    track.replaceChildren(...stacks.sort((a, b) => a[0].at - b[0].at).map(markOf));
    track.firstChild.tabIndex = 0;
    byId("stack").hidden = true;
  };
  draw();
  new ResizeObserver(draw).observe(track);
  track.addEventListener("keydown", (event) => {
    const marks = [...track.children];
    const at = marks.indexOf(event.target);
    const to = marks[{ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: marks.length - 1 }[event.key]];
    if (!to || event.altKey) return;
    event.preventDefault();
    moveFocus(track, to);
  });
  const omission = forgotten > 0 ? ` The first ${grouped(forgotten)} are not shown.` : "";
  byId("moment").textContent = `Point at a mark, or reach it with Tab and the arrow keys, to see what happened.${omission}`;
}

/** Groups moments, which are in order, so that each group starts at least `gap` after the one before. */
function stacked(moments, gap) {
  const stacks = [];
  for (const moment of moments) {
    if (stacks.length > 0 && moment.at - stacks.at(-1)[0].at < gap) stacks.at(-1).push(moment);
    else stacks.push([moment]);
  }
  return stacks;
}

const describeMoment = (moment) => `At ${duration(moment.at)}, ${placeOf(moment.row)}: ${moment.text}.`;

/** One moment leads to its line. Several show their count, and open a list. */
function markOf(stack) {
  const [first] = stack;
  const className = `moment-${first.kind}`;
  let mark, text;
  if (stack.length === 1) {
    mark = link(className, lineAddress(first.row), MOMENT_KINDS[first.kind].symbol);
    text = describeMoment(first);
  } else {
    mark = button(`${className} stack`, String(stack.length), () => toggleStack(mark, stack));
    mark.setAttribute("aria-expanded", "false");
    const counts = countKinds(stack).map(([, count]) => count);
    text = `From ${duration(first.at)}: ${counts.join(" and ")}. A click or Enter lists them.`;
  }
  mark.style.left = `${(100 * first.at) / profile.seconds}%`;
  mark.tabIndex = -1;
  mark.setAttribute("aria-label", text);
  for (const type of ["focus", "mouseenter"]) {
    mark.addEventListener(type, () => byId("moment").replaceChildren(...prose(text)));
  }
  return mark;
}

function toggleStack(mark, stack) {
  const open = byId("moments").querySelector('[aria-expanded="true"]');
  open?.setAttribute("aria-expanded", "false");
  byId("stack").hidden = open === mark;
  if (open === mark) return;
  mark.setAttribute("aria-expanded", "true");
  const item = (it) => make("li", "", symbolOf(it.kind), " ", link("", lineAddress(it.row), ...prose(describeMoment(it))));
  byId("stack").replaceChildren(...stack.map(item));
}
