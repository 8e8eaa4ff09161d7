// JavaScript twins of the twelve programs: node twins.js NAME, with the size on standard input.
"use strict";
const state = { seed: 1, sum: 0 };
function roll(n) { return (state.seed = state.seed * 48271 % 2147483647 | 0) % n; }
function note(v) { state.sum = (state.sum * 31 + v) % 1000000007; }

function lifts(ticks) {
  state.seed = 4711;
  const FLOORS = 24;
  class Rider {
    constructor(from, to, born, weight) { this.from = from; this.to = to; this.born = born; this.weight = weight; }
  }
  class Lift {
    constructor(capacity, level) {
      this.capacity = capacity; this.level = level;
      this.heading = 0; this.doors = 0; this.load = 0; this.travelled = 0;
      this.waiting = []; this.aboard = [];
    }
    cost(r) {
      const gap = r.from - this.level;
      const price = Math.abs(gap) + 2 * this.waiting.length + this.aboard.length;
      return gap * this.heading < 0 ? price + FLOORS : price;
    }
    assign(r) { this.waiting.push(r); }
    canBoard(r) { return r.from === this.level && this.load + r.weight <= this.capacity; }
    wanted(way) {
      return this.aboard.some(r => (r.to - this.level) * way > 0) || this.waiting.some(r => (r.from - this.level) * way > 0);
    }
    exchange(now) {
      this.aboard = this.aboard.filter(r => {
        if (r.to !== this.level) return true;
        note(now - r.born);
        this.load -= r.weight;
        return false;
      });
      this.waiting = this.waiting.filter(r => {
        if (!this.canBoard(r)) return true;
        this.aboard.push(r);
        this.load += r.weight;
        return false;
      });
      this.doors = 2;
    }
    move() {
      const ahead = this.heading || 1;
      this.heading = this.wanted(ahead) ? ahead : this.wanted(-ahead) ? -ahead : 0;
      this.level += this.heading;
      this.travelled += Math.abs(this.heading);
    }
    step(now) {
      if (this.doors > 0) this.doors--;
      else if (this.aboard.some(r => r.to === this.level) || this.waiting.some(r => this.canBoard(r))) this.exchange(now);
      else this.move();
    }
  }
  const all = [0, 1, 2, 3].map(n => new Lift(600 + 100 * n, 6 * n));
  function dispatch(r) {
    let best = null, lowest = 1000000;
    for (const lift of all) {
      const price = lift.cost(r);
      if (price < lowest) { lowest = price; best = lift; }
    }
    best.assign(r);
  }
  for (let now = 0; now < ticks; now++) {
    if (roll(3) === 0) {
      const from = roll(FLOORS), to = (from + 1 + roll(FLOORS - 1)) % FLOORS;
      dispatch(new Rider(from, to, now, 45 + roll(60)));
    }
    all.forEach(lift => lift.step(now));
  }
  all.forEach(lift => note(lift.travelled));
}

