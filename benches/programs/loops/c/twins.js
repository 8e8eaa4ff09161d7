// The twenty programs in JavaScript. Usage: echo SIZE | node twins.js NAME
"use strict";
const MOD = 1000000007;

const rng = { seed: 20240611 };
function rand() { return (rng.seed = rng.seed * 48271 % 2147483647 | 0); }
function filled(count, value) { return new Array(count).fill(value); }

function panjer(n) {
  const largest = 250, limit = 4000, severity = filled(largest + 1, 0);
  let mass = 0;
  for (let j = 1; j <= largest; j++) mass += severity[j] = 1 / ((j + 10) * (j + 10));
  for (let j = 1; j <= largest; j++) severity[j] /= mass;
  function premium(r, q, retention) {
    const b = (r - 1) * q;
    let none = 1, cost = 0;
    for (let k = 0; k < r; k++) none *= 1 - q;
    const chance = [none];
    for (let s = 1; s <= limit; s++) {
      const top = Math.min(s, largest), slope = b / s;
      let p = 0;
      for (let c = 1; c <= top; c++) p += (q + slope * c) * severity[c] * chance[s - c];
      chance.push(p);
      if (s > retention) cost += (s - retention) * p;
    }
    return cost;
  }
  let total = 0;
  for (let book = 0; book < n; book++) total += premium(3 + book % 7, 0.6 + book % 23 * 0.01, 200 + book);
  return Math.floor(total * 1000);
}

function atkinson(n) {
  const width = 400, height = 300, stride = width + 3, image = filled(stride * (height + 2), 0);
  function paint(cx, cy) {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) {
        const dx = x - cx, dy = y - cy;
        image[y * stride + x + 1] = 9000 / (9000 + dx * dx + dy * dy);
      }
  }
  function dither() {
    let sum = 0;
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) {
        const at = y * stride + x + 1;
        let error = image[at];
        if (error >= 0.5) { error -= 1; sum += x + y; }
        const share = error / 8;
        image[at + 1] += share;
        image[at + 2] += share;
        image[at + stride - 1] += share;
        image[at + stride] += share;
        image[at + stride + 1] += share;
        image[at + 2 * stride] += share;
      }
    return sum;
  }
  let check = 0;
  for (let frame = 0; frame < n; frame++) {
    paint(frame * 7 % width, frame * 3 % height);
    check = (check * 31 + dither()) % MOD;
  }
  return check;
}

function levinson(n) {
  const size = 240, order = 16, window = [], frame = filled(size, 0);
  const corr = filled(order + 1, 0), coef = filled(order + 1, 0), old = filled(order + 1, 0);
  for (let i = 0; i < size; i++) { const t = (i - 119.5) / 120.5; window.push(1 - t * t); }
  function correlate() {
    for (let lag = 0; lag <= order; lag++) {
      let sum = 0;
      for (let i = lag; i < size; i++) sum += frame[i] * frame[i - lag];
      corr[lag] = sum;
    }
  }
  function residual() {
    let error = corr[0];
    for (let m = 1; m <= order; m++) {
      let acc = corr[m];
      for (let j = 1; j < m; j++) { acc -= coef[j] * corr[m - j]; old[j] = coef[j]; }
      const k = acc / error;
      for (let j = 1; j < m; j++) coef[j] = old[j] - k * old[m - j];
      coef[m] = k;
      error *= 1 - k * k;
    }
    return error;
  }
  let y1 = 0, y2 = 0, total = 0;
  for (let f = 0; f < n; f++) {
    const formant = 1 + f % 50 * 0.015;
    for (let i = 0; i < size; i++) {
      const y = rand() / 2147483647 - 0.5 + formant * y1 - 0.9 * y2;
      y2 = y1;
      y1 = y;
      frame[i] = y * window[i];
    }
    correlate();
    total += corr[0] / residual();
  }
  return Math.floor(total * 100);
}

