// Which function or loop a line is in, which listings have it, and the two menus that offer those.

/** Functions and loops with a smaller share are offered only once they have been asked for. */
const LEAST_OFFERED_SHARE = 0.005;
const MOST_OFFERED = 40;

/** The function or loop that a line is directly in. Of several, `preferred` wins, and then the hottest. */
function spotOf(row, preferred) {
  const { spots } = profile;
  const indices = [...spots.keys()];
  const own = indices.filter((index) => spots[index].row === row || spots[index].rows.includes(row));
  if (own.length > 0) return own.includes(preferred) ? preferred : own[0];
  // A line with no code, such as a comment, goes with the shortest one around it.
  const lastRow = (index) => spots[index].rows.at(-1);
  const around = indices.filter((index) => spots[index].row < row && row < lastRow(index));
  return best(around, (index) => spots[index].row - lastRow(index));
}

/** The listings that a function or loop is in, the one where it took longest first. */
function listingsOf(spot) {
  const own = profile.listings.filter((listing) => listing.bySpot.has(spot));
  return own.sort((a, b) => ownShareIn(b, spot) - ownShareIn(a, spot) || b.bySpot.get(spot) - a.bySpot.get(spot));
}

const ownShareIn = (listing, spot) => listing.ownBySpot.get(spot) ?? 0;

function offerChoices(chosenSpot, chosenListing) {
  const option = (label, shares, value, isChosen) =>
    new Option(profile.isMeasured ? `${label} (${shares})` : label, value, false, isChosen);
  const spots = profile.spots.flatMap((spot, index) => {
    const isHot = index < MOST_OFFERED && (spot.share >= LEAST_OFFERED_SHARE || !profile.isMeasured);
    if (!isHot && index !== chosenSpot) return [];
    const shares = `own ${percent(spot.own_share)}, total ${percent(spot.share)}`;
    return option(`${spot.title}, ${placeOf(spot.row)}`, shares, index, index === chosenSpot);
  });
  if (chosenSpot === undefined) {
    spots.unshift(Object.assign(new Option("what is in no function or loop"), { disabled: true, selected: true }));
  }
  byId("spot").replaceChildren(...spots);
  const listings = new Set([...listingsOf(chosenSpot), ...(chosenListing ? [chosenListing] : [])]);
  const versions = [...listings].map((it) => {
    const shares = `own ${percent(ownShareIn(it, chosenSpot))}`;
    return option(listingTitle(it), shares, profile.listings.indexOf(it), it === chosenListing);
  });
  byId("listing").replaceChildren(...(versions.length > 0 ? versions : [new Option("no machine code")]));
  byId("listing").disabled = versions.length === 0;
}
