//! Partial escape analysis and scalar replacement: objects whose fields are just values of the walk.
//!
//! Every new closure, cell and sequence starts *virtual*. Reading its field gives the value that
//! was stored there, with no load. Anything that needs its address makes it *escape*, and only then
//! and on that path is it allocated, with all the fields that it has by then:
//!
//! ```text
//! v = list; push v x; push v y       no code
//! put points i v                     one allocation of a pair, filled in at once
//! ```
//!
//! Code that never ran is behind a guard, and a side exit makes the object only if it is taken.
//! [`super::joins`] has what happens to such objects where paths meet.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use super::emitter::Words;
use super::plan::{Key, Plan};
use super::state::{Item, PathState, Slot, VirtualId};
use crate::opt::low::SiteId;
use crate::runtime::{AllocationSite, CodeRef, Kind, Mould};

/// An object with more fields than this is always made.
pub const MOST_FIELDS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// A closure, whose fields are its captures.
    Closure(CodeRef),
    Cell,
    /// A sequence, whose fields are its main and then its slots.
    Sequence,
    /// A list, whose fields are nil, in place of a main, and then its items.
    List,
}

impl Sort {
    pub fn kind(self) -> Kind {
        match self {
            Sort::Closure(_) => Kind::Closure,
            Sort::Cell => Kind::Cell,
            Sort::Sequence | Sort::List => Kind::Sequence,
        }
    }
}

/// The instruction that makes an object.
#[derive(Clone, Copy)]
pub struct Origin {
    pub key: Key,
    pub sort: Sort,
    pub site: AllocationSite,
    pub place: SiteId,
    /// How many slots a sequence starts with, and the form that suits it then.
    pub slots: usize,
    pub mould: Mould,
}

/// The objects themselves. Their fields depend on the path, and so are in its [`PathState`].
#[derive(Default)]
pub struct Virtuals {
    origins: IndexVec<VirtualId, Origin>,
    /// The objects that are waiting for their fields to be allocated.
    being_made: Vec<VirtualId>,
}

impl Virtuals {
    pub fn add(&mut self, origin: Origin) -> VirtualId {
        self.origins.push(origin)
    }

    pub fn origin(&self, id: VirtualId) -> Origin {
        self.origins[id]
    }

    pub fn sort(&self, id: VirtualId) -> Sort {
        self.origins[id].sort
    }

    /// The code of a closure that this unit has allocated.
    pub fn code_of(&self, closure: Words, state: &PathState) -> Option<CodeRef> {
        state.slots().iter().find_map(|&(slot, item)| match slot {
            Slot::Made(id)
                if item == closure.into()
                    && let Sort::Closure(code) = self.sort(id) =>
            {
                Some(code)
            }
            _ => None,
        })
    }

    /// Gives false if the object is being made already, and so holds itself.
    pub fn start_making(&mut self, id: VirtualId) -> bool {
        let is_new = !self.being_made.contains(&id);
        self.being_made.extend(is_new.then_some(id));
        is_new
    }

    pub fn finish_making(&mut self) {
        self.being_made.pop();
    }

    /// Has the next walk allocate the objects of a cycle as they are made. A closure cannot be
    /// changed, so it never closes one.
    pub fn escape_cycle(&self, plan: &mut Plan) {
        let origins = self.being_made.iter().map(|&id| self.origins[id]);
        origins
            .filter(|it| it.sort.kind() != Kind::Closure)
            .for_each(|it| plan.note_escape(it.key));
    }

    /// The number that the next object will get.
    pub fn next_id(&self) -> VirtualId {
        self.origins.next_idx()
    }

    /// Drops the objects from `first` on that neither `result` nor an older slot leads to. After an
    /// inlined call, nothing else can.
    pub fn forget_since(&self, first: VirtualId, result: Item, state: &mut PathState) {
        let is_new = |slot: Slot| slot.object().is_some_and(|id| id >= first);
        let older = state.slots().iter().filter(|(slot, _)| !is_new(*slot));
        let mut pending: Vec<Item> = older.map(|&(_, item)| item).chain([result]).collect();
        let mut reached = FxHashSet::default();
        while let Some(item) = pending.pop() {
            if let Item::Virtual(id) = item
                && id >= first
                && reached.insert(id)
            {
                pending.extend(state.fields(id));
            }
        }
        state.retain(|slot| slot.object().is_none_or(|id| id < first || reached.contains(&id)));
    }
}
