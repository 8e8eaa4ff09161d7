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
//! A record's window is in the sequence's own cell, and a longer one in a buffer. The window of a
//! queue slides up as its front is emptied. Slots outside it are nil, unless they are in the
//! [`far`] map, or are *pinned* to a global, which lets compiled code keep them in registers.
//!
//! This file reads. [`window`] writes and moves the window, [`policy`] says where to, [`forecast`]
//! guesses what a new one will need, and [`slots`] has the operations that the rest of the
//! runtime calls.

mod far;
#[expect(clippy::disallowed_types, reason = "it has limits of its own")]
mod forecast;
mod packing;
mod policy;
mod slots;
#[cfg(test)]
#[allow(clippy::disallowed_types)]
mod tests;
#[expect(clippy::disallowed_types, reason = "compiled code bounds what is watched")]
mod watching;
mod window;

use std::ops::Deref;

use dashu_int::UBig;

use super::memory::{Charge, MeteredVec};
use super::{Global, Value, tag};
use far::FarSlots;
pub use forecast::{AllocationSite, Forecasts, Mould};
pub use packing::{Form, Packing};
pub(super) use slots::slot_number;
pub(super) use watching::Watched;

/// Compiled code reads and writes the public fields. Room for a small window may follow it.
#[repr(C)]
pub struct Sequence {
    /// Where slot 1 would be, if the window reached down to it.
    pub data: *mut u8,
    /// The bits of the main, or the address of the [`Rare`] part.
    pub main_bits: i64,
    pub extent: u32,
    /// The window can be extended this far with no more ado. No far slot lies in between.
    pub limit: u32,
    /// No slot above it is pinned.
    pub floor: u32,
    pub form: Form,
    /// A record's first slots, this many, are in the window as whole values in its own cell. So
    /// one comparison finds such a slot.
    pub own_slots: u8,
    /// If not, the slots that are not nil are just those from 1 to `extent`.
    pub may_have_holes: bool,
    /// The main's tag, or [`Sequence::RARE`].
    pub main_tag: i8,
}

/// What few sequences need.
struct Rare {
    main: Value,
    /// By slot number, from 1.
    pins: MeteredVec<Option<Global>>,
    far: FarSlots,
    /// The number of far slots at which to ask again whether the window should take them in.
    review_at: usize,
    _charge: Charge,
}

impl Sequence {
    /// A fraction's tag may not fit a byte, so such a main is in the rare part, and its tag is free.
    pub const RARE: i8 = 2;
    /// A record with up to this many slots has them in its own cell.
    pub const LARGEST_RECORD: usize = 16;

    #[inline(always)]
    pub fn packing(&self) -> Packing {
        self.form.packing()
    }

    #[inline(always)]
    pub fn has_floor(&self) -> bool {
        self.form.has_floor()
    }

    #[inline]
    pub fn is_rare(&self) -> bool {
        self.main_tag == Sequence::RARE
    }

    #[inline]
    fn rare(&self) -> Option<&Rare> {
        // SAFETY: with that tag, the bits are a box that this sequence owns.
        self.is_rare().then(|| unsafe { &*(self.main_bits as *const Rare) })
    }

    #[inline]
    pub fn main(&self) -> Value {
        match self.rare() {
            Some(rare) => rare.main,
            // SAFETY: they are the words of the value that was last made the main.
            None => unsafe { Value::from_words(self.main_tag.into(), self.main_bits) },
        }
    }

    /// The last slot of the window. In a sequence without holes, such as a chain, it is the length.
    #[inline]
    pub fn extent(&self) -> usize {
        self.extent as usize
    }

    #[inline]
    pub fn floor(&self) -> usize {
        self.floor as usize
    }

    #[inline(always)]
    fn item(&self, number: usize) -> *mut u8 {
        self.data.wrapping_add(number.wrapping_sub(1).wrapping_mul(self.packing().width()))
    }

    /// The value in a slot, if that is in the window.
    #[inline(always)]
    pub fn dense(&self, number: usize) -> Option<Value> {
        let is_inside = self.floor() < number && number <= self.extent();
        // SAFETY: the window is initialised, in its packing.
        is_inside.then(|| unsafe { self.packing().read(self.item(number)) })
    }

    /// The values in the window, nils included.
    pub fn window(&self) -> impl DoubleEndedIterator<Item = Value> + ExactSizeIterator + Clone {
        // SAFETY: as in `dense`.
        let read = |number| unsafe { self.packing().read(self.item(number)) };
        (self.floor() + 1..self.extent() + 1).map(read)
    }

    /// The window as it is packed.
    pub(super) fn packed(&self) -> &[u8] {
        let bytes = (self.extent() - self.floor()) * self.packing().width();
        // SAFETY: the window is initialised, and values have no padding.
        unsafe { std::slice::from_raw_parts(self.item(self.floor() + 1), bytes) }
    }

