// The twenty programs in C; the first argument picks one.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed = 2024;
static int roll(int n) { seed = seed * 48271 % 2147483647; return seed % n; }
static double *samples(int n, double low, double high) {
  double *xs = malloc(n * sizeof *xs);
  for (int i = 0; i < n; i++) xs[i] = low + (high - low) * roll(10000) / 10000.0;
  return xs;
}
static double dot(const double *a, const double *b, int n) {
  double sum = 0;
  for (int i = 0; i < n; i++) sum += a[i] * b[i];
  return sum;
}
static int energy(const int *pulse, int chips) {
  int sum = 0;
  for (int shift = 1; shift < chips; shift++) {
    int c = 0;
    for (int i = 0; i < chips - shift; i++) c += pulse[i] * pulse[i + shift];
    sum += c * c;
  }
  return sum;
}
static int knock(int standing) { int pins = roll(14); return pins > standing ? standing : pins; }

static long skinning(int size) {
  int count = 1500;
  double *xs = samples(count, -1, 1), *ys = samples(count, 0, 4), *weights = samples(count, 0, 1);
  double *outX = samples(count, 0, 0), *outY = samples(count, 0, 0);
  double total = 0;
  for (int frame = 0; frame < size; frame++) {
    double t = (frame % 120) / 120.0, c = (1 - t * t) / (1 + t * t), s = 2 * t / (1 + t * t);
    for (int i = 0; i < count; i++) {
      double x = xs[i], y = ys[i], w = weights[i];
      outX[i] = (1 - w) * x + w * (c * x - s * (y - 2));
      outY[i] = (1 - w) * y + w * (s * x + c * (y - 2) + 2);
    }
    double reach = 0;
    for (int i = 0; i < count; i++) {
      double d = outX[i] * outX[i] + outY[i] * outY[i];
      if (d > reach) reach = d;
    }
    total += sqrt(reach);
  }
  return floor(total * 1000);
}

static long gauges(int size) {
  int count = 80;
  double *east = samples(count, 0, 50), *north = samples(count, 0, 50), *rain = samples(count, 2, 40);
  double total = 0;
  for (int row = 0; row < size; row++) for (int col = 0; col < 500; col++) {
    double x = col * 0.1, y = 50.0 * row / size, top = 0, bottom = 0;
    for (int g = 0; g < count; g++) {
      double dx = x - east[g], dy = y - north[g], w = 1 / (dx * dx + dy * dy + 0.01);
      top += w * rain[g];
      bottom += w;
    }
    total += top / bottom;
  }
  return floor(total);
}

static long strengths(int size) {
  int players = 120, games = 2000;
  double total = 0;
  for (int season = 0; season < size; season++) {
    int winner[games];
    int loser[games];
    double *wins = samples(players, 0.5, 0.5), *power = samples(players, 1, 1), *load = samples(players, 0, 0);
    for (int g = 0; g < games; g++) {
      int a = roll(players);
      winner[g] = a;
      loser[g] = (a + 1 + roll(players - 1)) % players;
      wins[a] += 1;
    }
    for (int pass = 0; pass < 60; pass++) {
      for (int p = 0; p < players; p++) load[p] = 1 / (power[p] + 1);
      for (int g = 0; g < games; g++) {
        int a = winner[g], b = loser[g];
        double share = 1 / (power[a] + power[b]);
        load[a] += share;
        load[b] += share;
      }
      for (int p = 0; p < players; p++) power[p] = wins[p] / load[p];
    }
    for (int p = 0; p < players; p++) total += power[p];
    free(wins); free(power); free(load);
  }
  return floor(total * 1000);
}

