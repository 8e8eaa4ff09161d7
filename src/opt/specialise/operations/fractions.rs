//! Arithmetic on small fractions, which are their two words: a denominator and a numerator.
//!
//! These are Knuth's formulas, which cancel before they multiply. The gcds then stay small enough
//! for a table, and an integer operand's denominator of 1 folds half of the work away.
//!
//! A gcd with a constant needs no division at all. With 6, say, it is enough to ask whether 2 and 3
//! divide the other number, and each answer takes one multiplication.

use strum::{IntoStaticStr, VariantNames};

use super::operands::{ODD_NUMBER, Pair, SMALL_EXACT, exact};
use crate::ir::NodeId;
use crate::opt::exits::NEW_KIND;
use crate::opt::low::{Condition, IntOp, Op, Width};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Binary, Kind};

/// A constant with larger prime factors than this, or more of them, is treated like any number.
const LARGEST_PRIME: i64 = 1 << 12;
const MOST_PRIMES: usize = 4;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Cancelling {
    ByPrimes,
}

/// The greatest common divisor of two numbers.
enum Common {
    Word(NodeId),
    /// The product of those of these primes whose conditions hold.
    Primes(Vec<(i64, NodeId)>),
}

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
    let common = match by_primes(path, left.tag, right.tag) {
        Some(common) => common,
        None => Common::Word(path.checked(Op::Gcd, &[left.tag, right.tag], NEW_KIND)?),
    };
    let [left_rest, right_rest] = [left.tag, right.tag].map(|it| cancel(path, it, &common));
    let a = exact(path, IntOp::Multiply, left.bits, right_rest)?;
    let b = exact(path, IntOp::Multiply, right.bits, left_rest)?;
    let total = exact(path, op, a, b)?;
    let further = match common {
        Common::Word(common) => gcd(path, total, common)?,
        Common::Primes(primes) => among(path, total, primes),
    };
    let right_rest = cancel(path, right.tag, &further);
    let tag = exact(path, IntOp::Multiply, left_rest, right_rest)?;
    Ok(Words { tag, bits: cancel(path, total, &further) })
}

fn product(path: &mut Path, left: Words, right: Words) -> Walked<Words> {
    let (one, other) = (gcd(path, left.bits, right.tag)?, gcd(path, right.bits, left.tag)?);
    let parts = [(left.bits, &one), (right.bits, &other), (left.tag, &other), (right.tag, &one)];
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

fn gcd(path: &mut Path, numerator: NodeId, denominator: NodeId) -> Walked<Common> {
    if let Some(common) = by_primes(path, numerator, denominator) {
        return Ok(common);
    }
    let size = with_sign_of(path, numerator, numerator);
    path.checked(Op::Gcd, &[size, denominator], NEW_KIND).map(Common::Word)
}

/// The gcd, if one of the numbers is a constant with a few small prime factors.
fn by_primes(path: &mut Path, a: NodeId, b: NodeId) -> Option<Common> {
    let factors = |constant, other| Some((prime_factors(path.as_int(constant)?)?, other));
    let (primes, other) = factors(b, a).or_else(|| factors(a, b))?;
    if !primes.is_empty() {
        path.note(Cancelling::ByPrimes);
    }
    let always = path.int(1);
    Some(among(path, other, primes.into_iter().map(|prime| (prime, always)).collect()))
}

fn prime_factors(int: i64) -> Option<Vec<i64>> {
    let (mut rest, mut primes) = (int.checked_abs().filter(|&it| it > 0)?, Vec::new());
    while rest > 1 && primes.len() < MOST_PRIMES {
        let prime = (2..=LARGEST_PRIME).find(|prime| rest % prime == 0)?;
        primes.push(prime);
        rest /= prime;
    }
    (rest == 1).then_some(primes)
}

/// The gcd of a number and a product of primes.
fn among(path: &mut Path, mut int: NodeId, mut primes: Vec<(i64, NodeId)>) -> Common {
    for (prime, is_common) in &mut primes {
        let quotient = divide_multiple(path, int, *prime);
        let divides = if *prime == 2 {
            let lowest = path.bits(IntOp::And, int, 1);
            path.compare(Condition::Equal, lowest, 0)
        } else {
            // These are the quotients whose products with the prime do not wrap.
            path.within(quotient, i64::MIN / *prime, i64::MAX / *prime)
        };
        *is_common = path.logic(IntOp::And, *is_common, divides);
        int = path.select(*is_common, quotient, int);
    }
    Common::Primes(primes)
}

/// The quotient, if `int` is a multiple of the prime. An odd number has an inverse modulo 2⁶⁴, and
/// each of Newton's steps doubles the bits of it that are right.
fn divide_multiple(path: &mut Path, int: NodeId, prime: i64) -> NodeId {
    if prime == 2 {
        return path.bits(IntOp::ShiftRight, int, 1);
    }
    let step = |it: i64, _| it.wrapping_mul(2i64.wrapping_sub(prime.wrapping_mul(it)));
    path.bits(IntOp::Multiply, int, (0..5).fold(prime, step))
}

/// `int`, negated if `signed` is negative.
fn with_sign_of(path: &mut Path, signed: NodeId, int: NodeId) -> NodeId {
    let is_negative = path.compare(Condition::Less, signed, 0);
    let negated = path.bits(IntOp::Subtract, 0, int);
    path.select(is_negative, negated, int)
}

/// Divides a number by a gcd that it is a multiple of.
fn cancel(path: &mut Path, part: NodeId, common: &Common) -> NodeId {
    match common {
        Common::Word(common) => path.promised(Op::Quotient(Width::Signed), &[part, *common]),
        Common::Primes(primes) => primes.iter().fold(part, |part, &(prime, is_common)| {
            let quotient = divide_multiple(path, part, prime);
            path.select(is_common, quotient, part)
        }),
    }
}
