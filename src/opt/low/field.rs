//! The pieces of memory that compiled code reads and writes.
//!
//! A load or store names a field, never an offset. The field says what type of pointer it is
//! reached through, which makes the access safe, and what can change it, which is all the alias
//! analysis that the passes need: a store to one field changes only its [aliases](Field::aliases).

use std::mem::offset_of;

use strum::{EnumIter, IntoEnumIterator};

use super::{Type, VECTOR_BYTES};
use crate::runtime::dict::{Dict, Entry};
use crate::runtime::{
    Buffer, Closure, Code, Effects, LongStr, Packing, Sequence, ShortStr, Str, Value,
};

/// One of a value's two words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum Half {
    Tag,
    Bits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    Global(Half),
    /// One of the profiler's.
    Counter,
    /// A word of the argument with this index, in the transfer area.
    Argument(usize, Half),
    /// A word that is stored and loaded again only to hide it from the passes, for `:bench`.
    BlackBox(Half),
    /// A word of the register at this offset in an interpreter's frame.
    Register(usize, Half),
    FrameClosure,

    Code,
    Capture(usize, Half),
    Arity,
    IsBuiltIn,
    /// The address of a function's machine code.
    Entry,
    Cell(Half),
    Card,

    Shape,
    Data,
    Extent,
    /// The same place, for a store that only ever raises it.
    GrownExtent,
    Limit,
    /// The word that holds both of those, for filling in a new sequence.
    Bounds,
    /// The bits of the main, if the window is in a buffer, and if a record's is not.
    Main,
    OwnMain,
    /// The word at this offset in a new sequence's own room.
    OwnWord(usize),
    /// In every packing but `Values`, an item has only bits. A `Mixed` one may be any field of a
    /// record, and the others are what their packings say.
    Item(Packing, Half),
    /// The vector with this number, among some items.
    Lanes(Packing, u8),

    Text,
    Runes,
    /// The shift from runes to bytes.
    Width,
    /// One of a string's bytes.
    Byte,
    /// Eight bytes of a short string, from this offset. In a long one they are junk, but in its cell.
    ShortWord(usize),
    /// Eight bytes, this far from any byte of a string. Padding follows the last.
    Unaligned(usize),
    /// The string in an entry of the table of characters.
    Character,
    /// A long string's buffer, and the words at these offsets that it would use as a rope.
    Buffer,
    RopeWord(usize),
    /// The ends of a buffer's room, and of the part in use.
    Floor,
    Ceiling,
    UsedStart,
    UsedEnd,

    /// The fields of a [`Dict`].
    Buckets,
    Entries,
    Mask,
    Used,
    Capacity,
    Gaps,
    Unchanged,
    HoldsPointers,
    /// A bucket's content: the number of its chain's first entry.
    Chain,
    /// The fields of an [`Entry`]. In place of a tag, it has a [`Nibble`](crate::runtime::Nibble).
    Next,
    DigestForm,
    DigestWord,
    Key(Half),
    Value(Half),
}

