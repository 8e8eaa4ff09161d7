use std::collections::BTreeMap;

use super::*;
use crate::runtime::Runtime;
use crate::runtime::host::MemoryHost;

fn runtime() -> Runtime {
    Runtime::new(Box::new(MemoryHost::default()))
}

#[test]
fn a_sequence_behaves_as_a_map_whatever_its_form() {
    let mut random = fastrand::Rng::with_seed(1);
    let values =
        [Value::NIL, Value::int(7), Value::int(254), Value::int(255), Value::int(i64::MIN)];
    let values = [&values[..], &[Value::bool(true), Value::float(0.5)]].concat();
    for _ in 0..300 {
        let (mut runtime, mut model) = (runtime(), BTreeMap::new());
        let first = &values[..random.usize(..values.len())];
        let mut sequence = runtime.sequence_of(Value::NIL, first).unwrap();
        model.extend((1..).zip(first.iter().copied()));
        let (reach, variety) = (1 << random.usize(2..14), random.usize(2..=values.len()));
        for _ in 0..150 {
            let (number, value) = (random.usize(1..reach), values[random.usize(..variety)]);
            match random.usize(..60) {
                0 => {
                    runtime.truncate(sequence, &number.into());
                    model.split_off(&(number + 1));
                }
                1 if reach < 1000 => _ = runtime.pin_slot(sequence, number % 50 + 1, "pin"),
                2 => sequence = runtime.copy_sequence(sequence).unwrap(),
                3 | 4 => {
                    let last =
                        model.iter().rfind(|(_, value)| !value.is_nil()).map_or(0, |it| *it.0);
                    assert_eq!(runtime.measure(sequence), Value::int(last as i64));
                }
                // A run of slots, as a queue fills and empties them.
                5 | 6 => {
                    let start = if value.is_nil() { 1 } else { sequence.extent() + 1 };
                    for number in start..start + number / 2 {
                        runtime.set_slot(sequence, number, value).unwrap();
                        model.insert(number, value);
                    }
                }
                _ => {
                    runtime.set_slot(sequence, number, value).unwrap();
                    model.insert(number, value);
                }
            }
            let is_own = sequence.buffer_bytes() == 0 && sequence.packing() == Packing::Values;
            let most_own = if is_own && !sequence.has_floor() { sequence.extent } else { 0 };
            assert!(u32::from(sequence.own_slots) <= most_own);
            assert!(sequence.may_have_holes || sequence.window().all(|value| !value.is_nil()));
        }
        model.retain(|_, value| !value.is_nil());
        let expected: Vec<_> =
            model.iter().map(|(&number, &value)| (number.into(), value)).collect();
        assert_eq!(sequence.entries().collect::<Vec<_>>(), expected);
        assert_eq!(sequence.length(), model.keys().max().copied().unwrap_or(0).into());
    }
}

#[test]
fn doubling_slot_numbers_take_little_memory() {
    let mut runtime = runtime();
    let sequence = runtime.heap.sequence(Value::NIL);
    (0..60).for_each(|power| runtime.set_slot(sequence, 1 << power, Value::int(1)).unwrap());
    assert!(sequence.bytes() < 20_000);
}

#[test]
fn a_queue_slides_and_has_no_far_slots() {
    for (depth, measures) in [(100, false), (0, false), (0, true)] {
        let mut runtime = runtime();
        let queue = runtime.heap.sequence(Value::NIL);
        for tail in 1..50_000 {
            runtime.set_slot(queue, tail, Value::int(tail as i64)).unwrap();
            if tail > depth {
                assert_eq!(queue.get(tail - depth), Value::int((tail - depth) as i64));
                runtime.set_slot(queue, tail - depth, Value::NIL).unwrap();
            }
            if measures {
                assert_eq!(runtime.measure(queue), Value::int(0));
            }
        }
        assert!(queue.bytes() < 40_000 && !queue.is_rare(), "{depth} deep");
    }
}

#[test]
fn a_queue_that_is_drained_and_started_again_stays_small_and_dense() {
    for (length, measures) in [(100, true), (5000, true), (5000, false)] {
        let mut runtime = runtime();
        let queue = runtime.heap.sequence(Value::NIL);
        for _ in 0..40 {
            for tail in 1..=length {
                runtime.set_slot(queue, tail, Value::int(1000)).unwrap();
                assert!(!queue.is_rare(), "{length} long");
            }
            (1..=length).for_each(|head| runtime.set_slot(queue, head, Value::NIL).unwrap());
            assert!(!measures || runtime.measure(queue) == Value::int(0));
        }
        assert!(queue.bytes() < 100_000, "{length} long");
    }
}

#[test]
fn small_gaps_do_not_add_up_to_a_sparse_window() {
    let mut runtime = runtime();
    let table = runtime.heap.sequence(Value::NIL);
    (1..20_000).for_each(|row| runtime.set_slot(table, 50 * row, Value::float(0.5)).unwrap());
    assert!(table.bytes() < 20_000 * 150);
}

#[test]
fn a_pair_takes_one_cache_line() {
    let pair = runtime().heap.record(Value::NIL, &[Value::int(1), Value::int(2)]).bytes();
    assert_eq!((pair, crate::runtime::heap::Class::sequence(2).size()), (0, 64));
}
