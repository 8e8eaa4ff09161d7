//! Joining strings, at a cost that follows the shorter one.
//!
//! Usually the longer string is extended in its buffer. When the room runs out, it moves to a
//! larger one. Extending fails if another string has taken the room (`t = s + "x"`, then
//! `s = s + "y"`), if there was none at that end, or if the new runes are wider.
//! The result is then a rope: the long string untouched, with the new runes as a piece beside it.
//! Later joins go to that piece, by the same rules, except that the last few runes wait in a short
//! *tail*. A string that is never joined to again then takes none of the room that others need.
//! Once the ends of a rope have grown to a fixed share of its middle, they have paid for a copy, and
//! it is flattened into a buffer with new room.
//!
//! Each level of a rope is [`COPY_RATIO`] times shorter than the last, so one of a gigabyte is at
//! most eight deep.

use std::cell::Cell;

use super::buffer::{Buffer, BufferRef, End, Growth};
use super::chunk::Room;
use super::{LongStr, Pieces, ShortStr, Str, StrRef, Width};
use crate::runtime::{Fault, Object, Runtime, Value, tag};

/// Each rune that is added pays for copying about this many.
const COPY_RATIO: usize = 8;
/// A lookup among pieces takes as long as copying this many runes.
const LOOKUP_COST: usize = 256;
/// Copying this many runes costs no more than making a rope.
const ALWAYS_COPIED: usize = 256;
/// The fewest bytes of room that are left for a string to grow into.
const LEAST_ROOM: usize = 32;

impl Runtime {
    /// May collect, but only while all that it has made can be reached from its operands.
    pub(in crate::runtime) fn join(&mut self, left: StrRef, right: StrRef) -> Result<Value, Fault> {
        let (runes, width) = (left.runes + right.runes, left.width.max(right.width));
        let write_both = |room: Room| {
            let (first, second) = room.split_at_mut(width.size_of(left.runes));
            left.write(width, first);
            right.write(width, second);
        };
        if width.size_of(runes) <= ShortStr::LONGEST {
            return Ok(self.new_string(runes, width, write_both));
        }
        let (long, added, end) = match left.runes >= right.runes {
            true => (left, right, End::Back),
            false => (right, left, End::Front),
        };
        if added.runes == 0 {
            return Ok(long.value());
        }
        if let Some((data, buffer)) = extend_in_place(long, added, end) {
            return Ok(self.long_string(runes, width, data, buffer));
        }
        let is_cheap = long.runes <= ALWAYS_COPIED || added.runes * 2 * COPY_RATIO > long.runes;
        let buffer = long.as_long().and_then(|it| it.buffer.get());
        let outgrown = buffer.and_then(|it| it.outgrow(end, width.size_of(added.runes)));
        let at_that_end = Growth { front: end == End::Front, back: end == End::Back };
        if let Some(grows) = outgrown.or(is_cheap.then_some(at_that_end)) {
            let buffer = self.growing_buffer(width.size_of(runes), grows, write_both)?;
            return Ok(self.long_string(runes, width, buffer.start.get(), buffer));
        }
        let [front, middle, back, tail] = long.pieces();
        let middle = middle.unwrap_or(long);
        if (runes - middle.runes) * COPY_RATIO > middle.runes {
            // Flattening the operand, not the result, serves every other join from it too.
            self.flatten(long)?;
            return self.join(left, right);
        }
        let pieces = match end {
            End::Front => [self.join_pieces(Some(added), front)?, Some(middle), back, tail],
            End::Back if fit_a_short_string(tail, added) => {
                [front, Some(middle), back, self.join_pieces(tail, Some(added))?]
            }
            End::Back => match (self.settle_tail(long)?, added.is_short()) {
                (back, true) => [front, Some(middle), back, Some(added)],
                (back, false) => [front, Some(middle), self.join_pieces(back, Some(added))?, None],
            },
        };
        Ok(self.rope(runes, width, pieces))
    }

