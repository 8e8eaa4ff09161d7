//! How a front end leaves [landmarks](crate::ir::landmarks). One that leaves none works as well,
//! but gets fewer warnings, and errors that show fewer values.

use std::rc::Rc;

use super::Builder;
use crate::ir::debug::Mark;
use crate::ir::landmarks::{
    Assignment, BuiltInCall, Condition, Contract, Discard, Pronoun, Read, Statement, Target,
    WrittenLoop,
};
use crate::ir::{BlockId, NodeId};
use crate::runtime::{Kinds, Value};
use crate::source::Span;

impl Builder {
    /// Notes that a statement starts here. A debugger steps from one of these to the next.
    pub fn start_statement(&mut self, span: Span) {
        let (first, earlier_reads) = (self.next_node(), self.landmarks.reads.len() as u32);
        self.landmarks.statements.push(Statement { span, first, earlier_reads });
        let outer = std::mem::replace(&mut self.span, span);
        self.mark(|| Mark::Statement(Default::default()), &[]);
        self.span = outer;
    }

    pub fn note_pronoun(&mut self, span: Span, referent: Rc<str>) {
        self.landmarks.pronouns.push(Pronoun { span, referent });
    }

    /// A [branch](Builder::branch) on a condition that is written in the source.
    pub fn test(
        &mut self,
        condition: Condition,
        value: NodeId,
        if_true: BlockId,
        if_false: BlockId,
    ) {
        // A literal makes no branch.
        if self.as_constant(self.as_declared(value)).and_then(Value::as_bool).is_none() {
            self.landmarks.conditions.insert(self.next_node(), condition);
        }
        self.branch(value, if_true, if_false);
    }

    /// Notes that the body of a loop starts here, whose condition is tested from `head` on.
    pub fn note_loop(&mut self, head: BlockId, span: Span) {
        self.landmarks.loops.insert(head, WrittenLoop { span, body: self.current });
    }

    /// Notes that the variable at `span` has this value, and gives the value back.
    pub fn note_read(&mut self, span: Span, value: NodeId) -> NodeId {
        self.landmarks.reads.push(Read { span, value: self.graph.bookmarks.push(value) });
        value
    }

    pub fn note_assignment(&mut self, span: Span, target: Target, value: NodeId) {
        let (value, block) = (self.graph.bookmarks.push(value), self.current);
        let earlier_reads = self.landmarks.reads.len();
        self.landmarks.assignments.push(Assignment { span, target, value, block, earlier_reads });
    }

    pub fn note_discard(&mut self, span: Span, value: NodeId) {
        let value = self.graph.bookmarks.push(value);
        self.landmarks.discards.push(Discard { span, value, block: self.current });
    }

    pub fn promise(&mut self, node: NodeId, kinds: Kinds) {
        self.landmarks.promises.insert(node, kinds);
    }

    /// The number that the next node will have.
    pub fn next_node(&self) -> NodeId {
        self.graph.nodes.next_idx()
    }

    /// Notes that the nodes from `first` on are a call of a built-in, at the current place.
    pub fn note_built_in(
        &mut self,
        name: &'static str,
        contract: Contract,
        first: NodeId,
        operands: &[NodeId],
        result: NodeId,
    ) {
        let operands = operands.iter().map(|&it| self.graph.bookmarks.push(it)).collect();
        let (result, nodes) = (self.graph.bookmarks.push(result), first..self.next_node());
        let (span, block) = (self.span, self.current);
        let call = BuiltInCall { span, name, contract, operands, result, nodes, block };
        self.landmarks.built_in_calls.push(call);
    }
}
