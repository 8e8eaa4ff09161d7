//! Arithmetic on integers that outgrow 64 bits but not 128, as in modular multiplication.
//!
//! An instruction that has met such numbers, and nothing but integers, works on pairs of words
//! (see [`crate::opt::specialise::wide`]). A result that has always fitted one word, as a remainder
//! does, is an ordinary integer again.

use strum::{IntoStaticStr, VariantNames};

use super::comparisons::condition;
use super::integers::{self, Integers, require_word};
use super::operands::{FRACTION, ODD_NUMBER};
use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, IntOp, Op, WideOp, Width};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Emitter, Walked};
use crate::opt::specialise::fast_path::Path;
use crate::opt::specialise::state::Item;
use crate::opt::specialise::wide::{VAST, Wide};
use crate::runtime::number::widen;
use crate::runtime::{Binary, Kind, Kinds, Unary, Value};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Doubled {
    Sum,
    Product,
    /// One factor is wide itself.
    LongProduct,
    Xor,
    Comparison,
    Quotient,
    Remainder,
    /// A remainder by a power of two.
    LowBits,
}

pub(super) fn observe(op: &ir::Op, operands: &[Value], result: Value) -> Seen {
    let is_arithmetic = matches!(op, ir::Op::Binary(op) if !matches!(op, Binary::Slot | Binary::Item | Binary::Rune));
    if is_arithmetic { integers::observe(operands, result) } else { Seen::NOTHING }
}

/// Does an operation on pairs of words, if that suits it.
pub(super) fn specialise(cx: &mut Context, op: &ir::Op, operands: &[Item]) -> Option<Walked<Item>> {
    let result = match (op, operands) {
        (&ir::Op::Binary(op), &[left, right]) => return binary(cx, op, [left, right]),
        (ir::Op::Ensure(kinds, _), [Item::Wide(_) | Item::Unsigned(_)])
            if Kinds::INTEGER.within(*kinds) =>
        {
            operands[0]
        }
        (
            ir::Op::Unary(Unary::Floor | Unary::Ceil | Unary::Round | Unary::Copy),
            [Item::Wide(_)],
        ) => operands[0],
        (ir::Op::Unary(Unary::Truthy), [Item::Wide(wide)]) => {
            let either = cx.bits(IntOp::Or, wide.low, wide.high);
            let truth = cx.compare(Condition::NotEqual, either, 0);
            cx.boxed(Kind::Bool, truth).into()
        }
        (&ir::Op::SetGlobal(global), [Item::Wide(_) | Item::Unsigned(_)]) => {
            super::globals::set_wide(cx, global, operands[0]).into()
        }
        _ => return None,
    };
    Some(Ok(result))
}

fn binary(cx: &mut Context, op: Binary, operands: [Item; 2]) -> Option<Walked<Item>> {
    let integers = Integers::of(cx, operands)?;
    if cx.feedback().seen.has(Seen::VAST | Seen::FRACTION) {
        return None;
    }
    let is_big = integers.is_big;
    let divisor = cx.as_constant(operands[1]).as_ref().and_then(widen).map(i128::unsigned_abs);
    let power = divisor.filter(|it| it.is_power_of_two()).map(u128::ilog2).filter(|&it| it <= 64);
    let technique = match op {
        Binary::Add | Binary::Subtract => Doubled::Sum,
        Binary::Multiply if is_big.contains(&true) => Doubled::LongProduct,
        Binary::Multiply => Doubled::Product,
        Binary::Xor => Doubled::Xor,
        Binary::Compare(_) => Doubled::Comparison,
        Binary::Remainder if power.is_some() => Doubled::LowBits,
        Binary::Remainder if !is_big[1] => Doubled::Remainder,
        Binary::Quotient if !is_big[1] || power == Some(64) => Doubled::Quotient,
        Binary::Ratio if !is_big[1] => Doubled::Quotient,
        _ => return None,
    };
    let bet = cx.bet(Bet::Doubled)?;
    cx.note(technique);
    let path = &mut Path::guarded(cx, Some(bet));
    let mut emit = || {
        let a = integers.signed(path, 0)?;
        let b = integers.signed(path, 1)?;
        let result = match (op, power) {
            (Binary::Compare(comparison), _) => {
                let truth = compare(path, condition(comparison), a, b);
                return Ok(path.boxed(Kind::Bool, truth).into());
            }
            (Binary::Add, _) => sum(path, IntOp::Add, a, b)?,
            (Binary::Subtract, _) => sum(path, IntOp::Subtract, a, b)?,
            (Binary::Multiply, _) => product(path, [a, b], is_big)?,
            (Binary::Xor, _) => Wide {
                low: path.bits(IntOp::Xor, a.low, b.low),
                high: path.bits(IntOp::Xor, a.high, b.high),
            },
            (Binary::Remainder, Some(64)) => low_word(path, a),
            (Binary::Remainder, _) => {
                let remainder = match power {
                    Some(power) => low_bits(path, a, power),
                    None => remainder(path, a, b.low)?,
                };
                return Ok(path.boxed(Kind::Int, remainder).into());
            }
            (_, Some(64)) if op == Binary::Quotient => high_word(path, a, b.high)?,
            _ => quotient(path, a, b.low, op == Binary::Ratio)?,
        };
        integers.result(path, result)
    };
    Some(emit())
}

