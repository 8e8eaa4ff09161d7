//! Arithmetic on integers and floats.

use super::{Item, Walk, Words};
use crate::ir::NodeId;
use crate::ir::feedback::{NARROW_LIMIT, Seen};
use crate::opt::low::{Condition, FloatOp, IntOp, Op, Range};
use crate::runtime::{Binary, Effects, Kind, Kinds, Unary, tag};

const INT_OR_FLOAT: Kinds = Kinds::of(&[Kind::Int, Kind::Float]);
pub(super) const SMALL_EXACT: Kinds = Kinds::of(&[Kind::Int, Kind::Fraction]);

/// A form in which machine code can work on two numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Ints,
    Floats,
    Fractions,
}

/// The operands of an operation on two numbers, with the kinds to prepare for.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub values: [Words; 2],
    pub kinds: [Kinds; 2],
}

impl Pair {
    pub fn both(&self) -> Kinds {
        self.kinds[0].union(self.kinds[1])
    }

    /// The forms that cover what has been seen, and whether they leave anything out.
    pub fn forms(&self) -> (Vec<Form>, bool) {
        let each_has = |wanted: Kinds| self.kinds.iter().all(|kinds| kinds.overlaps(wanted));
        let forms = [
            (Form::Ints, each_has(Kind::Int.into())),
            (Form::Floats, each_has(INT_OR_FLOAT) && self.both().has(Kind::Float)),
            (Form::Fractions, each_has(SMALL_EXACT) && self.both().has(Kind::Fraction)),
        ];
        let is_covered = self.both().within(INT_OR_FLOAT) || self.both().within(SMALL_EXACT);
        (
            forms.into_iter().filter(|&(_, needed)| needed).map(|(form, _)| form).collect(),
            !is_covered,
        )
    }
}

