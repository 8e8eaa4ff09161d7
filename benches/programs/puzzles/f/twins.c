// C twins: twins NAME < size
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed;
static long rnd(long limit) { seed = seed * 48271 % 2147483647; return seed % limit; }
static long mix(long check, long value) { return (check * 31 + value) % 1000000007; }

// beggar
typedef struct { int cards[64]; unsigned front, back; } Queue;
static void put(Queue *q, int card) { q->cards[q->back++ % 64] = card; }
static int take(Queue *q) { return q->cards[q->front++ % 64]; }
static bool any(const Queue *q) { return q->front < q->back; }
static long play(Queue *hands) {
    Queue pile = {0};
    int player = 0, owed = 0, turns = 0, tricks = 0;
    while (any(&hands[player]) && turns < 5000) {
        int card = take(&hands[player]);
        put(&pile, card);
        turns++;
        if (card > 0) { owed = card; player = 1 - player; }
        else if (owed == 0) player = 1 - player;
        else if (--owed == 0) {
            player = 1 - player;
            tricks++;
            while (any(&pile)) put(&hands[player], take(&pile));
        }
    }
    return turns * 7 + tricks * 3 + player + 1;
}
static long beggar(long deals) {
    seed = 2024;
    int deck[52];
    long check = 0;
    for (int i = 0; i < 52; i++) deck[i] = i % 13 < 5 ? i % 13 : 0;
    while (deals-- > 0) {
        for (int i = 52; i > 1; i--) { int j = rnd(i), t = deck[i - 1]; deck[i - 1] = deck[j]; deck[j] = t; }
        Queue hands[2] = {0};
        for (int i = 0; i < 52; i++) put(&hands[i % 2], deck[i]);
        check = mix(check, play(hands));
    }
    return check;
}

// beacons
typedef struct { long at[2]; } Point;
typedef struct Beacon { Point point; long id; struct Beacon *low, *high; } Beacon;
typedef struct { long distance, id; } Best;
static Point random_point(void) { long x = rnd(30000), y = rnd(30000); return (Point){{x, y}}; }
static long distance(const Point *a, const Point *b) {
    long dx = a->at[0] - b->at[0], dy = a->at[1] - b->at[1];
    return dx * dx + dy * dy;
}
static Beacon *insert(Beacon *node, const Point *point, long id, int axis) {
    if (!node) {
        node = malloc(sizeof *node);
        *node = (Beacon){*point, id, NULL, NULL};
    } else if (point->at[axis] < node->point.at[axis]) node->low = insert(node->low, point, id, 1 - axis);
    else node->high = insert(node->high, point, id, 1 - axis);
    return node;
}
static void nearest(const Beacon *node, const Point *point, int axis, Best *best) {
    if (!node) return;
    long d = distance(&node->point, point), gap = point->at[axis] - node->point.at[axis];
    if (d < best->distance) *best = (Best){d, node->id};
    nearest(gap < 0 ? node->low : node->high, point, 1 - axis, best);
    if (gap * gap < best->distance) nearest(gap < 0 ? node->high : node->low, point, 1 - axis, best);
}
static bool inside(const Point *p, const Point *low, const Point *high) {
    return p->at[0] >= low->at[0] && p->at[1] >= low->at[1] && p->at[0] <= high->at[0] && p->at[1] <= high->at[1];
}
static long count_in(const Beacon *node, const Point *low, const Point *high, int axis) {
    if (!node) return 0;
    long count = inside(&node->point, low, high), line = node->point.at[axis];
    if (low->at[axis] < line) count += count_in(node->low, low, high, 1 - axis);
    if (high->at[axis] >= line) count += count_in(node->high, low, high, 1 - axis);
    return count;
}
static Point moved(Point p, long by) { return (Point){{p.at[0] + by, p.at[1] + by}}; }
static long beacons(long n) {
    seed = 77;
    Beacon *tree = NULL;
    long check = 0;
    for (long id = 1; id <= n; id++) { Point p = random_point(); tree = insert(tree, &p, id, 0); }
    for (long i = 0; i < n; i++) {
        Point walker = random_point(), low = moved(walker, -150), high = moved(walker, 150);
        Best best = {2000000000, 0};
        nearest(tree, &walker, 0, &best);
        check = mix(check, best.distance + best.id + count_in(tree, &low, &high, 0));
    }
    return check;
}

