//! The slots that lie too far from the rest to be stored in a row.
//!
//! Programs use them as a hash table, so that is what they are in. Their order is worked out only
//! if it is asked for, and is kept up from then on.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

use dashu_int::UBig;
use rustc_hash::FxHashMap;

use crate::runtime::Value;

/// What one far slot costs, with its share of the tables.
pub(super) const FAR_SLOT_BYTES: usize = 80;

#[derive(Default)]
pub(super) struct FarSlots {
    values: FxHashMap<usize, Value>,
    order: OnceCell<BTreeSet<usize>>,
    /// Those whose numbers do not fit a word.
    huge: BTreeMap<UBig, Value>,
}

impl FarSlots {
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
            self.order.get_mut().map(|order| order.remove(&number));
            return false;
        }
        let is_new = self.values.insert(number, value).is_none();
        self.order.get_mut().filter(|_| is_new).map(|order| order.insert(number));
        is_new
    }

    pub fn set_huge(&mut self, number: UBig, value: Value) {
        _ = if value.is_nil() {
            self.huge.remove(&number)
        } else {
            self.huge.insert(number, value)
        };
    }

    /// In no order, and without the huge ones.
    pub fn unordered(&self) -> impl Iterator<Item = (usize, Value)> {
        self.values.iter().map(|(&number, &value)| (number, value))
    }

    pub fn all_values(&self) -> impl Iterator<Item = Value> {
        self.values.values().chain(self.huge.values()).copied()
    }

    fn order(&self) -> &BTreeSet<usize> {
        self.order.get_or_init(|| self.values.keys().copied().collect())
    }

    /// In order, from slot `first` on.
    pub fn from(&self, first: usize) -> impl DoubleEndedIterator<Item = (UBig, Value)> {
        let small = self.order().range(first..).map(|&number| (number.into(), self.get(number)));
        small.chain(self.huge.iter().map(|(number, &value)| (number.clone(), value)))
    }

    /// The numbers of those up to slot `last`, in order.
    pub fn up_to(&self, last: usize) -> impl Iterator<Item = usize> {
        self.order().range(..=last).copied()
    }

    /// Removes and gives those whose numbers are in the range.
    pub fn take(&mut self, range: std::ops::RangeInclusive<usize>) -> Vec<(usize, Value)> {
        let taken: Vec<_> = self.values.extract_if(|number, _| range.contains(number)).collect();
        if let Some(order) = self.order.get_mut() {
            taken.iter().for_each(|(number, _)| _ = order.remove(number));
        }
        if self.values.len() < self.values.capacity() / 8 {
            self.values.shrink_to_fit();
        }
        taken
    }

    pub fn truncate(&mut self, keep: &UBig) {
        self.huge.split_off(&(keep + UBig::ONE));
        if let Some(first) = usize::try_from(keep).ok().and_then(|keep| keep.checked_add(1)) {
            let doomed: Vec<usize> = self.order().range(first..).copied().collect();
            doomed.into_iter().for_each(|number| _ = self.set(number, Value::NIL));
        }
    }
}
