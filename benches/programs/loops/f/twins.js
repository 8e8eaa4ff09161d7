// The twenty programs in JavaScript; the first argument picks one.
"use strict";
let seed = 2024;
function roll(n) { seed = seed * 48271 % 2147483647; return seed % n; }
function samples(n, low, high) {
  const xs = [];
  for (let i = 0; i < n; i++) xs.push(low + (high - low) * roll(10000) / 10000);
  return xs;
}
function dot(a, b, n) {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += a[i] * b[i];
  return sum;
}
function energy(pulse, chips) {
  let sum = 0;
  for (let shift = 1; shift < chips; shift++) {
    let c = 0;
    for (let i = 0; i < chips - shift; i++) c += pulse[i] * pulse[i + shift];
    sum += c * c;
  }
  return sum;
}
function knock(standing) { return Math.min(roll(14), standing); }

function skinning(size) {
  const count = 1500;
  const xs = samples(count, -1, 1), ys = samples(count, 0, 4), weights = samples(count, 0, 1);
  const outX = samples(count, 0, 0), outY = samples(count, 0, 0);
  let total = 0;
  for (let frame = 0; frame < size; frame++) {
    const t = (frame % 120) / 120.0, c = (1 - t * t) / (1 + t * t), s = 2 * t / (1 + t * t);
    for (let i = 0; i < count; i++) {
      const x = xs[i], y = ys[i], w = weights[i];
      outX[i] = (1 - w) * x + w * (c * x - s * (y - 2));
      outY[i] = (1 - w) * y + w * (s * x + c * (y - 2) + 2);
    }
    let reach = 0;
    for (let i = 0; i < count; i++) {
      const d = outX[i] * outX[i] + outY[i] * outY[i];
      if (d > reach) reach = d;
    }
    total += Math.sqrt(reach);
  }
  return Math.floor(total * 1000);
}

function gauges(size) {
  const count = 80;
  const east = samples(count, 0, 50), north = samples(count, 0, 50), rain = samples(count, 2, 40);
  let total = 0;
  for (let row = 0; row < size; row++) for (let col = 0; col < 500; col++) {
    let x = col * 0.1, y = 50.0 * row / size, top = 0, bottom = 0;
    for (let g = 0; g < count; g++) {
      const dx = x - east[g], dy = y - north[g], w = 1 / (dx * dx + dy * dy + 0.01);
      top += w * rain[g];
      bottom += w;
    }
    total += top / bottom;
  }
  return Math.floor(total);
}

function strengths(size) {
  const players = 120, games = 2000;
  let total = 0;
  for (let season = 0; season < size; season++) {
    const winner = new Array(games).fill(0);
    const loser = new Array(games).fill(0);
    const wins = samples(players, 0.5, 0.5), power = samples(players, 1, 1), load = samples(players, 0, 0);
    for (let g = 0; g < games; g++) {
      let a = roll(players);
      winner[g] = a;
      loser[g] = (a + 1 + roll(players - 1)) % players;
      wins[a] += 1;
    }
    for (let pass = 0; pass < 60; pass++) {
      for (let p = 0; p < players; p++) load[p] = 1 / (power[p] + 1);
      for (let g = 0; g < games; g++) {
        let a = winner[g], b = loser[g];
        const share = 1 / (power[a] + power[b]);
        load[a] += share;
        load[b] += share;
      }
      for (let p = 0; p < players; p++) power[p] = wins[p] / load[p];
    }
    for (let p = 0; p < players; p++) total += power[p];
  }
  return Math.floor(total * 1000);
}

function roots(size) {
  const degree = 12;
  let total = 0;
  for (let job = 0; job < size; job++) {
    const coef = samples(degree, -1, 1), re = samples(degree, -1.5, 1.5), im = samples(degree, -1.5, 1.5);
    for (let pass = 0; pass < 40; pass++) for (let i = 0; i < degree; i++) {
      let x = re[i], y = im[i], pr = 1, pi = 0, qr = 1, qi = 0;
      for (let j = 0; j < degree; j++) {
        const t = pr * x - pi * y + coef[j];
        pi = pr * y + pi * x;
        pr = t;
        if (j !== i) {
          const dx = x - re[j], dy = y - im[j], u = qr * dx - qi * dy;
          qi = qr * dy + qi * dx;
          qr = u;
        }
      }
      const norm = qr * qr + qi * qi + 1e-12;
      re[i] = x - (pr * qr + pi * qi) / norm;
      im[i] = y - (pi * qr - pr * qi) / norm;
    }
    for (let i = 0; i < degree; i++) total += Math.sqrt(re[i] * re[i] + im[i] * im[i]);
  }
  return Math.floor(total * 1000);
}

function flood(size) {
  const reaches = 40, hours = 240;
  const lag = samples(reaches, 0.8, 2.2);
  let total = 0;
  for (let storm = 0; storm < size; storm++) {
    const flow = samples(hours, 20, 300);
    for (let r = 0; r < reaches; r++) {
      const k = lag[r], d = 1.6 * k + 1, c0 = (1 - 0.4 * k) / d, c1 = (1 + 0.4 * k) / d, c2 = (1.6 * k - 1) / d;
      let before = flow[0];
      for (let h = 1; h < hours; h++) {
        const now = flow[h];
        flow[h] = c0 * now + c1 * before + c2 * flow[h - 1];
        before = now;
      }
    }
    let peak = 0;
    for (let h = 0; h < hours; h++) if (flow[h] > peak) peak = flow[h];
    total += peak;
  }
  return Math.floor(total * 100);
}