fn exact(path: &mut Path, op: IntOp, a: NodeId, b: NodeId) -> Walked<NodeId> {
    path.checked(Op::Exact(op), &[a, b], VAST)
}

fn sum(path: &mut Path, op: IntOp, a: Wide, b: Wide) -> Walked<Wide> {
    let low = path.bits(op, a.low, b.low);
    let carry = path.compare(Condition::Below, if op == IntOp::Add { low } else { a.low }, b.low);
    let high = exact(path, op, a.high, b.high)?;
    Ok(Wide { low, high: exact(path, op, high, carry)? })
}

fn product(path: &mut Path, [a, b]: [Wide; 2], is_big: [bool; 2]) -> Walked<Wide> {
    let (long, short) = match is_big {
        [false, false] => {
            let high = path.pair(Op::Wide(WideOp::HighProduct), a.low, b.low);
            return Ok(Wide { low: path.bits(IntOp::Multiply, a.low, b.low), high });
        }
        [true, false] => (a, b.low),
        [false, true] => (b, a.low),
        // If neither fits one word, the product hardly ever fits two.
        [true, true] => {
            let is_short = path.fits_word(b);
            let mut pick = |first: Wide, second: Wide| Wide {
                low: path.select(is_short, first.low, second.low),
                high: path.select(is_short, first.high, second.high),
            };
            let (long, short) = (pick(a, b), pick(b, a));
            (long, require_word(path, short)?)
        }
    };
    // A low word has no sign, so a signed product with it lacks `short` if its top bit is set.
    let signed = path.pair(Op::Wide(WideOp::HighProduct), long.low, short);
    let top_bit = path.sign(long.low);
    let lacking = path.bits(IntOp::And, top_bit, short);
    let carried = path.bits(IntOp::Add, signed, lacking);
    let high = exact(path, IntOp::Multiply, long.high, short)?;
    let high = exact(path, IntOp::Add, high, carried)?;
    Ok(Wide { low: path.bits(IntOp::Multiply, long.low, short), high })
}

fn compare(emitter: &mut Emitter, condition: Condition, a: Wide, b: Wide) -> NodeId {
    let (is_order, operands, is_negated) = match condition {
        Condition::Equal | Condition::NotEqual => (false, [a, b], condition != Condition::Equal),
        Condition::Less | Condition::GreaterOrEqual => (true, [a, b], condition != Condition::Less),
        _ => (true, [b, a], condition != Condition::Greater),
    };
    let [a, b] = operands;
    let on_low = if is_order { Condition::Below } else { Condition::Equal };
    let (is_tied, by_low) =
        (emitter.compare(Condition::Equal, a.high, b.high), emitter.compare(on_low, a.low, b.low));
    let mut truth = emitter.logic(IntOp::And, is_tied, by_low);
    if is_order {
        let by_high = emitter.compare(Condition::Less, a.high, b.high);
        truth = emitter.logic(IntOp::Or, truth, by_high);
    }
    if is_negated { emitter.not(truth) } else { truth }
}

