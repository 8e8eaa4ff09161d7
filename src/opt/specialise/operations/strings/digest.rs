//! The word of a short string's [`Digest`](crate::runtime::dict::Digest), as the runtime works it out.

use super::{NEW_TEXT, Text, require};
use crate::ir::NodeId;
use crate::opt::low::{Condition, IntOp, Op, WideOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::dict::SEEDS;

/// Requires a string that fits the word whole.
pub fn of_tiny(path: &mut Path, string: Words) -> Walked<NodeId> {
    let word = Text::of(path, string)?.key(path);
    require(path, Condition::GreaterOrEqual, word, 0).map(|()| word)
}

/// Requires a short string. The words of a text have all lengths, so it does not branch on that.
pub fn of_short(path: &mut Path, string: Words) -> Walked<NodeId> {
    let text = Text::of(path, string)?;
    let is_short = text.is_short(path);
    path.require(is_short, NEW_TEXT)?;
    let ([a, b, c], width) = (text.words(path), path.bits(IntOp::ShiftLeft, text.width, 8));
    let parts = [a, b, c, path.bits(IntOp::Or, text.runes, width)];
    let [a, b, c, size] =
        std::array::from_fn(|it| path.bits(IntOp::Xor, parts[it], SEEDS.string[it]));
    let (first, second) = (folded_product(path, a, b), folded_product(path, c, size));
    let hash = path.bits(IntOp::Xor, first, second);
    let (hash, whole) = (path.bits(IntOp::Or, hash, i64::MIN), text.key(path));
    let is_whole = path.compare(Condition::GreaterOrEqual, whole, 0);
    Ok(path.select(is_whole, whole, hash))
}

fn folded_product(cx: &mut Context, a: NodeId, b: NodeId) -> NodeId {
    let (low, high) =
        (cx.bits(IntOp::Multiply, a, b), cx.pair(Op::Wide(WideOp::HighProduct), a, b));
    cx.bits(IntOp::Xor, low, high)
}
