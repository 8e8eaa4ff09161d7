//! Which side of each branch should follow it in memory, since falling through is cheaper than
//! jumping: the side that stays in a loop, or else the one that no other block leads to, which is
//! where a fast path goes on.

use index_vec::IndexVec;

use crate::ir::BlockId;
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;

/// For each block, a rank. Of two sides, the higher should come first.
pub(super) struct Layout(IndexVec<BlockId, (u32, bool)>);

impl Layout {
    pub fn of(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Layout {
        let mut ranks = unit.graph.per_block((0, false));
        for &block in &cfg.order {
            ranks[block].1 = cfg.predecessors[block].len() == 1;
            if cfg.is_header(block) {
                let body = cfg.loop_of(&unit.graph, dominators, block);
                body.into_iter().for_each(|inner| ranks[inner].0 += 1);
            }
        }
        Layout(ranks)
    }

    pub fn prefers(&self, side: BlockId, other: BlockId) -> bool {
        self.0[side] >= self.0[other]
    }
}
