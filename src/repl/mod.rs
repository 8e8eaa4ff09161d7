//! The REPL: it gathers lines into inputs, runs them in one session, and shows their values.
//!
//! Lines come from a line editor on a terminal, and plainly from anything else. All that follows
//! is the same for both.

mod bench;
mod commands;
mod debug;
mod editor;
mod external;
mod forget;
mod gather;
mod glance;
pub mod help;
mod history;
mod journal;
mod judge;
mod lines;
mod load;
mod pipe;
mod redefine;
mod save;
mod screen;
mod tables;

use std::io::Read;
use std::path::PathBuf;
use std::rc::Rc;

use crate::console::signals::{self, Catcher};
use crate::console::{self, Status};
use crate::runtime::Value;
use crate::runtime::host::Host;
use crate::session::{Choice, Error, ErrorKind, Language, Section, Session};
use crate::source::{SourceFile, escape_controls};
use journal::Journal;
use judge::Judge;
use lines::Lines;

pub struct Settings<'a> {
    /// Makes the first session, and another at each `:reset`.
    pub new_session: &'a dyn Fn(Box<dyn Host>) -> Session,
    pub language: Option<Language>,
    pub files: &'a [PathBuf],
    pub debugged: Option<Debugged<'a>>,
    pub shows_stats: bool,
}

/// The program of `banter debug`.
pub struct Debugged<'a> {
    pub load: &'a dyn Fn(&mut Session) -> Result<Vec<Section>, Error>,
    /// What it reads, in place of the lines that follow at the prompt.
    pub input: Option<Box<dyn Read>>,
}

pub fn run(mut settings: Settings) -> Status {
    let lines = Lines::open(settings.debugged.as_mut().and_then(|it| it.input.take()));
    let mut session = (settings.new_session)(lines.host());
    // `:trace` must show what happens in the functions of earlier inputs too.
    let is_tracing = session.is_tracing();
    session.set_tracing(is_tracing);
    let mut repl = Repl {
        catcher: Catcher::raising(session.signal()),
        session,
        new_session: settings.new_session,
        language: settings.language,
        journal: Journal::default(),
        lines,
        last_input: Vec::new(),
        drafts: Vec::new(),
        habits: Default::default(),
        status: Status::Success,
        is_over: false,
    };
    if repl.lines.is_terminal() {
        repl.attempt(|_| console::print(help::greeting(settings.debugged.is_some())));
    }
    if let Some(program) = &settings.debugged
        && let Err(error) = repl.start_debugging(program)
    {
        return console::report(&error);
    }
    for file in settings.files {
        if repl.is_over {
            break;
        }
        match repl.load(file) {
            Err(error) if error.kind() == ErrorKind::Source => return console::report(&error),
            result => repl.attempt(|_| result),
        }
    }
    // Somebody at a terminal should hear of a slip in `--trace-in` at once, and a pipe when it has been read.
    if repl.lines.is_terminal() {
        repl.session.missing_traced_functions().into_iter().for_each(console::warn);
    }
    while !repl.is_over {
        repl.attempt(Repl::step);
    }
    if !repl.lines.is_terminal() {
        repl.session.reasons_for_no_trace().into_iter().for_each(console::warn);
    }
    if settings.shows_stats {
        console::report_stats(&repl.session);
    }
    repl.status
}

struct Repl<'a> {
    session: Session,
    new_session: &'a dyn Fn(Box<dyn Host>) -> Session,
    catcher: Catcher,
    /// The language that `:lang` has fixed.
    language: Option<Language>,
    journal: Journal,
    lines: Lines,
    /// What `:edit` opens.
    last_input: Vec<u8>,
    drafts: Vec<redefine::Draft>,
    habits: debug::Habits,
    status: Status,
    is_over: bool,
}

impl Repl<'_> {
    /// Does one thing, and reports its failure, which the session outlives.
    fn attempt(&mut self, action: impl FnOnce(&mut Self) -> Result<(), Error>) {
        let result = action(self);
        if self.lines.is_terminal() {
            // The terminal has echoed `^C`, and the next prompt would erase an unfinished line.
            if result.as_ref().is_err_and(|it| it.kind() == ErrorKind::Interrupted) {
                self.session.set_mid_line(true);
            }
            self.is_over |= self.print("").is_err();
        }
        self.heed_signals();
        self.report_notices();
        if let Err(error) = result {
            self.note_failure(&error);
        }
    }

    fn note_failure(&mut self, error: &Error) {
        console::report(error);
        if error.kind() == ErrorKind::OutputClosed {
            self.is_over = true;
        } else if !self.lines.is_terminal() {
            self.status = self.status.max(Status::Failure);
        }
    }

    /// At a terminal Ctrl-C has done its work by now, and is not meant for the next program. Any
    /// other signal ends the session. Gives whether one has.
    fn heed_signals(&mut self) -> bool {
        self.session.signal().clear();
        if self.lines.is_terminal() {
            signals::forget_interrupt();
        }
        let has_come = signals::has_come();
        self.is_over |= has_come;
        has_come
    }

    fn evaluate(&mut self, code: &[u8]) -> Result<(), Error> {
        let file = self.session.load_input(code)?;
        if let Some(answer) = self.glance(file.text().trim()) {
            return self.print(&format!("{answer}\n"));
        }
        let Some(language) = self.judge().for_arithmetic(file.text()) else {
            return self.run_and_show(&file, self.language.map_or(Choice::Guess, Choice::Fixed));
        };
        let last = self.session.last_language;
        let result = self.run_and_show(&file, Choice::Fixed(language));
        // A sum is an aside, so a later tie goes where it would have gone.
        if last.or_better_for(file.text()) == last {
            self.session.last_language = last;
        }
        result
    }

    fn run_and_show(&mut self, file: &Rc<SourceFile>, choice: Choice) -> Result<(), Error> {
        self.session.begin_input(file.span());
        let sections = self.session.sections(file, choice)?;
        let Some(value) = self.run_sections(&sections)? else { return Ok(()) };
        // A pipe may hold a whole program. Somebody at a terminal would lose their session.
        if !sections.is_empty() && self.session.has_exited() && !self.lines.is_terminal() {
            self.is_over = true;
            self.status = Status::chosen_in(&self.session).unwrap_or(self.status);
        }
        let shown = self.show_result(value);
        shown.and(self.return_to_frame())
    }

    fn show_result(&mut self, value: Value) -> Result<(), Error> {
        let Some(shown) = self.session.show(value) else { return Ok(()) };
        self.session.keep_last_value(self.session.last_language, value);
        if !self.session.is_stopped() {
            self.journal.note_shown();
        }
        self.print(&format!("{shown}\n"))
    }

    fn judge(&mut self) -> Judge<'_> {
        Judge { session: &mut self.session, fixed: self.language }
    }

    /// Gives no value if the debugger has stopped the input.
    fn run_sections(&mut self, sections: &[Section]) -> Result<Option<Value>, Error> {
        let result = self.run_or_stop(sections);
        self.session.write_trace_tail();
        result
    }

    /// Prints whole lines of the REPL's own, after ending any line that a program left open.
    fn print(&mut self, text: &str) -> Result<(), Error> {
        let mid_line = self.session.is_mid_line();
        self.session.set_mid_line(false);
        console::print(format!("{}{}", if mid_line { "\n" } else { "" }, escape_controls(text)))
    }
}
