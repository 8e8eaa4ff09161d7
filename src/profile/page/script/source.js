// The program's lines, with their shares and their findings. The files follow each other, and a
// line's *row* is its place among them all.

const CLASSES = {
  k: "is-keyword",
  o: "is-operator",
  b: "is-built-in",
  p: "is-pronoun",
  n: "is-number",
  t: "is-text",
  c: "is-comment",
};

const sourceLines = profile.files
  .flatMap((file) => file.lines.map((pieces, index) => ({ file, pieces, number: index + 1 })))
  .map((line, row) => Object.assign(line, { row, share: 0, findings: [] }));
for (const [row, share] of profile.lines) sourceLines[row].share = share;
for (const finding of profile.findings) sourceLines[finding.row].findings.push(finding);

const hottestLine = best(sourceLines, (line) => line.share);
const hasSeveralFiles = profile.files.length > 1;
const baseName = (file) => file.name.slice(file.name.lastIndexOf("/") + 1);

/** `line 7`, or with the file's name if there are several. */
function placeOf(row) {
  const { file, number } = sourceLines[row];
  return hasSeveralFiles ? `${baseName(file)}:${number}` : `line ${number}`;
}

const plainLine = (line) => line.pieces.map((piece) => piece.slice(1)).join("");

function colouredPieces(line) {
  return line.pieces.map((piece) => {
    const className = CLASSES[piece[0]];
    return className ? make("span", className, piece.slice(1)) : piece.slice(1);
  });
}

function renderLine(line) {
  return make(
    "div",
    "row",
    hasSeveralFiles && line.number === 1 && make("div", "file", line.file.name),
    shareCell("span", line.share, hottestLine.share),
    make("span", "gutter", String(line.number)),
    make("span", "code", ...colouredPieces(line)),
    ...line.findings.map(findingBesideLine),
  );
}

/** The costly findings, in groups that have one reason and one remedy, in the order of their rank. */
const findingGroups = new Map();
for (const finding of profile.findings.filter((it) => it.isCostly)) {
  const key = `${finding.reason}\n${finding.advice}`;
  findingGroups.set(key, [...(findingGroups.get(key) ?? []), finding]);
}

function findingBesideLine(finding) {
  const isFirst = [...findingGroups.values()].some((group) => group[0] === finding);
  return make(
    "div",
    finding.advice ? "finding" : "finding minor",
    make("div", "message", ...prose(capitalised(finding.message))),
    make("div", "more", findingDetail("Why", finding.reason)),
    make("div", isFirst || !finding.isCostly ? "" : "more", findingDetail("Try", finding.advice)),
  );
}

function findingDetail(label, text) {
  if (!text) return null;
  return make("div", "detail", make("span", "", label), make("span", "", ...prose(capitalised(text))));
}

