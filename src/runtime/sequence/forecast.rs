//! Guesses what a new sequence will grow into, so that it need not be moved on the way.
//!
//! Sequences that one instruction makes tend to end up alike. So the interpreter follows the first
//! ones from each such *allocation site*, and later ones are cast in a *mould* that suits them:
//!
//! ```text
//! row = [i]        the last rows grew to 9, 12 and 7 integers, so this one starts as
//! row[j] = …       an array of integers, with room to spare in its own cell
//! ```
//!
//! A wrong guess costs only time or a little room. Sequences are followed weakly: every collection
//! starts by letting go of them.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::policy::at_least;
use super::{Flags, Packing, SequenceRef, Shape};
use crate::runtime::Sequence;
use crate::runtime::heap::Class;

/// A site is judged by this many of its latest sequences.
const SAMPLES: usize = 64;
/// This many start as roomy records whatever is known. So the first few cannot settle the form of
/// the rest, and no record has to leave its cell before its size is known.
const PROBES: usize = 32;
/// After making this many sequences, a site keeps its mould and costs the interpreter no more.
const MOST_SAMPLES: usize = 4096;
const MOST_SITES: usize = 1024;
/// A cell has room for all but one in this many of a site's records, or of its arrays.
const RECORD_OUTLIERS: usize = 16;
const ARRAY_OUTLIERS: usize = 6;
/// Up to this many slots, a cell has room for the longest of a site's arrays, however rare it is.
const SMALL_ROOM: usize = 6;
/// Only in a window up to this long are nils at the end looked for.
const SHORT_WINDOW: usize = 64;
/// No array is given a larger buffer than this for being like the one before.
const MOST_FORESEEN_SLOTS: usize = 1 << 14;

/// An instruction that makes sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AllocationSite(usize);

impl AllocationSite {
    pub fn of<T>(instruction: &T) -> AllocationSite {
        AllocationSite(std::ptr::from_ref(instruction).addr())
    }
}

/// The form that a new sequence starts in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mould {
    /// The packing and flags, if the sequence starts as an array.
    pub array: Option<(Packing, Flags)>,
    /// How many slots its cell has room for, at least.
    pub room: usize,
    /// The sequence starts with nils up to this slot, so that setting those does not extend it.
    pub padding: usize,
    /// If not, it is empty and its limit is zero, so that the runtime sees its first item.
    pub is_decided: bool,
}

impl Mould {
    pub fn record(room: usize) -> Mould {
        Mould { array: None, room, padding: 0, is_decided: true }
    }

    pub fn array(packing: Packing, flags: Flags, room: usize) -> Mould {
        Mould { array: Some((packing, flags)), ..Mould::record(room) }
    }

    /// The same, or if that would not do for this many fields, a record's that does.
    pub fn holding(self, fields: usize) -> Mould {
        match (fields, self.array) {
            (0, _) => self,
            (_, Some(_)) => Mould::record(fields),
            (_, None) => Mould { room: self.room.max(fields), is_decided: true, ..self },
        }
    }

    /// The cell to take, and the limit in it. Only a record can have a main, and with no room for a
    /// slot it gets none, so that it can be [watched](super::watching).
    #[inline]
    pub fn cell(self, has_main: bool) -> (Class, usize) {
        let width = self.array.map_or(Packing::Mixed, |it| it.0).width();
        let class = Class::sequence(self.room * width + usize::from(has_main) * size_of::<i64>());
        let slots = (class.size() - size_of::<Sequence>()) / width - usize::from(has_main);
        let limit = match self.array {
            Some(_) => slots,
            None if !self.is_decided || has_main && self.room == 0 => 0,
            None => slots.min(Shape::FIELDS),
        };
        (class, limit)
    }
}

#[derive(Default)]
pub struct Forecasts {
    sites: FxHashMap<AllocationSite, History>,
    /// The last array to outgrow the heap's cells, and its length when we last looked.
    outgrown: (Option<SequenceRef>, usize),
    has_repacked: bool,
}

