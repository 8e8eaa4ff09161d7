//! The full product of two words without signs, which is what hashes and random generators make.
//!
//! ```text
//! h = (h * 0xbf58476d1ce4e5b9 + 1) & 0xffffffffffffffff
//! ```
//!
//! Such a product may need all 128 bits, one more than a [`Wide`] has beside its sign. So it is an
//! [`Item::Unsigned`], which only the operations that usually follow understand. Once the mask has been
//! applied nothing needs the high word, so a later pass drops it, and one multiplication is left.

use strum::{IntoStaticStr, VariantNames};

use super::integers::Integers;
use crate::ir;
use crate::ir::feedback::Seen;
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, IntOp, Op, WideOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::Walked;
use crate::opt::specialise::fast_path::Path;
use crate::opt::specialise::state::Item;
use crate::opt::specialise::wide::{VAST, Wide};
use crate::runtime::number::{Bitwise, widen};
use crate::runtime::{Binary, Meaning};

/// A variant's `Wide` is its unsigned operand, and its `usize` the position of the other operand.
#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Unsigned {
    Product,
    Sum(Wide, usize),
    Masked(Wide, usize),
    /// A remainder by a power of two, which keeps the bits of this mask.
    LowBits(Wide, u64),
    /// A shift to the right by this many places.
    HighBits(Wide, i64),
}

/// Does an operation that makes or takes an unsigned pair of words, if this is one.
pub(super) fn specialise(cx: &mut Context, op: &ir::Op, operands: &[Item]) -> Option<Walked<Item>> {
    let operands: [Item; 2] = operands.try_into().ok()?;
    let integers = Integers::of(cx, operands)?;
    let (technique, bet) = (technique(cx, op, operands, integers)?, cx.bet(Bet::Doubled)?);
    cx.note(technique);
    Some(emit(&mut Path::guarded(cx, Some(bet)), technique, integers))
}

fn technique(
    cx: &Context,
    op: &ir::Op,
    operands: [Item; 2],
    integers: Integers,
) -> Option<Unsigned> {
    if let ir::Op::Binary(Binary::Multiply) = op {
        let has_signs =
            integers.is_unsigned.contains(&false) || cx.feedback().seen.has(Seen::NEGATIVE);
        return (integers.is_big.contains(&true) && !has_signs).then_some(Unsigned::Product);
    }
    let (pair, other) = match operands {
        [Item::Unsigned(pair), _] => (pair, 1),
        [_, Item::Unsigned(pair)] => (pair, 0),
        _ => return None,
    };
    let meaning = if let ir::Op::Native(native) = op { native.meaning } else { Meaning::Unknown };
    let constant = constant(cx, operands[1]).filter(|_| other == 1);
    match (op, meaning, constant) {
        (ir::Op::Binary(Binary::Add), ..) if integers.is_unsigned[other] => {
            Some(Unsigned::Sum(pair, other))
        }
        (_, Meaning::Bits(Bitwise::And), _) if integers.is_unsigned[other] => {
            Some(Unsigned::Masked(pair, other))
        }
        (ir::Op::Binary(Binary::Remainder), _, Some(divisor @ 1..))
            if divisor.count_ones() == 1 =>
        {
            Some(Unsigned::LowBits(pair, u64::try_from(divisor - 1).ok()?))
        }
        (_, Meaning::Bits(Bitwise::ShiftRight), Some(distance @ 1..128)) => {
            Some(Unsigned::HighBits(pair, distance as i64))
        }
        _ => None,
    }
}

fn constant(cx: &Context, item: Item) -> Option<i128> {
    match item {
        Item::Wide(Wide { low, high }) => {
            Some(i128::from(cx.as_int(high)?) << 64 | i128::from(cx.as_int(low)? as u64))
        }
        _ => widen(&cx.as_constant(item)?),
    }
}

fn emit(path: &mut Path, technique: Unsigned, integers: Integers) -> Walked<Item> {
    let zero = path.int(0);
    let result = match technique {
        Unsigned::Product => {
            let (a, b) = (integers.unsigned_word(path, 0)?, integers.unsigned_word(path, 1)?);
            let high = path.pair(Op::Wide(WideOp::HighUnsignedProduct), a, b);
            let low = path.bits(IntOp::Multiply, a, b);
            return keep(path, Wide { low, high }, integers);
        }
        Unsigned::Sum(pair, other) => {
            let addend = integers.unsigned_word(path, other)?;
            // A product's high word is never all ones, so for one of those this check folds away.
            let is_full = path.within(pair.high, -1, -1);
            path.forbid(is_full, VAST)?;
            let low = path.bits(IntOp::Add, pair.low, addend);
            let carry = path.compare(Condition::Below, low, addend);
            let high = path.bits(IntOp::Add, pair.high, carry);
            return keep(path, Wide { low, high }, integers);
        }
        Unsigned::Masked(pair, other) => {
            let mask = integers.unsigned_word(path, other)?;
            Wide { low: path.bits(IntOp::And, pair.low, mask), high: zero }
        }
        Unsigned::LowBits(pair, mask) => {
            Wide { low: path.bits(IntOp::And, pair.low, mask as i64), high: zero }
        }
        Unsigned::HighBits(pair, distance) => {
            let distance = path.int(distance);
            path.shift_right(IntOp::ShiftRightUnsigned, pair, distance)
        }
    };
    integers.result(path, result)
}

/// A result that has never needed its top bit is required not to, since more can be done with a sign.
fn keep(path: &mut Path, pair: Wide, integers: Integers) -> Walked<Item> {
    if path.feedback().seen.has(Seen::VAST) {
        return Ok(Item::Unsigned(pair));
    }
    let signed = path.widen(Item::Unsigned(pair))?;
    integers.result(path, signed)
}
