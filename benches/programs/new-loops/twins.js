'use strict';
// Twins of the twenty programs: node twins.js NAME, with the size on standard input.
let seed = 2024;
function uniform() { seed = seed * 48271 % 2147483647; return seed / 2147483647; }
function draw(limit) { seed = seed * 48271 % 2147483647; return (seed | 0) % limit; }
function filled(count, value) { return new Array(count).fill(value); }
const programs = {};

programs.argon = function (steps) {
  const atoms = 64, box = 10, dt = 0.004;
  const x = [], y = [], vx = filled(atoms, 0), vy = filled(atoms, 0);
  for (let k = 0; k < atoms; k++) {
    x.push((k % 8) * 1.25 + 0.5);
    y.push(Math.floor(k / 8) * 1.25 + 0.5);
    vx[k] = (k * 7 % 11 - 5) * 0.2;
    vy[k] = (k * 5 % 13 - 6) * 0.2;
  }
  const wrap = d => d > box * 0.5 ? d - box : d < box * -0.5 ? d + box : d;
  let kinetic = 0;
  for (let step = 0; step < steps; step++) {
    for (let i = 0; i < atoms; i++) {
      for (let j = i + 1; j < atoms; j++) {
        const dx = wrap(x[i] - x[j]), dy = wrap(y[i] - y[j]), r2 = dx * dx + dy * dy;
        if (r2 < 6.25) {
          const inv6 = 1 / (r2 * r2 * r2), kick = dt * 24 * inv6 * (2 * inv6 - 1) / r2;
          vx[i] += kick * dx; vy[i] += kick * dy;
          vx[j] -= kick * dx; vy[j] -= kick * dy;
        }
      }
    }
    for (let i = 0; i < atoms; i++) {
      const u = vx[i], v = vy[i];
      x[i] = wrap(x[i] + dt * u);
      y[i] = wrap(y[i] + dt * v);
      kinetic += 0.5 * (u * u + v * v);
    }
  }
  return Math.round(kinetic / steps * 1e6);
};

programs.orthobasis = function (trials) {
  function dot(a, b) { let sum = 0; for (let i = 0; i < a.length; i++) sum += a[i] * b[i]; return sum; }
  function takeAway(a, factor, b) { for (let i = 0; i < a.length; i++) a[i] -= factor * b[i]; }
  const height = 150, width = 40;
  let total = 0;
  for (let trial = 0; trial < trials; trial++) {
    const basis = [];
    while (basis.length < width) {
      const column = [];
      while (column.length < height) column.push(uniform() - 0.5);
      for (let k = 0; k < basis.length; k++) takeAway(column, dot(column, basis[k]), basis[k]);
      const norm = Math.sqrt(dot(column, column));
      for (let i = 0; i < height; i++) column[i] /= norm;
      basis.push(column);
      total += norm;
    }
  }
  return Math.round(total * 1e4);
};

programs.tomograph = function (passes) {
  const side = 48, bins = 72, angles = 30;
  function sweep(image, shadow, c, s, forward) {
    for (let y = 0; y < side; y++) {
      for (let x = 0; x < side; x++) {
        const t = (x - 23.5) * c + (y - 23.5) * s + 35.5, bin = Math.floor(t), part = t - bin, p = y * side + x;
        if (forward) {
          shadow[bin] += (1 - part) * image[p];
          shadow[bin + 1] += part * image[p];
        } else image[p] = image[p] + (1 - part) * shadow[bin] + part * shadow[bin + 1];
      }
    }
  }
  const phantom = filled(side * side, 0), guess = filled(side * side, 0);
  for (let p = 0; p < side * side; p++) {
    const dx = p % side - 22, dy = Math.floor(p / side) - 26;
    if (dx * dx + dy * dy < 30) phantom[p] = 2;
    else if (dx * dx + 2 * dy * dy < 400) phantom[p] = 1;
  }
  let misfit = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (let a = 0; a < angles; a++) {
      const slope = 2 * a / angles - 1;
      const c = (1 - slope * slope) / (1 + slope * slope), s = 2 * slope / (1 + slope * slope);
      const measured = filled(bins, 0), shadow = filled(bins, 0);
      sweep(phantom, measured, c, s, true);
      sweep(guess, shadow, c, s, true);
      for (let b = 0; b < bins; b++) {
        const gap = measured[b] - shadow[b];
        misfit += gap * gap;
        shadow[b] = gap * 0.01;
      }
      sweep(guess, shadow, c, s, false);
    }
  }
  return Math.round(misfit * 1e6);
};

