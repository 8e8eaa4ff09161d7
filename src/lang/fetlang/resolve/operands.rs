//! Which variable an operand means.
//!
//! A variable is declared by its first mention, with a type that depends on the other operand. So
//! both operands of a statement are first identified, and only then settled.

use std::rc::Rc;

use super::cast::VariableId;
use super::script::{Source, Use};
use super::types::{Type, type_of};
use super::variable::{Bond, Origin, Storage, Variable};
use super::{Refusal, Resolver, Result, errors};
use crate::lang::fetlang::library::stream::{Endpoint, Handle};
use crate::lang::fetlang::syntax::ast::{Operand, Reference, Spanned};
use crate::lang::fetlang::syntax::lexicon::{Gender, Pronoun};
use crate::lang::fetlang::vocabulary;
use crate::lang::shared::SharedVariable;
use crate::runtime::Value;
use crate::source::{Diagnostic, Span};

/// An operand that has been identified, and may still have to be declared.
pub enum Actor {
    Known(VariableId),
    New(Rc<str>),
    /// Another language's variable, whose value does not say which type to take it for.
    Untyped(VariableId),
    /// The same variable as the left operand.
    Same,
    Literal(Type),
}

impl Resolver<'_> {
    /// Identifies the first operand. As in English, `they` does not mean the variable that the
    /// statement goes on to name, if it can mean another.
    pub(super) fn identify_left(
        &mut self,
        left: &Spanned<Reference>,
        right: &Spanned<Operand>,
    ) -> Result<Actor> {
        if let (Reference::Pronoun(Pronoun::THEY), Operand::Variable(Reference::Name(name))) =
            (&left.item, &right.item)
        {
            let named = self.cast.named(&name.to_lowercase());
            if let Some(id) = self.latest(Gender::Neutral, named)? {
                return self.recall(id, left.span).map_err(Refusal::lost);
            }
        }
        self.identify(left, None)
    }

    pub(super) fn identify_right(
        &mut self,
        operand: &Spanned<Operand>,
        left: &Actor,
    ) -> Result<Actor> {
        match &operand.item {
            Operand::Number(_) => Ok(Actor::Literal(Type::Fraction)),
            Operand::Chain(_) => Ok(Actor::Literal(Type::Chain)),
            Operand::Variable(reference) => {
                self.identify(&Spanned { item: reference.clone(), span: operand.span }, Some(left))
            }
        }
    }

    pub(super) fn identify(
        &mut self,
        reference: &Spanned<Reference>,
        left: Option<&Actor>,
    ) -> Result<Actor> {
        let span = reference.span;
        let (left_id, left_name) = match left {
            Some(&(Actor::Known(id) | Actor::Untyped(id))) => (Some(id), Some(&self.cast[id].name)),
            Some(Actor::New(name)) => (None, Some(name)),
            _ => (None, None),
        };
        match &reference.item {
            Reference::Name(name) => {
                let is_same = match left {
                    Some(Actor::New(other)) => other.to_lowercase() == name.to_lowercase(),
                    _ => left_id.is_some() && left_id == self.cast.named(&name.to_lowercase()),
                };
                if is_same {
                    Ok(Actor::Same)
                } else {
                    self.look_up(name, span).map_err(Refusal::lost)
                }
            }
            Reference::Pronoun(pronoun) if pronoun.is_reflexive => match left {
                Some(_) => Ok(Actor::Same),
                None => Err(Refusal::lost(errors::no_left_operand(*pronoun, span))),
            },
            Reference::Pronoun(pronoun) => match self.latest(pronoun.gender, left_id)? {
                Some(id) => self.recall(id, span),
                None => Err(errors::nobody(*pronoun, span, self.cast, left_id, left_name)),
            }
            .map_err(Refusal::lost),
        }
    }

    fn latest(&self, gender: Gender, except: Option<VariableId>) -> Result<Option<VariableId>> {
        let meant = self.cast.latest(gender, except);
        if self.uncertainty.doubts_pronoun(meant, self.cast) {
            Err(Refusal::Lost(None))
        } else {
            Ok(meant)
        }
    }

    pub(super) fn look_up(&mut self, name: &Rc<str>, span: Span) -> Result<Actor, Diagnostic> {
        let key = name.to_lowercase();
        if let Some(id) = self.cast.named(&key) {
            return self.recall(id, span);
        }
        let built_in = Variable::built_in(&key, self.modules, self.runtime);
        if let Some(variable) =
            built_in.map_err(|it| vocabulary::refusal(&it, span, self.runtime))?
        {
            return Ok(Actor::Known(self.cast.add(variable)));
        }
        let Some(shared) = self.find_shared(name, span)? else {
            return Ok(Actor::New(name.clone()));
        };
        let (ty, storage) = (type_of(&shared), Storage::Shared(shared));
        let variable =
            Variable::new(name.clone(), ty.unwrap_or(Type::Fraction), storage, Origin::Shared);
        let id = self.cast.add(variable);
        Ok(Actor::shared(id, ty))
    }

    /// Checks a known variable again, since between inputs the owner of a shared one may have
    /// replaced it or changed its type.
    fn recall(&mut self, id: VariableId, span: Span) -> Result<Actor, Diagnostic> {
        let Storage::Shared(before) = &self.cast[id].storage else { return Ok(Actor::Known(id)) };
        if self.cast.is_mentioned_in_this_input(id) {
            return Ok(Actor::shared(id, type_of(before)));
        }
        let (before, name) = (before.clone(), self.cast[id].name.clone());
        let shared = self.find_shared(&name, span)?.unwrap_or(before);
        let ty = type_of(&shared);
        self.cast.change(id, |variable| {
            variable.storage = Storage::Shared(shared);
            variable.ty = ty.unwrap_or(variable.ty);
        });
        Ok(Actor::shared(id, ty))
    }

    fn find_shared(
        &mut self,
        name: &str,
        span: Span,
    ) -> Result<Option<SharedVariable>, Diagnostic> {
        self.shared.find(name, vocabulary::TITLE, self.runtime).map_err(|it| it.error_at(span))
    }

    pub(super) fn settle_right(
        &mut self,
        actor: Actor,
        operand: &Spanned<Operand>,
        left: VariableId,
        choice: (Type, bool),
    ) -> Result<Source> {
        let span = operand.span;
        Ok(match &operand.item {
            Operand::Number(number) => Source::Number(number.clone()),
            Operand::Chain(links) => Source::Chain(links.clone()),
            Operand::Variable(reference) => {
                let actor = if matches!(actor, Actor::Same) { Actor::Known(left) } else { actor };
                let reference = Spanned { item: reference.clone(), span };
                let id = self.settle(actor, &reference, choice)?;
                Source::Variable(self.use_of(id, &reference))
            }
        })
    }

    /// Declares the variable if it is new, and mentions it.
    pub(super) fn settle(
        &mut self,
        actor: Actor,
        reference: &Spanned<Reference>,
        (ty, by_default): (Type, bool),
    ) -> Result<VariableId> {
        let id = match actor {
            Actor::Known(id) => id,
            Actor::Untyped(id) => {
                let ty = if ty == Type::Stream { Type::Chain } else { ty };
                self.cast.change(id, |variable| variable.ty = ty);
                id
            }
            Actor::New(name) => {
                let storage = self.storage(&name, ty);
                let origin = Origin::Declared { at: reference.span, by_default };
                self.cast.add(Variable::new(name, ty, storage, origin))
            }
            Actor::Same | Actor::Literal(_) => unreachable!("only a right operand is one of these"),
        };
        self.mention(id, reference).map(|()| id)
    }

    pub(super) fn use_of(&self, id: VariableId, reference: &Spanned<Reference>) -> Use {
        let is_pronoun = matches!(reference.item, Reference::Pronoun(_));
        Use { id, ty: self.cast[id].ty, span: reference.span, is_pronoun }
    }

    fn storage(&mut self, name: &str, ty: Type) -> Storage {
        let initial = match ty {
            Type::Fraction => Value::int(0),
            Type::Chain => self.runtime.heap.sequence(Value::NIL).value(),
            Type::Stream => return Storage::Stream(Handle::new(name, Endpoint::Closed)),
        };
        Storage::Global(self.runtime.new_global(name, initial))
    }

    pub(super) fn declare_bound(&mut self, name: Rc<str>, at: Span) -> VariableId {
        let anchor = self.runtime.new_global(&format!("{name}'s chain"), Value::NIL);
        let index = self.runtime.new_global(&format!("{name}'s link"), Value::int(1));
        let storage = Storage::Bound(Bond { anchor, index, may_alias: false });
        let origin = Origin::Declared { at, by_default: false };
        self.cast.add(Variable::new(name, Type::Fraction, storage, origin))
    }

    pub(super) fn mention(&mut self, id: VariableId, reference: &Spanned<Reference>) -> Result<()> {
        self.sightings.note(reference, id);
        match reference.item {
            Reference::Name(_) => self.cast.mention(id),
            Reference::Pronoun(pronoun) => {
                let variable = &self.cast[id];
                if ![Gender::NoneYet, pronoun.gender].contains(&variable.gender) {
                    return Err(errors::wrong_gender(pronoun, reference.span, variable).into());
                }
                self.cast.mention_as(id, pronoun.gender, reference.span);
            }
        }
        Ok(())
    }
}

impl Actor {
    fn shared(id: VariableId, ty: Option<Type>) -> Actor {
        if ty.is_some() { Actor::Known(id) } else { Actor::Untyped(id) }
    }
}
