//! Questions about an input that has not run yet: which language it is in, and where it ends.
//!
//! Plain lines and the line editor both ask here, so that they cut inputs alike.

use super::commands;
use crate::lang::syntax::is_space;
use crate::lang::{Completeness, Fit};
use crate::session::{Language, Session, directive};

pub struct Judge<'a> {
    pub session: &'a mut Session,
    /// The language that `:lang` has fixed.
    pub fixed: Option<Language>,
}

impl Judge<'_> {
    pub fn language_of(&mut self, code: &str) -> Language {
        let chosen = self.fixed.or_else(|| self.for_arithmetic(code));
        chosen.unwrap_or_else(|| self.session.last_language.or_better_for(code))
    }

    /// The language that takes `code` as a sum, whatever came before it.
    pub fn for_arithmetic(&mut self, code: &str) -> Option<Language> {
        self.session.language_of_sum(code).filter(|_| self.fixed.is_none())
    }

    pub fn completeness(&mut self, code: &str) -> Completeness {
        let language = self.language_of(code);
        self.session.completeness(language, code)
    }

    /// As [`Self::completeness`], for code that came all at once. That has no more sections, and
    /// no more of a body, to wait for.
    pub fn completeness_of_whole(&mut self, code: &str) -> Completeness {
        match self.completeness(code) {
            _ if code.lines().any(|line| directive(line).is_some()) => Completeness::Complete,
            Completeness::Open if code.contains('\n') => Completeness::Complete,
            state => state,
        }
    }

    /// Whether `line` is no part of some code in this language, which is in this `state`.
    pub fn begins_another_input(
        &self,
        language: Language,
        state: Completeness,
        line: &str,
    ) -> bool {
        if commands::is_known(line) || directive(line).is_some() {
            return true;
        }
        if state != Completeness::Open || self.fixed.is_some() || line.starts_with(is_space) {
            return false;
        }
        let (fit, best) = Language::best_fits(line);
        fit >= Fit::Likely && !best.contains(&language)
    }
}
