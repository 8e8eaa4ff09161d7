// C twins of the programs: twins NAME < size
#include <math.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOD 1000000007
static long seed;
static int rnd(int limit) { seed = seed * 48271 % 2147483647; return seed % limit; }

// lockers
typedef struct Locker { const char *name; long visits; struct Locker *older, *newer, *next; } Locker;
static Locker *buckets[2039], ring = {"", 0, &ring, &ring, NULL};
static long probes, used, cleared;
static int bucket_of(const char *name) {
    int hash = 0;
    for (; *name; name++) hash = (hash * 33 + *name) % 1000003;
    return hash % 2039;
}
static void unlink_locker(Locker *l) { l->older->newer = l->newer; l->newer->older = l->older; }
static void renew(Locker *l) { l->older = ring.older; l->newer = &ring; ring.older->newer = l; ring.older = l; }
static void evict(void) {
    Locker *oldest = ring.newer;
    unlink_locker(oldest);
    int bucket = bucket_of(oldest->name);
    Locker **link = &buckets[bucket];
    while (*link != oldest) link = &(*link)->next;
    *link = oldest->next;
    cleared = (cleared * 31 + oldest->visits + bucket + 1) % MOD;
    free(oldest);
}
static bool visit(const char *name) {
    int bucket = bucket_of(name);
    for (Locker *l = buckets[bucket]; l; l = l->next) {
        probes++;
        if (!strcmp(l->name, name)) { l->visits++; unlink_locker(l); renew(l); return true; }
    }
    if (used == 3000) evict(); else used++;
    Locker *l = malloc(sizeof *l);
    *l = (Locker){name, 1, NULL, NULL, buckets[bucket]};
    renew(buckets[bucket] = l);
    return false;
}
static long lockers(long n) {
    static char guests[12000][10];
    seed = 2024;
    for (int i = 0; i < 12000; i++)
        for (int k = 0, length = 4 + rnd(6); k < length; k++) guests[i][k] = 'a' + rnd(26);
    long hits = 0;
    while (n--) hits += visit(guests[rnd(rnd(12000) + 1)]);
    return cleared + probes + hits * 7;
}

// chores
enum { HELPERS = 600 };
static struct { int count, chores[5]; } wishes[HELPERS];
static int owner[HELPERS];
static bool tried[HELPERS];
static bool assign(int helper) {
    for (int i = 0; i < wishes[helper].count; i++) {
        int chore = wishes[helper].chores[i];
        if (tried[chore]) continue;
        tried[chore] = true;
        if (owner[chore] < 0 || assign(owner[chore])) { owner[chore] = helper; return true; }
    }
    return false;
}
static long chores(long fairs) {
    seed = 777;
    long check = 0;
    while (fairs--) {
        for (int h = 0; h < HELPERS; h++) {
            wishes[h].count = 1 + rnd(5);
            for (int k = 0; k < wishes[h].count; k++) wishes[h].chores[k] = rnd(HELPERS);
            owner[h] = -1;
        }
        for (int h = 0; h < HELPERS; h++) { memset(tried, 0, sizeof tried); check += assign(h); }
        for (int c = 0; c < HELPERS; c++) check = (check * 31 + owner[c] + 1) % MOD;
    }
    return check;
}

