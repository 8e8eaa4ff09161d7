//! Writing to files, links, pipes and descriptors loses nothing, and Ctrl-C ends any wait for one.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;

use tempfile::tempdir;

use super::{assert_prints, assert_refused, start};
use crate::support::{Outcome, banter};

/// Runs a shell command in `folder`, in which `$0` is banter.
fn shell(folder: &Path, script: &str) -> Outcome {
    let mut shell = assert_cmd::Command::new("sh");
    shell.current_dir(folder).args(["-c", script, env!("CARGO_BIN_EXE_banter")]);
    Outcome::of(shell.timeout(Duration::from_secs(240)))
}

/// An AZ program that writes `count` bytes to a file.
fn writer(file: &str, count: usize) -> String {
    let name: Vec<String> = file.bytes().map(|byte| byte.to_string()).collect();
    format!(
        "MA1 G ZKZ  MA2 G {count}  P MA1A(MA2) G 120  I MA2 G V(B2 K MA2 K 1) T J-1 E  R({}) G MA1",
        name.join("K")
    )
}

fn press_ctrl_c(child: &Child) {
    assert!(
        Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap().success()
    );
}

#[test]
fn a_log_behind_a_descriptor_is_added_to() {
    let folder = tempdir().unwrap();
    std::os::unix::fs::symlink("/dev/stdout", folder.path().join("link")).unwrap();
    for name in ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"] {
        for (command, added) in [
            (format!("\"$0\" profile --json {name} -e '>mfw 1'"), "1\n{"),
            (format!("\"$0\" --lang az -e '{}'", writer(name, 2)), "xx"),
            (format!("printf '>mfw 1\\n:save {name}' | \"$0\""), "1\n#lang gscript"),
        ] {
            let log = shell(folder.path(), &format!("echo old > log; {command} >> log; cat log"));
            assert!(log.output.starts_with(&format!("old\n{added}")), "{command}: {log:?}");
        }
    }
}

#[test]
fn a_link_stays_a_link_even_if_it_dangles() {
    let script = "mkdir in; ln -s ../second in/first; ln -s target second
        \"$0\" profile --json in/first -e '>not true' 2>/dev/null; test -L in/first -a -L second && head -n 1 target";
    assert_prints(shell(tempdir().unwrap().path(), script), "{\n");
}

#[test]
fn a_report_does_not_replace_its_program() {
    let folder = tempdir().unwrap();
    let outcome = shell(folder.path(), "echo '>mfw 1' > a.gs; \"$0\" profile --json ./a.gs a.gs");
    assert_refused(&outcome, 2, &["would replace `a.gs`"]);
    assert_eq!(fs::read_to_string(folder.path().join("a.gs")).unwrap(), ">mfw 1\n");
}

#[test]
fn a_slow_reader_gets_everything() {
    let folder = tempdir().unwrap();
    let write = |file| format!("\"$0\" --lang az -e '{}'", writer(file, 200_000));
    let piped = format!("{} | (sleep 1; wc -c)", write("/dev/stdout"));
    let named = format!("mkfifo pipe; {} & sleep 1; wc -c < pipe", write("pipe"));
    for script in [piped, named] {
        assert_eq!(shell(folder.path(), &script).output.trim(), "200000");
    }
}

#[test]
fn the_time_limit_ends_a_wait_for_a_reader() {
    let script = format!("mkfifo pipe; \"$0\" --timeout 0.3 --lang az -e '{}'", writer("pipe", 1));
    assert_refused(&shell(tempdir().unwrap().path(), &script), 1, &["time limit"]);
}

#[test]
fn ctrl_c_ends_a_report_s_wait_for_a_reader() {
    let folder = tempdir().unwrap();
    shell(folder.path(), "mkfifo pipe");
    let mut child = start(&[
        "profile",
        "--json",
        folder.path().join("pipe").to_str().unwrap(),
        "-e",
        ">not true",
    ]);
    // The terminal's report comes first.
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    press_ctrl_c(&child);
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn an_ignored_interrupt_stays_ignored() {
    use std::process::Stdio;
    let mut shell = Command::new("sh");
    let script = "trap '' INT; exec \"$0\" -e '>mfw 1; >mfw >yfw'";
    shell.args(["-c", script, env!("CARGO_BIN_EXE_banter")]);
    let mut child = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "1");
    press_ctrl_c(&child);
    drop(child.stdin.take());
    assert_eq!(lines.next().unwrap().unwrap(), "forever alone");
    assert!(child.wait().unwrap().success());
}

#[test]
fn save_keeps_what_it_did_not_write() {
    let folder = tempdir().unwrap();
    let save = |input: &str| Outcome::of(banter().current_dir(&folder).write_stdin(input));
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).ok();
    fs::write(folder.path().join("mine.gs"), "precious").unwrap();

    let first = save(">mfw 1\n:save mine.gs\n>mfw 2\n:save mine.gs");
    assert_eq!(first.errors, "What mine.gs held is now in mine.gs.bak.\n");
    let saved = read("mine.gs");
    assert_eq!(saved.as_deref(), Some("#lang gscript\n>mfw 1\n#lang gscript\n>mfw 2\n"));

    assert!(save(">mfw 3\n:save mine.gs").errors.contains("mine.gs.bak.2"));
    assert_eq!([read("mine.gs.bak"), read("mine.gs.bak.2")], [Some("precious".into()), saved]);
}

#[test]
fn a_perf_map_has_only_whole_lines_of_ours() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.env("PERF_BUILDID_DIR", "set").args(["--perf-map", "--jit", "eager", "-e"]);
    let mut child =
        command.arg(super::COUNTING).stdout(std::process::Stdio::null()).spawn().unwrap();
    assert!(child.wait().unwrap().success());
    let path = format!("/tmp/perf-{}.map", child.id());
    let map = fs::read_to_string(&path).unwrap();
    fs::remove_file(path).unwrap();
    assert!(!map.is_empty() && map.lines().all(|line| line.contains(" at <code>:")), "{map}");
}

#[test]
fn a_limit_on_the_size_of_files_is_an_error() {
    let script = format!("ulimit -f 8; \"$0\" --lang az -e '{}'", writer("big", 50_000));
    assert_refused(&shell(tempdir().unwrap().path(), &script), 1, &["file too large"]);
}
