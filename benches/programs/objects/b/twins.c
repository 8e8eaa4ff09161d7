/* C twins of the twelve programs: twins NAME, with the size on standard input.
   Objects that die together come from an arena, which is reset after each round. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed, sum;
static int roll(int n) { seed = seed * 48271 % 2147483647; return (int)seed % n; }
static void note(long v) { sum = (sum * 31 + v) % 1000000007; }

enum { ARENA = 1 << 28 };
static char *arena;
static size_t used;
static void *grab(size_t n) {
    void *p = arena + used;
    used += (n + 7) & ~(size_t)7;
    if (used > ARENA) abort();
    return p;
}
#define NEW(T, ...) ({ T v_ = {__VA_ARGS__}; T *p_ = grab(sizeof v_); *p_ = v_; p_; })
#define LIST(T) struct { T *at; int n, room; }
/* PUSH grows a list in the arena, and HPUSH on the heap. */
#define PUSH(l, ...) do { \
    if ((l).n == (l).room) { \
        void *q_ = grab(((l).room = (l).room ? 2 * (l).room : 4) * sizeof *(l).at); \
        if ((l).n) memcpy(q_, (l).at, (l).n * sizeof *(l).at); \
        (l).at = q_; \
    } \
    (l).at[(l).n++] = (__VA_ARGS__); } while (0)
#define HPUSH(l, ...) do { \
    if ((l).n == (l).room) (l).at = realloc((l).at, ((l).room = (l).room ? 2 * (l).room : 4) * sizeof *(l).at); \
    (l).at[(l).n++] = (__VA_ARGS__); } while (0)
typedef LIST(void *) Items;

/* ---- lifts ---- */
enum { FLOORS = 24 };
typedef struct { int from, to, born, weight; } Rider;
typedef struct { int capacity, level, heading, doors, load; long travelled; LIST(Rider) waiting, aboard; } Lift;
static int lift_cost(Lift *l, Rider r) {
    int gap = r.from - l->level, price = abs(gap) + 2 * l->waiting.n + l->aboard.n;
    return gap * l->heading < 0 ? price + FLOORS : price;
}
static bool can_board(Lift *l, Rider r) { return r.from == l->level && l->load + r.weight <= l->capacity; }
static bool lift_wanted(Lift *l, int way) {
    for (int i = 0; i < l->aboard.n; i++) if ((l->aboard.at[i].to - l->level) * way > 0) return true;
    for (int i = 0; i < l->waiting.n; i++) if ((l->waiting.at[i].from - l->level) * way > 0) return true;
    return false;
}
static bool lift_stops(Lift *l) {
    for (int i = 0; i < l->aboard.n; i++) if (l->aboard.at[i].to == l->level) return true;
    for (int i = 0; i < l->waiting.n; i++) if (can_board(l, l->waiting.at[i])) return true;
    return false;
}
static void lift_exchange(Lift *l, int now) {
    int k = 0;
    for (int i = 0; i < l->aboard.n; i++) {
        Rider r = l->aboard.at[i];
        if (r.to == l->level) { note(now - r.born); l->load -= r.weight; } else l->aboard.at[k++] = r;
    }
    l->aboard.n = k;
    k = 0;
    for (int i = 0; i < l->waiting.n; i++) {
        Rider r = l->waiting.at[i];
        if (can_board(l, r)) { HPUSH(l->aboard, r); l->load += r.weight; } else l->waiting.at[k++] = r;
    }
    l->waiting.n = k;
    l->doors = 2;
}
static void lift_step(Lift *l, int now) {
    if (l->doors > 0) l->doors--;
    else if (lift_stops(l)) lift_exchange(l, now);
    else {
        int ahead = l->heading ? l->heading : 1;
        l->heading = lift_wanted(l, ahead) ? ahead : lift_wanted(l, -ahead) ? -ahead : 0;
        l->level += l->heading;
        l->travelled += abs(l->heading);
    }
}
static void lifts(int ticks) {
    seed = 4711;
    Lift all[4];
    for (int n = 0; n < 4; n++) all[n] = (Lift){.capacity = 600 + 100 * n, .level = 6 * n};
    for (int now = 0; now < ticks; now++) {
        if (roll(3) == 0) {
            int from = roll(FLOORS), to = (from + 1 + roll(FLOORS - 1)) % FLOORS, lowest = 1000000;
            Rider r = {from, to, now, 45 + roll(60)};
            Lift *best = all;
            for (int i = 0; i < 4; i++) {
                int price = lift_cost(&all[i], r);
                if (price < lowest) { lowest = price; best = &all[i]; }
            }
            HPUSH(best->waiting, r);
        }
        for (int i = 0; i < 4; i++) lift_step(&all[i], now);
    }
    for (int i = 0; i < 4; i++) note(all[i].travelled);
}

