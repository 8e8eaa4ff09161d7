/* The same programs in C: the first argument is the name, and standard input holds the size. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int64_t i64;
#define FOR(i, from, to) for (i64 i = (from); i < (to); i++)
#define SWAP(type, a, b) do { type spare = a; a = b; b = spare; } while (0)

static i64 seed;
static inline i64 roll(i64 n) { seed = seed * 48271 % 2147483647; return seed % n; }
static inline i64 min(i64 a, i64 b) { return a < b ? a : b; }

enum { DAYS = 365, STATES = 12 };
static void table(double (*t)[STATES], i64 rows) {
    FOR(r, 0, rows) FOR(s, 0, STATES) t[r][s] = 0.01 + roll(100) / 100.0;
}
static void advance(double (*move)[STATES], const double *from, double *into, const double *weights, bool forwards) {
    double total = 0;
    FOR(j, 0, STATES) {
        double sum = 0;
        if (forwards) FOR(i, 0, STATES) sum += from[i] * move[i][j] * weights[j];
        else FOR(i, 0, STATES) sum += from[i] * move[j][i] * weights[i];
        into[j] = sum;
        total += sum;
    }
    FOR(j, 0, STATES) into[j] /= total;
}
static i64 moods(i64 diaries) {
    static double move[STATES][STATES], emit[7][STATES], ahead[DAYS][STATES], behind[DAYS][STATES];
    seed = 1871;
    table(move, STATES); table(emit, 7); table(ahead, DAYS); table(behind, DAYS);
    i64 check = 0, diary[DAYS];
    for (; diaries > 0; diaries--) {
        FOR(t, 0, DAYS) diary[t] = roll(7);
        FOR(t, 1, DAYS) {
            advance(move, ahead[t - 1], ahead[t], emit[diary[t]], true);
            advance(move, behind[DAYS - t], behind[DAYS - t - 1], emit[diary[DAYS - t]], false);
        }
        FOR(t, 0, DAYS) {
            i64 best = 0;
            double top = 0;
            FOR(s, 0, STATES) {
                double p = ahead[t][s] * behind[t][s];
                if (p > top) { top = p; best = s; }
            }
            check = (check * 13 + best) % 1000000007;
        }
    }
    return check;
}

static i64 tastes(i64 epochs) {
    enum { RANK = 16, RATINGS = 12000 };
    static double readers[400][RANK], books[250][RANK], stars[RATINGS];
    static i64 who[RATINGS], what[RATINGS];
    const double rate = 0.005, decay = 0.04;
    seed = 5309;
    FOR(i, 0, 400) FOR(k, 0, RANK) readers[i][k] = (roll(201) - 100) / 500.0;
    FOR(i, 0, 250) FOR(k, 0, RANK) books[i][k] = (roll(201) - 100) / 500.0;
    FOR(i, 0, RATINGS) {
        who[i] = roll(400);
        what[i] = roll(250);
        stars[i] = 1.0 + who[i] * what[i] % 4 + roll(3) / 2.0;
    }
    double loss = 0;
    for (; epochs > 0; epochs--) FOR(i, 0, RATINGS) {
        double *reader = readers[who[i]], *book = books[what[i]], dot = 0;
        FOR(k, 0, RANK) dot += reader[k] * book[k];
        double miss = stars[i] - 3 - dot;
        loss += miss * miss;
        FOR(k, 0, RANK) {
            double p = reader[k], q = book[k];
            reader[k] = p + rate * (miss * q - decay * p);
            book[k] = q + rate * (miss * p - decay * q);
        }
    }
    return floor(loss * 1000);
}

enum { CLOTH = 40, KNOTS = CLOTH * 24 };
static void fly(double *now, double *old, double force) {
    FOR(i, CLOTH, KNOTS) {
        double here = now[i];
        now[i] = here + (here - old[i]) * 0.99 + force;
        old[i] = here;
    }
}
static inline void tighten(double *xs, double *ys, double *zs, i64 a, i64 b) {
    double dx = xs[b] - xs[a], dy = ys[b] - ys[a], dz = zs[b] - zs[a];
    double span = sqrt(dx * dx + dy * dy + dz * dz);
    if (span <= 1) return;
    double pull = 0.5 * (span - 1) / span;
    if (a >= CLOTH) { xs[a] += dx * pull; ys[a] += dy * pull; zs[a] += dz * pull; }
    xs[b] -= dx * pull; ys[b] -= dy * pull; zs[b] -= dz * pull;
}
static i64 banner(i64 frames) {
    static double xs[KNOTS], ys[KNOTS], zs[KNOTS], oldx[KNOTS], oldy[KNOTS], oldz[KNOTS];
    FOR(k, 0, KNOTS) {
        oldx[k] = xs[k] = k % CLOTH;
        oldy[k] = ys[k] = k / CLOTH;
        oldz[k] = zs[k] = k * 7 % 11 / 100.0;
    }
    double travel = 0;
    FOR(frame, 0, frames) {
        fly(xs, oldx, (frame % 70 - 35) * 0.0001);
        fly(ys, oldy, 0.01);
        fly(zs, oldz, (frame % 200 - 60) * 0.00005);
        FOR(pass, 0, 5) FOR(i, CLOTH, KNOTS) {
            tighten(xs, ys, zs, i - CLOTH, i);
            if (i % CLOTH > 0) tighten(xs, ys, zs, i - 1, i);
        }
        travel = travel + xs[KNOTS - 1] + ys[KNOTS - 1] + zs[KNOTS - 1] * zs[KNOTS - 1];
    }
    return floor(travel * 1000);
}

static i64 spikes(i64 ticks) {
    enum { CELLS = 1000, FANOUT = 40 };
    static double volts[CELLS], recovery[CELLS], pace[CELLS], drive[CELLS], input[CELLS], weight[CELLS * FANOUT];
    static i64 target[CELLS * FANOUT], fired[CELLS];
    seed = 7717;
    FOR(c, 0, CELLS) {
        volts[c] = -65; recovery[c] = -13;
        pace[c] = 0.02 + roll(60) / 1000.0;
        drive[c] = 3 + roll(400) / 100.0;
        double sign = c % 5 == 0 ? -3 : 1;
        FOR(s, c * FANOUT, (c + 1) * FANOUT) { target[s] = roll(CELLS); weight[s] = sign * roll(100) / 100; }
    }
    i64 check = 0, count = 0;
    for (; ticks > 0; ticks--) {
        FOR(i, 0, CELLS) {
            double v = volts[i], u = recovery[i], current = drive[i] + input[i];
            v += 0.5 * (0.04 * v * v + 5 * v + 140 - u + current);
            v += 0.5 * (0.04 * v * v + 5 * v + 140 - u + current);
            if (v >= 30) { fired[count++] = i; volts[i] = -65; recovery[i] = u + 8; }
            else { volts[i] = v; recovery[i] = u + pace[i] * (0.2 * v - u); }
            input[i] = input[i] * 0.8 + 0.01;
        }
        while (count > 0) {
            i64 cell = fired[--count];
            check = (check * 31 + cell) % 1000000007;
            FOR(s, cell * FANOUT, (cell + 1) * FANOUT) input[target[s]] += weight[s];
        }
    }
    return check;
}

static i64 sawmill(i64 weeks) {
    enum { LIMITS = 60, PRODUCTS = 90, LAST = LIMITS + PRODUCTS };
    static double rows[LIMITS + 1][LAST + 1];
    double total = 0, *profit = rows[LIMITS];
    seed = 2203;
    for (; weeks > 0; weeks--) {
        memset(rows, 0, sizeof rows);
        FOR(r, 0, LIMITS + 1) {
            FOR(j, 0, PRODUCTS) rows[r][j] = r < LIMITS ? 1 + roll(900) / 100.0 : -20 - roll(300) / 100.0;
            if (r < LIMITS) { rows[r][PRODUCTS + r] = 1; rows[r][LAST] = 1000 + roll(100); }
        }
        for (;;) {
            i64 enter = 0, leave = 0;
            double tightest = INFINITY;
            FOR(j, 1, LAST) if (profit[j] < profit[enter]) enter = j;
            if (profit[enter] > -0.000001) break;
            FOR(i, 0, LIMITS) {
                double use = rows[i][enter];
                if (use > 0.000001 && rows[i][LAST] < tightest * use) { tightest = rows[i][LAST] / use; leave = i; }
            }
            double *lead = rows[leave], scale = lead[enter];
            FOR(j, 0, LAST + 1) lead[j] /= scale;
            FOR(i, 0, LIMITS + 1) if (i != leave) {
                double *row = rows[i], factor = row[enter];
                FOR(j, 0, LAST + 1) row[j] -= factor * lead[j];
            }
        }
        total += profit[LAST];
    }
    return floor(total * 1000);
}

static i64 tuner(i64 frames) {
    enum { WINDOW = 512, LAGS = 300 };
    double samples[WINDOW + LAGS], score[LAGS], phase = 0, total = 0;
    seed = 4409;
    FOR(frame, 0, frames) {
        double period = 40 + frame * 37 % 800 / 4.0, running = 0;
        FOR(i, 0, WINDOW + LAGS) {
            phase += 1 / period;
            phase -= floor(phase);
            seed = seed * 48271 % 2147483647;
            samples[i] = 10 * phase * (phase - 0.5) * (phase - 1) + 0.1 * (seed / 2147483647.0 - 0.5);
        }
        FOR(lag, 1, LAGS) {
            double sum = 0;
            FOR(i, 0, WINDOW) {
                double gap = samples[i] - samples[i + lag];
                sum += gap * gap;
            }
            running += sum;
            score[lag] = sum * lag / running;
        }
        FOR(lag, 2, LAGS - 1) {
            double left = score[lag - 1], middle = score[lag], right = score[lag + 1];
            if (middle < 0.15 && middle < right) {
                total += lag + 0.5 * (left - right) / (left - 2 * middle + right);
                break;
            }
        }
    }
    return floor(total * 10000);
}

static double ripple(double t) { double f = t - floor(t); return 20 * f * (f - 0.5) * (f - 1); }
static double sky(double x, double y) { return 50 * ripple(x / 23 + y / 61) + 40 * ripple(y / 17 - x / 47); }
static inline double around(const double *f, i64 i, i64 wide) {
    return (f[i - 1] + f[i + 1] + f[i - wide] + f[i + wide]) * 0.25;
}
static i64 clouds(i64 sweeps) {
    enum { WIDE = 128, HIGH = 96, AREA = WIDE * HIGH };
    static double slopex[AREA], slopey[AREA], change[AREA], fields[4][AREA];
    double *u = fields[0], *v = fields[1], *nextu = fields[2], *nextv = fields[3], energy = 0;
    FOR(p, 0, AREA) {
        double x = p % WIDE, y = p / WIDE;
        slopex[p] = (sky(x + 1, y) - sky(x - 1, y)) / 2;
        slopey[p] = (sky(x, y + 1) - sky(x, y - 1)) / 2;
        change[p] = sky(x - y / 100, y + x / 200) - sky(x, y);
    }
    for (; sweeps > 0; sweeps--) {
        FOR(y, 1, HIGH - 1) FOR(x, 1, WIDE - 1) {
            i64 i = y * WIDE + x;
            double meanu = around(u, i, WIDE), meanv = around(v, i, WIDE), gx = slopex[i], gy = slopey[i];
            double miss = (gx * meanu + gy * meanv + change[i]) / (40 + gx * gx + gy * gy);
            nextu[i] = meanu - gx * miss;
            nextv[i] = meanv - gy * miss;
        }
        SWAP(double *, u, nextu);
        SWAP(double *, v, nextv);
        i64 probe = sweeps * 389 % AREA;
        energy = energy + u[probe] * u[probe] + v[probe] * v[probe];
    }
    return floor(energy * 1000000);
}

enum { LEVELS = 200 };
static inline double lookup(const double *worth, double place) {
    i64 cell = place;
    if (cell >= LEVELS - 1) return worth[LEVELS - 1];
    return worth[cell] + (place - cell) * (worth[cell + 1] - worth[cell]);
}
static i64 pension(i64 years) {
    const double step = 0.5, patience = 0.96;
    double growth[5], chance[5], worth[LEVELS], earlier[LEVELS];
    FOR(k, 0, 5) { growth[k] = 0.87 + 0.08 * k; chance[k] = (5 + k * (4 - k)) / 35.0; }
    FOR(i, 0, LEVELS) worth[i] = sqrt(i * step);
    i64 choices = 0;
    FOR(year, 0, years) {
        double wage = 1 + year % 9 * 0.25;
        FOR(have, 0, LEVELS) {
            double best = -1;
            i64 choice = 0;
            FOR(keep, 0, have + 1) {
                double hope = 0;
                FOR(s, 0, 5) hope += chance[s] * lookup(worth, (keep * step * growth[s] + wage) / step);
                double value = sqrt((have - keep) * step) + patience * hope;
                if (value > best) { best = value; choice = keep; }
            }
            earlier[have] = best;
            choices += choice;
        }
        memcpy(worth, earlier, sizeof worth);
    }
    return choices + (i64)floor(worth[100] * 1000000);
}

static i64 couriers(i64 days) {
    enum { N = 151, FAR = 1000000000 };
    i64 total = 0, fromx[N], fromy[N], tox[N], toy[N], slack[N];
    seed = 3301;
    for (; days > 0; days--) {
        FOR(i, 0, N) fromx[i] = roll(1000);
        FOR(i, 0, N) fromy[i] = roll(1000);
        FOR(i, 0, N) tox[i] = roll(1000);
        FOR(i, 0, N) toy[i] = roll(1000);
        i64 wage[N] = {0}, price[N] = {0}, owner[N] = {0}, via[N] = {0};
        FOR(courier, 1, N) {
            bool seen[N] = {false};
            i64 at = 0;
            owner[0] = courier;
            FOR(j, 0, N) slack[j] = FAR;
            while (owner[at] != 0) {
                seen[at] = true;
                i64 i = owner[at], least = FAR, next = 0;
                FOR(j, 1, N) if (!seen[j]) {
                    i64 cost = llabs(fromx[i] - tox[j]) + llabs(fromy[i] - toy[j]) - wage[i] - price[j];
                    if (cost < slack[j]) { slack[j] = cost; via[j] = at; }
                    if (slack[j] < least) { least = slack[j]; next = j; }
                }
                FOR(j, 0, N) {
                    if (seen[j]) { wage[owner[j]] += least; price[j] -= least; }
                    else slack[j] -= least;
                }
                at = next;
            }
            for (; at != 0; at = via[at]) owner[at] = owner[via[at]];
        }
        total -= price[0];
    }
    return total;
}

static i64 parallax(i64 lines) {
    enum { WIDE = 320, SHIFTS = 32 };
    i64 check = 0, right[WIDE + SHIFTS], left[WIDE];
    seed = 6101;
    FOR(line, 0, lines) {
        FOR(x, 0, WIDE + SHIFTS) right[x] = roll(256);
        FOR(x, 0, WIDE) left[x] = right[x + (x / 40 * 5 + line) % SHIFTS] + roll(9);
        i64 costs[2][SHIFTS] = {{0}}, *before = costs[0], *after = costs[1], lowest = 0;
        FOR(x, 0, WIDE) {
            i64 best = 1000000, depth = 0;
            FOR(d, 0, SHIFTS) {
                i64 path = min(before[d], lowest + 120);
                if (d > 0) path = min(path, before[d - 1] + 25);
                if (d < SHIFTS - 1) path = min(path, before[d + 1] + 25);
                i64 cost = llabs(left[x] - right[x + d]) + path - lowest;
                after[d] = cost;
                if (cost < best) { best = cost; depth = d; }
            }
            SWAP(i64 *, before, after);
            lowest = best;
            check += depth * x + best;
        }
    }
    return check;
}

static i64 stadium(i64 bounces) {
    const double half = 1.5;
    double x = 0.1, y = 0.2, dx = 0.6, dy = 0.8, rolled = 0;
    i64 curved = 0;
    for (; bounces > 0; bounces--) {
        double wall = dy < 0 ? -1 : 1, time = (wall - y) / dy, reach = x + time * dx;
        if (reach * reach <= half * half) { x = reach; y = wall; dy = -dy; }
        else {
            double centre = reach < 0 ? -half : half, offset = x - centre, along = offset * dx + y * dy;
            time = sqrt(along * along + 1 - offset * offset - y * y) - along;
            x += time * dx; y += time * dy;
            double outward = x - centre, kick = 2 * (dx * outward + dy * y);
            dx -= kick * outward; dy -= kick * y;
            double speed = sqrt(dx * dx + dy * dy);
            dx /= speed; dy /= speed;
            curved++;
        }
        rolled += time;
    }
    return (i64)floor(rolled * 1000) + curved;
}

static i64 primetally(i64 limit) {
    i64 root = 1;
    while ((root + 1) * (root + 1) <= limit) root++;
    i64 *small = calloc(root + 1, sizeof(i64)), *large = calloc(root + 1, sizeof(i64));
    FOR(i, 1, root + 1) { small[i] = i - 1; large[i] = limit / i - 1; }
    FOR(p, 2, root + 1) if (small[p - 1] < small[p]) {
        i64 below = small[p - 1], square = p * p, end = min(root, limit / square);
        FOR(i, 1, end + 1) {
            i64 d = i * p;
            large[i] -= (d > root ? small[limit / d] : large[d]) - below;
        }
        for (i64 i = root; i >= square; i--) small[i] -= small[i / p] - below;
    }
    i64 count = large[1];
    free(small); free(large);
    return count;
}

static inline i64 touch(i64 *tags, i64 *used, i64 address, i64 clock) {
    i64 line = address / 64, tag = line / 64, first = line % 64 * 8, stalest = first;
    FOR(way, first, first + 8) {
        if (tags[way] == tag) { used[way] = clock; return 0; }
        if (used[way] < used[stalest]) stalest = way;
    }
    tags[stalest] = tag; used[stalest] = clock;
    return 1;
}
static i64 evictions(i64 accesses) {
    i64 tags[512], used[512] = {0}, address = 0, misses = 0;
    FOR(i, 0, 512) tags[i] = -1;
    seed = 9173;
    FOR(clock, 1, accesses + 1) {
        address = clock % 6 == 0 ? roll(60000) : address + 24;
        misses += touch(tags, used, address, clock);
    }
    return misses;
}

static i64 curvepoints(i64 curves) {
    enum { PRIME = 10007 };
    static i64 roots[PRIME];
    FOR(y, 0, PRIME) roots[y * y % PRIME]++;
    i64 sum = 0;
    FOR(c, 0, curves) {
        i64 a = c % 97, b = c / 97 + 1, count = 1;
        FOR(x, 0, PRIME) count += roots[((x * x + a) % PRIME * x + b) % PRIME];
        i64 trace = PRIME + 1 - count, square = trace * trace;
        sum += square * square;
    }
    return sum;
}

static inline i64 find(i64 *parent, i64 p) {
    while (parent[p] != p) { parent[p] = parent[parent[p]]; p = parent[p]; }
    return p;
}
static inline void join(i64 *parent, i64 a, i64 b) {
    if (parent[b] == 0) return;
    a = find(parent, a); b = find(parent, b);
    if (a < b) parent[a] = b; else parent[b] = a;
}
static i64 porous(i64 filters) {
    enum { SIDE = 64, PORES = SIDE * SIDE, WATER, DRAIN };
    i64 parent[DRAIN + 1], opened = 0, p;
    seed = 8221;
    for (; filters > 0; filters--) {
        memset(parent, 0, sizeof parent);
        parent[WATER] = WATER; parent[DRAIN] = DRAIN;
        do {
            do p = roll(PORES) + 1; while (parent[p] != 0);
            parent[p] = p;
            opened++;
            if (p % SIDE != 1) join(parent, p, p - 1);
            if (p % SIDE != 0) join(parent, p, p + 1);
            join(parent, p, p > SIDE ? p - SIDE : WATER);
            join(parent, p, p > PORES - SIDE ? DRAIN : p + SIDE);
        } while (find(parent, WATER) != find(parent, DRAIN));
    }
    return opened;
}

static inline void add(i64 *counts, i64 edge, i64 ways) { counts[edge] = (counts[edge] + ways) % 1000000007; }
static i64 parquet(i64 rows) {
    enum { EDGES = 4096 };
    static i64 counts[2][EDGES];
    i64 *now = counts[0], *later = counts[1];
    now[0] = 1;
    for (; rows > 0; rows--) for (i64 column = 1, bit = 1; bit < EDGES; column++, bit *= 2) {
        FOR(edge, 0, EDGES) {
            i64 ways = now[edge];
            if (ways == 0) continue;
            now[edge] = 0;
            add(later, edge ^ bit, ways);
            if (column < 12 && !(edge & bit) && !(edge & bit * 2)) add(later, edge ^ bit * 2, ways);
        }
        SWAP(i64 *, now, later);
    }
    return now[0];
}

static i64 hedgerow(i64 fields) {
    i64 *before = calloc(fields + 1, sizeof(i64)), *cost = calloc(fields + 1, sizeof(i64));
    seed = 3571;
    FOR(i, 1, fields + 1) { before[i] = before[i - 1] + roll(90) + 10; cost[i] = before[i] * before[i]; }
    FOR(plots, 1, 20) for (i64 hedge = fields; hedge >= 0; hedge--) {
        i64 best = cost[hedge];
        FOR(i, 0, hedge) {
            i64 plot = before[hedge] - before[i];
            best = min(best, cost[i] + plot * plot);
        }
        cost[hedge] = best;
    }
    i64 least = cost[fields];
    free(before); free(cost);
    return least;
}

static i64 wagers(i64 evenings) {
    i64 tally = 0;
    seed = 4007;
    for (; evenings > 0; evenings--) {
        i64 purse = 20;
        while (purse != 0) {
            if (roll(100) < 49) purse++; else purse--;
            tally++;
            if (purse == 40) break;
        }
        tally += purse;
    }
    return tally;
}

static i64 cistern(i64 days) {
    enum { STEPS = 500, BRIM = 700 };
    i64 staircase[STEPS] = {0}, tally = 0;
    seed = 601;
    for (; days > 0; days--) {
        i64 flow = roll(170);
        FOR(i, 0, STEPS) {
            i64 level = staircase[i] + flow;
            if (level > BRIM) { tally += level - BRIM; level = BRIM; }
            flow = level >> 3;
            staircase[i] = level - flow;
        }
    }
    FOR(i, 0, STEPS) tally += staircase[i];
    return tally;
}

static i64 hypotenuse(i64 limit) {
    i64 root = 0, next_square = 1, tally = 0;
    FOR(number, 1, limit + 1) {
        if (number == next_square) { root++; next_square = (root + 1) * (root + 1); }
        i64 low = 0, high = root, ways = 0;
        while (low <= high) {
            i64 sum = low * low + high * high;
            if (sum < number) low++;
            else { if (sum == number) ways++; high--; }
        }
        tally += ways * ways;
    }
    return tally;
}

#define ENTRY(name) {#name, name}
static const struct { const char *name; i64 (*run)(i64); } programs[] = {
    ENTRY(moods), ENTRY(tastes), ENTRY(banner), ENTRY(spikes), ENTRY(sawmill), ENTRY(tuner), ENTRY(clouds),
    ENTRY(pension), ENTRY(couriers), ENTRY(parallax), ENTRY(stadium), ENTRY(primetally), ENTRY(evictions),
    ENTRY(curvepoints), ENTRY(porous), ENTRY(parquet), ENTRY(hedgerow), ENTRY(wagers), ENTRY(cistern),
    ENTRY(hypotenuse),
};

int main(int argc, char **argv) {
    long long size;
    if (argc != 2 || scanf("%lld", &size) != 1) return 2;
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++) {
        if (strcmp(argv[1], programs[i].name) == 0) {
            printf("%lld\n", (long long)programs[i].run(size));
            return 0;
        }
    }
    return 2;
}
