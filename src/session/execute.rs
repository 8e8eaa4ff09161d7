//! Compiles and runs sections, each against the state that the earlier ones left.

use super::export::{Depth, export};
use super::variables::EMBEDDER;
use super::{Diagnostic, Error, ErrorKind, Language, Section, Session};
use crate::engine::Failure;
use crate::lang::advice::{self, Purpose};
use crate::lang::{Frontend, Program, Reading};
use crate::runtime::{Fault, Runtime, Value};
use crate::source;

/// How a section that began to run came to its end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Finished,
    /// It ended the whole program, on purpose.
    Exited,
    Failed,
}

impl Session {
    /// Runs sections in turn, until one fails or ends the program, and gives the last one's value.
    /// That is good until the next section is compiled.
    pub(crate) fn run_sections(&mut self, sections: &[Section]) -> Result<Value, Error> {
        self.run_sections_with(sections, |_, _| {})
    }

    /// As [`Self::run_sections`], and tells `record` of each section that began to run.
    pub(crate) fn run_sections_with(
        &mut self,
        sections: &[Section],
        record: impl FnMut(&Section, Outcome),
    ) -> Result<Value, Error> {
        self.within_limits(|session| session.run_in_turn(sections, record))
    }

    /// Runs sections, and copies the last one's value out before the limits are lifted.
    pub(super) fn run_and_copy(&mut self, sections: &[Section]) -> Result<super::Value, Error> {
        self.within_limits(|session| {
            let value = session.run_in_turn(sections, |_, _| {})?;
            session.copy_out(value, Depth::Outermost)
        })
    }

    pub(super) fn copy_out(&mut self, value: Value, depth: Depth) -> Result<super::Value, Error> {
        let copy = export(value, depth, self.engine.runtime());
        copy.map_err(|fault| self.stopped(&fault, "while its result was being copied"))
    }

    /// One time limit covers all of `work`, and a signal that comes meanwhile stops nothing later.
    pub(super) fn within_limits<T>(&mut self, work: impl FnOnce(&mut Session) -> T) -> T {
        let timer = self.engine.start_timer();
        let result = work(self);
        drop(timer);
        self.engine.runtime().signal.clear();
        result
    }

    fn run_in_turn(
        &mut self,
        sections: &[Section],
        mut record: impl FnMut(&Section, Outcome),
    ) -> Result<Value, Error> {
        let mut value = Value::NIL;
        self.callees.forget();
        for section in sections {
            let code = self.compile(section, Purpose::Running)?.code;
            self.last_program = Some(code);
            let result = self.engine.run(code);
            value = self.end_section(section, result, &mut record)?;
            if self.engine.has_exited() {
                break;
            }
        }
        Ok(value)
    }

    /// Takes note of how a section has ended.
    pub(super) fn end_section(
        &mut self,
        section: &Section,
        result: Result<Value, Failure>,
        record: &mut impl FnMut(&Section, Outcome),
    ) -> Result<Value, Error> {
        let result = result.map_err(|failure| self.failed(failure));
        let outcome = match result {
            Ok(_) if self.engine.has_exited() => Outcome::Exited,
            Ok(_) => Outcome::Finished,
            Err(_) => Outcome::Failed,
        };
        record(section, outcome);
        if let (Ok(value), true) = (&result, section.is_last_value) {
            self.keep_last_value(section.language, *value);
        }
        if outcome == Outcome::Finished {
            self.note_finished(section);
        }
        result
    }

    /// Compiles a section that will not run, so that later ones still see its variables.
    pub(crate) fn compile_only(&mut self, section: &Section) -> Result<Program, Error> {
        let program = self.compile(section, Purpose::Checking)?;
        self.assume_run(section);
        Ok(program)
    }

    pub(super) fn assume_run(&mut self, section: &Section) {
        self.shared.assume_declared();
        if section.is_last_value {
            self.assume_last_value();
        }
    }

