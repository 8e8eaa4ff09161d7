// C twins of the twenty programs. Usage: echo SIZE | twins NAME
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int64_t i64;
#define SWAP(a, b) do { __typeof__(a) old = a; a = b; b = old; } while (0)

static i64 seed = 12345;
static int next(void) { return seed = seed * 48271 % 2147483647; }
static double uniform(void) { return next() / 2147483647.0; }
static int *ints(int n) { return calloc(n, sizeof(int)); }
static double *filled(int n, double value) {
    double *xs = malloc(n * sizeof *xs);
    for (int i = 0; i < n; i++) xs[i] = value;
    return xs;
}

static i64 cholesky(int n) {
    double **a = malloc(n * sizeof *a), **lower = malloc(n * sizeof *lower);
    for (int i = 0; i < n; i++) {
        a[i] = malloc(n * sizeof(double));
        for (int j = 0; j < n; j++) a[i][j] = 1.0 / (1.0 + 0.01 * (i - j) * (i - j));
        a[i][i] += 0.5;
    }
    for (int i = 0; i < n; i++) {
        double *row = lower[i] = filled(n, 0);
        for (int j = 0; j <= i; j++) {
            double *other = lower[j], sum = a[i][j];
            for (int k = 0; k < j; k++) sum -= row[k] * other[k];
            row[j] = i == j ? sqrt(sum) : sum / other[j];
        }
    }
    double total = 0;
    for (int i = 0; i < n; i++)
        for (int j = 0; j <= i; j++) total += lower[i][j];
    return total * 1000;
}

static i64 pagerank(int n) {
    int *starts = ints(n + 1), *sources = ints(20 * n), *degree = ints(n), edges = 0;
    for (int i = 0; i < n; i++) {
        starts[i] = edges;
        for (int links = 4 + next() % 17; links > 0; links--) {
            int from = (i + next() % 2000) % n;
            sources[edges++] = from;
            degree[from]++;
        }
    }
    starts[n] = edges;
    double *weights = malloc(edges * sizeof *weights), *rank = filled(n, 1), *fresh = filled(n, 0);
    for (int e = 0; e < edges; e++) weights[e] = 1.0 / degree[sources[e]];
    for (int pass = 0; pass < 200; pass++) {
        for (int page = 0; page < n; page++) {
            double sum = 0;
            for (int e = starts[page]; e < starts[page + 1]; e++) sum += weights[e] * rank[sources[e]];
            fresh[page] = 0.15 + 0.85 * sum;
        }
        SWAP(rank, fresh);
    }
    double total = 0;
    for (int i = 0; i < n; i++) total += rank[i] * (i % 10 + 1);
    return total * 1000;
}

static double dot(const double *xs, const double *ys, int n) {
    double sum = 0;
    for (int k = 0; k < n; k++) sum += xs[k] * ys[k];
    return sum;
}

static i64 echocancel(int n) {
    enum { TAPS = 64 };
    double room[TAPS], weights[TAPS] = {0}, recent[TAPS] = {0}, total = 0;
    for (int k = 0; k < TAPS; k++) room[k] = (uniform() - 0.5) / (1 + k);
    for (int t = 0; t < n; t++) {
        for (int k = TAPS - 1; k > 0; k--) recent[k] = recent[k - 1];
        recent[0] = uniform() - 0.5;
        double heard = dot(room, recent, TAPS) + 0.01 * (uniform() - 0.5);
        double error = heard - dot(weights, recent, TAPS), step = 0.02 * error;
        for (int k = 0; k < TAPS; k++) weights[k] += step * recent[k];
        total += error * error;
    }
    return total * 1e6;
}

static double least(double a, double b) { return a < b ? a : b; }
static double *walk(int n) {
    double *xs = malloc(n * sizeof *xs), x = 0;
    for (int i = 0; i < n; i++) xs[i] = x = 0.99 * x + uniform() - 0.5;
    return xs;
}

static i64 timewarp(int n) {
    double *a = walk(n), *b = walk(n);
    double *previous = filled(n + 1, INFINITY), *current = filled(n + 1, INFINITY);
    previous[0] = 0;
    for (int i = 0; i < n; i++) {
        current[0] = INFINITY;
        for (int j = 1; j <= n; j++) {
            double gap = a[i] - b[j - 1];
            current[j] = gap * gap + least(least(previous[j], previous[j - 1]), current[j - 1]);
        }
        SWAP(previous, current);
    }
    return previous[n] * 1000;
}

