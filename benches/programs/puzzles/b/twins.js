// The programs of this folder for Node.js and Bun. Usage: node twins.js NAME, with the size on standard input.
"use strict";
const programs = {};
function generator(seed) {
  return limit => { seed = seed * 48271 % 2147483647; return seed % limit; };
}

programs.sudoku = n => {
  const rand = generator(31), grid = () => Array.from({length: 9}, () => new Array(9).fill(false));
  let inrow, incol, inbox, blanks, tried = 0, solutions = 0;
  function mark(cell, d, used) { inrow[cell.row][d] = incol[cell.col][d] = inbox[cell.box][d] = used; }
  const allowed = (cell, d) => !(inrow[cell.row][d] || incol[cell.col][d] || inbox[cell.box][d]);
  function solve(k) {
    if (k === blanks.length) return 1;
    const cell = blanks[k];
    let found = 0;
    for (let d = 0; d < 9; d++)
      if (allowed(cell, d)) { tried++; mark(cell, d, true); found += solve(k + 1); mark(cell, d, false); }
    return found;
  }
  for (let puzzle = 0; puzzle < n; puzzle++) {
    inrow = grid(); incol = grid(); inbox = grid(); blanks = [];
    const names = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    for (let i = 8; i > 0; i--) { const j = rand(i + 1); [names[i], names[j]] = [names[j], names[i]]; }
    for (let r = 0; r < 9; r++)
      for (let c = 0; c < 9; c++) {
        const here = {row: r, col: c, box: (r / 3 | 0) * 3 + (c / 3 | 0)};
        if (rand(100) < 54) blanks.push(here); else mark(here, names[(r * 3 + (r / 3 | 0) + c) % 9], true);
      }
    solutions += solve(0);
  }
  return tried * 1000 + solutions;
};

programs.seepage = n => {
  const SIDE = 100, CELLS = 10000, TOP = CELLS, BOTTOM = CELLS + 1, rand = generator(77);
  class Sets {
    constructor(count) {
      this.parent = new Int32Array(count); this.weight = new Int32Array(count).fill(1);
      for (let i = 0; i < count; i++) this.parent[i] = i;
    }
    find(x) {
      const parent = this.parent;
      while (parent[x] !== x) x = parent[x] = parent[parent[x]];
      return x;
    }
    union(a, b) {
      a = this.find(a); b = this.find(b);
      if (a === b) return;
      if (this.weight[a] < this.weight[b]) { this.parent[a] = b; this.weight[b] += this.weight[a]; }
      else { this.parent[b] = a; this.weight[a] += this.weight[b]; }
    }
  }
  function trial() {
    const sets = new Sets(CELLS + 2), opened = new Uint8Array(CELLS);
    let count = 0;
    while (sets.find(TOP) !== sets.find(BOTTOM)) {
      const row = rand(SIDE), col = rand(SIDE), cell = row * SIDE + col;
      if (opened[cell]) continue;
      opened[cell] = 1; count++;
      if (row === 0) sets.union(cell, TOP); else if (opened[cell - SIDE]) sets.union(cell, cell - SIDE);
      if (row === SIDE - 1) sets.union(cell, BOTTOM); else if (opened[cell + SIDE]) sets.union(cell, cell + SIDE);
      if (col > 0 && opened[cell - 1]) sets.union(cell, cell - 1);
      if (col < SIDE - 1 && opened[cell + 1]) sets.union(cell, cell + 1);
    }
    return count + sets.weight[sets.find(TOP)];
  }
  let total = 0;
  for (let k = 0; k < n; k++) total += trial();
  return total;
};

programs.abacus = n => {
  const PUSH = 0, LOAD = 1, STORE = 2, ADD = 3, MOD = 4, LESS = 5, JUMP = 6, UNLESS = 7, CALL = 8, BACK = 9, HALT = 10;
  function run(code, memory) {
    const stack = [], returns = [];
    let sp = -1, rp = 0, pc = 0;
    for (;;) {
      const {op, arg} = code[pc++];
      switch (op) {
        case PUSH: stack[++sp] = arg; break;
        case LOAD: stack[++sp] = memory[arg]; break;
        case STORE: memory[arg] = stack[sp--]; break;
        case ADD: sp--; stack[sp] += stack[sp + 1]; break;
        case MOD: sp--; stack[sp] %= stack[sp + 1]; break;
        case LESS: sp--; stack[sp] = stack[sp] < stack[sp + 1] ? 1 : 0; break;
        case JUMP: pc = arg; break;
        case UNLESS: if (stack[sp--] === 0) pc = arg; break;
        case CALL: returns[rp++] = pc; pc = arg; break;
        case BACK: pc = returns[--rp]; break;
        case HALT: return stack[sp];
      }
    }
  }
  const program = [
    [LOAD, 1], [LOAD, 0], [LESS, 0], [UNLESS, 17], [LOAD, 1], [PUSH, 1], [ADD, 0], [STORE, 1], [LOAD, 1], [STORE, 3],
    [PUSH, 720720], [STORE, 4], [CALL, 19], [LOAD, 2], [ADD, 0], [STORE, 2], [JUMP, 0], [LOAD, 2], [HALT, 0], [LOAD, 4],
    [UNLESS, 28], [LOAD, 3], [LOAD, 4], [MOD, 0], [LOAD, 4], [STORE, 3], [STORE, 4], [JUMP, 19], [LOAD, 3], [BACK, 0]];
  return run(program.map(([op, arg]) => ({op, arg})), [n, 0, 0, 0, 0]);
};

