//! The storage of sequences: endless lists of slots, numbered from 1, with one extra *main* value.
//!
//! Low slots are a dense vector, packed as tightly as their values allow. In every [`Packing`]
//! zero means nil, so the vector is simply zeroed up to its capacity. Far slots live in a map. A
//! slot may also be *pinned* to a global, which lets compiled code keep it in a register.
//!
//! This file only stores. [`super::slots`] decides when to grow and counts the memory.

use std::alloc::{self, Layout};
use std::collections::BTreeMap;
use std::ops::Deref;

use dashu_int::UBig;

use super::{Global, Stop, Value, tag};

/// What one entry of the far map costs, with its share of the tree.
pub(super) const FAR_SLOT_BYTES: usize = 80;
const CACHE_LINE: usize = 64;
const MOST_STAGGER: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Packing {
    /// One byte: an integer from 0 to 254, plus one.
    Bytes,
    /// One byte: a bool, plus one.
    Bools,
    /// One word: any integer but the least, with its sign bit flipped.
    Ints,
    Values,
}

impl Packing {
    pub const ALL: [Packing; 4] = [Packing::Bytes, Packing::Bools, Packing::Ints, Packing::Values];

    pub fn width(self) -> usize {
        match self {
            Packing::Bytes | Packing::Bools => 1,
            Packing::Ints => 8,
            Packing::Values => 16,
        }
    }

    /// The tightest packing for a value that is not nil.
    #[inline]
    pub fn of(value: Value) -> Packing {
        match (value.tag(), value.bits()) {
            (tag::INT, 0..=254) => Packing::Bytes,
            (tag::INT, i64::MIN) => Packing::Values,
            (tag::INT, _) => Packing::Ints,
            (tag::BOOL, _) => Packing::Bools,
            _ => Packing::Values,
        }
    }

    /// The tightest packing that holds whatever either does.
    #[inline]
    pub fn join(self, other: Packing) -> Packing {
        match (self, other) {
            _ if self == other => self,
            (Packing::Bytes | Packing::Ints, Packing::Bytes | Packing::Ints) => Packing::Ints,
            _ => Packing::Values,
        }
    }
}

/// Compiled code reads and writes the public fields.
#[repr(C)]
pub struct Sequence {
    pub packing: Packing,
    /// Whether any slot is pinned. It follows `packing` so that one load checks both.
    pub has_pins: bool,
    /// Whether the dense part is still that of a [`SmallSequence`].
    pub is_inline: bool,
    /// How many cache lines into its allocation the dense part starts.
    stagger: u8,
    /// The highest dense slot that is not nil.
    pub filled: usize,
    pub capacity: usize,
    pub data: *mut u8,
    pub main: Value,
    /// The highest pinned slot. Pinned slots are nil in the dense part.
    pub last_pin: usize,
    /// Present if there are pins or far slots.
    pub rare: Option<Box<Rare>>,
}

/// A sequence that is made with a few values, as a record is, keeps them in its own cell. That
/// saves an allocation, and leaves them unpacked, so that code which uses records sees one form.
#[repr(C)]
pub struct SmallSequence {
    pub head: Sequence,
    pub items: [Value; SmallSequence::CAPACITY],
}

impl SmallSequence {
    pub const CAPACITY: usize = 4;

    /// Its data pointer is set once it is in its cell.
    pub(super) fn new(main: Value, slots: &[Value]) -> SmallSequence {
        let (mut head, mut items) = (Sequence::new(main), [Value::NIL; SmallSequence::CAPACITY]);
        items[..slots.len()].copy_from_slice(slots);
        (head.packing, head.is_inline, head.capacity) = (Packing::Values, true, items.len());
        head.filled = slots.iter().rposition(|item| !item.is_nil()).map_or(0, |index| index + 1);
        SmallSequence { head, items }
    }
}

#[derive(Default)]
pub struct Rare {
    /// By slot number, from 1.
    pins: Vec<Option<Global>>,
    /// Slots beyond the dense capacity.
    pub(super) far: BTreeMap<UBig, Value>,
    /// The size of `far` at which to ask again whether the dense part should grow.
    pub(super) review_at: usize,
}

impl Sequence {
    pub(super) fn new(main: Value) -> Sequence {
        let (packing, data) = (Packing::Bytes, std::ptr::dangling_mut::<Value>().cast());
        Sequence {
            packing,
            has_pins: false,
            is_inline: false,
            stagger: 0,
            filled: 0,
            capacity: 0,
            data,
            main,
            last_pin: 0,
            rare: None,
        }
    }

    /// The value in slot `number`, counted from 1.
    #[inline]
    pub fn get(&self, number: usize) -> Value {
        let dense = self.dense(number.wrapping_sub(1));
        if dense.is_nil() && self.rare.is_some() { self.get_rare(&number.into()) } else { dense }
    }

