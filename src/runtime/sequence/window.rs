//! Writing to a sequence's window, within the room that it has. Nothing here allocates.

use super::{Flags, Nibble, Packing, Part, SequenceRef, Shape};
use crate::runtime::{Value, heap};

impl SequenceRef {
    /// The most nils that a store to an array may leave before it, without the runtime's help.
    pub const SHORT_GAP: usize = 7;

    #[inline(always)]
    pub(super) fn set_shape(self, shape: Shape) {
        self.header().shape.set(shape);
    }

    #[inline(always)]
    pub(super) fn set_extent(self, extent: usize) {
        self.header().extent.set(extent as u32);
    }

    #[inline(always)]
    pub(super) fn set_limit(self, limit: usize) {
        self.header().limit.set(limit as u32);
    }

    /// Lets an array hold what these flags allow.
    #[inline(always)]
    pub fn loosen(self, flags: Flags) {
        if !self.is_record() {
            self.set_shape(self.shape().with(flags & Flags::CONTENTS));
        }
    }

    /// Stores a value in a slot of the window, if that needs no other packing. Gives whether it did.
    #[inline(always)]
    pub fn try_set(self, number: usize, value: Value) -> bool {
        // SAFETY: the slot is in the window.
        self.is_dense(number) && unsafe { self.try_write(number, value) }
    }

    /// Adds a value just after an array's window, if it has the room and the packing for it.
    #[inline(always)]
    pub fn try_append(self, value: Value) -> bool {
        !self.is_record() && self.try_extend(value)
    }

    /// Sets a slot a little way past the window of an array that is still in its own cell, if it
    /// has the room and the packing for it.
    #[inline]
    pub fn try_skip_to(self, number: usize, value: Value) -> bool {
        let last = self.limit().min(self.extent() + 1 + SequenceRef::SHORT_GAP);
        let can = !self.has(Flags::RECORD | Flags::INDIRECT)
            && (self.extent() + 2..=last).contains(&number)
            && self.packing().holds(value);
        if can {
            self.pad(number - 1);
        }
        can && self.try_extend(value)
    }

    /// Sets a field beyond a record's last, if it has the room.
    #[inline]
    pub fn try_add_field(self, number: usize, value: Value) -> bool {
        self.is_record()
            && (self.extent() + 1..=self.limit()).contains(&number)
            && Nibble::of(value).is_some()
            && (self.extent() + 1..number).all(|_| self.try_extend(Value::NIL))
            && self.try_extend(value)
    }

    #[inline(always)]
    pub(super) fn try_extend(self, value: Value) -> bool {
        let number = self.extent() + 1;
        // SAFETY: the slot is just after the window, and within the limit.
        let is_written = number <= self.limit() && unsafe { self.try_write(number, value) };
        if is_written {
            self.set_extent(number);
        }
        is_written
    }

    /// # Safety
    /// The slot must be in the window, or be the one just after it and within the limit.
    #[inline(always)]
    unsafe fn try_write(self, number: usize, value: Value) -> bool {
        let (shape, item) = (self.shape(), self.item(number));
        if shape.has(Flags::RECORD) {
            let Some(kind) = Nibble::of(value) else { return false };
            if shape.nibble(Part::Field(number as u8 - 1)) != kind {
                self.set_shape(shape.with_field(number - 1, kind));
            }
            // SAFETY: the caller's promise, and a record's slots are words.
            unsafe { item.cast::<i64>().write(value.bits()) };
        } else if shape.packing().holds(value) {
            self.set_shape(shape.with(Flags::of(value)));
            // SAFETY: the caller's promise, and the check.
            unsafe { shape.packing().write(item, value) };
        } else {
            return false;
        }
        heap::write_barrier(self.object(), value);
        true
    }

    /// Takes the last item off an array that has no floor.
    #[inline(always)]
    pub fn try_pop(self) -> Option<Value> {
        let is_stack = !self.has(Flags::RECORD | Flags::FLOOR);
        self.dense(self.extent())
            .filter(|_| is_stack)
            .inspect(|_| self.set_extent(self.extent() - 1))
    }

    /// Empties an array's window above slot `keep`.
    #[inline]
    pub(super) fn shorten(self, keep: usize) {
        assert!(!self.is_record());
        self.set_extent(keep.clamp(self.floor(), self.extent()));
    }

