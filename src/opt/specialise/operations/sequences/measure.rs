//! The length of a sequence or string, and cutting a sequence to one.
//!
//! A length is the highest slot that is not nil. Emptying a slot leaves the window as it is, so
//! that a record keeps its form. It is measuring that trims the window: after a stack's pop, say.

use strum::{IntoStaticStr, VariantNames};

use super::{NEW_SLOTS, Row, as_watched, element, is_filled, of_form, unbox_common};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, Field, IntOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::{Effects, Kind, Kinds, Packing, SequenceRef};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Measuring {
    /// A sequence without holes.
    Whole,
    /// The window's last slot is filled.
    Top(Packing),
    /// It is not, but the one before it is.
    Trim(Packing),
    /// Its only slot is nil.
    Emptied(Packing),
    Str,
    Nil,
    Truncate,
    /// Truncating one without holes. It leaves that flag alone, so a loop that pops tests it once.
    Pop,
}

/// What to note just before the runtime measures a sequence that may have holes.
pub fn observe(sequence: SequenceRef) -> Seen {
    let extent = sequence.extent();
    let is_filled = |number| sequence.dense(number).map(|item| !item.is_nil());
    match (is_filled(extent), is_filled(extent.wrapping_sub(1))) {
        _ if sequence.is_rare() => Seen::SLOW,
        (Some(true), _) => Seen::TOP | of_form(sequence),
        (Some(false), Some(true)) => Seen::MISSING | of_form(sequence),
        (Some(false), _) if extent == 1 => Seen::BEYOND | of_form(sequence),
        _ => Seen::SLOW,
    }
}

/// What to note just before the runtime truncates a sequence.
pub fn observe_truncation(sequence: SequenceRef) -> Seen {
    if sequence.may_have_holes { Seen::MISSING } else { Seen::WHOLE }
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
    for packing in seen.packings() {
        paths.extend(seen.has(Seen::TOP).then_some(Measuring::Top(packing)));
        paths.extend(seen.has(Seen::MISSING).then_some(Measuring::Trim(packing)));
        paths.extend(seen.has(Seen::BEYOND).then_some(Measuring::Emptied(packing)));
    }
    paths.extend(kinds.has(Kind::Str).then_some(Measuring::Str));
    paths.extend(kinds.has(Kind::Nil).then_some(Measuring::Nil));
    let needs_runtime = !kinds.within(INLINE) || seen.has(Seen::SLOW);
    let may_trim = cx.known_kind(operand).is_none_or(|kind| kind == Kind::Sequence);
    let effects = if may_trim { Effects::Sequences } else { Effects::None };
    choose_or_perform(cx, &paths, needs_runtime, (&[operand], effects), |path, which| {
        let length = match which {
            Measuring::Str => path.unbox(operand, Kind::Str).map(|it| path.load(Field::Runes, it)),
            Measuring::Nil => path.refine(operand, Kind::Nil).map(|_| path.int(0)),
            Measuring::Top(packing) | Measuring::Trim(packing) | Measuring::Emptied(packing) => {
                with_holes(path, operand, which, packing)
            }
            _ => {
                let sequence = path.unbox(operand, Kind::Sequence)?;
                let has_holes = path.load(Field::MayHaveHoles, sequence);
                path.forbid(has_holes, NEW_SLOTS).map(|_| path.load(Field::Extent, sequence))
            }
        }?;
        Ok(path.boxed(Kind::Int, length))
    })
}

fn with_holes(
    path: &mut Path,
    operand: Words,
    which: Measuring,
    packing: Packing,
) -> Walked<NodeId> {
    let sequence = unbox_common(path, operand)?;
    let extent = path.load(Field::Extent, sequence);
    let is_filled = |path: &mut Path, number| {
        element(path, (sequence, number), Row::Packed(packing))
            .map(|it| is_filled(path, it, packing))
    };
    let is_top = is_filled(path, extent)?;
    if let Measuring::Top(_) = which {
        return path.require(is_top, NEW_SLOTS).map(|_| extent);
    }
    path.forbid(is_top, NEW_SLOTS)?;
    let below = path.bits(IntOp::Add, extent, -1);
    if let Measuring::Trim(_) = which {
        let is_top = is_filled(path, below)?;
        path.require(is_top, NEW_SLOTS)?;
    } else {
        let is_empty = path.compare(Condition::Equal, below, 0);
        path.require(is_empty, NEW_SLOTS)?;
        path.store(Field::MayHaveHoles, sequence, 0);
    }
    path.store(Field::Extent, sequence, below);
    if packing == Packing::Values {
        path.store(Field::OwnSlots, sequence, 0);
    }
    Ok(below)
}

pub fn truncate(cx: &mut Context, target: Words, count: Words) -> Walked<Item> {
    let (seen, slow) = (cx.feedback().seen, (&[target, count][..], Effects::Sequences));
    let is_pop = seen.has(Seen::WHOLE) && !seen.has(Seen::MISSING);
    let paths = [if is_pop { Measuring::Pop } else { Measuring::Truncate }];
    choose_or_perform(cx, &paths, seen.has(Seen::SLOW), slow, |path, _| {
        let (sequence, count) = (unbox_common(path, target)?, path.unbox(count, Kind::Int)?);
        if is_pop {
            let has_holes = path.load(Field::MayHaveHoles, sequence);
            path.forbid(has_holes, NEW_SLOTS)?;
        }
        let [floor, extent] = [Field::SlotFloor, Field::Extent].map(|it| path.load(it, sequence));
        let is_above = path.compare(Condition::GreaterOrEqual, count, floor);
        path.require(is_above, NEW_SLOTS)?;
        let is_shorter = path.compare(Condition::Less, count, extent);
        let extent = path.select(is_shorter, count, extent);
        path.store(Field::Extent, sequence, extent);
        path.store(Field::OwnSlots, sequence, 0);
        if is_pop {
            return Ok(path.boxed(Kind::Bool, 1));
        }
        if path.as_int(count) != Some(0) {
            // An empty sequence has no holes, and measuring it relies on the flag to say so.
            let has_holes = path.load(Field::MayHaveHoles, sequence);
            let has_slots = path.compare(Condition::NotEqual, extent, 0);
            let has_holes = path.logic(IntOp::And, has_holes, has_slots);
            path.store(Field::MayHaveHoles, sequence, has_holes);
        } else {
            path.store(Field::MayHaveHoles, sequence, 0);
        }
        Ok(path.boxed(Kind::Bool, 1))
    })
}
