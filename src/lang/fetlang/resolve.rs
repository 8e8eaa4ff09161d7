//! Turns names and pronouns into variables, in reading order, and checks types and permissions.
//!
//! A variable is declared by its first mention, with a type that depends on the other operand. So
//! both operands of a statement are identified first, and new ones are declared afterwards.

use std::rc::Rc;

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::ast::{Action, Binding, Form, Operand, Reference, Spanned, Statement, Test};
use super::cast::{Cast, VariableId};
use super::lexicon::{Gender, Module, Modules, Verb};
use super::numerals::Number;
use super::script::{Bind, Condition, Source, Step, Treatment, Use};
use super::stream::{Endpoint, Handle};
use super::types::{Access, Signature, Type};
use super::variable::{Bond, Origin, Storage, Variable};
use super::{refusals, values};
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::runtime::{Runtime, Value};
use crate::source::{Diagnostic, Span};

type Result<T> = std::result::Result<T, Diagnostic>;

pub struct Resolver<'session> {
    cast: &'session mut Cast,
    modules: Modules,
    shared: &'session SharedNames,
    runtime: &'session mut Runtime,
    /// For each bound variable, the `bind`s that enclose the current statement.
    loops: FxHashMap<VariableId, Vec<OpenBind>>,
}

struct OpenBind {
    treatment: Treatment,
    /// The fraction that the variable stands for, if it is not bound to a chain.
    alias: Option<VariableId>,
}

/// An operand that has been identified, and may still have to be declared.
enum Actor {
    Known(VariableId),
    New(Rc<str>),
    /// Another language's variable, whose value does not say which type to take it for.
    Untyped(VariableId),
    /// The same variable as the left operand.
    Same,
    Literal(Type),
}

/// What two operands must be.
struct Demand {
    /// The verb or relation, for messages.
    phrase: &'static str,
    signatures: &'static [Signature],
    /// Whether the source is written first.
    is_reversed: bool,
    is_assignment: bool,
}

impl<'session> Resolver<'session> {
    pub fn new(
        cast: &'session mut Cast,
        modules: Modules,
        shared: &'session SharedNames,
        runtime: &'session mut Runtime,
    ) -> Self {
        Resolver { cast, modules, shared, runtime, loops: FxHashMap::default() }
    }