    pub(super) fn get_rare(&self, number: &UBig) -> Value {
        let pinned = usize::try_from(number).ok().and_then(|number| self.pin(number));
        let far = || self.rare.as_ref()?.far.get(number).copied();
        pinned.map(Global::get).or_else(far).unwrap_or(Value::NIL)
    }

    /// The highest slot that is not nil, leaving far slots aside. For a sequence without gaps,
    /// such as a string or a chain, this is its length.
    #[inline]
    pub fn near_length(&self) -> usize {
        let pinned =
            (self.filled + 1..self.last_pin + 1).rfind(|&number| !self.get(number).is_nil());
        pinned.unwrap_or(self.filled)
    }

    /// The highest slot that is not nil, or zero.
    pub fn length(&self) -> UBig {
        let far = self.far().next_back().map_or(UBig::ZERO, |(number, _)| number.clone());
        far.max(self.near_length().into())
    }

    /// The slots that are not nil, in order, with their numbers.
    pub fn entries(&self) -> impl Iterator<Item = (UBig, Value)> {
        let near = self.near_length();
        let far = self.far().filter(move |(number, _)| **number > UBig::from(near));
        (1..=near)
            .map(|number| (number.into(), self.get(number)))
            .chain(far.map(|(number, &value)| (number.clone(), value)))
            .filter(|(_, value)| !value.is_nil())
    }

