//! A sample counts for where the work was done, and the profiler keeps to the memory limit.

use std::io::Write;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::Value;

const BURSTS: &str = ">implying work isn't >function{n} {
    >bump n > 0 >implying n wasn't n - 1
}
>bump (>yfw) isn't forever alone
    >work 10000";

fn profile(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.args(["profile", "--json", "/dev/stdout"]).args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    command
}

#[test]
fn the_work_between_reads_is_not_blamed_on_them() {
    let mut child = profile(&["--jit", "off", "-e", BURSTS]).spawn().unwrap();
    for _ in 0..500 {
        child.stdin.as_mut().unwrap().write_all(b"go\n").unwrap();
        std::thread::sleep(Duration::from_millis(3));
    }
    let report: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    let lines = report["lines"].as_array().unwrap();
    let share = |it: &&Value| (it["share"].as_f64().unwrap() * 1000.0) as u32;
    assert_eq!(lines.iter().max_by_key(share).unwrap()["line"], 2, "{lines:?}");
}

#[test]
fn samples_are_taken_though_the_parent_has_blocked_their_signal() {
    let mut command = profile(&["--timeout", "1", "-e", ">bump true {}"]);
    // SAFETY: these calls are allowed between `fork` and `exec`, and the set is filled in first.
    unsafe {
        command.pre_exec(|| {
            let mut set = std::mem::zeroed();
            libc::sigemptyset(&mut set);
            libc::sigaddset(&mut set, libc::SIGPROF);
            libc::sigprocmask(libc::SIG_BLOCK, &set, std::ptr::null_mut());
            Ok(())
        });
    }
    let report: Value = serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    assert!(report["samples"].as_u64().unwrap() > 0);
}

#[test]
fn a_tangle_of_jumps_has_no_more_loops_than_there_is_room_for() {
    let program = format!("MA1 G 1\n{}", "P H J MA1 T R2 G S E\n".repeat(1000));
    let output = profile(&["--lang", "az", "-e", &program]).output().unwrap();
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(
        (1..10).contains(&report["hottest"].as_array().unwrap().len()),
        "{}",
        report["hottest"]
    );
}

#[test]
fn the_perf_map_keeps_every_name_and_gives_each_its_own_address() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.args(["repl", "--perf-map", "--jit", "eager"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    let names = ["first", "second", "third"];
    let inputs = names.map(|it| format!(">implying {it} isn't >function{{}} 1\n>{it}\n"));
    let [first, second, third] = inputs;
    let inputs = format!("{first}:trace on\n:trace off\n{second}:reset\n{third}");
    child.stdin.take().unwrap().write_all(inputs.as_bytes()).unwrap();
    assert!(child.wait().unwrap().success());
    let path = format!("/tmp/perf-{}.map", child.id());
    let map = std::fs::read_to_string(&path).unwrap();
    std::fs::remove_file(path).unwrap();
    let addresses = map.lines().filter_map(|line| line.split(' ').next());
    assert!(names.iter().all(|name| map.contains(name)), "{map}");
    assert_eq!(
        std::collections::BTreeSet::from_iter(addresses).len(),
        map.lines().count(),
        "{map}"
    );
}
