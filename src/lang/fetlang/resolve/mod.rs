//! Turns names and pronouns into variables, in reading order, and checks types and permissions.
//!
//! It goes on after an error, and notes its [`uncertainty`] so that one mistake is not reported twice.

pub mod cast;
pub mod errors;
pub mod forgetting;
mod operands;
mod recovery;
pub mod script;
pub mod sightings;
pub mod stopped;
pub mod types;
pub mod uncertainty;
pub mod variable;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::syntax::ast::{Action, Binding, Form, Operand, Reference, Spanned, Statement, Test};
use super::syntax::lexicon::{Module, Modules, Verb};
use super::syntax::numerals::Number;
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::lang::shared::SharedNames;
use crate::runtime::Runtime;
use crate::source::{Diagnostic, Span};
use cast::{Cast, VariableId};
use operands::Actor;
use recovery::Refusal;
use script::{Bind, Condition, Source, Step, Treatment, Use};
use sightings::{Role, Sightings};
use types::{Access, Signature, Type};
use uncertainty::Uncertainty;
use variable::{Origin, Storage};

type Result<T, E = Refusal> = std::result::Result<T, E>;

pub struct Resolver<'session> {
    pub cast: &'session mut Cast,
    modules: Modules,
    shared: &'session SharedNames,
    runtime: &'session mut Runtime,
    /// For each bound variable, the `bind`s that enclose the current statement.
    loops: FxHashMap<VariableId, Vec<OpenBind>>,
    pub errors: Findings,
    pub rebindings: Vec<Rebinding>,
    pub uncertainty: Uncertainty,
    pub sightings: Sightings,
}

