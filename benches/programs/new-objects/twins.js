// Twins of the twelve programs: node twins.js NAME, with the size on standard input.
"use strict";
let seed = 20931;
function roll(n) { seed = seed * 48271 % 2147483647; return (seed | 0) % n; }
const mix = (h, v) => (h * 31 + v) % 1000000007;
const div = (a, b) => (a / b) | 0;

function typeinfer(rounds) {
  const VAR = 0, INT = 1, BOOL = 2, FUN = 3, PAIR = 4, GENERIC = 1000;
  class Type {
    constructor(tag, left, right, id, level) { this.tag = tag; this.left = left; this.right = right; this.id = id; this.level = level; }
  }
  const compound = (tag, a, b) => new Type(tag, a, b, 0, 0);
  const intType = compound(INT, null, null), boolType = compound(BOOL, null, null);
  let nextId = 0, errors = 0;
  const fresh = level => new Type(VAR, null, null, ++nextId, level);
  function resolve(t) { while (t.tag === VAR && t.left !== null) t = t.left; return t; }
  function anyVar(type, test) {
    const t = resolve(type);
    if (t.tag === VAR) return test(t);
    return t.tag >= FUN && (anyVar(t.left, test) || anyVar(t.right, test));
  }
  function bind(v, t) {
    if (anyVar(t, w => { if (w.level > v.level) w.level = v.level; return w === v; })) errors++;
    else v.left = t;
  }
  function unify(x, y) {
    const a = resolve(x), b = resolve(y);
    if (a.tag === VAR) { if (a !== b) bind(a, b); }
    else if (b.tag === VAR) bind(b, a);
    else if (a.tag !== b.tag) errors++;
    else if (a.tag >= FUN) { unify(a.left, b.left); unify(a.right, b.right); }
  }
  const generalise = (t, level) => anyVar(t, v => { if (v.level > level) v.level = GENERIC; return false; });
  function instantiate(type, level, seen) {
    const t = resolve(type);
    if (t.tag >= FUN) return compound(t.tag, instantiate(t.left, level, seen), instantiate(t.right, level, seen));
    if (t.level !== GENERIC) return t;
    for (const entry of seen) if (entry.id === t.id) return entry.copy;
    const copy = fresh(level);
    seen.push({ id: t.id, copy });
    return copy;
  }
  const NUMBER = 0, FLAG = 1, NAME = 2, LAMBDA = 3, APPLY = 4, LET = 5, TUPLE = 6, CHOICE = 7;
  const expr = (tag, a, b, c, index) => ({ tag, a, b, c, index });
  function invent(depth, bound) {
    if (depth === 0) {
      const pick = roll(bound + 2);
      return pick < 2 ? expr(pick, null, null, null, 0) : expr(NAME, null, null, null, pick - 2);
    }
    const kind = 3 + roll(5), d = depth - 1;
    switch (kind) {
      case LAMBDA: return expr(kind, invent(d, bound + 1), null, null, 0);
      case LET: return expr(kind, invent(d, bound), invent(d, bound + 1), null, 0);
      case CHOICE: return expr(kind, invent(0, bound), invent(d, bound), invent(d, bound), 0);
      default: return expr(kind, invent(d, bound), invent(d, bound), null, 0);
    }
  }
  const lookup = (env, n) => n === 0 ? env.type : lookup(env.outer, n - 1);
  function infer(e, env, level) {
    switch (e.tag) {
      case NUMBER: return intType;
      case FLAG: return boolType;
      case NAME: return instantiate(lookup(env, e.index), level, []);
      case LAMBDA: { const type = fresh(level); return compound(FUN, type, infer(e.a, { type, outer: env }, level)); }
      case APPLY: {
        const callee = infer(e.a, env, level), operand = infer(e.b, env, level), result = fresh(level);
        unify(callee, compound(FUN, operand, result));
        return result;
      }
      case LET: {
        const type = infer(e.a, env, level + 1);
        generalise(type, level);
        return infer(e.b, { type, outer: env }, level);
      }
      case TUPLE: return compound(PAIR, infer(e.a, env, level), infer(e.b, env, level));
      default: {
        unify(infer(e.a, env, level), boolType);
        const branch = infer(e.b, env, level);
        unify(branch, infer(e.c, env, level));
        return branch;
      }
    }
  }
  function digest(h, type) {
    const t = resolve(type);
    if (t.tag === VAR) return mix(h, t.id);
    return t.tag < FUN ? mix(h, t.tag) : digest(digest(mix(h, t.tag), t.left), t.right);
  }
  let sum = 0;
  while (rounds-- > 0) {
    nextId = errors = 0;
    sum = digest(sum, infer(invent(6, 0), null, 0));
    sum = mix(sum, errors);
  }
  return sum;
}

