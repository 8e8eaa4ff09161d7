//! What lasts from one input to the next, and what is shared with the other languages.

use banter::{ErrorKind, Session, Value};

use super::eval;
use crate::support::{Outcome, banter, with_file};

fn session_after(code: &str) -> Session {
    let mut session = Session::new();
    session.eval(code).unwrap();
    session
}

#[test]
fn a_failed_input_changes_no_variable_gender_mention_or_module() {
    let mut session = session_after("Lick Ann five times Lick Ben");
    let faulty = "(I have a fetish for constants) Have Ann lick himself Make Cy moan Lick Naughty";
    assert_eq!(eval(&mut session, faulty).unwrap_err().kind(), ErrorKind::Compile);
    assert!(session.get("Cy").is_err());
    let after =
        "Make slave scream him Have Ann lick herself Lick Cy Lick Eris Make slave scream Ann";
    assert_eq!(eval(&mut session, after).unwrap(), "one\nten\n");
}

#[test]
fn modules_bound_variables_and_genders_last() {
    let mut session = session_after("(I have a fetish for constants) Make Rope moan \"AB\"");
    eval(&mut session, "Bind Knot to Rope\n    Have Knot lick itself").unwrap();
    eval(&mut session, "Make Knot moan \"104\" Make slave moan Archimedes").unwrap();
    assert_eq!(eval(&mut session, "Make slave scream it").unwrap(), "one hundred and four\n");
    assert_eq!(session.get("Rope").unwrap(), Value::List(vec![Value::Int(104), Value::Int(132)]));
}

#[test]
fn the_prompt_shows_values_genders_and_pronouns() {
    let typed = "Let us consider Alice, an Intellectual, who finds herself worth 5 units.\n\
                 Have Alice lick Captain Holt\nHave Captain Holt lick himself\nHave her hogtie Rope\n\
                 Make Note scream \"hé\\377\"\nBind Knot to Rope\n    Flog Knot two times\n\n\
                 Captain Holt\nRope\nNote\nCaptain Hotl\n:vars\n:genders\n";
    let home = tempfile::tempdir().unwrap();
    let outcome = Outcome::of(banter().env("HOME", home.path()).write_stdin(typed));
    insta::assert_snapshot!(outcome.output + &outcome.errors);
}

#[test]
fn a_shared_variable_is_read_in_the_type_that_it_has_now() {
    let mut session = session_after(">implying x isn't 0.75");
    assert_eq!(eval(&mut session, "Lick x Make slave scream x").unwrap(), "seven over four\n");
    assert_eq!(session.get("x").unwrap(), Value::Float(1.75));
    session.eval(">implying x wasn't \"hé\"").unwrap();
    assert_eq!(eval(&mut session, "Have x tie up itself Make slave scream it").unwrap(), "héhé\n");
    assert_eq!(session.get("x").unwrap(), "héhé".into());
}

#[test]
fn binding_changes_a_shared_text() {
    let mut session = session_after(">implying word isn't \"HAL\"");
    eval(&mut session, "Bind Knot to word\n    Lick Knot").unwrap();
    assert_eq!(session.get("word").unwrap(), "IBM".into());
}

#[test]
fn a_value_without_a_counterpart_names_both_types() {
    let error = eval(&mut session_after(">implying flag isn't true"), "Lick flag").unwrap_err();
    assert_eq!(error.diagnostics()[0].message, "this /g/script Boolean cannot become a fraction");
}

#[test]
fn another_language_writes_in_the_owners_type() {
    let mut session = session_after("Lick Ann Make Rope moan");
    session.eval(">implying ann wasn't 0.5\n>implying rope wasn't \"knot\"").unwrap();
    let printed = eval(&mut session, "Have Ann tie up Rope Make slave scream Rope");
    assert_eq!(printed.unwrap(), "knotone over two\n");
    assert!(session.eval(">implying ann wasn't \"text\"").is_err());
}

#[test]
fn checking_a_mixed_file_needs_no_values() {
    let file = "#lang gscript\n>implying x isn't 1\n#lang fetlang\nMake Copy moan x\nLick x\n";
    assert_eq!(with_file(&["check"], "a.banter", file).errors, "");
}
