//! The toy gets all that the core offers, although nothing outside its folder knows of it.

use crate::session::{Analysis, JitMode, Session, Value};

const SUM: &str = "#lang toy
set n = 0
set total = 0
while n < 5000 { set total = total + n * n  set n = n + 1 }
print total";

#[test]
fn a_hot_loop_is_compiled() {
    for (mode, is_compiled) in [(JitMode::Off, false), (JitMode::Eager, true)] {
        let mut session = Session::new();
        session.set_jit(mode);
        session.eval(SUM).unwrap();
        assert_eq!(session.take_output(), b"41654167500\n");
        assert_eq!(!session.compiled().is_empty(), is_compiled);
    }
}

#[test]
fn other_languages_use_its_variables() {
    let mut session = Session::new();
    session.eval(SUM).unwrap();
    assert_eq!(session.eval("#lang gscript\nn + 1").unwrap(), Value::Int(5001));
}

#[test]
fn errors_have_their_place_and_its_words() {
    let error = |code| Session::new().eval(&format!("#lang toy\n{code}")).unwrap_err().to_string();
    assert!(error("print size").contains("`size` has not been set"));
    assert!(
        error("set big = 1 < 2\nprint big + 1")
            .contains("the types truth and number\n --> <input 1>:3:7")
    );
}

#[test]
fn it_gets_the_shared_warnings() {
    let text = "#lang toy\nset n = 0\nwhile n < 3 { print n }";
    let (_, analysis) = Analysis::of_text(text.into(), None, None);
    let names: Vec<_> = analysis.diagnostics.iter().map(|it| it.rule.unwrap().name).collect();
    assert_eq!(names, ["endless_loop"]);
}
