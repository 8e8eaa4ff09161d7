//! That faults are found one for one, and warnings given where a session makes them true.

use banter::Session;
use fastrand::Rng;

use super::eval;
use crate::generate;
use crate::support::{Outcome, banter};

/// Each is an error wherever it stands: of the lexer, of the grammar, of a type, or of a pronoun.
const FAULTS: [&str; 8] = [
    r#"Make slave moan "\q""#,
    "Lick Stranger two three times",
    r#"Have "x" tie up Rope"#,
    "while Ann < 10:",
    "Lick slave",
    "Lick Naughty",
    "Spank himself",
    "Have Naughty assert equality with itself",
];

fn lines_with_errors(program: &str) -> Vec<usize> {
    let error = eval(&mut Session::new(), program).unwrap_err();
    let errors = error.diagnostics().iter().filter(|it| !it.is_warning);
    errors.map(|it| it.place.as_ref().unwrap().line).collect()
}

#[test]
fn each_fault_in_a_correct_program_is_one_error() {
    for seed in 0..60 {
        let mut random = Rng::with_seed(seed);
        let (mut lines, mut faulty) = (Vec::new(), Vec::new());
        for line in generate::fetlang::program(seed).lines() {
            let (indent, code) = line.split_at(line.len() - line.trim_start().len());
            if code.starts_with('(') || random.u8(..12) > 0 {
                lines.push(line.to_owned());
                continue;
            }
            faulty.push(lines.len() + 1);
            match random.u8(..3) {
                0 if code != "Otherwise" => {
                    lines.push(format!("{indent}{}", FAULTS[random.usize(..FAULTS.len())]));
                    lines.push(line.to_owned());
                }
                1 => lines.push(format!("{indent}{}", code.replacen(&code[..2], "Z", 1))),
                _ => lines.push(format!("{line} five")),
            }
        }
        let program = lines.join("\n");
        if !faulty.is_empty() {
            assert_eq!(lines_with_errors(&program), faulty, "{program}");
        }
    }
}

#[test]
fn a_flood_of_faults_is_counted_and_not_explained() {
    let error = eval(&mut Session::new(), &"Lik Ann five times\n".repeat(5_000)).unwrap_err();
    assert_eq!(error.diagnostics().len(), 100);
    assert!(error.to_string().contains("4900 more"));
}

#[test]
fn an_input_with_several_errors_changes_nothing() {
    let mut session = Session::new();
    eval(&mut session, "Lick Ann").unwrap();
    eval(&mut session, "Lick Ben\nLik Cy\nHave Ann lick himself\nLick Naughty").unwrap_err();
    assert!(session.get("Ben").is_err());
    assert_eq!(eval(&mut session, "Lick her Make slave scream Ann").unwrap(), "two\n");
}

#[test]
fn at_the_prompt_a_new_name_may_be_read_later() {
    let warnings = |typed: &str| {
        let home = tempfile::tempdir().unwrap();
        let outcome = Outcome::of(banter().env("HOME", home.path()).write_stdin(typed));
        assert!(!outcome.errors.contains("error"), "{}", outcome.errors);
        outcome.errors.matches("warning[").count()
    };
    assert_eq!(
        warnings("Lick Counter\nLick Counters\nLick 5 five times\nHave 5 lick Counter\n"),
        0
    );
    assert_eq!(warnings("Lick Counter\nMake slave scream Countr\n"), 1);
    assert_eq!(warnings("Lick Ann twice\n"), 1);
}
