// JavaScript twins of the programs here. Usage: echo SIZE | node twins.js NAME
"use strict";
const { floor, sqrt, abs, min } = Math;

function generator(seed) {
  return () => (seed = seed * 48271 % 2147483647) / 2147483647;
}
function filled(n, value) {
  const xs = [];
  for (let i = 0; i < n; i++) xs.push(value);
  return xs;
}

function savgol(scans) {
  const uniform = generator(11), n = 3000, taps = [], clean = [], noise = [];
  const raw = filled(n, 0), smooth = filled(n, 0);
  for (let k = -5; k <= 5; k++) taps.push((89 - 5 * k * k) / 429);
  for (let i = 0; i < n; i++) {
    const d = (i % 150 - 75) / 9;
    clean.push(1 / (1 + d * d));
    noise.push(uniform() - 0.5, uniform() - 0.5);
  }
  let total = 0;
  for (let scan = 0; scan < scans; scan++) {
    const shift = scan * 37 % n, gain = 0.1 + 0.4 * uniform();
    for (let i = 0; i < n; i++) raw[i] = clean[i] + gain * noise[i + shift];
    for (let i = 5; i < n - 5; i++) {
      let sum = 0;
      for (let j = 0; j < 11; j++) sum += taps[j] * raw[i + j - 5];
      smooth[i] = sum;
    }
    for (let i = 6; i < n - 6; i++) {
      const y = smooth[i];
      if (y > 0.6 && y > smooth[i - 1] && y >= smooth[i + 1]) total += i;
    }
  }
  return total;
}

function sinkhorn(days) {
  const uniform = generator(23), farms = 80, markets = 110;
  function randoms(count) {
    const xs = [];
    while (xs.length < count) xs.push(uniform());
    return xs;
  }
  function dot(a, b) {
    let sum = 0;
    for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
    return sum;
  }
  const fx = randoms(farms), fy = randoms(farms), mx = randoms(markets), my = randoms(markets);
  const cost = [], kernel = [];
  for (let i = 0; i < farms; i++) {
    const costs = [], row = [];
    for (let j = 0; j < markets; j++) {
      const dx = fx[i] - mx[j], dy = fy[i] - my[j], d = sqrt(dx * dx + dy * dy);
      costs.push(d);
      row.push(1 / (1 + 400 * d * d * d));
    }
    cost.push(costs);
    kernel.push(row);
  }
  let total = 0;
  for (; days > 0; days--) {
    const demand = randoms(markets), v = demand.slice();
    let haul = 0;
    for (let pass = 1; pass <= 20; pass++) {
      const arriving = filled(markets, 0);
      for (let i = 0; i < farms; i++) {
        const row = kernel[i], u = 1 / dot(row, v);
        for (let j = 0; j < markets; j++) {
          arriving[j] += u * row[j];
          if (pass === 20) haul += u * row[j] * v[j] * cost[i][j];
        }
      }
      for (let m = 0; m < markets; m++) v[m] = demand[m] / arriving[m];
    }
    total += floor(haul * 1000000);
  }
  return total;
}

function eikonal(shots) {
  const uniform = generator(37), w = 82, far = 1000000, slowness = [], times = filled(w * w, far);
  for (let p = 0; p < w * w; p++) slowness.push(1 / (1.5 + 0.03 * floor(p / w) + 0.5 * uniform()));
  const least = (a, b) => (a < b ? a : b);
  function sweep(x0, dx, y0, dy) {
    for (let y = y0; y > 0 && y < w - 1; y += dy) {
      for (let x = x0; x > 0 && x < w - 1; x += dx) {
        const at = y * w + x, a = least(times[at - 1], times[at + 1]), b = least(times[at - w], times[at + w]);
        const s = slowness[at], gap = a - b;
        let t = least(a, b) + s;
        if (gap * gap < s * s) t = (a + b + sqrt(2 * s * s - gap * gap)) * 0.5;
        if (t < times[at]) times[at] = t;
      }
    }
  }
  let total = 0;
  for (let shot = 0; shot < shots; shot++) {
    times.fill(far);
    times[(1 + shot * 7 % 79) * w + 1 + shot * 13 % 80] = 0;
    for (let pass = 0; pass < 2; pass++) {
      sweep(1, 1, 1, 1);
      sweep(w - 2, -1, 1, 1);
      sweep(w - 2, -1, w - 2, -1);
      sweep(1, 1, w - 2, -1);
    }
    for (let sensor = 1; sensor < w - 1; sensor++) total += floor(times[w + sensor] * 1000);
  }
  return total;
}

