// The programs of this folder for Node.js and Bun. Usage: node twins.js NAME, with the size on standard input.
"use strict";
const programs = {};
function generator(seed) {
  return limit => { seed = seed * 48271 % 2147483647; return seed % limit; };
}

programs.routes = n => {
  const TOWNS = 5000, rand = generator(42), roads = Array.from({length: TOWNS}, () => []);
  function push(heap, item) {
    let i = heap.length;
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (heap[parent].cost <= item.cost) break;
      heap[i] = heap[parent]; i = parent;
    }
    heap[i] = item;
  }
  function pop(heap) {
    const top = heap[0], last = heap.pop(), count = heap.length;
    if (count > 0) {
      let i = 0;
      while (2 * i + 1 < count) {
        let child = 2 * i + 1;
        if (child + 1 < count && heap[child + 1].cost < heap[child].cost) child++;
        if (last.cost <= heap[child].cost) break;
        heap[i] = heap[child]; i = child;
      }
      heap[i] = last;
    }
    return top;
  }
  function connect(a, b, cost) { roads[a].push({town: b, cost}); roads[b].push({town: a, cost}); }
  function search(depot) {
    const best = new Array(TOWNS).fill(1000000000), heap = [];
    best[depot] = 0;
    push(heap, {town: depot, cost: 0});
    let total = 0;
    while (heap.length > 0) {
      const here = pop(heap);
      if (here.cost > best[here.town]) continue;
      total += here.cost;
      for (const road of roads[here.town]) {
        const cost = here.cost + road.cost;
        if (cost < best[road.town]) { best[road.town] = cost; push(heap, {town: road.town, cost}); }
      }
    }
    return total;
  }
  for (let t = 0; t < TOWNS; t++) {
    connect(t, (t + 1) % TOWNS, rand(100) + 1);
    for (let k = 0; k < 2; k++) connect(t, rand(TOWNS), rand(500) + 1);
  }
  let answer = 0;
  for (let k = 0; k < n; k++) answer += search(rand(TOWNS));
  return answer;
};

programs.stockroom = n => {
  const rand = generator(7);
  let width = 8, count = 0, buckets = new Array(width).fill(null);
  const slot = code => code * 40503 % 1000003 % width;
  function find(code) {
    let entry = buckets[slot(code)];
    while (entry && entry.code !== code) entry = entry.next;
    return entry;
  }
  function grow() {
    const old = buckets;
    buckets = new Array(width *= 2).fill(null);
    for (let entry of old)
      while (entry) {
        const following = entry.next, s = slot(entry.code);
        entry.next = buckets[s]; buckets[s] = entry; entry = following;
      }
  }
  function insert(code, amount) {
    if (count >= width) grow();
    const s = slot(code);
    buckets[s] = {code, amount, next: buckets[s]};
    count++;
  }
  function remove(code) {
    const s = slot(code);
    let entry = buckets[s];
    if (entry.code === code) buckets[s] = entry.next;
    else {
      while (entry.next.code !== code) entry = entry.next;
      entry.next = entry.next.next;
    }
    count--;
  }
  let shipped = 0, missed = 0;
  for (let k = 0; k < n; k++) {
    const code = rand(30000) * 17 + 5, amount = rand(20) + 1, item = find(code);
    if (rand(100) < 45) { if (item) item.amount += amount; else insert(code, amount); }
    else if (!item) missed++;
    else if (item.amount > amount) { item.amount -= amount; shipped += amount; }
    else { shipped += item.amount; remove(code); }
  }
  return shipped * 1000 + missed * 7 + count;
};

programs.calculator = n => {
  const PRIME = 10007, OPEN = 40, CLOSE = 41, TIMES = 42, PLUS = 43, MINUS = 45, SLASH = 47;
  const rand = generator(99), signs = [PLUS, MINUS, TIMES, SLASH];
  let text, pos;
  function compose(depth) {
    if (depth === 0 || rand(5) === 0) { for (let i = 0; i < 2; i++) text.push(48 + rand(10)); return; }
    const bracket = rand(2) === 0;
    if (bracket) text.push(OPEN);
    compose(depth - 1); text.push(signs[rand(4)]); compose(depth - 1);
    if (bracket && rand(400) > 0) text.push(CLOSE);
  }
  const peek = () => pos < text.length ? text[pos] : 0;
  function factor() {
    let value = 0;
    if (peek() === OPEN) {
      pos++; value = expression();
      if (peek() !== CLOSE) throw "unclosed bracket";
      pos++;
      return value;
    }
    while (peek() >= 48 && peek() <= 57) value = value * 10 + text[pos++] - 48;
    return value;
  }
  function term() {
    let value = factor();
    while (peek() === TIMES || peek() === SLASH) {
      const sign = text[pos++], right = factor();
      if (sign === TIMES) value = value * right % PRIME;
      else if (right === 0) throw "zero divisor";
      else value = Math.floor(value / right);
    }
    return value;
  }
  function expression() {
    let value = term();
    while (peek() === PLUS || peek() === MINUS) {
      const sign = text[pos++], right = term();
      value = (sign === PLUS ? value + right : value + PRIME - right) % PRIME;
    }
    return value;
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    text = []; pos = 0;
    compose(6);
    try { total += expression(); } catch (fault) { total += fault.length; }
  }
  return total;
};

