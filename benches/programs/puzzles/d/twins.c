/* C twins of the nine programs. Usage: twins NAME < size */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef long long i64;
#define MOD 1000000007
static i64 seed;
static inline int rnd(int limit) {
    seed = seed * 48271 % 2147483647;
    return (int)seed % limit;
}
static inline int min(int a, int b) { return a < b ? a : b; }
static inline int max(int a, int b) { return a > b ? a : b; }

/* reversi */
static const int dirs[8] = {-11, -10, -9, -1, 1, 9, 10, 11};
static int board[100], bonus[100];
typedef struct { int sq, turned; } Move;
static void set_up(void) {
    for (int i = 0; i < 100; i++) {
        int r = i / 10, c = i % 10, edges = (r == 1 || r == 8) + (c == 1 || c == 8);
        board[i] = r == 0 || r == 9 || c == 0 || c == 9 ? 3 : 0;
        bonus[i] = 3 * edges * edges;
    }
    board[44] = board[55] = 2;
    board[45] = board[54] = 1;
}
static int run(int sq, int d, int player) {
    int n = 0;
    for (sq += d; board[sq] == 3 - player; sq += d) n++;
    return board[sq] == player ? n : 0;
}
static int legal(int player, Move *moves) {
    int n = 0;
    for (int sq = 11; sq < 89; sq++) {
        if (board[sq]) continue;
        int turned = 0;
        for (int d = 0; d < 8; d++) turned += run(sq, dirs[d], player);
        if (turned) moves[n++] = (Move){sq, turned};
    }
    return n;
}
static void play(int sq, int player) {
    for (int d = 0; d < 8; d++)
        for (int n = run(sq, dirs[d], player), at = sq; n > 0; n--) board[at += dirs[d]] = player;
    board[sq] = player;
}
static int greedy(const Move *moves, int n) {
    int best = 0, choice = 0;
    for (int i = 0; i < n; i++) {
        int worth = moves[i].turned + bonus[moves[i].sq];
        if (worth > best) best = worth, choice = moves[i].sq;
    }
    return choice;
}
static i64 reversi(int games) {
    seed = 20771;
    i64 sum = 0;
    while (games--) {
        set_up();
        for (int player = 1, passes = 0; passes < 2; player = 3 - player) {
            Move moves[64];
            int n = legal(player, moves);
            if (n) {
                play(player == 1 ? greedy(moves, n) : moves[rnd(n)].sq, player);
                passes = 0;
            } else passes++;
        }
        for (int sq = 11; sq < 89; sq++) sum = (sum * 31 + board[sq]) % MOD;
    }
    return sum;
}

/* cables */
typedef struct { int x, y, size, parent; } Village;
typedef struct { int price, from, to; } Offer;
static Village *villages;
static void sort_offers(Offer *a, Offer *spare, int n) {
    if (n < 2) return;
    int mid = (n + 1) / 2, i = 0, j = mid, k = 0;
    sort_offers(a, spare, mid);
    sort_offers(a + mid, spare, n - mid);
    while (i < mid && j < n) spare[k++] = a[j].price < a[i].price ? a[j++] : a[i++];
    while (i < mid) spare[k++] = a[i++];
    memcpy(a, spare, k * sizeof *a);
}
static int head(int i) {
    Village *v = &villages[i];
    return v->parent < 0 ? i : (v->parent = head(v->parent));
}
static bool unite(int a, int b) {
    a = head(a), b = head(b);
    if (a == b) return false;
    if (villages[a].size < villages[b].size) { int t = a; a = b; b = t; }
    villages[b].parent = a;
    villages[a].size += villages[b].size;
    return true;
}
static i64 cables(int n) {
    seed = 90125;
    villages = malloc(n * sizeof *villages);
    Offer *offers = malloc(4 * n * sizeof *offers), *spare = malloc(4 * n * sizeof *spare);
    for (int i = 0; i < n; i++) {
        int x = rnd(10000), y = rnd(10000);
        villages[i] = (Village){x, y, 1, -1};
    }
    for (int i = 0; i < 4 * n; i++) {
        int from = i / 4, to = rnd(n);
        Village *a = &villages[from], *b = &villages[to];
        offers[i] = (Offer){abs(a->x - b->x) + abs(a->y - b->y) + rnd(500), from, to};
    }
    sort_offers(offers, spare, 4 * n);
    i64 sum = 0;
    for (Offer *o = offers; o < offers + 4 * n; o++)
        if (unite(o->from, o->to)) sum = ((sum * 131 + o->price) % MOD * 131 + o->from + 1) % MOD;
    for (int i = 0; i < n; i++)
        if (villages[i].parent < 0) sum = (sum * 131 + villages[i].size) % MOD;
    free(villages), free(offers), free(spare);
    return sum;
}

