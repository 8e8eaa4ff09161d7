// C twins of the programs here. Build: gcc -O2 -ffp-contract=off twins.c -lm. Usage: echo SIZE | ./a.out NAME
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int64_t i64;
#define FOR(i, from, to) for (i64 i = (from); i < (to); i++)

static i64 seed;
static i64 next(void) { return seed = seed * 48271 % 2147483647; }
static double uniform(void) { return next() / 2147483647.0; }
static i64 whole(double x) { return (i64)floor(x); }

static i64 savgol(i64 scans) {
    enum { n = 3000 };
    static double taps[11], clean[n], noise[2 * n], raw[n], smooth[n];
    seed = 11;
    FOR(k, -5, 6) taps[k + 5] = (89 - 5 * k * k) / 429.0;
    FOR(i, 0, n) {
        double d = (i % 150 - 75) / 9.0;
        clean[i] = 1 / (1 + d * d);
    }
    FOR(i, 0, 2 * n) noise[i] = uniform() - 0.5;
    i64 total = 0;
    FOR(scan, 0, scans) {
        i64 shift = scan * 37 % n;
        double gain = 0.1 + 0.4 * uniform();
        FOR(i, 0, n) raw[i] = clean[i] + gain * noise[i + shift];
        FOR(i, 5, n - 5) {
            double sum = 0;
            FOR(j, 0, 11) sum += taps[j] * raw[i + j - 5];
            smooth[i] = sum;
        }
        FOR(i, 6, n - 6) {
            double y = smooth[i];
            if (y > 0.6 && y > smooth[i - 1] && y >= smooth[i + 1]) total += i;
        }
    }
    return total;
}

static void randoms(double *xs, i64 count) { FOR(i, 0, count) xs[i] = uniform(); }
static double dot(const double *a, const double *b, i64 n) {
    double sum = 0;
    FOR(k, 0, n) sum += a[k] * b[k];
    return sum;
}
static i64 sinkhorn(i64 days) {
    enum { farms = 80, markets = 110 };
    static double fx[farms], fy[farms], mx[markets], my[markets], cost[farms][markets], kernel[farms][markets];
    seed = 23;
    randoms(fx, farms), randoms(fy, farms), randoms(mx, markets), randoms(my, markets);
    FOR(i, 0, farms) FOR(j, 0, markets) {
        double dx = fx[i] - mx[j], dy = fy[i] - my[j], d = sqrt(dx * dx + dy * dy);
        cost[i][j] = d;
        kernel[i][j] = 1 / (1 + 400 * d * d * d);
    }
    i64 total = 0;
    for (; days > 0; days--) {
        double demand[markets], v[markets], haul = 0;
        randoms(demand, markets);
        memcpy(v, demand, sizeof v);
        FOR(pass, 1, 21) {
            double arriving[markets] = {0};
            FOR(i, 0, farms) {
                double *row = kernel[i], u = 1 / dot(row, v, markets);
                FOR(j, 0, markets) {
                    arriving[j] += u * row[j];
                    if (pass == 20) haul += u * row[j] * v[j] * cost[i][j];
                }
            }
            FOR(m, 0, markets) v[m] = demand[m] / arriving[m];
        }
        total += whole(haul * 1000000);
    }
    return total;
}

enum { ROCK = 82 };
static double least(double a, double b) { return a < b ? a : b; }
static void sweep(double *times, const double *slowness, i64 x0, i64 dx, i64 y0, i64 dy) {
    const i64 w = ROCK;
    for (i64 y = y0; y > 0 && y < w - 1; y += dy)
        for (i64 x = x0; x > 0 && x < w - 1; x += dx) {
            i64 at = y * w + x;
            double a = least(times[at - 1], times[at + 1]), b = least(times[at - w], times[at + w]);
            double s = slowness[at], gap = a - b, t = least(a, b) + s;
            if (gap * gap < s * s) t = (a + b + sqrt(2 * s * s - gap * gap)) * 0.5;
            if (t < times[at]) times[at] = t;
        }
}
static i64 eikonal(i64 shots) {
    enum { w = ROCK };
    static double slowness[w * w], times[w * w];
    seed = 37;
    FOR(p, 0, w * w) slowness[p] = 1 / (1.5 + 0.03 * (p / w) + 0.5 * uniform());
    i64 total = 0;
    FOR(shot, 0, shots) {
        FOR(p, 0, w * w) times[p] = 1000000;
        times[(1 + shot * 7 % 79) * w + 1 + shot * 13 % 80] = 0;
        FOR(pass, 0, 2) {
            sweep(times, slowness, 1, 1, 1, 1);
            sweep(times, slowness, w - 2, -1, 1, 1);
            sweep(times, slowness, w - 2, -1, w - 2, -1);
            sweep(times, slowness, 1, 1, w - 2, -1);
        }
        FOR(sensor, 1, w - 1) total += whole(times[w + sensor] * 1000);
    }
    return total;
}

