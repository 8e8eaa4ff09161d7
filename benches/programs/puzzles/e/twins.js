// JavaScript twins of the programs: node twins.js NAME < size
"use strict";
const MOD = 1000000007;
let seed = 1;
function random(limit) { seed = seed * 48271 % 2147483647; return seed % limit; }
function randomWord(length, first, choices) {
  let word = "";
  for (let i = 0; i < length; i++) word += String.fromCharCode(first + random(choices));
  return word;
}

// lockers
function bucketOf(name) {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (hash * 33 + name.charCodeAt(i)) % 1000003;
  return hash % 2039;
}
class Cloakroom {
  constructor() {
    this.buckets = new Array(2039).fill(null);
    this.probes = this.used = this.check = 0;
    this.ring = {name: "", visits: 0, older: null, newer: null, next: null};
    this.ring.older = this.ring.newer = this.ring;
  }
  find(name, bucket) {
    for (let locker = this.buckets[bucket]; locker; locker = locker.next) {
      this.probes++;
      if (locker.name === name) return locker;
    }
    return null;
  }
  unlink(locker) { locker.older.newer = locker.newer; locker.newer.older = locker.older; }
  renew(locker) {
    const ring = this.ring;
    locker.older = ring.older; locker.newer = ring;
    ring.older.newer = locker; ring.older = locker;
  }
  evict() {
    const oldest = this.ring.newer, bucket = bucketOf(oldest.name);
    this.unlink(oldest);
    let locker = this.buckets[bucket];
    if (locker === oldest) this.buckets[bucket] = oldest.next;
    else {
      while (locker.next !== oldest) locker = locker.next;
      locker.next = oldest.next;
    }
    this.check = (this.check * 31 + oldest.visits + bucket + 1) % MOD;
  }
  visit(name) {
    const bucket = bucketOf(name), locker = this.find(name, bucket);
    if (locker) {
      locker.visits++;
      this.unlink(locker); this.renew(locker);
      return true;
    }
    if (this.used === 3000) this.evict(); else this.used++;
    const fresh = {name, visits: 1, older: null, newer: null, next: this.buckets[bucket]};
    this.buckets[bucket] = fresh;
    this.renew(fresh);
    return false;
  }
}
function lockers(n) {
  seed = 2024;
  const room = new Cloakroom(), guests = [];
  while (guests.length < 12000) guests.push(randomWord(4 + random(6), 97, 26));
  let hits = 0;
  for (let i = 0; i < n; i++) if (room.visit(guests[random(random(12000) + 1)])) hits++;
  return room.check + room.probes + hits * 7;
}

// chores
const HELPERS = 600;
function assign(helper, wishes, owner, tried) {
  for (const chore of wishes[helper]) {
    if (tried[chore]) continue;
    tried[chore] = 1;
    if (owner[chore] < 0 || assign(owner[chore], wishes, owner, tried)) { owner[chore] = helper; return true; }
  }
  return false;
}
function chores(fairs) {
  seed = 777;
  let check = 0;
  for (let fair = 0; fair < fairs; fair++) {
    const wishes = [], owner = new Array(HELPERS).fill(-1), tried = new Uint8Array(HELPERS);
    for (let h = 0; h < HELPERS; h++) {
      const list = [];
      for (let k = 1 + random(5); k > 0; k--) list.push(random(HELPERS));
      wishes.push(list);
    }
    for (let h = 0; h < HELPERS; h++) if (assign(h, wishes, owner, tried.fill(0))) check++;
    for (const helper of owner) check = (check * 31 + helper + 1) % MOD;
  }
  return check;
}

