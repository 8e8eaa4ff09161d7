//! The arithmetic operations, each tried in the cheapest form that is exact.

use std::cmp::Ordering;

use dashu_base::{BitTest, EstimatedLog2, PowerOfTwo, Sign, UnsignedAbs};
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::huge::{SLOW_FRACTION_BYTES, SLOW_INTEGER_BYTES, SMALL_OPERAND_BYTES};
use super::{bytes, compare, to_exact, to_float, to_integer};
use crate::runtime::{Binary, Fault, Kind, Kinds, Runtime, Stop, Value};

impl Runtime {
    /// A short cut for integers that have only just outgrown 64 bits, as in modular multiplication.
    /// They are the commonest big ones.
    #[inline(always)]
    pub fn in_128_bits(&mut self, op: Binary, left: &Value, right: &Value) -> Option<Value> {
        let (left, right) = (widen(left)?, widen(right)?);
        let result = match op {
            Binary::Add => left.checked_add(right),
            Binary::Subtract => left.checked_sub(right),
            Binary::Multiply => left.checked_mul(right),
            Binary::Quotient => left.checked_div(right),
            Binary::Remainder => left.checked_rem(right),
            _ => None,
        }?;
        Some(i64::try_from(result).map_or_else(|_| self.heap.double_word(result), Value::int))
    }

    /// The integer with these two words, in two's complement.
    pub fn integer_of_words(&mut self, low: i64, high: i64) -> Value {
        let int = i128::from(high) << 64 | i128::from(low as u64);
        i64::try_from(int).map_or_else(|_| self.heap.double_word(int), Value::int)
    }

    /// The integer with these two words, read without a sign.
    pub fn integer_of_unsigned_words(&mut self, low: i64, high: i64) -> Value {
        self.integer((u128::from(high as u64) << 64 | u128::from(low as u64)).into())
    }

    pub(in crate::runtime) fn arithmetic(
        &mut self,
        op: Binary,
        left: Value,
        right: Value,
    ) -> Result<Value, Fault> {
        let kinds = left.kinds().union(right.kinds());
        let integers_only = matches!(op, Binary::Quotient | Binary::Remainder | Binary::Xor);
        if integers_only && kinds.within(Kinds::INTEGER) {
            self.integers(op, left, right)
        } else if !integers_only && left.tag() > 0 && right.tag() > 0 {
            self.small_fractions(op, left, right)
        } else if op != Binary::Ratio && kinds.within(Kinds::INTEGER) {
            self.integers(op, left, right)
        } else if !integers_only && kinds.within(Kinds::EXACT) {
            self.fractions(op, left, right)
        } else if kinds.has(Kind::Float)
            && op != Binary::Xor
            && let (Some(left), Some(right)) = (to_float(left), to_float(right))
        {
            Ok(Value::float(floats(op, left, right)))
        } else {
            Err(Fault::Operands(op, left.kind(), right.kind()))
        }
    }

    /// Raises an integer to a power that is not negative, refusing a result that would not fit.
    pub fn power(&mut self, base: &IBig, exponent: &IBig) -> Result<Value, Fault> {
        let exponent = match usize::try_from(exponent) {
            Ok(exponent) if base.bit_len() > 1 || exponent < 2 => exponent,
            _ if base.bit_len() <= 1 => 2 + usize::from(exponent.bit(0)),
            _ => return Err(Stop::OutOfMemory.into()),
        };
        let small = i64::try_from(base).ok().zip(u32::try_from(exponent).ok());
        if let Some(result) = small.and_then(|(base, exponent)| base.checked_pow(exponent)) {
            return Ok(Value::int(result));
        }
        let size = (f64::from(base.log2_bounds().1) * exponent as f64 / 8.0) as usize;
        // A power of two is only a shift.
        match base.unsigned_abs().is_power_of_two() {
            true => self.reserve(size)?,
            false => self.reserve_slow_work(size)?,
        }
        let base = base.clone();
        let result = match size > SLOW_INTEGER_BYTES {
            true => self.interruptibly(move || base.pow(exponent))?,
            false => base.pow(exponent),
        };
        Ok(self.integer(result))
    }

    fn integers(&mut self, op: Binary, left: Value, right: Value) -> Result<Value, Fault> {
        if matches!(op, Binary::Quotient | Binary::Remainder) && right == Value::int(0) {
            return Err(Fault::DivisionByZero);
        }
        let (left_bytes, right_bytes) = (bytes(left), bytes(right));
        let is_linear = matches!(op, Binary::Add | Binary::Subtract | Binary::Xor);
        let is_slow = !is_linear
            && left_bytes.min(right_bytes) > SMALL_OPERAND_BYTES
            && left_bytes + right_bytes > SLOW_INTEGER_BYTES;
        let size = if is_linear { left_bytes.max(right_bytes) } else { left_bytes + right_bytes };
        if is_slow {
            self.reserve_slow_work(size)?
        } else {
            self.reserve(size)?
        }
        let (Some(left), Some(right)) = (to_integer(&left), to_integer(&right)) else {
            unreachable!("the caller checked the kinds")
        };
        let compute = move |left: &IBig, right: &IBig| match op {
            Binary::Add => left + right,
            Binary::Subtract => left - right,
            Binary::Multiply => left * right,
            Binary::Quotient => left / right,
            Binary::Remainder => left % right,
            _ => left ^ right,
        };
        let result = if is_slow {
            let (left, right) = (left.into_owned(), right.into_owned());
            self.interruptibly(move || compute(&left, &right))?
        } else {
            compute(&left, &right)
        };
        Ok(self.integer(result))
    }

