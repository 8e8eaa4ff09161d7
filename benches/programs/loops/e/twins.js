// The twenty programs in JavaScript: twins.js NAME, with the size on standard input.
"use strict";
const dice = (seed) => (n) => { seed = seed * 48271 % 2147483647; return (seed | 0) % n; };
const filled = (n, value) => new Array(n).fill(value);
const clamp = (v, low, high) => v < low ? low : v > high ? high : v;

function power(audio, start, coeff) {
  let s1 = 0, s2 = 0;
  for (let i = start; i < start + 205; i++) { const s = audio[i] + coeff * s1 - s2; s2 = s1; s1 = s; }
  return s1 * s1 + s2 * s2 - coeff * s1 * s2;
}
function contains(xs, ys, x, y) {
  let inside = false;
  for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) {
    const yi = ys[i], yj = ys[j];
    if ((yi > y) !== (yj > y) && x < (xs[j] - xs[i]) * (y - yi) / (yj - yi) + xs[i]) inside = !inside;
  }
  return inside;
}
function linesFor(traffic) {
  let blocked = 1, lines = 0;
  while (blocked > 0.01) { lines++; blocked = traffic * blocked / (lines + traffic * blocked); }
  return lines;
}
function checkDigit(number) {
  let sum = 0;
  for (let twice = true; number > 0; number = Math.floor(number / 10), twice = !twice) {
    let digit = number % 10;
    if (twice) { digit *= 2; if (digit > 9) digit -= 9; }
    sum += digit;
  }
  return sum * 9 % 10;
}
const widths = [9000, 6000, 12000, 20000, 30000, 50000, 1000000], rates = [0, 10, 18, 25, 33, 40, 47];
function tax(income) {
  let due = 0;
  for (let band = 0; income > 0; band++) {
    const part = Math.min(income, widths[band]);
    due += Math.floor(part * rates[band] / 100);
    income -= part;
  }
  return due;
}

