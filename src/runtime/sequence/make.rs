//! The operations that make sequences, with the memory that they take counted.

use std::ops::Range;
use std::ptr::NonNull;

use dashu_int::UBig;

use super::policy::{LAST_DENSE_SLOT, at_least, tightest};
use super::{AllocationSite, Flags, Mould, Nibble, Packing, Part, Sequence, SequenceRef, Shape};
use crate::runtime::heap::{Class, Heap};
use crate::runtime::{Fault, Runtime, Value};

/// How many items are written between two looks for signals.
const FILLED_AT_ONCE: usize = 1 << 16;

/// What a new sequence has for a main.
#[derive(Clone, Copy)]
pub enum Main {
    /// The sequence is a list, which has no main of its own.
    List,
    Value(Value),
}

impl Main {
    const NIL: Main = Main::Value(Value::NIL);

    fn of(sequence: SequenceRef) -> Main {
        if sequence.is_list() { Main::List } else { Main::Value(sequence.main()) }
    }

    /// The value, unless it needs no room.
    fn stored(self) -> Option<Value> {
        match self {
            Main::Value(value) if !value.is_nil() => Some(value),
            _ => None,
        }
    }
}

impl From<Value> for Main {
    fn from(value: Value) -> Main {
        Main::Value(value)
    }
}

impl Heap {
    /// A new sequence with no slots.
    pub fn sequence(&mut self, main: impl Into<Main>) -> SequenceRef {
        self.cast(Mould { is_decided: false, ..Mould::record(0) }, main.into())
    }

    /// A new sequence with no slots yet, and so without the mould's padding.
    #[inline]
    fn cast(&mut self, mould: Mould, main: Main) -> SequenceRef {
        let inline = main.stored().and_then(|it| Some((Nibble::of(it)?, it.bits())));
        let inline = inline.filter(|it| mould.array.is_none() && it.0 != Nibble::LIST);
        let (class, limit) = mould.cell(inline.is_some());
        let shape = mould.array.map_or(Shape::record([]), |it| Shape::array(it.0, it.1));
        let shape = match (main, inline) {
            (Main::List, _) => shape.with_nibble(Part::Main, Nibble::LIST),
            (_, Some((kind, _))) => shape.with_nibble(Part::Main, kind),
            _ => shape,
        };
        let cell = NonNull::new(self.allocate(class) as *mut Sequence).expect("no cell is at zero");
        let header =
            Sequence { shape: shape.into(), extent: 0.into(), limit: (limit as u32).into() };
        let sequence = SequenceRef(cell);
        // SAFETY: the cell is free and aligned, and has room for the header and any inline main.
        unsafe {
            cell.write(header);
            inline.inspect(|&(_, bits)| sequence.main_word().write(bits));
        }
        if let Some(main) = main.stored().filter(|_| inline.is_none()) {
            self.store_main(sequence, main);
        }
        sequence
    }

    /// A new sequence of these slots, if they suit the mould.
    fn try_cast(&mut self, mould: Mould, main: Main, mut slots: &[Value]) -> Option<SequenceRef> {
        let suits = match (mould.array, main) {
            (Some((packing, _)), _) => {
                // An array has no use for the nils that keep room for a record's fields.
                while let (Main::Value(_), [rest @ .., Value::NIL]) = (main, slots) {
                    slots = rest;
                }
                main.stored().is_none() && slots.iter().all(|&it| packing.holds(it))
            }
            (None, _) => {
                let mut values = slots.iter().copied().chain(main.stored());
                slots.len() <= Shape::FIELDS && values.all(|it| Nibble::of(it).is_some())
            }
        };
        let sequence = (suits && slots.len() <= mould.room).then(|| self.cast(mould, main))?;
        let nils = std::iter::repeat_n(Value::NIL, mould.padding.saturating_sub(slots.len()));
        assert!(slots.iter().copied().chain(nils).all(|value| sequence.try_extend(value)));
        Some(sequence)
    }
}

impl Runtime {
    /// A new sequence. Never collects, so the values need no other root. Call
    /// [`Runtime::reserve`] first if the program chose how many there are.
    pub fn sequence_of(
        &mut self,
        main: impl Into<Main>,
        items: &[Value],
    ) -> Result<SequenceRef, Fault> {
        self.sequence_in(Mould::record(items.len()), main.into(), items)
    }

    /// [`Runtime::sequence_of`], in a mould if it suits them.
    pub fn sequence_in(
        &mut self,
        mould: Mould,
        main: Main,
        items: &[Value],
    ) -> Result<SequenceRef, Fault> {
        let mut moulds = [mould, Mould::record(items.len())].into_iter();
        if let Some(sequence) = moulds.find_map(|mould| self.heap.try_cast(mould, main, items)) {
            return Ok(sequence);
        }
        let packing = tightest(items.iter().copied()).unwrap_or(Packing::Sequences);
        self.array_of(at_least(packing, items.len()), main, items.len(), items.iter().copied())
    }

    /// [`Runtime::sequence_of`], in the form that the site's earlier sequences grew into.
    pub fn sequence_at(
        &mut self,
        site: AllocationSite,
        main: Main,
        items: &[Value],
    ) -> Result<SequenceRef, Fault> {
        if items.len() > Shape::FIELDS || main.stored().is_some() && items.is_empty() {
            return self.sequence_of(main, items);
        }
        let mould = self.heap.forecasts.next(site, items.len());
        let sequence = self.sequence_in(mould, main, items)?;
        self.heap.forecasts.follow(site, sequence);
        Ok(sequence)
    }

