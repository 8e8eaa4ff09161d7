//! Dicts: hash tables whose keys stay in the order in which they were first put.
//!
//! The *entries* lie in one row, in that order. Those whose keys have the same hash are linked into
//! a *chain*, and a second row, of *buckets*, has the number of each chain's first entry:
//!
//! ```text
//!  buckets   | 2 | - | 1 | - | …
//!  entries   0: "tea" 3, next -    1: "cake" 2, next -    2: "jam" 1, next 0
//! ```
//!
//! An entry holds its key's [`Digest`], which for most keys is the whole key. So a search compares
//! two words and follows no pointer, and compiled code does it inline. Removing a key leaves a gap,
//! and the gaps are closed once they are half of the row.
//!
//! This file has the operations, [`key`] says what a key is, and [`table`] owns the memory.

mod key;
mod table;
#[cfg(test)]
#[allow(clippy::disallowed_types)]
mod tests;

use std::ops::Deref;
use std::ptr::NonNull;

use super::{Binary, Fault, Kind, Object, Runtime, SequenceRef, Stop, Value, heap, number, tag};
pub use key::{Digest, Form, SEEDS, StoredKey};
pub use table::{Dict, END_OF_CHAIN, Entry};

/// A pointer to a dict's cell. Like a [`Value`], it is good while the collector finds it.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct DictRef(pub(super) NonNull<Dict>);

impl Deref for DictRef {
    type Target = Dict;

    #[inline(always)]
    fn deref(&self) -> &Dict {
        // SAFETY: a handle comes only from a live value, and a dict changes only in its cells.
        unsafe { self.0.as_ref() }
    }
}

impl DictRef {
    pub fn value(self) -> Value {
        self.object().value()
    }

    #[inline(always)]
    fn object(self) -> Object {
        Object::new(tag::DICT, self.0.as_ptr())
    }

    /// The keys and their values, in order.
    pub fn entries(self) -> impl Iterator<Item = (StoredKey, Value)> + Clone {
        (0..self.used()).filter_map(move |number| self.entry_at(number))
    }
}

/// What an operation gives for a key that is, or holds, a value of this kind that no key may have.
fn refusal(culprit: Kind) -> Fault {
    Fault::Operands(Binary::Item, Kind::Dict, culprit)
}

/// All of these may collect. They refuse NaN, dicts and functions as keys, and lists that hold one of
/// those or themselves, with [`Fault::Operands`]. Its second kind is that of the part at fault.
impl Runtime {
    #[inline(always)]
    pub fn look_up(&mut self, dict: DictRef, key: Value) -> Result<Option<Value>, Fault> {
        let digest = self.digest(key)?;
        Ok(self.value_of(dict, StoredKey { digest, value: key })?)
    }

    pub fn put(&mut self, dict: DictRef, key: Value, mut value: Value) -> Result<(), Fault> {
        // An entry has only a byte for a tag. No language that has dicts has fractions.
        if value.kind() == Kind::Fraction {
            value = number::to_float(value).map_or(value, Value::float);
        }
        let digest = self.digest(key)?;
        match self.search(dict, StoredKey { digest, value: key })? {
            Some(number) => dict.set_value(number, value),
            None => {
                if dict.is_full() {
                    self.reserve(dict.growth())?;
                    dict.rebuild(&self.heap.ledger.owned)?;
                }
                let key = self.freeze(digest, key)?;
                dict.append(key, value);
                heap::write_barrier(dict.object(), key.value);
            }
        }
        heap::write_barrier(dict.object(), value);
        Ok(())
    }

    /// Takes a key out, and gives its value.
    #[inline]
    pub fn remove_key(&mut self, dict: DictRef, key: Value) -> Result<Option<Value>, Fault> {
        let digest = self.digest(key)?;
        let found = self.search(dict, StoredKey { digest, value: key })?;
        let value = found.map(|number| dict.remove(number));
        if dict.is_sparse() {
            dict.rebuild(&self.heap.ledger.owned)?;
        }
        Ok(value)
    }

    /// A new list of the keys. Those that are lists are new too, so changing one harms nothing.
    pub fn keys(&mut self, dict: DictRef) -> Result<SequenceRef, Fault> {
        let first = dict.entries().next().map_or(Value::NIL, |(key, _)| key.value);
        let list = self.list_with_room(dict.count(), first)?;
        for (key, _) in dict.entries() {
            self.checkpoint()?;
            let key = self.thaw(key)?;
            if !list.try_append(key) {
                self.push(list, key)?;
                // Pushing may collect, and only this frame shows the collector a new key.
                std::hint::black_box(key);
            }
        }
        Ok(list)
    }

    /// The value at a key whose digest is known. It never collects.
    #[inline(always)]
    pub(super) fn value_of(&self, dict: DictRef, key: StoredKey) -> Result<Option<Value>, Stop> {
        Ok(self.search(dict, key)?.and_then(|number| dict.entry_at(number)).map(|it| it.1))
    }

    /// The number of a key's entry.
    #[inline(always)]
    fn search(&self, dict: DictRef, key: StoredKey) -> Result<Option<usize>, Stop> {
        for (number, candidate) in dict.candidates(key.digest) {
            if key.digest.is_whole() || self.same(candidate, key.value)? {
                return Ok(Some(number));
            }
        }
        Ok(None)
    }
}