function pebble(rounds) {
  const NUMBER = 0, NAME = 1, MARK = 2;
  const keywords = ["let", "in", "fn", "if", "then", "else"];
  const isDigit = c => c >= 48 && c <= 57, isLetter = c => c >= 97 && c <= 122;
  const token = (kind, text, number) => ({ kind, text, number });
  function lex(text) {
    const tokens = [];
    let at = 0;
    function span(test) {
      const start = at;
      while (at < text.length && test(text.charCodeAt(at))) at++;
      return text.slice(start, at);
    }
    while (at < text.length) {
      const c = text.charCodeAt(at);
      if (c <= 32) at++;
      else if (isDigit(c)) tokens.push(token(NUMBER, "", parseInt(span(isDigit), 10)));
      else if (isLetter(c)) {
        const word = span(isLetter);
        tokens.push(token(keywords.includes(word) ? MARK : NAME, word, 0));
      } else tokens.push(token(MARK, text[at++], 0));
    }
    tokens.push(token(MARK, ".", 0));
    return tokens;
  }
  const scope = (name, value, outer) => ({ name, value, outer });
  const constant = n => env => n;
  const variable = name => env => { while (env.name !== name) env = env.outer; return env.value; };
  const lambda = (name, body) => env => x => body(scope(name, x, env));
  const apply = (f, x) => env => f(env)(x(env));
  const binding = (name, value, body) => env => {
    const inner = scope(name, 0, env);
    inner.value = value(inner);
    return body(inner);
  };
  const choice = (test, yes, no) => env => test(env) !== 0 ? yes(env) : no(env);
  function binary(op, a, b) {
    switch (op) {
      case "+": return env => a(env) + b(env);
      case "-": return env => a(env) - b(env);
      case "*": return env => a(env) * b(env);
      case "%": return env => a(env) % b(env);
      default: return env => a(env) < b(env) ? 1 : 0;
    }
  }
  const strength = op => op === "<" ? 1 : op === "+" || op === "-" ? 2 : op === "*" || op === "%" ? 3 : 0;
  function parse(tokens) {
    let at = 0;
    const kind = () => tokens[at].kind, text = () => tokens[at].text, next = () => tokens[at++];
    function after() { next(); return expression(); }
    function atom() {
      if (kind() === NUMBER) return constant(next().number);
      if (kind() === NAME) return variable(next().text);
      const inner = after();
      next();
      return inner;
    }
    function operators(least) {
      let left = atom();
      while (kind() !== MARK || text() === "(") left = apply(left, atom());
      while (strength(text()) >= least) {
        const op = next().text;
        left = binary(op, left, operators(strength(op) + 1));
      }
      return left;
    }
    function expression() {
      switch (text()) {
        case "let": next(); return binding(next().text, after(), after());
        case "fn": next(); return lambda(next().text, after());
        case "if": return choice(after(), after(), after());
        default: return operators(1);
      }
    }
    return expression();
  }
  const prelude = `let pair = fn a : fn b : fn s : s a b in
let first = fn p : p (fn a : fn b : a) in
let rest = fn p : p (fn a : fn b : b) in
let build = fn n : fn x : if n < 1 then 0 else pair x (build (n - 1) ((x * 37 + 11) % 1009)) in
let map = fn f : fn n : fn l : if n < 1 then 0 else pair (f (first l)) (map f (n - 1) (rest l)) in
let fold = fn f : fn n : fn a : fn l : if n < 1 then a else fold f (n - 1) (f a (first l)) (rest l) in
let gcd = fn a : fn b : if b < 1 then a else gcd b (a % b) in
fold (fn a : fn x : (a * 7 + x) % 100003) 60 0 (map (fn x : x + gcd x 360) 60 (build 60 `;
  for (let i = 0; i < rounds; i++) note(parse(lex(prelude + i + "))"))(null));
}

function pantry(rounds) {
  state.seed = 2024;
  const ok = (value, at) => ({ value, at });
  const satisfy = test => (text, at) => {
    if (at >= text.length) return null;
    const c = text[at];
    return test(c) ? ok(c, at + 1) : null;
  };
  const symbol = wanted => satisfy(c => c === wanted);
  const convert = (p, f) => (text, at) => { const r = p(text, at); return r && ok(f(r.value), r.at); };
  const both = (p, q, f) => (text, at) => {
    const a = p(text, at);
    if (a === null) return null;
    const b = q(text, a.at);
    return b && ok(f(a.value, b.value), b.at);
  };
  const either = (p, q) => (text, at) => p(text, at) ?? q(text, at);
  const repeat = (p, least) => (text, at) => {
    const items = [];
    for (let r; (r = p(text, at)) !== null; at = r.at) items.push(r.value);
    return items.length >= least ? ok(items, at) : null;
  };
  const left = (p, q) => both(p, q, (a, b) => a), right = (p, q) => both(p, q, (a, b) => b);
  const blanks = repeat(symbol(" "), 0);
  const mark = c => left(symbol(c), blanks);
  const between = (open, p, close) => right(mark(open), left(p, mark(close)));
  const run = (low, high) => convert(left(repeat(satisfy(c => c >= low && c <= high), 1), blanks), cs => cs.reduce((s, c) => s + c, ""));
  const nested = (text, at) => value(text, at);
  const tagged = (tag, p) => convert(p, body => ({ tag, body }));
  const word = run("a", "z");
  const amount = tagged("amount", convert(run("0", "9"), Number));
  const shelf = tagged("shelf", between("[", repeat(nested, 0), "]"));
  const entry = both(left(word, mark("=")), left(nested, mark(";")), (key, node) => ({ key, node }));
  const box = tagged("box", between("{", repeat(entry, 0), "}"));
  const value = either(either(amount, tagged("word", word)), either(shelf, box));
  const spell = s => s.length * 100 + s.charCodeAt(0);
  function weigh({ tag, body }) {
    switch (tag) {
      case "amount": return body;
      case "word": return spell(body);
      case "shelf": return body.reduce((t, x) => (t * 3 + weigh(x)) % 1000003, 1);
      default: return body.reduce((t, e) => (t * 5 + spell(e.key) + weigh(e.node)) % 1000003, 2);
    }
  }
  const goods = "oats quince barley figs tea saffron lentils honey".split(" ");
  function invent(depth) {
    const kind = depth === 0 ? roll(2) : 1 + roll(3);
    if (kind === 0) return String(roll(5000));
    if (kind === 1) return goods[roll(8)];
    let text = "";
    for (let count = 2 + roll(4); count > 0; count--)
      text += kind === 2 ? invent(depth - 1) + " " : goods[roll(8)] + " = " + invent(depth - 1) + "; ";
    return kind === 2 ? "[ " + text + "]" : "{ " + text + "}";
  }
  for (; rounds > 0; rounds--) {
    const result = nested(invent(4), 0);
    note(weigh(result.value) + result.at);
  }
}

