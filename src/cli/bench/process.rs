//! Runs a program in a process of its own, so that no run inherits another's heap or machine code.

use std::ffi::OsString;
use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::input::Input;
use super::output::Output;
use super::statistics::Sample;
use crate::cli::arguments::Bench;
use crate::console::signals;
use crate::runtime::host::{describe, is_transient, wait_to_read};
use crate::session::{Choice, Error, ErrorKind, JIT_MODES};
use crate::source::Message;

/// How much of the end of a program's standard error is kept, in case it fails.
const KEPT_ERRORS: usize = 4 << 10;
/// How often a wait looks for a signal.
const PATIENCE: Duration = Duration::from_millis(100);

pub struct Launcher<'a> {
    banter: PathBuf,
    options: Vec<String>,
    arguments: &'a [OsString],
    input: Input,
}

/// How a process has ended.
struct Ending {
    status: ExitStatus,
    errors: Vec<u8>,
}

impl<'a> Launcher<'a> {
    pub fn new(bench: &'a Bench) -> Result<Launcher<'a>, Error> {
        let input = match bench.input.as_deref().filter(|path| *path != Path::new("-")) {
            Some(path) => Input::from_file(path).map_err(|error| {
                let text = format!("cannot read `{}`: {}", path.display(), describe(&error));
                Error::placeless(ErrorKind::Source, Message::new(text))
            })?,
            None => Input::from_standard_input().map_err(|it| trouble("record the input", &it))?,
        };
        let banter = std::env::current_exe().map_err(|it| trouble("find banter itself", &it))?;
        Ok(Launcher { banter, options: run_options(bench), arguments: &bench.arguments, input })
    }

    /// A program's first run, which records its input and its output.
    pub fn rehearse(&mut self, program: &Path) -> Result<Output, Error> {
        let mut child = self.start(program, Stdio::piped(), Stdio::piped())?;
        let (input, output) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        let has_ended = AtomicBool::new(false);
        let (ending, fed, output) = std::thread::scope(|threads| {
            let feeder = threads.spawn(|| self.input.feed(input, &has_ended));
            let recorder = threads.spawn(|| Output::record(output));
            let ending = wait_for(child);
            has_ended.store(true, Ordering::Relaxed);
            (
                ending,
                feeder.join().expect("it does not panic"),
                recorder.join().expect("nor does it"),
            )
        });
        fed.map_err(|it| trouble("record the input", &it))?;
        let output = output.map_err(|it| trouble("record the output", &it))?;
        require_success(program, ending).map(|()| output)
    }

    pub fn time(&mut self, program: &Path) -> Result<Sample, Error> {
        let input = self.input.replay().map_err(|it| trouble("read the input again", &it))?;
        let (started, worked) = (Instant::now(), processor_time_of_children());
        let ending = wait_for(self.start(program, input.into(), Stdio::null())?);
        let (elapsed, processor) = (started.elapsed(), processor_time_of_children() - worked);
        require_success(program, ending).map(|()| Sample { processor, elapsed })
    }

    fn start(&self, program: &Path, input: Stdio, output: Stdio) -> Result<Child, Error> {
        let mut command = Command::new(&self.banter);
        command.arg("run").args(&self.options).arg("--").arg(program).args(self.arguments);
        let child = command.stdin(input).stdout(output).stderr(Stdio::piped()).spawn();
        child.map_err(|error| trouble("start a process", &error))
    }
}

/// All runs get one seed, so that programs which draw random numbers do the same work each time.
fn run_options(bench: &Bench) -> Vec<String> {
    let seed = bench.seed.unwrap_or_else(|| fastrand::u64(..));
    let jit = JIT_MODES.iter().find(|(_, mode)| *mode == bench.jit);
    let language = bench.language.lang.map(|choice| match choice {
        Choice::Fixed(language) => language.name(),
        _ => "mixed",
    });
    let options = [
        Some("--no-warnings".to_owned()),
        Some(format!("--seed={seed}")),
        jit.map(|(name, _)| format!("--jit={name}")),
        language.map(|name| format!("--lang={name}")),
        bench.timeout.map(|time| format!("--timeout={}", time.as_secs_f64())),
        bench.max_memory.map(|bytes| format!("--max-memory={bytes}")),
        bench.sandbox.then(|| "--sandbox".to_owned()),
    ];
    options.into_iter().flatten().collect()
}

/// Reads a child's standard error until the child has ended. A signal to banter ends the child too.
fn wait_for(mut child: Child) -> io::Result<Ending> {
    let mut stream = child.stderr.take().expect("it is piped");
    let (mut errors, mut chunk) = (Vec::new(), [0; 8 << 10]);
    while !signals::has_come() {
        match wait_to_read(stream.as_raw_fd(), PATIENCE).and_then(|()| stream.read(&mut chunk)) {
            Ok(0) => return Ok(Ending { status: child.wait()?, errors }),
            Ok(count) => errors.extend(&chunk[..count]),
            Err(error) if is_transient(&error) => {}
            Err(_) => break,
        }
        errors.drain(..errors.len().saturating_sub(KEPT_ERRORS));
    }
    child.kill()?;
    Ok(Ending { status: child.wait()?, errors })
}

fn require_success(program: &Path, ending: io::Result<Ending>) -> Result<(), Error> {
    let Ending { status, errors } = ending.map_err(|it| trouble("wait for a process", &it))?;
    if signals::has_come() {
        return Err(Error::placeless(ErrorKind::Interrupted, Message::new("interrupted")));
    }
    if status.success() {
        return Ok(());
    }
    let how = status.code().map_or(status.to_string(), |code| format!("status {code}"));
    let text = format!("`{}` failed with {how}, so it cannot be timed", program.display());
    let errors = String::from_utf8_lossy(&errors);
    let message = match errors.trim_end() {
        "" => Message::new(text),
        errors => Message::new(text).note(format!("its standard error ends:\n{errors}")),
    };
    Err(Error::placeless(ErrorKind::Runtime, message))
}

/// What all the children that have been waited for have used, on all their threads.
fn processor_time_of_children() -> Duration {
    // SAFETY: all zeros is a valid `rusage`, and the call only fills it in.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let duration = |it: libc::timeval| Duration::new(it.tv_sec as u64, it.tv_usec as u32 * 1000);
    duration(usage.ru_utime) + duration(usage.ru_stime)
}

/// A failure of the system's, and not of a program's.
pub fn trouble(action: &str, error: &io::Error) -> Error {
    let message = Message::new(format!("cannot {action}: {}", describe(error)));
    Error::placeless(ErrorKind::Runtime, message)
}
