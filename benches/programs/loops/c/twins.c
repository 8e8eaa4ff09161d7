// The twenty programs in C. Usage: echo SIZE | twins NAME
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int64_t i64;
#define MOD 1000000007

static i64 seed = 20240611;
static int rnd(void) { return seed = seed * 48271 % 2147483647; }

enum { LARGEST = 250, LIMIT = 4000 };
static double premium(const double *severity, int r, double q, int retention) {
    double b = (r - 1) * q, none = 1, chance[LIMIT + 1], cost = 0;
    for (int k = 0; k < r; k++) none *= 1 - q;
    chance[0] = none;
    for (int s = 1; s <= LIMIT; s++) {
        int top = s > LARGEST ? LARGEST : s;
        double slope = b / s, p = 0;
        for (int c = 1; c <= top; c++) p += (q + slope * c) * severity[c] * chance[s - c];
        chance[s] = p;
        if (s > retention) cost += (s - retention) * p;
    }
    return cost;
}
static i64 panjer(int n) {
    double severity[LARGEST + 1] = {0}, mass = 0, total = 0;
    for (int j = 1; j <= LARGEST; j++) mass += severity[j] = 1.0 / ((j + 10) * (j + 10));
    for (int j = 1; j <= LARGEST; j++) severity[j] /= mass;
    for (int book = 0; book < n; book++) total += premium(severity, 3 + book % 7, 0.6 + book % 23 * 0.01, 200 + book);
    return total * 1000;
}

enum { WIDTH = 400, HEIGHT = 300, STRIDE = WIDTH + 3 };
static void paint(double *image, int cx, int cy) {
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) {
            int dx = x - cx, dy = y - cy;
            image[y * STRIDE + x + 1] = 9000.0 / (9000.0 + dx * dx + dy * dy);
        }
}
static i64 dither(double *image) {
    i64 sum = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) {
            int at = y * STRIDE + x + 1;
            double error = image[at];
            if (error >= 0.5) { error -= 1; sum += x + y; }
            double share = error / 8;
            image[at + 1] += share;
            image[at + 2] += share;
            image[at + STRIDE - 1] += share;
            image[at + STRIDE] += share;
            image[at + STRIDE + 1] += share;
            image[at + 2 * STRIDE] += share;
        }
    return sum;
}
static i64 atkinson(int n) {
    static double image[STRIDE * (HEIGHT + 2)];
    i64 check = 0;
    for (int frame = 0; frame < n; frame++) {
        paint(image, frame * 7 % WIDTH, frame * 3 % HEIGHT);
        check = (check * 31 + dither(image)) % MOD;
    }
    return check;
}

enum { FRAME = 240, ORDER = 16 };
static void correlate(const double *frame, double *corr) {
    for (int lag = 0; lag <= ORDER; lag++) {
        double sum = 0;
        for (int i = lag; i < FRAME; i++) sum += frame[i] * frame[i - lag];
        corr[lag] = sum;
    }
}
static double residual(const double *corr) {
    double coef[ORDER + 1], old[ORDER + 1], error = corr[0];
    for (int m = 1; m <= ORDER; m++) {
        double acc = corr[m];
        for (int j = 1; j < m; j++) { acc -= coef[j] * corr[m - j]; old[j] = coef[j]; }
        double k = acc / error;
        for (int j = 1; j < m; j++) coef[j] = old[j] - k * old[m - j];
        coef[m] = k;
        error *= 1 - k * k;
    }
    return error;
}
static i64 levinson(int n) {
    double window[FRAME], frame[FRAME], corr[ORDER + 1], y1 = 0, y2 = 0, total = 0;
    for (int i = 0; i < FRAME; i++) { double t = (i - 119.5) / 120.5; window[i] = 1 - t * t; }
    for (int f = 0; f < n; f++) {
        double formant = 1 + f % 50 * 0.015;
        for (int i = 0; i < FRAME; i++) {
            double y = rnd() / 2147483647.0 - 0.5 + formant * y1 - 0.9 * y2;
            y2 = y1;
            y1 = y;
            frame[i] = y * window[i];
        }
        correlate(frame, corr);
        total += corr[0] / residual(corr);
    }
    return total * 100;
}

