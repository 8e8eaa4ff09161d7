//! Equality, at any depth and through cycles, without recursion.
//!
//! Two sequences are assumed equal from the moment they are first compared, and merged in a
//! union-find. Any difference found later makes the whole answer false, so the assumption is safe.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{Kind, Packing, SequenceRef, Value, number, tag};

/// This many pairs are compared before any is remembered, which spares small values the table.
const FREE_STEPS: usize = 16;

/// Numbers are equal by exact value, strings by content, and sequences by their slots and mains.
/// A closure equals nothing, but two mains are the same if they run the same code on equal values.
pub fn equal(left: Value, right: Value) -> bool {
    match (left.kind(), right.kind()) {
        (Kind::Sequence, Kind::Sequence) => {
            equal_flatly(left, right).unwrap_or_else(|| equal_deeply(left, right))
        }
        (Kind::Str, Kind::Str) => {
            left.as_string().zip(right.as_string()).is_some_and(|(a, b)| a.equals(b))
        }
        (Kind::Nil | Kind::Bool, _) => left == right,
        _ => number::compare(left, right) == Some(Ordering::Equal),
    }
}

/// The answer for two texts, or other sequences that are packed alike and have nothing to follow.
#[inline]
fn equal_flatly(left: Value, right: Value) -> Option<bool> {
    let (a, b) = left.as_sequence().zip(right.as_sequence())?;
    if a.may_have_holes || b.may_have_holes {
        return None;
    }
    let is_flat =
        a.packing() == b.packing() && a.packing() != Packing::Values && a.main() == b.main();
    if a.extent != b.extent { Some(false) } else { is_flat.then(|| a.packed() == b.packed()) }
}

fn equal_deeply(left: Value, right: Value) -> bool {
    let (mut pending, mut merged) = (Vec::new(), Merged::default());
    let mut next = Some((left, right));
    for step in 0.. {
        let Some((left, right)) = next.take().or_else(|| pending.pop()) else { break };
        let same = if left == right && left.is_on_heap() {
            true
        } else if let (Some(a), Some(b)) = (left.as_sequence(), right.as_sequence()) {
            step >= FREE_STEPS && !merged.merge(a, b) || compare_slots(a, b, &mut pending)
        } else if let (Some(a), Some(b)) = (left.as_closure(), right.as_closure()) {
            pending.extend(a.captures().iter().copied().zip(b.captures().iter().copied()));
            a.code() == b.code()
        } else {
            equal(left, right)
        };
        if !same {
            return false;
        }
    }
    true
}

/// Compares what can be compared at once, and leaves the rest in `pending`.
fn compare_slots(a: SequenceRef, b: SequenceRef, pending: &mut Vec<(Value, Value)>) -> bool {
    if a.main() != b.main() {
        pending.push((a.main(), b.main()));
    }
    let mut may_be_equal = |left: Value, right: Value| {
        if left.is_on_heap() {
            pending.push((left, right));
        }
        left.is_on_heap() || left == right && left.tag() >= tag::BOOL || equal(left, right)
    };
    if a.is_plain() && b.is_plain() {
        let (length, width) = (a.top(), a.packing().width());
        return length == b.top()
            && match a.packing() == b.packing() && a.packing() != Packing::Values {
                true => a.packed()[..length * width] == b.packed()[..length * width],
                false => a.window().zip(b.window()).all(|(left, right)| may_be_equal(left, right)),
            };
    }
    let mut others = b.entries();
    let matches = |(number, left)| {
        others.next().is_some_and(|(other, right)| other == number && may_be_equal(left, right))
    };
    a.entries().all(matches) && others.next().is_none()
}

/// Sets of sequences that are taken to be equal.
#[derive(Default)]
struct Merged(FxHashMap<SequenceRef, SequenceRef>);

impl Merged {
    /// Gives whether the two were apart.
    fn merge(&mut self, a: SequenceRef, b: SequenceRef) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        a != b && self.0.insert(a, b).is_none()
    }

    fn root(&mut self, mut member: SequenceRef) -> SequenceRef {
        while let Some(&parent) = self.0.get(&member) {
            if let Some(&grandparent) = self.0.get(&parent) {
                self.0.insert(member, grandparent);
            }
            member = parent;
        }
        member
    }
}