// manifest
function writeItem(depth) {
  let kind = random(10);
  if (depth === 0) kind = 9;
  if (depth === 4) kind %= 6;
  if (kind < 4) return randomWord(1 + random(5), 48, 10);
  if (kind < 6) return '"' + randomWord(3 + random(6), 97, 26) + '"';
  let text = "[";
  for (let left = 2 + random(5); left > 0; left--) text += writeItem(depth + 1) + (left > 1 ? ", " : "]");
  return text;
}
class Parser {
  constructor(text) { this.text = text; this.at = 0; }
  within(low, high) { const c = this.text.charCodeAt(this.at); return c >= low && c <= high; }
  expect(c) { if (this.text[this.at] !== c) throw {place: this.at + 1}; this.at++; }
  item() {
    const text = this.text;
    while (text[this.at] === " ") this.at++;
    if (this.within(48, 57)) {
      let value = 0;
      while (this.within(48, 57)) value = value * 10 + text.charCodeAt(this.at++) - 48;
      return value;
    }
    if (text[this.at] === '"') {
      const start = ++this.at;
      while (this.within(97, 122)) this.at++;
      const label = text.slice(start, this.at);
      this.expect('"');
      return label;
    }
    this.expect("[");
    const items = [this.item()];
    while (text[this.at] === ",") { this.at++; items.push(this.item()); }
    this.expect("]");
    return items;
  }
}
function weigh(item, depth) {
  if (typeof item === "number") return item * depth;
  if (typeof item === "string") return item.length + item.charCodeAt(0);
  let total = 0;
  for (const inner of item) total += weigh(inner, depth + 1);
  return total;
}
function manifest(n) {
  seed = 31337;
  let check = 0;
  for (let i = 0; i < n; i++) {
    let text = writeItem(0), result;
    if (random(8) === 0) {
      const at = random(text.length);
      text = text.slice(0, at) + "#" + text.slice(at + 1);
    }
    try { result = weigh(new Parser(text).item(), 0); } catch (error) { result = error.place; }
    check = (check * 31 + result) % MOD;
  }
  return check;
}

// birdsong
const MOODS = 12;
function randomList(length, limit) {
  const list = [];
  for (let i = 0; i < length; i++) list.push(1 + random(limit));
  return list;
}
function decode(song, change, sing) {
  let costs = new Array(MOODS).fill(0);
  const back = [];
  for (const note of song) {
    const next = new Array(MOODS), ways = new Array(MOODS);
    for (let mood = 0; mood < MOODS; mood++) {
      let best = 1000000000, from = 0;
      for (let old = 0; old < MOODS; old++) {
        const cost = costs[old] + change[old][mood];
        if (cost < best) { best = cost; from = old; }
      }
      next[mood] = best + sing[mood][note - 1];
      ways[mood] = from;
    }
    costs = next;
    back.push(ways);
  }
  const cost = Math.min(...costs), moods = new Array(song.length);
  for (let t = song.length - 1, mood = costs.indexOf(cost); t >= 0; t--) { moods[t] = mood; mood = back[t][mood]; }
  return {cost, moods};
}
function birdsong(n) {
  seed = 9091;
  const change = [], sing = [];
  for (let mood = 0; mood < MOODS; mood++) { change.push(randomList(MOODS, 60)); sing.push(randomList(8, 90)); }
  let check = 0;
  for (let i = 0; i < n; i++) {
    const {cost, moods} = decode(randomList(50 + random(200), 8), change, sing);
    check += cost;
    for (const mood of moods) check = (check * 31 + mood + 1) % MOD;
  }
  return check;
}

