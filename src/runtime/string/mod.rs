//! Immutable strings of Unicode scalar values ("runes").
//!
//! All the runes of one string have the same [`Width`], the least that holds each of them. So any
//! rune is found by one multiplication, and equal strings have equal bytes. There are three forms:
//!
//! - A *short* string keeps its runes in its own cell, padded with zeros, so that compiled code can
//!   compare or join two a word at a time.
//! - A *long* one is a range of a shared [`buffer`].
//! - A *rope* is a long string that is still in pieces, because copying them together would have
//!   cost too much. [`join`] makes ropes, and flattens them once that pays.
//!
//! [`search`] finds, cuts and replaces, a [`builder`] makes one string of many parts, and a [`list`] holds
//! the many pieces of one.

mod buffer;
mod builder;
mod chunk;
mod join;
mod list;
mod search;
#[cfg(test)]
#[allow(clippy::disallowed_types)]
mod tests;

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::Ordering;
use std::mem::{MaybeUninit, offset_of};
use std::ops::{Deref, Range};
use std::ptr::NonNull;

use super::{Fault, Runtime, Value, tag};
pub use buffer::{Buffer, BufferRef};
pub use builder::StrBuilder;
pub use chunk::Width;
use chunk::{Chunk, Room};
pub use list::StrList;

/// What all forms start with. Compiled code reads it.
#[repr(C)]
pub struct Str {
    /// The first rune. A whole word can be read at any rune. In a rope it is null, and changes
    /// once, when that is flattened.
    pub data: Cell<*const u8>,
    pub runes: usize,
    pub width: Width,
}

/// Every string of up to [`ShortStr::LONGEST`] bytes.
#[repr(C)]
pub struct ShortStr {
    pub head: Str,
    /// The runes, then zeros up to `LONGEST`. The rest is for a join to spill into, and is not read.
    pub bytes: [MaybeUninit<u8>; 2 * ShortStr::LONGEST],
}

impl ShortStr {
    pub const LONGEST: usize = 24;
}

/// A short string's runes and padding.
type ShortWords = [i64; ShortStr::LONGEST / 8];

/// A long string, which has a buffer, or a rope, which has pieces. What it has not is zeros.
#[repr(C)]
pub struct LongStr {
    pub head: Str,
    pub buffer: Cell<Option<BufferRef>>,
    pieces: Cell<Pieces>,
    /// How many runes have been looked up among the pieces.
    lookups: Cell<u32>,
    /// Zero until it has been used as a key.
    hash: Cell<u32>,
}

impl LongStr {
    /// The offsets of what only a rope uses.
    pub const ROPE_FIELDS: Range<usize> = offset_of!(LongStr, pieces)..size_of::<LongStr>();
}

// Compiled code may read a short string's words before it knows that the string is short.
const _: () = assert!(size_of::<LongStr>() >= size_of::<Str>() + ShortStr::LONGEST);

/// A front, a middle, a back and a tail. The middle is flat and much the longest, the tail is short,
/// and any but the middle may be missing.
type Pieces = [Option<StrRef>; 4];

/// A pointer to a string's whole cell. Like a [`Value`], it is good while the collector finds it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct StrRef(pub(super) NonNull<Str>);

impl Str {
    /// How many bytes its runes take.
    pub fn size(&self) -> usize {
        self.width.size_of(self.runes)
    }

    pub fn is_short(&self) -> bool {
        self.size() <= ShortStr::LONGEST
    }

    pub fn is_rope(&self) -> bool {
        self.data.get().is_null()
    }

    #[inline]
    fn flat(&self) -> Option<Chunk<'_>> {
        // SAFETY: the runes are in this cell or in a buffer that it keeps, and never change.
        let bytes = || unsafe { std::slice::from_raw_parts(self.data.get(), self.size()) };
        (!self.is_rope()).then(|| Chunk { bytes: bytes(), width: self.width })
    }
}

impl Deref for StrRef {
    type Target = Str;

    #[inline]
    fn deref(&self) -> &Str {
        // SAFETY: a `StrRef` comes only from a live value, and a `Str` changes only in its cell.
        unsafe { self.0.as_ref() }
    }
}

impl StrRef {
    pub fn value(self) -> Value {
        Value::pointing(tag::STR, self.0.as_ptr())
    }

    #[inline]
    fn as_long(&self) -> Option<&LongStr> {
        // SAFETY: the pointer is to the whole cell, and the size tells of which form that is.
        (!self.is_short()).then(|| unsafe { self.0.cast().as_ref() })
    }

    fn pieces(self) -> Pieces {
        self.as_long().map(|long| long.pieces.get()).unwrap_or_default()
    }

