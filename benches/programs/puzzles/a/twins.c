// The programs of this folder in C. Usage: twins NAME, with the size on standard input.
#include <math.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed;
static inline long rnd(long limit) { seed = seed * 48271 % 2147483647; return seed % limit; }

// routes
enum { TOWNS = 5000 };
typedef struct { int town, cost; } Road;
typedef struct { Road *at; int count, room; } Roads;
static Roads roads[TOWNS];
static void append(Roads *list, Road r) {
  if (list->count == list->room) list->at = realloc(list->at, (list->room = list->room * 2 + 4) * sizeof r);
  list->at[list->count++] = r;
}
static void heap_push(Roads *h, Road item) {
  int i = h->count;
  append(h, item);
  while (i > 0 && h->at[(i - 1) / 2].cost > item.cost) { h->at[i] = h->at[(i - 1) / 2]; i = (i - 1) / 2; }
  h->at[i] = item;
}
static Road heap_pop(Roads *h) {
  Road top = h->at[0], last = h->at[--h->count];
  int i = 0;
  while (2 * i + 1 < h->count) {
    int child = 2 * i + 1;
    if (child + 1 < h->count && h->at[child + 1].cost < h->at[child].cost) child++;
    if (last.cost <= h->at[child].cost) break;
    h->at[i] = h->at[child]; i = child;
  }
  h->at[i] = last;
  return top;
}
static void connect(int a, int b, int cost) { append(&roads[a], (Road){b, cost}); append(&roads[b], (Road){a, cost}); }
static long search(int depot) {
  int best[TOWNS];
  for (int i = 0; i < TOWNS; i++) best[i] = 1000000000;
  best[depot] = 0;
  Roads heap = {0};
  heap_push(&heap, (Road){depot, 0});
  long total = 0;
  while (heap.count) {
    Road here = heap_pop(&heap);
    if (here.cost > best[here.town]) continue;
    total += here.cost;
    for (int i = 0; i < roads[here.town].count; i++) {
      Road road = roads[here.town].at[i];
      int cost = here.cost + road.cost;
      if (cost < best[road.town]) { best[road.town] = cost; heap_push(&heap, (Road){road.town, cost}); }
    }
  }
  free(heap.at);
  return total;
}
static long routes(long n) {
  seed = 42;
  for (int t = 0; t < TOWNS; t++) {
    connect(t, (t + 1) % TOWNS, rnd(100) + 1);
    for (int k = 0; k < 2; k++) { int other = rnd(TOWNS); connect(t, other, rnd(500) + 1); }
  }
  long answer = 0;
  while (n--) answer += search(rnd(TOWNS));
  return answer;
}

// stockroom
typedef struct Entry { long code, amount; struct Entry *next; } Entry;
static Entry **buckets;
static long width = 8, stocked;
static long slot(long code) { return code * 40503 % 1000003 % width; }
static Entry *find(long code) {
  Entry *e = buckets[slot(code)];
  while (e && e->code != code) e = e->next;
  return e;
}
static void grow(void) {
  Entry **old = buckets;
  buckets = calloc(width *= 2, sizeof *buckets);
  for (long i = 0; i < width / 2; i++)
    for (Entry *e = old[i], *following; e; e = following) {
      long s = slot(e->code);
      following = e->next; e->next = buckets[s]; buckets[s] = e;
    }
  free(old);
}
static void stock(long code, long amount) {
  if (stocked >= width) grow();
  long s = slot(code);
  Entry *e = malloc(sizeof *e);
  *e = (Entry){code, amount, buckets[s]};
  buckets[s] = e; stocked++;
}
static void unstock(long code) {
  Entry **link = &buckets[slot(code)];
  while ((*link)->code != code) link = &(*link)->next;
  Entry *e = *link;
  *link = e->next; free(e); stocked--;
}
static long stockroom(long n) {
  seed = 7;
  buckets = calloc(width, sizeof *buckets);
  long shipped = 0, missed = 0;
  while (n--) {
    long code = rnd(30000) * 17 + 5, amount = rnd(20) + 1;
    Entry *item = find(code);
    if (rnd(100) < 45) { if (item) item->amount += amount; else stock(code, amount); }
    else if (!item) missed++;
    else if (item->amount > amount) { item->amount -= amount; shipped += amount; }
    else { shipped += item->amount; unstock(code); }
  }
  return shipped * 1000 + missed * 7 + stocked;
}

