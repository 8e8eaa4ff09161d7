//! Counts calls and rounds for the profiler.
//!
//! Additions commute, so a unit keeps its own count in a register, whatever it calls meanwhile, and
//! adds that to the total only when it returns or leaves.

use super::{Walk, Words};
use crate::ir::{BlockId, Variable};
use crate::opt::low::{Access, IntOp, Region};
use crate::runtime::{CodeRef, Global, Value};

/// A counter, and how much has yet to be added to it.
pub(super) type Count = (Global, [Variable; 2]);

impl Walk<'_> {
    pub(super) fn start_counts(&mut self) {
        for counter in self.plan.counters.clone() {
            let zero = self.constant(Value::int(0));
            let count = (counter, self.new_variables(zero));
            self.counts.push(count);
        }
    }

    /// Counts a round of the loop with this header, or without one a call, if anybody wants to know.
    pub(super) fn count(&mut self, code: CodeRef, header: Option<BlockId>) {
        let Some(counter) = self.profile.counter(code, header) else { return };
        if let Some(&(_, variables)) = self.counts.iter().find(|(other, _)| *other == counter) {
            let before = self.read(variables);
            let bits = self.bits(IntOp::Add, before.bits, 1);
            self.assign(variables, Words { bits, ..before });
            self.before = None;
        } else if !self.plan.is_final && !self.plan.counters.contains(&counter) {
            self.plan.counters.push(counter);
            self.is_outdated = true;
        }
    }

    pub(super) fn unsaved_counts(&mut self) -> Vec<(Global, Words)> {
        self.counts
            .clone()
            .into_iter()
            .map(|(counter, variables)| (counter, self.read(variables)))
            .collect()
    }

    /// Call just before the unit returns or makes a tail call.
    pub(super) fn save_counts(&mut self) {
        for (counter, unsaved) in self.unsaved_counts() {
            let (bits, address) = (Access::word(Region::Volatile, 8), counter.address() as i64);
            let before = self.load(bits, address);
            let after = self.bits(IntOp::Add, before, unsaved.bits);
            self.store(bits, address, after);
        }
    }
}