programs.orchard = n => {
  const rand = generator(11);
  const height = t => t ? t.height : 0;
  const node = (left, key, right) => ({left, key, right, height: 1 + Math.max(height(left), height(right))});
  const turnRight = (l, k, r) => node(l.left, l.key, node(l.right, k, r));
  const turnLeft = (l, k, r) => node(node(l, k, r.left), r.key, r.right);
  function balance(l, k, r) {
    const lean = height(l) - height(r);
    if (lean > 1) return turnRight(height(l.left) >= height(l.right) ? l : turnLeft(l.left, l.key, l.right), k, r);
    if (lean < -1) return turnLeft(l, k, height(r.right) >= height(r.left) ? r : turnRight(r.left, r.key, r.right));
    return node(l, k, r);
  }
  function insert(t, x) {
    if (!t) return node(null, x, null);
    if (x < t.key) return balance(insert(t.left, x), t.key, t.right);
    if (x > t.key) return balance(t.left, t.key, insert(t.right, x));
    return t;
  }
  const contains = (t, x) => !t ? false : x < t.key ? contains(t.left, x) : x > t.key ? contains(t.right, x) : true;
  const weigh = (t, depth) => t ? t.key * depth + weigh(t.left, depth + 1) + weigh(t.right, depth + 1) : 0;
  let total = 0;
  for (let season = 0; season < n; season++) {
    let tree = null;
    for (let i = 0; i < 2000; i++) {
      tree = insert(tree, rand(10000));
      if (contains(tree, rand(10000))) total++;
    }
    total += weigh(tree, 1);
  }
  return total;
};

programs.marbles = n => {
  const vec = (x, y, z) => ({x, y, z});
  const plus = (a, b) => vec(a.x + b.x, a.y + b.y, a.z + b.z);
  const minus = (a, b) => vec(a.x - b.x, a.y - b.y, a.z - b.z);
  const scale = (a, k) => vec(a.x * k, a.y * k, a.z * k);
  const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
  const unit = a => scale(a, 1 / Math.sqrt(dot(a, a)));
  const light = unit(vec(-1, 2, -1.5)), eye = vec(0, 0.5, -1);
  let scene = {centre: vec(0, -101, 5), radius: 100, next: null};
  for (let i = 0; i < 6; i++) scene = {centre: vec(i * 1.25 - 3, i % 2 * 0.75 - 0.25, 4 + i % 3), radius: 0.625, next: scene};
  function distance(m, from, dir) {
    const gap = minus(m.centre, from), along = dot(gap, dir), disc = along * along - dot(gap, gap) + m.radius * m.radius;
    if (disc < 0) return Infinity;
    const t = along - Math.sqrt(disc);
    return t > 0.001 ? t : Infinity;
  }
  function nearest(from, dir) {
    let best = Infinity, found = null;
    for (let m = scene; m; m = m.next) { const t = distance(m, from, dir); if (t < best) { best = t; found = m; } }
    return found;
  }
  function trace(from, dir, depth) {
    const m = nearest(from, dir);
    if (!m) return 0.25 + 0.125 * dir.y;
    const spot = plus(from, scale(dir, distance(m, from, dir))), normal = unit(minus(spot, m.centre));
    let glow = dot(normal, light);
    if (glow < 0 || nearest(spot, light)) glow = 0;
    if (depth === 0) return glow;
    return 0.625 * glow + 0.375 * trace(spot, minus(dir, scale(normal, 2 * dot(dir, normal))), depth - 1);
  }
  let total = 0;
  for (let row = 0; row < n; row++)
    for (let col = 0; col < n; col++)
      total += Math.floor(255 * trace(eye, unit(vec((col + 0.5) / n - 0.5, 0.5 - (row + 0.5) / n, 0.75)), 3));
  return total;
};

programs.ribbons = n => {
  const rand = generator(5);
  function weave(size) {
    let out = "";
    while (out.length < size) out += "rgbywk"[rand(6)].repeat(1 + rand(1 + rand(14)));
    return out;
  }
  function encode(s) {
    let out = "";
    for (let i = 0, j; i < s.length; i = j) {
      for (j = i + 1; j < s.length && s[j] === s[i];) j++;
      if (j - i > 1) out += j - i;
      out += s[i];
    }
    return out;
  }
  function decode(s) {
    let out = "", digits = "";
    for (const c of s) {
      if (c >= "0" && c <= "9") digits += c;
      else if (digits === "") out += c;
      else { out += c.repeat(Number(digits)); digits = ""; }
    }
    return out;
  }
  let total = 0;
  for (let k = 0; k < n; k++) {
    const ribbon = weave(100 + rand(300)), packed = encode(ribbon);
    if (decode(packed) === ribbon) total += packed.length;
  }
  return total;
};

programs.almanac = n => {
  const lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  let weekday = 1, omens = 0, magic = 0;
  for (let year = 1; year <= n; year++) {
    const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0), short = year % 100;
    for (let month = 1; month <= 12; month++) {
      const last = lengths[month - 1] + (month === 2 && leap ? 1 : 0);
      for (let day = 1; day <= last; day++) {
        if (day === 13 && weekday === 5) omens++;
        if (day * month === short) magic += weekday;
        if (++weekday === 7) weekday = 0;
      }
    }
  }
  return omens * 1000000 + magic;
};

programs.tapestry = n => {
  const WIDTH = 500, rand = generator(2024), rule = [], row = Array.from({length: WIDTH}, () => rand(3));
  for (let code = 1635; code > 0; code = Math.floor(code / 3)) rule.push(code % 3);
  let hash = 0;
  for (let k = 0; k < n; k++) {
    const padded = [row[WIDTH - 1]].concat(row, row[0]);
    for (let i = 0; i < WIDTH; i++) row[i] = rule[padded[i] + padded[i + 1] + padded[i + 2]];
    for (const cell of row) hash = (hash * 3 + cell) % 1000000007;
  }
  return hash;
};

console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8")))));
