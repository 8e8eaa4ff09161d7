//! Long and deep programs run, and those past the limit are refused.

use super::interpret;

fn nest(opening: &str, closing: &str, depth: usize) -> String {
    format!(">mfw {}1{}", opening.repeat(depth), closing.repeat(depth))
}

const NESTINGS: [(&str, &str); 6] = [
    ("(", ")"),
    ("{", "}"),
    (">int ", ""),
    ("(>int ", ")"),
    (">>function{} {", "}"),
    ("{ yes TIER: ", " 100% accurate }"),
];

#[test]
fn deep_nesting_runs() {
    for (opening, closing) in NESTINGS {
        let outcome = interpret(&nest(opening, closing, 1_500));
        assert_eq!(outcome.output, "1\n", "{opening}: {}", outcome.errors);
    }
}

#[test]
fn nesting_past_the_limit_is_refused() {
    let others =
        [(">", ""), (">function ", ""), (">bump no ", ""), ("furthermore, yes TIER: ", "")];
    for (opening, closing) in NESTINGS.into_iter().chain(others) {
        let outcome = interpret(&nest(opening, closing, 100_000).replacen(">mfw ", "", 1));
        assert_eq!(outcome.status, Some(1));
        assert!(outcome.errors.contains("limit of 2000"), "{opening}: {}", outcome.errors);
    }
}

#[test]
fn flat_runs_are_not_nesting() {
    assert_eq!(interpret(&format!(">mfw 0{}", " + 1".repeat(100_000))).output, "100000\n");
    let steps = ">implying n wasn't n + 1\n".repeat(20_000);
    assert_eq!(interpret(&format!("{{ >implying n isn't 0\n{steps}>mfw n }}")).output, "20000\n");
    let cases: String = (0..5_000).map(|n| format!("4999 is {n} TIER: >mfw {n}\n")).collect();
    assert_eq!(interpret(&format!("{cases}100% accurate")).output, "4999\n");
}

#[test]
fn a_huge_power_is_refused_before_it_is_computed() {
    let outcome = interpret(">mfw >pow 10 10000000000000");
    assert_eq!(outcome.status, Some(1));
    assert!(outcome.errors.contains("memory limit"), "{}", outcome.errors);
}
