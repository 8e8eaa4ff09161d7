//! Block merging: joins a block to the one before it, where that is the only way in and out.
//!
//! ```text
//!     Jump -> b1(x)
//! b1(y):
//!     z = Add y, 1             z = Add x, 1
//! ```
//!
//! Inlining and decided branches leave many such seams, and they hide patterns from other passes.

use crate::ir::graph::Cfg;
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn join(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let (mut arguments, mut changed) = (Vec::new(), false);
    for &block in &cfg.order {
        while let Some(&terminator) = unit.graph.blocks[block].insts.last()
            && unit.op(terminator) == Op::Jump
            && let next = unit.graph.blocks[block].edges[0].target
            && cfg.predecessors[next].len() == 1
        {
            let next = std::mem::take(&mut unit.graph.blocks[next]);
            let block = &mut unit.graph.blocks[block];
            arguments.extend(next.parameters.into_iter().zip(block.edges[0].arguments.clone()));
            block.insts.pop();
            block.insts.extend(next.insts);
            (block.edges, changed) = (next.edges, true);
        }
    }
    unit.graph.substitute(arguments);
    changed
}