/* ---- pebble ---- */
enum { NUMBER, NAME, MARK };
typedef struct { int kind; const char *text; long number; } Token;
typedef struct Code Code;
typedef struct Env Env;
typedef struct { Code *fn; union { long n; Env *env; }; } Value;
struct Env { const char *name; Value value; Env *outer; };
struct Code { Value (*run)(Code *, Env *); const char *name; long n; Code *a, *b, *c; };
#define RUN(c, e) ((c)->run((c), (e)))
static bool same_word(const char *a, const char *b) { return a[0] == b[0] && !strcmp(a, b); }
static bool is_digit(int c) { return c >= '0' && c <= '9'; }
static bool is_letter(int c) { return c >= 'a' && c <= 'z'; }
static char *copy_text(const char *s, int n) { char *t = grab(n + 1); memcpy(t, s, n); t[n] = 0; return t; }
static int kind_of_word(const char *w) {
    static const char *keywords[] = {"let", "in", "fn", "if", "then", "else"};
    for (int i = 0; i < 6; i++) if (same_word(w, keywords[i])) return MARK;
    return NAME;
}
static Token *lex(const char *s) {
    LIST(Token) tokens = {0};
    while (*s) {
        const char *start = s;
        if (*s <= ' ') s++;
        else if (is_digit(*s)) {
            long n = 0;
            while (is_digit(*s)) n = n * 10 + *s++ - '0';
            PUSH(tokens, (Token){NUMBER, "", n});
        } else if (is_letter(*s)) {
            while (is_letter(*s)) s++;
            char *word = copy_text(start, s - start);
            PUSH(tokens, (Token){kind_of_word(word), word, 0});
        } else PUSH(tokens, (Token){MARK, copy_text(s++, 1), 0});
    }
    PUSH(tokens, (Token){MARK, ".", 0});
    return tokens.at;
}
static Value run_constant(Code *c, Env *e) { return (Value){.n = c->n}; }
static Value run_variable(Code *c, Env *e) { while (!same_word(e->name, c->name)) e = e->outer; return e->value; }
static Value run_lambda(Code *c, Env *e) { return (Value){.fn = c, .env = e}; }
static Value run_apply(Code *c, Env *e) {
    Value f = RUN(c->a, e), x = RUN(c->b, e);
    return RUN(f.fn->a, NEW(Env, f.fn->name, x, f.env));
}
static Value run_binding(Code *c, Env *e) {
    Env *inner = NEW(Env, c->name, {0}, e);
    inner->value = RUN(c->a, inner);
    return RUN(c->b, inner);
}
static Value run_choice(Code *c, Env *e) { return RUN(c->a, e).n ? RUN(c->b, e) : RUN(c->c, e); }
#define BINARY(name, op) static Value name(Code *c, Env *e) { long a = RUN(c->a, e).n; return (Value){.n = a op RUN(c->b, e).n}; }
BINARY(run_add, +) BINARY(run_sub, -) BINARY(run_mul, *) BINARY(run_mod, %) BINARY(run_less, <)
static int strength(char op) { return op == '<' ? 1 : op == '+' || op == '-' ? 2 : op == '*' || op == '%' ? 3 : 0; }
static Token *token;
static Code *expression(void);
static Code *after(void) { token++; return expression(); }
static Code *atom(void) {
    if (token->kind == NUMBER) return NEW(Code, run_constant, .n = token++->number);
    if (token->kind == NAME) return NEW(Code, run_variable, token++->text);
    Code *inner = after();
    token++;
    return inner;
}
static Code *operators(int least) {
    Code *left = atom();
    while (token->kind != MARK || *token->text == '(') left = NEW(Code, run_apply, .a = left, .b = atom());
    while (strength(*token->text) >= least) {
        char op = *token++->text;
        left = NEW(Code, op == '+' ? run_add : op == '-' ? run_sub : op == '*' ? run_mul : op == '%' ? run_mod : run_less,
                   .a = left, .b = operators(strength(op) + 1));
    }
    return left;
}
static Code *expression(void) {
    Code *c;
    if (same_word(token->text, "let")) { c = NEW(Code, run_binding, token[1].text); token += 2; c->a = after(); c->b = after(); }
    else if (same_word(token->text, "fn")) { c = NEW(Code, run_lambda, token[1].text); token += 2; c->a = after(); }
    else if (same_word(token->text, "if")) { c = NEW(Code, run_choice); c->a = after(); c->b = after(); c->c = after(); }
    else c = operators(1);
    return c;
}
static void pebble(int rounds) {
    const char *prelude = "let pair = fn a : fn b : fn s : s a b in\n"
        "let first = fn p : p (fn a : fn b : a) in\n"
        "let rest = fn p : p (fn a : fn b : b) in\n"
        "let build = fn n : fn x : if n < 1 then 0 else pair x (build (n - 1) ((x * 37 + 11) % 1009)) in\n"
        "let map = fn f : fn n : fn l : if n < 1 then 0 else pair (f (first l)) (map f (n - 1) (rest l)) in\n"
        "let fold = fn f : fn n : fn a : fn l : if n < 1 then a else fold f (n - 1) (f a (first l)) (rest l) in\n"
        "let gcd = fn a : fn b : if b < 1 then a else gcd b (a % b) in\n"
        "fold (fn a : fn x : (a * 7 + x) % 100003) 60 0 (map (fn x : x + gcd x 360) 60 (build 60 ";
    for (int i = 0; i < rounds; i++, used = 0) {
        char text[1024];
        snprintf(text, sizeof text, "%s%d))", prelude, i);
        token = lex(text);
        Code *program = expression();
        note(RUN(program, NULL).n);
    }
}

