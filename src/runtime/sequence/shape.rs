//! The first word of every sequence, which says what its slots hold.
//!
//! ```text
//!  63                                16   12           4    0
//!  | the kinds of a record's 12 slots | main |   flags   | packing |
//!  | an array's floor |               | main |   flags   | packing |
//! ```
//!
//! Other JITs point each object at a table that describes it, which V8 calls a map. Here the
//! description is the word itself. So compiled code can mask out the parts that it does not care
//! about, and `(3, nothing)` passes the same check for its first slot as `(4, "four")`. A slot that
//! changes its kind changes four bits, and no table has to be found or made.

use bitflags::bitflags;

use super::Packing;
use crate::runtime::{Kind, Value, tag};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Shape(u64);

bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u16 {
        /// There may be holes. Otherwise the slots that are not nil are just those from 1 to the extent.
        const HOLES = 1 << 4;
        /// Among `Ints`, an item may be below zero.
        const NEGATIVE = 1 << 5;
        /// Among `Ints`, an item may need more than 32 bits.
        const LARGE = 1 << 6;
        /// The window is in a buffer, and not in the sequence's own cell.
        const INDIRECT = 1 << 7;
        /// The shape has the kind of each slot.
        const RECORD = 1 << 8;
        /// The window starts above slot 1.
        const FLOOR = 1 << 9;
        /// The buffer is too large for a cell of the heap, so the sequence must free it.
        const OWNS = 1 << 10;

        /// The flags that say what the items may be. Setting one is always safe.
        const CONTENTS = Flags::HOLES.bits() | Flags::RANGE.bits();
        const RANGE = Flags::NEGATIVE.bits() | Flags::LARGE.bits();
    }
}

/// A kind in four bits. A fraction has none, since its tag is its denominator. That leaves zero
/// free, to say that a record has no such slot, or that the main is in the rare part.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Nibble(u8);

impl Nibble {
    pub const NONE: Nibble = Nibble(0);
    pub const NIL: Nibble = Nibble((Nibble::ORIGIN - tag::NIL) as u8);
    /// As the main, it marks a list, whose code the runtime keeps.
    pub const LIST: Nibble = Nibble((Nibble::ORIGIN - tag::CODE) as u8);
    /// A tag and its nibble add up to this.
    pub const ORIGIN: i64 = 2;
    pub const BITS: u32 = 4;
    pub const MASK: u64 = 15;

    #[inline(always)]
    pub fn of(value: Value) -> Option<Nibble> {
        (value.tag() <= tag::INT).then(|| Nibble((Nibble::ORIGIN - value.tag()) as u8))
    }

    pub fn of_kind(kind: Kind) -> Option<Nibble> {
        kind.tag().map(|tag| Nibble((Nibble::ORIGIN - tag) as u8))
    }

    #[inline(always)]
    pub fn tag(self) -> i64 {
        Nibble::ORIGIN - i64::from(self.0)
    }

    pub fn bits(self) -> u64 {
        self.0.into()
    }
}

/// A place for a [`Nibble`] in a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Main,
    /// Counted from 0.
    Field(u8),
}

impl Part {
    #[inline(always)]
    pub fn shift(self) -> u32 {
        match self {
            Part::Main => 12,
            Part::Field(index) => 16 + Nibble::BITS * u32::from(index),
        }
    }
}

impl Flags {
    /// The flags that an array needs in order to hold a value.
    #[inline(always)]
    pub fn of(value: Value) -> Flags {
        let mut flags = Flags::empty();
        flags.set(Flags::HOLES, value.is_nil());
        if let Some(int) = value.as_int() {
            flags.set(Flags::NEGATIVE, int < 0);
            flags.set(Flags::LARGE, i32::try_from(int).is_err());
        }
        flags
    }

    /// The least and the most that an item among `Ints` can be, with no other flags than these.
    pub fn range(self) -> (i64, i64) {
        let (least, most) = match self.contains(Flags::LARGE) {
            true => (i64::MIN, i64::MAX),
            false => (i32::MIN.into(), i32::MAX.into()),
        };
        (if self.contains(Flags::NEGATIVE) { least } else { 0 }, most)
    }
}

