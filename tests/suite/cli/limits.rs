//! Each limit is refused by name, in every tier, and what is within the limits runs.

use super::{assert_prints, assert_refused, start};
use crate::support::{JIT_MODES, Outcome, with_file};

fn in_every_mode(options: &[&str], name: &str, source: &str) -> [Outcome; 3] {
    JIT_MODES.map(|mode| with_file(&[&["--jit", mode], options].concat(), name, source))
}

fn nested(depth: usize) -> String {
    format!("{}7{}", "(".repeat(depth), ")".repeat(depth))
}

#[test]
fn a_huge_file_is_refused() {
    let outcome = with_file(&[], "a.gs", vec![b' '; (64 << 20) + 1]);
    assert_refused(&outcome, 1, &["a.gs", "64 MiB"]);
}

#[test]
fn a_million_nested_brackets_are_refused() {
    for (name, start) in [("a.gs", ">mfw "), ("a.az", "R1 G "), ("a", ">mfw ")] {
        let outcome = with_file(&[], name, start.to_owned() + &nested(1_000_000));
        assert_refused(&outcome, 1, &[&format!("{name}:1:"), "limit of 2000"]);
    }
}

#[test]
fn deep_brackets_and_long_sums_run() {
    assert_prints(with_file(&[], "a.gs", format!(">mfw {}", nested(1_500))), "7\n");
    assert_prints(with_file(&[], "a.az", format!("R1 G {}", nested(1_500))), "7");
    assert_prints(with_file(&[], "a.gs", format!(">mfw 1{}", " + 1".repeat(99_999))), "100000\n");
}

#[test]
fn endless_recursion_is_an_error() {
    let source = ">implying down isn't >function{n} 1 + (>down n)\n>down 1";
    for outcome in in_every_mode(&[], "a.gs", source) {
        assert_refused(&outcome, 1, &["a.gs:1:", "limit of 250000"]);
    }
}

#[test]
fn a_huge_value_is_refused_before_it_is_made() {
    for (name, source) in [
        ("a.gs", ">pow 10 10000000000000"),
        ("a.az", "MA1 G 1 MA1A999999999999999 G NZ"),
        ("a.az", "H MA1 G 1 MA1A999999999999999 G NZ T E"),
    ] {
        for outcome in in_every_mode(&[], name, source) {
            assert_refused(&outcome, 1, &[&format!("{name}:1:"), "memory limit"]);
        }
    }
}

#[test]
fn endless_growth_meets_the_memory_limit() {
    let chain = "Make slave scream \"kept\"\nMake Rope moan \"x\"\n\
                 While naughty is naughty\n  Have Rope tie up Rope";
    let string = ">mfw \"kept\"\n>implying s isn't \"x\"\n>bump true\n>implying s wasn't s + s";
    let list = "R1 G 107K101K112K116K10\n\n\nP MA1 G 1 K MA1 J-1";
    for (name, source) in [("a.fet", chain), ("a.gs", string), ("a.az", list)] {
        for outcome in in_every_mode(&["--max-memory", "8M"], name, source) {
            assert_refused(&outcome, 1, &[&format!("{name}:"), "memory limit of 8 MiB"]);
            assert_eq!(outcome.output, "kept\n");
        }
    }
}

#[test]
fn garbage_does_not_count_against_the_memory_limit() {
    let source =
        "MA1 G 200000  P MA2 G 1K2  MA2A1 G MA2  MA1 G V(B2 K MA1 K 1)  I MA1 T J-1 E R1 G 1";
    for outcome in in_every_mode(&["--max-memory", "4M"], "a.az", source) {
        assert_prints(outcome, "1");
    }
}

#[test]
fn the_time_limit_ends_any_endless_work() {
    for (name, source) in [
        ("a.az", "P H J-1 T E"),
        ("a.gs", ">implying spin isn't >function{} >spin\n>spin"),
        ("a.gs", ">pow 7 500000000"),
        ("a.fet", "While naughty is naughty\n  Lick Vera"),
        ("a.banter", "#lang gscript\n>mfw 1\n#lang az\nP J-1"),
    ] {
        for outcome in in_every_mode(&["--timeout", "0.2"], name, source) {
            assert_refused(&outcome, 1, &[&format!("{name}:"), "time limit of 0.2 s"]);
        }
    }
}

#[test]
fn the_time_limit_ends_a_wait_for_input() {
    let mut child = start(&["--timeout", "0.2", "-e", ">mfw \"name?\" >yfw"]);
    let _held_open = child.stdin.take();
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), &*done.stdout), (Some(1), &b"name?\n"[..]));
    assert!(String::from_utf8_lossy(&done.stderr).contains("time limit"));
}

#[test]
fn the_sandbox_opens_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.az");
    std::fs::write(&path, "MA1 G 1").unwrap();
    let path_text = path.to_str().unwrap();
    let links: Vec<_> = path_text.chars().map(|it| u32::from(it).to_string()).collect();
    let fetlang = |statement| {
        format!("(I have a fetish for obedience) Make Page moan \"{path_text}\"\n{statement}")
    };
    for (name, source) in [
        ("a.az", format!("R({})", links.join("K"))),
        ("a.az", format!("B({})", links.join("K"))),
        ("a.az", format!("R({}) G 5", links.join("K"))),
        ("a.fet", fetlang("Have Page obey Rope")),
        ("a.fet", fetlang("Have Page demand obedience of Rope")),
        ("a.fet", fetlang("Make Reader serve Page")),
    ] {
        assert_refused(&with_file(&["--sandbox"], name, &source), 1, &["notes.az", "--sandbox"]);
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "MA1 G 1");
    }
}

/// Without a way to stop them, these would take minutes, and far longer in a debug build.
#[test]
fn the_time_limit_ends_long_comparisons() {
    let fractions = "#lang gscript\n>implying big isn't (>pow 2 400000000) - 1
#lang fetlang\nLick Alice\nHave big flog Alice\nLick Alice\nWorship Bob\nHave Alice lick Bob\nLick Bob
While Alice is submissive to Bob\n  Lick Count";
    let slots =
        "#lang az\nMA1 G 0  MA1A90000000 G NZ  MA2 G V(B1 K MA1 K 0)  MA3 G ZKZ  MA4 G ZKZ  MA5 G 1
        P MA3A(MA5) G MA1  MA4A(MA5) G MA2  I V(B6 K (MA5 G V(B1 K MA5 K 1)) K 200000) T J-1 E
        R1 G MA3 Q MA4";
    for source in [fractions, slots] {
        assert_refused(&with_file(&["--timeout", "1"], "a.banter", source), 1, &["time limit"]);
    }
}

#[test]
fn a_vast_file_name_is_not_repeated() {
    let name = "MA1 G ZKZ  MA2 G 50000  P MA1A(MA2) G 120  I MA2 G V(B2 K MA2 K 1) T J-1 E";
    for usage in ["R MA1", "R(MA1) G 1", "B MA1"] {
        let outcome = with_file(&[], "a.az", format!("{name}\n{usage}"));
        assert_refused(&outcome, 1, &["cannot"]);
        assert!(outcome.errors.len() < 2000, "{usage}");
    }
}