/* ---- pantry ---- */
typedef struct { void *value; const char *at; } Parsed; /* at is NULL on failure */
typedef struct Parser Parser;
struct Parser {
    Parsed (*run)(Parser *, const char *);
    Parser *p, *q;
    int low, high;
    void *(*convert)(Parser *, void *), *(*combine)(void *, void *);
};
enum { AMOUNT, WORD, SHELF, BOX };
typedef struct { int tag; void *body; } Good;
typedef struct { char *key; Good *node; } Entry;
static Parsed do_range(Parser *p, const char *at) { return *at >= p->low && *at <= p->high ? (Parsed){(void *)(intptr_t)*at, at + 1} : (Parsed){0}; }
static Parsed do_convert(Parser *p, const char *at) { Parsed r = RUN(p->p, at); if (r.at) r.value = p->convert(p, r.value); return r; }
static Parsed do_both(Parser *p, const char *at) {
    Parsed a = RUN(p->p, at);
    if (!a.at) return a;
    Parsed b = RUN(p->q, a.at);
    if (b.at) b.value = p->combine(a.value, b.value);
    return b;
}
static Parsed do_either(Parser *p, const char *at) { Parsed r = RUN(p->p, at); return r.at ? r : RUN(p->q, at); }
static Parsed do_repeat(Parser *p, const char *at) {
    Items *items = NEW(Items, 0);
    for (Parsed r; (r = RUN(p->p, at)).at; at = r.at) PUSH(*items, r.value);
    return items->n >= p->low ? (Parsed){items, at} : (Parsed){0};
}
static Parsed do_nested(Parser *p, const char *at) { return RUN(p->p, at); }
static void *keep_left(void *a, void *b) { return a; }
static void *keep_right(void *a, void *b) { return b; }
static void *to_entry(void *a, void *b) { return NEW(Entry, a, b); }
static void *to_text(Parser *p, void *v) {
    Items *cs = v;
    char *s = grab(cs->n + 1);
    for (int i = 0; i < cs->n; i++) s[i] = (intptr_t)cs->at[i];
    s[cs->n] = 0;
    return s;
}
static void *to_number(Parser *p, void *v) { return (void *)atol(v); }
static void *to_good(Parser *p, void *v) { return NEW(Good, p->low, v); }
static Parser *blanks;
static Parser *p_range(int low, int high) { return NEW(Parser, do_range, .low = low, .high = high); }
static Parser *p_convert(Parser *p, void *(*f)(Parser *, void *)) { return NEW(Parser, do_convert, p, .convert = f); }
static Parser *p_both(Parser *p, Parser *q, void *(*f)(void *, void *)) { return NEW(Parser, do_both, p, q, .combine = f); }
static Parser *p_either(Parser *p, Parser *q) { return NEW(Parser, do_either, p, q); }
static Parser *p_repeat(Parser *p, int least) { return NEW(Parser, do_repeat, p, .low = least); }
static Parser *p_left(Parser *p, Parser *q) { return p_both(p, q, keep_left); }
static Parser *p_mark(int c) { return p_left(p_range(c, c), blanks); }
static Parser *p_between(int open, Parser *p, int close) { return p_both(p_mark(open), p_left(p, p_mark(close)), keep_right); }
static Parser *p_run(int low, int high) { return p_convert(p_left(p_repeat(p_range(low, high), 1), blanks), to_text); }
static Parser *p_tagged(int tag, Parser *p) { return NEW(Parser, do_convert, p, .low = tag, .convert = to_good); }
static long spell(const char *s) { return strlen(s) * 100 + s[0]; }
static long weigh(Good *g) {
    if (g->tag == AMOUNT) return (long)g->body;
    if (g->tag == WORD) return spell(g->body);
    Items *xs = g->body;
    long t = g->tag == SHELF ? 1 : 2;
    for (int i = 0; i < xs->n; i++) {
        if (g->tag == SHELF) t = (t * 3 + weigh(xs->at[i])) % 1000003;
        else { Entry *e = xs->at[i]; t = (t * 5 + spell(e->key) + weigh(e->node)) % 1000003; }
    }
    return t;
}
static char *invent_goods(char *out, int depth) {
    static const char *goods[] = {"oats", "quince", "barley", "figs", "tea", "saffron", "lentils", "honey"};
    int kind = depth == 0 ? roll(2) : 1 + roll(3);
    if (kind == 0) return out + sprintf(out, "%d", roll(5000));
    if (kind == 1) return stpcpy(out, goods[roll(8)]);
    out = stpcpy(out, kind == 2 ? "[ " : "{ ");
    for (int count = 2 + roll(4); count > 0; count--) {
        if (kind == 3) out = stpcpy(stpcpy(out, goods[roll(8)]), " = ");
        out = stpcpy(invent_goods(out, depth - 1), kind == 2 ? " " : "; ");
    }
    return stpcpy(out, kind == 2 ? "]" : "}");
}
static void pantry(int rounds) {
    seed = 2024;
    blanks = p_repeat(p_range(' ', ' '), 0);
    Parser *nested = NEW(Parser, do_nested), *word = p_run('a', 'z');
    Parser *amount = p_tagged(AMOUNT, p_convert(p_run('0', '9'), to_number));
    Parser *shelf = p_tagged(SHELF, p_between('[', p_repeat(nested, 0), ']'));
    Parser *entry = p_both(p_left(word, p_mark('=')), p_left(nested, p_mark(';')), to_entry);
    Parser *box = p_tagged(BOX, p_between('{', p_repeat(entry, 0), '}'));
    nested->p = p_either(p_either(amount, p_tagged(WORD, word)), p_either(shelf, box));
    static char text[1 << 16];
    for (size_t base = used; rounds > 0; rounds--, used = base) {
        invent_goods(text, 4);
        Parsed r = RUN(nested, text);
        note(weigh(r.value) + (r.at - text));
    }
}

/* ---- parcels ---- */
typedef struct { double x, y; } Vec;
typedef struct { Vec point, way; } Line;
typedef LIST(Vec) Parcel;
typedef LIST(Parcel) Parcels;
static Vec plus(Vec a, Vec b) { return (Vec){a.x + b.x, a.y + b.y}; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y}; }
static Vec scale(Vec a, double k) { return (Vec){a.x * k, a.y * k}; }
static double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
static double norm(Vec a) { return sqrt(a.x * a.x + a.y * a.y); }
static double span(Vec a, Vec b) { return norm(minus(b, a)); }
static Vec spot(void) { double x = roll(100000) / 100.0; return (Vec){x, roll(100000) / 100.0}; }
static Line through(Vec a, Vec b) { return (Line){a, minus(b, a)}; }
static double side_of(Line l, Vec p) { return cross(l.way, minus(p, l.point)); }
static double edge_total(Parcel p, double (*measure)(Vec, Vec)) {
    double t = 0;
    for (int i = 0, j = p.n - 1; i < p.n; j = i++) t += measure(p.at[j], p.at[i]);
    return t;
}
static Vec middle(Parcel p) {
    Vec m = {0, 0};
    for (int i = 0; i < p.n; i++) m = plus(m, p.at[i]);
    return scale(m, 1.0 / p.n);
}
static bool holds(Parcel p, Vec v) {
    bool inside = true;
    for (int i = 0, j = p.n - 1; i < p.n; j = i++) if (side_of(through(p.at[j], p.at[i]), v) < 0) inside = false;
    return inside;
}
static void cut(Parcel p, Line line, Parcels *out) {
    Parcel near = {0}, far = {0};
    for (int i = 0, j = p.n - 1; i < p.n; j = i++) {
        Vec a = p.at[j], b = p.at[i];
        double sa = side_of(line, a), sb = side_of(line, b);
        if ((sa < 0) != (sb < 0)) { Vec meet = plus(a, scale(minus(b, a), sa / (sa - sb))); PUSH(near, meet); PUSH(far, meet); }
        if (sb < 0) PUSH(far, b); else PUSH(near, b);
    }
    if (near.n > 2) PUSH(*out, near);
    if (far.n > 2) PUSH(*out, far);
}
static void parcels(int rounds) {
    seed = 90210;
    for (; rounds > 0; rounds--, used = 0) {
        Vec corners[] = {{0, 0}, {1000, 0}, {1000, 1000}, {0, 1000}};
        Parcels all = {0};
        PUSH(all, (Parcel){corners, 4, 4});
        for (int hedges = 20; hedges > 0; hedges--) {
            Vec a = spot();
            Line line = through(a, spot());
            Parcels pieces = {0};
            for (int i = 0; i < all.n; i++) cut(all.at[i], line, &pieces);
            all = pieces;
        }
        Vec well = spot();
        for (int i = 0; i < all.n; i++) {
            Parcel p = all.at[i];
            note((long)(edge_total(p, cross) / 2 + edge_total(p, span) + 0.5));
            if (holds(p, well)) note((long)norm(minus(middle(p), well)));
        }
    }
}

