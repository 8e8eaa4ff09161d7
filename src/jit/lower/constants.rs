//! Keeps a loop's float constants in registers.
//!
//! No instruction takes a float as an immediate, so each use would build it anew, by way of an
//! integer register. Instead it is built once, just before the loop.

use rustc_hash::FxHashMap;

use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

/// For each block of an innermost loop that makes no call, the block before the loop, which
/// dominates it. For each of those, the constants to build at its end.
#[derive(Default)]
pub(super) struct Constants {
    pub homes: FxHashMap<BlockId, BlockId>,
    pub built: FxHashMap<BlockId, Vec<NodeId>>,
}

impl Constants {
    pub fn of(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Constants {
        let mut constants = Constants::default();
        for &header in cfg.order.iter().filter(|&&block| cfg.is_header(block)) {
            let (mut blocks, home) =
                (cfg.loop_of(&unit.graph, dominators, header), dominators.parent[header]);
            blocks.retain(|block| !unit.cold.contains(block));
            let insts = || blocks.iter().flat_map(|&block| &unit.graph.blocks[block].insts);
            let calls = insts().any(|&it| matches!(unit.op(it), Op::Call(_) | Op::Perform(_)));
            if calls || blocks.iter().any(|&block| block != header && cfg.is_header(block)) {
                continue;
            }
            let built = constants.built.entry(home).or_default();
            for &used in insts().flat_map(|&inst| unit.graph[inst].own()) {
                if matches!(unit.op(used), Op::Float(_)) && !built.contains(&used) {
                    built.push(used);
                }
            }
            constants.homes.extend(blocks.iter().map(|&block| (block, home)));
        }
        constants
    }
}
