//! What the interpreter saw at an instruction: the facts that the optimiser speculates on.

use std::cell::Cell;

use strum::IntoEnumIterator;

use crate::runtime::{CodeRef, Flags, Kinds, Packing, SequenceRef, Shape, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    /// The kinds of the first operand. For a call, those of the result.
    pub left: Kinds,
    pub right: Kinds,
    pub seen: Seen,
    pub forms: Forms,
    pub place: Place,
    pub callees: Callees,
}

impl Feedback {
    pub fn has_run(&self) -> bool {
        *self != Feedback::default()
    }
}

/// Where one instruction's feedback is kept.
#[derive(Clone, Copy)]
pub struct Notes<'a> {
    pub seen: &'a Cell<Seen>,
    pub forms: &'a Cell<Forms>,
    pub place: &'a Cell<Place>,
}

impl Notes<'_> {
    /// Notes an event, and gives all the events so far.
    #[inline(always)]
    pub fn add(self, event: Seen) -> Seen {
        self.seen.set(self.seen.get() | event);
        self.seen.get()
    }

    #[inline(always)]
    pub fn add_form(self, form: Forms) {
        self.forms.set(self.forms.get() | form);
    }

    #[inline(always)]
    pub fn add_item(self, sequence: SequenceRef, item: Value) {
        self.forms.set(self.forms.get().with_item(sequence, item));
    }

    /// Notes a slot's number. Gives whether this is the only slot so far, and one that a record can have.
    #[inline(always)]
    pub fn add_place(self, number: usize) -> bool {
        self.place.set(self.place.get().with(number));
        self.place.get().only().is_some()
    }
}

/// The sequences that an instruction has met, summed up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(8))]
pub struct Forms {
    met: Met,
    /// The flags that one of them had, and those that one lacked.
    set: Flags,
    clear: Flags,
    /// The kinds of what was read or written.
    pub items: Kinds,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    struct Met: u16 {
        /// A bit for each packing.
        const PACKINGS = (2 << Packing::Values as u16) - 1;
        const LONG = 1 << 15;
        /// It has stored far from the end of an array.
        const REFILLS = 1 << 14;
        /// It has added to one's end since then.
        const REGROWS = 1 << 13;
    }
}

impl Forms {
    const LEAST_LONG: usize = 64;

    /// Notes a store over a slot that has this many after it.
    #[inline(always)]
    pub fn with_overwrite(self, later: usize) -> Forms {
        self.with(Met::REFILLS, later >= Forms::LEAST_LONG)
    }

    #[inline(always)]
    pub fn with_extension(self) -> Forms {
        self.with(Met::REGROWS, self.met.contains(Met::REFILLS))
    }

    #[inline(always)]
    fn with(self, event: Met, has_happened: bool) -> Forms {
        Forms { met: self.met | if has_happened { event } else { Met::empty() }, ..self }
    }

    /// Whether the instruction has gone over to storing inside an array that it may once have filled.
    pub fn only_refills(self) -> bool {
        self.met & (Met::REFILLS | Met::REGROWS) == Met::REFILLS
    }

    /// A long array was once short, and perhaps a record, but will not be again. So the first long
    /// one wipes out what was met before it. Whatever is still met will be noted anew.
    #[inline(always)]
    pub fn with_item(self, sequence: SequenceRef, item: Value) -> Forms {
        let is_long = sequence.extent() >= Forms::LEAST_LONG;
        let own = Forms::of(sequence.shape(), item).with(Met::LONG, is_long);
        if (own.met - self.met).contains(Met::LONG) { own } else { self | own }
    }

    #[inline(always)]
    pub fn of(shape: Shape, item: Value) -> Forms {
        let (met, set) =
            (Met::from_bits_retain(1 << (shape.bits() & Shape::PACKING)), shape.flags());
        Forms { met, set, clear: !set, items: item.kinds() }
    }

    /// For a value that is not in a sequence.
    pub fn of_value(value: Value) -> Forms {
        Forms { items: value.kinds(), ..Forms::default() }
    }

    pub fn is_empty(self) -> bool {
        self.met.is_empty()
    }

    pub fn packings(self) -> impl Iterator<Item = Packing> + Clone {
        Packing::iter().filter(move |&packing| self.met.bits() & 1 << packing as u8 != 0)
    }

    /// The flags that every one had.
    pub fn always(self) -> Flags {
        self.set - self.clear
    }

    /// The flags that at least one had.
    pub fn ever(self) -> Flags {
        self.set
    }
}