const programs = {
  goertzel(size) {
    const roll = dice(11), audio = [], tones = [1.7077, 1.6453, 1.5687, 1.4782, 1.1641, 0.9964, 0.7986, 0.5685];
    for (let i = 0; i < 8000; i++) audio.push(roll(2001) / 1000 - 1);
    let total = 0;
    for (let frame = 0; frame < size; frame++) {
      const start = roll(7795);
      let best = 0, loudest = 0;
      for (let t = 0; t < 8; t++) {
        const p = power(audio, start, tones[t]);
        if (p > loudest) { loudest = p; best = t; }
      }
      total += best + Math.floor(loudest);
    }
    return total;
  },
  spline(size) {
    const roll = dice(12), n = 500, gap = [], height = [], upper = filled(n, 0), rhs = filled(n, 0), curve = filled(n, 0);
    for (let i = 0; i < n; i++) { gap.push(1 + roll(100) / 50); height.push(roll(1000) / 100); }
    let bending = 0;
    for (let edit = 0; edit < size; edit++) {
      const knot = roll(n);
      height[knot] = roll(1000) / 100;
      gap[knot] = 1 + roll(100) / 50;
      for (let i = 1; i < n - 1; i++) {
        const left = gap[i - 1], right = gap[i];
        const kink = (height[i + 1] - height[i]) / right - (height[i] - height[i - 1]) / left;
        const pivot = 2 * (left + right) - left * upper[i - 1];
        upper[i] = right / pivot;
        rhs[i] = (6 * kink - left * rhs[i - 1]) / pivot;
      }
      for (let i = n - 2; i > 0; i--) {
        const m = rhs[i] - upper[i] * curve[i + 1];
        curve[i] = m;
        bending += m * m * gap[i];
      }
    }
    return Math.floor(bending);
  },
  ladder(size) {
    const roll = dice(13), n = 80, games = Array.from({ length: n }, () => filled(n, 0)), wins = filled(n, 1), strength = filled(n, 1);
    let total = 0;
    for (let evening = 0; evening < size; evening++) {
      for (let g = 0; g < 10; g++) {
        const a = roll(n), b = (a + 1 + roll(n - 1)) % n;
        games[a][b]++; games[b][a]++;
        if (roll(a + b + 20) < a + 10) wins[a]++; else wins[b]++;
      }
      for (let i = 0; i < n; i++) {
        const row = games[i], mine = strength[i];
        let sum = 2 / (mine + 1);
        for (let j = 0; j < n; j++) sum += row[j] / (mine + strength[j]);
        strength[i] = wins[i] / sum;
      }
      total += Math.floor(1000 * strength[evening % n]);
    }
    return total;
  },
  geofence(size) {
    const roll = dice(14), xs = [], ys = [];
    let dx = 1, dy = 0, count = 0;
    for (let i = 0; i < 120; i++) {
      const radius = 300 + roll(200);
      xs.push(radius * dx); ys.push(radius * dy);
      [dx, dy] = [dx * 0.99863 - dy * 0.052336, dx * 0.052336 + dy * 0.99863];
    }
    for (let fix = 0; fix < size; fix++) {
      const x = roll(100000) / 100 - 500, y = roll(100000) / 100 - 500;
      if (contains(xs, ys, x, y)) count++;
    }
    return count;
  },
  raking(size) {
    const roll = dice(15), rows = 40, cols = 60, table = filled(rows * cols, 0), factor = filled(cols, 0);
    let total = 0;
    for (let survey = 0; survey < size; survey++) {
      for (let k = 0; k < rows * cols; k++) table[k] = 1 + roll(50);
      for (let pass = 0; pass < 20; pass++) {
        for (let c = 0; c < cols; c++) factor[c] = 0;
        for (let r = 0; r < rows; r++) {
          const base = r * cols;
          let sum = 0;
          for (let c = 0; c < cols; c++) sum += table[base + c];
          const scale = (1305 + 10 * r) / sum;
          for (let c = 0; c < cols; c++) { const cell = table[base + c] * scale; table[base + c] = cell; factor[c] += cell; }
        }
        for (let c = 0; c < cols; c++) factor[c] = (705 + 10 * c) / factor[c];
        for (let r = 0; r < rows; r++) {
          const base = r * cols;
          for (let c = 0; c < cols; c++) table[base + c] *= factor[c];
        }
      }
      total += Math.floor(1000 * table[survey % (rows * cols)]);
    }
    return total;
  },
  dive(size) {
    const roll = dice(16), rate = [], offset = [], slope = [], load = filled(16, 0.79);
    for (let k = 0, half = 240; k < 16; k++, half *= 1.4) {
      rate.push(0.693 / half); offset.push(1.25 - 0.065 * k); slope.push(0.52 + 0.029 * k);
    }
    let total = 0, depth = 0;
    for (let leg = 0; leg < size; leg++) {
      const target = roll(40);
      for (let second = 0; second < 300; second++) {
        depth += (target - depth) * 0.02;
        const breathed = 0.79 * (1 + depth * 0.1);
        let ceiling = 1;
        for (let k = 0; k < 16; k++) {
          const p = load[k] + (breathed - load[k]) * rate[k];
          load[k] = p;
          const tolerated = (p - offset[k]) * slope[k];
          if (tolerated > ceiling) ceiling = tolerated;
        }
        total += (ceiling - 1) * 10;
      }
    }
    return Math.floor(total);
  },
  rope(size) {
    const roll = dice(17), n = 64, x = Array.from({ length: n }, (_, i) => 0.25 * i), y = filled(n, 0), oldx = x.slice(), oldy = filled(n, 0);
    let total = 0;
    for (let frame = 0; frame < size; frame++) {
      const wind = roll(100) / 100000;
      for (let i = 1; i < n; i++) {
        const px = x[i], py = y[i];
        x[i] = px + (px - oldx[i]) * 0.99 + wind;
        y[i] = py + (py - oldy[i]) * 0.99 + 0.002;
        oldx[i] = px; oldy[i] = py;
      }
      for (let pass = 0; pass < 8; pass++) {
        for (let i = 1; i < n; i++) {
          const dx = x[i] - x[i - 1], dy = y[i] - y[i - 1], d = Math.sqrt(dx * dx + dy * dy), pull = 0.5 * (d - 0.25) / d;
          x[i - 1] += dx * pull; y[i - 1] += dy * pull;
          x[i] -= dx * pull; y[i] -= dy * pull;
        }
        x[0] = y[0] = 0;
      }
      total = total + x[n - 1] + y[n - 1];
    }
    return Math.floor(total);
  },
  panjer(size) {
    const roll = dice(18), largest = 200, limit = 4000, severity = filled(largest + 1, 0), chance = filled(limit + 1, 0);
    let total = 0;
    for (let book = 0; book < size; book++) {
      const claims = 5 + roll(15);
      let weight = 0, none = 1, s = 0;
      for (let j = 1; j <= largest; j++) { severity[j] = (1 + roll(100)) / (j + 20); weight += severity[j]; }
      for (let j = 0; j < claims; j++) none /= Math.E;
      let covered = chance[0] = none;
      while (covered < 0.995 && s < limit) {
        s++;
        const top = Math.min(s, largest);
        let sum = 0;
        for (let j = 1; j <= top; j++) sum += j * severity[j] * chance[s - j];
        chance[s] = claims * sum / (s * weight);
        covered += chance[s];
      }
      total += s;
    }
    return total;
  },
  adpcm(size) {
    const roll = dice(19), steps = [], wave = [];
    for (let next = 7; next < 32768; next += Math.floor(next / 10) + 1) steps.push(next);
    for (let i = 0, level = 0; i < 22050; i++) { level = clamp(level + roll(2001) - 1000, -32768, 32767); wave.push(level); }
    const last = steps.length - 1;
    let hash = 0, guess = 0, index = 0;
    for (let take = 0; take < size; take++)
      for (let i = 0; i < wave.length; i++) {
        const step = steps[index];
        let diff = wave[i] - guess, sign = 0;
        if (diff < 0) { sign = 8; diff = -diff; }
        const nibble = clamp(diff * 4 / step | 0, 0, 7), delta = (2 * nibble + 1) * step >> 3;
        guess = clamp(sign ? guess - delta : guess + delta, -32768, 32767);
        index = clamp(nibble < 4 ? index - 1 : index + 2 * nibble - 6, 0, last);
        hash = (hash * 31 + sign + nibble) % 1000003;
      }
    return hash;
  },
  hough(size) {
    const roll = dice(20), bins = 640, votes = filled(180 * bins, 0), cosines = [], sines = [];
    for (let a = 0, c = 1, s = 0; a < 180; a++) {
      cosines.push(c); sines.push(s);
      [c, s] = [c * 0.9998477 - s * 0.0174524, c * 0.0174524 + s * 0.9998477];
    }
    let total = 0;
    for (let page = 0; page < size; page++) {
      for (let speck = 0; speck < 2000; speck++) {
        const x = roll(256), y = roll(256);
        for (let a = 0; a < 180; a++) votes[a * bins + Math.floor(x * cosines[a] + y * sines[a] + 260)]++;
      }
      let best = 0, most = 0;
      for (let k = 0; k < votes.length; k++) {
        if (votes[k] > most) { most = votes[k]; best = k; }
        votes[k] = 0;
      }
      total += best + most;
    }
    return total;
  },
  chamfer(size) {
    const roll = dice(21), w = 200, h = 150, dist = filled(w * h, 0);
    let total = 0;
    for (let plan = 0; plan < size; plan++) {
      for (let y = 1; y < h - 1; y++)
        for (let x = 1; x < w - 1; x++) dist[y * w + x] = 9999;
      for (let k = 0; k < 60; k++) dist[roll(w * h)] = 0;
      for (let y = 1; y < h - 1; y++)
        for (let x = 1; x < w - 1; x++) {
          const p = y * w + x, straight = Math.min(dist[p - 1], dist[p - w]), slant = Math.min(dist[p - w - 1], dist[p - w + 1]);
          dist[p] = Math.min(dist[p], Math.min(straight + 3, slant + 4));
        }
      for (let y = h - 2; y > 0; y--)
        for (let x = w - 2; x > 0; x--) {
          const p = y * w + x, straight = Math.min(dist[p + 1], dist[p + w]), slant = Math.min(dist[p + w + 1], dist[p + w - 1]);
          total += dist[p] = Math.min(dist[p], Math.min(straight + 3, slant + 4));
        }
    }
    return total;
  },
  erlang(size) {
    const roll = dice(22);
    let total = 0;
    for (let hour = 0; hour < size; hour++) total += linesFor(2 + roll(3000) / 10);
    return total;
  },
  luhn(size) {
    let total = 0;
    for (let card = 0; card < size; card++) total += checkDigit(210000000 + card * 37);
    return total;
  },
  pentagonal(size) {
    const prime = 1000000007, counts = [1];
    for (let n = 1; n <= size; n++) {
      let sum = 0;
      for (let k = 1, g = 1, sign = 1; g <= n; g += 3 * k + 1, k++, sign = -sign) {
        let term = counts[n - g];
        if (k <= n - g) term += counts[n - g - k];
        sum += sign * term;
      }
      counts.push((sum % prime + prime) % prime);
    }
    return counts[size];
  },
  checkout(size) {
    const roll = dice(23), work = [0, 0, 0, 0, 0, 0];
    let total = 0;
    for (let shopper = 0; shopper < size; shopper++) {
      const gap = roll(40);
      let best = 0;
      for (let till = 0; till < 6; till++) {
        const left = Math.max(work[till] - gap, 0);
        work[till] = left;
        if (left < work[best]) best = till;
      }
      total += work[best];
      work[best] += 20 + roll(170);
    }
    return total;
  },
  plotter(size) {
    const roll = dice(24), sheet = filled(40000, 0);
    let x = 0, y = 0;
    for (let stroke = 0; stroke < size; stroke++) {
      const tx = roll(200), ty = roll(200), dx = Math.abs(tx - x), dy = Math.abs(ty - y);
      const sx = tx < x ? -1 : 1, sy = ty < y ? -1 : 1;
      let err = dx - dy;
      while (x !== tx || y !== ty) {
        sheet[y * 200 + x]++;
        const twice = 2 * err;
        if (twice + dy > 0) { err -= dy; x += sx; }
        if (twice < dx) { err += dx; y += sy; }
      }
    }
    return sheet.reduce((hash, ink) => (hash * 31 + ink) % 1000000007, 0);
  },
  taxbands(size) {
    const roll = dice(25);
    let total = 0;
    for (let i = 0; i < size; i++) total += tax(roll(160000));
    return total;
  },
  countout(size) {
    let total = 0;
    for (let rhyme = 1; rhyme <= size; rhyme++) {
      let seat = 0;
      for (let ring = 1; ring <= 1000; ring++) seat = (seat + rhyme) % ring;
      total += seat;
    }
    return total;
  },
  farey(order) {
    let a = 0, b = 1, c = 1, d = order, total = 0;
    while (c < d) {
      total += c + d;
      const k = Math.floor((order + b) / d), e = k * c - a, f = k * d - b;
      a = c; b = d; c = e; d = f;
    }
    return total;
  },
  reservoir(size) {
    const roll = dice(26), river = Array.from({ length: 3650 }, () => roll(200));
    let total = 0;
    for (let design = 1; design <= size; design++) {
      const capacity = design % 5000, demand = design % 41 + 80;
      let level = capacity;
      for (let day = 0; day < river.length; day++) {
        level += river[day] - demand;
        if (level > capacity) { total += level - capacity; level = capacity; }
        if (level < 0) { total++; level = 0; }
      }
    }
    return total;
  },
};
console.log(String(programs[process.argv[2]](parseInt(require("fs").readFileSync(0, "utf8"), 10))));
