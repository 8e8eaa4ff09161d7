//! Going on after a statement that cannot be resolved.
//!
//! Its known operands still count as mentioned, so later pronouns keep their meaning. Whatever is
//! not known of it goes into the [`super::Doubts`].

use super::{Resolver, Result};
use crate::lang::fetlang::syntax::ast::{Reference, Spanned};
use crate::source::Diagnostic;

/// Why a statement has no step.
pub enum Refusal {
    /// Its operands are known, and have been mentioned.
    Misuse(Diagnostic),
    /// An operand is not known. There is no error if an earlier one is to blame.
    Lost(Option<Diagnostic>),
}

impl Refusal {
    pub fn lost(error: Diagnostic) -> Refusal {
        Refusal::Lost(Some(error))
    }
}

impl From<Diagnostic> for Refusal {
    fn from(error: Diagnostic) -> Refusal {
        Refusal::Misuse(error)
    }
}

impl Resolver<'_> {
    /// Reports the refusal, if any, of a statement with these operands.
    pub(super) fn accept<T>(
        &mut self,
        result: Result<T>,
        left: &Spanned<Reference>,
        right: Option<Spanned<Reference>>,
    ) -> Option<T> {
        match result {
            Ok(resolved) => return Some(resolved),
            Err(Refusal::Misuse(error)) => self.errors.push(error),
            Err(Refusal::Lost(error)) => {
                error.into_iter().for_each(|error| self.errors.push(error));
                self.pass_over([left].into_iter().chain(&right));
            }
        }
        None
    }

    /// Mentions the operands of a statement that cannot be resolved, as far as they are known.
    pub(super) fn pass_over<'ast>(
        &mut self,
        operands: impl IntoIterator<Item = &'ast Spanned<Reference>>,
    ) {
        let mut left = None;
        for operand in operands {
            let meant = self.guess(operand, left);
            left = left.or(meant);
            let Reference::Name(name) = &operand.item else {
                self.doubts.note_pronoun(self.cast);
                continue;
            };
            self.doubts.note_words(name);
            match meant {
                Some(id) => self.cast.mention(id),
                None => self.doubts.note_stranger(self.cast),
            }
        }
    }
}
