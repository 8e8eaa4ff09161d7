//! Changing sequences: when to widen the packing, when to grow, and when a slot is too far.

use dashu_int::UBig;

use super::sequence::FAR_SLOT_BYTES;
use super::{Fault, Global, Kind, Packing, Runtime, Sequence, SequenceRef, SmallSequence, Value};

/// The dense part grows over a gap if at least one slot in this many would then be in use.
const SPARSENESS: usize = 16;
/// Slots up to this one are always dense.
const ALWAYS_DENSE: usize = 32;
const LEAST_BYTES: usize = 16;

impl Runtime {
    /// A new sequence. Never collects, so the values need no other root. Call
    /// [`Runtime::reserve`] first if the program chose how many there are.
    pub fn sequence_of(&mut self, main: Value, items: &[Value]) -> Result<SequenceRef, Fault> {
        // One that starts with nothing at all is more likely to become a long list.
        if items.len() <= SmallSequence::CAPACITY
            && items.iter().chain([&main]).any(|item| !item.is_nil())
        {
            return Ok(self.heap.small_sequence(SmallSequence::new(main, items)));
        }
        let mut sequence = Sequence::new(main);
        let packings = items.iter().filter(|item| !item.is_nil()).map(|&item| Packing::of(item));
        if let Some(packing) = packings.reduce(Packing::join) {
            sequence.repack(packing, items.len())?;
            for (index, &item) in items.iter().enumerate() {
                sequence.try_store(index, item);
            }
        }
        Ok(self.heap.adopt_sequence(sequence))
    }

    /// A new sequence of integers, such as the bytes or characters of a text. May collect.
    pub fn sequence_of_ints(
        &mut self,
        ints: impl Iterator<Item = i64> + Clone,
    ) -> Result<SequenceRef, Fault> {
        let mut sequence = Sequence::new(Value::NIL);
        let (count, packing) = ints.clone().fold((0, Packing::Bytes), |(count, packing), int| {
            (count + 1, packing.join(Packing::of(Value::int(int))))
        });
        if count > 0 {
            self.reserve(count * packing.width())?;
            sequence.repack(packing, count)?;
            for (index, int) in ints.enumerate() {
                sequence.try_store(index, Value::int(int));
            }
        }
        Ok(self.heap.adopt_sequence(sequence))
    }

    /// A shallow copy, main included. May collect.
    pub fn copy_sequence(&mut self, original: SequenceRef) -> Result<SequenceRef, Fault> {
        self.reserve(original.bytes())?;
        if original.is_inline && original.rare.is_none() {
            let slots: [Value; SmallSequence::CAPACITY] =
                std::array::from_fn(|index| original.dense(index));
            return self.sequence_of(original.main, &slots);
        }
        let mut copy = Sequence::new(original.main);
        if original.filled > 0 {
            copy.repack(original.packing, original.filled)?;
            copy.append_dense(&original);
        }
        let copy = self.heap.adopt_sequence(copy);
        self.without_collection(|runtime| {
            for (number, &value) in original.far() {
                runtime.set_far(copy, number.clone(), value);
            }
            (1..=original.last_pin).try_for_each(|n| runtime.set_slot(copy, n, original.get(n)))
        })?;
        Ok(copy)
    }

    /// Sets slot `number`, counted from 1. May collect.
    #[inline]
    pub fn set_slot(
        &mut self,
        sequence: SequenceRef,
        number: usize,
        value: Value,
    ) -> Result<(), Fault> {
        if sequence.try_set(number, value) {
            Ok(())
        } else {
            self.set_slowly(sequence, number, value)
        }
    }

    /// Sets the slot after the last. May collect.
    #[inline]
    pub fn push(&mut self, sequence: SequenceRef, value: Value) -> Result<(), Fault> {
        match sequence.rare {
            None => self.set_slot(sequence, sequence.filled + 1, value),
            Some(_) => self.set_any_slot(sequence, sequence.length() + UBig::ONE, value),
        }
    }

    /// Appends one gapless sequence to another, or to itself. May collect.
    pub fn extend(&mut self, target: SequenceRef, source: SequenceRef) -> Result<(), Fault> {
        debug_assert!(target.rare.is_none() && source.rare.is_none());
        if source.filled == 0 {
            return Ok(());
        }
        self.make_dense_room(target, source.packing, target.filled + source.filled)?;
        if target == source {
            let count = source.filled;
            (1..=count).for_each(|number| _ = target.try_set(count + number, source.get(number)));
        } else {
            target.change(|target| target.append_dense(&source));
        }
        Ok(())
    }