programs.bakery = function (days) {
  const stocks = 30, goods = 45, last = goods + stocks;
  function solve(table) {
    const profit = table[stocks];
    for (;;) {
      let enter = 0;
      for (let j = 1; j < last; j++) if (profit[j] < profit[enter]) enter = j;
      if (profit[enter] > -1e-9) return profit[last];
      let leave = 0, tightest = Infinity;
      for (let i = 0; i < stocks; i++) {
        const row = table[i];
        if (row[enter] > 1e-9) {
          const ratio = row[last] / row[enter];
          if (ratio < tightest) { tightest = ratio; leave = i; }
        }
      }
      const pivotRow = table[leave], pivot = pivotRow[enter];
      for (let j = 0; j <= last; j++) pivotRow[j] /= pivot;
      for (let i = 0; i <= stocks; i++) {
        if (i !== leave) {
          const row = table[i], factor = row[enter];
          for (let k = 0; k <= last; k++) row[k] -= factor * pivotRow[k];
        }
      }
    }
  }
  let takings = 0;
  for (let day = 0; day < days; day++) {
    const table = [];
    while (table.length < stocks) {
      const row = [];
      while (row.length < goods) row.push(0.1 + uniform());
      while (row.length < last) row.push(0);
      row[goods + table.length] = 1;
      row.push(90 + 20 * uniform());
      table.push(row);
    }
    const prices = [];
    while (prices.length < goods) prices.push(-1 - 0.2 * uniform());
    while (prices.length <= last) prices.push(0);
    table.push(prices);
    takings += solve(table);
  }
  return Math.round(takings * 1000);
};

programs.deblur = function (scans) {
  const size = 1000, reach = 6, kernel = [];
  for (let k = -reach; k <= reach; k++) kernel.push((49 - k * k) / 455);
  function blur(source, target) {
    for (let i = 0; i < size; i++) {
      const from = Math.max(i - reach, 0), to = Math.min(i + reach, size - 1);
      let sum = 0;
      for (let j = from; j <= to; j++) sum += source[j] * kernel[j - i + reach];
      target[i] = sum;
    }
  }
  const seen = filled(size, 0), ratio = filled(size, 0), gain = filled(size, 0);
  let error = 0;
  for (let scan = 0; scan < scans; scan++) {
    const truth = [];
    while (truth.length < size) truth.push(uniform() < 0.03 ? 5 + 50 * uniform() : 1);
    blur(truth, seen);
    const guess = filled(size, 1);
    for (let pass = 0; pass < 25; pass++) {
      blur(guess, ratio);
      for (let i = 0; i < size; i++) ratio[i] = seen[i] / ratio[i];
      blur(ratio, gain);
      for (let i = 0; i < size; i++) guess[i] *= gain[i];
    }
    for (let i = 0; i < size; i++) { const gap = guess[i] - truth[i]; error += gap * gap; }
  }
  return Math.round(error * 1000);
};

