//! The narrower traces of `--trace-last` and `--trace-in`, and what to say of a name that fits no function.

use std::num::NonZeroUsize;

use super::{Error, ErrorKind, Section, Session};
use crate::lang::syntax::all_of;
use crate::runtime::Role;
use crate::source::{Message, closest};

/// A message lists no more functions than this.
const MOST_LISTED: usize = 8;

impl Session {
    /// Keeps back all but the last lines of any trace, for [`Self::write_trace_tail`].
    pub(crate) fn trace_last(&mut self, lines: NonZeroUsize) {
        self.engine.runtime().keep_trace_tail(lines);
    }

    /// Limits any trace to these functions, if there are any. Call it before tracing is switched on.
    pub(crate) fn trace_in(&mut self, names: &[String]) {
        self.engine.runtime().tracer.choose_functions(names);
    }

    /// Call when a run has ended, and before its error is shown.
    pub(crate) fn write_trace_tail(&mut self) {
        // If standard error fails, there is nowhere left to say so.
        _ = self.engine.runtime().write_trace_tail();
    }

    /// Refuses to trace a function that the program plainly lacks, before the run has taken its time.
    pub(crate) fn check_traced_functions(&mut self, sections: &[Section]) -> Result<(), Error> {
        let wanted = self.uncalled_traced_functions();
        let borrows = |it: &Section| !it.borrowed_files().is_empty();
        if wanted.is_empty() || sections.iter().any(borrows) {
            return Ok(());
        }
        let mut rehearsal = Session::new();
        rehearsal.engine.runtime().heap.keeps_all_code = true;
        // The real run will report a mistake in the program.
        if sections.iter().any(|section| rehearsal.compile_only(section).is_err()) {
            return Ok(());
        }
        let missing = wanted.iter().find_map(|name| rehearsal.missing_function(name));
        missing.map_or(Ok(()), |message| Err(Error::placeless(ErrorKind::Source, message)))
    }

    /// For each function of `--trace-in` that has not run, the reason why it has no trace.
    pub(crate) fn reasons_for_no_trace(&mut self) -> Vec<Message> {
        let names = self.uncalled_traced_functions();
        let explain = |name: &String| {
            let uncalled = format!("`{name}` has not been called, so nothing is traced in it");
            self.missing_function(name).unwrap_or(Message::new(uncalled))
        };
        names.iter().map(explain).collect()
    }

    /// A message for each function of `--trace-in` that no input has defined so far.
    pub(crate) fn missing_traced_functions(&mut self) -> Vec<Message> {
        let names = self.uncalled_traced_functions();
        let missing = names.iter().filter_map(|name| self.missing_function(name));
        missing.map(|it| it.note("one that is defined later will be traced")).collect()
    }

    fn uncalled_traced_functions(&mut self) -> Vec<String> {
        self.engine.runtime().tracer.uncalled_functions().map(str::to_owned).collect()
    }

    /// What to say if no function that has been compiled has this name.
    fn missing_function(&mut self, name: &str) -> Option<Message> {
        let signatures = self.engine.runtime().heap.codes().iter().map(|code| &code.signature);
        let functions = signatures.filter(|it| it.role == Role::Function && !it.span.is_none());
        if functions.clone().any(|function| function.is_called(name)) {
            return None;
        }
        let mut names: Vec<&str> = functions.map(|function| &*function.name).collect();
        names.sort_unstable();
        names.dedup();
        let mut listed: Vec<_> =
            names.iter().take(MOST_LISTED).map(|it| format!("`{it}`")).collect();
        if names.len() > MOST_LISTED {
            listed.push(format!("{} more", names.len() - MOST_LISTED));
        }
        let help = match (closest(name, names), listed.len()) {
            (Some(meant), _) => format!("did you mean `{meant}`?"),
            (None, 0) => "none has been defined; `--trace` shows every statement".to_owned(),
            (None, 1) => format!("the only function is {}", listed[0]),
            (None, _) => format!("the functions are {}", all_of(&listed)),
        };
        let text = format!("there is no function called `{name}` for `--trace-in` to show");
        Some(Message::new(text).help(help))
    }
}
