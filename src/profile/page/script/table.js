// The table of functions and loops, which sorts by any column.

const FIRST_SPOTS = 20;

class SpotTable {
  constructor() {
    const isEmpty = profile.spots.length === 0;
    byId("hottest").hidden = document.querySelector('a[href="#hottest"]').hidden = isEmpty;
    this.spots = profile.spots.map((spot, index) => ({ ...spot, index }));
    this.limit = FIRST_SPOTS;

    const text = (title, value) => ({ title, value, cell: (spot) => make("td", "", value(spot)) });
    const share = (title, value) => ({ title, value, isNumber: true, cell: (it) => shareCell("td", value(it), 1) });
    const name = (spot) => make("td", "", link("", spotAddress(spot.index), spot.title));
    const shares = [share("Own", (spot) => spot.own_share), share("Total", (spot) => spot.share)];
    const count = {
      title: "Ran",
      value: (spot) => spot.count,
      isNumber: true,
      cell: (spot) => make("td", "number", plural(spot.count, spot.unit)),
    };
    this.columns = [
      { title: "Name", value: (spot) => spot.title, cell: name },
      ...(profile.isMeasured ? shares : []),
      { ...text("Place", (spot) => placeOf(spot.row)), value: (spot) => spot.row },
      count,
      text("Tier", (spot) => spot.tier),
      text("Types met", (spot) => spot.types.join(", ")),
    ];
    for (const column of this.columns) {
      column.head = make("th", column.isNumber ? "number" : "", button("", column.title, () => this.sortBy(column)));
      byId("spots").tHead.rows[0].append(column.head);
    }

    const more = byId("all-spots");
    Object.assign(more, { hidden: this.spots.length <= this.limit, textContent: `Show all ${grouped(this.spots.length)}` });
    more.addEventListener("click", () => {
      this.limit = Infinity;
      this.show();
      // The button goes, so the focus moves on to the first of the new rows.
      more.hidden = true;
      byId("spots").tBodies[0].rows[FIRST_SPOTS].querySelector("a").focus();
    });
    if (profile.isMeasured) {
      byId("spots-hint").textContent = "Own time leaves out inner loops and calls. Total time includes them.";
    }
    this.sortBy(profile.isMeasured ? shares[0] : count);
  }

  /** Numbers start with the largest, and a second click turns the order round. */
  sortBy(column) {
    this.isDescending = column === this.sorted ? !this.isDescending : column.isNumber === true;
    this.sorted?.head.removeAttribute("aria-sort");
    this.sorted = column;
    column.head.setAttribute("aria-sort", this.isDescending ? "descending" : "ascending");
    const words = new Intl.Collator("en", { numeric: true });
    const order = (a, b) => (typeof a === "string" ? words.compare(a, b) : a - b);
    this.spots.sort((a, b) => order(column.value(a), column.value(b)) * (this.isDescending ? -1 : 1));
    this.show();
  }

  show() {
    const body = make("tbody");
    for (const spot of this.spots.slice(0, this.limit)) {
      body.append(make("tr", "", ...this.columns.map((column) => column.cell(spot))));
    }
    byId("spots").tBodies[0].replaceWith(body);
  }
}

