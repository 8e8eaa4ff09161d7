//! How fast each front end reads a long program.
//!
//! A session runs what it compiles, so these programs have no loops: each statement runs once, in
//! the interpreter, and nearly all the time goes to lexing, parsing, lowering and assembling.

use banter::{Language, Session};
use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};

const STATEMENTS: usize = 2_000;

/// A language, its first statement, and the statement that makes variable `i` from the one before.
type Sample = (&'static str, &'static str, fn(usize) -> String);

const SAMPLES: [Sample; 4] = [
    ("fetlang", "Lick Qa twenty one times", |i| format!("Have {} lick {}", name(i - 1), name(i))),
    ("gscript", ">implying Qa isn't 21", |i| {
        format!(">implying {} isn't ({} * 3 + {i}) % 1000", name(i), name(i - 1))
    }),
    ("az", "MA1 G 21", |i| format!("MA{} G V(B1 K MA{i} K {i})", i + 1)),
    ("ergonomics", "Let us consider Qa, an Intellectual, who finds herself worth 21 units.", |i| {
        format!("Let us mash {} and Qa violently, producing {}.", name(i - 1), name(i))
    }),
];

fn parsing(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("parsing");
    for (title, first, next) in SAMPLES {
        let language: Language = title.parse().unwrap();
        let lines: Vec<_> = [first.into()].into_iter().chain((1..STATEMENTS).map(next)).collect();
        let program = lines.join("\n");
        group.throughput(Throughput::Bytes(program.len() as u64));
        group.bench_function(title, |bencher| {
            let run = |session: &mut Session| session.eval_as(language, &program).unwrap();
            bencher.iter_batched_ref(Session::new, run, BatchSize::PerIteration);
        });
    }
    group.finish();
}

/// A name of letters only, which is a keyword in no language. The first is `Qa`.
fn name(index: usize) -> String {
    let digits = index.to_string().into_bytes();
    ['Q'].into_iter().chain(digits.iter().map(|digit| char::from(digit - b'0' + b'a'))).collect()
}

criterion_group!(benches, parsing);
criterion_main!(benches);