/* ---- scribe ---- */
typedef struct Rope { int size, depth; union { const char *text; struct Rope *left; }; struct Rope *right; } Rope;
static Rope *leaf(const char *text, int n) { return NEW(Rope, n, 0, .text = text); }
static Rope *leaf_of_two(const char *a, int na, const char *b, int nb) {
    char *s = grab(na + nb);
    memcpy(s, a, na); memcpy(s + na, b, nb);
    return leaf(s, na + nb);
}
static Rope *rope_join(Rope *a, Rope *b) {
    if (!a->size) return b;
    if (!b->size) return a;
    if (a->depth + b->depth == 0 && a->size + b->size <= 24) return leaf_of_two(a->text, a->size, b->text, b->size);
    return NEW(Rope, a->size + b->size, 1 + (a->depth > b->depth ? a->depth : b->depth), .left = a, .right = b);
}
static Rope *part(Rope *r, int from, int to) {
    if (from == 0 && to == r->size) return r;
    if (!r->depth) return leaf(r->text + from, to - from);
    int mid = r->left->size;
    if (to <= mid) return part(r->left, from, to);
    if (from >= mid) return part(r->right, from - mid, to - mid);
    return rope_join(part(r->left, from, mid), part(r->right, 0, to - mid));
}
static void each_leaf(Rope *r, void (*act)(Rope *, void *), void *with) {
    if (!r->depth) act(r, with); else { each_leaf(r->left, act, with); each_leaf(r->right, act, with); }
}
static Rope *assemble(void **leaves, int from, int to) {
    if (to - from == 1) return leaves[from];
    int mid = (from + to) / 2;
    return rope_join(assemble(leaves, from, mid), assemble(leaves, mid, to));
}
static void gather_leaf(Rope *l, void *items) { PUSH(*(Items *)items, l); }
static Rope *balance(Rope *r) {
    if (r->depth <= 20) return r;
    Items leaves = {0};
    each_leaf(r, gather_leaf, &leaves);
    return assemble(leaves.at, 0, leaves.n);
}
static Rope *rope_insert(Rope *r, int at, Rope *piece) { return rope_join(rope_join(part(r, 0, at), piece), part(r, at, r->size)); }
static Rope *rope_remove(Rope *r, int from, int to) { return rope_join(part(r, 0, from), part(r, to, r->size)); }
typedef struct { int count, previous; } Tally;
static void tally_leaf(Rope *l, void *with) {
    Tally t = *(Tally *)with;
    for (int i = 0; i < l->size; i++) { t.count += t.previous == ' ' && l->text[i] != ' '; t.previous = l->text[i]; }
    *(Tally *)with = t;
}
typedef struct Command { Rope *(*run)(struct Command *, Rope *); int at, n, to; const char *word; } Command;
static Rope *typing(Command *c, Rope *r) { return rope_insert(r, c->at, leaf_of_two(c->word, strlen(c->word), " ", 1)); }
static Rope *cutting(Command *c, Rope *r) { return rope_remove(r, c->at, c->at + c->n); }
static Rope *moving(Command *c, Rope *r) { return rope_insert(cutting(c, r), c->to, part(r, c->at, c->at + c->n)); }
static Command choose(int size) {
    static const char *words[] = {"the", "heron", "waded", "slowly", "through", "silver", "reeds", "at", "dusk", "humming"};
    Command c = {0};
    int kind = roll(10);
    if (kind < 6 || size < 100) { c.run = typing; c.at = roll(size + 1); c.word = words[roll(10)]; }
    else if (kind < 8) { c.run = cutting; c.at = roll(size - 10); c.n = 1 + roll(10); }
    else { c.run = moving; c.at = roll(size - 60); c.n = 1 + roll(60); c.to = roll(size - 60); }
    return c;
}
static void scribe(int rounds) {
    seed = 1357;
    for (; rounds > 0; rounds--, used = 0) {
        Rope *text = leaf("", 0);
        Items history = {0};
        for (int i = 1; i <= 1000; i++) {
            if (roll(12) == 0 && history.n > 0) text = history.at[--history.n];
            else { Command c = choose(text->size); PUSH(history, text); text = balance(c.run(&c, text)); }
            if (i % 100 == 0) { Tally t = {0, ' '}; each_leaf(text, tally_leaf, &t); note(t.count + text->depth); }
        }
        note(text->size);
    }
}