    /// With 64-bit parts, every intermediate result fits 128 bits.
    fn small_fractions(&mut self, op: Binary, left: Value, right: Value) -> Result<Value, Fault> {
        let [a, b, c, d] = [left.bits(), left.tag(), right.bits(), right.tag()].map(i128::from);
        let (numerator, denominator) = match op {
            Binary::Add => (a * d + c * b, b * d),
            Binary::Subtract => (a * d - c * b, b * d),
            Binary::Multiply => (a * c, b * d),
            _ if c == 0 => return self.fractions(op, left, right),
            _ => (a * d * c.signum(), b * c.abs()),
        };
        Ok(match (i64::try_from(numerator), i64::try_from(denominator)) {
            (Ok(numerator), Ok(denominator)) => {
                match gcd(numerator.unsigned_abs(), denominator as u64) as i64 {
                    1 => Value::reduced(numerator, denominator),
                    common => Value::reduced(numerator / common, denominator / common),
                }
            }
            _ if denominator == 1 => self.integer(numerator.into()),
            _ => self.fraction(RBig::from_parts_signed(numerator.into(), denominator.into())),
        })
    }

    fn fractions(&mut self, op: Binary, left: Value, right: Value) -> Result<Value, Fault> {
        let size = bytes(left) + bytes(right);
        self.reserve_slow_work(size)?;
        let (left, right) = match (to_exact(&left), to_exact(&right)) {
            (Some(left), Some(right)) if op != Binary::Ratio || !right.is_zero() => (left, right),
            _ => return infinite(op, left, right),
        };
        let compute = move |left: &RBig, right: &RBig| match op {
            Binary::Add => left + right,
            Binary::Subtract => left - right,
            Binary::Multiply => left * right,
            _ => left / right,
        };
        let result = if size > SLOW_FRACTION_BYTES {
            let (left, right) = (left.into_owned(), right.into_owned());
            self.interruptibly(move || compute(&left, &right))?
        } else {
            compute(&left, &right)
        };
        Ok(self.fraction(result))
    }
}

/// An integer of either size, if it fits 128 bits.
#[inline(always)]
pub fn widen(value: &Value) -> Option<i128> {
    match value.as_big_int().map(IBig::as_sign_words) {
        None => value.as_int().map(i128::from),
        Some((sign, words @ ([_] | [_, _]))) => {
            let size = words.iter().rev().fold(0, |high, &word| high << 64 | u128::from(word));
            i128::try_from(size).ok().map(|size| if sign == Sign::Negative { -size } else { size })
        }
        Some(_) => None,
    }
}

/// The same as `%`, which the C library works out a bit at a time.
#[inline]
pub fn float_remainder(left: f64, right: f64) -> f64 {
    let (dividend, divisor) = (left.abs(), right.abs());
    let quotient = dividend / divisor;
    if !(quotient < 4e15 && divisor.is_finite()) {
        return left % right;
    }
    // The rounded quotient is at most one too large, and a fused multiply-add is then exact.
    let rest = (-(quotient as i64 as f64)).mul_add(divisor, dividend);
    (if rest < 0.0 { rest + divisor } else { rest }).copysign(left)
}

/// Exact arithmetic with an infinity or over zero. Only signs matter, and IEEE 754 has the rules.
fn infinite(op: Binary, left: Value, right: Value) -> Result<Value, Fault> {
    let stand_in = |value: Value| match value.kind() {
        Kind::Infinity => value.bits() as f64 * f64::INFINITY,
        _ => f64::from(compare(value, Value::int(0)).unwrap_or(Ordering::Equal) as i8),
    };
    match floats(op, stand_in(left), stand_in(right)) {
        result if result.is_nan() => Err(Fault::Indeterminate(op)),
        0.0 => Ok(Value::int(0)),
        result => Ok(Value::infinity(result > 0.0)),
    }
}

fn floats(op: Binary, left: f64, right: f64) -> f64 {
    match op {
        Binary::Add => left + right,
        Binary::Subtract => left - right,
        Binary::Multiply => left * right,
        Binary::Remainder => float_remainder(left, right),
        _ => left / right,
    }
}

/// The greatest common divisor, by Stein's method, whose loop has no unpredictable branch.
pub const fn gcd(mut a: u64, mut b: u64) -> u64 {
    if a == 0 || b == 0 {
        return a | b;
    }
    if b == 1 {
        return 1;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while a != b {
        let difference = a.abs_diff(b);
        b = if a < b { a } else { b };
        a = difference >> difference.trailing_zeros();
    }
    a << twos
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_float_remainder_is_the_library_s() {
        let mut random = fastrand::Rng::with_seed(1);
        let special =
            [0.0, -0.0, 0.1, 3.0, f64::MIN_POSITIVE, 5e-324, f64::MAX, f64::INFINITY, f64::NAN];
        let mut float = || match random.u8(..4) {
            0 => special[random.usize(..special.len())],
            1 => f64::from_bits(random.u64(..)),
            2 => f64::from(random.i32(-1000..1000)) * 0.1,
            _ => random.f64() * 2f64.powi(random.i32(-30..60)),
        };
        for _ in 0..200_000 {
            let (left, right) = (float(), float());
            assert_eq!(
                format!("{:?}", float_remainder(left, right)),
                format!("{:?}", left % right),
                "{left:?} % {right:?}"
            );
        }
    }
}