function weiszfeld(weeks) {
  const uniform = generator(41), n = 1500, xs = [], ys = [], orders = [];
  for (let i = 0; i < n; i++) {
    xs.push(100 * uniform());
    ys.push(60 * uniform());
    orders.push(1 + 9 * uniform());
  }
  let total = 0;
  for (let week = 0; week < weeks; week++) {
    orders[week * 31 % n] = 1 + 49 * uniform();
    let x = 0, y = 0, moved = 1;
    while (moved > 1e-12) {
      let sumX = 0, sumY = 0, sumW = 0;
      for (let i = 0; i < n; i++) {
        const dx = xs[i] - x, dy = ys[i] - y, pull = orders[i] / sqrt(dx * dx + dy * dy + 0.01);
        sumX += pull * dx;
        sumY += pull * dy;
        sumW += pull;
      }
      const stepX = sumX / sumW, stepY = sumY / sumW;
      x += stepX;
      y += stepY;
      moved = stepX * stepX + stepY * stepY;
    }
    total += floor(x * 10000) + floor(y * 10000);
  }
  return total;
}

function isotonic(trials) {
  const uniform = generator(53), n = 2000, noise = [], weights = [];
  const response = filled(n, 0), level = filled(n, 0), mass = filled(n, 0), last = new Array(n).fill(0);
  for (let i = 0; i < n; i++) {
    noise.push(uniform() - 0.5, uniform() - 0.5);
    weights.push(0.5 + uniform());
  }
  let total = 0;
  for (let trial = 0; trial < trials; trial++) {
    const half = 200 + 800 * uniform(), shift = trial * 61 % n;
    for (let i = 0; i < n; i++) response[i] = i / (i + half) + 0.1 * noise[i + shift];
    let blocks = 0;
    for (let i = 0; i < n; i++) {
      let y = response[i], w = weights[i];
      while (blocks > 0 && level[blocks - 1] >= y) {
        const m = mass[--blocks];
        y = (y * w + level[blocks] * m) / (w + m);
        w += m;
      }
      level[blocks] = y;
      mass[blocks] = w;
      last[blocks++] = i;
    }
    let error = 0;
    for (let i = 0, b = 0; i < n; i++) {
      if (i > last[b]) b++;
      const d = response[i] - level[b];
      error += weights[i] * d * d;
    }
    total += blocks + floor(error * 100000);
  }
  return total;
}

function twostream(steps) {
  const uniform = generator(67), n = 5000, cells = 64, dt = 0.1, charge = cells / n, pos = [], vel = [];
  for (let i = 0; i < n; i++) {
    pos.push(cells * uniform());
    vel.push((i % 2 * 2 - 1) * 3 + uniform() - 0.5);
  }
  const density = filled(cells + 1, 0), field = filled(cells + 1, 0);
  let total = 0;
  for (; steps > 0; steps--) {
    density.fill(0);
    for (let i = 0; i < n; i++) {
      const cell = floor(pos[i]), part = pos[i] - cell;
      density[cell] += 1 - part;
      density[cell + 1] += part;
    }
    density[0] += density[cells];
    density[cells] = density[0];
    field[0] = 0;
    let mean = 0, energy = 0;
    for (let c = 1; c <= cells; c++) {
      field[c] = field[c - 1] + 1 - 0.5 * charge * (density[c - 1] + density[c]);
      mean += field[c] / cells;
    }
    for (let c = 0; c <= cells; c++) {
      const e = field[c] - mean;
      field[c] = e;
      energy += e * e;
    }
    for (let i = 0; i < n; i++) {
      let x = pos[i];
      const cell = floor(x), part = x - cell;
      const v = vel[i] - dt * (field[cell] * (1 - part) + field[cell + 1] * part);
      x += dt * v;
      if (x < 0) x += cells;
      else if (x >= cells) x -= cells;
      vel[i] = v;
      pos[i] = x;
    }
    total += floor(energy * 1000);
  }
  return total;
}