pub struct Layout {
    pub holder: Type,
    pub content: Type,
    pub offset: usize,
    pub bytes: usize,
    pub stability: Stability,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stability {
    /// Written only as its object is made.
    Fixed,
    /// Changed by stores to it, and by calls with at least these effects.
    Until(Effects),
    /// Never remembered.
    Volatile,
}

impl Half {
    fn offset(self) -> usize {
        self as usize * size_of::<i64>()
    }
}

impl Field {
    #[inline]
    pub fn layout(self) -> Layout {
        use Stability::{Fixed, Until, Volatile};
        let word = |holder, offset, stability| Layout {
            holder,
            content: Type::Word,
            offset,
            bytes: 8,
            stability,
        };
        let sequence = |offset| word(Type::Sequence, offset, Until(Effects::Sequences));
        let dict = |offset| word(Type::Dict, offset, Until(Effects::Sequences));
        let entry = |offset| word(Type::Entry, offset, Until(Effects::Sequences));
        let nth = |index: usize, half: Half| index * size_of::<Value>() + half.offset();
        match self {
            Field::Global(half) => word(Type::Static, half.offset(), Until(Effects::Any)),
            Field::Counter => word(Type::Static, Half::Bits.offset(), Volatile),
            Field::Argument(index, half) => word(Type::Static, nth(index, half), Volatile),
            Field::BlackBox(half) => word(Type::Static, half.offset(), Volatile),
            Field::Register(offset, half) => word(Type::Frame, offset + half.offset(), Fixed),
            Field::FrameClosure => {
                word(Type::Frame, Half::Bits.offset(), Fixed).holding(Type::Captures)
            }

            Field::Code => word(Type::Closure, 0, Fixed).holding(Type::Code),
            Field::Capture(index, half) => {
                word(Type::Captures, Closure::CAPTURES_OFFSET + nth(index, half), Fixed)
            }
            Field::Arity => word(Type::Code, offset_of!(Code, arity), Fixed),
            Field::IsBuiltIn => {
                word(Type::Code, offset_of!(Code, is_built_in), Fixed).of(1).holding(Type::Truth)
            }
            Field::Entry => word(Type::Code, offset_of!(Code, entry), Volatile),
            Field::Cell(half) => word(Type::Cell, half.offset(), Until(Effects::Any)),
            Field::Card => word(Type::Card, 0, Volatile).of(1),

            Field::Shape => sequence(Sequence::SHAPE),
            Field::Data => sequence(Sequence::DATA).holding(Type::Data),
            Field::Extent | Field::GrownExtent => sequence(Sequence::EXTENT).of(4),
            Field::Limit => sequence(Sequence::LIMIT).of(4),
            Field::Bounds => word(Type::Sequence, Sequence::EXTENT, Volatile),
            Field::Main => sequence(Sequence::MAIN),
            Field::OwnMain => word(Type::Element(Packing::Mixed), 0, Until(Effects::Sequences)),
            Field::OwnWord(offset) => {
                word(Type::Sequence, size_of::<Sequence>() + offset, Volatile)
            }
            Field::Item(packing, half) => {
                let offset = if packing == Packing::Values { half.offset() } else { 0 };
                word(Type::Element(packing), offset, Until(Effects::Sequences))
                    .of(packing.width().min(8))
                    .holding(if packing == Packing::Floats { Type::Float } else { Type::Word })
            }

            Field::Lanes(packing, vector) => {
                let offset = usize::from(vector) * VECTOR_BYTES;
                word(Type::Elements(packing), offset, Volatile)
                    .of(VECTOR_BYTES)
                    .holding(Type::Vector)
            }

            // Any call may flatten a rope.
            Field::Text => word(Type::Str, offset_of!(Str, data), Volatile).holding(Type::Text),
            Field::Width => word(Type::Str, offset_of!(Str, width), Fixed),
            Field::Runes => word(Type::Str, offset_of!(Str, runes), Fixed),
            Field::Byte => word(Type::Element(Packing::Bytes), 0, Fixed).of(1),
            Field::ShortWord(offset) => {
                word(Type::Str, offset_of!(ShortStr, bytes) + offset, Fixed)
            }
            Field::Unaligned(offset) => word(Type::Element(Packing::Bytes), offset, Volatile),
            Field::Buffer => {
                word(Type::LongStr, offset_of!(LongStr, buffer), Fixed).holding(Type::Buffer)
            }
            Field::RopeWord(offset) => word(Type::LongStr, offset, Volatile),
            Field::Floor => word(Type::Buffer, offset_of!(Buffer, floor), Fixed)
                .holding(Type::Items(Packing::Bytes)),
            Field::Ceiling => word(Type::Buffer, offset_of!(Buffer, ceiling), Fixed),
            Field::UsedStart => word(Type::Buffer, offset_of!(Buffer, start), Volatile),
            Field::UsedEnd => word(Type::Buffer, offset_of!(Buffer, end), Volatile),
            Field::Character => {
                word(Type::Element(Packing::Values), Half::Bits.offset(), Fixed).holding(Type::Str)
            }

            Field::Buckets => dict(Dict::BUCKETS).holding(Type::Buckets),
            Field::Entries => dict(Dict::ENTRIES).holding(Type::Entries),
            Field::Mask => dict(Dict::MASK).of(4),
            Field::Used => dict(Dict::USED).of(4),
            Field::Capacity => dict(Dict::CAPACITY).of(4),
            Field::Gaps => dict(Dict::GAPS).of(4),
            // The collector changes it.
            Field::Unchanged => word(Type::Dict, Dict::UNCHANGED, Volatile).of(4),
            Field::HoldsPointers => word(Type::Dict, Dict::HOLDS_POINTERS, Volatile).of(1),
            Field::Chain => word(Type::Bucket, 0, Until(Effects::Sequences)).of(4),
            Field::Next => entry(Entry::NEXT).of(4),
            Field::DigestForm => entry(Entry::FORM).of(1),
            Field::DigestWord => entry(Entry::WORD),
            Field::Key(Half::Tag) => entry(Entry::KEY_KIND).of(1),
            Field::Key(Half::Bits) => entry(Entry::KEY_BITS),
            Field::Value(Half::Tag) => entry(Entry::VALUE_KIND).of(1),
            Field::Value(Half::Bits) => entry(Entry::VALUE_BITS),
        }
    }

    /// Whether it is part of a sequence or a dict, or of what those hold.
    pub fn is_of_sequences(self) -> bool {
        self.layout().stability == Stability::Until(Effects::Sequences)
    }

    pub fn is_changed_by(self, effects: Effects) -> bool {
        match self.layout().stability {
            Stability::Fixed => false,
            Stability::Until(least) => effects >= least,
            Stability::Volatile => true,
        }
    }

    /// The fields that a store to this one may change.
    pub fn aliases(self) -> impl Iterator<Item = Field> {
        let is_word = |packing: Packing| packing.width() == Packing::Mixed.width();
        let packings = Packing::iter().take_while(move |_| matches!(self, Field::Item(..)));
        let others = packings.filter(move |&other| match self {
            Field::Item(own, _) if own != other && is_word(own) && is_word(other) => {
                own == Packing::Mixed || other == Packing::Mixed
            }
            _ => false,
        });
        [self].into_iter().chain(others.map(|packing| Field::Item(packing, Half::Bits)))
    }

    pub fn is_aligned(self) -> bool {
        !matches!(self, Field::Unaligned(_) | Field::Lanes(..))
    }

    /// The least and the most that it can hold.
    pub fn bounds(self) -> (i64, i64) {
        match (self, self.layout()) {
            (_, Layout { content: Type::Truth, .. }) => (0, 1),
            (_, Layout { bytes: bytes @ ..8, .. }) => (0, (1 << (8 * bytes)) - 1),
            // No memory holds more than this.
            (Field::Runes, _) => (0, 1 << 56),
            (Field::Width, _) => (0, 2),
            _ => (i64::MIN, i64::MAX),
        }
    }
}

impl Layout {
    fn holding(self, content: Type) -> Layout {
        Layout { content, ..self }
    }

    fn of(self, bytes: usize) -> Layout {
        Layout { bytes, ..self }
    }
}
