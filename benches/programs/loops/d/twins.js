// The twenty programs in JavaScript. Usage: echo SIZE | node twins.js NAME
"use strict";
const rng = { seed: 12345 };
const draw = () => (rng.seed = (rng.seed * 48271) % 2147483647 | 0);
const uniform = () => draw() / 2147483647;

const PI = Math.PI;
function sine(x) {
  let term = x, sum = x;
  for (let k = 2; k < 26; k += 2) { term = term * x * x / -(k * (k + 1)); sum += term; }
  return sum;
}
const cosine = x => sine(PI / 2 - x);
function kepler(n) {
  const axis = [], ecc = [], anomaly = [];
  for (let i = 0; i < 200; i++) { axis.push(2 + 1.5 * uniform()); ecc.push(0.6 * uniform()); anomaly.push(PI * (2 * uniform() - 1)); }
  let total = 0;
  for (let day = 0; day < n; day++)
    for (let i = 0; i < 200; i++) {
      const a = axis[i], e = ecc[i];
      let m = anomaly[i] + 0.0172 / (a * Math.sqrt(a));
      if (m > PI) m -= 2 * PI;
      anomaly[i] = m;
      let u = m, step = 1;
      while (step * step > 1e-12) { step = (u - e * sine(u) - m) / (1 - e * cosine(u)); u -= step; }
      total += a * (1 - e * cosine(u));
    }
  return Math.floor(total * 1000);
}

const K1 = 7.4e-4, K2 = 1.7e-5, K3 = 4e-7, KW = 1e-14;
function charge(h) {
  const one = K1 * h * h, two = K1 * K2 * h, three = K1 * K2 * K3;
  return (one + 2 * two + 3 * three) / (h * h * h + one + two + three);
}
function titration(n) {
  let total = 0;
  for (let i = 0; i < n; i++) {
    const added = 100 * i / n, acid = 2.5 / (25 + added), sodium = 0.1 * added / (25 + added);
    let low = KW, high = 1;
    while (high > low * 1.000000001) {
      const h = Math.sqrt(low * high);
      if (h + sodium > KW / h + acid * charge(h)) high = h; else low = h;
    }
    total += charge(low);
  }
  return Math.floor(total * 1000);
}

function rainflow(n) {
  const load = [];
  let level = 0, damage = 0;
  for (let i = 0; i < 20000; i++) { level = 0.8 * level + uniform() - 0.5; load.push(level); }
  for (let gauge = 0; gauge < n; gauge++) {
    const mix = gauge / n, peaks = [];
    let before = 0, slope = 0;
    for (let i = 0; i < 20000; i++) {
      const stress = load[i] + mix * load[19999 - i];
      if ((stress - before) * slope < 0) {
        while (peaks.length >= 3) {
          const top = peaks.length, b = peaks[top - 2], c = peaks[top - 1], range = Math.abs(c - b);
          if (range > Math.abs(before - c) || range > Math.abs(b - peaks[top - 3])) break;
          damage += range * range * range;
          peaks.pop(); peaks.pop();
        }
        peaks.push(before);
      }
      slope = stress - before; before = stress;
    }
  }
  return Math.floor(damage * 100);
}

function league(n) {
  const TEAMS = 300, GAMES = 6000, home = [], away = [];
  const wins = Array(TEAMS).fill(1), strength = Array(TEAMS).fill(1), weight = Array(TEAMS).fill(0);
  for (let g = 0; g < GAMES; g++) {
    const a = draw() % TEAMS, b = (a + 1 + draw() % (TEAMS - 1)) % TEAMS;
    home.push(a); away.push(b);
    if (uniform() * (a + b + 40) < a + 20) wins[a]++; else wins[b]++;
  }
  let total = 0;
  for (let pass = 0; pass < n; pass++) {
    for (let t = 0; t < TEAMS; t++) weight[t] = 2 / (strength[t] + 1);
    for (let g = 0; g < GAMES; g++) {
      const a = home[g], b = away[g], w = 1 / (strength[a] + strength[b]);
      weight[a] += w; weight[b] += w;
    }
    for (let t = 0; t < TEAMS; t++) { strength[t] = wins[t] / weight[t]; total += strength[t]; }
  }
  return Math.floor(total * 100);
}

