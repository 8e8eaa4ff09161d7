//! What a warning says of every run must be true of one. Random programs are checked, and then
//! traced, and each claim about a condition is held to the outcomes in the trace.

use std::collections::BTreeSet;

use crate::generate::{self, phased};
use crate::mistakes::findings;
use crate::support::with_file;

const ROUNDS: u32 = 4;

/// The outcomes that a trace shows for the condition on a line.
fn outcomes(trace: &str, name: &str, line: u64) -> BTreeSet<bool> {
    let rows = trace.lines().filter(|row| row.starts_with(&format!("{name}:{line} ")));
    let outcome = |row: &str| match row.rsplit(' ').next()? {
        "true" | "yes" => Some(true),
        "false" | "no" => Some(false),
        _ => None,
    };
    rows.filter(|row| !row.contains('→')).filter_map(outcome).collect()
}

/// Gives how many claims the trace bears out.
fn assert_claims_hold(name: &str, program: &str) -> usize {
    let run = with_file(&["run", "--trace", "--no-warnings"], name, program);
    let mut borne_out = 0;
    for finding in findings(name, program) {
        let (line, message) =
            (finding["line"].as_u64().unwrap(), finding["message"].as_str().unwrap());
        let text = program.lines().nth(line as usize - 1).unwrap();
        let headers = ["TIER:", ">bump", "If ", "While ", "Until ", "I "];
        if headers.iter().map(|it| text.matches(it).count()).sum::<usize>() != 1 {
            continue;
        }
        let seen = outcomes(&run.errors, name, line);
        let holds = match message {
            _ if message.starts_with("this condition is always true") => !seen.contains(&false),
            _ if message.starts_with("this condition is always false") => !seen.contains(&true),
            _ if message.starts_with("this loop") => seen.len() < 2 || run.status != Some(0),
            _ => continue,
        };
        assert!(
            holds,
            "{}\nbut it was {seen:?} in:\n{program}",
            finding["rendered"].as_str().unwrap()
        );
        borne_out += usize::from(!seen.is_empty());
    }
    borne_out
}

#[test]
fn no_run_contradicts_a_warning() {
    let count = std::env::var("BANTER_PROGRAMS").map_or(10, |text| text.parse().unwrap());
    let mut borne_out = 0;
    for seed in 0..count {
        let programs = [
            ("a.gs", generate::gscript::program(seed)),
            ("a.fet", generate::fetlang::program(seed)),
            ("a.az", generate::az::program(seed)),
            ("a.gs", phased::gscript::program(seed, ROUNDS)),
            ("a.fet", phased::fetlang::program(seed, ROUNDS)),
            ("a.az", phased::az::program(seed, ROUNDS)),
        ];
        borne_out +=
            programs.iter().map(|(name, text)| assert_claims_hold(name, text)).sum::<usize>();
    }
    println!("{borne_out} claims were borne out");
    assert!(borne_out > 0);
}
