//! The command line: its commands, exit statuses, source files and limits.

mod bench;
pub mod build;
pub mod documents;
pub mod files;
mod limits;
#[cfg(target_os = "linux")]
mod memory;
mod namesakes;
#[cfg(target_os = "linux")]
mod outputs;
mod signals;
#[cfg(target_os = "linux")]
mod streams;

use std::io::Read;
use std::process::{Child, Command, Stdio};

use crate::support::{Case, JIT_MODES, Outcome, banter, with_file};

const COUNTING: &str = ">implying n isn't 0\n>bump n < 100 >implying n wasn't n + 1\n>mfw n";

pub fn every_case() -> Vec<Case> {
    Case::all_in("")
}

/// Starts banter with all three streams piped, for a test that talks to it while it runs.
pub fn start(arguments: &[&str]) -> Child {
    start_piped(env!("CARGO_BIN_EXE_banter"), arguments)
}

/// The same for a script, in which `$0` is banter.
fn start_shell(script: &str) -> Child {
    start_piped("/bin/sh", &["-c", script, env!("CARGO_BIN_EXE_banter")])
}

fn start_piped(program: &str, arguments: &[&str]) -> Child {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    #[cfg(unix)]
    crate::support::hear_ctrl_c(&mut command);
    command.spawn().unwrap()
}

fn with_arguments(arguments: &[&str]) -> Outcome {
    Outcome::of(banter().args(arguments))
}

#[track_caller]
pub fn assert_prints(outcome: Outcome, output: &str) {
    assert_eq!(outcome, Outcome { status: Some(0), output: output.into(), errors: "".into() });
}

#[track_caller]
pub fn assert_refused(outcome: &Outcome, status: i32, words: &[&str]) {
    let says_all = words.iter().all(|word| outcome.errors.contains(word));
    assert!(outcome.status == Some(status) && says_all, "wanted {words:?}: {outcome:#?}");
}

#[test]
fn a_program_comes_from_a_file_an_option_or_standard_input() {
    assert_prints(with_file(&[], "a.gs", ">mfw 1"), "1\n");
    assert_prints(with_arguments(&["-e", ">mfw 2"]), "2\n");
    assert_prints(with_arguments(&["run", "--lang", "az", "-e", "-1 R1 G 3"]), "3");
    assert_prints(Outcome::of(banter().arg("-").write_stdin(">mfw 4")), "4\n");
}

#[test]
fn all_that_follows_the_file_goes_to_the_program() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.fet"), "Make slave moan saint andrew").unwrap();
    for start in [&["a.fet"][..], &["run", "a.fet"]] {
        let mut command = banter();
        command.current_dir(&folder).args(start).args(["check", "--help", "", "-e"]);
        assert_prints(Outcome::of(&mut command), "a.fet\0check\0--help\0\0-e\0");
    }
}

#[test]
fn the_language_comes_from_a_line_the_option_the_extension_or_the_content() {
    assert_prints(with_file(&[], "a.gs", "#!/usr/bin/env banter\n\n#lang az\nR1 G 1"), "1");
    assert_prints(with_file(&["--lang", "az"], "a.gs", "R1 G 2"), "2");
    assert_prints(with_file(&[], "a.AZ", "#! R1 G 0\nR1 G 3"), "3");
    assert_prints(with_file(&[], "a", "Make slave moan \"4\""), "4");
    assert_refused(&with_file(&[], "a.txt", "hello"), 2, &["a.txt:1:1", "--lang"]);
    assert_refused(&with_file(&[], "a.banter", "hello"), 1, &["a.banter:1:1", "#lang"]);
}

#[test]
fn a_lang_line_inside_a_string_is_text() {
    assert_prints(with_file(&[], "a.gs", ">mfw \"\n#lang az\n\""), "\n#lang az\n\n");
}

#[test]
fn a_wrong_command_line_says_how_to_mend_it() {
    assert_refused(&with_arguments(&["run"]), 2, &["no program", "-e CODE"]);
    assert_refused(&with_arguments(&["chekc", "a.gs"]), 2, &["`banter check`"]);
    assert_refused(&with_arguments(&["--stats", "run", "a.gs"]), 2, &["before its options"]);
    assert_refused(&with_arguments(&["--lang", "fetlnag", "a"]), 2, &["fetlang"]);
    assert_refused(&with_arguments(&["--timeout", "soon", "a"]), 2, &["seconds"]);
    assert_refused(&with_arguments(&["--max-memory", "lots", "a"]), 2, &["64M"]);
    assert_refused(&with_arguments(&["--fast"]), 2, &["--fast"]);
}

#[test]
fn check_runs_nothing_and_looks_at_every_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in [("a.az", "R1 G G"), ("b.gs", ">mfw 1"), ("c.fet", "Lick him")] {
        std::fs::write(folder.path().join(name), source).unwrap();
    }
    let check =
        |files: &[&str]| Outcome::of(banter().current_dir(&folder).arg("check").args(files));
    assert_prints(check(&["b.gs"]), "");
    assert_prints(check(&["--json", "b.gs"]), "[]\n");
    assert_refused(&check(&["a.az", "b.gs", "c.fet"]), 1, &["a.az:1:", "c.fet:1:6"]);
    assert_refused(&check(&["none.gs", "c.fet"]), 2, &["none.gs", "c.fet:1:6"]);
}

