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

static void int_add(IntMap *m, long key, long by) {
    long *value = int_find(m, key);
    if (value) *value += by;
    else int_put(m, key, by);
}
/* Takes a key out, and puts back the rest of its run. */
static void int_remove(IntMap *m, long key) {
    long i = int_probe(m, key) - m->at;
    m->at[i].used = 0;
    m->len--;
    while (m->at[i = (i + 1) & (m->cap - 1)].used) {
        IntEntry e = m->at[i];
        m->at[i].used = 0;
        *int_probe(m, e.key) = e;
    }
}
static IntEntry *int_sorted(const IntMap *m, int (*order)(const void *, const void *)) {
    IntEntry *all = malloc((m->len + 1) * sizeof(IntEntry));
    long n = 0;
    for (long i = 0; i < m->cap; i++)
        if (m->at[i].used) all[n++] = m->at[i];
    qsort(all, n, sizeof(IntEntry), order);
    return all;
}
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

static uint32_t state = 88172645;
static long checksum;
static long roll(long sides) {
    state = state * 1664525 + 1013904223;
    return (state >> 8) % sides;
}
typedef char Word[9];
static char *invent(char *word) {
    char *p = word;
    for (long i = 2 + roll(3); i > 0; i--) {
        *p++ = "bdfgklmnprstvz"[roll(14)];
        *p++ = "aeiou"[roll(5)];
    }
    *p = 0;
    return word;
}
static void note(long n) { checksum = (checksum * 131 + n) % 998244353; }

static void strip(char *s, char mark) {
    char *out = s;
    for (; *s; s++)
        if (*s != mark) *out++ = *s;
    *out = 0;
}
static void bigrams(long n) {
    static Word lexicon[1500];
    static const char *endings[] = {".", "!", "?"};
    for (int i = 0; i < 1500; i++) invent(lexicon[i]);
    char **chatter = malloc(n * sizeof(char *));
    for (long i = 0; i < n; i++) {
        Text line = {0};
        append(&line, lexicon[roll(100)]);
        for (long j = 3 + roll(10); j > 0; j--) {
            if (roll(6) == 0) append(&line, ",");
            append(&line, " ");
            append(&line, lexicon[roll(1 + roll(1500))]);
        }
        append(&line, endings[roll(3)]);
        chatter[i] = line.s;
    }
    Map follows = {0};
    for (long i = 0; i < n; i++) {
        for (const char *mark = ",.!?"; *mark; mark++) strip(chatter[i], *mark);
        const char *previous = "^";
        for (char *word = strtok(chatter[i], " "); word; word = strtok(NULL, " ")) {
            Value *tally = slot(&follows, previous);
            if (!tally->p) tally->p = calloc(1, sizeof(Map));
            slot(tally->p, word)->n++;
            previous = word;
        }
    }
    Entry *all = sorted(&follows, by_key);
    for (long i = 0; i < follows.len; i++) {
        Map *tally = all[i].v.p;
        long squares = 0;
        for (long k = 0; k < tally->cap; k++) squares += tally->at[k].v.n * tally->at[k].v.n;
        note(tally->len);
        note(squares);
    }
}

