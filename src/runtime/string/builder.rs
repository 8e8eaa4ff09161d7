//! Making one string of many parts, within the memory limit, and without going by way of UTF-8.

use super::chunk::Chunk;
use super::{StrRef, Width};
use crate::runtime::memory::MeteredVec;
use crate::runtime::{Fault, Runtime, Value};

/// Room for a usual line, so that most strings never outgrow their first.
const LEAST_ROOM: usize = 128;

/// The runes so far, at the width of the widest part. Whatever takes a [`Runtime`] may collect.
pub struct StrBuilder {
    bytes: MeteredVec<u8>,
    width: Width,
}

impl StrBuilder {
    pub fn new(runtime: &Runtime) -> StrBuilder {
        StrBuilder::of_width(runtime, Width::One)
    }

    pub(super) fn of_width(runtime: &Runtime, width: Width) -> StrBuilder {
        StrBuilder { bytes: runtime.heap.ledger.scratch.vec(), width }
    }

    pub(super) fn chunk(&self) -> Chunk<'_> {
        Chunk { bytes: &self.bytes, width: self.width }
    }

    pub fn runes(&self) -> usize {
        self.chunk().len()
    }

    /// Moves this many runes from the start to the end.
    pub fn move_to_end(&mut self, runes: usize) {
        self.bytes.rotate_left(self.width.size_of(runes));
    }

    #[inline]
    pub fn push_string(&mut self, runtime: &mut Runtime, string: StrRef) -> Result<(), Fault> {
        self.make_room(runtime, string.runes, string.width)?;
        string.for_each_chunk(&mut |chunk| self.write(chunk));
        Ok(())
    }

    #[inline]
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
    pub fn push_runes(
        &mut self,
        runtime: &mut Runtime,
        rune: char,
        count: usize,
    ) -> Result<(), Fault> {
        self.make_room(runtime, count, Width::of(rune))?;
        let bytes = u32::from(rune).to_le_bytes();
        match self.width {
            Width::One => self.bytes.resize(self.bytes.len() + count, bytes[0]),
            width => {
                (0..count).for_each(|_| self.bytes.extend_from_slice(&bytes[..width.size_of(1)]))
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn push_chunk(&mut self, runtime: &mut Runtime, chunk: Chunk) -> Result<(), Fault> {
        self.make_room(runtime, chunk.len(), chunk.width).map(|()| self.write(chunk))
    }

    pub fn finish(self, runtime: &mut Runtime) -> Result<Value, Fault> {
        runtime.string_of_chunk(self.chunk())
    }

    #[inline]
    fn make_room(&mut self, runtime: &mut Runtime, more: usize, width: Width) -> Result<(), Fault> {
        let spare = (self.bytes.capacity() - self.bytes.len()) >> self.width as usize;
        if more <= spare && width <= self.width { Ok(()) } else { self.grow(runtime, more, width) }
    }

    fn grow(&mut self, runtime: &mut Runtime, more: usize, width: Width) -> Result<(), Fault> {
        let (count, width) = (self.chunk().len(), self.width.max(width));
        let runes = count.saturating_add(more).max(2 * count).max(LEAST_ROOM);
        let size = runes.saturating_mul(width.size_of(1));
        runtime.reserve_scratch(size)?;
        let mut larger = StrBuilder::of_width(runtime, width);
        larger.bytes.reserve_exact(size);
        larger.write(self.chunk());
        *self = larger;
        Ok(())
    }

    /// There must be room, and the width must hold the runes.
    #[inline]
    fn write(&mut self, chunk: Chunk) {
        let size = self.width.size_of(chunk.len());
        chunk.write(self.width, &mut self.bytes.spare_capacity_mut()[..size]);
        // SAFETY: that has written this many bytes after the last.
        unsafe { self.bytes.set_len(self.bytes.len() + size) };
    }
}