    /// The value in slot `number`, counted from 1.
    #[inline]
    pub fn get(&self, number: usize) -> Value {
        match (self.dense(number), self.rare()) {
            (Some(value), _) => value,
            (None, Some(rare)) => {
                self.pin(number).map_or_else(|| rare.far.get(number), Global::get)
            }
            (None, None) => Value::NIL,
        }
    }

    pub(super) fn get_any(&self, number: &UBig) -> Value {
        match (usize::try_from(number), self.rare()) {
            (Ok(number), _) => self.get(number),
            (_, rare) => rare.map_or(Value::NIL, |rare| rare.far.get_huge(number)),
        }
    }

    /// The global that slot `number` is pinned to.
    pub fn pin(&self, number: usize) -> Option<Global> {
        *self.rare()?.pins.get(number.wrapping_sub(1))?
    }

    fn last_pin(&self) -> usize {
        self.rare().map_or(0, |rare| rare.pins.len())
    }

    pub fn has_pins(&self) -> bool {
        self.last_pin() > 0
    }

    /// The last slot of the window that is not nil, or else the floor.
    #[inline]
    pub fn top(&self) -> usize {
        match self.may_have_holes {
            true => {
                self.floor() + self.window().rposition(|it| !it.is_nil()).map_or(0, |at| at + 1)
            }
            false => self.extent(),
        }
    }

    /// The highest slot that is not nil, or zero.
    pub fn length(&self) -> UBig {
        let top = Some(self.top()).filter(|&top| top > self.floor());
        let Some(rare) = self.rare() else { return top.unwrap_or(0).into() };
        let pinned = || (1..=rare.pins.len()).rfind(|&number| !self.get(number).is_nil());
        let far = rare.far.from(0).next_back().map_or(UBig::ZERO, |(number, _)| number);
        far.max(top.or_else(pinned).unwrap_or(0).into())
    }

    /// The slots that are not nil, in order, with their numbers.
    pub fn entries(&self) -> impl Iterator<Item = (UBig, Value)> {
        let (far, last_pin) = (self.rare().map(|rare| &rare.far), self.last_pin());
        let below = far.into_iter().flat_map(|far| far.up_to(self.floor()));
        let near = (1..=last_pin).chain(below.filter(move |&number| number > last_pin));
        (near.chain(self.floor() + 1..=self.extent()))
            .map(|number| (number.into(), self.get(number)))
            .chain(far.into_iter().flat_map(|far| far.from(self.extent() + 1)))
            .filter(|(_, value)| !value.is_nil())
    }

    /// The values below the window, and those above it. Each part is in order, and has no nils.
    pub fn outside_window(&self) -> (impl Iterator<Item = Value>, impl Iterator<Item = Value>) {
        let (floor, far) = (UBig::from(self.floor()), self.rare().map(|rare| &rare.far));
        let below = self.entries().take_while(move |(number, _)| *number <= floor);
        let above = far.into_iter().flat_map(|far| far.from(self.extent() + 1));
        (below.map(|(_, value)| value), above.map(|(_, value)| value))
    }

    /// The values of [`Sequence::entries`].
    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.entries().map(|(_, value)| value)
    }

    /// Whether all its slots are in a window that starts at slot 1.
    #[inline]
    pub fn is_plain(&self) -> bool {
        !self.has_floor() && !self.is_rare()
    }

    /// The memory that it owns outside its cell.
    #[inline]
    pub(super) fn bytes(&self) -> usize {
        self.buffer_bytes() + self.rare().map_or(0, |rare| rare.far.bytes())
    }

    /// The values outside the window that may be on the heap. Pinned ones are roots already.
    #[inline]
    pub(super) fn trace_rest(&self, mut visit: impl FnMut(Value)) {
        visit(self.main());
        self.rare().inspect(|rare| rare.far.all_values().for_each(visit));
    }

    /// The values in the window that may be on the heap.
    #[inline]
    pub(super) fn traced_window(&self) -> &[Value] {
        let count =
            if self.packing() == Packing::Values { self.extent() - self.floor() } else { 0 };
        // SAFETY: the window is initialised, and its start is aligned for values in any packing.
        unsafe { std::slice::from_raw_parts(self.item(self.floor() + 1).cast(), count) }
    }
}

/// A pointer to a sequence's whole cell. Read through it; change it through [`super::Runtime`],
/// and hold no borrow, such as an iterator, while that sequence is changed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct SequenceRef(pub(super) *mut Sequence);

impl SequenceRef {
    pub fn value(self) -> Value {
        Value::pointing(tag::SEQUENCE, self.0)
    }

    #[inline(always)]
    fn change<T>(self, change: impl FnOnce(&mut Sequence) -> T) -> T {
        // SAFETY: the sequence is alive, on one thread, and by the rule above not borrowed.
        change(unsafe { &mut *self.0 })
    }
}

impl Deref for SequenceRef {
    type Target = Sequence;

    #[inline]
    fn deref(&self) -> &Sequence {
        // SAFETY: a `SequenceRef` comes only from a live value.
        unsafe { &*self.0 }
    }
}
