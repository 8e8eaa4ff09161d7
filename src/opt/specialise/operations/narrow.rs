//! The bet that integers stay *narrow*: not negative, and within 31 bits.
//!
//! Most do, and it pays three times over. A narrow division is several times as fast as a signed
//! 64-bit one. The product of two narrow numbers cannot overflow. And range analysis, once it knows
//! that a number read from a sequence is narrow, drops the overflow checks of sums made from it.
//!
//! The interpreter notes [`Seen::WIDE`] wherever it meets any other integer.

use strum::{IntoStaticStr, VariantNames};

use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::{Bet, Reason};
use crate::opt::low::claims::NARROW_MAX;
use crate::opt::low::{CONVERTER, FloatOp, IntOp, Op, Width};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Binary, Kind, Unary, Value};

pub const WIDE: &Reason = &Reason::new(
    "wide",
    "a number was negative or large for the first time",
    "the number is in the range seen so far, which allows cheaper arithmetic",
);

/// Sums of small integers, and their products with small constants, are still narrow.
const SMALL_MAX: i64 = (1 << 24) - 1;
/// An integer is expected to stay small only if it could grow this many times over.
const ROOM_TO_GROW: i64 = 16;

/// The range from minus this to this can be checked with 32-bit constants.
const MOST_ROUNDED: i64 = NARROW_MAX / 2;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Narrow {
    Factors,
    Division,
    /// A division that has met wide numbers, but no negative one.
    Unsigned,
    Item,
    /// A float is rounded to an integer that is narrow, but for its sign.
    Rounded,
    NotNegative,
    Small,
}

#[inline(always)]
pub fn are_narrow(a: i64, b: i64) -> bool {
    (a | b) as u64 <= NARROW_MAX as u64
}

/// The events to note for the operands of a product or a division.
#[inline(always)]
pub fn of_operands(a: i64, b: i64) -> Seen {
    Seen::WIDE.only_if(!are_narrow(a, b)) | Seen::NEGATIVE.only_if(a | b < 0)
}

/// The event to note for a value that has been read from a slot.
#[inline(always)]
pub fn of_item(item: Value) -> Seen {
    Seen::WIDE.only_if(item.as_int().is_some_and(|int| !are_narrow(int, 0)))
}

pub(super) fn observe(op: &ir::Op, operands: &[Value]) -> Seen {
    match op {
        ir::Op::Binary(Binary::Ratio | Binary::Quotient | Binary::Remainder) => {
            let [a, b] = [0, 1].map(|index| operands[index].as_int().unwrap_or(0));
            of_operands(a, b)
        }
        ir::Op::Unary(Unary::Floor | Unary::Ceil | Unary::Round) => {
            let is_narrow = operands[0].as_float().is_none_or(|it| it.abs() <= MOST_ROUNDED as f64);
            Seen::WIDE.only_if(!is_narrow)
        }
        _ => Seen::NOTHING,
    }
}

fn is_worth_a_bet(path: &Path) -> bool {
    !path.feedback().seen.has(Seen::WIDE) && path.bet(Bet::Operands).is_some()
}

fn require(path: &mut Path, int: NodeId) -> Walked<()> {
    let is_narrow = path.within(int, 0, NARROW_MAX);
    path.require(is_narrow, WIDE).map(drop)
}

/// Bets that both factors are narrow, unless one is a constant, whose product is as cheap to check.
pub(super) fn factors(path: &mut Path, factors: [NodeId; 2]) -> Walked<()> {
    if is_worth_a_bet(path) && factors.iter().all(|&factor| path.as_int(factor).is_none()) {
        path.note(Narrow::Factors);
        factors.into_iter().try_for_each(|factor| require(path, factor))?;
    }
    Ok(())
}

/// Emits a quotient or remainder, at the narrowest width that is worth a bet.
pub(super) fn divide(path: &mut Path, op: fn(Width) -> Op, [a, b]: [NodeId; 2]) -> Walked<NodeId> {
    // Dividing by a power of two is cheap at any width.
    let is_shift = path.as_int(b).is_some_and(|by| by > 0 && by.count_ones() == 1);
    let is_unsigned =
        !path.feedback().seen.has(Seen::NEGATIVE) && path.bet(Bet::Operands).is_some();
    if is_unsigned && (is_shift || !is_worth_a_bet(path)) {
        path.note(Narrow::Unsigned);
        return path.checked(op(Width::Unsigned), &[a, b], WIDE);
    }
    if is_shift || !is_worth_a_bet(path) {
        return path.checked(op(Width::Signed), &[a, b], super::operands::ODD_NUMBER);
    }
    path.note(Narrow::Division);
    path.checked(op(Width::Narrow), &[a, b], WIDE)
}

/// Bets that an integer from a slot is narrow, if that is worth it. Gives whether it did.
pub(super) fn item(path: &mut Path, int: NodeId) -> Walked<bool> {
    let bets = is_worth_a_bet(path);
    if bets {
        path.note(Narrow::Item);
        require(path, int)?;
    }
    Ok(bets)
}

/// Bets that a whole float is small, if that is worth it, and gives it as an integer. One check of
/// the result then rules out every float that it is wrong for, NaN included.
pub(super) fn whole_float(path: &mut Path, float: NodeId) -> Walked<Option<NodeId>> {
    if !is_worth_a_bet(path) {
        return Ok(None);
    }
    path.note(Narrow::Rounded);
    let converter = path.constant_of(Op::Float(CONVERTER.to_bits()));
    let shifted = path.emit(Op::FloatOp(FloatOp::Add), &[float, converter]);
    let bits = path.emit(Op::ToBits, &[shifted]);
    let int = path.bits(IntOp::Subtract, bits, CONVERTER.to_bits() as i64);
    let is_small = path.within(int, -MOST_ROUNDED, MOST_ROUNDED);
    path.require(is_small, WIDE).map(|_| Some(int))
}

/// A loop that is entered in mid-function has not seen its counters start at zero. So it bets that
/// an integer which is not negative `now` never is on entry, and range analysis takes it from there.
pub fn expect_sign(cx: &mut Context, value: Words, now: Value) -> Walked<()> {
    if cx.known_kind(value) == Some(Kind::Int)
        && now.as_int().is_some_and(|int| int >= 0)
        && let Some(bet) = cx.bet(Bet::Signs)
    {
        cx.note(Narrow::NotNegative);
        let holds = cx.within(value.bits, 0, i64::MAX);
        cx.guard((holds, true), WIDE, Some(bet))?;
    }
    Ok(())
}

/// A piece sees neither the test that bounds its loop's counter nor the remainders that earlier
/// pieces took. One guard that a value from outside is still small spares a check at every use.
pub fn expect_small(cx: &mut Context, value: Words, now: Value) -> Walked<()> {
    if cx.known_kind(value) == Some(Kind::Int)
        && now.as_int().is_some_and(|int| (0..=SMALL_MAX / ROOM_TO_GROW).contains(&int))
        && let Some(start) = cx.piece().filter(|_| cx.frames.all().len() == 1)
        && let Some(bet) = cx.worth(Bet::Small(start))
    {
        cx.note(Narrow::Small);
        let holds = cx.within(value.bits, 0, SMALL_MAX);
        cx.guard((holds, true), WIDE, Some(bet))?;
    }
    Ok(())
}
