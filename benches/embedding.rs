//! One call across the boundary between Rust and a script, in each direction.

use std::hint::black_box;
use std::time::{Duration, Instant};

use banter::{Limits, Session, Value};
use criterion::{Criterion, criterion_group, criterion_main};

const SCRIPT: &str = "
    >implying plus isn't >function{a b} a + b
    >implying repeat isn't >function{count} {
        >implying total isn't 0
        >bump total < count >implying total wasn't >host_plus total 1
        total
    }";

fn session(limits: Limits) -> Session {
    let mut session = Session::new();
    session.set_limits(limits);
    let plus = |operands: &[Value]| match operands {
        [Value::Int(a), Value::Int(b)] => Ok(Value::Int(a + b)),
        _ => Err("it takes two Integers".into()),
    };
    session.register("host_plus", &["a", "b"], plus).unwrap();
    session.eval(SCRIPT).unwrap();
    session
}

fn embedding(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("embedding");
    group.bench_function("script calls Rust", |bencher| {
        let mut session = session(Limits::default());
        bencher.iter_custom(|count| {
            let (count, started) = (Value::Int(count as i64), Instant::now());
            assert_eq!(session.call("repeat", std::slice::from_ref(&count)).unwrap(), count);
            started.elapsed()
        });
    });

    let mut limits = Limits::default();
    (limits.time, limits.memory) = (Some(Duration::from_secs(1)), Some(64 << 20));
    for (name, limits) in
        [("Rust calls script", Limits::default()), ("Rust calls script, with limits", limits)]
    {
        group.bench_function(name, |bencher| {
            let mut session = session(limits);
            bencher.iter(|| {
                session.call(black_box("plus"), black_box(&[3.into(), 4.into()])).unwrap()
            });
        });
    }
    group.finish();
}

criterion_group!(benches, embedding);
criterion_main!(benches);
