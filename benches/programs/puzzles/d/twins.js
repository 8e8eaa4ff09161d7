// JavaScript twins of the nine programs. Usage: node twins.js NAME < size
"use strict";
const MOD = 1000000007;
const rng = { seed: 1 };
function random(limit) {
  rng.seed = (rng.seed * 48271) % 2147483647;
  return (rng.seed % limit) | 0;
}

function reversi(games) {
  rng.seed = 20771;
  const dirs = [-11, -10, -9, -1, 1, 9, 10, 11];
  const board = new Int32Array(100), bonus = new Int32Array(100);
  function setUp() {
    for (let i = 0; i < 100; i++) {
      const r = (i / 10) | 0, c = i % 10;
      board[i] = r === 0 || r === 9 || c === 0 || c === 9 ? 3 : 0;
      const edges = (r === 1 || r === 8 ? 1 : 0) + (c === 1 || c === 8 ? 1 : 0);
      bonus[i] = 3 * edges * edges;
    }
    board[44] = board[55] = 2;
    board[45] = board[54] = 1;
  }
  function run(sq, d, player) {
    let n = 0;
    for (sq += d; board[sq] === 3 - player; sq += d) n++;
    return board[sq] === player ? n : 0;
  }
  function legal(player) {
    const moves = [];
    for (let sq = 11; sq < 89; sq++) {
      if (board[sq] !== 0) continue;
      let turned = 0;
      for (let d = 0; d < 8; d++) turned += run(sq, dirs[d], player);
      if (turned) moves.push({ sq, turned });
    }
    return moves;
  }
  function play(sq, player) {
    for (const d of dirs)
      for (let n = run(sq, d, player), at = sq; n > 0; n--) board[(at += d)] = player;
    board[sq] = player;
  }
  function greedy(moves) {
    let best = 0, choice = 0;
    for (const m of moves) {
      const worth = m.turned + bonus[m.sq];
      if (worth > best) { best = worth; choice = m.sq; }
    }
    return choice;
  }
  let sum = 0;
  for (; games > 0; games--) {
    setUp();
    for (let player = 1, passes = 0; passes < 2; player = 3 - player) {
      const moves = legal(player);
      if (moves.length) {
        play(player === 1 ? greedy(moves) : moves[random(moves.length)].sq, player);
        passes = 0;
      } else passes++;
    }
    for (let sq = 11; sq < 89; sq++) sum = (sum * 31 + board[sq]) % MOD;
  }
  return sum;
}

function cables(n) {
  rng.seed = 90125;
  const villages = [], offers = [];
  function merge(a, b) {
    const out = [];
    let i = 0, j = 0;
    while (i < a.length && j < b.length) out.push(b[j].price < a[i].price ? b[j++] : a[i++]);
    while (i < a.length) out.push(a[i++]);
    while (j < b.length) out.push(b[j++]);
    return out;
  }
  function sorted(lo, hi) {
    if (lo === hi) return [offers[lo]];
    const mid = (lo + hi) >> 1;
    return merge(sorted(lo, mid), sorted(mid + 1, hi));
  }
  function head(i) {
    const v = villages[i];
    return v.parent < 0 ? i : (v.parent = head(v.parent));
  }
  function join(a, b) {
    a = head(a); b = head(b);
    if (a === b) return false;
    if (villages[a].size < villages[b].size) [a, b] = [b, a];
    villages[b].parent = a;
    villages[a].size += villages[b].size;
    return true;
  }
  for (let i = 0; i < n; i++) villages.push({ x: random(10000), y: random(10000), size: 1, parent: -1 });
  for (let i = 0; i < 4 * n; i++) {
    const from = i >> 2, to = random(n), a = villages[from], b = villages[to];
    offers.push({ price: Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + random(500), from, to });
  }
  let sum = 0;
  for (const o of sorted(0, offers.length - 1))
    if (join(o.from, o.to)) sum = (((sum * 131 + o.price) % MOD) * 131 + o.from + 1) % MOD;
  for (const v of villages) if (v.parent < 0) sum = (sum * 131 + v.size) % MOD;
  return sum;
}

