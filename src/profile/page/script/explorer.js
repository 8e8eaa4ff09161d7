// Links the three panes. A pick in any of them marks what goes with it in the other two.

/** Functions and loops with a smaller share are offered only once they have been asked for. */
const LEAST_OFFERED_SHARE = 0.005;
const MOST_OFFERED = 40;

class Explorer {
  constructor() {
    this.listing = undefined;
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
    byId("controls").hidden = profile.spots.length === 0 || profile.listings.length === 0;
    byId("spot").addEventListener("change", (event) => this.showSpot(Number(event.target.value)));
    byId("listing").addEventListener("change", (event) => {
      this.showSpot(this.spot, profile.listings[event.target.value]);
    });
    byId("exits").addEventListener("change", () => this.showInstructions());

    this.source.show(sourceLines);
    if (profile.spots.length > 0) this.showSpot(0);
    else this.source.reveal(hottestLine.row);
    byId("status").textContent =
      profile.listings.length === 0
        ? "Nothing was compiled in this run, so there is no machine code to show."
        : "Pick a line or an instruction, by a click or with the arrow keys, to mark what goes with it. " +
          "Percentages are of the whole run.";
  }

  /** Takes the reader to a line, or to a function or loop, from elsewhere on the page. */
  goToLine(row) {
    this.source.pick(row);
    this.arrive();
  }

  goToSpot(spot) {
    this.showSpot(spot);
    this.arrive();
  }

  arrive() {
    byId("code").scrollIntoView();
    byId("source").focus({ preventScroll: true });
  }

  showSpot(spot, listing = this.listingsOf(spot)[0]) {
    const { row, title } = profile.spots[spot];
    this.choose(spot, listing);
    this.mark([], () => false);
    this.source.reveal(row, { always: true });
    const isInSpot = (instruction) => instruction.site.spots.includes(spot);
    for (const pane of [this.ir, this.asm]) this.revealHottest(pane, isInSpot);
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

  /** The listings that a function or loop is in, the one where it took longest first. */
  listingsOf(spot) {
    const own = profile.listings.filter((listing) => listing.bySpot.has(spot));
    return own.sort((a, b) => b.bySpot.get(spot) - a.bySpot.get(spot));
  }

  choose(spot, listing) {
    this.spot = spot;
    this.offerChoices(listing);
    if (listing === this.listing) return;
    this.listing = listing;
    this.showInstructions();
  }

  showInstructions() {
    const showsExits = byId("exits").checked;
    this.ir.show(this.listing?.ir ?? []);
    this.asm.show((this.listing?.asm ?? []).filter((it) => showsExits || !it.isExit));
    for (const pane of [this.ir, this.asm]) this.revealHottest(pane, this.isMarked);
  }

  offerChoices(chosen) {
    const option = (label, share, value, isChosen) =>
      new Option(profile.isMeasured ? `${label} (${percent(share)})` : label, value, false, isChosen);
    const spots = profile.spots.flatMap((spot, index) => {
      const isHot = index < MOST_OFFERED && (spot.share >= LEAST_OFFERED_SHARE || !profile.isMeasured);
      if (!isHot && index !== this.spot) return [];
      return option(`${spot.title}, ${placeOf(spot.row)}`, spot.own_share, index, index === this.spot);
    });
    byId("spot").replaceChildren(...spots);
    const listings = new Set([...this.listingsOf(this.spot), ...(chosen ? [chosen] : [])]);
    const versions = [...listings].map((it) => {
      const share = it.bySpot.get(this.spot) ?? it.share;
      return option(listingTitle(it), share, profile.listings.indexOf(it), it === chosen);
    });
    byId("listing").replaceChildren(...(versions.length > 0 ? versions : [new Option("no machine code")]));
    byId("listing").disabled = versions.length === 0;
  }

  pickLine(row) {
    const isFromLine = (instruction) => instruction.site.rows.includes(row);
    // Stay in the listing that is on show, unless the line took its time in another.
    const candidates = [this.listing, ...profile.listings].filter((it) => it?.byRow.has(row));
    const listing = this.listing?.byRow.get(row) > 0 ? this.listing : best(candidates, (it) => it.byRow.get(row));
    if (listing && listing !== this.listing) {
      this.choose(best(listing.ir.filter(isFromLine), heatOf).site.spots[0] ?? this.spot, listing);
    }
    this.mark([row], isFromLine);
    for (const pane of [this.ir, this.asm]) this.revealHottest(pane, isFromLine);
    const [ir, asm] = [this.ir, this.asm].map((pane) => pane.items.filter(isFromLine).length);
    const outcome = listing
      ? `became ${plural(ir, "instruction")} of IR and ${grouped(asm)} of machine code`
      : "has no machine code on this page";
    byId("status").textContent = `${opening(placeOf(row))} ${outcome}.`;
  }

  pickInstruction(picked) {
    const { site, ir, heat } = picked;
    const isRelated = (instruction) => instruction === picked || (ir !== undefined && instruction.ir === ir);
    this.mark(site.rows, isRelated);
    this.source.reveal(site.rows[0]);
    for (const pane of [this.ir, this.asm]) {
      if (!pane.items.includes(picked)) this.revealHottest(pane, isRelated);
    }
    const origin = site.rows.length > 0 && `From ${site.rows.map(placeOf).join(", inlined at ")}`;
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

