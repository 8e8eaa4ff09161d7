//! AZ's diagnostics, IR and behaviour that a case cannot show.

mod borrowing;
mod diagnostics;
mod limits;
mod sessions;

use crate::generate;
use crate::support::{Outcome, run, with_file};

/// A string, as AZ writes it.
fn string(text: &str) -> String {
    let characters: String = text.chars().map(|it| format!("{}K", u32::from(it))).collect();
    if text.is_empty() { "(ZKZ)".into() } else { format!("({characters}Z)") }
}

/// Interprets a program, for tests of the front end alone.
fn interpret(source: &str) -> Outcome {
    with_file(&["run", "--jit", "off"], "test.az", source)
}

fn dump(stage: &str, source: &str) -> String {
    let outcome = with_file(&["dump", "--no-warnings", "--stage", stage], "test.az", source);
    assert_eq!(outcome.errors, "");
    outcome.output
}

#[test]
fn tokens_skip_comments() {
    insta::assert_snapshot!(dump("tokens", "MA1 gets G 1 and\n2 (-Z)"));
}

#[test]
fn operators_bind_in_order() {
    let source = "MA1 G MA2 G 1 K 2 U -3 Q N L MA1A2\nI 1 T P N N 2 H J-1 T D S T Y F S E E E E";
    insta::assert_snapshot!(dump("ast", source));
}

#[test]
fn arithmetic_on_low_slots_makes_no_object_and_no_call() {
    let source = "P MA1 G V(B1 K MA1 K 1)  MA2A(MA1) G NZ  I N V(B6 K 9 K MA1) T J-1 E";
    insta::assert_snapshot!(dump("ir", source));
}

#[test]
fn a_function_makes_its_self_only_if_it_uses_it() {
    insta::assert_snapshot!(dump("ir", "MA1 G F 1 E\nMA2 G F SA2 G SA1 E\nMA3 G F S E"));
}

#[test]
fn a_call_keeps_the_copy_out_of_line() {
    insta::assert_snapshot!(dump("ir", "V(MA1 K 1 K 2 K 3 K 4 K 5)"));
}

#[test]
fn a_high_slot_is_a_global_unless_it_may_be_in_an_array() {
    let ir = dump("ir", "P MA400 G MA(V(B1 K 500 K MA400))  MA600 G 1");
    assert!(ir.contains("@MA400") && !ir.contains("@MA600"), "{ir}");
}

#[test]
fn a_trace_shows_each_call_once() {
    let source = include_str!("../cases/az/invoke_in_place_trace.az");
    assert_eq!(interpret(source).errors.matches("called at").count(), 3);
}

#[test]
fn the_streams_stay_apart() {
    let outcome = run("test.az", "R1 G 1  R2 G 104K105  R1 G 2");
    assert_eq!((&*outcome.output, &*outcome.errors), ("12", "hi"));
}

#[test]
fn wide_encodings_reach_the_output() {
    assert_eq!(interpret("RS G 16  R1 G 7  RS G 32  R1 G 97KZ").output, "7\0a\0\0\0");
}

#[test]
fn a_program_reads_its_text_as_written() {
    for source in ["#!/usr/bin/env -S banter\nR1 G RM día\n", "RS G 1  R1 G RM día"] {
        assert_eq!(interpret(source).output, source);
    }
}

#[test]
fn most_generated_programs_succeed() {
    let outcomes: Vec<_> = (0..40).map(|seed| interpret(&generate::az::program(seed))).collect();
    assert!(outcomes.iter().all(|outcome| matches!(outcome.status, Some(0 | 1))));
    assert!(outcomes.iter().filter(|outcome| outcome.status == Some(0)).count() >= 34);
}

#[test]
fn any_string_of_tokens_runs_or_is_refused() {
    let words = "MA1 MA2 SA1 S M Z 0 1 2 ( ) - A B C D E E F G G H I J K L N O P Q T T U V W X Y";
    let words: Vec<_> = words.split(' ').collect();
    let mut random = fastrand::Rng::with_seed(26);
    for _ in 0..150 {
        let source: Vec<_> =
            (0..random.u8(1..8)).flat_map(|_| random.choice(&words).copied()).collect();
        let source = source.join(" ");
        let outcome = with_file(&["run", "--timeout", "0.2"], "test.az", &source);
        let is_placed = outcome.status == Some(1) && outcome.errors.contains("test.az:1:");
        assert!(outcome.status == Some(0) || is_placed, "{source}\n{outcome:?}");
    }
}