    /// Gives `read` the runes from `index` on, as far as they lie together.
    fn with_chunk_at<T>(mut self, mut index: usize, read: impl FnOnce(Chunk) -> T) -> T {
        loop {
            if let Some(chunk) = self.flat() {
                return read(chunk.skip(index));
            }
            for piece in self.pieces().into_iter().flatten() {
                self = piece;
                let Some(later) = index.checked_sub(piece.runes) else { break };
                index = later;
            }
        }
    }

    /// Visits all the runes in order. Ropes nest only a few deep.
    fn for_each_chunk(self, visit: &mut impl FnMut(Chunk)) {
        match self.flat() {
            Some(chunk) => visit(chunk),
            None => self.pieces().into_iter().flatten().for_each(|it| it.for_each_chunk(visit)),
        }
    }

    fn for_each_chunk_in(self, mut range: Range<usize>, mut visit: impl FnMut(Chunk)) {
        assert!(range.end <= self.runes);
        while !range.is_empty() {
            range.start += self.with_chunk_at(range.start, |chunk| {
                let count = chunk.len().min(range.len());
                visit(chunk.take(count));
                count
            });
        }
    }

    /// The least width that holds these runes. It takes no longer than reading up to the first one
    /// of full width, nor than reading the rest of the string if that has none.
    fn width_of(self, range: Range<usize>) -> Width {
        let widest = |range: Range<usize>| {
            let mut widest = Width::One;
            self.for_each_chunk_in(range, |chunk| {
                let mut runes = chunk.runes();
                while widest < self.width
                    && let Some(rune) = runes.next()
                {
                    widest = widest.max(Width::of(rune));
                }
            });
            widest
        };
        let rest = || widest(0..range.start).max(widest(range.end..self.runes));
        if self.width == Width::One || 2 * range.len() > self.runes && rest() < self.width {
            return self.width;
        }
        widest(range)
    }

    pub fn rune(self, index: usize) -> Option<char> {
        (index < self.runes).then(|| self.with_chunk_at(index, |chunk| chunk.runes().next()))?
    }

    /// A short string's runes and padding, as compiled code reads them.
    #[inline]
    pub fn short_words(self) -> Option<ShortWords> {
        let words = self.0.as_ptr().wrapping_byte_add(offset_of!(ShortStr, bytes));
        // SAFETY: a short string's cell has its runes there, and zeros up to `LONGEST`.
        self.is_short().then(|| unsafe { words.cast::<[i64; _]>().read() }.map(i64::from_le))
    }

    /// The integer that it spells, if it is up to 18 digits, with perhaps a minus sign before them.
    #[inline]
    pub fn as_small_int(self) -> Option<i64> {
        let bytes = self.flat().filter(|it| it.width == Width::One)?.bytes;
        let (sign, digits) = bytes.strip_prefix(b"-").map_or((1, bytes), |digits| (-1, digits));
        let add =
            |sum: i64, byte: &u8| byte.is_ascii_digit().then(|| 10 * sum + i64::from(byte - b'0'));
        let fits = (1..=i64::MAX.ilog10() as usize).contains(&digits.len());
        Some(sign * fits.then(|| digits.iter().try_fold(0, add))??)
    }

    /// The hash of a long, flat string's bytes, which is worked out only once.
    pub(super) fn long_hash(self, hash: impl FnOnce(&[u8]) -> u32) -> u32 {
        let (long, chunk) = self.as_long().zip(self.flat()).expect("it is long and flat");
        if long.hash.get() == 0 {
            long.hash.set(hash(chunk.bytes).max(1));
        }
        long.hash.get()
    }

    #[inline]
    pub fn equals(self, other: StrRef) -> bool {
        let are_alike = self.runes == other.runes && self.width == other.width;
        are_alike
            && match self.short_words() {
                Some(words) => other.short_words() == Some(words),
                None => self.compare(other).is_eq(),
            }
    }

    /// The order of the first runes that differ, or else of the lengths.
    pub fn compare(self, other: StrRef) -> Ordering {
        let mut index = 0;
        while index < self.runes.min(other.runes) {
            let order = self.with_chunk_at(index, |ours| {
                other.with_chunk_at(index, |theirs| {
                    let count = ours.len().min(theirs.len());
                    index += count;
                    ours.take(count).compare(theirs.take(count))
                })
            });
            if order.is_ne() {
                return order;
            }
        }
        self.runes.cmp(&other.runes)
    }

    /// What [`Value::as_text`] allocates.
    pub fn text_bytes(self) -> usize {
        if self.flat().and_then(Chunk::as_ascii).is_some() {
            return 0;
        }
        let mut bytes = 0;
        self.for_each_chunk(&mut |chunk| {
            bytes += match chunk.as_ascii() {
                Some(ascii) => ascii.len(),
                None => chunk.runes().map(char::len_utf8).sum(),
            }
        });
        bytes
    }

