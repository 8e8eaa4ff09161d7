// The programs of this folder in C. Usage: twins NAME, with the size on standard input.
#include <math.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed;
static inline long rnd(long limit) { seed = seed * 48271 % 2147483647; return seed % limit; }

// sudoku
typedef struct { int row, col, box; } Cell;
static bool inrow[9][9], incol[9][9], inbox[9][9];
static Cell blanks[81];
static int nblanks;
static long tried;
static void mark(Cell c, int d, bool used) { inrow[c.row][d] = incol[c.col][d] = inbox[c.box][d] = used; }
static bool allowed(Cell c, int d) { return !(inrow[c.row][d] || incol[c.col][d] || inbox[c.box][d]); }
static long solve(int k) {
  if (k == nblanks) return 1;
  Cell cell = blanks[k];
  long found = 0;
  for (int d = 0; d < 9; d++)
    if (allowed(cell, d)) { tried++; mark(cell, d, true); found += solve(k + 1); mark(cell, d, false); }
  return found;
}
static long sudoku(long n) {
  seed = 31;
  long solutions = 0;
  while (n--) {
    memset(inrow, 0, sizeof inrow); memset(incol, 0, sizeof incol); memset(inbox, 0, sizeof inbox);
    nblanks = 0;
    int names[9] = {0, 1, 2, 3, 4, 5, 6, 7, 8};
    for (int i = 8; i > 0; i--) { int j = rnd(i + 1), kept = names[i]; names[i] = names[j]; names[j] = kept; }
    for (int r = 0; r < 9; r++)
      for (int c = 0; c < 9; c++) {
        Cell here = {r, c, r / 3 * 3 + c / 3};
        if (rnd(100) < 54) blanks[nblanks++] = here; else mark(here, names[(r * 3 + r / 3 + c) % 9], true);
      }
    solutions += solve(0);
  }
  return tried * 1000 + solutions;
}

// seepage
enum { SIDE = 100, CELLS = 10000, TOP = CELLS, BOTTOM };
typedef struct { int parent[CELLS + 2], weight[CELLS + 2]; } Sets;
static int find(Sets *s, int x) {
  while (s->parent[x] != x) x = s->parent[x] = s->parent[s->parent[x]];
  return x;
}
static void unite(Sets *s, int a, int b) {
  a = find(s, a); b = find(s, b);
  if (a == b) return;
  if (s->weight[a] < s->weight[b]) { s->parent[a] = b; s->weight[b] += s->weight[a]; }
  else { s->parent[b] = a; s->weight[a] += s->weight[b]; }
}
static long trial(void) {
  Sets s;
  for (int i = 0; i <= BOTTOM; i++) { s.parent[i] = i; s.weight[i] = 1; }
  bool opened[CELLS] = {0};
  long count = 0;
  while (find(&s, TOP) != find(&s, BOTTOM)) {
    int row = rnd(SIDE), col = rnd(SIDE), cell = row * SIDE + col;
    if (opened[cell]) continue;
    opened[cell] = true; count++;
    if (row == 0) unite(&s, cell, TOP); else if (opened[cell - SIDE]) unite(&s, cell, cell - SIDE);
    if (row == SIDE - 1) unite(&s, cell, BOTTOM); else if (opened[cell + SIDE]) unite(&s, cell, cell + SIDE);
    if (col > 0 && opened[cell - 1]) unite(&s, cell, cell - 1);
    if (col < SIDE - 1 && opened[cell + 1]) unite(&s, cell, cell + 1);
  }
  return count + s.weight[find(&s, TOP)];
}
static long seepage(long n) {
  seed = 77;
  long total = 0;
  while (n--) total += trial();
  return total;
}