    /// Empties every slot above `keep`. The capacity stays, ready to be filled again.
    pub fn truncate(&mut self, sequence: SequenceRef, keep: &UBig) {
        let near = usize::try_from(keep).unwrap_or(usize::MAX);
        if sequence.rare.is_none() {
            return sequence.change(|sequence| sequence.erase(near..usize::MAX));
        }
        let pins = (near..sequence.last_pin).filter_map(|index| sequence.pin(index + 1));
        pins.for_each(|global| global.set(Value::NIL));
        sequence.change(|sequence| {
            sequence.erase(near..usize::MAX);
            if let Some(rare) = &mut sequence.rare {
                rare.far.split_off(&(keep + UBig::ONE));
            }
            drop_empty_rare(sequence);
        });
    }

    /// The global that holds slot `number` from now on. Pin only low slots: compiled code reaches
    /// every slot up to the highest pin by its slow path, unless it names the global.
    pub fn pin_slot(&mut self, sequence: SequenceRef, number: usize, name: &str) -> Global {
        sequence.pin(number).unwrap_or_else(|| {
            let global = self.new_global(name, sequence.get(number));
            clear_slot(sequence, &number.into());
            sequence.change(|sequence| sequence.add_pin(number, global));
            global
        })
    }

    /// `sequence[number] = value`, for operands of any kind.
    pub fn store_slot(
        &mut self,
        sequence: Value,
        number: Value,
        value: Value,
    ) -> Result<(), Fault> {
        let target = sequence.as_sequence().ok_or(Fault::NotASequence(sequence.kind()))?;
        match number.as_int() {
            Some(small @ 1..) => self.set_slot(target, small as usize, value),
            _ => self.set_any_slot(target, slot_number(sequence.kind(), number)?, value),
        }
    }

    fn set_any_slot(
        &mut self,
        sequence: SequenceRef,
        number: UBig,
        value: Value,
    ) -> Result<(), Fault> {
        match usize::try_from(&number) {
            Ok(small) => return self.set_slot(sequence, small, value),
            Err(_) if value.is_nil() => clear_slot(sequence, &number),
            Err(_) => self.set_far(sequence, number, value),
        }
        Ok(())
    }

    fn set_slowly(
        &mut self,
        sequence: SequenceRef,
        number: usize,
        value: Value,
    ) -> Result<(), Fault> {
        if let Some(global) = sequence.pin(number) {
            global.set(value);
        } else if value.is_nil() {
            clear_slot(sequence, &number.into());
        } else if number <= sequence.capacity || should_grow(sequence, number) {
            self.make_dense_room(sequence, Packing::of(value), number)?;
            let stored = sequence.try_set(number, value);
            debug_assert!(stored);
        } else {
            self.set_far(sequence, number.into(), value);
        }
        Ok(())
    }

    fn set_far(&mut self, sequence: SequenceRef, number: UBig, value: Value) {
        self.heap.note_external(FAR_SLOT_BYTES);
        sequence.change(|sequence| sequence.rare.get_or_insert_default().far.insert(number, value));
    }

    /// Makes the dense part hold `slots` slots and values of `packing`, and takes in the far slots
    /// that it then covers.
    fn make_dense_room(
        &mut self,
        sequence: SequenceRef,
        packing: Packing,
        slots: usize,
    ) -> Result<(), Fault> {
        // An emptied sequence keeps a packing that still fits, so that compiled code sees one form.
        let still_fits =
            sequence.packing.join(packing) == sequence.packing && slots <= sequence.capacity;
        let needed = sequence.needed_packing().map_or(packing, |needed| needed.join(packing));
        let packing = if still_fits { sequence.packing } else { needed };
        let capacity = match slots <= sequence.capacity {
            true if packing == sequence.packing => return Ok(()),
            true => sequence.capacity,
            false => slots.max(sequence.capacity * 2).max(LEAST_BYTES / packing.width()).max(2),
        };
        let beyond = UBig::from(capacity) + UBig::ONE;
        let covered = sequence.far().take_while(|(number, _)| **number < beyond);
        let packing =
            covered.fold(packing, |packing, (_, &value)| packing.join(Packing::of(value)));
        let bytes = capacity.saturating_mul(packing.width());
        self.reserve(bytes)?;
        sequence.change(|sequence| {
            sequence.repack(packing, capacity)?;
            if let Some(rare) = &mut sequence.rare {
                let still_far = rare.far.split_off(&beyond);
                for (number, value) in std::mem::replace(&mut rare.far, still_far) {
                    let number = usize::try_from(number).expect("it is within the capacity");
                    sequence.try_store(number - 1, value);
                }
            }
            drop_empty_rare(sequence);
            self.heap.note_external(bytes);
            Ok(())
        })
    }
}

