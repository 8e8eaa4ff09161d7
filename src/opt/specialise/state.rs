//! What is known on one path through the code.
//!
//! SSA values never change, so frames can hold those. The rest depends on the way that was taken:
//! what is in a promoted global or a virtual object's field, and which values have had their kinds
//! checked. A branch clones the state, and [`super::joins`] makes one of several again.

use std::rc::Rc;

use index_vec::define_index_type;
use smallvec::SmallVec;

use super::emitter::Words;
use super::wide::Wide;
use crate::ir::BlockId;
use crate::ir::graph::Operands;
use crate::opt::exits;
use crate::runtime::Global;

/// How many checked kinds a path remembers. A forgotten check is made again, and a later pass drops it.
const MOST_REFINEMENTS: usize = 64;

define_index_type! {
    pub struct VirtualId = u32;
}

/// A value during the walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Words(Words),
    /// An object that has not been allocated, and may never need to be.
    Virtual(VirtualId),
    /// An integer that may need two words, and has not been allocated either.
    Wide(Wide),
    /// The same, where the two words have no sign, since the integer may need all 128 bits.
    Unsigned(Wide),
}

pub type Items = SmallVec<[Item; 4]>;

/// Something that the interpreter keeps in memory, and compiled code in registers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Slot {
    Global(Global),
    /// How much has yet to be added to one of the profiler's counters.
    Count(Global),
    Field(VirtualId, usize),
    /// The object has escaped, and this is it. It has no fields here any more.
    Made(VirtualId),
}

impl Slot {
    pub fn object(self) -> Option<VirtualId> {
        match self {
            Slot::Field(id, _) | Slot::Made(id) => Some(id),
            Slot::Global(_) | Slot::Count(_) => None,
        }
    }
}

/// The interpreter's state at some point, and the words that it is described in.
pub type Snapshot = Rc<(Rc<exits::ExitState>, Operands)>;

#[derive(Clone, Default)]
pub struct PathState {
    slots: Vec<(Slot, Item)>,
    /// Values whose kinds have been checked, each with itself unboxed.
    refinements: Vec<(Words, Words)>,
    /// The last snapshot taken on this path, with the revision of the frames that it shows. Every
    /// change to a slot drops it, so it cannot go stale.
    snapshot: Option<(usize, Snapshot)>,
}

/// A path that is waiting to be joined with others, and the values that it brings.
pub struct Arrival {
    pub block: BlockId,
    pub state: PathState,
    pub items: Items,
}

impl Arrival {
    /// Gives a virtual object another name.
    pub fn rename(&mut self, old: VirtualId, new: VirtualId) {
        self.state.snapshot = None;
        for (slot, _) in &mut self.state.slots {
            if let Slot::Field(id, _) = slot {
                *id = if *id == old { new } else { *id };
            }
        }
        let items = self.state.slots.iter_mut().map(|it| &mut it.1).chain(&mut self.items);
        items.filter(|it| **it == Item::Virtual(old)).for_each(|it| *it = Item::Virtual(new));
    }
}

impl PathState {
    pub fn slots(&self) -> &[(Slot, Item)] {
        &self.slots
    }

    pub fn get(&self, slot: Slot) -> Option<Item> {
        self.slots.iter().rfind(|(other, _)| *other == slot).map(|&(_, item)| self.resolved(item))
    }

    /// The same item, or if it was a virtual object that has escaped on this path, the real one.
    pub fn resolved(&self, item: Item) -> Item {
        if let Item::Virtual(id) = item { self.get(Slot::Made(id)).unwrap_or(item) } else { item }
    }

    /// The fields of an object that is virtual on this path. Every object has at least one.
    pub fn fields(&self, id: VirtualId) -> Items {
        (0..).map_while(|index| self.get(Slot::Field(id, index))).collect()
    }

    /// Whether the object exists on this path, virtual or not.
    pub fn knows(&self, id: VirtualId) -> bool {
        self.slots.iter().any(|(slot, _)| slot.object() == Some(id))
    }

    /// The objects that exist on this path, virtual or not.
    pub fn objects(&self) -> Vec<VirtualId> {
        let first = |&(slot, _): &(Slot, Item)| match slot {
            Slot::Field(id, 0) | Slot::Made(id) => Some(id),
            _ => None,
        };
        self.slots.iter().filter_map(first).collect()
    }

    pub fn set(&mut self, slot: Slot, item: Item) {
        self.snapshot = None;
        match self.slots.iter_mut().rfind(|(other, _)| *other == slot) {
            Some(entry) => entry.1 = item,
            None => self.slots.push((slot, item)),
        }
    }

    /// A virtual object has been allocated. No slot goes on naming it, so it can be forgotten as soon
    /// as no frame does.
    pub fn note_made(&mut self, id: VirtualId, made: Words) {
        self.retain(|slot| !matches!(slot, Slot::Field(own, _) if own == id));
        let holders = self.slots.iter_mut().filter(|(_, item)| *item == Item::Virtual(id));
        holders.for_each(|(_, item)| *item = made.into());
        self.set(Slot::Made(id), made.into());
    }

    pub fn retain(&mut self, keep: impl Fn(Slot) -> bool) {
        self.snapshot = None;
        self.slots.retain(|&(slot, _)| keep(slot));
    }

    pub fn refine(&mut self, value: Words, unboxed: Words) {
        if value != unboxed {
            if self.refinements.len() == MOST_REFINEMENTS {
                self.refinements.remove(0);
            }
            self.refinements.push((value, unboxed));
        }
    }

    /// The same value, with a constant tag if its kind has been checked on this path.
    pub fn refined(&self, value: Words) -> Words {
        let found = self.refinements.iter().rfind(|(checked, _)| *checked == value);
        found.map_or(value, |&(_, unboxed)| unboxed)
    }

    pub fn refined_item(&self, item: Item) -> Item {
        match self.resolved(item) {
            Item::Words(value) => self.refined(value).into(),
            other => other,
        }
    }

    /// A state with no slots, which knows of kinds what all these do.
    pub fn common<'a>(mut states: impl Iterator<Item = &'a PathState>) -> PathState {
        let mut refinements = states.next().map_or(Vec::new(), |first| first.refinements.clone());
        states.for_each(|other| refinements.retain(|it| other.refinements.contains(it)));
        PathState { refinements, ..PathState::default() }
    }

    pub fn snapshot(&self, revision: usize) -> Option<Snapshot> {
        self.snapshot.as_ref().filter(|(own, _)| *own == revision).map(|(_, it)| it.clone())
    }

    pub fn keep_snapshot(&mut self, revision: usize, snapshot: Snapshot) {
        self.snapshot = Some((revision, snapshot));
    }
}

impl From<Words> for Item {
    fn from(words: Words) -> Item {
        Item::Words(words)
    }
}
