//! Holds each rule to its example, and the manual to the rules.

use std::path::Path;

use super::{all_rules, rule_named};
use crate::lang::Language;
use crate::session::{Analysis, Limits, Session};

fn with_language(language: Option<&dyn Language>, program: &str) -> String {
    language.map_or(program.into(), |it| format!("#lang {}\n{program}", it.name()))
}

fn findings(program: &str) -> Vec<&'static str> {
    let (_, analysis) = Analysis::of_text(program.into(), None, None);
    analysis.diagnostics.iter().map(|it| it.rule.map_or("an error", |rule| rule.name)).collect()
}

fn warns_when_run(program: &str, rule: &str) -> bool {
    let mut session = Session::new();
    let time = Some(std::time::Duration::from_secs(5));
    session.set_limits(Limits { time, sandbox: true, ..Limits::default() });
    session.eval(program).is_ok()
        && String::from_utf8_lossy(&session.take_error_output()).contains(rule)
}

#[test]
fn each_example_gets_its_warning_until_it_is_mended() {
    let mut faults = Vec::new();
    for (language, rule) in all_rules() {
        let [faulty, mended] = [rule.faulty, rule.mended].map(|it| with_language(language, it));
        let mut session = Session::new();
        session.set_limits(Limits { sandbox: true, ..Limits::default() });
        session.give_input("12\n34\n");
        if !findings(&faulty).contains(&rule.name) && !warns_when_run(&faulty, rule.name) {
            faults.push(format!("{}: the faulty one gets {:?}", rule.name, findings(&faulty)));
        } else if !findings(&mended).is_empty() {
            faults.push(format!("{}: the mended one gets {:?}", rule.name, findings(&mended)));
        } else if let Err(error) = session.eval(&mended) {
            faults.push(format!("{}: {error}", rule.name));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_name_can_stand_in_any_comment_and_is_one_language_s_only_once() {
    let mut seen = Vec::new();
    for (language, rule) in all_rules() {
        assert!(rule.name.chars().all(|it| it.is_ascii_lowercase() || it == '_'), "{}", rule.name);
        assert!(rule.name.contains('_'), "a comment tells {} from prose by that", rule.name);
        let own = (language.map(|it| it.name()), rule.name);
        assert!(!seen.contains(&own) && !seen.contains(&(None, rule.name)), "{}", rule.name);
        assert!(rule_named(rule.name).is_some());
        seen.push(own);
    }
}

/// `BANTER_BLESS=1` writes the tables anew.
#[test]
fn the_manual_lists_every_rule() {
    const FIRST_TABLE: &str = "\n## In every language\n";
    let (mut tables, mut title) = (String::new(), "");
    for (language, rule) in all_rules() {
        let next = language.map_or("every language", |it| it.title());
        if std::mem::replace(&mut title, next) != next {
            tables += &format!("\n## In {title}\n\n| name | finds |\n|---|---|\n");
        }
        tables += &format!("| `{}` | {} |\n", rule.name, rule.finds.replace('|', "\\|"));
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/warnings.md");
    let page = std::fs::read_to_string(&path).unwrap();
    let (prose, written) = page.split_at(page.find(FIRST_TABLE).unwrap());
    if std::env::var_os("BANTER_BLESS").is_some() {
        return std::fs::write(path, format!("{prose}{tables}")).unwrap();
    }
    assert_eq!(written, tables, "`BANTER_BLESS=1 cargo test the_manual` brings it up to date");
}
