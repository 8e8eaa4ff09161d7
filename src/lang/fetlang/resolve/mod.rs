//! Turns names and pronouns into variables, in reading order, and checks types and permissions.

mod operands;
mod refusals;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ast::{Action, Binding, Form, Operand, Reference, Spanned, Statement, Test};
use super::cast::{Cast, VariableId};
use super::lexicon::{Module, Modules, Verb};
use super::numerals::Number;
use super::script::{Bind, Condition, Source, Step, Treatment, Use};
use super::types::{Access, Signature, Type};
use super::variable::Storage;
use crate::ir::halt;
use crate::lang::findings::Findings;
use crate::lang::shared::SharedNames;
use crate::runtime::Runtime;
use crate::source::{Diagnostic, Span};
use operands::Actor;

type Result<T> = std::result::Result<T, Diagnostic>;

pub struct Resolver<'session> {
    cast: &'session mut Cast,
    modules: Modules,
    shared: &'session SharedNames,
    runtime: &'session mut Runtime,
    /// For each bound variable, the `bind`s that enclose the current statement.
    loops: FxHashMap<VariableId, Vec<OpenBind>>,
    pub warnings: Findings,
}

struct OpenBind {
    span: Span,
    treatment: Treatment,
    /// The fraction that the variable stands for, if it is not bound to a chain.
    alias: Option<VariableId>,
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
        Resolver {
            cast,
            modules,
            shared,
            runtime,
            loops: FxHashMap::default(),
            warnings: Findings::default(),
        }
    }

    pub fn body(&mut self, statements: &[Statement]) -> Result<Vec<Step>> {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    /// The variable that already has this name, if it has a value that can be shown.
    pub fn existing(&mut self, name: &Rc<str>, span: Span) -> Result<Option<Use>> {
        let (Actor::Known(id) | Actor::Untyped(id)) = self.look_up(name, span)? else {
            return Ok(None);
        };
        let variable = self.use_of(id, span);
        self.permit(variable, Access::Read).map(|()| Some(variable))
    }

    fn statement(&mut self, statement: &Statement) -> Result<Step> {
        halt::check()?;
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
                Form::Plain => Operand::Number(Rc::new(Number::whole("1"))),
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
            alias = (chain.ty == Type::Fraction).then_some(chain.id);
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
            self.warnings.push(refusals::bound_again(&self.cast[link], reference.span, outer.span));
        }
        enclosing.push(OpenBind { span: binding.span, treatment: Treatment::default(), alias });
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
        let first = self.identify_left(left, right)?;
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
        let left = self.use_of(id, left.span);
        let source = self.settle_right(second, right, id, choices[1])?;
        let types = choices.map(|(ty, _)| ty);
        let fits = |wanted: Signature| types[0].fits(wanted[0]) && types[1].fits(wanted[1]);
        if demand.in_reading_order().any(fits) {
            return Ok((left, source));
        }
        let second = match source {
            Source::Variable(variable) => Some(&self.cast[variable.id]),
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

    /// Checks a permission. Changing a bound variable is changing the fraction that it stands for.
    fn permit(&mut self, operand: Use, access: Access) -> Result<()> {
        let mut next = Some(operand.id);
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
