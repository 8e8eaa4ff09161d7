//! Intervals of words, and what each operation makes of them.

use crate::opt::low::{Condition, IntOp};

/// A bound that keeps moving jumps to the next of these, so that a loop's analysis ends.
const LANDMARKS: [i64; 5] = [i64::MIN, 0, 1, i32::MAX as i64, i64::MAX];

/// The words from `low` to `high`, with both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const ANY: Interval = Interval { low: i64::MIN, high: i64::MAX };

    pub fn new(low: i64, high: i64) -> Interval {
        Interval { low, high }
    }

    pub fn only(word: i64) -> Interval {
        Interval::new(word, word)
    }

    pub fn truth(known: Option<bool>) -> Interval {
        known.map_or(Interval::new(0, 1), |truth| Interval::only(truth.into()))
    }

    pub fn as_truth(self) -> Option<bool> {
        (self.low == self.high).then_some(self.low != 0)
    }

    pub fn hull(self, other: Interval) -> Interval {
        Interval::new(self.low.min(other.low), self.high.max(other.high))
    }

    /// The words that both have. If there are none the code is dead, so any interval will do.
    pub fn meet(self, other: Interval) -> Interval {
        let common = Interval::new(self.low.max(other.low), self.high.min(other.high));
        if common.low <= common.high { common } else { self }
    }

    /// What is left without `other`, as far as an interval can say it.
    pub fn without(self, other: Interval) -> Interval {
        match (other.low <= self.low, self.high <= other.high) {
            (true, false) => Interval::new(self.low.max(other.high + 1), self.high),
            (false, true) => Interval::new(self.low, self.high.min(other.low - 1)),
            _ => self,
        }
    }

    /// Whether its words are in `other`, if that is so of all or of none.
    pub fn is_within(self, other: Interval) -> Option<bool> {
        let always = other.low <= self.low && self.high <= other.high;
        (always || self.high < other.low || other.high < self.low).then_some(always)
    }

    pub fn widened(self, to: Interval) -> Interval {
        let low = LANDMARKS.into_iter().rfind(|&it| it <= to.low).filter(|_| to.low < self.low);
        let high = LANDMARKS.into_iter().find(|&it| it >= to.high).filter(|_| to.high > self.high);
        Interval::new(low.unwrap_or(self.low), high.unwrap_or(self.high))
    }

    /// The results that fit a word, and whether all do. `op` must be monotonic in each operand.
    pub fn exact(op: IntOp, a: Interval, b: Interval) -> (Interval, bool) {
        let corners = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
        let (low, high) = (corners.into_iter().map(|(a, b)| op.apply(a, b)))
            .fold((i128::MAX, i128::MIN), |(low, high), it| (low.min(it), high.max(it)));
        let clamp = |bound: i128| bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        (Interval::new(clamp(low), clamp(high)), low >= i64::MIN.into() && high <= i64::MAX.into())
    }

    pub fn wrapping(op: IntOp, a: Interval, b: Interval) -> Interval {
        let is_distance = b.low >= 0 && b.high < 64;
        match op {
            IntOp::And if a.low >= 0 && b.low >= 0 => Interval::new(0, a.high.min(b.high)),
            IntOp::And if a.low >= 0 => Interval::new(0, a.high),
            IntOp::And if b.low >= 0 => Interval::new(0, b.high),
            IntOp::Or | IntOp::Xor if a.low >= 0 && b.low >= 0 => {
                let ones = u64::MAX.checked_shr((a.high | b.high).leading_zeros()).unwrap_or(0);
                Interval::new(0, ones as i64)
            }
            IntOp::And | IntOp::Or | IntOp::Xor => Interval::ANY,
            IntOp::ShiftRight if !is_distance => a.hull(Interval::new(a.low.clamp(-1, 0), 0)),
            _ if op.is_shift() && !is_distance => Interval::ANY,
            IntOp::ShiftRightUnsigned if a.low < 0 => match b.low {
                0 => Interval::ANY,
                least => Interval::new(0, (u64::MAX >> least) as i64),
            },
            _ => match Interval::exact(op, a, b) {
                (results, true) => results,
                _ => Interval::ANY,
            },
        }
    }

    /// The high words of the products.
    pub fn high_product(a: Interval, b: Interval) -> Interval {
        let corners = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
        let [first, others @ ..] =
            corners.map(|(a, b)| Interval::only((IntOp::Multiply.apply(a, b) >> 64) as i64));
        others.into_iter().fold(first, Interval::hull)
    }

    /// The same without signs. The high word is below either factor.
    pub fn high_unsigned_product(a: Interval, b: Interval) -> Interval {
        let bounds = [a, b].into_iter().filter(|it| it.low >= 0).map(|it| it.high);
        bounds.min().map_or(Interval::ANY, |most| Interval::new(0, most))
    }

    /// The possible quotients, given that the divisor is neither 0 nor −1.
    pub fn quotient(a: Interval, b: Interval) -> Interval {
        if b.low < 0 {
            return Interval::ANY;
        }
        let (least, most) = (b.low.max(1), b.high.max(1));
        Interval::new((a.low / least).min(a.low / most), (a.high / least).max(a.high / most))
    }

    /// A remainder has the dividend's sign, and is smaller than the divisor.
    pub fn remainder(a: Interval, b: Interval) -> Interval {
        let largest = (b.low.unsigned_abs().max(b.high.unsigned_abs()).max(1) - 1) as i64;
        Interval::new(a.low.clamp(-largest, 0), a.high.clamp(0, largest))
    }

    /// The outcome of a comparison, if every pair of operands gives the same.
    pub fn compare(condition: Condition, a: Interval, b: Interval) -> Option<bool> {
        let outcome = |always: bool, never: bool| (always || never).then_some(always);
        match condition {
            Condition::Equal => outcome(a.low == a.high && a == b, a.is_within(b) == Some(false)),
            Condition::Less => outcome(a.high < b.low, a.low >= b.high),
            Condition::LessOrEqual => outcome(a.high <= b.low, a.low > b.high),
            Condition::Below if a.low >= 0 && b.low >= 0 => Self::compare(Condition::Less, a, b),
            Condition::Below => None,
            other => Interval::compare(other.negated(), a, b).map(|outcome| !outcome),
        }
    }

    /// The part of this interval for which the condition can hold with some word of `other`.
    pub fn satisfying(self, condition: Condition, other: Interval) -> Interval {
        self.meet(match condition {
            Condition::Equal => other,
            Condition::NotEqual if other.low == other.high => self.without(other),
            Condition::Less => Interval::new(i64::MIN, other.high.saturating_sub(1)),
            Condition::LessOrEqual => Interval::new(i64::MIN, other.high),
            Condition::Greater => Interval::new(other.low.saturating_add(1), i64::MAX),
            Condition::GreaterOrEqual => Interval::new(other.low, i64::MAX),
            Condition::Below if other.low >= 0 => Interval::new(0, other.high - 1),
            Condition::NotBelow if self.low >= 0 && other.low >= 0 => {
                Interval::new(other.low, i64::MAX)
            }
            _ => Interval::ANY,
        })
    }
}

