//! Sequences: endless lists of slots, numbered from 1, with one extra *main* value.
//!
//! They serve as records, arrays, stacks, queues and sparse tables, and no use should be slow. Most
//! slots are in the *window*: a row of them, packed as tightly as their values allow.
//!
//! ```text
//!  slot:  1 … floor | floor + 1 … extent | … limit | …
//!         pins, far |     the window     |  room   | far
//! ```
//!
//! A sequence starts as a *record*, whose [`shape`] has the kind of each slot. It becomes an
//! *array*, whose slots share one [`packing`], when it is used as one: when it grows by an
//! instruction that does not always set the same slot, or shrinks.
//!
//! ```text
//!  | shape | extent, limit | slot 1 | slot 2 | …       the window in the sequence's own cell
//!  | shape | extent, limit |  data  |  main  |         the window in a buffer
//! ```
//!
//! The window of a queue slides up as its front is emptied. Slots outside it are nil, unless they
//! are in the [`far`] map, or are *pinned* to a global, which lets compiled code keep them in
//! registers. A *list* is a sequence that has neither, and whose nils count as items.
//!
//! This file reads. [`window`] writes, [`storage`] moves the window, [`policy`] says where to,
//! [`forecast`] guesses what a new one will need, and [`make`], [`slots`] and [`shifting`] have the
//! operations that the rest of the runtime calls.

mod far;
#[expect(clippy::disallowed_types, reason = "it has limits of its own")]
mod forecast;
mod make;
mod packing;
mod policy;
mod shape;
mod shifting;
mod slots;
mod storage;
#[cfg(test)]
#[allow(clippy::disallowed_types)]
mod tests;
#[expect(clippy::disallowed_types, reason = "compiled code bounds what is watched")]
mod watching;
mod window;

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::ptr::NonNull;

use dashu_int::UBig;

use super::memory::{Charge, MeteredVec};
use super::{Global, Object, Value, tag};
use far::FarSlots;
pub use forecast::{AllocationSite, Forecasts, Mould};
pub use make::Main;
pub use packing::Packing;
pub use shape::{Flags, Nibble, Part, Shape};
pub(super) use slots::slot_number;
pub(super) use watching::Watched;

/// The start of a sequence's cell, which compiled code reads and writes too. Many handles may
/// point at it, so it is only ever borrowed as shared.
#[repr(C)]
pub struct Sequence {
    shape: Cell<Shape>,
    extent: Cell<u32>,
    /// The window can be extended this far with no more ado. No far slot lies in between. In a
    /// record in its own cell, the main is in the word after that slot's.
    limit: Cell<u32>,
}

/// What follows the header if the window is in a buffer.
#[repr(C)]
struct Annex {
    data: Cell<*mut u8>,
    /// The bits of the main, or the address of the [`Rare`] part.
    main: Cell<i64>,
}

/// What few sequences need.
struct Rare {
    main: Value,
    /// The global that each slot is pinned to, if any, by slot number from 1.
    pins: MeteredVec<Option<Global>>,
    far: FarSlots,
    /// The number of far slots at which to ask again whether the window should take them in.
    review_at: usize,
    _charge: Charge,
}

impl Sequence {
    pub const SHAPE: usize = std::mem::offset_of!(Sequence, shape);
    pub const EXTENT: usize = std::mem::offset_of!(Sequence, extent);
    pub const LIMIT: usize = std::mem::offset_of!(Sequence, limit);
    pub const DATA: usize = size_of::<Sequence>() + std::mem::offset_of!(Annex, data);
    pub const MAIN: usize = size_of::<Sequence>() + std::mem::offset_of!(Annex, main);
}

/// A pointer to a sequence's whole cell. Like a [`Value`], it is good while the collector finds it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct SequenceRef(pub(super) NonNull<Sequence>);

impl SequenceRef {
    pub fn value(self) -> Value {
        self.object().value()
    }

    #[inline(always)]
    pub(super) fn object(self) -> Object {
        Object::new(tag::SEQUENCE, self.0.as_ptr())
    }