    /// A new sequence of integers, such as the bytes or characters of a text. May collect.
    pub fn sequence_of_ints(
        &mut self,
        ints: impl Iterator<Item = i64> + Clone,
    ) -> Result<SequenceRef, Fault> {
        let (count, packing) = ints.clone().fold((0, Packing::Bytes), |(count, packing), int| {
            (count + 1, packing.join(Packing::of(Value::int(int))))
        });
        let packing = if count <= Class::LARGEST_OWN_ROOM { at_least(packing, 0) } else { packing };
        self.reserve(count * packing.width())?;
        self.array_of(packing, Main::NIL, count, ints.map(Value::int))
    }

    fn array_of(
        &mut self,
        packing: Packing,
        main: Main,
        count: usize,
        mut values: impl Iterator<Item = Value>,
    ) -> Result<SequenceRef, Fault> {
        let array = self.empty_array(packing, main, 0, count)?;
        assert!(values.all(|value| array.try_append(value)));
        Ok(array)
    }

    /// A new array whose window can take the slots above `floor` and up to `last`. Never collects.
    pub fn empty_array(
        &mut self,
        packing: Packing,
        main: Main,
        floor: usize,
        last: usize,
    ) -> Result<SequenceRef, Fault> {
        let fits = (last - floor) * packing.width() <= Class::LARGEST_OWN_ROOM * size_of::<i64>();
        let own = if fits { last - floor } else { 0 };
        let array = self.heap.cast(Mould::array(packing, Flags::empty(), own), main);
        if !fits || floor > 0 {
            self.move_window(array, packing, floor, last)?;
        }
        Ok(array)
    }

    /// A shallow copy, main included. May collect.
    pub fn copy_sequence(&mut self, original: SequenceRef) -> Result<SequenceRef, Fault> {
        let (floor, extent, main) = (original.floor(), original.extent(), Main::of(original));
        if original.is_record() {
            let mut fields = [Value::NIL; Shape::FIELDS];
            fields.iter_mut().zip(original.window()).for_each(|(field, value)| *field = value);
            return self.sequence_of(main, &fields[..extent]);
        }
        let far = original.with_rare(|rare| rare.far.bytes()).unwrap_or(0);
        self.reserve(far + (extent - floor) * original.packing().width())?;
        // An array is often copied in order to add one value to it.
        let last = (extent + 1).min(LAST_DENSE_SLOT);
        let copy = self.empty_array(original.packing(), main, floor, last)?;
        copy.append_slots(original, floor + 1..extent + 1);
        if original.is_rare() {
            let is_outside = |number: &UBig| {
                usize::try_from(number).ok().is_none_or(|it| !original.is_dense(it))
            };
            let mut outside = original.entries().filter(|(number, _)| is_outside(number));
            self.without_collection(|it| {
                outside.try_for_each(|(at, value)| {
                    it.signal.poll()?;
                    it.set_any_slot(copy, at, value)
                })
            })?;
        }
        Ok(copy)
    }

    /// A new list of these items of another. May collect.
    pub fn copy_items(
        &mut self,
        list: SequenceRef,
        indices: Range<usize>,
    ) -> Result<SequenceRef, Fault> {
        let numbers = indices.start + 1..indices.end + 1;
        let values = numbers.clone().map(|number| list.get(number));
        // The copy of a record is a record, and that of an array is packed as that is.
        if list.is_record() && indices.len() == list.extent() {
            return self.rearranged(list, indices);
        } else if list.is_record() {
            let mut fields = [Value::NIL; Shape::FIELDS];
            fields.iter_mut().zip(values).for_each(|(field, value)| *field = value);
            return self.sequence_of(Main::List, &fields[..indices.len()]);
        }
        let packing = at_least(list.packing(), indices.len());
        self.reserve(indices.len() * packing.width())?;
        let copy = self.empty_array(packing, Main::List, 0, indices.len())?;
        copy.append_slots(list, numbers);
        Ok(copy)
    }

    /// A new list of all another's items, in the order of these indices. May collect.
    #[inline]
    pub fn rearranged(
        &mut self,
        list: SequenceRef,
        indices: impl Iterator<Item = usize>,
    ) -> Result<SequenceRef, Fault> {
        let (count, packing) = (list.extent(), list.packing());
        self.reserve(count * packing.width())?;
        let copy = match list.is_record() {
            true => self.heap.cast(Mould::record(count), Main::List),
            false => self.empty_array(packing, Main::List, 0, count)?,
        };
        copy.fill_from(list, indices);
        Ok(copy)
    }

    /// A new, empty list with room for this many values like `sample`. May collect.
    pub fn list_with_room(&mut self, count: usize, sample: Value) -> Result<SequenceRef, Fault> {
        let packing = if sample.is_nil() { Packing::Sequences } else { Packing::of(sample) };
        let packing = at_least(packing, count);
        self.reserve(count.saturating_mul(packing.width()))?;
        self.empty_array(packing, Main::List, 0, count.min(LAST_DENSE_SLOT + 1))
    }

    /// A new list that holds one value many times. May collect.
    pub fn filled(&mut self, count: usize, value: Value) -> Result<SequenceRef, Fault> {
        let list = self.list_with_room(count, value)?;
        assert!(count == 0 || list.try_append(value));
        while list.extent() < count {
            self.signal.poll()?;
            list.repeat_last((count - list.extent()).min(FILLED_AT_ONCE));
        }
        Ok(list)
    }
}