// manifest. At most 6^4 leaves, so the text and the pool of items have fixed sizes.
typedef struct Item { enum { NUMBER, LABEL, CRATE } kind; long value; const char *label; struct Item *first, *next; } Item;
static char text[32768];
static const char *at;
static Item items[2048];
static int item_count;
static jmp_buf failure;
static char *write_item(char *out, int depth) {
    int kind = rnd(10);
    if (depth == 0) kind = 9;
    if (depth == 4) kind %= 6;
    if (kind < 4) {
        for (int left = 1 + rnd(5); left; left--) *out++ = '0' + rnd(10);
    } else if (kind < 6) {
        *out++ = '"';
        for (int left = 3 + rnd(6); left; left--) *out++ = 'a' + rnd(26);
        *out++ = '"';
    } else {
        *out++ = '[';
        for (int left = 2 + rnd(5); left; left--) {
            out = write_item(out, depth + 1);
            if (left > 1) { *out++ = ','; *out++ = ' '; }
        }
        *out++ = ']';
    }
    return out;
}
static void expect(char c) { if (*at != c) longjmp(failure, 1); at++; }
static Item *parse(void) {
    Item *item = &items[item_count++];
    while (*at == ' ') at++;
    if (*at >= '0' && *at <= '9') {
        *item = (Item){NUMBER};
        while (*at >= '0' && *at <= '9') item->value = item->value * 10 + *at++ - '0';
    } else if (*at == '"') {
        *item = (Item){LABEL, .label = ++at};
        while (*at >= 'a' && *at <= 'z') at++;
        item->value = at - item->label;
        expect('"');
    } else {
        expect('[');
        *item = (Item){CRATE};
        Item *last = item->first = parse();
        while (*at == ',') { at++; last->next = parse(); last = last->next; }
        expect(']');
    }
    return item;
}
static long weigh(const Item *item, int depth) {
    if (item->kind == NUMBER) return item->value * depth;
    if (item->kind == LABEL) return item->value + item->label[0];
    long total = 0;
    for (const Item *inner = item->first; inner; inner = inner->next) total += weigh(inner, depth + 1);
    return total;
}
static long read_manifest(void) {
    at = text; item_count = 0;
    if (setjmp(failure)) return at - text + 1;
    return weigh(parse(), 0);
}
static long manifest(long n) {
    seed = 31337;
    long check = 0;
    while (n--) {
        char *end = write_item(text, 0);
        *end = 0;
        if (rnd(8) == 0) text[rnd(end - text)] = '#';
        check = (check * 31 + read_manifest()) % MOD;
    }
    return check;
}

// birdsong
enum { MOODS = 12, LONGEST = 250 };
static int change[MOODS][MOODS], sing[MOODS][8];
static void random_list(int *list, int length, int limit) { for (int i = 0; i < length; i++) list[i] = 1 + rnd(limit); }
static int decode(const int *song, int length, int *moods) {
    int costs[MOODS] = {0}, next[MOODS], back[LONGEST][MOODS];
    for (int t = 0; t < length; t++) {
        for (int mood = 0; mood < MOODS; mood++) {
            int best = 1000000000, from = 0;
            for (int old = 0; old < MOODS; old++) {
                int cost = costs[old] + change[old][mood];
                if (cost < best) { best = cost; from = old; }
            }
            next[mood] = best + sing[mood][song[t] - 1];
            back[t][mood] = from;
        }
        memcpy(costs, next, sizeof costs);
    }
    int mood = 0;
    for (int other = 1; other < MOODS; other++) if (costs[other] < costs[mood]) mood = other;
    int cost = costs[mood];
    for (int t = length - 1; t >= 0; t--) { moods[t] = mood; mood = back[t][mood]; }
    return cost;
}
static long birdsong(long n) {
    seed = 9091;
    for (int mood = 0; mood < MOODS; mood++) { random_list(change[mood], MOODS, 60); random_list(sing[mood], 8, 90); }
    long check = 0;
    while (n--) {
        int song[LONGEST], moods[LONGEST], length = 50 + rnd(200);
        random_list(song, length, 8);
        check += decode(song, length, moods);
        for (int t = 0; t < length; t++) check = (check * 31 + moods[t] + 1) % MOD;
    }
    return check;
}

