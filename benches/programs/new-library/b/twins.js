'use strict';
let state = 88172645, checksum = 0;
function roll(sides) {
  state = (state * 1664525 + 1013904223) % 4294967296;
  return (state >>> 8) % sides;
}
function invent() {
  let word = '';
  for (let i = 2 + roll(3); i > 0; i--) word += 'bdfgklmnprstvz'[roll(14)] + 'aeiou'[roll(5)];
  return word;
}
function note(n) {
  checksum = (checksum * 131 + n) % 998244353;
}
const bump = (map, key, by) => map.set(key, (map.get(key) ?? 0) + by);

function bigrams(n) {
  const lexicon = Array.from({ length: 1500 }, invent), endings = ['.', '!', '?'], chatter = [];
  for (let i = 0; i < n; i++) {
    let line = lexicon[roll(100)];
    for (let j = 3 + roll(10); j > 0; j--) {
      if (roll(6) === 0) line += ',';
      line += ' ' + lexicon[roll(1 + roll(1500))];
    }
    chatter.push(line + endings[roll(3)]);
  }
  const marks = [',', '.', '!', '?'], follows = new Map();
  for (let line of chatter) {
    for (const mark of marks) line = line.replaceAll(mark, '');
    let previous = '^';
    for (const word of line.split(' ')) {
      if (!follows.has(previous)) follows.set(previous, new Map());
      bump(follows.get(previous), word, 1);
      previous = word;
    }
  }
  for (const word of [...follows.keys()].sort()) {
    const tally = follows.get(word);
    let squares = 0;
    for (const count of tally.values()) squares += count ** 2;
    note(tally.size);
    note(squares);
  }
}

function islands(n) {
  const place = (x, y) => `${x},${y}`;
  const land = new Set(), visited = new Set(), areas = [];
  for (let y = 0; y < n; y++)
    for (let x = 0; x < n; x++)
      if (roll(100) < 50 + Math.floor(25 * Math.sin(x / 9) * Math.cos(y / 13))) land.add(place(x, y));
  function explore(startX, startY) {
    const stack = [[startX, startY]];
    let area = 0, shore = 0;
    function visit(x, y) {
      const key = place(x, y);
      if (!land.has(key)) shore++;
      else if (!visited.has(key)) {
        visited.add(key);
        stack.push([x, y]);
      }
    }
    visited.add(place(startX, startY));
    while (stack.length > 0) {
      const [x, y] = stack.pop();
      area++;
      visit(x + 1, y);
      visit(x - 1, y);
      visit(x, y + 1);
      visit(x, y - 1);
    }
    note(shore);
    return area;
  }
  for (let y = 0; y < n; y++)
    for (let x = 0; x < n; x++) {
      const key = place(x, y);
      if (land.has(key) && !visited.has(key)) areas.push(explore(x, y));
    }
  areas.sort((a, b) => a - b).reverse().forEach(note);
}

function hailstone(n) {
  function memoised(f) {
    const cache = new Map();
    return x => {
      if (cache.has(x)) return cache.get(x);
      const result = f(x);
      cache.set(x, result);
      return result;
    };
  }
  const steps = memoised(x => (x === 1 ? 0 : (x & 1) === 0 ? 1 + steps(x / 2) : 1 + steps(3 * x + 1)));
  const histogram = new Array(100).fill(0);
  let longest = 0;
  for (let i = 0; i < n; i++) {
    const count = steps(1 + roll(4 * n));
    histogram[Math.min(Math.floor(count / 10), 99)]++;
    longest = Math.max(longest, count);
  }
  histogram.forEach(note);
  note(longest);
}

function catalogue(n) {
  const books = [];
  for (let id = 0; id < n; id++) {
    const title = `${invent()} ${invent()}`, year = 1850 + roll(170), votes = 1 + roll(200);
    books.push({ id, title, year, votes, stars: votes + roll(4 * votes) });
  }
  const orders = [
    (a, b) => (a.title < b.title ? -1 : a.title > b.title ? 1 : 0),
    (a, b) => a.year - b.year,
    (a, b) => b.stars / b.votes - a.stars / a.votes,
  ];
  for (const order of orders) for (const book of books.sort(order)) note(book.id);
}