    pub(super) fn compile(
        &mut self,
        section: &Section,
        purpose: Purpose,
    ) -> Result<Program, Error> {
        self.forget_for(section);
        if !self.frontends.is_empty() {
            self.engine.runtime().tidy();
        }
        self.read_allowing_comments(section);
        let compiled = self.translate(section);
        let Program { code, warnings } =
            compiled.map_err(|diagnostics| match self.engine.runtime().signal.poll() {
                Ok(()) => self.compile_error(&diagnostics),
                Err(stop) => self.stopped(&stop.into(), "while it was being compiled"),
            })?;
        self.last_language = section.language;
        let warnings = match self.on_warning {
            Some(_) => {
                self.advise(section, Reading { code: Some(code), diagnostics: warnings }, purpose)
            }
            None => Vec::new(),
        };
        warnings.iter().for_each(|warning| self.warn(warning));
        Ok(Program { code, warnings })
    }

    pub(super) fn read_allowing_comments(&mut self, section: &Section) {
        let allowed = &mut self.engine.runtime().allowed;
        section.language.ask(|it| advice::read_comments(&section.input, it, allowed));
    }

    /// Adds the warnings that all languages share to those of a front end.
    pub(super) fn advise(
        &mut self,
        section: &Section,
        reading: Reading,
        purpose: Purpose,
    ) -> Vec<source::Diagnostic> {
        self.engine.runtime().without_collection(|runtime| {
            section
                .language
                .ask(|it| advice::complete(reading, &section.input, it, purpose, runtime))
        })
    }

    pub(crate) fn warn(&mut self, warning: &source::Diagnostic) {
        if self.on_warning.is_some() {
            let warning = self.resolve(warning);
            self.on_warning.iter().for_each(|tell| tell(&warning));
        }
    }

    pub(super) fn failed(&mut self, Failure { stop, diagnostic }: Failure) -> Error {
        self.error(ErrorKind::of_stop(stop), &[diagnostic])
    }

    /// The error for a fault that came when no code was running.
    pub(super) fn stopped(&mut self, fault: &Fault, when: &str) -> Error {
        let stop = if let Fault::Stop(stop) = fault { Some(*stop) } else { None };
        let message = fault.explain(EMBEDDER.vocabulary, self.engine.runtime());
        let message = message.note(format!("the program was stopped {when}"));
        self.error(ErrorKind::of_stop(stop), &[message.error_at(source::Span::NONE)])
    }

    /// Calls on a language's top-level state, which is made at first need.
    pub(super) fn with_frontend<T>(
        &mut self,
        language: Language,
        work: impl FnOnce(&mut dyn Frontend, &mut Runtime) -> T,
    ) -> T {
        let Session { frontends, shared, engine, .. } = self;
        engine.runtime().without_collection(|runtime| {
            language.ask(|definition| {
                let index = frontends.iter().position(|(own, _)| *own == language);
                let index = index.unwrap_or_else(|| {
                    frontends.push((language, definition.start(runtime, shared)));
                    frontends.len() - 1
                });
                work(&mut *frontends[index].1, runtime)
            })
        })
    }

    pub(crate) fn compile_error(&mut self, diagnostics: &[source::Diagnostic]) -> Error {
        // A warning may explain an error, but only somebody who is shown warnings gets it.
        let (shows_warnings, allowed) = (self.on_warning.is_some(), &self.engine.runtime().allowed);
        let is_wanted =
            |it: &&source::Diagnostic| it.is_error() || shows_warnings && !allowed.covers(it);
        let wanted: Vec<_> = diagnostics.iter().filter(is_wanted).cloned().collect();
        self.error(ErrorKind::Compile, &wanted)
    }

    pub(crate) fn error(&mut self, kind: ErrorKind, diagnostics: &[source::Diagnostic]) -> Error {
        Error::new(kind, diagnostics.iter().map(|it| self.resolve(it)).collect())
    }

    pub(crate) fn resolve(&mut self, diagnostic: &source::Diagnostic) -> Diagnostic {
        let mut diagnostic = diagnostic.clone();
        self.offer_to_forget(&mut diagnostic);
        let runtime = self.engine.runtime();
        if let Some(file) = runtime.sources.file(diagnostic.span) {
            source::blame_colour_codes(&mut diagnostic, file);
        }
        Diagnostic::new(&diagnostic, &runtime.sources, runtime.colour)
    }
}
