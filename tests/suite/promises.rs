//! What has been released keeps working: stored data, JSON fields, and the library's items.
//!
//! Add to these tests when something new is released, but change nothing that they ask.

use std::time::Duration;

use banter::{
    Diagnostic, Error, ErrorKind, Interrupter, JitMode, Language, Limits, Place, Session, Value,
};
use serde_json::Value as Json;

use crate::cli::assert_prints;
use crate::support::{JIT_MODES, Outcome, banter, project, with_file};

/// Each holds what one release stored: `session.banter` with its output, `history` and `profile.json`.
pub fn releases() -> impl Iterator<Item = std::path::PathBuf> {
    project().join("tests/released").read_dir().unwrap().map(|entry| entry.unwrap().path())
}

#[test]
fn saved_sessions_still_run_and_load() {
    for release in releases() {
        let output = std::fs::read_to_string(release.join("session.out")).unwrap();
        for mode in JIT_MODES {
            let mut command = banter();
            command.current_dir(&release).args(["run", "--jit", mode, "session.banter"]);
            assert_prints(Outcome::of(&mut command), &output);
        }
        let loaded =
            Outcome::of(banter().current_dir(&release).write_stdin(":load session.banter"));
        assert_prints(loaded, &output);
    }
}

/// `fields` lists each name, a colon, and the first letter of its JSON type.
#[track_caller]
fn assert_has(object: &Json, fields: &str) {
    for (name, wanted) in fields.split(' ').filter_map(|field| field.split_once(':')) {
        let actual = match &object[name] {
            Json::Number(_) => "n",
            Json::String(_) => "s",
            Json::Array(_) => "a",
            Json::Object(_) => "o",
            Json::Null | Json::Bool(_) => "",
        };
        assert_eq!(actual, wanted, "`{name}` in {object:#}");
    }
}

#[test]
fn a_check_keeps_its_fields() {
    let outcome = with_file(&["check", "--json"], "a.gs", ">mfw (1 +");
    let findings: Json = serde_json::from_str(&outcome.output).unwrap();
    assert_eq!(findings[0]["severity"], "error");
    assert_has(&findings[0], "message:s file:s line:n column:n end_line:n end_column:n");
    assert_has(&findings[0], "notes:a help:a rendered:s");
}

#[test]
fn a_profile_keeps_its_fields() {
    let source = ">implying i isn't 0  >implying x isn't 1
        >bump i < 30000 { >implying x wasn't x * 3  >implying i wasn't i + 1 }";
    let outcome = with_file(&["profile", "--json", "/dev/stdout"], "a.gs", source);
    let report: Json = serde_json::from_str(&outcome.output).unwrap();
    assert_has(
        &report,
        "seconds:n samples:n compile_seconds:n time:o hottest:a lines:a findings:a",
    );
    assert_has(&report["time"], "interpreter:n compiled:n helpers:n collector:n compiler:n");
    assert_has(&report["hottest"][0], "kind:s name:s file:s line:n share:n own_share:n count:n");
    assert_has(&report["hottest"][0], "tier:s types:a");
    assert_has(&report["lines"][0], "file:s line:n share:n");
    assert_has(&report["findings"][0], "file:s line:n kind:s message:s");
}

#[test]
fn sessions_keep_their_methods() -> Result<(), Error> {
    let _: [fn() -> Session; 3] = [Session::new, Session::default, Session::with_standard_streams];
    let mut session = Session::new();
    assert!(format!("{session:?}").starts_with("Session"));
    for mode in [JitMode::Off, JitMode::Eager, JitMode::Auto, JitMode::default()] {
        session.set_jit(mode);
    }
    session.set_warm_up(3);
    session.set_collector_stress(false);

    let mut limits = Limits::default();
    (limits.time, limits.memory) = (Some(Duration::from_secs(600)), Some(64 << 20));
    (limits.output, limits.sandbox) = (1 << 10, true);
    session.set_limits(limits);

    session.give_input(b"tea\n");
    assert_eq!(session.eval(">mfw >yfw")?, Value::Nothing);
    assert_eq!(session.eval_as("az".parse()?, "R2 G (7) (7)")?, Value::Int(7));
    assert_eq!(
        (session.take_output(), session.take_error_output()),
        (b"tea\n".into(), b"7".into())
    );
    session.eval_file(project().join("tests/cases/az/hello.az"))?;
    session.set("guests", 12)?;
    assert_eq!(session.get("guests")?, Value::Int(12));

    let interrupter: Interrupter = session.interrupter();
    interrupter.clone().interrupt();
    assert_eq!(session.eval(">bump true {}").unwrap_err().kind(), ErrorKind::Interrupted);
    Ok(())
}

#[test]
fn values_keep_their_forms() -> Result<(), Error> {
    let mut session = Session::new();
    let forms: [(&str, Value); 7] = [
        ("1 is 1", true.into()),
        ("6 * 7", 42_i64.into()),
        ("1.5", 1.5.into()),
        (">add \"a\" \"b\"", "ab".into()),
        (">pow 2 64", Value::Exact("18446744073709551616".into())),
        ("#lang az\n104K105", Value::List(vec![Value::Int(104), Value::Int(105)])),
        (">function{} 1", Value::Opaque),
    ];
    for (code, value) in forms {
        assert_eq!(session.eval(code)?, value);
    }
    assert_eq!(Value::from(String::from("hi")).to_text(), Some("hi".into()));
    let _ = [Value::Bool(true), Value::Float(0.5), Value::Text(String::new())];
    Ok(())
}

#[test]
fn errors_and_languages_keep_their_parts() {
    let error = Session::new().eval(">mfw 1\n>div 1 0").unwrap_err();
    let [
        Diagnostic {
            is_warning: false, message, place: Some(place), notes, help, rendered, ..
        },
    ] = error.diagnostics()
    else {
        panic!("{error:?}")
    };
    let Place { file, line: 2, column: 1, end_line: 2, end_column: 9, bytes, .. } = place else {
        panic!("{place:?}")
    };
    assert_eq!((&file[..], bytes.clone()), ("<input 1>", 7..15));
    let _: [&Vec<String>; 2] = [notes, help];
    assert!(rendered.contains(message) && error.to_string().contains(message));

    use ErrorKind::*;
    let kinds =
        [Source, Compile, Runtime, OutOfTime, OutOfMemory, Interrupted, OutputClosed, Variable];
    assert_eq!(error.kind(), kinds[2]);
    let names: Vec<&'static str> = Language::all().map(Language::name).collect();
    assert!(["gscript", "fetlang", "az", "ergonomics"].iter().all(|name| names.contains(name)));
    assert_eq!("gscript".parse::<Language>().unwrap().to_string(), "/g/script");
}

/// It passes by compiling.
#[test]
fn types_keep_their_traits() {
    use std::fmt::Debug;
    fn shared<T: Clone + Debug + Send + Sync + 'static>() {}
    fn comparable<T: PartialEq>() {}
    fn plain<T: Copy + Eq>() {}
    fn error<T: std::error::Error>() {}
    let _ = [shared::<Error>, shared::<Interrupter>, shared::<Value>, shared::<Language>];
    let _ = [shared::<Diagnostic>, shared::<Place>, shared::<Limits>, shared::<JitMode>];
    let _ = [comparable::<Value>, comparable::<Diagnostic>, comparable::<Place>, error::<Error>];
    let _ = [plain::<Language>, plain::<Limits>, plain::<ErrorKind>, plain::<JitMode>];
    let _: fn() -> std::process::ExitCode = banter::command_line;
}