function payroll(workers) {
  const sumBy = (xs, f) => xs.reduce((acc, x) => acc + f(x), 0);
  const day = s => s.day, begins = s => s.begins, hours = s => s.hours, site = s => s.site;
  const grade = w => w.grade, member = w => w.member, amount = l => l.amount;
  function hire() {
    const shifts = [];
    for (let d = 0; d < 7; d++) if (roll(4) > 0) shifts.push({ day: d, begins: roll(24), hours: 4 + roll(8), site: roll(5) });
    return { grade: roll(4), rate: 1200 + roll(2400), member: roll(3) === 0, shifts };
  }
  const both = (p, q) => x => p(x) && q(x), either = (p, q) => x => p(x) || q(x), unless = p => x => !p(x);
  const atLeast = (field, n) => x => field(x) >= n;
  const weekend = atLeast(day, 5), night = either(atLeast(begins, 20), unless(atLeast(begins, 5))), remote = atLeast(site, 3);
  const premium = (test, percent) => w => div(sumBy(w.shifts.filter(test), hours) * w.rate * percent, 100);
  const allowance = (test, cents) => w => w.shifts.filter(test).length * cents;
  const overtime = limit => w => { const worked = sumBy(w.shifts, hours); return div((worked - Math.min(worked, limit)) * w.rate, 2); };
  const only = (test, rule) => (w, slip) => test(w) ? rule(w, slip) : 0;
  const capped = (limit, rule) => (w, slip) => Math.min(limit, rule(w, slip));
  const share = percent => (w, slip) => div(sumBy(slip, amount) * percent, 100);
  const deduct = rule => (w, slip) => 0 - rule(w, slip);
  const banded = bands => (w, slip) => {
    const gross = sumBy(slip, amount);
    return sumBy(bands, b => div((gross - Math.min(gross, b.from)) * b.percent, 100));
  };
  const bands = [{ from: 25000, percent: 15 }, { from: 80000, percent: 10 }, { from: 140000, percent: 12 }];
  const book = [
    { name: "basic", rule: premium(atLeast(hours, 0), 100) },
    { name: "weekend", rule: premium(both(weekend, unless(night)), 40) },
    { name: "night", rule: premium(night, 30) },
    { name: "overtime", rule: only(unless(atLeast(grade, 3)), overtime(38)) },
    { name: "meals", rule: allowance(either(atLeast(hours, 10), both(night, remote)), 850) },
    { name: "travel", rule: capped(4000, allowance(remote, 1500)) },
    { name: "seniority", rule: only(atLeast(grade, 2), share(4)) },
    { name: "pension", rule: deduct(capped(7000, share(5))) },
    { name: "tax", rule: deduct(banded(bands)) },
    { name: "guild dues", rule: only(member, deduct(capped(900, share(1)))) },
  ];
  const payslip = w => book.reduce((slip, entry) => {
    const cents = entry.rule(w, slip);
    if (cents !== 0) slip.push({ label: entry.name, amount: cents });
    return slip;
  }, []);
  let sum = 0;
  while (workers-- > 0) {
    const slip = payslip(hire());
    sum = mix(mix(sum, sumBy(slip, amount)), sumBy(slip, l => l.label.length));
  }
  return sum;
}

