// The flame graph. Each box is a function, a loop or a line, as wide as its time, with what it ran
// beneath it. Zooming in on a box gives it the whole width.

/** A box that would have less of the width than this is drawn only once it is zoomed in on. */
const LEAST_BOX_WIDTH = 0.002;

function placeBox(element, depth, left, width) {
  Object.assign(element.style, { left: `${left * 100}%`, width: `${width * 100}%` });
  element.style.setProperty("--depth", depth);
  return element;
}

class FlameGraph {
  constructor(navigation) {
    byId("flame-graph").hidden = !profile.isMeasured;
    document.querySelector('a[href="#flame-graph"]').hidden = !profile.isMeasured;
    if (!profile.isMeasured) return;

    this.navigation = navigation;
    this.root = { label: "the whole run", sort: "all", row: null, time: 0, depth: 0, children: [] };
    for (const box of profile.flame) {
      const parent = profile.flame[box.parent] ?? this.root;
      Object.assign(box, { parent, depth: parent.depth + 1, children: [] });
      parent.children.push(box);
      if (parent === this.root) parent.time += box.time;
    }
    this.boxes = [this.root, ...profile.flame];
    navigation.parts.push(this);
    navigation.destinations.set("box", (number) => this.zoom(this.boxes[number] ?? this.root, { takesFocus: true }));
    byId("flame").addEventListener("keydown", (event) => this.press(event));
    byId("flame-reset").addEventListener("click", () => this.goTo(this.root));
    byId("flame-source").addEventListener("click", () => navigation.go(lineAddress(this.zoomed.row)));
    this.zoom(this.root, { takesFocus: false });
    byId("flame-detail").textContent =
      "Each box is as wide as its time, and what it ran is beneath it. " +
      "A click or Enter zooms in, Escape zooms out, and the arrow keys move.";
  }

  goTo(box) {
    if (box !== this.zoomed) this.navigation.go(boxAddress(this.boxes.indexOf(box)));
  }

  remember() {
    const { zoomed } = this;
    const takesFocus = byId("flame").contains(document.activeElement);
    return () => zoomed === this.zoomed || this.zoom(zoomed, { takesFocus });
  }

  zoom(box, { takesFocus }) {
    this.zoomed = box;
    /** The boxes on show, each level from left to right, with their elements. */
    this.shown = new Map();
    this.crowds = [];
    for (let above = box.parent; above; above = above.parent) this.draw(above, 0, 1).classList.add("ancestor");
    this.drawTree(box, 0);
    const graph = byId("flame");
    const elements = [...this.shown.values(), ...this.crowds];
    const depthOf = (element) => Number(element.style.getPropertyValue("--depth"));
    graph.style.setProperty("--depth", depthOf(best(elements, depthOf)) + 1);
    graph.replaceChildren(...elements);
    this.shown.get(box).tabIndex = 0;
    if (takesFocus) this.shown.get(box).focus();
    byId("flame-reset").disabled = box === this.root;
    byId("flame-source").disabled = box.row === null;
  }

  drawTree(box, left) {
    const widthOf = ({ time }) => time / this.zoomed.time;
    this.draw(box, left, widthOf(box));
    const narrow = { count: 0, time: 0 };
    for (const child of box.children) {
      if (widthOf(child) >= LEAST_BOX_WIDTH) {
        this.drawTree(child, left);
        left += widthOf(child);
      } else {
        narrow.count += 1;
        narrow.time += child.time;
      }
    }
    // A gap would say that the box spent that time itself.
    if (widthOf(narrow) >= LEAST_BOX_WIDTH) {
      const crowd = make("div", "crowd", `${grouped(narrow.count)} more, too narrow to draw`);
      this.crowds.push(placeBox(crowd, box.depth + 1, left, widthOf(narrow)));
    }
  }

  draw(box, left, width) {
    const element = button(box.sort, box.label, () => this.goTo(box));
    const detail = `${box.label} – total ${percent(box.time / this.root.time)}, ${duration(box.time / 1e6)}`;
    Object.assign(element, { tabIndex: -1, title: detail });
    placeBox(element, box.depth, left, width);
    element.addEventListener("mouseenter", () => (byId("flame-detail").textContent = detail));
    element.addEventListener("focus", () => {
      this.focused = box;
      byId("flame-detail").textContent = detail;
    });
    this.shown.set(box, element);
    return element;
  }

  press(event) {
    if (event.key === "Escape") return this.goTo(this.root);
    const box = this.focused;
    const level = [...this.shown.keys()].filter((it) => it.depth === box.depth);
    const moves = {
      ArrowUp: box.parent,
      ArrowDown: best(box.children.filter((it) => this.shown.has(it)), (it) => it.time),
      ArrowLeft: level[level.indexOf(box) - 1],
      ArrowRight: level[level.indexOf(box) + 1],
    };
    if (!(event.key in moves) || event.altKey) return;
    event.preventDefault();
    if (moves[event.key]) moveFocus(byId("flame"), this.shown.get(moves[event.key]));
  }
}