// lanterns
typedef struct { double x, y, z; } Vec;
typedef struct { Vec centre; double radius, shade; } Ball;
enum { BALLS = 14 };
static Ball scene[BALLS];
static Vec lamp;
static double between(double low, double high) { return low + (high - low) * rnd(1000) / 1000; }
static Vec plus(Vec a, Vec b) { return (Vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y, a.z - b.z}; }
static double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vec scale(Vec a, double k) { return (Vec){a.x * k, a.y * k, a.z * k}; }
static Vec unit(Vec a) { return scale(a, 1 / sqrt(dot(a, a))); }
static double distance(const Ball *ball, Vec from, Vec way) {
    Vec gap = minus(ball->centre, from);
    double along = dot(gap, way), inside = along * along - dot(gap, gap) + ball->radius * ball->radius;
    if (inside < 0) return INFINITY;
    double t = along - sqrt(inside);
    return t > 0.0001 ? t : INFINITY;
}
static bool shadowed(Vec point) {
    for (int i = 0; i < BALLS; i++) if (distance(&scene[i], point, lamp) < INFINITY) return true;
    return false;
}
static double trace(Vec from, Vec way, int bounces) {
    double nearest = INFINITY;
    const Ball *hit = NULL;
    for (int i = 0; i < BALLS; i++) {
        double t = distance(&scene[i], from, way);
        if (t < nearest) { nearest = t; hit = &scene[i]; }
    }
    if (!hit) return 0.1;
    Vec point = plus(from, scale(way, nearest)), normal = unit(minus(point, hit->centre));
    double facing = dot(normal, lamp), light = 0.05;
    if (facing > 0 && !shadowed(point)) light += facing * hit->shade;
    if (bounces == 0) return light;
    return 0.7 * light + 0.3 * trace(point, minus(way, scale(normal, 2 * dot(way, normal))), bounces - 1);
}
static long lanterns(long width) {
    seed = 4242;
    for (int i = BALLS - 1; i >= 0; i--) {
        Ball *b = &scene[i];
        b->centre.x = between(-4, 4); b->centre.y = between(-4, 4); b->centre.z = between(7, 13);
        b->radius = between(0.6, 1.6); b->shade = between(0.3, 1);
    }
    lamp = unit((Vec){-0.5, 0.8, -0.6});
    long check = 0;
    for (int row = 0; row < width; row++)
        for (int column = 0; column < width; column++) {
            Vec way = unit((Vec){(column + 0.5) / width - 0.5, 0.5 - (row + 0.5) / width, 1});
            check = (check * 31 + (long)(255 * trace((Vec){0, 0, 0}, way, 3))) % MOD;
        }
    return check;
}

// numerals. Each writer ends the string, and returns its end.
static char *repeat(char *out, char c, int times) { while (times-- > 0) *out++ = c; *out = 0; return out; }
static char *place(char *out, int digit, char one, char five, char ten) {
    if (digit == 9) { *out++ = one; return repeat(out, ten, 1); }
    if (digit >= 5) { *out++ = five; return repeat(out, one, digit - 5); }
    if (digit == 4) { *out++ = one; return repeat(out, five, 1); }
    return repeat(out, one, digit);
}
static char *roman(char *out, int n) {
    out = repeat(out, 'M', n / 1000);
    out = place(out, n / 100 % 10, 'C', 'D', 'M');
    out = place(out, n / 10 % 10, 'X', 'L', 'C');
    return place(out, n % 10, 'I', 'V', 'X');
}
static int worth(char letter) {
    switch (letter) {
    case 'I': return 1;
    case 'V': return 5;
    case 'X': return 10;
    case 'L': return 50;
    case 'C': return 100;
    case 'D': return 500;
    default: return 1000;
    }
}
static int arabic(const char *word) {
    int total = 0, last = 0;
    for (int i = strlen(word) - 1; i >= 0; i--) {
        int value = worth(word[i]);
        total += value < last ? -value : value;
        last = value;
    }
    char proper[32];
    roman(proper, total);
    return strcmp(proper, word) ? -1 : total;
}
static char *numeral(char *out) {
    out = roman(out, 1 + rnd(1500));
    return rnd(20) == 0 ? repeat(out, "IVXLCDM"[rnd(7)], 1) : out;
}
static void chisel(char *out) {
    out = numeral(out);
    for (int more = 1 + rnd(4); more; more--) out = numeral(stpcpy(out, rnd(3) == 0 ? " - " : " + "));
}
static void answer(char *sum, char *reply) {
    int total = 0, sign = 1;
    for (char *word = strtok(sum, " "); word; word = strtok(NULL, " ")) {
        if (!strcmp(word, "+")) sign = 1;
        else if (!strcmp(word, "-")) sign = -1;
        else {
            int value = arabic(word);
            if (value < 0) { sprintf(reply, "badly carved: %s", word); return; }
            total += sign * value;
        }
    }
    if (total < 1) strcpy(reply, "nothing left"); else sprintf(roman(reply, total), " (%d)", total);
}
static long numerals(long n) {
    seed = 1453;
    long check = 0;
    while (n--) {
        char line[128], reply[64];
        chisel(line);
        answer(line, reply);
        check = (check * 31 + strlen(reply) * worth(reply[0])) % MOD;
    }
    return check;
}

