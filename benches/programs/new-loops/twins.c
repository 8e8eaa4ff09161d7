/* Twins of the twenty programs: ./twins NAME, with the size on standard input. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long seed = 2024;
static double uniform(void) { seed = seed * 48271 % 2147483647; return seed / 2147483647.0; }
static long draw(long limit) { seed = seed * 48271 % 2147483647; return seed % limit; }
static long larger(long a, long b) { return a < b ? b : a; }
static double *zeros(long count) { return calloc(count, sizeof(double)); }

static double wrap(double d, double box) { return d > box * 0.5 ? d - box : d < box * -0.5 ? d + box : d; }
static long argon(long steps) {
    enum { atoms = 64 };
    const double box = 10, dt = 0.004;
    double x[atoms], y[atoms], vx[atoms], vy[atoms], kinetic = 0;
    for (int k = 0; k < atoms; k++) {
        x[k] = (k % 8) * 1.25 + 0.5;
        y[k] = (k / 8) * 1.25 + 0.5;
        vx[k] = (k * 7 % 11 - 5) * 0.2;
        vy[k] = (k * 5 % 13 - 6) * 0.2;
    }
    for (long step = 0; step < steps; step++) {
        for (int i = 0; i < atoms; i++)
            for (int j = i + 1; j < atoms; j++) {
                double dx = wrap(x[i] - x[j], box), dy = wrap(y[i] - y[j], box), r2 = dx * dx + dy * dy;
                if (r2 < 6.25) {
                    double inv6 = 1 / (r2 * r2 * r2), kick = dt * 24 * inv6 * (2 * inv6 - 1) / r2;
                    vx[i] += kick * dx; vy[i] += kick * dy;
                    vx[j] -= kick * dx; vy[j] -= kick * dy;
                }
            }
        for (int i = 0; i < atoms; i++) {
            double u = vx[i], v = vy[i];
            x[i] = wrap(x[i] + dt * u, box);
            y[i] = wrap(y[i] + dt * v, box);
            kinetic += 0.5 * (u * u + v * v);
        }
    }
    return lround(kinetic / steps * 1e6);
}

static double dot(const double *a, const double *b, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) sum += a[i] * b[i];
    return sum;
}
static void take_away(double *a, double factor, const double *b, int n) {
    for (int i = 0; i < n; i++) a[i] -= factor * b[i];
}
static long orthobasis(long trials) {
    enum { height = 150, width = 40 };
    double total = 0;
    for (long trial = 0; trial < trials; trial++) {
        double *basis[width];
        for (int c = 0; c < width; c++) {
            double *column = malloc(height * sizeof *column);
            for (int i = 0; i < height; i++) column[i] = uniform() - 0.5;
            for (int k = 0; k < c; k++) take_away(column, dot(column, basis[k], height), basis[k], height);
            double norm = sqrt(dot(column, column, height));
            for (int i = 0; i < height; i++) column[i] /= norm;
            basis[c] = column;
            total += norm;
        }
        for (int c = 0; c < width; c++) free(basis[c]);
    }
    return lround(total * 1e4);
}

static void sweep(double *image, int side, double *shadow, double c, double s, bool forward) {
    for (int y = 0; y < side; y++)
        for (int x = 0; x < side; x++) {
            double t = (x - 23.5) * c + (y - 23.5) * s + 35.5;
            int bin = (int)t, p = y * side + x; /* t is positive */
            double part = t - bin;
            if (forward) {
                shadow[bin] += (1 - part) * image[p];
                shadow[bin + 1] += part * image[p];
            } else image[p] = image[p] + (1 - part) * shadow[bin] + part * shadow[bin + 1];
        }
}
static long tomograph(long passes) {
    enum { side = 48, bins = 72, angles = 30 };
    double *phantom = zeros(side * side), *guess = zeros(side * side), misfit = 0;
    for (int p = 0; p < side * side; p++) {
        int dx = p % side - 22, dy = p / side - 26;
        if (dx * dx + dy * dy < 30) phantom[p] = 2;
        else if (dx * dx + 2 * dy * dy < 400) phantom[p] = 1;
    }
    for (long pass = 0; pass < passes; pass++)
        for (int a = 0; a < angles; a++) {
            double slope = 2.0 * a / angles - 1;
            double c = (1 - slope * slope) / (1 + slope * slope), s = 2 * slope / (1 + slope * slope);
            double measured[bins] = {0}, shadow[bins] = {0};
            sweep(phantom, side, measured, c, s, true);
            sweep(guess, side, shadow, c, s, true);
            for (int b = 0; b < bins; b++) {
                double gap = measured[b] - shadow[b];
                misfit += gap * gap;
                shadow[b] = gap * 0.01;
            }
            sweep(guess, side, shadow, c, s, false);
        }
    return lround(misfit * 1e6);
}

