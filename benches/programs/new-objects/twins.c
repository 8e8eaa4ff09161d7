// Twins of the twelve programs: twins NAME, with the size on standard input.
// Objects that live for one round come from an arena, which each round resets.
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed = 20931;
static int roll(int n) { seed = seed * 48271 % 2147483647; return (int)seed % n; }
static long mix(long h, long v) { return (h * 31 + v) % 1000000007; }
static int imin(int a, int b) { return a < b ? a : b; }
static int imax(int a, int b) { return a > b ? a : b; }
static _Alignas(16) char arena[1 << 26];
static size_t used;
static void *alloc(size_t n) {
    void *p = arena + used;
    used += (n + 7) & ~(size_t)7;
    if (used > sizeof arena) abort();
    return p;
}
#define NEW(T, ...) ({ T made_ = {__VA_ARGS__}; (T *)memcpy(alloc(sizeof(T)), &made_, sizeof(T)); })

// ---- typeinfer
enum { VAR, INT, BOOL, FUN, PAIR, GENERIC = 1000 };
enum { E_NUMBER, E_FLAG, E_NAME, E_LAMBDA, E_APPLY, E_LET, E_TUPLE, E_CHOICE };
typedef struct Type { int tag, id, level; struct Type *left, *right; } Type;
typedef struct Expr { int tag, index; struct Expr *a, *b, *c; } Expr;
typedef struct Env { Type *type; struct Env *outer; } Env;
typedef struct { int n; struct { int id; Type *copy; } at[1024]; } Seen;
static Type int_type = {INT}, bool_type = {BOOL};
static int next_id, errors;
static Type *fresh(int level) { return NEW(Type, VAR, ++next_id, level); }
static Type *compound(int tag, Type *a, Type *b) { return NEW(Type, tag, 0, 0, a, b); }
static Type *resolve(Type *t) { while (t->tag == VAR && t->left) t = t->left; return t; }
static bool any_var(Type *t, bool (*test)(Type *, void *), void *data) {
    t = resolve(t);
    if (t->tag == VAR) return test(t, data);
    return t->tag >= FUN && (any_var(t->left, test, data) || any_var(t->right, test, data));
}
static bool occurs(Type *w, void *data) { Type *v = data; if (w->level > v->level) w->level = v->level; return w == v; }
static bool generalise(Type *v, void *level) { if (v->level > *(int *)level) v->level = GENERIC; return false; }
static void bind_var(Type *v, Type *t) { if (any_var(t, occurs, v)) errors++; else v->left = t; }
static void unify(Type *a, Type *b) {
    a = resolve(a), b = resolve(b);
    if (a->tag == VAR) { if (a != b) bind_var(a, b); }
    else if (b->tag == VAR) bind_var(b, a);
    else if (a->tag != b->tag) errors++;
    else if (a->tag >= FUN) { unify(a->left, b->left); unify(a->right, b->right); }
}
static Type *instantiate(Type *t, int level, Seen *seen) {
    t = resolve(t);
    if (t->tag >= FUN) { Type *a = instantiate(t->left, level, seen); return compound(t->tag, a, instantiate(t->right, level, seen)); }
    if (t->level != GENERIC) return t;
    for (int i = 0; i < seen->n; i++) if (seen->at[i].id == t->id) return seen->at[i].copy;
    seen->at[seen->n].id = t->id;
    return seen->at[seen->n++].copy = fresh(level);
}
static Expr *invent(int depth, int bound) {
    if (depth == 0) { int pick = roll(bound + 2); return pick < 2 ? NEW(Expr, pick) : NEW(Expr, E_NAME, pick - 2); }
    int kind = 3 + roll(5), d = depth - 1;
    Expr *e = NEW(Expr, kind);
    e->a = invent(kind == E_CHOICE ? 0 : d, bound + (kind == E_LAMBDA));
    if (kind != E_LAMBDA) e->b = invent(d, bound + (kind == E_LET));
    if (kind == E_CHOICE) e->c = invent(d, bound);
    return e;
}
static Type *lookup(Env *env, int n) { return n == 0 ? env->type : lookup(env->outer, n - 1); }
static Type *infer(Expr *e, Env *env, int level) {
    static Seen seen;
    Type *a, *b, *r;
    switch (e->tag) {
    case E_NUMBER: return &int_type;
    case E_FLAG: return &bool_type;
    case E_NAME: seen.n = 0; return instantiate(lookup(env, e->index), level, &seen);
    case E_LAMBDA: a = fresh(level); return compound(FUN, a, infer(e->a, &(Env){a, env}, level));
    case E_APPLY: a = infer(e->a, env, level); b = infer(e->b, env, level); r = fresh(level); unify(a, compound(FUN, b, r)); return r;
    case E_LET: a = infer(e->a, env, level + 1); any_var(a, generalise, &level); return infer(e->b, &(Env){a, env}, level);
    case E_TUPLE: a = infer(e->a, env, level); return compound(PAIR, a, infer(e->b, env, level));
    default: unify(infer(e->a, env, level), &bool_type); b = infer(e->b, env, level); unify(b, infer(e->c, env, level)); return b;
    }
}
static long type_digest(long h, Type *t) {
    t = resolve(t);
    if (t->tag == VAR) return mix(h, t->id);
    return t->tag < FUN ? mix(h, t->tag) : type_digest(type_digest(mix(h, t->tag), t->left), t->right);
}
static long typeinfer(long rounds) {
    long sum = 0;
    while (rounds--) {
        used = next_id = errors = 0;
        sum = type_digest(sum, infer(invent(6, 0), NULL, 0));
        sum = mix(sum, errors);
    }
    return sum;
}