#[test]
fn check_passes_every_case_that_runs() {
    let passing = every_case().into_iter().filter(|case| case.beside("fail").is_empty());
    let outcome = Outcome::of(banter().arg("check").args(passing.map(|case| case.path)));
    assert_eq!((outcome.status, &*outcome.output), (Some(0), ""), "{}", outcome.errors);
}

#[test]
fn check_gives_tools_json() {
    let fields = |outcome: &Outcome| {
        let findings: serde_json::Value = serde_json::from_str(&outcome.output).unwrap();
        let names = ["severity", "file", "line", "column", "end_line", "end_column"];
        names.map(|name| findings[0][name].to_string()).join(" ")
    };
    let error = with_file(&["check", "--json"], "a.fet", "(é)\n(é) Lick him");
    assert_eq!(fields(&error), r#""error" "a.fet" 2 10 2 13"#);
    assert_eq!((error.status, &*error.errors), (Some(1), ""));

    let warning = with_file(&["check", "--json"], "a.gs", ">mfw 1 2\n>mfw 3");
    assert_eq!((warning.status, &*fields(&warning)), (Some(0), r#""warning" "a.gs" 1 8 1 9"#));

    let missing = with_arguments(&["check", "--json", "none.gs"]);
    assert_eq!(fields(&missing), r#""error" "none.gs" null null null null"#);
}

#[test]
fn dump_shows_the_early_stages_without_running() {
    let source = "#lang gscript\n>mfw 6000 + 42\n#lang az\nR1 G 7000";
    for stage in ["tokens", "ast", "ir"] {
        let Outcome { status, output, .. } = with_file(&["dump", "--stage", stage], "a", source);
        assert!(status == Some(0) && output.starts_with("#lang gscript\n"), "{output}");
        assert!(output.split_once("#lang az\n").unwrap().1.contains("7000"), "{output}");
        assert!(!output.lines().any(|line| line == "6042"), "{output}");
    }
}

#[test]
fn dump_runs_the_program_for_the_late_stages() {
    for stage in ["feedback", "opt", "clif", "asm"] {
        let cold = with_file(&["dump", "--stage", stage, "--jit", "off"], "a.gs", ">mfw 1");
        assert_eq!(cold.output, "1\n");
        let hot = with_file(&["dump", "--stage", stage, "--jit", "eager"], "a.gs", COUNTING);
        assert!(hot.output.starts_with("100\n") && hot.output.lines().count() > 5, "{hot:#?}");
        assert_refused(&cold, 0, &["nothing was compiled", "leave out `--jit off`"]);
    }
    for (mode, advice) in [("auto", "`--jit eager` compiles"), ("eager", "loops that repeat")] {
        let cold = with_file(&["dump", "--stage", "opt", "--jit", mode], "a.gs", ">mfw 1");
        assert_refused(&cold, 0, &[advice]);
    }
}

#[test]
fn stats_go_to_standard_error() {
    let outcome = with_file(&["--stats"], "a.gs", ">mfw 1");
    assert_eq!(outcome.output, "1\n");
    assert_refused(&outcome, 0, &["compil", "collect"]);
}

#[test]
fn completions_and_the_manual_come_from_the_definition() {
    for arguments in [&["completions", "bash"][..], &["completions", "fish"], &["man"]] {
        let text = with_arguments(arguments).output.replace('\\', "");
        assert!(text.contains("max-memory") && text.contains("build"), "{text}");
    }
    assert_prints(
        with_arguments(&["--version"]),
        concat!("banter ", env!("CARGO_PKG_VERSION"), "\n"),
    );
}

#[test]
fn the_manual_has_every_command_and_option() {
    let manual = with_arguments(&["man"]).output.replace("\\-", "-");
    let help = with_arguments(&["--help"]).output;
    let listed = help.split_once("Commands:\n").unwrap().1.lines().take_while(|it| !it.is_empty());
    let commands: Vec<_> = listed.filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"lsp"));
    let (shared, sections) = manual.split_once(".SH COMMANDS").unwrap();
    for command in commands {
        let own = sections.split_once(&format!(".SS {command}\n")).expect(command).1;
        let own = own.split("\n.S").next().unwrap();
        let help = with_arguments(&[command, "--help"]).output;
        for option in help.lines().filter(|line| line.trim_start().starts_with('-')) {
            let name = option.split_whitespace().find(|it| it.starts_with("--")).unwrap();
            let is_described = |text: &str| {
                text.split(".TP\n").skip(1).any(|it| it.lines().next().unwrap().contains(name))
            };
            assert!(
                own.contains(name) && (is_described(own) || is_described(shared)),
                "{command} {name}"
            );
        }
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = start(&["-e", ">bump true >mfw 1"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 2]).unwrap();
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), &*done.stderr), (Some(0), &b""[..]));
}

#[test]
fn ctrl_c_stops_an_endless_loop_and_says_where() {
    for mode in JIT_MODES {
        let mut child = start(&["--jit", mode, "--lang", "az", "-e", "R1 G 7 R2 G 1\nP J-1"]);
        child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        // SAFETY: it takes no pointers, and the process is our own child.
        unsafe { libc::kill(child.id() as i32, libc::SIGINT) };
        let done = child.wait_with_output().unwrap();
        assert_eq!((done.status.code(), &*done.stdout), (Some(130), &b"7"[..]));
        assert!(String::from_utf8_lossy(&done.stderr).contains("interrupted\n --> <code>:"));
    }
}
