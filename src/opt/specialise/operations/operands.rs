//! What the fast paths for numbers and strings share: a pair of operands with the kinds that they have
//! had, the ways to unbox them, and the reasons for leaving when a number does not suit.

use crate::ir::NodeId;
use crate::opt::exits::{Bet, NEW_KIND, Reason};
use crate::opt::low::{IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, expect};
use crate::runtime::{Kind, Kinds};

pub const OVERFLOW: &Reason =
    &Reason::new("overflow", "a number outgrew 64 bits", "the result fits in 64 bits");
pub const FRACTION: &Reason = &Reason::new(
    "fraction",
    "a whole number became a fraction",
    "the division leaves no remainder",
);
pub const ODD_NUMBER: &Reason = &Reason::new(
    "number",
    "a divisor was 0 or -1, or a number was too large to convert",
    "the numbers suit the machine's instruction",
);

pub(super) const INT_OR_FLOAT: Kinds = Kinds::of(&[Kind::Int, Kind::Float]);
pub(super) const SMALL_EXACT: Kinds = Kinds::of(&[Kind::Int, Kind::Fraction]);

/// The operands of an operation on two numbers, with the kinds to prepare for.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub values: [Words; 2],
    pub kinds: [Kinds; 2],
}

impl Pair {
    /// An operation that has never run is taken to be on integers, the commonest case.
    pub fn new(cx: &Context, left: Words, right: Words) -> Pair {
        let feedback = cx.feedback();
        let kinds = [(left, feedback.left), (right, feedback.right)].map(|(value, seen)| {
            cx.likely_kinds(value, if seen == Kinds::NONE { Kind::Int.into() } else { seen })
        });
        Pair { values: [left, right], kinds }
    }

    /// Guards each operand that has had only one kind.
    pub fn expected(mut self, cx: &mut Context) -> Walked<Pair> {
        for (value, kinds) in self.values.iter_mut().zip(self.kinds) {
            *value = expect(cx, *value, kinds, cx.bet(Bet::Operands))?;
        }
        Ok(self)
    }

    pub fn both(&self) -> Kinds {
        self.kinds[0].union(self.kinds[1])
    }

    pub fn each_has(&self, wanted: impl Into<Kinds> + Copy) -> bool {
        self.kinds.iter().all(|kinds| kinds.overlaps(wanted.into()))
    }

    pub fn unbox(&self, path: &mut Path, kind: Kind) -> Walked<[NodeId; 2]> {
        Ok([path.unbox(self.values[0], kind)?, path.unbox(self.values[1], kind)?])
    }

    /// Requires two floats, or a float and an integer, and gives both as floats.
    pub fn floats(&self, path: &mut Path) -> Walked<[NodeId; 2]> {
        if self.each_has(Kind::Int) {
            let [left, right] = self.values.map(|value| path.is(Kind::Float, value));
            let either = path.logic(IntOp::Or, left, right);
            path.require(either, NEW_KIND)?;
        }
        let left = float(path, self.values[0], self.kinds[0])?;
        Ok([left, float(path, self.values[1], self.kinds[1])?])
    }
}

/// Integer arithmetic that is required not to overflow.
pub(super) fn exact(path: &mut Path, op: IntOp, a: NodeId, b: NodeId) -> Walked<NodeId> {
    path.checked(Op::Exact(op), &[a, b], OVERFLOW)
}

/// Requires a number of one of `kinds`, and gives it as a float.
pub(super) fn float(path: &mut Path, value: Words, kinds: Kinds) -> Walked<NodeId> {
    if !kinds.has(Kind::Int) {
        return path.unbox(value, Kind::Float);
    }
    if !kinds.has(Kind::Float) {
        let int = path.unbox(value, Kind::Int)?;
        return Ok(path.emit(Op::IntToFloat, &[int]));
    }
    let is_number = path.is(INT_OR_FLOAT, value);
    path.require(is_number, NEW_KIND)?;
    let converted = path.emit(Op::IntToFloat, &[value.bits]);
    let (is_int, converted) = (path.is(Kind::Int, value), path.emit(Op::ToBits, &[converted]));
    let bits = path.select(is_int, converted, value.bits);
    Ok(path.emit(Op::FromBits, &[bits]))
}