programs.backprop = function (epochs) {
  function noise(count) { const xs = []; while (xs.length < count) xs.push(uniform() - 0.5); return xs; }
  const inputs = 8, units = 16, rate = 0.05, weights = [], samples = [];
  while (weights.length < units) weights.push(noise(inputs));
  const bias = noise(units), outer = noise(units), hidden = noise(units);
  while (samples.length < 200) samples.push(noise(inputs));
  function learn(x, target) {
    let output = 0;
    for (let h = 0; h < units; h++) {
      const w = weights[h];
      let sum = bias[h];
      for (let i = 0; i < inputs; i++) sum += w[i] * x[i];
      hidden[h] = sum / (1 + Math.abs(sum));
      output += outer[h] * hidden[h];
    }
    const miss = output - target;
    for (let h = 0; h < units; h++) {
      const w = weights[h], slack = 1 - Math.abs(hidden[h]), delta = rate * miss * outer[h] * slack * slack;
      outer[h] -= rate * miss * hidden[h];
      bias[h] -= delta;
      for (let i = 0; i < inputs; i++) w[i] -= delta * x[i];
    }
    return miss * miss;
  }
  let loss = 0;
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (let s = 0; s < samples.length; s++) {
      const x = samples[s];
      loss += learn(x, 4 * x[0] * x[1] + Math.abs(x[2]) - x[3]);
    }
  }
  return Math.round(loss * 1e6);
};

programs.regularity = function (n) {
  const beats = [];
  let level = 0, sum = 0, squares = 0;
  while (beats.length < n) {
    level = 0.9 * level + uniform() - 0.5;
    const beat = 0.8 + 0.05 * level;
    beats.push(beat);
    sum += beat;
    squares += beat * beat;
  }
  const mean = sum / n, tolerance = 0.2 * Math.sqrt(squares / n - mean * mean);
  let pairs = 0, triples = 0;
  for (let i = 0; i < n - 2; i++) {
    for (let j = i + 1; j < n - 2; j++) {
      let run = 0;
      while (run < 3 && Math.abs(beats[i + run] - beats[j + run]) <= tolerance) run++;
      if (run >= 2) pairs++;
      if (run === 3) triples++;
    }
  }
  return pairs * 1000003 + triples;
};

programs.opticflow = function (frames) {
  const w = 80, h = 60;
  function render(time) {
    const image = [], cx = 20 + 0.5 * (time % 80), cy = 18 + 0.4 * (time % 57);
    for (let p = 0; p < w * h; p++) {
      const dx = p % w - cx, dy = Math.floor(p / w) - cy;
      image.push(200 / (1 + 0.02 * (dx * dx + dy * dy)));
    }
    return image;
  }
  const around = (field, p) => 0.25 * (field[p - 1] + field[p + 1] + field[p - w] + field[p + w]);
  let motion = 0, before = render(0);
  for (let frame = 1; frame <= frames; frame++) {
    const after = render(frame), u = filled(w * h, 0), v = filled(w * h, 0);
    for (let pass = 0; pass < 20; pass++) {
      for (let y = 1; y < h - 1; y++) {
        for (let x = 1; x < w - 1; x++) {
          const p = y * w + x;
          const gx = 0.5 * (before[p + 1] - before[p - 1]), gy = 0.5 * (before[p + w] - before[p - w]);
          const gt = after[p] - before[p], meanU = around(u, p), meanV = around(v, p);
          const pull = (gx * meanU + gy * meanV + gt) / (4 + gx * gx + gy * gy);
          u[p] = meanU - gx * pull;
          v[p] = meanV - gy * pull;
        }
      }
    }
    for (let p = 0; p < w * h; p++) motion += Math.sqrt(u[p] * u[p] + v[p] * v[p]);
    before = after;
  }
  return Math.round(motion * 1000);
};

programs.whitedwarf = function (stars) {
  const step = 0.001;
  function curvature(radius, warmth, slope, spin) {
    const density = warmth > 0 ? warmth * Math.sqrt(warmth) : 0;
    return spin - density - 2 * slope / radius;
  }
  let total = 0;
  for (let star = 0; star < stars; star++) {
    const spin = 0.02 * star / stars;
    let radius = step, warmth = 1, slope = 0;
    while (warmth > 0) {
      const half = 0.5 * step, midWarmth = warmth + half * slope;
      const midSlope = slope + half * curvature(radius, warmth, slope, spin);
      warmth += step * midSlope;
      slope += step * curvature(radius + half, midWarmth, midSlope, spin);
      radius += step;
    }
    const surface = radius - warmth / slope, mass = -surface * surface * slope;
    total = total + surface + mass;
  }
  return Math.round(total * 1e6);
};