    /// Moves a rope's tail into its back, once for all the joins from it. Gives that back.
    fn settle_tail(&mut self, string: StrRef) -> Result<Option<StrRef>, Fault> {
        let [front, middle, back, tail] = string.pieces();
        let back = self.join_pieces(back, tail)?;
        if let Some(rope) = string.as_long().filter(|_| tail.is_some()) {
            rope.pieces.set([front, middle, back, None]);
            crate::runtime::heap::remember(Object::new(tag::STR, string.0.as_ptr()));
        }
        Ok(back)
    }

    fn join_pieces(
        &mut self,
        left: Option<StrRef>,
        right: Option<StrRef>,
    ) -> Result<Option<StrRef>, Fault> {
        match (left, right) {
            (Some(left), Some(right)) => Ok(self.join(left, right)?.as_string()),
            _ => Ok(left.or(right)),
        }
    }

    fn rope(&mut self, runes: usize, width: Width, pieces: Pieces) -> Value {
        let head = Str { data: Cell::new(std::ptr::null()), runes, width };
        let (buffer, pieces) = (Cell::new(None), Cell::new(pieces));
        self.heap.long_string(LongStr {
            head,
            buffer,
            pieces,
            lookups: Cell::new(0),
            hash: Cell::new(0),
        })
    }

    /// Flattens a rope that is being read much, since compiled code reads only flat strings.
    pub(super) fn note_lookup(&mut self, rope: StrRef) -> Result<(), Fault> {
        let lookups = &rope.as_long().expect("a rope is long").lookups;
        lookups.set(lookups.get().saturating_add(1));
        if lookups.get() as usize * LOOKUP_COST > rope.runes { self.flatten(rope) } else { Ok(()) }
    }

    /// Has a string's runes lie together. May collect.
    #[inline]
    pub(in crate::runtime) fn make_flat(&mut self, string: StrRef) -> Result<(), Fault> {
        if string.is_rope() { self.flatten(string) } else { Ok(()) }
    }

    /// Copies a rope's pieces into one buffer, and lets them go. May collect.
    fn flatten(&mut self, rope: StrRef) -> Result<(), Fault> {
        let [front, _, back, tail] = rope.pieces();
        let grows = Growth { front: front.is_some(), back: back.or(tail).is_some() };
        let buffer =
            self.growing_buffer(rope.size(), grows, |room| rope.write(rope.width, room))?;
        let long = rope.as_long().expect("a rope is long");
        long.buffer.set(Some(buffer));
        crate::runtime::heap::remember(Object::new(tag::STR, rope.0.as_ptr()));
        long.head.data.set(buffer.start.get());
        long.pieces.take();
        Ok(())
    }

    /// A buffer with half as much room again, shared among the ends that are growing. May collect.
    fn growing_buffer(
        &mut self,
        size: usize,
        Growth { front, back }: Growth,
        fill: impl FnOnce(Room),
    ) -> Result<BufferRef, Fault> {
        let each = (size / if front && back { 4 } else { 2 }).max(LEAST_ROOM);
        let room = [front, back].map(|grows| if grows { each } else { 0 });
        self.reserve(room[0] + size + room[1])?;
        let buffer = Buffer::new(size, room, &self.heap.ledger.owned, fill);
        Ok(self.heap.buffer(buffer))
    }
}

fn fit_a_short_string(tail: Option<StrRef>, added: StrRef) -> bool {
    let (runes, width) = tail.map_or((0, Width::One), |it| (it.runes, it.width));
    width.max(added.width).size_of(runes + added.runes) <= ShortStr::LONGEST
}

/// Gives where the joined string starts, and its buffer.
#[inline]
fn extend_in_place(long: StrRef, added: StrRef, end: End) -> Option<(*const u8, BufferRef)> {
    let buffer = long.as_long().filter(|_| added.width <= long.width)?.buffer.get()?;
    let more = long.width.size_of(added.runes);
    let start =
        buffer.extend(long.flat()?.bytes, end, more, |room| added.write(long.width, room))?;
    Some((start, buffer))
}
