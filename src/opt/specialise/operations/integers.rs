//! The operands of an instruction that has met integers of more than one word.
//!
//! The feedback says how large each has been: one word with a sign, one word without, or two words.
//! The smaller the form that an operand is required to have, the more of the work on it folds away.

use super::operands::OVERFLOW;
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::Condition;
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::Walked;
use crate::opt::specialise::fast_path::Path;
use crate::opt::specialise::state::Item;
use crate::opt::specialise::wide::Wide;
use crate::runtime::number::widen;
use crate::runtime::{Kind, Kinds, Value};

/// Notes the sizes of an operation's two operands and of its result.
pub(super) fn observe(operands: &[Value], result: Value) -> Seen {
    let is_vast = |value: &Value| match value.kind() {
        Kind::BigInt => widen(value).is_none(),
        kind => matches!(kind, Kind::BigFraction | Kind::Infinity),
    };
    let is_other = |value: &Value| {
        Kinds::INTEGER.admits(*value) && widen(value).is_none_or(|it| u64::try_from(it).is_err())
    };
    Seen::VAST.only_if(operands.iter().chain([&result]).any(is_vast))
        | Seen::LEFT_NOT_UNSIGNED.only_if(is_other(&operands[0]))
        | Seen::RIGHT_NOT_UNSIGNED.only_if(is_other(&operands[1]))
}

/// Two operands that have always been integers, and what is known of their sizes.
#[derive(Clone, Copy)]
pub(super) struct Integers {
    items: [Item; 2],
    /// Whether each has ever been too large for a word with a sign.
    pub is_big: [bool; 2],
    /// Whether each has always fitted a word without a sign.
    pub is_unsigned: [bool; 2],
    /// Whether the result has ever been too large for a word with a sign.
    gave_big: bool,
}

impl Integers {
    /// Gives `None` if single words will do, or if the instruction has met anything but integers.
    pub fn of(cx: &Context, items: [Item; 2]) -> Option<Integers> {
        let feedback = cx.feedback();
        let kinds =
            [(items[0], feedback.left), (items[1], feedback.right)].map(
                |(item, seen)| match item {
                    Item::Words(words) => cx.likely_kinds(cx.state.refined(words), seen),
                    Item::Wide(_) | Item::Unsigned(_) => seen.union(Kind::Int.into()),
                    Item::Virtual(_) => Kinds::ANY,
                },
            );
        let is_big = kinds.map(|kinds| kinds.has(Kind::BigInt));
        let is_unsigned = [Seen::LEFT_NOT_UNSIGNED, Seen::RIGHT_NOT_UNSIGNED]
            .map(|event| !feedback.seen.has(event));
        let gave_big = feedback.seen.has(Seen::SLOW);
        let has_pair = items.iter().any(|it| matches!(it, Item::Wide(_) | Item::Unsigned(_)));
        let is_wanted = gave_big || has_pair || is_big.contains(&true);
        (is_wanted && kinds[0].union(kinds[1]).within(Kinds::INTEGER)).then_some(Integers {
            items,
            is_big,
            is_unsigned,
            gave_big,
        })
    }

    /// An operand as two words. One that has never been big is required to fit one word still.
    pub fn signed(self, path: &mut Path, side: usize) -> Walked<Wide> {
        if self.is_big[side] {
            return path.widen(self.items[side]);
        }
        let int = self.word(path, side)?;
        Ok(path.extend(int))
    }

    /// Requires an operand to fit a word with a sign.
    pub fn word(self, path: &mut Path, side: usize) -> Walked<NodeId> {
        match self.items[side] {
            item @ (Item::Wide(_) | Item::Unsigned(_)) => {
                let wide = path.widen(item)?;
                require_word(path, wide)
            }
            item => {
                let value = path.words(item);
                path.unbox(value, Kind::Int)
            }
        }
    }

    /// Requires an operand to fit a word without a sign.
    pub fn unsigned_word(self, path: &mut Path, side: usize) -> Walked<NodeId> {
        let wide = self.signed(path, side)?;
        let fits = match self.is_big[side] {
            true => path.compare(Condition::Equal, wide.high, 0),
            false => path.within(wide.low, 0, i64::MAX),
        };
        path.require(fits, OVERFLOW).map(|_| wide.low)
    }

    /// A result that has always fitted one word is required to, and is an ordinary integer again.
    pub fn result(self, path: &mut Path, wide: Wide) -> Walked<Item> {
        if self.gave_big {
            return Ok(Item::Wide(wide));
        }
        let int = require_word(path, wide)?;
        Ok(path.boxed(Kind::Int, int).into())
    }
}

pub(super) fn require_word(path: &mut Path, wide: Wide) -> Walked<NodeId> {
    let fits = path.fits_word(wide);
    path.require(fits, OVERFLOW).map(|_| wide.low)
}