// ---- payroll
typedef struct { int day, begins, hours, site; } Shift;
typedef struct { int grade, rate, member, n; Shift shifts[7]; } Worker;
typedef struct { int n; struct { const char *label; int amount; } lines[10]; } Slip;
typedef struct { int from, percent; } Band;
typedef struct Test { bool (*run)(struct Test *, void *); struct Test *p, *q; int (*field)(void *); int n; } Test;
typedef struct Rule { int (*run)(struct Rule *, Worker *, Slip *); int n; Test *test; struct Rule *rule; Band *bands; } Rule;
static int day_of(void *s) { return ((Shift *)s)->day; }
static int begins_of(void *s) { return ((Shift *)s)->begins; }
static int hours_of(void *s) { return ((Shift *)s)->hours; }
static int site_of(void *s) { return ((Shift *)s)->site; }
static int grade_of(void *w) { return ((Worker *)w)->grade; }
static int member_of(void *w) { return ((Worker *)w)->member; }
static bool passes(Test *t, void *x) { return t->run(t, x); }
static bool run_both(Test *t, void *x) { return passes(t->p, x) && passes(t->q, x); }
static bool run_either(Test *t, void *x) { return passes(t->p, x) || passes(t->q, x); }
static bool run_unless(Test *t, void *x) { return !passes(t->p, x); }
static bool run_at_least(Test *t, void *x) { return t->field(x) >= t->n; }
static Test *both(Test *p, Test *q) { return NEW(Test, run_both, p, q); }
static Test *either(Test *p, Test *q) { return NEW(Test, run_either, p, q); }
static Test *unless(Test *p) { return NEW(Test, run_unless, p); }
static Test *at_least(int (*field)(void *), int n) { return NEW(Test, run_at_least, .field = field, .n = n); }
static int pick_shifts(Worker *w, Test *t, Shift *out) {
    int n = 0;
    for (int i = 0; i < w->n; i++) if (passes(t, &w->shifts[i])) out[n++] = w->shifts[i];
    return n;
}
static int total_hours(Shift *s, int n) { int t = 0; while (n--) t += s[n].hours; return t; }
static int slip_total(Slip *s) { int t = 0; for (int i = 0; i < s->n; i++) t += s->lines[i].amount; return t; }
static int apply(Rule *r, Worker *w, Slip *s) { return r->run(r, w, s); }
static int run_premium(Rule *r, Worker *w, Slip *s) { Shift k[7]; return total_hours(k, pick_shifts(w, r->test, k)) * w->rate * r->n / 100; }
static int run_allowance(Rule *r, Worker *w, Slip *s) { Shift k[7]; return pick_shifts(w, r->test, k) * r->n; }
static int run_overtime(Rule *r, Worker *w, Slip *s) { int h = total_hours(w->shifts, w->n); return (h - imin(h, r->n)) * w->rate / 2; }
static int run_only(Rule *r, Worker *w, Slip *s) { return passes(r->test, w) ? apply(r->rule, w, s) : 0; }
static int run_capped(Rule *r, Worker *w, Slip *s) { return imin(r->n, apply(r->rule, w, s)); }
static int run_share(Rule *r, Worker *w, Slip *s) { return slip_total(s) * r->n / 100; }
static int run_deduct(Rule *r, Worker *w, Slip *s) { return -apply(r->rule, w, s); }
static int run_banded(Rule *r, Worker *w, Slip *s) {
    int gross = slip_total(s), tax = 0;
    for (int i = 0; i < r->n; i++) tax += (gross - imin(gross, r->bands[i].from)) * r->bands[i].percent / 100;
    return tax;
}
static Rule *premium(Test *t, int percent) { return NEW(Rule, run_premium, percent, t); }
static Rule *allowance(Test *t, int cents) { return NEW(Rule, run_allowance, cents, t); }
static Rule *overtime(int limit) { return NEW(Rule, run_overtime, limit); }
static Rule *only(Test *t, Rule *r) { return NEW(Rule, run_only, 0, t, r); }
static Rule *capped(int limit, Rule *r) { return NEW(Rule, run_capped, limit, NULL, r); }
static Rule *share(int percent) { return NEW(Rule, run_share, percent); }
static Rule *deduct(Rule *r) { return NEW(Rule, run_deduct, .rule = r); }
static Rule *banded(Band *bands, int n) { return NEW(Rule, run_banded, n, .bands = bands); }
static void hire(Worker *w) {
    w->n = 0;
    for (int d = 0; d < 7; d++)
        if (roll(4) > 0) { Shift *s = &w->shifts[w->n++]; s->day = d; s->begins = roll(24); s->hours = 4 + roll(8); s->site = roll(5); }
    w->grade = roll(4); w->rate = 1200 + roll(2400); w->member = roll(3) == 0;
}
static long payroll(long workers) {
    Test *weekend = at_least(day_of, 5), *remote = at_least(site_of, 3);
    Test *night = either(at_least(begins_of, 20), unless(at_least(begins_of, 5)));
    Band bands[] = {{25000, 15}, {80000, 10}, {140000, 12}};
    struct { const char *name; Rule *rule; } book[] = {
        {"basic", premium(at_least(hours_of, 0), 100)},
        {"weekend", premium(both(weekend, unless(night)), 40)},
        {"night", premium(night, 30)},
        {"overtime", only(unless(at_least(grade_of, 3)), overtime(38))},
        {"meals", allowance(either(at_least(hours_of, 10), both(night, remote)), 850)},
        {"travel", capped(4000, allowance(remote, 1500))},
        {"seniority", only(at_least(grade_of, 2), share(4))},
        {"pension", deduct(capped(7000, share(5)))},
        {"tax", deduct(banded(bands, 3))},
        {"guild dues", only(at_least(member_of, 1), deduct(capped(900, share(1))))},
    };
    long sum = 0;
    while (workers--) {
        Worker w; Slip slip; int letters = 0;
        hire(&w);
        slip.n = 0;
        for (int i = 0; i < 10; i++) {
            int cents = apply(book[i].rule, &w, &slip);
            if (cents) { slip.lines[slip.n].label = book[i].name; slip.lines[slip.n++].amount = cents; }
        }
        for (int i = 0; i < slip.n; i++) letters += strlen(slip.lines[i].label);
        sum = mix(mix(sum, slip_total(&slip)), letters);
    }
    return sum;
}

