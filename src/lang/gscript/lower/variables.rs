//! Reads, declarations and assignments, with only the checks that can fail.

use std::rc::Rc;

use super::captures::{Held, Slot};
use super::forgotten::Mark;
use super::missing::{Declarations, Missing};
use super::{Lowerer, Want};
use crate::ir::debug::{HeldAs, Named};
use crate::ir::halt::UntilHalted;
use crate::ir::landmarks::{self, Target};
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::resolve::bindings::{Home, Storage, VariableId};
use crate::lang::gscript::syntax::ast::{Name, Statement, StatementKind};
use crate::lang::gscript::vocabulary::{TITLE, VIEW};
use crate::lang::shared::SharedVariable;
use crate::runtime::{Binary, Effects, Global, Kind, Kinds, Native, Value};
use crate::source::Span;

/// How a call reaches its callee.
pub enum Dispatch<'ast> {
    General(NodeId),
    /// Nothing can have rebound the built-in.
    BuiltIn(BuiltIn),
    /// The built-in's operation serves as long as its variable holds the original.
    Guarded {
        built_in: BuiltIn,
        name: &'ast Name,
        current: NodeId,
    },
}

/// The places to look for a name.
struct Search {
    maybe: Vec<Doubt>,
    last: Last,
    may_be_unset: bool,
}

/// A variable that may not be declared yet when a name is reached. Until then it holds `ABSENT`.
enum Doubt {
    Own(Own),
    Chain(VariableId),
    /// A global that is also passed over while it holds this built-in, from another file's library.
    Unless(Global, BuiltIn),
}

/// A variable of this language.
#[derive(Clone, Copy)]
enum Own {
    Local(VariableId),
    Global(Global),
    /// The cell of a variable that a search of a chain has found.
    Cell(NodeId),
}

enum Last {
    Own(Own),
    Shared(SharedVariable),
    Fallback(BuiltIn),
    /// One of the stopped frame's variables.
    InFrame(usize),
    Missing,
}

