// The programs of this folder, as JavaScript is usually written. `node twins.js NAME` runs one.
let seed = 1;
function roll(n) {
  seed = (seed * 48271) % 2147483647;
  return seed % n;
}

function invent(letters) {
  let word = "";
  for (let left = 2 + roll(5) + roll(6); left > 0; left--) word += String.fromCharCode(97 + roll(letters));
  return word;
}

const alphabetical = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const programs = {
  concordance(size) {
    const vocabulary = Array.from({ length: 20000 }, () => invent(26));
    const parts = [];
    while (parts.length < size) {
      const word = vocabulary[roll(1 + roll(20000))];
      parts.push(roll(10) === 0 ? word.toUpperCase() + "\n" : word);
    }
    const counts = new Map();
    for (const word of parts.join(" ").toLowerCase().trim().split(/\s+/)) counts.set(word, (counts.get(word) ?? 0) + 1);
    const ranked = [...counts].sort((a, b) => b[1] - a[1] || alphabetical(a[0], b[0]));
    return ranked.reduce((hash, [word, count]) => (hash * 31 + count * word.length) % 1000000007, 0);
  },

  marsh(size) {
    const key = (x, y) => x * 65536 + y;
    const walls = new Set();
    for (let i = 0; i < Math.floor((size * size) / 4); i++) walls.add(key(1 + roll(size), 1 + roll(size)));
    const moves = [[1, 0], [0, 1], [-1, 0], [0, -1]];
    const distance = new Map([[key(0, 0), 0]]);
    const queue = [[0, 0]];
    let total = 0;
    for (const [hereX, hereY] of queue) {
      const steps = distance.get(key(hereX, hereY));
      total += steps;
      for (const [dx, dy] of moves) {
        const x = hereX + dx, y = hereY + dy, next = key(x, y);
        if (x >= 0 && y >= 0 && x < size && y < size && !walls.has(next) && !distance.has(next)) {
          distance.set(next, steps + 1);
          queue.push([x, y]);
        }
      }
    }
    return total;
  },

  colony(size) {
    let alive = new Set(), total = 0;
    while (alive.size < 4000) alive.add(`${roll(100)},${roll(100)}`);
    for (; size > 0; size--) {
      const neighbours = new Map();
      for (const cell of alive) {
        const [x, y] = cell.split(",").map(Number);
        for (let m = 0; m < 9; m++) {
          if (m === 4) continue;
          const name = `${x + (m % 3) - 1},${y + Math.floor(m / 3) - 1}`;
          neighbours.set(name, (neighbours.get(name) ?? 0) + 1);
        }
      }
      const next = new Set();
      for (const [cell, count] of neighbours) if (count === 3 || (count === 2 && alive.has(cell))) next.add(cell);
      alive = next;
      total += alive.size;
    }
    return total;
  },

  hailstones(size) {
    const known = new Map([[1, 1]]);
    function steps(n) {
      if (known.has(n)) return known.get(n);
      const count = 1 + steps(n % 2 === 0 ? n / 2 : 3 * n + 1);
      known.set(n, count);
      return count;
    }
    let total = 0;
    for (let n = 1; n <= size; n++) total += steps(n);
    return total;
  },

  hamper(size) {
    const goods = Array.from({ length: 100 }, () => ({ weight: 1 + roll(200), worth: roll(1000) }));
    let known, total = 0;
    function best(i, room) {
      if (i === 100) return 0;
      const key = i * 65536 + room;
      if (known.has(key)) return known.get(key);
      const good = goods[i];
      let worth = best(i + 1, room);
      if (good.weight <= room) worth = Math.max(worth, good.worth + best(i + 1, room - good.weight));
      known.set(key, worth);
      return worth;
    }
    for (; size > 0; size--) {
      known = new Map();
      total += best(0, 3000 + size);
    }
    return total;
  },

  roster(size) {
    const people = Array.from({ length: size }, (_, id) => ({ name: invent(26), age: 18 + roll(50), pay: roll(100000) / 8, id }));
    const digest = (order) => [...people].sort(order).reduce((hash, it) => (hash * 31 + it.id) % 1000000007, 0);
    return (
      digest((a, b) => a.pay - b.pay) +
      digest((a, b) => alphabetical(a.name, b.name)) +
      digest((a, b) => a.age - b.age || b.pay - a.pay || alphabetical(a.name, b.name))
    );
  },

  orders(size) {
    const names = Array.from({ length: 300 }, () => invent(26));
    const rows = [];
    while (rows.length < size) {
      const fields = [rows.length, names[roll(300)], names[roll(40)], roll(20)];
      rows.push(fields.join(", ") + ", price=" + (roll(40000) / 4).toFixed(2));
    }
    const towns = new Map();
    for (const row of rows.join("\n").split("\n")) {
      const fields = row.split(",");
      const town = fields[1].trim(), product = fields[2].trim();
      const price = Number(fields[4].slice(fields[4].indexOf("=") + 1));
      if (!towns.has(town)) towns.set(town, new Map());
      const sales = towns.get(town);
      sales.set(product, (sales.get(product) ?? 0) + price * Number(fields[3]));
    }
    let hash = 0;
    for (const town of [...towns.keys()].sort().reverse()) {
      let sum = 0;
      for (const amount of towns.get(town).values()) sum += amount;
      hash = (hash * 31 + Math.floor(sum)) % 1000000007;
    }
    return hash;
  },

  anagrams(size) {
    const groups = new Map();
    for (; size > 0; size--) {
      const word = invent(9), signature = word.split("").sort().join("");
      if (groups.has(signature)) groups.get(signature).push(word);
      else groups.set(signature, [word]);
    }
    let total = 0;
    for (const group of groups.values()) total += group.length * group.length;
    return total;
  },

  lexicon(size) {
    const root = new Map();
    let total = 0;
    for (let round = 0; round < size; round++) {
      const word = invent(8);
      let node = root, i = 0;
      for (; i < word.length; i++) {
        if (!node.has(word[i])) {
          if (round % 3 > 0) break;
          node.set(word[i], new Map());
        }
        node = node.get(word[i]);
      }
      node.set("visits", (node.get("visits") ?? 0) + 1);
      total += i + node.get("visits");
    }
    return total;
  },

  window(size) {
    const recent = [], counts = new Map();
    let total = 0;
    for (; size > 0; size--) {
      const value = 7919 * roll(4000);
      recent.push(value);
      counts.set(value, (counts.get(value) ?? 0) + 1);
      if (recent.length > 2000) {
        const old = recent.shift();
        if (counts.get(old) === 1) counts.delete(old);
        else counts.set(old, counts.get(old) - 1);
      }
      total += counts.size;
    }
    return total;
  },
};

console.log(String(programs[process.argv[2]](Number(require("fs").readFileSync(0, "utf8")))));