function muskingum(n) {
  const reaches = 120, c0 = [], c1 = [], c2 = [], bank = [];
  for (let r = 0; r < reaches; r++) {
    const k = 1 + rand() % 100 / 100, x = 0.1 + rand() % 15 / 100, d = 2 * k * (1 - x) + 1;
    c0.push((1 - 2 * k * x) / d);
    c1.push((1 + 2 * k * x) / d);
    c2.push((d - 2) / d);
    bank.push(60 + r * 0.5);
  }
  const inflow = filled(reaches, 10), outflow = filled(reaches, 10), peak = filled(reaches, 0);
  let runoff = 0, flooded = 0;
  for (let hour = 0; hour < n; hour++) {
    runoff *= 0.95;
    if (rand() % 60 === 0) runoff += rand() % 120;
    let flow = 10 + runoff;
    for (let r = 0; r < reaches; r++) {
      const out = c0[r] * flow + c1[r] * inflow[r] + c2[r] * outflow[r];
      inflow[r] = flow;
      outflow[r] = out;
      if (out > peak[r]) peak[r] = out;
      if (out > bank[r]) flooded++;
      flow = out + 0.3;
    }
  }
  return flooded + Math.floor(peak.reduce((a, b) => a + b, 0) * 100);
}

function misfit(series, alpha, beta, gamma) {
  const season = filled(7, 0);
  let level = series[0], trend = 0, squares = 0;
  for (let t = 1; t < series.length; t++) {
    const y = series[t], s = season[t % 7], miss = y - (level + trend + s);
    squares += miss * miss;
    const next = alpha * (y - s) + (1 - alpha) * (level + trend);
    trend = beta * (next - level) + (1 - beta) * trend;
    season[t % 7] = gamma * (y - next) + (1 - gamma) * s;
    level = next;
  }
  return squares;
}
function holtwinters(n) {
  const sales = [];
  let base = 200, best = Infinity, choice = 0;
  for (let day = 0; day < n; day++) {
    base = base + (rand() % 201 - 100) / 50 + (200 - base) * 0.001;
    sales.push(base + day % 7 * 6 + rand() % 1000 / 50);
  }
  for (let a = 1; a <= 9; a++)
    for (let b = 1; b <= 9; b++)
      for (let g = 1; g <= 9; g++) {
        const score = misfit(sales, a * 0.05, b * 0.005, g * 0.02);
        if (score < best) { best = score; choice = a * 100 + b * 10 + g; }
      }
  return Math.floor(best) * 1000 + choice;
}

function raking(n) {
  function column(levels) {
    const answers = [];
    for (let i = 0; i < n; i++) answers.push(Math.min(rand() % levels, rand() % levels));
    return answers;
  }
  const age = column(8), region = column(12), schooling = column(5), weights = filled(n, 1);
  function rake(answers, levels) {
    const totals = filled(levels, 0), target = n / levels;
    for (let i = 0; i < n; i++) totals[answers[i]] += weights[i];
    for (let i = 0; i < n; i++) {
      let w = weights[i] * target / totals[answers[i]];
      if (w > 8) w = 8;
      else if (w < 0.25) w = 0.25;
      weights[i] = w;
    }
  }
  for (let pass = 0; pass < 200; pass++) {
    rake(age, 8);
    rake(region, 12);
    rake(schooling, 5);
  }
  let sum = 0, squares = 0;
  for (const w of weights) { sum += w; squares += w * w; }
  return Math.floor(sum * sum / squares * 1000);
}

function pigdice(n) {
  const win = filled(n * n * n, 0);
  const chance = (mine, theirs, turn) => mine + turn >= n ? 1 : win[(mine * n + theirs) * n + turn];
  let rolls = 0;
  for (let sweep = 0; sweep < 40; sweep++)
    for (let mine = n - 1; mine >= 0; mine--)
      for (let theirs = n - 1; theirs >= 0; theirs--)
        for (let turn = n - mine - 1; turn >= 0; turn--) {
          let roll = 1 - chance(theirs, mine, 0);
          for (let face = 2; face <= 6; face++) roll += chance(mine, theirs, turn + face);
          roll /= 6;
          const hold = 1 - chance(theirs, mine + turn, 0), at = (mine * n + theirs) * n + turn;
          if (roll > hold) { win[at] = roll; rolls++; }
          else win[at] = hold;
        }
  return rolls + Math.floor(win[0] * 1e9);
}

function damage(stress) {
  const stack = [];
  let harm = 0;
  for (let i = 1; i < stress.length - 1; i++) {
    const here = stress[i];
    if ((here - stress[i - 1]) * (stress[i + 1] - here) < 0) {
      while (stack.length >= 2) {
        const top = stack.length - 1, range = Math.abs(stack[top] - stack[top - 1]);
        if (Math.abs(here - stack[top]) < range) break;
        harm += range * range * range;
        stack.pop();
        stack.pop();
      }
      stack.push(here);
    }
  }
  return harm;
}
function rainflow(n) {
  const samples = 10000, stress = filled(samples, 0);
  let total = 0;
  for (let record = 0; record < n; record++) {
    let load = 0;
    for (let i = 0; i < samples; i++) stress[i] = load = 0.9 * load + rand() / 2147483647 - 0.5;
    total += damage(stress);
  }
  return Math.floor(total * 100);
}