static i64 dambreak(int n) {
    const double gravity = 9.81, ratio = 0.05;
    double *depth = filled(n + 2, 1), *flow = filled(n + 2, 0), *flux = filled(n + 2, 0);
    double *new_depth = filled(n + 2, 0), *new_flow = filled(n + 2, 0);
    for (int i = 1; i <= n; i++) {
        depth[i] = 1.0 + 0.05 * (i % 40) / 40.0;
        if (i <= n / 3) depth[i] += 2;
    }
    for (int step = 0; step < n; step++) {
        depth[0] = depth[1], flow[0] = -flow[1];
        depth[n + 1] = depth[n], flow[n + 1] = -flow[n];
        for (int i = 0; i <= n + 1; i++) {
            double h = depth[i], q = flow[i];
            flux[i] = q * q / h + 0.5 * gravity * h * h;
        }
        for (int i = 1; i <= n; i++) {
            new_depth[i] = 0.5 * (depth[i - 1] + depth[i + 1]) - ratio * (flow[i + 1] - flow[i - 1]);
            new_flow[i] = 0.5 * (flow[i - 1] + flow[i + 1]) - ratio * (flux[i + 1] - flux[i - 1]);
        }
        SWAP(depth, new_depth);
        SWAP(flow, new_flow);
    }
    double total = 0;
    for (int i = 1; i <= n; i++) total += depth[i] * i;
    return total * 10;
}

static i64 kmeans(int n) {
    enum { K = 24 };
    double *xs = filled(n, 0), *ys = filled(n, 0), *zs = filled(n, 0), cx[K], cy[K], cz[K], total = 0;
    for (int i = 0; i < n; i++) xs[i] = uniform(), ys[i] = uniform(), zs[i] = uniform();
    for (int c = 0; c < K; c++) cx[c] = xs[c], cy[c] = ys[c], cz[c] = zs[c];
    for (int pass = 0; pass < 40; pass++) {
        double sx[K] = {0}, sy[K] = {0}, sz[K] = {0}, spread = 0;
        int members[K] = {0};
        for (int i = 0; i < n; i++) {
            double x = xs[i], y = ys[i], z = zs[i], nearest = INFINITY;
            int best = 0;
            for (int c = 0; c < K; c++) {
                double dx = x - cx[c], dy = y - cy[c], dz = z - cz[c], d = dx * dx + dy * dy + dz * dz;
                if (d < nearest) nearest = d, best = c;
            }
            sx[best] += x, sy[best] += y, sz[best] += z;
            members[best]++;
            spread += nearest;
        }
        for (int c = 0; c < K; c++)
            if (members[c] > 0) cx[c] = sx[c] / members[c], cy[c] = sy[c] / members[c], cz[c] = sz[c] / members[c];
        total += spread;
    }
    return total * 1000;
}

static void stochastic(int rows, int columns, double matrix[rows][columns]) {
    for (int i = 0; i < rows; i++) {
        double sum = 0;
        for (int j = 0; j < columns; j++) sum += matrix[i][j] = 0.05 + uniform();
        for (int j = 0; j < columns; j++) matrix[i][j] /= sum;
    }
}

static i64 markov(int n) {
    enum { STATES = 16 };
    double move[STATES][STATES], emit[STATES][6], belief[STATES], ahead[STATES], total = 0;
    stochastic(STATES, STATES, move);
    stochastic(STATES, 6, emit);
    for (int j = 0; j < STATES; j++) belief[j] = 1.0 / STATES;
    for (int t = 0; t < n; t++) {
        int seen = next() % 6;
        double likelihood = 0;
        for (int j = 0; j < STATES; j++) {
            double p = 0;
            for (int i = 0; i < STATES; i++) p += belief[i] * move[i][j];
            likelihood += ahead[j] = p * emit[j][seen];
        }
        for (int j = 0; j < STATES; j++) belief[j] = ahead[j] / likelihood;
        total += likelihood;
    }
    return total * 1000;
}

static double evaluate(const double *control, int count, double *work, double t) {
    for (int i = 0; i < count; i++) work[i] = control[i];
    while (--count > 0)
        for (int i = 0; i < count; i++) work[i] = (1 - t) * work[i] + t * work[i + 1];
    return work[0];
}