/// The remainder by 2 to a `power` below 64. It has the dividend's sign.
fn low_bits(emitter: &mut Emitter, a: Wide, power: u32) -> NodeId {
    let (mask, sign) = (((1u64 << power) - 1) as i64, emitter.sign(a.high));
    let bias = emitter.bits(IntOp::And, sign, mask);
    let biased = emitter.bits(IntOp::Add, a.low, bias);
    let bits = emitter.bits(IntOp::And, biased, mask);
    emitter.bits(IntOp::Subtract, bits, bias)
}

/// The remainder by 2⁶⁴.
fn low_word(emitter: &mut Emitter, a: Wide) -> Wide {
    let (sign, has_rest) = (emitter.sign(a.high), emitter.compare(Condition::NotEqual, a.low, 0));
    Wide { low: a.low, high: emitter.select(has_rest, sign, 0) }
}

/// The quotient by 2⁶⁴ times `unit`, which is 1 or −1.
fn high_word(path: &mut Path, a: Wide, unit: NodeId) -> Walked<Wide> {
    let rest = low_word(path, a);
    let truncated = path.bits(IntOp::Subtract, a.high, rest.high);
    let quotient = exact(path, IntOp::Multiply, truncated, unit)?;
    Ok(path.extend(quotient))
}

/// The low word of a quotient or remainder, and the size of the divisor, which it was by.
fn divide(path: &mut Path, op: WideOp, a: Wide, divisor: NodeId) -> Walked<[NodeId; 2]> {
    let sign = path.sign(divisor);
    let size = with_sign(path, divisor, sign);
    let reciprocal = path.checked(Op::Wide(WideOp::Reciprocal), &[size], ODD_NUMBER)?;
    Ok([path.checked(Op::Wide(op), &[a.low, a.high, size, reciprocal], ODD_NUMBER)?, size])
}

fn remainder(path: &mut Path, a: Wide, divisor: NodeId) -> Walked<NodeId> {
    Ok(divide(path, WideOp::Remainder, a, divisor)?[0])
}

fn quotient(path: &mut Path, a: Wide, divisor: NodeId, must_be_whole: bool) -> Walked<Wide> {
    let [low, size] = divide(path, WideOp::Quotient, a, divisor)?;
    if must_be_whole {
        let rest = remainder(path, a, divisor)?;
        let is_whole = path.compare(Condition::Equal, rest, 0);
        path.require(is_whole, FRACTION)?;
    }
    // As in long division, the high words of the two sizes alone give that of the quotient's.
    let (dividend_sign, divisor_sign) = (path.sign(a.high), path.sign(divisor));
    let dividend_high = high_with_sign(path, a, dividend_sign);
    let high = path.checked(Op::Quotient(Width::Unsigned), &[dividend_high, size], VAST)?;
    let sign = path.bits(IntOp::Xor, dividend_sign, divisor_sign);
    let high = high_with_sign(path, Wide { low, high }, sign);
    Ok(Wide { low: with_sign(path, low, divisor_sign), high })
}

/// `word`, negated if `sign` is all ones.
fn with_sign(emitter: &mut Emitter, word: NodeId, sign: NodeId) -> NodeId {
    let flipped = emitter.bits(IntOp::Xor, word, sign);
    emitter.bits(IntOp::Subtract, flipped, sign)
}

/// The same for the high word of a pair, of whose low word it matters only whether it is zero.
fn high_with_sign(emitter: &mut Emitter, wide: Wide, sign: NodeId) -> NodeId {
    let is_round = emitter.compare(Condition::Equal, wide.low, 0);
    let carry = emitter.bits(IntOp::And, is_round, sign);
    let flipped = emitter.bits(IntOp::Xor, wide.high, sign);
    emitter.bits(IntOp::Add, flipped, carry)
}
