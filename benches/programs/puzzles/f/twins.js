// JavaScript twins: node twins.js NAME < size
"use strict";
let seed = 1;
function random(limit) { seed = seed * 48271 % 2147483647; return seed % limit; }
const mix = (check, value) => (check * 31 + value) % 1000000007;

// beggar
function shuffle(deck) {
  for (let i = deck.length; i > 1; i--) {
    const j = random(i);
    [deck[i - 1], deck[j]] = [deck[j], deck[i - 1]];
  }
}
function play(hands) {
  const pile = [];
  let player = 0, owed = 0, turns = 0, tricks = 0;
  while (hands[player].length > 0 && turns < 5000) {
    const card = hands[player].shift();
    pile.push(card);
    turns++;
    if (card > 0) { owed = card; player = 1 - player; }
    else if (owed === 0) player = 1 - player;
    else if (--owed === 0) {
      player = 1 - player;
      tricks++;
      for (const won of pile) hands[player].push(won);
      pile.length = 0;
    }
  }
  return {turns, tricks, loser: player + 1};
}
function beggar(deals) {
  seed = 2024;
  const deck = Array.from({length: 52}, (_, i) => i % 13 < 5 ? i % 13 : 0);
  let check = 0;
  for (let d = 0; d < deals; d++) {
    shuffle(deck);
    const hands = [[], []];
    deck.forEach((card, i) => hands[i % 2].push(card));
    const {turns, tricks, loser} = play(hands);
    check = mix(check, turns * 7 + tricks * 3 + loser);
  }
  return check;
}

// beacons
const randomPoint = () => [random(30000), random(30000)];
function distance(a, b) { const dx = a[0] - b[0], dy = a[1] - b[1]; return dx * dx + dy * dy; }
function insert(node, point, id, axis) {
  if (!node) return {point, id, low: null, high: null};
  if (point[axis] < node.point[axis]) node.low = insert(node.low, point, id, 1 - axis);
  else node.high = insert(node.high, point, id, 1 - axis);
  return node;
}
function nearest(node, point, axis, best) {
  if (!node) return;
  const d = distance(node.point, point);
  if (d < best.distance) { best.distance = d; best.id = node.id; }
  const gap = point[axis] - node.point[axis];
  nearest(gap < 0 ? node.low : node.high, point, 1 - axis, best);
  if (gap * gap < best.distance) nearest(gap < 0 ? node.high : node.low, point, 1 - axis, best);
}
const inside = (p, low, high) => p[0] >= low[0] && p[1] >= low[1] && p[0] <= high[0] && p[1] <= high[1];
function countIn(node, low, high, axis) {
  if (!node) return 0;
  let count = inside(node.point, low, high) ? 1 : 0;
  const line = node.point[axis];
  if (low[axis] < line) count += countIn(node.low, low, high, 1 - axis);
  if (high[axis] >= line) count += countIn(node.high, low, high, 1 - axis);
  return count;
}
const moved = (p, by) => [p[0] + by, p[1] + by];
function beacons(n) {
  seed = 77;
  let tree = null, check = 0;
  for (let id = 1; id <= n; id++) tree = insert(tree, randomPoint(), id, 0);
  for (let i = 0; i < n; i++) {
    const walker = randomPoint(), best = {distance: 2000000000, id: 0};
    nearest(tree, walker, 0, best);
    check = mix(check, best.distance + best.id + countIn(tree, moved(walker, -150), moved(walker, 150), 0));
  }
  return check;
}

// readings
const ART = 0, NOUN = 1, ADJ = 2, VERB = 3, PREP = 4, CONJ = 5, NP = 6, VP = 7, PP = 8, JOINED = 9, SENTENCE = 10;
const RULES = [[SENTENCE, NP, VP], [NP, ART, NOUN], [NOUN, ADJ, NOUN], [NP, NP, PP], [NP, NP, JOINED],
  [VP, VERB, NP], [VP, VP, PP], [PP, PREP, NP], [JOINED, CONJ, NP]].map(([whole, left, right]) => ({whole, left, right}));