static i64 bezier(int n) {
    double xs[12], ys[12], work[12], total = 0;
    for (int i = 0; i < 12; i++) xs[i] = 100 * uniform(), ys[i] = 100 * uniform();
    double last_x = xs[0], last_y = ys[0];
    for (int step = 1; step <= n; step++) {
        double t = (double)step / n, x = evaluate(xs, 12, work, t), y = evaluate(ys, 12, work, t);
        total += sqrt((x - last_x) * (x - last_x) + (y - last_y) * (y - last_y));
        last_x = x, last_y = y;
    }
    return total * 1e6;
}

static double hare_rate(double hares, double foxes) { return 1.1 * hares - 0.4 * hares * foxes; }
static double fox_rate(double hares, double foxes) { return 0.1 * hares * foxes - 0.4 * foxes; }

static i64 foxes(int n) {
    const double dt = 0.001, half = dt / 2;
    double x = 10, y = 5, total = 0;
    for (int step = 0; step < n; step++) {
        double a1 = hare_rate(x, y), b1 = fox_rate(x, y);
        double a2 = hare_rate(x + half * a1, y + half * b1), b2 = fox_rate(x + half * a1, y + half * b1);
        double a3 = hare_rate(x + half * a2, y + half * b2), b3 = fox_rate(x + half * a2, y + half * b2);
        double a4 = hare_rate(x + dt * a3, y + dt * b3), b4 = fox_rate(x + dt * a3, y + dt * b3);
        x += dt / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
        y += dt / 6 * (b1 + 2 * b2 + 2 * b3 + b4);
        total += y * dt;
    }
    return total * 1000;
}

static i64 chainorder(int n) {
    int *dims = ints(n + 1), **cost = malloc(n * sizeof *cost);
    for (int i = 0; i <= n; i++) dims[i] = 5 + next() % 60;
    for (int i = 0; i < n; i++) cost[i] = ints(n);
    for (int span = 1; span < n; span++)
        for (int i = 0; i + span < n; i++) {
            int j = i + span, *row = cost[i], ends = dims[i] * dims[j + 1], best = 1000000000;
            for (int k = i; k < j; k++) {
                int trial = row[k] + cost[k + 1][j] + ends * dims[k + 1];
                if (trial < best) best = trial;
            }
            row[j] = best;
        }
    return cost[0][n - 1];
}

static i64 dither(int n) {
    int checksum = 0, *here = ints(n + 2), *under = ints(n + 2);
    for (int y = 0; y < n; y++) {
        for (int x = 1; x <= n; x++) {
            int level = (x * x + y * y) / 512 % 256 + here[x] / 16;
            here[x] = 0;
            if (level >= 128) {
                level -= 255;
                checksum = (checksum + x + 3 * y) % 1000000007;
            }
            here[x + 1] += 7 * level;
            under[x - 1] += 3 * level;
            under[x] += 5 * level;
            under[x + 1] += level;
        }
        here[0] = here[n + 1] = 0;
        SWAP(here, under);
    }
    return checksum;
}

enum { PRIME = 1000003, HASHES = 32 };
static void sign(int *signature, const int *slopes, const int *offsets, int words) {
    for (int h = 0; h < HASHES; h++) signature[h] = PRIME;
    for (int w = 0; w < words; w++) {
        int word = next() % 2000;
        for (int h = 0; h < HASHES; h++) {
            int value = (slopes[h] * word + offsets[h]) % PRIME;
            if (value < signature[h]) signature[h] = value;
        }
    }
}

static i64 minhash(int n) {
    int slopes[HASHES], offsets[HASHES], before[HASHES], signature[HASHES], matches = 0;
    for (int h = 0; h < HASHES; h++) slopes[h] = 1 + next() % (PRIME - 1), offsets[h] = next() % PRIME;
    sign(before, slopes, offsets, 300);
    for (int document = 1; document < n; document++) {
        sign(signature, slopes, offsets, 300);
        for (int h = 0; h < HASHES; h++) matches += signature[h] == before[h];
        memcpy(before, signature, sizeof before);
    }
    return matches;
}

static i64 spigot(int n) {
    int size = n / 2 + 30, *places = ints(size + 1);
    for (int i = 2; i <= size; i++) places[i] = 1;
    i64 checksum = 2;
    for (int digit = 0; digit < n; digit++) {
        int carry = 0;
        for (int i = size; i > 1; i--) {
            int x = places[i] * 10 + carry;
            places[i] = x % i;
            carry = x / i;
        }
        checksum = (checksum * 31 + carry) % 1000000007;
    }
    return checksum;
}

