//! Going on after a statement that cannot be resolved.
//!
//! Its known operands still count as mentioned, so later pronouns keep their meaning. Whatever is
//! not known of it goes into the [`super::Uncertainty`].

use super::{Resolver, Result};
use crate::lang::fetlang::syntax::ast::{Reference, Spanned};
use crate::source::Diagnostic;

/// Why a statement has no step. There is no error if an earlier one is to blame.
pub enum Refusal {
    /// Its operands are known, and have been mentioned.
    Invalid(Option<Diagnostic>),
    /// An operand is not known.
    Lost(Option<Diagnostic>),
}

impl Refusal {
    pub fn lost(error: Diagnostic) -> Refusal {
        Refusal::Lost(Some(error))
    }
}

impl From<Diagnostic> for Refusal {
    fn from(error: Diagnostic) -> Refusal {
        Refusal::Invalid(Some(error))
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
            Err(Refusal::Invalid(error)) => error.into_iter().for_each(|it| self.errors.push(it)),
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
            // No error rests on this guess, so it can be bolder than the uncertainty allows.
            let meant = match &operand.item {
                Reference::Name(name) => self.cast.named(&name.to_lowercase()),
                Reference::Pronoun(pronoun) if pronoun.is_reflexive => left,
                Reference::Pronoun(pronoun) => self.cast.latest(pronoun.gender, left),
            };
            meant.inspect(|&id| self.sightings.note(operand, id));
            left = left.or(meant);
            let Reference::Name(name) = &operand.item else {
                self.uncertainty.note_pronoun(self.cast);
                continue;
            };
            self.uncertainty.note_words(name);
            match meant {
                Some(id) => self.cast.mention(id),
                None => self.uncertainty.note_stranger(self.cast),
            }
        }
    }
}
