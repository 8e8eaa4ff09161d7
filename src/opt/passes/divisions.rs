//! Does narrow divisions in the float unit, where nothing is waiting for them.
//!
//! A float division can start more often than an integer one, and is exact for 32-bit operands.
//! With its conversions it takes longer from end to end, though, so a division that feeds the next
//! one, as in Euclid's algorithm, stays as it is.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::{Op, Range};

pub fn move_to_floats(unit: &mut Unit) -> bool {
    let inputs: FxHashMap<_, _> = unit.graph.parameter_inputs().into_iter().collect();
    let is_division = |node: NodeId| {
        matches!(unit.op(node), Op::Quotient(_) | Op::Remainder(_))
            && unit.as_int(unit.graph[node].operands[1]).is_none()
    };
    let divisions: Vec<NodeId> = unit
        .graph
        .blocks
        .iter()
        .flat_map(|block| &block.insts)
        .copied()
        .filter(|&it| is_division(it))
        .collect();
    // Everything that some division's operands are computed from, or that leaves the registers.
    let escapes = unit
        .graph
        .blocks
        .iter()
        .flat_map(|block| &block.insts)
        .filter(|&&it| matches!(unit.op(it), Op::Call(_) | Op::TailCall(_) | Op::Return));
    let mut pending: Vec<NodeId> =
        divisions.iter().chain(escapes).flat_map(|&it| unit.graph[it].own()).copied().collect();
    let mut awaited = FxHashSet::default();
    while let Some(node) = pending.pop() {
        if awaited.insert(node) {
            pending.extend(
                unit.graph[node].own().iter().chain(inputs.get(&node).into_iter().flatten()),
            );
        }
    }
    for division in divisions.into_iter().filter(|division| !awaited.contains(division)) {
        if let Op::Quotient(range @ Range::Unsigned32) | Op::Remainder(range @ Range::Unsigned32) =
            &mut unit.graph[division].inst.op
        {
            *range = Range::InFloats;
        }
    }
    false
}
