//! SIGINT, SIGTERM and SIGHUP lose nothing, and neither does a program that works on in silence.

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Output};

use libc::{SIGHUP, SIGINT, SIGTERM, c_int};

use super::start;

/// It says on standard error that it has started. Then it prints a line, and works on.
const BUSY: &str = "R2 G 33K10  R1 G 55K10  P J-1";

fn send(child: &Child, signal: c_int) {
    // SAFETY: it takes no pointers.
    unsafe { libc::kill(child.id() as libc::pid_t, signal) };
}

/// Sends the signal twice, as `timeout` does, once the first line of output has come.
fn stop(mut child: Child, signal: c_int) -> Output {
    let mut line = [0; 2];
    child.stdout.as_mut().unwrap().read_exact(&mut line).unwrap();
    assert_eq!(&line, b"7\n");
    (0..2).for_each(|_| send(&child, signal));
    child.wait_with_output().unwrap()
}

#[track_caller]
fn assert_ended_by(output: &Output, signal: c_int) {
    let wanted = if signal == SIGINT { (Some(130), None) } else { (None, Some(signal)) };
    assert_eq!((output.status.code(), output.status.signal()), wanted, "{output:?}");
}

#[test]
fn output_appears_while_a_program_works_and_each_signal_then_stops_it() {
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        let output = stop(start(&["run", "--lang", "az", "-e", BUSY]), signal);
        assert_ended_by(&output, signal);
        assert!(String::from_utf8_lossy(&output.stderr).contains("interrupted"), "{output:?}");
    }
}

#[test]
fn what_is_still_in_the_buffer_is_written() {
    let mut child = start(&["run", "--lang", "az", "-e", BUSY]);
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    std::thread::sleep(std::time::Duration::from_millis(150));
    send(&child, SIGTERM);
    let output = child.wait_with_output().unwrap();
    assert_ended_by(&output, SIGTERM);
    assert_eq!(output.stdout, b"7\n");
}

#[test]
fn a_profile_is_written_whichever_signal_ends_it() {
    for signal in [SIGINT, SIGTERM, SIGHUP] {
        let folder = tempfile::tempdir().unwrap();
        let page = folder.path().join("page.html");
        let arguments = ["profile", "--html", page.to_str().unwrap(), "--lang", "az", "-e", BUSY];
        let output = stop(start(&arguments), signal);
        assert_ended_by(&output, signal);
        assert!(String::from_utf8_lossy(&output.stderr).contains("profile: "), "{output:?}");
        assert!(std::fs::read_to_string(page).unwrap().trim_end().ends_with("</html>"));
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

#[test]
fn a_signal_ends_a_repl_that_reads_a_pipe() {
    for signal in [SIGINT, SIGTERM] {
        for inputs in [">mfw 7\n>bump true {}\n>mfw \"went on\"\n", ">mfw 7\n"] {
            let mut child = start(&["repl"]);
            let mut input = child.stdin.take().unwrap();
            input.write_all(inputs.as_bytes()).unwrap();
            let output = stop(child, signal);
            assert_ended_by(&output, signal);
            assert_eq!(output.stdout, b"");
        }
    }
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let script = r#"trap '' HUP TERM; exec "$0" -e '>mfw 7 >mfw >yfw'"#;
    let mut child = super::start_shell(script);
    child.stdout.as_mut().unwrap().read_exact(&mut [0; 2]).unwrap();
    [SIGHUP, SIGTERM].into_iter().for_each(|signal| send(&child, signal));
    child.stdin.take().unwrap().write_all(b"still here\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"still here\n"[..]));
}

#[test]
fn a_reader_that_has_stalled_does_not_keep_banter_from_ending() {
    let mut child = start(&["repl"]);
    let inputs = ":help az\n".repeat(500);
    child.stdin.as_mut().unwrap().write_all(inputs.as_bytes()).unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    send(&child, SIGTERM);
    assert_eq!(child.wait().unwrap().signal(), Some(SIGTERM));
}
