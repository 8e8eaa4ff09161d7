//! Immutable strings of Unicode scalar values ("runes").
//!
//! A short string keeps its bytes in its own cell, so compiled code can join two without a call.
//! A long one is a prefix of a shared buffer. Appending to the longest prefix writes into the
//! buffer's spare room, where no existing string can see it, so `s = s + x` takes amortised
//! constant time.

use std::cell::{Cell, UnsafeCell};
use std::rc::Rc;

use super::{Fault, Runtime, Value};

/// What both forms start with. Compiled code reads it.
#[repr(C)]
pub struct Str {
    pub data: *const u8,
    pub length: usize,
    pub runes: usize,
}

/// Every string of up to [`ShortStr::LONGEST`] bytes.
#[repr(C)]
pub struct ShortStr {
    pub head: Str,
    /// Twice as many as are needed, so that a join can copy whole words and ignore the excess.
    pub bytes: [u8; 2 * ShortStr::LONGEST],
}

#[repr(C)]
pub(super) struct LongStr {
    head: Str,
    /// The rune that was looked up last, and its offset, so that a scan is linear.
    cursor: Cell<(usize, usize)>,
    buffer: Rc<UnsafeCell<Vec<u8>>>,
}

impl ShortStr {
    pub const LONGEST: usize = 24;
}

impl Str {
    pub fn as_str(&self) -> &str {
        // SAFETY: the bytes never move or change, and are whole `str`s joined.
        unsafe { std::str::from_utf8_unchecked(std::slice::from_raw_parts(self.data, self.length)) }
    }
}

impl LongStr {
    /// This string's share of the memory outside its cell.
    pub(super) fn bytes(&self) -> usize {
        // SAFETY: only `extended` changes the vector, and it has returned.
        unsafe { (*self.buffer.get()).capacity() / Rc::strong_count(&self.buffer) }
    }

    fn rune(&self, index: usize) -> Option<char> {
        let text = self.head.as_str();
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
    fn extended(&self, tail: &Str) -> Option<LongStr> {
        // SAFETY: nothing else borrows the vector itself; strings point only at its bytes.
        let buffer = unsafe { &mut *self.buffer.get() };
        let length = self.head.length + tail.length;
        if buffer.len() != self.head.length || buffer.capacity() < length {
            return None;
        }
        // SAFETY: the spare room is large enough, and `tail` ends before it even if it is ours.
        unsafe {
            buffer.as_mut_ptr().add(buffer.len()).copy_from_nonoverlapping(tail.data, tail.length);
            buffer.set_len(length);
        }
        let head = Str { data: self.head.data, length, runes: self.head.runes + tail.runes };
        Some(LongStr { head, cursor: self.cursor.clone(), buffer: self.buffer.clone() })
    }
}

impl Runtime {
    /// A string value. Call [`Runtime::reserve`] before building one whose size the program chose.
    pub fn string(&mut self, text: impl Into<String>) -> Value {
        let text = text.into();
        let runes = text.chars().count();
        match text.len() {
            ..=ShortStr::LONGEST => self.short_string([&text, ""], runes),
            _ => self.long_string(text.into_bytes(), runes),
        }
    }

    fn short_string(&mut self, [first, second]: [&str; 2], runes: usize) -> Value {
        let (mut bytes, length) = ([0; 2 * ShortStr::LONGEST], first.len() + second.len());
        bytes[..first.len()].copy_from_slice(first.as_bytes());
        bytes[first.len()..length].copy_from_slice(second.as_bytes());
        self.heap
            .short_string(ShortStr { head: Str { data: std::ptr::null(), length, runes }, bytes })
    }

    fn long_string(&mut self, bytes: Vec<u8>, runes: usize) -> Value {
        self.heap.note_external(bytes.capacity());
        let head = Str { data: bytes.as_ptr(), length: bytes.len(), runes };
        self.heap.long_string(LongStr {
            head,
            cursor: Cell::default(),
            buffer: Rc::new(UnsafeCell::new(bytes)),
        })
    }

    /// The string of each ASCII character. The table never moves, so compiled code indexes it.
    pub fn characters(&mut self) -> &[Value; 128] {
        let table = self.characters.take().unwrap_or_else(|| {
            Box::new(std::array::from_fn(|code| self.string(char::from(code as u8))))
        });
        self.characters.insert(table)
    }

    pub(super) fn rune(&mut self, value: Value, index: Option<i64>) -> Result<Value, Fault> {
        let string = value.as_string().expect("the caller has checked");
        let rune =
            index.and_then(|index| usize::try_from(index).ok()).and_then(|index| {
                match value.as_long_string() {
                    _ if string.runes == string.length => {
                        string.as_str().get(index..)?.chars().next()
                    }
                    Some(long) => long.rune(index),
                    None => string.as_str().chars().nth(index),
                }
            });
        match rune.ok_or(Fault::NoSuchRune { length: string.runes })? {
            ascii if ascii.is_ascii() => Ok(self.characters()[ascii as usize]),
            other => Ok(self.short_string([other.encode_utf8(&mut [0; 4]), ""], 1)),
        }
    }

    pub(super) fn concatenate(&mut self, first: Value, right: &Str) -> Result<Value, Fault> {
        let left = first.as_string().expect("the caller has checked");
        let (length, runes) = (left.length + right.length, left.runes + right.runes);
        if length <= ShortStr::LONGEST {
            return Ok(self.short_string([left.as_str(), right.as_str()], runes));
        }
        if let Some(extended) = first.as_long_string().and_then(|long| long.extended(right)) {
            return Ok(self.heap.long_string(extended));
        }
        // Spare room pays only where the string is being appended to.
        let capacity = if left.length >= right.length { length + length / 2 } else { length };
        self.reserve(capacity)?;
        let mut bytes = Vec::with_capacity(capacity);
        bytes.extend_from_slice(left.as_str().as_bytes());
        bytes.extend_from_slice(right.as_str().as_bytes());
        Ok(self.long_string(bytes, runes))
    }
}