// calculator
enum { PRIME = 10007 };
static char text[512], *pos;
static const char *fault;
static jmp_buf handler;
static void fail(const char *why) { fault = why; longjmp(handler, 1); }
static void compose(int depth) {
  if (depth == 0 || rnd(5) == 0) { for (int i = 0; i < 2; i++) *pos++ = '0' + rnd(10); return; }
  bool bracket = rnd(2) == 0;
  if (bracket) *pos++ = '(';
  compose(depth - 1);
  *pos++ = "+-*/"[rnd(4)];
  compose(depth - 1);
  if (bracket && rnd(400) > 0) *pos++ = ')';
}
static int expression(void);
static int factor(void) {
  int value = 0;
  if (*pos == '(') {
    pos++; value = expression();
    if (*pos++ != ')') fail("unclosed bracket");
    return value;
  }
  while (*pos >= '0' && *pos <= '9') value = value * 10 + *pos++ - '0';
  return value;
}
static int term(void) {
  int value = factor();
  while (*pos == '*' || *pos == '/') {
    char sign = *pos++;
    int right = factor();
    if (sign == '*') value = value * right % PRIME;
    else if (right == 0) fail("zero divisor");
    else value /= right;
  }
  return value;
}
static int expression(void) {
  int value = term();
  while (*pos == '+' || *pos == '-') {
    char sign = *pos++;
    int right = term();
    value = (sign == '+' ? value + right : value + PRIME - right) % PRIME;
  }
  return value;
}
static int attempt(void) {
  if (setjmp(handler)) return strlen(fault);
  return expression();
}
static long calculator(long n) {
  seed = 99;
  long total = 0;
  while (n--) { pos = text; compose(6); *pos = 0; pos = text; total += attempt(); }
  return total;
}

// orchard: the nodes live in an arena that is emptied each season
typedef const struct Node { const struct Node *left, *right; int key, height; } *Tree;
static struct Node arena[2000 * 48];
static int used;
static int height(Tree t) { return t ? t->height : 0; }
static Tree node(Tree l, int k, Tree r) {
  arena[used] = (struct Node){l, r, k, 1 + (height(l) > height(r) ? height(l) : height(r))};
  return &arena[used++];
}
static Tree turn_right(Tree l, int k, Tree r) { return node(l->left, l->key, node(l->right, k, r)); }
static Tree turn_left(Tree l, int k, Tree r) { return node(node(l, k, r->left), r->key, r->right); }
static Tree balance(Tree l, int k, Tree r) {
  int lean = height(l) - height(r);
  if (lean > 1) return turn_right(height(l->left) >= height(l->right) ? l : turn_left(l->left, l->key, l->right), k, r);
  if (lean < -1) return turn_left(l, k, height(r->right) >= height(r->left) ? r : turn_right(r->left, r->key, r->right));
  return node(l, k, r);
}
static Tree insert(Tree t, int x) {
  if (!t) return node(NULL, x, NULL);
  if (x < t->key) return balance(insert(t->left, x), t->key, t->right);
  if (x > t->key) return balance(t->left, t->key, insert(t->right, x));
  return t;
}
static bool contains(Tree t, int x) { return t && (x < t->key ? contains(t->left, x) : x > t->key ? contains(t->right, x) : true); }
static long weigh(Tree t, long depth) { return t ? t->key * depth + weigh(t->left, depth + 1) + weigh(t->right, depth + 1) : 0; }
static long orchard(long n) {
  seed = 11;
  long total = 0;
  while (n--) {
    Tree tree = NULL;
    used = 0;
    for (int i = 0; i < 2000; i++) { tree = insert(tree, rnd(10000)); total += contains(tree, rnd(10000)); }
    total += weigh(tree, 1);
  }
  return total;
}

// marbles
typedef struct { double x, y, z; } Vec;
typedef struct Marble { Vec centre; double radius; struct Marble *next; } Marble;
static Marble *scene;
static Vec light;
static Vec plus(Vec a, Vec b) { return (Vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y, a.z - b.z}; }
static Vec scale(Vec a, double k) { return (Vec){a.x * k, a.y * k, a.z * k}; }
static double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vec unit(Vec a) { return scale(a, 1 / sqrt(dot(a, a))); }
static void place(Vec centre, double radius) { Marble *m = malloc(sizeof *m); *m = (Marble){centre, radius, scene}; scene = m; }
static double distance(Marble *m, Vec from, Vec dir) {
  Vec gap = minus(m->centre, from);
  double along = dot(gap, dir), disc = along * along - dot(gap, gap) + m->radius * m->radius;
  if (disc < 0) return INFINITY;
  double t = along - sqrt(disc);
  return t > 0.001 ? t : INFINITY;
}
static Marble *nearest(Vec from, Vec dir) {
  double best = INFINITY;
  Marble *found = NULL;
  for (Marble *m = scene; m; m = m->next) { double t = distance(m, from, dir); if (t < best) { best = t; found = m; } }
  return found;
}
static double trace(Vec from, Vec dir, int depth) {
  Marble *m = nearest(from, dir);
  if (!m) return 0.25 + 0.125 * dir.y;
  Vec spot = plus(from, scale(dir, distance(m, from, dir))), normal = unit(minus(spot, m->centre));
  double glow = dot(normal, light);
  if (glow < 0 || nearest(spot, light)) glow = 0;
  if (depth == 0) return glow;
  return 0.625 * glow + 0.375 * trace(spot, minus(dir, scale(normal, 2 * dot(dir, normal))), depth - 1);
}
static long marbles(long n) {
  place((Vec){0, -101, 5}, 100);
  for (int i = 0; i < 6; i++) place((Vec){i * 1.25 - 3, i % 2 * 0.75 - 0.25, 4 + i % 3}, 0.625);
  light = unit((Vec){-1, 2, -1.5});
  long total = 0;
  for (int row = 0; row < n; row++)
    for (int col = 0; col < n; col++)
      total += floor(255 * trace((Vec){0, 0.5, -1}, unit((Vec){(col + 0.5) / n - 0.5, 0.5 - (row + 0.5) / n, 0.75}), 3));
  return total;
}

