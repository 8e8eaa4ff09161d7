// The twenty programs in C: twins NAME, with the size on standard input.
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static long seed;
static int roll(int n) { seed = seed * 48271 % 2147483647; return seed % n; }
static int min(int a, int b) { return a < b ? a : b; }
static int clamp(int v, int low, int high) { return v < low ? low : v > high ? high : v; }

static double power(const double *audio, int start, double coeff) {
  double s1 = 0, s2 = 0;
  for (int i = start; i < start + 205; i++) { double s = audio[i] + coeff * s1 - s2; s2 = s1; s1 = s; }
  return s1 * s1 + s2 * s2 - coeff * s1 * s2;
}
static long goertzel(long size) {
  seed = 11;
  double audio[8000], tones[] = {1.7077, 1.6453, 1.5687, 1.4782, 1.1641, 0.9964, 0.7986, 0.5685};
  for (int i = 0; i < 8000; i++) audio[i] = roll(2001) / 1000.0 - 1;
  long total = 0;
  for (long frame = 0; frame < size; frame++) {
    int start = roll(7795), best = 0;
    double loudest = 0;
    for (int t = 0; t < 8; t++) {
      double p = power(audio, start, tones[t]);
      if (p > loudest) { loudest = p; best = t; }
    }
    total += best + (long)loudest;
  }
  return total;
}
static long spline(long size) {
  seed = 12;
  enum { n = 500 };
  double gap[n], height[n], upper[n] = {0}, rhs[n] = {0}, curve[n] = {0}, bending = 0;
  for (int i = 0; i < n; i++) { gap[i] = 1 + roll(100) / 50.0; height[i] = roll(1000) / 100.0; }
  for (long edit = 0; edit < size; edit++) {
    int knot = roll(n);
    height[knot] = roll(1000) / 100.0;
    gap[knot] = 1 + roll(100) / 50.0;
    for (int i = 1; i < n - 1; i++) {
      double left = gap[i - 1], right = gap[i];
      double kink = (height[i + 1] - height[i]) / right - (height[i] - height[i - 1]) / left;
      double pivot = 2 * (left + right) - left * upper[i - 1];
      upper[i] = right / pivot;
      rhs[i] = (6 * kink - left * rhs[i - 1]) / pivot;
    }
    for (int i = n - 2; i > 0; i--) {
      double m = rhs[i] - upper[i] * curve[i + 1];
      curve[i] = m;
      bending += m * m * gap[i];
    }
  }
  return bending;
}
static long ladder(long size) {
  seed = 13;
  enum { n = 80 };
  double games[n][n] = {{0}}, wins[n], strength[n];
  for (int i = 0; i < n; i++) wins[i] = strength[i] = 1;
  long total = 0;
  for (long evening = 0; evening < size; evening++) {
    for (int g = 0; g < 10; g++) {
      int a = roll(n), b = (a + 1 + roll(n - 1)) % n;
      games[a][b]++; games[b][a]++;
      if (roll(a + b + 20) < a + 10) wins[a]++; else wins[b]++;
    }
    for (int i = 0; i < n; i++) {
      double mine = strength[i], sum = 2 / (mine + 1);
      for (int j = 0; j < n; j++) sum += games[i][j] / (mine + strength[j]);
      strength[i] = wins[i] / sum;
    }
    total += (long)(1000 * strength[evening % n]);
  }
  return total;
}
static bool contains(const double *xs, const double *ys, int n, double x, double y) {
  bool inside = false;
  for (int i = 0, j = n - 1; i < n; j = i++)
    if ((ys[i] > y) != (ys[j] > y) && x < (xs[j] - xs[i]) * (y - ys[i]) / (ys[j] - ys[i]) + xs[i]) inside = !inside;
  return inside;
}
static long geofence(long size) {
  seed = 14;
  double xs[120], ys[120], dx = 1, dy = 0;
  for (int i = 0; i < 120; i++) {
    double radius = 300 + roll(200), turned = dx * 0.99863 - dy * 0.052336;
    xs[i] = radius * dx; ys[i] = radius * dy;
    dy = dx * 0.052336 + dy * 0.99863; dx = turned;
  }
  long count = 0;
  for (long fix = 0; fix < size; fix++) {
    double x = roll(100000) / 100.0 - 500, y = roll(100000) / 100.0 - 500;
    if (contains(xs, ys, 120, x, y)) count++;
  }
  return count;
}
static long raking(long size) {
  seed = 15;
  enum { rows = 40, cols = 60 };
  double table[rows * cols], factor[cols];
  long total = 0;
  for (long survey = 0; survey < size; survey++) {
    for (int k = 0; k < rows * cols; k++) table[k] = 1 + roll(50);
    for (int pass = 0; pass < 20; pass++) {
      for (int c = 0; c < cols; c++) factor[c] = 0;
      for (int r = 0; r < rows; r++) {
        double *row = table + r * cols, sum = 0;
        for (int c = 0; c < cols; c++) sum += row[c];
        double scale = (1305.0 + 10 * r) / sum;
        for (int c = 0; c < cols; c++) { row[c] *= scale; factor[c] += row[c]; }
      }
      for (int c = 0; c < cols; c++) factor[c] = (705.0 + 10 * c) / factor[c];
      for (int r = 0; r < rows; r++)
        for (int c = 0; c < cols; c++) table[r * cols + c] *= factor[c];
    }
    total += (long)(1000 * table[survey % (rows * cols)]);
  }
  return total;
}
static long dive(long size) {
  seed = 16;
  double rate[16], offset[16], slope[16], load[16], half = 240, total = 0, depth = 0;
  for (int k = 0; k < 16; k++) {
    rate[k] = 0.693 / half; offset[k] = 1.25 - 0.065 * k; slope[k] = 0.52 + 0.029 * k; load[k] = 0.79;
    half *= 1.4;
  }
  for (long leg = 0; leg < size; leg++) {
    double target = roll(40);
    for (int second = 0; second < 300; second++) {
      depth += (target - depth) * 0.02;
      double breathed = 0.79 * (1 + depth * 0.1), ceiling = 1;
      for (int k = 0; k < 16; k++) {
        load[k] += (breathed - load[k]) * rate[k];
        double tolerated = (load[k] - offset[k]) * slope[k];
        if (tolerated > ceiling) ceiling = tolerated;
      }
      total += (ceiling - 1) * 10;
    }
  }
  return total;
}
static long rope(long size) {
  seed = 17;
  enum { n = 64 };
  double x[n], y[n] = {0}, oldx[n], oldy[n] = {0}, total = 0;
  for (int i = 0; i < n; i++) x[i] = oldx[i] = 0.25 * i;
  for (long frame = 0; frame < size; frame++) {
    double wind = roll(100) / 100000.0;
    for (int i = 1; i < n; i++) {
      double px = x[i], py = y[i];
      x[i] = px + (px - oldx[i]) * 0.99 + wind;
      y[i] = py + (py - oldy[i]) * 0.99 + 0.002;
      oldx[i] = px; oldy[i] = py;
    }
    for (int pass = 0; pass < 8; pass++) {
      for (int i = 1; i < n; i++) {
        double dx = x[i] - x[i - 1], dy = y[i] - y[i - 1], d = sqrt(dx * dx + dy * dy), pull = 0.5 * (d - 0.25) / d;
        x[i - 1] += dx * pull; y[i - 1] += dy * pull;
        x[i] -= dx * pull; y[i] -= dy * pull;
      }
      x[0] = y[0] = 0;
    }
    total = total + x[n - 1] + y[n - 1];
  }
  return total;
}
static long panjer(long size) {
  seed = 18;
  enum { largest = 200, limit = 4000 };
  double severity[largest + 1], chance[limit + 1];
  long total = 0;
  for (long book = 0; book < size; book++) {
    int claims = 5 + roll(15), s = 0;
    double weight = 0, none = 1;
    for (int j = 1; j <= largest; j++) { severity[j] = (1.0 + roll(100)) / (j + 20); weight += severity[j]; }
    for (int j = 0; j < claims; j++) none /= 2.718281828459045;
    double covered = chance[0] = none;
    while (covered < 0.995 && s < limit) {
      s++;
      int top = min(s, largest);
      double sum = 0;
      for (int j = 1; j <= top; j++) sum += j * severity[j] * chance[s - j];
      chance[s] = claims * sum / (s * weight);
      covered += chance[s];
    }
    total += s;
  }
  return total;
}
static long adpcm(long size) {
  seed = 19;
  int steps[100], last = -1, wave[22050], level = 0, hash = 0, guess = 0, index = 0;
  for (int next = 7; next < 32768; next += next / 10 + 1) steps[++last] = next;
  for (int i = 0; i < 22050; i++) wave[i] = level = clamp(level + roll(2001) - 1000, -32768, 32767);
  for (long take = 0; take < size; take++)
    for (int i = 0; i < 22050; i++) {
      int step = steps[index], diff = wave[i] - guess, sign = 0;
      if (diff < 0) { sign = 8; diff = -diff; }
      int nibble = clamp(diff * 4 / step, 0, 7), delta = (2 * nibble + 1) * step / 8;
      guess = clamp(sign ? guess - delta : guess + delta, -32768, 32767);
      index = clamp(nibble < 4 ? index - 1 : index + 2 * nibble - 6, 0, last);
      hash = (hash * 31 + sign + nibble) % 1000003;
    }
  return hash;
}
static long hough(long size) {
  seed = 20;
  enum { bins = 640 };
  static int votes[180 * bins];
  double cosines[180], sines[180], c = 1, s = 0;
  for (int a = 0; a < 180; a++) {
    cosines[a] = c; sines[a] = s;
    double turned = c * 0.9998477 - s * 0.0174524;
    s = c * 0.0174524 + s * 0.9998477; c = turned;
  }
  long total = 0;
  for (long page = 0; page < size; page++) {
    for (int speck = 0; speck < 2000; speck++) {
      int x = roll(256), y = roll(256);
      for (int a = 0; a < 180; a++) votes[a * bins + (int)(x * cosines[a] + y * sines[a] + 260)]++;
    }
    int best = 0, most = 0;
    for (int k = 0; k < 180 * bins; k++) {
      if (votes[k] > most) { most = votes[k]; best = k; }
      votes[k] = 0;
    }
    total += best + most;
  }
  return total;
}
static long chamfer(long size) {
  seed = 21;
  enum { w = 200, h = 150 };
  static int dist[w * h];
  long total = 0;
  for (long plan = 0; plan < size; plan++) {
    for (int y = 1; y < h - 1; y++)
      for (int x = 1; x < w - 1; x++) dist[y * w + x] = 9999;
    for (int k = 0; k < 60; k++) dist[roll(w * h)] = 0;
    for (int y = 1; y < h - 1; y++)
      for (int x = 1; x < w - 1; x++) {
        int p = y * w + x, straight = min(dist[p - 1], dist[p - w]), slant = min(dist[p - w - 1], dist[p - w + 1]);
        dist[p] = min(dist[p], min(straight + 3, slant + 4));
      }
    for (int y = h - 2; y > 0; y--)
      for (int x = w - 2; x > 0; x--) {
        int p = y * w + x, straight = min(dist[p + 1], dist[p + w]), slant = min(dist[p + w + 1], dist[p + w - 1]);
        total += dist[p] = min(dist[p], min(straight + 3, slant + 4));
      }
  }
  return total;
}
static int lines_for(double traffic) {
  double blocked = 1;
  int lines = 0;
  while (blocked > 0.01) { lines++; blocked = traffic * blocked / (lines + traffic * blocked); }
  return lines;
}
static long erlang(long size) {
  seed = 22;
  long total = 0;
  for (long hour = 0; hour < size; hour++) total += lines_for(2 + roll(3000) / 10.0);
  return total;
}
static int check_digit(long number) {
  int sum = 0;
  for (bool twice = true; number; number /= 10, twice = !twice) {
    int digit = number % 10;
    if (twice) { digit *= 2; if (digit > 9) digit -= 9; }
    sum += digit;
  }
  return sum * 9 % 10;
}
static long luhn(long size) {
  long total = 0;
  for (long card = 0; card < size; card++) total += check_digit(210000000 + card * 37);
  return total;
}
static long pentagonal(long size) {
  const long prime = 1000000007;
  long *counts = malloc((size + 1) * sizeof *counts);
  counts[0] = 1;
  for (long n = 1; n <= size; n++) {
    long sum = 0;
    for (long k = 1, g = 1, sign = 1; g <= n; g += 3 * k + 1, k++, sign = -sign) {
      long term = counts[n - g];
      if (k <= n - g) term += counts[n - g - k];
      sum += sign * term;
    }
    counts[n] = (sum % prime + prime) % prime;
  }
  long answer = counts[size];
  free(counts);
  return answer;
}
static long checkout(long size) {
  seed = 23;
  int work[6] = {0};
  long total = 0;
  for (long shopper = 0; shopper < size; shopper++) {
    int gap = roll(40), best = 0;
    for (int till = 0; till < 6; till++) {
      int left = work[till] - gap;
      if (left < 0) left = 0;
      work[till] = left;
      if (left < work[best]) best = till;
    }
    total += work[best];
    work[best] += 20 + roll(170);
  }
  return total;
}
static long plotter(long size) {
  seed = 24;
  static int sheet[40000];
  int x = 0, y = 0;
  for (long stroke = 0; stroke < size; stroke++) {
    int tx = roll(200), ty = roll(200), dx = abs(tx - x), dy = abs(ty - y);
    int sx = tx < x ? -1 : 1, sy = ty < y ? -1 : 1, err = dx - dy;
    while (x != tx || y != ty) {
      sheet[y * 200 + x]++;
      int twice = 2 * err;
      if (twice > -dy) { err -= dy; x += sx; }
      if (twice < dx) { err += dx; y += sy; }
    }
  }
  long hash = 0;
  for (int k = 0; k < 40000; k++) hash = (hash * 31 + sheet[k]) % 1000000007;
  return hash;
}
static int tax(int income) {
  static const int widths[] = {9000, 6000, 12000, 20000, 30000, 50000, 1000000}, rates[] = {0, 10, 18, 25, 33, 40, 47};
  int due = 0;
  for (int band = 0; income; band++) {
    int part = min(income, widths[band]);
    due += part * rates[band] / 100;
    income -= part;
  }
  return due;
}
static long taxbands(long size) {
  seed = 25;
  long total = 0;
  for (long i = 0; i < size; i++) total += tax(roll(160000));
  return total;
}
static long countout(long size) {
  long total = 0;
  for (int rhyme = 1; rhyme <= size; rhyme++) {
    int seat = 0;
    for (int ring = 1; ring <= 1000; ring++) seat = (seat + rhyme) % ring;
    total += seat;
  }
  return total;
}
static long farey(long size) {
  int order = size, a = 0, b = 1, c = 1, d = order;
  long total = 0;
  while (c < d) {
    total += c + d;
    int k = (order + b) / d, e = k * c - a, f = k * d - b;
    a = c; b = d; c = e; d = f;
  }
  return total;
}
static long reservoir(long size) {
  seed = 26;
  int river[3650];
  for (int day = 0; day < 3650; day++) river[day] = roll(200);
  long total = 0;
  for (long design = 1; design <= size; design++) {
    int capacity = design % 5000, demand = design % 41 + 80, level = capacity;
    for (int day = 0; day < 3650; day++) {
      level += river[day] - demand;
      if (level > capacity) { total += level - capacity; level = capacity; }
      if (level < 0) { total++; level = 0; }
    }
  }
  return total;
}

#define P(name) {#name, name}
int main(int argc, char **argv) {
  static const struct { const char *name; long (*run)(long); } programs[] = {
    P(goertzel), P(spline), P(ladder), P(geofence), P(raking), P(dive), P(rope), P(panjer), P(adpcm), P(hough),
    P(chamfer), P(erlang), P(luhn), P(pentagonal), P(checkout), P(plotter), P(taxbands), P(countout), P(farey), P(reservoir)};
  long size;
  if (argc < 2 || scanf("%ld", &size) != 1) return 2;
  for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
    if (!strcmp(argv[1], programs[i].name)) { printf("%ld\n", programs[i].run(size)); return 0; }
  return 2;
}
