//! Comparisons of numbers, and the equalities that the words alone can settle.

use strum::{IntoStaticStr, VariantNames};

use super::numbers::{self, Arithmetic};
use super::operands::{ODD_NUMBER, Pair, exact};
use super::{fractions, strings};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::exits::NEW_KIND;
use crate::opt::low::{Condition, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose};
use crate::opt::specialise::state::Item;
use crate::runtime::number::LARGEST_LOSSLESS_INT;
use crate::runtime::{Binary, Comparison, Kind, Kinds};

/// Values that equal only what has the same words, or a float.
const PLAIN: Kinds = Kinds::of(&[Kind::Int, Kind::Fraction, Kind::Nil, Kind::Bool]);

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Comparing {
    Ints,
    Floats,
    Fractions,
    /// The operand on this side is plain.
    Plain(usize),
    /// The equality of two strings, unless they are long and of one length.
    EqualStrings,
    /// The order of two strings of one rune each.
    Runes,
    /// The order of two short strings of one byte a rune.
    ShortStrings,
}

pub(super) fn compare(
    cx: &mut Context,
    comparison: Comparison,
    left: Words,
    right: Words,
) -> Walked<Item> {
    let mut pair = Pair::new(cx, left, right);
    let (forms, mut needs_runtime) = numbers::forms(pair);
    let as_path = |form| match form {
        Arithmetic::Ints => Comparing::Ints,
        Arithmetic::Floats => Comparing::Floats,
        _ => Comparing::Fractions,
    };
    let mut paths: Vec<Comparing> = forms.into_iter().map(as_path).collect();
    let is_all_plain = |side: usize| pair.kinds[side].within(PLAIN);
    let side = usize::from(!is_all_plain(0) && pair.kinds[1].overlaps(PLAIN));
    if comparison.is_equality()
        && pair.both() != Kind::Int.into()
        && !pair.both().has(Kind::Float)
        && pair.kinds[side].overlaps(PLAIN)
    {
        (paths, needs_runtime) = (vec![Comparing::Plain(side)], !is_all_plain(side));
    } else {
        pair = pair.expected(cx)?;
    }
    if pair.each_has(Kind::Str) {
        let is_equality = comparison.is_equality();
        paths.push(if is_equality { Comparing::EqualStrings } else { Comparing::Runes });
        let has_words = !is_equality && cx.feedback().seen.has(Seen::WIDE);
        paths.extend(has_words.then_some(Comparing::ShortStrings));
        // The forms of number count every string as a reason to call the runtime.
        needs_runtime &= pair.both() != Kind::Str.into();
    }
    needs_runtime |= cx.feedback().seen.has(Seen::SLOW);
    let fast = |path: &mut Path, which| {
        let truth = compare_by(path, which, condition(comparison), pair)?;
        Ok(path.boxed(Kind::Bool, truth))
    };
    let effects = Binary::Compare(comparison).effects();
    choose(cx, &paths, needs_runtime, fast, |cx| {
        Ok(cx.perform_giving(Kind::Bool, &pair.values, effects))
    })
}

pub fn same_words(cx: &mut Context, left: Words, right: Words) -> NodeId {
    let (known, other) = if cx.fixed_kind(left).is_some() { (left, right) } else { (right, left) };
    let tags = match cx.fixed_kind(known) {
        Some(Kind::Nil) => return cx.is(Kind::Nil, other),
        Some(kind) => cx.is(kind, other),
        None => cx.compare(Condition::Equal, left.tag, right.tag),
    };
    let bits = cx.compare(Condition::Equal, left.bits, right.bits);
    cx.logic(IntOp::And, tags, bits)
}

pub(super) fn condition(comparison: Comparison) -> Condition {
    match comparison {
        Comparison::Equal => Condition::Equal,
        Comparison::NotEqual => Condition::NotEqual,
        Comparison::Less => Condition::Less,
        Comparison::LessOrEqual => Condition::LessOrEqual,
        Comparison::Greater => Condition::Greater,
        Comparison::GreaterOrEqual => Condition::GreaterOrEqual,
    }
}

pub(super) fn compare_by(
    path: &mut Path,
    which: Comparing,
    condition: Condition,
    pair: Pair,
) -> Walked<NodeId> {
    Ok(match which {
        Comparing::Ints => {
            let [a, b] = pair.unbox(path, Kind::Int)?;
            path.compare(condition, a, b)
        }
        Comparing::Floats => {
            let floats = pair.floats(path)?;
            for side in (0..2).filter(|&side| pair.kinds[side].has(Kind::Int)) {
                require_lossless(path, pair.values[side])?;
            }
            path.emit(Op::FloatCompare(condition), &floats)
        }
        Comparing::Fractions => {
            let [left, right] = fractions::require(path, pair)?;
            let a = exact(path, IntOp::Multiply, left.bits, right.tag)?;
            let b = exact(path, IntOp::Multiply, right.bits, left.tag)?;
            path.compare(condition, a, b)
        }
        Comparing::Plain(side) => {
            let (plain, other) = (pair.values[side], pair.values[1 - side]);
            let is_plain = path.is(PLAIN, plain);
            path.require(is_plain, NEW_KIND)?;
            if !matches!(path.known_kind(plain), Some(Kind::Nil | Kind::Bool)) {
                let is_float = path.is(Kind::Float, other);
                path.forbid(is_float, NEW_KIND)?;
            }
            let same = same_words(path, plain, other);
            if condition == Condition::Equal { same } else { path.not(same) }
        }
        Comparing::EqualStrings => {
            let same = strings::compare::are_equal(path, pair)?;
            if condition == Condition::Equal { same } else { path.not(same) }
        }
        Comparing::Runes => {
            let [a, b] = strings::compare::order_of_runes(path, pair)?;
            path.compare(condition, a, b)
        }
        Comparing::ShortStrings => {
            let [a, b] = strings::compare::order_of_short_strings(path, pair)?;
            path.compare(condition, a, b)
        }
    })
}

/// Numbers compare by exact value, so an integer may stand as a float only if it is one.
fn require_lossless(path: &mut Path, value: Words) -> Walked<()> {
    let value = path.state.refined(value);
    let is_small = path.within(value.bits, -LARGEST_LOSSLESS_INT, LARGEST_LOSSLESS_INT);
    let is_float = path.is(Kind::Float, value);
    let is_lossless = path.logic(IntOp::Or, is_small, is_float);
    path.require(is_lossless, ODD_NUMBER).map(drop)
}
