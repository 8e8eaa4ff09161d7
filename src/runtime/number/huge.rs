//! Work on numbers so large that one step of it could pass the limits on time or memory.
//!
//! The big-number library cannot be polled or counted. So its working space is reserved beforehand,
//! and it runs on a thread that can be abandoned.

use std::cmp::Ordering;

use dashu_ratio::RBig;

use super::{bytes, compare, to_exact};
use crate::runtime::{Fault, Kind, Runtime, Value};

/// Operations on more bytes than these may take long enough to need a thread.
pub(super) const SLOW_INTEGER_BYTES: usize = 64 << 10;
pub(super) const SLOW_FRACTION_BYTES: usize = 16 << 10;
/// With an operand no larger than this, a product or a quotient takes linear time.
pub(super) const SMALL_OPERAND_BYTES: usize = 64;
/// The working space of any such operation, as a multiple of its operands, and with their copies.
const SCRATCH_FACTOR: usize = 12;

impl Runtime {
    /// Reserves for slow work on `size` bytes of digits, before they are copied for it. May collect.
    pub fn reserve_slow_work(&mut self, size: usize) -> Result<(), Fault> {
        self.reserve_with_scratch(size, size.saturating_mul(SCRATCH_FACTOR))
    }

    /// [`compare`], within the limits: big fractions are compared by multiplying. May collect.
    pub(in crate::runtime) fn order(
        &mut self,
        left: Value,
        right: Value,
    ) -> Result<Option<Ordering>, Fault> {
        let size = bytes(left) + bytes(right);
        if size <= SLOW_INTEGER_BYTES || !left.kinds().union(right.kinds()).has(Kind::BigFraction) {
            return Ok(compare(left, right));
        }
        if bytes(left).min(bytes(right)) <= SMALL_OPERAND_BYTES {
            self.reserve_scratch(size)?;
            return Ok(compare(left, right));
        }
        self.reserve_scratch(size * SCRATCH_FACTOR)?;
        let [left, right] = [left, right].map(|it| to_exact(&it).map(|exact| exact.into_owned()));
        self.interruptibly(move || Some(left?.cmp(&right?)))
    }

    /// Does any work on a number's exact value, if it has one, within the limits. May collect.
    pub fn with_exact<T: Send + 'static>(
        &mut self,
        number: Value,
        work: impl FnOnce(&RBig) -> T + Send + 'static,
    ) -> Result<Option<T>, Fault> {
        self.signal.poll()?;
        if bytes(number) <= SLOW_INTEGER_BYTES {
            return Ok(to_exact(&number).map(|exact| work(&exact)));
        }
        self.reserve_slow_work(bytes(number))?;
        let exact = to_exact(&number).map(|exact| exact.into_owned());
        self.interruptibly(move || exact.as_ref().map(work))
    }
}
