//! Numbers to and from decimal text.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::huge::SLOW_INTEGER_BYTES;
use super::to_exact;
use crate::runtime::{Fault, Kind, Runtime, Value};

/// The shortest text that reads back the same, with at least one decimal, and with an exponent
/// only below 1e-4 or from 1e16.
pub fn show_float(float: f64) -> String {
    if float.is_infinite() {
        return if float > 0.0 { "Infinity" } else { "-Infinity" }.into();
    }
    let text = format!("{float:?}");
    if text.contains('.') { text } else { text.replace('e', ".0e") }
}

/// Any number in digits, a fraction as `3/4`. For a program's output use [`Runtime::decimal`].
pub fn show(number: Value) -> String {
    match number.kind() {
        Kind::Int => number.bits().to_string(),
        Kind::Float | Kind::Infinity => super::to_float(number).map(show_float).unwrap_or_default(),
        _ => to_exact(&number).map(|exact| exact.to_string()).unwrap_or_default(),
    }
}

impl Runtime {
    /// An integer's decimal digits, within the limits on time and memory. May collect.
    pub fn decimal(&mut self, int: &IBig) -> Result<String, Fault> {
        let size = int.bit_len() / 8;
        // A byte is nearly two and a half digits.
        self.reserve_scratch(size * 3)?;
        if size > SLOW_INTEGER_BYTES / 4 {
            self.reserve_slow_work(size + size / 4)?;
            let int = int.clone();
            return self.interruptibly(move || int.to_string());
        }
        Ok(int.to_string())
    }

    /// The value of a run of ASCII digits, within the limits. No digits give zero. May collect.
    pub fn parse_digits(&mut self, digits: &str) -> Result<IBig, Fault> {
        debug_assert!(digits.bytes().all(|byte| byte.is_ascii_digit()));
        let parse = |digits: &str| IBig::from(digits.parse().unwrap_or(UBig::ZERO));
        if digits.len() > SLOW_INTEGER_BYTES {
            self.reserve_slow_work(digits.len() / 2)?;
            let digits = digits.to_owned();
            return self.interruptibly(move || parse(&digits));
        }
        Ok(parse(digits))
    }
}