    /// The values of [`Sequence::entries`].
    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.entries().map(|(_, value)| value)
    }

    pub(super) fn far(&self) -> impl DoubleEndedIterator<Item = (&UBig, &Value)> {
        self.rare.iter().flat_map(|rare| &rare.far)
    }

    /// The global that slot `number` is pinned to.
    pub fn pin(&self, number: usize) -> Option<Global> {
        *self.rare.as_ref()?.pins.get(number.wrapping_sub(1))?
    }

    pub(super) fn add_pin(&mut self, number: usize, global: Global) {
        self.has_pins = true;
        self.last_pin = self.last_pin.max(number);
        let pins = &mut self.rare.get_or_insert_default().pins;
        pins.resize(self.last_pin, None);
        pins[number - 1] = Some(global);
    }

    /// The dense item at `index`, counted from 0; nil beyond the dense part.
    #[inline]
    pub fn dense(&self, index: usize) -> Value {
        if index >= self.filled {
            return Value::NIL;
        }
        // SAFETY: the index is within the capacity, and the data is packed as `packing` says.
        unsafe {
            match self.packing {
                Packing::Values => self.data.cast::<Value>().add(index).read(),
                Packing::Ints => match self.data.cast::<i64>().add(index).read() {
                    0 => Value::NIL,
                    flipped => Value::int(flipped ^ i64::MIN),
                },
                packing => match self.data.add(index).read() {
                    0 => Value::NIL,
                    byte if packing == Packing::Bytes => Value::int(i64::from(byte) - 1),
                    byte => Value::bool(byte == 2),
                },
            }
        }
    }

    /// Stores a value that is not nil at `index`, if that needs no more room, no other packing
    /// and no pin.
    #[inline]
    pub(super) fn try_store(&mut self, index: usize, value: Value) -> bool {
        let fits = self.packing.join(Packing::of(value)) == self.packing && !value.is_nil();
        if !fits || index >= self.capacity || index < self.last_pin && self.pin(index + 1).is_some()
        {
            return false;
        }
        // SAFETY: the index is within the capacity, and the packing holds the value.
        unsafe {
            match self.packing {
                Packing::Values => self.data.cast::<Value>().add(index).write(value),
                Packing::Ints => self.data.cast::<i64>().add(index).write(value.bits() ^ i64::MIN),
                Packing::Bytes | Packing::Bools => {
                    self.data.add(index).write(value.bits() as u8 + 1)
                }
            }
        }
        self.filled = self.filled.max(index + 1);
        true
    }

    /// Makes the dense items in `range` nil.
    pub(super) fn erase(&mut self, range: std::ops::Range<usize>) {
        let (width, end) = (self.packing.width(), range.end.min(self.filled));
        if range.start >= end {
            return;
        }
        // SAFETY: the range lies within the capacity.
        unsafe { self.data.add(range.start * width).write_bytes(0, (end - range.start) * width) };
        if end == self.filled {
            let last = (0..range.start).rfind(|&index| !self.dense(index).is_nil());
            self.filled = last.map_or(0, |index| index + 1);
        }
    }

    /// Moves the dense items into a new vector, which must be able to hold them.
    pub(super) fn repack(&mut self, packing: Packing, capacity: usize) -> Result<(), Stop> {
        assert!(capacity >= self.filled.max(1));
        let layout = Sequence::layout(packing, capacity).ok_or(Stop::OutOfMemory)?;
        // SAFETY: the layout's size is not zero.
        let data = unsafe { alloc::alloc_zeroed(layout) };
        if data.is_null() {
            return Err(Stop::OutOfMemory);
        }
        let stagger = Sequence::stagger_for(data, layout.size() - capacity * packing.width());
        // SAFETY: the layout has that much room to spare.
        let data = unsafe { data.add(usize::from(stagger) * CACHE_LINE) };
        let mut old = Sequence::new(Value::NIL);
        old.stagger = std::mem::replace(&mut self.stagger, stagger);
        old.packing = std::mem::replace(&mut self.packing, packing);
        old.capacity = std::mem::replace(&mut self.capacity, capacity);
        old.data = std::mem::replace(&mut self.data, data);
        old.filled = std::mem::take(&mut self.filled);
        old.is_inline = std::mem::take(&mut self.is_inline);
        self.append_dense(&old);
        Ok(())
    }

    /// Copies another's dense items to follow ours. There must be room, in a packing that fits.
    pub(super) fn append_dense(&mut self, other: &Sequence) {
        let (start, count, width) = (self.filled, other.filled, self.packing.width());
        assert!(start + count <= self.capacity);
        if self.packing == other.packing {
            // SAFETY: both ranges are within their capacities, in different vectors.
            unsafe {
                self.data.add(start * width).copy_from_nonoverlapping(other.data, count * width)
            };
            self.filled += count;
        } else {
            for index in 0..count {
                self.try_store(start + index, other.dense(index));
            }
        }
    }

    /// The packing that the dense part needs, if it holds anything.
    pub(super) fn needed_packing(&self) -> Option<Packing> {
        if !self.is_inline {
            return (self.filled > 0).then_some(self.packing);
        }
        (0..self.filled)
            .map(|index| self.dense(index))
            .filter(|item| !item.is_nil())
            .map(Packing::of)
            .reduce(Packing::join)
    }

    /// The dense items as they are packed.
    pub(super) fn packed(&self) -> &[u8] {
        // SAFETY: the vector is initialised up to its capacity, and values have no padding.
        unsafe { std::slice::from_raw_parts(self.data, self.filled * self.packing.width()) }
    }

    fn layout(packing: Packing, capacity: usize) -> Option<Layout> {
        let bytes = capacity.checked_mul(packing.width())?;
        let spare = (bytes / 4 / CACHE_LINE).min(MOST_STAGGER) * CACHE_LINE;
        Layout::from_size_align(bytes.checked_add(spare)?, align_of::<Value>()).ok()
    }

    /// Vectors grow by doubling, so the rows of a table would lie a power of two apart, and one
    /// column of it would compete for a single set of the cache. Starting each row a little way
    /// into its allocation spreads them out.
    fn stagger_for(allocation: *mut u8, spare: usize) -> u8 {
        let scrambled = (allocation as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        (scrambled as usize % (spare / CACHE_LINE + 1)) as u8
    }

    pub(super) fn bytes(&self) -> usize {
        let far = self.rare.as_ref().map_or(0, |rare| (rare.far.len() + 8) * FAR_SLOT_BYTES);
        if self.is_inline { far } else { self.capacity * self.packing.width() + far }
    }

    /// Visits every value that may be on the heap. Pinned ones are globals, and so roots already.
    pub(super) fn trace(&self, mut visit: impl FnMut(Value)) {
        visit(self.main);
        if self.packing == Packing::Values {
            (0..self.filled).for_each(|index| visit(self.dense(index)));
        }
        self.far().for_each(|(_, &value)| visit(value));
    }
}

impl Drop for Sequence {
    fn drop(&mut self) {
        if let Some(layout) = Sequence::layout(self.packing, self.capacity)
            .filter(|_| self.capacity > 0 && !self.is_inline)
        {
            // SAFETY: `repack` allocated this layout, that far before the data.
            unsafe {
                alloc::dealloc(self.data.sub(usize::from(self.stagger) * CACHE_LINE), layout)
            };
        }
    }
}

/// A pointer to a sequence. Read through it; change it through [`super::Runtime`], and hold no
/// borrow, such as an iterator, while that sequence is changed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct SequenceRef(pub(super) *mut Sequence);

impl SequenceRef {
    pub fn value(self) -> Value {
        Value::pointing(tag::SEQUENCE, self.0)
    }

    pub fn set_main(self, main: Value) {
        self.change(|sequence| sequence.main = main);
    }

    /// Stores a value if that is quick, and says whether it did.
    #[inline]
    pub fn try_set(self, number: usize, value: Value) -> bool {
        self.change(|sequence| sequence.try_store(number.wrapping_sub(1), value))
    }

    #[inline]
    pub(super) fn change<T>(self, change: impl FnOnce(&mut Sequence) -> T) -> T {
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