function nounPhrase(words) {
  words.push(ART);
  while (random(3) === 0) words.push(ADJ);
  words.push(NOUN);
}
function sentence() {
  const words = [];
  nounPhrase(words); words.push(VERB); nounPhrase(words);
  for (let more = 2 + random(12); more > 0; more--) {
    words.push(random(4) === 0 ? CONJ : PREP);
    nounPhrase(words);
  }
  return words;
}
const newCell = () => new Array(11).fill(0);
function combine(cell, left, right) {
  for (const rule of RULES) {
    const ways = left[rule.left];
    if (ways) cell[rule.whole] = (cell[rule.whole] + ways * right[rule.right]) % 1000003;
  }
}
function countReadings(words) {
  const n = words.length;
  const chart = words.map(word => { const cell = newCell(); cell[word] = 1; return [cell]; });
  for (let width = 2; width <= n; width++)
    for (let start = 0; start + width <= n; start++) {
      const cell = newCell();
      for (let cut = 1; cut < width; cut++) combine(cell, chart[start][cut - 1], chart[start + cut][width - cut - 1]);
      chart[start].push(cell);
    }
  return chart[0][n - 1][SENTENCE];
}
function readings(n) {
  seed = 311;
  let check = 0;
  for (let i = 0; i < n; i++) check = mix(check, countReadings(sentence()));
  return check;
}

// baubles
const vec = (x, y, z) => ({x, y, z});
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
const minus = (a, b) => vec(a.x - b.x, a.y - b.y, a.z - b.z);
const along = (a, b, t) => vec(a.x + b.x * t, a.y + b.y * t, a.z + b.z * t);
function unit(v) { const size = Math.sqrt(dot(v, v)); return vec(v.x / size, v.y / size, v.z / size); }
function baubles(size) {
  seed = 5150;
  const scene = [], sun = unit(vec(-0.5, 1, -0.6)), up = vec(0, 1, 0), eye = vec(0, 1.7, -1);
  for (let i = 0; i < 9; i++) {
    const centre = vec(random(80) / 10 - 4, random(25) / 10 + 0.8, random(50) / 10 + 5);
    scene.unshift({centre, radius: random(6) / 10 + 0.4, shine: random(7) / 10});
  }
  function reach(ball, from, way) {
    const offset = minus(ball.centre, from), middle = dot(offset, way);
    const square = middle * middle - dot(offset, offset) + ball.radius * ball.radius;
    if (square < 0) return Infinity;
    const t = middle - Math.sqrt(square);
    return t > 0.0001 ? t : Infinity;
  }
  function sunlight(point, normal) {
    const facing = dot(normal, sun);
    if (facing <= 0) return 0.15;
    for (const ball of scene) if (reach(ball, point, sun) < Infinity) return 0.15;
    return 0.15 + 0.85 * facing;
  }
  function trace(from, way, depth) {
    let closest = Infinity, hit = null;
    for (const ball of scene) {
      const t = reach(ball, from, way);
      if (t < closest) { closest = t; hit = ball; }
    }
    if (hit) {
      const point = along(from, way, closest), normal = unit(minus(point, hit.centre)), light = sunlight(point, normal);
      if (depth === 0) return light;
      const bounce = along(way, normal, -2 * dot(way, normal));
      return light * (1 - hit.shine) + hit.shine * trace(point, bounce, depth - 1);
    }
    if (way.y < -0.001) {
      const point = along(from, way, -from.y / way.y), light = sunlight(point, up);
      return (Math.floor(point.x) + Math.floor(point.z)) % 2 === 0 ? light : light * 0.3;
    }
    return 0.6 + 0.3 * way.y;
  }
  let check = 0;
  for (let row = 0; row < size; row++)
    for (let column = 0; column < size; column++) {
      const way = unit(vec((column + 0.5) / size - 0.5, 0.5 - (row + 0.5) / size, 0.9));
      check = mix(check, Math.floor(255 * trace(eye, way, 3)));
    }
  return check;
}