static i64 muskingum(int n) {
    enum { R = 120 };
    double c0[R], c1[R], c2[R], bank[R], inflow[R], outflow[R], peak[R] = {0}, runoff = 0, total = 0;
    for (int r = 0; r < R; r++) {
        double k = 1 + rnd() % 100 / 100.0;
        double x = 0.1 + rnd() % 15 / 100.0;
        double d = 2 * k * (1 - x) + 1;
        c0[r] = (1 - 2 * k * x) / d;
        c1[r] = (1 + 2 * k * x) / d;
        c2[r] = (d - 2) / d;
        bank[r] = 60 + r * 0.5;
        inflow[r] = outflow[r] = 10;
    }
    i64 flooded = 0;
    for (int hour = 0; hour < n; hour++) {
        runoff *= 0.95;
        if (rnd() % 60 == 0) runoff += rnd() % 120;
        double flow = 10 + runoff;
        for (int r = 0; r < R; r++) {
            double out = c0[r] * flow + c1[r] * inflow[r] + c2[r] * outflow[r];
            inflow[r] = flow;
            outflow[r] = out;
            if (out > peak[r]) peak[r] = out;
            if (out > bank[r]) flooded++;
            flow = out + 0.3;
        }
    }
    for (int r = 0; r < R; r++) total += peak[r];
    return flooded + (i64)(total * 100);
}

static double misfit(const double *series, int n, double alpha, double beta, double gamma) {
    double season[7] = {0}, level = series[0], trend = 0, squares = 0;
    for (int t = 1; t < n; t++) {
        double y = series[t], s = season[t % 7], miss = y - (level + trend + s);
        squares += miss * miss;
        double next = alpha * (y - s) + (1 - alpha) * (level + trend);
        trend = beta * (next - level) + (1 - beta) * trend;
        season[t % 7] = gamma * (y - next) + (1 - gamma) * s;
        level = next;
    }
    return squares;
}
static i64 holtwinters(int n) {
    double *sales = calloc(n, sizeof *sales), base = 200, best = INFINITY;
    for (int day = 0; day < n; day++) {
        base = base + (rnd() % 201 - 100) / 50.0 + (200 - base) * 0.001;
        sales[day] = base + day % 7 * 6.0 + rnd() % 1000 / 50.0;
    }
    int choice = 0;
    for (int a = 1; a <= 9; a++)
        for (int b = 1; b <= 9; b++)
            for (int g = 1; g <= 9; g++) {
                double score = misfit(sales, n, a * 0.05, b * 0.005, g * 0.02);
                if (score < best) { best = score; choice = a * 100 + b * 10 + g; }
            }
    free(sales);
    return (i64)best * 1000 + choice;
}

static int *column(int n, int levels) {
    int *answers = malloc(n * sizeof *answers);
    for (int i = 0; i < n; i++) {
        int a = rnd() % levels, b = rnd() % levels;
        answers[i] = b < a ? b : a;
    }
    return answers;
}
static void rake(double *weights, int n, const int *answers, int levels) {
    double totals[12] = {0}, target = (double)n / levels;
    for (int i = 0; i < n; i++) totals[answers[i]] += weights[i];
    for (int i = 0; i < n; i++) {
        double w = weights[i] * target / totals[answers[i]];
        if (w > 8) w = 8;
        else if (w < 0.25) w = 0.25;
        weights[i] = w;
    }
}
static i64 raking(int n) {
    int *age = column(n, 8), *region = column(n, 12), *schooling = column(n, 5);
    double *weights = malloc(n * sizeof *weights), sum = 0, squares = 0;
    for (int i = 0; i < n; i++) weights[i] = 1;
    for (int pass = 0; pass < 200; pass++) {
        rake(weights, n, age, 8);
        rake(weights, n, region, 12);
        rake(weights, n, schooling, 5);
    }
    for (int i = 0; i < n; i++) { sum += weights[i]; squares += weights[i] * weights[i]; }
    free(age); free(region); free(schooling); free(weights);
    return sum * sum / squares * 1000;
}

