// The benchmark programs as plain JavaScript.
const square = x => x * x;
const curve = x => x / (1 + square(x));
const slope = x => (curve(x + 0.001) - curve(x - 0.001)) / 0.002;
const stretch = x => Math.sqrt(1 + square(slope(x)));

function simpson(f, from, to, steps) {
  const width = (to - from) / steps;
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const x = from + i * width;
    sum = sum + f(x) + 4 * f(x + width / 2) + f(x + width);
  }
  return sum * width / 6;
}

const integrate = n => Math.floor(1000000 * simpson(stretch, 0, 10, n));

function spell(number) {
  let word = "";
  for (; number > 0; number = Math.floor(number / 9)) word += "bdklmnrst"[number % 9] + "aeiou"[number % 5];
  return word;
}

function reverse(word) {
  let reversed = "";
  for (let i = word.length - 1; i >= 0; i--) reversed += word[i];
  return reversed;
}

function count(word, letter) {
  let found = 0;
  for (let i = 0; i < word.length; i++) if (word[i] === letter) found++;
  return found;
}

function strings(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    const word = spell(i);
    if (word < reverse(word)) total++;
    total += count(word, "a");
  }
  return total;
}

const pair = (first, rest) => pick => pick(first, rest);
const head = list => list((first, rest) => first);
const tail = list => list((first, rest) => rest);
const compose = (f, g) => x => f(g(x));
const range = (from, to) => from > to ? null : pair(from, range(from + 1, to));
const map = (f, list) => list === null ? null : pair(f(head(list)), map(f, tail(list)));

function filter(keep, list) {
  if (list === null) return null;
  return keep(head(list)) ? pair(head(list), filter(keep, tail(list))) : filter(keep, tail(list));
}

function fold(f, sum, list) {
  for (; list !== null; list = tail(list)) sum = f(sum, head(list));
  return sum;
}

function lists(n) {
  const numbers = range(1, 500);
  let total = 0;
  for (; n > 0; n--) {
    const shift = n, change = compose(x => x * x % 1009, x => x + shift);
    total = fold((a, b) => a + b, total, filter(x => x % 2 === 0, map(change, numbers)));
  }
  return total;
}

const counter = (count, step) => () => count += step;

function tally() {
  let sum = 0;
  return amount => sum = (sum + amount) % 1000003;
}

function counters(n) {
  const record = tally(), tickets = counter(0, 1);
  while (tickets() <= n) {
    const slow = counter(record(0) % 100, 3), fast = counter(0, 7);
    while (fast() < 200) record(slow());
  }
  return record(0);
}

function takeuchi(x, y, z) {
  return y < x ? takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)) : z;
}

const tak = n => takeuchi(n, Math.floor(2 * n / 3), Math.floor(n / 3));

function pidigits(n) {
  let numerator = 1n, carried = 0n, denominator = 1n, k = 0n, checksum = 0;
  while (n > 0) {
    k++;
    carried = (carried + numerator * 2n) * (2n * k + 1n);
    denominator *= 2n * k + 1n;
    numerator *= k;
    if (numerator > carried) continue;
    const digit = (numerator * 3n + carried) / denominator;
    if (digit !== (numerator * 4n + carried) / denominator) continue;
    checksum = (checksum * 10 + Number(digit)) % 1000000007;
    carried = (carried - denominator * digit) * 10n;
    numerator *= 10n;
    n--;
  }
  return checksum;
}

function sort(size) {
  const rope = [];
  let seed = 1, total = 0;
  for (let i = 0; i < size; i++) rope.push(seed = seed * 75 % 65537);
  for (let i = 0; i < rope.length; i++)
    for (let j = 0; j < rope.length; j++)
      if (rope[i] < rope[j]) {
        const spare = rope[i];
        rope[i] = rope[j];
        rope[j] = spare;
      }
  for (let i = 0; i < rope.length; i++) total += rope[i] *= i + 1;
  return total;
}

function digits(limit) {
  let found = 0;
  for (let candidate = 1; candidate <= limit; candidate++)
    for (let rest = candidate; rest !== 4;) {
      if (rest === 1) { found++; break; }
      let sum = 0;
      while (rest > 0) {
        const digit = rest % 10;
        rest = (rest - digit) / 10;
        sum += digit * digit;
      }
      rest = sum;
    }
  return found;
}

function matrix(n) {
  const left = [], right = [], product = [];
  for (let i = 1; i <= n; i++) {
    left.push(Array.from({ length: n }, (_, j) => i * (j + 1) % 1009));
    right.push(Array.from({ length: n }, (_, j) => (i + (j + 1) * 7) % 997));
  }
  let diagonal = 0;
  for (let i = 0; i < n; i++) {
    product.push([]);
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += left[i][k] * right[k][j];
      product[i].push(sum);
    }
    diagonal += product[i][i];
  }
  return diagonal;
}

function insert(tree, key) {
  if (tree === null) return { key, left: null, right: null };
  if (key < tree.key) tree.left = insert(tree.left, key);
  else tree.right = insert(tree.right, key);
  return tree;
}

function depths(tree, depth) {
  return tree === null ? 0 : depth + depths(tree.left, depth + 1) + depths(tree.right, depth + 1);
}

function search(rounds) {
  let seed = 1, total = 0;
  while (rounds--) {
    let tree = null;
    for (let i = 0; i < 1000; i++) tree = insert(tree, seed = seed * 75 % 65537);
    total += depths(tree, 1);
  }
  return total;
}

function random(draws) {
  let rises = 0;
  for (let seed = 42; draws > 0; draws--) {
    const drawn = seed * 185852 % 34359738337;
    if (seed < drawn) rises++;
    seed = drawn;
  }
  return rises;
}

function check(x) {
  if (x % 7 === 0) throw x;
  return x % 100;
}

const score = x => check(x) * 2;

function throws(n) {
  let total = 0;
  for (; n > 0; n--) {
    try { total += score(n); } catch (refused) { total += refused % 10; }
  }
  return total;
}

const all = { integrate, strings, lists, counters, tak, pidigits, sort, digits, matrix, search, random, throws };
console.log(all[process.argv[2]](Number(require("fs").readFileSync(0, "utf8"))));