static double simplex(double **table, int stocks, int last) {
    double *profit = table[stocks];
    for (;;) {
        int enter = 0, leave = 0;
        for (int j = 1; j < last; j++) if (profit[j] < profit[enter]) enter = j;
        if (profit[enter] > -1e-9) return profit[last];
        double tightest = INFINITY;
        for (int i = 0; i < stocks; i++) {
            double *row = table[i];
            if (row[enter] > 1e-9) {
                double ratio = row[last] / row[enter];
                if (ratio < tightest) { tightest = ratio; leave = i; }
            }
        }
        double *pivot_row = table[leave], pivot = pivot_row[enter];
        for (int j = 0; j <= last; j++) pivot_row[j] /= pivot;
        for (int i = 0; i <= stocks; i++)
            if (i != leave) {
                double *row = table[i], factor = row[enter];
                for (int k = 0; k <= last; k++) row[k] -= factor * pivot_row[k];
            }
    }
}
static long bakery(long days) {
    enum { stocks = 30, goods = 45, last = goods + stocks };
    double takings = 0;
    for (long day = 0; day < days; day++) {
        double *table[stocks + 1];
        for (int i = 0; i < stocks; i++) {
            double *row = table[i] = zeros(last + 1);
            for (int j = 0; j < goods; j++) row[j] = 0.1 + uniform();
            row[goods + i] = 1;
            row[last] = 90 + 20 * uniform();
        }
        double *prices = table[stocks] = zeros(last + 1);
        for (int j = 0; j < goods; j++) prices[j] = -1 - 0.2 * uniform();
        takings += simplex(table, stocks, last);
        for (int i = 0; i <= stocks; i++) free(table[i]);
    }
    return lround(takings * 1000);
}

static void blur(const double *source, double *target, int size, const double *kernel, int reach) {
    for (int i = 0; i < size; i++) {
        int from = i - reach, to = i + reach;
        if (from < 0) from = 0;
        if (to >= size) to = size - 1;
        double sum = 0;
        for (int j = from; j <= to; j++) sum += source[j] * kernel[j - i + reach];
        target[i] = sum;
    }
}
static long deblur(long scans) {
    enum { size = 1000, reach = 6 };
    double kernel[2 * reach + 1], truth[size], guess[size], seen[size], ratio[size], gain[size], error = 0;
    for (int k = -reach; k <= reach; k++) kernel[k + reach] = (49 - k * k) / 455.0;
    for (long scan = 0; scan < scans; scan++) {
        for (int i = 0; i < size; i++) truth[i] = uniform() < 0.03 ? 5 + 50 * uniform() : 1;
        blur(truth, seen, size, kernel, reach);
        for (int i = 0; i < size; i++) guess[i] = 1;
        for (int pass = 0; pass < 25; pass++) {
            blur(guess, ratio, size, kernel, reach);
            for (int i = 0; i < size; i++) ratio[i] = seen[i] / ratio[i];
            blur(ratio, gain, size, kernel, reach);
            for (int i = 0; i < size; i++) guess[i] *= gain[i];
        }
        for (int i = 0; i < size; i++) { double gap = guess[i] - truth[i]; error += gap * gap; }
    }
    return lround(error * 1000);
}

enum { INPUTS = 8, UNITS = 16, SAMPLES = 200 };
struct network { double *weights[UNITS], *bias, *outer, *hidden; };
static double *noise(int count) {
    double *xs = malloc(count * sizeof *xs);
    for (int i = 0; i < count; i++) xs[i] = uniform() - 0.5;
    return xs;
}
static double learn(struct network *net, const double *x, double target) {
    const double rate = 0.05;
    double *bias = net->bias, *outer = net->outer, *hidden = net->hidden, output = 0;
    for (int h = 0; h < UNITS; h++) {
        double *w = net->weights[h], sum = bias[h];
        for (int i = 0; i < INPUTS; i++) sum += w[i] * x[i];
        hidden[h] = sum / (1 + fabs(sum));
        output += outer[h] * hidden[h];
    }
    double miss = output - target;
    for (int h = 0; h < UNITS; h++) {
        double *w = net->weights[h], slack = 1 - fabs(hidden[h]), delta = rate * miss * outer[h] * slack * slack;
        outer[h] -= rate * miss * hidden[h];
        bias[h] -= delta;
        for (int i = 0; i < INPUTS; i++) w[i] -= delta * x[i];
    }
    return miss * miss;
}
static long backprop(long epochs) {
    struct network net;
    double *samples[SAMPLES], loss = 0;
    for (int h = 0; h < UNITS; h++) net.weights[h] = noise(INPUTS);
    net.bias = noise(UNITS);
    net.outer = noise(UNITS);
    net.hidden = noise(UNITS);
    for (int s = 0; s < SAMPLES; s++) samples[s] = noise(INPUTS);
    for (long epoch = 0; epoch < epochs; epoch++)
        for (int s = 0; s < SAMPLES; s++) {
            double *x = samples[s];
            loss += learn(&net, x, 4 * x[0] * x[1] + fabs(x[2]) - x[3]);
        }
    return lround(loss * 1e6);
}

