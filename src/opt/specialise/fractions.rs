//! Arithmetic on small fractions, which are their two words: a denominator and a numerator.
//!
//! These are Knuth's formulas, which cancel before they multiply. The gcds then stay small enough
//! for a table, and an integer operand's denominator of 1 folds half of the work away.

use super::numbers::Pair;
use super::{Walk, Words};
use crate::ir::NodeId;
use crate::opt::low::{Condition, IntOp, Op, Range};
use crate::runtime::{Binary, Kind, tag};

impl Walk<'_> {
    pub(super) fn on_fractions(&mut self, op: Binary, pair: Pair) -> Words {
        let [left, right] = self.require_fractions(pair);
        match op {
            Binary::Add => self.sum(IntOp::Add, left, right),
            Binary::Subtract => self.sum(IntOp::Subtract, left, right),
            Binary::Multiply => self.product(left, right),
            _ => {
                let inverse = self.inverse(right);
                self.product(left, inverse)
            }
        }
    }

    pub(super) fn require_fractions(&mut self, pair: Pair) -> [Words; 2] {
        [0, 1].map(|side| {
            let value = pair.values[side];
            if !pair.kinds[side].has(Kind::Fraction) {
                let int = self.require_kind(value, Kind::Int);
                return self.tagged(tag::INT, int);
            }
            let is_exact = self.compare(Condition::Greater, value.tag, 0);
            self.require(is_exact);
            value
        })
    }

    fn sum(&mut self, op: IntOp, left: Words, right: Words) -> Words {
        let common = self.emit(Op::Gcd, &[left.tag, right.tag]);
        let [left_rest, right_rest] =
            [left.tag, right.tag].map(|denominator| self.cancel(denominator, common));
        let a = self.exact(IntOp::Multiply, left.bits, right_rest);
        let b = self.exact(IntOp::Multiply, right.bits, left_rest);
        let total = self.exact(op, a, b);
        let further = self.gcd(total, common);
        let right_rest = self.cancel(right.tag, further);
        Words {
            tag: self.exact(IntOp::Multiply, left_rest, right_rest),
            bits: self.cancel(total, further),
        }
    }

    fn product(&mut self, left: Words, right: Words) -> Words {
        let (one, other) = (self.gcd(left.bits, right.tag), self.gcd(right.bits, left.tag));
        let parts = [(left.bits, one), (right.bits, other), (left.tag, other), (right.tag, one)];
        let [a, b, c, d] = parts.map(|(part, common)| self.cancel(part, common));
        Words { bits: self.exact(IntOp::Multiply, a, b), tag: self.exact(IntOp::Multiply, c, d) }
    }

    fn inverse(&mut self, value: Words) -> Words {
        let size = self.magnitude(value.bits);
        // Neither zero nor the least integer has a positive size.
        let is_invertible = self.compare(Condition::Greater, size, 0);
        self.require(is_invertible);
        let (is_negative, negated) = (
            self.compare(Condition::Less, value.bits, 0),
            self.bits(IntOp::Subtract, 0, value.tag),
        );
        Words { tag: size, bits: self.select(is_negative, negated, value.tag) }
    }

    fn gcd(&mut self, numerator: NodeId, denominator: NodeId) -> NodeId {
        let size = self.magnitude(numerator);
        self.emit(Op::Gcd, &[size, denominator])
    }

    fn magnitude(&mut self, int: NodeId) -> NodeId {
        let (is_negative, negated) =
            (self.compare(Condition::Less, int, 0), self.bits(IntOp::Subtract, 0, int));
        self.select(is_negative, negated, int)
    }

    fn cancel(&mut self, part: NodeId, common: NodeId) -> NodeId {
        self.emit(Op::Quotient(Range::Signed), &[part, common])
    }
}
