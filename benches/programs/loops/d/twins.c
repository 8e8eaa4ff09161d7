// The twenty programs in C. Usage: echo SIZE | twins NAME
#include <math.h>
#include <stdio.h>
#include <string.h>
typedef long long ll;
static ll seed = 12345;
static int draw(void) { return seed = seed * 48271 % 2147483647; }
static double uniform(void) { return draw() / 2147483647.0; }

#define PI 3.141592653589793
static double sine(double x) {
  double term = x, sum = x;
  for (int k = 2; k < 26; k += 2) { term = term * x * x / -(k * (k + 1)); sum += term; }
  return sum;
}
static double cosine(double x) { return sine(PI / 2 - x); }
static ll kepler(int n) {
  double axis[200], ecc[200], anomaly[200], total = 0;
  for (int i = 0; i < 200; i++) { axis[i] = 2 + 1.5 * uniform(); ecc[i] = 0.6 * uniform(); anomaly[i] = PI * (2 * uniform() - 1); }
  for (int day = 0; day < n; day++)
    for (int i = 0; i < 200; i++) {
      double a = axis[i], e = ecc[i], m = anomaly[i] + 0.0172 / (a * sqrt(a));
      if (m > PI) m -= 2 * PI;
      anomaly[i] = m;
      double u = m, step = 1;
      while (step * step > 1e-12) { step = (u - e * sine(u) - m) / (1 - e * cosine(u)); u -= step; }
      total += a * (1 - e * cosine(u));
    }
  return total * 1000;
}

static const double K1 = 7.4e-4, K2 = 1.7e-5, K3 = 4e-7, KW = 1e-14;
static double charge(double h) {
  double one = K1 * h * h, two = K1 * K2 * h, three = K1 * K2 * K3;
  return (one + 2 * two + 3 * three) / (h * h * h + one + two + three);
}
static ll titration(int n) {
  double total = 0;
  for (int i = 0; i < n; i++) {
    double added = 100.0 * i / n, acid = 2.5 / (25 + added), sodium = 0.1 * added / (25 + added), low = KW, high = 1;
    while (high > low * 1.000000001) {
      double h = sqrt(low * high);
      if (h + sodium > KW / h + acid * charge(h)) high = h; else low = h;
    }
    total += charge(low);
  }
  return total * 1000;
}

static ll rainflow(int n) {
  static double load[20000], peaks[20000];
  double level = 0, damage = 0;
  for (int i = 0; i < 20000; i++) load[i] = level = 0.8 * level + uniform() - 0.5;
  for (int gauge = 0; gauge < n; gauge++) {
    double mix = (double)gauge / n, before = 0, slope = 0;
    for (int i = 0, top = 0; i < 20000; i++) {
      double stress = load[i] + mix * load[19999 - i];
      if ((stress - before) * slope < 0) {
        while (top >= 3) {
          double b = peaks[top - 2], c = peaks[top - 1], range = fabs(c - b);
          if (range > fabs(before - c) || range > fabs(b - peaks[top - 3])) break;
          damage += range * range * range;
          top -= 2;
        }
        peaks[top++] = before;
      }
      slope = stress - before; before = stress;
    }
  }
  return damage * 100;
}

static ll league(int n) {
  enum { TEAMS = 300, GAMES = 6000 };
  int home[GAMES], away[GAMES];
  double wins[TEAMS], strength[TEAMS], weight[TEAMS], total = 0;
  for (int t = 0; t < TEAMS; t++) wins[t] = strength[t] = 1;
  for (int g = 0; g < GAMES; g++) {
    int a = draw() % TEAMS, b = (a + 1 + draw() % (TEAMS - 1)) % TEAMS;
    home[g] = a; away[g] = b;
    if (uniform() * (a + b + 40) < a + 20) wins[a]++; else wins[b]++;
  }
  for (int pass = 0; pass < n; pass++) {
    for (int t = 0; t < TEAMS; t++) weight[t] = 2 / (strength[t] + 1);
    for (int g = 0; g < GAMES; g++) {
      int a = home[g], b = away[g];
      double w = 1 / (strength[a] + strength[b]);
      weight[a] += w; weight[b] += w;
    }
    for (int t = 0; t < TEAMS; t++) { strength[t] = wins[t] / weight[t]; total += strength[t]; }
  }
  return total * 100;
}

