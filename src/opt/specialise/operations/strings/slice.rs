//! Slices of strings of one byte a rune. A short one is copied, in three words, and a long one shares
//! the buffer.

use super::join::new_long_string;
use super::{BYTE_AT, LONGEST, NEW_TEXT, Text, WORDS, new_short_string, require};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, Field, IntOp, Op};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Buffer, Kind, Value, Width};

pub fn observe(whole: Value, part: Value) -> Seen {
    match whole.as_string().zip(part.as_string()) {
        Some((whole, _)) if whole.width > Width::One || whole.is_rope() => Seen::SLOW,
        Some((_, part)) if part.is_short() => Seen::SHORT_PART,
        // In the end the rest is too small a part of its buffer, and is copied.
        Some(_) => Seen::LONG_PART | Seen::SLOW,
        None => Seen::SLOW,
    }
}

struct Part {
    whole: Text,
    data: NodeId,
    start: NodeId,
    runes: NodeId,
}

impl Part {
    /// Requires a flat string, and bounds that lie within it.
    fn of(path: &mut Path, operands: &[Words]) -> Walked<Part> {
        let whole = Text::of(path, operands[0])?;
        let [from, to] = [path.unbox(operands[1], Kind::Int)?, path.unbox(operands[2], Kind::Int)?];
        require(path, Condition::Equal, whole.width, Width::One as i64)?;
        let past_whole = path.bits(IntOp::Add, whole.runes, 1);
        require(path, Condition::Below, to, past_whole)?;
        let (data, past_part) = (path.load(Field::Text, whole.cell), path.bits(IntOp::Add, to, 1));
        let bytes = path.checked(Op::Flat, &[data], NEW_TEXT)?;
        let start = path.checked(BYTE_AT, &[bytes, from, past_part], NEW_TEXT)?;
        Ok(Part { whole, data, start, runes: path.bits(IntOp::Subtract, to, from) })
    }
}

pub fn short(path: &mut Path, operands: &[Words]) -> Walked<Words> {
    let Part { start, runes, .. } = Part::of(path, operands)?;
    require(path, Condition::LessOrEqual, runes, LONGEST)?;
    let bits = path.bits(IntOp::Multiply, runes, 8);
    let past_last = path.bits(IntOp::ShiftLeft, 1, bits);
    // A shift counts modulo 64, so this is the mask for whichever word the runes end in.
    let last_mask = path.bits(IntOp::Subtract, past_last, 1);
    let words: [NodeId; WORDS] = std::array::from_fn(|index| {
        let offset = 8 * index;
        let is_begun = path.compare(Condition::GreaterOrEqual, runes, offset as i64);
        let is_full = path.compare(Condition::GreaterOrEqual, runes, offset as i64 + 8);
        let partial = path.select(is_begun, last_mask, 0);
        let mask = path.select(is_full, -1, partial);
        let word = path.load(Field::Unaligned(offset), start);
        path.bits(IntOp::And, word, mask)
    });
    let width = path.int(Width::One as i64);
    let (cell, _) = new_short_string(path, runes, width);
    for (index, word) in words.into_iter().enumerate() {
        path.init(Field::ShortWord(8 * index), cell, word);
    }
    Ok(path.boxed(Kind::Str, cell))
}

pub fn long(path: &mut Path, operands: &[Words]) -> Walked<Words> {
    let Part { whole, data, start, runes } = Part::of(path, operands)?;
    require(path, Condition::Greater, runes, LONGEST)?;
    let cell = path.checked(Op::Long, &[whole.cell, whole.runes, data], NEW_TEXT)?;
    let buffer = path.load(Field::Buffer, cell);
    let [floor, ceiling] = [Field::Floor, Field::Ceiling].map(|it| path.load(it, buffer));
    let kept = path.bits(IntOp::Subtract, ceiling, floor);
    let most = path.bits(IntOp::Multiply, runes, Buffer::MOST_WASTE as i64);
    require(path, Condition::LessOrEqual, kept, most)?;
    let width = path.int(Width::One as i64);
    Ok(new_long_string(path, [start, runes, width], buffer))
}
