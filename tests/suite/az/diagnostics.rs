//! What AZ's errors say.

use super::interpret;
use crate::support::{Outcome, banter};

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

#[test]
fn a_warning_shows_what_the_code_reads_as() {
    let outcome = interpret("MA1 G 2 + 3\nR1 G MA1   as in step 1");
    assert_eq!(outcome.status, Some(0));
    insta::assert_snapshot!(outcome.errors);
}

#[test]
fn the_mend_for_a_formula_computes_what_python_would() {
    for (formula, value) in [
        ("2 + 3 * 4", "14"),
        ("10 - 3 - 2", "5"),
        ("(1 + 2) * -3", "-9"),
        ("7 // 2 + 7 % 4", "6"),
        ("-3 ** 2", "-9"),
        ("2 + 1 >= 3", "1"),
        ("not 2 != 2", "1"),
        ("len([4, 5, [6, 7]]) * 2", "6"),
        ("\"hé\"", "hé"),
    ] {
        let errors = interpret(&format!("R1 G {formula}")).errors;
        let mend = errors.split_once("help: write `").and_then(|it| it.1.split('`').next());
        let outcome = interpret(&format!("R1 G {}", mend.expect(formula)));
        assert_eq!((&*outcome.output, &*outcome.errors), (value, ""), "{formula}");
    }
}

#[test]
fn an_unclosed_block_is_found_by_its_indentation() {
    let errors = interpret("MA1 G F\n  I SA1 T\n    Y 1\n  Y 2\nE").errors;
    assert!(errors.contains("test.az:2:3"), "{errors}");
}

#[test]
fn any_text_can_be_checked() {
    let mut random = fastrand::Rng::with_seed(1);
    let pieces = ["MA1", "SA1", "R1 G ", "V(B1 K ", " x ", "é", "+", "\n", "(", ")", "2"];
    let letters = "AEFGHIJKNPTYDQ-";
    let folder = tempfile::tempdir().unwrap();
    let mut check = banter();
    check.arg("check");
    for number in 0..300 {
        let piece = |_| match random.usize(..pieces.len() + letters.len()) {
            at if at < pieces.len() => pieces[at],
            at => &letters[at - pieces.len()..][..1],
        };
        let path = folder.path().join(format!("{number}.az"));
        std::fs::write(&path, (0..number % 24).map(piece).collect::<String>()).unwrap();
        check.arg(path);
    }
    assert_eq!(Outcome::of(&mut check).status, Some(1));
}

#[test]
fn findings_are_bounded() {
    for (line, heading) in [("R1 G 2 + 3\n", "warning[foreign_code]: "), ("R1 G K 1\n", "error: ")]
    {
        let errors = interpret(&line.repeat(5_000)).errors;
        assert_eq!(errors.matches(heading).count(), 100);
        assert!(errors.contains("not shown: 4900 more"), "{line}");
    }
}