static i64 weiszfeld(i64 weeks) {
    enum { n = 1500 };
    static double xs[n], ys[n], orders[n];
    seed = 41;
    FOR(i, 0, n) {
        xs[i] = 100 * uniform();
        ys[i] = 60 * uniform();
        orders[i] = 1 + 9 * uniform();
    }
    i64 total = 0;
    FOR(week, 0, weeks) {
        orders[week * 31 % n] = 1 + 49 * uniform();
        double x = 0, y = 0, moved = 1;
        while (moved > 1e-12) {
            double sumX = 0, sumY = 0, sumW = 0;
            FOR(i, 0, n) {
                double dx = xs[i] - x, dy = ys[i] - y, pull = orders[i] / sqrt(dx * dx + dy * dy + 0.01);
                sumX += pull * dx;
                sumY += pull * dy;
                sumW += pull;
            }
            double stepX = sumX / sumW, stepY = sumY / sumW;
            x += stepX;
            y += stepY;
            moved = stepX * stepX + stepY * stepY;
        }
        total += whole(x * 10000) + whole(y * 10000);
    }
    return total;
}

static i64 isotonic(i64 trials) {
    enum { n = 2000 };
    static double noise[2 * n], weights[n], response[n], level[n], mass[n];
    static i64 last[n];
    seed = 53;
    FOR(i, 0, n) {
        noise[2 * i] = uniform() - 0.5;
        noise[2 * i + 1] = uniform() - 0.5;
        weights[i] = 0.5 + uniform();
    }
    i64 total = 0;
    FOR(trial, 0, trials) {
        double half = 200 + 800 * uniform(), error = 0;
        i64 shift = trial * 61 % n, blocks = 0, b = 0;
        FOR(i, 0, n) response[i] = i / (i + half) + 0.1 * noise[i + shift];
        FOR(i, 0, n) {
            double y = response[i], w = weights[i];
            while (blocks > 0 && level[blocks - 1] >= y) {
                double m = mass[--blocks];
                y = (y * w + level[blocks] * m) / (w + m);
                w += m;
            }
            level[blocks] = y;
            mass[blocks] = w;
            last[blocks++] = i;
        }
        FOR(i, 0, n) {
            if (i > last[b]) b++;
            double d = response[i] - level[b];
            error += weights[i] * d * d;
        }
        total += blocks + whole(error * 100000);
    }
    return total;
}

static i64 twostream(i64 steps) {
    enum { n = 5000, cells = 64 };
    static double pos[n], vel[n], density[cells + 1], field[cells + 1];
    const double dt = 0.1, charge = (double)cells / n;
    seed = 67;
    FOR(i, 0, n) {
        pos[i] = cells * uniform();
        vel[i] = (i % 2 * 2 - 1) * 3.0 + uniform() - 0.5;
    }
    i64 total = 0;
    for (; steps > 0; steps--) {
        memset(density, 0, sizeof density);
        FOR(i, 0, n) {
            i64 cell = (i64)pos[i];
            double part = pos[i] - cell;
            density[cell] += 1 - part;
            density[cell + 1] += part;
        }
        density[0] += density[cells];
        density[cells] = density[0];
        field[0] = 0;
        double mean = 0, energy = 0;
        FOR(c, 1, cells + 1) {
            field[c] = field[c - 1] + 1 - 0.5 * charge * (density[c - 1] + density[c]);
            mean += field[c] / cells;
        }
        FOR(c, 0, cells + 1) {
            field[c] -= mean;
            energy += field[c] * field[c];
        }
        FOR(i, 0, n) {
            double x = pos[i];
            i64 cell = (i64)x;
            double part = x - cell, v = vel[i] - dt * (field[cell] * (1 - part) + field[cell + 1] * part);
            x += dt * v;
            if (x < 0) x += cells;
            else if (x >= cells) x -= cells;
            vel[i] = v;
            pos[i] = x;
        }
        total += whole(energy * 1000);
    }
    return total;
}