impl Lowerer<'_> {
    pub(super) fn make_early_cells(&mut self, body: &[Statement]) {
        for statement in body.iter().until_halted() {
            let StatementKind::Declare { name, .. } = &statement.kind else { continue };
            let variable = self.bindings.declared_by(name);
            if self.bindings.variables[variable].storage() == Storage::EarlyCell
                && !self.bindings.variables[variable].is_top_level
                && !self.frame.slots.contains_key(&Held::Variable(variable))
            {
                let absent = self.frame.builder.constant(Value::ABSENT);
                let cell = self.at(name.span).emit(Op::NewCell, &[absent]);
                self.frame.builder.constant_local(self.bindings.variables[variable].named(), cell);
                self.frame.slots.insert(Held::Variable(variable), Slot::Node(cell));
                if self.bindings.variables[variable].is_chained {
                    self.link(variable, cell);
                }
            }
        }
    }

    /// Lets the function being built reach itself by the name that it is declared with.
    pub(super) fn bind_own_name(&mut self, name: &Name) {
        if let Some(&variable) = self.bindings.declarations.get(&name.span)
            && self.bindings.variables[variable].storage() == Storage::Value
        {
            let callee = self.frame.builder.callee();
            let named = Named { name: name.text.clone(), held_as: HeldAs::Fixed };
            if !self.bindings.variables[variable].is_top_level {
                self.frame.builder.constant_local(named, callee);
            }
            self.frame.slots.insert(Held::Variable(variable), Slot::Node(callee));
        }
    }

    pub(super) fn declare(&mut self, name: &Name, value: NodeId) {
        let variable = self.bindings.declared_by(name);
        let facts = &self.bindings.variables[variable];
        self.at(name.span);
        if facts.is_top_level
            && let Some(index) = self.find_in_frame(name)
        {
            return self.assign_in_frame(name, index, value);
        }
        let builder = &mut self.frame.builder;
        if facts.is_top_level {
            return builder.set_global(self.top.global(name, self.runtime), value);
        }
        if self.frame.slots.contains_key(&Held::Variable(variable)) {
            return self.store(Own::Local(variable), value);
        }
        let slot = match facts.storage() {
            Storage::Value => Slot::Local(builder.constant_local(facts.named(), value)),
            Storage::Register => Slot::Local(builder.variable_local(facts.named(), value)),
            Storage::Cell | Storage::EarlyCell => {
                let cell = builder.emit(Op::NewCell, &[value]);
                builder.constant_local(facts.named(), cell);
                Slot::Node(cell)
            }
        };
        self.frame.slots.insert(Held::Variable(variable), slot);
    }

    pub(super) fn read(&mut self, name: &Name) -> NodeId {
        let Search { maybe, last, may_be_unset } = self.search(name);
        self.at(name.span);
        let join = (!maybe.is_empty()).then(|| self.join(Want::Value));
        for doubt in maybe {
            let (_, value, further) = self.continue_if_declared(doubt);
            join.iter().for_each(|join| self.leave_for(join, value));
            self.frame.builder.enter(further);
        }
        let mut value = match last {
            Last::Own(own) => self.load(own),
            Last::Shared(variable) => {
                let mark = self.mark_of(&variable);
                self.unless_forgotten(name, mark, None, |it| {
                    variable.emit_read(&mut it.frame.builder, &VIEW)
                })
            }
            Last::Fallback(built_in) => self.read_fallback(name, built_in),
            Last::InFrame(index) => self.read_in_frame(index),
            Last::Missing => self.look_elsewhere(name, &[]),
        };
        if let Some(join) = join {
            value = self.meet(join, value);
        }
        let value = if may_be_unset { self.ensure_set(name, value) } else { value };
        self.frame.builder.note_read(name.span, value)
    }

    pub(super) fn assign(&mut self, span: Span, name: &Name, value: NodeId) {
        let Search { maybe, last, .. } = self.search(name);
        let home = match last {
            Last::Own(Own::Global(global)) => landmarks::Home::Global(global),
            Last::Own(Own::Local(it)) if !self.holds_cell(it) => landmarks::Home::Local,
            _ => landmarks::Home::Other,
        };
        self.at(name.span).note_assignment(span, Target { span: name.span, home }, value);
        let join = (!maybe.is_empty()).then(|| self.join(Want::Nothing));
        for doubt in maybe {
            let (own, _, further) = self.continue_if_declared(doubt);
            self.store(own, value);
            join.iter().for_each(|join| self.leave_for(join, value));
            self.frame.builder.enter(further);
        }
        match last {
            Last::Own(Own::Global(global)) => {
                self.unless_forgotten(name, Mark(global, Kind::Absent), Some(value), |it| {
                    it.frame.builder.set_global(global, value);
                    value
                });
            }
            Last::Own(own) => self.store(own, value),
            Last::Shared(variable) => match variable.check_writable() {
                Ok(()) => {
                    let mark = self.mark_of(&variable);
                    self.unless_forgotten(name, mark, Some(value), |it| {
                        variable.emit_write(&mut it.frame.builder, &VIEW, value);
                        value
                    });
                }
                Err(message) => self.errors.push(message.error_at(name.span)),
            },
            Last::Fallback(_) => self.assign_fallback(name, value),
            Last::InFrame(index) => self.assign_in_frame(name, index, value),
            Last::Missing => _ = self.look_elsewhere(name, &[value]),
        }
        if let Some(join) = join {
            self.meet(join, value);
        }
    }

    /// Evaluates the name that a call starts with, unless it need not be.
    pub(super) fn dispatch<'ast>(&mut self, name: &'ast Name, operands: usize) -> Dispatch<'ast> {
        let is_in_frame = self.top.frame.as_ref().is_some_and(|it| it.find(&name.text).is_some());
        let is_top_level = self.bindings.references[&name.span].is_top_level() && !is_in_frame;
        if let Some(built_in) = self.top.fallback(&name.text).filter(|it| it.takes(operands))
            && let Search { maybe, last: Last::Fallback(_), .. } = self.search(name)
        {
            return match maybe.is_empty() {
                true => Dispatch::BuiltIn(built_in),
                false => Dispatch::Guarded { built_in, name, current: self.read(name) },
            };
        }
        let built_in = self.top.built_in(&name.text).filter(|it| it.takes(operands));
        let Some(built_in) = built_in.filter(|_| is_top_level) else {
            return Dispatch::General(self.read(name));
        };
        let may_be_rebound = self.may_outlive_input()
            || self.bindings.top_level_writes.contains(&name.text)
            || self.top.may_have_rebound(&name.text);
        if !may_be_rebound {
            return Dispatch::BuiltIn(built_in);
        }
        let global = self.top.global(name, self.runtime);
        Dispatch::Guarded { built_in, name, current: self.at(name.span).get_global(global) }
    }

    /// Whether a name is unlikely to hold anything but a closure.
    pub(super) fn names_function(&mut self, name: &Name) -> bool {
        let variable = match self.bindings.references[&name.span].home {
            Home::Local(variable) => Some(variable),
            Home::TopLevel { .. } => self.bindings.top_level.get(&name.text).copied(),
        };
        match variable {
            Some(variable) => self.bindings.variables[variable].is_given_function,
            None => self.top.global(name, self.runtime).get().kind() == Kind::Closure,
        }
    }

    pub(super) fn ensure_set(&mut self, name: &Name, value: NodeId) -> NodeId {
        let known = self.unset_faults.get(&name.text).cloned();
        let otherwise = known.unwrap_or_else(|| self.when_valueless(name));
        self.unset_faults.insert(name.text.clone(), otherwise.clone());
        self.frame.builder.ensure(Kinds::SET, value, otherwise)
    }

    fn mark_of(&mut self, variable: &SharedVariable) -> Mark {
        Mark(variable.global, self.top.shared.kind_when_forgotten(variable, self.runtime))
    }

    fn search(&mut self, name: &Name) -> Search {
        let bindings = self.bindings;
        let reference = bindings.references[&name.span];
        let (mut maybe, mut may_be_unset) = (Vec::new(), false);
        if let Some(chain) = reference.chain() {
            maybe.push(Doubt::Chain(chain));
            may_be_unset = true;
        } else {
            let doubts =
                std::iter::successors(reference.doubt, |&it| bindings.variables[it].next_doubt);
            for variable in doubts {
                maybe.push(Doubt::Own(Own::Local(variable)));
                may_be_unset |= bindings.variables[variable].may_be_unset;
            }
        }
        let is_declared = match reference.home {
            Home::TopLevel { is_declared } => is_declared,
            Home::Local(variable) => {
                may_be_unset |= bindings.variables[variable].may_be_unset;
                return Search { maybe, last: Last::Own(Own::Local(variable)), may_be_unset };
            }
        };

        if let Some(index) = self.find_in_frame(name) {
            return Search { maybe, last: Last::InFrame(index), may_be_unset: true };
        }
        if let Some(built_in) = self.certain_fallback(name).filter(|_| !is_declared) {
            return Search { maybe, last: Last::Fallback(built_in), may_be_unset };
        }
        let global = self.top.global(name, self.runtime);
        let declaration = bindings.top_level.get(&name.text).map(|&it| &bindings.variables[it]);
        may_be_unset |= self.may_outlive_input()
            || declaration.is_some_and(|variable| variable.may_be_unset)
            || !is_declared && global.get().kind() == Kind::Unset;
        if is_declared || self.top.declares(&name.text) {
            return Search { maybe, last: Last::Own(Own::Global(global)), may_be_unset };
        }
        let is_expected = self.frame.is_function && declaration.is_some();
        let fallback = self.top.fallback(&name.text);
        let may_be_assigned = fallback.is_some()
            && (bindings.top_level_writes.contains(&name.text)
                || self.top.may_have_rebound(&name.text));
        let of_library = library::variable(&name.text).filter(|_| self.input.is_included);
        if is_expected || may_be_assigned || self.may_outlive_input() {
            maybe.push(match of_library.filter(|_| fallback.is_none()) {
                Some(built_in) => Doubt::Unless(global, built_in),
                None => Doubt::Own(Own::Global(global)),
            });
        }
        let outranks_shared = is_expected || of_library.and(fallback).is_some();
        let last = match (if outranks_shared { Last::Missing } else { self.shared(name) }, fallback)
        {
            (Last::Missing, Some(built_in)) => Last::Fallback(built_in),
            (last, _) => last,
        };
        Search { maybe, last, may_be_unset }
    }

    fn shared(&mut self, name: &Name) -> Last {
        match self.top.shared.find(&name.text, TITLE, self.runtime) {
            Ok(found) => found.map_or(Last::Missing, Last::Shared),
            Err(ambiguity) => {
                self.errors.push(ambiguity.error_at(name.span));
                Last::Missing
            }
        }
    }

    /// Whether the code being built may run after a later input has changed the program's scope.
    pub(super) fn may_outlive_input(&self) -> bool {
        self.frame.is_function && !self.input.is_alone || self.is_condition()
    }

    /// Branches on whether a variable is declared, and goes on where it is. Gives the variable, its
    /// value, and the block in which to search further.
    fn continue_if_declared(&mut self, doubt: Doubt) -> (Own, NodeId, BlockId) {
        match doubt {
            Doubt::Own(own) => {
                let value = self.load(own);
                (own, value, self.continue_unless(Kind::Absent, value))
            }
            Doubt::Unless(global, built_in) => {
                let (own, value, further) =
                    self.continue_if_declared(Doubt::Own(Own::Global(global)));
                let original = self.top.original(built_in, Span::NONE, self.runtime);
                let builder = &mut self.frame.builder;
                let (original, found) = (builder.constant(original), builder.block());
                let is_original = builder.binary(Binary::Same, value, original);
                builder.branch(is_original, further, found);
                builder.enter(found);
                (own, value, further)
            }
            Doubt::Chain(chain) => {
                let cell = self.first_declared(chain);
                let further = self.continue_unless(Kind::Nil, cell);
                (Own::Cell(cell), self.load(Own::Cell(cell)), further)
            }
        }
    }

    /// Goes on where `value` is not of this kind, and gives the block for where it is.
    pub(super) fn continue_unless(&mut self, kind: Kind, value: NodeId) -> BlockId {
        let builder = &mut self.frame.builder;
        let [found, further] = [(); 2].map(|()| builder.block());
        let is_of_kind = builder.is(kind, value);
        builder.branch(is_of_kind, further, found);
        builder.enter(found);
        further
    }

    /// Reads a name that nothing holds now, or assigns it the one operand. That is an error,
    /// unless another language has made such a variable by the time it is reached.
    fn look_elsewhere(&mut self, name: &Name, operands: &[NodeId]) -> NodeId {
        let declarations = self
            .declarations
            .get_or_insert_with(|| Rc::new(Declarations::new(self.bindings, self.top)));
        let (is_assignment, declarations) = (!operands.is_empty(), declarations.clone());
        let follows_mfw = self.follows_mfw(name);
        let missing = Missing { name: name.clone(), is_assignment, follows_mfw, declarations };
        self.note_if_hopeless(&missing);
        self.refuse_if_unknown_in_condition(name);
        let effects = if self.input.is_alone { Effects::None } else { Effects::Any };
        let explain = self.explain;
        let native = Native::new("undeclared", effects, move |runtime, operands| {
            missing.access(runtime, operands.first().copied(), explain)
        });
        self.frame.builder.native(native, operands)
    }

    fn load(&mut self, own: Own) -> NodeId {
        match own {
            Own::Global(global) => self.frame.builder.get_global(global),
            Own::Cell(cell) => self.frame.builder.emit(Op::GetCell, &[cell]),
            Own::Local(variable) => {
                let content = self.content(Held::Variable(variable));
                match self.holds_cell(variable) {
                    true => self.frame.builder.emit(Op::GetCell, &[content]),
                    false => content,
                }
            }
        }
    }

    fn store(&mut self, own: Own, value: NodeId) {
        match own {
            Own::Global(global) => self.frame.builder.set_global(global, value),
            Own::Cell(cell) => _ = self.frame.builder.emit(Op::SetCell, &[cell, value]),
            Own::Local(variable) => match self.frame.slots.get(&Held::Variable(variable)) {
                Some(&Slot::Local(local)) => self.frame.builder.set_local(local, value),
                _ => {
                    let cell = self.content(Held::Variable(variable));
                    self.frame.builder.emit(Op::SetCell, &[cell, value]);
                }
            },
        }
    }

    fn holds_cell(&self, variable: VariableId) -> bool {
        matches!(self.bindings.variables[variable].storage(), Storage::Cell | Storage::EarlyCell)
    }
}
