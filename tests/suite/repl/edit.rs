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

/// What `:edit NAME` opens after these lines.
#[track_caller]
fn assert_opens(lines: &str, name: &str, text: &str) {
    let outcome = edited(&[("EDITOR", "cat")], &format!("{lines}\n:edit {name}"));
    assert_eq!(
        (outcome.status, outcome.output),
        (Some(0), format!("{text}\n")),
        "{}",
        outcome.errors
    );
}

/// An editor that applies a script of `sed`.
fn replacing(script: &str) -> String {
    format!(r#"f() {{ sed '{script}' "$1" > "$1.new" && mv "$1.new" "$1"; }}; f"#)
}

#[test]
fn a_name_opens_just_the_statement_that_defines_its_function() {
    for statement in [
        ">implying f isn't >function{n} {\n    n + 1\n}",
        ">implying f isn't >function{n} >add n (1 + 2)",
        ">implying f isn't (>function{} 1)",
        ">implying f isn't { >implying n isn't 1  >function{} n }",
    ] {
        assert_opens(
            &format!(">implying a isn't 1  {statement}  >implying b isn't 2"),
            "f",
            statement,
        );
    }
    let assigned = ">implying f wasn't >function{} 2";
    assert_opens(
        &format!(">implying f isn't >function{{}} 1\n{assigned} inane why"),
        "f",
        assigned,
    );
    for name in ["MA2", "M2"] {
        assert_opens("MA1 G 5  MA2 G F Y SA1 E  MA3 G 6", name, "MA2 G F Y SA1 E");
    }
}

#[test]
fn an_alias_or_an_inner_function_gets_a_statement_of_its_own() {
    assert_opens(
        ">implying f isn't >function{n} n\n>implying g isn't f",
        "g",
        ">implying g isn't >function{n} n",
    );
    let maker = ">implying make isn't >function{} >function{} 7\n>implying g isn't >make";
    assert_opens(maker, "g", ">implying g isn't >function{} 7");
    assert_opens("MA1 G F Y 7 E\nMA2 G MA1", "M2", "MA2 G F Y 7 E");
}

#[test]
fn the_edit_replaces_the_function_and_leaves_its_file_alone() {
    let folder = tempfile::tempdir().unwrap();
    let text = ">mfw 0\n>implying f isn't >function{} 10\n>implying g isn't >function{} >f\n";
    let path = folder.path().join("a.gs");
    std::fs::write(&path, text).unwrap();
    let editor = replacing("s/10/20/");
    let lines = format!(":load {}\n:lang az\n:edit f\n:lang auto\n>g", path.display());
    assert_prints(edited(&[("EDITOR", &editor)], &lines), "0\n20\n");
    assert_eq!(std::fs::read_to_string(path).unwrap(), text);
    assert_prints(edited(&[("EDITOR", &editor)], "MA1 G F Y 10 E\n:edit MA1\nVMA1"), "20\n");
}

#[test]
fn an_unchanged_or_emptied_definition_does_not_run() {
    for editor in ["true", ": >"] {
        let lines = ">implying f isn't { >mfw 1  >function{} 2 }\n:edit f\n>f";
        assert_prints(edited(&[("EDITOR", editor)], lines), "1\n2\n");
    }
}

#[test]
fn an_edit_that_fails_is_opened_again() {
    let editor = replacing("s/20 +)/20/; s/10/20 +)/");
    let lines = ">implying f isn't >function{} 10\n:edit f\n>f\n:edit f\n>f";
    let outcome = edited(&[("EDITOR", &editor)], lines);
    assert_eq!((outcome.status, &*outcome.output), (Some(1), "10\n20\n"));
}

#[test]
fn what_has_no_definition_is_explained() {
    let adder =
        ">implying adder isn't >function{a} >function{b} a + b\n>implying inc isn't >adder 1";
    for (lines, advice) in [
        (&*format!("{adder}\n:edit inc"), "change that with `:edit adder`"),
        (&format!("{adder}\n:edit addre"), "did you mean `adder`?"),
        (">implying n isn't 1\n:edit n", "does not hold a function"),
        ("Lick Ann\n:edit Ann", "does not hold a function"),
        (":edit add", "built into /g/script"),
        (">implying plus isn't add\n:edit plus", "built in or borrowed"),
        ("MA1 G B1\n:edit M1", "built in or borrowed"),
    ] {
        assert_refused(&edited(&[("EDITOR", "true")], lines), 1, &[advice]);
    }
}