static long regularity(long n) {
    double *beats = malloc(n * sizeof *beats), level = 0, sum = 0, squares = 0;
    for (long i = 0; i < n; i++) {
        level = 0.9 * level + uniform() - 0.5;
        double beat = beats[i] = 0.8 + 0.05 * level;
        sum += beat;
        squares += beat * beat;
    }
    double mean = sum / n, tolerance = 0.2 * sqrt(squares / n - mean * mean);
    long pairs = 0, triples = 0;
    for (long i = 0; i < n - 2; i++)
        for (long j = i + 1; j < n - 2; j++) {
            int run = 0;
            while (run < 3 && fabs(beats[i + run] - beats[j + run]) <= tolerance) run++;
            if (run >= 2) pairs++;
            if (run == 3) triples++;
        }
    return pairs * 1000003 + triples;
}

static double *render(long time, int w, int h) {
    double *image = malloc(w * h * sizeof *image), cx = 20 + 0.5 * (time % 80), cy = 18 + 0.4 * (time % 57);
    for (int p = 0; p < w * h; p++) {
        double dx = p % w - cx, dy = p / w - cy;
        image[p] = 200 / (1 + 0.02 * (dx * dx + dy * dy));
    }
    return image;
}
static double around(const double *field, int p, int w) {
    return 0.25 * (field[p - 1] + field[p + 1] + field[p - w] + field[p + w]);
}
static long opticflow(long frames) {
    enum { w = 80, h = 60 };
    double motion = 0, *before = render(0, w, h);
    for (long frame = 1; frame <= frames; frame++) {
        double *after = render(frame, w, h), *u = zeros(w * h), *v = zeros(w * h);
        for (int pass = 0; pass < 20; pass++)
            for (int y = 1; y < h - 1; y++)
                for (int x = 1; x < w - 1; x++) {
                    int p = y * w + x;
                    double gx = 0.5 * (before[p + 1] - before[p - 1]), gy = 0.5 * (before[p + w] - before[p - w]);
                    double gt = after[p] - before[p], mean_u = around(u, p, w), mean_v = around(v, p, w);
                    double pull = (gx * mean_u + gy * mean_v + gt) / (4 + gx * gx + gy * gy);
                    u[p] = mean_u - gx * pull;
                    v[p] = mean_v - gy * pull;
                }
        for (int p = 0; p < w * h; p++) motion += sqrt(u[p] * u[p] + v[p] * v[p]);
        free(before); free(u); free(v);
        before = after;
    }
    return lround(motion * 1000);
}

static double curvature(double radius, double warmth, double slope, double spin) {
    double density = warmth > 0 ? warmth * sqrt(warmth) : 0;
    return spin - density - 2 * slope / radius;
}
static long whitedwarf(long stars) {
    const double step = 0.001;
    double total = 0;
    for (long star = 0; star < stars; star++) {
        double spin = 0.02 * star / stars, radius = step, warmth = 1, slope = 0;
        while (warmth > 0) {
            double half = 0.5 * step, mid_warmth = warmth + half * slope;
            double mid_slope = slope + half * curvature(radius, warmth, slope, spin);
            warmth += step * mid_slope;
            slope += step * curvature(radius + half, mid_warmth, mid_slope, spin);
            radius += step;
        }
        double surface = radius - warmth / slope, mass = -surface * surface * slope;
        total = total + surface + mass;
    }
    return lround(total * 1e6);
}