/* spelling */
typedef struct { int len; char s[32]; } Word;
static int distance(const Word *a, const Word *b) {
    int rows[3][33], *older = rows[0], *last = rows[1], *row = rows[2];
    for (int j = 0; j <= b->len; j++) last[j] = j;
    for (int i = 0; i < a->len; i++) {
        row[0] = i + 1;
        for (int j = 0; j < b->len; j++) {
            int d = last[j];
            if (a->s[i] != b->s[j]) {
                d = min(d, min(row[j], last[j + 1]));
                if (i && j && a->s[i] == b->s[j - 1] && a->s[i - 1] == b->s[j]) d = min(d, older[j - 1]);
                d++;
            }
            row[j + 1] = d;
        }
        int *spare = older;
        older = last, last = row, row = spare;
    }
    return last[b->len];
}
static i64 spelling(int count) {
    seed = 4711;
    static Word words[300];
    const char *consonants = "bdfgklmnprst", *vowels = "aeiou";
    for (Word *w = words; w < words + 300; w++)
        for (int s = rnd(4) + 2; s > 0; s--) {
            w->s[w->len++] = consonants[rnd(12)];
            w->s[w->len++] = vowels[rnd(5)];
            if (rnd(4) == 0) w->s[w->len++] = consonants[rnd(12)];
        }
    i64 sum = 0;
    while (count--) {
        Word typed = {0}, *meant = &words[rnd(300)];
        for (int i = 0; i < meant->len; i++) {
            int c = meant->s[i], slip = rnd(16);
            if (slip == 0) c = 'a' + rnd(26);
            if (slip == 1) typed.s[typed.len++] = c;
            if (slip != 2) typed.s[typed.len++] = c;
        }
        int choice = 0, best = 99;
        for (int i = 0; i < 300; i++) {
            if (abs(words[i].len - typed.len) >= best) continue;
            int d = distance(&typed, &words[i]);
            if (d < best) best = d, choice = i + 1;
        }
        sum = (sum * 8191 + choice * 20 + best) % MOD;
    }
    return sum;
}

/* skyline: the steps of one street come from a pool */
typedef struct Step { int x, h; struct Step *rest; } Step;
static Step pool[800 * 11];
static int pooled;
static Step *step(int x, int h, Step *rest) {
    pool[pooled] = (Step){x, h, rest};
    return &pool[pooled++];
}
static Step *merge(Step *a, Step *b, int ha, int hb) {
    if (!a) return b;
    if (!b) return a;
    int before = max(ha, hb), x = min(a->x, b->x);
    if (a->x == x) ha = a->h, a = a->rest;
    if (b->x == x) hb = b->h, b = b->rest;
    int now = max(ha, hb);
    return now == before ? merge(a, b, ha, hb) : step(x, now, merge(a, b, ha, hb));
}
static Step *street(int count) {
    if (count == 1) {
        int left = rnd(20000), width = 10 + rnd(120), tall = 5 + rnd(200);
        return step(left, tall, step(left + width, 0, NULL));
    }
    Step *west = street(count / 2), *east = street(count - count / 2);
    return merge(west, east, 0, 0);
}
static int highest(Step *s, int left, int *water) {
    if (!s->rest) return 0;
    left = max(left, s->h);
    int right = max(s->h, highest(s->rest, left, water));
    *water += (min(left, right) - s->h) * (s->rest->x - s->x);
    return right;
}
static i64 skyline(int streets) {
    seed = 31337;
    i64 sum = 0;
    while (streets--) {
        pooled = 0;
        Step *outline = street(400);
        int area = 0, corners = 2, water = 0;
        for (Step *s = outline; s->rest; s = s->rest) area += (s->rest->x - s->x) * s->h;
        for (Step *s = outline; s->rest; s = s->rest) corners += 2;
        highest(outline, 0, &water);
        sum = (sum * 1009 + area + 7 * corners + 3 * water) % MOD;
    }
    return sum;
}

