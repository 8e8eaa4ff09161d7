//! What the command line and the prompt may set and ask, beyond what an embedder can.
//!
//! The engine is private to a session, so this is the whole of their reach into it.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use strum::IntoEnumIterator;

use super::{Choice, Error, Section, Session};
use crate::engine::{Compiled, JitMode, JitStage, Stats};
use crate::opt::passes::Pass;
use crate::runtime::{Signal, Tracing};
use crate::source::{Colour, Message, SourceFile, Span};

impl Session {
    /// The program's path comes first.
    pub(crate) fn set_arguments(&mut self, arguments: Vec<Vec<u8>>) {
        self.engine.runtime().arguments = arguments;
    }

    /// Cuts up a file that is the only thing that the session will be given to run.
    pub(crate) fn sections_of_program(
        &mut self,
        file: &Rc<SourceFile>,
        choice: Choice,
    ) -> Result<Vec<Section>, Error> {
        let mut sections = self.sections(file, choice)?;
        if let [only] = &mut sections[..] {
            only.input.is_alone = true;
        }
        Ok(sections)
    }

    /// Whether any code that has been compiled can read the arguments.
    pub(crate) fn uses_arguments(&mut self) -> bool {
        self.engine.runtime().are_arguments_used
    }

    /// Says that the session has its process to itself, so that the memory limit covers all of it.
    pub(crate) fn own_process(&mut self) {
        self.engine.runtime().limits.bounds_process = true;
    }

    /// Sets how diagnostics are rendered.
    pub(crate) fn set_colour(&mut self, colour: Colour) {
        self.engine.runtime().colour = colour;
    }

    /// Silences a warning, wherever it is.
    pub(crate) fn allow(&mut self, name: &'static str) {
        self.engine.runtime().allowed.add(name, None);
    }

    /// Says that the text at `span` is about to run at a prompt, where `:forget` can mend an error.
    pub(crate) fn begin_input(&mut self, span: Span) {
        self.shared.expect_forgetting();
        self.current_input = Some(span);
    }

    /// What Ctrl-C and the time limit raise.
    pub(crate) fn signal(&mut self) -> &Arc<Signal> {
        &self.engine.runtime().signal
    }

    /// Whether the last input ended the program, on purpose.
    pub(crate) fn has_exited(&self) -> bool {
        self.engine.has_exited()
    }

    /// Whether the output so far stops short of a line end.
    pub(crate) fn is_mid_line(&mut self) -> bool {
        self.engine.runtime().io.mid_line
    }

    /// For those who write to the same terminal as the program does.
    pub(crate) fn set_mid_line(&mut self, is_mid_line: bool) {
        self.engine.runtime().io.mid_line = is_mid_line;
    }

    pub(crate) fn file_of(&mut self, span: Span) -> Option<Rc<SourceFile>> {
        self.engine.runtime().sources.file(span).cloned()
    }

    pub(crate) fn is_tracing(&mut self) -> bool {
        self.engine.runtime().tracer.tracing == Tracing::On
    }

    /// Even with `false`, code that is compiled from now on can be traced later.
    pub(crate) fn set_tracing(&mut self, is_on: bool) {
        self.engine.set_tracing(if is_on { Tracing::On } else { Tracing::Off });
    }

    pub(crate) fn jit(&self) -> JitMode {
        self.engine.mode()
    }

    pub(crate) fn stats(&self) -> Stats {
        self.engine.stats()
    }

    /// The machine code that is in use.
    pub(crate) fn compiled(&self) -> Vec<Compiled> {
        self.engine.compiled()
    }

    /// Keeps a listing of each compilation from now on.
    pub(crate) fn record_listings(&mut self, stage: JitStage) {
        self.engine.record(Some(stage));
    }

    pub(crate) fn take_listings(&mut self) -> Vec<String> {
        self.engine.take_listings()
    }

    /// Has `listener` told the addresses and the name of each piece of machine code from now on.
    pub(crate) fn on_machine_code(&mut self, listener: impl FnMut(Range<usize>, String) + 'static) {
        self.engine.on_install(Box::new(listener));
    }

    /// Verifies the low IR after each pass, as a debug build does.
    pub(crate) fn verify_passes(&mut self) {
        self.engine.set_verify(true);
    }

    pub(crate) fn skip_pass(&mut self, name: &str) -> Result<(), Box<Message>> {
        let pass = name.parse().map_err(|_| {
            let known: Vec<String> = Pass::iter().map(|pass| pass.to_string()).collect();
            let help = format!("the passes are {}", known.join(", "));
            Message::new(format!("{name:?} is no pass")).help(help)
        })?;
        self.engine.skip_passes(&[pass]);
        Ok(())
    }
}
