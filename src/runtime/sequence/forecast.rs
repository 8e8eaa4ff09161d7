//! Guesses what a new list will grow into, so that it need not be moved on the way.
//!
//! Lists that one instruction makes tend to end up alike. So each time that the interpreter comes
//! to such an *allocation site*, it looks at what became of the list from the time before:
//!
//! ```text
//! row = [i]        the last rows grew to 9, 12 and 7 integers,
//! row[2] = …       so this one starts packed as integers, with room to spare in its own cell
//! ```
//!
//! A wrong guess costs only time or a little room. Lists are held weakly: every collection starts
//! by letting go of them.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::policy::{at_least, tightest};
use super::{Packing, Sequence, SequenceRef};
use crate::runtime::heap::Heap;
use crate::runtime::{Kind, Value};

/// A site is judged by this many of its latest lists.
const SAMPLES: usize = 64;
/// After this many it keeps its mould, and costs the interpreter no more.
const MOST_SAMPLES: usize = 4096;
const MOST_SITES: usize = 1024;
/// A cell is at most this many times as long as the site's lists are on average.
const MOST_WASTE: usize = 3;
/// A record that grows only this far is still a record.
const LONGEST_GROWN_RECORD: usize = 4;
/// No list is given a larger buffer than this for being like the one before.
const MOST_FORESEEN_SLOTS: usize = 1 << 14;

/// An instruction that makes sequences.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllocationSite(usize);

impl AllocationSite {
    pub fn of<T>(instruction: &T) -> AllocationSite {
        AllocationSite(std::ptr::from_ref(instruction).addr())
    }
}

/// The form that a new sequence starts in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mould {
    pub packing: Packing,
    /// The room in its cell, counted in whole values.
    pub room: usize,
}

impl Mould {
    /// Whether a sequence with a main of this kind may be a list, and so is worth a forecast.
    pub fn suits(main: Kind) -> bool {
        matches!(main, Kind::Nil | Kind::Code)
    }

    /// For a sequence of this many slots that nothing more is known about. A record stays unpacked,
    /// so that code which uses records meets one form.
    pub fn usual(slots: usize, has_main: bool) -> Mould {
        match slots {
            // With nothing at all it is likely to become a list. With only a main, it is a function.
            0 if !has_main => Mould { packing: Packing::Ints, room: 4 },
            _ => Mould { packing: Packing::Values, room: slots },
        }
    }

    /// Those of a new sequence's slots that it starts with, if there is room for them. A list leaves
    /// out the nils at its end, and of the packed ones only integers may start with any slots.
    pub fn takes<T>(self, slots: &[T], is_nil: impl Fn(&T) -> bool) -> Option<&[T]> {
        let is_record = self.packing == Packing::Values && self.room <= LONGEST_GROWN_RECORD;
        let last = slots.iter().rposition(|slot| is_record || !is_nil(slot));
        let count = last.map_or(0, |index| index + 1);
        let fits = count * self.packing.width() <= self.room * size_of::<Value>()
            && (count == 0 || matches!(self.packing, Packing::Ints | Packing::Values));
        fits.then(|| &slots[..count])
    }
}

#[derive(Default)]
pub struct Forecasts {
    sites: FxHashMap<AllocationSite, History>,
    /// The last list to outgrow its cell, and its length when we last looked.
    outgrown: (Option<SequenceRef>, usize),
    has_repacked: bool,
}

#[derive(Default)]
struct History {
    /// With the number of slots that it started with.
    latest: Option<(SequenceRef, usize)>,
    /// What each list grew into, if it grew.
    samples: VecDeque<Option<Grown>>,
    count: usize,
    mould: Option<Mould>,
    /// What the latest list started in.
    packing: Option<Packing>,
}

#[derive(Clone, Copy)]
struct Grown {
    length: usize,
    packing: Packing,
}

impl Forecasts {
    /// For a sequence that it [suits](Mould::suits), if the site's lists are known to grow.
    pub fn mould(&self, site: AllocationSite) -> Option<Mould> {
        self.sites.get(&site)?.mould
    }