function viewshed(n) {
  const W = 128, height = Array(W * W).fill(0);
  for (let y = 1; y < W; y++)
    for (let x = 1; x < W; x++) { const at = y * W + x; height[at] = (height[at - 1] + height[at - W]) * 0.5 + uniform() - 0.5; }
  function ground(x, y) {
    const col = Math.floor(x), row = Math.floor(y), fx = x - col, fy = y - row, at = row * W + col;
    const near = height[at] * (1 - fx) + height[at + 1] * fx, far = height[at + W] * (1 - fx) + height[at + W + 1] * fx;
    return near * (1 - fy) + far * fy;
  }
  let seen = 0;
  for (let tower = 0; tower < n; tower++) {
    const tx = 42 + 42 * uniform(), ty = 42 + 42 * uniform(), eye = ground(tx, ty) + 3;
    let dx = 1, dy = 0;
    for (let ray = 0; ray < 72; ray++) {
      let horizon = -1000;
      for (let d = 1; d <= 40; d++) {
        const rise = (ground(tx + dx * d, ty + dy * d) - eye) / d;
        if (rise > horizon) { horizon = rise; seen += d; }
      }
      const turned = dx * 0.9961947 - dy * 0.0871557;
      dy = dx * 0.0871557 + dy * 0.9961947; dx = turned;
    }
  }
  return seen;
}

function zbuffer(n) {
  const W = 256, depth = Array(W * W).fill(2);
  let drawn = 0;
  for (let t = 0; t < n; t++) {
    const left = draw() % (W - 32), top = draw() % (W - 32);
    const ax = left + 32 * uniform(), ay = top + 8 * uniform();
    const bx = left + 24 + 8 * uniform(), by = top + 16 + 16 * uniform();
    const cx = left + 8 * uniform(), cy = top + 16 + 16 * uniform();
    const az = uniform() - t * 0.001, bz = uniform() - t * 0.001, cz = uniform() - t * 0.001;
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    for (let y = top; y < top + 32; y++)
      for (let x = left; x < left + 32; x++) {
        const u = (cx - bx) * (y - by) - (cy - by) * (x - bx), v = (ax - cx) * (y - cy) - (ay - cy) * (x - cx), w = area - u - v;
        if (u >= 0 && v >= 0 && w >= 0) {
          const z = (u * az + v * bz + w * cz) / area;
          if (z < depth[y * W + x]) { depth[y * W + x] = z; drawn++; }
        }
      }
  }
  return drawn;
}

const SITES = 40;
function advance(out, base, at, dt) {
  for (let i = 0; i < SITES; i++) {
    const east = at[(i + 1) % SITES], west = at[(i + SITES - 1) % SITES], farWest = at[(i + SITES - 2) % SITES];
    out[i] = base[i] + dt * ((east - farWest) * west - at[i] + 8);
  }
}
function lorenz96(n) {
  const DT = 0.01, air = Array(SITES).fill(8), half = Array(SITES).fill(0);
  air[19] = 8.01;
  let storms = 0;
  for (let step = 0; step < n; step++) {
    advance(half, air, air, DT / 2);
    advance(air, air, half, DT);
    if (air[step % SITES] > 7) storms++;
  }
  return storms;
}

function distance(xs, ys, a, b) {
  const dx = xs[a] - xs[b], dy = ys[a] - ys[b];
  return Math.sqrt(dx * dx + dy * dy);
}
function twoopt(n) {
  const STOPS = 150;
  let total = 0;
  for (let day = 0; day < n; day++) {
    const xs = [], ys = [], route = [];
    for (let i = 0; i < STOPS; i++) { xs.push(50 * uniform()); ys.push(50 * uniform()); route.push(i); }
    route.push(0);
    let improved = true;
    while (improved) {
      improved = false;
      for (let i = 1; i < STOPS - 1; i++)
        for (let j = i + 1; j < STOPS; j++) {
          const a = route[i - 1], b = route[i], c = route[j], d = route[j + 1];
          const gain = distance(xs, ys, a, b) + distance(xs, ys, c, d) - distance(xs, ys, a, c) - distance(xs, ys, b, d);
          if (gain > 1e-6) {
            for (let lo = i, hi = j; lo < hi; lo++, hi--) { const held = route[lo]; route[lo] = route[hi]; route[hi] = held; }
            improved = true;
          }
        }
    }
    for (let k = 0; k < STOPS; k++) total += distance(xs, ys, route[k], route[k + 1]);
  }
  return Math.floor(total * 1000);
}

