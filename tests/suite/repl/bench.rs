//! `:bench`. No test here depends on a real time. `src/session/repetition.rs` tests that the work is really done.

use std::io::{BufRead, BufReader, Write};

use super::{piped, piped_in};
use crate::cli::{assert_refused, start};
use crate::support::{JIT_MODES, Outcome, banter};

/// The output, with `TIME` for each line that gives a time.
#[track_caller]
fn without_times(outcome: &Outcome) -> String {
    let line = |line: &str| match line.split_once(" per run (") {
        Some((time, runs)) => {
            assert!(time.ends_with('s') && runs.contains(" run"), "{line}");
            "TIME\n".to_owned()
        }
        None => format!("{line}\n"),
    };
    outcome.output.lines().map(line).collect()
}

#[test]
fn code_in_each_language_is_timed_and_its_output_shown_once() {
    let outcome = piped(
        ":bench >mfw 6 * 7
:bench Make slave scream \"tea\"
:bench R1 G 55K10
:bench Let us consider Ada, an Intellectual, who finds herself worth 5 units.
:bench ada + 1
_ * 2\n",
    );
    assert_eq!(without_times(&outcome), "42\nTIME\ntea\nTIME\n7\nTIME\nTIME\n6\nTIME\n12\n");
    assert_eq!((outcome.status, &*outcome.errors), (Some(0), ""));
}

#[test]
fn a_stream_that_is_named_as_a_file_is_still_a_stream() {
    let outcome =
        piped(">lurk moar\n:bench >save \"/dev/stdout\" \"tea\\n\"\n:bench >read \"/dev/stdin\"\n");
    assert_eq!(without_times(&outcome), "tea\nTIME\n\"\"\n");
    assert_refused(&outcome, 1, &["reads standard input"]);
}

#[test]
fn the_loop_is_compiled_unless_the_jit_is_off() {
    for mode in JIT_MODES {
        let output = piped(format!(":jit {mode}\n:bench 6 * 7\n:jit\n")).output;
        assert_eq!(output.contains("The code was interpreted"), mode == "off", "{output}");
        assert!(mode != "eager" || output.contains("loop at <input 1>"), "{output}");
    }
}

#[test]
fn changed_variables_are_named_and_a_saved_session_warns_of_them() {
    let folder = tempfile::tempdir().unwrap();
    let session = |code: &str| {
        let start = "Lick Ann\n>implying next isn't { >implying n isn't 0  >function{} >implying n wasn't n + 1 }";
        piped_in(
            folder.path(),
            &["--no-warnings"],
            &format!("{start}\n:bench {code}\n:save s.banter\n"),
        )
    };
    assert_refused(&session("Lick Ann"), 0, &["has changed `Ann`", "<input 3>", "runs it once"]);
    assert_refused(&session(">next"), 0, &["changed what the variables hold", "runs it once"]);

    let same = session(">implying b isn't ann * 5");
    assert!(!same.errors.contains("warning"), "{same:#?}");
    assert_eq!(piped_in(folder.path(), &[], ":load s.banter\nb\n").output, "5\n");
}

#[test]
fn the_random_numbers_and_the_trace_go_on_as_after_one_run() {
    let session = |command: &str| {
        let lines = format!(">lurk moar\n{command} >random 1000000\n>random 1000000\n");
        Outcome::of(banter().args(["--seed", "3", "--trace"]).write_stdin(lines))
    };
    let (repeated, once) = (session(":bench"), session(""));
    assert_eq!(without_times(&repeated).replace("TIME\n", ""), once.output);
    assert_eq!(repeated.errors, once.errors);
}

#[test]
fn a_variable_that_the_timed_code_assigns_can_still_be_a_constant() {
    let outcome = piped(
        ":jit eager
>implying scale isn't 1
:bench >implying scale wasn't 12000 + 345
>implying f isn't >function{n} n + scale
>f 1
:dump opt f\n",
    );
    let listing = outcome.output.split_once("12346\n").unwrap().1;
    assert!(listing.contains("12345") && !listing.contains("Global"), "{listing}");
}

#[test]
fn code_that_starts_tasks_or_ends_the_program_runs_whole_each_time() {
    for code in ["MA1 G Z  D W MA1 T MA2 G 5 E  MA1 G 1", ">mfw 1; gb2 /b/"] {
        let outcome = piped(format!(":bench {code}\n>mfw 2\n"));
        assert!(outcome.output.contains("a program of its own"), "{outcome:#?}");
        assert!(outcome.output.ends_with("\n2\n") && outcome.status == Some(0), "{outcome:#?}");
    }
}

#[test]
fn code_that_cannot_be_repeated_says_why_and_the_session_goes_on() {
    for (lines, words) in [
        (":bench >yfw\ntea", &["reads standard input"][..]),
        (":bench >mfw (1 + )", &["<input 1>"]),
        (":bench", &["`:bench CODE`"]),
        ("Lick Ann\n:bench her", &["nothing to time"]),
        (
            ">implying n isn't 5000\n:bench >implying n wasn't n - 1  1 / n",
            &["division by zero", "as `:bench` repeated it", "changed `n`"],
        ),
    ] {
        let outcome = piped(format!("{lines}\n>mfw 77\n"));
        assert_refused(&outcome, 1, words);
        assert!(
            outcome.output.ends_with("77\n") && !outcome.output.contains("per run"),
            "{outcome:#?}"
        );
    }
}

#[test]
fn code_that_keeps_memory_is_stopped_short_of_the_limit() {
    let lines = ">lurk moar\n>implying xs isn't >list\n:bench >push xs \"a\" + >string 1\n";
    let outcome = Outcome::of(banter().args(["--max-memory", "16M"]).write_stdin(lines));
    assert_refused(&outcome, 0, &["changed `xs`"]);
    assert!(outcome.output.contains("cut short"), "{outcome:#?}");
}

#[test]
fn ctrl_c_stops_the_repeats() {
    let mut child = start(&["--no-warnings"]);
    // Only the first run ends.
    let lines = ">implying n isn't 0\n:bench >implying n wasn't n + 1  >bump n > 1 {}  n\n";
    child.stdin.take().unwrap().write_all(lines.as_bytes()).unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    // SAFETY: it takes no pointers, and the process is our own child.
    unsafe { libc::kill(child.id() as libc::pid_t, libc::SIGINT) };
    let done = child.wait_with_output().unwrap();
    assert_eq!(done.status.code(), Some(130), "{done:?}");
}