// readings
enum { ART, NOUN, ADJ, VERB, PREP, CONJ, NP, VP, PP, JOINED, SENTENCE, CLASSES };
static const struct { int whole, left, right; } rules[] = {
    {SENTENCE, NP, VP}, {NP, ART, NOUN}, {NOUN, ADJ, NOUN}, {NP, NP, PP}, {NP, NP, JOINED},
    {VP, VERB, NP}, {VP, VP, PP}, {PP, PREP, NP}, {JOINED, CONJ, NP}};
static int noun_phrase(int *words, int n) {
    words[n++] = ART;
    while (rnd(3) == 0) words[n++] = ADJ;
    words[n++] = NOUN;
    return n;
}
static int sentence(int *words) {
    int n = noun_phrase(words, 0);
    words[n++] = VERB;
    n = noun_phrase(words, n);
    for (int more = 2 + rnd(12); more > 0; more--) {
        words[n++] = rnd(4) == 0 ? CONJ : PREP;
        n = noun_phrase(words, n);
    }
    return n;
}
static void combine(long *cell, const long *left, const long *right) {
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        long ways = left[rules[i].left];
        if (ways) cell[rules[i].whole] = (cell[rules[i].whole] + ways * right[rules[i].right]) % 1000003;
    }
}
static long count_readings(const int *words, int n) {
    long (*chart)[n + 1][CLASSES] = calloc(n, sizeof *chart);
    for (int i = 0; i < n; i++) chart[i][1][words[i]] = 1;
    for (int width = 2; width <= n; width++)
        for (int start = 0; start + width <= n; start++)
            for (int cut = 1; cut < width; cut++)
                combine(chart[start][width], chart[start][cut], chart[start + cut][width - cut]);
    long ways = chart[0][n][SENTENCE];
    free(chart);
    return ways;
}
static long readings(long count) {
    seed = 311;
    long check = 0;
    int words[512];
    while (count-- > 0) { int n = sentence(words); check = mix(check, count_readings(words, n)); }
    return check;
}

// baubles
typedef struct { double x, y, z; } Vec;
typedef struct { Vec centre; double radius, shine; } Ball;
enum { BALLS = 9 };
static Ball scene[BALLS];
static Vec sun;
static double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y, a.z - b.z}; }
static Vec along(Vec a, Vec b, double t) { return (Vec){a.x + b.x * t, a.y + b.y * t, a.z + b.z * t}; }
static Vec unit(Vec v) { double size = sqrt(dot(v, v)); return (Vec){v.x / size, v.y / size, v.z / size}; }
static double reach(const Ball *ball, Vec from, Vec way) {
    Vec offset = minus(ball->centre, from);
    double middle = dot(offset, way), square = middle * middle - dot(offset, offset) + ball->radius * ball->radius;
    if (square < 0) return INFINITY;
    double t = middle - sqrt(square);
    return t > 0.0001 ? t : INFINITY;
}
static double sunlight(Vec point, Vec normal) {
    double facing = dot(normal, sun);
    if (facing <= 0) return 0.15;
    for (int i = 0; i < BALLS; i++) if (reach(&scene[i], point, sun) < INFINITY) return 0.15;
    return 0.15 + 0.85 * facing;
}
static double trace(Vec from, Vec way, int depth) {
    double closest = INFINITY;
    const Ball *hit = NULL;
    for (int i = 0; i < BALLS; i++) {
        double t = reach(&scene[i], from, way);
        if (t < closest) { closest = t; hit = &scene[i]; }
    }
    if (hit) {
        Vec point = along(from, way, closest), normal = unit(minus(point, hit->centre));
        double light = sunlight(point, normal);
        if (depth == 0) return light;
        Vec bounce = along(way, normal, -2 * dot(way, normal));
        return light * (1 - hit->shine) + hit->shine * trace(point, bounce, depth - 1);
    }
    if (way.y < -0.001) {
        Vec point = along(from, way, -from.y / way.y);
        double light = sunlight(point, (Vec){0, 1, 0});
        return ((long)floor(point.x) + (long)floor(point.z)) % 2 == 0 ? light : light * 0.3;
    }
    return 0.6 + 0.3 * way.y;
}
static long baubles(long size) {
    seed = 5150;
    for (Ball *ball = scene + BALLS; ball-- > scene;) {
        ball->centre.x = rnd(80) / 10.0 - 4;
        ball->centre.y = rnd(25) / 10.0 + 0.8;
        ball->centre.z = rnd(50) / 10.0 + 5;
        ball->radius = rnd(6) / 10.0 + 0.4;
        ball->shine = rnd(7) / 10.0;
    }
    sun = unit((Vec){-0.5, 1, -0.6});
    long check = 0;
    for (long row = 0; row < size; row++)
        for (long column = 0; column < size; column++) {
            Vec way = unit((Vec){(column + 0.5) / size - 0.5, 0.5 - (row + 0.5) / size, 0.9});
            check = mix(check, (long)floor(255 * trace((Vec){0, 1.7, -1}, way, 3)));
        }
    return check;
}

