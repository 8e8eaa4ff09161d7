//! Making one string of many parts, within the memory limit, and without going by way of UTF-8.

use std::mem::MaybeUninit;

use super::chunk::{Chunk, Room};
use super::{ShortStr, StrRef, Width};
use crate::runtime::memory::MeteredVec;
use crate::runtime::{Fault, Runtime, Value};

/// Room for a usual line, so that most builders allocate nothing.
const OWN_ROOM: usize = 160;

/// The runes so far, at the width of the widest part. Whatever takes a [`Runtime`] may collect.
pub struct StrBuilder {
    /// The runes are here until they outgrow it, and then in `more_room`.
    own_room: [MaybeUninit<u8>; OWN_ROOM],
    more_room: Option<MeteredVec<MaybeUninit<u8>>>,
    /// How many bytes have been written.
    size: usize,
    width: Width,
}

impl Default for StrBuilder {
    #[inline]
    fn default() -> StrBuilder {
        StrBuilder::of_width(Width::One)
    }
}

impl StrBuilder {
    #[inline]
    pub(super) fn of_width(width: Width) -> StrBuilder {
        StrBuilder { own_room: [MaybeUninit::uninit(); OWN_ROOM], more_room: None, size: 0, width }
    }

    #[inline]
    pub(super) fn chunk(&self) -> Chunk<'_> {
        let room = self.more_room.as_deref().unwrap_or(&self.own_room);
        // SAFETY: this many bytes have been written.
        Chunk { bytes: unsafe { room[..self.size].assume_init_ref() }, width: self.width }
    }

    pub fn runes(&self) -> usize {
        self.chunk().len()
    }

    /// Moves this many runes from the start to the end.
    pub fn move_to_end(&mut self, runes: usize) {
        let (size, moved) = (self.size, self.width.size_of(runes));
        self.room()[..size].rotate_left(moved);
    }

    /// A short string is copied with its padding, which takes no branch on its length.
    #[inline(always)]
    pub fn push_string(&mut self, runtime: &mut Runtime, string: StrRef) -> Result<(), Fault> {
        let words = string.short_words().filter(|_| string.width == self.width);
        let Some((words, room)) =
            words.zip(self.spare().first_chunk_mut::<{ ShortStr::LONGEST }>())
        else {
            return self.push_any_string(runtime, string);
        };
        room.write_copy_of_slice(words.map(i64::to_le_bytes).as_flattened());
        self.size += string.size();
        Ok(())
    }

    fn push_any_string(&mut self, runtime: &mut Runtime, string: StrRef) -> Result<(), Fault> {
        self.make_room(runtime, string.runes, string.width)?;
        string.for_each_chunk(&mut |chunk| self.write(chunk));
        Ok(())
    }

    pub fn push_int(&mut self, runtime: &mut Runtime, int: i64) -> Result<(), Fault> {
        self.push_chunk(runtime, Chunk::of_int(int, &mut [0; 20]))
    }

    pub fn push_text(&mut self, runtime: &mut Runtime, text: &str) -> Result<(), Fault> {
        if text.is_ascii() {
            return self.push_chunk(runtime, Chunk { bytes: text.as_bytes(), width: Width::One });
        }
        text.chars().try_for_each(|rune| self.push_runes(runtime, rune, 1))
    }

    /// Adds one rune, this many times.
    #[inline]
    pub fn push_runes(
        &mut self,
        runtime: &mut Runtime,
        rune: char,
        count: usize,
    ) -> Result<(), Fault> {
        self.make_room(runtime, count, Width::of(rune))?;
        let (width, size) = (self.width, self.width.size_of(count));
        width.write(std::iter::repeat(rune), &mut self.spare()[..size]);
        self.size += size;
        Ok(())
    }

    #[inline]
    pub(super) fn push_chunk(&mut self, runtime: &mut Runtime, chunk: Chunk) -> Result<(), Fault> {
        self.make_room(runtime, chunk.len(), chunk.width).map(|()| self.write(chunk))
    }

    #[inline]
    pub fn finish(&self, runtime: &mut Runtime) -> Result<Value, Fault> {
        runtime.string_of_chunk(self.chunk(), self.runes())
    }

    #[inline(always)]
    fn room(&mut self) -> Room<'_> {
        self.more_room.as_deref_mut().unwrap_or(&mut self.own_room)
    }

    #[inline(always)]
    fn spare(&mut self) -> Room<'_> {
        let size = self.size;
        &mut self.room()[size..]
    }

    #[inline]
    fn make_room(&mut self, runtime: &mut Runtime, more: usize, width: Width) -> Result<(), Fault> {
        let fits = more <= self.spare().len() >> self.width as usize && width <= self.width;
        if fits { Ok(()) } else { self.grow(runtime, more, width) }
    }

    fn grow(&mut self, runtime: &mut Runtime, more: usize, width: Width) -> Result<(), Fault> {
        let (count, width) = (self.runes(), self.width.max(width));
        let runes = count.saturating_add(more).max(2 * count).max(OWN_ROOM);
        let size = runes.saturating_mul(width.size_of(1));
        runtime.reserve_scratch(size)?;
        if let Some(room) = self.more_room.as_mut().filter(|_| width == self.width) {
            room.reserve_exact(size - room.len());
            // SAFETY: it has that capacity, and its items need no value.
            unsafe { room.set_len(size) };
            return Ok(());
        }
        let mut room = MeteredVec::with_capacity_in(size, runtime.heap.ledger.scratch.clone());
        // SAFETY: as above.
        unsafe { room.set_len(size) };
        self.chunk().write(width, &mut room[..width.size_of(count)]);
        (self.more_room, self.size, self.width) = (Some(room), width.size_of(count), width);
        Ok(())
    }

    /// There must be room, and the width must hold the runes.
    #[inline]
    fn write(&mut self, chunk: Chunk) {
        let (width, size) = (self.width, self.width.size_of(chunk.len()));
        chunk.write(width, &mut self.spare()[..size]);
        self.size += size;
    }
}
