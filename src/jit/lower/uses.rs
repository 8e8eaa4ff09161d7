//! Which values the machine code needs, and where.
//!
//! Proofs, and the operands that are there only for the verifier, need no code. A cheap value that
//! only side exits hold is worked out in those, and so costs the main path nothing.

use index_vec::IndexVec;

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::{Home, Op, claims};
use crate::runtime::Kind;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    None,
    InExits,
    OnMainPath,
}

pub(super) struct Uses(IndexVec<NodeId, Need>);

impl Uses {
    /// Finds where each value is needed. With `asserts`, what has been proved is tested too.
    pub fn of(unit: &Unit, asserts: bool) -> Uses {
        let is_run = |op: Op| match op {
            Op::Proved(_) => asserts,
            _ => !op.is_pure() && !matches!(op, Op::Given(_) | Op::Anchor),
        };
        let mut pending = Vec::new();
        for inst in unit.insts().filter(|&inst| is_run(unit.op(inst))) {
            pending.push((inst, Need::OnMainPath));
            pending.extend(unit.graph[inst].held().iter().map(|&word| (word, Need::InExits)));
        }
        let edges = unit.graph.blocks.iter().flat_map(|block| &block.edges);
        pending.extend(edges.flat_map(|edge| &edge.arguments).map(|&it| (it, Need::OnMainPath)));
        let mut needs = unit.graph.per_node(Need::None);
        while let Some((node, need)) = pending.pop() {
            let op = unit.op(node);
            let need = if is_cheap(op) || is_alias(op) { need } else { Need::OnMainPath };
            if needs[node] < need {
                needs[node] = need;
                let onward = if is_alias(op) { need } else { Need::OnMainPath };
                pending.extend(real_operands(unit, node).iter().map(|&it| (it, onward)));
            }
        }
        Uses(needs)
    }

    pub fn is_deferred(&self, node: NodeId) -> bool {
        self.0[node] < Need::OnMainPath
    }
}

/// Whether it is just another name for one of its operands.
pub(super) fn is_alias(op: Op) -> bool {
    op.is_cast() && op != Op::Unbox(Kind::Float) || op == Op::Window(Home::Buffer)
}

/// The operands that the machine code reads.
pub(super) fn real_operands(unit: &Unit, node: NodeId) -> &[NodeId] {
    let own = unit.graph[node].own();
    match unit.op(node) {
        op if op.is_cast() => &own[..1],
        Op::Element(_) | Op::Elements(..) | Op::Entry => &own[..2],
        Op::Window(Home::Cell) | Op::Field(..) => &own[..1],
        Op::Window(Home::Buffer) => &own[2..3],
        op => &own[..own.len() - claims::of(op).len()],
    }
}

fn is_cheap(op: Op) -> bool {
    use Op::*;
    matches!(op, Bits(_) | Exact(_) | Compare(_) | FloatCompare(_) | Is(_) | ToBits | Unbox(_))
        || matches!(op, Matches(_) | TagOf(_))
}
