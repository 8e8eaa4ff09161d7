//! Strings against a model, and how much memory the ways of building one go through.

use super::*;
use crate::runtime::host::MemoryHost;

/// No program runs in it, so it never collects, and its heap counts all that was ever allocated.
fn runtime() -> Runtime {
    Runtime::new(Box::new(MemoryHost::default()))
}

fn join(runtime: &mut Runtime, left: Value, right: Value) -> Value {
    runtime.join(left.as_string().unwrap(), right.as_string().unwrap()).unwrap()
}

fn depth(string: StrRef) -> usize {
    string.pieces().into_iter().flatten().map(|piece| 1 + depth(piece)).max().unwrap_or(0)
}

#[test]
fn strings_behave_as_text_whatever_their_form() {
    let (mut random, mut ropes) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..40 {
        let mut runtime = runtime();
        let alphabet = &['a', 'b', '\0', 'é', 'ÿ', 'Ā', '山', '🌲'][..random.usize(1..=8)];
        let mut all: Vec<(Value, String)> = Vec::new();
        for length in [0, 1, 1, 2, 3, 6, 7, 12, 13, 24, 25, 300, 3000] {
            let letters = &alphabet[..random.usize(1..=alphabet.len())];
            let text: String = (0..length).map(|_| *random.choice(letters).unwrap()).collect();
            all.push((runtime.string(&text), text));
        }
        for _ in 0..200 {
            let recent = all.len() - 1 - random.usize(..3);
            let other = if random.u8(..8) == 0 { all.len() } else { 11 };
            let mut pair = [recent, random.usize(..other)];
            random.shuffle(&mut pair);
            let [(left, first), (right, second)] = pair.map(|index| &all[index]);
            if first.len() + second.len() < 20_000 {
                all.push((join(&mut runtime, *left, *right), format!("{first}{second}")));
            }
            let (value, text) = random.choice(&all).unwrap();
            let index = random.usize(..=value.as_string().unwrap().runes);
            let rune = runtime.rune(value.as_string().unwrap(), Some(index as i64)).ok();
            let expected = text.chars().nth(index).map(String::from);
            assert_eq!(rune.map(|it| it.as_text().unwrap().into_owned()), expected);
        }
        for (value, text) in &all {
            let (string, (other, other_text)) =
                (value.as_string().unwrap(), random.choice(&all).unwrap());
            ropes += usize::from(string.is_rope());
            assert_eq!(value.as_text().unwrap(), *text);
            assert!(string.equals(runtime.string(text).as_string().unwrap()));
            assert_eq!(string.compare(other.as_string().unwrap()), text.cmp(other_text));
        }
    }
    assert!(ropes > 100, "{ropes}");
}

#[test]
fn no_way_of_growing_a_string_copies_it_each_time() {
    type Step = fn(&mut Runtime, Value, [Value; 3]) -> Value;
    let steps: [Step; 6] = [
        |it, s, [x, ..]| join(it, s, x),
        |it, s, [x, ..]| join(it, x, s),
        |it, s, [x, y, _]| [join(it, x, s)].map(|s| join(it, s, y))[0],
        |it, s, [x, y, _]| [x, y].map(|added| join(it, s, added))[1],
        |it, s, [x, y, _]| [x, y].map(|added| join(it, added, s))[1],
        |it, s, [_, y, wide]| [wide, y].map(|added| join(it, s, added))[1],
    ];
    const ROUNDS: usize = 30_000;
    for (number, step) in steps.into_iter().enumerate() {
        for looks in [false, true] {
            let mut runtime = runtime();
            let parts = ["x", "yz", "山"].map(|text| runtime.string(text));
            let mut value = runtime.string("");
            for round in 0..ROUNDS {
                value = step(&mut runtime, value, parts);
                let string = value.as_string().unwrap();
                assert!(depth(string) <= 3);
                if looks {
                    runtime.rune(string, Some(round as i64 / 2)).unwrap();
                }
            }
            let each = runtime.heap.used() / ROUNDS;
            assert!(each < 1500, "step {number} takes {each} bytes a round");
        }
    }
}

#[test]
fn a_string_that_only_grows_at_one_end_stays_flat() {
    for appends in [false, true] {
        let mut runtime = runtime();
        let [mut value, added] = ["", "xy"].map(|text| runtime.string(text));
        for _ in 0..5000 {
            let [left, right] = if appends { [value, added] } else { [added, value] };
            value = join(&mut runtime, left, right);
            assert!(!value.as_string().unwrap().is_rope());
        }
    }
}

#[test]
fn a_rope_that_is_read_much_becomes_flat() {
    let mut runtime = runtime();
    let [long, short] = ["a".repeat(10_000), "é".into()].map(|text| runtime.string(text));
    let rope = join(&mut runtime, long, short).as_string().unwrap();
    assert!(rope.is_rope());
    (0..100).for_each(|index| _ = runtime.rune(rope, Some(index)).unwrap());
    assert!(!rope.is_rope());
    assert_eq!(rope.rune(10_000), Some('é'));
}

#[test]
fn integers_are_written_in_decimal() {
    let mut runtime = runtime();
    for int in [0, 7, -1, 10, -90, i64::MAX, i64::MIN] {
        assert_eq!(runtime.string_of_int(int).as_text().unwrap(), int.to_string());
    }
}

#[test]
fn eating_a_string_from_the_front_copies_it_only_a_few_times() {
    for text in [
        "a".repeat(20_000),
        "a".repeat(19_999) + "山",
        "山a".repeat(10_000),
        "山".to_owned() + &"a".repeat(19_999),
    ] {
        let mut runtime = runtime();
        let mut rest = runtime.string(&text).as_string().unwrap();
        for eaten in 1..20_000 {
            rest = runtime.substring(rest, 1..rest.runes).unwrap().as_string().unwrap();
            if eaten % 997 == 1 {
                let expected = runtime.string(text.chars().skip(eaten).collect::<String>());
                assert!(rest.equals(expected.as_string().unwrap()));
            }
        }
        assert!(runtime.heap.used() < 4 << 20, "{}", runtime.heap.used());
    }
}
