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
    let others = [Value::bool(true), Value::float(0.5), Value::int(-1), Value::reduced(1, 3)];
    let values = [&values[..], &others].concat();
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
                7..20 if number < 20 => {
                    runtime.set_field(sequence, number, value).unwrap();
                    model.insert(number, value);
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
            let shape = sequence.shape();
            let mut items = sequence.window().filter(|_| !sequence.is_record());
            let range =
                if shape.packing() == Packing::Ints { Flags::RANGE } else { Flags::empty() };
            assert!(items.all(|it| shape.flags().contains(Flags::of(it) & (range | Flags::HOLES))));
            let mut kinds = sequence.window().filter(|it| !it.is_nil()).map(Value::kind);
            assert!(kinds.all(|kind| shape.packing().kind().is_none_or(|only| only == kind)));
            assert!(shape.has(Flags::HOLES) || sequence.window().all(|value| !value.is_nil()));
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
fn a_pair_takes_32_bytes_whatever_it_holds() {
    let mut runtime = runtime();
    let text = runtime.string("text");
    for fields in [[Value::int(i64::MIN), Value::float(0.5)], [text, Value::NIL]] {
        let pair = runtime.sequence_of(Main::List, &fields).unwrap();
        assert_eq!((pair.bytes(), crate::runtime::heap::cell_size(pair.object())), (0, 32));
        assert!(pair.window().eq(fields));
    }
}

#[test]
fn a_list_keeps_its_nils_and_is_packed_by_its_other_items() {
    let mut runtime = runtime();
    let text = runtime.string("text");
    let items = [(Value::float(-0.0), Packing::Floats), (text, Packing::Strings)];
    for (item, packing) in items.into_iter().chain([(Value::int(-7), Packing::Ints)]) {
        let list = runtime.heap.sequence(Main::List);
        (0..100).for_each(|_| runtime.push(list, Value::NIL).unwrap());
        runtime.set_slot(list, 50, item).unwrap();
        assert_eq!((list.packing(), list.length()), (packing, 100u8.into()));
        assert_eq!([49, 50].map(|number| list.get(number)), [Value::NIL, item]);
        assert_eq!((runtime.pop(list), list.extent()), (Some(Value::NIL), 99));
    }
}
