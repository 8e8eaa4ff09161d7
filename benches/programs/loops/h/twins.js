// The same programs in JavaScript: the first argument is the name, and standard input holds the size.
"use strict";
function dice(seed) {
  return n => { seed = seed * 48271 % 2147483647; return (seed | 0) % n; };
}
function build(n, item) {
  const xs = [];
  for (let i = 0; i < n; i++) xs.push(item(i));
  return xs;
}
const programs = {
  moods(diaries) {
    const days = 365, states = 12, roll = dice(1871);
    const table = rows => build(rows, () => build(states, () => 0.01 + roll(100) / 100));
    const move = table(states), emit = table(7), ahead = table(days), behind = table(days);
    function advance(from, into, weights, forwards) {
      let total = 0;
      for (let j = 0; j < states; j++) {
        let sum = 0;
        for (let i = 0; i < states; i++) {
          if (forwards) sum += from[i] * move[i][j] * weights[j];
          else sum += from[i] * move[j][i] * weights[i];
        }
        into[j] = sum;
        total += sum;
      }
      for (let j = 0; j < states; j++) into[j] /= total;
    }
    let check = 0;
    for (; diaries > 0; diaries--) {
      const diary = [];
      for (let t = 0; t < days; t++) diary.push(roll(7));
      for (let t = 1; t < days; t++) {
        advance(ahead[t - 1], ahead[t], emit[diary[t]], true);
        advance(behind[days - t], behind[days - t - 1], emit[diary[days - t]], false);
      }
      for (let t = 0; t < days; t++) {
        let best = 0, top = 0;
        for (let s = 0; s < states; s++) {
          const p = ahead[t][s] * behind[t][s];
          if (p > top) { top = p; best = s; }
        }
        check = (check * 13 + best) % 1000000007;
      }
    }
    return check;
  },
  tastes(epochs) {
    const rank = 16, rate = 0.005, decay = 0.04, roll = dice(5309);
    const vectors = count => build(count, () => build(rank, () => (roll(201) - 100) / 500));
    function dot(a, b) {
      let sum = 0;
      for (let k = 0; k < rank; k++) sum += a[k] * b[k];
      return sum;
    }
    const readers = vectors(400), books = vectors(250), who = [], what = [], stars = [];
    while (stars.length < 12000) {
      const r = roll(400), b = roll(250);
      who.push(r); what.push(b); stars.push(1 + r * b % 4 + roll(3) / 2);
    }
    let loss = 0;
    for (; epochs > 0; epochs--) {
      for (let i = 0; i < stars.length; i++) {
        const reader = readers[who[i]], book = books[what[i]];
        const miss = stars[i] - 3 - dot(reader, book);
        loss += miss * miss;
        for (let k = 0; k < rank; k++) {
          const p = reader[k], q = book[k];
          reader[k] = p + rate * (miss * q - decay * p);
          book[k] = q + rate * (miss * p - decay * q);
        }
      }
    }
    return Math.floor(loss * 1000);
  },
  banner(frames) {
    const wide = 40, high = 24, knots = wide * high;
    const xs = build(knots, k => k % wide), ys = build(knots, k => Math.floor(k / wide));
    const zs = build(knots, k => k * 7 % 11 / 100);
    const oldx = xs.slice(), oldy = ys.slice(), oldz = zs.slice();
    function fly(now, old, force) {
      for (let i = wide; i < knots; i++) {
        const here = now[i];
        now[i] = here + (here - old[i]) * 0.99 + force;
        old[i] = here;
      }
    }
    function tighten(a, b) {
      const dx = xs[b] - xs[a], dy = ys[b] - ys[a], dz = zs[b] - zs[a];
      const span = Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (span <= 1) return;
      const pull = 0.5 * (span - 1) / span;
      if (a >= wide) { xs[a] += dx * pull; ys[a] += dy * pull; zs[a] += dz * pull; }
      xs[b] -= dx * pull; ys[b] -= dy * pull; zs[b] -= dz * pull;
    }
    let travel = 0;
    for (let frame = 0; frame < frames; frame++) {
      fly(xs, oldx, (frame % 70 - 35) * 0.0001);
      fly(ys, oldy, 0.01);
      fly(zs, oldz, (frame % 200 - 60) * 0.00005);
      for (let pass = 0; pass < 5; pass++) {
        for (let i = wide; i < knots; i++) {
          tighten(i - wide, i);
          if (i % wide > 0) tighten(i - 1, i);
        }
      }
      const corner = knots - 1;
      travel = travel + xs[corner] + ys[corner] + zs[corner] * zs[corner];
    }
    return Math.floor(travel * 1000);
  },
  spikes(ticks) {
    const cells = 1000, fanout = 40, roll = dice(7717);
    const volts = [], recovery = [], pace = [], drive = [], input = [], target = [], weight = [], fired = [];
    for (let c = 0; c < cells; c++) {
      volts.push(-65); recovery.push(-13); input.push(0);
      pace.push(0.02 + roll(60) / 1000);
      drive.push(3 + roll(400) / 100);
      const sign = c % 5 === 0 ? -3 : 1;
      for (let s = 0; s < fanout; s++) { target.push(roll(cells)); weight.push(sign * roll(100) / 100); }
    }
    let check = 0;
    for (; ticks > 0; ticks--) {
      for (let i = 0; i < cells; i++) {
        let v = volts[i];
        const u = recovery[i], current = drive[i] + input[i];
        v += 0.5 * (0.04 * v * v + 5 * v + 140 - u + current);
        v += 0.5 * (0.04 * v * v + 5 * v + 140 - u + current);
        if (v >= 30) { fired.push(i); volts[i] = -65; recovery[i] = u + 8; }
        else { volts[i] = v; recovery[i] = u + pace[i] * (0.2 * v - u); }
        input[i] = input[i] * 0.8 + 0.01;
      }
      while (fired.length > 0) {
        const cell = fired.pop();
        check = (check * 31 + cell) % 1000000007;
        for (let s = cell * fanout; s < (cell + 1) * fanout; s++) input[target[s]] += weight[s];
      }
    }
    return check;
  },
  sawmill(weeks) {
    const limits = 60, products = 90, last = products + limits, roll = dice(2203);
    function tableau() {
      const rows = [];
      for (let r = 0; r <= limits; r++) {
        const row = [];
        while (row.length < products) row.push(r < limits ? 1 + roll(900) / 100 : -20 - roll(300) / 100);
        while (row.length <= last) row.push(0);
        if (r < limits) { row[products + r] = 1; row[last] = 1000 + roll(100); }
        rows.push(row);
      }
      return rows;
    }
    function pivot(rows, leave, enter) {
      const lead = rows[leave], scale = lead[enter];
      for (let j = 0; j <= last; j++) lead[j] /= scale;
      for (let i = 0; i <= limits; i++) {
        if (i === leave) continue;
        const row = rows[i], factor = row[enter];
        for (let j = 0; j <= last; j++) row[j] -= factor * lead[j];
      }
    }
    function solve(rows) {
      for (;;) {
        const profit = rows[limits];
        let enter = 0, leave = 0, tightest = Infinity;
        for (let j = 1; j < last; j++) if (profit[j] < profit[enter]) enter = j;
        if (profit[enter] > -0.000001) return profit[last];
        for (let i = 0; i < limits; i++) {
          const use = rows[i][enter];
          if (use > 0.000001 && rows[i][last] < tightest * use) { tightest = rows[i][last] / use; leave = i; }
        }
        pivot(rows, leave, enter);
      }
    }
    let total = 0;
    for (; weeks > 0; weeks--) total += solve(tableau());
    return Math.floor(total * 1000);
  },
  tuner(frames) {
    const window = 512, lags = 300;
    let seed = 4409, phase = 0;
    function record(period) {
      const samples = [];
      while (samples.length < window + lags) {
        phase += 1 / period;
        phase -= Math.floor(phase);
        seed = seed * 48271 % 2147483647;
        samples.push(10 * phase * (phase - 0.5) * (phase - 1) + 0.1 * (seed / 2147483647 - 0.5));
      }
      return samples;
    }
    function estimate(samples) {
      const score = [1];
      let running = 0;
      for (let lag = 1; lag < lags; lag++) {
        let sum = 0;
        for (let i = 0; i < window; i++) {
          const gap = samples[i] - samples[i + lag];
          sum += gap * gap;
        }
        running += sum;
        score.push(sum * lag / running);
      }
      for (let lag = 2; lag < lags - 1; lag++) {
        const left = score[lag - 1], middle = score[lag], right = score[lag + 1];
        if (middle < 0.15 && middle < right) return lag + 0.5 * (left - right) / (left - 2 * middle + right);
      }
      return 0;
    }
    let total = 0;
    for (let frame = 0; frame < frames; frame++) total += estimate(record(40 + frame * 37 % 800 / 4));
    return Math.floor(total * 10000);
  },
  clouds(sweeps) {
    const wide = 128, high = 96, smooth = 40;
    const ripple = t => { const f = t - Math.floor(t); return 20 * f * (f - 0.5) * (f - 1); };
    const sky = (x, y) => 50 * ripple(x / 23 + y / 61) + 40 * ripple(y / 17 - x / 47);
    const slopex = [], slopey = [], change = [];
    let u = [];
    for (let p = 0; p < wide * high; p++) {
      const x = p % wide, y = Math.floor(p / wide);
      slopex.push((sky(x + 1, y) - sky(x - 1, y)) / 2);
      slopey.push((sky(x, y + 1) - sky(x, y - 1)) / 2);
      change.push(sky(x - y / 100, y + x / 200) - sky(x, y));
      u.push(0);
    }
    let v = u.slice(), nextu = u.slice(), nextv = u.slice(), energy = 0;
    const around = (field, i) => (field[i - 1] + field[i + 1] + field[i - wide] + field[i + wide]) * 0.25;
    for (; sweeps > 0; sweeps--) {
      for (let y = 1; y < high - 1; y++) {
        for (let x = 1; x < wide - 1; x++) {
          const i = y * wide + x, meanu = around(u, i), meanv = around(v, i), gx = slopex[i], gy = slopey[i];
          const miss = (gx * meanu + gy * meanv + change[i]) / (smooth + gx * gx + gy * gy);
          nextu[i] = meanu - gx * miss;
          nextv[i] = meanv - gy * miss;
        }
      }
      let spare = u; u = nextu; nextu = spare;
      spare = v; v = nextv; nextv = spare;
      const probe = sweeps * 389 % (wide * high);
      energy = energy + u[probe] * u[probe] + v[probe] * v[probe];
    }
    return Math.floor(energy * 1000000);
  },
  pension(years) {
    const levels = 200, step = 0.5, patience = 0.96;
    const growth = build(5, k => 0.87 + 0.08 * k), chance = build(5, k => (5 + k * (4 - k)) / 35);
    function lookup(worth, wealth) {
      const place = wealth / step, cell = Math.floor(place);
      if (cell >= levels - 1) return worth[levels - 1];
      return worth[cell] + (place - cell) * (worth[cell + 1] - worth[cell]);
    }
    let worth = build(levels, i => Math.sqrt(i * step)), choices = 0;
    for (let year = 0; year < years; year++) {
      const wage = 1 + year % 9 * 0.25, earlier = [];
      for (let have = 0; have < levels; have++) {
        let best = -1, choice = 0;
        for (let keep = 0; keep <= have; keep++) {
          let hope = 0;
          for (let s = 0; s < growth.length; s++) hope += chance[s] * lookup(worth, keep * step * growth[s] + wage);
          const value = Math.sqrt((have - keep) * step) + patience * hope;
          if (value > best) { best = value; choice = keep; }
        }
        earlier.push(best);
        choices += choice;
      }
      worth = earlier;
    }
    return choices + Math.floor(worth[100] * 1000000);
  },
  couriers(days) {
    const n = 150, huge = 1000000000, roll = dice(3301);
    const filled = value => new Array(n + 1).fill(value), places = () => build(n + 1, () => roll(1000));
    let total = 0;
    for (; days > 0; days--) {
      const fromx = places(), fromy = places(), tox = places(), toy = places();
      const wage = filled(0), price = filled(0), owner = filled(0), via = filled(0);
      for (let courier = 1; courier <= n; courier++) {
        owner[0] = courier;
        const slack = filled(huge), seen = new Array(n + 1).fill(false);
        let at = 0;
        while (owner[at] !== 0) {
          seen[at] = true;
          const i = owner[at];
          let least = huge, next = 0;
          for (let j = 1; j <= n; j++) {
            if (seen[j]) continue;
            const cost = Math.abs(fromx[i] - tox[j]) + Math.abs(fromy[i] - toy[j]) - wage[i] - price[j];
            if (cost < slack[j]) { slack[j] = cost; via[j] = at; }
            if (slack[j] < least) { least = slack[j]; next = j; }
          }
          for (let j = 0; j <= n; j++) {
            if (seen[j]) { wage[owner[j]] += least; price[j] -= least; }
            else slack[j] -= least;
          }
          at = next;
        }
        for (; at !== 0; at = via[at]) owner[at] = owner[via[at]];
      }
      total -= price[0];
    }
    return total;
  },
  parallax(lines) {
    const wide = 320, shifts = 32, roll = dice(6101);
    let check = 0;
    for (let line = 0; line < lines; line++) {
      const right = [], left = [];
      for (let x = 0; x < wide + shifts; x++) right.push(roll(256));
      for (let x = 0; x < wide; x++) left.push(right[x + (Math.floor(x / 40) * 5 + line) % shifts] + roll(9));
      let before = new Array(shifts).fill(0), after = before.slice(), lowest = 0;
      for (let x = 0; x < wide; x++) {
        let best = 1000000, depth = 0;
        for (let d = 0; d < shifts; d++) {
          let path = Math.min(before[d], lowest + 120);
          if (d > 0) path = Math.min(path, before[d - 1] + 25);
          if (d < shifts - 1) path = Math.min(path, before[d + 1] + 25);
          const cost = Math.abs(left[x] - right[x + d]) + path - lowest;
          after[d] = cost;
          if (cost < best) { best = cost; depth = d; }
        }
        const spare = before; before = after; after = spare;
        lowest = best;
        check += depth * x + best;
      }
    }
    return check;
  },
  stadium(bounces) {
    const half = 1.5;
    let x = 0.1, y = 0.2, dx = 0.6, dy = 0.8, rolled = 0, curved = 0;
    for (; bounces > 0; bounces--) {
      const wall = dy < 0 ? -1 : 1;
      let time = (wall - y) / dy;
      const reach = x + time * dx;
      if (reach * reach <= half * half) { x = reach; y = wall; dy = -dy; }
      else {
        const centre = reach < 0 ? -half : half, offset = x - centre, along = offset * dx + y * dy;
        time = Math.sqrt(along * along + 1 - offset * offset - y * y) - along;
        x += time * dx; y += time * dy;
        const outward = x - centre, kick = 2 * (dx * outward + dy * y);
        dx -= kick * outward; dy -= kick * y;
        const speed = Math.sqrt(dx * dx + dy * dy);
        dx /= speed; dy /= speed;
        curved++;
      }
      rolled += time;
    }
    return Math.floor(rolled * 1000) + curved;
  },
  primetally(limit) {
    let root = 1;
    while ((root + 1) * (root + 1) <= limit) root++;
    const small = [0], large = [0];
    for (let i = 1; i <= root; i++) { small.push(i - 1); large.push(Math.floor(limit / i) - 1); }
    function strike(p) {
      const below = small[p - 1], square = p * p, end = Math.min(root, Math.floor(limit / square));
      for (let i = 1; i <= end; i++) {
        const d = i * p;
        large[i] -= (d > root ? small[Math.floor(limit / d)] : large[d]) - below;
      }
      for (let i = root; i >= square; i--) small[i] -= small[Math.floor(i / p)] - below;
    }
    for (let p = 2; p <= root; p++) if (small[p - 1] < small[p]) strike(p);
    return large[1];
  },
  evictions(accesses) {
    const tags = new Array(512).fill(-1), used = new Array(512).fill(0);
    function touch(address, clock) {
      const line = address >> 6, tag = line >> 6, first = line % 64 * 8;
      let stalest = first;
      for (let way = first; way < first + 8; way++) {
        if (tags[way] === tag) { used[way] = clock; return 0; }
        if (used[way] < used[stalest]) stalest = way;
      }
      tags[stalest] = tag; used[stalest] = clock;
      return 1;
    }
    let seed = 9173, address = 0, misses = 0;
    for (let clock = 1; clock <= accesses; clock++) {
      if (clock % 6 === 0) { seed = seed * 48271 % 2147483647; address = (seed | 0) % 60000; }
      else address += 24;
      misses += touch(address, clock);
    }
    return misses;
  },
  curvepoints(curves) {
    const prime = 10007, roots = new Array(prime).fill(0);
    for (let y = 0; y < prime; y++) roots[y * y % prime]++;
    function points(a, b) {
      let count = 1;
      for (let x = 0; x < prime; x++) count += roots[((x * x + a) % prime * x + b) % prime];
      return count;
    }
    let sum = 0;
    for (let c = 0; c < curves; c++) {
      const trace = prime + 1 - points(c % 97, Math.floor(c / 97) + 1), square = trace * trace;
      sum += square * square;
    }
    return sum;
  },
  porous(filters) {
    const side = 64, pores = side * side, water = pores + 1, drain = pores + 2, parent = new Array(pores + 3).fill(0);
    function find(p) {
      while (parent[p] !== p) { parent[p] = parent[parent[p]]; p = parent[p]; }
      return p;
    }
    function join(a, b) {
      if (parent[b] === 0) return;
      a = find(a); b = find(b);
      if (a < b) parent[a] = b; else parent[b] = a;
    }
    let seed = 8221, opened = 0;
    for (; filters > 0; filters--) {
      parent.fill(0);
      parent[water] = water; parent[drain] = drain;
      do {
        let p;
        do { seed = seed * 48271 % 2147483647; p = (seed | 0) % pores + 1; } while (parent[p] !== 0);
        parent[p] = p;
        opened++;
        const column = p % side;
        if (column !== 1) join(p, p - 1);
        if (column !== 0) join(p, p + 1);
        join(p, p > side ? p - side : water);
        join(p, p > pores - side ? drain : p + side);
      } while (find(water) !== find(drain));
    }
    return opened;
  },
  parquet(rows) {
    const edges = 4096, modulus = 1000000007;
    let now = new Array(edges).fill(0), later = now.slice();
    now[0] = 1;
    const add = (table, edge, ways) => { table[edge] = (table[edge] + ways) % modulus; };
    for (; rows > 0; rows--) {
      for (let column = 1, bit = 1; bit < edges; column++, bit *= 2) {
        for (let edge = 0; edge < edges; edge++) {
          const ways = now[edge];
          if (ways === 0) continue;
          now[edge] = 0;
          add(later, edge ^ bit, ways);
          if (column < 12 && !(edge & bit) && !(edge & bit * 2)) add(later, edge ^ bit * 2, ways);
        }
        const spare = now; now = later; later = spare;
      }
    }
    return now[0];
  },
  hedgerow(fields) {
    const roll = dice(3571), before = [0], cost = [0];
    for (let i = 0; i < fields; i++) {
      const sum = before[i] + roll(90) + 10;
      before.push(sum); cost.push(sum * sum);
    }
    function cheapest(hedge) {
      let best = cost[hedge];
      for (let i = 0; i < hedge; i++) {
        const plot = before[hedge] - before[i], total = cost[i] + plot * plot;
        if (total < best) best = total;
      }
      return best;
    }
    for (let plots = 1; plots < 20; plots++) for (let hedge = fields; hedge >= 0; hedge--) cost[hedge] = cheapest(hedge);
    return cost[fields];
  },
  wagers(evenings) {
    let seed = 4007, tally = 0;
    for (; evenings > 0; evenings--) {
      let purse = 20;
      while (purse !== 0) {
        seed = seed * 48271 % 2147483647;
        if ((seed | 0) % 100 < 49) purse++; else purse--;
        tally++;
        if (purse === 40) break;
      }
      tally += purse;
    }
    return tally;
  },
  cistern(days) {
    const brim = 700, staircase = new Array(500).fill(0);
    let seed = 601, tally = 0;
    for (; days > 0; days--) {
      seed = seed * 48271 % 2147483647;
      let flow = (seed | 0) % 170;
      for (let i = 0; i < staircase.length; i++) {
        let level = staircase[i] + flow;
        if (level > brim) { tally += level - brim; level = brim; }
        flow = level >> 3;
        staircase[i] = level - flow;
      }
    }
    for (const level of staircase) tally += level;
    return tally;
  },
  hypotenuse(limit) {
    let root = 0, nextSquare = 1, tally = 0;
    for (let number = 1; number <= limit; number++) {
      if (number === nextSquare) { root++; nextSquare = (root + 1) * (root + 1); }
      let short = 0, long = root, ways = 0;
      while (short <= long) {
        const sum = short * short + long * long;
        if (sum < number) short++;
        else { if (sum === number) ways++; long--; }
      }
      tally += ways * ways;
    }
    return tally;
  },
};
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
