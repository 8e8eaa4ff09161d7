//! The usual cases of the mathematical functions, on integers of one word and on floats.
//!
//! All become pure operations without branches, so the passes can hoist them, work out their ranges
//! and, where the machine has the instruction, vectorise them.

use smallvec::SmallVec;
use strum::{IntoStaticStr, VariantNames};

use super::comparisons::{Comparing, compare_by, condition};
use super::operands::{INT_OR_FLOAT, ODD_NUMBER, Pair, exact, float};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, FloatOp, IntOp, Op, Type};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::number::{Elementary, Extreme, LARGEST_LOSSLESS_INT};
use crate::runtime::{Effects, Kind, Kinds, Value};

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum Mathematics {
    AbsoluteInt,
    AbsoluteFloat,
    ExtremeInt,
    /// At least one operand is a float.
    ExtremeFloat,
    CommonDivisor,
    Elementary,
}

/// Notes the integers that the fast paths refuse: the least of one word, whose size needs two, and one
/// that is compared with a float though it is too large to be one.
pub(super) fn observe(operands: &[Value]) -> Seen {
    let is_lossy = |it: &Value| {
        it.as_int().is_some_and(|int| int.unsigned_abs() > LARGEST_LOSSLESS_INT as u64)
    };
    let is_mixed = operands.iter().any(|it| it.kind() == Kind::Float);
    Seen::SLOW.only_if(
        operands.contains(&Value::int(i64::MIN)) || is_mixed && operands.iter().any(is_lossy),
    )
}

/// Emits those of `paths` that are marked as wanted, and the slow path unless `kinds` covers all
/// that the operands have been.
fn choose_among(
    cx: &mut Context,
    paths: &[(Mathematics, bool)],
    (operands, kinds): (&[Words], Kinds),
    fast: impl FnMut(&mut Path, Mathematics) -> Walked<Words>,
) -> Walked<Item> {
    let paths: Vec<Mathematics> = paths.iter().filter(|it| it.1).map(|it| it.0).collect();
    let is_covered = pair_of(cx, operands).both().within(kinds);
    let needs_runtime = !is_covered || cx.feedback().seen.has(Seen::SLOW);
    choose_or_perform(cx, &paths, needs_runtime, (operands, Effects::None), fast)
}

/// A single operand stands on both sides.
fn pair_of(cx: &Context, operands: &[Words]) -> Pair {
    let pair = Pair::new(cx, operands[0], operands[operands.len() - 1]);
    if operands.len() == 1 { Pair { kinds: [pair.kinds[0]; 2], ..pair } } else { pair }
}

pub(super) fn absolute(cx: &mut Context, operands: &[Words]) -> Walked<Item> {
    let pair = pair_of(cx, operands).expected(cx)?;
    let paths = [
        (Mathematics::AbsoluteInt, pair.each_has(Kind::Int)),
        (Mathematics::AbsoluteFloat, pair.each_has(Kind::Float)),
    ];
    choose_among(cx, &paths, (operands, INT_OR_FLOAT), |path, which| {
        if which == Mathematics::AbsoluteInt {
            let int = path.unbox(pair.values[0], Kind::Int)?;
            let size = size_of_int(path, int)?;
            return Ok(path.boxed(Kind::Int, size));
        }
        let float = path.unbox(pair.values[0], Kind::Float)?;
        let size = path.emit(Op::FloatOp(FloatOp::Abs), &[float]);
        Ok(path.boxed(Kind::Float, size))
    })
}

fn size_of_int(path: &mut Path, int: NodeId) -> Walked<NodeId> {
    let zero = path.int(0);
    let negated = exact(path, IntOp::Subtract, zero, int)?;
    let is_negative = path.compare(Condition::Less, int, zero);
    Ok(path.select(is_negative, negated, int))
}

pub(super) fn extreme(cx: &mut Context, which: Extreme, operands: &[Words]) -> Walked<Item> {
    let pair = pair_of(cx, operands).expected(cx)?;
    let paths = [
        (Mathematics::ExtremeInt, pair.each_has(Kind::Int)),
        (Mathematics::ExtremeFloat, pair.each_has(INT_OR_FLOAT) && pair.both().has(Kind::Float)),
    ];
    let swapped =
        Pair { values: [pair.values[1], pair.values[0]], kinds: [pair.kinds[1], pair.kinds[0]] };
    choose_among(cx, &paths, (operands, INT_OR_FLOAT), |path, form| {
        let how = if form == Mathematics::ExtremeInt { Comparing::Ints } else { Comparing::Floats };
        let prefers_second = compare_by(path, how, condition(which.comparison()), swapped)?;
        let [first, second] = pair.values.map(|value| path.state.refined(value));
        if [first, second].iter().all(|&it| path.known_kind(it) == Some(Kind::Float)) {
            let [first, second] = pair.unbox(path, Kind::Float)?;
            let chosen = path.emit(Op::Select(Type::Float), &[prefers_second, second, first]);
            return Ok(path.boxed(Kind::Float, chosen));
        }
        // The result keeps its kind, so of an integer and a float the tag is chosen too.
        Ok(Words {
            tag: path.select(prefers_second, second.tag, first.tag),
            bits: path.select(prefers_second, second.bits, first.bits),
        })
    })
}

pub(super) fn common_divisor(cx: &mut Context, operands: &[Words]) -> Walked<Item> {
    let pair = pair_of(cx, operands).expected(cx)?;
    let paths = [(Mathematics::CommonDivisor, pair.each_has(Kind::Int))];
    choose_among(cx, &paths, (operands, Kind::Int.into()), |path, _| {
        let [a, b] = pair.unbox(path, Kind::Int)?;
        let (a, b) = (size_of_int(path, a)?, size_of_int(path, b)?);
        // The low operation cannot take zero, so that case is given 1 and its answer is ignored.
        let is_zero = path.compare(Condition::Less, b, 1);
        let divisor = path.select(is_zero, 1, b);
        let common = path.checked(Op::Gcd, &[a, divisor], ODD_NUMBER)?;
        let result = path.select(is_zero, a, common);
        Ok(path.boxed(Kind::Int, result))
    })
}

pub(super) fn elementary(cx: &mut Context, which: Elementary, operands: &[Words]) -> Walked<Item> {
    let pair = pair_of(cx, operands).expected(cx)?;
    let paths = [(Mathematics::Elementary, pair.each_has(INT_OR_FLOAT))];
    choose_among(cx, &paths, (operands, INT_OR_FLOAT), |path, _| {
        let floats =
            (0..operands.len()).map(|side| float(path, pair.values[side], pair.kinds[side]));
        let floats: SmallVec<[NodeId; 2]> = floats.collect::<Walked<_>>()?;
        let result = path.emit(Op::Elementary(which), &floats);
        Ok(path.boxed(Kind::Float, result))
    })
}
