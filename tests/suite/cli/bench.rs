//! `banter bench`. No test here depends on a real time: the statistics have their own, on made-up samples.

use std::io::Write;
use std::process::{Command, Stdio};

use tempfile::TempDir;

use super::assert_refused;
use crate::support::{Outcome, banter, hear_ctrl_c};

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

fn bench(folder: &TempDir, arguments: &[&str], input: &str) -> Outcome {
    let mut command = banter();
    command.current_dir(folder).args(["bench", "--runs", "2"]).args(arguments);
    Outcome::of(command.write_stdin(input))
}

/// Starts it with an input that stays open.
fn start(folder: &TempDir, arguments: &[&str]) -> std::process::Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.current_dir(folder).arg("bench").args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    hear_ctrl_c(&mut command);
    command.spawn().unwrap()
}

#[track_caller]
fn assert_agree(outcome: &Outcome) {
    let is_clean = outcome.status == Some(0) && outcome.errors.is_empty();
    assert!(
        is_clean && outcome.output.ends_with("2 runs of each. Their outputs agree.\n"),
        "{outcome:#?}"
    );
}

#[test]
fn each_program_gets_a_row_and_each_but_the_first_a_ratio() {
    let folder = folder_with(&[
        ("a.gs", ">mfw 7"),
        ("b.az", "R1 G 55K10"),
        ("c.fet", "Make slave scream \"7\""),
    ]);
    let outcome = bench(&folder, &["a.gs", "b.az", "c.fet"], "");
    assert_agree(&outcome);
    let rows: Vec<_> = outcome.output.lines().collect();
    assert!(rows[0].contains("99% interval") && rows[1].starts_with("a.gs "), "{rows:#?}");
    assert!(rows[2..4].iter().all(|row| row.contains(" ± ") && row.contains(" to ")), "{rows:#?}");

    let alone = bench(&folder, &["a.gs"], "").output;
    assert!(alone.contains("\n2 runs.") && !alone.contains("ratio"), "{alone}");
}

/// It fails unless its input is `tea` and its argument `milk`.
const FUSSY: &str = ">lurk moar\n>implying line isn't >yfw\n>implying all isn't >args
    line is \"tea\" TIER: >mfw line SHIT TIER: >exit 3 100% accurate
    >mfw >all 0";

#[test]
fn every_run_gets_the_same_input_and_arguments() {
    let folder =
        folder_with(&[("a.gs", FUSSY), ("b.gs", ">mfw \"tea\\nmilk\""), ("in.txt", "tea\n")]);
    assert_agree(&bench(&folder, &["a.gs", "b.gs", "a.gs", "--", "milk"], "tea\nmore\n"));
    assert_agree(&bench(&folder, &["b.gs", "a.gs", "--input", "in.txt", "--", "milk"], "coffee\n"));
    assert_refused(
        &bench(&folder, &["b.gs", "a.gs", "--", "milk"], "coffee\n"),
        1,
        &["`a.gs` failed with status 3"],
    );
}

#[test]
fn an_input_that_never_ends_is_read_only_as_far_as_it_is_wanted() {
    let folder = folder_with(&[("reads.gs", ">mfw >yfw"), ("ignores.gs", ">mfw \"tea\"")]);
    for (program, text) in [("ignores.gs", ""), ("reads.gs", "tea\n")] {
        let mut child = start(&folder, &["--runs", "2", "ignores.gs", program]);
        let mut input = child.stdin.take().unwrap();
        input.write_all(text.as_bytes()).unwrap();
        let done = child.wait_with_output().unwrap();
        assert!(String::from_utf8_lossy(&done.stdout).contains("outputs agree"), "{done:?}");
    }
}