    /// Makes a sequence of this many slots with `make`, in the site's mould, and follows it.
    pub(super) fn follow(
        heap: &mut Heap,
        (site, slots): (AllocationSite, usize),
        make: impl FnOnce(&mut Heap, Option<Mould>) -> SequenceRef,
    ) -> SequenceRef {
        let Forecasts { sites, has_repacked, .. } = &mut heap.forecasts;
        if sites.len() > MOST_SITES {
            sites.clear();
        }
        let history = sites.entry(site).or_default();
        history.settle();
        let (mould, is_curious) = (history.mould, history.count < MOST_SAMPLES);
        let packing = mould.unwrap_or(Mould::usual(slots, false)).packing;
        *has_repacked |= history.packing.replace(packing).is_some_and(|before| before != packing);
        let list = make(heap, mould);
        if is_curious {
            heap.forecasts.sites.entry(site).or_default().latest = Some((list, slots));
        }
        list
    }

    /// Whether some site has begun to use another packing since the last time that this was asked.
    pub fn take_has_repacked(&mut self) -> bool {
        std::mem::take(&mut self.has_repacked)
    }

    /// The room for a list that is leaving its cell: as much as the one before it came to use, which
    /// is right for the rows of a table. Each list pays for one guess, so little can be wasted.
    pub(super) fn buffer_for(&mut self, list: SequenceRef) -> usize {
        let length = self.settle_outgrown();
        self.outgrown.0 = Some(list);
        (length + length / 8).min(MOST_FORESEEN_SLOTS)
    }

    /// Call before each collection.
    pub fn let_go(&mut self) {
        self.settle_outgrown();
        self.sites.values_mut().for_each(History::settle);
    }

    fn settle_outgrown(&mut self) -> usize {
        let (list, length) = &mut self.outgrown;
        *length = list.take().map_or(*length, |it| it.extent() - it.floor());
        *length
    }
}

impl History {
    fn settle(&mut self) {
        let Some((list, slots)) = self.latest.take() else { return };
        if self.samples.len() == SAMPLES {
            self.samples.pop_front();
        }
        self.samples.push_back(Grown::of(list, slots));
        self.count += 1;
        if self.count.is_power_of_two() || self.count.is_multiple_of(SAMPLES) {
            self.mould = self.judge(slots);
        }
    }

    fn judge(&self, slots: usize) -> Option<Mould> {
        let (grown, usual) = (|| self.samples.iter().flatten(), Mould::usual(slots, false));
        let first = grown().next().filter(|_| 4 * grown().count() >= self.samples.len())?;
        let is_record = slots > 1 && grown().all(|it| it.length <= LONGEST_GROWN_RECORD);
        let are_alike = grown().all(|it| it.packing == first.packing);
        let packing = if are_alike && !is_record { first.packing } else { usual.packing };

        let values = |length: usize| (length * packing.width()).div_ceil(size_of::<Value>());
        let rooms = || grown().map(|it| values(it.length));
        let fitting = || rooms().filter(|&room| room <= Sequence::LARGEST_RECORD);
        let mean = fitting().sum::<usize>().div_ceil(self.samples.len());
        let (least, most) = (fitting().min().unwrap_or(0), fitting().max().unwrap_or(0));
        // The lists of a short warm-up are seldom the longest, unless all lists are alike.
        let room = match self.samples.len() {
            _ if is_record => most,
            SAMPLES if least == most || most <= usual.room => most,
            SAMPLES => most + most / 2,
            _ => 2 * most,
        };
        let room = room.min(MOST_WASTE * mean).min(Sequence::LARGEST_RECORD);
        Some(Mould { packing, room: room.max(usual.room) })
    }
}

impl Grown {
    fn of(list: SequenceRef, slots: usize) -> Option<Grown> {
        let length = Some(list.extent()).filter(|&length| length > slots && list.is_plain())?;
        // Only a window that has moved has been packed as tightly as it can be.
        let packing =
            if list.buffer_bytes() == 0 { tightest(list.window())? } else { list.packing() };
        Some(Grown { length, packing: at_least(packing, 0) })
    }
}