function spelling(count) {
  rng.seed = 4711;
  const consonants = "bdfgklmnprst", vowels = "aeiou";
  function invent() {
    let w = "";
    for (let s = random(4) + 2; s > 0; s--) {
      w += consonants[random(12)] + vowels[random(5)];
      if (random(4) === 0) w += consonants[random(12)];
    }
    return w;
  }
  function mistype(word) {
    let w = "";
    for (let c of word) {
      const slip = random(16);
      if (slip === 0) c = String.fromCharCode(97 + random(26));
      if (slip === 1) w += c;
      if (slip !== 2) w += c;
    }
    return w;
  }
  const rows = [new Int32Array(32), new Int32Array(32), new Int32Array(32)];
  function distance(a, b) {
    let older = rows[0], last = rows[1], row = rows[2];
    for (let j = 0; j <= b.length; j++) last[j] = j;
    for (let i = 0; i < a.length; i++) {
      const ca = a.charCodeAt(i);
      row[0] = i + 1;
      for (let j = 0; j < b.length; j++) {
        const cb = b.charCodeAt(j);
        let d = last[j];
        if (ca !== cb) {
          d = Math.min(d, row[j], last[j + 1]);
          if (i > 0 && j > 0 && ca === b.charCodeAt(j - 1) && a.charCodeAt(i - 1) === cb)
            d = Math.min(d, older[j - 1]);
          d++;
        }
        row[j + 1] = d;
      }
      const spare = older;
      older = last; last = row; row = spare;
    }
    return last[b.length];
  }
  const words = Array.from({ length: 300 }, invent);
  let sum = 0;
  for (; count > 0; count--) {
    const typed = mistype(words[random(300)]);
    let choice = 0, best = 99;
    for (let i = 0; i < 300; i++) {
      if (Math.abs(words[i].length - typed.length) >= best) continue;
      const d = distance(typed, words[i]);
      if (d < best) { best = d; choice = i + 1; }
    }
    sum = (sum * 8191 + choice * 20 + best) % MOD;
  }
  return sum;
}

function skyline(streets) {
  rng.seed = 31337;
  const step = (x, h, rest) => ({ x, h, rest });
  function merge(a, b, ha, hb) {
    if (a === null) return b;
    if (b === null) return a;
    const before = Math.max(ha, hb), x = Math.min(a.x, b.x);
    if (a.x === x) { ha = a.h; a = a.rest; }
    if (b.x === x) { hb = b.h; b = b.rest; }
    const now = Math.max(ha, hb);
    return now === before ? merge(a, b, ha, hb) : step(x, now, merge(a, b, ha, hb));
  }
  function street(count) {
    if (count === 1) {
      const left = random(20000), width = 10 + random(120), tall = 5 + random(200);
      return step(left, tall, step(left + width, 0, null));
    }
    return merge(street(count >> 1), street(count - (count >> 1)), 0, 0);
  }
  function fold(f, total, s) {
    for (; s.rest !== null; s = s.rest) total = f(total, s.rest.x - s.x, s.h);
    return total;
  }
  function rain(outline) {
    let water = 0;
    function highest(s, left) {
      if (s.rest === null) return 0;
      left = Math.max(left, s.h);
      const right = Math.max(s.h, highest(s.rest, left));
      water += (Math.min(left, right) - s.h) * (s.rest.x - s.x);
      return right;
    }
    highest(outline, 0);
    return water;
  }
  let sum = 0;
  for (; streets > 0; streets--) {
    const outline = street(400);
    const area = fold((t, w, h) => t + w * h, 0, outline), corners = fold((t) => t + 2, 2, outline);
    sum = (sum * 1009 + area + 7 * corners + 3 * rain(outline)) % MOD;
  }
  return sum;
}

