//! Stable sorting of a list by its keys, which are numbers, strings, or lists of those.
//!
//! Comparing two values means following two pointers and asking their kinds, and a sort does that
//! some twenty times for each item. So each key is first *abbreviated* to one word that has the
//! same order, and the words are sorted. Keys whose words tie are abbreviated again, from their next
//! part:
//!
//! ```text
//!  list{2 "pear"}     2 ┐ tie, so next    "pear"
//!  list{1 "yam"}      1 │
//!  list{2 "fig"}      2 ┘                 "fig"
//! ```
//!
//! Keys that have no such word, such as huge integers, are left to [`compare`].

mod compare;
#[cfg(test)]
#[allow(clippy::disallowed_types)]
mod tests;

use std::ops::Range;

use super::number::LARGEST_LOSSLESS_INT;
use super::{Fault, Kind, Kinds, Runtime, SequenceRef, Stop, StrRef, Value, Width};

/// More words than this are split before they are sorted, so that a signal is noticed soon.
const MOST_AT_ONCE: usize = 1 << 20;
/// The tickets for this many items are kept on the stack.
const FEW: usize = 16;
/// How many runes a word holds, if each takes a byte and if each may be any.
const NARROW_RUNES: usize = 7;
const WIDE_RUNES: usize = 2;
const RUNE_BITS: usize = 21;

pub enum SortError {
    /// Two keys, or parts of keys, that have no order.
    Incomparable(Value, Value),
    Fault(Fault),
}

impl<T: Into<Fault>> From<T> for SortError {
    fn from(fault: T) -> SortError {
        SortError::Fault(fault.into())
    }
}

/// An abbreviation, and then its item's index, which keeps the sort stable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Ticket(u128);

impl Ticket {
    fn new(word: u64, index: usize) -> Ticket {
        Ticket(u128::from(word) << 64 | index as u128)
    }

    fn word(self) -> u64 {
        (self.0 >> 64) as u64
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// The first part of some keys in which they may differ.
#[derive(Clone, Copy, Default)]
struct Part {
    /// If the keys are lists, an index in them.
    column: Option<usize>,
    /// If that part is a string, an index in it.
    rune: usize,
}

impl Part {
    /// It is `None` in a list that has ended.
    #[inline(always)]
    fn of(self, key: Value) -> Option<Value> {
        match self.column {
            Some(column) => key.as_sequence()?.dense(column + 1),
            None => Some(key),
        }
    }

    fn next_column(self) -> Option<Part> {
        self.column.map(|column| Part { column: Some(column + 1), rune: 0 })
    }
}

/// A way to make words of some values.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Abbreviation {
    Ints,
    Floats,
    /// This many runes, and in the lowest byte how many there were, or one more if the string goes on.
    Runes(usize),
}

impl Runtime {
    /// A new list of the items, in the order of their keys. The lists must have one length. May collect.
    pub fn sorted(
        &mut self,
        items: SequenceRef,
        keys: SequenceRef,
    ) -> Result<SequenceRef, SortError> {
        let mut order = [0; FEW];
        if let Some(order) = order.get_mut(..items.extent())
            && rank_few(keys, order).is_some()
        {
            return Ok(self.rearranged(items, order.iter().map(|&it| it.into()))?);
        }
        self.reserve_scratch(items.extent() * size_of::<Ticket>())?;
        let scratch = &self.heap.ledger.scratch;
        let (mut few, mut many) = ([Ticket(0); FEW], scratch.vec());
        let tickets = few.get_mut(..items.extent()).unwrap_or_else(|| {
            many.resize(items.extent(), Ticket(0));
            &mut many
        });
        tickets.iter_mut().zip(0..).for_each(|(ticket, index)| *ticket = Ticket::new(0, index));
        let (mut next, mut tied) = (Some((0..tickets.len(), Part::default())), scratch.vec());
        while let Some((Range { start, end }, part)) = next {
            self.signal.poll()?;
            self.sort_by_part(&mut tickets[start..end], keys, part, |ties, part| {
                tied.extend(
                    (ties.len() > 1).then_some((start + ties.start..start + ties.end, part)),
                );
            })?;
            next = tied.pop();
        }
        Ok(self.rearranged(items, tickets.iter().map(|it| it.index()))?)
    }

