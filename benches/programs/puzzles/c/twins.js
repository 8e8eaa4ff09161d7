// The programs of this folder for Node.js and Bun. Usage: node twins.js NAME, with the size on standard input.
"use strict";
const programs = {};
function generator(seed) {
  return limit => { seed = seed * 48271 % 2147483647; return seed % limit; };
}

programs.labyrinth = n => {
  const SIDE = 101, WALL = 35, FLOOR = 32, rand = generator(13);
  const steps = [{x: 1, y: 0}, {x: 0, y: 1}, {x: -1, y: 0}, {x: 0, y: -1}];
  const filled = value => Array.from({length: SIDE}, () => new Array(SIDE).fill(value));
  function carve() {
    const maze = filled(WALL), trail = [{x: 1, y: 1}];
    maze[1][1] = FLOOR;
    while (trail.length > 0) {
      const here = trail[trail.length - 1], choices = [];
      for (const step of steps) {
        const x = here.x + 2 * step.x, y = here.y + 2 * step.y;
        if (x > 0 && x < SIDE - 1 && y > 0 && y < SIDE - 1 && maze[y][x] === WALL) choices.push(step);
      }
      if (choices.length === 0) { trail.pop(); continue; }
      const step = choices[rand(choices.length)], there = {x: here.x + 2 * step.x, y: here.y + 2 * step.y};
      maze[here.y + step.y][here.x + step.x] = maze[there.y][there.x] = FLOOR;
      trail.push(there);
    }
    return maze;
  }
  function flood(maze, start) {
    const far = filled(-1), queue = [start];
    far[start.y][start.x] = 0;
    let here;
    for (let head = 0; head < queue.length; head++) {
      here = queue[head];
      for (const step of steps) {
        const x = here.x + step.x, y = here.y + step.y;
        if (maze[y][x] === FLOOR && far[y][x] < 0) { far[y][x] = far[here.y][here.x] + 1; queue.push({x, y}); }
      }
    }
    return {spot: here, length: far[here.y][here.x]};
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    const maze = carve();
    total += flood(maze, flood(maze, {x: 1, y: 1}).spot).length;
  }
  return total;
};

programs.squeeze = n => {
  const LIMIT = 4096, rand = generator(23);
  const words = ["the ", "otter ", "swims ", "under ", "a ", "quiet ", "bridge ", "while ", "herons ", "watch ", "and ", "wait "];
  function compress(text) {
    const roots = Array.from({length: 128}, (_, code) => ({code, children: new Map()})), codes = [];
    let known = 127, node = roots[text.charCodeAt(0)];
    for (let i = 1; i < text.length; i++) {
      const c = text.charCodeAt(i), child = node.children.get(c);
      if (child) { node = child; continue; }
      codes.push(node.code);
      if (known < LIMIT) node.children.set(c, {code: ++known, children: new Map()});
      node = roots[c];
    }
    codes.push(node.code);
    return codes;
  }
  function expand(codes) {
    const phrases = Array.from({length: 128}, (_, c) => String.fromCharCode(c));
    let previous = phrases[codes[0]], out = previous;
    for (let i = 1; i < codes.length; i++) {
      if (phrases.length <= LIMIT) phrases.push(previous + (phrases[codes[i]] ?? previous)[0]);
      out += previous = phrases[codes[i]];
    }
    return out;
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    let original = "";
    for (let i = 0; i < 6000; i++) original += words[rand(12)];
    const packed = compress(original);
    if (expand(packed) !== original) throw new Error("garbled");
    for (const code of packed) total += code;
  }
  return total;
};

