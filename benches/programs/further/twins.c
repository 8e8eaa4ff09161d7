/* The benchmark programs as plain C, with unchecked 64-bit arithmetic. */
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static double square(double x) { return x * x; }
static double curve(double x) { return x / (1.0 + square(x)); }
static double slope(double x) { return (curve(x + 0.001) - curve(x - 0.001)) / 0.002; }
static double stretch(double x) { return sqrt(1.0 + square(slope(x))); }

static double simpson(double (*f)(double), double from, double to, long steps) {
    double width = (to - from) / steps, sum = 0;
    for (long i = 0; i < steps; i++) {
        double x = from + i * width;
        sum = sum + f(x) + 4.0 * f(x + width / 2.0) + f(x + width);
    }
    return sum * width / 6.0;
}

static long integrate(long n) { return floor(1000000.0 * simpson(stretch, 0.0, 10.0, n)); }

static void spell(long number, char *word) {
    for (; number > 0; number /= 9) {
        *word++ = "bdklmnrst"[number % 9];
        *word++ = "aeiou"[number % 5];
    }
    *word = 0;
}

static void reverse(const char *word, char *reversed) {
    for (size_t i = strlen(word); i > 0;) *reversed++ = word[--i];
    *reversed = 0;
}

static long count(const char *word, char letter) {
    long found = 0;
    for (; *word; word++) found += *word == letter;
    return found;
}

static long strings(long n) {
    long total = 0;
    for (long i = 0; i < n; i++) {
        char word[48], reversed[48];
        spell(i, word);
        reverse(word, reversed);
        total += (strcmp(word, reversed) < 0) + count(word, 'a');
    }
    return total;
}

typedef struct List { long first; struct List *rest; } List;
typedef struct Closure {
    long (*call)(const struct Closure *, long);
    const struct Closure *f, *g;
    long captured;
} Closure;

static List *pair(long first, List *rest) {
    List *list = malloc(sizeof *list);
    *list = (List){first, rest};
    return list;
}

static void free_list(List *list) {
    for (List *rest; list; list = rest) {
        rest = list->rest;
        free(list);
    }
}

static List *range(long from, long to) { return from > to ? NULL : pair(from, range(from + 1, to)); }

static List *map(const Closure *f, List *list) {
    return list ? pair(f->call(f, list->first), map(f, list->rest)) : NULL;
}

static List *filter(int (*keep)(long), List *list) {
    if (!list) return NULL;
    return keep(list->first) ? pair(list->first, filter(keep, list->rest)) : filter(keep, list->rest);
}

static long fold(long (*f)(long, long), long sum, List *list) {
    return list ? fold(f, f(sum, list->first), list->rest) : sum;
}

static long composed(const Closure *c, long x) { return c->f->call(c->f, c->g->call(c->g, x)); }
static long squared(const Closure *c, long x) { return x * x % 1009; }
static long shifted(const Closure *c, long x) { return x + c->captured; }
static int even(long x) { return x % 2 == 0; }
static long add(long a, long b) { return a + b; }

static long lists(long n) {
    List *numbers = range(1, 500);
    long total = 0;
    for (; n > 0; n--) {
        Closure f = {squared}, g = {shifted, .captured = n}, change = {composed, &f, &g};
        List *changed = map(&change, numbers), *evens = filter(even, changed);
        total = fold(add, total, evens);
        free_list(changed);
        free_list(evens);
    }
    return total;
}

typedef struct { long count, step; } Counter;

static long next(Counter *counter) { return counter->count += counter->step; }
static long record(long *sum, long amount) { return *sum = (*sum + amount) % 1000003; }

static long counters(long n) {
    long sum = 0;
    Counter tickets = {0, 1};
    while (next(&tickets) <= n) {
        Counter slow = {record(&sum, 0) % 100, 3}, fast = {0, 7};
        while (next(&fast) < 200) record(&sum, next(&slow));
    }
    return record(&sum, 0);
}

static long takeuchi(long x, long y, long z) {
    return y < x ? takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)) : z;
}