function tricks(deals) {
  const points = c => c.rank > 5 ? c.rank - 5 : 0;
  function bestBy(xs, worth) {
    let best = xs[0], top = worth(best);
    for (let i = 1; i < xs.length; i++) { const w = worth(xs[i]); if (w > top) { top = w; best = xs[i]; } }
    return best;
  }
  class Trick {
    constructor(trump) { this.trump = trump; this.plays = []; }
    isOpen() { return this.plays.length === 0; }
    led() { return this.plays[0].card.suit; }
    power(c) { return c.suit === this.trump ? 40 + c.rank : this.isOpen() || c.suit === this.led() ? 20 + c.rank : c.rank; }
    winning() { return bestBy(this.plays, p => this.power(p.card)); }
    legal(hand) {
      if (this.isOpen()) return hand;
      const following = hand.filter(c => c.suit === this.led());
      return following.length > 0 ? following : hand;
    }
  }
  const bold = (t, cards) => bestBy(cards, c => t.power(c));
  const meek = (t, cards) => bestBy(cards, c => 0 - t.power(c));
  const wild = (t, cards) => cards[roll(cards.length)];
  function thrifty(t, cards) {
    if (t.isOpen()) return bold(t, cards);
    const bar = t.power(t.winning().card), winners = cards.filter(c => t.power(c) > bar);
    return meek(t, winners.length > 0 ? winners : cards);
  }
  const loyal = (t, cards, seat) =>
    t.isOpen() ? meek(t, cards) : t.winning().seat === (seat + 2) % 4 ? bestBy(cards, points) : thrifty(t, cards);
  class Player {
    constructor(seat, strategy) { this.seat = seat; this.strategy = strategy; this.hand = []; this.score = 0; }
    takeTurn(t) {
      const card = this.strategy(t, t.legal(this.hand), this.seat);
      this.hand = this.hand.filter(c => c !== card);
      t.plays.push({ seat: this.seat, card });
      return card;
    }
  }
  const table = [bold, thrifty, wild, loyal].map((s, i) => new Player(i, s));
  function deal() {
    const deck = [];
    for (let i = 0; i < 40; i++) deck.push({ suit: div(i, 10), rank: i % 10 });
    for (let n = 40; n > 0; n--) { const i = roll(n); table[n % 4].hand.push(deck[i]); deck[i] = deck[n - 1]; deck.pop(); }
  }
  let sum = 0, leader = 0;
  while (deals-- > 0) {
    deal();
    const trumps = roll(4);
    while (table[0].hand.length > 0) {
      const t = new Trick(trumps);
      let pot = 0;
      for (let k = 0; k < 4; k++) pot += points(table[(leader + k) % 4].takeTurn(t));
      leader = t.winning().seat;
      sum = mix(sum, table[leader].score += pot);
    }
  }
  return sum;
}

function overlap(rounds) {
  class Vec {
    constructor(x, y) { this.x = x; this.y = y; }
    plus(b) { return new Vec(this.x + b.x, this.y + b.y); }
    minus(b) { return new Vec(this.x - b.x, this.y - b.y); }
    scale(k) { return new Vec(this.x * k, this.y * k); }
    cross(b) { return this.x * b.y - this.y * b.x; }
    norm() { return Math.sqrt(this.x * this.x + this.y * this.y); }
  }
  const side = (a, b, p) => b.minus(a).cross(p.minus(a));
  const before = (a, b) => a.x === b.x ? a.y < b.y : a.x < b.x;
  function cloud(n) { const ps = []; while (ps.length < n) ps.push(new Vec(roll(1000) / 8, roll(1000) / 8)); return ps; }
  function sort(xs, less) {
    for (let i = 1; i < xs.length; i++) {
      const item = xs[i];
      let j = i;
      for (; j > 0 && less(item, xs[j - 1]); j--) xs[j] = xs[j - 1];
      xs[j] = item;
    }
  }
  function extend(chain, least, p) {
    while (chain.length > least && side(chain[chain.length - 2], chain[chain.length - 1], p) <= 0) chain.pop();
    chain.push(p);
  }
  function hull(ps) {
    sort(ps, before);
    const chain = [];
    for (const p of ps) extend(chain, 1, p);
    const lower = chain.length;
    for (let i = ps.length - 2; i >= 0; i--) extend(chain, lower, ps[i]);
    chain.pop();
    return chain;
  }
  function eachEdge(shape, visit) { for (let i = 0, n = shape.length; i < n; i++) visit(shape[i], shape[(i + 1) % n]); }
  function turned(shape, pivot, t) {
    const c = (1 - t * t) / (1 + t * t), s = 2 * t / (1 + t * t);
    return shape.map(p => { const d = p.minus(pivot); return pivot.plus(new Vec(c * d.x - s * d.y, s * d.x + c * d.y)); });
  }
  function cut(shape, a, b) {
    const out = [];
    eachEdge(shape, (p, q) => {
      const sp = side(a, b, p), sq = side(a, b, q);
      if (sp >= 0) out.push(p);
      if ((sp >= 0) !== (sq >= 0)) out.push(p.plus(q.minus(p).scale(sp / (sp - sq))));
    });
    return out;
  }
  function intersect(shape, window) { eachEdge(window, (a, b) => { shape = cut(shape, a, b); }); return shape; }
  function edgeSum(shape, f) { let total = 0; eachEdge(shape, (p, q) => { total += f(p, q); }); return total; }
  const area = shape => edgeSum(shape, (p, q) => p.cross(q)) / 2;
  const perimeter = shape => edgeSum(shape, (p, q) => q.minus(p).norm());
  let sum = 0;
  while (rounds-- > 0) {
    const first = hull(cloud(16)), second = hull(cloud(16)), pivot = new Vec(30 + roll(60), 30 + roll(60));
    const common = intersect(first, turned(second, pivot, (1 + roll(100)) / 101));
    sum = mix(mix(sum, Math.floor(area(common) + 0.3)), Math.floor(perimeter(common)));
  }
  return sum;
}

