//! Strings, inline: the runes of any flat one, [`compare`]ing short ones, [`join`]ing a short one to
//! any other, taking a [`slice`], writing an integer's [`digits`], and the [`digest`] that a dict knows one by. Ropes are left to the runtime.

pub(super) mod compare;
pub(super) mod digest;
pub(super) mod digits;
pub(super) mod join;
pub(super) mod slice;

use strum::{IntoStaticStr, VariantNames};

use super::operands::Pair;
use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::Reason;
use crate::opt::low::{Condition, Field, IntOp, Op, Type};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Operand, Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::dict::Digest;
use crate::runtime::heap::Class;
use crate::runtime::{Binary, Effects, Kind, Packing, ShortStr, StrRef, Value, Width};

pub const NEW_TEXT: &Reason = &Reason::new(
    "text",
    "a string was long, or had wider characters",
    "the text is short enough, and stored as before",
);

const LONGEST: i64 = ShortStr::LONGEST as i64;
/// A word holds this many narrow runes and their count.
const LONGEST_KEY: i64 = Digest::MOST_RUNES as i64;
const WORDS: usize = ShortStr::LONGEST / 8;
const BYTE_AT: Op = Op::Element(Packing::Bytes);

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Indexing {
    /// The string has one byte a rune.
    NarrowString,
    /// The rune fits a byte, so its string is in the table.
    NarrowRune,
    WideRune,
}

/// A value that is known to be a string.
#[derive(Clone, Copy)]
struct Text {
    cell: NodeId,
    constant: Option<StrRef>,
    /// If it has just been taken from the table of characters, its one rune.
    rune: Option<NodeId>,
    runes: NodeId,
    width: NodeId,
}

pub(super) fn observe(op: &ir::Op, operands: &[Value]) -> Seen {
    let (&ir::Op::Binary(op), [left, right]) = (op, operands) else { return Seen::NOTHING };
    match (op, left.as_string(), right.as_string()) {
        (Binary::Rune, Some(string), _) => {
            Seen::WIDE.only_if(string.width > Width::One) | Seen::SLOW.only_if(string.is_rope())
        }
        (Binary::Add, Some(left), Some(right)) => join::observe(left, right),
        (Binary::Compare(how), Some(left), Some(right)) => compare::observe(how, left, right),
        _ => Seen::NOTHING,
    }
}

pub(super) fn rune(cx: &mut Context, string: Words, index: Words) -> Walked<Item> {
    let seen = cx.feedback().seen;
    let paths: &[Indexing] = match seen.has(Seen::WIDE) {
        false => &[Indexing::NarrowString],
        true => &[Indexing::NarrowRune, Indexing::WideRune],
    };
    let slow = (&[string, index][..], Effects::None);
    choose_or_perform(cx, paths, seen.has(Seen::SLOW), slow, |path, which| {
        let (text, index) = (Text::of(path, string)?, path.unbox(index, Kind::Int)?);
        let data = path.load(Field::Text, text.cell);
        let bytes = path.checked(Op::Flat, &[data], NEW_TEXT)?;
        let rune = if let Indexing::NarrowString = which {
            require(path, Condition::Equal, text.width, Width::One as i64)?;
            let place = path.checked(BYTE_AT, &[bytes, index, text.runes], NEW_TEXT)?;
            path.load(Field::Byte, place)
        } else {
            require(path, Condition::Below, index, text.runes)?;
            let (offset, size) = (path.bits(IntOp::ShiftLeft, index, text.width), text.size(path));
            let place = path.promised(BYTE_AT, &[bytes, offset, size]);
            let word = path.load(Field::Unaligned(0), place);
            let bits = path.bits(IntOp::ShiftLeft, 8, text.width);
            let limit = path.bits(IntOp::ShiftLeft, 1, bits);
            let mask = path.bits(IntOp::Subtract, limit, 1);
            path.bits(IntOp::And, word, mask)
        };
        let string = match which {
            Indexing::WideRune => string_of_rune(path, rune),
            _ => character(path, rune)?,
        };
        Ok(path.boxed(Kind::Str, string))
    })
}

/// Requires a string of one rune, and gives that.
pub(super) fn code(path: &mut Path, string: Words) -> Walked<NodeId> {
    let text = Text::of(path, string)?;
    require(path, Condition::Equal, text.runes, 1)?;
    Ok(text.word(path, 0))
}

/// Requires a string to be one decimal digit, and gives that.
pub(super) fn digit(path: &mut Path, string: Words) -> Walked<Words> {
    let rune = code(path, string)?;
    let digit = path.bits(IntOp::Add, rune, -i64::from(b'0'));
    require(path, Condition::Below, digit, 10)?;
    Ok(path.boxed(Kind::Int, digit))
}