programs.satchel = n => {
  const GOODS = 60, rand = generator(57);
  function tabulate(goods, room) {
    const best = [new Int32Array(room + 1)];
    for (const {weight, worth} of goods) {
      const above = best[best.length - 1], row = new Int32Array(room + 1);
      for (let w = 0; w <= room; w++) row[w] = w >= weight ? Math.max(above[w], above[w - weight] + worth) : above[w];
      best.push(row);
    }
    return best;
  }
  function chosen(goods, best, room) {
    const taken = [];
    for (let i = goods.length - 1; i >= 0; i--)
      if (best[i + 1][room] !== best[i][room]) { taken.push(i); room -= goods[i].weight; }
    return taken;
  }
  let total = 0;
  for (let trip = 0; trip < n; trip++) {
    const goods = Array.from({length: GOODS}, () => { const weight = rand(90) + 10; return {weight, worth: weight * 3 + rand(120)}; });
    const room = 800 + rand(400);
    for (const i of chosen(goods, tabulate(goods, room), room)) total += goods[i].worth + i + 1;
  }
  return total;
};

programs.streams = n => {
  const cons = (head, later) => ({head, later, rest: null});
  function tail(s) {
    if (!s.rest) { s.rest = s.later(); s.later = null; }
    return s.rest;
  }
  const map = (f, s) => cons(f(s.head), () => map(f, tail(s)));
  function filter(keep, s) {
    while (!keep(s.head)) s = tail(s);
    return cons(s.head, () => filter(keep, tail(s)));
  }
  function merge(a, b) {
    if (a.head < b.head) return cons(a.head, () => merge(tail(a), b));
    if (b.head < a.head) return cons(b.head, () => merge(a, tail(b)));
    return cons(a.head, () => merge(tail(a), tail(b)));
  }
  const times = (k, s) => map(x => x * k, s);
  function smooth(p, q, r) {
    const all = cons(1, () => merge(times(p, all), merge(times(q, all), times(r, all))));
    return all;
  }
  let answer = 0;
  for (let k = 0; k < n; k++) {
    const modulus = 1000 + k;
    let s = map(x => x % modulus, filter(x => x % 11 > 2, smooth(2, 3, 5 + 2 * (k % 2))));
    for (let i = 0; i < 1000; i++, s = tail(s)) answer += s.head;
  }
  return answer;
};

programs.vases = n => {
  const simpson = (width, fa, fm, fb) => width / 6 * (fa + 4 * fm + fb);
  function integrate(f, from, to) {
    function refine(a, b, fa, fm, fb, whole, tolerance) {
      const m = (a + b) / 2, fl = f((a + m) / 2), fr = f((m + b) / 2);
      const left = simpson(m - a, fa, fl, fm), right = simpson(b - m, fm, fr, fb), error = left + right - whole;
      if (Math.abs(error) <= 15 * tolerance) return left + right + error / 15;
      return refine(a, m, fa, fl, fm, left, tolerance / 2) + refine(m, b, fm, fr, fb, right, tolerance / 2);
    }
    const fa = f(from), fm = f((from + to) / 2), fb = f(to);
    return refine(from, to, fa, fm, fb, simpson(to - from, fa, fm, fb), 1e-8);
  }
  function bisect(f, low, high) {
    while (high - low > 1e-6) {
      const middle = (low + high) / 2;
      if (f(middle) < 0) low = middle; else high = middle;
    }
    return low;
  }
  const bulb = (girth, waist) => h => 0.2 + girth / (1 + 4 * (h - waist) * (h - waist));
  const trumpet = flare => h => 0.1 + flare * Math.sqrt(h + 0.05);
  const blend = (a, b) => h => (a(h) + b(h)) / 2;
  function level(shape) {
    const area = h => { const r = shape(h); return Math.PI * r * r; };
    return bisect(h => integrate(area, 0, h) - 1, 0, 8);
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    const bulging = bulb(0.2 + k % 17 / 40, 0.5 + k % 13 / 10), flared = trumpet(0.15 + k % 11 / 30);
    total += Math.floor(10000 * level(k % 3 === 0 ? bulging : k % 3 === 1 ? flared : blend(bulging, flared)));
  }
  return total;
};