function settings(rounds) {
  const result = (value, next) => ({ value, next });
  const span = test => (text, at) => {
    let end = at;
    while (end < text.length && test(text.charCodeAt(end))) end++;
    return end === at ? null : result(text.slice(at, end), end);
  };
  const symbol = c => (text, at) => at < text.length && text[at] === c ? result(c, at + 1) : null;
  const map = (p, f) => (text, at) => { const r = p(text, at); return r && result(f(r.value), r.next); };
  const sequence = (p, q, join) => (text, at) => {
    const a = p(text, at), b = a && q(text, a.next);
    return b && result(join(a.value, b.value), b.next);
  };
  const choice = (p, q) => (text, at) => p(text, at) || q(text, at);
  const many = p => (text, at) => {
    const items = [];
    for (let r; (r = p(text, at)) !== null; at = r.next) items.push(r.value);
    return result(items, at);
  };
  const first = (a, b) => a, second = (a, b) => b;
  const between = (open, p, close) => sequence(sequence(symbol(open), p, second), symbol(close), first);
  const range = (low, high) => c => c >= low && c <= high;
  const NUMBER = 0, WORD = 1, ROW = 2, GROUP = 3;
  const node = kind => content => ({ kind, content });
  const nested = (text, at) => anything(text, at);
  const letters = span(range(97, 122));
  const number = map(span(range(48, 57)), s => ({ kind: NUMBER, content: parseInt(s, 10) }));
  const word = map(letters, node(WORD));
  const row = map(between("[", many(sequence(nested, symbol(","), first)), "]"), node(ROW));
  const entry = sequence(sequence(letters, symbol("="), first), sequence(nested, symbol(";"), first), (key, item) => ({ key, item }));
  const group = map(between("{", many(entry), "}"), node(GROUP));
  const anything = choice(number, choice(word, choice(row, group)));
  const words = "amber birch colour depth ember fern gain height".split(" ");
  function compose(depth) {
    const kind = depth === 0 ? roll(2) : 1 + roll(3);
    if (kind === NUMBER) return String(roll(10000));
    if (kind === WORD) return words[roll(8)];
    let text = "";
    for (let count = 2 + roll(3); count > 0; count--)
      text += kind === ROW ? compose(depth - 1) + "," : words[roll(8)] + "=" + compose(depth - 1) + ";";
    return kind === ROW ? "[" + text + "]" : "{" + text + "}";
  }
  function digest(h, { kind, content }) {
    if (kind === NUMBER) return mix(h, content);
    if (kind === WORD) return mix(h, content.charCodeAt(0));
    h = mix(h, kind);
    for (const x of content) h = kind === ROW ? digest(h, x) : digest(mix(h, x.key.length), x.item);
    return h;
  }
  let sum = 0;
  while (rounds-- > 0) { const parsed = nested(compose(4), 0); sum = mix(digest(sum, parsed.value), parsed.next); }
  return sum;
}

