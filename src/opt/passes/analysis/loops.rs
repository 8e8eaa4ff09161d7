//! The natural loops of a unit, and what each may write.

use rustc_hash::FxHashSet;

use super::Writes;
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;

pub struct Loop {
    /// The header first.
    pub blocks: Vec<BlockId>,
    /// The one block outside the loop that leads into it.
    pub preheader: BlockId,
    /// The blocks that go back to the header.
    pub latches: Vec<BlockId>,
    pub writes: Writes,
}

impl Loop {
    /// Inner loops come first. Loops with more than one way in are left out.
    pub fn all(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Vec<Loop> {
        let headers = cfg.order.iter().rev().filter(|&&block| cfg.is_header(block));
        headers.filter_map(|&header| Loop::at(unit, cfg, dominators, header)).collect()
    }

    fn at(unit: &Unit, cfg: &Cfg, dominators: &Dominators, header: BlockId) -> Option<Loop> {
        let (&preheader, latches) = cfg.predecessors[header].split_first()?;
        let is_natural = latches.iter().all(|&latch| dominators.dominates(header, latch));
        if !is_natural || unit.graph.blocks[preheader].edges.len() != 1 {
            return None;
        }
        let blocks = cfg.loop_of(&unit.graph, dominators, header);
        let writes = Writes::of(unit, blocks.iter().copied());
        Some(Loop { blocks, preheader, latches: latches.into(), writes })
    }

    pub fn header(&self) -> BlockId {
        self.blocks[0]
    }

    /// All that is defined in it.
    pub fn nodes(&self, unit: &Unit) -> FxHashSet<NodeId> {
        let blocks = self.blocks.iter().map(|&block| &unit.graph.blocks[block]);
        blocks.flat_map(|it| it.parameters.iter().chain(&it.insts)).copied().collect()
    }
}