// ---- tricks
typedef struct { int suit, rank; } Card;
typedef struct { int n; Card at[10]; } Cards;
typedef struct { int seat; Card card; } Play;
typedef struct { int trump, n; Play plays[4]; } Trick;
typedef struct { int seat; Card (*strategy)(Trick *, Cards *, int); Cards hand; long score; } Player;
static int points(Trick *t, Card c) { return c.rank > 5 ? c.rank - 5 : 0; }
static int led(Trick *t) { return t->plays[0].card.suit; }
static int power(Trick *t, Card c) { return c.suit == t->trump ? 40 + c.rank : t->n == 0 || c.suit == led(t) ? 20 + c.rank : c.rank; }
static int weakness(Trick *t, Card c) { return -power(t, c); }
static Card best_by(Trick *t, Cards *cs, int (*worth)(Trick *, Card)) {
    Card best = cs->at[0];
    for (int i = 1, top = worth(t, best); i < cs->n; i++) { int w = worth(t, cs->at[i]); if (w > top) top = w, best = cs->at[i]; }
    return best;
}
static Play winning(Trick *t) {
    Play best = t->plays[0];
    for (int i = 1, top = power(t, best.card); i < t->n; i++) { int w = power(t, t->plays[i].card); if (w > top) top = w, best = t->plays[i]; }
    return best;
}
static Card bold(Trick *t, Cards *cs, int seat) { return best_by(t, cs, power); }
static Card meek(Trick *t, Cards *cs, int seat) { return best_by(t, cs, weakness); }
static Card wild(Trick *t, Cards *cs, int seat) { return cs->at[roll(cs->n)]; }
static Card thrifty(Trick *t, Cards *cs, int seat) {
    if (t->n == 0) return bold(t, cs, seat);
    Cards winners; winners.n = 0;
    for (int i = 0, bar = power(t, winning(t).card); i < cs->n; i++) if (power(t, cs->at[i]) > bar) winners.at[winners.n++] = cs->at[i];
    return meek(t, winners.n ? &winners : cs, seat);
}
static Card loyal(Trick *t, Cards *cs, int seat) {
    return t->n == 0 ? meek(t, cs, seat) : winning(t).seat == (seat + 2) % 4 ? best_by(t, cs, points) : thrifty(t, cs, seat);
}
static Card take_turn(Player *p, Trick *t) {
    Cards following, *hand = &p->hand;
    following.n = 0;
    if (t->n) for (int i = 0; i < hand->n; i++) if (hand->at[i].suit == led(t)) following.at[following.n++] = hand->at[i];
    Card card = p->strategy(t, following.n ? &following : hand, p->seat);
    int kept = 0;
    for (int i = 0; i < hand->n; i++) if (hand->at[i].suit != card.suit || hand->at[i].rank != card.rank) hand->at[kept++] = hand->at[i];
    hand->n = kept;
    t->plays[t->n++] = (Play){p->seat, card};
    return card;
}
static long tricks(long deals) {
    Player table[] = {{0, bold}, {1, thrifty}, {2, wild}, {3, loyal}};
    long sum = 0; int leader = 0;
    while (deals--) {
        Card deck[40];
        for (int i = 0; i < 40; i++) deck[i] = (Card){i / 10, i % 10};
        for (int n = 40; n > 0; n--) { int i = roll(n); Cards *h = &table[n % 4].hand; h->at[h->n++] = deck[i]; deck[i] = deck[n - 1]; }
        int trumps = roll(4);
        while (table[0].hand.n) {
            Trick t = {trumps}; int pot = 0;
            for (int k = 0; k < 4; k++) pot += points(&t, take_turn(&table[(leader + k) % 4], &t));
            leader = winning(&t).seat;
            sum = mix(sum, table[leader].score += pot);
        }
    }
    return sum;
}

// ---- overlap
typedef struct { double x, y; } Vec;
typedef struct { int n; Vec at[48]; } Polygon;
static Vec plus(Vec a, Vec b) { return (Vec){a.x + b.x, a.y + b.y}; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y}; }
static Vec scale(Vec a, double k) { return (Vec){a.x * k, a.y * k}; }
static double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
static double edge_length(Vec p, Vec q) { Vec d = minus(q, p); return sqrt(d.x * d.x + d.y * d.y); }
static double side(Vec a, Vec b, Vec p) { return cross(minus(b, a), minus(p, a)); }
static bool before(Vec a, Vec b) { return a.x == b.x ? a.y < b.y : a.x < b.x; }
static void extend(Polygon *c, int least, Vec p) {
    while (c->n > least && side(c->at[c->n - 2], c->at[c->n - 1], p) <= 0) c->n--;
    c->at[c->n++] = p;
}
static void hull_of_cloud(Polygon *chain) {
    Vec ps[16];
    for (int i = 0; i < 16; i++) { ps[i].x = roll(1000) / 8.0; ps[i].y = roll(1000) / 8.0; }
    for (int i = 1; i < 16; i++) {
        Vec item = ps[i]; int j = i;
        for (; j > 0 && before(item, ps[j - 1]); j--) ps[j] = ps[j - 1];
        ps[j] = item;
    }
    chain->n = 0;
    for (int i = 0; i < 16; i++) extend(chain, 1, ps[i]);
    for (int i = 14, lower = chain->n; i >= 0; i--) extend(chain, lower, ps[i]);
    chain->n--;
}
static void turn(Polygon *p, Vec pivot, double t) {
    double c = (1 - t * t) / (1 + t * t), s = 2 * t / (1 + t * t);
    for (int i = 0; i < p->n; i++) { Vec d = minus(p->at[i], pivot); p->at[i] = plus(pivot, (Vec){c * d.x - s * d.y, s * d.x + c * d.y}); }
}
static void cut(Polygon *in, Vec a, Vec b, Polygon *out) {
    out->n = 0;
    for (int i = 0; i < in->n; i++) {
        Vec p = in->at[i], q = in->at[(i + 1) % in->n];
        double sp = side(a, b, p), sq = side(a, b, q);
        if (sp >= 0) out->at[out->n++] = p;
        if ((sp >= 0) != (sq >= 0)) out->at[out->n++] = plus(p, scale(minus(q, p), sp / (sp - sq)));
    }
}
static double edge_sum(Polygon *p, double (*f)(Vec, Vec)) {
    double total = 0;
    for (int i = 0; i < p->n; i++) total += f(p->at[i], p->at[(i + 1) % p->n]);
    return total;
}
static long overlap(long rounds) {
    long sum = 0;
    while (rounds--) {
        Polygon first, second, spare, *rest = &first, *next = &spare; Vec pivot;
        hull_of_cloud(&first); hull_of_cloud(&second);
        pivot.x = 30 + roll(60); pivot.y = 30 + roll(60);
        turn(&second, pivot, (1 + roll(100)) / 101.0);
        for (int i = 0; i < second.n; i++) {
            cut(rest, second.at[i], second.at[(i + 1) % second.n], next);
            Polygon *t = rest; rest = next; next = t;
        }
        sum = mix(mix(sum, floor(edge_sum(rest, cross) / 2 + 0.3)), floor(edge_sum(rest, edge_length)));
    }
    return sum;
}