function parcels(rounds) {
  state.seed = 90210;
  class Vec {
    constructor(x, y) { this.x = x; this.y = y; }
    plus(b) { return new Vec(this.x + b.x, this.y + b.y); }
    minus(b) { return new Vec(this.x - b.x, this.y - b.y); }
    scale(k) { return new Vec(this.x * k, this.y * k); }
    cross(b) { return this.x * b.y - this.y * b.x; }
    norm() { return Math.sqrt(this.x * this.x + this.y * this.y); }
    lerp(b, t) { return this.plus(b.minus(this).scale(t)); }
  }
  class Line {
    constructor(a, b) { this.point = a; this.way = b.minus(a); }
    side(p) { return this.way.cross(p.minus(this.point)); }
  }
  const spot = () => new Vec(roll(100000) / 100, roll(100000) / 100);
  function eachEdge(parcel, act) {
    let a = parcel[parcel.length - 1];
    for (let i = 0; i < parcel.length; i++) { const b = parcel[i]; act(a, b); a = b; }
  }
  function total(parcel, measure) { let t = 0; eachEdge(parcel, (a, b) => { t += measure(a, b); }); return t; }
  const area = parcel => total(parcel, (a, b) => a.cross(b)) / 2;
  const fence = parcel => total(parcel, (a, b) => b.minus(a).norm());
  const middle = parcel => parcel.reduce((m, p) => m.plus(p), new Vec(0, 0)).scale(1 / parcel.length);
  function holds(parcel, p) {
    let inside = true;
    eachEdge(parcel, (a, b) => { if (new Line(a, b).side(p) < 0) inside = false; });
    return inside;
  }
  function cut(parcel, line, out) {
    const near = [], far = [];
    eachEdge(parcel, (a, b) => {
      const sa = line.side(a), sb = line.side(b);
      if ((sa < 0) !== (sb < 0)) { const meet = a.lerp(b, sa / (sa - sb)); near.push(meet); far.push(meet); }
      if (sb < 0) far.push(b); else near.push(b);
    });
    if (near.length > 2) out.push(near);
    if (far.length > 2) out.push(far);
  }
  function divide(hedges) {
    let all = [[new Vec(0, 0), new Vec(1000, 0), new Vec(1000, 1000), new Vec(0, 1000)]];
    for (; hedges > 0; hedges--) {
      const line = new Line(spot(), spot()), pieces = [];
      for (const parcel of all) cut(parcel, line, pieces);
      all = pieces;
    }
    return all;
  }
  function survey(all, well) {
    for (const parcel of all) {
      note(Math.floor(area(parcel) + fence(parcel) + 0.5));
      if (holds(parcel, well)) note(Math.floor(middle(parcel).minus(well).norm()));
    }
  }
  for (; rounds > 0; rounds--) survey(divide(20), spot());
}