impl Walk<'_> {
    /// An operation that has never run is taken to be on integers, the commonest case.
    pub(super) fn number_pair(&self, left: Words, right: Words) -> Pair {
        let feedback = self.feedback();
        let kinds = [(left, feedback.left), (right, feedback.right)].map(|(value, seen)| {
            self.likely_kinds(value, if seen == Kinds::NONE { Kind::Int.into() } else { seen })
        });
        Pair { values: [left, right], kinds }
    }

    pub(super) fn arithmetic(&mut self, op: Binary, left: Words, right: Words) -> Option<Item> {
        let (pair, seen) = (self.number_pair(left, right), self.feedback().seen);
        let (mut forms, is_partial) = pair.forms();
        if op == Binary::Ratio && seen.has(Seen::FRACTION) {
            forms.retain(|&form| form == Form::Floats);
            forms.push(Form::Fractions);
        }
        let count = forms.len();
        forms.retain(|form| match form {
            Form::Ints => true,
            Form::Floats => op != Binary::Remainder,
            Form::Fractions => !matches!(op, Binary::Quotient | Binary::Remainder),
        });
        let joins = op == Binary::Add && pair.kinds.iter().all(|kinds| kinds.has(Kind::Str));
        let is_partial = is_partial && !(joins && pair.both() == Kind::Str.into());
        let needs_runtime = is_partial || forms.len() < count || seen.has(Seen::SLOW);
        let ways: Vec<Option<Form>> =
            forms.into_iter().map(Some).chain(joins.then_some(None)).collect();
        self.choose_or_perform(&ways, needs_runtime, (&pair.values, Effects::None), |walk, form| {
            match form {
                Some(Form::Ints) => walk.on_ints(op, pair, seen),
                Some(Form::Floats) => walk.on_floats(op, pair),
                Some(Form::Fractions) => walk.on_fractions(op, pair),
                None => walk.join_short(pair.values),
            }
        })
    }

    fn on_ints(&mut self, op: Binary, pair: Pair, seen: Seen) -> Words {
        let [a, b] = pair.values.map(|value| self.require_kind(value, Kind::Int));
        let result = match op {
            Binary::Add => self.exact(IntOp::Add, a, b),
            Binary::Subtract => self.exact(IntOp::Subtract, a, b),
            Binary::Multiply => {
                // Two narrow factors cannot overflow, and checking them tells later code their ranges.
                let is_free = [a, b].iter().all(|&factor| self.unit.as_int(factor).is_none());
                if is_free && !seen.has(Seen::WIDE) && self.operands_bet().is_some() {
                    [a, b].into_iter().for_each(|factor| self.require_below(factor, NARROW_LIMIT));
                }
                self.exact(IntOp::Multiply, a, b)
            }
            Binary::Ratio => {
                let range = self.require_divisor(a, b, true);
                let quotient = self.emit(Op::Quotient(range), &[a, b]);
                let product = self.emit(Op::Exact(IntOp::Multiply), &[quotient, b]);
                let is_whole = self.compare(Condition::Equal, product, a);
                self.require(is_whole);
                quotient
            }
            _ => {
                let range = self.require_divisor(a, b, seen.has(Seen::WIDE));
                self.emit(
                    if op == Binary::Quotient { Op::Quotient(range) } else { Op::Remainder(range) },
                    &[a, b],
                )
            }
        };
        self.tagged(tag::INT, result)
    }

    /// Requires what a machine division needs, and more if that allows a narrower one.
    fn require_divisor(&mut self, a: NodeId, b: NodeId, was_wide: bool) -> Range {
        // Dividing by a power of two is cheap at any width, so it is not worth a bet.
        let is_shift = self.unit.as_int(b).is_some_and(|by| by > 0 && by.count_ones() == 1);
        if was_wide || is_shift || self.operands_bet().is_none() {
            let shifted = self.bits(IntOp::Add, b, 1);
            let is_safe = self.compare(Condition::NotBelow, shifted, 2);
            self.require(is_safe);
            return Range::Signed;
        }
        // Separate checks, since the divisor's can often be hoisted or proved.
        let less_one = self.bits(IntOp::Add, b, -1);
        self.require_below(less_one, NARROW_LIMIT - 1);
        self.require_below(a, NARROW_LIMIT);
        Range::Narrow
    }

    /// Requires a word to be neither negative nor as much as `limit`.
    pub(super) fn require_below(&mut self, word: NodeId, limit: i64) {
        let is_below = self.compare(Condition::Below, word, limit);
        self.require(is_below);
    }

    fn on_floats(&mut self, op: Binary, pair: Pair) -> Words {
        let operands = self.require_floats(pair);
        let op = match op {
            Binary::Add => FloatOp::Add,
            Binary::Subtract => FloatOp::Subtract,
            Binary::Multiply => FloatOp::Multiply,
            _ => FloatOp::Divide,
        };
        let result = self.emit(Op::FloatOp(op), &operands);
        self.boxed_float(result)
    }

    /// Requires two floats, or a float and an integer, and gives both as floats.
    pub(super) fn require_floats(&mut self, pair: Pair) -> [NodeId; 2] {
        if pair.kinds.iter().all(|kinds| kinds.has(Kind::Int)) {
            let [left, right] =
                pair.values.map(|value| self.compare(Condition::Equal, value.tag, tag::FLOAT));
            let either = self.bits(IntOp::Or, left, right);
            self.require(either);
        }
        [0, 1].map(|side| self.require_float(pair.values[side], pair.kinds[side]))
    }

    fn require_float(&mut self, value: Words, kinds: Kinds) -> NodeId {
        if !kinds.has(Kind::Int) {
            let bits = self.require_kind(value, Kind::Float);
            return self.emit(Op::FromBits, &[bits]);
        }
        let is_number = self
            .is(if kinds.has(Kind::Float) { INT_OR_FLOAT } else { Kind::Int.into() }, value.tag);
        self.require(is_number);
        let converted = self.emit(Op::IntToFloat, &[value.bits]);
        if !kinds.has(Kind::Float) {
            return converted;
        }
        let (is_int, converted) =
            (self.is(Kind::Int.into(), value.tag), self.emit(Op::ToBits, &[converted]));
        let bits = self.select(is_int, converted, value.bits);
        self.emit(Op::FromBits, &[bits])
    }

    /// `Float`, `Sqrt` and the roundings.
    pub(super) fn convert(&mut self, op: Unary, operand: Words) -> Option<Item> {
        let feedback = self.feedback();
        let seen = self.likely_kinds(operand, feedback.left);
        let kinds: Vec<Kind> = INT_OR_FLOAT.iter().filter(|&kind| seen.has(kind)).collect();
        let needs_runtime = !seen.within(INT_OR_FLOAT) || feedback.seen.has(Seen::SLOW);
        self.choose_or_perform(&kinds, needs_runtime, (&[operand], Effects::None), |walk, kind| {
            let float = walk.require_float(operand, kind.into());
            match op {
                Unary::Float => walk.boxed_float(float),
                Unary::Sqrt => {
                    let root = walk.emit(Op::FloatOp(FloatOp::Sqrt), &[float]);
                    walk.boxed_float(root)
                }
                _ if kind == Kind::Int => walk.tagged(tag::INT, operand.bits),
                _ => walk.round(op, float, operand.bits),
            }
        })
    }

    fn round(&mut self, op: Unary, float: NodeId, bits: NodeId) -> Words {
        let (size, limit) = (
            self.emit(Op::FloatOp(FloatOp::Abs), &[float]),
            self.unit.constant(Op::Float(9e18f64.to_bits())),
        );
        let fits = self.emit(Op::FloatCompare(Condition::Less), &[size, limit]);
        self.require(fits);
        let rounded = match op {
            Unary::Floor => self.emit(Op::FloatOp(FloatOp::Floor), &[float]),
            Unary::Ceil => self.emit(Op::FloatOp(FloatOp::Ceil), &[float]),
            _ => {
                // Adding just under a half, with the same sign, and truncating is exact for every float.
                let sign = self.bits(IntOp::And, bits, i64::MIN);
                let half = self.bits(IntOp::Or, sign, 0.5f64.next_down().to_bits() as i64);
                let half = self.emit(Op::FromBits, &[half]);
                self.emit(Op::FloatOp(FloatOp::Add), &[float, half])
            }
        };
        let int = self.emit(Op::FloatToInt, &[rounded]);
        self.tagged(tag::INT, int)
    }
}