// lanterns
const between = (low, high) => low + (high - low) * random(1000) / 1000;
const vec = (x, y, z) => ({x, y, z});
const plus = (a, b) => vec(a.x + b.x, a.y + b.y, a.z + b.z);
const minus = (a, b) => vec(a.x - b.x, a.y - b.y, a.z - b.z);
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
const scale = (a, k) => vec(a.x * k, a.y * k, a.z * k);
const unit = a => scale(a, 1 / Math.sqrt(dot(a, a)));
function distance(ball, from, way) {
  const gap = minus(ball.centre, from), along = dot(gap, way);
  const inside = along * along - dot(gap, gap) + ball.radius * ball.radius;
  if (inside < 0) return Infinity;
  const t = along - Math.sqrt(inside);
  return t > 0.0001 ? t : Infinity;
}
function trace(scene, lamp, from, way, bounces) {
  let nearest = Infinity, hit = null;
  for (const ball of scene) {
    const t = distance(ball, from, way);
    if (t < nearest) { nearest = t; hit = ball; }
  }
  if (!hit) return 0.1;
  const point = plus(from, scale(way, nearest)), normal = unit(minus(point, hit.centre)), facing = dot(normal, lamp);
  let light = 0.05;
  if (facing > 0 && !scene.some(ball => distance(ball, point, lamp) < Infinity)) light += facing * hit.shade;
  if (bounces === 0) return light;
  const mirrored = minus(way, scale(normal, 2 * dot(way, normal)));
  return 0.7 * light + 0.3 * trace(scene, lamp, point, mirrored, bounces - 1);
}
function lanterns(width) {
  seed = 4242;
  const scene = [], lamp = unit(vec(-0.5, 0.8, -0.6)), eye = vec(0, 0, 0);
  for (let i = 0; i < 14; i++)
    scene.unshift({centre: vec(between(-4, 4), between(-4, 4), between(7, 13)), radius: between(0.6, 1.6), shade: between(0.3, 1)});
  let check = 0;
  for (let row = 0; row < width; row++)
    for (let column = 0; column < width; column++) {
      const way = unit(vec((column + 0.5) / width - 0.5, 0.5 - (row + 0.5) / width, 1));
      check = (check * 31 + Math.floor(255 * trace(scene, lamp, eye, way, 3))) % MOD;
    }
  return check;
}

// numerals
function place(digit, one, five, ten) {
  if (digit === 9) return one + ten;
  if (digit >= 5) return five + one.repeat(digit - 5);
  return digit === 4 ? one + five : one.repeat(digit);
}
function roman(n) {
  return "M".repeat(Math.floor(n / 1000)) + place(Math.floor(n / 100) % 10, "C", "D", "M") +
    place(Math.floor(n / 10) % 10, "X", "L", "C") + place(n % 10, "I", "V", "X");
}
function worth(letter) {
  switch (letter) {
    case "I": return 1;
    case "V": return 5;
    case "X": return 10;
    case "L": return 50;
    case "C": return 100;
    case "D": return 500;
    default: return 1000;
  }
}
function arabic(word) {
  let total = 0, last = 0;
  for (let i = word.length - 1; i >= 0; i--) {
    const value = worth(word[i]);
    total += value < last ? -value : value;
    last = value;
  }
  return roman(total) === word ? total : null;
}
function numeral() {
  const word = roman(1 + random(1500));
  return random(20) === 0 ? word + "IVXLCDM"[random(7)] : word;
}
function chisel() {
  let line = numeral();
  for (let more = 1 + random(4); more > 0; more--) line += (random(3) === 0 ? " - " : " + ") + numeral();
  return line;
}
function answer(sum) {
  let total = 0, sign = 1;
  for (const word of sum.split(" ")) {
    if (word === "+") sign = 1;
    else if (word === "-") sign = -1;
    else {
      const value = arabic(word);
      if (value === null) return "badly carved: " + word;
      total += sign * value;
    }
  }
  return total < 1 ? "nothing left" : `${roman(total)} (${total})`;
}
function numerals(n) {
  seed = 1453;
  let check = 0;
  for (let i = 0; i < n; i++) {
    const reply = answer(chisel());
    check = (check * 31 + reply.length * worth(reply[0])) % MOD;
  }
  return check;
}

