// JavaScript twins of the twenty programs. Usage: echo SIZE | node twins.js NAME
"use strict";

let seed = 12345;
const next = () => (seed = (seed * 48271) % 2147483647);
const uniform = () => next() / 2147483647;
const filled = (count, value) => new Array(count).fill(value);

function cholesky(n) {
  const a = [], lower = [];
  for (let i = 0; i < n; i++) {
    const row = [];
    for (let j = 0; j < n; j++) row.push(1 / (1 + 0.01 * (i - j) * (i - j)));
    row[i] += 0.5;
    a.push(row);
  }
  for (let i = 0; i < n; i++) {
    const row = filled(n, 0);
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      const other = lower[j];
      let sum = a[i][j];
      for (let k = 0; k < j; k++) sum -= row[k] * other[k];
      row[j] = i === j ? Math.sqrt(sum) : sum / other[j];
    }
  }
  let total = 0;
  for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) total += lower[i][j];
  return Math.floor(total * 1000);
}

function pagerank(n) {
  const starts = [], sources = [], degree = filled(n, 0);
  for (let i = 0; i < n; i++) {
    starts.push(sources.length);
    for (let links = 4 + (next() % 17); links > 0; links--) {
      const from = ((i + (next() % 2000)) % n) | 0;
      sources.push(from);
      degree[from]++;
    }
  }
  starts.push(sources.length);
  const weights = sources.map((from) => 1 / degree[from]);
  let rank = filled(n, 1), fresh = filled(n, 0);
  for (let pass = 0; pass < 200; pass++) {
    for (let page = 0; page < n; page++) {
      let sum = 0;
      for (let e = starts[page], end = starts[page + 1]; e < end; e++) sum += weights[e] * rank[sources[e]];
      fresh[page] = 0.15 + 0.85 * sum;
    }
    [rank, fresh] = [fresh, rank];
  }
  let total = 0;
  for (let i = 0; i < n; i++) total += rank[i] * ((i % 10) + 1);
  return Math.floor(total * 1000);
}

function dot(xs, ys) {
  let sum = 0;
  for (let k = 0; k < xs.length; k++) sum += xs[k] * ys[k];
  return sum;
}

function echocancel(n) {
  const taps = 64, room = [], weights = filled(taps, 0), recent = filled(taps, 0);
  for (let k = 0; k < taps; k++) room.push((uniform() - 0.5) / (1 + k));
  let total = 0;
  for (let t = 0; t < n; t++) {
    for (let k = taps - 1; k > 0; k--) recent[k] = recent[k - 1];
    recent[0] = uniform() - 0.5;
    const heard = dot(room, recent) + 0.01 * (uniform() - 0.5);
    const error = heard - dot(weights, recent), step = 0.02 * error;
    for (let k = 0; k < taps; k++) weights[k] += step * recent[k];
    total += error * error;
  }
  return Math.floor(total * 1e6);
}

const least = (a, b) => (a < b ? a : b);
function walk(n) {
  const xs = [];
  for (let x = 0; xs.length < n; ) xs.push((x = 0.99 * x + uniform() - 0.5));
  return xs;
}

function timewarp(n) {
  const a = walk(n), b = walk(n);
  let previous = filled(n + 1, Infinity), current = filled(n + 1, Infinity);
  previous[0] = 0;
  for (let i = 0; i < n; i++) {
    current[0] = Infinity;
    for (let j = 1; j <= n; j++) {
      const gap = a[i] - b[j - 1];
      current[j] = gap * gap + least(least(previous[j], previous[j - 1]), current[j - 1]);
    }
    [previous, current] = [current, previous];
  }
  return Math.floor(previous[n] * 1000);
}