#[cfg(test)]
mod tests {
    use strum::IntoEnumIterator;

    use super::*;

    #[test]
    fn every_result_lies_in_its_interval() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut word_and_interval = || {
            let mut words: [i64; 3] = std::array::from_fn(|_| {
                let power = 1i64.wrapping_shl([0, 1, 5, 31, 32, 62, 63][random.usize(..7)]);
                power.wrapping_mul(random.i64(-1..=1)).wrapping_add(random.i64(-2..=2))
            });
            words.sort_unstable();
            (words[random.usize(..3)], Interval::new(words[0], words[2]))
        };
        let has = |all: Interval, word: i64| assert!(all.low <= word && word <= all.high);
        for _ in 0..50_000 {
            let ((x, a), (y, b)) = (word_and_interval(), word_and_interval());
            IntOp::iter().for_each(|op| has(Interval::wrapping(op, a, b), op.apply(x, y) as i64));
            for op in [IntOp::Add, IntOp::Subtract, IntOp::Multiply] {
                match i64::try_from(op.apply(x, y)) {
                    Ok(result) => has(Interval::exact(op, a, b).0, result),
                    Err(_) => assert!(!Interval::exact(op, a, b).1),
                }
            }
            has(Interval::high_product(a, b), (IntOp::Multiply.apply(x, y) >> 64) as i64);
            let product = u128::from(x as u64) * u128::from(y as u64);
            has(Interval::high_unsigned_product(a, b), (product >> 64) as i64);
            if !matches!(y, -1 | 0) {
                has(Interval::quotient(a, b), x / y);
                has(Interval::remainder(a, b), x % y);
            }
            for condition in Condition::iter() {
                assert_ne!(Interval::compare(condition, a, b), Some(!condition.holds(x, y)));
                if condition.holds(x, y) {
                    has(a.satisfying(condition, b), x);
                }
            }
            if !(b.low..=b.high).contains(&x) {
                has(a.without(b), x);
            }
        }
    }
}