enum { MAP = 128 };
static double height[MAP * MAP];
static double ground(double x, double y) {
  int col = x, row = y, at = row * MAP + col;
  double fx = x - col, fy = y - row;
  double near = height[at] * (1 - fx) + height[at + 1] * fx, far = height[at + MAP] * (1 - fx) + height[at + MAP + 1] * fx;
  return near * (1 - fy) + far * fy;
}
static ll viewshed(int n) {
  for (int y = 1; y < MAP; y++)
    for (int x = 1; x < MAP; x++) { int at = y * MAP + x; height[at] = (height[at - 1] + height[at - MAP]) * 0.5 + uniform() - 0.5; }
  ll seen = 0;
  for (int tower = 0; tower < n; tower++) {
    double tx = 42 + 42 * uniform(), ty = 42 + 42 * uniform(), eye = ground(tx, ty) + 3, dx = 1, dy = 0;
    for (int ray = 0; ray < 72; ray++) {
      double horizon = -1000;
      for (int d = 1; d <= 40; d++) {
        double rise = (ground(tx + dx * d, ty + dy * d) - eye) / d;
        if (rise > horizon) { horizon = rise; seen += d; }
      }
      double turned = dx * 0.9961947 - dy * 0.0871557;
      dy = dx * 0.0871557 + dy * 0.9961947; dx = turned;
    }
  }
  return seen;
}

static ll zbuffer(int n) {
  enum { W = 256 };
  static double depth[W * W];
  for (int i = 0; i < W * W; i++) depth[i] = 2;
  ll drawn = 0;
  for (int t = 0; t < n; t++) {
    int left = draw() % (W - 32), top = draw() % (W - 32);
    double ax = left + 32 * uniform(), ay = top + 8 * uniform();
    double bx = left + 24 + 8 * uniform(), by = top + 16 + 16 * uniform();
    double cx = left + 8 * uniform(), cy = top + 16 + 16 * uniform();
    double az = uniform() - t * 0.001, bz = uniform() - t * 0.001, cz = uniform() - t * 0.001;
    double area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    for (int y = top; y < top + 32; y++)
      for (int x = left; x < left + 32; x++) {
        double u = (cx - bx) * (y - by) - (cy - by) * (x - bx), v = (ax - cx) * (y - cy) - (ay - cy) * (x - cx), w = area - u - v;
        if (u >= 0 && v >= 0 && w >= 0) {
          double z = (u * az + v * bz + w * cz) / area;
          if (z < depth[y * W + x]) { depth[y * W + x] = z; drawn++; }
        }
      }
  }
  return drawn;
}

enum { SITES = 40 };
static void advance(double *out, const double *base, const double *at, double dt) {
  for (int i = 0; i < SITES; i++) {
    double east = at[(i + 1) % SITES], west = at[(i + SITES - 1) % SITES], farWest = at[(i + SITES - 2) % SITES];
    out[i] = base[i] + dt * ((east - farWest) * west - at[i] + 8);
  }
}
static ll lorenz96(int n) {
  double DT = 0.01, air[SITES], half[SITES];
  for (int i = 0; i < SITES; i++) air[i] = 8;
  air[19] = 8.01;
  ll storms = 0;
  for (int step = 0; step < n; step++) {
    advance(half, air, air, DT / 2);
    advance(air, air, half, DT);
    if (air[step % SITES] > 7) storms++;
  }
  return storms;
}

static double distance(const double *xs, const double *ys, int a, int b) {
  double dx = xs[a] - xs[b], dy = ys[a] - ys[b];
  return sqrt(dx * dx + dy * dy);
}
static ll twoopt(int n) {
  enum { STOPS = 150 };
  double total = 0, xs[STOPS], ys[STOPS];
  for (int day = 0; day < n; day++) {
    int route[STOPS + 1], improved = 1;
    for (int i = 0; i < STOPS; i++) { xs[i] = 50 * uniform(); ys[i] = 50 * uniform(); route[i] = i; }
    route[STOPS] = 0;
    while (improved) {
      improved = 0;
      for (int i = 1; i < STOPS - 1; i++)
        for (int j = i + 1; j < STOPS; j++) {
          int a = route[i - 1], b = route[i], c = route[j], d = route[j + 1];
          double gain = distance(xs, ys, a, b) + distance(xs, ys, c, d) - distance(xs, ys, a, c) - distance(xs, ys, b, d);
          if (gain > 1e-6) {
            for (int lo = i, hi = j; lo < hi; lo++, hi--) { int held = route[lo]; route[lo] = route[hi]; route[hi] = held; }
            improved = 1;
          }
        }
    }
    for (int k = 0; k < STOPS; k++) total += distance(xs, ys, route[k], route[k + 1]);
  }
  return total * 1000;
}

