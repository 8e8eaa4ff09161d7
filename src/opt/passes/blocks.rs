//! Joins a block to the one before it, where that is the only way in and the only way out.

use rustc_hash::FxHashMap;

use crate::ir::graph::Cfg;
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn join(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let mut arguments = FxHashMap::default();
    for &block in &cfg.order {
        while let Some(&terminator) = unit.graph.blocks[block].insts.last()
            && unit.op(terminator) == Op::Jump
            && let next = unit.graph.blocks[block].edges[0].target
            && cfg.predecessors[next].len() == 1
        {
            let next = std::mem::take(&mut unit.graph.blocks[next]);
            let block = &mut unit.graph.blocks[block];
            for (parameter, argument) in next.parameters.into_iter().zip(&block.edges[0].arguments)
            {
                arguments.insert(parameter, *arguments.get(argument).unwrap_or(argument));
            }
            block.insts.pop();
            block.insts.extend(next.insts);
            block.edges = next.edges;
        }
    }
    if !arguments.is_empty() {
        unit.graph.replace_uses(|node| *arguments.get(&node).unwrap_or(&node));
    }
    false
}