// ribbons
static char *repeat(char *out, char c, int count) { while (count--) *out++ = c; return out; }
static void weave(char *start, int size) {
  char *out = start;
  while (out - start < size) { char c = "rgbywk"[rnd(6)]; int longest = 1 + rnd(14); out = repeat(out, c, 1 + rnd(longest)); }
  *out = 0;
}
static void encode(const char *s, char *out) {
  for (int i = 0, j; s[i]; i = j) {
    for (j = i + 1; s[j] == s[i];) j++;
    if (j - i > 1) out += sprintf(out, "%d", j - i);
    *out++ = s[i];
  }
  *out = 0;
}
static void decode(const char *s, char *out) {
  for (int count = 0; *s; s++) {
    if (*s >= '0' && *s <= '9') count = count * 10 + *s - '0';
    else { out = repeat(out, *s, count ? count : 1); count = 0; }
  }
  *out = 0;
}
static long ribbons(long n) {
  seed = 5;
  long total = 0;
  char ribbon[512], packed[512], back[512];
  while (n--) {
    weave(ribbon, 100 + rnd(300)); encode(ribbon, packed); decode(packed, back);
    if (!strcmp(back, ribbon)) total += strlen(packed);
  }
  return total;
}

// almanac
static long almanac(long n) {
  static const int lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  long weekday = 1, omens = 0, magic = 0;
  for (long year = 1; year <= n; year++) {
    int leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0), short_year = year % 100;
    for (int month = 1; month <= 12; month++) {
      int last = lengths[month - 1] + (month == 2 ? leap : 0);
      for (int day = 1; day <= last; day++) {
        if (day == 13 && weekday == 5) omens++;
        if (day * month == short_year) magic += weekday;
        if (++weekday == 7) weekday = 0;
      }
    }
  }
  return omens * 1000000 + magic;
}

// tapestry
static long tapestry(long n) {
  enum { WIDTH = 500 };
  int rule[7], row[WIDTH], padded[WIDTH + 2];
  for (int i = 0, code = 1635; code; code /= 3) rule[i++] = code % 3;
  seed = 2024;
  for (int i = 0; i < WIDTH; i++) row[i] = rnd(3);
  long hash = 0;
  while (n--) {
    padded[0] = row[WIDTH - 1]; memcpy(padded + 1, row, sizeof row); padded[WIDTH + 1] = row[0];
    for (int i = 0; i < WIDTH; i++) row[i] = rule[padded[i] + padded[i + 1] + padded[i + 2]];
    for (int i = 0; i < WIDTH; i++) hash = (hash * 3 + row[i]) % 1000000007;
  }
  return hash;
}

int main(int argc, char **argv) {
  long n;
  if (argc < 2 || scanf("%ld", &n) != 1) return 2;
  if (!strcmp(argv[1], "routes")) { printf("%ld\n", routes(n)); return 0; }
  if (!strcmp(argv[1], "stockroom")) { printf("%ld\n", stockroom(n)); return 0; }
  if (!strcmp(argv[1], "calculator")) { printf("%ld\n", calculator(n)); return 0; }
  if (!strcmp(argv[1], "orchard")) { printf("%ld\n", orchard(n)); return 0; }
  if (!strcmp(argv[1], "marbles")) { printf("%ld\n", marbles(n)); return 0; }
  if (!strcmp(argv[1], "ribbons")) { printf("%ld\n", ribbons(n)); return 0; }
  if (!strcmp(argv[1], "almanac")) { printf("%ld\n", almanac(n)); return 0; }
  if (!strcmp(argv[1], "tapestry")) { printf("%ld\n", tapestry(n)); return 0; }
  return 2;
}