enum { JOBS = 60 };
static long cheapest(long **cost) {
    const long huge = 1000000000;
    long wage[JOBS + 1] = {0}, price[JOBS + 1] = {0}, owner[JOBS + 1] = {0}, way[JOBS + 1] = {0};
    for (long worker = 1; worker <= JOBS; worker++) {
        owner[0] = worker;
        long job = 0, slack[JOBS + 1];
        bool used[JOBS + 1] = {false};
        for (int j = 0; j <= JOBS; j++) slack[j] = huge;
        while (owner[job] != 0) {
            used[job] = true;
            long i = owner[job], delta = huge, next = 0;
            for (int j = 1; j <= JOBS; j++)
                if (!used[j]) {
                    long reduced = cost[i][j] - wage[i] - price[j];
                    if (reduced < slack[j]) { slack[j] = reduced; way[j] = job; }
                    if (slack[j] < delta) { delta = slack[j]; next = j; }
                }
            for (int j = 0; j <= JOBS; j++) {
                if (used[j]) { wage[owner[j]] += delta; price[j] -= delta; } else slack[j] -= delta;
            }
            job = next;
        }
        while (job != 0) { owner[job] = owner[way[job]]; job = way[job]; }
    }
    return -price[0];
}
static long hungarian(long shifts) {
    long total = 0;
    for (long shift = 0; shift < shifts; shift++) {
        long *cost[JOBS + 1];
        for (int i = 0; i <= JOBS; i++) {
            cost[i] = malloc((JOBS + 1) * sizeof(long));
            for (int j = 0; j <= JOBS; j++) cost[i][j] = draw(1000);
        }
        total += cheapest(cost);
        for (int i = 0; i <= JOBS; i++) free(cost[i]);
    }
    return total;
}

static long raggedness(const long *words, long count, long width) {
    long *best = calloc(count + 1, sizeof *best);
    for (long first = count - 1; first >= 0; first--) {
        long least = 1000000000, used = -1;
        for (long last = first; last < count; last++) {
            used += 1 + words[last];
            if (used > width) break;
            long cost = best[last + 1];
            if (last < count - 1) cost += (width - used) * (width - used);
            if (cost < least) least = cost;
        }
        best[first] = least;
    }
    long result = best[0];
    free(best);
    return result;
}
static long linebreak(long paragraphs) {
    long total = 0;
    for (long paragraph = 0; paragraph < paragraphs; paragraph++) {
        long count = 100 + draw(200), words[300];
        for (long i = 0; i < count; i++) { words[i] = 1 + draw(5); words[i] += draw(7); }
        for (long width = 40; width <= 100; width += 10) total += raggedness(words, count, width);
    }
    return total;
}

static long ulam(long limit) {
    long *terms = malloc(limit * sizeof *terms), *ways = calloc(limit + 3, sizeof *ways), count = 0, total = 0;
    ways[1] = ways[2] = 1;
    for (long candidate = 1; candidate <= limit; candidate++)
        if (ways[candidate] == 1) {
            for (long k = 0; k < count; k++) {
                long sum = candidate + terms[k];
                if (sum > limit) break;
                ways[sum]++;
            }
            terms[count++] = candidate;
            total += candidate;
        }
    return total;
}

static long pile_for(const long *tops, long piles, long card) {
    long low = 0, high = piles;
    while (low < high) {
        long middle = (low + high) / 2;
        if (tops[middle] < card) low = middle + 1; else high = middle;
    }
    return low;
}
static long patience(long decks) {
    long total = 0, tops[5000];
    for (long deck = 0; deck < decks; deck++) {
        long piles = 0;
        for (int k = 0; k < 5000; k++) {
            long card = draw(1000000), pile = pile_for(tops, piles, card);
            tops[pile] = card;
            if (pile == piles) piles++;
        }
        total += piles;
    }
    return total;
}

static long find(long *parent, long a) {
    while (parent[a] != a) { parent[a] = parent[parent[a]]; a = parent[a]; }
    return a;
}
static void join(long *parent, long cell, long other) {
    if (parent[other] != 0) {
        long a = find(parent, cell), b = find(parent, other);
        if (a < b) parent[a] = b; else parent[b] = a;
    }
}
static long percolate(long trials) {
    enum { side = 64, cells = side * side, top = cells + 1, bottom = cells + 2 };
    long parent[cells + 3], total = 0;
    for (long trial = 0; trial < trials; trial++) {
        for (long c = 1; c <= cells; c++) parent[c] = 0;
        parent[top] = top;
        parent[bottom] = bottom;
        do {
            long c;
            do c = draw(cells) + 1; while (parent[c] != 0);
            parent[c] = c;
            total++;
            long column = c % side;
            if (column != 1) join(parent, c, c - 1);
            if (column != 0) join(parent, c, c + 1);
            join(parent, c, c > side ? c - side : top);
            join(parent, c, c + side < top ? c + side : bottom);
        } while (find(parent, top) != find(parent, bottom));
    }
    return total;
}

