'use strict';
const MOD = 1000000007;
let seed = 20231;
function rand(n) {
  seed = seed * 48271 % 2147483647;
  return seed % n;
}
const syllables = 'ba ko mi ru te zan lo fi nu sha ve dor pa gil wo en'.split(' ');
function coin(count) {
  let word = '';
  for (; count > 0; count--) word += syllables[rand(16)];
  return word;
}
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function wordfreq(size) {
  const vocabulary = Array.from({ length: 30000 }, () => coin(2 + rand(3)));
  const story = [];
  while (story.length < size) {
    const word = vocabulary[rand(1 + rand(30000))];
    story.push(rand(10) === 0 ? word.toUpperCase() : word);
  }
  const text = story.join(' ');
  const counts = new Map();
  for (const word of text.toLowerCase().split(/\s+/)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || compare(a[0], b[0]));
  let sum = 0;
  for (const [word, count] of ranked) sum = (sum * 31 + count * word.length + word.charCodeAt(0)) % MOD;
  return sum;
}

// A point cannot be a key by value here, so it is packed into a number.
function caves(size) {
  const key = (x, y) => y * size + x;
  const middle = size >> 1, rocks = new Set();
  for (let i = 0, n = Math.floor(size * size / 3); i < n; i++) {
    const x = rand(size), y = rand(size);
    if (Math.abs(x - middle) + Math.abs(y - middle) > 3) rocks.add(key(x, y));
  }
  const moves = [[1, 0], [0, 1], [-1, 0], [0, -1]];
  const distance = new Map([[key(middle, middle), 0]]);
  const queue = [[middle, middle]];
  let sum = 0;
  while (queue.length > 0) {
    const [hx, hy] = queue.shift();
    const steps = distance.get(key(hx, hy));
    sum = (sum + steps * (1 + (hx ^ hy))) % MOD;
    for (const [dx, dy] of moves) {
      const x = hx + dx, y = hy + dy, next = key(x, y);
      if (x >= 0 && x < size && y >= 0 && y < size && !rocks.has(next) && !distance.has(next)) {
        distance.set(next, steps + 1);
        queue.push([x, y]);
      }
    }
  }
  return sum + distance.size;
}

function editdist(size) {
  function editDistance(a, b) {
    const memo = new Map();
    function from(i, j) {
      if (i === a.length) return b.length - j;
      if (j === b.length) return a.length - i;
      const key = i * b.length + j;
      if (memo.has(key)) return memo.get(key);
      let best = from(i + 1, j + 1);
      if (a[i] !== b[j]) best = 1 + Math.min(best, from(i + 1, j), from(i, j + 1));
      memo.set(key, best);
      return best;
    }
    return from(0, 0);
  }
  let sum = 0;
  for (let pair = 0; pair < size; pair++) {
    const a = coin(10 + rand(30)), b = coin(10 + rand(30));
    sum = (sum * 31 + editDistance(a, b)) % MOD;
  }
  return sum;
}

function payroll(size) {
  const departments = 'sales kitchen garden library workshop stables post music'.split(' ');
  const staff = [];
  for (let id = 0; id < size; id++)
    staff.push({ id, name: coin(3), department: departments[rand(8)], salary: 20000 + 50 * rand(1000) });
  staff.sort((a, b) => compare(a.department, b.department) || b.salary - a.salary || compare(a.name, b.name));
  const pay = new Map();
  let sum = 0;
  for (const { id, department, salary } of staff) {
    if (!pay.has(department)) pay.set(department, []);
    pay.get(department).push(salary);
    sum = (sum * 31 + id) % MOD;
  }
  for (const name of [...pay.keys()].sort()) {
    const salaries = pay.get(name);
    sum = (sum * 31 + salaries[salaries.length >> 1]) % MOD;
  }
  return sum;
}

function weblog(size) {
  const pages = Array.from({ length: 2000 }, () => `/${coin(1)}/${coin(2)}`);
  const statuses = [200, 200, 200, 200, 200, 304, 404, 500];
  const rows = [];
  while (rows.length < size) {
    const host = `host${rand(5000)}`;
    let page = pages[rand(2000)];
    if (rand(4) === 0) page += `?id=${rand(1000)}`;
    rows.push([host, 'GET', page, statuses[rand(8)], rand(50000)].join(' '));
  }
  const text = rows.join('\n');
  const traffic = new Map(), failures = new Map();
  for (const entry of text.split('\n')) {
    let [host, , page, status, bytes] = entry.split(' ');
    const mark = page.indexOf('?');
    if (mark >= 0) page = page.slice(0, mark);
    if (Number(status) >= 400) failures.set(host, (failures.get(host) ?? 0) + 1);
    else traffic.set(page, (traffic.get(page) ?? 0) + Number(bytes));
  }
  const digest = table => [...table.keys()].sort().reduce((sum, name) => (sum * 31 + table.get(name)) % MOD, 0);
  return digest(traffic) + digest(failures);
}

function anagrams(size) {
  const seen = new Set(), families = new Map();
  for (let n = 0; n < size; n++) {
    const word = coin(2 + rand(4));
    if (seen.has(word)) continue;
    seen.add(word);
    const key = word.split('').sort().join('');
    if (families.has(key)) families.get(key).push(word);
    else families.set(key, [word]);
  }
  let sum = 0;
  for (const family of families.values()) sum = (sum + family.length * family.length * family[0].charCodeAt(0)) % MOD;
  return sum;
}

function invoices(size) {
  const money = cents => (cents / 100).toFixed(2).padStart(12);
  function hash(h, text) {
    for (let i = 0; i < text.length; i++) h = (h * 33 ^ text.charCodeAt(i)) & 16777215;
    return h;
  }
  const products = Array.from({ length: 500 }, () => ({ name: coin(3), price: 50 + rand(9000) }));
  const rule = '-'.repeat(40);
  let sum = 5381;
  for (let number = 1; number <= size; number++) {
    const page = [`Invoice ${number} for ${coin(3).toUpperCase()}`, rule];
    let total = 0;
    for (let left = 1 + rand(8); left > 0; left--) {
      const { name, price } = products[rand(500)];
      const quantity = 1 + rand(20);
      page.push(name.padEnd(12) + String(quantity).padStart(4) + money(price) + money(price * quantity));
      total += price * quantity;
    }
    page.push(rule, 'Total'.padEnd(28) + money(total));
    sum = hash(sum, page.join('\n'));
  }
  return sum;
}

function schedule(size) {
  const names = [], ready = [], hours = new Map(), waiting = new Map(), followers = new Map();
  for (let i = 0; i < size; i++) {
    const name = `${coin(2)}-${i}`;
    let needs = Math.min(i, rand(5));
    hours.set(name, 1 + rand(40));
    waiting.set(name, needs);
    followers.set(name, []);
    if (needs === 0) ready.push(name);
    for (; needs > 0; needs--) followers.get(names[rand(i)]).push(name);
    names.push(name);
  }
  const earliest = new Map();
  let sum = 0;
  for (const job of ready) { // the queue grows as it is walked
    const finish = (earliest.get(job) ?? 0) + hours.get(job);
    sum = (sum * 31 + finish) % MOD;
    for (const next of followers.get(job)) {
      earliest.set(next, Math.max(finish, earliest.get(next) ?? 0));
      waiting.set(next, waiting.get(next) - 1);
      if (waiting.get(next) === 0) ready.push(next);
    }
  }
  return sum;
}

const programs = { wordfreq, caves, editdist, payroll, weblog, anagrams, invoices, schedule };
console.log(String(programs[process.argv[2]](Number(require('fs').readFileSync(0, 'utf8')))));
