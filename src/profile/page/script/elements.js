// The profile, and small tools for showing it. Text from a program reaches the page only as text
// nodes, by way of `make`, so it is never read as markup.

const byId = (id) => document.getElementById(id);
const profile = JSON.parse(byId("profile").textContent);

/** A new element. Children may be strings or nodes, and those that are false or null are left out. */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child) => child !== false && child != null));
  return element;
}

function button(className, label, onClick) {
  const element = make("button", className, label);
  element.type = "button";
  element.addEventListener("click", onClick);
  return element;
}

function link(className, address, ...children) {
  return Object.assign(make("a", className, ...children), { href: address });
}

/** A sentence of banter's, in which `backquotes` mark code. */
function prose(text) {
  const parts = text.split("`");
  // If a program's own backquote is in there, the pairs cannot be told.
  if (parts.length % 2 === 0) return [text];
  return parts.map((part, index) => (index % 2 ? make("code", "", part) : part));
}

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** For a place or a title, which may start with a name whose case is its owner's choice. */
const opening = (text) => (/^(line|loop in) /.test(text) ? capitalised(text) : text);
const grouped = (number) => number.toLocaleString("en");
const plural = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
const percent = (share) => `${(share * 100).toFixed(share < 0.9995 ? 1 : 0)}%`;

function duration(seconds) {
  if (seconds >= 1) return `${seconds.toFixed(2)} s`;
  return `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

/** A share with a bar behind it, which is full at `most`. A run that was too short shows none. */
function shareCell(tag, share, most) {
  const isShown = profile.isMeasured && share > 0;
  const cell = make(tag, "share number", isShown && percent(share));
  if (isShown) cell.style.setProperty("--fill", `${(100 * share) / most}%`);
  return cell;
}

/** The item with the highest score, or the first of several. */
function best(items, score) {
  let winner;
  for (const item of items) {
    if (winner === undefined || score(item) > score(winner)) winner = item;
  }
  return winner;
}

/** Gives the focus to one of a group of buttons or links, and makes it the group's only stop for Tab. */
function moveFocus(group, to) {
  for (const other of group.querySelectorAll('[tabindex="0"]')) other.tabIndex = -1;
  to.tabIndex = 0;
  to.focus();
}

