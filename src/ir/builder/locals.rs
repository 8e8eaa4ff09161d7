//! How a front end writes its named local variables, and what the builder adds for a debugger.
//!
//! In an ordinary run a local is just a node, or an SSA variable. Where a debugger may be wanted,
//! the same calls write a [draft](crate::ir::debug).

use index_vec::IndexVec;

use super::Builder;
use crate::ir::debug::{Local, Mark, Named, Scope, Store};
use crate::ir::{NodeId, Op, Variable};
use crate::runtime::Effects;

#[derive(Default)]
pub(super) struct Locals {
    bindings: IndexVec<Local, Binding>,
    /// These three are for a draft.
    pub scopes: IndexVec<Local, Scope>,
    pub captures: Vec<(usize, Named)>,
    open: Vec<Local>,
}

#[derive(Clone, Copy)]
enum Binding {
    Constant(NodeId),
    Variable(Variable),
}

/// The locals that were open when a scope began.
pub struct OuterScope(usize);

impl Builder {
    /// Declares a local that is never assigned again.
    pub fn constant_local(&mut self, named: Named, value: NodeId) -> Local {
        self.declare(named, Binding::Constant(value), value)
    }

    pub fn variable_local(&mut self, named: Named, value: NodeId) -> Local {
        let variable = self.variables.declare();
        self.declare(named, Binding::Variable(variable), value)
    }

    fn declare(&mut self, named: Named, binding: Binding, value: NodeId) -> Local {
        let local = self.locals.bindings.push(binding);
        if self.is_draft {
            self.locals.scopes.push(Scope { named, nodes: self.next_node()..self.next_node() });
            self.locals.open.push(local);
        }
        self.set_local(local, value);
        local
    }

    pub fn get_local(&mut self, local: Local) -> NodeId {
        match self.locals.bindings[local] {
            _ if self.is_draft => self.emit(Op::GetLocal(local), &[]),
            Binding::Constant(value) => value,
            Binding::Variable(variable) => {
                self.variables.get(&mut self.graph, self.current, variable, super::PARAMETER)
            }
        }
    }

    pub fn set_local(&mut self, local: Local, value: NodeId) {
        match self.locals.bindings[local] {
            _ if self.is_draft => _ = self.emit(Op::SetLocal(local), &[value]),
            Binding::Constant(_) => {}
            Binding::Variable(variable) => self.variables.set(self.current, variable, value),
        }
    }

    /// The node that a read of a constant local stands for. Any other node stands for itself.
    pub(super) fn as_declared(&self, mut node: NodeId) -> NodeId {
        while let Op::GetLocal(local) = self.graph[node].inst.op
            && let Binding::Constant(value) = self.locals.bindings[local]
        {
            node = value;
        }
        node
    }

    pub fn open_scope(&self) -> OuterScope {
        OuterScope(self.locals.open.len())
    }

    /// Ends the locals that have been declared since the scope was opened.
    pub fn close_scope(&mut self, outer: OuterScope) {
        let end = self.next_node();
        let Locals { scopes, open, .. } = &mut self.locals;
        open.drain(outer.0..).for_each(|local| scopes[local].nodes.end = end);
    }

    pub(super) fn close_all_scopes(&mut self) {
        self.close_scope(OuterScope(0));
    }

    /// Tells a debugger which variable one of the closure's captures is.
    pub fn name_capture(&mut self, index: usize, named: Named) {
        self.locals.captures.extend(self.is_draft.then_some((index, named)));
    }

    /// Notes that a function's parameters have been declared, and its body starts here.
    pub fn start_body(&mut self) {
        self.mark(|| Mark::Entry(Default::default()), &[]);
    }

    pub(super) fn mark(&mut self, mark: impl FnOnce() -> Mark, operands: &[NodeId]) {
        if self.is_draft {
            self.emit(Op::Mark(mark()), operands);
        }
    }

    /// Marks the end of an instruction that a debugger may be waiting for.
    pub(super) fn mark_after(&mut self, inst: NodeId) {
        let first = self.graph[inst].operands.first().copied();
        let (mark, operand) = match self.graph[inst].inst.op.plain() {
            Op::Call => (Mark::Returned, Some(inst)),
            &Op::SetGlobal(global) => (Mark::Stored(Store::Global(global)), None),
            &Op::SetLocal(local) => (Mark::Stored(Store::Local(local)), Some(inst)),
            Op::SetCell => (Mark::Stored(Store::Cell), None),
            Op::Native(native) if native.effects == Effects::Any => {
                (Mark::Stored(Store::Anything), None)
            }
            Op::Native(native) if native.effects < Effects::Sequences => return,
            Op::Native(_) | Op::Pop | Op::SetMain | Op::Truncate => {
                (Mark::Stored(Store::Contents), first)
            }
            op if op.sets_slot() => (Mark::Stored(Store::Contents), first),
            _ => return,
        };
        self.mark(|| mark, operand.as_slice());
    }
}