static char *place(char *key, int x, int y) {
    sprintf(key, "%d,%d", x, y);
    return key;
}
static long explore(const Map *land, Map *visited, int x, int y) {
    static const int dx[] = {1, -1, 0, 0}, dy[] = {0, 0, 1, -1};
    char key[24];
    long area = 0, shore = 0;
    List stack = {0};
    push(&stack, (Value){.n = x});
    push(&stack, (Value){.n = y});
    slot(visited, place(key, x, y));
    while (stack.len > 0) {
        y = stack.at[--stack.len].n;
        x = stack.at[--stack.len].n;
        area++;
        for (int d = 0; d < 4; d++) {
            if (!find(land, place(key, x + dx[d], y + dy[d]))) shore++;
            else if (!find(visited, key)) {
                slot(visited, key);
                push(&stack, (Value){.n = x + dx[d]});
                push(&stack, (Value){.n = y + dy[d]});
            }
        }
    }
    free(stack.at);
    note(shore);
    return area;
}
static int by_number(const void *a, const void *b) { return COMPARE(((const Value *)a)->n, ((const Value *)b)->n); }
static void islands(long n) {
    Map land = {0}, visited = {0};
    List areas = {0};
    char key[24];
    for (int y = 0; y < n; y++)
        for (int x = 0; x < n; x++)
            if (roll(100) < 50 + floor(25 * sin(x / 9.0) * cos(y / 13.0))) slot(&land, place(key, x, y));
    for (int y = 0; y < n; y++)
        for (int x = 0; x < n; x++)
            if (find(&land, place(key, x, y)) && !find(&visited, key)) push(&areas, (Value){.n = explore(&land, &visited, x, y)});
    qsort(areas.at, areas.len, sizeof(Value), by_number);
    for (long i = areas.len - 1; i >= 0; i--) note(areas.at[i].n);
}

static long steps(IntMap *cache, long x) {
    long *known = int_find(cache, x);
    if (known) return *known;
    long result = x == 1 ? 0 : 1 + steps(cache, x & 1 ? 3 * x + 1 : x / 2);
    int_put(cache, x, result);
    return result;
}
static void hailstone(long n) {
    IntMap cache = {0};
    long histogram[100] = {0}, longest = 0;
    for (long i = 0; i < n; i++) {
        long count = steps(&cache, 1 + roll(4 * n));
        histogram[count / 10 < 99 ? count / 10 : 99]++;
        if (count > longest) longest = count;
    }
    for (int i = 0; i < 100; i++) note(histogram[i]);
    note(longest);
}

/* qsort need not be stable, so a book's last rank breaks ties. */
typedef struct { int id, rank, year, votes, stars; char title[18]; } Book;
static int by_title(const void *p, const void *q) {
    const Book *a = p, *b = q;
    int c = strcmp(a->title, b->title);
    return c ? c : a->rank - b->rank;
}
static int by_year(const void *p, const void *q) {
    const Book *a = p, *b = q;
    return a->year != b->year ? a->year - b->year : a->rank - b->rank;
}
static int best_first(const void *p, const void *q) {
    const Book *a = p, *b = q;
    double x = (double)a->stars / a->votes, y = (double)b->stars / b->votes;
    return x != y ? COMPARE(y, x) : a->rank - b->rank;
}
static void catalogue(long n) {
    Book *books = malloc(n * sizeof(Book));
    for (long i = 0; i < n; i++) {
        Book *book = &books[i];
        Word second;
        book->id = book->rank = i;
        strcat(invent(book->title), " ");
        strcat(book->title, invent(second));
        book->year = 1850 + roll(170);
        book->votes = 1 + roll(200);
        book->stars = book->votes + roll(4 * book->votes);
    }
    int (*orders[])(const void *, const void *) = {by_title, by_year, best_first};
    for (int k = 0; k < 3; k++) {
        qsort(books, n, sizeof(Book), orders[k]);
        for (long i = 0; i < n; i++) {
            books[i].rank = i;
            note(books[i].id);
        }
    }
}

