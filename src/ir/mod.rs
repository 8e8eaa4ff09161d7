//! The SSA intermediate representation that every front end lowers to.
//!
//! Its operations work on values of any kind; nothing here knows a type or a language. The
//! interpreter runs a register code made from it, and the optimiser specialises it on what the
//! interpreter saw. Both IRs are a [`graph::Graph`], and so share their analyses.

mod builder;
pub mod feedback;
pub mod graph;
mod liveness;
mod op;
mod print;
mod verify;

use std::any::Any;

pub use builder::Builder;
pub use graph::{BlockId, NodeId, Variable};
pub use liveness::Liveness;
pub use op::{Inst, Op, Wait};
pub use print::print;

use crate::runtime::{Attachment, CodeRef, Value};

/// A function's body. Its entry block's parameters are the function's.
pub struct Function {
    pub graph: graph::Graph<Inst>,
}

impl Function {
    pub fn of<'run>(code: CodeRef) -> &'run Function {
        let body: &dyn Any = &*code.get().body;
        body.downcast_ref().expect("only the builder makes code")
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