function scribe(rounds) {
  state.seed = 1357;
  class Leaf {
    constructor(text) { this.size = text.length; this.depth = 0; this.text = text; }
    part(from, to) { return from === 0 && to === this.size ? this : new Leaf(this.text.slice(from, to)); }
    eachLeaf(act) { act(this); }
  }
  class Fork {
    constructor(a, b) { this.size = a.size + b.size; this.depth = 1 + Math.max(a.depth, b.depth); this.left = a; this.right = b; }
    part(from, to) {
      if (from === 0 && to === this.size) return this;
      const a = this.left, b = this.right, mid = a.size;
      if (to <= mid) return a.part(from, to);
      if (from >= mid) return b.part(from - mid, to - mid);
      return join(a.part(from, mid), b.part(0, to - mid));
    }
    eachLeaf(act) { this.left.eachLeaf(act); this.right.eachLeaf(act); }
  }
  function join(a, b) {
    if (a.size === 0) return b;
    if (b.size === 0) return a;
    return a.depth + b.depth === 0 && a.size + b.size <= 24 ? new Leaf(a.text + b.text) : new Fork(a, b);
  }
  function assemble(leaves, from, to) {
    if (to - from === 1) return leaves[from];
    const mid = (from + to) >> 1;
    return join(assemble(leaves, from, mid), assemble(leaves, mid, to));
  }
  function balance(r) {
    if (r.depth <= 20) return r;
    const leaves = [];
    r.eachLeaf(l => leaves.push(l));
    return assemble(leaves, 0, leaves.length);
  }
  const insert = (r, at, piece) => join(join(r.part(0, at), piece), r.part(at, r.size));
  const remove = (r, from, to) => join(r.part(0, from), r.part(to, r.size));
  function countWords(r) {
    let count = 0, previous = 32;
    r.eachLeaf(({ text }) => {
      for (let i = 0; i < text.length; i++) {
        const c = text.charCodeAt(i);
        if (previous === 32 && c !== 32) count++;
        previous = c;
      }
    });
    return count;
  }
  const typing = (at, word) => r => insert(r, at, new Leaf(word + " "));
  const cutting = (at, n) => r => remove(r, at, at + n);
  const moving = (at, n, to) => r => insert(remove(r, at, at + n), to, r.part(at, at + n));
  const words = "the heron waded slowly through silver reeds at dusk humming".split(" ");
  function choose(size) {
    const kind = roll(10);
    if (kind < 6 || size < 100) return typing(roll(size + 1), words[roll(10)]);
    if (kind < 8) return cutting(roll(size - 10), 1 + roll(10));
    return moving(roll(size - 60), 1 + roll(60), roll(size - 60));
  }
  function session(edits) {
    let text = new Leaf("");
    const history = [];
    for (let i = 1; i <= edits; i++) {
      if (roll(12) === 0 && history.length > 0) text = history.pop();
      else {
        const command = choose(text.size);
        history.push(text);
        text = balance(command(text));
      }
      if (i % 100 === 0) note(countWords(text) + text.depth);
    }
    note(text.size);
  }
  for (; rounds > 0; rounds--) session(1000);
}

function rover(trips) {
  state.seed = 8642;
  const SIDE = 40;
  class Queue {
    constructor(before) { this.before = before; this.root = null; }
    static adopt(parent, child) { child.sibling = parent.child; parent.child = child; return parent; }
    meld(a, b) {
      if (a === null) return b;
      if (b === null) return a;
      return this.before(b.item, a.item) ? Queue.adopt(b, a) : Queue.adopt(a, b);
    }
    meldPairs(a) {
      if (a === null || a.sibling === null) return a;
      const b = a.sibling, rest = b.sibling;
      a.sibling = b.sibling = null;
      return this.meld(this.meld(a, b), this.meldPairs(rest));
    }
    offer(item) { this.root = this.meld(this.root, { item, child: null, sibling: null }); }
    take() { const item = this.root.item; this.root = this.meldPairs(this.root.child); return item; }
    isEmpty() { return this.root === null; }
  }
  class Pose {
    constructor(east, north, heading) { this.east = east; this.north = north; this.heading = heading; }
    cell() { return this.north * SIDE + this.east; }
    key() { return this.cell() * 4 + this.heading; }
    onMap() { return this.east >= 0 && this.east < SIDE && this.north >= 0 && this.north < SIDE; }
    distance(b) { return Math.abs(this.east - b.east) + Math.abs(this.north - b.north); }
  }
  const anywhere = () => new Pose(roll(SIDE), roll(SIDE), roll(4));
  const turn = by => p => new Pose(p.east, p.north, (p.heading + by) % 4);
  const drive = by => ({ east, north, heading }) => {
    switch (heading) {
      case 0: return new Pose(east + by, north, heading);
      case 1: return new Pose(east, north + by, heading);
      case 2: return new Pose(east - by, north, heading);
      default: return new Pose(east, north - by, heading);
    }
  };
  const moves = [
    { change: drive(1), fixed: 2, rough: 1 }, { change: drive(-1), fixed: 4, rough: 2 },
    { change: turn(1), fixed: 1, rough: 1 }, { change: turn(3), fixed: 1, rough: 1 }];
  const step = (pose, cost, target, previous) => ({ pose, cost, estimate: cost + 2 * pose.distance(target), previous });
  function plan(ground, start, target) {
    const best = new Array(SIDE * SIDE * 4).fill(1000000), open = new Queue((a, b) => a.estimate < b.estimate);
    best[start.key()] = 0;
    open.offer(step(start, 0, target, null));
    while (!open.isEmpty()) {
      const here = open.take(), p = here.pose;
      if (p.distance(target) === 0) return here;
      if (here.cost > best[p.key()]) continue;
      for (const move of moves) {
        const q = move.change(p);
        if (!q.onMap()) continue;
        const cost = here.cost + move.fixed + move.rough * ground[q.cell()];
        if (cost < best[q.key()]) { best[q.key()] = cost; open.offer(step(q, cost, target, here)); }
      }
    }
  }
  const ground = Array.from({ length: SIDE * SIDE }, () => roll(7));
  for (; trips > 0; trips--) {
    let s = plan(ground, anywhere(), anywhere());
    note(s.cost);
    for (; s !== null; s = s.previous) note(s.pose.key());
  }
}