static double chance(const double *win, int n, int mine, int theirs, int turn) {
    return mine + turn >= n ? 1 : win[(mine * n + theirs) * n + turn];
}
static i64 pigdice(int n) {
    double *win = calloc((size_t)n * n * n, sizeof *win);
    i64 rolls = 0;
    for (int sweep = 0; sweep < 40; sweep++)
        for (int mine = n - 1; mine >= 0; mine--)
            for (int theirs = n - 1; theirs >= 0; theirs--)
                for (int turn = n - mine - 1; turn >= 0; turn--) {
                    double roll = 1 - chance(win, n, theirs, mine, 0);
                    for (int face = 2; face <= 6; face++) roll += chance(win, n, mine, theirs, turn + face);
                    roll /= 6;
                    double hold = 1 - chance(win, n, theirs, mine + turn, 0);
                    int at = (mine * n + theirs) * n + turn;
                    if (roll > hold) { win[at] = roll; rolls++; }
                    else win[at] = hold;
                }
    i64 answer = rolls + (i64)(win[0] * 1e9);
    free(win);
    return answer;
}

enum { SAMPLES = 10000 };
static double damage(const double *stress) {
    double stack[SAMPLES], harm = 0;
    int depth = 0;
    for (int i = 1; i < SAMPLES - 1; i++) {
        double here = stress[i];
        if ((here - stress[i - 1]) * (stress[i + 1] - here) < 0) {
            while (depth >= 2) {
                double range = fabs(stack[depth - 1] - stack[depth - 2]);
                if (fabs(here - stack[depth - 1]) < range) break;
                harm += range * range * range;
                depth -= 2;
            }
            stack[depth++] = here;
        }
    }
    return harm;
}
static i64 rainflow(int n) {
    double stress[SAMPLES], total = 0;
    for (int record = 0; record < n; record++) {
        double load = 0;
        for (int i = 0; i < SAMPLES; i++) stress[i] = load = 0.9 * load + rnd() / 2147483647.0 - 0.5;
        total += damage(stress);
    }
    return total * 100;
}

enum { STRAND = 200 };
static int fold(const int *bases) {
    static int best[STRAND + 1][STRAND + 1];
    for (int i = STRAND - 5; i >= 0; i--)
        for (int j = i + 5; j <= STRAND; j++) {
            int most = best[i + 1][j];
            for (int k = i + 4; k < j; k++) {
                int pair = bases[i] + bases[k];
                if (pair == 3 || pair == 5) {
                    int pairs = 1 + best[i + 1][k] + best[k + 1][j];
                    if (pairs > most) most = pairs;
                }
            }
            best[i][j] = most;
        }
    return best[0][STRAND];
}
static i64 nussinov(int n) {
    i64 check = 0;
    for (int strand = 0; strand < n; strand++) {
        int bases[STRAND];
        for (int i = 0; i < STRAND; i++) bases[i] = rnd() % 4;
        check = (check * 131 + fold(bases)) % MOD;
    }
    return check;
}

enum { JOBS = 50, MACHINES = 10 };
static int makespan(int minutes[][MACHINES], const int *order) {
    int ready[MACHINES] = {0};
    for (int j = 0; j < JOBS; j++) {
        const int *row = minutes[order[j]];
        int time = 0;
        for (int m = 0; m < MACHINES; m++) {
            if (ready[m] > time) time = ready[m];
            ready[m] = time += row[m];
        }
    }
    return ready[MACHINES - 1];
}
static void swap(int *xs, int a, int b) { int x = xs[a]; xs[a] = xs[b]; xs[b] = x; }
static i64 flowshop(int n) {
    int minutes[JOBS][MACHINES], order[JOBS];
    for (int j = 0; j < JOBS; j++) {
        for (int m = 0; m < MACHINES; m++) minutes[j][m] = 1 + rnd() % 99;
        order[j] = j;
    }
    int current = makespan(minutes, order);
    i64 total = 0;
    for (int trial = 0; trial < n; trial++) {
        int a = rnd() % JOBS, b = rnd() % JOBS;
        swap(order, a, b);
        int span = makespan(minutes, order);
        if (span <= current + 2) current = span;
        else swap(order, a, b);
        total += current;
    }
    return total;
}