static ll rangecoder(int n) {
  unsigned text[10000], odds[256], low = 0, range = 1 << 24, check = 0;
  for (int i = 0; i < 10000; i++) { unsigned r = draw() % 256; text[i] = r * r * r >> 16; }
  for (int i = 0; i < 256; i++) odds[i] = 2048;
  for (int i = 0; i < n; i++)
    for (unsigned byte = text[i % 10000], node = 1; node < 256; byte >>= 1) {
      unsigned p = odds[node], bound = (range >> 12) * p;
      if (!(byte & 1)) { range = bound; odds[node] = p + ((4096 - p) >> 5); node *= 2; }
      else { low += bound; range -= bound; odds[node] = p - (p >> 5); node = node * 2 + 1; }
      while (range < 65536) { check = (check * 31 + (low >> 16)) % 1000003; low = (low & 65535) << 8; range <<= 8; }
    }
  return check;
}

enum { SIDE = 20, ROW = SIDE + 4 };
static int square(int k) { return (k / SIDE + 2) * ROW + k % SIDE + 2; }
static ll knight(int n) {
  const int jumps[8] = {ROW + 2, 2 * ROW + 1, 2 * ROW - 1, ROW - 2, -ROW - 2, -2 * ROW - 1, 1 - 2 * ROW, 2 - ROW};
  int vacant[ROW * ROW] = {0};
  ll total = 0;
  for (int tour = 0; tour < n; tour++) {
    for (int k = 0; k < SIDE * SIDE; k++) vacant[square(k)] = 1;
    for (int at = square(tour % (SIDE * SIDE)), move = 1; at >= 0; move++) {
      vacant[at] = 0; total += move * at;
      int best = -1, fewest = 9;
      for (int a = 0; a < 8; a++) {
        int to = at + jumps[(a + tour) % 8];
        if (vacant[to]) {
          int exits = 0;
          for (int b = 0; b < 8; b++) exits += vacant[to + jumps[b]];
          if (exits < fewest) { fewest = exits; best = to; }
        }
      }
      at = best;
    }
  }
  return total;
}

static ll pluck(int n) {
  double energy = 0, wire[400];
  for (int note = 0; note < n; note++) {
    int period = 50 + draw() % 350;
    for (int i = 0; i < period; i++) wire[i] = uniform() - 0.5;
    double tuning = 0.1 + 0.8 * uniform(), last = 0, lastIn = 0, lastOut = 0;
    for (int t = 0; t < 22050; t++) {
      int at = t % period;
      double sample = wire[at], damped = 0.498 * (sample + last);
      lastOut = tuning * (damped - lastOut) + lastIn;
      lastIn = damped; last = sample; wire[at] = lastOut; energy += sample * sample;
    }
  }
  return energy * 1000;
}

enum { PLOTS = 60, SPECIES = 120 };
static double brayCurtis(const double *a, const double *b) {
  double shared = 0, all = 0;
  for (int s = 0; s < SPECIES; s++) { double x = a[s], y = b[s]; shared += x < y ? x : y; all += x + y; }
  return 1 - 2 * shared / all;
}
static ll meadow(int n) {
  double cover[PLOTS][SPECIES], total = 0;
  for (int i = 0; i < PLOTS; i++)
    for (int s = 0; s < SPECIES; s++) { double u = uniform(); cover[i][s] = 100 * u * u * u; }
  for (int survey = 0; survey < n; survey++)
    for (int i = 0; i < PLOTS; i++) {
      int changed = draw() % SPECIES;
      cover[i][changed] = 50 * uniform();
      for (int j = 0; j < i; j++) total += brayCurtis(cover[i], cover[j]);
    }
  return total * 1000;
}

static ll dhondt(int n) {
  int votes[12], divisor[12];
  ll total = 0;
  for (int e = 0; e < n; e++) {
    for (int p = 0; p < 12; p++) { votes[p] = 1000 + draw() % 90000; divisor[p] = 1; }
    for (int seat = 0; seat < 150; seat++) {
      int best = 0;
      for (int p = 1; p < 12; p++) if (votes[best] * divisor[p] < votes[p] * divisor[best]) best = p;
      divisor[best]++; total += best + 1;
    }
  }
  return total;
}