    #[inline(always)]
    fn header(&self) -> &Sequence {
        // SAFETY: a handle comes only from a live value, and the header changes only in its cells.
        unsafe { self.0.as_ref() }
    }

    /// The room that follows the header.
    #[inline(always)]
    fn own_room(self) -> *mut u8 {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    #[inline(always)]
    fn annex(&self) -> Option<&Annex> {
        // SAFETY: every cell has room for one, and with that flag it holds one.
        self.has(Flags::INDIRECT).then(|| unsafe { &*self.own_room().cast::<Annex>() })
    }

    #[inline(always)]
    pub fn shape(self) -> Shape {
        self.header().shape.get()
    }

    #[inline(always)]
    pub fn has(self, flags: Flags) -> bool {
        self.shape().has(flags)
    }

    #[inline(always)]
    pub fn packing(self) -> Packing {
        self.shape().packing()
    }

    #[inline(always)]
    pub fn is_record(self) -> bool {
        self.has(Flags::RECORD)
    }

    #[inline(always)]
    pub fn is_list(self) -> bool {
        self.shape().nibble(Part::Main) == Nibble::LIST
    }

    #[inline(always)]
    pub fn is_rare(self) -> bool {
        self.shape().nibble(Part::Main) == Nibble::NONE
    }

    /// Whether all its slots are in a window that starts at slot 1.
    #[inline]
    pub fn is_plain(self) -> bool {
        !self.has(Flags::FLOOR) && !self.is_rare()
    }

    /// The last slot of the window. In a list, or a sequence without holes, it is the length.
    #[inline(always)]
    pub fn extent(self) -> usize {
        self.header().extent.get() as usize
    }

    #[inline(always)]
    fn limit(self) -> usize {
        self.header().limit.get() as usize
    }

    /// No slot above it is pinned.
    #[inline(always)]
    pub fn floor(self) -> usize {
        self.shape().floor()
    }

    /// The box of the rare part, if there is one.
    #[inline]
    fn rare(self) -> Option<NonNull<RefCell<Rare>>> {
        NonNull::new(self.annex().filter(|_| self.is_rare())?.main.get() as *mut _)
    }

    #[inline]
    fn with_rare<T>(self, read: impl FnOnce(&Rare) -> T) -> Option<T> {
        // SAFETY: the sequence owns the box, and frees it only while it is not borrowed.
        self.rare().map(|rare| read(&unsafe { rare.as_ref() }.borrow()))
    }

    /// Where the main's bits are, if it has any.
    #[inline]
    fn main_word(self) -> *mut i64 {
        match self.annex() {
            Some(annex) => annex.main.as_ptr(),
            None => self.own_room().cast::<i64>().wrapping_add(self.limit()),
        }
    }

    /// A list's is nil.
    #[inline]
    pub fn main(self) -> Value {
        match self.shape().nibble(Part::Main) {
            Nibble::NIL | Nibble::LIST => Value::NIL,
            Nibble::NONE => self.with_rare(|rare| rare.main).unwrap_or(Value::NIL),
            // SAFETY: they are the words of the value that was last made the main.
            kind => unsafe { Value::from_words(kind.tag(), self.main_word().read()) },
        }
    }

    /// The place of the window's first slot.
    #[inline(always)]
    fn data(self) -> *mut u8 {
        self.annex().map_or(self.own_room(), |annex| annex.data.get())
    }

    /// The place of a slot above the floor.
    #[inline(always)]
    fn item(self, number: usize) -> *mut u8 {
        self.data().wrapping_add((number - 1 - self.floor()) * self.packing().width())
    }

    #[inline(always)]
    fn is_dense(self, number: usize) -> bool {
        self.floor() < number && number <= self.extent()
    }

    /// The value in a slot, if that is in the window.
    #[inline(always)]
    pub fn dense(self, number: usize) -> Option<Value> {
        if !self.is_dense(number) {
            return None;
        }
        // SAFETY: the window is initialised, and the shape tells what it holds.
        Some(unsafe {
            match self.is_record() {
                true => self.field(number - 1),
                false => self.packing().read(self.item(number)),
            }
        })
    }

    /// # Safety
    /// This must be a record, and have that field.
    #[inline(always)]
    unsafe fn field(self, index: usize) -> Value {
        let tag = self.shape().nibble(Part::Field(index as u8)).tag();
        // SAFETY: the caller's promise. A field's word and its nibble are always written together.
        unsafe { Value::from_words(tag, self.data().cast::<i64>().add(index).read()) }
    }

    /// The values in the window, nils included.
    pub fn window(self) -> impl DoubleEndedIterator<Item = Value> + ExactSizeIterator + Clone {
        (self.floor() + 1..self.extent() + 1).map(
            #[inline(always)]
            move |it| self.dense(it).unwrap_or(Value::NIL),
        )
    }

    /// Whether each of the window's slots at these indices is nil. Items are not unpacked for that.
    #[inline(always)]
    fn nils(
        self,
        indices: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator {
        let (packing, data, is_record) = (self.packing(), self.data(), self.is_record());
        // SAFETY: the window has that many items, and nothing changes it meanwhile.
        (indices.start..indices.end.min(self.window().len())).map(move |index| unsafe {
            match packing.width() {
                _ if is_record => self.field(index).is_nil(),
                1 => data.add(index).read() == 0,
                8 => data.cast::<i64>().add(index).read() == packing.nil_word(),
                _ => data.cast::<Value>().add(index).read().is_nil(),
            }
        })
    }

    /// How many nils the window starts with.
    pub(super) fn leading_nils(self) -> usize {
        // A queue leaves long runs of them, and a test with no early way out can use vectors.
        const STRIDE: usize = 32;
        let are_nil = |&at: &usize| self.nils(at..at + STRIDE).fold(true, |all, it| all & it);
        let strides = (0..self.window().len() / STRIDE).map(|it| it * STRIDE);
        let skipped = strides.take_while(are_nil).count() * STRIDE;
        skipped + self.nils(skipped..usize::MAX).take_while(|&is_nil| is_nil).count()
    }

    /// How many slots of the window are not nil.
    pub(super) fn count_values(self) -> usize {
        self.nils(0..usize::MAX).filter(|is_nil| !is_nil).count()
    }

    /// Whether the first `count` slots of two windows are equal, if their bytes can tell.
    #[inline]
    pub(super) fn has_same_items(self, other: SequenceRef, count: usize) -> Option<bool> {
        let packing = self.packing();
        let is_flat = matches!(packing, Packing::Bytes | Packing::Bools | Packing::Ints);
        // In a record, the word that an array has for nil is an integer.
        let is_clear = !self.has(Flags::HOLES) && !other.has(Flags::HOLES)
            || !self.is_record() && !other.is_record();
        let fits = |it: SequenceRef| count <= it.extent() - it.floor();
        // SAFETY: each window has that many items, and nothing changes them meanwhile.
        let bytes = |it: SequenceRef| unsafe {
            std::slice::from_raw_parts(it.data().cast_const(), count * packing.width())
        };
        (is_flat && is_clear && packing == other.packing() && fits(self) && fits(other))
            .then(|| bytes(self) == bytes(other))
    }

    /// The value in slot `number`, counted from 1.
    #[inline]
    pub fn get(self, number: usize) -> Value {
        let far = || self.with_rare(|rare| rare.far.get(number));
        let outside = || self.pin(number).map(Global::get).or_else(far);
        self.dense(number).or_else(outside).unwrap_or(Value::NIL)
    }

    pub(super) fn get_any(self, number: &UBig) -> Value {
        match usize::try_from(number) {
            Ok(number) => self.get(number),
            Err(_) => self.with_rare(|rare| rare.far.get_huge(number)).unwrap_or(Value::NIL),
        }
    }

    /// The global that slot `number` is pinned to.
    #[inline]
    pub fn pin(self, number: usize) -> Option<Global> {
        self.with_rare(|rare| *rare.pins.get(number.wrapping_sub(1))?)?
    }

    fn last_pin(self) -> usize {
        self.with_rare(|rare| rare.pins.len()).unwrap_or(0)
    }

    pub fn has_pins(self) -> bool {
        self.last_pin() > 0
    }

    /// The last slot of the window that counts, or else the floor.
    #[inline]
    pub fn top(self) -> usize {
        match self.has(Flags::HOLES) && !self.is_list() {
            true => {
                self.floor()
                    + self.nils(0..usize::MAX).rposition(|is_nil| !is_nil).map_or(0, |at| at + 1)
            }
            false => self.extent(),
        }
    }

    /// The highest slot that counts, or zero.
    pub fn length(self) -> UBig {
        let top = Some(self.top()).filter(|&top| top > self.floor());
        let pinned = || (1..=self.last_pin()).rfind(|&number| !self.get(number).is_nil());
        let far = self.with_rare(|rare| rare.far.last()).unwrap_or(UBig::ZERO);
        far.max(top.or_else(pinned).unwrap_or(0).into())
    }

    /// The slots that are not nil, in order, with their numbers.
    pub fn entries(self) -> impl Iterator<Item = (UBig, Value)> {
        let (below, above) = self.entries_outside();
        let window = (self.floor() + 1..).map(UBig::from).zip(self.window());
        below.chain(window.filter(|(_, value)| !value.is_nil())).chain(above)
    }

    /// The values below the window, and those above it. Each part is in order, and has no nils.
    pub fn outside_window(self) -> (impl Iterator<Item = Value>, impl Iterator<Item = Value>) {
        let (below, above) = self.entries_outside();
        (below.map(|(_, value)| value), above.map(|(_, value)| value))
    }

    fn entries_outside(
        self,
    ) -> (impl Iterator<Item = (UBig, Value)>, impl Iterator<Item = (UBig, Value)>) {
        let far_above = move |number: usize| {
            let after = move |number: &UBig| self.with_rare(|rare| rare.far.after(number))?;
            std::iter::successors(after(&number.into()), move |(number, _)| after(number))
        };
        let pinned = (1..=self.last_pin()).map(move |number| (number.into(), self.get(number)));
        let below = far_above(self.last_pin()).take_while(move |it| it.0 <= self.floor().into());
        (pinned.filter(|(_, value)| !value.is_nil()).chain(below), far_above(self.extent()))
    }

    /// The values of [`SequenceRef::entries`].
    pub fn values(self) -> impl Iterator<Item = Value> {
        self.entries().map(|(_, value)| value)
    }

    /// The memory that it takes outside its cell.
    #[inline]
    pub(super) fn bytes(self) -> usize {
        let buffer = if self.has(Flags::INDIRECT) { self.room_bytes() } else { 0 };
        buffer + self.with_rare(|rare| rare.far.bytes()).unwrap_or(0)
    }

    /// Visits all that it points at, but for an array's items. Pinned values are roots already.
    #[inline(always)]
    pub(super) fn trace_rest(self, mut visit: impl FnMut(Value)) {
        let shape = self.shape();
        if shape.has(Flags::RECORD) {
            for index in shape.pointers() {
                // SAFETY: the shape has a kind for just the fields that there are.
                visit(unsafe { self.field(index) });
            }
        }
        if !matches!(shape.nibble(Part::Main), Nibble::NIL | Nibble::LIST) {
            visit(self.main());
            self.with_rare(|rare| rare.far.all_values().for_each(&mut visit));
        }
        if shape.has(Flags::INDIRECT) && !shape.has(Flags::OWNS) {
            visit(Value::pointing(tag::ROOM, self.data()));
        }
    }

    /// How many of an array's items may point into the heap: all, or none.
    #[inline(always)]
    pub(super) fn traced_items(self) -> usize {
        let may_point = self.packing() as u8 >= Packing::Sequences as u8 && !self.is_record();
        if may_point { self.extent() - self.floor() } else { 0 }
    }

    /// Those of its [`SequenceRef::traced_items`] that are in a range.
    #[inline(always)]
    pub(super) fn traced_range(self, range: std::ops::Range<usize>) -> impl Iterator<Item = Value> {
        let (packing, data) = (self.packing(), self.data());
        // SAFETY: it is an item of an array's window, which cannot move during a collection.
        let read = move |index| unsafe { packing.read(data.add(index * packing.width())) };
        (range.start..range.end.min(self.traced_items())).map(read)
    }
}