typedef struct { enum { NUMBER, STRING, NUMBERS } type; union { long number; char *string; List numbers; }; } Setting;
static char *trim(char *s) {
    while (isspace(*s)) s++;
    for (char *end = s + strlen(s); end > s && isspace(end[-1]);) *--end = 0;
    return s;
}
static char *inner(char *s) {
    s[strlen(s) - 1] = 0;
    return s + 1;
}
static Setting *parse_value(char *s) {
    Setting *value = calloc(1, sizeof(Setting));
    if (*s == '"') value->type = STRING, value->string = inner(s);
    else if (strchr(s, ',')) {
        value->type = NUMBERS;
        while (s) push(&value->numbers, (Value){.n = atol(strsep(&s, ","))});
    } else value->type = NUMBER, value->number = atol(s);
    return value;
}
static void settings(long n) {
    Word options[60], word;
    for (int i = 0; i < 60; i++) invent(options[i]);
    Text text = {0};
    for (long i = 0; i < n; i++) {
        appendf(&text, "[%s.%ld]\n", invent(word), i);
        for (long j = 3 + roll(8); j > 0; j--) {
            char *option = options[roll(60)];
            long kind = roll(5);
            if (kind == 0) appendf(&text, "# about %s\n", invent(word));
            else if (kind == 1) appendf(&text, "  %s = \"%s\"\n", option, invent(word));
            else if (kind == 2) {
                long a = roll(100), b = roll(100), c = roll(100);
                appendf(&text, "  %s = %ld, %ld, %ld\n", option, a, b, c);
            } else appendf(&text, "  %s = %ld  \n", option, roll(100000));
        }
        append(&text, "\n");
    }
    Map config = {0}, *section = NULL;
    for (char *rest = text.s; rest;) {
        char *line = trim(strsep(&rest, "\n"));
        if (!*line || *line == '#') continue;
        if (*line == '[') slot(&config, inner(line))->p = section = calloc(1, sizeof(Map));
        else {
            Value *value = slot(section, trim(strsep(&line, "=")));
            value->p = parse_value(trim(line));
        }
    }
    Entry *all = sorted(&config, by_key);
    for (long i = 0; i < config.len; i++) {
        Map *values = all[i].v.p;
        long weight = 0;
        for (long k = 0; k < values->cap; k++) {
            Setting *value = values->at[k].v.p;
            if (!value) continue;
            if (value->type == NUMBER) weight += value->number * strlen(values->at[k].key);
            else if (value->type == STRING) weight += strlen(value->string);
            else for (long j = 0; j < value->numbers.len; j++) weight += value->numbers.at[j].n;
        }
        note(weight);
    }
}

/* The first `at` letters of `word`, then `count` of `middle`, then `word` from `from`. */
static char *splice(char *out, const char *word, long at, const char *middle, long count, long from) {
    memcpy(out, word, at);
    memcpy(out + at, middle, count);
    strcpy(out + at + count, word + from);
    return out;
}
static const char alphabet[] = "abcdefghijklmnopqrstuvwxyz";
static void consider(const Map *frequency, const char *candidate, Entry *best) {
    Entry *e = find(frequency, candidate);
    if (e && e->v.n > best->v.n) *best = *e;
}
static const char *correct(const Map *frequency, char *word) {
    if (find(frequency, word)) return word;
    Entry best = {.key = word};
    char out[16];
    for (long i = 0, len = strlen(word); i <= len; i++) {
        for (int c = 0; c < 26; c++) consider(frequency, splice(out, word, i, alphabet + c, 1, i), &best);
        if (i < len) {
            consider(frequency, splice(out, word, i, "", 0, i + 1), &best);
            for (int c = 0; c < 26; c++) consider(frequency, splice(out, word, i, alphabet + c, 1, i + 1), &best);
        }
        if (i + 1 < len) consider(frequency, splice(out, word, i, (char[]){word[i + 1], word[i]}, 2, i + 2), &best);
    }
    return best.key;
}
static void spelling(long n) {
    static Word lexicon[20000];
    Map frequency = {0};
    for (int i = 0; i < 20000; i++) {
        invent(lexicon[i]);
        slot(&frequency, lexicon[i])->n += 1 + roll(50);
    }
    for (long i = 0; i < n; i++) {
        char typed[16], *word = lexicon[roll(20000)];
        long at = roll(strlen(word)), letter = roll(26);
        Entry *e = find(&frequency, correct(&frequency, splice(typed, word, at, alphabet + letter, 1, at + roll(2))));
        note(e ? e->v.n : 0);
    }
}