function variogram(size) {
  const count = 600, bins = 30;
  let total = 0;
  for (let field = 0; field < size; field++) {
    const xs = samples(count, 0, 100), ys = samples(count, 0, 100), clay = samples(count, 10, 45);
    const sums = samples(bins, 0, 0), pairs = samples(bins, 0, 0);
    for (let i = 1; i < count; i++) for (let j = 0; j < i; j++) {
      const dx = xs[i] - xs[j], dy = ys[i] - ys[j];
      const bin = Math.floor(Math.sqrt(dx * dx + dy * dy) / 2.5);
      if (bin < bins) {
        const gap = clay[i] - clay[j];
        sums[bin] += gap * gap;
        pairs[bin] += 1;
      }
    }
    for (let b = 0; b < bins; b++) total += sums[b] / (2 * pairs[b]);
  }
  return Math.floor(total * 100);
}

function rope(size) {
  const knots = 50;
  const xs = new Array(knots).fill(0);
  const ys = new Array(knots).fill(0);
  const oldX = new Array(knots).fill(0);
  const oldY = new Array(knots).fill(0);
  for (let i = 0; i < knots; i++) { xs[i] = oldX[i] = i * 0.1; ys[i] = oldY[i] = 0; }
  let total = 0;
  for (let step = 0; step < size; step++) {
    const gust = (roll(200) - 80) * 0.00001;
    for (let i = 1; i < knots; i++) {
      const x = xs[i], y = ys[i];
      xs[i] = x + 0.99 * (x - oldX[i]) + gust;
      ys[i] = y + 0.99 * (y - oldY[i]) + 0.002;
      oldX[i] = x;
      oldY[i] = y;
    }
    for (let pass = 0; pass < 8; pass++) {
      for (let i = 1; i < knots; i++) {
        const dx = xs[i] - xs[i - 1], dy = ys[i] - ys[i - 1], pull = 0.5 - 0.05 / Math.sqrt(dx * dx + dy * dy);
        xs[i - 1] += dx * pull;
        ys[i - 1] += dy * pull;
        xs[i] -= dx * pull;
        ys[i] -= dy * pull;
      }
      xs[0] = ys[0] = 0;
    }
    total += ys[knots - 1];
  }
  return Math.floor(total * 100);
}

function lasso(size) {
  const rows = 300, features = 24;
  const columns = [];
  const norms = new Array(features).fill(0);
  for (let f = 0; f < features; f++) { columns[f] = samples(rows, -1, 1); norms[f] = dot(columns[f], columns[f], rows); }
  let total = 0;
  for (let fit = 0; fit < size; fit++) {
    const residual = samples(rows, -5, 5), beta = samples(features, 0, 0);
    for (let pass = 0; pass < 15; pass++) for (let f = 0; f < features; f++) {
      const column = columns[f];
      const rho = dot(column, residual, rows) + norms[f] * beta[f];
      const next = rho > 12 ? (rho - 12) / norms[f] : rho < -12 ? (rho + 12) / norms[f] : 0;
      const change = next - beta[f];
      if (change !== 0) {
        for (let i = 0; i < rows; i++) residual[i] -= change * column[i];
        beta[f] = next;
      }
    }
    for (let f = 0; f < features; f++) total += beta[f] * beta[f];
  }
  return Math.floor(total * 10000);
}

function lotsize(size) {
  const weeks = 104;
  let total = 0;
  for (let product = 0; product < size; product++) {
    const setup = 200 + roll(2000), holding = 1 + roll(3);
    const demand = new Array(weeks).fill(0);
    const cost = new Array(weeks + 1).fill(0);
    for (let w = 0; w < weeks; w++) demand[w] = roll(90);
    cost[0] = 0;
    for (let last = 0; last < weeks; last++) {
      let best = 1000000000, stock = 0, carried = 0;
      for (let first = last; first >= 0; first--) {
        const plan = cost[first] + setup + carried;
        if (plan < best) best = plan;
        stock += demand[first];
        carried += holding * stock;
      }
      cost[last + 1] = best;
    }
    total += cost[weeks];
  }
  return total;
}

function deadlines(size) {
  const tasks = 24;
  let total = 0;
  for (let design = 0; design < size; design++) {
    const period = new Array(tasks).fill(0);
    const work = new Array(tasks).fill(0);
    let p = 100;
    for (let i = 0; i < tasks; i++) { p += roll(600); period[i] = p; work[i] = 1 + roll(Math.floor(p / 14)); }
    for (let i = 0; i < tasks; i++) {
      let response = work[i];
      while (response <= period[i]) {
        let busy = work[i];
        for (let j = 0; j < i; j++) busy += Math.floor((response + period[j] - 1) / period[j]) * work[j];
        if (busy === response) { total += response; break; }
        response = busy;
      }
    }
  }
  return total;
}

