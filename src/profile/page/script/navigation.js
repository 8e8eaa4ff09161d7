// Moves about the page. Each place has an address, such as `#line-7`, and each move is an entry in
// the browser's history, so that Back returns to what was on show before it.

const lineAddress = (row) => `#line-${row + 1}`;
const spotAddress = (spot) => `#spot-${spot}`;
const boxAddress = (box) => `#box-${box}`;

class Navigation {
  constructor() {
    /** For each sort of address, what goes to the one with a given number. */
    this.destinations = new Map();
    /** Each has `remember`, which gives a function that brings back what it shows now. */
    this.parts = [];
    /** For each entry of the history that has been left, those functions. */
    this.memories = new Map();
  }

  start() {
    document.addEventListener("click", (event) => {
      const link = event.target.closest('a[href^="#"]');
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.go(link.hash);
    });
    addEventListener("popstate", () => {
      this.leave();
      if (!this.memories.has(history.state)) return this.arrive();
      this.entry = history.state;
      for (const restore of this.memories.get(this.entry)) restore();
    });
    this.arrive();
  }

  go(address) {
    this.leave();
    history.pushState(null, "", address);
    this.arrive();
  }

  leave() {
    const focused = document.activeElement;
    const refocus = () => focused.focus({ preventScroll: true });
    this.memories.set(this.entry, [...this.parts.map((part) => part.remember()), refocus]);
  }

  arrive() {
    // The history outlasts a reload, so a count of the entries would give the same name twice.
    this.entry = Math.random();
    history.replaceState(this.entry, "");
    const [, sort, number] = location.hash.match(/^#(\w+)-(\d+)$/) ?? [];
    if (this.destinations.has(sort)) return this.destinations.get(sort)(Number(number));
    const section = byId(location.hash.slice(1));
    if (!section?.matches("section")) return;
    section.scrollIntoView();
    // Tab goes on from there.
    section.tabIndex = -1;
    section.focus({ preventScroll: true });
  }
}