/// A variable that is bound again inside its own loop.
pub struct Rebinding {
    pub link: Use,
    pub outer: Span,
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
    /// In reading order.
    roles: [Role; 2],
    statement: Span,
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
            errors: Findings::default(),
            rebindings: Vec::new(),
            uncertainty: Uncertainty::default(),
            sightings: Sightings::default(),
        }
    }

    pub fn body(&mut self, statements: &[Statement]) -> Vec<Step> {
        statements.iter().until_halted().map(|it| self.statement(it)).collect()
    }

    /// The variable that a name alone asks for, if there is one that has a value to show.
    pub fn query(&mut self, name: &Rc<str>, span: Span) -> Result<Option<Use>, Diagnostic> {
        let (Actor::Known(id) | Actor::Untyped(id)) = self.look_up(name, span)? else {
            return Ok(None);
        };
        let reference = Spanned { item: Reference::Name(name.clone()), span };
        self.sightings.note(&reference, id);
        let variable = self.use_of(id, &reference);
        self.permit(variable, Access::Read).map(|()| Some(variable))
    }

    fn statement(&mut self, statement: &Statement) -> Step {
        let faulty = |span, bodies| Step::Faulty { bodies, span };
        match statement {
            Statement::Action(Spanned { item: action, span }) => {
                let right = action.right.as_ref().and_then(Spanned::reference);
                let step = self.action(action, *span);
                self.accept(step, &action.left, right).unwrap_or(faulty(*span, Vec::new()))
            }
            Statement::If { test, body, otherwise } => {
                match (self.header(test), self.body(body), self.body(otherwise)) {
                    (Some(condition), body, otherwise) => Step::If { condition, body, otherwise },
                    (None, body, otherwise) => faulty(test.span, vec![body, otherwise]),
                }
            }
            Statement::Loop { test, repeats_if, body } => {
                match (self.header(test), self.body(body)) {
                    (Some(condition), body) => {
                        Step::Loop { condition, repeats_if: *repeats_if, body }
                    }
                    (None, body) => faulty(test.span, vec![body]),
                }
            }
            Statement::Bind { binding, body } => {
                let (Binding { link, chain }, bind) = (&binding.item, self.bind(binding, body));
                let bind = self.accept(bind, link, chain.reference());
                bind.map_or_else(|| faulty(binding.span, vec![self.body(body)]), Step::Bind)
            }
            Statement::Safeword(span) => {
                self.note_statement(*span);
                Step::Safeword(*span)
            }
            Statement::Faulty(Spanned { item, span }) => {
                self.uncertainty.note_words(&item.written);
                self.pass_over(&item.references);
                faulty(*span, Vec::new())
            }
        }
    }

    fn note_statement(&mut self, span: Span) {
        self.sightings.statement = span;
        if self.runtime.may_trace() {
            self.cast.note_statement(span);
        }
    }

    fn header(&mut self, test: &Spanned<Test>) -> Option<Condition> {
        let condition = self.condition(test);
        self.accept(condition, &test.item.left, Some(test.item.right.clone()))
    }

    fn action(&mut self, action: &Action, span: Span) -> Result<Step> {
        let verb = action.verb.item;
        let right = action.right.clone().unwrap_or_else(|| {
            let item = match action.form {
                Form::Plain => Operand::Number(Rc::new(Number::whole("1"))),
                _ => Operand::Chain(Rc::default()),
            };
            Spanned { item, span: Span::NONE }
        });
        let mut roles = [Role::Target(verb, action.form), Role::Source(verb)];
        if action.form == Form::Have {
            roles.reverse();
        }
        let demand = Demand {
            roles,
            statement: span,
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
        let demand = Demand {
            phrase,
            signatures,
            is_reversed: false,
            is_assignment: false,
            roles: [Role::Compared; 2],
            statement: *span,
        };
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
        self.note_statement(binding.span);
        let link = match self.identify(reference, None)? {
            Actor::New(name) => self.declare_bound(name, reference.span),
            Actor::Known(id) if matches!(self.cast[id].storage, Storage::Bound(_)) => id,
            Actor::Known(id) | Actor::Untyped(id) => {
                let variable = &self.cast[id];
                let may_be_bound = self.uncertainty.may_have_bound(id);
                let error = (!may_be_bound).then(|| errors::not_bindable(variable, reference.span));
                return Err(Refusal::Lost(error));
            }
            Actor::Same | Actor::Literal(_) => unreachable!("it is a left operand"),
        };
        self.mention(link, reference)?;
        self.sightings.note_role(reference.span, Role::Bound, chain.span, None);
        let actor = self.identify_right(chain, &Actor::Known(link))?;
        let is_new = matches!(actor, Actor::New(_));
        let chain = self.settle_right(actor, chain, link, (Type::Chain, false))?;
        let mut alias = None;
        if let Source::Variable(chain) = chain {
            if is_new && self.uncertainty.may_have_named(&self.cast[chain.id].name) {
                self.uncertainty.note_type(chain.id);
            }
            self.sightings.note_role(chain.span, Role::Walked, reference.span, Some(link));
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

        if let Some(outer) = self.loops.get_mut(&link).and_then(|it| it.last_mut()) {
            outer.treatment.rebinds = true;
            let (outer, link) = (outer.span, self.use_of(link, reference));
            self.rebindings.push(Rebinding { link, outer });
        }
        let enclosing = self.loops.entry(link).or_default();
        enclosing.push(OpenBind { span: binding.span, treatment: Treatment::default(), alias });
        let body = self.body(body);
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
        self.note_statement(demand.statement);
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

        let are_new = [&first, &second].map(|actor| matches!(actor, Actor::New(_)));
        let id = self.settle(first, left, choices[0])?;
        let left = self.use_of(id, left);
        let source = self.settle_right(second, right, id, choices[1])?;
        let types = choices.map(|(ty, _)| ty);
        let fits = |wanted: Signature| types[0].fits(wanted[0]) && types[1].fits(wanted[1]);
        let is_well_typed = demand.in_reading_order().any(fits);
        let ids = [Some(id), if let Source::Variable(it) = source { Some(it.id) } else { None }];
        let spans = [left.span, right.span];
        let was_in_doubt = ids.iter().flatten().any(|&id| self.uncertainty.doubts_type(id));
        let is_in_doubt = was_in_doubt || !is_well_typed;
        for (side, other) in [(0, 1), (1, 0)] {
            let Some(id) = ids[side] else { continue };
            self.sightings.note_role(spans[side], demand.roles[side], spans[other], ids[other]);
            if are_new[side] {
                let is_forced = demand.in_reading_order().all(|it| it[side] == Type::Fraction);
                self.uncertainty.note_newcomer(id, &self.cast[id], is_forced, is_in_doubt);
            }
        }
        match is_well_typed {
            true => Ok((left, source)),
            false if was_in_doubt => Err(Refusal::Invalid(None)),
            false => Err(self.type_error(demand, types, ids, spans).into()),
        }
    }

    /// The error for operands whose types do not meet the demand. All are in reading order.
    fn type_error(
        &mut self,
        demand: &Demand,
        types: [Type; 2],
        ids: [Option<VariableId>; 2],
        spans: [Span; 2],
    ) -> Diagnostic {
        // A type that came by default is one mistake, however many statements then trip on it.
        for id in ids.into_iter().flatten() {
            if matches!(self.cast[id].origin, Origin::Declared { by_default: true, .. }) {
                self.uncertainty.note_type(id);
            }
        }
        let operands = [0, 1].map(|side| (ids[side].map(|id| &self.cast[id]), spans[side]));
        let wanted: Vec<Signature> = demand.in_reading_order().collect();
        let mut error = errors::wrong_types(demand.phrase, &wanted, types, operands);
        // `Make Ann scream`, with no source, reads as if it printed Ann.
        if spans[1].is_none() && demand.roles[0] == Role::Target(Verb::Scream, Form::Make) {
            error.message.help = Vec::from_iter(operands[0].0.map(errors::how_to_print));
        }
        error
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
    fn permit(&mut self, operand: Use, access: Access) -> Result<(), Diagnostic> {
        let mut next = Some(operand.id);
        while let Some(id) = next.take() {
            if !self.cast[id].permits(access) {
                return Err(errors::forbidden(&self.cast[id], access, operand.span));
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
