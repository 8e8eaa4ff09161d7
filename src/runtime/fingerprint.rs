//! A hash of everything that a program can reach.
//!
//! The scheduler must know whether a round of waiting tasks changed anything. Comparing two
//! fingerprints tells it, and spares every store a write barrier.

use std::hash::{DefaultHasher, Hash, Hasher};

use rustc_hash::FxHashMap;

use super::{Runtime, Value};

impl Runtime {
    /// Hashes the shape and contents, not the addresses, of the globals and of `roots`.
    pub fn fingerprint(&self, roots: impl Iterator<Item = Value>) -> u64 {
        let mut hasher = DefaultHasher::new();
        let mut order = FxHashMap::default();
        let mut pending: Vec<Value> = self.globals.values().chain(roots).collect();
        while let Some(value) = pending.pop() {
            value.tag().hash(&mut hasher);
            if !value.is_on_heap() {
                value.bits().hash(&mut hasher);
                continue;
            }
            let next = order.len();
            let position = *order.entry(value).or_insert(next);
            position.hash(&mut hasher);
            if position != next {
                continue;
            }
            (value.as_text(), value.as_big_int(), value.as_big_fraction()).hash(&mut hasher);
            pending.extend(value.as_cell().map(|cell| cell.get()));
            if let Some(closure) = value.as_closure() {
                closure.code().hash(&mut hasher);
                pending.extend(closure.captures());
            }
            if let Some(sequence) = value.as_sequence() {
                pending.push(sequence.main());
                for (number, item) in sequence.entries() {
                    number.hash(&mut hasher);
                    pending.push(item);
                }
            }
        }
        hasher.finish()
    }
}
