//! The record of each operand: whom it turned out to mean, and what its statement does with it.
//!
//! The editor's index is made from this, and so are the warnings about names.

use super::cast::VariableId;
use super::types::Access;
use crate::lang::fetlang::syntax::ast::{Form, Reference, Spanned};
use crate::lang::fetlang::syntax::lexicon::{Pronoun, Verb};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Sighting {
    pub id: VariableId,
    pub span: Span,
    pub pronoun: Option<Pronoun>,
    pub statement: Span,
    pub role: Role,
    /// The other operand, if it is written out, and the variable that it means.
    pub other: Option<Span>,
    pub partner: Option<VariableId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Source(Verb),
    Target(Verb, Form),
    Compared,
    /// The variable of a `bind`.
    Bound,
    /// The chain of a `bind`.
    Walked,
    /// Its statement could not be resolved, or is a name alone.
    Unknown,
}

#[derive(Default)]
pub struct Sightings {
    /// In reading order.
    pub all: Vec<Sighting>,
    /// The statement that is being resolved.
    pub(super) statement: Span,
}

impl Role {
    pub fn writes(self) -> bool {
        matches!(self, Role::Target(verb, _) if verb.access() != Access::Read)
    }
}

impl Sightings {
    pub(super) fn note(
        &mut self,
        &Spanned { ref item, span }: &Spanned<Reference>,
        id: VariableId,
    ) {
        let pronoun = if let Reference::Pronoun(it) = item { Some(*it) } else { None };
        let (statement, role) = (self.statement, Role::Unknown);
        self.all.push(Sighting { id, span, pronoun, statement, role, other: None, partner: None });
    }

    /// Completes the sighting of one of the current statement's operands.
    pub(super) fn note_role(
        &mut self,
        operand: Span,
        role: Role,
        other: Span,
        partner: Option<VariableId>,
    ) {
        if let Some(sighting) = self.all.iter_mut().rev().take(2).find(|it| it.span == operand) {
            let other = Some(other).filter(|it| !it.is_none());
            *sighting = Sighting { role, other, partner, ..*sighting };
        }
    }
}
