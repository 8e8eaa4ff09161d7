//! Compile latency: how long the optimiser and Cranelift take over a program.
//!
//! The sizes leave almost nothing to run, and `eager` compiles on the running thread. So the
//! latency is a program's time under `eager`, less its time under `off`.

mod support;

use banter::JitMode;
use criterion::{BenchmarkId, Criterion, criterion_group, criterion_main};

const PROGRAMS: [(&str, u32); 6] = [
    ("core/fib.gs", 8),
    ("core/mandelbrot.gs", 3),
    ("core/primes.fet", 30),
    ("core/fractions.fet", 30),
    ("further/integrate.gs", 10),
    ("further/matrix.az", 4),
];

fn compilation(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("compilation");
    for (program, size) in PROGRAMS {
        for (title, mode) in [("eager", JitMode::Eager), ("off", JitMode::Off)] {
            group.bench_function(BenchmarkId::new(program, title), |bencher| {
                support::measure(bencher, program, size, mode);
            });
        }
    }
    group.finish();
}

criterion_group!(benches, compilation);
criterion_main!(benches);
