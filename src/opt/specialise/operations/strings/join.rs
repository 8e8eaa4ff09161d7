//! Joining a short string to another. It is copied whole, padding and all, in three words: into a
//! new cell if the result is short too, and otherwise into the room beside the long string.

use super::{BYTE_AT, LONGEST, NEW_TEXT, Pair, Text, WORDS, init_head, new_short_string, require};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, Field, IntOp, Op};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::heap::Class;
use crate::runtime::{Kind, LongStr, ShortStr, StrRef, Width};

pub(super) fn observe(left: StrRef, right: StrRef) -> Seen {
    let width = left.width.max(right.width);
    let is_widened = |it: StrRef| it.width < width && it.runes > 1;
    // A long string's room runs out now and then, so it needs the runtime in any case.
    let is_long = width.size_of(left.runes + right.runes) > ShortStr::LONGEST;
    Seen::SLOW.only_if(is_long || is_widened(left) || is_widened(right))
        | Seen::WIDE.only_if(width > Width::One)
        | Seen::APPENDS.only_if(!left.is_short() && right.is_short())
        | Seen::PREPENDS.only_if(left.is_short() && !right.is_short())
}

/// The second string overwrites the first one's padding.
pub fn short(path: &mut Path, pair: Pair) -> Walked<Words> {
    let [left, right] = at_one_width(path, pair)?;
    let runes = path.bits(IntOp::Add, left.runes, right.runes);
    let is_short = Text { runes, ..left }.is_short(path);
    path.require(is_short, NEW_TEXT)?;

    let sources = [(left.words(path), path.int(0)), (right.words(path), left.size(path))];
    let (cell, data) = new_short_string(path, runes, left.width);
    let (bytes, bound) = (path.promised(Op::Flat, &[data]), path.int(LONGEST + 1));
    for (words, start) in sources {
        let target = path.promised(BYTE_AT, &[bytes, start, bound]);
        for (index, word) in words.into_iter().enumerate() {
            path.init(Field::Unaligned(8 * index), target, word);
        }
    }
    Ok(path.boxed(Kind::Str, cell))
}

pub fn append(path: &mut Path, pair: Pair) -> Walked<Words> {
    let [long, added] = at_one_width(path, pair)?;
    let Extension { bytes, buffer, size, more } = Extension::of(path, long, added)?;
    let (end, used) = (path.bits(IntOp::Add, bytes, size), path.load(Field::UsedEnd, buffer));
    require(path, Condition::Equal, end, used)?;
    let ceiling = path.load(Field::Ceiling, buffer);
    let new_end = path.bits(IntOp::Add, end, more);
    require(path, Condition::LessOrEqual, new_end, ceiling)?;

    let (words, joined) = (added.words(path), joined(path, [long, added], bytes, buffer));
    let bound = path.bits(IntOp::Add, size, 1);
    let target = path.promised(BYTE_AT, &[bytes, size, bound]);
    store_words(path, target, words);
    path.store(Field::UsedEnd, buffer, new_end);
    Ok(joined)
}

pub fn prepend(path: &mut Path, pair: Pair) -> Walked<Words> {
    let [added, long] = at_one_width(path, pair)?;
    let Extension { bytes, buffer, size, more } = Extension::of(path, long, added)?;
    let (floor, used) = (path.load(Field::Floor, buffer), path.load(Field::UsedStart, buffer));
    require(path, Condition::Equal, bytes, used)?;
    let room = path.bits(IntOp::Subtract, used, floor);
    let (index, bound) = (path.bits(IntOp::Subtract, room, more), path.bits(IntOp::Add, room, 1));
    let start = path.checked(BYTE_AT, &[floor, index, bound], NEW_TEXT)?;

    let (words, joined) = (added.words(path), joined(path, [long, added], start, buffer));
    // The padding lands on the long string's first bytes, so they are put back.
    let zero = path.int(0);
    let first = path.promised(BYTE_AT, &[bytes, zero, size]);
    let covered = std::array::from_fn(|index| path.load(Field::Unaligned(8 * index), first));
    store_words(path, start, words);
    store_words(path, first, covered);
    path.store(Field::UsedStart, buffer, start);
    Ok(joined)
}

/// Requires that neither string needs widening. One of at most one rune never does: its padding
/// widens it.
fn at_one_width(path: &mut Path, pair: Pair) -> Walked<[Text; 2]> {
    let [left, right] = Text::both(path, pair)?;
    let width = if path.feedback().seen.has(Seen::WIDE) {
        let is_left_wider = path.compare(Condition::Greater, left.width, right.width);
        let width = path.select(is_left_wider, left.width, right.width);
        for text in [left, right] {
            let is_wide = path.compare(Condition::Equal, text.width, width);
            let is_tiny = path.compare(Condition::LessOrEqual, text.runes, 1);
            let fits = path.logic(IntOp::Or, is_wide, is_tiny);
            path.require(fits, NEW_TEXT)?;
        }
        width
    } else {
        let widths = path.bits(IntOp::Or, left.width, right.width);
        require(path, Condition::Equal, widths, Width::One as i64)?;
        path.int(Width::One as i64)
    };
    Ok([left, right].map(|text| Text { width, ..text }))
}

/// A long flat string, and how many bytes a short one would add to its own.
struct Extension {
    bytes: NodeId,
    buffer: NodeId,
    size: NodeId,
    more: NodeId,
}

impl Extension {
    fn of(path: &mut Path, long: Text, added: Text) -> Walked<Extension> {
        let (size, more) = (long.size(path), added.size(path));
        require(path, Condition::LessOrEqual, more, LONGEST)?;
        let data = path.load(Field::Text, long.cell);
        let cell = path.checked(Op::Long, &[long.cell, size, data], NEW_TEXT)?;
        let (bytes, buffer) = (path.promised(Op::Flat, &[data]), path.load(Field::Buffer, cell));
        Ok(Extension { bytes, buffer, size, more })
    }
}

/// Allocating may collect, so this comes before the buffer is changed.
fn joined(path: &mut Path, parts: [Text; 2], start: NodeId, buffer: NodeId) -> Words {
    let runes = path.bits(IntOp::Add, parts[0].runes, parts[1].runes);
    new_long_string(path, [start, runes, parts[0].width], buffer)
}

pub(super) fn new_long_string(path: &mut Path, head: [NodeId; 3], buffer: NodeId) -> Words {
    let cell = path.allocate(Class::LONG_STR);
    init_head(path, cell, head);
    path.init(Field::Buffer, cell, buffer);
    LongStr::ROPE_FIELDS.step_by(8).for_each(|offset| path.init(Field::RopeWord(offset), cell, 0));
    path.boxed(Kind::Str, cell)
}

fn store_words(path: &mut Path, target: NodeId, words: [NodeId; WORDS]) {
    for (index, word) in words.into_iter().enumerate() {
        path.store(Field::Unaligned(8 * index), target, word);
    }
}