// abacus
typedef struct { enum { PUSH, LOAD, STORE, ADD, MOD, LESS, JUMP, UNLESS, CALL, BACK, HALT } op; int arg; } Instruction;
static long run(const Instruction *code, long *memory) {
  long stack[64] = {0};
  int returns[64] = {0}, sp = -1, rp = 0, pc = 0;
  for (;;) {
    Instruction now = code[pc++];
    switch (now.op) {
      case PUSH: stack[++sp] = now.arg; break;
      case LOAD: stack[++sp] = memory[now.arg]; break;
      case STORE: memory[now.arg] = stack[sp--]; break;
      case ADD: sp--; stack[sp] += stack[sp + 1]; break;
      case MOD: sp--; stack[sp] %= stack[sp + 1]; break;
      case LESS: sp--; stack[sp] = stack[sp] < stack[sp + 1]; break;
      case JUMP: pc = now.arg; break;
      case UNLESS: if (!stack[sp--]) pc = now.arg; break;
      case CALL: returns[rp++] = pc; pc = now.arg; break;
      case BACK: pc = returns[--rp]; break;
      case HALT: return stack[sp];
    }
  }
}
static long abacus(long n) {
  static const Instruction program[] = {
    {LOAD, 1}, {LOAD, 0}, {LESS, 0}, {UNLESS, 17}, {LOAD, 1}, {PUSH, 1}, {ADD, 0}, {STORE, 1}, {LOAD, 1}, {STORE, 3},
    {PUSH, 720720}, {STORE, 4}, {CALL, 19}, {LOAD, 2}, {ADD, 0}, {STORE, 2}, {JUMP, 0}, {LOAD, 2}, {HALT, 0}, {LOAD, 4},
    {UNLESS, 28}, {LOAD, 3}, {LOAD, 4}, {MOD, 0}, {LOAD, 4}, {STORE, 3}, {STORE, 4}, {JUMP, 19}, {LOAD, 3}, {BACK, 0}};
  return run(program, (long[]){n, 0, 0, 0, 0});
}

// patterns: a continuation is a list, on the stack, of the patterns still to match
typedef const struct Pattern { enum { RANGE, BOTH, EITHER, MANY } kind; char low, high; const struct Pattern *a, *b; } *Pattern;
typedef const struct Next { Pattern pattern; const struct Next *next; } Next;
static Pattern make(struct Pattern p) { return memcpy(malloc(sizeof p), &p, sizeof p); }
static Pattern range(char low, char high) { return make((struct Pattern){RANGE, low, high}); }
static Pattern letter(char c) { return range(c, c); }
static Pattern both(Pattern a, Pattern b) { return make((struct Pattern){BOTH, .a = a, .b = b}); }
static Pattern either(Pattern a, Pattern b) { return make((struct Pattern){EITHER, .a = a, .b = b}); }
static Pattern many(Pattern a) { return make((struct Pattern){MANY, .a = a}); }
static Pattern some(Pattern a) { return both(a, many(a)); }
static bool match(Pattern p, const char *s, Next *next);
static bool resume(const char *s, Next *next) { return !next || match(next->pattern, s, next->next); }
static bool match(Pattern p, const char *s, Next *next) {
  switch (p->kind) {
    case RANGE: return *s >= p->low && *s <= p->high && resume(s + 1, next);
    case BOTH: return match(p->a, s, &(Next){p->b, next});
    case EITHER: return match(p->a, s, next) || match(p->b, s, next);
    default: return match(p->a, s, &(Next){p, next}) || resume(s, next);
  }
}
static long hits(Pattern p, const char *s) {
  long count = 0;
  for (; *s; s++) count += match(p, s, NULL);
  return count;
}
static long patterns(long n) {
  seed = 3;
  Pattern word = some(range('a', 'z')), digits = some(range('0', '9'));
  Pattern address = both(word, both(letter('@'), both(word, both(letter('.'), word))));
  Pattern decimal = both(digits, both(letter('.'), digits));
  Pattern chant = both(many(either(letter('a'), both(letter('b'), letter('c')))), letter('d'));
  long total = 0;
  while (n--) {
    char line[61] = {0};
    for (int i = 0; i < 60; i++) line[i] = "aaabbccdexyz0123..@ "[rnd(20)];
    total += 10000 * hits(address, line) + 100 * hits(decimal, line) + hits(chant, line);
  }
  return total;
}

// factors
static long gcd(long a, long b) { return b ? gcd(b, a % b) : a; }
static long power(long base, long e, long m) {
  long result = 1;
  for (; e; e /= 2) { if (e % 2) result = result * base % m; base = base * base % m; }
  return result;
}
static bool passes(long m, long witness) {
  long d = m - 1, twos = 0;
  for (; d % 2 == 0; d /= 2) twos++;
  long x = power(witness, d, m);
  if (x == 1) return true;
  for (; twos; twos--) { if (x == m - 1) return true; x = x * x % m; }
  return false;
}
static bool prime(long m) { return m < 9 || (passes(m, 2) && passes(m, 3) && passes(m, 5) && passes(m, 7)); }
static long step(long x, long c, long m) { return (x * x + c) % m; }
static long split(long m, long c) {
  long slow = 2, fast = 2, d = 1;
  while (d == 1) { slow = step(slow, c, m); fast = step(step(fast, c, m), c, m); d = gcd(labs(slow - fast), m); }
  return d == m ? split(m, c + 1) : d;
}
static long largest(long m) {
  if (m == 2) return 2;
  if (m % 2 == 0) return largest(m / 2);
  if (prime(m)) return m;
  long d = split(m, 1), a = largest(d), b = largest(m / d);
  return a > b ? a : b;
}
static long factors(long n) {
  long total = 0;
  for (long k = 0; k < n; k++) total += largest(60000000 + k);
  return total;
}