/* ---- rover ---- */
enum { SIDE = 40 };
typedef struct Pairing { void *item; struct Pairing *child, *sibling; } Pairing;
typedef struct { Pairing *root; bool (*before)(void *, void *); } Queue;
static Pairing *adopt(Pairing *parent, Pairing *child) { child->sibling = parent->child; parent->child = child; return parent; }
static Pairing *meld(Queue *q, Pairing *a, Pairing *b) { return !a ? b : !b ? a : q->before(b->item, a->item) ? adopt(b, a) : adopt(a, b); }
static Pairing *meld_pairs(Queue *q, Pairing *a) {
    if (!a || !a->sibling) return a;
    Pairing *b = a->sibling, *rest = b->sibling;
    a->sibling = b->sibling = NULL;
    a = meld(q, a, b);
    return meld(q, a, meld_pairs(q, rest));
}
static void offer(Queue *q, void *item) { q->root = meld(q, q->root, NEW(Pairing, item)); }
static void *take(Queue *q) { void *item = q->root->item; q->root = meld_pairs(q, q->root->child); return item; }
typedef struct { int east, north, heading; } Pose;
typedef struct Step { Pose pose; int cost, estimate; struct Step *previous; } Step;
static int cell(Pose p) { return p.north * SIDE + p.east; }
static int pose_key(Pose p) { return cell(p) * 4 + p.heading; }
static bool on_map(Pose p) { return p.east >= 0 && p.east < SIDE && p.north >= 0 && p.north < SIDE; }
static int distance(Pose a, Pose b) { return abs(a.east - b.east) + abs(a.north - b.north); }
static Pose anywhere(void) { Pose p; p.east = roll(SIDE); p.north = roll(SIDE); p.heading = roll(4); return p; }
static Pose turn(Pose p, int by) { p.heading = (p.heading + by) % 4; return p; }
static Pose drive(Pose p, int by) {
    switch (p.heading) {
    case 0: p.east += by; break;
    case 1: p.north += by; break;
    case 2: p.east -= by; break;
    default: p.north -= by;
    }
    return p;
}
static Step *new_step(Pose p, int cost, Pose target, Step *previous) { return NEW(Step, p, cost, cost + 2 * distance(p, target), previous); }
static bool sooner(void *a, void *b) { return ((Step *)a)->estimate < ((Step *)b)->estimate; }
static Step *plan_trip(int *ground, Pose start, Pose target) {
    static const struct { Pose (*change)(Pose, int); int by, fixed, rough; } moves[] = {{drive, 1, 2, 1}, {drive, -1, 4, 2}, {turn, 1, 1, 1}, {turn, 3, 1, 1}};
    int best[SIDE * SIDE * 4];
    for (int i = 0; i < SIDE * SIDE * 4; i++) best[i] = 1000000;
    Queue open = {NULL, sooner};
    best[pose_key(start)] = 0;
    offer(&open, new_step(start, 0, target, NULL));
    while (open.root) {
        Step *here = take(&open);
        if (distance(here->pose, target) == 0) return here;
        if (here->cost > best[pose_key(here->pose)]) continue;
        for (int i = 0; i < 4; i++) {
            Pose q = moves[i].change(here->pose, moves[i].by);
            if (!on_map(q)) continue;
            int cost = here->cost + moves[i].fixed + moves[i].rough * ground[cell(q)];
            if (cost < best[pose_key(q)]) { best[pose_key(q)] = cost; offer(&open, new_step(q, cost, target, here)); }
        }
    }
    abort();
}
static void rover(int trips) {
    seed = 8642;
    int ground[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++) ground[i] = roll(7);
    for (; trips > 0; trips--, used = 0) {
        Pose start = anywhere();
        Step *s = plan_trip(ground, start, anywhere());
        note(s->cost);
        for (; s; s = s->previous) note(pose_key(s->pose));
    }
}

/* ---- typist ---- */
enum { WHOLE, UNKNOWN, ARROW, COUPLE, GENERIC = 1000 };
enum { E_LITERAL, E_NAME, E_FUNCTION, E_CALL, E_DEFINE, E_COUPLE, E_EITHER };
typedef struct Type { int tag, number, level; union { struct Type *left, *link; }; struct Type *right; } Type;
typedef struct Chain { int key; Type *value; struct Chain *rest; } Chain;
typedef struct Expr { int kind, name; struct Expr *left, *right; } Expr;
static int unknowns, clashes;
static Type whole = {WHOLE};
static Type *fresh(int level) { return NEW(Type, UNKNOWN, ++unknowns, level); }
static Type *compound(int tag, Type *a, Type *b) { return NEW(Type, tag, .left = a, .right = b); }
static Type *resolve(Type *t) { return t->tag != UNKNOWN || !t->link ? t : (t->link = resolve(t->link)); }
static void each_unknown(Type *t, void (*act)(Type *, void *), void *with) {
    t = resolve(t);
    if (t->tag == UNKNOWN) act(t, with);
    else if (t->tag != WHOLE) { each_unknown(t->left, act, with); each_unknown(t->right, act, with); }
}
typedef struct { Type *v; bool circular; } Occurs;
static void check_unknown(Type *u, void *with) {
    Occurs *o = with;
    if (u == o->v) o->circular = true; else if (u->level > o->v->level) u->level = o->v->level;
}
static void bind_type(Type *v, Type *t) {
    Occurs o = {v, false};
    each_unknown(t, check_unknown, &o);
    if (o.circular) clashes++; else v->link = t;
}
static void unify(Type *a, Type *b) {
    a = resolve(a); b = resolve(b);
    if (a->tag == UNKNOWN) { if (a != b) bind_type(a, b); }
    else if (b->tag == UNKNOWN) bind_type(b, a);
    else if (a->tag != b->tag) clashes++;
    else if (a->tag != WHOLE) { unify(a->left, b->left); unify(a->right, b->right); }
}
static void generalise(Type *u, void *level) { if (u->level > *(int *)level) u->level = GENERIC; }
static Type *find(Chain *c, int key) { for (; c; c = c->rest) if (c->key == key) return c->value; return NULL; }
static Type *instantiate(Type *t, int level, Chain **seen) {
    t = resolve(t);
    if (t->tag == WHOLE) return t;
    if (t->tag != UNKNOWN) { Type *a = instantiate(t->left, level, seen); return compound(t->tag, a, instantiate(t->right, level, seen)); }
    if (t->level != GENERIC) return t;
    Type *twin = find(*seen, t->number);
    if (!twin) { twin = fresh(level); *seen = NEW(Chain, t->number, twin, *seen); }
    return twin;
}
static Expr *invent_expr(int depth, int names) {
    if (depth == 0) return roll(5) == 0 || names == 0 ? NEW(Expr, E_LITERAL) : NEW(Expr, E_NAME, roll(names));
    int k = roll(10);
    if (k < 3) return NEW(Expr, E_FUNCTION, names, NULL, invent_expr(depth - 1, names + 1));
    int kind = k < 5 ? E_CALL : k < 7 ? E_DEFINE : k < 9 ? E_COUPLE : E_EITHER;
    Expr *left = invent_expr(depth - 1, names);
    return NEW(Expr, kind, 0, left, invent_expr(depth - 1, names + (kind == E_DEFINE)));
}
static Chain *extend(Chain *env, Type *t) { return NEW(Chain, env ? env->key + 1 : 0, t, env); }
static Type *infer(Expr *e, Chain *env, int level) {
    Type *t;
    switch (e->kind) {
    case E_LITERAL: return &whole;
    case E_NAME: { Chain *seen = NULL; return instantiate(find(env, e->name), level, &seen); }
    case E_FUNCTION: t = fresh(level); return compound(ARROW, t, infer(e->right, extend(env, t), level));
    case E_CALL: {
        Type *f = infer(e->left, env, level), *x = infer(e->right, env, level);
        t = fresh(level);
        unify(f, compound(ARROW, x, t));
        return t;
    }
    case E_DEFINE: t = infer(e->left, env, level + 1); each_unknown(t, generalise, &level); return infer(e->right, extend(env, t), level);
    case E_COUPLE: t = infer(e->left, env, level); return compound(COUPLE, t, infer(e->right, env, level));
    default: t = infer(e->left, env, level); unify(t, infer(e->right, env, level)); return t;
    }
}
static long shape(Type *t) {
    t = resolve(t);
    return t->tag == WHOLE ? 1 : t->tag == UNKNOWN ? 2 + t->number : (t->tag + 7 * shape(t->left) + 13 * shape(t->right)) % 1000003;
}
static void typist(int rounds) {
    seed = 31337;
    for (; rounds > 0; rounds--, used = 0) {
        unknowns = clashes = 0;
        Type *t = infer(invent_expr(7, 0), NULL, 0);
        note(shape(t) + clashes);
    }
}

