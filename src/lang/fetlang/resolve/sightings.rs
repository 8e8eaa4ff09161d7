//! Keeps each operand with the variable that it turned out to mean, for the [index](crate::lang::fetlang::editor::index).

use super::Resolver;
use super::cast::VariableId;
use crate::lang::fetlang::syntax::ast::{Reference, Spanned};
use crate::source::Span;

pub struct Sighting {
    pub reference: Spanned<Reference>,
    pub id: VariableId,
    pub statement: Span,
    pub is_changed: bool,
}

/// The default keeps nothing, as compiling needs none.
#[derive(Default)]
pub struct Sightings {
    pub kept: Option<Vec<Sighting>>,
    /// The statement that is being resolved.
    pub(super) statement: Span,
}

impl Sightings {
    pub(super) fn note(&mut self, reference: &Spanned<Reference>, id: VariableId) {
        if let Some(kept) = &mut self.kept {
            let (reference, statement) = (reference.clone(), self.statement);
            kept.push(Sighting { reference, id, statement, is_changed: false });
        }
    }

    /// Marks one of the current statement's operands as its target.
    pub(super) fn note_change(&mut self, operand: Span) {
        let operands = self.kept.iter_mut().flatten().rev().take(2);
        operands.for_each(|it| it.is_changed |= it.reference.span == operand);
    }
}

impl Resolver<'_> {
    /// Notes whom an operand of an unresolved statement would mean, and gives that variable.
    /// No error rests on this guess, so it can be bolder than the [`super::Doubts`] allow.
    pub(super) fn guess(
        &mut self,
        operand: &Spanned<Reference>,
        left: Option<VariableId>,
    ) -> Option<VariableId> {
        let id = match &operand.item {
            Reference::Name(name) => self.cast.named(&name.to_lowercase()),
            Reference::Pronoun(pronoun) if pronoun.is_reflexive => left,
            Reference::Pronoun(pronoun) => self.cast.latest(pronoun.gender, left),
        };
        id.inspect(|&id| self.sightings.note(operand, id))
    }
}