static i64 bilateral(i64 frames) {
    enum { w = 96, h = 64 };
    static double image[w * h], nearness[25];
    seed = 71;
    FOR(p, 0, w * h) image[p] = 60 + 100.0 * ((p % w / 16 + p / w / 16) % 2) + 30 * uniform();
    FOR(dy, -2, 3) FOR(dx, -2, 3) nearness[dy * 5 + dx + 12] = 1 / (1 + 0.5 * (dx * dx + dy * dy));
    i64 total = 0;
    FOR(frame, 0, frames) {
        image[frame * 97 % (w * h)] = 255 * uniform();
        double sharpness = 0.002 + 0.01 * uniform();
        FOR(y, 2, h - 2) FOR(x, 2, w - 2) {
            double centre = image[y * w + x], sum = 0, norm = 0;
            FOR(j, 0, 5) FOR(i, 0, 5) {
                double grey = image[(y + j - 2) * w + x + i - 2], d = grey - centre;
                double weight = nearness[j * 5 + i] / (1 + sharpness * d * d);
                sum += weight * grey;
                norm += weight;
            }
            total += whole(sum / norm + 0.5);
        }
    }
    return total;
}

static i64 leslie(i64 policies) {
    enum { ages = 30 };
    double weight[ages], eggs[ages], survival[ages], netted[ages], stock[ages], weather[200], size = 0.1;
    seed = 83;
    FOR(a, 0, ages) {
        size += 0.18 * (1 - size);
        weight[a] = 12 * size * size * size;
        eggs[a] = weight[a] * a * a / (25.0 + a * a);
        survival[a] = 0.88 - 0.3 / (1.0 + a);
        netted[a] = a * a / (16.0 + a * a);
    }
    FOR(year, 0, 200) weather[year] = 0.5 + uniform();
    i64 total = 0;
    FOR(policy, 1, policies + 1) {
        double rate = 0.5 * policy / policies, landed = 0;
        FOR(age, 0, ages) stock[age] = 1000.0 / (1 + age);
        FOR(year, 0, 200) {
            double spawn = 0;
            FOR(age, 0, ages) {
                double caught = rate * netted[age] * stock[age];
                landed += caught * weight[age];
                stock[age] -= caught;
                spawn += stock[age] * eggs[age];
            }
            for (i64 age = ages - 1; age > 0; age--) stock[age] = stock[age - 1] * survival[age - 1];
            stock[0] = weather[year] * 1.5 * spawn / (1 + 0.001 * spawn);
        }
        total += whole(landed);
    }
    return total;
}

static i64 cheapest(const i64 *row, i64 from, i64 to) {
    i64 best = from;
    FOR(k, from + 1, to + 1) if (row[k] < row[best]) best = k;
    return best;
}
static i64 seamcarve(i64 pictures) {
    enum { width = 120, height = 80 };
    static i64 image[height][width], cost[height][width];
    seed = 97;
    i64 total = 0;
    for (; pictures > 0; pictures--) {
        FOR(y, 0, height) FOR(x, 0, width) image[y][x] = x + y + next() % 56;
        for (i64 w = width; w > 80; w--) {
            FOR(y, 1, height) {
                i64 *row = image[y], *upper = image[y - 1], *here = cost[y], *before = cost[y - 1];
                here[0] = here[w - 1] = 1000000;
                FOR(x, 1, w - 1) {
                    i64 low = before[x];
                    if (before[x - 1] < low) low = before[x - 1];
                    if (before[x + 1] < low) low = before[x + 1];
                    here[x] = low + llabs(row[x + 1] - row[x - 1]) + llabs(row[x] - upper[x]);
                }
            }
            i64 seam = cheapest(cost[height - 1], 1, w - 2);
            total += cost[height - 1][seam];
            for (i64 y = height - 1; y >= 0; y--) {
                seam = cheapest(cost[y], seam - 1, seam + 1);
                FOR(x, seam, w - 1) image[y][x] = image[y][x + 1];
            }
        }
    }
    return total;
}

static i64 gcd(i64 a, i64 b) { return b == 0 ? a : gcd(b, a % b); }
static i64 classnumber(i64 limit) {
    i64 total = 0;
    FOR(d, 3, limit + 1) {
        if (d % 4 != 0 && d % 4 != 3) continue;
        for (i64 b = d % 2; 3 * b * b <= d; b += 2) {
            i64 product = (b * b + d) / 4;
            for (i64 a = b ? b : 1; a * a <= product; a++) {
                if (product % a != 0) continue;
                i64 c = product / a;
                if (gcd(gcd(a, b), c) == 1) total += b == 0 || a == b || a == c ? 1 : 2;
            }
        }
    }
    return total;
}

