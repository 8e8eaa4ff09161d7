//! The operations that change sequences, with the memory that they take counted.

use dashu_int::UBig;

use super::policy::{
    Home, LAST_DENSE_SLOT, LEAST_FOR_AGEING, at_least, bounds_to_reach, choose_packing,
    first_floor, floor_to_restart_at, home_of, is_drained_queue, padding_for, tightest,
};
use super::{Flags, Nibble, Packing, SequenceRef, Shape};
use crate::runtime::heap::{self, Heap, Store};
use crate::runtime::{Binary, Fault, Global, Kind, Runtime, Stop, Value, number};

impl Heap {
    /// Makes an array of a record, in a packing that holds `next` too.
    pub(super) fn make_array(&mut self, record: SequenceRef, next: Option<Value>) {
        let packing = tightest(record.window().chain(next)).unwrap_or(Packing::Sequences);
        let room = if record.is_list() { record.extent() } else { record.top() };
        record.set_extent(room);
        let moved = self.relocate(record, at_least(packing, 0), 0, room);
        moved.expect("a cell can always be had");
        record.set_limit(record.room());
    }
}

impl Runtime {
    pub fn set_main(&mut self, sequence: SequenceRef, main: Value) {
        self.note_change(sequence);
        self.heap.store_main(sequence, main);
    }

    /// Sets slot `number`, counted from 1. May collect.
    #[inline]
    pub fn set_slot(
        &mut self,
        sequence: SequenceRef,
        number: usize,
        value: Value,
    ) -> Result<(), Fault> {
        let is_next = number == sequence.extent() + 1 && !value.is_nil();
        if sequence.try_set(number, value) || is_next && sequence.try_append(value) {
            Ok(())
        } else {
            self.set_slowly(sequence, number, value)
        }
    }

    /// Sets a slot for an instruction that has never set another, so that a record may grow and
    /// still be one. Nil extends a record too. May collect.
    pub fn set_field(
        &mut self,
        sequence: SequenceRef,
        number: usize,
        value: Value,
    ) -> Result<(), Fault> {
        let fits = number <= Shape::FIELDS && Nibble::of(value).is_some();
        if fits && sequence.is_record() && number > sequence.extent() {
            if number > sequence.limit() {
                self.note_change(sequence);
                self.heap.widen_record(sequence, number);
            }
            assert!(sequence.try_add_field(number, value));
            return Ok(());
        }
        match sequence.is_list() && number > sequence.extent() {
            true => self.push(sequence, value),
            false => self.set_slot(sequence, number, value),
        }
    }

    /// Adds a value, even nil, to a list or to a sequence without holes. May collect.
    #[inline]
    pub fn push(&mut self, sequence: SequenceRef, value: Value) -> Result<(), Fault> {
        if sequence.try_append(value) { Ok(()) } else { self.push_slowly(sequence, value) }
    }

    fn push_slowly(&mut self, sequence: SequenceRef, value: Value) -> Result<(), Fault> {
        self.heap.chores.set_store(Store::MakingRoom);
        self.use_as_array(sequence, Some(value));
        let packing = if value.is_nil() { sequence.packing() } else { Packing::of(value) };
        let result = self.make_room_for(sequence, packing, sequence.extent() + 1);
        self.heap.chores.set_store(Store::Plain);
        result.inspect(|()| assert!(sequence.try_append(value)))
    }

    /// Takes the last item off a list.
    pub fn pop(&mut self, list: SequenceRef) -> Option<Value> {
        self.use_as_array(list, None);
        list.try_pop()
    }

    #[inline]
    pub(super) fn use_as_array(&mut self, sequence: SequenceRef, next: Option<Value>) {
        if sequence.is_record() {
            self.note_change(sequence);
            self.heap.make_array(sequence, next);
        }
    }

    /// Appends one sequence without holes to another, or to itself. May collect.
    pub fn extend(&mut self, target: SequenceRef, source: SequenceRef) -> Result<(), Fault> {
        let count = source.extent();
        if count > 0 {
            self.use_as_array(target, source.dense(1));
            let fits = target.packing().join(source.packing()) == target.packing();
            let packing = if fits { Some(target.packing()) } else { tightest(source.window()) };
            self.make_room_for(
                target,
                packing.unwrap_or(Packing::Values),
                target.extent() + count,
            )?;
            target.append_slots(source, 1..count + 1);
        }
        Ok(())
    }

    /// The highest slot that is not nil. Nils at the end of an array's window are dropped, and so
    /// are looked through only once.
    pub fn measure(&mut self, sequence: SequenceRef) -> Value {
        let (top, extent) = (sequence.top(), sequence.extent());
        if !sequence.is_record() {
            let is_drained = is_drained_queue(sequence, top);
            sequence.shorten(top);
            if is_drained {
                sequence.rebase(extent);
            }
        }
        match sequence.is_plain() {
            true => Value::int(top as i64),
            false => self.integer(sequence.length().into()),
        }
    }

