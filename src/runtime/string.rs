//! Immutable strings of Unicode scalar values ("runes").
//!
//! A string is a prefix of a shared buffer. Appending to the longest prefix writes into the
//! buffer's spare room, where no existing string can see it, so `s = s + x` takes amortised
//! constant time.

use std::cell::{Cell, UnsafeCell};
use std::rc::Rc;

use super::{Fault, Runtime, Value};

/// Shorter results of a concatenation get no spare room: most are never appended to.
const GROWS_FROM: usize = 24;

/// Compiled code reads the first three fields.
#[repr(C)]
pub struct Str {
    pub data: *const u8,
    pub length: usize,
    pub runes: usize,
    /// The rune that was looked up last, and its offset, so that a scan is linear.
    cursor: Cell<(usize, usize)>,
    buffer: Rc<UnsafeCell<Vec<u8>>>,
}

impl Str {
    fn new(bytes: Vec<u8>, runes: usize) -> Str {
        let (data, length) = (bytes.as_ptr(), bytes.len());
        Str {
            data,
            length,
            runes,
            cursor: Cell::default(),
            buffer: Rc::new(UnsafeCell::new(bytes)),
        }
    }

    pub fn as_str(&self) -> &str {
        // SAFETY: the buffer never moves or changes below its length, and is whole `str`s joined.
        unsafe { std::str::from_utf8_unchecked(std::slice::from_raw_parts(self.data, self.length)) }
    }

    /// This string's share of its buffer.
    pub(super) fn bytes(&self) -> usize {
        // SAFETY: only `extended` changes the vector, and it has returned.
        let capacity = unsafe { (*self.buffer.get()).capacity() };
        (capacity + 5 * size_of::<usize>()) / Rc::strong_count(&self.buffer)
    }

    pub fn rune(&self, index: usize) -> Option<char> {
        let text = self.as_str();
        if index >= self.runes || self.runes == self.length {
            return text
                .as_bytes()
                .get(index)
                .filter(|_| index < self.runes)
                .map(|&byte| byte.into());
        }
        let (known, offset) = self.cursor.get();
        let (offset, rune) = match index.checked_sub(known) {
            Some(ahead) => text[offset..].char_indices().nth(ahead).map(|(at, c)| (offset + at, c)),
            None if index < known / 2 => text.char_indices().nth(index),
            None => text[..offset].char_indices().nth_back(known - index - 1),
        }?;
        self.cursor.set((index, offset));
        Some(rune)
    }

    /// This string and `tail` in the same buffer, if nothing follows it there and there is room.
    fn extended(&self, tail: &Str) -> Option<Str> {
        // SAFETY: nothing else borrows the vector itself; strings point only at its bytes.
        let buffer = unsafe { &mut *self.buffer.get() };
        let length = self.length + tail.length;
        if buffer.len() != self.length || buffer.capacity() < length {
            return None;
        }
        // SAFETY: the spare room is large enough, and `tail` ends before it even if it is ours.
        unsafe {
            buffer.as_mut_ptr().add(self.length).copy_from_nonoverlapping(tail.data, tail.length);
            buffer.set_len(length);
        }
        let (runes, buffer) = (self.runes + tail.runes, self.buffer.clone());
        Some(Str { data: self.data, length, runes, cursor: self.cursor.clone(), buffer })
    }
}

impl Runtime {
    /// A string value. Call [`Runtime::reserve`] before building one whose size the program chose.
    pub fn string(&mut self, text: impl Into<String>) -> Value {
        let text = text.into();
        let runes = text.chars().count();
        self.adopt_string(Str::new(text.into_bytes(), runes))
    }

    fn adopt_string(&mut self, string: Str) -> Value {
        self.heap.note_external(string.bytes());
        self.heap.string(string)
    }

    /// The string of each ASCII character. The table never moves, so compiled code indexes it.
    pub fn characters(&mut self) -> &[Value; 128] {
        let table = self.characters.take().unwrap_or_else(|| {
            Box::new(std::array::from_fn(|code| self.string(char::from(code as u8))))
        });
        self.characters.insert(table)
    }

    pub(super) fn rune(&mut self, string: &Str, index: Option<i64>) -> Result<Value, Fault> {
        let rune = index.and_then(|index| string.rune(usize::try_from(index).ok()?));
        match rune.ok_or(Fault::NoSuchRune { length: string.runes })? {
            ascii if ascii.is_ascii() => Ok(self.characters()[ascii as usize]),
            other => Ok(self.string(other)),
        }
    }

    pub(super) fn concatenate(&mut self, left: &Str, right: &Str) -> Result<Value, Fault> {
        if let Some(extended) = left.extended(right) {
            return Ok(self.heap.string(extended));
        }
        let length = left.length + right.length;
        let capacity = if length < GROWS_FROM { length } else { length + length / 2 };
        self.reserve(capacity)?;
        let mut bytes = Vec::with_capacity(capacity);
        bytes.extend_from_slice(left.as_str().as_bytes());
        bytes.extend_from_slice(right.as_str().as_bytes());
        Ok(self.adopt_string(Str::new(bytes, left.runes + right.runes)))
    }
}