programs.slopes = n => {
  const rand = generator(61), x = {kind: "x"};
  const constant = value => ({kind: "number", value});
  const numeric = e => e.kind === "number", equals = (e, value) => numeric(e) && e.value === value;
  function sum(a, b) {
    if (equals(a, 0)) return b;
    if (equals(b, 0)) return a;
    return numeric(a) && numeric(b) ? constant((a.value + b.value) % 10007) : {kind: "+", a, b};
  }
  function product(a, b) {
    if (equals(a, 0) || equals(b, 1)) return a;
    if (equals(b, 0) || equals(a, 1)) return b;
    return numeric(a) && numeric(b) ? constant(a.value * b.value % 10007) : {kind: "*", a, b};
  }
  function invent(depth) {
    if (depth === 0) return rand(2) === 0 ? x : constant(rand(9) + 1);
    return rand(2) === 0 ? sum(invent(depth - 1), invent(depth - 1)) : product(invent(depth - 1), invent(depth - 1));
  }
  function derive(e) {
    switch (e.kind) {
      case "number": return constant(0);
      case "x": return constant(1);
      case "+": return sum(derive(e.a), derive(e.b));
      default: return sum(product(derive(e.a), e.b), product(e.a, derive(e.b)));
    }
  }
  function value(e, at) {
    switch (e.kind) {
      case "number": return e.value;
      case "x": return at;
      case "+": return (value(e.a, at) + value(e.b, at)) % 10007;
      default: return value(e.a, at) * value(e.b, at) % 10007;
    }
  }
  function show(e) {
    switch (e.kind) {
      case "number": return String(e.value);
      case "x": return "x";
      case "+": return `(${show(e.a)} + ${show(e.b)})`;
      default: return `${show(e.a)}*${show(e.b)}`;
    }
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    const slope = derive(invent(5));
    total += show(slope).length + value(derive(slope), k % 100);
  }
  return total;
};

programs.spigot = n => {
  const places = 4 * n, remainders = new Array(places).fill(2);
  let hash = 0, held = 0, waiting = 0;
  for (let done = 0; done < n; done++) {
    let carry = 0;
    for (let i = places - 1; i >= 0; i--) {
      const x = carry * (i + 1) + remainders[i] * 10, base = i === 0 ? 10 : 2 * i + 1;
      remainders[i] = x % base; carry = Math.floor(x / base);
    }
    if (carry === 9) { waiting++; continue; }
    let filler = 9;
    if (carry === 10) { held++; filler = carry = 0; }
    hash = (hash * 31 + held) % 1000000007;
    for (; waiting > 0; waiting--) hash = (hash * 31 + filler) % 1000000007;
    held = carry;
  }
  return hash;
};

programs.postcards = n => {
  const codes = s => Array.from(s, c => c.charCodeAt(0)), common = codes("etaons");
  const source = codes("the weather at the seaside is gentle and the little boats rest near the stone pier so we eat toast and listen to the terns until the evening train");
  const rotate = (c, by) => c + by > 122 ? c + by - 26 : c + by;
  let seed = 404, total = 0;
  for (let card = 0; card < n; card++) {
    const message = source.filter(() => (seed = seed * 48271 % 2147483647) % 10 > 3), key = seed % 26;
    const secret = message.map(c => c === 32 ? c : rotate(c, key));
    let best = [], bestScore = 0;
    for (let shift = 0; shift < 26; shift++) {
      const guess = secret.slice();
      let score = 0;
      for (let i = 0; i < guess.length; i++) {
        if (guess[i] === 32) continue;
        const c = guess[i] = rotate(guess[i], shift);
        for (let j = 0; j < common.length; j++) if (c === common[j]) { score++; break; }
      }
      if (score > bestScore) { bestScore = score; best = guess; }
    }
    total += bestScore;
    if (best.length === message.length && best.every((c, i) => c === message[i])) total += 1000;
  }
  return total;
};

console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8")))));