function meadow(days) {
  const SIDE = 40;
  let today = 0, newborn = [], herd = [], sum = 0;
  const patches = Array.from({ length: SIDE * SIDE }, () => ({ grazed: 0, occupant: null }));
  const patchAt = spot => patches[spot.y * SIDE + spot.x];
  const grass = spot => Math.min(5, div(today - patchAt(spot).grazed, 3));
  const ways = [{ x: 1, y: 0 }, { x: 0, y: 1 }, { x: SIDE - 1, y: 0 }, { x: 0, y: SIDE - 1 }];
  const shifted = (spot, way) => ({ x: (spot.x + way.x) % SIDE, y: (spot.y + way.y) % SIDE });
  function bestNear(spot, appeal) {
    let best = null, top = 0;
    for (let turn = roll(4), k = 0; k < 4; k++) {
      const there = shifted(spot, ways[(turn + k) % 4]), worth = appeal(there);
      if (worth > top) { top = worth; best = there; }
    }
    return best;
  }
  class Animal {
    constructor(species, spot) { this.species = species; this.spot = spot; this.energy = species.breedsAt >> 1; this.age = 0; this.alive = true; }
    die() { this.alive = false; patchAt(this.spot).occupant = null; }
    live() {
      this.age++; this.energy--;
      const target = bestNear(this.spot, this.species.appeal);
      if (target !== null) {
        this.energy += this.species.feed(target);
        const old = this.spot;
        patchAt(old).occupant = null;
        this.spot = target;
        patchAt(target).occupant = this;
        if (this.energy >= this.species.breedsAt) { this.energy >>= 1; bear(this.species, old); }
      }
      if (this.energy <= 0 || this.age > 60) this.die();
    }
  }
  function bear(species, spot) { newborn.push(patchAt(spot).occupant = new Animal(species, spot)); }
  const hare = {
    breedsAt: 12,
    appeal: spot => patchAt(spot).occupant === null ? 1 + grass(spot) : 0,
    feed: spot => { const meal = grass(spot); patchAt(spot).grazed = today; return meal; },
  };
  const stoat = {
    breedsAt: 30,
    appeal: spot => { const other = patchAt(spot).occupant; return other === null ? 1 : other.species === hare ? 1 + other.energy : 0; },
    feed: spot => { const prey = patchAt(spot).occupant; if (prey === null) return 0; prey.die(); return 4; },
  };
  function arrive(species) { const spot = { x: roll(SIDE), y: roll(SIDE) }; if (patchAt(spot).occupant === null) bear(species, spot); }
  function eachLiving(animals, visit) { for (const a of animals) if (a.alive) visit(a); }
  while (today < days) {
    today++;
    arrive(hare);
    if (today % 5 === 0) arrive(stoat);
    eachLiving(herd, a => a.live());
    const survivors = [], keep = a => { survivors.push(a); sum = mix(sum, a.energy); };
    eachLiving(herd, keep);
    eachLiving(newborn, keep);
    herd = survivors; newborn = [];
  }
  return sum;
}

function panels(rounds) {
  const size = (width, height) => ({ width, height }), box = (x, y, width, height) => ({ x, y, width, height });
  class Icon {
    constructor(side) { this.side = side; }
    measure() { return size(this.side, this.side); }
    paint(x, y, out) { out.push(box(x, y, this.side, this.side)); }
  }
  class Label {
    constructor(letters) { this.letters = letters; this.extent = size(0, 0); }
    measure(room) {
      const perLine = Math.min(this.letters, Math.max(1, div(room, 7)));
      return this.extent = size(perLine * 7, div(this.letters + perLine - 1, perLine) * 12);
    }
    paint(x, y, out) { out.push(box(x, y, this.extent.width, this.extent.height)); }
  }
  class Margin {
    constructor(gap, child) { this.gap = gap; this.child = child; }
    measure(room) {
      const inner = this.child.measure(Math.max(0, room - 2 * this.gap));
      return size(inner.width + 2 * this.gap, inner.height + 2 * this.gap);
    }
    paint(x, y, out) { this.child.paint(x + this.gap, y + this.gap, out); }
  }
  class Container {
    constructor(children) { this.children = children; this.placed = []; }
    paint(x, y, out) { for (const p of this.placed) p.child.paint(x + p.dx, y + p.dy, out); }
  }
  class Column extends Container {
    measure(room) {
      this.placed = [];
      let wide = 0, tall = 0;
      for (const child of this.children) {
        const s = child.measure(room);
        this.placed.push({ child, dx: 0, dy: tall, size: s });
        wide = Math.max(wide, s.width); tall += s.height;
      }
      for (const p of this.placed) p.dx = div(wide - p.size.width, 2);
      return size(wide, tall);
    }
  }
  class Flow extends Container {
    measure(room) {
      this.placed = [];
      let across = 0, top = 0, wide = 0, tall = 0;
      for (const child of this.children) {
        const s = child.measure(div(room * 2, 3));
        if (across > 0 && across + s.width > room) { across = 0; top = tall; }
        this.placed.push({ child, dx: across, dy: top, size: s });
        across += s.width; wide = Math.max(wide, across); tall = Math.max(tall, top + s.height);
      }
      return size(wide, tall);
    }
  }
  function design(depth) {
    const kind = depth === 0 ? roll(2) : 2 + roll(3);
    if (kind === 0) return new Icon(8 + roll(40));
    if (kind === 1) return new Label(3 + roll(40));
    if (kind === 2) return new Margin(1 + roll(8), design(depth - 1));
    const children = [];
    for (let count = 2 + roll(4); count > 0; count--) children.push(design(depth - 1));
    return kind === 3 ? new Column(children) : new Flow(children);
  }
  let sum = 0;
  while (rounds-- > 0) {
    const page = design(4);
    for (let room = 240; room <= 1200; room += 240) {
      sum = mix(sum, page.measure(room).height);
      const boxes = [];
      page.paint(0, 0, boxes);
      for (const b of boxes) sum = mix(sum, b.x + 3 * b.y + b.width * b.height);
    }
  }
  return sum;
}