    /// Visits the pieces or the buffer that it needs.
    pub(super) fn trace(self, mut visit: impl FnMut(Value)) {
        if let Some(long) = self.as_long() {
            long.pieces.get().into_iter().flatten().for_each(|piece| visit(piece.value()));
            long.buffer.get().into_iter().for_each(|buffer| visit(buffer.value()));
        }
    }

    /// Writes the runes at `width` into `target`, which must have just the room for them.
    #[inline]
    fn write(self, width: Width, mut target: Room) {
        if let Some(chunk) = self.flat() {
            return chunk.write(width, target);
        }
        self.for_each_chunk(&mut |chunk| {
            let room = target.split_off_mut(..width.size_of(chunk.len()));
            chunk.write(width, room.expect("there is room for every rune"));
        });
        assert!(target.is_empty());
    }
}

impl Value {
    /// A string in UTF-8. Only ASCII can be lent as it is.
    pub fn as_text(&self) -> Option<Cow<'_, str>> {
        let head: &Str = self.object(tag::STR)?;
        if let Some(text) = head.flat().and_then(Chunk::as_ascii) {
            return Some(text.into());
        }
        let mut text = String::with_capacity(self.as_string()?.text_bytes());
        self.as_string()?.for_each_chunk(&mut |chunk| match chunk.as_ascii() {
            Some(ascii) => text.push_str(ascii),
            None => text.extend(chunk.runes()),
        });
        Some(text.into())
    }
}

impl Runtime {
    /// A string value, of a size that the program did not choose.
    pub fn string(&mut self, text: impl AsRef<str>) -> Value {
        let text = text.as_ref();
        if text.is_ascii() {
            let chunk = Chunk { bytes: text.as_bytes(), width: Width::One };
            return self.new_string(text.len(), Width::One, |room| chunk.write(Width::One, room));
        }
        let width = text.chars().max().map_or(Width::One, Width::of);
        self.new_string(text.chars().count(), width, |room| width.write(text.chars(), room))
    }

    /// [`Runtime::string`], within the memory limit. May collect.
    pub fn string_within_limits(&mut self, text: &str) -> Result<Value, Fault> {
        let width = || text.chars().max().map_or(Width::One, Width::of);
        let size = if text.is_ascii() { text.len() } else { width().size_of(text.chars().count()) };
        self.reserve(size)?;
        Ok(self.string(text))
    }

    /// An integer's decimal digits, with no string in between.
    pub fn string_of_int(&mut self, int: i64) -> Value {
        let mut room = [0; 20];
        let chunk = Chunk::of_int(int, &mut room);
        self.new_string(chunk.len(), Width::One, |room| chunk.write(Width::One, room))
    }

    /// A string of a chunk's first few runes, in the least width that holds them. May collect.
    #[inline(always)]
    fn string_of_chunk(&mut self, chunk: Chunk, runes: usize) -> Result<Value, Fault> {
        match (chunk.width, runes) {
            (Width::One, 1) => Ok(self.characters()[usize::from(chunk.bytes[0])]),
            (Width::One, ..=ShortStr::LONGEST) => {
                Ok(self.string_of_words(runes, chunk.padded_words(runes)))
            }
            _ => self.string_of_any_chunk(chunk.take(runes)),
        }
    }

    fn string_of_any_chunk(&mut self, chunk: Chunk) -> Result<Value, Fault> {
        let widest = || chunk.runes().max().map_or(Width::One, Width::of);
        let width = if chunk.width == Width::One { Width::One } else { widest() };
        self.reserve(width.size_of(chunk.len()))?;
        Ok(self.new_string(chunk.len(), width, |room| chunk.write(width, room)))
    }

    /// A short string of one byte a rune, from its runes and their padding.
    #[inline(always)]
    fn string_of_words(&mut self, runes: usize, words: ShortWords) -> Value {
        let head = Str { data: Cell::new(std::ptr::null()), runes, width: Width::One };
        self.heap.short_string(head, |room| {
            room[..ShortStr::LONGEST]
                .write_copy_of_slice(words.map(i64::to_le_bytes).as_flattened());
        })
    }

    /// The same runes, last first. May collect.
    pub fn reversed(&mut self, string: StrRef) -> Result<Value, Fault> {
        self.make_flat(string)?;
        self.reserve(string.size())?;
        let chunk = string.flat().expect("it has been made so");
        Ok(self.new_string(string.runes, string.width, |room| {
            string.width.write(chunk.runes().rev(), room)
        }))
    }

