//! Dead code elimination: removes the values and parameters that nothing needs.
//!
//! ```text
//! x = Load(Cell(Tag)) c
//! y = Load(Cell(Bits)) c       y = Load(Cell(Bits)) c
//! Return 1, y                  Return 1, y
//! ```
//!
//! A check stays even if its proof is unused: a guard may fail, and the others hold facts.

use rustc_hash::FxHashMap;

use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn remove(unit: &mut Unit) -> bool {
    let has_effect =
        |op: Op| !op.is_pure() && !matches!(op, Op::Load(_) | Op::Second | Op::DepthLimit);
    let mut pending: Vec<NodeId> = unit.insts().filter(|&it| has_effect(unit.op(it))).collect();
    let graph = &mut unit.graph;
    pending.extend(&graph.blocks[BlockId::ENTRY].parameters);
    let inputs: FxHashMap<_, _> = graph.parameter_inputs().into_iter().collect();
    let mut needed = graph.per_node(false);
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut needed[node], true) {
            let arguments = inputs.get(&node).into_iter().flatten();
            pending.extend(graph[node].operands.iter().chain(arguments));
        }
    }
    let mut all = graph.blocks.iter().flat_map(|it| it.parameters.iter().chain(&it.insts));
    let changed = all.any(|&node| !needed[node]);
    graph.blocks.iter_mut().for_each(|block| block.insts.retain(|&inst| needed[inst]));
    graph.retain_parameters(|parameter| needed[parameter]);
    changed
}