// ---- settings
enum { NUMBER, WORD, ROW, GROUP };
typedef struct { const char *at; int n; } Slice;
typedef struct { int n, room; void **at; } Items;
typedef struct { int kind, number; void *content; } Node;
typedef struct { Slice *key; Node *item; } Entry;
typedef struct { void *value; const char *next; } Result;  // next is NULL on failure
typedef struct Parser { Result (*run)(struct Parser *, const char *); struct Parser *p, *q; void *(*join)(void *, void *); int low, high; } Parser;
static const Result nothing;
static Result parse(Parser *p, const char *at) { return p->run(p, at); }
static Result run_span(Parser *p, const char *at) {
    const char *end = at;
    while (*end >= p->low && *end <= p->high) end++;
    return end == at ? nothing : (Result){NEW(Slice, at, end - at), end};
}
static Result run_symbol(Parser *p, const char *at) { return *at == p->low ? (Result){NULL, at + 1} : nothing; }
static Result run_node(Parser *p, const char *at) {
    Result r = parse(p->p, at);
    if (r.next) r.value = NEW(Node, p->low, p->low == NUMBER ? atoi(((Slice *)r.value)->at) : 0, r.value);
    return r;
}
static Result run_sequence(Parser *p, const char *at) {
    Result a = parse(p->p, at), b = a.next ? parse(p->q, a.next) : nothing;
    return b.next ? (Result){p->join(a.value, b.value), b.next} : nothing;
}
static Result run_choice(Parser *p, const char *at) { Result r = parse(p->p, at); return r.next ? r : parse(p->q, at); }
static Result run_many(Parser *p, const char *at) {
    Items *xs = NEW(Items, 0, 4, alloc(4 * sizeof(void *)));
    for (Result r; (r = parse(p->p, at)).next; at = r.next) {
        if (xs->n == xs->room) xs->at = memcpy(alloc((xs->room *= 2) * sizeof(void *)), xs->at, xs->n * sizeof(void *));
        xs->at[xs->n++] = r.value;
    }
    return (Result){xs, at};
}
static Result run_nested(Parser *p, const char *at) { return parse(p->p, at); }
static void *first(void *a, void *b) { return a; }
static void *second(void *a, void *b) { return b; }
static void *make_entry(void *a, void *b) { return NEW(Entry, a, b); }
static Parser *span(int low, int high) { return NEW(Parser, run_span, .low = low, .high = high); }
static Parser *symbol(int c) { return NEW(Parser, run_symbol, .low = c); }
static Parser *node(Parser *p, int kind) { return NEW(Parser, run_node, p, .low = kind); }
static Parser *sequence(Parser *p, Parser *q, void *(*join)(void *, void *)) { return NEW(Parser, run_sequence, p, q, join); }
static Parser *choice(Parser *p, Parser *q) { return NEW(Parser, run_choice, p, q); }
static Parser *many(Parser *p) { return NEW(Parser, run_many, p); }
static Parser *between(int open, Parser *p, int close) { return sequence(sequence(symbol(open), p, second), symbol(close), first); }
static char *compose(char *out, int depth) {
    static const char *words[] = {"amber", "birch", "colour", "depth", "ember", "fern", "gain", "height"};
    int kind = depth == 0 ? roll(2) : 1 + roll(3);
    if (kind == NUMBER) return out + sprintf(out, "%d", roll(10000));
    if (kind == WORD) return stpcpy(out, words[roll(8)]);
    *out++ = kind == ROW ? '[' : '{';
    for (int count = 2 + roll(3); count > 0; count--) {
        if (kind == GROUP) { out = stpcpy(out, words[roll(8)]); *out++ = '='; }
        out = compose(out, depth - 1);
        *out++ = kind == ROW ? ',' : ';';
    }
    *out++ = kind == ROW ? ']' : '}';
    return out;
}
static long node_digest(long h, Node *n) {
    if (n->kind == NUMBER) return mix(h, n->number);
    if (n->kind == WORD) return mix(h, ((Slice *)n->content)->at[0]);
    Items *xs = n->content;
    h = mix(h, n->kind);
    for (int i = 0; i < xs->n; i++)
        if (n->kind == ROW) h = node_digest(h, xs->at[i]);
        else { Entry *e = xs->at[i]; h = node_digest(mix(h, e->key->n), e->item); }
    return h;
}
static long settings(long rounds) {
    Parser *nested = NEW(Parser, run_nested), *letters = span('a', 'z');
    Parser *row = node(between('[', many(sequence(nested, symbol(','), first)), ']'), ROW);
    Parser *entry = sequence(sequence(letters, symbol('='), first), sequence(nested, symbol(';'), first), make_entry);
    Parser *group = node(between('{', many(entry), '}'), GROUP);
    nested->p = choice(node(span('0', '9'), NUMBER), choice(node(letters, WORD), choice(row, group)));
    long sum = 0;
    for (size_t mark = used; rounds--; used = mark) {
        char text[8192];
        *compose(text, 4) = 0;
        Result r = parse(nested, text);
        sum = mix(node_digest(sum, r.value), r.next - text);
    }
    return sum;
}

