//! `:help WORD` and `banter help`.

use super::piped;
use crate::cli::{assert_prints, assert_refused};
use crate::support::{Outcome, banter};

#[test]
fn a_word_is_explained_in_each_language_that_has_it() {
    for (topic, headings) in [
        ("WORSHIP", &["worship (Fetlang verb)"][..]),
        ("is", &["is (/g/script comparison)", "is (Fetlang comparison)"]),
        ("submissive", &["is submissive to (Fetlang comparison)"]),
        ("her", &["her (Fetlang pronoun)", "her (Ergonomics pronoun)"]),
        ("obedience", &["obedience (Fetlang module)"]),
        ("bump", &[">bump (/g/script keyword)"]),
        ("push", &["push (/g/script library built-in)"]),
        ("K", &["K (AZ letter)"]),
        ("q", &["Q (AZ letter)", ":quit"]),
        ("time", &["time (Fetlang keyword)", ":time CODE"]),
        (":time", &[":time CODE"]),
        ("_", &["_ (at the prompt)"]),
    ] {
        let text = piped(format!(":help {topic}")).output;
        let shown = text.lines().filter(|line| !line.is_empty() && !line.starts_with(' '));
        let shown: Vec<_> = shown.filter_map(|line| line.split("  ").next()).collect();
        assert_eq!(shown, headings);
    }
    assert_refused(&piped(":help worshp"), 1, &["did you mean `worship`?"]);
    assert_refused(&piped(":help fetlnag"), 1, &["did you mean `fetlang`?"]);
}

#[test]
fn the_command_line_has_the_same_help_and_its_own() {
    let asked = |words: &[&str]| Outcome::of(banter().args(words));
    assert_prints(asked(&["help", "az"]), &piped(":help az").output);
    assert_prints(asked(&["help", "tie", "up"]), &piped(":help tie up").output);
    assert_prints(asked(&["help"]), &asked(&["--help"]).output);
    assert_prints(asked(&["help", "run"]), &asked(&["run", "--help"]).output);
    assert_refused(&asked(&["help", "biuld"]), 2, &["did you mean `build`?"]);
}

#[test]
fn each_command_keeps_its_shortest_form() {
    for (short, name) in [
        ("h", "help"),
        ("la", "lang"),
        ("v", "vars"),
        ("g", "genders"),
        ("e", "edit"),
        ("lo", "load"),
        ("s", "save"),
        ("t", "time"),
        ("tr", "trace"),
        ("p", "profile"),
        ("d", "dump"),
        ("j", "jit"),
        ("r", "reset"),
        ("q", "quit"),
    ] {
        let outcome = piped(format!(":help :{short}"));
        assert!(outcome.output.starts_with(&format!(":{name}")), "{outcome:#?}");
    }
}

#[test]
fn another_languages_word_leads_to_topics_that_exist() {
    for word in
        ["print", "input", "else", "for", "break", "continue", "def", "return", "len", "None"]
    {
        let answer = piped(format!(":help {word}")).output.replace('\n', " ");
        let (_, topics) = answer.split_once("ask about").expect(word);
        for topic in topics.split('`').skip(1).step_by(2) {
            assert_eq!(piped(format!(":help {topic}")).errors, "", "{topic}");
        }
    }
}