static i64 creutz(int n) {
    enum { SIDE = 96 };
    int spins[SIDE][SIDE], demon = 0, magnet = SIDE * SIDE;
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++) spins[y][x] = 1;
    i64 total = 0;
    for (int sweep = 0; sweep < n; sweep++) {
        if (sweep < 100) demon += 64;
        for (int y = 0; y < SIDE; y++) {
            int *row = spins[y], *north = spins[(y + SIDE - 1) % SIDE], *south = spins[(y + 1) % SIDE];
            for (int step = 0; step < SIDE; step++) {
                int x = (step * 37 + sweep + y * 11) % SIDE, spin = row[x];
                int cost = 2 * spin * (north[x] + south[x] + row[(x + SIDE - 1) % SIDE] + row[(x + 1) % SIDE]);
                if (cost <= demon) { demon -= cost; magnet -= 2 * spin; row[x] = -spin; }
                total += demon;
            }
        }
        total += magnet + SIDE * SIDE;
    }
    return total;
}

enum { PARTIES = 9, HOUSE = 151 };
static void apportion(const int *votes, int *won) {
    for (int given = 0; given < HOUSE; given++) {
        int winner = 0, highest = 0;
        for (int p = 0; p < PARTIES; p++) {
            int quotient = votes[p] / (2 * won[p] + 1);
            if (quotient > highest) { highest = quotient; winner = p; }
        }
        won[winner]++;
    }
}
static i64 seats(int n) {
    i64 check = 0, majorities = 0;
    for (int poll = 0; poll < n; poll++) {
        int votes[PARTIES], won[PARTIES] = {0};
        for (int p = 0; p < PARTIES; p++) votes[p] = 1800000 / (p + 2) + rnd() % 150000;
        apportion(votes, won);
        int coalition = won[0] + won[2] + won[3];
        if (2 * coalition > HOUSE) majorities++;
        check = (check * 31 + coalition) % MOD;
    }
    return check + majorities;
}

static i64 syndromes(int n) {
    int powers[510], logs[256], block[255];
    for (int i = 0, x = 1; i < 255; i++) {
        powers[i] = powers[i + 255] = x;
        logs[x] = i;
        x *= 2;
        if (x > 255) x ^= 285;
    }
    i64 check = 0;
    while (n--) {
        for (int i = 0; i < 255; i++) block[i] = rnd() % 256;
        for (int root = 0; root < 16; root++) {
            int value = 0;
            for (int i = 0; i < 255; i++) {
                if (value) value = powers[logs[value] + root];
                value ^= block[i];
            }
            check = (check * 257 + value) % MOD;
        }
    }
    return check;
}

static i64 ringroad(int n) {
    enum { CARS = 300, ROAD = 2000 };
    int position[CARS], speed[CARS] = {0};
    for (int i = 0; i < CARS; i++) position[i] = (i + 1) * 6;
    i64 distance = 0;
    while (n--) {
        for (int i = 0; i < CARS; i++) {
            int gap = position[(i + 1) % CARS] - position[i] - 1, v = speed[i];
            if (gap < 0) gap += ROAD;
            if (v < 5) v++;
            if (gap < v) v = gap;
            int luck = rnd();
            if (v > 0 && luck % 100 < 15) v--;
            speed[i] = v;
        }
        for (int i = 0; i < CARS; i++) {
            position[i] = (position[i] + speed[i]) % ROAD;
            distance += speed[i];
        }
    }
    return distance;
}