function sidelobes(size) {
  const chips = 63;
  const pulse = new Array(chips).fill(0);
  for (let i = 0; i < chips; i++) pulse[i] = 2 * roll(2) - 1;
  let current = energy(pulse, chips);
  let total = 0;
  for (let trial = 0; trial < size; trial++) {
    const k = roll(chips);
    pulse[k] = -pulse[k];
    const next = energy(pulse, chips);
    if (next <= current + roll(120)) current = next;
    else pulse[k] = -pulse[k];
    total += current;
  }
  return total;
}

function golf(size) {
  const dt = 0.005;
  let total = 0;
  for (let shot = 0; shot < size; shot++) {
    let vx = 45 + roll(250) * 0.1, vy = 8 + roll(140) * 0.1, wind = roll(100) * 0.1 - 5;
    let lift = 0.003 + roll(20) * 0.0001, x = 0, y = 0;
    while (y >= 0) {
      const air = vx - wind, speed = Math.sqrt(air * air + vy * vy);
      const ax = speed * (-0.0048 * air - lift * vy), ay = speed * (lift * air - 0.0048 * vy) - 9.81;
      vx += ax * dt;
      vy += ay * dt;
      x += vx * dt;
      y += vy * dt;
      lift *= 0.9998;
    }
    total += Math.floor(x * 100);
  }
  return total;
}

function surds(size) {
  let root = 1;
  let total = 0;
  for (let n = 2; n <= size; n++) {
    if ((root + 1) * (root + 1) === n) { root++; continue; }
    let m = 0, d = 1, a = root;
    do {
      m = d * a - m;
      d = Math.floor((n - m * m) / d);
      a = Math.floor((root + m) / d);
      total++;
    } while (d > 1);
  }
  return total;
}

function bowling(size) {
  const balls = new Array(22).fill(0);
  let total = 0;
  for (let game = 0; game < size; game++) {
    let n = 0;
    while (n < 21) {
      const first = knock(10);
      balls[n++] = first;
      if (first < 10) balls[n++] = knock(10 - first);
    }
    let b = 0;
    for (let frame = 0; frame < 10; frame++) {
      let score = balls[b] + balls[b + 1];
      if (score > 9) score += balls[b + 2];
      total += score;
      b += balls[b] === 10 ? 1 : 2;
    }
  }
  return total;
}

function payroll(size) {
  const widths = [9000, 7000, 14000, 22000, 35000, 50000, 1000000];
  const rates = [0, 9, 17, 24, 33, 41, 46];
  let total = 0;
  for (let person = 0; person < size; person++) {
    let pay = 6000 + roll(180000);
    for (let band = 0; pay > 0; band++) {
      const part = pay < widths[band] ? pay : widths[band];
      total += Math.floor(part * rates[band] / 100);
      pay -= part;
    }
  }
  return total;
}

function gears(size) {
  const teeth = [20, 24, 25, 30, 35, 40, 45, 48, 50, 55, 57, 60, 63, 65, 72, 80];
  let total = 0;
  for (let n = size; n > 0; n--) {
    let want = 200000 + n * 7919 % 2000000, best = 1000000000;
    for (let a = 0; a < 16; a++) for (let b = 0; b < 16; b++) {
      let top = teeth[a] * teeth[b];
      top *= 1000000;
      for (let c = 0; c < 16; c++) for (let d = 0; d < 16; d++) {
        const miss = Math.abs(Math.floor(top / (teeth[c] * teeth[d])) - want);
        if (miss < best) best = miss;
      }
    }
    total += best;
  }
  return total;
}

function persistence(size) {
  let total = 0;
  for (let n = size; n > 0; n--) {
    let x = n;
    while (x > 9) {
      let product = 1;
      for (; x > 0; x = Math.floor(x / 10)) product *= x % 10;
      x = product;
      total++;
    }
    total += x;
  }
  return total;
}

function recurring(size) {
  let total = 0;
  for (let d = 3; d < size; d += 2) {
    if (d % 5 === 0) continue;
    total++;
    for (let rest = 10 % d; rest !== 1; rest = rest * 10 % d) total++;
  }
  return total;
}

function thermostat(size) {
  let room = 15000, outside = 2000, heater = 0, total = 0;
  for (let minute = 0; minute < size; minute++) {
    outside += minute % 1440 < 720 ? 15 : -15;
    if (room < 17000) heater = 1;
    if (room > 19000) heater = 0;
    if (heater) { room += 400; total++; }
    room -= Math.floor((room - outside) / 50);
  }
  return total;
}

function stamps(size) {
  let ways = 0;
  for (let postage = size; postage > 0; postage--)
    for (let owed = postage; owed >= 0; owed -= 37)
      for (let rest = owed; rest >= 0; rest -= 23)
        if (rest % 7 === 0) ways++;
  return ways;
}

const programs = { skinning, gauges, strengths, roots, flood, variogram, rope, lasso, lotsize, deadlines, sidelobes, golf, surds, bowling, payroll, gears, persistence, recurring, thermostat, stamps };
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