function typist(rounds) {
  state.seed = 31337;
  const WHOLE = 0, UNKNOWN = 1, ARROW = 2, COUPLE = 3, GENERIC = 1000;
  let unknowns = 0, clashes = 0;
  const type = (tag, left, right) => ({ tag, left, right });
  const whole = type(WHOLE, null, null);
  const fresh = level => ({ tag: UNKNOWN, number: ++unknowns, level, link: null });
  const resolve = t => t.tag !== UNKNOWN || t.link === null ? t : (t.link = resolve(t.link));
  function eachUnknown(t, act) {
    t = resolve(t);
    if (t.tag === UNKNOWN) act(t);
    else if (t.tag !== WHOLE) { eachUnknown(t.left, act); eachUnknown(t.right, act); }
  }
  function bind(v, t) {
    let circular = false;
    eachUnknown(t, u => { if (u === v) circular = true; else if (u.level > v.level) u.level = v.level; });
    if (circular) clashes++; else v.link = t;
  }
  function unify(a, b) {
    a = resolve(a); b = resolve(b);
    if (a.tag === UNKNOWN) { if (a !== b) bind(a, b); }
    else if (b.tag === UNKNOWN) bind(b, a);
    else if (a.tag !== b.tag) clashes++;
    else if (a.tag !== WHOLE) { unify(a.left, b.left); unify(a.right, b.right); }
  }
  const generalise = (t, level) => eachUnknown(t, u => { if (u.level > level) u.level = GENERIC; });
  const link = (key, value, rest) => ({ key, value, rest });
  function find(chain, key) {
    for (; chain !== null; chain = chain.rest) if (chain.key === key) return chain.value;
    return null;
  }
  function instantiate(scheme, level) {
    let seen = null;
    function copy(t) {
      t = resolve(t);
      if (t.tag === WHOLE) return t;
      if (t.tag !== UNKNOWN) return type(t.tag, copy(t.left), copy(t.right));
      if (t.level !== GENERIC) return t;
      let twin = find(seen, t.number);
      if (twin === null) { twin = fresh(level); seen = link(t.number, twin, seen); }
      return twin;
    }
    return copy(scheme);
  }
  const node = (kind, name, left, right) => ({ kind, name, left, right });
  function invent(depth, names) {
    if (depth === 0) return roll(5) === 0 || names === 0 ? node("literal", 0, null, null) : node("name", roll(names), null, null);
    const kind = roll(10), d = depth - 1;
    if (kind < 3) return node("function", names, null, invent(d, names + 1));
    if (kind < 5) return node("call", 0, invent(d, names), invent(d, names));
    if (kind < 7) return node("define", 0, invent(d, names), invent(d, names + 1));
    return node(kind < 9 ? "couple" : "either", 0, invent(d, names), invent(d, names));
  }
  const extend = (env, t) => link(env === null ? 0 : env.key + 1, t, env);
  function infer(e, env, level) {
    switch (e.kind) {
      case "literal": return whole;
      case "name": return instantiate(find(env, e.name), level);
      case "function": {
        const parameter = fresh(level);
        return type(ARROW, parameter, infer(e.right, extend(env, parameter), level));
      }
      case "call": {
        const f = infer(e.left, env, level), x = infer(e.right, env, level), result = fresh(level);
        unify(f, type(ARROW, x, result));
        return result;
      }
      case "define": {
        const t = infer(e.left, env, level + 1);
        generalise(t, level);
        return infer(e.right, extend(env, t), level);
      }
      case "couple": return type(COUPLE, infer(e.left, env, level), infer(e.right, env, level));
      default: {
        const t = infer(e.left, env, level);
        unify(t, infer(e.right, env, level));
        return t;
      }
    }
  }
  function shape(t) {
    t = resolve(t);
    return t.tag === WHOLE ? 1 : t.tag === UNKNOWN ? 2 + t.number : (t.tag + 7 * shape(t.left) + 13 * shape(t.right)) % 1000003;
  }
  for (; rounds > 0; rounds--) {
    unknowns = clashes = 0;
    note(shape(infer(invent(7, 0), null, 0)) + clashes);
  }
}