static long roots(int size) {
  int degree = 12;
  double total = 0;
  for (int job = 0; job < size; job++) {
    double *coef = samples(degree, -1, 1), *re = samples(degree, -1.5, 1.5), *im = samples(degree, -1.5, 1.5);
    for (int pass = 0; pass < 40; pass++) for (int i = 0; i < degree; i++) {
      double x = re[i], y = im[i], pr = 1, pi = 0, qr = 1, qi = 0;
      for (int j = 0; j < degree; j++) {
        double t = pr * x - pi * y + coef[j];
        pi = pr * y + pi * x;
        pr = t;
        if (j != i) {
          double dx = x - re[j], dy = y - im[j], u = qr * dx - qi * dy;
          qi = qr * dy + qi * dx;
          qr = u;
        }
      }
      double norm = qr * qr + qi * qi + 1e-12;
      re[i] = x - (pr * qr + pi * qi) / norm;
      im[i] = y - (pi * qr - pr * qi) / norm;
    }
    for (int i = 0; i < degree; i++) total += sqrt(re[i] * re[i] + im[i] * im[i]);
    free(coef); free(re); free(im);
  }
  return floor(total * 1000);
}

static long flood(int size) {
  int reaches = 40, hours = 240;
  double *lag = samples(reaches, 0.8, 2.2);
  double total = 0;
  for (int storm = 0; storm < size; storm++) {
    double *flow = samples(hours, 20, 300);
    for (int r = 0; r < reaches; r++) {
      double k = lag[r], d = 1.6 * k + 1, c0 = (1 - 0.4 * k) / d, c1 = (1 + 0.4 * k) / d, c2 = (1.6 * k - 1) / d;
      double before = flow[0];
      for (int h = 1; h < hours; h++) {
        double now = flow[h];
        flow[h] = c0 * now + c1 * before + c2 * flow[h - 1];
        before = now;
      }
    }
    double peak = 0;
    for (int h = 0; h < hours; h++) if (flow[h] > peak) peak = flow[h];
    total += peak;
    free(flow);
  }
  return floor(total * 100);
}

static long variogram(int size) {
  int count = 600, bins = 30;
  double total = 0;
  for (int field = 0; field < size; field++) {
    double *xs = samples(count, 0, 100), *ys = samples(count, 0, 100), *clay = samples(count, 10, 45);
    double *sums = samples(bins, 0, 0), *pairs = samples(bins, 0, 0);
    for (int i = 1; i < count; i++) for (int j = 0; j < i; j++) {
      double dx = xs[i] - xs[j], dy = ys[i] - ys[j];
      int bin = (int)(sqrt(dx * dx + dy * dy) / 2.5);
      if (bin < bins) {
        double gap = clay[i] - clay[j];
        sums[bin] += gap * gap;
        pairs[bin] += 1;
      }
    }
    for (int b = 0; b < bins; b++) total += sums[b] / (2 * pairs[b]);
    free(xs); free(ys); free(clay); free(sums); free(pairs);
  }
  return floor(total * 100);
}

static long rope(int size) {
  int knots = 50;
  double xs[knots];
  double ys[knots];
  double oldX[knots];
  double oldY[knots];
  for (int i = 0; i < knots; i++) { xs[i] = oldX[i] = i * 0.1; ys[i] = oldY[i] = 0; }
  double total = 0;
  for (int step = 0; step < size; step++) {
    double gust = (roll(200) - 80) * 0.00001;
    for (int i = 1; i < knots; i++) {
      double x = xs[i], y = ys[i];
      xs[i] = x + 0.99 * (x - oldX[i]) + gust;
      ys[i] = y + 0.99 * (y - oldY[i]) + 0.002;
      oldX[i] = x;
      oldY[i] = y;
    }
    for (int pass = 0; pass < 8; pass++) {
      for (int i = 1; i < knots; i++) {
        double dx = xs[i] - xs[i - 1], dy = ys[i] - ys[i - 1], pull = 0.5 - 0.05 / sqrt(dx * dx + dy * dy);
        xs[i - 1] += dx * pull;
        ys[i - 1] += dy * pull;
        xs[i] -= dx * pull;
        ys[i] -= dy * pull;
      }
      xs[0] = ys[0] = 0;
    }
    total += ys[knots - 1];
  }
  return floor(total * 100);
}