// ---- meadow
enum { SIDE = 40 };
typedef struct { int x, y; } Spot;
typedef struct { int breeds_at; int (*appeal)(Spot), (*feed)(Spot); } Species;
typedef struct { const Species *species; Spot spot; int energy, age; bool alive; } Animal;
typedef struct { int grazed; Animal *occupant; } Patch;
typedef struct { int n; Animal *at[2 * SIDE * SIDE]; } Herd;
static Patch patches[SIDE * SIDE];
static Herd herd, newborn;
static int today;
static Patch *patch_at(Spot s) { return &patches[s.y * SIDE + s.x]; }
static int grass(Spot s) { return imin(5, (today - patch_at(s)->grazed) / 3); }
static bool best_near(Spot s, int (*appeal)(Spot), Spot *best) {
    static const Spot ways[] = {{1, 0}, {0, 1}, {SIDE - 1, 0}, {0, SIDE - 1}};
    int top = 0;
    for (int start = roll(4), k = 0; k < 4; k++) {
        Spot way = ways[(start + k) % 4], there = {(s.x + way.x) % SIDE, (s.y + way.y) % SIDE};
        int worth = appeal(there);
        if (worth > top) top = worth, *best = there;
    }
    return top > 0;
}
static void bear(const Species *species, Spot s) {
    Animal *a = malloc(sizeof *a);
    *a = (Animal){species, s, species->breeds_at / 2, 0, true};
    newborn.at[newborn.n++] = patch_at(s)->occupant = a;
}
static void die(Animal *a) { a->alive = false; patch_at(a->spot)->occupant = NULL; }
static void live(Animal *a) {
    Spot old = a->spot, target;
    a->age++, a->energy--;
    if (best_near(old, a->species->appeal, &target)) {
        a->energy += a->species->feed(target);
        patch_at(old)->occupant = NULL;
        patch_at(a->spot = target)->occupant = a;
        if (a->energy >= a->species->breeds_at) { a->energy /= 2; bear(a->species, old); }
    }
    if (a->energy <= 0 || a->age > 60) die(a);
}
static int hare_appeal(Spot s) { return patch_at(s)->occupant ? 0 : 1 + grass(s); }
static int graze(Spot s) { int meal = grass(s); patch_at(s)->grazed = today; return meal; }
static const Species hare = {12, hare_appeal, graze};
static int stoat_appeal(Spot s) { Animal *o = patch_at(s)->occupant; return !o ? 1 : o->species == &hare ? 1 + o->energy : 0; }
static int hunt(Spot s) { Animal *prey = patch_at(s)->occupant; if (!prey) return 0; die(prey); return 4; }
static const Species stoat = {30, stoat_appeal, hunt};
static void arrive(const Species *species) { Spot s; s.x = roll(SIDE); s.y = roll(SIDE); if (!patch_at(s)->occupant) bear(species, s); }
static long keep_living(Herd *from, long sum) {
    int n = from->n;
    from->n = 0;
    for (int i = 0; i < n; i++) {
        Animal *a = from->at[i];
        if (a->alive) { herd.at[herd.n++] = a; sum = mix(sum, a->energy); } else free(a);
    }
    return sum;
}
static long meadow(long days) {
    long sum = 0;
    while (today < days) {
        today++;
        arrive(&hare);
        if (today % 5 == 0) arrive(&stoat);
        for (int i = 0; i < herd.n; i++) if (herd.at[i]->alive) live(herd.at[i]);
        sum = keep_living(&newborn, keep_living(&herd, sum));
    }
    return sum;
}

// ---- panels
typedef struct { int width, height; } Size;
typedef struct { int x, y; Size size; } Rect;
typedef struct { int n; Rect at[625]; } Rects;
typedef struct Widget Widget;
typedef struct { Widget *child; int dx, dy; Size size; } Placement;
struct Widget { Size (*measure)(Widget *, int); void (*paint)(Widget *, int, int, Rects *); int n; Size extent; Widget *child; Placement *placed; };
static Size measure(Widget *w, int room) { return w->measure(w, room); }
static void paint(Widget *w, int x, int y, Rects *out) { w->paint(w, x, y, out); }
static Size measure_icon(Widget *w, int room) { return (Size){w->n, w->n}; }
static void paint_icon(Widget *w, int x, int y, Rects *out) { out->at[out->n++] = (Rect){x, y, {w->n, w->n}}; }
static Size measure_label(Widget *w, int room) {
    int per_line = imin(w->n, imax(1, room / 7));
    return w->extent = (Size){per_line * 7, (w->n + per_line - 1) / per_line * 12};
}
static void paint_label(Widget *w, int x, int y, Rects *out) { out->at[out->n++] = (Rect){x, y, w->extent}; }
static Size measure_margin(Widget *w, int room) {
    Size s = measure(w->child, imax(0, room - 2 * w->n));
    return (Size){s.width + 2 * w->n, s.height + 2 * w->n};
}
static void paint_margin(Widget *w, int x, int y, Rects *out) { paint(w->child, x + w->n, y + w->n, out); }
static void paint_all(Widget *w, int x, int y, Rects *out) {
    for (Placement *p = w->placed; p < w->placed + w->n; p++) paint(p->child, x + p->dx, y + p->dy, out);
}
static Size measure_column(Widget *w, int room) {
    int wide = 0, tall = 0;
    for (Placement *p = w->placed; p < w->placed + w->n; p++) {
        p->size = measure(p->child, room); p->dy = tall;
        wide = imax(wide, p->size.width); tall += p->size.height;
    }
    for (Placement *p = w->placed; p < w->placed + w->n; p++) p->dx = (wide - p->size.width) / 2;
    return (Size){wide, tall};
}
static Size measure_flow(Widget *w, int room) {
    int across = 0, top = 0, wide = 0, tall = 0;
    for (Placement *p = w->placed; p < w->placed + w->n; p++) {
        Size s = p->size = measure(p->child, room * 2 / 3);
        if (across > 0 && across + s.width > room) across = 0, top = tall;
        p->dx = across; p->dy = top;
        across += s.width; wide = imax(wide, across); tall = imax(tall, top + s.height);
    }
    return (Size){wide, tall};
}
static Widget *design(int depth) {
    int kind = depth == 0 ? roll(2) : 2 + roll(3);
    if (kind == 0) return NEW(Widget, measure_icon, paint_icon, 8 + roll(40));
    if (kind == 1) return NEW(Widget, measure_label, paint_label, 3 + roll(40));
    if (kind == 2) { int gap = 1 + roll(8); return NEW(Widget, measure_margin, paint_margin, gap, .child = design(depth - 1)); }
    int count = 2 + roll(4);
    Placement *placed = alloc(count * sizeof *placed);
    for (int i = 0; i < count; i++) placed[i].child = design(depth - 1);
    return NEW(Widget, kind == 3 ? measure_column : measure_flow, paint_all, count, .placed = placed);
}
static long panels(long rounds) {
    long sum = 0;
    for (; rounds--; used = 0) {
        Widget *page = design(4);
        for (int room = 240; room <= 1200; room += 240) {
            Rects boxes; boxes.n = 0;
            sum = mix(sum, measure(page, room).height);
            paint(page, 0, 0, &boxes);
            for (Rect *b = boxes.at; b < boxes.at + boxes.n; b++) sum = mix(sum, b->x + 3 * b->y + b->size.width * b->size.height);
        }
    }
    return sum;
}