// targets: the lists are small arrays on the stack
typedef struct { long target, ways, miss; } Game;
static void search(Game *game, const long *numbers, int n);
static void attempt(Game *game, long value, long *others, int n) {
    long gap = labs(value - game->target);
    if (gap == 0) { game->ways++; return; }
    if (gap < game->miss) game->miss = gap;
    if (n > 0) { others[n] = value; search(game, others, n + 1); }
}
static void search(Game *game, const long *numbers, int n) {
    for (int i = 0; i < n; i++)
        for (int j = i + 1; j < n; j++) {
            long others[5], a = numbers[i], b = numbers[j], high = a < b ? b : a, low = a < b ? a : b;
            int left = 0;
            for (int k = 0; k < n; k++) if (k != i && k != j) others[left++] = numbers[k];
            attempt(game, high + low, others, left);
            if (high > low) attempt(game, high - low, others, left);
            if (low > 1) {
                attempt(game, high * low, others, left);
                if (high % low == 0) attempt(game, high / low, others, left);
            }
        }
}
static long targets(long rounds) {
    seed = 909;
    long check = 0;
    while (rounds-- > 0) {
        long tiles[5] = {25 * (1 + rnd(4))};
        for (int i = 1; i < 5; i++) tiles[i] = 1 + rnd(10);
        long target = 101 + rnd(899);
        Game game = {target, 0, target};
        search(&game, tiles, 5);
        check = mix(check, game.ways * 1000 + game.miss);
    }
    return check;
}

