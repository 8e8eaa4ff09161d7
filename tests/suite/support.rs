//! Runs the `banter` binary, and finds the cases.

use std::path::{Path, PathBuf};
use std::time::Duration;

use assert_cmd::Command;

pub const JIT_MODES: [&str; 3] = ["off", "auto", "eager"];

#[derive(Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Outcome {
        let done = command.output().expect("banter starts");
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Outcome {
            status: done.status.code(),
            output: text(&done.stdout),
            errors: text(&done.stderr),
        }
    }
}

/// The binary, with a time limit that only a hang reaches.
pub fn banter() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
    command.timeout(Duration::from_secs(240));
    command
}

/// Saves `source` as `name` in an empty folder, and runs `banter ARGUMENTS… name` there.
pub fn with_file(arguments: &[&str], name: &str, source: impl AsRef<[u8]>) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), source).unwrap();
    Outcome::of(banter().current_dir(&folder).args(arguments).arg(name))
}

/// Runs a program in every JIT mode, which must all agree.
pub fn run(name: &str, source: &str) -> Outcome {
    let [off, auto, eager] = JIT_MODES.map(|mode| with_file(&["run", "--jit", mode], name, source));
    assert_eq!(off, auto, "--jit auto differs from --jit off");
    assert_eq!(off, eager, "--jit eager differs from --jit off");
    off
}

pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A program with its expected results beside it: `NAME.out` is the exact output, `NAME.in` the
/// input, and `NAME.fail`, if there is one, the line on which it must fail.
pub struct Case {
    pub path: PathBuf,
}

impl Case {
    /// The cases under `tests/cases/FOLDER`, at any depth. A program with no `.out` is not one.
    pub fn all_in(folder: &str) -> Vec<Case> {
        let (mut cases, mut folders) =
            (Vec::new(), vec![project().join("tests/cases").join(folder)]);
        while let Some(folder) = folders.pop() {
            for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
                let extension = path.extension().and_then(|it| it.to_str()).unwrap_or_default();
                if path.is_dir() {
                    folders.push(path);
                } else if !["in", "out", "fail"].contains(&extension)
                    && path.with_extension("out").exists()
                {
                    cases.push(Case { path });
                }
            }
        }
        assert!(!cases.is_empty());
        cases.sort_by(|a, b| a.path.cmp(&b.path));
        cases
    }

    pub fn beside(&self, extension: &str) -> Vec<u8> {
        std::fs::read(self.path.with_extension(extension)).unwrap_or_default()
    }

    /// Runs `program`, which is this case or another form of it, and says what is wrong.
    pub fn fault(&self, program: &Path, mut command: Command) -> Option<String> {
        let scratch = tempfile::tempdir().unwrap();
        let done = command
            .arg(program)
            .current_dir(&scratch)
            .write_stdin(self.beside("in"))
            .output()
            .unwrap();
        let errors = String::from_utf8_lossy(&done.stderr);
        let line = String::from_utf8(self.beside("fail")).unwrap().trim().to_owned();
        let name = format!("{}:", program.file_name().unwrap().display());
        let first_place = errors.split_once(&name).and_then(|(_, rest)| rest.split(':').next());
        let problem = if done.status.code() != Some(i32::from(!line.is_empty())) {
            format!("ended with {}", done.status)
        } else if done.stdout != self.beside("out") {
            format!("printed {:?}", String::from_utf8_lossy(&done.stdout))
        } else if !line.is_empty() && first_place != Some(&line) {
            format!("did not fail on line {line}")
        } else {
            return None;
        };
        Some(format!("{} {problem}\n{errors}", self.path.display()))
    }
}

/// Lets Ctrl-C reach the command, even if the tests run as a background job, which ignores it.
#[cfg(unix)]
pub fn hear_ctrl_c(command: &mut std::process::Command) {
    use std::os::unix::process::CommandExt;
    // SAFETY: this only calls `signal`, which is allowed between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| {
            libc::signal(libc::SIGINT, libc::SIG_DFL);
            Ok(())
        });
    }
}
