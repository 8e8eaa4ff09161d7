//! The operations that make and change sequences, with the memory that they take counted.

use std::ops::Range;

use dashu_int::UBig;

use super::policy::{
    Home, LAST_DENSE_SLOT, at_least, bounds_to_reach, choose_packing, first_floor,
    floor_to_restart_at, home_of, is_drained_queue, padding_for, tightest,
};
use super::{AllocationSite, Forecasts, Mould, Packing, Sequence, SequenceRef};
use crate::runtime::heap::{self, Heap, Store};
use crate::runtime::{Binary, Closure, Fault, Global, Kind, Runtime, Stop, Value, number};

impl Heap {
    /// A new sequence with no slots.
    pub fn sequence(&mut self, main: Value) -> SequenceRef {
        self.record(main, &[])
    }

    /// A new sequence of at most [`Sequence::LARGEST_RECORD`] slots.
    #[inline]
    pub fn record(&mut self, main: Value, slots: &[Value]) -> SequenceRef {
        self.cast(Mould::usual(slots.len(), !Mould::suits(main.kind())), main, slots)
    }

    /// The slots must fit the mould.
    #[inline]
    fn cast(
        &mut self,
        Mould { packing, room }: Mould,
        main: Value,
        slots: &[Value],
    ) -> SequenceRef {
        assert!(slots.len() * packing.width() <= room * size_of::<Value>());
        let sequence = self.empty_sequence(room, packing);
        for (index, &value) in slots.iter().enumerate() {
            // SAFETY: the cell has room for this many values.
            unsafe { packing.write(sequence.item(index + 1), value) };
        }
        let has_holes = slots.iter().any(|value| value.is_nil());
        sequence.change(|it| (it.extent, it.may_have_holes) = (slots.len() as u32, has_holes));
        sequence.count_own_slots();
        sequence.store_main(main);
        sequence
    }
}

impl Runtime {
    /// A new sequence. Never collects, so the values need no other root. Call
    /// [`Runtime::reserve`] first if the program chose how many there are.
    pub fn sequence_of(&mut self, main: Value, items: &[Value]) -> Result<SequenceRef, Fault> {
        if items.len() <= Sequence::LARGEST_RECORD {
            return Ok(self.heap.record(main, items));
        }
        let packing = tightest(items.iter().copied()).unwrap_or(Packing::Ints);
        let sequence =
            self.filled_with(at_least(packing, items.len()), items.len(), items.iter().copied())?;
        sequence.store_main(main);
        Ok(sequence)
    }

    /// [`Runtime::sequence_of`], in the form that the site's earlier sequences grew into.
    pub fn sequence_at(
        &mut self,
        site: AllocationSite,
        main: Value,
        items: &[Value],
    ) -> Result<SequenceRef, Fault> {
        if !Mould::suits(main.kind()) || items.len() > Sequence::LARGEST_RECORD {
            return self.sequence_of(main, items);
        }
        Ok(Forecasts::follow(&mut self.heap, (site, items.len()), |heap, mould| {
            match mould.and_then(|mould| Some((mould, mould.takes(items, |it| it.is_nil())?))) {
                Some((mould, items)) if items.iter().all(|&item| mould.packing.holds(item)) => {
                    heap.cast(mould, main, items)
                }
                _ => heap.record(main, items),
            }
        }))
    }

    /// A new sequence of integers, such as the bytes or characters of a text. May collect.
    pub fn sequence_of_ints(
        &mut self,
        ints: impl Iterator<Item = i64> + Clone,
    ) -> Result<SequenceRef, Fault> {
        let (count, packing) = ints.clone().fold((0, Packing::Bytes), |(count, packing), int| {
            (count + 1, packing.join(Packing::of(Value::int(int))))
        });
        self.reserve(count * packing.width())?;
        self.filled_with(packing, count, ints.map(Value::int))
    }