// leaflets
typedef struct { char *data; size_t length, room; } Text;
static void add_char(Text *t, char c) {
    if (t->length == t->room) t->data = realloc(t->data, t->room = t->room * 2 + 64);
    t->data[t->length++] = c;
}
static void add_span(Text *t, const char *from, const char *to) { while (from < to) add_char(t, *from++); }
static void add(Text *t, const char *s) { while (*s) add_char(t, *s++); }
static void word(Text *t) {
    for (int left = 1 + rnd(3); left > 0; left--) { add_char(t, "tnslrdmp"[rnd(8)]); add_char(t, "eaoiu"[rnd(5)]); }
}
static void phrase(Text *t, int words) {
    for (word(t); words > 1; words--)
        switch (rnd(16)) {
        case 0: add(t, " *"); phrase(t, 2); add(t, "*"); break;
        case 1: add(t, " `"); word(t); add(t, "<"); word(t); add(t, "`"); break;
        case 2: add(t, " ["); word(t); add(t, "|"); word(t); add(t, "]"); break;
        case 3: add(t, " & "); word(t); break;
        default: add(t, " "); word(t);
        }
}
static Text leaflet(void) {
    Text t = {0};
    for (int lines = 20 + rnd(20); lines > 0; lines--) {
        int kind = rnd(10);
        if (kind == 0) { add(&t, "# "); phrase(&t, 3); }
        else if (kind < 4) { add(&t, "- "); phrase(&t, 4); }
        else if (kind < 8) phrase(&t, 9);
        add_char(&t, '\n');
    }
    return t;
}
static void escape(Text *html, char c) {
    if (c == '<') add(html, "&lt;");
    else if (c == '&') add(html, "&amp;");
    else add_char(html, c);
}
static void markup(Text *html, const char *p, const char *end) {
    for (bool stressed = false, coded = false; p < end; p++)
        if (*p == '`') { add(html, coded ? "</code>" : "<code>"); coded = !coded; }
        else if (coded) escape(html, *p);
        else if (*p == '*') { add(html, stressed ? "</em>" : "<em>"); stressed = !stressed; }
        else if (*p == '[') {
            const char *bar = memchr(p, '|', end - p), *close = memchr(bar, ']', end - bar);
            add(html, "<a href=\""); add_span(html, bar + 1, close); add(html, "\">");
            add_span(html, p + 1, bar); add(html, "</a>");
            p = close;
        } else escape(html, *p);
}
static void enter(Text *html, const char **open, const char *tag) {
    if (!strcmp(tag, *open)) return;
    if (**open) { add(html, "</"); add(html, *open); add(html, ">\n"); }
    if (*tag) { add(html, "<"); add(html, tag); add(html, ">"); }
    *open = tag;
}
static Text render(Text text) {
    Text html = {0};
    const char *open = "", *stop = text.data + text.length;
    for (const char *line = text.data, *end; line < stop; line = end + 1) {
        end = memchr(line, '\n', stop - line);
        if (line == end) enter(&html, &open, "");
        else if (*line == '#') { enter(&html, &open, ""); add(&html, "<h1>"); markup(&html, line + 2, end); add(&html, "</h1>\n"); }
        else if (*line == '-') { enter(&html, &open, "ul"); add(&html, "<li>"); markup(&html, line + 2, end); add(&html, "</li>\n"); }
        else { enter(&html, &open, "p"); markup(&html, line, end); add(&html, "\n"); }
    }
    enter(&html, &open, "");
    return html;
}
static long leaflets(long count) {
    seed = 1861;
    const char *alphabet = " eaoiu<>/tnslrdmp\n&;chf=\"1";
    long check = 0;
    while (count-- > 0) {
        Text text = leaflet(), page = render(text);
        for (size_t i = 0; i < page.length; i++) check = mix(check, strchr(alphabet, page.data[i]) - alphabet);
        free(text.data); free(page.data);
    }
    return check;
}

// tangents: formulas share parts, so they live in a pool that is emptied after each one
enum { PRIME = 1000003, POOL = 1 << 18 };
typedef enum { NUMBER, VARIABLE, SUM, PRODUCT, POWER } Kind;
typedef struct Formula { Kind kind; const struct Formula *left, *right; long n; } Formula;
typedef const Formula *Ref;
static Formula pool[POOL];
static size_t pooled;
static const Formula variable = {VARIABLE, NULL, NULL, 0};
static Ref node(Kind kind, Ref left, Ref right, long n) {
    if (pooled == POOL) abort();
    pool[pooled] = (Formula){kind, left, right, n};
    return &pool[pooled++];
}
static Ref number(long n) { return node(NUMBER, NULL, NULL, n % PRIME); }
static bool equals(Ref f, long n) { return f->kind == NUMBER && f->n == n; }
static Ref sum(Ref a, Ref b) {
    if (equals(a, 0)) return b;
    if (equals(b, 0)) return a;
    return a->kind == NUMBER && b->kind == NUMBER ? number(a->n + b->n) : node(SUM, a, b, 0);
}
static Ref product(Ref a, Ref b) {
    if (equals(a, 0) || equals(b, 1)) return a;
    if (equals(b, 0) || equals(a, 1)) return b;
    return a->kind == NUMBER && b->kind == NUMBER ? number(a->n * b->n) : node(PRODUCT, a, b, 0);
}
static Ref power(Ref base, long n) { return n == 1 ? base : node(POWER, base, NULL, n); }
static Ref invent(int depth) {
    int choice = rnd(10);
    if (depth == 0 || choice == 9) return choice < 4 ? number(1 + rnd(9)) : &variable;
    Ref left = invent(depth - 1);
    if (choice < 4) return sum(left, invent(depth - 1));
    if (choice < 7) return product(left, invent(depth - 1));
    return power(left, 2 + rnd(3));
}
static Ref derive(Ref f) {
    switch (f->kind) {
    case NUMBER: return number(0);
    case VARIABLE: return number(1);
    case SUM: return sum(derive(f->left), derive(f->right));
    case PRODUCT: return sum(product(derive(f->left), f->right), product(f->left, derive(f->right)));
    default: return product(product(number(f->n), power(f->left, f->n - 1)), derive(f->left));
    }
}
static long value_at(Ref f, long x) {
    switch (f->kind) {
    case NUMBER: return f->n;
    case VARIABLE: return x;
    case SUM: return (value_at(f->left, x) + value_at(f->right, x)) % PRIME;
    case PRODUCT: return value_at(f->left, x) * value_at(f->right, x) % PRIME;
    default: {
        long base = value_at(f->left, x), result = 1;
        for (long i = 0; i < f->n; i++) result = result * base % PRIME;
        return result;
    }
    }
}
static long size_of(Ref f) {
    if (f->kind == NUMBER || f->kind == VARIABLE) return 1;
    return f->kind == POWER ? 1 + size_of(f->left) : 1 + size_of(f->left) + size_of(f->right);
}
static long tangents(long count) {
    seed = 4242;
    long check = 0;
    while (count-- > 0) {
        pooled = 0;
        Ref formula = invent(5);
        for (int order = 1; order <= 3; order++) {
            formula = derive(formula);
            check = mix(check, value_at(formula, 2) + value_at(formula, 7 + order) + size_of(formula));
        }
    }
    return check;
}

