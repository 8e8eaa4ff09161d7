//! The slots that lie too far from the rest to be stored in a row.
//!
//! Programs use them as a hash table, so that is what they are in. Their order is worked out only
//! if it is asked for, and is kept up from then on.

#![expect(clippy::disallowed_types, reason = "a charge covers the trees")]

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Excluded, Unbounded};

use dashu_int::UBig;

use crate::runtime::memory::{Charge, Meter, MeteredMap, MeteredVec};
use crate::runtime::{Value, number};

/// A tree's nodes are at least half full, and even its first has room for eleven.
const ORDERED_SLOT_BYTES: usize = 24;
const HUGE_SLOT_BYTES: usize = 96;
const FIRST_NODE_SLOTS: usize = 5;

pub(super) struct FarSlots {
    values: MeteredMap<usize, Value>,
    order: OnceCell<BTreeSet<usize>>,
    /// The slots whose numbers do not fit a word.
    huge: BTreeMap<UBig, Value>,
    /// What the digits of those numbers take.
    key_bytes: usize,
    /// Counts the memory of the two trees.
    charge: Charge,
}

impl FarSlots {
    pub fn new(meter: &Meter) -> FarSlots {
        let (order, huge) = Default::default();
        FarSlots { values: meter.map(), order, huge, key_bytes: 0, charge: meter.charge(0) }
    }

    pub fn bytes(&self) -> usize {
        self.values.allocation_size() + self.charge.bytes()
    }

    /// How much one more slot would allocate.
    pub fn growth(&self) -> usize {
        let is_full = self.values.len() == self.values.capacity();
        if is_full { 2 * self.values.allocation_size() } else { 0 }
    }

    fn recount(&self) {
        let slots = |count| if count == 0 { 0 } else { count + FIRST_NODE_SLOTS };
        let ordered = slots(self.order.get().map_or(0, BTreeSet::len)) * ORDERED_SLOT_BYTES;
        self.charge.set(ordered + slots(self.huge.len()) * HUGE_SLOT_BYTES + self.key_bytes);
    }

    pub fn len(&self) -> usize {
        self.values.len() + self.huge.len()
    }

    #[inline]
    pub fn get(&self, number: usize) -> Value {
        self.values.get(&number).copied().unwrap_or(Value::NIL)
    }

    pub fn get_huge(&self, number: &UBig) -> Value {
        self.huge.get(number).copied().unwrap_or(Value::NIL)
    }

    /// Gives whether there is one slot more than before.
    pub fn set(&mut self, number: usize, value: Value) -> bool {
        if value.is_nil() {
            self.values.remove(&number);
            self.give_back_room();
        }
        let is_new = !value.is_nil() && self.values.insert(number, value).is_none();
        if let Some(order) = self.order.get_mut().filter(|_| is_new || value.is_nil()) {
            _ = if is_new { order.insert(number) } else { order.remove(&number) };
            self.recount();
        }
        is_new
    }

    pub fn set_huge(&mut self, number: UBig, value: Value) {
        let (before, bytes) = (self.huge.len(), number::int_capacity(number.as_ibig()));
        _ = if value.is_nil() {
            self.huge.remove(&number)
        } else {
            self.huge.insert(number, value)
        };
        match self.huge.len().cmp(&before) {
            Ordering::Greater => self.key_bytes += bytes,
            Ordering::Less => self.key_bytes -= bytes,
            Ordering::Equal => {}
        }
        self.recount();
    }

    /// The slots in no order, without those whose numbers do not fit a word.
    pub fn unordered(&self) -> impl Iterator<Item = (usize, Value)> {
        self.values.iter().map(|(&number, &value)| (number, value))
    }

    pub fn all_values(&self) -> impl Iterator<Item = Value> {
        self.values.values().chain(self.huge.values()).copied()
    }

    fn order(&self) -> &BTreeSet<usize> {
        self.order.get().unwrap_or_else(|| {
            let order = self.order.get_or_init(|| self.values.keys().copied().collect());
            self.recount();
            order
        })
    }

    /// The first one above a slot.
    pub fn after(&self, number: &UBig) -> Option<(UBig, Value)> {
        let above = usize::try_from(number).ok().map(|it| (Excluded(it), Unbounded));
        let small = above.and_then(|above| self.order().range(above).next());
        let huge = || self.huge.range((Excluded(number), Unbounded)).next();
        let small = small.map(|&number| (number.into(), self.get(number)));
        small.or_else(|| huge().map(|(number, &value)| (number.clone(), value)))
    }

    /// The number of the last one, or zero.
    pub fn last(&self) -> UBig {
        let small = || self.order().last().copied().unwrap_or(0).into();
        self.huge.last_key_value().map_or_else(small, |(number, _)| number.clone())
    }

    /// Removes and gives those whose numbers are in the range.
    pub fn take(&mut self, range: std::ops::RangeInclusive<usize>) -> MeteredVec<(usize, Value)> {
        let meter = self.values.allocator().clone();
        let taken = meter.collect(self.values.extract_if(|number, _| range.contains(number)));
        if let Some(order) = self.order.get_mut() {
            taken.iter().for_each(|(number, _)| _ = order.remove(number));
        }
        self.give_back_room();
        self.recount();
        taken
    }

    fn give_back_room(&mut self) {
        if self.values.len() < self.values.capacity() / 8 {
            self.values.shrink_to(2 * self.values.len());
        }
    }

    pub fn truncate(&mut self, keep: &UBig) {
        let cut = self.huge.split_off(&(keep + UBig::ONE));
        self.key_bytes -= cut.keys().map(|it| number::int_capacity(it.as_ibig())).sum::<usize>();
        self.recount();
        if let Some(first) = usize::try_from(keep).ok().and_then(|keep| keep.checked_add(1)) {
            let doomed = self.values.allocator().collect(self.order().range(first..).copied());
            doomed.into_iter().for_each(|number| _ = self.set(number, Value::NIL));
        }
    }
}