/* ---- orchard ---- */
typedef struct { int variety, plot, age; } Tree;
typedef struct { int tree, day, weight; } Picking;
typedef struct { int variety, plot, worth; } Sale;
typedef struct { int key, count, total; } Group;
typedef int Field(void *);
typedef struct Stream {
    void *(*next)(struct Stream *); /* gives NULL at the end */
    struct Stream *source;
    int i, n;
    Items rows;
    void *(*make)(int), *(*combine)(void *, void *);
    bool (*test)(void *, int);
    Field *key;
} Stream;
static void *pull(Stream *s) { return s->next(s); }
static void *next_made(Stream *s) { return s->i < s->n ? s->make(s->i++) : NULL; }
static void *next_scan(Stream *s) { return s->i < s->rows.n ? s->rows.at[s->i++] : NULL; }
static void *next_where(Stream *s) { void *x; while ((x = pull(s->source)) && !s->test(x, s->n)) {} return x; }
static void *next_limit(Stream *s) { return s->n == 0 ? NULL : (s->n--, pull(s->source)); }
static void *next_join(Stream *s) { void *x = pull(s->source); return x ? s->combine(x, s->rows.at[s->key(x)]) : NULL; }
static Stream *made(int n, void *(*make)(int)) { return NEW(Stream, next_made, .n = n, .make = make); }
static Stream *scan(Items rows) { return NEW(Stream, next_scan, .rows = rows); }
static Stream *where(Stream *s, bool (*test)(void *, int), int n) { return NEW(Stream, next_where, s, .n = n, .test = test); }
static Stream *limit(Stream *s, int n) { return NEW(Stream, next_limit, s, .n = n); }
static Items collect(Stream *s) { Items xs = {0}; for (void *x; (x = pull(s));) PUSH(xs, x); return xs; }
static void *make_group(int k) { return NEW(Group, k); }
static bool is_filled(void *g, int n) { return ((Group *)g)->count > n; }
static Stream *group(Stream *s, int keys, Field *key, Field *amount) {
    Items groups = collect(made(keys, make_group));
    for (void *x; (x = pull(s));) { Group *g = groups.at[key(x)]; g->count++; g->total += amount(x); }
    return where(scan(groups), is_filled, 0);
}
static void **sort_rows(void **xs, int n, Field *score) {
    if (n < 2) return xs;
    int na = n / 2, nb = n - na;
    void **a = sort_rows(xs, na, score), **b = sort_rows(xs + na, nb, score), **out = grab(n * sizeof *out);
    for (int i = 0, j = 0, k = 0; k < n; k++) out[k] = i == na || (j < nb && score(b[j]) > score(a[i])) ? b[j++] : a[i++];
    return out;
}
static Stream *top(Stream *s, int n, Field *score) { Items xs = collect(s); xs.at = sort_rows(xs.at, xs.n, score); return limit(scan(xs), n); }
#define FIELD(T, f) static int get_##f(void *r) { return ((T *)r)->f; }
FIELD(Picking, tree) FIELD(Picking, day) FIELD(Picking, weight) FIELD(Sale, variety) FIELD(Sale, plot) FIELD(Sale, worth) FIELD(Group, total)
static int get_mean(void *r) { Group *g = r; return g->total / g->count; }
static void *make_tree(int i) { int variety = roll(12), plot = roll(30); return NEW(Tree, variety, plot, 1 + roll(40)); }
static void *make_picking(int i) { int tree = roll(200), day = roll(90); return NEW(Picking, tree, day, 5 + roll(50)); }
static void *make_sale(void *p, void *r) { Tree *t = r; return NEW(Sale, t->variety, t->plot, get_weight(p) * (10 + t->age)); }
static bool is_late(void *p, int opening) { return get_day(p) >= opening; }
static bool is_third(void *s, int rest) { return get_variety(s) % 3 == rest; }
static bool is_dear(void *s, int least) { return get_worth(s) > least; }
static Stream *sales(Items pickings, Items trees, int opening) {
    return NEW(Stream, next_join, where(scan(pickings), is_late, opening), .rows = trees, .key = get_tree, .combine = make_sale);
}
static void report(Stream *s) { for (Group *g; (g = pull(s));) note(g->key + g->count + g->total); }
static void orchard(int seasons) {
    seed = 555;
    Items trees = collect(made(200, make_tree));
    for (size_t base = used; seasons > 0; seasons--, used = base) {
        Items pickings = collect(made(600, make_picking));
        int opening = roll(45);
        report(top(group(sales(pickings, trees, opening), 12, get_variety, get_worth), 3, get_total));
        report(top(group(where(sales(pickings, trees, opening), is_third, 0), 30, get_plot, get_worth), 5, get_total));
        report(top(group(scan(pickings), 90, get_day, get_weight), 10, get_mean));
        Stream *dear = limit(where(sales(pickings, trees, opening), is_dear, 1500), 20);
        for (Sale *s; (s = pull(dear));) note(s->variety + s->plot + s->worth);
    }
}