#[derive(Default)]
struct History {
    /// The latest sequences, which may still be growing.
    followed: VecDeque<SequenceRef>,
    /// What became of those before them.
    settled: VecDeque<Sample>,
    count: usize,
    mould: Option<Mould>,
}

#[derive(Clone, Copy)]
struct Sample {
    shape: Shape,
    length: usize,
    /// Whether it is not a list, and has a nil below its last value.
    has_gaps: bool,
    is_list: bool,
}

impl Forecasts {
    /// The mould for a new sequence that starts with this many slots, and may get more.
    pub fn mould(&self, site: AllocationSite, slots: usize) -> Mould {
        self.sites.get(&site).map_or(Mould::record(slots), |it| judge(&it.samples(), slots))
    }

    /// The mould for a record that has been given this many slots since it was made, and is likely to be
    /// complete. One site may make records of several sizes.
    pub fn mould_of_record(&self, site: AllocationSite, slots: usize) -> Mould {
        let samples = self.sites.get(&site).map(History::samples).unwrap_or_default();
        let larger = samples.iter().filter(|it| it.is_record() && it.length >= slots);
        let nearest = larger.min_by_key(|it| it.length);
        nearest.map_or(Mould::record(slots), |it| it.as_record())
    }

    /// The mould for the interpreter's next sequence, which is then to be [followed](Self::follow).
    pub(super) fn next(&mut self, site: AllocationSite, slots: usize) -> Mould {
        if self.sites.len() > MOST_SITES {
            self.sites.clear();
        }
        let history = self.sites.entry(site).or_default();
        if (PROBES..MOST_SAMPLES).contains(&history.count) && history.count.is_power_of_two() {
            history.mould = Some(judge(&history.samples(), slots));
        }
        history.mould.unwrap_or(Mould::record(Shape::FIELDS))
    }

    pub(super) fn follow(&mut self, site: AllocationSite, sequence: SequenceRef) {
        let history = self.sites.entry(site).or_default();
        if history.count < MOST_SAMPLES {
            history.count += 1;
            history.followed.push_back(sequence);
            history.settle(SAMPLES);
        }
    }

    /// Notes that a long array has left its packing.
    pub(super) fn note_repacking(&mut self) {
        self.has_repacked = true;
    }

    /// Whether one has, since the last time that this was asked.
    pub fn take_has_repacked(&mut self) -> bool {
        std::mem::take(&mut self.has_repacked)
    }

    /// The room for an array that is leaving its cell: as much as the one before it came to use,
    /// which is right for the rows of a table. Each pays for one guess, so little can be wasted.
    pub(super) fn buffer_for(&mut self, array: SequenceRef) -> usize {
        let length = self.settle_outgrown();
        self.outgrown.0 = Some(array);
        (length + length / 8).min(MOST_FORESEEN_SLOTS)
    }

    /// Call before each collection.
    pub fn let_go(&mut self) {
        self.settle_outgrown();
        self.sites.values_mut().for_each(|history| history.settle(0));
    }

    fn settle_outgrown(&mut self) -> usize {
        let (array, length) = &mut self.outgrown;
        *length = array.take().map_or(*length, |it| it.extent() - it.floor());
        *length
    }
}

impl History {
    /// Stops following all but this many.
    fn settle(&mut self, most: usize) {
        let excess = self.followed.len().saturating_sub(most);
        self.settled.extend(self.followed.drain(..excess).filter_map(Sample::of));
        let excess = (self.settled.len() + self.followed.len()).saturating_sub(SAMPLES);
        self.settled.drain(..excess);
    }

    /// The latest is left out if it has company, since it may be half built.
    fn samples(&self) -> Vec<Sample> {
        let followed = self.followed.iter().copied().filter_map(Sample::of);
        let mut samples: Vec<Sample> = self.settled.iter().copied().chain(followed).collect();
        samples.truncate(samples.len().saturating_sub(1).max(1));
        samples
    }
}