    fn filled_with(
        &mut self,
        packing: Packing,
        count: usize,
        values: impl Iterator<Item = Value>,
    ) -> Result<SequenceRef, Fault> {
        let sequence = self.with_room(packing, 0, count)?;
        for (value, number) in values.zip(1..) {
            if !sequence.try_set(number, value) {
                sequence.pad(number);
            }
        }
        Ok(sequence)
    }

    /// A new, empty sequence whose window can take the slots above `floor` and up to `last`.
    fn with_room(
        &mut self,
        packing: Packing,
        floor: usize,
        last: usize,
    ) -> Result<SequenceRef, Fault> {
        let values = ((last - floor) * packing.width()).div_ceil(size_of::<Value>());
        let own = if values <= Sequence::LARGEST_RECORD { values } else { 0 };
        let sequence = self.heap.empty_sequence(own, packing);
        if own < values || floor > 0 {
            self.move_window(sequence, packing, floor, last)?;
        }
        Ok(sequence)
    }

    /// A shallow copy, main included. May collect.
    pub fn copy_sequence(&mut self, original: SequenceRef) -> Result<SequenceRef, Fault> {
        self.reserve(original.bytes() - original.buffer_bytes() + original.packed().len())?;
        // A list is often copied in order to add one value to it.
        let spare = usize::from(original.own_slots == 0 && original.extent > original.floor);
        let last = (original.extent() + spare).min(LAST_DENSE_SLOT);
        let copy = self.with_room(original.packing(), original.floor(), last)?;
        copy.append_window(original);
        copy.count_own_slots();
        copy.store_main(original.main());
        if original.is_rare() {
            let is_outside = |number: &UBig| {
                usize::try_from(number).ok().is_none_or(|it| original.dense(it).is_none())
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

    /// A new sequence of the main and these slots of `original`. May collect.
    pub fn copy_slots(
        &mut self,
        original: SequenceRef,
        numbers: Range<usize>,
    ) -> Result<SequenceRef, Fault> {
        let values = numbers.clone().map(|number| original.get(number));
        let packing = at_least(tightest(values.clone()).unwrap_or(Packing::Ints), numbers.len());
        self.reserve(numbers.len() * packing.width())?;
        let copy = self.filled_with(packing, numbers.len(), values)?;
        copy.store_main(original.main());
        Ok(copy)
    }

    /// The closure that a value is or stands for. A sequence whose main is bare code is a function:
    /// that code, with the sequence as its one capture.
    pub fn as_function(&mut self, value: Value) -> Option<Closure> {
        let of_sequence = || value.as_sequence()?.main().as_code();
        value.as_closure().or_else(|| Some(self.heap.closure(of_sequence()?, &[value])))
    }

    pub fn set_main(&mut self, sequence: SequenceRef, main: Value) {
        self.note_change(sequence);
        sequence.store_main(main);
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
        match sequence.may_have_holes {
            false => self.set_slot(sequence, sequence.extent() + 1, value),
            true => self.set_any_slot(sequence, sequence.length() + UBig::ONE, value),
        }
    }

    /// Appends one sequence without holes to another, or to itself. May collect.
    pub fn extend(&mut self, target: SequenceRef, source: SequenceRef) -> Result<(), Fault> {
        let last = target.extent() + source.extent();
        if !target.is_plain() || !source.is_plain() || last > LAST_DENSE_SLOT {
            self.reserve_scratch(source.values().count() * size_of::<Value>())?;
            let values = self.heap.ledger.scratch.collect(source.values());
            return values.into_iter().try_for_each(|value| self.push(target, value));
        }
        if source.extent() > 0 {
            let fits = target.packing().join(source.packing()) == target.packing();
            let packing = if fits { Some(source.packing()) } else { tightest(source.window()) };
            self.make_room_for(target, packing.unwrap_or(target.packing()), last)?;
            target.append_window(source);
        }
        Ok(())
    }

    /// The highest slot that is not nil. Nils at the window's end are dropped, and so are looked
    /// through only once.
    pub fn measure(&mut self, sequence: SequenceRef) -> Value {
        let (top, extent) = (sequence.top(), sequence.extent());
        let is_drained = is_drained_queue(sequence, top);
        sequence.shorten(top);
        if is_drained {
            sequence.rebase(extent);
        }
        match sequence.is_plain() {
            true => Value::int(sequence.extent.into()),
            false => self.integer(sequence.length().into()),
        }
    }

    /// Empties every slot above `keep`. The room stays, ready to be filled again.
    pub fn truncate(&mut self, sequence: SequenceRef, keep: &UBig) {
        let near = usize::try_from(keep).unwrap_or(usize::MAX);
        sequence.shorten(near);
        if sequence.is_rare() {
            let pins = (near..sequence.last_pin()).filter_map(|index| sequence.pin(index + 1));
            pins.for_each(|global| global.set(Value::NIL));
            sequence.change_rare(|rare| rare.far.truncate(keep));
        } else if near < sequence.floor() {
            sequence.rebase(0);
        }
    }

    /// The global that holds slot `number` from now on. Pin only low slots: every other slot below
    /// the highest pin becomes a far one.
    pub fn pin_slot(&mut self, sequence: SequenceRef, number: usize, name: &str) -> Global {
        if let Some(global) = sequence.pin(number) {
            return global;
        }
        self.note_change(sequence);
        let global = self.new_global(name, sequence.get(number));
        let evicted = (sequence.floor() + 1..number).zip(sequence.window());
        let evicted = self.heap.ledger.scratch.collect(evicted);
        sequence.change_rare(|rare| {
            rare.pins.resize(rare.pins.len().max(number), None);
            rare.pins[number - 1] = Some(global);
            evicted.into_iter().for_each(|(number, value)| _ = rare.far.set(number, value));
            rare.far.set(number, Value::NIL);
        });
        if number > sequence.floor() {
            let moved = self.move_window(
                sequence,
                sequence.packing(),
                number,
                sequence.extent().max(number),
            );
            moved.expect("a smaller window can be had");
        }
        global
    }

    /// `sequence[number] = value`, for operands of any kind.
    #[inline]
    pub fn store_slot(
        &mut self,
        sequence: Value,
        number: Value,
        value: Value,
    ) -> Result<(), Fault> {
        let target = sequence.as_sequence().ok_or_else(|| Fault::NotASequence(sequence.kind()))?;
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
        if let Ok(small) = usize::try_from(&number) {
            return self.set_slot(sequence, small, value);
        }
        self.note_change(sequence);
        self.heap.chores.set_store(Store::Far);
        sequence.change_rare(|rare| rare.far.set_huge(number, value));
        self.heap.chores.set_store(Store::Plain);
        heap::write_barrier(sequence.value(), value);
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
            return Ok(());
        }
        if value.is_nil() && !sequence.is_rare() {
            return Ok(());
        }
        self.heap.chores.set_store(Store::MakingRoom);
        let result = self.find_home(sequence, number, value);
        self.heap.chores.set_store(Store::Plain);
        result
    }

    /// Sets a slot that the window cannot take as it is.
    #[inline(always)]
    fn find_home(
        &mut self,
        sequence: SequenceRef,
        number: usize,
        value: Value,
    ) -> Result<(), Fault> {
        self.note_change(sequence);
        if sequence.extent == 0 && !sequence.is_rare() {
            let packing = at_least(Packing::of(value), 0);
            sequence.start_in_cell(packing, first_floor(number, packing));
            if sequence.try_set(number, value) {
                return Ok(());
            }
        }
        if sequence.has_floor() && !sequence.is_rare() && number <= LAST_DENSE_SLOT {
            if number <= sequence.floor() {
                sequence.shorten(sequence.top());
            }
            if sequence.extent == sequence.floor {
                sequence.rebase(floor_to_restart_at(sequence, number));
            }
        }
        let Home::Far(review_at) = home_of(sequence, number, value) else {
            self.make_room_for(sequence, Packing::of(value), number)?;
            sequence.pad(padding_for(sequence, number));
            assert!(sequence.try_set(number, value));
            return Ok(());
        };
        self.heap.chores.set_store(Store::Far);
        // The old table is freed as soon as the new one is filled.
        let growth = sequence.rare().filter(|_| !value.is_nil()).map_or(0, |it| it.far.growth());
        self.reserve_with_scratch(growth / 2, growth / 2)?;
        let is_new = sequence.change_rare(|rare| {
            rare.review_at = review_at.unwrap_or(rare.review_at);
            rare.far.set(number, value)
        });
        if is_new && number > sequence.extent() {
            sequence.change(|it| it.limit = (it.limit as usize).min(number - 1) as u32);
        }
        heap::write_barrier(sequence.value(), value);
        Ok(())
    }

    /// Lets the window reach slot `number` and hold values of `packing`. May collect.
    fn make_room_for(
        &mut self,
        sequence: SequenceRef,
        packing: Packing,
        number: usize,
    ) -> Result<(), Fault> {
        let fits = sequence.packing().join(packing) == sequence.packing();
        if fits && sequence.floor() < number && number <= sequence.limit as usize {
            return Ok(());
        }
        let (floor, mut room) = bounds_to_reach(sequence, packing, number);
        let outgrows_cell = sequence.buffer_bytes() == 0 && number > sequence.room();
        if outgrows_cell && !sequence.may_have_holes && number == sequence.extent() + 1 {
            room = room.max(self.heap.forecasts.buffer_for(sequence));
        }
        let far = sequence.rare().into_iter().flat_map(|rare| rare.far.unordered());
        let covered = far.filter(|(number, _)| (floor + 1..=room).contains(number));
        let packing =
            tightest(covered.map(|(_, value)| value)).map_or(packing, |it| it.join(packing));
        let is_in_place = (floor, room) == (sequence.floor(), sequence.room());
        if is_in_place && sequence.packing().join(packing) == sequence.packing() {
            open_up_to(sequence, room);
            return Ok(());
        }
        let packing = choose_packing(sequence, packing, room - floor);
        self.reserve((room - floor) * packing.width())?;
        self.move_window(sequence, packing, floor, room)
    }

    /// The packing must hold any far slots up to `room`.
    fn move_window(
        &mut self,
        sequence: SequenceRef,
        packing: Packing,
        floor: usize,
        room: usize,
    ) -> Result<(), Fault> {
        if room > LAST_DENSE_SLOT {
            return Err(Stop::OutOfMemory.into());
        }
        self.note_change(sequence);
        sequence.relocate(packing, floor, room)?;
        // Staggering may have left a little more room than was asked for.
        open_up_to(sequence, if sequence.is_rare() { room } else { sequence.room() });
        Ok(())
    }
}

/// Lets the window be extended to slot `room`, and moves the far slots that it then covers into it.
fn open_up_to(sequence: SequenceRef, room: usize) {
    sequence.change(|sequence| sequence.limit = room as u32);
    if sequence.is_rare() && room > sequence.floor() {
        let covered = sequence.floor() + 1..=room;
        let taken = sequence.change_rare(|rare| rare.far.take(covered));
        sequence.pad(taken.iter().map(|&(number, _)| number).max().unwrap_or(0));
        assert!(taken.into_iter().all(|(number, value)| sequence.try_set(number, value)));
    }
}

/// The slot that an operand names, in a container of the given kind.
pub fn slot_number(container: Kind, number: Value) -> Result<UBig, Fault> {
    let wrong_kind = Fault::Operands(Binary::Slot, container, number.kind());
    let number = number::to_integer(&number).ok_or(wrong_kind)?;
    number.as_ubig().filter(|number| !number.is_zero()).cloned().ok_or(Fault::SlotBelowOne)
}