impl Shape {
    /// The most slots that a record can have.
    pub const FIELDS: usize = 12;
    pub const PACKING: u64 = 15;
    /// The packing and the flag of a record whose fields may have any kinds.
    pub const MIXED: u64 = Packing::Mixed as u64 | Flags::HOLES.bits() as u64;
    pub const FLOOR_SHIFT: u32 = 32;
    /// One bit of each field's nibble, which is set just where the field points into the heap.
    const POINTERS: u64 = 0x8888_8888_8888_0000;

    /// The shape of an array without a main.
    pub fn array(packing: Packing, flags: Flags) -> Shape {
        Shape(0).with_packing(packing).with(flags).with_nibble(Part::Main, Nibble::NIL)
    }

    /// The shape of a record without a main, whose slots have these kinds. If all have one, it has that
    /// packing too, so that code which indexes arrays can index it in the same way. Storing in a
    /// field is quicker for not keeping the flags for a range, so they are always set.
    pub fn record(fields: impl IntoIterator<Item = Nibble>) -> Shape {
        let empty = Shape::array(Packing::Ints, Flags::RECORD | Flags::RANGE);
        fields.into_iter().zip(0..).fold(empty, |shape, (kind, at)| shape.with_field(at, kind))
    }

    /// This record's shape, with a kind given to one of its fields or to the one after the last.
    #[inline]
    pub fn with_field(self, index: usize, kind: Nibble) -> Shape {
        let (part, own) = (Part::Field(index as u8), Packing::of_field(Kind::of_tag(kind.tag())));
        let is_first = self.nibble(Part::Field(0)) == Nibble::NONE;
        let changed = self.with_nibble(part, kind);
        match own != Packing::Mixed && (is_first || own == self.packing()) {
            true => changed.with_packing(own),
            false => Shape(changed.0 & !Shape::PACKING | Shape::MIXED),
        }
    }

    #[inline(always)]
    pub fn bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub fn packing(self) -> Packing {
        Packing::from_repr((self.0 & Shape::PACKING) as u8).unwrap_or(Packing::Values)
    }

    #[inline(always)]
    pub(super) fn with_packing(self, packing: Packing) -> Shape {
        Shape(self.0 & !Shape::PACKING | packing as u64)
    }

    #[inline(always)]
    pub fn flags(self) -> Flags {
        Flags::from_bits_truncate(self.0 as u16)
    }

    /// Whether it has any of these flags.
    #[inline(always)]
    pub fn has(self, flags: Flags) -> bool {
        self.0 & u64::from(flags.bits()) != 0
    }

    #[inline(always)]
    pub fn with(self, flags: Flags) -> Shape {
        Shape(self.0 | u64::from(flags.bits()))
    }

    #[inline(always)]
    pub(super) fn without(self, flags: Flags) -> Shape {
        Shape(self.0 & !u64::from(flags.bits()))
    }

    #[inline(always)]
    pub fn nibble(self, part: Part) -> Nibble {
        Nibble((self.0 >> part.shift() & Nibble::MASK) as u8)
    }

    #[inline(always)]
    pub fn with_nibble(self, part: Part, nibble: Nibble) -> Shape {
        Shape(self.0 & !(Nibble::MASK << part.shift()) | nibble.bits() << part.shift())
    }

    #[inline(always)]
    pub(super) fn floor(self) -> usize {
        if self.has(Flags::FLOOR) { (self.0 >> Shape::FLOOR_SHIFT) as usize } else { 0 }
    }

    /// The shape of an array with the same main and flags, and this floor.
    pub(super) fn with_floor(self, floor: usize) -> Shape {
        let low = Shape(u64::from(self.0 as u16)).without(Flags::RECORD | Flags::FLOOR);
        let flags = if floor > 0 { Flags::FLOOR | Flags::HOLES } else { Flags::empty() };
        Shape(low.0 | (floor as u64) << Shape::FLOOR_SHIFT).with(flags)
    }

    /// The indices of a record's fields that point into the heap.
    #[inline(always)]
    pub(super) fn pointers(self) -> impl Iterator<Item = usize> {
        let mut rest = (self.0 & Shape::POINTERS) >> Part::Field(0).shift();
        std::iter::from_fn(move || {
            let index = (rest != 0).then(|| rest.trailing_zeros() / Nibble::BITS)?;
            rest &= rest - 1;
            Some(index as usize)
        })
    }
}

const _: () =
    assert!(Nibble::ORIGIN - tag::BIG_INT == 8, "the top bit of a nibble marks a pointer");
