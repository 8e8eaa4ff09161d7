//! The order of any two keys, and a merge sort by it.
//!
//! The standard library's sorts cannot stop halfway, as this one must at a signal, or at two keys that
//! have no order.

use std::cmp::Ordering;

use super::{SortError, Ticket};
use crate::runtime::equality::{FREE_STEPS, Merged};
use crate::runtime::{Kinds, Runtime, SequenceRef, Value};

impl Runtime {
    /// The tickets must be in the order of their indices. May collect.
    pub(super) fn merge_sort(
        &mut self,
        tickets: &mut [Ticket],
        keys: SequenceRef,
    ) -> Result<(), SortError> {
        self.reserve_scratch(size_of_val(tickets))?;
        let (mut first_half, key) =
            (self.heap.ledger.scratch.vec(), |it: Ticket| keys.get(it.index() + 1));
        let mut width = 1;
        while width < tickets.len() {
            for run in tickets.chunks_mut(2 * width).filter(|run| run.len() > width) {
                first_half.clear();
                first_half.extend_from_slice(&run[..width]);
                let (mut left, mut right) = (0, width);
                while left < width {
                    let place = left + right - width;
                    let takes_right = right < run.len()
                        && self.order_of_keys(key(first_half[left]), key(run[right]))?.is_gt();
                    run[place] = if takes_right { run[right] } else { first_half[left] };
                    *(if takes_right { &mut right } else { &mut left }) += 1;
                }
            }
            width *= 2;
        }
        Ok(())
    }

    fn order_of_keys(&mut self, left: Value, right: Value) -> Result<Ordering, SortError> {
        self.signal.poll()?;
        match (left.as_sequence(), right.as_sequence()) {
            (Some(left), Some(right)) => self.order_of_lists(left, right),
            _ => self.order_of_scalars(left, right),
        }
    }

    fn order_of_scalars(&mut self, left: Value, right: Value) -> Result<Ordering, SortError> {
        let order = match (left.as_string(), right.as_string()) {
            (Some(left), Some(right)) => Some(left.compare(right)),
            _ if left.kinds().union(right.kinds()).within(Kinds::NUMBER) => {
                self.order(left, right)?
            }
            _ => None,
        };
        order.ok_or(SortError::Incomparable(left, right))
    }

    /// The first difference ends it, so two lists that are met again have shown none, and are
    /// passed over. That also ends a cycle.
    fn order_of_lists(
        &mut self,
        left: SequenceRef,
        right: SequenceRef,
    ) -> Result<Ordering, SortError> {
        let scratch = &self.heap.ledger.scratch;
        let (mut outer, mut merged) = (scratch.vec(), Merged(scratch.map()));
        let (mut lists, mut done, mut steps) = ([left, right], 0, 0);
        loop {
            self.signal.poll()?;
            done += 1;
            let order = match lists.map(|list| list.dense(done)) {
                [Some(a), Some(b)]
                    if let (Some(a), Some(b)) = (a.as_sequence(), b.as_sequence()) =>
                {
                    steps += 1;
                    if steps < FREE_STEPS || merged.merge(a, b) {
                        self.check_limits()?;
                        outer.push((lists, done));
                        (lists, done) = ([a, b], 0);
                    }
                    continue;
                }
                [Some(a), Some(b)] => self.order_of_scalars(a, b)?,
                [None, None] if let Some(resumed) = outer.pop() => {
                    (lists, done) = resumed;
                    continue;
                }
                [a, b] => return Ok(a.is_some().cmp(&b.is_some())),
            };
            if order.is_ne() {
                return Ok(order);
            }
        }
    }
}