fn judge(samples: &[Sample], slots: usize) -> Mould {
    let arrays: Vec<Sample> = samples.iter().copied().filter(|it| !it.is_record()).collect();
    // Turning a record into an array is slow. So where that has happened, a record of one field is
    // taken for an array that did not grow.
    let least = if arrays.is_empty() { 1 } else { 2 };
    let records = samples.iter().filter(|it| it.is_record() && it.length >= least).count();
    // The length that all but a few of these are within.
    let usual = |mut among: Vec<Sample>, outliers: usize| {
        among.sort_by_key(|it| it.length);
        among.get(among.len().saturating_sub(1 + among.len() / outliers)).copied()
    };
    if records > 0 && (arrays.len() <= records / 8 || slots > 0 && arrays.len() < 3 * records) {
        let records = samples.iter().copied().filter(|it| it.is_record()).collect();
        let longest = usual(records, RECORD_OUTLIERS).filter(|it| it.length >= slots);
        return longest.map_or(Mould::record(slots), Sample::as_record);
    }

    let longest = usual(samples.to_vec(), ARRAY_OUTLIERS).map_or(0, |it| it.length);
    let are_alike = samples.iter().all(|it| it.length == longest);
    let room = if are_alike { longest } else { longest + longest / 4 + 1 }.max(slots);
    // A few slots more cost a cell little, even if they are seldom used.
    let grown = arrays.iter().map(|it| it.length).filter(|&it| it <= SMALL_ROOM).max();
    let room = room.max(grown.unwrap_or(0));
    // A record of one bool is packed as `Mixed`, which tells nothing.
    let packed =
        samples.iter().filter(|it| !it.is_record() || it.length == 1).map(|it| it.shape.packing());
    let mut packings = packed.filter(|&it| it != Packing::Mixed).map(|it| at_least(it, 0));
    let packing = packings.next().filter(|&first| packings.all(|it| it == first));
    let Some(packing) = packing.filter(|_| arrays.len() >= (3 * records).max(1)) else {
        let room = room.min(Shape::FIELDS).max(slots);
        return Mould { is_decided: slots > 0, ..Mould::record(room) };
    };
    let flags = arrays.iter().fold(Flags::empty(), |all, it| all | it.shape.flags());
    let fits = room * packing.width() <= Class::LARGEST_OWN_ROOM * size_of::<i64>();
    let has_gaps = fits && 4 * arrays.iter().filter(|it| it.has_gaps).count() > arrays.len();
    let mould = Mould::array(packing, flags & Flags::CONTENTS, if fits { room } else { slots });
    Mould { padding: if has_gaps { room.min(Shape::FIELDS) } else { 0 }, ..mould }
}

impl Sample {
    fn of(sequence: SequenceRef) -> Option<Sample> {
        let (shape, is_list) = (sequence.shape(), sequence.is_list());
        // Nils at the end of an array are only padding, and a record of nothing else is as if empty.
        let top =
            if sequence.extent() <= SHORT_WINDOW { sequence.top() } else { sequence.extent() };
        let length = if sequence.is_record() && top > 0 { sequence.extent() } else { top };
        let start = sequence.window().take(Shape::FIELDS);
        let has_gaps = shape.has(Flags::HOLES)
            && !is_list
            && start.skip_while(|it| !it.is_nil()).any(|it| !it.is_nil());
        sequence.is_plain().then_some(Sample { shape, length, has_gaps, is_list })
    }

    fn is_record(self) -> bool {
        self.shape.has(Flags::RECORD)
    }

    /// A list's nils count, so it cannot be padded.
    fn as_record(self) -> Mould {
        Mould { padding: if self.is_list { 0 } else { self.length }, ..Mould::record(self.length) }
    }
}
