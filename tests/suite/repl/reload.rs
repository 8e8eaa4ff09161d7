//! Loading a saved session again, and the lines of a mixed file that forget.

use std::path::Path;

use super::piped_in;
use crate::cli::{assert_prints, assert_refused};
use crate::promises::releases;
use crate::support::{JIT_MODES, Outcome, banter, project, with_file};

const MARK: &str = "#! saved session, format 3\n";

/// What the lines print, all of which must succeed.
#[track_caller]
fn output(folder: &Path, lines: &str) -> String {
    let outcome = piped_in(folder, &[], lines);
    assert_eq!(outcome.status, Some(0), "{lines}{outcome:#?}");
    outcome.output
}

#[test]
fn a_session_of_format_3_runs_loads_and_is_saved_as_it_was() {
    let (samples, folder) = (project().join("tests/sessions"), tempfile::tempdir().unwrap());
    let read = |name| std::fs::read_to_string(samples.join(name)).unwrap();
    let (text, printed) = (read("format3.banter"), read("format3.out"));
    for mode in JIT_MODES {
        assert_prints(with_file(&["run", "--jit", mode], "s.banter", &text), &printed);
    }
    assert_prints(with_file(&["check"], "s.banter", &text), "");
    std::fs::write(folder.path().join("s.banter"), text.replace('\n', "\r\n")).unwrap();
    let lines = ":load s.banter\n:load s.banter\n:save t.banter";
    assert_eq!(output(folder.path(), lines), printed.repeat(2));
    assert_eq!(std::fs::read_to_string(folder.path().join("t.banter")).unwrap(), text);

    let built = piped_in(folder.path(), &["build", "s.banter", "-o", "built"], "");
    assert_eq!(built.status, Some(0), "{built:#?}");
    assert_prints(
        Outcome::of(&mut assert_cmd::Command::new(folder.path().join("built"))),
        &printed,
    );
}

#[test]
fn the_sessions_of_older_releases_load_twice() {
    for release in releases() {
        let printed = std::fs::read_to_string(release.join("session.out")).unwrap();
        for between in ["", "Lick Rowan\n"] {
            let lines = format!(":load session.banter\n{between}:load session.banter");
            assert_prints(
                Outcome::of(banter().current_dir(&release).write_stdin(lines)),
                &printed.repeat(2),
            );
        }
    }
}

#[test]
fn a_second_load_starts_the_files_variables_again_and_leaves_the_others() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    std::fs::write(folder.join("part.gs"), ">implying base isn't 10").unwrap();
    let session = ">lurk \"part.gs\"\nHave base lick Ann\nMake Bo moan Cy\nLick Code\n\
        MA1 G V(B1 K XMA1 K 1)\n>implying sum isn't >add 1 2\n>implying add isn't 0\n\
        >implying was isn't code + 1\n>lurk moar\n(I have a fetish for fractions)\n:save s.banter\n";
    let look = ">mfw ann\n>mfw >length bo\n>mfw m1\n>mfw sum + was\n";
    let state = output(folder, &format!("{session}{look}"));
    let meddling = "#lang fetlang forget Ann\n>implying ann isn't \"a\"\n>implying mine isn't 4\n";
    for before in [session, ":load s.banter\n"] {
        assert_eq!(output(folder, &format!("{before}:load s.banter\n{look}")), state);
        let lines = format!("{before}{meddling}:load s.banter\n:save t.banter\n{look}mine");
        assert_eq!(output(folder, &lines), format!("{state}4\n"));
        assert_eq!(output(folder, &format!(":load t.banter\n{look}mine")), format!("{state}4\n"));
    }
}

#[test]
fn an_ordinary_file_goes_on_counting() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("a.fet", "Lick Ann"), ("a.banter", "#lang fetlang\nLick Ann\n")] {
        std::fs::write(folder.path().join(name), text).unwrap();
        assert_eq!(output(folder.path(), &format!(":load {name}\n:load {name}\nAnn")), "two\n");
    }
}

#[test]
fn a_session_has_only_the_new_lines_that_it_needs() {
    let folder = tempfile::tempdir().unwrap();
    let saved = |lines: &str| {
        output(folder.path(), &format!("{lines}\n:save s.banter"));
        std::fs::read_to_string(folder.path().join("s.banter")).unwrap()
    };
    let licked = "#lang fetlang\nLick Big Ann\n";
    assert_eq!(saved(">mfw 1"), "#lang gscript\n>mfw 1\n");
    assert_eq!(saved("Lick Big Ann"), format!("{MARK}{licked}"));
    let forgotten = format!("{MARK}{licked}#lang fetlang forget Big Ann\n");
    assert_eq!(saved("Lick Big Ann\n#lang fetlang forget Big Ann"), forgotten);
    assert_eq!(saved(&forgotten), forgotten);
}

#[test]
fn a_line_that_forgets_needs_a_name_and_no_code() {
    let run = |text: &str| with_file(&["run"], "a.banter", text);
    assert_prints(run("#lang az forget M1\n\n#lang gscript\n>mfw 1"), "1\n");
    assert_refused(&run("#lang az forget\n"), 1, &["a.banter:1:1", "name to forget is missing"]);
    assert_refused(&run("#lang az forget M1\nMA1 G 1"), 1, &["cannot have code under it"]);
    assert_refused(&run("#lang fetlnag forget Ann"), 1, &["did you mean `fetlang`?"]);
}