programs.patterns = n => {
  const rand = generator(3);
  const range = (low, high) => (s, i, next) => i < s.length && s[i] >= low && s[i] <= high && next(i + 1);
  const letter = c => range(c, c);
  const both = (a, b) => (s, i, next) => a(s, i, j => b(s, j, next));
  const either = (a, b) => (s, i, next) => a(s, i, next) || b(s, i, next);
  const many = a => function loop(s, i, next) { return a(s, i, j => loop(s, j, next)) || next(i); };
  const some = a => both(a, many(a)), accept = () => true;
  function hits(pattern, s) {
    let count = 0;
    for (let i = 0; i < s.length; i++) if (pattern(s, i, accept)) count++;
    return count;
  }
  const word = some(range("a", "z")), digits = some(range("0", "9"));
  const address = both(word, both(letter("@"), both(word, both(letter("."), word))));
  const decimal = both(digits, both(letter("."), digits));
  const chant = both(many(either(letter("a"), both(letter("b"), letter("c")))), letter("d"));
  let total = 0;
  for (let k = 0; k < n; k++) {
    let line = "";
    while (line.length < 60) line += "aaabbccdexyz0123..@ "[rand(20)];
    total += 10000 * hits(address, line) + 100 * hits(decimal, line) + hits(chant, line);
  }
  return total;
};

programs.factors = n => {
  const gcd = (a, b) => b === 0 ? a : gcd(b, a % b);
  function power(base, e, m) {
    let result = 1;
    for (; e > 0; e >>= 1) { if (e & 1) result = result * base % m; base = base * base % m; }
    return result;
  }
  function passes(m, witness) {
    let d = m - 1, twos = 0;
    for (; d % 2 === 0; d /= 2) twos++;
    let x = power(witness, d, m);
    if (x === 1) return true;
    for (; twos > 0; twos--) { if (x === m - 1) return true; x = x * x % m; }
    return false;
  }
  const prime = m => m < 9 || (passes(m, 2) && passes(m, 3) && passes(m, 5) && passes(m, 7));
  function split(m, c) {
    const step = x => (x * x + c) % m;
    let slow = 2, fast = 2, d = 1;
    while (d === 1) { slow = step(slow); fast = step(step(fast)); d = gcd(Math.abs(slow - fast), m); }
    return d === m ? split(m, c + 1) : d;
  }
  function largest(m) {
    if (m === 2) return 2;
    if (m % 2 === 0) return largest(m / 2);
    if (prime(m)) return m;
    const d = split(m, 1);
    return Math.max(largest(d), largest(m / d));
  }
  let total = 0;
  for (let k = 0; k < n; k++) total += largest(60000000 + k);
  return total;
};

programs.bakery = n => {
  const rand = generator(19);
  class Queue {
    constructor() { this.front = this.back = null; this.size = 0; }
    put(item) { this.back = {item, next: this.back}; this.size++; }
    take() {
      if (!this.front) for (; this.back; this.back = this.back.next) this.front = {item: this.back.item, next: this.front};
      const item = this.front.item;
      this.front = this.front.next; this.size--;
      return item;
    }
  }
  class Till {
    constructor(speed) { this.speed = speed; this.busy = this.waited = 0; this.queue = new Queue(); }
    tick(now) {
      if (this.busy > 0) this.busy -= this.speed;
      else if (this.queue.size > 0) { const c = this.queue.take(); this.waited += now - c.arrived; this.busy = c.basket; }
    }
  }
  const shorter = (a, b) => b.queue.size < a.queue.size ? b : a;
  const quick = new Till(3), steady = new Till(2), slow = new Till(1);
  let lost = 0;
  for (let now = 0; now < n; now++) {
    if (rand(100) < 65) {
      const till = shorter(shorter(quick, steady), slow);
      if (till.queue.size >= 8) lost++; else till.queue.put({arrived: now, basket: 1 + rand(12)});
    }
    quick.tick(now); steady.tick(now); slow.tick(now);
  }
  return quick.waited + steady.waited + slow.waited + 1000 * lost;
};

programs.tickets = n => {
  let serial = 1000000000, valid = 0, lucky = 0;
  const digits = [];
  for (let k = 0; k < n; k++) {
    serial += 7919;
    let count = 0, sum = 0, balance = 0;
    for (let rest = serial; rest > 0; rest = Math.floor(rest / 10)) digits[count++] = rest % 10;
    for (let i = 0; i < count; i++) {
      let worth = digits[i];
      if (i % 2 === 1 && (worth *= 2) > 9) worth -= 9;
      sum += worth;
    }
    if (sum % 10 === 0) valid++;
    for (let i = 0; i < count; i++) balance += i < 5 ? digits[i] : -digits[i];
    if (balance === 0) lucky++;
  }
  return valid * 1000000 + lucky;
};

programs.foothills = n => {
  const WIDTH = 400, FAR = 1000000000, rand = generator(808);
  const costs = new Array(WIDTH).fill(FAR), ways = new Array(WIDTH).fill(0);
  costs[0] = 0; ways[0] = 1;
  let total = 0;
  for (let row = 0; row < n; row++) {
    let left = FAR;
    for (let i = 0; i < WIDTH; i++) left = costs[i] = Math.min(left, costs[i]) + rand(9) + 1;
    total += left;
    left = 1;
    for (let i = 0; i < WIDTH; i++) left = ways[i] = rand(12) === 0 ? 0 : (ways[i] + left) % 1000000007;
    total += left;
  }
  return total;
};

console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8")))));