function bilateral(frames) {
  const uniform = generator(71), w = 96, h = 64, image = [], nearness = [];
  for (let p = 0; p < w * h; p++) image.push(60 + 100 * ((floor(p % w / 16) + floor(p / w / 16)) % 2) + 30 * uniform());
  for (let dy = -2; dy <= 2; dy++) for (let dx = -2; dx <= 2; dx++) nearness.push(1 / (1 + 0.5 * (dx * dx + dy * dy)));
  function filtered(x, y, sharpness) {
    const centre = image[y * w + x];
    let sum = 0, norm = 0;
    for (let j = 0; j < 5; j++) {
      for (let i = 0; i < 5; i++) {
        const grey = image[(y + j - 2) * w + x + i - 2], d = grey - centre;
        const weight = nearness[j * 5 + i] / (1 + sharpness * d * d);
        sum += weight * grey;
        norm += weight;
      }
    }
    return sum / norm;
  }
  let total = 0;
  for (let frame = 0; frame < frames; frame++) {
    image[frame * 97 % (w * h)] = 255 * uniform();
    const sharpness = 0.002 + 0.01 * uniform();
    for (let y = 2; y < h - 2; y++) for (let x = 2; x < w - 2; x++) total += floor(filtered(x, y, sharpness) + 0.5);
  }
  return total;
}

function leslie(policies) {
  const uniform = generator(83), ages = 30, weight = [], eggs = [], survival = [], netted = [], weather = [];
  const stock = filled(ages, 0);
  for (let a = 0, size = 0.1; a < ages; a++) {
    size += 0.18 * (1 - size);
    weight.push(12 * size * size * size);
    eggs.push(weight[a] * a * a / (25 + a * a));
    survival.push(0.88 - 0.3 / (1 + a));
    netted.push(a * a / (16 + a * a));
  }
  while (weather.length < 200) weather.push(0.5 + uniform());
  function project(rate) {
    for (let age = 0; age < ages; age++) stock[age] = 1000 / (1 + age);
    let landed = 0;
    for (let year = 0; year < 200; year++) {
      let spawn = 0;
      for (let age = 0; age < ages; age++) {
        const caught = rate * netted[age] * stock[age];
        landed += caught * weight[age];
        stock[age] -= caught;
        spawn += stock[age] * eggs[age];
      }
      for (let age = ages - 1; age > 0; age--) stock[age] = stock[age - 1] * survival[age - 1];
      stock[0] = weather[year] * 1.5 * spawn / (1 + 0.001 * spawn);
    }
    return landed;
  }
  let total = 0;
  for (let policy = 1; policy <= policies; policy++) total += floor(project(0.5 * policy / policies));
  return total;
}

function seamcarve(pictures) {
  const width = 120, height = 80;
  const grid = () => Array.from({ length: height }, () => filled(width, 0));
  function cheapest(row, from, to) {
    let best = from;
    for (let k = from + 1; k <= to; k++) if (row[k] < row[best]) best = k;
    return best;
  }
  const image = grid(), cost = grid();
  let seed = 97, total = 0;
  for (; pictures > 0; pictures--) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        seed = seed * 48271 % 2147483647 | 0;
        image[y][x] = x + y + seed % 56;
      }
    }
    for (let w = width; w > 80; w--) {
      for (let y = 1; y < height; y++) {
        const row = image[y], upper = image[y - 1], here = cost[y], before = cost[y - 1];
        here[0] = here[w - 1] = 1000000;
        for (let x = 1; x < w - 1; x++) {
          here[x] = min(before[x], before[x - 1], before[x + 1]) + abs(row[x + 1] - row[x - 1]) + abs(row[x] - upper[x]);
        }
      }
      let seam = cheapest(cost[height - 1], 1, w - 2);
      total += cost[height - 1][seam];
      for (let y = height - 1; y >= 0; y--) {
        seam = cheapest(cost[y], seam - 1, seam + 1);
        const row = image[y];
        for (let x = seam; x < w - 1; x++) row[x] = row[x + 1];
      }
    }
  }
  return total;
}

function classnumber(limit) {
  const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
  function classes(d) {
    let count = 0;
    for (let b = d % 2; 3 * b * b <= d; b += 2) {
      const product = (b * b + d) >> 2;
      for (let a = b || 1; a * a <= product; a++) {
        if (product % a !== 0) continue;
        const c = product / a | 0;
        if (gcd(gcd(a, b), c) === 1) count += b === 0 || a === b || a === c ? 1 : 2;
      }
    }
    return count;
  }
  let total = 0;
  for (let d = 3; d <= limit; d++) if (d % 4 === 0 || d % 4 === 3) total += classes(d);
  return total;
}