    /// Sorts tickets whose keys agree up to `part`, and tells `tie` of those that are left to sort.
    fn sort_by_part(
        &mut self,
        tickets: &mut [Ticket],
        keys: SequenceRef,
        part: Part,
        mut tie: impl FnMut(Range<usize>, Part),
    ) -> Result<(), SortError> {
        let part_of = |ticket: &Ticket| part.of(keys.dense(ticket.index() + 1)?);
        let (mut kinds, mut ended, mut is_plain) = (Kinds::NONE, 0, true);
        for value in tickets.iter().map(part_of) {
            match value {
                Some(value) => {
                    (kinds, is_plain) = (kinds.union(value.kinds()), is_plain & is_simple(value))
                }
                None => ended += 1,
            }
        }
        if ended > 0 {
            // A prefix comes first.
            self.sort_by_words(tickets, |it| part_of(it).is_some().into())?;
            tie(ended..tickets.len(), part);
            return Ok(());
        }
        let abbreviation = match kinds.only() {
            Some(Kind::Sequence) if part.column.is_none() => {
                tie(0..tickets.len(), Part { column: Some(0), rune: 0 });
                return Ok(());
            }
            Some(Kind::Int) => Abbreviation::Ints,
            Some(Kind::Str) => {
                Abbreviation::Runes(if is_plain { NARROW_RUNES } else { WIDE_RUNES })
            }
            _ if is_plain && kinds.within(Kinds::of(&[Kind::Int, Kind::Float])) => {
                Abbreviation::Floats
            }
            _ => return self.merge_sort(tickets, keys),
        };
        let word = |it: &Ticket| abbreviation.of(part_of(it).unwrap_or(Value::NIL), part.rune);
        self.sort_by_words(tickets, word)?;
        let mut start = 0;
        for ties in tickets.chunk_by(|a, b| a.word() == b.word()) {
            let next = match abbreviation {
                Abbreviation::Runes(count) if usize::from(ties[0].word() as u8) > count => {
                    Some(Part { rune: part.rune + count, ..part })
                }
                _ => part.next_column(),
            };
            next.inspect(|&next| tie(start..start + ties.len(), next));
            start += ties.len();
        }
        Ok(())
    }

    #[inline]
    fn sort_by_words(
        &self,
        tickets: &mut [Ticket],
        word: impl Fn(&Ticket) -> u64,
    ) -> Result<(), Stop> {
        tickets.iter_mut().for_each(|it| *it = Ticket::new(word(it), it.index()));
        self.sort_tickets(tickets)
    }

    fn sort_tickets(&self, tickets: &mut [Ticket]) -> Result<(), Stop> {
        self.signal.poll()?;
        if tickets.len() <= MOST_AT_ONCE {
            tickets.sort_unstable();
            return Ok(());
        }
        let (lower, _, upper) = tickets.select_nth_unstable(tickets.len() / 2);
        self.sort_tickets(lower).and_then(|()| self.sort_tickets(upper))
    }
}

/// Writes the indices of a few keys in their order, if all are integers or all are strings that fit a
/// word. Each one's place is the count of those that come before it, which takes no branch to find.
#[inline]
fn rank_few(keys: SequenceRef, order: &mut [u8]) -> Option<()> {
    let (mut words, tag) = ([0; FEW], keys.dense(1)?.tag());
    let words = &mut words[..order.len()];
    for (word, number) in words.iter_mut().zip(1..) {
        let key = keys.dense(number).filter(|it| it.tag() == tag)?;
        *word = match key.as_string() {
            Some(it) if it.width == Width::One && it.runes <= NARROW_RUNES => {
                runes_of(it, 0, NARROW_RUNES)
            }
            _ => Abbreviation::Ints.of(Value::int(key.as_int()?), 0),
        };
    }
    let mut places = [0u8; FEW];
    for (later, word) in words.iter().enumerate() {
        let mut place = 0;
        for (earlier, earlier_place) in words[..later].iter().zip(&mut places) {
            *earlier_place += u8::from(earlier > word);
            place += u8::from(earlier <= word);
        }
        places[later] = place;
    }
    places[..words.len()]
        .iter()
        .zip(0..)
        .for_each(|(&place, index)| order[usize::from(place)] = index);
    Some(())
}

/// Whether a number can stand as a float that has an order, or a string has one byte a rune.
#[inline]
fn is_simple(value: Value) -> bool {
    match (value.as_int(), value.as_float()) {
        (Some(int), _) => int.unsigned_abs() <= LARGEST_LOSSLESS_INT as u64,
        (_, Some(float)) => !float.is_nan(),
        _ => value.as_string().is_some_and(|it| it.width == Width::One),
    }
}

impl Abbreviation {
    /// A string is read from the rune at `from`.
    #[inline]
    fn of(self, value: Value, from: usize) -> u64 {
        const SIGN: u64 = 1 << 63;
        match (self, value.as_string()) {
            (Abbreviation::Runes(count), Some(string)) => runes_of(string, from, count),
            (Abbreviation::Floats, _) => {
                // Adding zero makes -0.0 the 0.0 that it equals.
                let bits = (value.as_float().unwrap_or(value.bits() as f64) + 0.0).to_bits();
                if bits & SIGN == 0 { bits | SIGN } else { !bits }
            }
            _ => value.bits() as u64 ^ SIGN,
        }
    }
}

#[inline]
fn runes_of(string: StrRef, from: usize, count: usize) -> u64 {
    let runes = match string.short_words() {
        Some([word, ..]) if from == 0 && count == NARROW_RUNES => word.swap_bytes() as u64 >> 8,
        _ => {
            let bits = if count == NARROW_RUNES { 8 } else { RUNE_BITS };
            let rune = |index| string.rune(index).map_or(0, u64::from);
            (from..from + count).fold(0, |word, index| word << bits | rune(index))
        }
    };
    runes << 8 | (string.runes - from).min(count + 1) as u64
}