static i64 kendall(i64 days) {
    enum { window = 60 };
    i64 *wheat = malloc((days + window) * sizeof *wheat), *barley = malloc((days + window) * sizeof *barley);
    i64 trend = 1000, total = 0;
    seed = 101;
    FOR(i, 0, days + window) {
        trend = trend * 49 / 50 + next() % 41;
        wheat[i] = trend + next() % 30;
        barley[i] = trend + next() % 50;
    }
    FOR(day, 0, days) {
        i64 sum = 0;
        FOR(i, day, day + window) FOR(j, i + 1, day + window) {
            i64 agree = (wheat[i] - wheat[j]) * (barley[i] - barley[j]);
            if (agree > 0) sum++;
            else if (agree < 0) sum--;
        }
        total += sum * sum;
    }
    free(wheat), free(barley);
    return total;
}

static i64 inverse(i64 x) {
    i64 r = 1;
    for (i64 e = 10005; e > 0; e /= 2) {
        if (e % 2) r = r * x % 10007;
        x = x * x % 10007;
    }
    return r;
}
static i64 berlekamp(i64 sequences) {
    enum { P = 10007, n = 400 };
    seed = 7;
    i64 total = 0;
    for (; sequences > 0; sequences--) {
        i64 terms[n], current[n + 1] = {1}, copies[2][n + 1] = {{1}}, *previous = copies[0], *saved = copies[1];
        i64 degree = 0, oldDegree = 0, shift = 1, scale = 1;
        FOR(i, 0, n) terms[i] = next() % P;
        for (i64 i = 0; i < n; i++, shift++) {
            i64 d = 0;
            FOR(j, 0, degree + 1) d += current[j] * terms[i - j];
            d %= P;
            if (d == 0) continue;
            int grows = 2 * degree <= i;
            if (grows) memcpy(saved, current, sizeof current);
            i64 factor = P - d * scale % P;
            FOR(j, 0, oldDegree + 1) current[j + shift] = (current[j + shift] + factor * previous[j]) % P;
            if (grows) {
                i64 *spare = previous;
                previous = saved;
                saved = spare;
                oldDegree = degree;
                degree = i + 1 - degree;
                scale = inverse(d);
                shift = 0;
            }
        }
        total += degree + current[degree];
    }
    return total;
}

static i64 otsu(i64 pages) {
    enum { n = 4096 };
    static i64 original[n];
    seed = 13;
    FOR(i, 0, n) {
        next();
        original[i] = seed % 47 + seed % 53 + (seed % 4 ? 110 : 0);
    }
    i64 total = 0;
    for (; pages > 0; pages--) {
        next();
        i64 exposure = 150 + seed % 107, glare = seed % 41, histogram[257] = {0};
        i64 sum = 0, dark = 0, darkSum = 0, best = 0, threshold = 0;
        FOR(i, 0, n) {
            i64 level = original[i] * exposure / 256 + glare + 1;
            histogram[level]++;
            sum += level;
        }
        FOR(t, 1, 257) {
            dark += histogram[t];
            darkSum += t * histogram[t];
            i64 pairs = dark * (n - dark);
            if (pairs == 0) continue;
            i64 gap = (sum * dark - darkSum * n) / 64, spread = gap * gap / pairs;
            if (spread > best) best = spread, threshold = t;
        }
        total += best + threshold;
    }
    return total;
}

static i64 ranksum(i64 largest) {
    const i64 P = 1000000007;
    i64 *ways = calloc(largest * (largest + 1) / 2 + 1, sizeof *ways), used = 1, total = 0;
    ways[0] = 1;
    FOR(rank, 1, largest + 1) {
        used += rank;
        for (i64 s = used - 1; s >= rank; s--) {
            i64 v = ways[s] + ways[s - rank];
            ways[s] = v >= P ? v - P : v;
        }
        i64 tail = 0;
        for (i64 s = used / 3; s >= 0; s--) tail += ways[s];
        total += tail % P;
    }
    free(ways);
    return total;
}

static i64 frobenius(i64 sets) {
    enum { smallest = 1009 };
    i64 lowest[smallest] = {0}, total = 0;
    seed = 19;
    for (; sets > 0; sets--) {
        FOR(r, 1, smallest) lowest[r] = 1000000000;
        FOR(k, 0, 5) {
            i64 crate = 1010 + next() % 1008, order = 0;
            FOR(i, 1, smallest) {
                order += crate;
                i64 r = order % smallest;
                if (lowest[r] < order) order = lowest[r];
                else lowest[r] = order;
            }
        }
        i64 most = 0;
        FOR(r, 0, smallest) if (lowest[r] > most) most = lowest[r];
        total += most - smallest;
    }
    return total;
}

