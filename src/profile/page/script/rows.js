// A scrolling list of rows, one of which can be picked with the mouse or the keyboard.
//
// A program may have many thousands of lines. So rows are made a chunk at a time, as they come near
// the window, and until then a chunk is one piece of plain text.

const CHUNK_ROWS = 100;
const PAGE_ROWS = 20;

class RowList {
  /** `onPick` is given an item. `paint` sets the classes of a row that depend on the selection. */
  constructor(element, { render, plain, paint, onPick }) {
    Object.assign(this, { element, render, plain, paint, onPick });
    const fillVisible = (entries) => {
      for (const entry of entries) if (entry.isIntersecting) this.fill(entry.target);
    };
    this.observer = new IntersectionObserver(fillVisible, { root: element, rootMargin: "600px" });
    element.addEventListener("click", (event) => {
      const row = event.target.closest(".row");
      if (row) this.pick(Number(row.dataset.index));
    });
    element.addEventListener("keydown", (event) => this.press(event));
    this.show([]);
  }

  show(items) {
    this.observer.disconnect();
    Object.assign(this, { items, rows: new Map(), chunks: [], latest: undefined });
    for (let start = 0; start < items.length; start += CHUNK_ROWS) {
      const own = items.slice(start, start + CHUNK_ROWS);
      const chunk = make("div", "unfilled", own.map(this.plain).join("\n"));
      chunk.setAttribute("role", "presentation");
      chunk.style.setProperty("--count", own.length);
      chunk.dataset.start = start;
      this.observer.observe(chunk);
      this.chunks.push(chunk);
    }
    this.element.replaceChildren(...this.chunks);
    this.element.scrollTop = 0;
    this.setCursor(-1);
    this.fill(this.chunks[0]);
  }

  fill(chunk) {
    if (!chunk?.classList.contains("unfilled")) return;
    this.observer.unobserve(chunk);
    const start = Number(chunk.dataset.start);
    const rows = this.items.slice(start, start + CHUNK_ROWS).map((item, offset) => {
      const row = this.render(item);
      row.id = `${this.element.id}-${start + offset}`;
      row.dataset.index = start + offset;
      row.setAttribute("role", "option");
      this.paint(row, item);
      this.rows.set(start + offset, row);
      return row;
    });
    chunk.className = "";
    chunk.replaceChildren(...rows);
  }

  repaint() {
    for (const [index, row] of this.rows) this.paint(row, this.items[index]);
  }

  /** Scrolls this list, and not the page, so that a row is in view. The keys go on from there. */
  reveal(index, { always = false } = {}) {
    if (!(index in this.items)) return;
    const chunk = Math.floor(index / CHUNK_ROWS);
    for (const near of [chunk - 1, chunk, chunk + 1]) this.fill(this.chunks[near]);
    const { offsetTop, offsetHeight } = this.rows.get(index);
    const { scrollTop, clientHeight } = this.element;
    const isInView = offsetTop >= scrollTop && offsetTop + offsetHeight <= scrollTop + clientHeight;
    if (always || !isInView) this.element.scrollTop = offsetTop - clientHeight / 3;
    this.latest = index;
  }

  /** Gives a function that brings back the cursor and the rows in view, once the items are the same. */
  remember() {
    const { cursor, latest } = this;
    const { scrollTop } = this.element;
    // Rows grow as their chunks are filled, so a distance from the top would not find the same ones.
    const [index, row] = best(this.rows, ([, it]) => -Math.abs(it.offsetTop - scrollTop)) ?? [];
    const offset = row && scrollTop - row.offsetTop;
    return () => {
      this.setCursor(cursor);
      this.reveal(index);
      if (row) this.element.scrollTop = this.rows.get(index).offsetTop + offset;
      this.latest = latest;
    };
  }

  setCursor(index) {
    this.element.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    this.element.removeAttribute("aria-activedescendant");
    this.cursor = index;
    this.reveal(index);
    const row = this.rows.get(index);
    row?.setAttribute("aria-selected", "true");
    if (row) this.element.setAttribute("aria-activedescendant", row.id);
  }

  pick(index) {
    this.onPick(this.items[index]);
    this.setCursor(index);
  }

  press(event) {
    const steps = {
      Enter: 0,
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE_ROWS,
      PageUp: -PAGE_ROWS,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey || this.items.length === 0) return;
    event.preventDefault();
    // With nothing picked yet, an arrow starts at the row that was last brought into view.
    const start = (this.latest ?? 0) + (Math.abs(step) === 1 ? 0 : step);
    const to = this.cursor < 0 ? start : this.cursor + step;
    this.pick(Math.max(0, Math.min(this.items.length - 1, to)));
  }
}