function typeset(count) {
  rng.seed = 1455;
  const vowels = "aeiou", consonants = "tnshrdlcmwfgpb", alphabet = " " + vowels + consonants + ",.-";
  function paragraph() {
    let text = "";
    for (let words = 30 + random(90); words > 0; words--) {
      for (let s = 1 + random(5); s > 0; s--) text += consonants[random(14)] + vowels[random(5)];
      const mark = random(12);
      text += words === 1 || mark === 0 ? ". " : mark === 1 ? ", " : " ";
    }
    return text;
  }
  function justify(line, gaps, width) {
    let spare = width - line.length, wide = "", start = 0;
    for (; gaps > 0; gaps--) {
      const end = line.indexOf(" ", start) + 1, extra = Math.ceil(spare / gaps);
      wide += line.slice(start, end) + " ".repeat(extra);
      spare -= extra;
      start = end;
    }
    return wide + line.slice(start);
  }
  function hyphenate(word, room) {
    for (let cut = room - 1; cut >= 2; cut--)
      if (cut <= word.length - 3 && vowels.includes(word[cut - 1])) return cut;
    return 0;
  }
  function wrap(text, width, emit) {
    let line = "", gaps = 0;
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf(" ", start), word = text.slice(start, end), room = width - line.length - 1;
      start = end + 1;
      if (line === "") line = word;
      else if (word.length <= room) { line += " " + word; gaps++; }
      else {
        const cut = hyphenate(word, room);
        if (cut > 0) { line += " " + word.slice(0, cut) + "-"; gaps++; }
        emit(justify(line, gaps, width));
        line = word.slice(cut);
        gaps = 0;
      }
    }
    emit(line);
  }
  let sum = 0;
  function record(line) {
    let s = sum;
    for (let i = 0; i < line.length; i++) s = (s * 29 + alphabet.indexOf(line[i]) + 1) % MOD;
    sum = (s * 29) % MOD;
  }
  for (; count > 0; count--) {
    const width = 36 + random(40);
    wrap(paragraph(), width, record);
  }
  return sum;
}

function clinic(expected) {
  rng.seed = 8086;
  function meld(a, b) {
    if (a === null) return b;
    if (b === null) return a;
    if (b.key < a.key) return meld(b, a);
    const merged = meld(a.right, b);
    a.right = a.left;
    a.left = merged;
    return a;
  }
  const insert = (heap, key, item) => meld(heap, { key, item, left: null, right: null });
  let now = 0, agenda = null, sum = 0;
  const later = (delay, action) => { agenda = insert(agenda, now + delay, action); };
  const note = (n) => { sum = (sum * 257 + n) % MOD; };
  class Desk {
    constructor(staff, shortest, spread) {
      this.staff = staff; this.shortest = shortest; this.spread = spread;
      this.waiting = null; this.worked = 0;
    }
    serve() {
      const first = this.waiting;
      if (this.staff === 0 || first === null) return;
      const done = first.item, minutes = this.shortest + random(this.spread);
      this.waiting = meld(first.left, first.right);
      this.staff--;
      this.worked += minutes;
      later(minutes, () => { this.staff++; this.serve(); done(); });
    }
    join(urgency, done) {
      this.waiting = insert(this.waiting, now - 10 * urgency, done);
      this.serve();
    }
  }
  const reception = new Desk(2, 1, 5), vets = new Desk(9, 8, 20), scanner = new Desk(2, 10, 12), till = new Desk(1, 1, 3);
  function visit() {
    const arrived = now, urgency = random(5);
    function examined() {
      if (random(5) === 0) scanner.join(urgency, () => vets.join(urgency + 2, examined));
      else till.join(0, () => note(now - arrived));
    }
    reception.join(0, () => vets.join(urgency, examined));
  }
  function arrival() {
    if (expected > 0) { expected--; visit(); later(random(6), arrival); }
  }
  later(0, arrival);
  while (agenda !== null) {
    const first = agenda;
    now = first.key;
    agenda = meld(first.left, first.right);
    first.item();
  }
  for (const d of [reception, vets, scanner, till]) note(d.worked);
  return sum;
}