static long largest(const long *heights, long count) {
    long stack[count], depth = 0, best = 0;
    for (long column = 0; column < count; column++) {
        while (depth > 0) {
            long height = heights[stack[depth - 1]];
            if (height < heights[column]) break;
            depth--;
            long left = depth > 0 ? stack[depth - 1] : -1, area = height * (column - left - 1);
            if (area > best) best = area;
        }
        stack[depth++] = column;
    }
    return best;
}
static long billboard(long courses) {
    enum { width = 500 };
    long heights[width + 1] = {0}, total = 0;
    for (long course = 0; course < courses; course++) {
        for (int c = 0; c < width; c++) heights[c] = draw(25) == 0 ? 0 : heights[c] + 1;
        total += largest(heights, width + 1);
    }
    return total;
}

static long prime_pairs(long even, const long *primes, const char *is_prime) {
    long half = even / 2, count = 0;
    for (long k = 0; primes[k] <= half; k++) count += is_prime[even - primes[k]];
    return count;
}
static long goldbach(long limit) {
    char *is_prime = malloc(limit + 1);
    long *primes = malloc(limit * sizeof *primes), count = 0, checksum = 0;
    memset(is_prime, 1, limit + 1);
    is_prime[0] = is_prime[1] = 0;
    for (long p = 2; p <= limit; p++)
        if (is_prime[p]) {
            primes[count++] = p;
            for (long m = p * p; m <= limit; m += p) is_prime[m] = 0;
        }
    for (long even = 4; even <= limit; even += 2)
        checksum = (checksum * 31 + prime_pairs(even, primes, is_prime)) % 1000000007;
    return checksum;
}

static long strands(long pairs) {
    long total = 0;
    for (long pair = 0; pair < pairs; pair++) {
        long a[200], b[300], row[300] = {0}, best = 0;
        for (int i = 0; i < 200; i++) a[i] = draw(4);
        for (int j = 0; j < 300; j++) b[j] = draw(4);
        for (int i = 0; i < 200; i++) {
            long diagonal = 0, left = 0;
            for (int j = 0; j < 300; j++) {
                long up = row[j], matched = a[i] == b[j] ? diagonal + 3 : diagonal - 2;
                left = larger(larger(matched, 0), larger(up, left) - 4);
                row[j] = left;
                best = larger(best, left);
                diagonal = up;
            }
        }
        total += best;
    }
    return total;
}

static long abundant(long limit) {
    long total = 0;
    for (long candidate = 2; candidate <= limit; candidate++) {
        long divisors = 1;
        for (long trial = 2; trial * trial <= candidate; trial++)
            if (candidate % trial == 0) {
                divisors += trial;
                if (trial * trial != candidate) divisors += candidate / trial;
            }
        if (divisors > candidate) total += divisors - candidate;
    }
    return total;
}

static long binomials(long rows) {
    const long prime = 1000003;
    long *row = malloc((rows + 1) * sizeof *row), count = 1, total = 0;
    row[0] = 1;
    for (long depth = 0; depth < rows; depth++) {
        row[count++] = 0;
        long left = 0;
        for (long k = 0; k < count; k++) { long old = row[k]; row[k] = (old + left) % prime; left = old; }
    }
    for (long k = 0; k < count; k++) total = (total * 31 + row[k]) % 1000000007;
    return total;
}

static long warehouse(long days) {
    const long threshold = 40, ceiling = 120;
    long state = 2024, stock = ceiling, wait = 0, batch = 0, total = 0;
    for (long today = 0; today < days; today++) {
        state = state * 48271 % 2147483647;
        long demand = state % 20;
        if (demand > stock) { total += (demand - stock) * 25; stock = 0; } else { stock -= demand; total += stock; }
        if (wait > 0) {
            if (--wait == 0) stock += batch;
        } else if (stock < threshold) {
            batch = ceiling - stock;
            wait = state % 7 + 1;
            total += 300;
        }
    }
    return total;
}

int main(int argc, char **argv) {
#define P(name) {#name, name}
    static const struct { const char *name; long (*run)(long); } programs[] = {
        P(argon), P(orthobasis), P(tomograph), P(bakery), P(deblur), P(backprop), P(regularity),
        P(opticflow), P(whitedwarf), P(hungarian), P(linebreak), P(ulam), P(patience), P(percolate),
        P(billboard), P(goldbach), P(strands), P(abundant), P(binomials), P(warehouse),
    };
    long size;
    if (argc < 2 || scanf("%ld", &size) != 1) return 2;
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
        if (strcmp(argv[1], programs[i].name) == 0) {
            printf("%ld\n", programs[i].run(size));
            return 0;
        }
    return 2;
}