// regatta. The lists are relinked in place.
typedef struct Boat { int sail; const char *class; int seconds, handicap; struct Boat *next; } Boat;
typedef bool Before(const Boat *, const Boat *);
static int boat_time(const Boat *b) { return b->seconds * 1000 / b->handicap; }
static bool ahead(const Boat *a, const Boat *b) {
    int order = strcmp(a->class, b->class);
    if (order) return order < 0;
    return boat_time(a) != boat_time(b) ? boat_time(a) < boat_time(b) : a->sail < b->sail;
}
static Boat *merge(Boat *a, Boat *b, Before *before) {
    if (!a) return b;
    if (!b) return a;
    if (before(b, a)) { b->next = merge(a, b->next, before); return b; }
    a->next = merge(a->next, b, before);
    return a;
}
static Boat *sort(Boat *list, Before *before) {
    if (!list || !list->next) return list;
    Boat *left = NULL, *right = NULL;
    while (list) {
        Boat *grown = list;
        list = list->next;
        grown->next = right; right = left; left = grown;
    }
    return merge(sort(left, before), sort(right, before), before);
}
static long regatta(long races) {
    static const char *classes[] = {"skiff", "dinghy", "sloop", "ketch"};
    seed = 1851;
    long check = 0;
    while (races--) {
        Boat fleet[500], *home = NULL;
        for (int sail = 100 + rnd(400); sail > 0; sail--) {
            Boat *b = &fleet[sail];
            b->sail = sail; b->class = classes[rnd(4)]; b->seconds = 3600 + rnd(3600); b->handicap = 900 + rnd(300);
            if (b->seconds < 7000) { b->next = home; home = b; }
        }
        const char *class = "";
        long total = 0, rank = 0;
        for (Boat *b = sort(home, ahead); b; b = b->next) {
            if (strcmp(b->class, class)) { class = b->class; rank = 0; }
            total += ++rank * b->sail;
        }
        check = (check * 31 + total) % MOD;
    }
    return check;
}

// ladders
static struct { int start, finish; } board[16];
static long play(void) {
    int tokens[3] = {0};
    for (long throws = 0;;)
        for (int player = 0; player < 3; player++) {
            int die, *token = &tokens[player];
            do {
                die = 1 + rnd(6);
                throws++;
                if (*token + die <= 100) *token += die;
                for (int i = 0; i < 16; i++) if (board[i].start == *token) { *token = board[i].finish; break; }
                if (*token == 100) return throws * 4 + player + 1;
            } while (die == 6);
        }
}
static long ladders(long games) {
    seed = 1892;
    long check = 0;
    for (long game = 0; game < games; game++) {
        if (game % 50 == 0)
            for (int i = 0; i < 16; i++) { board[i].start = rnd(5) + i * 6 + 2; board[i].finish = 1 + rnd(98); }
        check = (check * 31 + play()) % MOD;
    }
    return check;
}

// ciphers
static char shifted(char c, int by) { return c == ' ' ? c : (c - 'a' + by) % 26 + 'a'; }
static long ciphers(long notes) {
    static const char bag[] = "      eeeeetttaaaooiinnsshrrdlcumwfgypbvk";
    seed = 1586;
    long check = 0;
    while (notes--) {
        char note[120];
        int length = 40 + rnd(80);
        for (int i = 0; i < length; i++) note[i] = bag[rnd(sizeof bag - 1)];
        int key = rnd(26), best_score = 0, best_shift = 0;
        for (int i = 0; i < length; i++) note[i] = shifted(note[i], key);
        for (int shift = 0; shift < 26; shift++) {
            int score = 0;
            for (int i = 0; i < length; i++) if (note[i] != ' ' && strchr("etaoin", shifted(note[i], shift))) score++;
            if (score > best_score) { best_score = score; best_shift = shift; }
        }
        for (int i = 0; i < length; i++) check = (check * 31 + shifted(note[i], best_shift)) % MOD;
        check += best_shift;
    }
    return check;
}

int main(int argc, char **argv) {
    struct { const char *name; long (*run)(long); } all[] = {
        {"lockers", lockers}, {"chores", chores}, {"manifest", manifest}, {"birdsong", birdsong}, {"lanterns", lanterns},
        {"numerals", numerals}, {"regatta", regatta}, {"ladders", ladders}, {"ciphers", ciphers}};
    long n;
    if (argc != 2 || scanf("%ld", &n) != 1) return 2;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (!strcmp(all[i].name, argv[1])) return printf("%ld\n", all[i].run(n)) < 0;
    return 2;
}