static i64 lifting(i64 blocks) {
    static i64 recording[8192], x[1025];
    i64 level = 2000, total = 0;
    seed = 29;
    FOR(i, 0, 8192) recording[i] = level = level * 15 / 16 + next() % 256;
    for (; blocks > 0; blocks--) {
        memcpy(x, recording + blocks * 53 % 7000, sizeof x);
        for (i64 gap = 1; gap < 32; gap *= 2) {
            i64 step = gap * 2;
            for (i64 i = gap; i < 1024; i += step) {
                x[i] -= (x[i - gap] + x[i + gap]) / 2;
                total += llabs(x[i]);
            }
            for (i64 i = step; i < 1024; i += step) x[i] += (x[i - gap] + x[i + gap]) / 4;
        }
    }
    return total;
}

static i64 roll(i64 sides) { return (seed = (seed * 1021 + 24631) % 1048573) % sides; }
static i64 carwash(i64 cars) {
    i64 freeAt[8] = {0}, base[8] = {30, 42, 25, 38, 45, 28, 35, 40}, total = 0, arrival = 0;
    seed = 31;
    for (; cars > 0; cars--) {
        arrival += 10 + roll(120);
        i64 mud = roll(16), clock = arrival;
        FOR(bay, 0, 8) {
            if (clock < freeAt[bay]) clock = freeAt[bay];
            clock += base[bay] + mud * base[bay] / 16;
            freeAt[bay] = clock;
        }
        total += clock - arrival;
    }
    return total;
}

static i64 jacobi(i64 limit) {
    i64 total = 0;
    for (i64 modulus = 3; modulus <= limit; modulus += 2)
        FOR(candidate, 1, modulus) {
            i64 upper = candidate, lower = modulus, sign = 1;
            while (upper != 0) {
                if (upper % 2 == 0) {
                    upper /= 2;
                    if (lower % 8 == 3 || lower % 8 == 5) sign = -sign;
                } else {
                    if (upper % 4 == 3 && lower % 4 == 3) sign = -sign;
                    i64 spare = lower % upper;
                    lower = upper;
                    upper = spare;
                }
            }
            if (lower == 1 && sign == 1) total += candidate;
        }
    return total;
}

static i64 sigmadelta(i64 plays) {
    i64 wave[500], inner = 0, outer = 0, total = 0;
    FOR(place, 0, 500) wave[place] = (500 - place) * place - 31000;
    for (; plays > 0; plays--) {
        i64 bias = plays % 1000;
        FOR(i, 0, 500) {
            i64 pulses = 0;
            FOR(tick, 0, 16) {
                inner += wave[i] + bias;
                if (outer < 0) inner += 60000, outer += 60000;
                else inner -= 60000, outer -= 60000, pulses++;
                outer += inner;
            }
            total += pulses * pulses;
        }
    }
    return total;
}

static i64 globe(i64 radius) {
    i64 total = 0;
    FOR(level, -radius, radius + 1) {
        i64 room = radius * radius - level * level, quarter = 0, across = 0, reach = radius;
        while (reach > 0) {
            if (across * across + reach * reach > room) reach--;
            else quarter += reach, across++;
        }
        total += 4 * quarter + 1;
    }
    return total;
}

#define ENTRY(name) {#name, name}
static const struct { const char *name; i64 (*run)(i64); } programs[] = {
    ENTRY(savgol), ENTRY(sinkhorn), ENTRY(eikonal), ENTRY(weiszfeld), ENTRY(isotonic), ENTRY(twostream), ENTRY(bilateral),
    ENTRY(leslie), ENTRY(seamcarve), ENTRY(classnumber), ENTRY(kendall), ENTRY(berlekamp), ENTRY(otsu), ENTRY(ranksum),
    ENTRY(frobenius), ENTRY(lifting), ENTRY(carwash), ENTRY(jacobi), ENTRY(sigmadelta), ENTRY(globe),
};

int main(int argc, char **argv) {
    long long size;
    if (argc == 2 && scanf("%lld", &size) == 1)
        for (size_t i = 0; i < sizeof programs / sizeof *programs; i++)
            if (strcmp(argv[1], programs[i].name) == 0) {
                printf("%lld\n", (long long)programs[i].run(size));
                return 0;
            }
    fprintf(stderr, "usage: echo SIZE | %s NAME\n", argv[0]);
    return 2;
}
