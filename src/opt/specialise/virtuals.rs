//! Escape analysis and scalar replacement: objects whose fields are just values of the walk.
//!
//! Every new closure, cell and sequence starts *virtual*. Reading its field gives the value that
//! was stored there, with no load. Anything that needs its address makes it *escape*: the plan
//! notes that, and the next walk allocates it. Code that never ran is behind a guard, and a side
//! exit makes the object only if it is taken, so an object that escapes only on a cold path is
//! still never made on the hot one.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use super::plan::{Key, Plan};
use super::state::{Item, Items, Slot, State, VirtualId};
use crate::runtime::{CodeRef, Kind};

/// An object with more fields than this is always made.
pub const MOST_FIELDS: usize = 16;

#[derive(Clone, Copy)]
pub enum Shape {
    /// Its fields are its captures.
    Closure(CodeRef),
    Cell,
    /// Its fields are its main, then its slots.
    Sequence,
}

impl Shape {
    pub fn kind(self) -> Kind {
        match self {
            Shape::Closure(_) => Kind::Closure,
            Shape::Cell => Kind::Cell,
            Shape::Sequence => Kind::Sequence,
        }
    }
}

struct Virtual {
    allocation: Key,
    shape: Shape,
    field_count: usize,
}

/// The objects themselves. Their fields depend on the path, and so are in its [`State`].
#[derive(Default)]
pub struct Virtuals(IndexVec<VirtualId, Virtual>);

impl Virtuals {
    /// Gives `None` if the object must really be made. Fields that are stored to later start `nil`.
    pub fn create(
        &mut self,
        (allocation, shape): (Key, Shape),
        (fields, nil): (&[Item], Item),
        state: &mut State,
        plan: &Plan,
    ) -> Option<Item> {
        if fields.len() > MOST_FIELDS || plan.escapes(allocation) {
            return None;
        }
        let field_count = fields.len().max(plan.field_count(allocation));
        let id = self.0.push(Virtual { allocation, shape, field_count });
        for index in 0..field_count {
            state.set(Slot::Field(id, index), fields.get(index).copied().unwrap_or(nil));
        }
        Some(Item::Virtual(id))
    }

    pub fn shape(&self, id: VirtualId) -> Shape {
        self.0[id].shape
    }

    pub fn allocation(&self, id: VirtualId) -> Key {
        self.0[id].allocation
    }

    pub fn fields(&self, id: VirtualId, state: &State) -> Items {
        (0..self.0[id].field_count).map_while(|index| state.get(Slot::Field(id, index))).collect()
    }

    pub fn store(
        &self,
        (id, index): (VirtualId, usize),
        item: Item,
        state: &mut State,
        plan: &mut Plan,
    ) {
        if index >= self.0[id].field_count {
            plan.note_field(self.0[id].allocation, index);
        }
        state.set(Slot::Field(id, index), item);
    }

    /// Notes that an object escapes, and so all that it holds.
    pub fn escape(&self, id: VirtualId, state: &State, plan: &mut Plan) {
        if plan.note_escape(self.0[id].allocation) {
            for field in self.fields(id, state) {
                if let Item::Virtual(inner) = field {
                    self.escape(inner, state, plan);
                }
            }
        }
    }

    /// The number that the next object will get.
    pub fn next_id(&self) -> VirtualId {
        self.0.next_idx()
    }

    /// Drops the fields of the objects from `first` on that neither `result` nor an older object
    /// leads to. After an inlined call, nothing else can.
    pub fn forget_since(&self, first: VirtualId, result: Item, state: &mut State) {
        let is_new = |slot: Slot| matches!(slot, Slot::Field(id, _) if id >= first);
        let older = state.slots().iter().filter(|(slot, _)| !is_new(*slot));
        let mut pending: Vec<Item> = older.map(|&(_, item)| item).chain([result]).collect();
        let mut reached = FxHashSet::default();
        while let Some(item) = pending.pop() {
            if let Item::Virtual(id) = item
                && id >= first
                && reached.insert(id)
            {
                pending.extend(self.fields(id, state));
            }
        }
        state.retain(|slot| match slot {
            Slot::Field(id, _) => id < first || reached.contains(&id),
            _ => true,
        });
    }
}
