//! The natural loops of a unit, and what each may write.

use rustc_hash::FxHashSet;

use super::Place;
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Field, Op};
use crate::runtime::Effects;

pub struct Loop {
    /// The header first.
    pub blocks: Vec<BlockId>,
    /// The one block outside the loop that leads into it.
    pub preheader: BlockId,
    /// The blocks that go back to the header.
    pub latches: Vec<BlockId>,
    stored_places: FxHashSet<Place>,
    stored_fields: FxHashSet<Field>,
    /// The most that any call in it may do.
    pub effects: Effects,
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
        let (mut stored_places, mut effects) = (FxHashSet::default(), Effects::None);
        for &inst in blocks.iter().flat_map(|&block| &unit.graph.blocks[block].insts) {
            effects = effects.max(unit.op(inst).effects());
            if let Op::Store(field) = unit.op(inst) {
                stored_places.insert(Place::of(unit, field, unit.graph[inst].operands[0]));
            }
        }
        let stored_fields = stored_places.iter().map(|place| place.field).collect();
        let latches = latches.into();
        Some(Loop { blocks, preheader, latches, stored_places, stored_fields, effects })
    }

    pub fn header(&self) -> BlockId {
        self.blocks[0]
    }

    /// All that is defined in it.
    pub fn nodes(&self, unit: &Unit) -> FxHashSet<NodeId> {
        let blocks = self.blocks.iter().map(|&block| &unit.graph.blocks[block]);
        blocks.flat_map(|it| it.parameters.iter().chain(&it.insts)).copied().collect()
    }

    /// Whether a load gives the same value throughout the loop, if its holder is the same.
    pub fn preserves(&self, place: Place) -> bool {
        !self.stores_to(place) && !place.field.is_changed_by(self.effects)
    }

    pub fn stores_to(&self, place: Place) -> bool {
        match place.which {
            Some(_) => [place, Place { which: None, ..place }]
                .iter()
                .any(|place| self.stored_places.contains(place)),
            None => self.stored_fields.contains(&place.field),
        }
    }
}
