//! Arithmetic on integers and floats, and conversions between them.

use strum::{IntoStaticStr, VariantNames};

use super::operands::{FRACTION, INT_OR_FLOAT, ODD_NUMBER, Pair, SMALL_EXACT, exact, float};
use super::{fractions, narrow, strings};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, FloatOp, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::{Binary, Effects, Kind, Unary, Value};

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum Arithmetic {
    Ints,
    Floats,
    Fractions,
    ShortStrings,
    /// A short string after a long one, or before it.
    Append,
    Prepend,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Converting {
    Int,
    Float,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Dividing {
    Multiple,
}

pub(super) fn observe(result: Value) -> Seen {
    match result.kind() {
        Kind::Fraction => Seen::FRACTION,
        Kind::BigInt | Kind::BigFraction | Kind::Infinity => Seen::SLOW,
        _ => Seen::NOTHING,
    }
}

/// The forms of number that cover what has been seen, and whether they leave anything out.
pub(super) fn forms(pair: Pair) -> (Vec<Arithmetic>, bool) {
    let forms = [
        (Arithmetic::Ints, pair.each_has(Kind::Int)),
        (Arithmetic::Floats, pair.each_has(INT_OR_FLOAT) && pair.both().has(Kind::Float)),
        (Arithmetic::Fractions, pair.each_has(SMALL_EXACT) && pair.both().has(Kind::Fraction)),
    ];
    let is_covered = pair.both().within(INT_OR_FLOAT) || pair.both().within(SMALL_EXACT);
    (forms.into_iter().filter(|it| it.1).map(|it| it.0).collect(), !is_covered)
}

pub(super) fn arithmetic(cx: &mut Context, op: Binary, left: Words, right: Words) -> Walked<Item> {
    let (pair, seen) = (Pair::new(cx, left, right).expected(cx)?, cx.feedback().seen);
    let (mut paths, is_partial) = forms(pair);
    if op == Binary::Ratio && seen.has(Seen::FRACTION) {
        paths.retain(|&path| path == Arithmetic::Floats);
        paths.push(Arithmetic::Fractions);
    }
    let count = paths.len();
    paths.retain(|path| match path {
        Arithmetic::Floats => op != Binary::Remainder,
        Arithmetic::Fractions => !matches!(op, Binary::Quotient | Binary::Remainder),
        _ => true,
    });
    let joins = op == Binary::Add && pair.each_has(Kind::Str);
    let is_partial = is_partial && !(joins && pair.both() == Kind::Str.into());
    let needs_runtime = is_partial || paths.len() < count || seen.has(Seen::SLOW);
    if joins {
        paths.extend(seen.has(Seen::APPENDS).then_some(Arithmetic::Append));
        paths.extend(seen.has(Seen::PREPENDS).then_some(Arithmetic::Prepend));
        paths.push(Arithmetic::ShortStrings);
    }
    choose_or_perform(cx, &paths, needs_runtime, (&pair.values, Effects::None), |path, which| {
        match which {
            Arithmetic::Ints => on_ints(path, op, pair),
            Arithmetic::Floats => on_floats(path, op, pair),
            Arithmetic::Fractions => fractions::arithmetic(path, op, pair),
            Arithmetic::ShortStrings => strings::join::short(path, pair),
            Arithmetic::Append => strings::join::append(path, pair),
            Arithmetic::Prepend => strings::join::prepend(path, pair),
        }
    })
}

fn on_ints(path: &mut Path, op: Binary, pair: Pair) -> Walked<Words> {
    let [a, b] = pair.unbox(path, Kind::Int)?;
    let result = match op {
        Binary::Add => exact(path, IntOp::Add, a, b)?,
        Binary::Subtract => exact(path, IntOp::Subtract, a, b)?,
        Binary::Multiply => {
            narrow::factors(path, [a, b])?;
            exact(path, IntOp::Multiply, a, b)?
        }
        Binary::Quotient | Binary::Ratio if let Some(quotient) = of_multiple(path, a, b) => {
            quotient
        }
        Binary::Quotient => narrow::divide(path, Op::Quotient, [a, b])?,
        Binary::Remainder => narrow::divide(path, Op::Remainder, [a, b])?,
        _ => {
            let quotient = narrow::divide(path, Op::Quotient, [a, b])?;
            let product = path.bits(IntOp::Multiply, quotient, b);
            let is_whole = path.compare(Condition::Equal, product, a);
            path.require(is_whole, FRACTION)?;
            quotient
        }
    };
    Ok(path.boxed(Kind::Int, result))
}

/// `(x - x % b) / b` is whole, and is the truncated `x / b`, whose checks the remainder has made.
/// That is how to divide integers where division is exact.
fn of_multiple(path: &mut Path, a: NodeId, b: NodeId) -> Option<NodeId> {
    let unit = path.unit();
    let (Op::Exact(IntOp::Subtract), &[x, rest, _]) = (unit.op(a), &unit.graph[a].operands[..])
    else {
        return None;
    };
    let (Op::Remainder(width), operands) = (unit.op(rest), unit.graph[rest].operands.clone())
    else {
        return None;
    };
    (operands[..2] == [x, b]).then(|| {
        path.note(Dividing::Multiple);
        path.emit(Op::Quotient(width), &operands)
    })
}

fn on_floats(path: &mut Path, op: Binary, pair: Pair) -> Walked<Words> {
    let operands = pair.floats(path)?;
    let op = match op {
        Binary::Add => FloatOp::Add,
        Binary::Subtract => FloatOp::Subtract,
        Binary::Multiply => FloatOp::Multiply,
        _ => FloatOp::Divide,
    };
    let result = path.emit(Op::FloatOp(op), &operands);
    Ok(path.boxed(Kind::Float, result))
}

/// `Float`, `Sqrt` and the roundings.
pub(super) fn convert(cx: &mut Context, op: Unary, operand: Words) -> Walked<Item> {
    let feedback = cx.feedback();
    let seen = cx.likely_kinds(operand, feedback.left);
    let paths = [(Kind::Int, Converting::Int), (Kind::Float, Converting::Float)];
    let paths: Vec<_> = paths.into_iter().filter(|it| seen.has(it.0)).map(|it| it.1).collect();
    let needs_runtime = !seen.within(INT_OR_FLOAT) || feedback.seen.has(Seen::SLOW);
    choose_or_perform(cx, &paths, needs_runtime, (&[operand], Effects::None), |path, which| {
        let kind = if let Converting::Int = which { Kind::Int } else { Kind::Float };
        let float = float(path, operand, kind.into())?;
        match op {
            Unary::Float => Ok(path.boxed(Kind::Float, float)),
            Unary::Sqrt => {
                let root = path.emit(Op::FloatOp(FloatOp::Sqrt), &[float]);
                Ok(path.boxed(Kind::Float, root))
            }
            _ if kind == Kind::Int => path.refine(operand, Kind::Int),
            _ => round(path, op, float),
        }
    })
}

fn round(path: &mut Path, op: Unary, float: NodeId) -> Walked<Words> {
    let rounded = match op {
        Unary::Floor => path.emit(Op::FloatOp(FloatOp::Floor), &[float]),
        Unary::Ceil => path.emit(Op::FloatOp(FloatOp::Ceil), &[float]),
        _ => {
            // Adding just under a half, with the same sign, and truncating is exact for every float.
            let bits = path.emit(Op::ToBits, &[float]);
            let sign = path.bits(IntOp::And, bits, i64::MIN);
            let half = path.bits(IntOp::Or, sign, 0.5f64.next_down().to_bits() as i64);
            let half = path.emit(Op::FromBits, &[half]);
            let beyond = path.emit(Op::FloatOp(FloatOp::Add), &[float, half]);
            path.emit(Op::FloatOp(FloatOp::Truncate), &[beyond])
        }
    };
    let int = match narrow::whole_float(path, rounded)? {
        Some(int) => int,
        None => {
            let size = path.emit(Op::FloatOp(FloatOp::Abs), &[float]);
            let limit = path.constant_of(Op::Float(9e18f64.to_bits()));
            let fits = path.emit(Op::FloatCompare(Condition::Less), &[size, limit]);
            path.require(fits, ODD_NUMBER)?;
            path.emit(Op::FloatToInt, &[rounded])
        }
    };
    Ok(path.boxed(Kind::Int, int))
}
