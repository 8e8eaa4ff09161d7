//! The ways in which a row of slots can be stored, from one byte each to a whole value.

use crate::runtime::{Value, tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Packing {
    /// One byte: an integer from 0 to 254, plus one. Zero is nil.
    Bytes,
    /// One byte: a bool, plus one. Zero is nil.
    Bools,
    /// One word: any integer but [`Packing::NIL_INT`].
    Ints,
    Values,
}

/// A packing, and whether the window has a floor: in one byte, so that one comparison checks both.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Form(u8);

impl Form {
    /// The bits that hold the packing.
    pub const PACKING: u8 = 3;

    pub(super) fn new(packing: Packing, floor: usize) -> Form {
        Form(packing as u8 | if floor > 0 { Form::PACKING + 1 } else { 0 })
    }

    #[inline(always)]
    pub(super) fn packing(self) -> Packing {
        match self.0 & Form::PACKING {
            0 => Packing::Bytes,
            1 => Packing::Bools,
            2 => Packing::Ints,
            _ => Packing::Values,
        }
    }

    #[inline(always)]
    pub(super) fn has_floor(self) -> bool {
        self.0 > Form::PACKING
    }
}

impl Packing {
    pub const ALL: [Packing; 4] = [Packing::Bytes, Packing::Bools, Packing::Ints, Packing::Values];
    /// Stands for nil among [`Packing::Ints`].
    pub const NIL_INT: i64 = i64::MIN;
    pub const LARGEST_BYTE: i64 = 254;

    #[inline]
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
            (tag::INT, 0..=Packing::LARGEST_BYTE) => Packing::Bytes,
            (tag::INT, Packing::NIL_INT) => Packing::Values,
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

    #[inline]
    pub fn holds(self, value: Value) -> bool {
        self == Packing::Values || value.is_nil() || self.join(Packing::of(value)) == self
    }

    /// # Safety
    /// `item` must point at an initialised item in this packing.
    #[inline(always)]
    pub(super) unsafe fn read(self, item: *const u8) -> Value {
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Packing::Values => item.cast::<Value>().read(),
                Packing::Ints => match item.cast::<i64>().read() {
                    Packing::NIL_INT => Value::NIL,
                    int => Value::int(int),
                },
                packing => match item.read() {
                    0 => Value::NIL,
                    byte if packing == Packing::Bytes => Value::int(i64::from(byte) - 1),
                    byte => Value::bool(byte == 2),
                },
            }
        }
    }

    /// # Safety
    /// `first` must point at room for this many items in this packing, which nothing has borrowed.
    pub(super) unsafe fn write_nils(self, first: *mut u8, count: usize) {
        // SAFETY: the caller's promise. In the other packings nil is all zeros.
        unsafe {
            match self {
                Packing::Ints => {
                    (0..count).for_each(|it| first.cast::<i64>().add(it).write(Packing::NIL_INT))
                }
                _ => first.write_bytes(0, count * self.width()),
            }
        }
    }

    /// The packing should hold the value; if not, some other number is stored.
    ///
    /// # Safety
    /// `item` must point at room for an item in this packing, which nothing has borrowed.
    #[inline(always)]
    pub(super) unsafe fn write(self, item: *mut u8, value: Value) {
        debug_assert!(self.holds(value));
        let is_nil = value.is_nil();
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Packing::Values => item.cast::<Value>().write(value),
                Packing::Ints => {
                    item.cast::<i64>().write(if is_nil { Packing::NIL_INT } else { value.bits() })
                }
                _ => item.write(if is_nil { 0 } else { value.bits() as u8 + 1 }),
            }
        }
    }
}
