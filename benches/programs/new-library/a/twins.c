#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A growing list of numbers or pointers, and a growing text. */
typedef union { long n; double f; void *p; } Value;
typedef struct { Value *at; long len, cap; } List;
static void push(List *l, Value v) {
    if (l->len == l->cap) l->at = realloc(l->at, (l->cap = l->cap ? l->cap * 2 : 4) * sizeof(Value));
    l->at[l->len++] = v;
}
typedef struct { char *s; size_t len, cap; } Text;
static void append(Text *t, const char *s) {
    size_t n = strlen(s);
    if (t->len + n + 1 > t->cap) t->s = realloc(t->s, t->cap = (t->len + n + 1) * 2);
    memcpy(t->s + t->len, s, n + 1);
    t->len += n;
}
static void appendf(Text *t, const char *format, ...) {
    char piece[256];
    va_list args;
    va_start(args, format);
    vsnprintf(piece, sizeof piece, format, args);
    va_end(args);
    append(t, piece);
}

/* A hash table with String keys, which it copies; linear probing. */
typedef struct { char *key; uint64_t hash; Value v; } Entry;
typedef struct { Entry *at; long len, cap; } Map;
static uint64_t hash_of(const char *s) {
    uint64_t h = 14695981039346656037u;
    while (*s) h = (h ^ (unsigned char)*s++) * 1099511628211u;
    return h ^ h >> 32;
}
static Entry *probe(const Map *m, const char *key, uint64_t h) {
    for (long i = h & (m->cap - 1);; i = (i + 1) & (m->cap - 1))
        if (!m->at[i].key || (m->at[i].hash == h && !strcmp(m->at[i].key, key))) return &m->at[i];
}
static Entry *find(const Map *m, const char *key) {
    Entry *e = m->cap ? probe(m, key, hash_of(key)) : NULL;
    return e && e->key ? e : NULL;
}
/* The value at a key, which starts as zero. */
static Value *slot(Map *m, const char *key) {
    if (m->len * 2 >= m->cap) {
        Map old = *m;
        m->at = calloc(m->cap = old.cap ? old.cap * 2 : 8, sizeof(Entry));
        for (long i = 0; i < old.cap; i++)
            if (old.at[i].key) *probe(m, old.at[i].key, old.at[i].hash) = old.at[i];
        free(old.at);
    }
    uint64_t h = hash_of(key);
    Entry *e = probe(m, key, h);
    if (!e->key) *e = (Entry){strdup(key), h, {0}}, m->len++;
    return &e->v;
}
static List *list_at(Map *m, const char *key) {
    Value *v = slot(m, key);
    if (!v->p) v->p = calloc(1, sizeof(List));
    return v->p;
}
static Entry *sorted(const Map *m, int (*order)(const void *, const void *)) {
    Entry *all = malloc((m->len + 1) * sizeof(Entry));
    long n = 0;
    for (long i = 0; i < m->cap; i++)
        if (m->at[i].key) all[n++] = m->at[i];
    qsort(all, n, sizeof(Entry), order);
    return all;
}
static int by_key(const void *a, const void *b) { return strcmp(((const Entry *)a)->key, ((const Entry *)b)->key); }

/* The same with Integer keys. */
typedef struct { long key, value; char used; } IntEntry;
typedef struct { IntEntry *at; long len, cap; } IntMap;
static IntEntry *int_probe(const IntMap *m, long key) {
    for (long i = (key * 0x9E3779B97F4A7C15u >> 32) & (m->cap - 1);; i = (i + 1) & (m->cap - 1))
        if (!m->at[i].used || m->at[i].key == key) return &m->at[i];
}
static long *int_find(const IntMap *m, long key) {
    IntEntry *e = m->cap ? int_probe(m, key) : NULL;
    return e && e->used ? &e->value : NULL;
}
static void int_put(IntMap *m, long key, long value) {
    if (m->len * 2 >= m->cap) {
        IntMap old = *m;
        m->at = calloc(m->cap = old.cap ? old.cap * 2 : 8, sizeof(IntEntry));
        for (long i = 0; i < old.cap; i++)
            if (old.at[i].used) *int_probe(m, old.at[i].key) = old.at[i];
        free(old.at);
    }
    IntEntry *e = int_probe(m, key);
    m->len += !e->used;
    *e = (IntEntry){key, value, 1};
}

#define MOD 1000000007
static long seed = 20231;
static long rnd(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}
static char *coin(char *word, long count) {
    static const char *syllables[] = {"ba", "ko", "mi", "ru", "te", "zan", "lo", "fi", "nu", "sha", "ve", "dor", "pa", "gil", "wo", "en"};
    for (char *end = word; count > 0; count--) end = stpcpy(end, syllables[rnd(16)]);
    return word;
}
static char *upper(char *s) {
    for (char *p = s; *p; p++) *p = toupper(*p);
    return s;
}
static long min(long a, long b) { return a < b ? a : b; }