// regatta
const cons = (head, tail) => ({head, tail});
function fold(list, sofar, step) {
  for (; list; list = list.tail) sofar = step(sofar, list.head);
  return sofar;
}
const reverse = list => fold(list, null, (out, item) => cons(item, out));
const filter = (list, keep) => reverse(fold(list, null, (out, item) => keep(item) ? cons(item, out) : out));
function merge(a, b, before) {
  if (!a) return b;
  if (!b) return a;
  return before(b.head, a.head) ? cons(b.head, merge(a, b.tail, before)) : cons(a.head, merge(a.tail, b, before));
}
function sort(list, before) {
  if (!list || !list.tail) return list;
  let left = null, right = null;
  for (; list; list = list.tail) {
    const grown = cons(list.head, right);
    right = left; left = grown;
  }
  return merge(sort(left, before), sort(right, before), before);
}
const CLASSES = ["skiff", "dinghy", "sloop", "ketch"];
class Boat {
  constructor(sail, kind, seconds, handicap) { this.sail = sail; this.kind = kind; this.seconds = seconds; this.handicap = handicap; }
  get finished() { return this.seconds < 7000; }
  get time() { return Math.floor(this.seconds * 1000 / this.handicap); }
}
function ahead(a, b) {
  if (a.kind !== b.kind) return a.kind < b.kind;
  return a.time !== b.time ? a.time < b.time : a.sail < b.sail;
}
function score(results) {
  let kind = "", rank = 0;
  return fold(results, 0, (total, boat) => {
    if (boat.kind !== kind) { kind = boat.kind; rank = 0; }
    return total + ++rank * boat.sail;
  });
}
function regatta(races) {
  seed = 1851;
  let check = 0;
  for (let race = 0; race < races; race++) {
    let boats = null;
    for (let sail = 100 + random(400); sail > 0; sail--)
      boats = cons(new Boat(sail, CLASSES[random(4)], 3600 + random(3600), 900 + random(300)), boats);
    check = (check * 31 + score(sort(filter(boats, boat => boat.finished), ahead))) % MOD;
  }
  return check;
}

// ladders
function play(board) {
  const tokens = [0, 0, 0];
  for (let throws = 0; ;)
    for (let player = 0; player < tokens.length; player++) {
      let die;
      do {
        die = 1 + random(6);
        throws++;
        if (tokens[player] + die <= 100) tokens[player] += die;
        for (const slide of board) if (slide.start === tokens[player]) { tokens[player] = slide.finish; break; }
        if (tokens[player] === 100) return throws * 4 + player + 1;
      } while (die === 6);
    }
}
function ladders(games) {
  seed = 1892;
  let check = 0, board;
  for (let game = 0; game < games; game++) {
    if (game % 50 === 0) board = Array.from({length: 16}, (_, i) => ({start: random(5) + i * 6 + 2, finish: 1 + random(98)}));
    check = (check * 31 + play(board)) % MOD;
  }
  return check;
}

// ciphers
const codes = text => Array.from(text, c => c.charCodeAt(0));
const shifted = (c, by) => c === 32 ? c : (c - 97 + by) % 26 + 97;
function ciphers(notes) {
  seed = 1586;
  const bag = codes("      eeeeetttaaaooiinnsshrrdlcumwfgypbvk"), common = codes("etaoin");
  let check = 0;
  for (let i = 0; i < notes; i++) {
    const plain = [];
    for (let wanted = 40 + random(80); wanted > 0; wanted--) plain.push(bag[random(bag.length)]);
    const key = random(26), note = plain.map(c => shifted(c, key));
    let bestScore = 0, bestShift = 0;
    for (let shift = 0; shift < 26; shift++) {
      let count = 0;
      for (const c of note) if (c !== 32 && common.includes(shifted(c, shift))) count++;
      if (count > bestScore) { bestScore = count; bestShift = shift; }
    }
    for (const c of note) check = (check * 31 + shifted(c, bestShift)) % MOD;
    check += bestShift;
  }
  return check;
}

const all = {lockers, chores, manifest, birdsong, lanterns, numerals, regatta, ladders, ciphers};
console.log(String(all[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8")))));