/* ---- bazaar ---- */
typedef struct Trader Trader;
typedef struct { int price, quantity, time, side; Trader *trader; } Order;
struct Trader { long cash, stock; Order *(*habit)(Trader *); int belief; };
typedef struct Heap { Order *order; int rank; struct Heap *left, *right; } Heap;
typedef struct { Heap *heap; int side; } Book;
static int last_price, market_clock;
static int rank(Heap *h) { return h ? h->rank : 0; }
static bool better(Order *a, Order *b, int side) { return a->price == b->price ? a->time < b->time : (a->price - b->price) * side > 0; }
static Heap *heap_merge(Heap *a, Heap *b, int side) {
    if (!a) return b;
    if (!b) return a;
    if (better(b->order, a->order, side)) { Heap *t = a; a = b; b = t; }
    a->right = heap_merge(a->right, b, side);
    if (rank(a->left) < rank(a->right)) { Heap *t = a->left; a->left = a->right; a->right = t; }
    a->rank = rank(a->right) + 1;
    return a;
}
static void post(Book *b, Order *o) { b->heap = heap_merge(b->heap, NEW(Heap, o, 1), b->side); }
static void drop(Book *b) { b->heap = heap_merge(b->heap->left, b->heap->right, b->side); }
static Order *new_order(Trader *t, int side, int price, int quantity) { return NEW(Order, price, quantity, market_clock, side, t); }
static Order *whimsical(Trader *t) {
    int side = roll(2) * 2 - 1, price = last_price + roll(t->belief * 2 + 1) - t->belief;
    return new_order(t, side, price, 1 + roll(20));
}
static Order *believer(Trader *t) { int side = last_price < t->belief ? 1 : -1; return new_order(t, side, last_price + side * 2, 1 + roll(10)); }
static Order *keeper(Trader *t) { int side = t->stock < t->belief ? 1 : -1; return new_order(t, side, last_price - side, 5 + roll(10)); }
static void fill(Order *o, int n) { long bought = n * o->side; o->trader->cash -= bought * last_price; o->trader->stock += bought; o->quantity -= n; }
static void match(Order *o, Book *own, Book *other) {
    while (other->heap) {
        Order *best = other->heap->order;
        if (best->time + 300 < market_clock) { drop(other); continue; }
        if ((o->price - best->price) * o->side < 0) break;
        int n = o->quantity < best->quantity ? o->quantity : best->quantity;
        last_price = best->price;
        fill(o, n); fill(best, n);
        if (!best->quantity) drop(other);
        if (!o->quantity) return;
    }
    post(own, o);
}
static void bazaar(int days) {
    seed = 777;
    for (; days > 0; days--, used = 0) {
        Trader traders[40];
        for (int i = 0; i < 40; i++) {
            int kind = roll(4);
            traders[i] = kind < 2 ? (Trader){0, 0, whimsical, 3 + roll(12)} : kind == 2 ? (Trader){0, 0, believer, 980 + roll(40)} : (Trader){0, 0, keeper, roll(50)};
        }
        Book bids = {NULL, 1}, asks = {NULL, -1};
        last_price = 1000;
        for (market_clock = 0; market_clock < 2000; market_clock++) {
            Trader *t = &traders[roll(40)];
            Order *o = t->habit(t);
            if (o->side == 1) match(o, &bids, &asks); else match(o, &asks, &bids);
        }
        for (int i = 0; i < 40; i++) note(labs(traders[i].cash + traders[i].stock * last_price));
    }
}

/* ---- fireflies ---- */
typedef struct { int x, y; } Point;
typedef struct { int x, y, side; } Square;
typedef struct { Point place, velocity; int phase, seen; } Fly;
typedef struct Quad { Square square; LIST(Fly *) flies; struct Quad *quarters; } Quad;
static int apart(Point a, Point b) { int dx = a.x - b.x, dy = a.y - b.y; return dx * dx + dy * dy; }
static Point shift(Point p, Point v) { return (Point){(p.x + v.x + 1024) % 1024, (p.y + v.y + 1024) % 1024}; }
static Point velocity(void) { int x = roll(11) - 5; return (Point){x, roll(11) - 5}; }
static bool overlaps(Square a, Square b) { return a.x < b.x + b.side && b.x < a.x + a.side && a.y < b.y + b.side && b.y < a.y + a.side; }
static void quad_put(Quad *t, Fly *f) {
    while (t->quarters) {
        Square corner = t->quarters[3].square;
        t = &t->quarters[(f->place.x >= corner.x) + 2 * (f->place.y >= corner.y)];
    }
    PUSH(t->flies, f);
    if (t->flies.n <= 4 || t->square.side <= 4) return;
    int h = t->square.side / 2;
    t->quarters = grab(4 * sizeof(Quad));
    for (int i = 0; i < 4; i++) t->quarters[i] = (Quad){{t->square.x + i % 2 * h, t->square.y + i / 2 * h, h}};
    for (int i = 0; i < t->flies.n; i++) quad_put(t, t->flies.at[i]);
}
static void quad_visit(Quad *t, Square area, void (*act)(Fly *, void *), void *with) {
    if (!overlaps(t->square, area)) return;
    if (t->quarters) for (int i = 0; i < 4; i++) quad_visit(&t->quarters[i], area, act, with);
    else for (int i = 0; i < t->flies.n; i++) act(t->flies.at[i], with);
}
typedef struct { Point from; int crowd, flashes; } View;
static void see(Fly *other, void *with) {
    View *v = with;
    if (apart(other->place, v->from) < 2304) { v->crowd++; v->flashes += other->phase < 3; }
}
static void look(Fly *f, Quad *tree) {
    View v = {f->place, 0, 0};
    quad_visit(tree, (Square){f->place.x - 48, f->place.y - 48, 97}, see, &v);
    f->seen = v.flashes;
    if (v.crowd > 4) f->velocity = velocity();
}
static void fly_on(Fly *f) {
    f->place = shift(f->place, f->velocity);
    f->phase += 1 + f->seen * 2;
    if (f->phase > 59) { f->phase = 0; note(f->place.x + f->place.y); }
}
static void fireflies(int steps) {
    seed = 6060;
    Fly swarm[400], *end = swarm + 400;
    for (Fly *f = swarm; f < end; f++) { f->place.x = roll(1024); f->place.y = roll(1024); f->velocity = velocity(); f->phase = roll(60); f->seen = 0; }
    for (; steps > 0; steps--, used = 0) {
        Quad tree = {{0, 0, 1024}};
        for (Fly *f = swarm; f < end; f++) quad_put(&tree, f);
        for (Fly *f = swarm; f < end; f++) look(f, &tree);
        for (Fly *f = swarm; f < end; f++) fly_on(f);
    }
}