function timetable(rounds) {
  const week = Array.from({ length: 12 }, (_, i) => ({ day: i >> 2, hour: i % 4 }));
  const apart = (a, b) => a.day !== b.day || a.hour !== b.hour, otherDay = (a, b) => a.day !== b.day;
  const earlier = (a, b) => a.day * 4 + a.hour < b.day * 4 + b.hour;
  const rested = gap => (a, b) => a.day !== b.day || Math.abs(a.hour - b.hour) > gap;
  const flipped = rule => (a, b) => rule(b, a);
  function connect(a, b, rule) { a.links.push({ other: b, rule }); b.links.push({ other: a, rule: flipped(rule) }); }
  function school() {
    const lessons = [];
    for (let id = 0; id < 14; id++) {
      const lesson = { id, choices: week.filter(() => roll(4) > 0), links: [], slot: null };
      for (const other of lessons) {
        const pick = roll(20);
        if (pick < 7) connect(other, lesson, apart);
        else if (pick < 9) connect(other, lesson, otherDay);
        else if (pick < 11) connect(other, lesson, earlier);
        else if (pick < 14) connect(other, lesson, rested(1 + roll(2)));
      }
      lessons.push(lesson);
    }
    return lessons;
  }
  function tightest(lessons) {
    let best = null, fewest = 99;
    for (const l of lessons) if (l.slot === null && l.choices.length < fewest) { best = l; fewest = l.choices.length; }
    return best;
  }
  function prune(lesson, slot, trail) {
    for (const { other, rule } of lesson.links) {
      if (other.slot !== null) continue;
      trail.push({ lesson: other, choices: other.choices });
      other.choices = other.choices.filter(s => rule(slot, s));
      if (other.choices.length === 0) return false;
    }
    return true;
  }
  function restore(trail) { while (trail.length > 0) { const saved = trail.pop(); saved.lesson.choices = saved.choices; } }
  let tries = 0, sum = 0;
  function solve(lessons) {
    const lesson = tightest(lessons);
    if (lesson === null) return true;
    for (const slot of lesson.choices) {
      if (tries >= 300) break;
      tries++;
      const trail = [];
      lesson.slot = slot;
      if (prune(lesson, slot, trail) && solve(lessons)) return true;
      restore(trail);
    }
    lesson.slot = null;
    return false;
  }
  while (rounds-- > 0) {
    const lessons = school();
    tries = 0;
    if (solve(lessons)) for (const { slot } of lessons) sum = mix(sum, slot.day * 4 + slot.hour);
    sum = mix(sum, tries);
  }
  return sum;
}

function prefixcode(rounds) {
  const tree = (weight, symbol, left, right) => ({ weight, symbol, left, right });
  const heap = (tree, rank, left, right) => ({ tree, rank, left, right });
  const rank = h => h === null ? 0 : h.rank;
  function make(t, a, b) { const ra = rank(a), rb = rank(b); return ra < rb ? heap(t, ra + 1, b, a) : heap(t, rb + 1, a, b); }
  function merge(a, b) {
    if (a === null) return b;
    if (b === null) return a;
    return b.tree.weight < a.tree.weight ? make(b.tree, b.left, merge(a, b.right)) : make(a.tree, a.left, merge(a.right, b));
  }
  const add = (h, t) => merge(h, heap(t, 1, null, null)), drop = h => merge(h.left, h.right);
  function message(n) { const m = []; while (m.length < n) m.push(1 + roll(1 + roll(48))); return m; }
  function leaves(m) {
    const bySymbol = new Array(49).fill(null), inOrder = [];
    m.forEach(s => { if (bySymbol[s] === null) inOrder.push(bySymbol[s] = tree(0, s, null, null)); bySymbol[s].weight++; });
    return inOrder;
  }
  function join(trees) {
    let h = trees.reduce(add, null);
    for (;;) {
      const a = h.tree;
      h = drop(h);
      if (h === null) return a;
      h = add(drop(h), tree(a.weight + h.tree.weight, 0, a, h.tree));
    }
  }
  function fill(t, path, table) {
    if (t.symbol) table[t.symbol] = path;
    else { fill(t.left, { bit: 0, before: path }, table); fill(t.right, { bit: 1, before: path }, table); }
  }
  function write(path, bits) { if (path !== null) { write(path.before, bits); bits.push(path.bit); } }
  function pack(m, table) { const bits = []; m.forEach(s => write(table[s], bits)); return bits; }
  function unpacker(root, receive) {
    let at = root;
    return bit => { at = bit ? at.right : at.left; if (at.symbol) { receive(at.symbol); at = root; } };
  }
  let sum = 0;
  const note = v => { sum = mix(sum, v); };
  while (rounds-- > 0) {
    const m = message(160), root = join(leaves(m)), table = new Array(49).fill(null);
    fill(root, null, table);
    const bits = pack(m, table);
    note(bits.length);
    bits.forEach(unpacker(root, note));
  }
  return sum;
}