function orchard(seasons) {
  state.seed = 555;
  function range(n) { let i = 0; return () => i < n ? i++ : null; }
  const select = (source, f) => () => { const x = source(); return x === null ? null : f(x); };
  const scan = xs => select(range(xs.length), i => xs[i]);
  const where = (source, test) => () => { for (;;) { const x = source(); if (x === null || test(x)) return x; } };
  const limit = (source, n) => () => n === 0 ? null : (n--, source());
  function drain(source, act) { for (let x = source(); x !== null; x = source()) act(x); }
  function collect(source) { const xs = []; drain(source, x => xs.push(x)); return xs; }
  const join = (source, table, key, combine) => select(source, x => combine(x, table[key(x)]));
  function group(source, keys, key, amount) {
    const groups = collect(select(range(keys), k => ({ key: k, count: 0, total: 0 })));
    drain(source, x => { const g = groups[key(x)]; g.count++; g.total += amount(x); });
    return where(scan(groups), g => g.count > 0);
  }
  function merge(a, b, before) {
    const out = [];
    for (let i = 0, j = 0; i + j < a.length + b.length;)
      out.push(i === a.length || (j < b.length && before(b[j], a[i])) ? b[j++] : a[i++]);
    return out;
  }
  function sort(xs, before) {
    const n = xs.length;
    return n < 2 ? xs : merge(sort(xs.slice(0, n >> 1), before), sort(xs.slice(n >> 1), before), before);
  }
  const top = (source, n, score) => limit(scan(sort(collect(source), (a, b) => score(a) > score(b))), n);
  const trees = collect(select(range(200), () => ({ variety: roll(12), plot: roll(30), age: 1 + roll(40) })));
  const report = source => drain(source, g => note(g.key + g.count + g.total));
  const worth = s => s.worth, total = g => g.total;
  function season() {
    const pickings = collect(select(range(600), () => ({ tree: roll(200), day: roll(90), weight: 5 + roll(50) })));
    const opening = roll(45);
    const sales = () => join(where(scan(pickings), p => p.day >= opening), trees, p => p.tree,
      (p, t) => ({ variety: t.variety, plot: t.plot, worth: p.weight * (10 + t.age) }));
    report(top(group(sales(), 12, s => s.variety, worth), 3, total));
    report(top(group(where(sales(), s => s.variety % 3 === 0), 30, s => s.plot, worth), 5, total));
    report(top(group(scan(pickings), 90, p => p.day, p => p.weight), 10, g => Math.floor(g.total / g.count)));
    drain(limit(where(sales(), s => s.worth > 1500), 20), s => note(s.variety + s.plot + s.worth));
  }
  drain(range(seasons), season);
}

