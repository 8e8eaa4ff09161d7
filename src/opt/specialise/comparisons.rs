//! Comparisons of numbers, and the equalities that the words alone can settle.

use super::numbers::{Form, Pair};
use super::{Item, Walk, Words};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, IntOp, Op};
use crate::runtime::number::LARGEST_LOSSLESS_INT;
use crate::runtime::{Binary, Comparison, Kind, Kinds, tag};

/// Values that equal only what has the same words, or a float. Their tags are −1 and above.
const PLAIN: Kinds = Kinds::of(&[Kind::Int, Kind::Fraction, Kind::Nil, Kind::Bool]);

#[derive(Clone, Copy)]
enum Way {
    Numbers(Form),
    /// The operand on this side is plain.
    Plain(usize),
    /// Two strings of one byte each.
    Characters,
    /// Two strings of different lengths.
    UnequalLengths,
}

impl Walk<'_> {
    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: Words,
        right: Words,
    ) -> Option<Item> {
        let pair = self.number_pair(left, right);
        let (forms, mut needs_runtime) = pair.forms();
        let mut ways: Vec<Way> = forms.into_iter().map(Way::Numbers).collect();
        if comparison.is_equality()
            && pair.both() != Kind::Int.into()
            && !pair.both().has(Kind::Float)
        {
            let is_all_plain = |side: usize| pair.kinds[side].within(PLAIN);
            let side = usize::from(!is_all_plain(0) && pair.kinds[1].overlaps(PLAIN));
            if pair.kinds[side].overlaps(PLAIN) {
                (ways, needs_runtime) = (vec![Way::Plain(side)], !is_all_plain(side));
            }
        }
        if pair.kinds.iter().all(|kinds| kinds.has(Kind::Str)) {
            ways.push(Way::Characters);
            ways.extend(comparison.is_equality().then_some(Way::UnequalLengths));
        }
        let condition = match comparison {
            Comparison::Equal => Condition::Equal,
            Comparison::NotEqual => Condition::NotEqual,
            Comparison::Less => Condition::Less,
            Comparison::LessOrEqual => Condition::LessOrEqual,
            Comparison::Greater => Condition::Greater,
            Comparison::GreaterOrEqual => Condition::GreaterOrEqual,
        };
        needs_runtime |= self.feedback().seen.has(Seen::SLOW);
        let slow = (&pair.values[..], Binary::Compare(comparison).effects());
        let result = self.choose_or_perform(&ways, needs_runtime, slow, |walk, way| {
            let truth = walk.compare_by(way, condition, pair);
            walk.tagged(tag::BOOL, truth)
        })?;
        let truth = self.words(result).bits;
        Some(self.tagged(tag::BOOL, truth).into())
    }

    pub(super) fn same_words(&mut self, left: Words, right: Words) -> NodeId {
        let tags = self.compare(Condition::Equal, left.tag, right.tag);
        if [left, right].iter().any(|value| self.unit.as_int(value.tag) == Some(tag::NIL)) {
            return tags;
        }
        let bits = self.compare(Condition::Equal, left.bits, right.bits);
        self.bits(IntOp::And, tags, bits)
    }

    fn compare_by(&mut self, way: Way, condition: Condition, pair: Pair) -> NodeId {
        match way {
            Way::Numbers(Form::Ints) => {
                let [a, b] = pair.values.map(|value| self.require_kind(value, Kind::Int));
                self.compare(condition, a, b)
            }
            Way::Numbers(Form::Floats) => {
                let floats = self.require_floats(pair);
                for side in (0..2).filter(|&side| pair.kinds[side].has(Kind::Int)) {
                    self.require_lossless(pair.values[side]);
                }
                self.emit(Op::FloatCompare(condition), &floats)
            }
            Way::Numbers(Form::Fractions) => {
                let [left, right] = self.require_fractions(pair);
                let a = self.exact(IntOp::Multiply, left.bits, right.tag);
                let b = self.exact(IntOp::Multiply, right.bits, left.tag);
                self.compare(condition, a, b)
            }
            Way::Plain(side) => {
                let is_plain =
                    self.compare(Condition::GreaterOrEqual, pair.values[side].tag, tag::BOOL);
                let is_no_float =
                    self.compare(Condition::NotEqual, pair.values[1 - side].tag, tag::FLOAT);
                self.require(is_plain);
                self.require(is_no_float);
                let same = self.same_words(pair.values[0], pair.values[1]);
                if condition == Condition::Equal { same } else { self.not(same) }
            }
            Way::Characters => {
                let [a, b] = pair.values.map(|value| {
                    let (string, length) = self.require_string(value);
                    let is_one = self.compare(Condition::Equal, length, 1);
                    self.require(is_one);
                    self.string_byte(string, 0)
                });
                self.compare(condition, a, b)
            }
            Way::UnequalLengths => {
                let [a, b] = pair.values.map(|value| self.require_string(value).1);
                let differ = self.compare(Condition::NotEqual, a, b);
                self.require(differ);
                self.unit.int((condition == Condition::NotEqual).into())
            }
        }
    }

    /// Numbers compare by exact value, so an integer may stand as a float only if it is one.
    fn require_lossless(&mut self, value: Words) {
        let shifted = self.bits(IntOp::Add, value.bits, LARGEST_LOSSLESS_INT);
        let is_small = self.compare(Condition::Below, shifted, 2 * LARGEST_LOSSLESS_INT);
        let is_float = self.compare(Condition::Equal, value.tag, tag::FLOAT);
        let is_lossless = self.bits(IntOp::Or, is_small, is_float);
        self.require(is_lossless);
    }
}