/// The slot that an operand names, in a container of the given kind.
pub(super) fn slot_number(container: Kind, number: Value) -> Result<UBig, Fault> {
    let wrong_kind = Fault::Operands(super::Binary::Slot, container, number.kind());
    let number = super::number::to_integer(&number).ok_or(wrong_kind)?;
    number.as_ubig().filter(|number| !number.is_zero()).cloned().ok_or(Fault::SlotBelowOne)
}

/// Whether a dense part that reached slot `number` would be full enough.
fn should_grow(sequence: SequenceRef, number: usize) -> bool {
    if number <= ALWAYS_DENSE + sequence.last_pin {
        return true;
    }
    let (far, review_at) =
        sequence.rare.as_ref().map_or((0, 0), |rare| (rare.far.len(), rare.review_at));
    if number / SPARSENESS > sequence.filled + far + 1 || far < review_at {
        return false;
    }
    let dense = (0..sequence.filled).filter(|&index| !sequence.dense(index).is_nil()).count();
    let reach = UBig::from(number.saturating_mul(2));
    let covered = sequence.far().take_while(|(far, _)| **far <= reach).count();
    let grow = number / SPARSENESS <= dense + covered + 1;
    if !grow {
        // Counting is slow, so wait for as many new far slots as pay for it.
        let next = far + 1 + (sequence.filled + far) / (4 * SPARSENESS);
        sequence.change(|sequence| sequence.rare.get_or_insert_default().review_at = next);
    }
    grow
}

fn clear_slot(sequence: SequenceRef, number: &UBig) {
    sequence.change(|sequence| {
        if let Ok(number) = usize::try_from(number) {
            sequence.erase(number - 1..number);
        }
        if let Some(rare) = &mut sequence.rare {
            rare.far.remove(number);
        }
        drop_empty_rare(sequence);
    });
}

/// Without a rare part, compiled code knows at once that a missing slot is nil.
fn drop_empty_rare(sequence: &mut Sequence) {
    if !sequence.has_pins && sequence.far().next().is_none() {
        sequence.rare = None;
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::runtime::host::MemoryHost;

    #[test]
    fn a_sequence_behaves_as_a_map_whatever_its_form() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let mut runtime = Runtime::new(Box::new(MemoryHost::default()));
            let mut sequence = runtime.heap.sequence(Value::NIL);
            let mut model = BTreeMap::new();
            let (reach, variety) = (1 << random.usize(2..14), random.usize(2..8));
            for _ in 0..200 {
                let number = random.usize(1..reach);
                let ints = [7, 254, 255, i64::MIN].map(Value::int);
                let values =
                    [[Value::NIL].as_slice(), &ints, &[Value::bool(true), Value::float(0.5)]]
                        .concat();
                match random.usize(..40) {
                    0 => {
                        runtime.truncate(sequence, &number.into());
                        model.split_off(&(number + 1));
                    }
                    1 => _ = runtime.pin_slot(sequence, number % 50 + 1, "pin"),
                    2 => sequence = runtime.copy_sequence(sequence).unwrap(),
                    _ => {
                        let value = values[random.usize(..variety)];
                        runtime.set_slot(sequence, number, value).unwrap();
                        model.insert(number, value);
                    }
                }
            }
            model.retain(|_, value| !value.is_nil());
            let expected: Vec<_> =
                model.iter().map(|(&number, &value)| (number.into(), value)).collect();
            assert_eq!(sequence.entries().collect::<Vec<_>>(), expected);
            assert_eq!(sequence.length(), model.keys().max().copied().unwrap_or(0).into());
        }
    }

    #[test]
    fn doubling_slot_numbers_take_little_memory() {
        let mut runtime = Runtime::new(Box::new(MemoryHost::default()));
        let sequence = runtime.heap.sequence(Value::NIL);
        (0..60).for_each(|power| runtime.set_slot(sequence, 1 << power, Value::int(1)).unwrap());
        assert!(sequence.bytes() < 10_000);
    }
}