// ---- timetable
enum { LESSONS = 14 };
typedef struct { int day, hour; } Slot;
typedef struct { int n; Slot at[12]; } Choices;
typedef bool Fits(Slot, Slot, int);
typedef struct Lesson Lesson;
typedef struct { Lesson *other; Fits *rule; int gap; bool flipped; } Link;
struct Lesson { Choices *choices; Slot *slot; int n; Link links[LESSONS]; };
typedef struct { int n; struct { Lesson *lesson; Choices *choices; } at[LESSONS]; } Trail;
static int tries;
static bool apart(Slot a, Slot b, int gap) { return a.day != b.day || a.hour != b.hour; }
static bool other_day(Slot a, Slot b, int gap) { return a.day != b.day; }
static bool earlier(Slot a, Slot b, int gap) { return a.day * 4 + a.hour < b.day * 4 + b.hour; }
static bool rested(Slot a, Slot b, int gap) { return a.day != b.day || abs(a.hour - b.hour) > gap; }
static void connect_lessons(Lesson *a, Lesson *b, Fits *rule, int gap) {
    a->links[a->n++] = (Link){b, rule, gap, false};
    b->links[b->n++] = (Link){a, rule, gap, true};
}
static Choices *no_choices(void) { Choices *c = alloc(sizeof *c); c->n = 0; return c; }
static void school(Lesson *lessons) {
    for (Lesson *l = lessons; l < lessons + LESSONS; l++) {
        l->choices = no_choices(); l->slot = NULL; l->n = 0;
        for (int i = 0; i < 12; i++) if (roll(4) > 0) l->choices->at[l->choices->n++] = (Slot){i / 4, i % 4};
        for (Lesson *other = lessons; other < l; other++) {
            int pick = roll(20);
            if (pick < 7) connect_lessons(other, l, apart, 0);
            else if (pick < 9) connect_lessons(other, l, other_day, 0);
            else if (pick < 11) connect_lessons(other, l, earlier, 0);
            else if (pick < 14) connect_lessons(other, l, rested, 1 + roll(2));
        }
    }
}
static Lesson *tightest(Lesson *lessons) {
    Lesson *best = NULL; int fewest = 99;
    for (Lesson *l = lessons; l < lessons + LESSONS; l++) if (!l->slot && l->choices->n < fewest) best = l, fewest = l->choices->n;
    return best;
}
static bool prune(Lesson *l, Slot slot, Trail *trail) {
    for (Link *k = l->links; k < l->links + l->n; k++) {
        if (k->other->slot) continue;
        Choices *old = k->other->choices, *kept = k->other->choices = no_choices();
        trail->at[trail->n].lesson = k->other; trail->at[trail->n++].choices = old;
        for (int i = 0; i < old->n; i++)
            if (k->flipped ? k->rule(old->at[i], slot, k->gap) : k->rule(slot, old->at[i], k->gap)) kept->at[kept->n++] = old->at[i];
        if (!kept->n) return false;
    }
    return true;
}
static bool solve(Lesson *lessons) {
    Lesson *l = tightest(lessons);
    if (!l) return true;
    Choices *options = l->choices;
    for (int i = 0; i < options->n && tries < 300; i++) {
        Trail trail; trail.n = 0;
        tries++;
        l->slot = &options->at[i];
        if (prune(l, *l->slot, &trail) && solve(lessons)) return true;
        while (trail.n--) trail.at[trail.n].lesson->choices = trail.at[trail.n].choices;
    }
    l->slot = NULL;
    return false;
}
static long timetable(long rounds) {
    long sum = 0;
    while (rounds--) {
        Lesson lessons[LESSONS];
        used = tries = 0;
        school(lessons);
        if (solve(lessons)) for (int i = 0; i < LESSONS; i++) sum = mix(sum, lessons[i].slot->day * 4 + lessons[i].slot->hour);
        sum = mix(sum, tries);
    }
    return sum;
}

// ---- prefixcode
enum { MESSAGE = 160, SYMBOLS = 48 };
typedef struct Code { int weight, symbol; struct Code *left, *right; } Code;
typedef struct Heap { Code *tree; int rank; struct Heap *left, *right; } Heap;
typedef struct Path { int bit; struct Path *before; } Path;
typedef struct { int n; char at[MESSAGE * SYMBOLS]; } Bits;
static int rank_of(Heap *h) { return h ? h->rank : 0; }
static Heap *make_heap(Code *t, Heap *a, Heap *b) {
    int ra = rank_of(a), rb = rank_of(b);
    return ra < rb ? NEW(Heap, t, ra + 1, b, a) : NEW(Heap, t, rb + 1, a, b);
}
static Heap *meld(Heap *a, Heap *b) {
    if (!a || !b) return a ? a : b;
    return b->tree->weight < a->tree->weight ? make_heap(b->tree, b->left, meld(a, b->right)) : make_heap(a->tree, a->left, meld(a->right, b));
}
static Heap *heap_add(Heap *h, Code *t) { return meld(h, NEW(Heap, t, 1)); }
static Heap *heap_drop(Heap *h) { return meld(h->left, h->right); }
static Code *build_code(int *message) {
    Code *by_symbol[SYMBOLS + 1] = {0}, *in_order[SYMBOLS]; int n = 0; Heap *h = NULL;
    for (int i = 0; i < MESSAGE; i++) {
        int s = message[i];
        if (!by_symbol[s]) in_order[n++] = by_symbol[s] = NEW(Code, 0, s);
        by_symbol[s]->weight++;
    }
    for (int i = 0; i < n; i++) h = heap_add(h, in_order[i]);
    for (;;) {
        Code *a = h->tree;
        if (!(h = heap_drop(h))) return a;
        Code *joined = NEW(Code, a->weight + h->tree->weight, 0, a, h->tree);
        h = heap_add(heap_drop(h), joined);
    }
}
static void fill_table(Code *t, Path *path, Path **table) {
    if (t->symbol) table[t->symbol] = path;
    else { fill_table(t->left, NEW(Path, 0, path), table); fill_table(t->right, NEW(Path, 1, path), table); }
}
static void write_path(Path *p, Bits *bits) { if (p) { write_path(p->before, bits); bits->at[bits->n++] = p->bit; } }
static long prefixcode(long rounds) {
    long sum = 0;
    for (; rounds--; used = 0) {
        int message[MESSAGE]; Path *table[SYMBOLS + 1]; Bits bits;
        for (int i = 0; i < MESSAGE; i++) message[i] = 1 + roll(1 + roll(SYMBOLS));
        Code *root = build_code(message), *at = root;
        fill_table(root, NULL, table);
        bits.n = 0;
        for (int i = 0; i < MESSAGE; i++) write_path(table[message[i]], &bits);
        sum = mix(sum, bits.n);
        for (int i = 0; i < bits.n; i++) {
            at = bits.at[i] ? at->right : at->left;
            if (at->symbol) sum = mix(sum, at->symbol), at = root;
        }
    }
    return sum;
}

