// The programs of this folder in C. Usage: twins NAME, with the size on standard input.
#include <math.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed;
static inline long rnd(long limit) { seed = seed * 48271 % 2147483647; return seed % limit; }

// labyrinth
enum { SIDE = 101 };
typedef struct { int x, y; } Spot;
static const Spot steps[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
static void carve(char maze[SIDE][SIDE]) {
  memset(maze, '#', SIDE * SIDE);
  maze[1][1] = ' ';
  Spot trail[SIDE * SIDE];
  int depth = 0;
  trail[depth++] = (Spot){1, 1};
  while (depth) {
    Spot here = trail[depth - 1], choices[4];
    int count = 0;
    for (int d = 0; d < 4; d++) {
      int x = here.x + 2 * steps[d].x, y = here.y + 2 * steps[d].y;
      if (x > 0 && x < SIDE - 1 && y > 0 && y < SIDE - 1 && maze[y][x] == '#') choices[count++] = steps[d];
    }
    if (!count) { depth--; continue; }
    Spot step = choices[rnd(count)], there = {here.x + 2 * step.x, here.y + 2 * step.y};
    maze[here.y + step.y][here.x + step.x] = maze[there.y][there.x] = ' ';
    trail[depth++] = there;
  }
}
static int flood(char maze[SIDE][SIDE], Spot *spot) {
  int far[SIDE][SIDE], head = 0, count = 0;
  memset(far, -1, sizeof far);
  Spot queue[SIDE * SIDE], here = *spot;
  far[here.y][here.x] = 0;
  queue[count++] = here;
  while (head < count) {
    here = queue[head++];
    for (int d = 0; d < 4; d++) {
      int x = here.x + steps[d].x, y = here.y + steps[d].y;
      if (maze[y][x] == ' ' && far[y][x] < 0) { far[y][x] = far[here.y][here.x] + 1; queue[count++] = (Spot){x, y}; }
    }
  }
  *spot = here;
  return far[here.y][here.x];
}
static long labyrinth(long n) {
  seed = 13;
  long total = 0;
  while (n--) {
    char maze[SIDE][SIDE];
    Spot spot = {1, 1};
    carve(maze); flood(maze, &spot);
    total += flood(maze, &spot);
  }
  return total;
}

// squeeze
enum { LIMIT = 4096, ROOM = 6000 * 7 + 1 };
static int compress(const char *text, int *codes) {
  static short children[LIMIT + 1][128];
  memset(children, 0, sizeof children);
  int known = 127, count = 0, node = *text++;
  for (; *text; text++) {
    int c = *text;
    if (children[node][c]) { node = children[node][c]; continue; }
    codes[count++] = node;
    if (known < LIMIT) children[node][c] = ++known;
    node = c;
  }
  codes[count++] = node;
  return count;
}
static void expand(const int *codes, int count, char *out) {
  char *phrases[LIMIT + 1];
  int known = 127;
  for (int c = 1; c <= known; c++) { phrases[c] = calloc(2, 1); phrases[c][0] = c; }
  char *previous = phrases[codes[0]];
  out = stpcpy(out, previous);
  for (int i = 1; i < count; i++) {
    if (known < LIMIT) {
      char *longer = malloc(strlen(previous) + 2), *end = stpcpy(longer, previous);
      phrases[++known] = longer;
      end[0] = phrases[codes[i]][0]; end[1] = 0;
    }
    previous = phrases[codes[i]];
    out = stpcpy(out, previous);
  }
  for (int c = 1; c <= known; c++) free(phrases[c]);
}
static long squeeze(long n) {
  static const char *words[] = {"the ", "otter ", "swims ", "under ", "a ", "quiet ", "bridge ", "while ", "herons ", "watch ", "and ", "wait "};
  static char original[ROOM], back[ROOM];
  static int codes[ROOM];
  seed = 23;
  long total = 0;
  while (n--) {
    char *end = original;
    for (int i = 0; i < 6000; i++) end = stpcpy(end, words[rnd(12)]);
    int count = compress(original, codes);
    expand(codes, count, back);
    if (strcmp(back, original)) exit(1);
    for (int i = 0; i < count; i++) total += codes[i];
  }
  return total;
}

// satchel
static int larger(int a, int b) { return a > b ? a : b; }
static long satchel(long n) {
  enum { GOODS = 60 };
  static int best[GOODS + 1][1200];
  seed = 57;
  long total = 0;
  while (n--) {
    struct { int weight, worth; } goods[GOODS];
    for (int i = 0; i < GOODS; i++) { goods[i].weight = rnd(90) + 10; goods[i].worth = goods[i].weight * 3 + rnd(120); }
    int room = 800 + rnd(400);
    for (int i = 0; i < GOODS; i++)
      for (int w = 0; w <= room; w++)
        best[i + 1][w] = w >= goods[i].weight ? larger(best[i][w], best[i][w - goods[i].weight] + goods[i].worth) : best[i][w];
    for (int i = GOODS - 1; i >= 0; i--)
      if (best[i + 1][room] != best[i][room]) { total += goods[i].worth + i + 1; room -= goods[i].weight; }
  }
  return total;
}

// streams: cells live in an arena that is emptied each round
typedef struct Stream Stream;
struct Stream { long head, k; Stream *rest, *(*later)(Stream *), *a, *b; };
static Stream cells[40000];
static int ncells;
static Stream *cons(long head, Stream *(*later)(Stream *), long k, Stream *a, Stream *b) {
  cells[ncells] = (Stream){head, k, NULL, later, a, b};
  return &cells[ncells++];
}
static Stream *tail(Stream *s) { return s->rest ? s->rest : (s->rest = s->later(s)); }
static Stream *times(long, Stream *), *modulo(long, Stream *), *filter(Stream *), *merge(Stream *, Stream *);
static Stream *times_later(Stream *s) { return times(s->k, tail(s->a)); }
static Stream *modulo_later(Stream *s) { return modulo(s->k, tail(s->a)); }
static Stream *filter_later(Stream *s) { return filter(tail(s->a)); }
static Stream *merge_later(Stream *s) { return merge(s->k <= 0 ? tail(s->a) : s->a, s->k >= 0 ? tail(s->b) : s->b); }
static Stream *smooth_later(Stream *s) { return merge(times(2, s), merge(times(3, s), times(s->k, s))); }
static Stream *times(long k, Stream *s) { return cons(s->head * k, times_later, k, s, NULL); }
static Stream *modulo(long k, Stream *s) { return cons(s->head % k, modulo_later, k, s, NULL); }
static Stream *filter(Stream *s) {
  while (s->head % 11 <= 2) s = tail(s);
  return cons(s->head, filter_later, 0, s, NULL);
}
static Stream *merge(Stream *a, Stream *b) { return cons(a->head < b->head ? a->head : b->head, merge_later, a->head - b->head, a, b); }
static long streams(long n) {
  long answer = 0;
  for (long k = 0; k < n; k++) {
    ncells = 0;
    Stream *s = modulo(1000 + k, filter(cons(1, smooth_later, 5 + 2 * (k % 2), NULL, NULL)));
    for (int i = 0; i < 1000; i++, s = tail(s)) answer += s->head;
  }
  return answer;
}

// vases
typedef const struct Shape { double (*radius)(const struct Shape *, double); double p, q; const struct Shape *a, *b; } Shape;
static double bulb(Shape *s, double h) { return 0.2 + s->p / (1 + 4 * (h - s->q) * (h - s->q)); }
static double trumpet(Shape *s, double h) { return 0.1 + s->p * sqrt(h + 0.05); }
static double blend(Shape *s, double h) { return (s->a->radius(s->a, h) + s->b->radius(s->b, h)) / 2; }
static double area(Shape *s, double h) { double r = s->radius(s, h); return 3.141592653589793 * r * r; }
static double simpson(double width, double fa, double fm, double fb) { return width / 6 * (fa + 4 * fm + fb); }
static double refine(Shape *s, double a, double b, double fa, double fm, double fb, double whole, double tolerance) {
  double m = (a + b) / 2, fl = area(s, (a + m) / 2), fr = area(s, (m + b) / 2);
  double left = simpson(m - a, fa, fl, fm), right = simpson(b - m, fm, fr, fb), error = left + right - whole;
  if (fabs(error) <= 15 * tolerance) return left + right + error / 15;
  return refine(s, a, m, fa, fl, fm, left, tolerance / 2) + refine(s, m, b, fm, fr, fb, right, tolerance / 2);
}
static double integrate(Shape *s, double from, double to) {
  double fa = area(s, from), fm = area(s, (from + to) / 2), fb = area(s, to);
  return refine(s, from, to, fa, fm, fb, simpson(to - from, fa, fm, fb), 1e-8);
}
static double level(Shape *s) {
  double low = 0, high = 8;
  while (high - low > 1e-6) {
    double middle = (low + high) / 2;
    if (integrate(s, 0, middle) - 1 < 0) low = middle; else high = middle;
  }
  return low;
}
static long vases(long n) {
  long total = 0;
  for (long k = 0; k < n; k++) {
    Shape bulging = {bulb, 0.2 + k % 17 / 40.0, 0.5 + k % 13 / 10.0}, flared = {trumpet, 0.15 + k % 11 / 30.0};
    Shape mixed = {blend, .a = &bulging, .b = &flared};
    total += floor(10000 * level(k % 3 == 0 ? &bulging : k % 3 == 1 ? &flared : &mixed));
  }
  return total;
}

// slopes: formulas live in an arena that is emptied each round
typedef const struct Formula { char kind; int value; const struct Formula *a, *b; } *Formula;
static struct Formula pool[20000];
static int pooled;
static Formula formula(char kind, int value, Formula a, Formula b) { pool[pooled] = (struct Formula){kind, value, a, b}; return &pool[pooled++]; }
static Formula constant(int value) { return formula('n', value, NULL, NULL); }
static bool numeric(Formula e) { return e->kind == 'n'; }
static bool equals(Formula e, int value) { return numeric(e) && e->value == value; }
static Formula sum(Formula a, Formula b) {
  if (equals(a, 0)) return b;
  if (equals(b, 0)) return a;
  return numeric(a) && numeric(b) ? constant((a->value + b->value) % 10007) : formula('+', 0, a, b);
}
static Formula product(Formula a, Formula b) {
  if (equals(a, 0) || equals(b, 1)) return a;
  if (equals(b, 0) || equals(a, 1)) return b;
  return numeric(a) && numeric(b) ? constant(a->value * b->value % 10007) : formula('*', 0, a, b);
}
static Formula invent(int depth) {
  static const struct Formula x = {'x'};
  if (depth == 0) return rnd(2) == 0 ? &x : constant(rnd(9) + 1);
  bool adding = rnd(2) == 0;
  Formula a = invent(depth - 1), b = invent(depth - 1);
  return adding ? sum(a, b) : product(a, b);
}
static Formula derive(Formula e) {
  switch (e->kind) {
    case 'n': return constant(0);
    case 'x': return constant(1);
    case '+': return sum(derive(e->a), derive(e->b));
    default: return sum(product(derive(e->a), e->b), product(e->a, derive(e->b)));
  }
}
static int value(Formula e, int at) {
  switch (e->kind) {
    case 'n': return e->value;
    case 'x': return at;
    case '+': return (value(e->a, at) + value(e->b, at)) % 10007;
    default: return value(e->a, at) * value(e->b, at) % 10007;
  }
}
static char *show(Formula e, char *out) {
  switch (e->kind) {
    case 'n': return out + sprintf(out, "%d", e->value);
    case 'x': return stpcpy(out, "x");
    case '+': return stpcpy(show(e->b, stpcpy(show(e->a, stpcpy(out, "(")), " + ")), ")");
    default: return show(e->b, stpcpy(show(e->a, out), "*"));
  }
}
static long slopes(long n) {
  static char text[20000];
  seed = 61;
  long total = 0;
  for (long k = 0; k < n; k++) {
    pooled = 0;
    Formula slope = derive(invent(5)), bend = derive(slope);
    total += show(slope, text) - text + value(bend, k % 100);
  }
  return total;
}

// spigot
static long spigot(long n) {
  long places = 4 * n, *remainders = malloc(places * sizeof(long)), hash = 0, held = 0, waiting = 0;
  for (long i = 0; i < places; i++) remainders[i] = 2;
  while (n--) {
    long carry = 0;
    for (long i = places - 1; i >= 0; i--) {
      long x = carry * (i + 1) + remainders[i] * 10, base = i ? 2 * i + 1 : 10;
      remainders[i] = x % base; carry = x / base;
    }
    if (carry == 9) { waiting++; continue; }
    long filler = 9;
    if (carry == 10) { held++; filler = carry = 0; }
    hash = (hash * 31 + held) % 1000000007;
    for (; waiting; waiting--) hash = (hash * 31 + filler) % 1000000007;
    held = carry;
  }
  return hash;
}

// postcards
static int rotate(int c, int by) { return c + by > 'z' ? c + by - 26 : c + by; }
static long postcards(long n) {
  const char *source = "the weather at the seaside is gentle and the little boats rest near the stone pier so we eat toast and listen to the terns until the evening train";
  seed = 404;
  long total = 0;
  while (n--) {
    char message[200], secret[200], guess[200], best[200] = "";
    int length = 0, best_score = 0;
    for (const char *c = source; *c; c++) if (rnd(10) > 3) message[length++] = *c;
    message[length] = 0;
    int key = seed % 26;
    strcpy(secret, message);
    for (char *c = secret; *c; c++) if (*c != ' ') *c = rotate(*c, key);
    for (int shift = 0; shift < 26; shift++) {
      int score = 0;
      strcpy(guess, secret);
      for (char *c = guess; *c; c++) {
        if (*c == ' ') continue;
        *c = rotate(*c, shift);
        for (const char *f = "etaons"; *f; f++) if (*c == *f) { score++; break; }
      }
      if (score > best_score) { best_score = score; strcpy(best, guess); }
    }
    total += best_score + (strcmp(best, message) ? 0 : 1000);
  }
  return total;
}

int main(int argc, char **argv) {
  long n;
  if (argc < 2 || scanf("%ld", &n) != 1) return 2;
  if (!strcmp(argv[1], "labyrinth")) { printf("%ld\n", labyrinth(n)); return 0; }
  if (!strcmp(argv[1], "squeeze")) { printf("%ld\n", squeeze(n)); return 0; }
  if (!strcmp(argv[1], "satchel")) { printf("%ld\n", satchel(n)); return 0; }
  if (!strcmp(argv[1], "streams")) { printf("%ld\n", streams(n)); return 0; }
  if (!strcmp(argv[1], "vases")) { printf("%ld\n", vases(n)); return 0; }
  if (!strcmp(argv[1], "slopes")) { printf("%ld\n", slopes(n)); return 0; }
  if (!strcmp(argv[1], "spigot")) { printf("%ld\n", spigot(n)); return 0; }
  if (!strcmp(argv[1], "postcards")) { printf("%ld\n", postcards(n)); return 0; }
  return 2;
}
