//! Arithmetic on small fractions, which are their two words: a denominator and a numerator.
//!
//! These are Knuth's formulas, which cancel before they multiply. The gcds then stay small enough
//! for a table, and an integer operand's denominator of 1 folds half of the work away.

use super::numbers::{ODD_NUMBER, Pair, SMALL_EXACT, exact};
use crate::ir::NodeId;
use crate::opt::exits::NEW_KIND;
use crate::opt::low::{Condition, IntOp, Op, Width};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Binary, Kind};

pub(super) fn arithmetic(path: &mut Path, op: Binary, pair: Pair) -> Walked<Words> {
    let [left, right] = require(path, pair)?;
    match op {
        Binary::Add => sum(path, IntOp::Add, left, right),
        Binary::Subtract => sum(path, IntOp::Subtract, left, right),
        Binary::Multiply => product(path, left, right),
        _ => {
            let inverse = inverse(path, right)?;
            product(path, left, inverse)
        }
    }
}

pub(super) fn require(path: &mut Path, pair: Pair) -> Walked<[Words; 2]> {
    let mut side = |side: usize| {
        let value = pair.values[side];
        if !pair.kinds[side].has(Kind::Fraction) {
            return path.refine(value, Kind::Int);
        }
        let is_exact = path.is(SMALL_EXACT, value);
        path.require(is_exact, NEW_KIND).map(|_| value)
    };
    Ok([side(0)?, side(1)?])
}

fn sum(path: &mut Path, op: IntOp, left: Words, right: Words) -> Walked<Words> {
    let common = path.checked(Op::Gcd, &[left.tag, right.tag], NEW_KIND)?;
    let (left_rest, right_rest) = (cancel(path, left.tag, common), cancel(path, right.tag, common));
    let a = exact(path, IntOp::Multiply, left.bits, right_rest)?;
    let b = exact(path, IntOp::Multiply, right.bits, left_rest)?;
    let total = exact(path, op, a, b)?;
    let further = gcd(path, total, common)?;
    let right_rest = cancel(path, right.tag, further);
    let tag = exact(path, IntOp::Multiply, left_rest, right_rest)?;
    Ok(Words { tag, bits: cancel(path, total, further) })
}

fn product(path: &mut Path, left: Words, right: Words) -> Walked<Words> {
    let (one, other) = (gcd(path, left.bits, right.tag)?, gcd(path, right.bits, left.tag)?);
    let parts = [(left.bits, one), (right.bits, other), (left.tag, other), (right.tag, one)];
    let [a, b, c, d] = parts.map(|(part, common)| cancel(path, part, common));
    Ok(Words {
        bits: exact(path, IntOp::Multiply, a, b)?,
        tag: exact(path, IntOp::Multiply, c, d)?,
    })
}

fn inverse(path: &mut Path, value: Words) -> Walked<Words> {
    let size = with_sign_of(path, value.bits, value.bits);
    // Neither zero nor the least integer has a positive size.
    let is_invertible = path.compare(Condition::Greater, size, 0);
    path.require(is_invertible, ODD_NUMBER)?;
    Ok(Words { tag: size, bits: with_sign_of(path, value.bits, value.tag) })
}

fn gcd(path: &mut Path, numerator: NodeId, denominator: NodeId) -> Walked<NodeId> {
    let size = with_sign_of(path, numerator, numerator);
    path.checked(Op::Gcd, &[size, denominator], NEW_KIND)
}

/// `int`, negated if `signed` is negative.
fn with_sign_of(path: &mut Path, signed: NodeId, int: NodeId) -> NodeId {
    let is_negative = path.compare(Condition::Less, signed, 0);
    let negated = path.bits(IntOp::Subtract, 0, int);
    path.select(is_negative, negated, int)
}

/// `common` is a gcd, and so evidently positive.
fn cancel(path: &mut Path, part: NodeId, common: NodeId) -> NodeId {
    path.promised(Op::Quotient(Width::Signed), &[part, common])
}