// ---- orchard
typedef struct { int x, y, crop; } Tree;
typedef struct Plot { int x, y, side, n; Tree *trees[8]; struct Plot *quarters; } Plot;
typedef struct Shape {
    bool (*touches)(struct Shape *, Plot *), (*holds)(struct Shape *, Tree *);
    union { struct { int left, top, right, bottom; }; struct { int x, y, reach; }; struct { struct Shape *outer, *hole; }; };
} Shape;
static void plant(Plot *p, Tree *t) {
    int h = p->side / 2;
    if (p->quarters) { plant(&p->quarters[(t->x >= p->x + h) + 2 * (t->y >= p->y + h)], t); return; }
    p->trees[p->n++] = t;
    if (p->n <= 4 || p->side == 1) return;
    p->quarters = alloc(4 * sizeof(Plot));
    for (int i = 0; i < 4; i++) p->quarters[i] = (Plot){p->x + i % 2 * h, p->y + i / 2 * h, h};
    for (int i = 0; i < p->n; i++) plant(p, p->trees[i]);
    p->n = 0;
}
static int clamp(int v, int low, int high) { return imin(imax(v, low), high); }
static int squared(Shape *s, int x, int y) { return (s->x - x) * (s->x - x) + (s->y - y) * (s->y - y); }
static bool box_touches(Shape *s, Plot *p) { return p->x < s->right && p->y < s->bottom && s->left < p->x + p->side && s->top < p->y + p->side; }
static bool box_holds(Shape *s, Tree *t) { return t->x >= s->left && t->y >= s->top && t->x < s->right && t->y < s->bottom; }
static bool disc_touches(Shape *s, Plot *p) { return squared(s, clamp(s->x, p->x, p->x + p->side), clamp(s->y, p->y, p->y + p->side)) < s->reach; }
static bool disc_holds(Shape *s, Tree *t) { return squared(s, t->x, t->y) < s->reach; }
static bool ring_touches(Shape *s, Plot *p) { return s->outer->touches(s->outer, p); }
static bool ring_holds(Shape *s, Tree *t) { return !s->hole->holds(s->hole, t) && s->outer->holds(s->outer, t); }
static Shape *disc(int x, int y, int r) { return NEW(Shape, disc_touches, disc_holds, .x = x, .y = y, .reach = r * r); }
static Shape *random_shape(void) {
    int x = roll(1024), y = roll(1024), r = 20 + roll(100), kind = roll(3);
    if (kind == 0) return NEW(Shape, box_touches, box_holds, .left = x, .top = y, .right = x + r, .bottom = y + r);
    return kind == 1 ? disc(x, y, r) : NEW(Shape, ring_touches, ring_holds, .outer = disc(x, y, r), .hole = disc(x, y, r / 2));
}
static void visit(Plot *p, Shape *s, void (*f)(Tree *, void *), void *data) {
    if (!s->touches(s, p)) return;
    if (p->quarters) for (int i = 0; i < 4; i++) visit(&p->quarters[i], s, f, data);
    else for (int i = 0; i < p->n; i++) if (s->holds(s, p->trees[i])) f(p->trees[i], data);
}
static void pick_half(Tree *t, void *total) { int half = t->crop / 2; t->crop -= half; *(int *)total += half; }
static long orchard(long rounds) {
    long sum = 0;
    for (; rounds--; used = 0) {
        Plot plot = {0, 0, 1024};
        for (int i = 0; i < 600; i++) { int x = roll(1024), y = roll(1024); plant(&plot, NEW(Tree, x, y, roll(500))); }
        for (int i = 0; i < 100; i++) { int total = 0; visit(&plot, random_shape(), pick_half, &total); sum = mix(sum, total); }
    }
    return sum;
}

// ---- gauges
typedef struct { int time, level; } Reading;
typedef struct { Reading (*run)(int, Reading, Reading); int n; } Step;
typedef struct Stream { Reading head; struct Stream *rest, *(*make)(struct Stream *), *a, *b; Step f; bool (*test)(int, Reading); int n; } Stream;
static Stream *tail(Stream *s) { if (s->make) { s->rest = s->make(s); s->make = NULL; } return s->rest; }
static Stream *more_readings(Stream *), *more_map(Stream *), *more_filter(Stream *), *more_left(Stream *), *more_right(Stream *),
    *more_zip(Stream *), *more_scan(Stream *);
