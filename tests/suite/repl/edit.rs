//! `:edit`, with shell commands for editors.

use crate::cli::{assert_prints, assert_refused};
use crate::support::{Outcome, banter};

fn edited(settings: &[(&str, &str)], input: &str) -> Outcome {
    let mut command = banter();
    command.env_remove("VISUAL").env_remove("EDITOR").envs(settings.iter().copied());
    Outcome::of(command.write_stdin(input))
}

#[test]
fn the_last_input_is_opened_and_what_comes_back_runs() {
    let append = [("EDITOR", "echo '>mfw 2' >>")];
    assert_prints(edited(&append, ":edit"), "2\n");
    assert_prints(edited(&append, ">mfw 1\n:lang auto\n:e\n:edit"), "1\n1\n2\n1\n2\n2\n");
    assert_prints(edited(&[("EDITOR", ": >")], ">mfw 1\n:edit"), "1\n");
}

#[test]
fn visual_comes_first_and_the_file_is_named_for_its_language() {
    let settings = [("VISUAL", "basename"), ("EDITOR", "false")];
    assert_prints(edited(&settings, "Lick Ann\n:edit\nAnn"), "input.fet\ntwo\n");
    assert_prints(edited(&[("VISUAL", ""), ("EDITOR", "true")], "7\n:edit"), "7\n7\n");
}

#[test]
fn a_missing_or_failing_editor_runs_nothing_and_loses_nothing() {
    assert_refused(&edited(&[], ":edit"), 1, &["no editor", "`VISUAL` or `EDITOR`"]);
    let missing = edited(&[("EDITOR", "no-such-editor -w")], "1\n:edit\n2");
    assert_refused(&missing, 1, &["cannot start the editor `no-such-editor -w`"]);
    assert_eq!(missing.output, "1\n2\n");

    let fails_once = r#"f() { grep -q 2 "$1" || { echo '>mfw 2' >> "$1"; return 3; }; }; f"#;
    let failed = edited(&[("EDITOR", fails_once)], ">mfw 1\n:edit\n:edit");
    assert_refused(&failed, 1, &["ended with status 3"]);
    assert_eq!(failed.output, "1\n1\n2\n");
}