// ringroad
static long ringroad(long ticks) {
    enum { FLEET = 300 };
    seed = 607;
    struct { int gap, speed; } road[FLEET];
    long check = 0;
    for (int i = 0; i < FLEET; i++) { road[i].gap = rnd(9); road[i].speed = 0; }
    while (ticks-- > 0) {
        for (int i = 0; i < FLEET; i++) {
            int speed = road[i].speed;
            if (speed < 5) speed++;
            if (speed > road[i].gap) speed = road[i].gap;
            if (rnd(5) == 0 && speed > 0) speed--;
            road[i].speed = speed;
        }
        int leader = road[FLEET - 1].speed, flow = 0, standing = 0;
        for (int i = 0; i < FLEET; i++) {
            road[i].gap += leader - road[i].speed;
            leader = road[i].speed;
            flow += road[i].speed;
            if (road[i].speed == 0) standing++;
        }
        check = mix(check, flow + standing * 7);
    }
    return check;
}

// barcodes
static char *barcode(char *start) {
    char *p = start;
    int total = 0;
    for (int place = 0; place < 12; place++) {
        int digit = rnd(10);
        *p++ = '0' + digit;
        total += place % 2 == 1 ? digit * 3 : digit;
        if (place % 4 == 3) *p++ = '-';
    }
    *p++ = '0' + total * 9 % 10;
    for (char *mark = start; mark < p; mark++) {
        int luck = rnd(90);
        if (luck == 0) *mark = '?';
        else if (luck == 1) *mark = '0';
    }
    return p;
}
static long barcodes(long batches) {
    seed = 97;
    long check = 0;
    while (batches-- > 0) {
        char sheet[200 * 17], *end = sheet;
        for (int i = 0; i < 200; i++) { end = barcode(end); *end++ = '\n'; }
        long total = 0, place = 0, value = 0, stains = 0;
        for (const char *p = sheet; p < end; p++)
            if (*p == '\n') {
                check = mix(check, stains > 0 ? stains : place != 13 ? 20 : total % 10 == 0 ? value : 30);
                total = place = value = stains = 0;
            } else if (*p > '9') stains++;
            else if (*p != '-') {
                int digit = *p - '0';
                value = value * 10 + digit;
                total += place++ % 2 == 1 ? digit * 3 : digit;
            }
    }
    return check;
}

int main(int argc, char **argv) {
    struct { const char *name; long (*run)(long); } all[] = {
        {"beggar", beggar}, {"beacons", beacons}, {"readings", readings}, {"baubles", baubles}, {"targets", targets},
        {"leaflets", leaflets}, {"tangents", tangents}, {"ringroad", ringroad}, {"barcodes", barcodes}};
    long n;
    if (argc != 2 || scanf("%ld", &n) != 1) return 2;
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (!strcmp(all[i].name, argv[1])) return printf("%ld\n", all[i].run(n)) < 0;
    return 2;
}