function bowling(games) {
  rng.seed = 1895;
  const CROSS = 88, SLASH = 47, DASH = 45, BAR = 124, card = new Uint8Array(32);
  function bowl() {
    let n = 0;
    for (let frame = 1; frame <= 10; frame++) {
      let standing = 10, fresh = true, bonus = false;
      for (let balls = 2; balls > 0; balls--) {
        const pins = Math.min(random(standing + 5), standing);
        standing -= pins;
        if (standing === 0) {
          card[n++] = fresh ? CROSS : SLASH;
          if (frame !== 10) break;
          if (!bonus) { balls++; bonus = true; }
          standing = 10; fresh = true;
        } else {
          fresh = false;
          card[n++] = pins === 0 ? DASH : 48 + pins;
        }
      }
      card[n++] = BAR;
    }
    return n;
  }
  function tally(n) {
    let score = 0, frame = 1, previous = 0, next = 0, later = 0;
    for (let i = 0; i < n; i++) {
      const mark = card[i];
      if (mark === BAR) { frame++; continue; }
      const pins = mark === DASH ? 0 : mark === CROSS ? 10 : mark === SLASH ? 10 - previous : mark - 48;
      previous = pins;
      score += pins * (next + 1);
      next = later; later = 0;
      if (frame < 10) {
        if (mark === CROSS) { next++; later++; } else if (mark === SLASH) next++;
      }
    }
    return score;
  }
  let sum = 0, best = 0, fine = 0;
  for (; games > 0; games--) {
    const score = tally(bowl());
    if (score > best) best = score;
    if (score > 199) fine++;
    sum = (sum * 307 + score) % MOD;
  }
  return (sum + fine) * 301 + best;
}

function paydays(years) {
  const lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  let seed = 2001, balance = 80000, weekday = 0, payWeek = false, sum = 0, unlucky = 0;
  for (let year = 2001; year < 2001 + years; year++) {
    const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    for (let month = 0; month < 12; month++) {
      const last = lengths[month] + (month === 1 && leap ? 1 : 0);
      let accrued = 0, red = 0;
      for (let day = 1; day <= last; day++) {
        seed = (seed * 48271) % 2147483647;
        const roll = seed | 0;
        balance -= weekday === 5 ? (roll % 9000) + 6000 : roll % 2500;
        if (weekday === 4) {
          if (payWeek) balance += 98000;
          payWeek = !payWeek;
          if (day === 13) unlucky++;
        }
        if (day === 1) balance -= 115000;
        if (day === 20) balance -= (roll % 12000) + 14000;
        if (balance < 0) { accrued += balance * 18; red++; } else accrued += balance * 3;
        weekday = (weekday + 1) % 7;
      }
      balance += (accrued / 36500) | 0;
      if (month === 11 && balance > 500000) balance -= 550000;
      if (balance < -200000) balance += 150000;
      sum = (sum * 389 + balance + red + 1000000) % MOD;
    }
  }
  return sum + unlucky;
}

function paddocks(count) {
  rng.seed = 1066;
  const dx = [4, 3, 2, 0, -2, -3, -4, -3, -2, 0, 2, 3], dy = [0, 2, 3, 4, 3, 2, 0, -2, -3, -4, -3, -2];
  const xs = new Int32Array(12), ys = new Int32Array(12);
  function inside(x, y) {
    let crossings = 0;
    for (let i = 0, j = 11; i < 12; j = i++)
      if (ys[i] > y !== ys[j] > y && ((y - ys[j]) * (xs[i] - xs[j])) / (ys[i] - ys[j]) + xs[j] > x) crossings++;
    return crossings % 2;
  }
  let sum = 0;
  for (; count > 0; count--) {
    for (let i = 0; i < 12; i++) {
      const reach = random(100) + 25;
      xs[i] = dx[i] * reach; ys[i] = dy[i] * reach;
    }
    let twiceArea = 0, penned = 0;
    for (let i = 0, j = 11; i < 12; j = i++) twiceArea += xs[j] * ys[i] - ys[j] * xs[i];
    for (let s = 0; s < 40; s++) penned += inside(random(801) - 400, random(801) - 400);
    sum = ((sum * 613 + twiceArea) * 41 + penned) % MOD;
  }
  return sum;
}

const programs = { reversi, cables, spelling, skyline, typeset, clinic, bowling, paydays, paddocks };
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
