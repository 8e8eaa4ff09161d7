//! Runs the file tests in `tests/passes/`: one file for each pass, and one for the verifier.
//!
//! A case is a `## title`, a unit, a line `=>`, and what the pass must make of the unit: another
//! unit, or `unchanged`. For the verifier it is the complaint. With `BANTER_BLESS=1` the files are
//! rewritten to say what happens now.

use strum::IntoEnumIterator;

use super::{Options, Pass};
use crate::opt::Unit;
use crate::opt::low::parse::parse;
use crate::opt::low::verify::{verify, verify_finished, verify_specialised};
use crate::opt::specialise::REASONS;

/// Gives the right outcome of each case.
fn check_file(name: &str, outcome: impl Fn(Unit) -> String) -> Vec<String> {
    let path = format!("{}/tests/passes/{name}.low", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let blesses = std::env::var_os("BANTER_BLESS").is_some();
    let (mut blessed, mut outcomes) = (Vec::new(), Vec::new());
    for case in text.split("## ").skip(1) {
        let (input, expected) = case.split_once("\n=>").unwrap_or((case.trim_end(), ""));
        let (title, unit) = input.split_once('\n').expect("a unit follows the title");
        eprintln!("{name}: {title}");
        let actual = outcome(parse(unit, REASONS)).trim().to_owned();
        assert!(blesses || actual == expected.trim(), "{name}: {title}: got\n{actual}");
        blessed.push(format!("## {input}\n=>\n{actual}\n"));
        outcomes.push(actual);
    }
    if blesses {
        std::fs::write(&path, blessed.join("\n")).unwrap();
    }
    outcomes
}

#[test]
fn every_pass_acts_where_it_should_and_nowhere_else() {
    for pass in Pass::iter() {
        let asserts = pass == Pass::Assertions;
        let options = Options { asserts, sabotage: Some(1), ..Options::default() };
        let outcomes = check_file(&pass.to_string(), |mut unit| {
            verify(&unit).expect("the input is valid");
            let before = unit.to_string();
            let has_acted = pass.run(&mut unit, &options);
            verify(&unit).unwrap_or_else(|problem| panic!("{problem}\n{unit}"));
            assert_eq!(has_acted, unit.to_string() != before, "it must say whether it acted");
            if has_acted { unit.to_string() } else { "unchanged".into() }
        });
        let unchanged = outcomes.iter().filter(|it| *it == "unchanged").count();
        assert!(0 < unchanged && unchanged < outcomes.len(), "{pass} needs cases of both sorts");
    }
}

#[test]
fn the_verifier_finds_each_sort_of_mistake() {
    check_file("verifier", |unit| {
        verify_specialised(&unit).and_then(|()| verify_finished(&unit)).expect_err("it is invalid")
    });
}
