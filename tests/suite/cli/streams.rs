//! Streams that are closed, full or non-blocking, files that cannot grow, and other limits of a shell.

use std::io::{Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::{assert_prints, assert_refused};
use crate::support::Outcome;

/// In the script, `$0` is banter.
fn shell(folder: &Path, script: &str) -> Outcome {
    let mut command = assert_cmd::Command::new("/bin/sh");
    command.args(["-c", script, env!("CARGO_BIN_EXE_banter")]).current_dir(folder);
    Outcome::of(command.timeout(Duration::from_secs(240)))
}

fn set_non_blocking(end: &impl AsRawFd) {
    // SAFETY: it takes no pointers.
    unsafe { libc::fcntl(end.as_raw_fd(), libc::F_SETFL, libc::O_NONBLOCK) };
}

#[test]
fn a_program_goes_on_without_standard_error() {
    let folder = tempfile::tempdir().unwrap();
    let program =
        "MA1 G 0 P R2 G 46K10 R1 G 10KZ I V(B6 K (MA1 G V(B1 K MA1 K 1)) K 40000) T J-1 E";
    for option in ["", "--trace"] {
        let script = format!(
            r#""$0" run {option} --lang az -e '{program}' 2>&1 >out | head -1 >/dev/null; wc -l <out"#
        );
        assert_prints(shell(folder.path(), &script), "40000\n");
    }
}

#[test]
fn it_ends_if_its_output_went_to_the_same_reader() {
    let script = r#""$0" --lang az -e 'P R2 G 46K10 J-1' 2>&1 | head -1"#;
    assert_prints(shell(Path::new("."), script), ".\n");
}

#[test]
fn help_that_cannot_be_written_is_an_error() {
    for option in ["--help", "--version", "run --help"] {
        let outcome = shell(Path::new("."), &format!(r#""$0" {option} >/dev/full"#));
        assert_refused(&outcome, 1, &["cannot write to standard output"]);
    }
}

#[test]
fn every_command_waits_for_a_non_blocking_output() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.gs"), ">mfw 1 + 2\n".repeat(3000)).unwrap();
    let dump = || {
        let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
        command.args(["dump", "--stage", "tokens", "a.gs"]).current_dir(&folder);
        command
    };
    let (mut reader, writer) = std::io::pipe().unwrap();
    set_non_blocking(&writer);
    let (mut child, mut output) = (dump().stdout(writer).spawn().unwrap(), vec![0]);
    reader.read_exact(&mut output).unwrap();
    std::thread::sleep(Duration::from_millis(200));
    reader.read_to_end(&mut output).unwrap();
    assert!(child.wait().unwrap().success() && output.len() > 1 << 16);
    assert!(output == dump().output().unwrap().stdout);
}

#[test]
fn the_server_waits_for_a_non_blocking_input() {
    let (reader, mut writer) = std::io::pipe().unwrap();
    set_non_blocking(&reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    let child = command.arg("lsp").stdin(reader).stdout(std::process::Stdio::piped()).spawn();
    for message in [
        r#"{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}"#,
        r#"{"jsonrpc":"2.0","id":2,"method":"shutdown"}"#,
        r#"{"jsonrpc":"2.0","method":"exit"}"#,
    ] {
        std::thread::sleep(Duration::from_millis(100));
        write!(writer, "Content-Length: {}\r\n\r\n{message}", message.len()).unwrap();
    }
    assert!(child.unwrap().wait_with_output().unwrap().status.success());
}

/// An AZ program that replaces the file `a` with this many bytes.
fn rewrite(bytes: usize) -> String {
    let fill = format!("P MA1A(V(B1 K L MA1 K 1)) G 98 I V(B6 K L MA1 K {bytes}) T J-1 E");
    format!(r#""$0" --lang az -e 'MA1 G ZKZ {fill} R(97KZ) G MA1'"#)
}

#[test]
fn a_file_that_a_program_cannot_replace_stays_whole() {
    for links in ["", "ln a b;"] {
        let folder = tempfile::tempdir().unwrap();
        let script = format!("echo old >a; {links} ulimit -f 1; {}", rewrite(5000));
        assert_refused(&shell(folder.path(), &script), 1, &["cannot write `a`"]);
        assert_eq!(std::fs::read(folder.path().join("a")).unwrap(), b"old\n");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1 + usize::from(!links.is_empty()));
    }
}

#[test]
fn a_file_that_a_program_replaces_keeps_its_links_and_permissions() {
    for (links, bytes) in [("ln -s b a", 2), ("ln b a", 2), ("ln b a", 9)] {
        let folder = tempfile::tempdir().unwrap();
        let script = format!("echo old >b; chmod 640 b; {links}; {}; cat b", rewrite(bytes));
        assert_prints(shell(folder.path(), &script), &"b".repeat(bytes));
        let [a, b] = ["a", "b"].map(|name| folder.path().join(name).metadata().unwrap());
        assert_eq!((a.ino(), a.permissions().mode() & 0o777), (b.ino(), 0o640));
    }
}

#[test]
fn tasks_have_the_address_space_that_values_do_not_need() {
    let tasks = "D Z T W MA1 E ".repeat(60);
    let script =
        format!(r#"ulimit -d 4000000; "$0" --lang az -e '{tasks} D Z T MA1 G 1 R1 G 7 E'"#);
    assert_prints(shell(Path::new("."), &script), "7");
}

#[test]
fn more_address_space_is_never_worse() {
    let program = ">implying all isn't 0 >implying i isn't 0
        >bump i < 400000 { >implying rest isn't all >implying all wasn't >function{} rest
        >implying i wasn't i + 1 } >mfw i";
    for kib in (1_060_000..1_340_000).step_by(20_000) {
        let script = format!(r#"ulimit -v {kib}; "$0" -e "{program}""#);
        assert_prints(shell(Path::new("."), &script), "400000\n");
    }
}

/// A thread's stack of this size cannot be had, which is all that banter sees of `ulimit -u`.
#[test]
fn a_thread_that_cannot_start_is_named_as_the_cause() {
    for arguments in
        ["--timeout 100 -e '>bump true {}'", "-e '>mfw >pow 7 9000000'", "profile -e '>mfw 1'"]
    {
        let script = format!(r#"RUST_MIN_STACK=1000000000000000 "$0" {arguments}"#);
        assert_refused(&shell(Path::new("."), &script), 1, &["no thread could be started"]);
    }
}
