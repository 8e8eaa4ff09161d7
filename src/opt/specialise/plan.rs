//! What earlier walks have found.
//!
//! A walk starts out hopeful: nothing changes from one round of a loop to
//! the next. Some facts show only after they were needed. Recording one here *outdates* the walk,
//! which goes on only to find more, and is then thrown away. The plan only ever grows more
//! cautious, so a few walks settle it.

use std::hash::{BuildHasher, Hash};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::runtime::Global;

/// After this many walks, whatever a loop might change is taken to change.
const HOPEFUL_WALKS: usize = 6;
/// After this many, the plan gives up on everything that could need another.
const MOST_WALKS: usize = 14;

/// Names one inlined copy of a node, block or function, the same in every walk.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Key(u64);

impl Key {
    pub fn with(self, part: impl Hash) -> Key {
        Key(FxBuildHasher.hash_one((self, part, "so that zeros do not hash to zero")))
    }
}

/// How a value differs from one round of a loop to the next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variance {
    Invariant,
    SameKind,
    Any,
}

#[derive(Default)]
pub struct Plan {
    walks: usize,
    is_outdated: bool,
    escaping: FxHashSet<Key>,
    field_counts: FxHashMap<Key, usize>,
    revisited: FxHashSet<Key>,
    variances: FxHashMap<Key, Variance>,
    wide: FxHashSet<Key>,
    written: FxHashSet<Global>,
    promotions: FxHashMap<Key, Vec<Global>>,
    disturbed: FxHashSet<Key>,
    counters: Vec<Global>,
}

impl Plan {
    pub fn start_walk(&mut self) {
        assert!(!self.is_final(), "the final walk assumes nothing, so nothing can outdate it");
        (self.walks, self.is_outdated) = (self.walks + 1, false);
    }

    pub fn is_outdated(&self) -> bool {
        self.is_outdated
    }

    pub fn is_final(&self) -> bool {
        self.walks > MOST_WALKS
    }

    pub fn escapes(&self, allocation: Key) -> bool {
        self.is_final() || self.escaping.contains(&allocation)
    }

    /// Has an object allocated as soon as it is made.
    pub fn note_escape(&mut self, allocation: Key) {
        self.is_outdated = true;
        self.escaping.insert(allocation);
    }

    /// How many fields a virtual object needs, for all that is stored in it.
    pub fn field_count(&self, allocation: Key) -> usize {
        self.field_counts.get(&allocation).copied().unwrap_or(0)
    }

    pub fn note_field(&mut self, allocation: Key, index: usize) {
        self.field_counts.insert(allocation, self.field_count(allocation).max(index + 1));
        self.is_outdated = true;
    }

    /// Whether a block or function is jumped to after it has been walked.
    pub fn is_revisited(&self, place: Key) -> bool {
        self.revisited.contains(&place)
    }

    pub fn note_revisit(&mut self, place: Key) {
        self.revisited.insert(place);
        self.is_outdated = true;
    }

    /// `is_scalar` says that nothing much is lost by taking the value to vary.
    pub fn variance(&self, carried: Key, is_scalar: bool) -> Variance {
        let least = match is_scalar && self.walks > HOPEFUL_WALKS {
            _ if self.is_final() => Variance::Any,
            true => Variance::SameKind,
            false => Variance::Invariant,
        };
        self.variances.get(&carried).map_or(least, |&found| found.max(least))
    }

    pub fn note_variance(&mut self, carried: Key, variance: Variance) {
        let found = self.variances.entry(carried).or_insert(variance);
        (*found, self.is_outdated) = (variance.max(*found), true);
    }

    /// Whether a wide number has been found to go round a loop in this place.
    pub fn is_wide(&self, carried: Key) -> bool {
        !self.is_final() && self.wide.contains(&carried)
    }

    pub fn note_wide(&mut self, carried: Key) {
        self.is_outdated |= !self.is_final() && self.wide.insert(carried);
    }

    pub fn is_written(&self, global: Global) -> bool {
        self.written.contains(&global)
    }

    /// `matters` says whether the walk has relied on its not being written.
    pub fn note_write(&mut self, global: Global, matters: bool) {
        self.is_outdated |= self.written.insert(global) && matters;
    }

    pub fn written_globals(&self) -> Vec<Global> {
        self.written.iter().copied().collect()
    }

    /// The globals to keep in registers in a loop. `None` if none may be kept there.
    pub fn promotions(&self, header: Key) -> Option<&[Global]> {
        let is_allowed = !self.is_final() && !self.disturbed.contains(&header);
        self.promotions.get(&header).filter(|_| is_allowed).map(Vec::as_slice)
    }

    pub fn note_used_in_loop(&mut self, header: Key, globals: impl Iterator<Item = Global>) {
        if !self.is_final() && !self.disturbed.contains(&header) {
            let promoted = self.promotions.entry(header).or_default();
            for global in globals {
                if !promoted.contains(&global) {
                    promoted.push(global);
                    self.is_outdated = true;
                }
            }
        }
    }

    /// Notes that something in a loop may change globals behind its back.
    pub fn note_disturbance(&mut self, header: Key) {
        if self.promotions(header).is_some() {
            self.disturbed.insert(header);
            self.is_outdated = true;
        }
    }

    /// The profiler's counters that the unit adds to.
    pub fn counters(&self) -> &[Global] {
        &self.counters
    }

    pub fn note_counter(&mut self, counter: Global) {
        if !self.is_final() && !self.counters.contains(&counter) {
            self.counters.push(counter);
            self.is_outdated = true;
        }
    }
}
