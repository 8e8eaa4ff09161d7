//! The SSA intermediate representation that every front end lowers to.
//!
//! Its operations work on values of any kind; nothing here knows a type or a language. The
//! interpreter runs a register code made from it, and the optimiser specialises it on what the
//! interpreter saw. Both IRs are a [`graph::Graph`], and so share their analyses.

mod analysis;
mod builder;
pub mod feedback;
pub mod graph;
pub mod halt;
pub mod landmarks;
mod liveness;
mod op;
mod pieces;
mod print;
mod verify;
pub mod witnesses;

use std::any::Any;
use std::cell::OnceCell;

use rustc_hash::FxHashSet;

pub use analysis::Analysis;
pub use builder::Builder;
pub use graph::{BlockId, NodeId, Variable};
pub use liveness::Liveness;
pub use op::{Inst, Op, Wait};
pub use pieces::Pieces;
pub use print::{mnemonic, print, print_with_feedback};
use witnesses::Witnesses;

use crate::runtime::{Attachment, Code, Value};

/// A function's body. Its entry block's parameters are the function's.
pub struct Function {
    pub graph: graph::Graph<Inst>,
    pub pieces: Pieces,
    /// The constants that are sequences which nothing ever changes.
    pub literals: FxHashSet<NodeId>,
    pub landmarks: landmarks::Landmarks,
    witnesses: OnceCell<Witnesses>,
}

impl Function {
    pub fn of(code: &Code) -> &Function {
        let body: &dyn Any = &*code.body;
        body.downcast_ref().expect("only the builder makes code")
    }

    /// They are worked out when the function first runs.
    pub fn witnesses(&self) -> &Witnesses {
        self.witnesses.get_or_init(|| Witnesses::of(&self.graph, &self.landmarks))
    }

    /// The values that an instruction needs: its operands, and then its [`witnesses`].
    pub fn needs_of(&self, inst: NodeId) -> impl Iterator<Item = NodeId> {
        self.graph[inst].operands.iter().chain(self.witnesses().of_inst(inst)).copied()
    }

    /// The same for all of a block, with the arguments on its edges.
    pub fn needs_in(&self, block: BlockId) -> impl Iterator<Item = NodeId> {
        let insts = self.graph.blocks[block].insts.iter();
        let witnesses = insts.flat_map(|&inst| self.witnesses().of_inst(inst));
        self.graph.uses_in(block).chain(witnesses.copied())
    }

    pub fn first_inst(&self, block: BlockId) -> NodeId {
        self.graph.blocks[block].insts[0]
    }

    /// The place of a block's first instruction.
    pub fn span_of_block(&self, block: BlockId) -> crate::source::Span {
        self.graph[self.first_inst(block)].inst.span
    }

    /// Roughly how much machine code it makes, with an addition as 1.
    pub fn size_of(&self, block: BlockId) -> usize {
        let weight = |&inst: &NodeId| match self.graph[inst].inst.op.plain() {
            Op::Jump | Op::Trace(_) => 0,
            Op::Call | Op::TailCall | Op::Native(_) => 3,
            Op::Closure(code) if code.captures > 0 => 8,
            op if op.sets_slot() => 4,
            _ => 1,
        };
        self.graph.blocks[block].insts.iter().map(weight).sum()
    }
}

impl Attachment for Function {
    fn trace(&self, visit: &mut dyn FnMut(Value)) {
        for node in &self.graph.nodes {
            match node.inst.op {
                Op::Constant(value) => visit(value),
                Op::Closure(code) => visit(code.value()),
                _ => {}
            }
        }
    }

    fn bytes(&self) -> usize {
        size_of_val(self.graph.nodes.as_raw_slice()) + size_of_val(self.graph.blocks.as_raw_slice())
    }
}