function settings(n) {
  const options = Array.from({ length: 60 }, invent);
  let text = '';
  const emit = line => { text += line + '\n'; };
  for (let i = 0; i < n; i++) {
    emit(`[${invent()}.${i}]`);
    for (let j = 3 + roll(8); j > 0; j--) {
      const start = `  ${options[roll(60)]} = `, kind = roll(5);
      if (kind === 0) emit(`# about ${invent()}`);
      else if (kind === 1) emit(`${start}"${invent()}"`);
      else if (kind === 2) emit(`${start}${roll(100)}, ${roll(100)}, ${roll(100)}`);
      else emit(`${start}${roll(100000)}  `);
    }
    emit('');
  }
  const parseValue = s => (s[0] === '"' ? s.slice(1, -1) : s.includes(',') ? s.split(',').map(Number) : Number(s));
  const config = new Map();
  let section = null;
  for (const raw of text.split('\n')) {
    const line = raw.trim();
    if (line === '' || line[0] === '#') continue;
    if (line[0] === '[') {
      section = new Map();
      config.set(line.slice(1, -1), section);
    } else {
      const at = line.indexOf('=');
      section.set(line.slice(0, at).trim(), parseValue(line.slice(at + 1).trim()));
    }
  }
  for (const name of [...config.keys()].sort()) {
    let weight = 0;
    for (const [key, value] of config.get(name)) {
      if (typeof value === 'number') weight += value * key.length;
      else if (typeof value === 'string') weight += value.length;
      else for (const number of value) weight += number;
    }
    note(weight);
  }
}

function spelling(n) {
  const alphabet = 'abcdefghijklmnopqrstuvwxyz', lexicon = [], frequency = new Map();
  for (let i = 0; i < 20000; i++) {
    const word = invent();
    lexicon.push(word);
    bump(frequency, word, 1 + roll(50));
  }
  function correct(word) {
    if (frequency.has(word)) return word;
    let best = word, bestScore = 0;
    function consider(candidate) {
      const score = frequency.get(candidate) ?? 0;
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    for (let i = 0; i <= word.length; i++) {
      const left = word.slice(0, i), right = word.slice(i);
      for (const c of alphabet) consider(left + c + right);
      if (right !== '') {
        const tail = right.slice(1);
        consider(left + tail);
        for (const c of alphabet) consider(left + c + tail);
      }
      if (right.length > 1) consider(left + right[1] + right[0] + right.slice(2));
    }
    return best;
  }
  for (let i = 0; i < n; i++) {
    const word = lexicon[roll(20000)], at = roll(word.length);
    const typed = word.slice(0, at) + alphabet[roll(26)] + word.slice(at + roll(2));
    note(frequency.get(correct(typed)) ?? 0);
  }
}

function throttle(n) {
  const active = new Map(), refusals = new Map();
  let window = [], head = 0, now = 0, busiest = 0;
  function expire() {
    while (head < window.length && window[head].time <= now - 20000) {
      const { visitor } = window[head++];
      if (active.get(visitor) === 1) active.delete(visitor);
      else bump(active, visitor, -1);
    }
    if (head * 2 > window.length) { // shift() is slow on a long array
      window = window.slice(head);
      head = 0;
    }
  }
  for (let i = 0; i < n; i++) {
    now += roll(4);
    const visitor = 100003 + 7919 * roll(1 + roll(1 + roll(50000)));
    expire();
    const recent = active.get(visitor) ?? 0;
    if (recent >= 5) bump(refusals, visitor, 1);
    else {
      active.set(visitor, recent + 1);
      window.push({ time: now, visitor });
      busiest = Math.max(busiest, active.size);
    }
  }
  for (const visitor of [...refusals.keys()].sort((a, b) => a - b)) note(visitor ^ refusals.get(visitor));
  note(busiest);
  note(window.length - head);
}

function finder(n) {
  const lexicon = Array.from({ length: 8000 }, invent);
  function phrase(count) {
    const chosen = [];
    for (let i = 0; i < count; i++) chosen.push(lexicon[roll(1 + roll(8000))]);
    return chosen.join(' ');
  }
  const index = new Map();
  for (let article = 0; article < n; article++) {
    const tally = new Map();
    for (const word of phrase(20 + roll(40)).split(/\s+/)) bump(tally, word, 1);
    for (const [word, count] of tally) {
      if (!index.has(word)) index.set(word, []);
      index.get(word).push({ article, count });
    }
  }
  function search(query) {
    const scores = new Map();
    for (const word of query.split(/\s+/)) {
      const postings = index.get(word);
      if (!postings) continue;
      const rarity = Math.round(1000 * Math.log(n / postings.length));
      for (const { article, count } of postings) bump(scores, article, rarity * count);
    }
    return [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, 5);
  }
  for (let i = 0; i < 1000; i++) for (const [article] of search(phrase(3))) note(article);
}

const programs = { bigrams, islands, hailstone, catalogue, settings, spelling, throttle, finder };
programs[process.argv[2]](Number(require('fs').readFileSync(0, 'utf8')));
console.log(String(checksum));