// targets
const cons = (head, tail) => ({head, tail});
function onto(front, back) {
  for (; front; front = front.tail) back = cons(front.head, back);
  return back;
}
function eachPair(list, visit) {
  for (let skipped = null; list; list = list.tail) {
    let passed = skipped;
    for (let later = list.tail; later; later = later.tail) {
      visit(list.head, later.head, onto(passed, later.tail));
      passed = cons(later.head, passed);
    }
    skipped = cons(list.head, skipped);
  }
}
function solve(tiles, target) {
  let ways = 0, miss = target;
  function attempt(value, others) {
    const gap = Math.abs(value - target);
    if (gap === 0) { ways++; return; }
    if (gap < miss) miss = gap;
    if (others) eachPair(cons(value, others), tryPair);
  }
  function tryPair(a, b, others) {
    const high = Math.max(a, b), low = Math.min(a, b);
    attempt(high + low, others);
    if (high > low) attempt(high - low, others);
    if (low > 1) {
      attempt(high * low, others);
      if (high % low === 0) attempt(high / low, others);
    }
  }
  eachPair(tiles, tryPair);
  return ways * 1000 + miss;
}
function targets(rounds) {
  seed = 909;
  let check = 0;
  for (let r = 0; r < rounds; r++) {
    let tiles = cons(25 * (1 + random(4)), null);
    for (let i = 1; i < 5; i++) tiles = cons(1 + random(10), tiles);
    check = mix(check, solve(tiles, 101 + random(899)));
  }
  return check;
}

// leaflets
function word() {
  let text = "";
  for (let left = 1 + random(3); left > 0; left--) text += "tnslrdmp"[random(8)] + "eaoiu"[random(5)];
  return text;
}
function phrase(words) {
  let text = word();
  for (; words > 1; words--)
    switch (random(16)) {
      case 0: text += ` *${phrase(2)}*`; break;
      case 1: text += " `" + word() + "<" + word() + "`"; break;
      case 2: text += ` [${word()}|${word()}]`; break;
      case 3: text += " & " + word(); break;
      default: text += " " + word();
    }
  return text;
}
function leaflet() {
  let text = "";
  for (let lines = 20 + random(20); lines > 0; lines--) {
    const kind = random(10);
    if (kind === 0) text += "# " + phrase(3);
    else if (kind < 4) text += "- " + phrase(4);
    else if (kind < 8) text += phrase(9);
    text += "\n";
  }
  return text;
}
const escapeChar = c => c === "<" ? "&lt;" : c === "&" ? "&amp;" : c;
function inline(line) {
  let html = "", stressed = false, coded = false;
  for (let i = 0; i < line.length; i++) {
    const c = line[i];
    if (c === "`") { html += coded ? "</code>" : "<code>"; coded = !coded; }
    else if (coded) html += escapeChar(c);
    else if (c === "*") { html += stressed ? "</em>" : "<em>"; stressed = !stressed; }
    else if (c === "[") {
      const bar = line.indexOf("|", i), end = line.indexOf("]", bar);
      html += `<a href="${line.slice(bar + 1, end)}">${line.slice(i + 1, bar)}</a>`;
      i = end;
    } else html += escapeChar(c);
  }
  return html;
}
function render(text) {
  let html = "", open = "";
  function enter(tag) {
    if (tag === open) return;
    if (open) html += `</${open}>\n`;
    if (tag) html += `<${tag}>`;
    open = tag;
  }
  for (const line of text.split("\n")) {
    if (line === "") enter("");
    else if (line[0] === "#") { enter(""); html += `<h1>${inline(line.slice(2))}</h1>\n`; }
    else if (line[0] === "-") { enter("ul"); html += `<li>${inline(line.slice(2))}</li>\n`; }
    else { enter("p"); html += inline(line) + "\n"; }
  }
  enter("");
  return html;
}
function leaflets(count) {
  seed = 1861;
  const alphabet = " eaoiu<>/tnslrdmp\n&;chf=\"1";
  let check = 0;
  for (let n = 0; n < count; n++) {
    const page = render(leaflet());
    for (let i = 0; i < page.length; i++) check = mix(check, alphabet.indexOf(page[i]));
  }
  return check;
}