static i64 crc(int n) {
    uint32_t table[256], reg = 0xB704CE, state = 1;
    for (int i = 0; i < 256; i++) {
        uint32_t c = i << 16;
        for (int bit = 0; bit < 8; bit++) {
            c <<= 1;
            if (c & 0x1000000) c ^= 0x1864CFB;
        }
        table[i] = c;
    }
    for (int i = 0; i < n; i++) {
        state = (state * 75 + 74) % 65537;
        reg = (reg & 0xFFFF) << 8 ^ table[reg >> 16 ^ (state & 255)];
    }
    return reg;
}

static i64 warshall(int n) {
    int **dist = malloc(n * sizeof *dist);
    for (int i = 0; i < n; i++) {
        dist[i] = ints(n);
        for (int j = 0; j < n; j++) dist[i][j] = next() % 10000 + 1;
        dist[i][i] = 0;
    }
    for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++) {
            int *via = dist[k], *row = dist[i], first = row[k];
            for (int j = 0; j < n; j++)
                if (first + via[j] < row[j]) row[j] = first + via[j];
        }
    i64 total = 0;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) total += dist[i][j];
    return total;
}

static i64 power(i64 base, int exponent, i64 modulus) {
    i64 result = 1;
    for (; exponent; exponent >>= 1) {
        if (exponent & 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

static i64 fermat(int n) {
    int count = 0;
    for (int m = 5; m <= n; m += 2)
        if (power(2, m - 1, m) == 1 && power(3, m - 1, m) == 1) count++;
    return count;
}

static i64 traffic(int n) {
    enum { CARS = 1000, ROAD = 7000 };
    int positions[CARS + 1], speeds[CARS] = {0};
    for (int i = 0; i < CARS; i++) positions[i] = i * 7;
    i64 distance = 0;
    for (int tick = 0; tick < n; tick++) {
        positions[CARS] = positions[0];
        for (int i = 0; i < CARS; i++) {
            int gap = positions[i + 1] - positions[i] - 1, speed = speeds[i];
            if (gap < 0) gap += ROAD;
            if (speed < 5) speed++;
            if (gap < speed) speed = gap;
            int roll = next();
            if (speed > 0 && roll < 400000000) speed--;
            speeds[i] = speed;
            positions[i] = (positions[i] + speed) % ROAD;
            distance += speed;
        }
    }
    return distance;
}

static i64 surds(int n) {
    i64 total = 0;
    for (int radicand = 2, root = 1, next_square = 4; radicand <= n; radicand++) {
        if (radicand == next_square) {
            root++;
            next_square += 2 * root + 1;
            continue;
        }
        for (int offset = 0, divisor = 1, term = root; term != 2 * root; total++) {
            offset = term * divisor - offset;
            divisor = (radicand - offset * offset) / divisor;
            term = (root + offset) / divisor;
        }
    }
    return total;
}

static i64 stirling(int n) {
    int *row = ints(n + 1);
    row[0] = 1;
    for (int level = 1; level <= n; level++) {
        int left = 0;
        for (int column = 0; column <= level; column++) {
            int former = row[column];
            row[column] = ((i64)former * column + left) % 1000003;
            left = former;
        }
    }
    i64 total = 0;
    for (int column = 0; column <= n; column++) total += row[column];
    return total % 1000003;
}

static i64 lattice(int n) {
    i64 centres = 0, quarter = 0;
    for (int height = -n; height <= n; height++) {
        int room = n * n - height * height, across = 0, upward = n;
        centres++;
        while (upward > 0) {
            if (across * across + upward * upward > room) upward--;
            else quarter += upward, across++;
        }
    }
    return centres + 4 * quarter;
}

int main(int argc, char **argv) {
#define P(name) {#name, name}
    static const struct { const char *name; i64 (*run)(int); } programs[] = {
        P(cholesky), P(pagerank), P(echocancel), P(timewarp), P(dambreak), P(kmeans), P(markov),
        P(bezier), P(foxes), P(chainorder), P(dither), P(minhash), P(spigot), P(crc),
        P(warshall), P(fermat), P(traffic), P(surds), P(stirling), P(lattice),
    };
    int n;
    if (argc < 2 || scanf("%d", &n) != 1) return 2;
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
        if (!strcmp(argv[1], programs[i].name)) {
            printf("%lld\n", (long long)programs[i].run(n));
            return 0;
        }
    return 2;
}
