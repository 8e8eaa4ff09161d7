//! REPL latency: the time from one short input to its value, recognising its language included.

use banter::Session;
use criterion::{BatchSize, Criterion, criterion_group, criterion_main};

const EARLIER_INPUTS: [&str; 4] = [
    ">implying twice isn't >function{n} n * 2",
    "Lick Vera three times",
    "MA1 G 5",
    "Let us consider Ada, an Intellectual, who finds herself worth 7 units.",
];

const INPUTS: [(&str, &str); 6] = [
    ("gscript call", ">twice 21"),
    ("gscript definition", ">implying twice isn't >function{n} n + n"),
    ("fetlang", "Lick Vera two times"),
    ("az", "MA1 G V(B1 K MA1 K 1)"),
    ("ergonomics", "Let us mash Ada and Ada violently, producing Bea."),
    ("shared names", ">twice vera + ada + M1"),
];

fn repl(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("repl");
    group.bench_function("first input", |bencher| {
        bencher.iter(|| Session::new().eval(">add 1 2").unwrap());
    });
    for (title, input) in INPUTS {
        group.bench_function(title, |bencher| {
            let run = |session: &mut Session| session.eval(input).unwrap();
            bencher.iter_batched_ref(session_in_use, run, BatchSize::PerIteration);
        });
    }
    group.finish();
}

fn session_in_use() -> Session {
    let mut session = Session::new();
    for input in EARLIER_INPUTS {
        session.eval(input).unwrap();
    }
    session
}

criterion_group!(benches, repl);
criterion_main!(benches);
