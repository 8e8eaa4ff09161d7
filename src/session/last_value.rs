//! `_`, the last value that a prompt has shown.
//!
//! It is a shared name that gives way to any variable of the user's. A file has one only where a
//! `#lang` line asks for it, so that a saved session can replay, and no other program changes.

use super::variables::EMBEDDER;
use super::{Language, Section, Session};
use crate::lang::Program;
use crate::lang::shared::{LAST_VALUE, LAST_VALUE_IS_FIXED};
use crate::runtime::{Kinds, Value};
use crate::source::Diagnostic;

impl Session {
    /// Makes `_` the value that an input in this language has given.
    pub(crate) fn keep_last_value(&mut self, language: Language, value: Value) {
        if !value.is_nil() {
            let view = language.ask(|it| it.view_of(value));
            let shared = &self.shared;
            self.engine.runtime().without_collection(|it| shared.set_last_value(value, view, it));
        }
    }

    /// Gives `_` a value of no known type, for compiling later sections without running this one.
    pub(super) fn assume_last_value(&mut self) {
        self.shared.set_last_value(Value::UNSET, &EMBEDDER, self.engine.runtime());
    }

    /// Whether any code has asked for `_`, and found the last value.
    pub(crate) fn has_used_last_value(&self) -> bool {
        self.shared.has_given_last_value()
    }

    /// The last value again, as its own language shows it, unless a variable has the name.
    pub(crate) fn show_last_value(&mut self) -> Option<String> {
        let last = self.shared.last_value().filter(|_| !self.shared.is_declared(LAST_VALUE))?;
        let language = Language::named(last.view.language).ok()?;
        // There may have been no memory to copy it.
        let value = Some(last.global.get()).filter(|&value| Kinds::SET.admits(value))?;
        self.with_frontend(language, |it, runtime| it.show(value, runtime))
    }

    /// Compiles a section. One that would change `_` means a variable of its own by that name.
    pub(super) fn translate(&mut self, section: &Section) -> Result<Program, Vec<Diagnostic>> {
        let shared = self.shared.clone();
        self.with_frontend(section.language, |frontend, runtime| {
            frontend.compile(&section.input, runtime).or_else(|errors| {
                if !errors.iter().any(|error| error.message.text == LAST_VALUE_IS_FIXED) {
                    return Err(errors);
                }
                shared.without_last_value(|| frontend.compile(&section.input, runtime))
            })
        })
    }
}