/* ---- motifs ---- */
typedef struct State { bool (*test)(int, int); int letter; struct State *next, *other; long mark; } State;
typedef struct Pattern { State *(*run)(struct Pattern *, State *); struct Pattern *a, *b; bool (*test)(int, int); int letter; } Pattern;
typedef struct { State *state; int began; } Thread;
typedef LIST(Thread) Threads;
static long generation;
static int letter(void) { return 97 + roll(5); }
static bool is_just(int c, int l) { return c == l; }
static bool is_but(int c, int l) { return c != l; }
static bool is_up_to(int c, int l) { return c <= l; }
static State *forking(State *a, State *b) { return NEW(State, .next = a, .other = b); }
static State *m_reading(Pattern *p, State *next) { return NEW(State, p->test, p->letter, next); }
static State *m_sequence(Pattern *p, State *next) { return RUN(p->a, RUN(p->b, next)); }
static State *m_either(Pattern *p, State *next) { return forking(RUN(p->a, next), RUN(p->b, next)); }
static State *m_many(Pattern *p, State *next) { State *loop = forking(NULL, next); return loop->next = RUN(p->a, loop); }
static State *m_maybe(Pattern *p, State *next) { return forking(RUN(p->a, next), next); }
static Pattern *invent_pattern(int depth) {
    if (depth == 0) { int kind = roll(4); return NEW(Pattern, m_reading, .test = kind == 0 ? is_but : kind == 1 ? is_up_to : is_just, .letter = letter()); }
    int kind = roll(10);
    Pattern *a = invent_pattern(depth - 1);
    if (kind < 8) return NEW(Pattern, kind < 5 ? m_sequence : m_either, a, invent_pattern(depth - 1));
    return NEW(Pattern, kind == 8 ? m_many : m_maybe, a);
}
static void add_thread(Threads *ts, State *s, int began) {
    if (s->mark == generation) return;
    s->mark = generation;
    if (s->other) { add_thread(ts, s->next, began); add_thread(ts, s->other, began); }
    else PUSH(*ts, (Thread){s, began});
}
static long search(Pattern *p, const char *text, int n) {
    State *start = RUN(p, NEW(State, 0));
    Threads threads = {0};
    long total = 0;
    generation++;
    for (int at = 0; at < n; at++) {
        add_thread(&threads, start, at);
        generation++;
        Threads out = {0};
        for (int i = 0; i < threads.n; i++) {
            Thread t = threads.at[i];
            if (!t.state->test) total += at - t.began;
            else if (t.state->test(text[at], t.state->letter)) add_thread(&out, t.state->next, t.began);
        }
        threads = out;
    }
    return total;
}
static void motifs(int rounds) {
    seed = 1999;
    for (; rounds > 0; rounds--, used = 0) {
        Pattern *p = invent_pattern(5);
        char text[200];
        for (int i = 0; i < 200; i++) text[i] = letter();
        note(search(p, text, 200));
    }
}

/* ---- gates ---- */
typedef struct Gate Gate;
typedef struct { int level; LIST(Gate *) listeners; } Wire;
struct Gate { Wire *a, *b, *out; int (*rule)(int, int); int delay, planned; };
typedef struct { Wire *wire; int level; } Event;
typedef struct { Wire *sum, *carry; } Adder;
static LIST(Event) agenda[4];
static long sim_time, pending, events_seen;
static Wire *new_wire(void) { return NEW(Wire, 0); }
static void plan_event(Wire *w, int level, int delay) { int page = (sim_time + delay) % 4; HPUSH(agenda[page], (Event){w, level}); pending++; }
static void carry_out(Event e) {
    pending--; events_seen++;
    if (e.wire->level == e.level) return;
    e.wire->level = e.level;
    for (int i = 0; i < e.wire->listeners.n; i++) {
        Gate *g = e.wire->listeners.at[i];
        int level = g->rule(g->a->level, g->b->level);
        if (level != g->planned) { g->planned = level; plan_event(g->out, level, g->delay); }
    }
}
static void settle(void) {
    while (pending) {
        int page = ++sim_time % 4;
        for (int i = 0; i < agenda[page].n; i++) carry_out(agenda[page].at[i]);
        agenda[page].n = 0;
    }
}
static int rule_and(int a, int b) { return a & b; }
static int rule_or(int a, int b) { return a | b; }
static int rule_xor(int a, int b) { return a ^ b; }
static Wire *gate(Wire *a, Wire *b, int (*rule)(int, int), int delay) {
    Gate *g = NEW(Gate, a, b, new_wire(), rule, delay);
    PUSH(a->listeners, g); PUSH(b->listeners, g);
    return g->out;
}
static Adder half_adder(Wire *a, Wire *b) { Wire *s = gate(a, b, rule_xor, 3); return (Adder){s, gate(a, b, rule_and, 1)}; }
static Adder full_adder(Wire *a, Wire *b, Wire *c) {
    Adder p = half_adder(a, b), q = half_adder(p.sum, c);
    return (Adder){q.sum, gate(p.carry, q.carry, rule_or, 2)};
}
static void write_wires(Wire **ws, int n) { for (int i = 0; i < 10; i++) plan_event(ws[i], n >> i & 1, 1); }
static void gates(int rounds) {
    seed = 4242;
    Wire *as[10], *bs[10], *out[20];
    for (int i = 0; i < 10; i++) { as[i] = new_wire(); bs[i] = new_wire(); }
    for (int i = 0; i < 20; i++) out[i] = new_wire();
    for (int j = 0; j < 10; j++) {
        Wire *carry = new_wire();
        for (int i = 0; i < 10; i++) {
            Adder r = full_adder(out[i + j], gate(as[i], bs[j], rule_and, 1), carry);
            out[i + j] = r.sum; carry = r.carry;
        }
        out[j + 10] = carry;
    }
    for (; rounds > 0; rounds--) {
        write_wires(as, roll(1024)); write_wires(bs, roll(1024));
        settle();
        long product = 0;
        for (int i = 0; i < 20; i++) product += out[i]->level << i;
        note(product + sim_time);
    }
    note(events_seen);
}

int main(int argc, char **argv) {
    static const struct { const char *name; void (*run)(int); } programs[] = {
        {"lifts", lifts}, {"pebble", pebble}, {"pantry", pantry}, {"parcels", parcels}, {"scribe", scribe}, {"rover", rover},
        {"typist", typist}, {"orchard", orchard}, {"bazaar", bazaar}, {"fireflies", fireflies}, {"motifs", motifs}, {"gates", gates}};
    int size;
    if (argc < 2 || scanf("%d", &size) != 1 || !(arena = malloc(ARENA))) return 2;
    for (int i = 0; i < 12; i++)
        if (!strcmp(argv[1], programs[i].name)) { programs[i].run(size); printf("%ld\n", sum); return 0; }
    return 2;
}
