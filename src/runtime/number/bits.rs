//! Operations on the bits of integers of any size.
//!
//! An integer is taken to be in *endless two's complement*: it has as many bits as anybody asks for,
//! and those beyond its digits are zeros, or ones if it is negative. So −1 is all ones, and a shift to
//! the left never loses a bit.

use dashu_base::{BitTest, Sign};
use dashu_int::IBig;

use super::{bytes, to_integer, widen};
use crate::runtime::{Fault, Runtime, Stop, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bitwise {
    And,
    Or,
    Xor,
    ShiftLeft,
    /// It rounds down, so a negative integer stays negative.
    ShiftRight,
}

impl Bitwise {
    pub fn is_shift(self) -> bool {
        matches!(self, Bitwise::ShiftLeft | Bitwise::ShiftRight)
    }

    /// A short cut for the usual sizes. Gives `None` if it does not apply.
    fn in_128_bits(self, left: i128, right: i128) -> Option<i128> {
        let distance = || u32::try_from(right).ok();
        match self {
            Bitwise::And => Some(left & right),
            Bitwise::Or => Some(left | right),
            Bitwise::Xor => Some(left ^ right),
            Bitwise::ShiftLeft => left.checked_shl(distance()?).filter(|it| it >> right == left),
            Bitwise::ShiftRight => left.checked_shr(distance()?),
        }
    }
}

impl Runtime {
    /// Gives `None` if an operand is no integer, or a shift's distance is negative. May collect.
    pub fn bitwise(
        &mut self,
        op: Bitwise,
        left: Value,
        right: Value,
    ) -> Result<Option<Value>, Fault> {
        if let Some(result) =
            widen(&left).zip(widen(&right)).and_then(|(a, b)| op.in_128_bits(a, b))
        {
            return Ok(Some(self.integer_of_words(result as i64, (result >> 64) as i64)));
        }
        let (Some(a), Some(b)) = (to_integer(&left), to_integer(&right)) else { return Ok(None) };
        if op.is_shift() && b.sign() == Sign::Negative {
            return Ok(None);
        }
        let distance = || usize::try_from(&*b).unwrap_or(usize::MAX);
        let size = match op {
            Bitwise::ShiftLeft if a.is_zero() => return Ok(Some(left)),
            Bitwise::ShiftLeft => a.bit_len().checked_add(distance()).ok_or(Stop::OutOfMemory)? / 8,
            _ => bytes(left).max(bytes(right)),
        };
        // The library keeps a sign and a size, so it first copies a negative operand as its complement.
        self.reserve_with_scratch(size, bytes(left) + bytes(right))?;
        let (a, b): (&IBig, &IBig) = (&a, &b);
        Ok(Some(self.integer(match op {
            Bitwise::And => a & b,
            Bitwise::Or => a | b,
            Bitwise::Xor => a ^ b,
            Bitwise::ShiftLeft => a << distance(),
            Bitwise::ShiftRight => a >> distance().min(a.bit_len() + 1),
        })))
    }
}