/* typeset */
#define VOWELS "aeiou"
#define CONSONANTS "tnshrdlcmwfgpb"
static void paragraph(char *p) {
    for (int words = 30 + rnd(90); words > 0; words--) {
        for (int s = 1 + rnd(5); s > 0; s--) {
            *p++ = CONSONANTS[rnd(14)];
            *p++ = VOWELS[rnd(5)];
        }
        int mark = rnd(12);
        if (words == 1 || mark == 0) *p++ = '.';
        else if (mark == 1) *p++ = ',';
        *p++ = ' ';
    }
    *p = 0;
}
static int justify(const char *line, int len, int gaps, int width, char *wide) {
    int spare = width - len, n = 0;
    for (int i = 0; i < len; i++) {
        wide[n++] = line[i];
        if (line[i] == ' ') {
            int extra = (spare + gaps - 1) / gaps;
            memset(wide + n, ' ', extra);
            n += extra, spare -= extra, gaps--;
        }
    }
    return n;
}
static int hyphenate(const char *word, int len, int room) {
    for (int cut = room - 1; cut >= 2; cut--)
        if (cut <= len - 3 && strchr(VOWELS, word[cut - 1])) return cut;
    return 0;
}
static i64 record(i64 sum, const char *line, int len) {
    static const char alphabet[] = " " VOWELS CONSONANTS ",.-";
    for (int i = 0; i < len; i++) sum = (sum * 29 + (strchr(alphabet, line[i]) - alphabet) + 1) % MOD;
    return sum * 29 % MOD;
}
static i64 typeset(int count) {
    seed = 1455;
    i64 sum = 0;
    while (count--) {
        char text[1500], line[80], wide[80];
        int width = 36 + rnd(40), len = 0, gaps = 0;
        paragraph(text);
        for (char *word = text, *end; *word; word = end + 1) {
            end = strchr(word, ' ');
            int n = end - word, room = width - len - 1;
            if (len == 0) {
                memcpy(line, word, len = n);
            } else if (n <= room) {
                line[len++] = ' ';
                memcpy(line + len, word, n);
                len += n, gaps++;
            } else {
                int cut = hyphenate(word, n, room);
                if (cut) {
                    line[len++] = ' ';
                    memcpy(line + len, word, cut);
                    len += cut, gaps++;
                    line[len++] = '-';
                }
                sum = record(sum, wide, justify(line, len, gaps, width, wide));
                memcpy(line, word + cut, len = n - cut);
                gaps = 0;
            }
        }
        sum = record(sum, line, len);
    }
    return sum;
}

/* clinic: an animal is its own heap node, since it is in one heap at a time */
enum { RECEPTION, VETS, SCANNER, TILL, DOOR };
typedef struct Animal { int key, place, arrived, urgency; struct Animal *left, *right; } Animal;
typedef struct { int staff, shortest, spread; i64 worked; Animal *waiting; } Desk;
static Desk desks[4] = {{2, 1, 5, 0, NULL}, {9, 8, 20, 0, NULL}, {2, 10, 12, 0, NULL}, {1, 1, 3, 0, NULL}};
static Animal *agenda;
static int now;
static Animal *meld(Animal *a, Animal *b) {
    if (!a) return b;
    if (!b) return a;
    if (b->key < a->key) return meld(b, a);
    Animal *merged = meld(a->right, b);
    a->right = a->left, a->left = merged;
    return a;
}
static void push(Animal **heap, int key, Animal *a) {
    a->key = key, a->left = a->right = NULL;
    *heap = meld(*heap, a);
}
static Animal *pop(Animal **heap) {
    Animal *a = *heap;
    *heap = meld(a->left, a->right);
    return a;
}
static void serve(Desk *d) {
    if (!d->staff || !d->waiting) return;
    int minutes = d->shortest + rnd(d->spread);
    d->staff--, d->worked += minutes;
    push(&agenda, now + minutes, pop(&d->waiting));
}
static void join(int place, int urgency, Animal *a) {
    a->place = place;
    push(&desks[place].waiting, now - 10 * urgency, a);
    serve(&desks[place]);
}
static i64 clinic(int expected) {
    seed = 8086;
    i64 sum = 0;
    static Animal door = {.place = DOOR};
    push(&agenda, 0, &door);
    while (agenda) {
        Animal *a = pop(&agenda);
        now = a->key;
        if (a->place == DOOR) {
            if (expected-- <= 0) continue;
            a = malloc(sizeof *a);
            a->arrived = now, a->urgency = rnd(5);
            join(RECEPTION, 0, a);
            push(&agenda, now + rnd(6), &door);
            continue;
        }
        desks[a->place].staff++;
        serve(&desks[a->place]);
        switch (a->place) {
        case RECEPTION: join(VETS, a->urgency, a); break;
        case VETS: if (rnd(5) == 0) join(SCANNER, a->urgency, a); else join(TILL, 0, a); break;
        case SCANNER: join(VETS, a->urgency + 2, a); break;
        case TILL: sum = (sum * 257 + now - a->arrived) % MOD; free(a); break;
        }
    }
    for (int i = 0; i < 4; i++) sum = (sum * 257 + desks[i].worked) % MOD;
    return sum;
}