    pub fn body(&mut self, statements: &[Statement]) -> Result<Vec<Step>> {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    /// The variable that already has this name, if it has a value that can be shown.
    pub fn existing(&mut self, name: &Rc<str>, span: Span) -> Result<Option<Use>> {
        let (Actor::Known(id) | Actor::Untyped(id)) = self.look_up(name, span)? else {
            return Ok(None);
        };
        let variable = Spanned { item: id, span };
        self.permit(variable, Access::Read).map(|()| Some(variable))
    }

    fn statement(&mut self, statement: &Statement) -> Result<Step> {
        Ok(match statement {
            Statement::Action(action) => self.action(&action.item, action.span)?,
            Statement::If { test, body, otherwise } => Step::If {
                condition: self.condition(test)?,
                body: self.body(body)?,
                otherwise: self.body(otherwise)?,
            },
            Statement::Loop { test, repeats_if, body } => Step::Loop {
                condition: self.condition(test)?,
                repeats_if: *repeats_if,
                body: self.body(body)?,
            },
            Statement::Bind { binding, body } => Step::Bind(self.bind(binding, body)?),
            Statement::Safeword(span) => Step::Safeword(*span),
        })
    }

    fn action(&mut self, action: &Action, span: Span) -> Result<Step> {
        let verb = action.verb.item;
        if !verb.takes(action.form) {
            return Err(refusals::wrong_form(action));
        }
        let right = action.right.clone().unwrap_or_else(|| {
            let item = match action.form {
                Form::Plain => Operand::Number(Rc::new(Number::Finite(RBig::ONE))),
                _ => Operand::Chain(Rc::default()),
            };
            Spanned { item, span: action.verb.span }
        });
        let demand = Demand {
            phrase: verb.spelling(),
            signatures: verb.signatures(),
            is_reversed: action.form == Form::Have,
            is_assignment: verb == Verb::Moan,
        };
        let (target, source) = match self.operands(&action.left, &right, &demand)? {
            (left, Source::Variable(right)) if demand.is_reversed => {
                (right, Source::Variable(left))
            }
            in_order => in_order,
        };
        self.permit(target, verb.access())?;
        if let Source::Variable(source) = source {
            self.permit(source, Access::Read)?;
        }
        Ok(Step::Act { verb, target, source, span })
    }

    fn condition(&mut self, Spanned { item: test, span }: &Spanned<Test>) -> Result<Condition> {
        let (phrase, signatures) = (test.relation.spelling(), test.relation.signatures());
        let demand = Demand { phrase, signatures, is_reversed: false, is_assignment: false };
        let right = test.right.clone().map(Operand::Variable);
        let (left, Source::Variable(right)) = self.operands(&test.left, &right, &demand)? else {
            unreachable!("a variable resolves to a variable")
        };
        self.permit(left, Access::Read)?;
        self.permit(right, Access::Read)?;
        Ok(Condition { left, relation: test.relation, right, span: *span })
    }

    fn bind(&mut self, binding: &Spanned<Binding>, body: &[Statement]) -> Result<Bind> {
        let Binding { link: reference, chain } = &binding.item;
        let link = match self.identify(reference, None)? {
            Actor::New(name) => self.declare_bound(name, reference.span),
            Actor::Known(id) if matches!(self.cast[id].storage, Storage::Bound(_)) => id,
            Actor::Known(id) | Actor::Untyped(id) => {
                return Err(refusals::not_bindable(&self.cast[id], reference.span));
            }
            Actor::Same | Actor::Literal(_) => unreachable!("it is a left operand"),
        };
        self.mention(link, reference)?;
        let actor = self.identify_right(chain, &Actor::Known(link))?;
        let chain = self.settle_right(actor, chain, link, (Type::Chain, false))?;
        let mut alias = None;
        if let Source::Variable(chain) = chain {
            self.permit(chain, Access::Read)?;
            alias = Some(chain.item).filter(|&id| self.cast[id].ty == Type::Fraction);
        }
        if let Some(fraction) = alias {
            self.cast.change(link, |variable| {
                if let Storage::Bound(bond) = &mut variable.storage {
                    bond.may_alias = true;
                }
            });
            self.cast.mention(fraction);
        }

        let enclosing = self.loops.entry(link).or_default();
        if let Some(outer) = enclosing.last_mut() {
            outer.treatment.rebinds = true;
        }
        enclosing.push(OpenBind { treatment: Treatment::default(), alias });
        let body = self.body(body)?;
        let open = self.loops.get_mut(&link).and_then(Vec::pop);
        let treatment = open.map(|open| open.treatment).unwrap_or_default();
        Ok(Bind { link, chain, body, treatment, span: binding.span })
    }

    /// Resolves a statement's operands, in reading order.
    fn operands(
        &mut self,
        left: &Spanned<Reference>,
        right: &Spanned<Operand>,
        demand: &Demand,
    ) -> Result<(Use, Source)> {
        let first = self.identify(left, None)?;
        let second = self.identify_right(right, &first)?;
        let is_same = matches!(second, Actor::Same);
        let mut types =
            [self.type_of(&first), self.type_of(if is_same { &first } else { &second })];
        let choices = [0, 1].map(|side| {
            let choice = self.infer(demand, types, side, is_same);
            types[side] = Some(choice.0);
            choice
        });

        let id = self.settle(first, left, choices[0])?;
        let (left, source) = (
            Spanned { item: id, span: left.span },
            self.settle_right(second, right, id, choices[1])?,
        );
        let types = choices.map(|(ty, _)| ty);
        let fits = |wanted: Signature| types[0].fits(wanted[0]) && types[1].fits(wanted[1]);
        if demand.in_reading_order().any(fits) {
            return Ok((left, source));
        }
        let second = match source {
            Source::Variable(variable) => Some(&self.cast[variable.item]),
            _ => None,
        };
        let operands = [(Some(&self.cast[id]), left.span), (second, right.span)];
        let wanted: Vec<Signature> = demand.in_reading_order().collect();
        Err(refusals::wrong_types(demand.phrase, &wanted, types, operands))
    }

    /// The type of the operand on one side, and whether either type would have done.
    fn infer(
        &self,
        demand: &Demand,
        known: [Option<Type>; 2],
        side: usize,
        is_same: bool,
    ) -> (Type, bool) {
        let other = known[1 - side];
        if let Some(ty) = known[side].or(other.filter(|_| is_same)) {
            return (ty, false);
        }
        let allows = |ty: Type| {
            let other = if is_same { Some(ty) } else { other };
            let suits = |wanted: Type| other.is_none_or(|other| other.fits(wanted));
            demand.in_reading_order().any(|wanted| wanted[side] == ty && suits(wanted[1 - side]))
        };
        let copies_chain =
            demand.is_assignment && side == 0 && other.is_some_and(|ty| ty.fits(Type::Chain));
        let prefers_fraction = self.modules.has(Module::Fractions) && !copies_chain;
        match (allows(Type::Fraction), allows(Type::Chain)) {
            (true, true) if prefers_fraction => (Type::Fraction, true),
            (true, false) => (Type::Fraction, false),
            (either, true) => (Type::Chain, either && !copies_chain),
            (false, false) => (demand.signatures[0][side ^ usize::from(demand.is_reversed)], false),
        }
    }

    fn type_of(&self, actor: &Actor) -> Option<Type> {
        match actor {
            Actor::Known(id) => Some(self.cast[*id].ty),
            Actor::Literal(ty) => Some(*ty),
            Actor::New(_) | Actor::Untyped(_) | Actor::Same => None,
        }
    }

    fn identify_right(&mut self, operand: &Spanned<Operand>, left: &Actor) -> Result<Actor> {
        match &operand.item {
            Operand::Number(_) => Ok(Actor::Literal(Type::Fraction)),
            Operand::Chain(_) => Ok(Actor::Literal(Type::Chain)),
            Operand::Variable(reference) => {
                self.identify(&Spanned { item: reference.clone(), span: operand.span }, Some(left))
            }
        }
    }

    fn identify(&mut self, reference: &Spanned<Reference>, left: Option<&Actor>) -> Result<Actor> {
        let span = reference.span;
        let (left_id, left_name) = match left {
            Some(&(Actor::Known(id) | Actor::Untyped(id))) => (Some(id), Some(&self.cast[id].name)),
            Some(Actor::New(name)) => (None, Some(name)),
            _ => (None, None),
        };
        match &reference.item {
            Reference::Name(name) => match left_name {
                Some(other) if other.to_lowercase() == name.to_lowercase() => Ok(Actor::Same),
                _ => self.look_up(name, span),
            },
            Reference::Pronoun(pronoun) if pronoun.is_reflexive => match left {
                Some(_) => Ok(Actor::Same),
                None => Err(refusals::no_left_operand(*pronoun, span)),
            },
            Reference::Pronoun(pronoun) => match self.cast.latest(pronoun.gender, left_id) {
                Some(id) => self.recall(id, span),
                None => Err(refusals::nobody(*pronoun, span, self.cast, left_id, left_name)),
            },
        }
    }

    fn look_up(&mut self, name: &Rc<str>, span: Span) -> Result<Actor> {
        let key = name.to_lowercase();
        if let Some(id) = self.cast.named(&key) {
            return self.recall(id, span);
        }
        let built_in = Variable::built_in(&key, self.modules, self.runtime);
        if let Some(variable) = built_in.map_err(|it| values::refusal(&it, span, self.runtime))? {
            return Ok(Actor::Known(self.cast.add(variable)));
        }
        let Some(shared) = self.find_shared(name, span)? else {
            return Ok(Actor::New(name.clone()));
        };
        let (ty, storage) = (values::type_of(shared.global.get()), Storage::Shared(shared));
        let variable =
            Variable::new(name.clone(), ty.unwrap_or(Type::Fraction), storage, Origin::Shared);
        let id = self.cast.add(variable);
        Ok(if ty.is_some() { Actor::Known(id) } else { Actor::Untyped(id) })
    }

    /// Between inputs, a shared variable's owner may have replaced it or changed its type.
    fn recall(&mut self, id: VariableId, span: Span) -> Result<Actor> {
        let Storage::Shared(before) = &self.cast[id].storage else { return Ok(Actor::Known(id)) };
        if self.cast.is_mentioned_in_this_input(id) {
            return Ok(Actor::Known(id));
        }
        let (before, name) = (before.clone(), self.cast[id].name.clone());
        let shared = self.find_shared(&name, span)?.unwrap_or(before);
        let ty = values::type_of(shared.global.get());
        self.cast.change(id, |variable| {
            variable.storage = Storage::Shared(shared);
            variable.ty = ty.unwrap_or(variable.ty);
        });
        Ok(if ty.is_some() { Actor::Known(id) } else { Actor::Untyped(id) })
    }

    fn find_shared(&mut self, name: &str, span: Span) -> Result<Option<SharedVariable>> {
        self.shared.find(name, values::TITLE, self.runtime).map_err(|it| it.error_at(span))
    }

    fn settle_right(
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
                let item =
                    self.settle(actor, &Spanned { item: reference.clone(), span }, choice)?;
                Source::Variable(Spanned { item, span })
            }
        })
    }

    /// Declares the variable if it is new, and mentions it.
    fn settle(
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

    fn storage(&mut self, name: &str, ty: Type) -> Storage {
        let initial = match ty {
            Type::Fraction => Value::int(0),
            Type::Chain => self.runtime.heap.sequence(Value::NIL).value(),
            Type::Stream => return Storage::Stream(Handle::new(name, Endpoint::Closed)),
        };
        Storage::Global(self.runtime.new_global(name, initial))
    }

    fn declare_bound(&mut self, name: Rc<str>, at: Span) -> VariableId {
        let anchor = self.runtime.new_global(&format!("{name}'s chain"), Value::NIL);
        let index = self.runtime.new_global(&format!("{name}'s link"), Value::int(1));
        let storage = Storage::Bound(Bond { anchor, index, may_alias: false });
        let origin = Origin::Declared { at, by_default: false };
        self.cast.add(Variable::new(name, Type::Fraction, storage, origin))
    }

    fn mention(&mut self, id: VariableId, reference: &Spanned<Reference>) -> Result<()> {
        match reference.item {
            Reference::Name(_) => self.cast.mention(id),
            Reference::Pronoun(pronoun) => {
                let variable = &self.cast[id];
                if ![Gender::NoneYet, pronoun.gender].contains(&variable.gender) {
                    return Err(refusals::wrong_gender(pronoun, reference.span, variable));
                }
                self.cast.mention_as(id, pronoun.gender, reference.span);
            }
        }
        Ok(())
    }

    /// Checks a permission. Changing a bound variable is changing the fraction that it stands for.
    fn permit(&mut self, operand: Use, access: Access) -> Result<()> {
        let mut next = Some(operand.item);
        while let Some(id) = next.take() {
            if !self.cast[id].permits(access) {
                return Err(refusals::forbidden(&self.cast[id], access, operand.span));
            }
            let open = self.loops.get_mut(&id).and_then(|enclosing| enclosing.last_mut());
            if let Some(open) = open.filter(|it| access == Access::Write && !it.treatment.changes) {
                open.treatment.changes = true;
                next = open.alias;
            }
        }
        Ok(())
    }
}

impl Demand {
    fn in_reading_order(&self) -> impl Iterator<Item = Signature> {
        let order = |&[target, source]: &Signature| match self.is_reversed {
            true => [source, target],
            false => [target, source],
        };
        self.signatures.iter().map(order)
    }
}
