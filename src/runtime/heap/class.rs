//! The types and sizes of cell. Each block of the heap is for one class.

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::runtime::dict::Dict;
use crate::runtime::string::{Buffer, LongStr};
use crate::runtime::{Closure, Code, Kind, Sequence, ShortStr, Value, tag};

const WORD: usize = size_of::<i64>();
const SINGLE_CLASSES: [(i64, usize); 8] = [
    (tag::CELL, size_of::<Value>()),
    (tag::BIG_INT, size_of::<IBig>()),
    (tag::BIG_FRACTION, size_of::<RBig>()),
    (tag::STR, size_of::<LongStr>()),
    (tag::CODE, size_of::<Code>()),
    (tag::STR, size_of::<ShortStr>()),
    (tag::BIG_INT, size_of::<IBig>()),
    (tag::BUFFER, size_of::<Buffer>()),
];
/// The words that may follow a sequence's header in its cell.
const OWN_ROOMS: [usize; 14] = [2, 3, 4, 5, 6, 8, 10, 12, 14, 18, 24, 32, 46, 62];
/// The words in the buffers that windows move to.
const ROOMS: [usize; 11] = [4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 256];
/// Closures with up to this many captures get cells of just their size.
const EXACT_CAPTURES: usize = 8;

const FIRST_SEQUENCE: usize = SINGLE_CLASSES.len();
const FIRST_ROOM: usize = FIRST_SEQUENCE + OWN_ROOMS.len();
const FIRST_CLOSURE: usize = FIRST_ROOM + ROOMS.len();
const DICT: usize = FIRST_CLOSURE + 34;
pub(super) const CLASSES: usize = DICT + 1;

/// Each class's tag, and the size of its cells.
static TABLE: [(i64, usize); CLASSES] = {
    let (mut table, mut index) = ([(0, 0); CLASSES], 0);
    while index < CLASSES {
        table[index] = match index {
            ..FIRST_SEQUENCE => SINGLE_CLASSES[index],
            FIRST_SEQUENCE..FIRST_ROOM => {
                (tag::SEQUENCE, size_of::<Sequence>() + OWN_ROOMS[index - FIRST_SEQUENCE] * WORD)
            }
            FIRST_ROOM..FIRST_CLOSURE => (tag::ROOM, ROOMS[index - FIRST_ROOM] * WORD),
            DICT => (tag::DICT, size_of::<Dict>()),
            _ => {
                let step = index - FIRST_CLOSURE;
                let captures = match step {
                    ..=EXACT_CAPTURES => step,
                    _ => EXACT_CAPTURES << (step - EXACT_CAPTURES),
                };
                (tag::CLOSURE, Closure::CAPTURES_OFFSET + captures * size_of::<Value>())
            }
        };
        index += 1;
    }
    table
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Class(u8);

impl Class {
    pub const CELL: Class = Class(0);
    pub(super) const BIG_INT: Class = Class(1);
    pub(super) const BIG_FRACTION: Class = Class(2);
    pub const LONG_STR: Class = Class(3);
    pub(super) const CODE: Class = Class(4);
    pub const SHORT_STR: Class = Class(5);
    /// A big integer whose digits fit within it, so that it owns nothing.
    pub(super) const DOUBLE_WORD: Class = Class(6);
    pub(super) const BUFFER: Class = Class(7);
    pub(super) const DICT: Class = Class(DICT as u8);
    /// The most words of room that a sequence has in its own cell.
    pub const LARGEST_OWN_ROOM: usize = OWN_ROOMS[OWN_ROOMS.len() - 1];

    pub fn closure(captures: usize) -> Class {
        let doublings = captures.div_ceil(EXACT_CAPTURES).next_power_of_two().ilog2() as usize;
        Class((FIRST_CLOSURE + captures.min(EXACT_CAPTURES) + doublings) as u8)
    }

    /// The class for a sequence with at least this many bytes of room in its own cell.
    #[inline]
    pub fn sequence(bytes: usize) -> Class {
        let step = OWN_ROOMS.iter().position(|words| words * WORD >= bytes);
        Class((FIRST_SEQUENCE + step.expect("a larger window is given a buffer")) as u8)
    }

    /// The class for a buffer of at least this size, unless that is too large for a cell.
    #[inline]
    pub fn room(bytes: usize) -> Option<Class> {
        ROOMS
            .iter()
            .position(|words| words * WORD >= bytes)
            .map(|it| Class((FIRST_ROOM + it) as u8))
    }

    /// Whether its objects lead to others. What a room holds is found by way of its sequence.
    pub(super) fn holds_pointers(self) -> bool {
        !matches!(self.tag(), tag::BIG_INT | tag::BIG_FRACTION | tag::BUFFER | tag::ROOM)
            && self != Class::SHORT_STR
    }

    /// Whether its objects can be given pointers after they are made.
    pub(super) fn is_mutable(self) -> bool {
        matches!(self.tag(), tag::CELL | tag::SEQUENCE | tag::DICT) || self == Class::LONG_STR
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn from_index(index: usize) -> Class {
        assert!(index < CLASSES);
        Class(index as u8)
    }

    pub fn kind(self) -> Kind {
        Kind::of_tag(self.tag())
    }

    #[inline]
    pub(super) fn tag(self) -> i64 {
        TABLE[self.index()].0
    }

    #[inline]
    pub fn size(self) -> usize {
        TABLE[self.index()].1
    }
}