    /// Moves an array's empty window to start above another floor, in the same room.
    pub(super) fn rebase(self, floor: usize) {
        assert!(self.extent() == self.floor() && !self.is_rare() && !self.is_record());
        self.set_shape(self.shape().with_floor(floor));
        self.set_extent(floor);
        self.set_limit(self.room());
    }

    /// Extends an array's window to slot `last` with nils.
    pub(super) fn pad(self, last: usize) {
        let Some(count @ 1..) = last.checked_sub(self.extent()) else { return };
        assert!(last <= self.room() && !self.is_record());
        // SAFETY: those slots are above the floor and within the room.
        unsafe { self.packing().write_nils(self.item(self.extent() + 1), count) };
        self.loosen(Flags::HOLES);
        self.set_extent(last);
        self.set_limit(self.limit().max(last));
    }

    /// Fills a new list with all of another's items, in the order of these indices. It must have the
    /// room, and be a record if the other is one, or else have its packing.
    #[inline]
    pub(super) fn fill_from(self, other: SequenceRef, mut indices: impl Iterator<Item = usize>) {
        let (count, is_record, mut shape) = (other.extent(), other.is_record(), self.shape());
        assert!(count <= self.limit() && is_record == self.is_record() && other.floor() == 0);
        assert!(is_record || self.packing() == other.packing());
        let (target, source, width) = (self.data(), other.data(), other.packing().width());
        for to in 0..count {
            let from =
                indices.next().filter(|&it| it < count).expect("there is an index for each item");
            if is_record {
                shape = shape.with_nibble(
                    Part::Field(to as u8),
                    other.shape().nibble(Part::Field(from as u8)),
                );
            }
            // SAFETY: by those checks, both places are in their rooms, and have this width.
            unsafe {
                match width {
                    1 => target.add(to).write(source.add(from).read()),
                    8 => target.cast::<i64>().add(to).write(source.cast::<i64>().add(from).read()),
                    _ => target
                        .cast::<Value>()
                        .add(to)
                        .write(source.cast::<Value>().add(from).read()),
                }
            }
        }
        self.set_shape(
            shape.with_packing(other.packing()).with(other.shape().flags() & Flags::CONTENTS),
        );
        self.set_extent(count);
    }

    /// Adds this many copies of an array's last item. It must have the room.
    #[inline]
    pub(super) fn repeat_last(self, count: usize) {
        /// # Safety
        /// There must be a `T` there, and room for that many more.
        unsafe fn repeat<T: Copy>(last: *mut T, count: usize) {
            // SAFETY: the caller's promise.
            unsafe {
                let item = last.read();
                (1..count + 1).for_each(|index| last.add(index).write(item));
            }
        }
        let extent = self.extent();
        assert!(self.is_dense(extent) && extent + count <= self.limit() && !self.is_record());
        // SAFETY: by those checks. The array already holds the item, so no barrier is needed.
        unsafe {
            match self.packing().width() {
                1 => repeat(self.item(extent), count),
                8 => repeat(self.item(extent).cast::<i64>(), count),
                _ => repeat(self.item(extent).cast::<Value>(), count),
            }
        }
        self.set_extent(extent + count);
    }

    /// Copies some slots of another's window to follow those of this array, which must have the
    /// room and the packing for them.
    pub(super) fn append_slots(self, other: SequenceRef, numbers: std::ops::Range<usize>) {
        let count = numbers.len();
        if count == 0 {
            return;
        }
        if self.packing() != other.packing() || other.is_record() {
            return numbers.for_each(|it| assert!(self.try_append(other.get(it))));
        }
        assert!(other.is_dense(numbers.start) && other.is_dense(numbers.end - 1));
        assert!(self.extent() + count <= self.limit() && !self.is_record());
        let (end, bytes) = (self.item(self.extent() + 1), count * self.packing().width());
        // SAFETY: the source is in a window, and the target is room beyond any window.
        unsafe { end.copy_from_nonoverlapping(other.item(numbers.start), bytes) };
        self.loosen(other.shape().flags());
        self.set_extent(self.extent() + count);
        if self.packing() as u8 >= Packing::Sequences as u8 {
            heap::remember(self.object());
        }
    }
}
