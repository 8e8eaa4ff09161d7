//! Sorting by abbreviations, against sorting by comparisons alone.

use super::*;
use crate::runtime::Main;
use crate::runtime::host::MemoryHost;

/// Keys of one `sort` can be compared, and often tie or share a long start.
fn random_key(runtime: &mut Runtime, random: &mut fastrand::Rng, sort: usize) -> Value {
    let int = [0, 1, -1, 2, 1 << 53, (1 << 53) + 1, i64::MIN, i64::MAX][random.usize(..8)];
    match sort {
        0 => Value::int(int),
        1 if random.bool() => Value::int(int % 3),
        1 | 2 if random.bool() => Value::float(int as f64 * [-0.5, 1.0][random.usize(..2)]),
        1 => Value::float(f64::NEG_INFINITY),
        2 => runtime.integer(dashu_int::IBig::from(int) + 1),
        3 | 4 => {
            let runes = &['\0', 'a', 'ÿ', 'Ā', '🍵'][..if sort == 3 { 3 } else { 5 }];
            let end: String =
                (0..random.usize(..3)).map(|_| runes[random.usize(..runes.len())]).collect();
            runtime.string("a".repeat([0, 1, 6, 7, 13, 24][random.usize(..6)]) + &end)
        }
        _ => {
            let columns = [(sort + 1) % 5, sort % 5, if sort < 10 { 0 } else { 5 }];
            let columns = &columns[..random.usize(..=3)];
            let items: Vec<_> = columns.iter().map(|&it| random_key(runtime, random, it)).collect();
            runtime.sequence_of(Main::List, &items).unwrap().value()
        }
    }
}

#[test]
fn abbreviations_give_the_order_of_the_keys() {
    let runtime = &mut Runtime::new(Box::new(MemoryHost::default()));
    let random = &mut fastrand::Rng::with_seed(1);
    for round in 0..1200 {
        let count = random.usize(..[150, 20, 6, 6, 6][round % 5]);
        let keys: Vec<_> = (0..count).map(|_| random_key(runtime, random, round % 12)).collect();
        let keys = runtime.sequence_of(Main::List, &keys).unwrap();
        let indices: Vec<_> = (0..count as i64).map(Value::int).collect();
        let indices = runtime.sequence_of(Main::List, &indices).unwrap();
        let mut tickets: Vec<_> = (0..count).map(|index| Ticket::new(0, index)).collect();
        assert!(runtime.merge_sort(&mut tickets, keys).is_ok());
        let sorted = runtime.sorted(indices, keys).ok().unwrap();
        let expected = tickets.iter().map(|it| Value::int(it.index() as i64));
        assert!(sorted.window().eq(expected), "in round {round}");
    }
}