function orchard(rounds) {
  class Plot {
    constructor(x, y, side) { this.x = x; this.y = y; this.side = side; this.trees = []; this.quarters = null; }
    quarter(t) { const half = this.side >> 1; return this.quarters[(t.x < this.x + half ? 0 : 1) + (t.y < this.y + half ? 0 : 2)]; }
    split() {
      const { x, y } = this, h = this.side >> 1;
      this.quarters = [new Plot(x, y, h), new Plot(x + h, y, h), new Plot(x, y + h, h), new Plot(x + h, y + h, h)];
      for (const t of this.trees) this.plant(t);
      this.trees.length = 0;
    }
    plant(t) {
      if (this.quarters !== null) return this.quarter(t).plant(t);
      this.trees.push(t);
      if (this.trees.length > 4 && this.side > 1) this.split();
    }
    visit(shape, f) {
      if (!shape.touches(this)) return;
      if (this.quarters !== null) for (const q of this.quarters) q.visit(shape, f);
      else for (const t of this.trees) if (shape.holds(t)) f(t);
    }
  }
  const clamp = (v, low, high) => v < low ? low : high < v ? high : v;
  class Box {
    constructor(x, y, side) { this.left = x; this.top = y; this.right = x + side; this.bottom = y + side; }
    touches(p) { return p.x < this.right && p.y < this.bottom && this.left < p.x + p.side && this.top < p.y + p.side; }
    holds(t) { return t.x >= this.left && t.y >= this.top && t.x < this.right && t.y < this.bottom; }
  }
  class Disc {
    constructor(x, y, r) { this.x = x; this.y = y; this.reach = r * r; }
    distance(x, y) { const dx = this.x - x, dy = this.y - y; return dx * dx + dy * dy; }
    touches(p) { return this.distance(clamp(this.x, p.x, p.x + p.side), clamp(this.y, p.y, p.y + p.side)) < this.reach; }
    holds(t) { return this.distance(t.x, t.y) < this.reach; }
  }
  class Ring {
    constructor(outer, hole) { this.outer = outer; this.hole = hole; }
    touches(p) { return this.outer.touches(p); }
    holds(t) { return !this.hole.holds(t) && this.outer.holds(t); }
  }
  function randomShape() {
    const x = roll(1024), y = roll(1024), r = 20 + roll(100), kind = roll(3);
    if (kind === 0) return new Box(x, y, r);
    const disc = new Disc(x, y, r);
    return kind === 1 ? disc : new Ring(disc, new Disc(x, y, r >> 1));
  }
  function harvest(plot, shape) {
    let total = 0;
    plot.visit(shape, t => { const half = t.crop >> 1; t.crop -= half; total += half; });
    return total;
  }
  let sum = 0;
  while (rounds-- > 0) {
    const plot = new Plot(0, 0, 1024);
    for (let i = 0; i < 600; i++) plot.plant({ x: roll(1024), y: roll(1024), crop: roll(500) });
    for (let i = 0; i < 100; i++) sum = mix(sum, harvest(plot, randomShape()));
  }
  return sum;
}

