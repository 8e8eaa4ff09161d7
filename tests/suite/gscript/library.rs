//! What the library does that a case cannot show: its errors, exit statuses, limits and traces.

use banter::Session;

use crate::cli::assert_refused;
use crate::support::{Outcome, with_file};

fn run(options: &[&str], code: &str) -> Outcome {
    with_file(
        &[&["run", "--no-warnings"], options].concat(),
        "test.gs",
        format!(">lurk moar\n{code}"),
    )
}

#[test]
fn errors_show_the_operand() {
    let programs = [
        ">implying d isn't >dict  >put d \"scone\" 1  >d \"scones\"",
        ">remove (>dict) (>items 1 2)",
        ">put (>dict) NaN 1",
        ">has (>dict) (>items 1 mfw)",
        ">getor (>list) 0 0",
        ">push (>dict) 1",
        ">sort >items 1 \"two\"",
        ">sort >items NaN",
        ">sortby (>items 1) >function{x} true",
        ">sortby (>list) add",
        ">insert (>items 1) 2 0",
        ">remove (>list) 0",
        ">fill -1 0",
        ">replace \"tea\" \"\" \"x\"",
        ">join \"tea\" \",\"",
        ">fixed 1.5 -1",
        ">exit 256",
        "true && 1",
        "\"no\" || true TIER: 1 100% accurate",
        ">assert 1",
        ">assert 6 * 7 is 41",
        ">assert >same (>items 1) (>items \"1\")",
        ">fail \"the kettle is empty\"",
    ];
    let told = programs.map(|code| {
        let Outcome { status, errors, .. } = run(&[], code);
        assert_eq!(status, Some(1), "{code}");
        let words = errors.lines().filter(|it| it.starts_with("error") || it.contains(" = "));
        format!("{code}\n{}\n", words.collect::<Vec<_>>().join("\n"))
    });
    insta::assert_snapshot!(told.join("\n"));
}

#[test]
fn exit_gives_the_process_its_status_but_leaves_an_embedder_alone() {
    let outcome = run(&[], ">write \"so far\"  >sortby (>items 7) exit  >mfw \"never\"");
    assert_eq!((outcome.status, &*outcome.output, &*outcome.errors), (Some(7), "so far", ""));
    let mut session = Session::new();
    session.eval(">lurk moar  >exit 3").unwrap();
    assert_eq!(session.eval(">add 1 2").unwrap(), 3.into());
}

#[test]
fn the_sandbox_refuses_files() {
    for code in [">read \"test.gs\"", ">save \"new.txt\" \"tea\""] {
        assert_refused(&run(&["--sandbox"], code), 1, &["`--sandbox` allows no files"]);
    }
}

#[test]
fn long_work_keeps_to_the_time_limit() {
    let many = ">implying long isn't >pad 0 1000000  >implying xs isn't >fill 1000000 long\n";
    for work in [">sort xs", ">same xs >fill 1000000 >pad 0 1000000"] {
        assert_refused(&run(&["--timeout", "0.2"], &format!("{many}{work}")), 1, &["time limit"]);
    }
}

#[test]
fn nothing_recurses_on_a_deep_list() {
    let code = ">implying nest isn't >function{n} {
            >implying xs isn't >list
            >bump n > 0 { >implying xs wasn't >items xs;  >implying n wasn't n - 1 }
            xs
        }
        >implying a isn't >nest 100000  >implying b isn't >nest 100001
        >implying d isn't >dict  >put d a b
        >mfw >items (>same (>keys d) (>items a)) (>identical (>pop >sort >items b a) (>d a))";
    assert_eq!(run(&[], code).output, "list{true true}\n");
}

#[test]
fn a_trace_shows_changes_to_a_dict() {
    let errors = run(&["--trace"], ">implying d isn't >dict\n>put d 1 2\n>remove d 1").errors;
    assert!(
        errors.contains("d → dict{1: 2}") && errors.matches("d → dict{}").count() == 2,
        "{errors}"
    );
}

#[test]
fn too_few_operands_are_an_error_only_when_reached() {
    let code = ">lurk moar\nfalse TIER: >max 1\n100% accurate\n>mfw 2";
    let outcome = with_file(&[], "test.gs", code);
    assert_eq!((outcome.status, &*outcome.output), (Some(0), "2\n"));
    assert!(outcome.errors.contains("warning[missing_operand]"), "{}", outcome.errors);
    assert_refused(&run(&[], "{ >max 1 }"), 1, &["`max` takes 2 operands, but was given 1"]);
}

#[test]
fn a_carriage_return_is_escaped_only_inside_a_dict() {
    let code = r#">implying d isn't >dict  >put d "\r" (>items "\r")  >mfw >items d "\r""#;
    assert_eq!(run(&[], code).output, "list{dict{\"\\r\": list{\"\\r\"}} \"\r\"}\n");
}
