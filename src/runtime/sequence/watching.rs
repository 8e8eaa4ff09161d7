//! Sequences that compiled code takes for constants.
//!
//! An object with a main and no slots is a function, and hardly ever changes. If compiled code
//! *watches* it, calling it needs no checks. It has no room for a slot, so any change to it comes
//! through the runtime, which then invalidates that code.

use rustc_hash::FxHashMap;

use super::{Part, SequenceRef};
use crate::runtime::{Global, Object, Runtime, Value, tag};

#[derive(Default)]
pub struct Watched {
    /// Whether each has held still so far.
    sequences: FxHashMap<SequenceRef, bool>,
    /// Stands for them all: code that depends on one watches this.
    alarm: Option<Global>,
}

impl Watched {
    pub fn retain(&mut self, is_alive: impl Fn(Object) -> bool) {
        self.sequences.retain(|sequence, _| is_alive(sequence.object()));
    }
}

fn is_bare_function(sequence: SequenceRef) -> bool {
    sequence.is_record()
        && sequence.limit() == 0
        && sequence.shape().nibble(Part::Main).tag() == tag::CLOSURE
}

impl Runtime {
    /// If the sequence is worth taking for a constant, the global to watch for its changes.
    pub fn watch(&mut self, sequence: SequenceRef) -> Option<Global> {
        if !is_bare_function(sequence) || !*self.watched.sequences.entry(sequence).or_insert(true) {
            return None;
        }
        let alarm = self.watched.alarm.unwrap_or_else(|| self.new_global("a function", Value::NIL));
        Some(*self.watched.alarm.insert(alarm))
    }

    #[inline]
    pub(super) fn note_change(&mut self, sequence: SequenceRef) {
        if is_bare_function(sequence)
            && self.watched.sequences.get_mut(&sequence).is_some_and(std::mem::take)
        {
            self.watched.alarm.inspect(|alarm| alarm.invalidate_watchers());
        }
    }
}