/* bowling */
static void bowl(char *card) {
    for (int frame = 1; frame <= 10; frame++) {
        int standing = 10;
        bool fresh = true, extra = false;
        for (int balls = 2; balls > 0; balls--) {
            int pins = min(rnd(standing + 5), standing);
            standing -= pins;
            if (standing == 0) {
                *card++ = fresh ? 'X' : '/';
                if (frame != 10) break;
                if (!extra) balls++, extra = true;
                standing = 10, fresh = true;
            } else {
                fresh = false;
                *card++ = pins ? '0' + pins : '-';
            }
        }
        *card++ = '|';
    }
    *card = 0;
}
static int tally(const char *card) {
    int score = 0, frame = 1, previous = 0, next = 0, later = 0;
    for (char mark; (mark = *card); card++) {
        if (mark == '|') { frame++; continue; }
        int pins = mark == '-' ? 0 : mark == 'X' ? 10 : mark == '/' ? 10 - previous : mark - '0';
        previous = pins;
        score += pins * (next + 1);
        next = later, later = 0;
        if (frame < 10) {
            if (mark == 'X') next++, later++;
            else if (mark == '/') next++;
        }
    }
    return score;
}
static i64 bowling(int games) {
    seed = 1895;
    i64 sum = 0;
    int best = 0, fine = 0;
    while (games--) {
        char card[32];
        bowl(card);
        int score = tally(card);
        best = max(best, score);
        fine += score > 199;
        sum = (sum * 307 + score) % MOD;
    }
    return (sum + fine) * 301 + best;
}

/* paydays */
static i64 paydays(int years) {
    static const int lengths[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    i64 roll = 2001, balance = 80000, sum = 0, unlucky = 0;
    int weekday = 0;
    bool pay_week = false;
    for (int year = 2001; year < 2001 + years; year++) {
        bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        for (int month = 0; month < 12; month++) {
            int last = lengths[month] + (month == 1 && leap), red = 0;
            i64 accrued = 0;
            for (int day = 1; day <= last; day++) {
                roll = roll * 48271 % 2147483647;
                balance -= weekday == 5 ? roll % 9000 + 6000 : roll % 2500;
                if (weekday == 4) {
                    if (pay_week) balance += 98000;
                    pay_week = !pay_week;
                    if (day == 13) unlucky++;
                }
                if (day == 1) balance -= 115000;
                if (day == 20) balance -= roll % 12000 + 14000;
                if (balance < 0) accrued += balance * 18, red++;
                else accrued += balance * 3;
                weekday = (weekday + 1) % 7;
            }
            balance += accrued / 36500;
            if (month == 11 && balance > 500000) balance -= 550000;
            if (balance < -200000) balance += 150000;
            sum = (sum * 389 + balance + red + 1000000) % MOD;
        }
    }
    return sum + unlucky;
}

/* paddocks */
static int inside(const int *xs, const int *ys, int x, int y) {
    int crossings = 0;
    for (int i = 0, j = 11; i < 12; j = i++)
        if ((ys[i] > y) != (ys[j] > y) && (double)((y - ys[j]) * (xs[i] - xs[j])) / (ys[i] - ys[j]) + xs[j] > x)
            crossings++;
    return crossings % 2;
}
static i64 paddocks(int count) {
    static const int dx[12] = {4, 3, 2, 0, -2, -3, -4, -3, -2, 0, 2, 3}, dy[12] = {0, 2, 3, 4, 3, 2, 0, -2, -3, -4, -3, -2};
    seed = 1066;
    i64 sum = 0;
    while (count--) {
        int xs[12], ys[12], twice_area = 0, penned = 0;
        for (int i = 0; i < 12; i++) {
            int reach = rnd(100) + 25;
            xs[i] = dx[i] * reach, ys[i] = dy[i] * reach;
        }
        for (int i = 0, j = 11; i < 12; j = i++) twice_area += xs[j] * ys[i] - ys[j] * xs[i];
        for (int s = 0; s < 40; s++) {
            int x = rnd(801) - 400, y = rnd(801) - 400;
            penned += inside(xs, ys, x, y);
        }
        sum = ((sum * 613 + twice_area) * 41 + penned) % MOD;
    }
    return sum;
}

int main(int argc, char **argv) {
    static const struct { const char *name; i64 (*run)(int); } programs[] = {
        {"reversi", reversi}, {"cables", cables}, {"spelling", spelling}, {"skyline", skyline}, {"typeset", typeset},
        {"clinic", clinic}, {"bowling", bowling}, {"paydays", paydays}, {"paddocks", paddocks}};
    int size;
    if (argc < 2 || scanf("%d", &size) != 1) return 2;
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
        if (!strcmp(argv[1], programs[i].name)) {
            printf("%lld\n", programs[i].run(size));
            return 0;
        }
    return 2;
}
