//! Setting a slot, or the main. Whatever needs more room, or another packing, is the runtime's job.

use strum::{IntoStaticStr, VariantNames};

use super::{
    NEW_SLOTS, Row, element, nil_word, of_floor, of_form, of_row, pack, packed_element,
    require_outside, unbox_common,
};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, Half, IntOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Effects, Kind, Packing, Sequence, SequenceRef, Value};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Writing {
    /// In the window, with a value that is not nil.
    Overwrite(Row),
    /// In the window, with nil. Among unpacked values, with one that may be nil.
    Erase(Row),
    /// Just after the window, where there is room.
    Append(Packing),
    /// Nil, where the slot is nil already.
    Needless,
}

/// The interpreter's fast path: sets a slot and gives what to note, if it needs no more room.
#[inline(always)]
pub fn write(sequence: SequenceRef, number: usize, value: Value) -> Option<Seen> {
    let event = match value.is_nil() {
        true => Seen::MISSING,
        false if number > sequence.extent() => Seen::EXTENDS,
        false => Seen::OVERWRITES,
    };
    match sequence.try_set(number, value) {
        true => Some(event | of_row(sequence, number)),
        false => {
            (value.is_nil() && !sequence.is_rare()).then(|| Seen::NEEDLESS | of_floor(sequence))
        }
    }
}

/// What to note when the runtime has set slot `number`, or without one, the slot after the last.
pub fn observe(sequence: SequenceRef, number: Option<Value>) -> Seen {
    let given = number.map(|number| number.as_int().unwrap_or(0) as usize);
    let (lowest, number) = (given.unwrap_or(1), given.unwrap_or(sequence.extent()));
    let is_last = number == sequence.extent() && sequence.dense(number).is_some();
    let may_be_pinned = lowest <= sequence.floor() && sequence.is_rare();
    Seen::SLOW
        | (Seen::EXTENDS | of_form(sequence)).only_if(is_last)
        | Seen::PINNED.only_if(may_be_pinned)
}

impl Writing {
    /// A list that starts as a link is unpacked only until it grows. So where packed lists were
    /// seen too, the unpacked ones are taken to be those few, and their path is kept out of the way.
    fn is_passing(self, seen: Seen) -> bool {
        let packing = match self {
            Writing::Overwrite(row) | Writing::Erase(row) => row.packing(),
            Writing::Append(packing) => packing,
            Writing::Needless => return false,
        };
        packing == Packing::Values && seen.packings().any(|it| it != Packing::Values)
    }
}

fn paths(seen: Seen) -> Vec<Writing> {
    let erases = seen.has(Seen::MISSING);
    let overwritten = Row::all(seen).filter(|it| !erases || it.packing() != Packing::Values);
    let overwrites = overwritten.filter(|_| seen.has(Seen::OVERWRITES)).map(Writing::Overwrite);
    let mut paths: Vec<Writing> = overwrites
        .chain(Row::all(seen).filter(|_| erases).map(Writing::Erase))
        .chain(seen.packings().filter(|_| seen.has(Seen::EXTENDS)).map(Writing::Append))
        .chain(seen.has(Seen::NEEDLESS).then_some(Writing::Needless))
        .collect();
    paths.sort_by_key(|path| path.is_passing(seen));
    paths
}

