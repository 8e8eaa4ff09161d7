//! Bitwise operations and shifts, on single words and on pairs of them.
//!
//! No integer ever wraps, so a program that wants 64 bits cuts each result down with a mask. About half
//! of its numbers are then too large for a word with a sign, and all are held as pairs. That costs
//! little: the high word of a masked number is the constant zero, so the work on it folds away, and the
//! high word that a mask discards is never worked out.

use strum::{IntoStaticStr, VariantNames};

use super::integers::{self, Integers};
use super::operands::{OVERFLOW, Pair, exact};
use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, IntOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::opt::specialise::wide::Wide;
use crate::runtime::number::Bitwise;
use crate::runtime::{Effects, Kind, Meaning, Value};

/// The longest shift that the machine has.
const MOST_DISTANCE: i64 = 63;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Bits {
    Words,
    PairsOfWords,
    ShiftedPair,
}

pub(super) fn observe(op: Bitwise, operands: &[Value], result: Value) -> Seen {
    let distance = operands[1].as_int().unwrap_or(i64::MAX);
    // The path for words multiplies by a power of two, which must fit a word itself.
    let has_big_factor = op == Bitwise::ShiftLeft && distance >= MOST_DISTANCE;
    Seen::SLOW.only_if(result.kind() != Kind::Int || has_big_factor)
        | Seen::FAR_SHIFT.only_if(op.is_shift() && distance > MOST_DISTANCE)
        | integers::observe(operands, result)
}

pub(super) fn on_words(cx: &mut Context, op: Bitwise, [left, right]: [Words; 2]) -> Walked<Item> {
    let (pair, seen) = (Pair::new(cx, left, right).expected(cx)?, cx.feedback().seen);
    let needs_runtime = seen.has(Seen::SLOW) || pair.both() != Kind::Int.into();
    choose_or_perform(
        cx,
        &[Bits::Words],
        needs_runtime,
        (&pair.values, Effects::None),
        |path, _| {
            let [a, b] = pair.unbox(path, Kind::Int)?;
            let result = match op {
                // As a product, it has the overflow check that the passes know how to remove or vectorise.
                Bitwise::ShiftLeft => {
                    let factor = power_of_two(path, b)?;
                    exact(path, IntOp::Multiply, a, factor)?
                }
                Bitwise::ShiftRight if seen.has(Seen::FAR_SHIFT) => {
                    require_distance(path, b, i64::MAX)?;
                    let is_near = path.compare(Condition::Less, b, MOST_DISTANCE);
                    let distance = path.select(is_near, b, MOST_DISTANCE);
                    path.bits(IntOp::ShiftRight, a, distance)
                }
                Bitwise::ShiftRight => {
                    require_distance(path, b, MOST_DISTANCE)?;
                    path.bits(IntOp::ShiftRight, a, b)
                }
                _ => path.bits(int_op(op), a, b),
            };
            Ok(path.boxed(Kind::Int, result))
        },
    )
}

/// Does the operation on pairs of words, if it is a bitwise one and that suits it.
pub(super) fn on_pairs_of_words(
    cx: &mut Context,
    op: &ir::Op,
    operands: &[Item],
) -> Option<Walked<Item>> {
    let (ir::Op::Native(native), &[left, right]) = (op, operands) else { return None };
    let Meaning::Bits(op) = native.meaning else { return None };
    let (integers, seen) = (Integers::of(cx, [left, right])?, cx.feedback().seen);
    let is_fixed_right_shift = op == Bitwise::ShiftRight && cx.as_constant(right).is_some();
    if seen.has(Seen::VAST) || seen.has(Seen::FAR_SHIFT) && !is_fixed_right_shift {
        return None;
    }
    let bet = cx.bet(Bet::Doubled)?;
    cx.note(if op.is_shift() { Bits::ShiftedPair } else { Bits::PairsOfWords });
    let path = &mut Path::guarded(cx, Some(bet));
    let result =
        if op.is_shift() { shift(path, op, integers) } else { combine(path, op, integers) };
    Some(result.and_then(|result| integers.result(path, result)))
}

fn combine(path: &mut Path, op: Bitwise, integers: Integers) -> Walked<Wide> {
    // A mask without a sign clears the other's high word, so that need not be checked, or worked out.
    let (a, b) = match (op, integers.is_unsigned) {
        (Bitwise::And, [_, true]) => (integers.signed(path, 0)?, operand(path, integers, 1)?),
        _ => (operand(path, integers, 0)?, operand(path, integers, 1)?),
    };
    Ok(Wide {
        low: path.bits(int_op(op), a.low, b.low),
        high: path.bits(int_op(op), a.high, b.high),
    })
}

fn shift(path: &mut Path, op: Bitwise, integers: Integers) -> Walked<Wide> {
    let (a, distance) = (operand(path, integers, 0)?, integers.word(path, 1)?);
    if op == Bitwise::ShiftRight {
        let is_fixed = path.as_int(distance).is_some();
        require_distance(path, distance, if is_fixed { i64::MAX } else { MOST_DISTANCE })?;
        return Ok(path.shift_right(IntOp::ShiftRight, a, distance));
    }
    // An integer of one word, with a sign or without, cannot be shifted out of two.
    let high = if integers.is_unsigned[0] || !integers.is_big[0] {
        require_distance(path, distance, MOST_DISTANCE)?;
        path.bits(IntOp::ShiftLeft, a.high, distance)
    } else {
        let factor = power_of_two(path, distance)?;
        exact(path, IntOp::Multiply, a.high, factor)?
    };
    let crossing = path.crossing_bits(IntOp::ShiftRightUnsigned, a.low, distance);
    Ok(Wide {
        low: path.bits(IntOp::ShiftLeft, a.low, distance),
        high: path.bits(IntOp::Or, high, crossing),
    })
}

/// An operand as a pair. If it has always fitted a word without a sign, its high word is a constant.
fn operand(path: &mut Path, integers: Integers, side: usize) -> Walked<Wide> {
    match integers.is_unsigned[side] {
        true => Ok(Wide { low: integers.unsigned_word(path, side)?, high: path.int(0) }),
        false => integers.signed(path, side),
    }
}

fn require_distance(path: &mut Path, distance: NodeId, most: i64) -> Walked<()> {
    let suits = path.within(distance, 0, most);
    path.require(suits, OVERFLOW).map(drop)
}

/// Requires 2 to this power to fit a word, and gives it.
pub(super) fn power_of_two(path: &mut Path, exponent: NodeId) -> Walked<NodeId> {
    require_distance(path, exponent, MOST_DISTANCE - 1)?;
    Ok(path.bits(IntOp::ShiftLeft, 1, exponent))
}

fn int_op(op: Bitwise) -> IntOp {
    match op {
        Bitwise::And => IntOp::And,
        Bitwise::Or => IntOp::Or,
        Bitwise::Xor => IntOp::Xor,
        Bitwise::ShiftLeft => IntOp::ShiftLeft,
        Bitwise::ShiftRight => IntOp::ShiftRight,
    }
}