    /// A copy with each byte changed, if the string is all ASCII. A zero must stay zero. May collect.
    #[inline]
    pub fn map_ascii(
        &mut self,
        string: StrRef,
        change: impl Fn(&u8) -> u8,
    ) -> Result<Option<Value>, Fault> {
        if let Some(words) = string.short_words().filter(|_| string.width == Width::One) {
            // The padding is changed too, so that there is no branch on the length.
            let bytes = words.map(i64::to_le_bytes);
            let changed = bytes.map(|word| i64::from_le_bytes(word.each_ref().map(&change)));
            let is_ascii = bytes.as_flattened().is_ascii();
            return Ok(is_ascii.then(|| {
                if changed == words {
                    string.value()
                } else {
                    self.string_of_words(string.runes, changed)
                }
            }));
        }
        self.make_flat(string)?;
        let Some(text) = string.flat().and_then(Chunk::as_ascii) else { return Ok(None) };
        self.reserve(text.len())?;
        Ok(Some(self.new_string(text.len(), Width::One, |room| {
            room.iter_mut().zip(text.as_bytes()).for_each(|(it, byte)| _ = it.write(change(byte)));
        })))
    }

    /// `fill` must write every byte that it is given.
    #[inline]
    fn new_string(&mut self, runes: usize, width: Width, fill: impl FnOnce(Room)) -> Value {
        let head = Str { data: Cell::new(std::ptr::null()), runes, width };
        let size = head.size();
        if head.is_short() {
            return self.heap.short_string(head, |bytes| fill(&mut bytes[..size]));
        }
        let buffer = Buffer::new(size, [0, 0], &self.heap.ledger.owned, fill);
        let buffer = self.heap.buffer(buffer);
        self.long_string(runes, width, buffer.start.get(), buffer)
    }

    #[inline]
    fn long_string(
        &mut self,
        runes: usize,
        width: Width,
        data: *const u8,
        buffer: BufferRef,
    ) -> Value {
        let (head, buffer) = (Str { data: data.into(), runes, width }, Some(buffer).into());
        let (pieces, lookups, hash) = Default::default();
        self.heap.long_string(LongStr { head, buffer, pieces, lookups, hash })
    }

    /// The string of each rune of one byte. The table never moves, so compiled code indexes it.
    #[inline]
    pub fn characters(&mut self) -> &[Value; 256] {
        if self.characters.is_none() {
            self.make_characters();
        }
        self.characters.as_ref().expect("it has been made")
    }

    #[cold]
    fn make_characters(&mut self) {
        let table = std::array::from_fn(|code| self.string_of_rune(char::from(code as u8)));
        self.characters = Some(Box::new(table));
    }

    fn string_of_rune(&mut self, rune: char) -> Value {
        let width = Width::of(rune);
        self.new_string(1, width, |room| width.write([rune].into_iter(), room))
    }

    /// May collect.
    pub(super) fn rune(&mut self, string: StrRef, index: Option<i64>) -> Result<Value, Fault> {
        let rune = index.and_then(|index| string.rune(usize::try_from(index).ok()?));
        let Some(rune) = rune else { return Err(Fault::NoSuchRune { length: string.runes }) };
        if string.is_rope() {
            self.note_lookup(string)?;
        }
        Ok(self.character(rune))
    }

    pub fn character(&mut self, rune: char) -> Value {
        match u8::try_from(rune) {
            Ok(byte) => self.characters()[usize::from(byte)],
            Err(_) => self.string_of_rune(rune),
        }
    }

    /// The runes in `range`, which must lie within the string. They are copied only if they are
    /// few, or fit a narrower width. May collect.
    #[inline]
    pub fn substring(&mut self, string: StrRef, range: Range<usize>) -> Result<Value, Fault> {
        match string.flat().filter(|it| it.width.size_of(range.len()) <= ShortStr::LONGEST) {
            Some(chunk) => self.string_of_chunk(chunk.skip(range.start), range.len()),
            None => self.long_substring(string, range),
        }
    }

    fn long_substring(&mut self, string: StrRef, range: Range<usize>) -> Result<Value, Fault> {
        let width = string.width_of(range.clone());
        let size = width.size_of(range.len());
        if let Some(buffer) = string.as_long().and_then(|long| long.buffer.get())
            && width == string.width
            && size > ShortStr::LONGEST
            && buffer.may_be_kept_for(size)
        {
            let data = string.data.get().wrapping_add(width.size_of(range.start));
            return Ok(self.long_string(range.len(), width, data, buffer));
        }
        self.reserve(width.size_of(range.len()))?;
        Ok(self.new_string(range.len(), width, |mut target| {
            string.for_each_chunk_in(range, |chunk| {
                let room = target.split_off_mut(..width.size_of(chunk.len()));
                chunk.write(width, room.expect("there is room for every rune"));
            });
            assert!(target.is_empty());
        }))
    }
}
