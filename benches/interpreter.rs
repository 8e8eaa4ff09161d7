//! The interpreter alone, on the core programs, at sizes that take some milliseconds.

mod support;

use banter::JitMode;
use criterion::{Criterion, criterion_group, criterion_main};

const PROGRAMS: [(&str, u32); 10] = [
    ("core/fib.gs", 25),
    ("core/collatz.gs", 3_000),
    ("core/mandelbrot.gs", 60),
    ("core/gcd.gs", 200),
    ("core/trees.gs", 1),
    ("core/primes.fet", 30_000),
    ("core/fractions.fet", 30_000),
    ("core/chains.fet", 20),
    ("core/sieve.az", 100_000),
    ("core/invoke.az", 23),
];

fn interpreter(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("interpreter");
    for (program, size) in PROGRAMS {
        group.bench_function(program, |bencher| {
            support::measure(bencher, program, size, JitMode::Off);
        });
    }
    group.finish();
}

criterion_group!(benches, interpreter);
criterion_main!(benches);