/// Sets slot `number`, or without one, the slot after the last.
pub fn set_slot(
    cx: &mut Context,
    target: Words,
    number: Option<Words>,
    value: Words,
) -> Walked<Item> {
    let (feedback, bet) = (cx.feedback(), cx.bet(Bet::Operands));
    let target = expect(cx, target, feedback.left.union(Kind::Sequence.into()), bet)?;
    let kinds = feedback.right.union(Kind::Int.into());
    let number = number.map(|number| expect(cx, number, kinds, bet)).transpose()?;
    let is_packable = matches!(cx.known_kind(value), Some(Kind::Int | Kind::Bool));
    let first = cx.emitter.block();
    let fast = |path: &mut Path, which: Writing| {
        if is_packable && which.is_passing(feedback.seen) && path.emitter.block() != first {
            path.mark_cold();
        }
        let sequence = path.unbox(target, Kind::Sequence)?;
        let number = match number {
            Some(number) => path.unbox(number, Kind::Int)?,
            None => slot_after_last(path, sequence)?,
        };
        store(path, which, target, (sequence, number), value)?;
        Ok(path.nil())
    };
    // Unless the runtime may reach a pin, globals can stay in registers.
    let slow = |cx: &mut Context| {
        let met_big_numbers = number.is_some() && feedback.right.has(Kind::BigInt);
        let spares_pins = bet.is_some() && !feedback.seen.has(Seen::PINNED) && !met_big_numbers;
        if spares_pins {
            require_unpinned(&mut Path::guarded(cx, bet), target, number)?;
        }
        let operands: Vec<Words> = [target].into_iter().chain(number).chain([value]).collect();
        cx.perform(&operands, if spares_pins { Effects::Sequences } else { Effects::Any });
        Ok(cx.nil())
    };
    choose(cx, &paths(feedback.seen), feedback.seen.has(Seen::SLOW), fast, slow)
}

pub fn set_main(cx: &mut Context, target: Words, main: Words) -> Words {
    cx.perform(&[target, main], Effects::Sequences);
    cx.nil()
}

fn slot_after_last(path: &mut Path, sequence: NodeId) -> Walked<NodeId> {
    let has_holes = path.load(Field::MayHaveHoles, sequence);
    path.forbid(has_holes, NEW_SLOTS)?;
    let extent = path.load(Field::Extent, sequence);
    Ok(path.bits(IntOp::Add, extent, 1))
}

fn store(
    path: &mut Path,
    which: Writing,
    target: Words,
    slot: (NodeId, NodeId),
    value: Words,
) -> Walked<()> {
    let (sequence, number) = slot;
    match which {
        Writing::Overwrite(row) => {
            let element = element(path, slot, row)?;
            pack(path, (sequence, element), row.packing(), value)?;
        }
        Writing::Erase(row) => {
            let (element, packing) = (element(path, slot, row)?, row.packing());
            if packing == Packing::Values {
                path.store_in_object(sequence, |half| Field::Item(packing, half), element, value);
            } else {
                path.refine(value, Kind::Nil)?;
                let (field, nil) = nil_word(packing);
                path.store(field, element, nil);
            }
            path.store(Field::MayHaveHoles, sequence, 1);
        }
        Writing::Append(packing) => {
            let (index, extent) =
                (path.bits(IntOp::Add, number, -1), path.load(Field::Extent, sequence));
            let is_next = path.compare(Condition::Equal, index, extent);
            path.require(is_next, NEW_SLOTS)?;
            let element = packed_element(path, slot, packing, Field::Limit)?;
            pack(path, (sequence, element), packing, value)?;
            path.store(Field::GrownExtent, sequence, number);
        }
        Writing::Needless => {
            path.refine(value, Kind::Nil)?;
            unbox_common(path, target)?;
            require_outside(path, sequence, number)?;
        }
    }
    Ok(())
}

/// Pins are below the floor, and in the rare part.
fn require_unpinned(path: &mut Path, target: Words, number: Option<Words>) -> Walked<()> {
    let sequence = path.unbox(target, Kind::Sequence)?;
    let number = match number {
        Some(number) => path.unbox(number, Kind::Int)?,
        None => path.int(1),
    };
    let floor = path.load(Field::SlotFloor, sequence);
    let is_above = path.compare(Condition::Greater, number, floor);
    let main_tag = path.load(Field::Main(Half::Tag), sequence);
    let is_common = path.compare(Condition::NotEqual, main_tag, i64::from(Sequence::RARE));
    let is_unpinned = path.logic(IntOp::Or, is_above, is_common);
    path.require(is_unpinned, NEW_SLOTS).map(drop)
}
