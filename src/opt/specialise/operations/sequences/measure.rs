//! The length of a sequence, string or dict, and cutting a sequence to one.
//!
//! A length is the highest slot that is not nil, except in a list, where nils count. Emptying a
//! slot leaves the window as it is, and it is measuring that trims an array's: after a stack's pop,
//! say.

use strum::{IntoStaticStr, VariantNames};

use super::{NEW_SLOTS, Opened, as_watched, row};
use crate::ir::NodeId;
use crate::ir::feedback::{Forms, Notes, Seen};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, Half, IntOp, Op, Pattern};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Effects, Flags, Kind, Kinds, Nibble, Packing, Part, SequenceRef, Value, tag};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Measuring {
    List,
    /// A sequence without holes.
    Whole,
    /// A record, whose shape tells which of its fields are nil.
    Record,
    /// The window's last slot is filled.
    Top(Packing),
    /// The window's last slot is nil, and the one before it is filled.
    Trim(Packing),
    /// The window has one slot, which is nil.
    Emptied(Packing),
    /// The window has no slots at all.
    Empty,
    Str,
    Dict,
    Nil,
    Truncate,
}

/// Notes a sequence that may have holes, just before the runtime measures it.
pub fn observe(notes: Notes, sequence: SequenceRef) {
    let extent = sequence.extent();
    let is_filled = |number| sequence.dense(number).map(|item| !item.is_nil());
    let event = match (is_filled(extent), is_filled(extent.wrapping_sub(1))) {
        _ if sequence.is_rare() => Seen::SLOW,
        _ if sequence.is_record() => Seen::RECORD,
        (Some(true), _) => Seen::TOP,
        (Some(false), Some(true)) => Seen::MISSING,
        (Some(false), _) if extent == 1 => Seen::BEYOND,
        (None, _) if extent == 0 => Seen::EMPTY,
        _ => Seen::SLOW,
    };
    notes.add(event);
    if event.has(Seen::TOP | Seen::MISSING | Seen::BEYOND) {
        notes.add_form(Forms::of(sequence.shape(), Value::NIL));
    }
}

pub fn count(cx: &mut Context, operand: Words) -> Walked<Item> {
    let operand = expect(cx, operand, cx.feedback().left, cx.bet(Bet::Operands))?;
    let kinds = cx.likely_kinds(operand, cx.feedback().left);
    let paths = [
        (Kind::Sequence, Measuring::List),
        (Kind::Str, Measuring::Str),
        (Kind::Dict, Measuring::Dict),
    ]
    .into_iter();
    let paths: Vec<Measuring> = paths.filter(|it| kinds.has(it.0)).map(|it| it.1).collect();
    choose_or_perform(cx, &paths, false, (&[operand], Effects::None), |path, which| {
        let count = measure(path, operand, which)?;
        Ok(path.boxed(Kind::Int, count))
    })
}

pub fn length(cx: &mut Context, operand: Words) -> Walked<Item> {
    const INLINE: Kinds = Kinds::of(&[Kind::Sequence, Kind::Str, Kind::Nil]);
    if as_watched(cx, operand).is_some() {
        return Ok(cx.boxed(Kind::Int, 0).into());
    }
    let feedback = cx.feedback();
    let (seen, kinds) = (feedback.seen, cx.likely_kinds(operand, feedback.left));
    let mut paths =
        Vec::from_iter((seen.has(Seen::WHOLE) || !feedback.has_run()).then_some(Measuring::Whole));
    paths.extend(seen.has(Seen::RECORD).then_some(Measuring::Record));
    for packing in feedback.forms.packings() {
        paths.extend(seen.has(Seen::TOP).then_some(Measuring::Top(packing)));
        paths.extend(seen.has(Seen::MISSING).then_some(Measuring::Trim(packing)));
        paths.extend(seen.has(Seen::BEYOND).then_some(Measuring::Emptied(packing)));
    }
    paths.extend(seen.has(Seen::EMPTY).then_some(Measuring::Empty));
    paths.extend(kinds.has(Kind::Str).then_some(Measuring::Str));
    paths.extend(kinds.has(Kind::Nil).then_some(Measuring::Nil));
    let needs_runtime = !kinds.within(INLINE) || seen.has(Seen::SLOW);
    let may_trim = cx.known_kind(operand).is_none_or(|kind| kind == Kind::Sequence);
    let effects = if may_trim { Effects::Sequences } else { Effects::None };
    choose_or_perform(cx, &paths, needs_runtime, (&[operand], effects), |path, which| {
        let length = measure(path, operand, which)?;
        Ok(path.boxed(Kind::Int, length))
    })
}

