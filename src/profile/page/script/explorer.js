// Links the three panes. A pick in any of them marks what goes with it in the other two.

class Explorer {
  constructor(navigation) {
    this.listing = undefined;
    /** The listing that the reader last asked for by name. It is shown for all that it has. */
    this.pinned = undefined;
    this.spot = undefined;
    this.markedRows = [];
    this.isMarked = () => false;

    this.source = new RowList(byId("source"), {
      render: renderLine,
      plain: plainLine,
      paint: (element, line) => this.paintLine(element, line),
      onPick: (line) => this.pickLine(line.row),
    });
    const instructions = {
      render: (instruction) => renderInstruction(instruction, this.listing),
      plain: (instruction) => instruction.text,
      paint: (element, instruction) => this.paintInstruction(element, instruction),
      onPick: (instruction) => this.pickInstruction(instruction),
    };
    this.ir = new RowList(byId("ir"), instructions);
    this.asm = new RowList(byId("asm"), instructions);

    const digits = String(sourceLines.length).length;
    byId("source").style.setProperty("--gutter", `${digits + 1.5}ch`);
    byId("code").classList.toggle("interpreted-only", profile.listings.length === 0);
    byId("code").classList.toggle("unmeasured", !profile.isMeasured);
    byId("controls").hidden = profile.spots.length === 0 || profile.listings.length === 0;
    byId("spot").addEventListener("change", (event) => this.pickSpot(Number(event.target.value)));
    byId("listing").addEventListener("change", (event) => this.pickListing(profile.listings[event.target.value]));
    byId("exits").addEventListener("change", () => this.toggleExits());
    navigation.parts.push(this);
    navigation.destinations.set("line", (number) => this.goToLine(number - 1));
    navigation.destinations.set("spot", (spot) => this.goToSpot(spot));

    this.source.show(sourceLines);
    if (profile.spots.length > 0) this.showSpot(0);
    else this.source.reveal(hottestLine.row);
    byId("status").textContent =
      profile.listings.length === 0
        ? "Nothing was compiled in this run, so there is no machine code to show."
        : "Pick a line or an instruction, by a click or with the arrow keys, to mark what goes with it. " +
          "Shares are of the whole run, and a line's own leaves out what it calls.";
  }

  /** Takes the reader to a line, or to a function or loop, from elsewhere on the page. */
  goToLine(row) {
    if (!(row in sourceLines)) return;
    // Of several on one line, the hottest is what a link is about.
    this.spot = spotOf(row) ?? this.spot;
    this.source.pick(row);
    this.arrive();
  }

  goToSpot(spot) {
    if (!(spot in profile.spots)) return;
    this.pickSpot(spot);
    this.arrive();
  }

  arrive() {
    byId("code").scrollIntoView();
    byId("source").focus({ preventScroll: true });
  }

  remember() {
    const { spot, listing, pinned, markedRows, isMarked } = this;
    const [status, showsExits] = [byId("status").textContent, byId("exits").checked];
    const panes = [this.source, this.ir, this.asm].map((pane) => pane.remember());
    return () => {
      Object.assign(this, { spot, listing, pinned });
      byId("exits").checked = showsExits;
      offerChoices(spot, listing);
      this.showInstructions();
      this.mark(markedRows, isMarked);
      for (const restore of panes) restore();
      byId("status").textContent = status;
    };
  }

  /** Shows a function or loop, with its first line marked. */
  pickSpot(spot) {
    const { row } = profile.spots[spot];
    this.showSpot(spot);
    this.mark([row], () => false);
    this.source.setCursor(row);
  }

  pickListing(listing) {
    this.pinned = listing;
    if (this.spot !== undefined) return this.showSpot(this.spot, listing);
    this.choose(undefined, listing);
    this.source.repaint();
  }

  showSpot(spot, listing = this.pinned?.bySpot.has(spot) ? this.pinned : listingsOf(spot)[0]) {
    const { row, title } = profile.spots[spot];
    this.choose(spot, listing);
    this.mark([], () => false);
    this.source.reveal(row, { always: true });
    this.revealSubject();
    // In a long function or loop, its hottest line matters more than its first.
    const hottest = best(this.ir.items.filter((it) => it.site.spots[0] === spot), heatOf);
    if (hottest && heatOf(hottest) > 0) this.source.reveal(hottest.site.rows[0]);
    const subject = `${opening(title)}, ${placeOf(row)}`;
    byId("status").textContent = listing
      ? `${subject}, in ${plural(listing.bytes, "byte")} of machine code. What is not part of it is grey.`
      : `${subject}, ${this.whyNoListing(spot)}`;
  }

  whyNoListing(spot) {
    const isInterpreted = profile.spots[spot].tier === "interpreted";
    return isInterpreted ? "was only interpreted." : "is left out of this page, which lists the hottest code.";
  }

  choose(spot, listing) {
    this.spot = spot;
    offerChoices(spot, listing);
    if (listing === this.listing) return;
    this.listing = listing;
    this.showInstructions();
  }