static int response(const int *periods, const int *costs, int task) {
    for (int time = costs[task];;) {
        int demand = costs[task];
        for (int j = 0; j < task; j++) demand += (time + periods[j] - 1) / periods[j] * costs[j];
        if (demand > periods[task]) return 0;
        if (demand == time) return time;
        time = demand;
    }
}
static i64 deadlines(int n) {
    int periods[16], costs[16];
    i64 total = 0;
    while (n--)
        for (int task = 0, period = 100; task < 16; task++) {
            periods[task] = period += rnd() % period;
            costs[task] = 1 + rnd() % (period / 10);
            total += response(periods, costs, task);
        }
    return total;
}

static i64 grundy(int n) {
    int *values = calloc(n + 1, sizeof *values), seen[1024] = {0};
    i64 check = 0;
    for (int heap = 1; heap <= n; heap++) {
        for (int part = 1; part * 2 < heap; part++) seen[values[part] ^ values[heap - part]] = heap;
        int least = 0;
        while (seen[least] == heap) least++;
        values[heap] = least;
        check = (check * 31 + least) % MOD;
    }
    free(values);
    return check;
}

enum { COPIES = 200 };
static int breed(int carriers) {
    int share = carriers * 101, pool = share + (COPIES - carriers) * 100, next = 0;
    for (int i = 0; i < COPIES; i++)
        if (rnd() % pool < share) next++;
    return next;
}
static i64 drift(int n) {
    i64 generations = 0, fixed = 0;
    while (n--) {
        int carriers = 40;
        do { carriers = breed(carriers); generations++; } while (carriers > 0 && carriers < COPIES);
        if (carriers == COPIES) fixed++;
    }
    return generations * 10000 + fixed;
}

static i64 mortgage(int n) {
    i64 total = 0;
    while (n--) {
        int draw = rnd();
        i64 payment = draw % 400000 + 50000, rate = draw % 601 + 150, balance = payment * 100;
        while (balance > 0) {
            i64 interest = balance * rate / 120000;
            total += interest;
            balance += interest - payment;
        }
        total %= MOD;
    }
    return total;
}

static i64 clinic(int n) {
    int sooner = 0, later = 0;
    i64 total = 0;
    while (n--) {
        int gap = rnd() % 601;
        sooner = sooner > gap ? sooner - gap : 0;
        later = later > gap ? later - gap : 0;
        if (sooner < 3600) {
            total += sooner;
            sooner += rnd() % 901 + 140;
            if (sooner > later) { int spare = sooner; sooner = later; later = spare; }
        }
    }
    return total;
}

static i64 cusum(int n) {
    enum { JARS = 20000 };
    int weights[JARS];
    for (int i = 0; i < JARS; i++) weights[i] = rnd() % 41 + 430;
    i64 total = 0;
    for (int trial = 0; trial < n; trial++) {
        int limit = trial % 400 + 20, heavy = 0, light = 0;
        for (int i = 0; i < JARS; i++) {
            heavy += weights[i] - 451;
            if (heavy < 0) heavy = 0;
            light += 449 - weights[i];
            if (light < 0) light = 0;
            if (heavy > limit) { total += heavy; heavy = 0; }
            if (light > limit) { total += light; light = 0; }
        }
    }
    return total;
}

#define P(name) {#name, name}
static const struct { const char *name; i64 (*run)(int); } programs[] = {
    P(panjer), P(atkinson), P(levinson), P(muskingum), P(holtwinters), P(raking), P(pigdice),
    P(rainflow), P(nussinov), P(flowshop), P(creutz), P(seats), P(syndromes), P(ringroad),
    P(deadlines), P(grundy), P(drift), P(mortgage), P(clinic), P(cusum),
};

int main(int argc, char **argv) {
    int n;
    if (argc < 2 || scanf("%d", &n) != 1) return 2;
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
        if (!strcmp(argv[1], programs[i].name)) {
            printf("%lld\n", (long long)programs[i].run(n));
            return 0;
        }
    return 2;
}