/// Requires a sequence without holes, whose length is not this one.
pub fn require_other(path: &mut Path, operand: Words, length: usize) -> Walked<()> {
    let actual = measure(path, operand, Measuring::Whole)?;
    let is_that = path.compare(Condition::Equal, actual, length as i64);
    path.forbid(is_that, NEW_SLOTS).map(drop)
}

fn measure(path: &mut Path, operand: Words, which: Measuring) -> Walked<NodeId> {
    let opened = match which {
        Measuring::Str => {
            return path.unbox(operand, Kind::Str).map(|it| path.load(Field::Runes, it));
        }
        Measuring::Dict => {
            let dict = path.unbox(operand, Kind::Dict)?;
            let [used, gaps] = [Field::Used, Field::Gaps].map(|field| path.load(field, dict));
            return Ok(path.bits(IntOp::Subtract, used, gaps));
        }
        Measuring::Nil => return path.refine(operand, Kind::Nil).map(|_| path.int(0)),
        _ => Opened::of(path, operand)?,
    };
    let extent = path.load(Field::Extent, opened.sequence);
    match which {
        Measuring::Whole => _ = opened.require(path, Pattern::clear(Flags::HOLES))?,
        Measuring::Record => return of_record(path, opened),
        Measuring::Top(packing) | Measuring::Trim(packing) | Measuring::Emptied(packing) => {
            return with_holes(path, (opened, extent), which, packing);
        }
        Measuring::Empty => {
            opened.require_common(path)?;
            let is_empty = path.compare(Condition::Equal, extent, 0);
            path.require(is_empty, NEW_SLOTS)?;
        }
        _ => {}
    }
    Ok(extent)
}

/// With nil's one bit masked out, the highest nibble that is not zero is that of the last value.
fn of_record(path: &mut Path, opened: Opened) -> Walked<NodeId> {
    opened.require(path, Pattern::set(Flags::RECORD))?;
    let (first, bits) = (Part::Field(0).shift(), i64::from(Nibble::BITS));
    let nils = Nibble::NIL.bits() * (u64::MAX / Nibble::MASK);
    let values = path.bits(IntOp::And, opened.shape, (!nils << first) as i64);
    let with_origin = path.bits(IntOp::Or, values, 1 << (first - 1));
    let above = path.emit(Op::LeadingZeros, &[with_origin]);
    let used = path.bits(IntOp::Subtract, 64 - i64::from(first) + bits - 1, above);
    Ok(path.bits(IntOp::ShiftRight, used, i64::from(bits.ilog2())))
}

fn with_holes(
    path: &mut Path,
    (opened, extent): (Opened, NodeId),
    which: Measuring,
    packing: Packing,
) -> Walked<NodeId> {
    opened.require_common(path)?;
    let pattern = row(path.feedback().forms, packing) & Pattern::clear(Flags::RECORD);
    let is_nil = |path: &mut Path, back: i64| {
        let index = path.bits(IntOp::Add, extent, -back);
        let element = opened.element(path, pattern, index, Field::Extent)?;
        let half = if packing == Packing::Values { Half::Tag } else { Half::Bits };
        let word = path.load(Field::Item(packing, half), element);
        Ok(opened.is_nil(path, pattern, word))
    };
    const _: () = assert!(tag::NIL == 0, "a nil among values has the tag that `nil_word` gives");
    let ends_in_nil = is_nil(path, 1)?;
    if let Measuring::Top(_) = which {
        return path.forbid(ends_in_nil, NEW_SLOTS).map(|_| extent);
    }
    path.require(ends_in_nil, NEW_SLOTS)?;
    let below = path.bits(IntOp::Add, extent, -1);
    let goes_on = match which {
        Measuring::Trim(_) => is_nil(path, 2)?,
        _ => path.compare(Condition::NotEqual, below, 0),
    };
    path.forbid(goes_on, NEW_SLOTS)?;
    path.store(Field::Extent, opened.sequence, below);
    Ok(below)
}

pub fn truncate(cx: &mut Context, target: Words, count: Words) -> Walked<Item> {
    let (seen, slow) = (cx.feedback().seen, (&[target, count][..], Effects::Sequences));
    choose_or_perform(cx, &[Measuring::Truncate], seen.has(Seen::SLOW), slow, |path, _| {
        let (opened, count) = (Opened::of(path, target)?, path.unbox(count, Kind::Int)?);
        opened.require(path, Pattern::clear(Flags::RECORD | Flags::FLOOR))?;
        opened.require_common(path)?;
        let is_count = path.compare(Condition::GreaterOrEqual, count, 0);
        path.require(is_count, NEW_SLOTS)?;
        let extent = path.load(Field::Extent, opened.sequence);
        let is_shorter = path.compare(Condition::Less, count, extent);
        let extent = path.select(is_shorter, count, extent);
        path.store(Field::Extent, opened.sequence, extent);
        Ok(path.boxed(Kind::Bool, 1))
    })
}