impl std::ops::BitOr for Forms {
    type Output = Forms;

    #[inline(always)]
    fn bitor(self, other: Forms) -> Forms {
        Forms {
            met: self.met | other.met,
            set: self.set | other.set,
            clear: self.clear | other.clear,
            items: self.items.union(other.items),
        }
    }
}

/// The slot that an instruction has met, if it was always the same and a record could have it. For
/// a copy, it is the slot after the last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place(u8);

impl Place {
    const VARIES: Place = Place(u8::MAX);

    #[inline(always)]
    pub fn with(self, number: usize) -> Place {
        let is_first = self == Place::default() && number <= Shape::FIELDS;
        if is_first || number == usize::from(self.0) { Place(number as u8) } else { Place::VARIES }
    }

    #[inline(always)]
    pub fn only(self) -> Option<usize> {
        Some(self.0.into()).filter(|number| (1..=Shape::FIELDS).contains(number))
    }

    pub fn varies(self) -> bool {
        self == Place::VARIES
    }
}

/// The set of events that have happened at an instruction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Seen(u64);

/// Gives each event the next bit of a [`Seen`], so that no two can share one. An event too many is a
/// compile error, since its shift overflows.
macro_rules! events {
    ($($(#[$comment:meta])* $name:ident,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Bit {
            $($name,)*
        }

        impl Seen {
            $($(#[$comment])* pub const $name: Seen = Seen(1 << Bit::$name as u32);)*
        }
    };
}

events! {
    /// The instruction did what only the runtime can: it made a big number, grew a window or faulted.
    SLOW,
    /// A branch's condition was true.
    TRUE,
    /// A branch's condition was false.
    FALSE,
    /// A call went to a built-in.
    BUILT_IN,

    // Numbers.
    /// Both operands were integers. The fast paths set one bit where the slow path sets kinds.
    INTS,
    /// Both operands were floats.
    FLOATS,
    /// An integer that was stored or divided was below zero.
    NEGATIVE,
    /// An integer that was stored needed more than 32 bits.
    LARGE,
    /// A division or product had an operand that was not narrow, or a slot held such an integer.
    /// For strings: one had runes wider than a byte, or one that was ordered was not a single rune.
    WIDE,
    /// Integers gave a fraction.
    FRACTION,
    /// Arithmetic met a big number that was no integer of 128 bits.
    VAST,
    /// The first operand was an integer that is negative, or needs more than 64 bits without a sign.
    LEFT_NOT_UNSIGNED,
    /// The same for the second operand.
    RIGHT_NOT_UNSIGNED,
    /// A shift was by more than 63 places.
    FAR_SHIFT,

    // Strings.
    /// A join added a short string to the end of a long one.
    APPENDS,
    /// A join added a short string to the start of a long one.
    PREPENDS,
    /// A slice gave a short string.
    SHORT_PART,
    /// A slice gave a long string.
    LONG_PART,

    // Reading and writing slots.
    /// A slot outside the window was read, or a window that was measured had only a nil.
    BEYOND,
    /// A slot outside a window was met, and that window started above slot 1.
    FLOOR,
    /// A slot in the window was given a value.
    OVERWRITES,
    /// A record's field was given a value of another kind.
    RETAGS,
    /// A record was given one more field.
    ADDS_FIELD,
    /// The slot just after the window was set.
    EXTENDS,
    /// A slot was set a little way past the window, and those between became nil.
    SKIPS,
    /// A slot outside the window was set to nil.
    NEEDLESS,
    /// A slot was set that may be pinned to a global.
    PINNED,

    // Measuring a sequence.
    /// The sequence had no holes.
    WHOLE,
    /// The sequence had holes, but not at its end.
    TOP,
    /// The sequence's window ended in a nil.
    MISSING,
    /// The sequence may have had holes, and its window was empty.
    EMPTY,
    /// The sequence was a record that may have had nils.
    RECORD,

    // A dict's keys.
    /// The key was an integer.
    INT_KEY,
    /// The key was a string that fits a word.
    TINY_KEY,
    /// The key was some other short string.
    SHORT_KEY,
    /// The key was a record of integers that fit a word together.
    RECORD_KEY,
    /// The key was an array of such integers.
    ARRAY_KEY,
    /// The key was anything else.
    OTHER_KEY,
}

impl Seen {
    pub const NOTHING: Seen = Seen(0);

    /// The events for storing a value that needs these flags.
    #[inline(always)]
    pub fn of_range(flags: Flags) -> Seen {
        Seen::NEGATIVE.only_if(flags.contains(Flags::NEGATIVE))
            | Seen::LARGE.only_if(flags.contains(Flags::LARGE))
    }

    /// The flags that the integers which were stored have needed.
    #[inline(always)]
    pub fn range(self) -> Flags {
        let mut flags = Flags::empty();
        flags.set(Flags::NEGATIVE, self.has(Seen::NEGATIVE));
        flags.set(Flags::LARGE, self.has(Seen::LARGE));
        flags
    }

    /// Whether it shares any event with `other`.
    pub fn has(self, other: Seen) -> bool {
        self.0 & other.0 != 0
    }

    pub fn without(self, other: Seen) -> Seen {
        Seen(self.0 & !other.0)
    }

    #[inline]
    pub fn only_if(self, condition: bool) -> Seen {
        if condition { self } else { Seen::NOTHING }
    }
}

impl std::ops::BitOr for Seen {
    type Output = Seen;

    #[inline]
    fn bitor(self, other: Seen) -> Seen {
        Seen(self.0 | other.0)
    }
}

/// A branch's last 64 outcomes, the latest in the lowest bit.
#[derive(Clone, Copy, Default)]
pub struct History(u64);

impl History {
    /// A processor learns longer patterns too, but they would not show in so few outcomes.
    const LONGEST_PERIOD: u32 = 24;
    /// A steady branch is guessed wrongly at most once in this many times.
    const MOST_MISSES: u32 = 5;

    #[inline(always)]
    pub fn then(self, outcome: bool) -> History {
        History(self.0 << 1 | u64::from(outcome))
    }

    pub fn share_of(self, outcome: bool) -> f64 {
        let count = if outcome { self.0.count_ones() } else { self.0.count_zeros() };
        f64::from(count) / f64::from(u64::BITS)
    }

    /// Whether a processor would predict it well: it mostly goes one way, or repeats a pattern.
    pub fn is_steady(self) -> bool {
        let are_few = |misses: u32, among: u32| misses * History::MOST_MISSES <= among;
        let repeats = |period: u32| {
            let misses = (self.0 ^ self.0 >> period) << period;
            are_few(misses.count_ones(), u64::BITS - period)
        };
        are_few(self.0.count_ones().min(self.0.count_zeros()), u64::BITS)
            || (1..=History::LONGEST_PERIOD).any(repeats)
    }
}

/// How often a call has reached each function.
#[derive(Default)]
pub struct CallCounts {
    counts: Vec<(CodeRef, u64)>,
    /// The calls that there was no room to tell apart.
    others: u64,
}

impl CallCounts {
    const MOST: usize = 32;

    pub fn add(&mut self, code: CodeRef, calls: u64) {
        let has_room = self.counts.len() < CallCounts::MOST;
        match self.counts.iter_mut().find(|it| it.0 == code) {
            Some((_, count)) => *count += calls,
            None if has_room => self.counts.push((code, calls)),
            None => self.others += calls,
        }
    }

    pub fn codes(&self) -> impl Iterator<Item = CodeRef> {
        self.counts.iter().map(|it| it.0)
    }

    pub fn summary(&self) -> Callees {
        let total = self.others + self.counts.iter().map(|it| it.1).sum::<u64>();
        let (mut counts, count) = (self.counts.clone(), self.counts.len());
        counts.retain(|it| count <= Callees::FEW || it.1 * Callees::FEW as u64 >= total);
        counts.sort_by_key(|it| std::cmp::Reverse(it.1));
        Callees { common: std::array::from_fn(|index| Some(counts.get(index)?.0)), count }
    }
}

/// The functions that a call reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Callees {
    /// All of them if they are few, and otherwise those with a large share. The commonest is first.
    common: [Option<CodeRef>; Callees::FEW],
    pub count: usize,
}

impl Callees {
    pub const FEW: usize = 6;

    pub fn common(&self) -> impl Iterator<Item = CodeRef> {
        self.common.into_iter().flatten()
    }
}

#[cfg(test)]
mod tests {
    use super::History;

    fn is_steady(outcome: impl FnMut(u32) -> bool) -> bool {
        (0..200).map(outcome).fold(History::default(), History::then).is_steady()
    }

    #[test]
    fn a_branch_is_steady_if_it_leans_one_way_or_repeats_itself() {
        assert!(is_steady(|round| round % 31 == 0));
        assert!(is_steady(|round| round % 11 < 5));
        let mut random = fastrand::Rng::with_seed(1);
        assert!((0..100).filter(|_| is_steady(|_| random.bool())).count() < 3);
    }
}
