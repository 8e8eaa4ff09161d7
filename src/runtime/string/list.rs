//! Making the list of a text's pieces, such as its words or its lines.
//!
//! A long text has very many, and most of the time would go to the memory that they take. So there a
//! short piece that has been met lately is not made again, and longer pieces share *slabs*: small
//! buffers, which each hold a few dozen.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::chunk::Chunk;
use super::{Buffer, BufferRef, ShortStr, StrRef, Width};
use crate::runtime::memory::MeteredVec;
use crate::runtime::{Fault, Main, Packing, Runtime, SequenceRef, Value};

/// A list starts with room for this many pieces, in its own cell.
const FIRST_ROOM: usize = 8;
/// In a text of fewer bytes, each piece is simply made.
const LEAST_LONG_TEXT: usize = 4 << 10;
/// One piece is remembered for this many bytes of text, up to the most.
const BYTES_PER_REMEMBERED: usize = 32;
const MOST_REMEMBERED: usize = 1 << 16;
/// A piece that lives on keeps its whole slab, so slabs are small.
const SLAB_BYTES: usize = 1 << 10;

/// A list of strings that is being made. It must stay on the stack, where the collector finds the
/// list. Whatever takes a [`Runtime`] may collect.
pub struct StrList {
    list: SequenceRef,
    /// By their hashes, some of the short strings in the list. Only a long text has this.
    remembered: Option<MeteredVec<Option<(u64, StrRef)>>>,
    /// The slab of the latest string in the list that has one.
    slab: Option<BufferRef>,
}

impl StrList {
    /// The most bytes that a piece in a slab may have.
    pub(super) const LONGEST_PACKED: usize = SLAB_BYTES / 4;

    /// For the pieces of a text of this many bytes.
    #[inline]
    pub fn new(runtime: &mut Runtime, bytes: usize) -> Result<StrList, Fault> {
        let remembered = (bytes >= LEAST_LONG_TEXT).then(|| {
            let count = (bytes / BYTES_PER_REMEMBERED).next_power_of_two().min(MOST_REMEMBERED);
            runtime.heap.ledger.scratch.collect(std::iter::repeat_n(None, count))
        });
        let list = runtime.empty_array(Packing::Strings, Main::List, 0, FIRST_ROOM)?;
        Ok(StrList { list, remembered, slab: None })
    }

    pub fn finish(self) -> SequenceRef {
        self.list
    }

    #[inline(always)]
    pub fn push(&mut self, runtime: &mut Runtime, string: Value) -> Result<(), Fault> {
        if !self.list.try_append(string) {
            runtime.push(self.list, string)?;
            // Pushing may collect, and only this frame shows the collector the new string.
            std::hint::black_box(string.bits());
        }
        runtime.checkpoint()
    }

    /// Adds the first `size` bytes, as one rune each.
    #[inline(always)]
    pub fn push_bytes(
        &mut self,
        runtime: &mut Runtime,
        bytes: &[u8],
        size: usize,
    ) -> Result<(), Fault> {
        let chunk = Chunk { bytes, width: Width::One };
        let string = match (&mut self.remembered, size) {
            (Some(remembered), ..=ShortStr::LONGEST) => {
                let words = chunk.padded_words(size);
                let hash = FxBuildHasher.hash_one((words[0], words[1], words[2], size));
                let index = hash as usize & (remembered.len() - 1);
                let is_same = |it: StrRef| it.runes == size && it.short_words() == Some(words);
                match remembered[index].filter(|it| it.0 == hash && is_same(it.1)) {
                    Some((_, earlier)) => earlier.value(),
                    None => {
                        let string = runtime.string_of_words(size, words);
                        remembered[index] = string.as_string().map(|it| (hash, it));
                        string
                    }
                }
            }
            (Some(_), ..=StrList::LONGEST_PACKED) => self.in_slab(runtime, &bytes[..size]),
            _ => runtime.string_of_chunk(chunk, size)?,
        };
        self.push(runtime, string)
    }

    fn in_slab(&mut self, runtime: &mut Runtime, bytes: &[u8]) -> Value {
        loop {
            if let Some(slab) = self.slab
                && let Some(data) = slab.append(bytes)
            {
                return runtime.long_string(bytes.len(), Width::One, data, slab);
            }
            let slab = Buffer::new(0, [0, SLAB_BYTES], &runtime.heap.ledger.owned, |_| {});
            self.slab = Some(runtime.heap.buffer(slab));
        }
    }
}
