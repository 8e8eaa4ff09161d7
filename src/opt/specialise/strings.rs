//! Strings: their runes, and the joining of short ones, inline.

use std::mem::offset_of;

use super::emit::Word;
use super::{Item, Walk, Words};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Access, Condition, IntOp, Region};
use crate::runtime::heap::Class;
use crate::runtime::{Effects, Kind, ShortStr, Str, Value, tag};

const DATA: Access = Access::word(Region::Fixed, offset_of!(Str, data));
const LENGTH: Access = Access::word(Region::Fixed, offset_of!(Str, length));
pub(super) const RUNES: Access = Access::word(Region::Fixed, offset_of!(Str, runes));

impl Walk<'_> {
    /// In a string that is all ASCII, a rune is a byte, and its string is in a table.
    pub(super) fn rune(&mut self, string: Words, index: Words) -> Option<Item> {
        let needs_runtime = self.feedback().seen.has(Seen::SLOW);
        self.choose_or_perform(
            &[()],
            needs_runtime,
            (&[string, index], Effects::None),
            |walk, ()| {
                let (string, length) = walk.require_string(string);
                let (runes, index) =
                    (walk.load(RUNES, string), walk.require_kind(index, Kind::Int));
                for (condition, a, b) in
                    [(Condition::Equal, runes, length), (Condition::Below, index, length)]
                {
                    let holds = walk.compare(condition, a, b);
                    walk.require(holds);
                }
                let (byte, table) =
                    (walk.string_byte(string, index), walk.runtime.characters().as_ptr() as usize);
                let table = walk.address(table, || "<characters>".into());
                let offset = walk.bits(IntOp::Multiply, byte, size_of::<Value>() as i64);
                let entry = walk.bits(IntOp::Add, table, offset);
                let character = walk.load(Access::word(Region::Items, 8), entry);
                walk.tagged(tag::STR, character)
            },
        )
    }

    /// Joins two strings that are short even together. Each is copied whole, word by word, and the
    /// second overwrites the first one's excess.
    pub(super) fn join_short(&mut self, operands: [Words; 2]) -> Words {
        let [(left, left_length), (right, right_length)] =
            operands.map(|operand| self.require_string(operand));
        let length = self.bits(IntOp::Add, left_length, right_length);
        let is_short = self.compare(Condition::LessOrEqual, length, ShortStr::LONGEST as i64);
        self.require(is_short);

        let joined = self.allocate(Class::SHORT_STR);
        let bytes = self.bits(IntOp::Add, joined, offset_of!(ShortStr, bytes) as i64);
        let [left_runes, right_runes] = [left, right].map(|string| self.load(RUNES, string));
        let runes = self.bits(IntOp::Add, left_runes, right_runes);
        [(DATA, bytes), (LENGTH, length), (RUNES, runes)]
            .into_iter()
            .for_each(|(field, word)| self.store(field, joined, word));
        for (source, target) in [(left, bytes), (right, self.bits(IntOp::Add, bytes, left_length))]
        {
            for offset in (0..ShortStr::LONGEST).step_by(8) {
                let word = self.load(
                    Access::word(Region::Volatile, offset_of!(ShortStr, bytes) + offset),
                    source,
                );
                self.store(Access::word(Region::Volatile, offset), target, word);
            }
        }
        self.tagged(tag::STR, joined)
    }

    /// Gives the string, and its length in bytes.
    pub(super) fn require_string(&mut self, value: Words) -> (NodeId, NodeId) {
        let string = self.require_kind(value, Kind::Str);
        (string, self.load(LENGTH, string))
    }

    pub(super) fn string_byte(&mut self, string: NodeId, index: impl Word) -> NodeId {
        let data = self.load(DATA, string);
        let address = self.bits(IntOp::Add, data, index);
        self.load(Access { bytes: 1, ..Access::word(Region::Items, 0) }, address)
    }
}