static int by_int_key(const void *a, const void *b) { return COMPARE(((const IntEntry *)a)->key, ((const IntEntry *)b)->key); }
static void throttle(long n) {
    struct Request { long time, visitor; } *window = malloc(n * sizeof *window);
    IntMap active = {0}, refusals = {0};
    long head = 0, tail = 0, now = 0, busiest = 0;
    for (long i = 0; i < n; i++) {
        now += roll(4);
        long visitor = 100003 + 7919 * roll(1 + roll(1 + roll(50000)));
        for (; head < tail && window[head].time <= now - 20000; head++)
            if (--*int_find(&active, window[head].visitor) == 0) int_remove(&active, window[head].visitor);
        long *known = int_find(&active, visitor), recent = known ? *known : 0;
        if (recent >= 5) int_add(&refusals, visitor, 1);
        else {
            int_put(&active, visitor, recent + 1);
            window[tail++] = (struct Request){now, visitor};
            if (active.len > busiest) busiest = active.len;
        }
    }
    IntEntry *all = int_sorted(&refusals, by_int_key);
    for (long i = 0; i < refusals.len; i++) note(all[i].key ^ all[i].value);
    note(busiest);
    note(tail - head);
}

static char *phrase(Word *lexicon, long count) {
    Text text = {0};
    for (long i = 0; i < count; i++) {
        if (i) append(&text, " ");
        append(&text, lexicon[roll(1 + roll(8000))]);
    }
    return text.s;
}
static int by_score(const void *p, const void *q) {
    const IntEntry *a = p, *b = q;
    return a->value != b->value ? COMPARE(b->value, a->value) : COMPARE(a->key, b->key);
}
static void finder(long n) {
    static Word lexicon[8000];
    for (int i = 0; i < 8000; i++) invent(lexicon[i]);
    Map index = {0}; /* each list holds article, count, article, count, ... */
    for (long article = 0; article < n; article++) {
        Map tally = {0};
        char *text = phrase(lexicon, 20 + roll(40));
        for (char *word = strtok(text, " \t\n"); word; word = strtok(NULL, " \t\n")) slot(&tally, word)->n++;
        for (long k = 0; k < tally.cap; k++) {
            if (!tally.at[k].key) continue;
            List *postings = list_at(&index, tally.at[k].key);
            push(postings, (Value){.n = article});
            push(postings, tally.at[k].v);
            free(tally.at[k].key);
        }
        free(tally.at);
        free(text);
    }
    for (int i = 0; i < 1000; i++) {
        IntMap scores = {0};
        char *query = phrase(lexicon, 3);
        for (char *word = strtok(query, " \t\n"); word; word = strtok(NULL, " \t\n")) {
            Entry *e = find(&index, word);
            if (!e) continue;
            List *postings = e->v.p;
            long rarity = lround(1000 * log((double)n / (postings->len / 2)));
            for (long k = 0; k < postings->len; k += 2) int_add(&scores, postings->at[k].n, rarity * postings->at[k + 1].n);
        }
        IntEntry *ranked = int_sorted(&scores, by_score);
        for (long k = 0; k < 5 && k < scores.len; k++) note(ranked[k].key);
        free(ranked);
        free(scores.at);
        free(query);
    }
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(long); } programs[] = {
        {"bigrams", bigrams},   {"islands", islands},   {"hailstone", hailstone}, {"catalogue", catalogue},
        {"settings", settings}, {"spelling", spelling}, {"throttle", throttle},   {"finder", finder}};
    long n;
    if (argc != 2 || scanf("%ld", &n) != 1) return 2;
    for (int i = 0; i < 8; i++)
        if (!strcmp(argv[1], programs[i].name)) {
            programs[i].run(n);
            return printf("%ld\n", checksum) < 0;
        }
    return 2;
}