function gauges(rounds) {
  class Stream {
    constructor(head, make) { this.head = head; this.rest = null; this.make = make; }
    tail() { if (this.make !== null) { this.rest = this.make(); this.make = null; } return this.rest; }
  }
  const reading = (time, level) => ({ time, level });
  const readings = (r, state) => new Stream(r, () => {
    const s = (state * 75 + 74) % 65537;
    return readings(reading(r.time + 1 + s % 9, div(r.level * 3 + s % 1000, 4)), s);
  });
  const map = (s, f) => new Stream(f(s.head), () => map(s.tail(), f));
  function filter(s, test) { while (!test(s.head)) s = s.tail(); return new Stream(s.head, () => filter(s.tail(), test)); }
  const merge = (a, b) => b.head.time < a.head.time ? new Stream(b.head, () => merge(a, b.tail())) : new Stream(a.head, () => merge(a.tail(), b));
  const zip = (a, b, f) => new Stream(f(a.head, b.head), () => zip(a.tail(), b.tail(), f));
  const scan = (s, state, f) => new Stream(state, () => scan(s.tail(), f(state, s.head), f));
  function until(s, time) { const items = []; for (; s.head.time < time; s = s.tail()) items.push(s.head); return items; }
  const calibration = gain => r => reading(r.time, div(r.level * gain, 100));
  const inService = period => r => r.time % period > 0;
  const smoother = weight => (a, b) => reading(b.time, div(a.level * weight + b.level, weight + 1));
  const distance = (a, b) => reading(b.time, Math.abs(a.level - b.level));
  const gauge = () => map(readings(reading(0, 500), roll(65536)), calibration(80 + roll(40)));
  let sum = 0;
  while (rounds-- > 0) {
    const all = filter(merge(merge(gauge(), gauge()), gauge()), inService(11 + roll(10)));
    const smooth = scan(all, all.head, smoother(2 + roll(6)));
    for (const r of until(zip(smooth, all, distance), 400)) sum = mix(sum, r.time + r.level);
  }
  return sum;
}

function stockroom(rounds) {
  let journal = null, takings = 0;
  const lot = (count, price, older) => ({ count, price, older });
  class Shelf {
    constructor() { this.count = 40; this.lots = lot(40, 100, null); }
    change(count, lots) { journal = { shelf: this, count: this.count, lots: this.lots, earlier: journal }; this.count = count; this.lots = lots; }
    add(count, price) {
      if (this.count + count > 200) return false;
      this.change(this.count + count, lot(count, price, this.lots));
      return true;
    }
    take(count) {
      if (this.count < count) return 0;
      let l = this.lots, wanted = count, cost = 0;
      while (wanted > 0) {
        if (wanted < l.count) { cost += wanted * l.price; l = lot(l.count - wanted, l.price, l.older); wanted = 0; }
        else { cost += l.count * l.price; wanted -= l.count; l = l.older; }
      }
      this.change(this.count - count, l);
      return cost;
    }
  }
  function undo() { for (; journal !== null; journal = journal.earlier) { journal.shelf.count = journal.count; journal.shelf.lots = journal.lots; } }
  const repriced = (l, f) => l && lot(l.count, f(l.price), repriced(l.older, f));
  const worth = l => l === null ? 0 : l.count * l.price + worth(l.older);
  class Receive {
    constructor(shelf, count, price) { this.shelf = shelf; this.count = count; this.price = price; }
    run() { return this.shelf.add(this.count, this.price); }
  }
  class Sell {
    constructor(shelf, count, markup) { this.shelf = shelf; this.count = count; this.markup = markup; }
    run() { const cost = this.shelf.take(this.count); takings += div(cost * this.markup, 100); return cost > 0; }
  }
  class Move {
    constructor(shelf, count, other) { this.shelf = shelf; this.count = count; this.other = other; }
    run() { const cost = this.shelf.take(this.count); return cost > 0 && this.other.add(this.count, div(cost, this.count)); }
  }
  class Reprice {
    constructor(shelf, f) { this.shelf = shelf; this.f = f; }
    run() { this.shelf.change(this.shelf.count, repriced(this.shelf.lots, this.f)); return true; }
  }
  const discount = percent => price => 1 + div(price * percent, 100);
  function command(shelves) {
    const shelf = shelves[roll(12)], count = 1 + roll(30), kind = roll(10);
    if (kind < 4) return new Receive(shelf, count, 50 + roll(200));
    if (kind < 7) return new Sell(shelf, count, 110 + roll(40));
    if (kind < 9) return new Move(shelf, count, shelves[roll(12)]);
    return new Reprice(shelf, discount(65 + count));
  }
  function runBatch(batch) {
    journal = null; takings = 0;
    for (const c of batch) if (!c.run()) { undo(); return 0; }
    return takings;
  }
  let sum = 0;
  while (rounds-- > 0) {
    const shelves = Array.from({ length: 12 }, () => new Shelf());
    for (let i = 0; i < 100; i++) {
      const batch = [];
      for (let n = 2 + roll(4); n > 0; n--) batch.push(command(shelves));
      sum = mix(sum, runBatch(batch));
    }
    for (const s of shelves) sum = mix(sum, worth(s.lots));
  }
  return sum;
}

const programs = { typeinfer, payroll, tricks, overlap, settings, meadow, panels, timetable, prefixcode, orchard, gauges, stockroom };
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
