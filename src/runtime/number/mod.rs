//! Numbers: exact ones that never overflow, and floats.
//!
//! An exact number always has its smallest form. Overflow promotes to a big number, and a result
//! that fits comes back, so compiled code can tell an integer by its first word alone.

mod arithmetic;
mod bits;
mod huge;
mod mathematics;
mod text;

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;

pub use arithmetic::{float_remainder, gcd, widen};
pub use bits::Bitwise;
pub use mathematics::{Elementary, Extreme};
pub use text::show;

use super::{Fault, Kind, Runtime, Unary, Value};

impl Runtime {
    pub fn integer(&mut self, int: IBig) -> Value {
        i64::try_from(&int).map_or_else(|_| self.heap.big_int(int), Value::int)
    }

    pub fn fraction(&mut self, fraction: RBig) -> Value {
        match (i64::try_from(fraction.numerator()), i64::try_from(fraction.denominator())) {
            (Ok(numerator), Ok(denominator)) => Value::reduced(numerator, denominator),
            _ if fraction.is_int() => self.heap.big_int(fraction.into_parts().0),
            _ => self.heap.big_fraction(fraction),
        }
    }

    pub(super) fn round(&mut self, op: Unary, number: Value) -> Result<Value, Fault> {
        if let Some(float) = number.as_float().filter(|float| float.abs() < 9e18) {
            return Ok(Value::int(match op {
                Unary::Floor => float.floor(),
                Unary::Ceil => float.ceil(),
                _ => float.round(),
            } as i64));
        }
        match number.kind() {
            Kind::Int | Kind::BigInt => Ok(number),
            Kind::Float | Kind::Infinity | Kind::Fraction | Kind::BigFraction => {
                let whole = self.with_exact(number, move |exact| match op {
                    Unary::Floor => exact.floor(),
                    Unary::Ceil => exact.ceil(),
                    _ => exact.round(),
                })?;
                Ok(self.integer(whole.ok_or(Fault::NotFinite)?))
            }
            other => Err(Fault::Operand(op, other)),
        }
    }
}

/// An integer of either size.
pub fn to_integer(value: &Value) -> Option<Cow<'_, IBig>> {
    value.as_big_int().map(Cow::Borrowed).or_else(|| Some(Cow::Owned(value.as_int()?.into())))
}

/// The exact value of any finite number, floats included.
pub fn to_exact(value: &Value) -> Option<Cow<'_, RBig>> {
    Some(Cow::Owned(match value.kind() {
        Kind::Int | Kind::Fraction => {
            RBig::from_parts_signed(value.bits().into(), value.tag().into())
        }
        Kind::BigInt => value.as_big_int()?.clone().into(),
        Kind::Float => RBig::try_from(value.as_float()?).ok()?,
        _ => return value.as_big_fraction().map(Cow::Borrowed),
    }))
}

/// The float nearest to any number.
pub fn to_float(value: Value) -> Option<f64> {
    match value.kind() {
        Kind::Float => value.as_float(),
        Kind::Int => Some(value.bits() as f64),
        Kind::Infinity => Some(value.bits() as f64 * f64::INFINITY),
        Kind::BigInt => Some(value.as_big_int()?.to_f64().value()),
        _ => Some(to_exact(&value)?.to_f64().value()),
    }
}

/// Takes no more than linear time, since an exact number has only one form.
pub fn equal(left: Value, right: Value) -> bool {
    match (left.kind(), right.kind()) {
        (Kind::BigFraction, Kind::BigFraction) => left.as_big_fraction() == right.as_big_fraction(),
        (Kind::BigFraction, Kind::BigInt) | (Kind::BigInt, Kind::BigFraction) => false,
        _ => compare(left, right) == Some(Ordering::Equal),
    }
}

/// Orders two numbers by their exact values. `None` is for NaN, and for what is not a number. If
/// both may be huge, use [`Runtime::order`].
pub fn compare(left: Value, right: Value) -> Option<Ordering> {
    if let (Some((a, b)), Some((c, d))) = (left.as_small_exact(), right.as_small_exact()) {
        return Some((i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b))));
    }
    if let (Some(left), Some(right)) = (lossless_float(left), lossless_float(right)) {
        return left.partial_cmp(&right);
    }
    if let (Some(left), Some(right)) = (to_integer(&left), to_integer(&right)) {
        return Some(left.cmp(&right));
    }
    match (to_exact(&left), to_exact(&right)) {
        (Some(left), Some(right)) => Some(left.cmp(&right)),
        // One is infinite, so any finite stand-in will do for the other.
        (Some(_), None) => 0.0.partial_cmp(&lossless_float(right)?),
        (None, Some(_)) => lossless_float(left)?.partial_cmp(&0.0),
        (None, None) => None,
    }
}

/// Integers up to this size are floats too.
pub const LARGEST_LOSSLESS_INT: i64 = 1 << 53;

fn lossless_float(value: Value) -> Option<f64> {
    match value.kind() {
        Kind::Int if value.bits().unsigned_abs() > LARGEST_LOSSLESS_INT as u64 => None,
        Kind::Int | Kind::Float | Kind::Infinity => to_float(value),
        _ => None,
    }
}

/// What an integer's digits are counted as. The library keeps a little room to spare.
pub(super) fn int_capacity(int: &IBig) -> usize {
    match int.as_sign_words().1.len() {
        ..=2 => 0,
        words => (words + words / 8 + 3) * size_of::<u64>(),
    }
}

pub(super) fn fraction_capacity(fraction: &RBig) -> usize {
    int_capacity(fraction.numerator()) + int_capacity(fraction.denominator().as_ibig())
}

/// How much memory a number's digits take outside its value.
pub fn bytes(number: Value) -> usize {
    let fraction = |big: &RBig| big.numerator().bit_len() + big.denominator().bit_len();
    let bits = number.as_big_int().map(IBig::bit_len).or(number.as_big_fraction().map(fraction));
    bits.unwrap_or(0) / 8
}