// bakery
typedef struct { long arrived, basket; } Customer;
typedef struct Link { Customer item; struct Link *next; } Link;
typedef struct { Link *front, *back; int size; } Queue;
typedef struct { long speed, busy, waited; Queue queue; } Till;
static void put(Queue *q, Customer item) { Link *l = malloc(sizeof *l); *l = (Link){item, q->back}; q->back = l; q->size++; }
static Customer take(Queue *q) {
  if (!q->front)
    while (q->back) { Link *l = q->back; q->back = l->next; l->next = q->front; q->front = l; }
  Link *l = q->front;
  Customer item = l->item;
  q->front = l->next; q->size--; free(l);
  return item;
}
static void tick(Till *t, long now) {
  if (t->busy > 0) t->busy -= t->speed;
  else if (t->queue.size > 0) { Customer c = take(&t->queue); t->waited += now - c.arrived; t->busy = c.basket; }
}
static Till *shorter(Till *a, Till *b) { return b->queue.size < a->queue.size ? b : a; }
static long bakery(long n) {
  seed = 19;
  Till quick = {3}, steady = {2}, slow = {1};
  long lost = 0;
  for (long now = 0; now < n; now++) {
    if (rnd(100) < 65) {
      Till *till = shorter(shorter(&quick, &steady), &slow);
      if (till->queue.size >= 8) lost++; else put(&till->queue, (Customer){now, 1 + rnd(12)});
    }
    tick(&quick, now); tick(&steady, now); tick(&slow, now);
  }
  return quick.waited + steady.waited + slow.waited + 1000 * lost;
}

// tickets
static long tickets(long n) {
  long serial = 1000000000, valid = 0, lucky = 0;
  while (n--) {
    serial += 7919;
    int digits[20], count = 0, sum = 0, balance = 0;
    for (long rest = serial; rest; rest /= 10) digits[count++] = rest % 10;
    for (int i = 0; i < count; i++) {
      int worth = digits[i];
      if (i % 2 && (worth *= 2) > 9) worth -= 9;
      sum += worth;
    }
    if (sum % 10 == 0) valid++;
    for (int i = 0; i < count; i++) balance += i < 5 ? digits[i] : -digits[i];
    if (balance == 0) lucky++;
  }
  return valid * 1000000 + lucky;
}

// foothills
static long foothills(long n) {
  enum { WIDTH = 400, FAR = 1000000000 };
  seed = 808;
  long costs[WIDTH] = {0}, ways[WIDTH] = {1}, total = 0;
  for (int i = 1; i < WIDTH; i++) costs[i] = FAR;
  while (n--) {
    long left = FAR;
    for (int i = 0; i < WIDTH; i++) left = costs[i] = (left < costs[i] ? left : costs[i]) + rnd(9) + 1;
    total += left;
    left = 1;
    for (int i = 0; i < WIDTH; i++) left = ways[i] = rnd(12) == 0 ? 0 : (ways[i] + left) % 1000000007;
    total += left;
  }
  return total;
}

int main(int argc, char **argv) {
  long n;
  if (argc < 2 || scanf("%ld", &n) != 1) return 2;
  if (!strcmp(argv[1], "sudoku")) { printf("%ld\n", sudoku(n)); return 0; }
  if (!strcmp(argv[1], "seepage")) { printf("%ld\n", seepage(n)); return 0; }
  if (!strcmp(argv[1], "abacus")) { printf("%ld\n", abacus(n)); return 0; }
  if (!strcmp(argv[1], "patterns")) { printf("%ld\n", patterns(n)); return 0; }
  if (!strcmp(argv[1], "factors")) { printf("%ld\n", factors(n)); return 0; }
  if (!strcmp(argv[1], "bakery")) { printf("%ld\n", bakery(n)); return 0; }
  if (!strcmp(argv[1], "tickets")) { printf("%ld\n", tickets(n)); return 0; }
  if (!strcmp(argv[1], "foothills")) { printf("%ld\n", foothills(n)); return 0; }
  return 2;
}