static int easterDay(int year) {
  int a = year % 19, b = year / 100, c = year % 100, lunar = (8 * b + 13) / 25;
  int moon = (19 * a + b - b / 4 - lunar + 15) % 30, sunday = (32 + 2 * (b % 4 + c / 4) - moon - c % 4) % 7;
  return moon + sunday - 7 * ((a + 11 * moon + 22 * sunday) / 451) + 22;
}
static ll easter(int n) {
  ll total = 0;
  for (int year = 1583; year < 1583 + n; year++) total += easterDay(year);
  return total;
}

static ll flowshop(int n) {
  int times[50][10], *jobs[50];
  for (int j = 0; j < 50; j++) { jobs[j] = times[j]; for (int m = 0; m < 10; m++) times[j][m] = 1 + draw() % 99; }
  ll total = 0;
  for (int i = 0; i < n; i++) {
    int a = draw() % 50, b = draw() % 50, *held = jobs[a], freeAt[10] = {0};
    jobs[a] = jobs[b]; jobs[b] = held;
    for (int j = 0; j < 50; j++)
      for (int m = 0, ready = 0; m < 10; m++) { if (ready < freeAt[m]) ready = freeAt[m]; freeAt[m] = ready += jobs[j][m]; }
    total += freeAt[9];
  }
  return total;
}

static ll sandpile(int n) {
  int pile[33 * 33] = {0};
  ll topplings = 0, before;
  for (; n > 0; n -= 100) {
    pile[544] += 100;
    do {
      before = topplings;
      for (int row = 1; row < 32; row++)
        for (int at = row * 33 + 1; at < row * 33 + 32; at++)
          if (pile[at] > 3) {
            int q = pile[at] >> 2;
            pile[at] &= 3; pile[at - 1] += q; pile[at + 1] += q; pile[at - 33] += q; pile[at + 33] += q;
            topplings += q;
          }
    } while (before < topplings);
  }
  return topplings;
}

static ll cordic(int n) {
  static const int angles[16] = {45000, 26565, 14036, 7125, 3576, 1790, 895, 448, 224, 112, 56, 28, 14, 7, 3, 2};
  ll total = 0;
  for (int i = 0; i < n; i++) {
    int r = draw(), x = 100000 + r % 900000, y = 100000 + r / 2400;
    for (int k = 0; k < 16; k++) {
      int dy = x >> k;
      if (y < 0) { x += -y >> k; y += dy; total -= angles[k]; }
      else { x += y >> k; y -= dy; total += angles[k]; }
    }
  }
  return total;
}

static ll tennis(int n) {
  ll total = 0;
  for (int game = 0; game < n; game++) {
    int server = 0, receiver = 0, lead = 0;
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

static ll reservoir(int n) {
  ll delivered = 0;
  for (int day = 0, store = 3000; day < n; day++) {
    store += draw() % 400;
    if (store > 5000) store = 5000;
    int demand = day % 7 * 20 + 140;
    if (store < 1000) demand = demand * 3 / 4;
    if (demand > store) demand = store;
    store -= demand; delivered += demand;
  }
  return delivered;
}

static ll plotter(int n) {
  ll total = 0;
  for (int radius = n; radius > 0; radius--)
    for (int x = radius, y = 0, error = 1 - radius; y <= x;) {
      total += x; y++;
      if (error < 0) error += 2 * y + 1;
      else { x--; error += 2 * (y - x) + 1; }
    }
  return total;
}

int main(int argc, char **argv) {
#define P(f) {#f, f}
  static const struct { const char *name; ll (*run)(int); } programs[] = {
    P(kepler), P(titration), P(rainflow), P(league), P(viewshed), P(zbuffer), P(lorenz96), P(twoopt), P(rangecoder), P(knight),
    P(pluck), P(meadow), P(dhondt), P(easter), P(flowshop), P(sandpile), P(cordic), P(tennis), P(reservoir), P(plotter)};
  int n;
  if (argc < 2 || scanf("%d", &n) != 1) return 2;
  for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
    if (!strcmp(argv[1], programs[i].name)) { printf("%lld\n", programs[i].run(n)); return 0; }
  return 2;
}
