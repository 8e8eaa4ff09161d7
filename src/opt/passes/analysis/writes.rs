//! What some blocks may write, and so which loads give the same value throughout them.

use rustc_hash::FxHashSet;

use super::Place;
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Field, Op};
use crate::runtime::Effects;

pub struct Writes {
    places: FxHashSet<Place>,
    fields: FxHashSet<Field>,
    /// The sequences that are appended to.
    grown: FxHashSet<NodeId>,
    may_shrink: bool,
    /// The most that any call may do.
    pub effects: Effects,
}

impl Writes {
    pub fn of(unit: &Unit, blocks: impl IntoIterator<Item = BlockId>) -> Writes {
        let (places, fields, grown) = Default::default();
        let mut writes =
            Writes { places, fields, grown, may_shrink: false, effects: Effects::None };
        for &inst in blocks.into_iter().flat_map(|block| &unit.graph.blocks[block].insts) {
            writes.effects = writes.effects.max(unit.op(inst).effects());
            if let Op::Store(field) = unit.op(inst) {
                let holder = unit.graph[inst].operands[0];
                let place = Place::of(unit, field, holder);
                writes.places.extend(place.field.aliases().map(|field| Place { field, ..place }));
                writes.fields.extend(place.field.aliases());
                writes.grown.extend((field == Field::GrownExtent).then_some(holder));
                writes.may_shrink |= field == Field::Extent;
            }
        }
        writes
    }

    /// Whether a load gives the same value throughout, if its holder is the same.
    pub fn preserve(&self, place: Place) -> bool {
        let is_stored = match place.which {
            Some(_) => {
                [place, Place { which: None, ..place }].iter().any(|it| self.places.contains(it))
            }
            None => self.fields.contains(&place.field),
        };
        !is_stored && !place.field.is_changed_by(self.effects)
    }

    pub fn may_change_sequences(&self) -> bool {
        self.effects >= Effects::Sequences || self.fields.iter().any(|it| it.is_of_sequences())
    }

    /// Whether the slots of `sequence` stay in bounds, and it is not seen to gain more.
    pub fn preserve_bound(&self, sequence: NodeId) -> bool {
        !self.may_shrink && self.effects < Effects::Sequences && !self.grown.contains(&sequence)
    }
}
