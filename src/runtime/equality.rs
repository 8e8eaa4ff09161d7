//! Equality, at any depth and through cycles, without recursion.
//!
//! Two sequences are assumed equal from the moment they are first compared, and merged in a
//! union-find. Any difference found later makes the whole answer false, so the assumption is safe.

use super::memory::{MeteredMap, MeteredVec};
use super::{Fault, Flags, Kind, Runtime, SequenceRef, Value, number, tag};

/// This many short pairs are compared before any is remembered, which spares small values the table.
pub(super) const FREE_STEPS: usize = 16;

impl Runtime {
    /// Numbers are equal by exact value, strings by content, and sequences by their slots and
    /// mains. A [function](Runtime::as_function) equals nothing, but two mains are the same if they
    /// run the same code on equal values. May collect.
    pub fn equal(&mut self, left: Value, right: Value) -> Result<bool, Fault> {
        equal_at_a_glance(left, right).map_or_else(|| self.equal_deeply(left, right), Ok)
    }

    /// All that is pending can be reached from the operands, so a collection loses none of it.
    fn equal_deeply(&mut self, left: Value, right: Value) -> Result<bool, Fault> {
        let scratch = &self.heap.ledger.scratch;
        let (mut pending, mut merged) = (scratch.vec(), Merged(scratch.map()));
        let mut next = Some((left, right));
        for step in 0.. {
            let Some((left, right)) = next.take().or_else(|| pending.pop()) else { break };
            if step >= FREE_STEPS {
                self.checkpoint()?;
            }
            let same = if left == right && left.is_on_heap() {
                true
            } else if let (Some(a), Some(b)) = (left.as_sequence(), right.as_sequence()) {
                let is_free = step < FREE_STEPS && a.extent() <= FREE_STEPS && !a.is_rare();
                !is_free && !merged.merge(a, b) || compare_slots(a, b, &mut pending)
            } else if let (Some(a), Some(b)) = (left.as_closure(), right.as_closure()) {
                pending.extend(a.captures().iter().copied().zip(b.captures().iter().copied()));
                a.code() == b.code()
            } else {
                equal_scalars(left, right)
            };
            if !same {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// [`Runtime::equal`], if there is nothing to follow. It allocates nothing.
#[inline]
pub fn equal_at_a_glance(left: Value, right: Value) -> Option<bool> {
    match (left.tag(), right.tag()) {
        (tag::SEQUENCE, tag::SEQUENCE) => equal_flatly(left, right),
        _ => Some(equal_scalars(left, right)),
    }
}

#[inline]
pub(super) fn equal_scalars(left: Value, right: Value) -> bool {
    match (left.kind(), right.kind()) {
        (Kind::Str, Kind::Str) => {
            left.as_string().zip(right.as_string()).is_some_and(|(a, b)| a.equals(b))
        }
        (Kind::Nil | Kind::Bool, _) => left == right,
        _ => number::equal(left, right),
    }
}

/// The answer for two texts, or other sequences that are packed alike and have nothing to follow.
#[inline]
fn equal_flatly(left: Value, right: Value) -> Option<bool> {
    let (a, b) = left.as_sequence().zip(right.as_sequence())?;
    if a.is_list() || b.is_list() {
        return Some(false);
    }
    if a.has(Flags::HOLES) || b.has(Flags::HOLES) {
        return None;
    }
    if a.extent() != b.extent() {
        return Some(false);
    }
    a.has_same_items(b, a.extent()).filter(|_| a.main() == b.main())
}

/// Compares what can be compared at once, and leaves the rest in `pending`.
fn compare_slots(a: SequenceRef, b: SequenceRef, pending: &mut MeteredVec<(Value, Value)>) -> bool {
    if a.is_list() != b.is_list() {
        return false;
    }
    if a.main() != b.main() {
        pending.push((a.main(), b.main()));
    }
    let mut may_be_equal = |left: Value, right: Value| {
        if left.is_on_heap() && left != right {
            pending.push((left, right));
        }
        left.is_on_heap() || left == right && left.tag() >= tag::BOOL || equal_scalars(left, right)
    };
    if a.is_plain() && b.is_plain() {
        let by_value = || a.window().zip(b.window()).all(|(left, right)| may_be_equal(left, right));
        let length = a.top();
        return length == b.top() && a.has_same_items(b, length).unwrap_or_else(by_value);
    }
    let mut others = b.entries();
    let matches = |(number, left)| {
        others.next().is_some_and(|(other, right)| other == number && may_be_equal(left, right))
    };
    a.entries().all(matches) && others.next().is_none()
}

/// Sets of objects that are taken to be equal.
pub(super) struct Merged<T>(pub MeteredMap<T, T>);

impl<T: Copy + Eq + std::hash::Hash> Merged<T> {
    /// Gives whether the two were apart.
    pub fn merge(&mut self, a: T, b: T) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        a != b && self.0.insert(a, b).is_none()
    }

    fn root(&mut self, mut member: T) -> T {
        while let Some(&parent) = self.0.get(&member) {
            if let Some(&grandparent) = self.0.get(&parent) {
                self.0.insert(member, grandparent);
            }
            member = parent;
        }
        member
    }
}