function dambreak(n) {
  const gravity = 9.81, ratio = 0.05, flux = filled(n + 2, 0);
  let depth = filled(n + 2, 1), flow = filled(n + 2, 0), newDepth = filled(n + 2, 0), newFlow = filled(n + 2, 0);
  for (let i = 1; i <= n; i++) {
    depth[i] = 1 + (0.05 * (i % 40)) / 40;
    if (i <= n / 3) depth[i] += 2;
  }
  for (let step = 0; step < n; step++) {
    depth[0] = depth[1];
    flow[0] = -flow[1];
    depth[n + 1] = depth[n];
    flow[n + 1] = -flow[n];
    for (let i = 0; i <= n + 1; i++) {
      const h = depth[i], q = flow[i];
      flux[i] = (q * q) / h + 0.5 * gravity * h * h;
    }
    for (let i = 1; i <= n; i++) {
      newDepth[i] = 0.5 * (depth[i - 1] + depth[i + 1]) - ratio * (flow[i + 1] - flow[i - 1]);
      newFlow[i] = 0.5 * (flow[i - 1] + flow[i + 1]) - ratio * (flux[i + 1] - flux[i - 1]);
    }
    [depth, newDepth] = [newDepth, depth];
    [flow, newFlow] = [newFlow, flow];
  }
  let total = 0;
  for (let i = 1; i <= n; i++) total += depth[i] * i;
  return Math.floor(total * 10);
}

function kmeans(n) {
  const k = 24, xs = [], ys = [], zs = [];
  for (let i = 0; i < n; i++) {
    xs.push(uniform());
    ys.push(uniform());
    zs.push(uniform());
  }
  const cx = xs.slice(0, k), cy = ys.slice(0, k), cz = zs.slice(0, k);
  function improve() {
    const sx = filled(k, 0), sy = filled(k, 0), sz = filled(k, 0), members = filled(k, 0);
    let spread = 0;
    for (let i = 0; i < n; i++) {
      const x = xs[i], y = ys[i], z = zs[i];
      let best = 0, nearest = Infinity;
      for (let c = 0; c < k; c++) {
        const dx = x - cx[c], dy = y - cy[c], dz = z - cz[c], d = dx * dx + dy * dy + dz * dz;
        if (d < nearest) {
          nearest = d;
          best = c;
        }
      }
      sx[best] += x;
      sy[best] += y;
      sz[best] += z;
      members[best]++;
      spread += nearest;
    }
    for (let c = 0; c < k; c++) {
      if (members[c] === 0) continue;
      cx[c] = sx[c] / members[c];
      cy[c] = sy[c] / members[c];
      cz[c] = sz[c] / members[c];
    }
    return spread;
  }
  let total = 0;
  for (let pass = 0; pass < 40; pass++) total += improve();
  return Math.floor(total * 1000);
}

function stochastic(rows, columns) {
  return Array.from({ length: rows }, () => {
    const row = Array.from({ length: columns }, () => 0.05 + uniform());
    const sum = row.reduce((a, b) => a + b);
    return row.map((weight) => weight / sum);
  });
}

function markov(n) {
  const states = 16, move = stochastic(states, states), emit = stochastic(states, 6);
  const belief = filled(states, 1 / states), ahead = filled(states, 0);
  let total = 0;
  for (let t = 0; t < n; t++) {
    const seen = next() % 6;
    let likelihood = 0;
    for (let j = 0; j < states; j++) {
      let p = 0;
      for (let i = 0; i < states; i++) p += belief[i] * move[i][j];
      p *= emit[j][seen];
      ahead[j] = p;
      likelihood += p;
    }
    for (let j = 0; j < states; j++) belief[j] = ahead[j] / likelihood;
    total += likelihood;
  }
  return Math.floor(total * 1000);
}

function evaluate(control, work, t) {
  for (let i = 0; i < control.length; i++) work[i] = control[i];
  for (let count = control.length - 1; count > 0; count--)
    for (let i = 0; i < count; i++) work[i] = (1 - t) * work[i] + t * work[i + 1];
  return work[0];
}