function nussinov(n) {
  const size = 200, best = Array.from({ length: size + 1 }, () => filled(size + 1, 0));
  function fold(bases) {
    for (let i = size - 5; i >= 0; i--) {
      const row = best[i], inner = best[i + 1];
      for (let j = i + 5; j <= size; j++) {
        let most = inner[j];
        for (let k = i + 4; k < j; k++) {
          const pair = bases[i] + bases[k];
          if (pair === 3 || pair === 5) {
            const pairs = 1 + inner[k] + best[k + 1][j];
            if (pairs > most) most = pairs;
          }
        }
        row[j] = most;
      }
    }
    return best[0][size];
  }
  let check = 0;
  for (let strand = 0; strand < n; strand++) {
    const bases = [];
    for (let i = 0; i < size; i++) bases.push(rand() % 4);
    check = (check * 131 + fold(bases)) % MOD;
  }
  return check;
}

function flowshop(n) {
  const jobs = 50, machines = 10, minutes = [], order = [];
  for (let j = 0; j < jobs; j++) {
    minutes.push(Array.from({ length: machines }, () => 1 + rand() % 99));
    order.push(j);
  }
  function makespan() {
    const free = filled(machines, 0);
    for (let j = 0; j < jobs; j++) {
      const row = minutes[order[j]];
      let time = 0;
      for (let m = 0; m < machines; m++) free[m] = time = Math.max(time, free[m]) + row[m];
    }
    return free[machines - 1];
  }
  function swap(a, b) { const job = order[a]; order[a] = order[b]; order[b] = job; }
  let current = makespan(), total = 0;
  for (let trial = 0; trial < n; trial++) {
    const a = rand() % jobs, b = rand() % jobs;
    swap(a, b);
    const span = makespan();
    if (span <= current + 2) current = span;
    else swap(a, b);
    total += current;
  }
  return total;
}

function creutz(n) {
  const side = 96, spins = Array.from({ length: side }, () => filled(side, 1));
  let demon = 0, magnet = side * side, total = 0;
  for (let sweep = 0; sweep < n; sweep++) {
    if (sweep < 100) demon += 64;
    for (let y = 0; y < side; y++) {
      const row = spins[y], north = spins[(y + side - 1) % side], south = spins[(y + 1) % side];
      for (let step = 0; step < side; step++) {
        const x = (step * 37 + sweep + y * 11) % side, spin = row[x];
        const cost = 2 * spin * (north[x] + south[x] + row[(x + side - 1) % side] + row[(x + 1) % side]) | 0;
        if (cost <= demon) { demon -= cost; magnet -= 2 * spin; row[x] = -spin; }
        total += demon;
      }
    }
    total += magnet + side * side;
  }
  return total;
}

function seats(n) {
  const parties = 9, house = 151;
  function apportion(votes) {
    const won = filled(parties, 0);
    for (let given = 0; given < house; given++) {
      let winner = 0, highest = 0;
      for (let p = 0; p < parties; p++) {
        const quotient = votes[p] / (2 * won[p] + 1) | 0;
        if (quotient > highest) { highest = quotient; winner = p; }
      }
      won[winner]++;
    }
    return won;
  }
  let check = 0, majorities = 0;
  for (let poll = 0; poll < n; poll++) {
    const votes = [];
    for (let p = 0; p < parties; p++) votes.push((1800000 / (p + 2) | 0) + rand() % 150000);
    const won = apportion(votes), coalition = won[0] + won[2] + won[3];
    if (2 * coalition > house) majorities++;
    check = (check * 31 + coalition) % MOD;
  }
  return check + majorities;
}

function syndromes(n) {
  const powers = filled(510, 0), logs = filled(256, 0), block = filled(255, 0);
  for (let i = 0, x = 1; i < 255; i++) {
    powers[i] = powers[i + 255] = x;
    logs[x] = i;
    x *= 2;
    if (x > 255) x ^= 285;
  }
  function evaluate(bytes, root) {
    let value = 0;
    for (let i = 0; i < 255; i++) {
      if (value !== 0) value = powers[logs[value] + root];
      value ^= bytes[i];
    }
    return value;
  }
  let check = 0;
  for (let b = 0; b < n; b++) {
    for (let i = 0; i < 255; i++) block[i] = rand() % 256;
    for (let root = 0; root < 16; root++) check = (check * 257 + evaluate(block, root)) % MOD;
  }
  return check;
}

