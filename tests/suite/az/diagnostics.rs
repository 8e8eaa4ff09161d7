//! What AZ's errors say.

use super::interpret;

fn errors(sources: &[&str]) -> String {
    let error = |source: &&str| {
        let outcome = interpret(source);
        assert_eq!(outcome.status, Some(1), "{source}");
        outcome.errors
    };
    sources.iter().map(error).collect::<Vec<_>>().join("\n")
}

#[test]
fn code_in_comments() {
    insta::assert_snapshot!(errors(&[
        "Add two numbers\nR1 G 1",
        "R1 G 1   Hello there",
        "Sum it up",
        "Count down\nP J-1",
        "I 1 T\n  End early\n  R1 G 1\nE",
        "a well-known trick\nI 1 T E",
        "print it (twice)",
    ]));
}

#[test]
fn syntax() {
    insta::assert_snapshot!(errors(&[
        "MA1 G\n\n",
        "I 1 T\n  R1 G 1\n",
        "I 1 R1 G 1 E",
        "MA1A-1",
        "(1 K 2",
        "1)",
        "J 1 K 2",
        "F 1 T E",
        "F Y E",
        "R1 G 1 E",
    ]));
}

#[test]
fn targets_and_selves() {
    insta::assert_snapshot!(errors(&[
        "1K2 G 3",
        "M G 1",
        "F F SAS G 1 E E",
        "RM G 1",
        "R0 G 1",
        "F SAS E",
        "D S T E",
    ]));
}

#[test]
fn uncaught_throws() {
    insta::assert_snapshot!(errors(&[
        "O 111K111K112K115",
        "O 1K(2KZKNZ)",
        "MA1A1 G MA1 G ZKZ   MA1A1 G MA1   O MA1",
        "MA1A1000 G F E   MA1AM G 5   O MA1",
        "MA1 G F V(B1 K SA1 K Z) E\nMA2 G F V(MA1 K 1) E\nV MA2",
        "MA1 G B4\nV(MA1 K 1 K 0)",
        "MA1 G 1\nJ MA1\nH P T E",
    ]));
}

#[test]
fn a_compile_error_runs_nothing() {
    let outcome = interpret("R1 G 1\nF S G 1 E");
    assert_eq!((outcome.status, &*outcome.output), (Some(1), ""));
}
