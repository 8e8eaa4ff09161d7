//! What the runtime is busy with, where a profiler could not tell from the instruction alone.
//!
//! A signal handler reads these at an arbitrary instant, on the program's own thread.

use std::sync::atomic::{AtomicBool, AtomicU8, Ordering, compiler_fence};

#[derive(Default)]
pub struct Chores {
    pub is_collecting: AtomicBool,
    store: AtomicU8,
}

/// What setting a slot has turned out to need.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::FromRepr)]
#[repr(u8)]
pub enum Store {
    /// Nothing special, or no slot is being set.
    #[default]
    Plain,
    /// The sequence's row is being extended, moved or packed anew.
    MakingRoom,
    /// The slot goes in the sequence's hash table.
    Far,
}

impl Chores {
    #[inline(always)]
    pub fn set_store(&self, store: Store) {
        // The fences keep work on its own side of this, and cost no instruction.
        compiler_fence(Ordering::SeqCst);
        self.store.store(store as u8, Ordering::Relaxed);
        compiler_fence(Ordering::SeqCst);
    }

    pub fn store(&self) -> Store {
        Store::from_repr(self.store.load(Ordering::Relaxed)).unwrap_or_default()
    }
}
