//! The memory limit bounds the whole process. Each program in `tests/growers` grows one thing.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use super::{assert_prints, assert_refused};
use crate::support::{JIT_MODES, Outcome, project, with_file};

const LIMIT_MIB: usize = 8;

/// These need little, however much a careless runtime would take for them.
const MODEST: [&str; 5] =
    ["comparison", "deadlock_check", "scattered_cells", "task_stacks", "writing_flags"];

/// Gives what it wrote to standard error, and its peak in MiB. The peak that `wait` reports may be
/// the parent's, so it is read from the living process.
fn run_and_watch(program: &Path, mode: &str) -> (String, usize) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.args(["run", "--jit", mode, "--timeout", "200", "--max-memory"]);
    command.arg(format!("{LIMIT_MIB}M")).arg(program).stdin(File::open("/dev/zero").unwrap());
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let (status, mut peak) = (format!("/proc/{}/status", child.id()), 0);
    while child.try_wait().unwrap().is_none() {
        let status = std::fs::read_to_string(&status).unwrap_or_default();
        let kib = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
        peak = kib.map_or(peak, |kib| kib.trim().parse::<usize>().unwrap() >> 10);
        std::thread::sleep(Duration::from_millis(1));
    }
    (String::from_utf8_lossy(&child.wait_with_output().unwrap().stderr).into(), peak)
}

fn check_growers(mode: &str) {
    // The executable of a debug build is that much larger.
    let bound = 2 * LIMIT_MIB + 48 + if cfg!(debug_assertions) { 16 } else { 0 };
    for entry in project().join("tests/growers").read_dir().unwrap() {
        let program = entry.unwrap().path();
        let name = program.file_stem().unwrap().to_str().unwrap();
        let (errors, peak) = run_and_watch(&program, mode);
        assert!((1..bound).contains(&peak), "{name} took {peak} MiB");
        assert_eq!(errors.contains("memory limit"), !MODEST.contains(&name), "{name}: {errors}");
    }
}

#[test]
fn no_interpreted_program_takes_much_more_than_the_limit() {
    check_growers("off");
}

#[test]
fn no_compiled_program_takes_much_more_than_the_limit() {
    check_growers("auto");
}

#[test]
fn a_plain_recursion_goes_deep_under_any_limit() {
    let source = "MA1 G F I SA1 T Y V(B1 K 1 K V(S K V(B2 K SA1 K 1))) E 0 E  R1 G V(MA1 K 100000)";
    for mode in JIT_MODES {
        let outcome = with_file(&["run", "--jit", mode, "--max-memory", "1M"], "a.az", source);
        assert_prints(outcome, "100000");
    }
}

fn with_address_space(kib: usize, source: &str) -> Outcome {
    let script = format!("ulimit -v {kib} && exec \"$0\" --max-memory 1G -e \"$1\"");
    let mut shell = assert_cmd::Command::new("sh");
    Outcome::of(shell.args(["-c", &script, env!("CARGO_BIN_EXE_banter"), source]))
}

#[test]
fn short_address_space_is_shared_out_or_named() {
    let keeping = |test: &str| {
        format!(
            ">implying keep isn't >function{{rest}} >function{{}} rest
            >implying all isn't 0  >implying n isn't 0
            >bump {test} {{ >implying all wasn't >keep all  >implying n wasn't n + 1 }}
            >mfw n"
        )
    };
    for kib in [400_000, 700_000, 3_200_000] {
        assert_prints(with_address_space(kib, &keeping("n < 500000")), "500000\n");
    }
    for kib in [250_000, 350_000, 400_000, 450_000] {
        assert_refused(&with_address_space(kib, &keeping("true")), 1, &["address space", "ulimit"]);
    }
}
