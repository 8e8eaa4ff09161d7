//! Functions of numbers beyond arithmetic: sizes, extremes, common divisors, and the elementary
//! functions such as the sine.
//!
//! Each method gives `None` for operands that it does not take, so that a language can refuse them in
//! its own words.

use std::cmp::Ordering;
use std::f64::consts::LN_2;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use strum::EnumIter;

use super::huge::SLOW_FRACTION_BYTES;
use super::{bytes, compare, gcd, to_float, to_integer};
use crate::runtime::{Binary, Comparison, Fault, Kinds, Runtime, Value};

/// A function from floats to a float, which the system's library works out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum Elementary {
    Exp,
    /// The natural logarithm.
    Log,
    Sin,
    Cos,
    /// `(y, x)`: the angle of that point.
    Atan2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    Least,
    Greatest,
}

impl Elementary {
    pub fn arity(self) -> usize {
        if self == Elementary::Atan2 { 2 } else { 1 }
    }

    /// Every tier calls this very function, so that all round alike. One that takes a single operand
    /// ignores its second.
    pub fn function(self) -> extern "C" fn(f64, f64) -> f64 {
        extern "C" fn exp(x: f64, _: f64) -> f64 {
            x.exp()
        }
        extern "C" fn log(x: f64, _: f64) -> f64 {
            x.ln()
        }
        extern "C" fn sin(x: f64, _: f64) -> f64 {
            x.sin()
        }
        extern "C" fn cos(x: f64, _: f64) -> f64 {
            x.cos()
        }
        extern "C" fn atan2(y: f64, x: f64) -> f64 {
            y.atan2(x)
        }
        match self {
            Elementary::Exp => exp,
            Elementary::Log => log,
            Elementary::Sin => sin,
            Elementary::Cos => cos,
            Elementary::Atan2 => atan2,
        }
    }
}

impl Extreme {
    /// How the second operand must stand to the first in order to be chosen. So the first is chosen
    /// if they are equal, or if either is NaN.
    pub fn comparison(self) -> Comparison {
        match self {
            Extreme::Least => Comparison::Less,
            Extreme::Greatest => Comparison::Greater,
        }
    }
}

impl Runtime {
    /// A number without its sign. May collect.
    pub fn absolute(&mut self, number: Value) -> Result<Option<Value>, Fault> {
        Ok(match number.as_float() {
            Some(float) => Some(Value::float(float.abs())),
            None if !Kinds::NUMBER.admits(number) => None,
            None if compare(number, Value::int(0)) != Some(Ordering::Less) => Some(number),
            None => Some(self.binary(Binary::Subtract, Value::int(0), number)?),
        })
    }

    /// The lesser or the greater of two numbers or two strings. May collect.
    pub fn extreme(
        &mut self,
        which: Extreme,
        first: Value,
        second: Value,
    ) -> Result<Option<Value>, Fault> {
        let prefers_second = self.compare(which.comparison(), second, first)?;
        Ok(prefers_second.map(|prefers| if prefers { second } else { first }))
    }

    /// The greatest common divisor of two integers, which is never negative. May collect.
    pub fn common_divisor(&mut self, left: Value, right: Value) -> Result<Option<Value>, Fault> {
        if let (Some(a), Some(b)) = (left.as_int(), right.as_int()) {
            return Ok(Some(
                self.integer_of_words(gcd(a.unsigned_abs(), b.unsigned_abs()) as i64, 0),
            ));
        }
        let (Some(a), Some(b)) = (to_integer(&left), to_integer(&right)) else { return Ok(None) };
        let size = bytes(left) + bytes(right);
        self.reserve_slow_work(size)?;
        let (a, b) = (a.into_owned().unsigned_abs(), b.into_owned().unsigned_abs());
        let work = move || a.gcd(b);
        let divisor = if size > SLOW_FRACTION_BYTES { self.interruptibly(work)? } else { work() };
        Ok(Some(self.integer(divisor.into())))
    }

    /// An elementary function of one or two numbers. May collect.
    pub fn elementary(
        &mut self,
        which: Elementary,
        operands: &[Value],
    ) -> Result<Option<Value>, Fault> {
        let (first, last) = (operands[0], operands[operands.len() - 1]);
        let (Some(a), Some(b)) = (to_float(first), to_float(last)) else { return Ok(None) };
        Ok(Some(Value::float(match first.as_big_int() {
            // An integer that is too large for a float still has a modest logarithm.
            Some(huge) if which == Elementary::Log && a == f64::INFINITY => {
                let dropped = huge.bit_len() - 64;
                (huge >> dropped).to_f64().value().ln() + dropped as f64 * LN_2
            }
            _ => which.function()(a, b),
        })))
    }
}