programs.hungarian = function (shifts) {
  const n = 60, huge = 1000000000;
  function cheapest(cost) {
    const wage = filled(n + 1, 0), price = filled(n + 1, 0), owner = filled(n + 1, 0), way = filled(n + 1, 0);
    for (let worker = 1; worker <= n; worker++) {
      owner[0] = worker;
      let job = 0;
      const slack = filled(n + 1, huge), used = new Array(n + 1).fill(false);
      while (owner[job] !== 0) {
        used[job] = true;
        const i = owner[job];
        let delta = huge, next = 0;
        for (let j = 1; j <= n; j++) {
          if (!used[j]) {
            const reduced = cost[i][j] - wage[i] - price[j];
            if (reduced < slack[j]) { slack[j] = reduced; way[j] = job; }
            if (slack[j] < delta) { delta = slack[j]; next = j; }
          }
        }
        for (let j = 0; j <= n; j++) {
          if (used[j]) { wage[owner[j]] += delta; price[j] -= delta; } else slack[j] -= delta;
        }
        job = next;
      }
      while (job !== 0) { owner[job] = owner[way[job]]; job = way[job]; }
    }
    return -price[0];
  }
  let total = 0;
  for (let shift = 0; shift < shifts; shift++) {
    const cost = [];
    while (cost.length <= n) {
      const row = [];
      while (row.length <= n) row.push(draw(1000));
      cost.push(row);
    }
    total += cheapest(cost);
  }
  return total;
};

programs.linebreak = function (paragraphs) {
  function raggedness(words, width) {
    const count = words.length, best = filled(count + 1, 0);
    for (let first = count - 1; first >= 0; first--) {
      let least = 1000000000, used = -1;
      for (let last = first; last < count; last++) {
        used += 1 + words[last];
        if (used > width) break;
        let cost = best[last + 1];
        if (last < count - 1) cost += (width - used) * (width - used);
        if (cost < least) least = cost;
      }
      best[first] = least;
    }
    return best[0];
  }
  let total = 0;
  for (let paragraph = 0; paragraph < paragraphs; paragraph++) {
    const count = 100 + draw(200), words = [];
    while (words.length < count) words.push(1 + draw(5) + draw(7));
    for (let width = 40; width <= 100; width += 10) total += raggedness(words, width);
  }
  return total;
};

programs.ulam = function (limit) {
  const terms = [], ways = filled(limit + 1, 0);
  ways[1] = ways[2] = 1;
  let total = 0;
  for (let candidate = 1; candidate <= limit; candidate++) {
    if (ways[candidate] === 1) {
      for (let k = 0; k < terms.length; k++) {
        const sum = candidate + terms[k];
        if (sum > limit) break;
        ways[sum]++;
      }
      terms.push(candidate);
      total += candidate;
    }
  }
  return total;
};

programs.patience = function (decks) {
  function pileFor(tops, card) {
    let low = 0, high = tops.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tops[middle] < card) low = middle + 1; else high = middle;
    }
    return low;
  }
  let total = 0;
  for (let deck = 0; deck < decks; deck++) {
    const tops = [];
    for (let k = 0; k < 5000; k++) { const card = draw(1000000); tops[pileFor(tops, card)] = card; }
    total += tops.length;
  }
  return total;
};

programs.percolate = function (trials) {
  const side = 64, cells = side * side, top = cells + 1, bottom = cells + 2, parent = filled(cells + 3, 0);
  function find(a) {
    while (parent[a] !== a) { parent[a] = parent[parent[a]]; a = parent[a]; }
    return a;
  }
  function join(cell, other) {
    if (parent[other] !== 0) {
      const a = find(cell), b = find(other);
      if (a < b) parent[a] = b; else parent[b] = a;
    }
  }
  let total = 0;
  for (let trial = 0; trial < trials; trial++) {
    for (let c = 1; c <= cells; c++) parent[c] = 0;
    parent[top] = top;
    parent[bottom] = bottom;
    do {
      let c;
      do c = draw(cells) + 1; while (parent[c] !== 0);
      parent[c] = c;
      total++;
      const column = c % side;
      if (column !== 1) join(c, c - 1);
      if (column !== 0) join(c, c + 1);
      join(c, c > side ? c - side : top);
      join(c, c + side < top ? c + side : bottom);
    } while (find(top) !== find(bottom));
  }
  return total;
};