function bazaar(days) {
  state.seed = 777;
  let last = 0, clock = 0;
  const rank = h => h === null ? 0 : h.rank;
  function merge(a, b, before) {
    if (a === null) return b;
    if (b === null) return a;
    if (before(b.order, a.order)) { const t = a; a = b; b = t; }
    a.right = merge(a.right, b, before);
    if (rank(a.left) < rank(a.right)) { const t = a.left; a.left = a.right; a.right = t; }
    a.rank = rank(a.right) + 1;
    return a;
  }
  class Book {
    constructor(side) {
      this.heap = null;
      this.before = (a, b) => a.price === b.price ? a.time < b.time : (a.price - b.price) * side > 0;
    }
    post(order) { this.heap = merge(this.heap, { order, rank: 1, left: null, right: null }, this.before); }
    drop() { this.heap = merge(this.heap.left, this.heap.right, this.before); }
  }
  class Order {
    constructor(trader, side, price, quantity) { this.price = price; this.quantity = quantity; this.time = clock; this.trader = trader; this.side = side; }
    fill(n) {
      const bought = n * this.side;
      this.trader.cash -= bought * last;
      this.trader.stock += bought;
      this.quantity -= n;
    }
  }
  const whimsical = spread => t => new Order(t, roll(2) * 2 - 1, last + roll(spread * 2 + 1) - spread, 1 + roll(20));
  const believer = fair => t => { const side = last < fair ? 1 : -1; return new Order(t, side, last + side * 2, 1 + roll(10)); };
  const keeper = level => t => { const side = t.stock < level ? 1 : -1; return new Order(t, side, last - side, 5 + roll(10)); };
  function match(order, own, other) {
    while (other.heap !== null) {
      const best = other.heap.order;
      if (best.time + 300 < clock) { other.drop(); continue; }
      if ((order.price - best.price) * order.side < 0) break;
      const n = Math.min(order.quantity, best.quantity);
      last = best.price;
      order.fill(n); best.fill(n);
      if (best.quantity === 0) other.drop();
      if (order.quantity === 0) return;
    }
    own.post(order);
  }
  const gather = n => Array.from({ length: n }, () => {
    const kind = roll(4);
    return { cash: 0, stock: 0, habit: kind < 2 ? whimsical(3 + roll(12)) : kind === 2 ? believer(980 + roll(40)) : keeper(roll(50)) };
  });
  function day(traders) {
    const bids = new Book(1), asks = new Book(-1);
    last = 1000;
    for (clock = 0; clock < 2000; clock++) {
      const t = traders[roll(traders.length)], order = t.habit(t);
      if (order.side === 1) match(order, bids, asks); else match(order, asks, bids);
    }
    for (const t of traders) note(Math.abs(t.cash + t.stock * last));
  }
  for (; days > 0; days--) day(gather(40));
}

function fireflies(steps) {
  state.seed = 6060;
  const wrap = n => (n + 1024) % 1024;
  class Point {
    constructor(x, y) { this.x = x; this.y = y; }
    apart(b) { const dx = this.x - b.x, dy = this.y - b.y; return dx * dx + dy * dy; }
    shift(v) { return new Point(wrap(this.x + v.x), wrap(this.y + v.y)); }
    around(reach) { return new Square(this.x - reach, this.y - reach, reach * 2 + 1); }
  }
  class Square {
    constructor(x, y, side) { this.x = x; this.y = y; this.side = side; }
    overlaps(b) { return this.x < b.x + b.side && b.x < this.x + this.side && this.y < b.y + b.side && b.y < this.y + this.side; }
  }
  const velocity = () => new Point(roll(11) - 5, roll(11) - 5);
  class Tree {
    constructor(x, y, side) { this.square = new Square(x, y, side); this.flies = []; this.quarters = null; }
    quarter(p) {
      const corner = this.quarters[3].square;
      return this.quarters[(p.x < corner.x ? 0 : 1) + (p.y < corner.y ? 0 : 2)];
    }
    split() {
      const { x, y, side } = this.square, h = side >> 1;
      this.quarters = [new Tree(x, y, h), new Tree(x + h, y, h), new Tree(x, y + h, h), new Tree(x + h, y + h, h)];
      this.flies.forEach(f => this.put(f));
      this.flies = null;
    }
    put(fly) {
      if (this.quarters !== null) return this.quarter(fly.place).put(fly);
      this.flies.push(fly);
      if (this.flies.length > 4 && this.square.side > 4) this.split();
    }
    visit(square, act) {
      if (!this.square.overlaps(square)) return;
      if (this.flies !== null) for (const f of this.flies) act(f);
      else for (const q of this.quarters) q.visit(square, act);
    }
  }
  class Fly {
    constructor() { this.place = new Point(roll(1024), roll(1024)); this.velocity = velocity(); this.phase = roll(60); this.seen = 0; }
    look(tree) {
      let crowd = 0, flashes = 0;
      tree.visit(this.place.around(48), other => {
        if (other.place.apart(this.place) < 2304) { crowd++; if (other.phase < 3) flashes++; }
      });
      this.seen = flashes;
      if (crowd > 4) this.velocity = velocity();
    }
    move() {
      this.place = this.place.shift(this.velocity);
      this.phase += 1 + this.seen * 2;
      if (this.phase > 59) { this.phase = 0; note(this.place.x + this.place.y); }
    }
  }
  const swarm = Array.from({ length: 400 }, () => new Fly());
  function step() {
    const tree = new Tree(0, 0, 1024);
    swarm.forEach(f => tree.put(f));
    swarm.forEach(f => f.look(tree));
    swarm.forEach(f => f.move());
  }
  for (; steps > 0; steps--) step();
}