static long lasso(int size) {
  int rows = 300, features = 24;
  double *columns[features];
  double norms[features];
  for (int f = 0; f < features; f++) { columns[f] = samples(rows, -1, 1); norms[f] = dot(columns[f], columns[f], rows); }
  double total = 0;
  for (int fit = 0; fit < size; fit++) {
    double *residual = samples(rows, -5, 5), *beta = samples(features, 0, 0);
    for (int pass = 0; pass < 15; pass++) for (int f = 0; f < features; f++) {
      double *column = columns[f];
      double rho = dot(column, residual, rows) + norms[f] * beta[f];
      double next = rho > 12 ? (rho - 12) / norms[f] : rho < -12 ? (rho + 12) / norms[f] : 0;
      double change = next - beta[f];
      if (change != 0) {
        for (int i = 0; i < rows; i++) residual[i] -= change * column[i];
        beta[f] = next;
      }
    }
    for (int f = 0; f < features; f++) total += beta[f] * beta[f];
    free(residual); free(beta);
  }
  return floor(total * 10000);
}

static long lotsize(int size) {
  int weeks = 104;
  long total = 0;
  for (int product = 0; product < size; product++) {
    int setup = 200 + roll(2000), holding = 1 + roll(3);
    int demand[weeks];
    int cost[weeks + 1];
    for (int w = 0; w < weeks; w++) demand[w] = roll(90);
    cost[0] = 0;
    for (int last = 0; last < weeks; last++) {
      int best = 1000000000, stock = 0, carried = 0;
      for (int first = last; first >= 0; first--) {
        int plan = cost[first] + setup + carried;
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

static long deadlines(int size) {
  int tasks = 24;
  long total = 0;
  for (int design = 0; design < size; design++) {
    int period[tasks];
    int work[tasks];
    int p = 100;
    for (int i = 0; i < tasks; i++) { p += roll(600); period[i] = p; work[i] = 1 + roll((p / 14)); }
    for (int i = 0; i < tasks; i++) {
      int response = work[i];
      while (response <= period[i]) {
        int busy = work[i];
        for (int j = 0; j < i; j++) busy += ((response + period[j] - 1) / period[j]) * work[j];
        if (busy == response) { total += response; break; }
        response = busy;
      }
    }
  }
  return total;
}

static long sidelobes(int size) {
  int chips = 63;
  int pulse[chips];
  for (int i = 0; i < chips; i++) pulse[i] = 2 * roll(2) - 1;
  int current = energy(pulse, chips);
  long total = 0;
  for (int trial = 0; trial < size; trial++) {
    int k = roll(chips);
    pulse[k] = -pulse[k];
    int next = energy(pulse, chips);
    if (next <= current + roll(120)) current = next;
    else pulse[k] = -pulse[k];
    total += current;
  }
  return total;
}

static long golf(int size) {
  double dt = 0.005;
  long total = 0;
  for (int shot = 0; shot < size; shot++) {
    double vx = 45 + roll(250) * 0.1, vy = 8 + roll(140) * 0.1, wind = roll(100) * 0.1 - 5;
    double lift = 0.003 + roll(20) * 0.0001, x = 0, y = 0;
    while (y >= 0) {
      double air = vx - wind, speed = sqrt(air * air + vy * vy);
      double ax = speed * (-0.0048 * air - lift * vy), ay = speed * (lift * air - 0.0048 * vy) - 9.81;
      vx += ax * dt;
      vy += ay * dt;
      x += vx * dt;
      y += vy * dt;
      lift *= 0.9998;
    }
    total += floor(x * 100);
  }
  return total;
}

static long surds(int size) {
  int root = 1;
  long total = 0;
  for (int n = 2; n <= size; n++) {
    if ((root + 1) * (root + 1) == n) { root++; continue; }
    int m = 0, d = 1, a = root;
    do {
      m = d * a - m;
      d = ((n - m * m) / d);
      a = ((root + m) / d);
      total++;
    } while (d > 1);
  }
  return total;
}

static long bowling(int size) {
  int balls[22];
  long total = 0;
  for (int game = 0; game < size; game++) {
    int n = 0;
    while (n < 21) {
      int first = knock(10);
      balls[n++] = first;
      if (first < 10) balls[n++] = knock(10 - first);
    }
    int b = 0;
    for (int frame = 0; frame < 10; frame++) {
      int score = balls[b] + balls[b + 1];
      if (score > 9) score += balls[b + 2];
      total += score;
      b += balls[b] == 10 ? 1 : 2;
    }
  }
  return total;
}

static long payroll(int size) {
  static const int widths[] = {9000, 7000, 14000, 22000, 35000, 50000, 1000000};
  static const int rates[] = {0, 9, 17, 24, 33, 41, 46};
  long total = 0;
  for (int person = 0; person < size; person++) {
    int pay = 6000 + roll(180000);
    for (int band = 0; pay > 0; band++) {
      int part = pay < widths[band] ? pay : widths[band];
      total += (part * rates[band] / 100);
      pay -= part;
    }
  }
  return total;
}

static long gears(int size) {
  static const int teeth[] = {20, 24, 25, 30, 35, 40, 45, 48, 50, 55, 57, 60, 63, 65, 72, 80};
  long total = 0;
  for (long n = size; n > 0; n--) {
    long want = 200000 + n * 7919 % 2000000, best = 1000000000;
    for (int a = 0; a < 16; a++) for (int b = 0; b < 16; b++) {
      long top = teeth[a] * teeth[b];
      top *= 1000000;
      for (int c = 0; c < 16; c++) for (int d = 0; d < 16; d++) {
        long miss = labs((top / (teeth[c] * teeth[d])) - want);
        if (miss < best) best = miss;
      }
    }
    total += best;
  }
  return total;
}

static long persistence(int size) {
  long total = 0;
  for (int n = size; n > 0; n--) {
    int x = n;
    while (x > 9) {
      int product = 1;
      for (; x > 0; x = (x / 10)) product *= x % 10;
      x = product;
      total++;
    }
    total += x;
  }
  return total;
}

static long recurring(int size) {
  long total = 0;
  for (int d = 3; d < size; d += 2) {
    if (d % 5 == 0) continue;
    total++;
    for (int rest = 10 % d; rest != 1; rest = rest * 10 % d) total++;
  }
  return total;
}

static long thermostat(int size) {
  int room = 15000, outside = 2000, heater = 0, total = 0;
  for (int minute = 0; minute < size; minute++) {
    outside += minute % 1440 < 720 ? 15 : -15;
    if (room < 17000) heater = 1;
    if (room > 19000) heater = 0;
    if (heater) { room += 400; total++; }
    room -= ((room - outside) / 50);
  }
  return total;
}

static long stamps(int size) {
  long ways = 0;
  for (int postage = size; postage > 0; postage--)
    for (int owed = postage; owed >= 0; owed -= 37)
      for (int rest = owed; rest >= 0; rest -= 23)
        if (rest % 7 == 0) ways++;
  return ways;
}

static const struct { const char *name; long (*run)(int); } programs[] = {
  {"skinning", skinning},
  {"gauges", gauges},
  {"strengths", strengths},
  {"roots", roots},
  {"flood", flood},
  {"variogram", variogram},
  {"rope", rope},
  {"lasso", lasso},
  {"lotsize", lotsize},
  {"deadlines", deadlines},
  {"sidelobes", sidelobes},
  {"golf", golf},
  {"surds", surds},
  {"bowling", bowling},
  {"payroll", payroll},
  {"gears", gears},
  {"persistence", persistence},
  {"recurring", recurring},
  {"thermostat", thermostat},
  {"stamps", stamps},
};

int main(int argc, char **argv) {
  int size;
  if (argc < 2 || scanf("%d", &size) != 1) return 2;
  for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
    if (!strcmp(argv[1], programs[i].name)) { printf("%ld\n", programs[i].run(size)); return 0; }
  return 2;
}
