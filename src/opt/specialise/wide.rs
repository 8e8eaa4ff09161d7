//! Integers of up to 128 bits, kept in two registers.
//!
//! In `a * b % m` the product may be a big integer, which the interpreter puts on the heap only to
//! throw it away. Compiled code holds such a number as a [`Wide`], whether or not it would fit one
//! word. It becomes an ordinary value only where something needs one: at a side exit, or when it
//! is stored or passed to a call. Numbers never change, so making one twice does no harm.
//!
//! This file converts between the two forms, and shifts. [`super::operations::wide`] has the arithmetic.

use super::emitter::{Emitter, Words};
use crate::ir::NodeId;
use crate::opt::exits::Reason;
use crate::opt::low::{Condition, IntOp, Op, WideOp};
use crate::runtime::tag;

pub const VAST: &Reason =
    &Reason::new("vast", "a number outgrew 128 bits", "the number fits in 128 bits");

/// An integer in two's complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wide {
    pub low: NodeId,
    pub high: NodeId,
}

impl Emitter {
    /// All ones if the word is negative, and otherwise zero.
    pub fn sign(&mut self, word: NodeId) -> NodeId {
        self.bits(IntOp::ShiftRight, word, 63)
    }

    pub fn extend(&mut self, int: NodeId) -> Wide {
        Wide { low: int, high: self.sign(int) }
    }

    /// Whether the low word alone has the same value.
    pub fn fits_word(&mut self, wide: Wide) -> NodeId {
        let sign = self.sign(wide.low);
        self.compare(Condition::Equal, wide.high, sign)
    }

    /// The ordinary value, which is on the heap if it has to be.
    pub fn materialise(&mut self, wide: Wide) -> Words {
        let fits = self.fits_word(wide);
        let bits = self.pair(Op::Wide(WideOp::Pack), wide.low, wide.high);
        Words { tag: self.select(fits, tag::INT, tag::BIG_INT), bits }
    }

    /// The same for two words without a sign.
    pub fn materialise_unsigned(&mut self, wide: Wide) -> Words {
        let sign = self.sign(wide.low);
        let excess = self.bits(IntOp::Or, wide.high, sign);
        let fits = self.compare(Condition::Equal, excess, 0);
        let bits = self.pair(Op::Wide(WideOp::PackUnsigned), wide.low, wide.high);
        Words { tag: self.select(fits, tag::INT, tag::BIG_INT), bits }
    }

    /// Shifts by a distance from 0 to 63, or by any constant that is not negative. `op` is the shift
    /// for the high word, which decides whether the sign is kept.
    pub fn shift_right(&mut self, op: IntOp, wide: Wide, distance: NodeId) -> Wide {
        if let Some(far @ 64..) = self.as_int(distance) {
            let high = if op == IntOp::ShiftRight { self.sign(wide.high) } else { self.int(0) };
            return Wide {
                low: if far < 128 { self.bits(op, wide.high, far - 64) } else { high },
                high,
            };
        }
        let kept = self.bits(IntOp::ShiftRightUnsigned, wide.low, distance);
        let crossing = self.crossing_bits(IntOp::ShiftLeft, wide.high, distance);
        Wide { low: self.bits(IntOp::Or, kept, crossing), high: self.bits(op, wide.high, distance) }
    }

    /// The bits that a shift by `distance` moves out of one word of a pair, in their places in the other.
    /// That is a shift by `opposite` of 64 less the distance, in two steps since a machine's stop at 63.
    pub fn crossing_bits(&mut self, opposite: IntOp, word: NodeId, distance: NodeId) -> NodeId {
        let (word, rest) = (self.bits(opposite, word, 1), self.bits(IntOp::Xor, distance, 63));
        self.bits(opposite, word, rest)
    }
}
