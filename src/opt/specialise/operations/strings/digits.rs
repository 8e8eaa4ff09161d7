//! An integer's decimal digits, with no loop and no call.
//!
//! The number is split in two, then both halves at once, then all four quarters, within one word:
//!
//! ```text
//! 12345  →  | 1 | 2345 |  →  | 0 | 1 | 23 | 45 |  →  | 0 | 0 | 0 | 1 | 2 | 3 | 4 | 5 |
//! ```

use super::{NEW_TEXT, new_short_string};
use crate::ir::NodeId;
use crate::opt::low::{Field, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Kind, Width};

/// Seven digits leave a byte of the word for the sign.
const MOST: i64 = 9_999_999;

/// One step, which divides each lane of a word in two.
struct Split {
    divisor: i64,
    /// Multiplying by this and shifting right divides any number that a lane can hold.
    multiplier: i64,
    shift: i64,
    /// The bits of the lanes' quotients.
    mask: i64,
    /// How many bits each new lane has.
    lane: i64,
}

const SPLITS: [Split; 3] = [
    Split { divisor: 10_000, multiplier: 109_951_163, shift: 40, mask: 0x3FFF, lane: 32 },
    Split { divisor: 100, multiplier: 10_486, shift: 20, mask: 0x7F_0000_007F, lane: 16 },
    Split { divisor: 10, multiplier: 103, shift: 10, mask: 0x000F_000F_000F_000F, lane: 8 },
];

/// Requires an integer of up to seven digits, and makes its string.
pub fn of_int(path: &mut Path, value: Words) -> Walked<Words> {
    let int = path.unbox(value, Kind::Int)?;
    let is_small = path.within(int, -MOST, MOST);
    path.require(is_small, NEW_TEXT)?;
    // The sign is -1 or 0.
    let sign = path.bits(IntOp::ShiftRight, int, 63);
    let flipped = path.bits(IntOp::Xor, int, sign);
    let size = path.bits(IntOp::Subtract, flipped, sign);
    let digits = SPLITS.iter().fold(size, |lanes, split| split.apply(path, lanes));

    // The leading zeros go, but for one that a minus sign will replace.
    let zeros = leading_zero_digits(path, digits);
    let dropped = path.bits(IntOp::Add, zeros, sign);
    let (text, distance) = (
        path.bits(IntOp::Or, digits, i64::from_le_bytes([b'0'; 8])),
        path.bits(IntOp::ShiftLeft, dropped, 3),
    );
    let text = path.bits(IntOp::ShiftRightUnsigned, text, distance);
    let minus = path.bits(IntOp::And, sign, i64::from(b'0' ^ b'-'));
    let text = path.bits(IntOp::Xor, text, minus);

    let (runes, width) = (path.bits(IntOp::Subtract, 8, dropped), path.int(Width::One as i64));
    let (cell, _) = new_short_string(path, runes, width);
    for (index, word) in [text, path.int(0), path.int(0)].into_iter().enumerate() {
        path.init(Field::ShortWord(8 * index), cell, word);
    }
    Ok(path.boxed(Kind::Str, cell))
}

impl Split {
    /// The quotients stay where they are, and the remainders go in the lanes after them.
    fn apply(&self, cx: &mut Context, lanes: NodeId) -> NodeId {
        let scaled = cx.bits(IntOp::Multiply, lanes, self.multiplier);
        let shifted = cx.bits(IntOp::ShiftRightUnsigned, scaled, self.shift);
        let quotients = cx.bits(IntOp::And, shifted, self.mask);
        let wholes = cx.bits(IntOp::Multiply, quotients, self.divisor);
        let remainders = cx.bits(IntOp::Subtract, lanes, wholes);
        let later = cx.bits(IntOp::ShiftLeft, remainders, self.lane);
        cx.bits(IntOp::Or, quotients, later)
    }
}

/// How many of the low bytes are zero. The last digit always counts, even in the number 0.
fn leading_zero_digits(cx: &mut Context, digits: NodeId) -> NodeId {
    let marked = cx.bits(IntOp::Or, digits, 1 << 56);
    let negated = cx.bits(IntOp::Subtract, 0, marked);
    let lowest = cx.bits(IntOp::And, marked, negated);
    let above = cx.emit(Op::LeadingZeros, &[lowest]);
    let position = cx.bits(IntOp::Subtract, 63, above);
    cx.bits(IntOp::ShiftRight, position, 3)
}

#[cfg(test)]
mod tests {
    use super::{MOST, SPLITS};

    #[test]
    fn each_multiplication_divides_all_that_its_lane_can_hold() {
        for (split, most) in SPLITS.iter().zip([MOST, 9_999, 99]) {
            let edges = (split.divisor..=most + 1).step_by(split.divisor as usize);
            for number in edges.flat_map(|it| [it - 1, it.min(most)]) {
                assert_eq!((number * split.multiplier) >> split.shift, number / split.divisor);
            }
        }
    }
}
