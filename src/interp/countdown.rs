//! How the interpreter finds hot code: every function and loop counts down its calls or rounds,
//! and at zero the engine is asked whether to compile it.

use std::cell::Cell;

/// The calls or rounds that are left until the engine is next asked about a function or loop.
pub struct Countdown(Cell<u32>);

impl Countdown {
    pub fn new(left: u32) -> Countdown {
        Countdown(Cell::new(left))
    }

    /// Counts one call or round. Gives false, and stays as it is, once it has run out.
    #[inline(always)]
    pub(super) fn tick(&self) -> bool {
        self.0.get().checked_sub(1).map(|left| self.0.set(left)).is_some()
    }

    pub fn restart(&self, left: u32) {
        self.0.set(left);
    }

    /// Counts calls or rounds that the interpreter did not see.
    pub fn skip(&self, count: u32) {
        self.0.set(self.0.get().saturating_sub(count));
    }

    /// Adds calls or rounds, but not beyond `most`.
    pub fn put_off(&self, count: u32, most: u32) {
        self.0.update(|left| left.saturating_add(count).min(most).max(left));
    }
}
