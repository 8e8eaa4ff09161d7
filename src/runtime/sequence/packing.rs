//! The ways in which a row of slots can be stored, from one byte each to a whole value.
//!
//! A value is two words, but the slots of one row nearly always have one kind. The row's packing
//! then says what that is, once, and each slot keeps only the value's second word.

use strum::{EnumIter, FromRepr};

use crate::runtime::{Kind, Value, tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter, FromRepr)]
#[repr(u8)]
pub enum Packing {
    /// One byte: an integer from 0 to 254, plus one.
    Bytes,
    /// One byte: a bool, plus one.
    Bools,
    Ints,
    Floats,
    Sequences,
    Strings,
    Closures,
    /// One word, whose kind is in the [`super::Shape`]. Only a record can be packed so.
    Mixed,
    /// Both words of any value.
    Values,
}

impl Packing {
    pub const LARGEST_BYTE: i64 = 254;

    #[inline(always)]
    pub fn width(self) -> usize {
        match self {
            Packing::Bytes | Packing::Bools => 1,
            Packing::Values => 16,
            _ => 8,
        }
    }

    /// The kind of every item that is not nil, if they have just one.
    #[inline(always)]
    pub fn kind(self) -> Option<Kind> {
        Some(match self {
            Packing::Bytes | Packing::Ints => Kind::Int,
            Packing::Bools => Kind::Bool,
            Packing::Floats => Kind::Float,
            Packing::Sequences => Kind::Sequence,
            Packing::Strings => Kind::Str,
            Packing::Closures => Kind::Closure,
            Packing::Mixed | Packing::Values => return None,
        })
    }

    /// The packing of one word a slot that is just for this kind, or else `Mixed`.
    #[inline(always)]
    pub fn of_field(kind: Kind) -> Packing {
        match kind {
            Kind::Int => Packing::Ints,
            Kind::Float => Packing::Floats,
            Kind::Sequence => Packing::Sequences,
            Kind::Str => Packing::Strings,
            Kind::Closure => Packing::Closures,
            _ => Packing::Mixed,
        }
    }

    /// What stands for nil in a row that has holes. For floats it is a signalling NaN, which no
    /// arithmetic gives.
    #[inline(always)]
    pub fn nil_word(self) -> i64 {
        match self {
            Packing::Ints => i64::MIN,
            Packing::Floats => 0x7FF4_0000_0000_0001,
            _ => 0,
        }
    }

    /// The tightest packing for an array that holds this value, which is not nil.
    #[inline]
    pub fn of(value: Value) -> Packing {
        match (value.tag(), Packing::of_field(value.kind())) {
            (tag::INT, _) if (0..=Packing::LARGEST_BYTE).contains(&value.bits()) => Packing::Bytes,
            (tag::BOOL, _) => Packing::Bools,
            (_, packing) if packing != Packing::Mixed && value.bits() != packing.nil_word() => {
                packing
            }
            _ => Packing::Values,
        }
    }

    /// The tightest packing for an array that holds whatever either does.
    #[inline]
    pub fn join(self, other: Packing) -> Packing {
        match (self, other) {
            _ if self == other => self,
            (Packing::Bytes | Packing::Ints, Packing::Bytes | Packing::Ints) => Packing::Ints,
            _ => Packing::Values,
        }
    }

    #[inline(always)]
    pub fn holds(self, value: Value) -> bool {
        match self {
            _ if value.is_nil() => true,
            Packing::Ints => value.tag() == tag::INT && value.bits() != self.nil_word(),
            Packing::Values => true,
            _ => self == Packing::of(value),
        }
    }

    /// # Safety
    /// `item` must point at an initialised item of an array in this packing.
    #[inline(always)]
    pub(super) unsafe fn read(self, item: *const u8) -> Value {
        // SAFETY: the caller's promise. Only values of the packing's kind, and nil, are written.
        unsafe {
            let word = |tag| match item.cast::<i64>().read() {
                word if word == self.nil_word() => Value::NIL,
                word => Value::from_words(tag, word),
            };
            match self {
                Packing::Ints => word(tag::INT),
                Packing::Floats => word(tag::FLOAT),
                Packing::Sequences => word(tag::SEQUENCE),
                Packing::Strings => word(tag::STR),
                Packing::Closures => word(tag::CLOSURE),
                Packing::Values => item.cast::<Value>().read(),
                Packing::Bytes | Packing::Bools if item.read() == 0 => Value::NIL,
                Packing::Bytes => Value::int(i64::from(item.read()) - 1),
                Packing::Bools => Value::bool(item.read() == 2),
                Packing::Mixed => unreachable!("an array is never packed so"),
            }
        }
    }

    /// # Safety
    /// `first` must point at room for this many items in this packing.
    pub(super) unsafe fn write_nils(self, first: *mut u8, count: usize) {
        // SAFETY: the caller's promise.
        unsafe {
            match self.nil_word() {
                0 => first.write_bytes(0, count * self.width()),
                nil => (0..count).for_each(|it| first.cast::<i64>().add(it).write(nil)),
            }
        }
    }

    /// # Safety
    /// `item` must point at room for an item in this packing, which must hold the value.
    #[inline(always)]
    pub(super) unsafe fn write(self, item: *mut u8, value: Value) {
        debug_assert!(self.holds(value));
        let is_nil = value.is_nil();
        // SAFETY: the caller's promise.
        unsafe {
            match self.width() {
                1 => item.write(if is_nil { 0 } else { value.bits() as u8 + 1 }),
                8 => item.cast::<i64>().write(if is_nil { self.nil_word() } else { value.bits() }),
                _ => item.cast::<Value>().write(value),
            }
        }
    }
}
