//! Huge, deep and endless programs.

use super::{interpret, string};
use crate::support::{Outcome, with_file};

fn limited(option: &str, limit: &str, source: &str) -> Outcome {
    with_file(&["run", option, limit], "test.az", source)
}

#[track_caller]
fn assert_refused(outcome: Outcome, reason: &str) {
    assert!(outcome.status == Some(1) && outcome.errors.contains(reason), "{}", outcome.errors);
}

#[test]
fn nesting_within_the_limit_runs() {
    let forms = [("(", ")"), ("N N(", ")"), ("V(B3 K 1 K ", ")"), ("V F H Y ", " T E E")];
    for ((open, close), depth) in forms.into_iter().zip([1500, 1500, 1500, 900]) {
        let source = format!("R1 G {}1{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(interpret(&source).output, "1", "{open}");
    }
}

#[test]
fn nested_functions_with_locals_are_not_lowered_again_and_again() {
    let source = format!("R1 G {}SA1{}", "V(F SA1 G SA1  ".repeat(900), " E K 1)".repeat(900));
    assert_eq!(interpret(&source).output, "1");
}

#[test]
fn deeper_nesting_is_refused() {
    for open in ["(", "F", "I1T", "H", "D1T", "N", "-V", "MA(", "NNN(1)A("] {
        assert_refused(interpret(&open.repeat(100_000)), "limit of 2000");
    }
}

#[test]
fn flat_runs_are_not_nesting() {
    let runs = [
        ("R1 G 1", " U -1", "", "1"),
        ("R1 G NZ", " Q N N 1", "", "1"),
        ("R1 G L(1", " K 2", ")", "10001"),
        ("R1 G L(1", " K X MA1", ")", "10001"),
        ("R1 G M", "A1", " Q Z", "1"),
        ("M", "A1", " G 1  R1 G L M", "1"),
        ("R1 G ", "MA1 G ", "5", "5"),
        ("MA1 G 1", " J MA1 P H J MA1 T E P", " R1 G 2", "2"),
    ];
    for (start, step, end, output) in runs {
        let source = format!("{start}{}{end}", step.repeat(10_000));
        assert_eq!(interpret(&source).output, output, "{step}");
    }
}

#[test]
fn deep_objects_are_compared_written_and_shown() {
    let outcome = interpret(
        "MA1 G 97KZ  MA2 G 97KZ  MA3 G 100000
         P MA1 G MA1KZ  MA2 G MA2KZ  I MA3 G V(B2 K MA3 K 1) T J-1 E
         R1 G MA1 Q MA2  R1 G MA1  O MA1",
    );
    assert_eq!(outcome.output, "1a");
    assert_refused(outcome, "…");
}

/// Makes a small object that stands for a text of 2 to the 60 times its first value.
const DOUBLING: &str = "MA2 G 60  P MA1 G MA1 K MA1  I MA2 G V(B2 K MA2 K 1) T J-1 E";

#[test]
fn limits_cannot_be_caught() {
    assert_refused(limited("--timeout", "0.2", "P H J-1 T E"), "time limit");
    assert_refused(
        limited("--timeout", "0.2", &format!("{DOUBLING} H R1 G MA1 T E")),
        "time limit",
    );
    let file = string("vast");
    for source in [
        "MA1 G 1  H MA1A999999999999999 G NZ T E",
        "MA1 G 1  H MA1A99999999999999999999999 G NZ T E",
        "MA1 G -1  H L MA1 G 999999999999999 T E",
        "MA1A999999999999999 G NZ  H X MA1 T E",
        "P H MA1 G MA1 K MA1 T E J-1",
        &format!("MA1 G 97KZ  RS G 32  {DOUBLING}  H R{file} G MA1 T E"),
    ] {
        assert_refused(limited("--max-memory", "4M", source), "memory limit");
    }
}

#[test]
fn cyclic_garbage_is_collected() {
    let source = "MA2 G 200000  P MA1 G 1K2  MA1A1 G MA1  I MA2 G V(B2 K MA2 K 1) T J-1 E  R1 G 1";
    assert_eq!(limited("--max-memory", "8M", source).output, "1");
}

#[test]
fn ten_thousand_tasks_wait_at_once() {
    let source = "MA1 G 10000  MA3 G 0
        P D W MA2 T MA3 G V(B1 K MA3 K S) E  I MA1 G V(B2 K MA1 K 1) T J-1 E
        D Z T MA2 G 1  D Z T R1 G MA3 E E";
    assert_eq!(crate::support::run("test.az", source).output, "10000");
}

#[test]
fn the_sandbox_allows_no_file() {
    let name = string("other.az");
    for source in [format!("R{name}"), format!("R{name} G 1"), format!("B{name}")] {
        assert_refused(with_file(&["run", "--sandbox"], "test.az", source), "--sandbox");
    }
}
