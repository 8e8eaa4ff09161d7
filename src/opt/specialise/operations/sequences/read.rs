//! Reading a slot, or the main.

use strum::{IntoStaticStr, VariantNames};

use super::{
    NEW_SLOTS, Row, as_watched, element, narrow, of_floor, of_row, require_outside, unbox_common,
    unpack,
};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, IntOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Effects, Kind, SequenceRef, Value};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Reading {
    Dense(Row),
    /// Outside the window of a sequence that has no other slots.
    Beyond,
    OfNil,
    Bit,
    Main,
    /// The main of a function object that is taken for a constant.
    WatchedMain,
}

/// The interpreter's fast path: the value in a slot, and what to note. Far slots are left out.
#[inline(always)]
pub fn read(sequence: SequenceRef, number: usize) -> Option<(Value, Seen)> {
    match sequence.dense(number) {
        Some(item) => {
            let missing = Seen::MISSING.only_if(item.is_nil());
            Some((item, of_row(sequence, number) | missing | narrow::of_item(item)))
        }
        None if sequence.is_rare() => None,
        None => Some((Value::NIL, Seen::BEYOND | of_floor(sequence))),
    }
}

pub fn slot(cx: &mut Context, container: Words, number: Words) -> Walked<Item> {
    let feedback = cx.feedback();
    let (seen, kinds, bet) = (feedback.seen, feedback.left, cx.bet(Bet::Operands));
    let mut paths: Vec<Reading> = Row::all(seen).map(Reading::Dense).collect();
    let has_one_row = paths.len() == 1 && (seen.has(Seen::BEYOND) || seen.has(Seen::SLOW));
    let others = [
        (Reading::Beyond, seen.has(Seen::BEYOND)),
        (Reading::OfNil, kinds.has(Kind::Nil)),
        (Reading::Bit, kinds.has(Kind::Int)),
    ];
    paths.extend(others.into_iter().filter(|it| it.1).map(|it| it.0));
    let needs_runtime = seen.has(Seen::SLOW) || kinds.union(feedback.right).has(Kind::BigInt);
    let met_sequences =
        if seen.has(Seen::FLOOR | Seen::NO_FLOOR) { Kind::Sequence.into() } else { kinds };
    let container = expect(cx, container, kinds.union(met_sequences), bet)?;
    let number = expect(cx, number, feedback.right.union(Kind::Int.into()), bet)?;
    let fast = |path: &mut Path, which| {
        let number = path.unbox(number, Kind::Int)?;
        match which {
            Reading::Dense(row) => {
                let sequence = path.unbox(container, Kind::Sequence)?;
                if has_one_row && !seen.has(Seen::FLOOR) && row != Row::Record {
                    require_within_extent(path, sequence, number)?;
                    path.commit();
                }
                let element = element(path, (sequence, number), row)?;
                path.commit();
                return unpack(path, element, row.packing());
            }
            Reading::Beyond => {
                let sequence = unbox_common(path, container)?;
                require_outside(path, sequence, number)?;
            }
            _ => {
                let is_slot = path.compare(Condition::Greater, number, 0);
                path.require(is_slot, NEW_SLOTS)?;
                match which {
                    Reading::Bit => return bit(path, container, number),
                    _ => _ = path.refine(container, Kind::Nil)?,
                }
            }
        }
        Ok(path.nil())
    };
    choose_or_perform(cx, &paths, needs_runtime, (&[container, number], Effects::Reads), fast)
}

pub fn main(cx: &mut Context, operand: Words) -> Walked<Item> {
    if let Some(function) = as_watched(cx, operand) {
        cx.note(Reading::WatchedMain);
        return Ok(cx.constant(function.main()).into());
    }
    let needs_runtime = cx.feedback().seen.has(Seen::SLOW);
    choose_or_perform(
        cx,
        &[Reading::Main],
        needs_runtime,
        (&[operand], Effects::Reads),
        |path, _| {
            let sequence = unbox_common(path, operand)?;
            Ok(path.load_value(Field::Main, sequence))
        },
    )
}

fn require_within_extent(path: &mut Path, sequence: NodeId, number: NodeId) -> Walked<()> {
    let (index, extent) = (path.bits(IntOp::Add, number, -1), path.load(Field::Extent, sequence));
    let is_within = path.compare(Condition::Below, index, extent);
    path.require(is_within, NEW_SLOTS).map(drop)
}

fn bit(path: &mut Path, int: Words, number: NodeId) -> Walked<Words> {
    let (int, is_inside) = (path.unbox(int, Kind::Int)?, path.compare(Condition::Less, number, 64));
    let index = path.bits(IntOp::Add, number, -1);
    let distance = path.select(is_inside, index, 63);
    let shifted = path.bits(IntOp::ShiftRight, int, distance);
    let bit = path.bits(IntOp::And, shifted, 1);
    let is_set = path.compare(Condition::NotEqual, bit, 0);
    Ok(path.boxed(Kind::Bool, is_set))
}
