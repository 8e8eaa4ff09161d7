//! Runs the benchmark programs at a tiny size, in every JIT mode.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::support::{JIT_MODES, Outcome, banter, project};

/// A program, its size, and the answer that its twins give.
type Known = (&'static str, u32, &'static str);

const CORE: [Known; 10] = [
    ("fib.gs", 15, "610"),
    ("collatz.gs", 100, "3142"),
    ("mandelbrot.gs", 16, "15393"),
    ("gcd.gs", 30, "2205"),
    ("trees.gs", 1, "163838"),
    ("primes.fet", 1000, "one hundred and sixty eight"),
    ("fractions.fet", 2000, "nine hundred and forty four"),
    ("chains.fet", 2, "two hundred and forty nine thousand, eight hundred and fifty six"),
    ("sieve.az", 3000, "430"),
    ("invoke.az", 15, "610"),
];

const FURTHER: [Known; 12] = [
    ("integrate.gs", 1000, "10172667"),
    ("strings.gs", 500, "482"),
    ("lists.gs", 4, "493820"),
    ("counters.gs", 200, "518000"),
    ("tak.gs", 15, "10"),
    ("pidigits.gs", 100, "316213295"),
    (
        "sort.fet",
        80,
        "one hundred and forty nine million, three hundred and thirty one thousand, \
         two hundred and eleven",
    ),
    ("digits.fet", 300, "forty four"),
    ("matrix.az", 18, "2885112"),
    ("search.az", 2, "24277"),
    ("random.az", 3000, "1490"),
    ("throws.az", 3000, "256448"),
];

#[test]
fn core_programs() {
    check_suite("core", &CORE);
}

#[test]
fn further_programs() {
    check_suite("further", &FURTHER);
}

/// The other apps do too much at any size to be interpreted in a test.
#[test]
fn apps() {
    let known = [
        ("az/quicksort.az", 300, "659053"),
        ("az/towers.az", 8, "255"),
        ("az/pipeline.az", 200, "4280"),
        ("gs-fet/nbody.gs", 50, "191997005"),
        ("gs-fet/interp.gs", 20, "92991"),
        ("gs-fet/vm.fet", 3, "two million, twenty seven thousand, one hundred and sixty"),
    ];
    known.into_iter().for_each(|program| check("apps", program));
}

/// The other two do too much at any size to be interpreted in a test.
#[test]
fn library_programs() {
    let known = [
        ("anagrams.gs", 30, "30"),
        ("colony.gs", 2, "6921"),
        ("hailstones.gs", 30, "471"),
        ("lexicon.gs", 30, "197"),
        ("marsh.gs", 30, "20314"),
        ("orders.gs", 30, "294880846"),
        ("roster.gs", 30, "2119483043"),
        ("window.gs", 30, "465"),
    ];
    known.into_iter().for_each(|program| check("library", program));
}

/// They give the answers of the AZ programs that they are compared with.
#[test]
fn list_programs() {
    check_suite("lists", &[("sieve.gs", 3000, "430"), ("quicksort.gs", 300, "659053")]);
}

/// The size reaches every kind of value. Each round but the first scores 1, and the 5,876 rounds in
/// which `x` is `i` score 2 more.
#[test]
fn unstable_program() {
    check("", ("unstable.gs", 26_000, "37751"));
}

fn check_suite(suite: &str, known: &[Known]) {
    let files = folder(suite).read_dir().unwrap();
    let programs: BTreeSet<String> = files
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .filter(|name| !name.starts_with("sizes") && !name.starts_with("twins."))
        .collect();
    let answered = known.iter().map(|&(name, ..)| name.to_owned()).collect();
    assert_eq!(programs, answered, "every program needs a known answer");
    for &program in known {
        check(suite, program);
    }
}

fn check(suite: &str, (name, size, answer): Known) {
    let expected = Outcome { status: Some(0), output: format!("{answer}\n"), errors: "".into() };
    for mode in JIT_MODES {
        let mut command = banter();
        command.args(["run", "--jit", mode]).arg(folder(suite).join(name));
        let outcome = Outcome::of(command.write_stdin(format!("{size}\n")));
        assert_eq!(outcome, expected, "{name} with --jit {mode}");
    }
}

fn folder(suite: &str) -> PathBuf {
    project().join("benches/programs").join(suite)
}
