//! Removes the values and parameters that nothing needs.

use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn remove(unit: &mut Unit) -> bool {
    let graph = &mut unit.graph;
    let inputs: rustc_hash::FxHashMap<_, _> = graph.parameter_inputs().into_iter().collect();
    let has_effect =
        |op: Op| !op.is_pure() && !matches!(op, Op::Load(_) | Op::Second | Op::DepthLimit);
    let insts = graph
        .blocks
        .iter()
        .flat_map(|block| &block.insts)
        .filter(|&&inst| has_effect(graph[inst].inst.op));
    let mut pending: Vec<NodeId> =
        insts.chain(&graph.blocks[BlockId::ENTRY].parameters).copied().collect();
    let mut needed = graph.per_node(false);
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut needed[node], true) {
            pending
                .extend(graph[node].operands.iter().chain(inputs.get(&node).into_iter().flatten()));
        }
    }
    graph.blocks.iter_mut().for_each(|block| block.insts.retain(|&inst| needed[inst]));
    graph.retain_parameters(|parameter| needed[parameter]);
    false
}