function rangecoder(n) {
  const text = [], odds = Array(256).fill(2048);
  for (let i = 0; i < 10000; i++) { const r = draw() % 256; text.push(r * r * r >> 16); }
  let low = 0, range = 1 << 24, check = 0;
  for (let i = 0; i < n; i++)
    for (let byte = text[i % 10000], node = 1; node < 256; byte >>= 1) {
      const p = odds[node], bound = (range >> 12) * p;
      if ((byte & 1) === 0) { range = bound; odds[node] = p + ((4096 - p) >> 5); node *= 2; }
      else { low += bound; range -= bound; odds[node] = p - (p >> 5); node = node * 2 + 1; }
      while (range < 65536) { check = (check * 31 + (low >> 16)) % 1000003; low = (low & 65535) << 8; range <<= 8; }
    }
  return check;
}

function knight(n) {
  const SIDE = 20, W = SIDE + 4, free = Array(W * W).fill(0);
  const jumps = [W + 2, 2 * W + 1, 2 * W - 1, W - 2, -W - 2, -2 * W - 1, 1 - 2 * W, 2 - W];
  const square = k => ((k / SIDE | 0) + 2) * W + k % SIDE + 2;
  let total = 0;
  for (let tour = 0; tour < n; tour++) {
    for (let k = 0; k < SIDE * SIDE; k++) free[square(k)] = 1;
    for (let at = square(tour % (SIDE * SIDE)), move = 1; at >= 0; move++) {
      free[at] = 0; total += move * at;
      let best = -1, fewest = 9;
      for (let a = 0; a < 8; a++) {
        const to = at + jumps[(a + tour) % 8];
        if (free[to] === 1) {
          let exits = 0;
          for (let b = 0; b < 8; b++) exits += free[to + jumps[b]];
          if (exits < fewest) { fewest = exits; best = to; }
        }
      }
      at = best;
    }
  }
  return total;
}

function pluck(n) {
  let energy = 0;
  for (let note = 0; note < n; note++) {
    const period = 50 + draw() % 350, wire = [];
    for (let i = 0; i < period; i++) wire.push(uniform() - 0.5);
    const tuning = 0.1 + 0.8 * uniform();
    let last = 0, lastIn = 0, lastOut = 0;
    for (let t = 0; t < 22050; t++) {
      const at = t % period, sample = wire[at], damped = 0.498 * (sample + last);
      lastOut = tuning * (damped - lastOut) + lastIn;
      lastIn = damped; last = sample; wire[at] = lastOut; energy += sample * sample;
    }
  }
  return Math.floor(energy * 1000);
}

const PLOTS = 60, SPECIES = 120;
function brayCurtis(a, b) {
  let shared = 0, all = 0;
  for (let s = 0; s < SPECIES; s++) { const x = a[s], y = b[s]; shared += x < y ? x : y; all += x + y; }
  return 1 - 2 * shared / all;
}
function meadow(n) {
  const cover = [];
  for (let i = 0; i < PLOTS; i++) {
    const row = [];
    for (let s = 0; s < SPECIES; s++) { const u = uniform(); row.push(100 * u * u * u); }
    cover.push(row);
  }
  let total = 0;
  for (let survey = 0; survey < n; survey++)
    for (let i = 0; i < PLOTS; i++) {
      const plot = cover[i], changed = draw() % SPECIES;
      plot[changed] = 50 * uniform();
      for (let j = 0; j < i; j++) total += brayCurtis(plot, cover[j]);
    }
  return Math.floor(total * 1000);
}

