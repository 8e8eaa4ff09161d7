//! The natural loops of a unit, and what each may write.

use rustc_hash::FxHashSet;

use super::Writes;
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

pub struct Loop {
    /// The header first.
    pub blocks: Vec<BlockId>,
    /// The one block outside the loop that leads into it.
    pub preheader: BlockId,
    /// The blocks that go back to the header.
    pub latches: Vec<BlockId>,
    pub writes: Writes,
    pub is_innermost: bool,
    /// Whether it lies in another loop of the unit.
    pub is_nested: bool,
}

impl Loop {
    /// Inner loops come first. Loops with more than one way in are left out.
    pub fn all(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Vec<Loop> {
        let headers = cfg.order.iter().rev().filter(|&&block| cfg.is_header(block));
        let mut loops: Vec<Loop> =
            headers.filter_map(|&it| Loop::at(unit, cfg, dominators, it)).collect();
        let inner: FxHashSet<BlockId> =
            loops.iter().flat_map(|it| &it.blocks[1..]).copied().collect();
        loops.iter_mut().for_each(|it| it.is_nested = inner.contains(&it.header()));
        loops
    }

    fn at(unit: &Unit, cfg: &Cfg, dominators: &Dominators, header: BlockId) -> Option<Loop> {
        let (&preheader, latches) = cfg.predecessors[header].split_first()?;
        let is_natural = latches.iter().all(|&latch| dominators.dominates(header, latch));
        if !is_natural || unit.graph.blocks[preheader].edges.len() != 1 {
            return None;
        }
        let blocks = cfg.loop_of(&unit.graph, dominators, header);
        let writes = Writes::of(unit, blocks.iter().copied());
        let is_innermost = !blocks[1..].iter().any(|&block| cfg.is_header(block));
        Some(Loop {
            blocks,
            preheader,
            latches: latches.into(),
            writes,
            is_innermost,
            is_nested: false,
        })
    }

    pub fn header(&self) -> BlockId {
        self.blocks[0]
    }

    pub fn insts<'a>(&'a self, unit: &'a Unit) -> impl Iterator<Item = NodeId> {
        self.blocks.iter().flat_map(|&block| &unit.graph.blocks[block].insts).copied()
    }

    pub fn back_edges<'a>(&'a self, unit: &'a Unit) -> impl Iterator<Item = &'a Edge> {
        let edges = self.latches.iter().flat_map(|&latch| &unit.graph.blocks[latch].edges);
        edges.filter(|edge| edge.target == self.header())
    }

    /// Whether a block runs in every round that goes on to another.
    pub fn is_certain(&self, block: BlockId, dominators: &Dominators) -> bool {
        self.latches.iter().all(|&latch| dominators.dominates(block, latch))
    }

    /// Whether its usual rounds call a function or the runtime, beside which a check costs little.
    pub fn makes_calls(&self, unit: &Unit) -> bool {
        let hot = self.blocks.iter().filter(|block| !unit.cold.contains(block));
        let mut insts = hot.flat_map(|&block| &unit.graph.blocks[block].insts);
        insts.any(|&inst| matches!(unit.op(inst), Op::Call(_) | Op::Perform(_)))
    }

    /// The parameters and instructions that are defined in the loop.
    pub fn nodes(&self, unit: &Unit) -> FxHashSet<NodeId> {
        let blocks = self.blocks.iter().map(|&block| &unit.graph.blocks[block]);
        blocks.flat_map(|it| it.parameters.iter().chain(&it.insts)).copied().collect()
    }
}
