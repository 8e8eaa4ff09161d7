//! Integers of up to 128 bits, kept in two registers.
//!
//! In `a * b % m` the product may be a big integer, which the interpreter puts on the heap only to
//! throw it away. Compiled code holds such a number as a [`Wide`], whether or not it would fit one
//! word. It becomes an ordinary value only where something needs one: at a side exit, or when it
//! is stored or passed to a call. Numbers never change, so making one twice does no harm.
//!
//! This file converts between the two forms. [`super::operations::wide`] has the arithmetic.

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
}