function dhondt(n) {
  const votes = Array(12).fill(0), divisor = Array(12).fill(0);
  let total = 0;
  for (let e = 0; e < n; e++) {
    for (let p = 0; p < 12; p++) { votes[p] = 1000 + draw() % 90000; divisor[p] = 1; }
    for (let seat = 0; seat < 150; seat++) {
      let best = 0;
      for (let p = 1; p < 12; p++) if (votes[best] * divisor[p] < votes[p] * divisor[best]) best = p;
      divisor[best]++; total += best + 1;
    }
  }
  return total;
}

function easterDay(year) {
  const a = year % 19, b = year / 100 | 0, c = year % 100, lunar = (8 * b + 13) / 25 | 0;
  const moon = (19 * a + b - (b >> 2) - lunar + 15) % 30, sunday = (32 + 2 * (b % 4 + (c >> 2)) - moon - c % 4) % 7;
  return moon + sunday - 7 * ((a + 11 * moon + 22 * sunday) / 451 | 0) + 22;
}
function easter(n) {
  let total = 0;
  for (let year = 1583; year < 1583 + n; year++) total += easterDay(year);
  return total;
}

function flowshop(n) {
  const jobs = Array.from({ length: 50 }, () => Array.from({ length: 10 }, () => 1 + draw() % 99));
  let total = 0;
  for (let i = 0; i < n; i++) {
    const a = draw() % 50, b = draw() % 50, held = jobs[a], freeAt = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    jobs[a] = jobs[b]; jobs[b] = held;
    for (let j = 0; j < 50; j++) {
      const job = jobs[j];
      for (let m = 0, ready = 0; m < 10; m++) freeAt[m] = ready = Math.max(ready, freeAt[m]) + job[m];
    }
    total += freeAt[9];
  }
  return total;
}

function sandpile(n) {
  const pile = Array(33 * 33).fill(0);
  let topplings = 0, before;
  for (; n > 0; n -= 100) {
    pile[544] += 100;
    do {
      before = topplings;
      for (let row = 1; row < 32; row++)
        for (let at = row * 33 + 1, end = at + 31; at < end; at++)
          if (pile[at] > 3) {
            const q = pile[at] >> 2;
            pile[at] &= 3; pile[at - 1] += q; pile[at + 1] += q; pile[at - 33] += q; pile[at + 33] += q;
            topplings += q;
          }
    } while (before < topplings);
  }
  return topplings;
}

function cordic(n) {
  const angles = [45000, 26565, 14036, 7125, 3576, 1790, 895, 448, 224, 112, 56, 28, 14, 7, 3, 2];
  let total = 0;
  for (let i = 0; i < n; i++) {
    const r = draw();
    let x = 100000 + r % 900000, y = 100000 + (r / 2400 | 0);
    for (let k = 0; k < 16; k++) {
      const dy = x >> k;
      if (y < 0) { x += -y >> k; y += dy; total -= angles[k]; }
      else { x += y >> k; y -= dy; total += angles[k]; }
    }
  }
  return total;
}

function tennis(n) {
  let total = 0;
  for (let game = 0; game < n; game++) {
    let server = 0, receiver = 0, lead = 0;
    while (lead <= 1) {
      if (draw() % 100 < 62) server++; else receiver++;
      total++;
      if (server > receiver) { if (server > 3) lead = server - receiver; }
      else if (receiver > 3) lead = receiver - server;
    }
    if (server > receiver) total++;
  }
  return total;
}

function reservoir(n) {
  let delivered = 0, store = 3000;
  for (let day = 0; day < n; day++) {
    store = Math.min(store + draw() % 400, 5000);
    let demand = day % 7 * 20 + 140;
    if (store < 1000) demand = demand * 3 / 4;
    demand = Math.min(demand, store);
    store -= demand; delivered += demand;
  }
  return delivered;
}

function plotter(n) {
  let total = 0;
  for (let radius = n; radius > 0; radius--)
    for (let x = radius, y = 0, error = 1 - radius; y <= x;) {
      total += x; y++;
      if (error < 0) error += 2 * y + 1;
      else { x--; error += 2 * (y - x) + 1; }
    }
  return total;
}

const programs = { kepler, titration, rainflow, league, viewshed, zbuffer, lorenz96, twoopt, rangecoder, knight,
  pluck, meadow, dhondt, easter, flowshop, sandpile, cordic, tennis, reservoir, plotter };
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
