//! The form of a function that a debugger can stop, look into and change.
//!
//! Ordinary IR has forgotten its local variables: `x` and `y` may be one node, or a constant, or
//! dead. So where a debugger may be wanted, the builder first writes a [`Draft`], in which locals are
//! still read and set by name, and [`Mark`]s show the places to stop at. Two functions come of it:
//!
//! ```text
//! draft                    ordinary            debugged
//! Mark(statement)                              Mark(statement)
//! a = GetLocal(x)                              a = GetLocal(x) x1
//! b = Add a, 1             b = Add x1, 1       b = Add a, 1
//! SetLocal(x) b                                x2 = SetLocal(x) b
//! ```
//!
//! The ordinary one is what the front end would have written without a draft, so a prompt is as fast
//! as a script until it has a breakpoint. In the debugged one each assignment makes a *version* of
//! its local. The interpreter keeps all the versions of a local in one register, which is all that a
//! debugger needs to read or write. To the optimiser these operations are mere copies, and it only
//! has to put the current [`Versions`] in its snapshots.

mod locals;
mod marks;
mod versions;

use std::cell::{Cell, OnceCell};

use index_vec::IndexVec;

use super::graph::Graph;
use super::{Function, Inst, NodeId, Op};
pub use locals::{Access, Form, HeldAs, Local, Named, Place, Scope, promote};
pub use marks::{Condition, Mark, Store, Trap};
pub use versions::Versions;

/// A function as its front end wrote it.
pub struct Draft {
    pub graph: Graph<Inst>,
    pub locals: IndexVec<Local, Scope>,
    /// The captures that are variables, by their indices.
    pub captures: Vec<(usize, Named)>,
    /// Whether the debugger has had its chance to put breakpoints here.
    pub is_known: Cell<bool>,
    pub(super) nil: NodeId,
    pub(super) piece_weight: Option<usize>,
    pub(super) debugged: OnceCell<Function>,
    pub(super) is_in_use: Cell<bool>,
}

impl Draft {
    /// The variables that are in scope at an instruction, the outermost first.
    pub fn variables_at(&self, at: NodeId) -> impl Iterator<Item = (Place, &Named)> {
        let captures = self.captures.iter().map(|(index, named)| (Place::Capture(*index), named));
        let locals = self.locals.iter_enumerated().filter(move |(_, it)| it.holds(at));
        captures.chain(locals.map(|(local, scope)| (Place::Local(local), &scope.named)))
    }

    /// Every place where a breakpoint can go, in the order in which they were written.
    pub fn traps(&self) -> impl Iterator<Item = (NodeId, &Mark, &Trap)> {
        self.graph.nodes.iter_enumerated().filter_map(|(id, node)| match &node.inst.op {
            Op::Mark(mark) => Some((id, mark, mark.trap()?)),
            _ => None,
        })
    }
}

impl Graph<Inst> {
    /// The version that a node is a copy of, if it is a read of a local. Otherwise the node itself.
    pub fn original(&self, node: NodeId) -> NodeId {
        if let Op::GetLocal(_) = self[node].inst.op { self[node].operands[0] } else { node }
    }
}