// tangents
const PRIME = 1000003;
const node = (kind, left, right, n) => ({kind, left, right, n});
const number = n => node("number", null, null, n % PRIME);
const X = node("x", null, null, 0);
const isNumber = f => f.kind === "number";
const equals = (f, n) => isNumber(f) && f.n === n;
function sum(a, b) {
  if (equals(a, 0)) return b;
  if (equals(b, 0)) return a;
  return isNumber(a) && isNumber(b) ? number(a.n + b.n) : node("sum", a, b, 0);
}
function product(a, b) {
  if (equals(a, 0) || equals(b, 1)) return a;
  if (equals(b, 0) || equals(a, 1)) return b;
  return isNumber(a) && isNumber(b) ? number(a.n * b.n) : node("product", a, b, 0);
}
const power = (base, n) => n === 1 ? base : node("power", base, null, n);
function invent(depth) {
  const choice = random(10);
  if (depth === 0 || choice === 9) return choice < 4 ? number(1 + random(9)) : X;
  if (choice < 4) return sum(invent(depth - 1), invent(depth - 1));
  if (choice < 7) return product(invent(depth - 1), invent(depth - 1));
  return power(invent(depth - 1), 2 + random(3));
}
function derive(f) {
  switch (f.kind) {
    case "number": return number(0);
    case "x": return number(1);
    case "sum": return sum(derive(f.left), derive(f.right));
    case "product": return sum(product(derive(f.left), f.right), product(f.left, derive(f.right)));
    default: return product(product(number(f.n), power(f.left, f.n - 1)), derive(f.left));
  }
}
function valueAt(f, x) {
  switch (f.kind) {
    case "number": return f.n;
    case "x": return x;
    case "sum": return (valueAt(f.left, x) + valueAt(f.right, x)) % PRIME;
    case "product": return valueAt(f.left, x) * valueAt(f.right, x) % PRIME;
    default: {
      const base = valueAt(f.left, x);
      let result = 1;
      for (let i = 0; i < f.n; i++) result = result * base % PRIME;
      return result;
    }
  }
}
function sizeOf(f) {
  if (f.kind === "number" || f.kind === "x") return 1;
  return f.kind === "power" ? 1 + sizeOf(f.left) : 1 + sizeOf(f.left) + sizeOf(f.right);
}
function tangents(count) {
  seed = 4242;
  let check = 0;
  for (let i = 0; i < count; i++) {
    let formula = invent(5);
    for (let order = 1; order <= 3; order++) {
      formula = derive(formula);
      check = mix(check, valueAt(formula, 2) + valueAt(formula, 7 + order) + sizeOf(formula));
    }
  }
  return check;
}

// ringroad
function ringroad(ticks) {
  seed = 607;
  const road = Array.from({length: 300}, () => ({gap: random(9), speed: 0}));
  let check = 0;
  for (let t = 0; t < ticks; t++) {
    for (const car of road) {
      let speed = Math.min(car.speed + 1, 5, car.gap);
      if (random(5) === 0 && speed > 0) speed--;
      car.speed = speed;
    }
    let leader = road[road.length - 1].speed, flow = 0, standing = 0;
    for (const car of road) {
      car.gap += leader - car.speed;
      leader = car.speed;
      flow += car.speed;
      if (car.speed === 0) standing++;
    }
    check = mix(check, flow + standing * 7);
  }
  return check;
}

// barcodes
function barcode() {
  const marks = [];
  let total = 0;
  for (let place = 0; place < 12; place++) {
    const digit = random(10);
    marks.push(48 + digit);
    total += place % 2 === 1 ? digit * 3 : digit;
    if (place % 4 === 3) marks.push(45);
  }
  marks.push(48 + total * 9 % 10);
  for (let i = 0; i < marks.length; i++) {
    const luck = random(90);
    if (luck === 0) marks[i] = 63;
    else if (luck === 1) marks[i] = 48;
  }
  return String.fromCharCode(...marks);
}
function barcodes(batches) {
  seed = 97;
  let check = 0;
  for (let b = 0; b < batches; b++) {
    let sheet = "";
    for (let i = 0; i < 200; i++) sheet += barcode() + "\n";
    let total = 0, place = 0, value = 0, stains = 0;
    for (let i = 0; i < sheet.length; i++) {
      const letter = sheet.charCodeAt(i);
      if (letter === 10) {
        check = mix(check, stains > 0 ? stains : place !== 13 ? 20 : total % 10 === 0 ? value : 30);
        total = place = value = stains = 0;
      } else if (letter > 57) stains++;
      else if (letter !== 45) {
        const digit = letter - 48;
        value = value * 10 + digit;
        total += place++ % 2 === 1 ? digit * 3 : digit;
      }
    }
  }
  return check;
}

const all = {beggar, beacons, readings, baubles, targets, leaflets, tangents, ringroad, barcodes};
console.log(String(all[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8")))));