/// Requires a rune to fit a byte, and gives its string.
pub(super) fn character(path: &mut Path, rune: NodeId) -> Walked<NodeId> {
    let table = path.runtime().characters();
    let (address, count) = (table.as_ptr() as usize, table.len() as i64);
    let table = path.address(Type::Items(Packing::Values), address, || "characters".into());
    let count = path.int(count);
    let entry = path.checked(Op::Element(Packing::Values), &[table, rune, count], NEW_TEXT)?;
    Ok(path.load(Field::Character, entry))
}

fn string_of_rune(cx: &mut Context, rune: NodeId) -> NodeId {
    let [two, four] = [0xFF, 0xFFFF].map(|most| cx.compare(Condition::Greater, rune, most));
    let (width, one, zero) = (cx.bits(IntOp::Add, two, four), cx.int(1), cx.int(0));
    let (cell, _) = new_short_string(cx, one, width);
    for (index, word) in [rune, zero, zero].into_iter().enumerate() {
        cx.init(Field::ShortWord(8 * index), cell, word);
    }
    cell
}

/// Gives the cell, and the place of its bytes, which are yet to be written.
fn new_short_string(cx: &mut Context, runes: NodeId, width: NodeId) -> (NodeId, NodeId) {
    let cell = cx.allocate(Class::SHORT_STR);
    let data = cx.emit(Op::Interior, &[cell]);
    init_head(cx, cell, [data, runes, width]);
    (cell, data)
}

fn init_head(cx: &mut Context, cell: NodeId, head: [NodeId; 3]) {
    for (field, word) in [Field::Text, Field::Runes, Field::Width].into_iter().zip(head) {
        cx.init(field, cell, word);
    }
}

fn require(path: &mut Path, condition: Condition, a: NodeId, b: impl Operand) -> Walked<()> {
    let holds = path.compare(condition, a, b);
    path.require(holds, NEW_TEXT).map(drop)
}

impl Text {
    fn of(path: &mut Path, value: Words) -> Walked<Text> {
        let cell = path.unbox(value, Kind::Str)?;
        let constant = path.as_constant(value.into()).and_then(Value::as_string);
        let unit = path.unit();
        let entry =
            (unit.op(cell) == Op::Load(Field::Character)).then(|| unit.graph[cell].operands[0]);
        let rune = entry.map(|entry| unit.graph[entry].operands[1]);
        let (runes, width) = match constant {
            _ if rune.is_some() => (path.int(1), path.int(Width::One as i64)),
            Some(it) => (path.int(it.runes as i64), path.int(it.width as i64)),
            None => (path.load(Field::Runes, cell), path.load(Field::Width, cell)),
        };
        Ok(Text { cell, constant, rune, runes, width })
    }

    fn both(path: &mut Path, pair: Pair) -> Walked<[Text; 2]> {
        Ok([Text::of(path, pair.values[0])?, Text::of(path, pair.values[1])?])
    }

    /// The size of the text in bytes.
    fn size(self, cx: &mut Context) -> NodeId {
        cx.bits(IntOp::ShiftLeft, self.runes, self.width)
    }

    fn is_short(self, cx: &mut Context) -> NodeId {
        let size = self.size(cx);
        cx.compare(Condition::LessOrEqual, size, LONGEST)
    }

    /// A word of a short string, or junk.
    fn word(self, cx: &mut Context, index: usize) -> NodeId {
        match self.constant.and_then(StrRef::short_words) {
            Some(words) => cx.int(words[index]),
            None if let Some(rune) = self.rune => {
                if index == 0 {
                    rune
                } else {
                    cx.int(0)
                }
            }
            None => cx.load(Field::ShortWord(8 * index), self.cell),
        }
    }

    /// One word that tells a string of a few narrow runes from every other string.
    fn key(self, cx: &mut Context) -> NodeId {
        let widths = cx.bits(IntOp::ShiftLeft, self.width, 3);
        let both = cx.bits(IntOp::Or, self.runes, widths);
        let has_key = cx.compare(Condition::LessOrEqual, both, LONGEST_KEY);
        let (word, length) =
            (self.word(cx, 0), cx.bits(IntOp::ShiftLeft, self.runes, 8 * LONGEST_KEY));
        let key = cx.bits(IntOp::Xor, word, length);
        cx.select(has_key, key, -1)
    }

    fn words(self, cx: &mut Context) -> [NodeId; WORDS] {
        std::array::from_fn(|index| self.word(cx, index))
    }
}
