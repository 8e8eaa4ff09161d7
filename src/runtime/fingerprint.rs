//! A hash of everything that a program can reach.
//!
//! The scheduler must know whether a round of waiting tasks changed anything. Comparing two
//! fingerprints tells it, and spares every store a write barrier.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::memory::MeteredVec;
use super::{Runtime, Stop, Value};

impl Runtime {
    /// Hashes the shape and contents, not the addresses, of the globals and of `roots`.
    pub fn fingerprint(&self, roots: impl Iterator<Item = Value>) -> Result<u64, Stop> {
        // Compiling may add a global that stays nil, and that is no change.
        let globals = self.globals.values().enumerate().filter(|(_, value)| !value.is_nil());
        let globals = globals.flat_map(|(index, value)| [Value::int(index as i64), value]);
        self.fingerprint_of(globals.chain(roots)).map(|(hash, _)| hash)
    }

    /// The same for `roots` alone. It also gives all the objects that they lead to.
    pub fn fingerprint_of(
        &self,
        roots: impl Iterator<Item = Value>,
    ) -> Result<(u64, MeteredVec<Value>), Stop> {
        let (mut hasher, scratch) = (DefaultHasher::new(), &self.heap.ledger.scratch);
        // Objects are numbered as they are met, and looked into in that order.
        let (mut numbers, mut objects) = (scratch.map(), scratch.vec());
        let mut meet = |value: Value,
                        hasher: &mut DefaultHasher,
                        objects: &mut MeteredVec<Value>| {
            let number = || {
                objects.push(value);
                objects.len() as i64
            };
            let bits = value.bits();
            let bits =
                if value.is_on_heap() { *numbers.entry(bits).or_insert_with(number) } else { bits };
            (value.tag(), bits).hash(hasher);
        };
        roots.for_each(|root| meet(root, &mut hasher, &mut objects));
        for index in 0.. {
            let Some(&object) = objects.get(index) else { break };
            self.check_limits()?;
            (object.as_text(), object.as_big_int(), object.as_big_fraction()).hash(&mut hasher);
            object.as_cell().inspect(|cell| meet(cell.get(), &mut hasher, &mut objects));
            if let Some(closure) = object.as_closure() {
                closure.code().hash(&mut hasher);
                closure.captures().iter().for_each(|&it| meet(it, &mut hasher, &mut objects));
            }
            for (key, value) in object.as_dict().into_iter().flat_map(|it| it.entries()) {
                self.signal.poll()?;
                key.digest.hash(&mut hasher);
                meet(value, &mut hasher, &mut objects);
            }
            if let Some(sequence) = object.as_sequence() {
                meet(sequence.main(), &mut hasher, &mut objects);
                for (number, item) in sequence.entries() {
                    self.signal.poll()?;
                    number.hash(&mut hasher);
                    meet(item, &mut hasher, &mut objects);
                }
            }
        }
        Ok((hasher.finish(), objects))
    }
}
