//! Integers of up to 128 bits, kept in two registers.
//!
//! In `a * b % m` the product may be a big integer, which the interpreter puts on the heap only to
//! throw it away. Compiled code holds such a number as a [`Wide`], whether or not it would fit one
//! word. It becomes an ordinary value only where something needs one: at a side exit, or when it
//! is stored or passed to a call. Numbers never change, so making one twice does no harm.
//!
//! This file converts between the two forms. [`super::operations::wide`] has the arithmetic.

use super::emitter::{Emitter, Walked, Words};
use super::fast_path::Path;
use super::state::Item;
use crate::ir::NodeId;
use crate::opt::exits::{NEW_KIND, Reason};
use crate::opt::low::{Condition, IntOp, Op, WideOp};
use crate::runtime::number::widen;
use crate::runtime::{Kind, Kinds, tag};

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

    /// An item that is wide already, or is known to be an integer of one word.
    pub fn as_wide(&mut self, item: Item) -> Option<Wide> {
        match item {
            Item::Wide(wide) => Some(wide),
            Item::Words(words) if self.known_kind(words) == Some(Kind::Int) => {
                Some(self.extend(words.bits))
            }
            _ => None,
        }
    }
}

impl Path<'_, '_> {
    /// Requires an integer that fits 128 bits.
    pub fn widen(&mut self, item: Item) -> Walked<Wide> {
        let item = self.state.refined_item(item);
        if let Some(wide) = self.as_wide(item) {
            return Ok(wide);
        }
        if let Some(int) = self.as_constant(item).as_ref().and_then(widen) {
            return Ok(Wide { low: self.int(int as i64), high: self.int((int >> 64) as i64) });
        }
        let value = self.words(item);
        let is_integer = self.is(Kinds::INTEGER, value);
        self.require(is_integer, NEW_KIND)?;
        let [low, high] =
            [WideOp::Low, WideOp::High].map(|op| self.pair(Op::Wide(op), value.tag, value.bits));
        let is_vast = self.compare(Condition::Equal, high, WideOp::VAST);
        self.forbid(is_vast, VAST)?;
        Ok(Wide { low, high })
    }
}
