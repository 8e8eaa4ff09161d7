//! Whether two values hold the same, which is how a dict compares its keys.
//!
//! It is [equality](super::equality), except that lists and dicts are looked into, and a closure is
//! the same as itself. It follows cycles in the same way.

use super::equality::{FREE_STEPS, Merged, equal_scalars};
use super::{Runtime, SequenceRef, Stop, Value, tag};

/// Lists of no more items are compared without a look for signals.
const FEW: usize = 64;

impl Runtime {
    /// Never collects.
    #[inline]
    pub fn same(&self, left: Value, right: Value) -> Result<bool, Stop> {
        let verdict = same_at_a_glance(left, right)
            .or_else(|| same_flat_lists(left.as_sequence()?, right.as_sequence()?));
        verdict.map_or_else(|| self.same_deeply(left, right), Ok)
    }

    #[inline(never)]
    fn same_deeply(&self, left: Value, right: Value) -> Result<bool, Stop> {
        let scratch = &self.heap.ledger.scratch;
        let (mut pending, mut merged) = (scratch.vec(), Merged(scratch.map()));
        // What holds NaN is not the same even as itself, so that is asked too, once.
        let mut selves = scratch.map();
        let mut next = Some((left, right));
        for step in 0.. {
            let Some((left, right)) = next.take().or_else(|| pending.pop()) else { break };
            if step >= FREE_STEPS {
                self.check_limits()?;
                let is_new = match left == right {
                    true => selves.insert(left, ()).is_none(),
                    false => merged.merge(left, right),
                };
                if !is_new {
                    continue;
                }
            }
            let may_be_same = |left, right| {
                let verdict = same_at_a_glance(left, right);
                pending.extend(verdict.is_none().then_some((left, right)));
                verdict != Some(false)
            };
            if !self.have_matching_parts(left, right, may_be_same)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether two lists have one length, or two dicts the same keys, and all their parts match.
    fn have_matching_parts(
        &self,
        left: Value,
        right: Value,
        mut matches: impl FnMut(Value, Value) -> bool,
    ) -> Result<bool, Stop> {
        if let (Some(a), Some(b)) = (left.as_sequence(), right.as_sequence()) {
            if a.extent() != b.extent() {
                return Ok(false);
            }
            if let Some(verdict) = a.has_same_items(b, a.extent()) {
                return Ok(verdict);
            }
            for (ours, theirs) in a.window().zip(b.window()) {
                self.signal.poll()?;
                if !matches(ours, theirs) {
                    return Ok(false);
                }
            }
        } else if let (Some(a), Some(b)) = (left.as_dict(), right.as_dict()) {
            if a.count() != b.count() {
                return Ok(false);
            }
            for (key, ours) in a.entries() {
                self.signal.poll()?;
                // This may compare keys, but no key holds a dict, so it recurses only once.
                if !self.value_of(b, key)?.is_some_and(|theirs| matches(ours, theirs)) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// The answer, if it needs no look into an item or at many.
fn same_flat_lists(left: SequenceRef, right: SequenceRef) -> Option<bool> {
    let count = left.extent();
    if count != right.extent() {
        return Some(false);
    }
    let verdict = left.has_same_items(right, count);
    if verdict.is_some() || count > FEW {
        return verdict;
    }
    for number in 1..=count {
        if !same_at_a_glance(left.dense(number)?, right.dense(number)?)? {
            return Some(false);
        }
    }
    Some(true)
}

/// The answer, if there is nothing to look into.
#[inline(always)]
fn same_at_a_glance(left: Value, right: Value) -> Option<bool> {
    match (left.tag(), right.tag()) {
        (tag::SEQUENCE, tag::SEQUENCE) | (tag::DICT, tag::DICT) => None,
        (tag::INT, tag::INT) | (tag::CLOSURE, _) => Some(left == right),
        (tag::STR, tag::STR) if left == right => Some(true),
        _ => Some(equal_scalars(left, right)),
    }
}
