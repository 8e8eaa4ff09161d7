//! Sessions: the top-level state of every language, over one engine.
//!
//! The command line, the REPL and embedders all run code the same way. A text is loaded, cut into
//! sections at its `#lang` lines, and each section is compiled and run in turn. This file holds
//! the embedder's side of that.

#[cfg(feature = "cli")]
mod analysis;
mod control;
#[cfg(feature = "cli")]
pub(crate) mod debug;
#[cfg(feature = "cli")]
mod driver;
mod error;
mod execute;
mod export;
mod forget;
mod functions;
mod import;
mod includes;
#[cfg(feature = "cli")]
mod inspect;
mod language;
mod last_value;
mod load;
#[cfg(feature = "cli")]
mod named;
#[cfg(feature = "cli")]
mod paths;
#[cfg(feature = "cli")]
mod profiling;
#[cfg(feature = "cli")]
mod repetition;
#[cfg(feature = "cli")]
mod restart;
mod sections;
#[cfg(test)]
mod tests;
#[cfg(feature = "cli")]
mod tracing;
mod value;
mod variables;

use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

#[cfg(feature = "cli")]
pub use analysis::Analysis;
pub use control::{Interrupter, Limits};
pub use error::{Diagnostic, Error, ErrorKind, Place};
pub use execute::Outcome;
#[cfg(feature = "cli")]
pub use inspect::{DumpStage, FrontStage, JIT_MODES, JitStage};
pub use language::Language;
#[cfg(feature = "cli")]
pub use paths::{normalise, path_from};
#[cfg(feature = "cli")]
pub use repetition::{Batch, Manner, Repeater};
#[cfg(feature = "cli")]
pub use restart::Named;
pub use sections::{Choice, Section, directive, is_blank};
#[cfg(feature = "cli")]
pub use sections::{forgetting, is_source_file};
pub use value::Value;

use crate::engine::Engine;
pub use crate::engine::JitMode;
use crate::lang::Frontend;
use crate::lang::shared::SharedNames;
use crate::runtime::host::{Host, Stream, StreamsHost, SystemHost};
use crate::source::Span;
use control::Capture;
use functions::Callees;

type WarningListener = Box<dyn Fn(&Diagnostic)>;

/// Runs code in any of the languages, and keeps their variables from one input to the next.
///
/// A session stays on the thread that made it, and any number of threads may each have their own.
/// Dropping one frees its values and its machine code.
///
/// ```
/// let mut session = banter::Session::new();
/// session.eval("Let us consider Alice, an Intellectual, who finds herself worth 6 units.")?;
/// session.eval(">mfw alice * 7")?;
/// assert_eq!(session.take_output(), b"42\n");
/// # Ok::<(), banter::Error>(())
/// ```
pub struct Session {
    // These hold handles into the engine's runtime, so they are dropped before it.
    frontends: Vec<(Language, Box<dyn Frontend>)>,
    shared: SharedNames,
    callees: Callees,
    #[cfg(feature = "cli")]
    debugging: debug::Debugging,
    engine: Engine,
    pub(crate) last_language: Language,
    /// Is given each warning about an input, before that runs.
    pub(crate) on_warning: Option<WarningListener>,
    /// The code of the last section that began to run, which `:bench` repeats.
    last_program: Option<crate::runtime::CodeRef>,
    /// How many texts without a name it has been given.
    inputs: usize,
    /// At a prompt, the text that is running or ran last. Errors there may offer `:forget`.
    current_input: Option<Span>,
    /// The files that have run to their ends, as they were named.
    files_run: FxHashMap<PathBuf, includes::Reach>,
    /// It stays empty if the session has another host.
    capture: Capture,
}

impl Session {
    /// A session whose standard streams are in memory: see [`Self::take_output`] and
    /// [`Self::give_input`].
    pub fn new() -> Session {
        let capture = Capture::new();
        Session { capture: capture.clone(), ..Session::with_host(Box::new(capture)) }
    }

    /// A session whose programs use the process's own standard input, output and error.
    pub fn with_standard_streams() -> Session {
        Session::with_host(Box::new(SystemHost))
    }

