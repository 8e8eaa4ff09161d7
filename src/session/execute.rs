//! Compiles and runs sections, each against the state that the earlier ones left.

use std::time::Instant;

use super::{Diagnostic, Error, ErrorKind, Language, Section, Session};
use crate::engine::Failure;
use crate::lang::{Frontend, Program};
use crate::runtime::{CodeRef, Fault, Runtime, Stop, Value};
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
        mut record: impl FnMut(&Section, Outcome),
    ) -> Result<Value, Error> {
        let (started, mut value) = (Instant::now(), Value::NIL);
        for section in sections {
            let code = self.compile(section)?.code;
            let result = self.run_code(code, started);
            let outcome = match result {
                Ok(_) if self.engine.has_exited() => Outcome::Exited,
                Ok(_) => Outcome::Finished,
                Err(_) => Outcome::Failed,
            };
            record(section, outcome);
            if outcome != Outcome::Finished {
                return result;
            }
            value = result?;
        }
        Ok(value)
    }

    /// Compiles a section that will not run, so that later ones still see its variables.
    pub(crate) fn compile_only(&mut self, section: &Section) -> Result<Program, Error> {
        let program = self.compile(section)?;
        self.shared.assume_declared();
        Ok(program)
    }

    fn compile(&mut self, section: &Section) -> Result<Program, Error> {
        if !self.frontends.is_empty() {
            self.engine.runtime().tidy();
        }
        let compiled =
            self.with_frontend(section.language, |it, runtime| it.compile(&section.input, runtime));
        let program = compiled.map_err(|diagnostics| self.compile_error(&diagnostics))?;
        self.last_language = section.language;
        Ok(program)
    }

    /// The time limit covers all the sections of a text, so each gets only what is left of it.
    fn run_code(&mut self, code: CodeRef, started: Instant) -> Result<Value, Error> {
        let limits = &mut self.engine.runtime().limits;
        let whole = limits.time;
        limits.time = whole.map(|time| time.saturating_sub(started.elapsed()));
        let result = self.engine.run(code);
        self.engine.runtime().limits.time = whole;

        result.map_err(|Failure { stop, mut diagnostic }| {
            if stop == Some(Stop::OutOfTime) {
                let (fault, runtime) = (Fault::Stop(Stop::OutOfTime), self.engine.runtime());
                diagnostic.message.text = fault.explain(code.signature.vocabulary, runtime).text;
            }
            self.error(ErrorKind::of_stop(stop), &[diagnostic])
        })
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
        self.error(ErrorKind::Compile, diagnostics)
    }

    pub(crate) fn error(&mut self, kind: ErrorKind, diagnostics: &[source::Diagnostic]) -> Error {
        Error::new(kind, diagnostics.iter().map(|it| self.resolve(it)).collect())
    }

    pub(crate) fn resolve(&mut self, diagnostic: &source::Diagnostic) -> Diagnostic {
        let runtime = self.engine.runtime();
        Diagnostic::new(diagnostic, &runtime.sources, runtime.colour)
    }
}