function kendall(days) {
  const window = 60, wheat = [], barley = [];
  let seed = 101, trend = 1000, total = 0;
  const roll = (sides) => (seed = seed * 48271 % 2147483647 | 0) % sides;
  while (wheat.length < days + window) {
    trend = (trend * 49 / 50 | 0) + roll(41);
    wheat.push(trend + roll(30));
    barley.push(trend + roll(50));
  }
  function score(from, to) {
    let sum = 0;
    for (let i = from; i < to; i++) {
      for (let j = i + 1; j < to; j++) {
        const agree = Math.imul(wheat[i] - wheat[j], barley[i] - barley[j]);
        if (agree > 0) sum++;
        else if (agree < 0) sum--;
      }
    }
    return sum;
  }
  for (let day = 0; day < days; day++) {
    const s = score(day, day + window);
    total += s * s;
  }
  return total;
}

function berlekamp(sequences) {
  const P = 10007, n = 400;
  function inverse(x) {
    let r = 1;
    for (let e = P - 2; e > 0; e >>= 1) {
      if (e & 1) r = r * x % P;
      x = x * x % P;
    }
    return r;
  }
  let seed = 7, total = 0;
  for (; sequences > 0; sequences--) {
    const terms = [], current = filled(n + 1, 0);
    for (let i = 0; i < n; i++) terms.push((seed = seed * 48271 % 2147483647 | 0) % P);
    current[0] = 1;
    let previous = current.slice(), degree = 0, oldDegree = 0, shift = 1, scale = 1;
    for (let i = 0; i < n; i++, shift++) {
      let sum = 0;
      for (let j = 0; j <= degree; j++) sum += current[j] * terms[i - j];
      const d = sum % P | 0;
      if (d === 0) continue;
      const saved = 2 * degree <= i ? current.slice() : null, factor = P - d * scale % P;
      for (let j = 0; j <= oldDegree; j++) current[j + shift] = (current[j + shift] + factor * previous[j]) % P;
      if (saved) {
        previous = saved;
        oldDegree = degree;
        degree = i + 1 - degree;
        scale = inverse(d);
        shift = 0;
      }
    }
    total += degree + current[degree];
  }
  return total;
}

function otsu(pages) {
  const n = 4096, original = [], histogram = filled(257, 0);
  let seed = 13, total = 0;
  for (let i = 0; i < n; i++) {
    seed = seed * 48271 % 2147483647 | 0;
    original.push(seed % 47 + seed % 53 + (seed % 4 ? 110 : 0));
  }
  for (; pages > 0; pages--) {
    seed = seed * 48271 % 2147483647 | 0;
    const exposure = 150 + seed % 107, glare = seed % 41;
    histogram.fill(0);
    let sum = 0, dark = 0, darkSum = 0, best = 0, threshold = 0;
    for (let i = 0; i < n; i++) {
      const level = (original[i] * exposure >> 8) + glare + 1;
      histogram[level]++;
      sum += level;
    }
    for (let t = 1; t <= 256; t++) {
      dark += histogram[t];
      darkSum += t * histogram[t];
      const pairs = dark * (n - dark);
      if (pairs === 0) continue;
      const gap = floor((sum * dark - darkSum * n) / 64), spread = floor(gap * gap / pairs);
      if (spread > best) {
        best = spread;
        threshold = t;
      }
    }
    total += best + threshold;
  }
  return total;
}

function ranksum(largest) {
  const P = 1000000007, ways = [1];
  let total = 0;
  for (let rank = 1; rank <= largest; rank++) {
    for (let k = 0; k < rank; k++) ways.push(0);
    for (let s = ways.length - 1; s >= rank; s--) {
      const v = ways[s] + ways[s - rank];
      ways[s] = v >= P ? v - P : v;
    }
    let tail = 0;
    for (let s = floor(ways.length / 3); s >= 0; s--) tail += ways[s];
    total += tail % P;
  }
  return total;
}