function ringroad(n) {
  const cars = 300, road = 2000, speed = filled(cars, 0);
  const position = Array.from({ length: cars }, (_, i) => (i + 1) * 6);
  let distance = 0;
  for (let tick = 0; tick < n; tick++) {
    for (let i = 0; i < cars; i++) {
      let gap = position[(i + 1) % cars] - position[i] - 1;
      if (gap < 0) gap += road;
      let v = Math.min(speed[i] + 1, 5, gap);
      const luck = rand();
      if (v > 0 && luck % 100 < 15) v--;
      speed[i] = v;
    }
    for (let i = 0; i < cars; i++) {
      position[i] = (position[i] + speed[i]) % road;
      distance += speed[i];
    }
  }
  return distance;
}

function deadlines(n) {
  const periods = filled(16, 0), costs = filled(16, 0);
  function response(task) {
    for (let time = costs[task]; ;) {
      let demand = costs[task];
      for (let j = 0; j < task; j++) demand += Math.ceil(time / periods[j]) * costs[j];
      if (demand > periods[task]) return 0;
      if (demand === time) return time;
      time = demand;
    }
  }
  let total = 0;
  for (let set = 0; set < n; set++)
    for (let task = 0, period = 100; task < 16; task++) {
      periods[task] = period += rand() % period;
      costs[task] = 1 + rand() % Math.floor(period / 10);
      total += response(task);
    }
  return total;
}

function grundy(n) {
  const values = [0], seen = filled(1024, 0);
  let check = 0;
  for (let heap = 1; heap <= n; heap++) {
    for (let part = 1; part * 2 < heap; part++) seen[values[part] ^ values[heap - part]] = heap;
    let least = 0;
    while (seen[least] === heap) least++;
    values.push(least);
    check = (check * 31 + least) % MOD;
  }
  return check;
}

function drift(n) {
  const copies = 200;
  function breed(carriers) {
    const share = carriers * 101, pool = share + (copies - carriers) * 100;
    let next = 0;
    for (let i = 0; i < copies; i++) if (rand() % pool < share) next++;
    return next;
  }
  let generations = 0, fixed = 0;
  for (let island = 0; island < n; island++) {
    let carriers = 40;
    do { carriers = breed(carriers); generations++; } while (carriers > 0 && carriers < copies);
    if (carriers === copies) fixed++;
  }
  return generations * 10000 + fixed;
}

function mortgage(n) {
  let total = 0;
  for (let loan = 0; loan < n; loan++) {
    const draw = rand(), payment = draw % 400000 + 50000, rate = draw % 601 + 150;
    let balance = payment * 100;
    while (balance > 0) {
      const interest = Math.floor(balance * rate / 120000);
      total += interest;
      balance += interest - payment;
    }
    total %= MOD;
  }
  return total;
}

function clinic(n) {
  let sooner = 0, later = 0, total = 0;
  for (let patient = 0; patient < n; patient++) {
    const gap = rand() % 601;
    sooner = Math.max(sooner - gap, 0);
    later = Math.max(later - gap, 0);
    if (sooner < 3600) {
      total += sooner;
      sooner += rand() % 901 + 140;
      if (sooner > later) { const spare = sooner; sooner = later; later = spare; }
    }
  }
  return total;
}

function cusum(n) {
  const weights = Array.from({ length: 20000 }, () => rand() % 41 + 430);
  let total = 0;
  for (let trial = 0; trial < n; trial++) {
    const limit = trial % 400 + 20;
    let heavy = 0, light = 0;
    for (let i = 0; i < weights.length; i++) {
      heavy = Math.max(heavy + weights[i] - 451, 0);
      light = Math.max(light + 449 - weights[i], 0);
      if (heavy > limit) { total += heavy; heavy = 0; }
      if (light > limit) { total += light; light = 0; }
    }
  }
  return total;
}

const programs = {
  panjer, atkinson, levinson, muskingum, holtwinters, raking, pigdice, rainflow, nussinov, flowshop,
  creutz, seats, syndromes, ringroad, deadlines, grundy, drift, mortgage, clinic, cusum,
};
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