function bezier(n) {
  const xs = [], ys = [], work = filled(12, 0);
  for (let i = 0; i < 12; i++) {
    xs.push(100 * uniform());
    ys.push(100 * uniform());
  }
  let lastX = xs[0], lastY = ys[0], total = 0;
  for (let step = 1; step <= n; step++) {
    const t = step / n, x = evaluate(xs, work, t), y = evaluate(ys, work, t);
    total += Math.sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
    lastX = x;
    lastY = y;
  }
  return Math.floor(total * 1e6);
}

const hareRate = (hares, foxes) => 1.1 * hares - 0.4 * hares * foxes;
const foxRate = (hares, foxes) => 0.1 * hares * foxes - 0.4 * foxes;

function foxes(n) {
  const dt = 0.001, half = dt / 2;
  let x = 10, y = 5, total = 0;
  for (let step = 0; step < n; step++) {
    const a1 = hareRate(x, y), b1 = foxRate(x, y);
    const a2 = hareRate(x + half * a1, y + half * b1), b2 = foxRate(x + half * a1, y + half * b1);
    const a3 = hareRate(x + half * a2, y + half * b2), b3 = foxRate(x + half * a2, y + half * b2);
    const a4 = hareRate(x + dt * a3, y + dt * b3), b4 = foxRate(x + dt * a3, y + dt * b3);
    x += (dt / 6) * (a1 + 2 * a2 + 2 * a3 + a4);
    y += (dt / 6) * (b1 + 2 * b2 + 2 * b3 + b4);
    total += y * dt;
  }
  return Math.floor(total * 1000);
}

function chainorder(n) {
  const dims = Array.from({ length: n + 1 }, () => (5 + (next() % 60)) | 0);
  const cost = Array.from({ length: n }, () => filled(n, 0));
  for (let span = 1; span < n; span++) {
    for (let i = 0; i + span < n; i++) {
      const j = i + span, row = cost[i], ends = dims[i] * dims[j + 1];
      let best = 1000000000;
      for (let k = i; k < j; k++) {
        const trial = row[k] + cost[k + 1][j] + ends * dims[k + 1];
        if (trial < best) best = trial;
      }
      row[j] = best;
    }
  }
  return cost[0][n - 1];
}

function dither(n) {
  let checksum = 0, here = filled(n + 2, 0), under = filled(n + 2, 0);
  for (let y = 0; y < n; y++) {
    for (let x = 1; x <= n; x++) {
      let level = (((x * x + y * y) >> 9) & 255) + ((here[x] / 16) | 0);
      here[x] = 0;
      if (level >= 128) {
        level -= 255;
        checksum = (checksum + x + 3 * y) % 1000000007;
      }
      here[x + 1] += 7 * level;
      under[x - 1] += 3 * level;
      under[x] += 5 * level;
      under[x + 1] += level;
    }
    here[0] = here[n + 1] = 0;
    [here, under] = [under, here];
  }
  return checksum;
}

function minhash(n) {
  const prime = 1000003, hashes = 32, slopes = [], offsets = [];
  for (let h = 0; h < hashes; h++) {
    slopes.push((1 + (next() % (prime - 1))) | 0);
    offsets.push(next() % prime | 0);
  }
  function sign(words) {
    const signature = filled(hashes, prime);
    for (let w = 0; w < words; w++) {
      const word = next() % 2000 | 0;
      for (let h = 0; h < hashes; h++) {
        const value = (slopes[h] * word + offsets[h]) % prime;
        if (value < signature[h]) signature[h] = value;
      }
    }
    return signature;
  }
  let matches = 0, before = sign(300);
  for (let document = 1; document < n; document++) {
    const signature = sign(300);
    for (let h = 0; h < hashes; h++) if (signature[h] === before[h]) matches++;
    before = signature;
  }
  return matches;
}

function spigot(n) {
  const size = (n >> 1) + 30, places = filled(size + 1, 1);
  let checksum = 2;
  for (let digit = 0; digit < n; digit++) {
    let carry = 0;
    for (let i = size; i > 1; i--) {
      const x = places[i] * 10 + carry;
      places[i] = x % i;
      carry = (x / i) | 0;
    }
    checksum = (checksum * 31 + carry) % 1000000007;
  }
  return checksum;
}