  showInstructions() {
    const showsExits = byId("exits").checked;
    this.ir.show(this.listing?.ir ?? []);
    this.asm.show((this.listing?.asm ?? []).filter((it) => showsExits || !it.isExit));
  }

  /** Side exits lie far from their guards, at the end of the code, so this goes to one. */
  toggleExits() {
    this.showInstructions();
    this.revealSubject();
    byId("status").textContent = "Side exits are hidden.";
    if (!byId("exits").checked) return;
    const starts = this.asm.items.filter((it) => it.isExitStart);
    const listed = new Set(starts.map((it) => it.exit));
    const guards = this.ir.items.filter((it) => it.exit && (listed.has(it.exit) || listed.size === 0));
    const guard = best(this.mostRelevant(guards), heatOf);
    byId("status").textContent = guard
      ? "Side exits follow the rest of the machine code. In the IR, each guard lists the values that it hands over."
      : "This code has no side exits.";
    if (!guard) return;
    this.ir.reveal(guard.ir, { always: true });
    const start = this.asm.items.indexOf(starts.find((it) => it.exit === guard.exit));
    this.asm.reveal(start, { always: true });
    // In a narrow window the panes are one below another.
    (start < 0 ? this.ir : this.asm).element.scrollIntoView({ block: "nearest" });
  }

  /** Those of some instructions that are marked, or else those in what is on show, or else all. */
  mostRelevant(instructions) {
    const tests = [this.isMarked, (it) => it.site.spots.includes(this.spot)];
    return tests.map((test) => instructions.filter(test)).find((some) => some.length > 0) ?? instructions;
  }

  revealSubject() {
    for (const pane of [this.ir, this.asm]) {
      pane.reveal(pane.items.indexOf(best(this.mostRelevant(pane.items), heatOf)));
    }
  }

  pickLine(row) {
    const isFromLine = (instruction) => instruction.site.rows.includes(row) && !instruction.isOverhead;
    const spot = spotOf(row, this.spot);
    const listing = this.listingFor(row, spot);
    if (spot !== undefined || listing) this.choose(spot, listing);
    this.mark([row], isFromLine);
    const [ir, asm] = [this.ir, this.asm].map((pane) => pane.items.filter(isFromLine).length);
    // A line that became nothing is no reason to scroll, unless the listing is a new one.
    if (ir > 0 || this.ir.latest === undefined) this.revealSubject();
    const where = profile.listings.some((it) => it !== listing && it.byRow.has(row)) ? "in this version" : "on this page";
    const outcome =
      ir > 0 ? `became ${plural(ir, "instruction")} of IR and ${grouped(asm)} of machine code` : `has no machine code ${where}`;
    byId("status").textContent = `${opening(placeOf(row))} ${outcome}.`;
  }

  /** The reader's choice if it will do. Otherwise the one on show, unless the line took its time in another. */
  listingFor(row, spot) {
    const willDo = (listing) => listing?.byRow.has(row) || listing?.bySpot.has(spot);
    if (willDo(this.pinned)) return this.pinned;
    if (this.listing?.byRow.get(row) > 0) return this.listing;
    const candidates = [this.listing, ...listingsOf(spot), ...profile.listings].filter(willDo);
    return best(candidates, (it) => it.byRow.get(row) ?? -1);
  }

  pickInstruction(picked) {
    const { site, ir, heat } = picked;
    const isRelated = (it) => it === picked || (ir !== undefined && it.ir === ir && it.isOverhead === picked.isOverhead);
    const rows = picked.isOverhead ? [] : site.rows;
    this.mark(rows, isRelated);
    this.source.reveal(rows[0]);
    for (const pane of [this.ir, this.asm]) {
      if (!pane.items.includes(picked)) this.revealHottest(pane, isRelated);
    }
    const origin = picked.isOverhead
      ? "The profiler adds this, to count rounds and calls or to follow a helper. A plain run leaves it out"
      : site.rows.length > 0 && `From ${site.rows.map(placeOf).join(", inlined at ")}`;
    const time = heat !== NO_HEAT && profile.isMeasured && describeHeat(heat);
    byId("status").textContent = [origin, time].filter(Boolean).join(" · ");
  }

  mark(rows, isMarked) {
    Object.assign(this, { markedRows: rows, isMarked });
    for (const pane of [this.source, this.ir, this.asm]) {
      pane.setCursor(-1);
      pane.repaint();
    }
  }

  revealHottest(pane, isWanted) {
    pane.reveal(pane.items.indexOf(best(pane.items.filter(isWanted), heatOf)));
  }

  paintLine(element, { row }) {
    element.classList.toggle("marked", this.markedRows.includes(row));
    element.classList.toggle("banded", this.listing?.byRow.has(row) ?? false);
    element.style.setProperty("--hue", hueOf(row));
  }

  paintInstruction(element, instruction) {
    const { site } = instruction;
    const isOutside = this.spot !== undefined && site !== NO_SITE && !site.spots.includes(this.spot);
    element.classList.toggle("marked", this.isMarked(instruction));
    element.classList.toggle("outside", isOutside);
  }
}

