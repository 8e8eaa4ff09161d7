//! Comparing strings a word at a time. Equal strings have the same width, and short ones the same
//! padding, so no loop is needed.

use super::{LONGEST, LONGEST_KEY, NEW_TEXT, Pair, Text, WORDS, require};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, IntOp};
use crate::opt::specialise::emitter::Walked;
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Comparison, StrRef, Width};

pub(super) fn observe(comparison: Comparison, left: StrRef, right: StrRef) -> Seen {
    let are_short = left.is_short() && right.is_short();
    match (left.runes, right.runes) {
        (ours, theirs) if comparison.is_equality() => {
            Seen::SLOW.only_if(ours == theirs && !are_short)
        }
        (1, 1) => Seen::NOTHING,
        _ if are_short && left.width.max(right.width) == Width::One => Seen::WIDE,
        _ => Seen::SLOW,
    }
}

/// Whether two strings are equal, unless they are long and of one length.
pub fn are_equal(path: &mut Path, pair: Pair) -> Walked<NodeId> {
    let mut texts = Text::both(path, pair)?;
    texts.sort_by_key(|text| text.constant.is_none());
    let [a, b] = texts;
    // A chain of tests against such constants works out the other's key only once.
    if a.constant.is_some_and(|it| it.width == Width::One && it.runes as i64 <= LONGEST_KEY) {
        let [theirs, ours] = [b, a].map(|text| text.key(path));
        return Ok(path.compare(Condition::Equal, theirs, ours));
    }
    let mut difference = path.bits(IntOp::Xor, a.runes, b.runes);
    let words = match a.constant.filter(|constant| constant.is_short()) {
        // If the lengths and widths agree, the other has the same padding.
        Some(constant) => constant.size().div_ceil(8),
        None => {
            let is_short = a.is_short(path);
            let differ = path.compare(Condition::NotEqual, difference, 0);
            let is_settled = path.logic(IntOp::Or, is_short, differ);
            path.require(is_settled, NEW_TEXT)?;
            WORDS
        }
    };
    let widths = path.bits(IntOp::Xor, a.width, b.width);
    difference = path.bits(IntOp::Or, difference, widths);
    for index in 0..words {
        let [ours, theirs] = texts.map(|text| text.word(path, index));
        let bits = path.bits(IntOp::Xor, ours, theirs);
        difference = path.bits(IntOp::Or, difference, bits);
    }
    Ok(path.compare(Condition::Equal, difference, 0))
}

/// Two words that are in the same order as two strings of one rune each.
pub fn order_of_runes(path: &mut Path, pair: Pair) -> Walked<[NodeId; 2]> {
    let texts = Text::both(path, pair)?;
    texts.iter().try_for_each(|text| require(path, Condition::Equal, text.runes, 1))?;
    Ok(texts.map(|text| text.word(path, 0)))
}

/// The same for two short strings of one byte a rune.
pub fn order_of_short_strings(path: &mut Path, pair: Pair) -> Walked<[NodeId; 2]> {
    let texts = Text::both(path, pair)?;
    for text in texts {
        require(path, Condition::Equal, text.width, Width::One as i64)?;
        require(path, Condition::LessOrEqual, text.runes, LONGEST)?;
    }
    // The first words that differ decide, and failing those the lengths, which fit a byte.
    let mut deciding = texts.map(|text| text.runes);
    for index in (0..WORDS).rev() {
        let words = texts.map(|text| text.word(path, index));
        let differ = path.compare(Condition::NotEqual, words[0], words[1]);
        deciding = [0, 1].map(|side| path.select(differ, words[side], deciding[side]));
    }
    // Within them the lowest byte that differs decides, so those above it are masked away.
    let difference = path.bits(IntOp::Xor, deciding[0], deciding[1]);
    let borrowed = path.bits(IntOp::Subtract, difference, 1);
    let up_to_lowest = path.bits(IntOp::Xor, difference, borrowed);
    let bytes = path.bits(IntOp::And, up_to_lowest, 0x0101_0101_0101_0101);
    let mask = path.bits(IntOp::Multiply, bytes, 0xFF);
    Ok(deciding.map(|word| {
        let masked = path.bits(IntOp::And, word, mask);
        // Flipping the sign makes a signed comparison of them an unsigned one.
        path.bits(IntOp::Xor, masked, i64::MIN)
    }))
}