function crc(n) {
  const table = [];
  for (let i = 0; i < 256; i++) {
    let c = i << 16;
    for (let bit = 0; bit < 8; bit++) {
      c <<= 1;
      if (c & 0x1000000) c ^= 0x1864cfb;
    }
    table.push(c);
  }
  let register = 0xb704ce, state = 1;
  for (let i = 0; i < n; i++) {
    state = (state * 75 + 74) % 65537;
    register = ((register & 0xffff) << 8) ^ table[(register >> 16) ^ (state & 255)];
  }
  return register;
}

function warshall(n) {
  const dist = [];
  for (let i = 0; i < n; i++) {
    const row = [];
    for (let j = 0; j < n; j++) row.push(((next() % 10000) + 1) | 0);
    row[i] = 0;
    dist.push(row);
  }
  for (let k = 0; k < n; k++) {
    const via = dist[k];
    for (let i = 0; i < n; i++) {
      const row = dist[i], first = row[k];
      for (let j = 0; j < n; j++) {
        const trial = first + via[j];
        if (trial < row[j]) row[j] = trial;
      }
    }
  }
  let total = 0;
  for (const row of dist) for (const d of row) total += d;
  return total;
}

function power(base, exponent, modulus) {
  let result = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = (result * base) % modulus;
    base = (base * base) % modulus;
  }
  return result;
}

function fermat(n) {
  let count = 0;
  for (let m = 5; m <= n; m += 2) if (power(2, m - 1, m) === 1 && power(3, m - 1, m) === 1) count++;
  return count;
}

function traffic(n) {
  const cars = 1000, road = 7000, speeds = filled(cars, 0);
  const positions = Array.from({ length: cars + 1 }, (_, i) => i * 7);
  let distance = 0;
  for (let tick = 0; tick < n; tick++) {
    positions[cars] = positions[0];
    for (let i = 0; i < cars; i++) {
      let gap = positions[i + 1] - positions[i] - 1, speed = speeds[i];
      if (gap < 0) gap += road;
      if (speed < 5) speed++;
      if (gap < speed) speed = gap;
      const roll = next();
      if (speed > 0 && roll < 400000000) speed--;
      speeds[i] = speed;
      positions[i] = (positions[i] + speed) % road;
      distance += speed;
    }
  }
  return distance;
}

function surds(n) {
  let total = 0;
  for (let radicand = 2, root = 1, nextSquare = 4; radicand <= n; radicand++) {
    if (radicand === nextSquare) {
      root++;
      nextSquare += 2 * root + 1;
      continue;
    }
    for (let offset = 0, divisor = 1, term = root; term !== 2 * root; total++) {
      offset = term * divisor - offset;
      divisor = (radicand - offset * offset) / divisor;
      term = ((root + offset) / divisor) | 0;
    }
  }
  return total;
}

function stirling(n) {
  const row = [1];
  for (let level = 1; level <= n; level++) {
    row.push(0);
    let left = 0;
    for (let column = 0; column <= level; column++) {
      const former = row[column];
      row[column] = (former * column + left) % 1000003;
      left = former;
    }
  }
  return row.reduce((a, b) => a + b) % 1000003;
}

function lattice(n) {
  let centres = 0, quarter = 0;
  for (let height = -n; height <= n; height++) {
    const room = n * n - height * height;
    let across = 0, upward = n;
    centres++;
    while (upward > 0) {
      if (across * across + upward * upward > room) upward--;
      else {
        quarter += upward;
        across++;
      }
    }
  }
  return centres + 4 * quarter;
}

const programs = {
  cholesky, pagerank, echocancel, timewarp, dambreak, kmeans, markov, bezier, foxes, chainorder,
  dither, minhash, spigot, crc, warshall, fermat, traffic, surds, stirling, lattice,
};
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