function motifs(rounds) {
  state.seed = 1999;
  let generation = 0;
  const letter = () => 97 + roll(5);
  const reader = (test, next) => ({ test, next, other: null, mark: 0 });
  const fork = (next, other) => ({ test: null, next, other, mark: 0 });
  const reading = test => next => reader(test, next);
  const just = l => reading(c => c === l), but = l => reading(c => c !== l), upTo = l => reading(c => c <= l);
  const sequence = (a, b) => next => a(b(next));
  const either = (a, b) => next => fork(a(next), b(next));
  const many = a => next => { const loop = fork(null, next); return loop.next = a(loop); };
  const maybe = a => next => fork(a(next), next);
  function invent(depth) {
    if (depth === 0) { const kind = roll(4); return kind === 0 ? but(letter()) : kind === 1 ? upTo(letter()) : just(letter()); }
    const kind = roll(10), a = invent(depth - 1);
    if (kind < 5) return sequence(a, invent(depth - 1));
    if (kind < 8) return either(a, invent(depth - 1));
    return kind === 8 ? many(a) : maybe(a);
  }
  function inventText(n) { const text = []; while (text.length < n) text.push(letter()); return text; }
  function add(threads, s, began) {
    if (s.mark === generation) return;
    s.mark = generation;
    if (s.other !== null) { add(threads, s.next, began); add(threads, s.other, began); }
    else threads.push({ state: s, began });
  }
  function step(threads, c, listener) {
    generation++;
    const out = [];
    for (const t of threads) {
      const s = t.state;
      if (s.test === null) listener(t.began);
      else if (s.test(c)) add(out, s.next, t.began);
    }
    return out;
  }
  function search(pattern, text) {
    const start = pattern(reader(null, null));
    let threads = [], at = 0, total = 0;
    const listener = began => { total += at - began; };
    generation++;
    for (; at < text.length; at++) { add(threads, start, at); threads = step(threads, text[at], listener); }
    return total;
  }
  for (; rounds > 0; rounds--) note(search(invent(5), inventText(200)));
}

function gates(rounds) {
  state.seed = 4242;
  const agenda = [[], [], [], []];
  let time = 0, pending = 0, seen = 0;
  class Wire { constructor() { this.level = 0; this.listeners = []; } }
  const bundle = n => Array.from({ length: n }, () => new Wire());
  function plan(wire, level, delay) { agenda[(time + delay) % 4].push({ wire, level }); pending++; }
  function carryOut({ wire, level }) {
    pending--; seen++;
    if (wire.level === level) return;
    wire.level = level;
    for (const listener of wire.listeners) listener();
  }
  function settle() {
    while (pending > 0) {
      const page = ++time % 4, events = agenda[page];
      agenda[page] = [];
      for (const e of events) carryOut(e);
    }
  }
  function gate(a, b, rule, delay) {
    const out = new Wire();
    let planned = 0;
    const listener = () => {
      const level = rule(a.level, b.level);
      if (level !== planned) { planned = level; plan(out, level, delay); }
    };
    a.listeners.push(listener); b.listeners.push(listener);
    return out;
  }
  const and = (a, b) => gate(a, b, (x, y) => x & y, 1), or = (a, b) => gate(a, b, (x, y) => x | y, 2), xor = (a, b) => gate(a, b, (x, y) => x ^ y, 3);
  const half = (a, b) => ({ sum: xor(a, b), carry: and(a, b) });
  function full(a, b, c) { const p = half(a, b), q = half(p.sum, c); return { sum: q.sum, carry: or(p.carry, q.carry) }; }
  function multiplier(as, bs) {
    const out = bundle(as.length + bs.length);
    bs.forEach((b, j) => {
      let carry = new Wire();
      as.forEach((a, i) => { const r = full(out[i + j], and(a, b), carry); out[i + j] = r.sum; carry = r.carry; });
      out[j + as.length] = carry;
    });
    return out;
  }
  const write = (wires, n) => wires.forEach(w => { plan(w, n & 1, 1); n >>= 1; });
  const read = wires => wires.reduce((n, w, i) => n + (w.level << i), 0);
  const as = bundle(10), bs = bundle(10), product = multiplier(as, bs);
  for (; rounds > 0; rounds--) {
    write(as, roll(1024)); write(bs, roll(1024));
    settle();
    note(read(product) + time);
  }
  note(seen);
}

const programs = { lifts, pebble, pantry, parcels, scribe, rover, typist, orchard, bazaar, fireflies, motifs, gates };
programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10));
console.log(String(state.sum));
