//! The natural loops of a unit, and what each may write.

use rustc_hash::FxHashSet;

use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Access, Op, Region};
use crate::runtime::Effects;

pub struct Loop {
    /// The header first.
    pub blocks: Vec<BlockId>,
    /// The one block outside the loop that leads into it.
    pub preheader: BlockId,
    /// The blocks that go back to the header.
    pub latches: Vec<BlockId>,
    stores: FxHashSet<Place>,
    effects: Effects,
}

/// What a store may change: a region, or in the region of globals, one word.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place(Region, Option<(NodeId, i32)>);

impl Place {
    pub fn of(access: Access, address: NodeId) -> Place {
        Place(access.region, (access.region == Region::Globals).then_some((address, access.offset)))
    }
}

impl Loop {
    /// Inner loops come first. Loops with more than one way in are left out.
    pub fn all(unit: &Unit, cfg: &Cfg, dominators: &Dominators) -> Vec<Loop> {
        let headers = cfg.order.iter().rev().filter(|&&block| cfg.is_header(block));
        headers.filter_map(|&header| Loop::at(unit, cfg, dominators, header)).collect()
    }

    pub fn at(unit: &Unit, cfg: &Cfg, dominators: &Dominators, header: BlockId) -> Option<Loop> {
        let (&preheader, latches) = cfg.predecessors[header].split_first()?;
        let is_natural = latches.iter().all(|&latch| dominators.dominates(header, latch));
        if !is_natural || unit.graph.blocks[preheader].edges.len() != 1 {
            return None;
        }
        let blocks = cfg.loop_of(&unit.graph, dominators, header);
        let (mut stores, mut effects) = (FxHashSet::default(), Effects::None);
        for &inst in blocks.iter().flat_map(|&block| &unit.graph.blocks[block].insts) {
            effects = effects.max(unit.op(inst).effects());
            if let Op::Store(access) = unit.op(inst) {
                stores.insert(Place::of(access, unit.graph[inst].operands[0]));
            }
        }
        Some(Loop { blocks, preheader, latches: latches.into(), stores, effects })
    }

    /// Whether a load gives the same value throughout the loop, if its address does.
    pub fn preserves(&self, access: Access, address: NodeId) -> bool {
        let is_stored =
            access.region != Region::Fixed && self.stores.contains(&Place::of(access, address));
        !is_stored && !access.region.is_changed_by(self.effects)
    }
}