    /// A session whose programs read `input`, and write to `output` and `errors`.
    ///
    /// Output is written in pieces of a few kilobytes, and flushed before each read and at the end
    /// of each evaluation. The time limit and an [`Interrupter`] cannot end a call that blocks: a
    /// stream that may wait for long should fail with [`WouldBlock`](std::io::ErrorKind::WouldBlock)
    /// now and then, and is then tried again.
    ///
    /// ```
    /// use std::io;
    ///
    /// let (mut reader, writer) = io::pipe()?;
    /// let mut session = banter::Session::with_streams(&b"tea\n"[..], writer, io::sink());
    /// session.eval(">mfw \"more \" + >yfw")?;
    /// drop(session);
    /// assert_eq!(io::read_to_string(&mut reader)?, "more tea\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_streams(
        input: impl Read + 'static,
        output: impl Write + 'static,
        errors: impl Write + 'static,
    ) -> Session {
        let (input, output, errors) = (Box::new(input), Box::new(output), Box::new(errors));
        Session::with_host(Box::new(StreamsHost { input, output, errors }))
    }

    /// Runs `code`, and gives the value of its last expression. As at the prompt, the language is
    /// named by `#lang` lines or recognised from the code, and a tie goes to the last one used.
    pub fn eval(&mut self, code: &str) -> Result<Value, Error> {
        self.evaluate(code, Choice::Guess)
    }

    /// Runs `code` as `language`, unless it starts with a `#lang` line.
    ///
    /// ```
    /// let value = banter::Session::new().eval_as("az".parse()?, "V(B3 K 6 K 7)")?;
    /// assert_eq!(value, banter::Value::Int(42));
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn eval_as(&mut self, language: Language, code: &str) -> Result<Value, Error> {
        self.evaluate(code, Choice::Fixed(language))
    }

    /// Runs a file, in the language of its extension or content. The sandbox does not bar this.
    pub fn eval_file(&mut self, path: impl AsRef<Path>) -> Result<Value, Error> {
        self.engine.forget_last_run();
        let file = self.load_file(path.as_ref())?;
        let sections = self.sections(&file, Choice::Detect)?;
        self.run_and_copy(&sections)
    }

    /// Adds to what programs will read from standard input. Past that, they find its end.
    ///
    /// ```
    /// let mut session = banter::Session::new();
    /// session.give_input("tea\n");
    /// assert_eq!(session.eval(">yfw")?, "tea".into());
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn give_input(&mut self, bytes: impl AsRef<[u8]>) {
        self.capture.buffers.give_input(bytes.as_ref());
    }

    /// Removes and gives what programs have written to standard output, failed ones included.
    pub fn take_output(&mut self) -> Vec<u8> {
        self.capture.take(Stream::Output)
    }

    /// Removes and gives what programs have written to standard error, with run-time warnings.
    pub fn take_error_output(&mut self) -> Vec<u8> {
        self.capture.take(Stream::Error)
    }

    /// Sets the limits for all later inputs.
    pub fn set_limits(&mut self, limits: Limits) {
        self.capture.limit.set(limits.output);
        let runtime = self.engine.runtime();
        (runtime.limits.time, runtime.limits.memory) = (limits.time, limits.memory);
        runtime.io.sandbox = limits.sandbox;
        runtime.limits_changed();
    }

    /// Sets when machine code is made. No program can tell the difference, except by its speed.
    pub fn set_jit(&mut self, mode: JitMode) {
        self.engine.set_mode(mode);
    }

    /// Makes the random numbers of every language start afresh from this seed. The same seed and
    /// programs then give the same numbers, in every JIT mode.
    ///
    /// ```
    /// let mut session = banter::Session::new();
    /// session.set_seed(7);
    /// let first = session.eval(">lurk moar\n>random 1000000")?;
    /// session.set_seed(7);
    /// assert_eq!(session.eval(">random 1000000")?, first);
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn set_seed(&mut self, seed: u64) {
        self.engine.runtime().random.seed(seed);
    }

    /// The most bytes that the session's values, stacks and working space took at once during the last
    /// evaluation or call, whether or not that failed. It includes garbage that had not been collected.
    pub fn peak_memory(&self) -> usize {
        self.engine.peak_memory()
    }

    /// The status that the last evaluation or call chose as it ended its program, as `>exit 3` does.
    /// Such a run has not failed, and its value is [`Value::Nothing`].
    ///
    /// ```
    /// let mut session = banter::Session::new();
    /// session.eval(">lurk moar\n>exit 3")?;
    /// assert_eq!(session.exit_status(), Some(3));
    /// session.eval(">mfw 1")?;
    /// assert_eq!(session.exit_status(), None);
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn exit_status(&self) -> Option<u8> {
        self.engine.exit_status()
    }

    /// A handle with which another thread can stop this session's program.
    pub fn interrupter(&mut self) -> Interrupter {
        Interrupter(self.engine.runtime().signal.clone())
    }

    /// For tests of the JIT: how long [`JitMode::Eager`] interprets before it compiles.
    #[doc(hidden)]
    pub fn set_warm_up(&mut self, rounds: u32) {
        self.engine.set_warm_up(rounds);
        self.engine.set_verify(true);
    }

    /// For tests of the JIT: compiles eagerly, under the stress that the seed chooses. Gives how
    /// long code is interpreted first.
    #[doc(hidden)]
    pub fn set_jit_stress(&mut self, seed: u64) -> u32 {
        self.engine.set_stress(seed)
    }

    /// For tests of the JIT: how often each fast path, pass and side exit has been met under stress.
    #[doc(hidden)]
    pub fn jit_coverage(&self) -> std::collections::BTreeMap<String, u64> {
        self.engine.journal().coverage.counts()
    }

    /// For tests of the JIT: gives later code the tracepoints that it would have at the prompt.
    #[doc(hidden)]
    pub fn set_traceable(&mut self) {
        self.engine.set_tracing(crate::runtime::Tracing::Off);
    }

    /// For tests of the collector: collect at every chance.
    #[doc(hidden)]
    pub fn set_collector_stress(&mut self, stress: bool) {
        let runtime = self.engine.runtime();
        runtime.heap.stress = stress;
        runtime.limits_changed();
    }

    pub(crate) fn with_host(host: Box<dyn Host>) -> Session {
        Session {
            frontends: Vec::new(),
            shared: SharedNames::default(),
            callees: Callees::default(),
            #[cfg(feature = "cli")]
            debugging: Default::default(),
            engine: Engine::new(host),
            last_language: Language::first(),
            on_warning: None,
            last_program: None,
            inputs: 0,
            current_input: None,
            files_run: FxHashMap::default(),
            capture: Capture::new(),
        }
    }

    fn evaluate(&mut self, code: &str, choice: Choice) -> Result<Value, Error> {
        self.engine.forget_last_run();
        let file = self.load_input(code.as_bytes())?;
        let sections = self.sections(&file, choice)?;
        self.run_and_copy(&sections)
    }
}

impl Default for Session {
    fn default() -> Session {
        Session::new()
    }
}

impl std::fmt::Debug for Session {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Session").field("inputs", &self.inputs).finish_non_exhaustive()
    }
}