static int by_count(const void *p, const void *q) {
    const Entry *a = p, *b = q;
    return a->v.n != b->v.n ? (a->v.n < b->v.n ? 1 : -1) : strcmp(a->key, b->key);
}
static long wordfreq(long size) {
    static char vocabulary[30000][16];
    for (int i = 0; i < 30000; i++) coin(vocabulary[i], 2 + rnd(3));
    Text text = {0};
    for (long i = 0; i < size; i++) {
        char copy[16], *word = vocabulary[rnd(1 + rnd(30000))];
        append(&text, rnd(10) == 0 ? upper(strcpy(copy, word)) : word);
        append(&text, " ");
    }
    for (char *p = text.s; *p; p++) *p = tolower(*p);
    Map counts = {0};
    for (char *word = strtok(text.s, " \t\n"); word; word = strtok(NULL, " \t\n")) slot(&counts, word)->n++;
    Entry *ranked = sorted(&counts, by_count);
    long sum = 0;
    for (long i = 0; i < counts.len; i++) sum = (sum * 31 + ranked[i].v.n * strlen(ranked[i].key) + ranked[i].key[0]) % MOD;
    return sum;
}

static long caves(long size) {
    typedef struct { int x, y; } Point;
    static const Point moves[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    long middle = size / 2, head = 0, tail = 0, sum = 0;
    IntMap rocks = {0}, distance = {0};
    for (long i = 0; i < size * size / 3; i++) {
        long x = rnd(size), y = rnd(size);
        if (labs(x - middle) + labs(y - middle) > 3) int_put(&rocks, y * size + x, 1);
    }
    Point *queue = malloc(size * size * sizeof(Point));
    queue[tail++] = (Point){middle, middle};
    int_put(&distance, middle * size + middle, 0);
    while (head < tail) {
        Point here = queue[head++];
        long steps = *int_find(&distance, here.y * size + here.x);
        sum = (sum + steps * (1 + (here.x ^ here.y))) % MOD;
        for (int m = 0; m < 4; m++) {
            long x = here.x + moves[m].x, y = here.y + moves[m].y, next = y * size + x;
            if (x >= 0 && x < size && y >= 0 && y < size && !int_find(&rocks, next) && !int_find(&distance, next)) {
                int_put(&distance, next, steps + 1);
                queue[tail++] = (Point){x, y};
            }
        }
    }
    return sum + distance.len;
}

typedef struct { char a[128], b[128]; long na, nb; IntMap memo; } Pair;
static long from(Pair *p, long i, long j) {
    if (i == p->na) return p->nb - j;
    if (j == p->nb) return p->na - i;
    long key = i * p->nb + j, *known = int_find(&p->memo, key);
    if (known) return *known;
    long best = from(p, i + 1, j + 1);
    if (p->a[i] != p->b[j]) {
        best = min(best, from(p, i + 1, j));
        best = 1 + min(best, from(p, i, j + 1));
    }
    int_put(&p->memo, key, best);
    return best;
}
static long editdist(long size) {
    long sum = 0;
    for (long pair = 0; pair < size; pair++) {
        Pair p = {0};
        p.na = strlen(coin(p.a, 10 + rnd(30)));
        p.nb = strlen(coin(p.b, 10 + rnd(30)));
        sum = (sum * 31 + from(&p, 0, 0)) % MOD;
        free(p.memo.at);
    }
    return sum;
}

typedef struct { int id, salary; char name[16]; const char *department; } Person;
static int by_post(const void *p, const void *q) {
    const Person *a = p, *b = q;
    int c = strcmp(a->department, b->department);
    if (!c) c = b->salary - a->salary;
    if (!c) c = strcmp(a->name, b->name);
    return c ? c : a->id - b->id;
}
static long payroll(long size) {
    static const char *departments[] = {"sales", "kitchen", "garden", "library", "workshop", "stables", "post", "music"};
    Person *staff = malloc(size * sizeof(Person));
    for (long i = 0; i < size; i++) {
        staff[i].id = i;
        coin(staff[i].name, 3);
        staff[i].department = departments[rnd(8)];
        staff[i].salary = 20000 + 50 * rnd(1000);
    }
    qsort(staff, size, sizeof(Person), by_post);
    Map pay = {0};
    long sum = 0;
    for (long i = 0; i < size; i++) {
        push(list_at(&pay, staff[i].department), (Value){.n = staff[i].salary});
        sum = (sum * 31 + staff[i].id) % MOD;
    }
    Entry *names = sorted(&pay, by_key);
    for (long i = 0; i < pay.len; i++) {
        List *salaries = names[i].v.p;
        sum = (sum * 31 + salaries->at[salaries->len / 2].n) % MOD;
    }
    return sum;
}

static long digest(const Map *table) {
    Entry *all = sorted(table, by_key);
    long sum = 0;
    for (long i = 0; i < table->len; i++) sum = (sum * 31 + all[i].v.n) % MOD;
    return sum;
}
static long weblog(long size) {
    static char pages[2000][24];
    static const int statuses[] = {200, 200, 200, 200, 200, 304, 404, 500};
    for (int i = 0; i < 2000; i++) {
        char folder[4], file[8];
        coin(folder, 1);
        sprintf(pages[i], "/%s/%s", folder, coin(file, 2));
    }
    Text text = {0};
    for (long i = 0; i < size; i++) {
        long host = rnd(5000);
        appendf(&text, "host%ld GET %s", host, pages[rnd(2000)]);
        if (rnd(4) == 0) appendf(&text, "?id=%ld", rnd(1000));
        int status = statuses[rnd(8)];
        appendf(&text, " %d %ld\n", status, rnd(50000));
    }
    Map traffic = {0}, failures = {0};
    for (char *entry = strtok(text.s, "\n"); entry; entry = strtok(NULL, "\n")) {
        char *fields[5];
        for (int f = 0; f < 5; f++) fields[f] = strsep(&entry, " ");
        char *mark = strchr(fields[2], '?');
        if (mark) *mark = 0;
        if (atol(fields[3]) >= 400) slot(&failures, fields[0])->n++;
        else slot(&traffic, fields[2])->n += atol(fields[4]);
    }
    return digest(&traffic) + digest(&failures);
}

static int by_letter(const void *a, const void *b) { return *(const char *)a - *(const char *)b; }
static long anagrams(long size) {
    Map seen = {0}, families = {0};
    for (long n = 0; n < size; n++) {
        char word[16], key[16];
        coin(word, 2 + rnd(4));
        if (find(&seen, word)) continue;
        slot(&seen, word)->n = 1;
        qsort(strcpy(key, word), strlen(word), 1, by_letter);
        push(list_at(&families, key), (Value){.p = strdup(word)});
    }
    long sum = 0;
    for (long i = 0; i < families.cap; i++) {
        List *family = families.at[i].v.p;
        if (family) sum = (sum + family->len * family->len * *(char *)family->at[0].p) % MOD;
    }
    return sum;
}

static long invoices(long size) {
    struct { char name[16]; long price; } products[500];
    for (int i = 0; i < 500; i++) {
        coin(products[i].name, 3);
        products[i].price = 50 + rnd(9000);
    }
    char rule[41] = {0}, customer[16];
    memset(rule, '-', 40);
    long sum = 5381;
    for (long number = 1; number <= size; number++) {
        Text page = {0};
        appendf(&page, "Invoice %ld for %s\n%s\n", number, upper(coin(customer, 3)), rule);
        long total = 0;
        for (long left = 1 + rnd(8); left > 0; left--) {
            long p = rnd(500), quantity = 1 + rnd(20), price = products[p].price;
            appendf(&page, "%-12s%4ld%12.2f%12.2f\n", products[p].name, quantity, price / 100.0, price * quantity / 100.0);
            total += price * quantity;
        }
        appendf(&page, "%s\n%-28s%12.2f", rule, "Total", total / 100.0);
        for (size_t i = 0; i < page.len; i++) sum = (sum * 33 ^ page.s[i]) & 16777215;
        free(page.s);
    }
    return sum;
}

static long schedule(long size) {
    char **names = malloc(size * sizeof(char *));
    Map hours = {0}, waiting = {0}, followers = {0}, earliest = {0};
    List ready = {0};
    for (long i = 0; i < size; i++) {
        char stem[8], name[32];
        sprintf(name, "%s-%ld", coin(stem, 2), i);
        names[i] = strdup(name);
        long needs = min(i, rnd(5));
        slot(&hours, name)->n = 1 + rnd(40);
        slot(&waiting, name)->n = needs;
        list_at(&followers, name);
        if (needs == 0) push(&ready, (Value){.p = names[i]});
        for (; needs > 0; needs--) push(list_at(&followers, names[rnd(i)]), (Value){.p = names[i]});
    }
    long sum = 0;
    for (long head = 0; head < ready.len; head++) {
        char *job = ready.at[head].p;
        Entry *start = find(&earliest, job);
        long finish = (start ? start->v.n : 0) + find(&hours, job)->v.n;
        sum = (sum * 31 + finish) % MOD;
        List *after = find(&followers, job)->v.p;
        for (long k = 0; k < after->len; k++) {
            Value *soonest = slot(&earliest, after->at[k].p);
            if (soonest->n < finish) soonest->n = finish;
            if (--find(&waiting, after->at[k].p)->v.n == 0) push(&ready, after->at[k]);
        }
    }
    return sum;
}

int main(int argc, char **argv) {
    static const struct { const char *name; long (*run)(long); } programs[] = {
        {"wordfreq", wordfreq}, {"caves", caves},       {"editdist", editdist}, {"payroll", payroll},
        {"weblog", weblog},     {"anagrams", anagrams}, {"invoices", invoices}, {"schedule", schedule}};
    long size;
    if (argc != 2 || scanf("%ld", &size) != 1) return 2;
    for (int i = 0; i < 8; i++)
        if (!strcmp(argv[1], programs[i].name)) return printf("%ld\n", programs[i].run(size)) < 0;
    return 2;
}