    /// Empties every slot above `keep`. The room stays, ready to be filled again.
    pub fn truncate(&mut self, sequence: SequenceRef, keep: &UBig) {
        let near = usize::try_from(keep).unwrap_or(usize::MAX);
        self.use_as_array(sequence, None);
        sequence.shorten(near);
        if sequence.is_rare() {
            let pins = (near..sequence.last_pin()).filter_map(|index| sequence.pin(index + 1));
            pins.for_each(|global| global.set(Value::NIL));
            self.heap.change_rare(sequence, |rare| rare.far.truncate(keep));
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
        self.use_as_array(sequence, None);
        let global = self.new_global(name, sequence.get(number));
        let evicted = (sequence.floor() + 1..number).zip(sequence.window());
        let evicted = self.heap.ledger.scratch.collect(evicted);
        self.heap.change_rare(sequence, |rare| {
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

    pub(super) fn set_any_slot(
        &mut self,
        sequence: SequenceRef,
        number: UBig,
        value: Value,
    ) -> Result<(), Fault> {
        if let Ok(small) = usize::try_from(&number) {
            return self.set_slot(sequence, small, value);
        }
        self.use_as_array(sequence, None);
        self.heap.chores.set_store(Store::Far);
        self.heap.change_rare(sequence, |rare| rare.far.set_huge(number, value));
        self.heap.chores.set_store(Store::Plain);
        heap::write_barrier(sequence.object(), value);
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
        self.use_as_array(sequence, Some(value));
        if sequence.extent() == 0 && !sequence.is_rare() && number <= LAST_DENSE_SLOT {
            sequence.rebase(first_floor(number, value));
        }
        if sequence.has(Flags::FLOOR) && !sequence.is_rare() && number <= LAST_DENSE_SLOT {
            if number <= sequence.floor() {
                sequence.shorten(sequence.top());
            }
            if sequence.extent() == sequence.floor() {
                sequence.rebase(floor_to_restart_at(sequence, number));
            }
        }
        let Home::Far(review_at) = home_of(sequence, number, value) else {
            self.make_room_for(sequence, Packing::of(value), number)?;
            sequence.pad(padding_for(sequence, number));
            assert!(sequence.try_set(number, value) || sequence.try_append(value));
            return Ok(());
        };
        self.heap.chores.set_store(Store::Far);
        // The old table is freed as soon as the new one is filled.
        let growth = sequence.with_rare(|it| it.far.growth()).filter(|_| !value.is_nil());
        let growth = growth.unwrap_or(0);
        self.reserve_with_scratch(growth / 2, growth / 2)?;
        let is_new = self.heap.change_rare(sequence, |rare| {
            rare.review_at = review_at.unwrap_or(rare.review_at);
            rare.far.set(number, value)
        });
        if is_new && number > sequence.extent() {
            sequence.set_limit(sequence.limit().min(number - 1));
        }
        heap::write_barrier(sequence.object(), value);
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
        if fits && sequence.floor() < number && number <= sequence.limit() {
            return Ok(());
        }
        let (floor, mut room) = bounds_to_reach(sequence, packing, number);
        let outgrows_cell = !sequence.has(Flags::INDIRECT) && number > sequence.room();
        if outgrows_cell && !sequence.has(Flags::HOLES) && number == sequence.extent() + 1 {
            room = room.max(self.heap.forecasts.buffer_for(sequence));
        }
        let covered = sequence.with_rare(|rare| {
            let covered = rare.far.unordered().filter(|it| (floor + 1..=room).contains(&it.0));
            tightest(covered.map(|(_, value)| value))
        });
        let packing = covered.flatten().map_or(packing, |it| it.join(packing));
        let is_in_place = (floor, room) == (sequence.floor(), sequence.room());
        if is_in_place && sequence.packing().join(packing) == sequence.packing() {
            self.open_up_to(sequence, room);
            return Ok(());
        }
        let packing = choose_packing(sequence, packing, room - floor);
        if packing != sequence.packing() && sequence.extent() >= LEAST_FOR_AGEING {
            self.heap.forecasts.note_repacking();
        }
        self.reserve((room - floor) * packing.width())?;
        self.move_window(sequence, packing, floor, room)
    }

    /// The packing must hold any far slots up to `room`.
    pub(super) fn move_window(
        &mut self,
        sequence: SequenceRef,
        packing: Packing,
        floor: usize,
        room: usize,
    ) -> Result<(), Fault> {
        if room > LAST_DENSE_SLOT {
            return Err(Stop::OutOfMemory.into());
        }
        self.heap.relocate(sequence, packing, floor, room)?;
        // A buffer may have a little more room than was asked for.
        self.open_up_to(sequence, if sequence.is_rare() { room } else { sequence.room() });
        Ok(())
    }

    /// Lets the window be extended to slot `room`, and moves the far slots that it then covers in.
    fn open_up_to(&mut self, sequence: SequenceRef, room: usize) {
        sequence.set_limit(room);
        if sequence.is_rare() && room > sequence.floor() {
            let covered = sequence.floor() + 1..=room;
            let taken = self.heap.change_rare(sequence, |rare| rare.far.take(covered));
            sequence.pad(taken.iter().map(|&(number, _)| number).max().unwrap_or(0));
            assert!(taken.into_iter().all(|(number, value)| sequence.try_set(number, value)));
        }
    }
}

/// The slot that an operand names, in a container of the given kind.
pub fn slot_number(container: Kind, number: Value) -> Result<UBig, Fault> {
    let wrong_kind = Fault::Operands(Binary::Slot, container, number.kind());
    let number = number::to_integer(&number).ok_or(wrong_kind)?;
    number.as_ubig().filter(|number| !number.is_zero()).cloned().ok_or(Fault::SlotBelowOne)
}