function frobenius(sets) {
  const smallest = 1009, least = filled(smallest, 0);
  let seed = 19, total = 0;
  for (; sets > 0; sets--) {
    least.fill(1000000000, 1);
    for (let k = 0; k < 5; k++) {
      seed = seed * 48271 % 2147483647 | 0;
      const crate = 1010 + seed % 1008;
      for (let i = 1, order = 0; i < smallest; i++) {
        order += crate;
        const r = order % smallest;
        if (least[r] < order) order = least[r];
        else least[r] = order;
      }
    }
    let most = 0;
    for (let r = 0; r < smallest; r++) if (least[r] > most) most = least[r];
    total += most - smallest;
  }
  return total;
}

function lifting(blocks) {
  const recording = [], x = filled(1025, 0);
  let seed = 29, level = 2000, total = 0;
  for (let i = 0; i < 8192; i++) {
    seed = seed * 48271 % 2147483647 | 0;
    level = (level * 15 >> 4) + seed % 256;
    recording.push(level);
  }
  for (; blocks > 0; blocks--) {
    const start = blocks * 53 % 7000;
    for (let i = 0; i <= 1024; i++) x[i] = recording[i + start];
    for (let gap = 1; gap < 32; gap *= 2) {
      const step = gap * 2;
      for (let i = gap; i < 1024; i += step) {
        const detail = x[i] - ((x[i - gap] + x[i + gap]) / 2 | 0);
        x[i] = detail;
        total += abs(detail);
      }
      for (let i = step; i < 1024; i += step) x[i] += (x[i - gap] + x[i + gap]) / 4 | 0;
    }
  }
  return total;
}

function carwash(cars) {
  const free = filled(8, 0), base = [30, 42, 25, 38, 45, 28, 35, 40];
  let seed = 31, total = 0, arrival = 0;
  const roll = (sides) => (seed = (seed * 1021 + 24631) % 1048573) % sides;
  for (; cars > 0; cars--) {
    arrival += 10 + roll(120);
    const mud = roll(16);
    let clock = arrival;
    for (let bay = 0; bay < 8; bay++) {
      if (clock < free[bay]) clock = free[bay];
      clock += base[bay] + (mud * base[bay] >> 4);
      free[bay] = clock;
    }
    total += clock - arrival;
  }
  return total;
}

function jacobi(limit) {
  let total = 0;
  for (let modulus = 3; modulus <= limit; modulus += 2) {
    for (let candidate = 1; candidate < modulus; candidate++) {
      let upper = candidate, lower = modulus, sign = 1;
      while (upper !== 0) {
        if (upper % 2 === 0) {
          upper >>= 1;
          const residue = lower % 8;
          if (residue === 3 || residue === 5) sign = -sign;
        } else {
          if (upper % 4 === 3 && lower % 4 === 3) sign = -sign;
          const spare = lower % upper;
          lower = upper;
          upper = spare;
        }
      }
      if (lower === 1 && sign === 1) total += candidate;
    }
  }
  return total;
}

function sigmadelta(plays) {
  const wave = [];
  for (let place = 0; place < 500; place++) wave.push((500 - place) * place - 31000);
  let inner = 0, outer = 0, total = 0;
  for (; plays > 0; plays--) {
    const bias = plays % 1000;
    for (let i = 0; i < wave.length; i++) {
      const sample = wave[i];
      let pulses = 0;
      for (let tick = 0; tick < 16; tick++) {
        inner += sample + bias;
        if (outer < 0) {
          inner += 60000;
          outer += 60000;
        } else {
          inner -= 60000;
          outer -= 60000;
          pulses++;
        }
        outer += inner;
      }
      total += pulses * pulses;
    }
  }
  return total;
}

function globe(radius) {
  let total = 0;
  for (let level = -radius; level <= radius; level++) {
    const room = radius * radius - level * level;
    let quarter = 0, across = 0, reach = radius;
    while (reach > 0) {
      if (across * across + reach * reach > room) reach--;
      else {
        quarter += reach;
        across++;
      }
    }
    total += 4 * quarter + 1;
  }
  return total;
}

const programs = {
  savgol, sinkhorn, eikonal, weiszfeld, isotonic, twostream, bilateral, leslie, seamcarve, classnumber, kendall,
  berlekamp, otsu, ranksum, frobenius, lifting, carwash, jacobi, sigmadelta, globe,
};
const size = parseInt(require("fs").readFileSync(0, "utf8"), 10);
console.log(String(programs[process.argv[2]](size)));