static long tak(long n) { return takeuchi(n, 2 * n / 3, n / 3); }

static long sort(long size) {
    long *rope = malloc(size * sizeof(long)), seed = 1, total = 0;
    for (long i = 0; i < size; i++) rope[i] = seed = seed * 75 % 65537;
    for (long i = 0; i < size; i++)
        for (long j = 0; j < size; j++)
            if (rope[i] < rope[j]) {
                long spare = rope[i];
                rope[i] = rope[j];
                rope[j] = spare;
            }
    for (long i = 0; i < size; i++) total += rope[i] *= i + 1;
    return total;
}

static long digits(long limit) {
    long found = 0;
    for (long candidate = 1; candidate <= limit; candidate++)
        for (long rest = candidate; rest != 4;) {
            if (rest == 1) { found++; break; }
            long sum = 0;
            for (; rest > 0; rest /= 10) sum += (rest % 10) * (rest % 10);
            rest = sum;
        }
    return found;
}

static long **rows(long n) {
    long **all = malloc((n + 1) * sizeof *all);
    for (long i = 1; i <= n; i++) all[i] = malloc((n + 1) * sizeof(long));
    return all;
}

static long matrix(long n) {
    long **left = rows(n), **right = rows(n), **product = rows(n), diagonal = 0;
    for (long i = 1; i <= n; i++)
        for (long j = 1; j <= n; j++) {
            left[i][j] = i * j % 1009;
            right[i][j] = (i + j * 7) % 997;
        }
    for (long i = 1; i <= n; i++) {
        for (long j = 1; j <= n; j++) {
            long sum = 0;
            for (long k = 1; k <= n; k++) sum += left[i][k] * right[k][j];
            product[i][j] = sum;
        }
        diagonal += product[i][i];
    }
    return diagonal;
}

typedef struct Node { long key; struct Node *left, *right; } Node;

static Node *insert(Node *tree, long key) {
    if (!tree) {
        tree = malloc(sizeof *tree);
        *tree = (Node){key, NULL, NULL};
    } else if (key < tree->key) tree->left = insert(tree->left, key);
    else tree->right = insert(tree->right, key);
    return tree;
}

static long depths_and_free(Node *tree, long depth) {
    if (!tree) return 0;
    long sum = depth + depths_and_free(tree->left, depth + 1) + depths_and_free(tree->right, depth + 1);
    free(tree);
    return sum;
}

static long search(long rounds) {
    long seed = 1, total = 0;
    while (rounds--) {
        Node *tree = NULL;
        for (int i = 0; i < 1000; i++) tree = insert(tree, seed = seed * 75 % 65537);
        total += depths_and_free(tree, 1);
    }
    return total;
}

static long rises(long draws) {
    long found = 0;
    for (long seed = 42; draws > 0; draws--) {
        long drawn = seed * 185852 % 34359738337;
        found += seed < drawn;
        seed = drawn;
    }
    return found;
}

static jmp_buf handler;
static long thrown;

static long check(long x) {
    if (x % 7 == 0) {
        thrown = x;
        longjmp(handler, 1);
    }
    return x % 100;
}

static long score(long x) { return check(x) * 2; }

static long attempt(long x) {
    if (setjmp(handler)) return thrown % 10;
    return score(x);
}

static long throws(long n) {
    long total = 0;
    for (; n > 0; n--) total += attempt(n);
    return total;
}

int main(int argc, char **argv) {
    struct { const char *name; long (*run)(long); } all[] = {
        {"integrate", integrate}, {"strings", strings}, {"lists", lists}, {"counters", counters},
        {"tak", tak}, {"sort", sort}, {"digits", digits}, {"matrix", matrix}, {"search", search},
        {"random", rises}, {"throws", throws}};
    long n;
    if (argc != 2 || scanf("%ld", &n) != 1) return 2;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (!strcmp(all[i].name, argv[1])) return printf("%ld\n", all[i].run(n)) < 0;
    return 2;
}