programs.billboard = function (courses) {
  function largest(heights) {
    const stack = [];
    let depth = 0, best = 0;
    for (let column = 0; column < heights.length; column++) {
      while (depth > 0) {
        const height = heights[stack[depth - 1]];
        if (height < heights[column]) break;
        depth--;
        const left = depth > 0 ? stack[depth - 1] : -1, area = height * (column - left - 1);
        if (area > best) best = area;
      }
      stack[depth++] = column;
    }
    return best;
  }
  const width = 500, heights = filled(width + 1, 0);
  let total = 0;
  for (let course = 0; course < courses; course++) {
    for (let c = 0; c < width; c++) heights[c] = draw(25) === 0 ? 0 : heights[c] + 1;
    total += largest(heights);
  }
  return total;
};

programs.goldbach = function (limit) {
  const isPrime = filled(limit + 1, 1), primes = [];
  isPrime[0] = isPrime[1] = 0;
  for (let p = 2; p <= limit; p++) {
    if (isPrime[p]) {
      primes.push(p);
      for (let m = p * p; m <= limit; m += p) isPrime[m] = 0;
    }
  }
  function ways(even) {
    const half = even >> 1;
    let count = 0;
    for (let k = 0; primes[k] <= half; k++) count += isPrime[even - primes[k]];
    return count;
  }
  let checksum = 0;
  for (let even = 4; even <= limit; even += 2) checksum = (checksum * 31 + ways(even)) % 1000000007;
  return checksum;
};

programs.strands = function (pairs) {
  function strand(length) { const s = []; while (s.length < length) s.push(draw(4)); return s; }
  let total = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const a = strand(200), b = strand(300), row = filled(b.length, 0);
    let best = 0;
    for (let i = 0; i < a.length; i++) {
      let diagonal = 0, left = 0;
      for (let j = 0; j < b.length; j++) {
        const up = row[j], matched = a[i] === b[j] ? diagonal + 3 : diagonal - 2;
        left = Math.max(Math.max(matched, 0), Math.max(up, left) - 4);
        row[j] = left;
        best = Math.max(best, left);
        diagonal = up;
      }
    }
    total += best;
  }
  return total;
};

programs.abundant = function (limit) {
  let total = 0;
  for (let candidate = 2; candidate <= limit; candidate++) {
    let divisors = 1;
    for (let trial = 2; trial * trial <= candidate; trial++) {
      if (candidate % trial === 0) {
        divisors += trial;
        if (trial * trial !== candidate) divisors += candidate / trial;
      }
    }
    if (divisors > candidate) total += divisors - candidate;
  }
  return total;
};

programs.binomials = function (rows) {
  const prime = 1000003, row = [1];
  for (let depth = 0; depth < rows; depth++) {
    row.push(0);
    let left = 0;
    for (let k = 0; k < row.length; k++) { const old = row[k]; row[k] = (old + left) % prime; left = old; }
  }
  let total = 0;
  for (let k = 0; k < row.length; k++) total = (total * 31 + row[k]) % 1000000007;
  return total;
};

programs.warehouse = function (days) {
  const threshold = 40, ceiling = 120;
  let state = 2024, stock = ceiling, wait = 0, batch = 0, total = 0;
  for (let today = 0; today < days; today++) {
    state = state * 48271 % 2147483647;
    const demand = state % 20;
    if (demand > stock) { total += (demand - stock) * 25; stock = 0; } else { stock -= demand; total += stock; }
    if (wait > 0) {
      if (--wait === 0) stock += batch;
    } else if (stock < threshold) {
      batch = ceiling - stock;
      wait = state % 7 + 1;
      total += 300;
    }
  }
  return total;
};

console.log(String(programs[process.argv[2]](parseInt(require('fs').readFileSync(0, 'utf8'), 10))));