static Stream *readings(Reading r, int state) { return NEW(Stream, r, NULL, more_readings, .n = state); }
static Stream *map(Stream *s, Step f) { return NEW(Stream, f.run(f.n, s->head, s->head), NULL, more_map, s, NULL, f); }
static Stream *filter(Stream *s, bool (*test)(int, Reading), int n) {
    while (!test(n, s->head)) s = tail(s);
    return NEW(Stream, s->head, NULL, more_filter, s, .test = test, .n = n);
}
static Stream *merge(Stream *a, Stream *b) {
    return b->head.time < a->head.time ? NEW(Stream, b->head, NULL, more_right, a, b) : NEW(Stream, a->head, NULL, more_left, a, b);
}
static Stream *zip(Stream *a, Stream *b, Step f) { return NEW(Stream, f.run(f.n, a->head, b->head), NULL, more_zip, a, b, f); }
static Stream *scan(Stream *s, Reading state, Step f) { return NEW(Stream, state, NULL, more_scan, s, NULL, f); }
static Stream *more_readings(Stream *s) {
    int n = (s->n * 75 + 74) % 65537;
    return readings((Reading){s->head.time + 1 + n % 9, (s->head.level * 3 + n % 1000) / 4}, n);
}
static Stream *more_map(Stream *s) { return map(tail(s->a), s->f); }
static Stream *more_filter(Stream *s) { return filter(tail(s->a), s->test, s->n); }
static Stream *more_left(Stream *s) { return merge(tail(s->a), s->b); }
static Stream *more_right(Stream *s) { return merge(s->a, tail(s->b)); }
static Stream *more_zip(Stream *s) { Stream *a = tail(s->a); return zip(a, tail(s->b), s->f); }
static Stream *more_scan(Stream *s) { return scan(tail(s->a), s->f.run(s->f.n, s->head, s->a->head), s->f); }
static Reading calibrate(int gain, Reading r, Reading unused) { return (Reading){r.time, r.level * gain / 100}; }
static bool in_service(int period, Reading r) { return r.time % period > 0; }
static Reading smooth(int weight, Reading a, Reading b) { return (Reading){b.time, (a.level * weight + b.level) / (weight + 1)}; }
static Reading distance(int unused, Reading a, Reading b) { return (Reading){b.time, abs(a.level - b.level)}; }
static Stream *gauge(void) { Stream *s = readings((Reading){0, 500}, roll(65536)); return map(s, (Step){calibrate, 80 + roll(40)}); }
static long gauges(long rounds) {
    long sum = 0;
    for (; rounds--; used = 0) {
        Stream *a = gauge(), *b = gauge(), *c = gauge(), *all = filter(merge(merge(a, b), c), in_service, 11 + roll(10));
        Stream *s = zip(scan(all, all->head, (Step){smooth, 2 + roll(6)}), all, (Step){distance});
        Reading items[1200]; int n = 0;
        for (; s->head.time < 400; s = tail(s)) items[n++] = s->head;
        for (int i = 0; i < n; i++) sum = mix(sum, items[i].time + items[i].level);
    }
    return sum;
}

// ---- stockroom
typedef struct Lot { int count, price; struct Lot *older; } Lot;
typedef struct { int count; Lot *lots; } Shelf;
typedef struct Journal { Shelf *shelf, was; struct Journal *earlier; } Journal;
typedef struct Command { bool (*run)(struct Command *); Shelf *shelf; int count, n; Shelf *other; int (*f)(int, int); } Command;
static Journal *journal;
static int takings;
static void change(Shelf *s, int count, Lot *lots) { journal = NEW(Journal, s, *s, journal); *s = (Shelf){count, lots}; }
static bool stock(Shelf *s, int count, int price) {
    if (s->count + count > 200) return false;
    change(s, s->count + count, NEW(Lot, count, price, s->lots));
    return true;
}
static int take(Shelf *s, int count) {
    if (s->count < count) return 0;
    Lot *l = s->lots; int wanted = count, cost = 0;
    while (wanted)
        if (wanted < l->count) { cost += wanted * l->price; l = NEW(Lot, l->count - wanted, l->price, l->older); wanted = 0; }
        else { cost += l->count * l->price; wanted -= l->count; l = l->older; }
    change(s, s->count - count, l);
    return cost;
}
static Lot *repriced(Lot *l, int (*f)(int, int), int n) { return l ? NEW(Lot, l->count, f(n, l->price), repriced(l->older, f, n)) : NULL; }
static int worth(Lot *l) { return l ? l->count * l->price + worth(l->older) : 0; }
static int discount(int percent, int price) { return 1 + price * percent / 100; }
static bool run_receive(Command *c) { return stock(c->shelf, c->count, c->n); }
static bool run_sell(Command *c) { int cost = take(c->shelf, c->count); takings += cost * c->n / 100; return cost > 0; }
static bool run_move(Command *c) { int cost = take(c->shelf, c->count); return cost > 0 && stock(c->other, c->count, cost / c->count); }
static bool run_reprice(Command *c) { change(c->shelf, c->shelf->count, repriced(c->shelf->lots, c->f, c->n)); return true; }
static Command command(Shelf *shelves) {
    Shelf *s = &shelves[roll(12)];
    int count = 1 + roll(30), kind = roll(10);
    if (kind < 4) return (Command){run_receive, s, count, 50 + roll(200)};
    if (kind < 7) return (Command){run_sell, s, count, 110 + roll(40)};
    if (kind < 9) return (Command){run_move, s, count, 0, &shelves[roll(12)]};
    return (Command){run_reprice, s, .n = 65 + count, .f = discount};
}
static int run_batch(Command *batch, int n) {
    journal = NULL; takings = 0;
    for (int i = 0; i < n; i++)
        if (!batch[i].run(&batch[i])) { for (; journal; journal = journal->earlier) *journal->shelf = journal->was; return 0; }
    return takings;
}
static long stockroom(long rounds) {
    long sum = 0;
    for (; rounds--; used = 0) {
        Shelf shelves[12];
        for (int i = 0; i < 12; i++) shelves[i] = (Shelf){40, NEW(Lot, 40, 100)};
        for (int i = 0; i < 100; i++) {
            Command batch[5]; int n = 2 + roll(4);
            for (int k = 0; k < n; k++) batch[k] = command(shelves);
            sum = mix(sum, run_batch(batch, n));
        }
        for (int i = 0; i < 12; i++) sum = mix(sum, worth(shelves[i].lots));
    }
    return sum;
}

int main(int argc, char **argv) {
#define P(name) {#name, name}
    static const struct { const char *name; long (*run)(long); } programs[] = {
        P(typeinfer), P(payroll), P(tricks), P(overlap), P(settings), P(meadow),
        P(panels), P(timetable), P(prefixcode), P(orchard), P(gauges), P(stockroom)};
    long size;
    if (argc < 2 || scanf("%ld", &size) != 1) return 2;
    for (int i = 0; i < 12; i++)
        if (!strcmp(argv[1], programs[i].name)) { printf("%ld\n", programs[i].run(size)); return 0; }
    return 2;
}
