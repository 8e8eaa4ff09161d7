//! Strings: their runes, and the joining and comparing of short ones, inline.

use strum::{IntoStaticStr, VariantNames};

use super::numbers::Pair;
use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::Reason;
use crate::opt::low::{Condition, Field, IntOp, Op, Type};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::heap::Class;
use crate::runtime::{Binary, Effects, Kind, Packing, ShortStr, Value};

pub const NEW_TEXT: &Reason = &Reason::new("text", "a string was long, or not all ASCII");

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Indexing {
    Ascii,
}

/// Compiled code indexes only strings that are all ASCII, and makes only short ones.
pub(super) fn observe(op: &ir::Op, operands: &[Value], result: Value) -> Seen {
    Seen::SLOW.only_if(match op {
        ir::Op::Binary(Binary::Rune) => {
            operands[0].as_string().is_some_and(|it| it.runes != it.length)
        }
        _ => result.as_string().is_some_and(|it| it.length > ShortStr::LONGEST),
    })
}

/// In a string that is all ASCII, a rune is a byte, and its string is in a table.
pub(super) fn rune(cx: &mut Context, string: Words, index: Words) -> Walked<Item> {
    let needs_runtime = cx.feedback().seen.has(Seen::SLOW);
    let slow = (&[string, index][..], Effects::None);
    choose_or_perform(cx, &[Indexing::Ascii], needs_runtime, slow, |path, _| {
        let (string, index) = (path.unbox(string, Kind::Str)?, path.unbox(index, Kind::Int)?);
        let (length, runes) = (path.load(Field::Length, string), path.load(Field::Runes, string));
        let is_ascii = path.compare(Condition::Equal, runes, length);
        path.require(is_ascii, NEW_TEXT)?;
        let (byte, table) = (byte(path, string, index)?, path.runtime.characters());
        let (address, count) = (table.as_ptr() as usize, table.len() as i64);
        let table = path.address(Type::Items(Packing::Values), address, || "characters".into());
        let count = path.int(count);
        let entry = path.promised(Op::Element(Packing::Values), &[table, byte, count]);
        let character = path.load(Field::Character, entry);
        Ok(path.boxed(Kind::Str, character))
    })
}

/// Joins two strings that are short even together. Each is copied whole, word by word, and the
/// second overwrites the first one's excess.
pub(super) fn join_short(path: &mut Path, pair: Pair) -> Walked<Words> {
    let strings = pair.unbox(path, Kind::Str)?;
    let lengths = strings.map(|string| path.load(Field::Length, string));
    let length = path.bits(IntOp::Add, lengths[0], lengths[1]);
    let is_short = path.compare(Condition::LessOrEqual, length, ShortStr::LONGEST as i64);
    path.require(is_short, NEW_TEXT)?;

    let runes = strings.map(|string| path.load(Field::Runes, string));
    let (runes, joined) =
        (path.bits(IntOp::Add, runes[0], runes[1]), path.allocate(Class::SHORT_STR));
    let bytes = path.emit(Op::Interior(Field::Text), &[joined]);
    path.init(Field::Text, joined, bytes);
    path.init(Field::Length, joined, length);
    path.init(Field::Runes, joined, runes);
    let (starts, bound) = ([path.int(0), lengths[0]], path.int(ShortStr::LONGEST as i64 + 1));
    for side in 0..2 {
        // Neither is longer than both together.
        let source = path.promised(Op::Short, &[strings[side], lengths[side]]);
        let target = path.promised(Op::Element(Packing::Bytes), &[bytes, starts[side], bound]);
        for offset in (0..ShortStr::LONGEST).step_by(8) {
            let word = path.load(Field::ShortWord(offset), source);
            path.init(Field::Unaligned(offset), target, word);
        }
    }
    Ok(path.boxed(Kind::Str, joined))
}

pub(super) fn compare_characters(
    path: &mut Path,
    condition: Condition,
    pair: Pair,
) -> Walked<NodeId> {
    let mut bytes = pair.unbox(path, Kind::Str)?;
    for string in &mut bytes {
        let (length, first) = (path.load(Field::Length, *string), path.int(0));
        let is_one = path.compare(Condition::Equal, length, 1);
        path.require(is_one, NEW_TEXT)?;
        *string = byte(path, *string, first)?;
    }
    Ok(path.compare(condition, bytes[0], bytes[1]))
}

pub(super) fn require_unequal_lengths(path: &mut Path, pair: Pair) -> Walked<()> {
    let [a, b] = pair.unbox(path, Kind::Str)?.map(|string| path.load(Field::Length, string));
    let differ = path.compare(Condition::NotEqual, a, b);
    path.require(differ, NEW_TEXT).map(drop)
}

fn byte(path: &mut Path, string: NodeId, index: NodeId) -> Walked<NodeId> {
    let (text, length) = (path.load(Field::Text, string), path.load(Field::Length, string));
    let element = path.checked(Op::Element(Packing::Bytes), &[text, index, length], NEW_TEXT)?;
    Ok(path.load(Field::Byte, element))
}