#[test]
fn the_first_difference_between_outputs_is_shown() {
    let counting = |last: &str| {
        format!(
            ">implying i isn't 0\n>bump i < 30000 {{ >mfw i; >implying i wasn't i + 1 }}\n{last}"
        )
    };
    let long = |word: &str| counting(&format!(">mfw \"{0}{word}{0}\"", "-".repeat(100)));
    let folder =
        folder_with(&[("a.gs", &long("tea")), ("b.gs", &long("ale")), ("c.gs", &counting(""))]);
    let outcome = bench(&folder, &["a.gs", "b.gs", "c.gs"], "");
    let words =
        ["`a.gs` and `b.gs` differ, first on line 30001", "-tea-", "-ale-", "`c.gs` has ended"];
    assert_refused(&outcome, 1, &words);
    assert!(outcome.errors.lines().all(|line| line.len() < 100), "{}", outcome.errors);
    assert!(outcome.output.contains(" to ") && outcome.output.contains("outputs differ"));

    let ignored = bench(&folder, &["--ignore-output", "a.gs", "b.gs"], "");
    assert_eq!((ignored.status, &*ignored.errors), (Some(0), ""));
}

#[test]
fn random_programs_share_a_seed() {
    let folder = folder_with(&[("a.gs", ">lurk moar\n>mfw >random 1000000000000")]);
    assert_agree(&bench(&folder, &["a.gs", "a.gs"], ""));
}

#[test]
fn a_program_that_cannot_run_is_reported() {
    let files = [("a.gs", ">mfw 1"), ("b.gs", ">mfw 1 / 0"), ("endless", "P J-1")];
    let folder = folder_with(&files);
    let refused = |arguments: &[&str], status, words: &[&str]| {
        let outcome = bench(&folder, arguments, "");
        assert_refused(&outcome, status, words);
        assert_eq!(outcome.output, "");
    };
    refused(&["a.gs", "b.gs"], 1, &["division by zero", "b.gs:1:", "`b.gs` failed"]);
    refused(&["--lang", "az", "--timeout", "0.1", "endless"], 1, &["time limit of 0.1 s"]);
    refused(&["a.gs", "none.gs"], 2, &["cannot read `none.gs`"]);
    refused(&["a.gs", "500"], 2, &["after `--`"]);
    refused(&["a.gs", "-"], 2, &["only once"]);
    refused(&["a.gs", "--input", "none.txt"], 2, &["cannot read `none.txt`"]);
    refused(&["a.gs", "--time", "1"], 2, &["--runs", "--time"]);
    refused(&[], 2, &["FILE"]);
}

#[test]
fn ctrl_c_ends_the_program_that_is_running() {
    let folder = folder_with(&[("a.gs", ">lurk moar\n>save \"started\" \"\"\n>bump true {}")]);
    let mut child = start(&folder, &["a.gs"]);
    while !folder.path().join("started").exists() {
        assert!(child.try_wait().unwrap().is_none(), "{:?}", child.wait_with_output());
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    // SAFETY: it takes no pointers, and the process is our own child.
    unsafe { libc::kill(child.id() as libc::pid_t, libc::SIGINT) };
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(130));
}

#[test]
fn only_a_program_takes_the_word_from_the_command() {
    let folder = folder_with(&[("a.gs", ">mfw 1")]);
    let namesake = folder.path().join("bench");
    for content in ["hello", "\x7fELF\0\0\0"] {
        std::fs::write(&namesake, content).unwrap();
        assert_agree(&bench(&folder, &["a.gs", "a.gs"], ""));
    }
    std::fs::write(&namesake, "#lang gscript\n>mfw 2").unwrap();
    assert_eq!(bench(&folder, &["a.gs", "a.gs"], "").output, "2\n");
    let words = ["--command", "bench", "--runs", "2", "a.gs", "a.gs"];
    assert_agree(&Outcome::of(banter().current_dir(&folder).args(words)));

    std::fs::remove_file(&namesake).unwrap();
    std::fs::create_dir(&namesake).unwrap();
    assert_agree(&bench(&folder, &["a.gs", "a.gs"], ""));
}
