//! Truth, the logical operations, and checks of a value's kind.

use strum::{IntoStaticStr, VariantNames};

use super::operands::Pair;
use crate::ir::feedback::Seen;
use crate::opt::exits::{Bet, NEW_KIND};
use crate::opt::low::{Condition, IntOp};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{choose_or_perform, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Binary, Effects, Kind, Kinds, Meaning, Native, Value};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Logic {
    Not,
    Bools,
    Bitwise,
    /// A value has the kind that it must.
    Ensured,
    /// The value is a string of one digit, and is to be read as an integer.
    Digit,
    /// It is a small integer, and is to be written as a string.
    Digits,
}

pub(super) fn truthy(cx: &mut Context, operand: Words) -> Words {
    let operand = cx.state.refined(operand);
    let truth = match cx.known_kind(operand) {
        Some(Kind::Bool) => return operand,
        Some(Kind::Sequence | Kind::Closure | Kind::Str) => return cx.constant(Value::bool(true)),
        _ => cx.compare(Condition::NotEqual, operand.bits, 0),
    };
    cx.boxed(Kind::Bool, truth)
}

pub(super) fn not(cx: &mut Context, operand: Words) -> Walked<Item> {
    choose_or_perform(cx, &[Logic::Not], false, (&[operand], Effects::None), |path, _| {
        let truth = path.unbox(operand, Kind::Bool)?;
        let negated = path.not(truth);
        Ok(path.boxed(Kind::Bool, negated))
    })
}

pub(super) fn combine(cx: &mut Context, op: Binary, left: Words, right: Words) -> Walked<Item> {
    let (feedback, pair) = (cx.feedback(), Pair::new(cx, left, right));
    let (op, paths) = match op {
        Binary::And => (IntOp::And, vec![Logic::Bools]),
        Binary::Or => (IntOp::Or, vec![Logic::Bools]),
        _ => {
            let paths = [(Kind::Int, Logic::Bitwise), (Kind::Bool, Logic::Bools)].into_iter();
            (IntOp::Xor, paths.filter(|it| pair.each_has(it.0)).map(|it| it.1).collect())
        }
    };
    let is_slow = feedback.seen.has(Seen::SLOW) || pair.both().has(Kind::BigInt);
    choose_or_perform(cx, &paths, is_slow, (&pair.values, Effects::None), |path, which| {
        let kind = if let Logic::Bools = which { Kind::Bool } else { Kind::Int };
        let [a, b] = pair.unbox(path, kind)?;
        let result = if kind == Kind::Bool { path.logic(op, a, b) } else { path.bits(op, a, b) };
        Ok(path.boxed(kind, result))
    })
}

pub(super) fn ensure(
    cx: &mut Context,
    kinds: Kinds,
    native: &Native,
    value: Words,
) -> Walked<Item> {
    let seen = cx.likely_kinds(value, cx.feedback().left);
    let value = expect(cx, value, seen, cx.bet(Bet::Operands))?;
    let never_passes = seen != Kinds::NONE && !seen.overlaps(kinds);
    let reads_digits = native.meaning == Meaning::Integer && seen.has(Kind::Str);
    let writes_digits = native.meaning == Meaning::Text && seen.has(Kind::Int);
    let paths = [
        (!never_passes, Logic::Ensured),
        (reads_digits, Logic::Digit),
        (writes_digits, Logic::Digits),
    ];
    let paths: Vec<Logic> = paths.into_iter().filter(|it| it.0).map(|it| it.1).collect();
    choose_or_perform(cx, &paths, !seen.within(kinds), (&[value], native.effects), |path, which| {
        match which {
            Logic::Digit => return super::strings::digit(path, value),
            Logic::Digits => return super::strings::digits::of_int(path, value),
            _ => {}
        }
        let passes = path.is(kinds, value);
        path.require(passes, NEW_KIND).map(|_| value)
    })
}
