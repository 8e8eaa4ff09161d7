//! Dicts, against a list of pairs that is searched from the start.

use super::*;
use crate::runtime::Main;
use crate::runtime::host::MemoryHost;

fn new_runtime() -> Runtime {
    Runtime::new(Box::new(MemoryHost::default()))
}

/// Few enough that they meet, and of every form, with numbers at the edges of their shares.
fn random_key(runtime: &mut Runtime, random: &mut fastrand::Rng, depth: usize) -> Value {
    let edges = [0, 1, -1, 15, 16, -16, -17, 1 << 20, -(1 << 31), 1 << 31, i64::MIN, i64::MAX];
    let int = edges[random.usize(..edges.len())];
    match random.u8(..if depth < 2 { 9 } else { 6 }) {
        0 | 1 => Value::int(int),
        2 => Value::float(int as f64 / f64::from(random.u8(1..3))),
        3 => runtime.integer(dashu_int::IBig::from(int) + 1),
        4 => [Value::NIL, Value::bool(true), Value::bool(false)][random.usize(..3)],
        5 => runtime.string(["a", "\0", "é", "ж"][random.usize(..4)].repeat(random.usize(..30))),
        _ => {
            let count = random.usize(..4);
            let items: Vec<_> =
                (0..count).map(|_| random_key(runtime, random, depth + 1)).collect();
            runtime.sequence_of(Main::List, &items).unwrap().value()
        }
    }
}

#[test]
fn a_dict_behaves_as_a_list_of_pairs() {
    let (runtime, random) = (&mut new_runtime(), &mut fastrand::Rng::with_seed(1));
    let (dict, mut pairs) = (runtime.heap.dict(), Vec::<(Value, Value)>::new());
    for step in 0..3000 {
        let is_shrinking = step / 500 % 2 == 1 && !pairs.is_empty() && random.bool();
        let key = match is_shrinking {
            true => pairs[random.usize(..pairs.len())].0,
            false => random_key(runtime, random, 0),
        };
        let place = pairs.iter().position(|it| runtime.same(it.0, key).unwrap());
        assert_eq!(runtime.look_up(dict, key), Ok(place.map(|at| pairs[at].1)), "{key:?}");
        if is_shrinking {
            assert_eq!(runtime.remove_key(dict, key), Ok(place.map(|at| pairs.remove(at).1)));
            continue;
        }
        runtime.put(dict, key, Value::int(step)).unwrap();
        match place {
            Some(at) => pairs[at].1 = Value::int(step),
            None => pairs.push((key, Value::int(step))),
        }
    }
    let keys = runtime.keys(dict).unwrap();
    assert_eq!((keys.extent(), dict.count()), (pairs.len(), pairs.len()));
    assert!(keys.window().zip(pairs).all(|(key, pair)| runtime.same(key, pair.0).unwrap()));
}

#[test]
fn keys_in_any_stride_spread_over_the_buckets() {
    const MASK: u32 = (1 << 12) - 1;
    for shift in 0..52 {
        let mut chains = [0; MASK as usize + 1];
        for int in 0..2048 {
            chains[Digest { form: Form::INT, word: int << shift }.bucket(MASK)] += 1;
        }
        assert!(chains.iter().all(|&length| length < 64), "shifted by {shift}");
    }
}
