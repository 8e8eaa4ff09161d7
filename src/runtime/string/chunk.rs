//! Runes of one width that lie together in memory: reading, comparing and widening them.

use std::cmp::Ordering;
use std::mem::MaybeUninit;

use super::{ShortStr, ShortWords};

/// Memory that runes are about to be written to.
pub(super) type Room<'a> = &'a mut [MaybeUninit<u8>];

/// How many bytes a rune takes, low byte first. As a word it is the shift from runes to bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(usize)]
pub enum Width {
    One,
    Two,
    Four,
}

impl Width {
    pub fn of(rune: char) -> Width {
        match u32::from(rune) {
            ..=0xFF => Width::One,
            0x100..=0xFFFF => Width::Two,
            _ => Width::Four,
        }
    }

    #[inline]
    pub fn size_of(self, runes: usize) -> usize {
        runes << self as usize
    }

    /// Fills `room` with `runes`, each of which must fit this width.
    pub(super) fn write(self, mut runes: impl Iterator<Item = char>, room: Room) {
        let mut next = || u32::from(runes.next().expect("there are runes to fill the room"));
        match self {
            Width::One => room.fill_with(|| MaybeUninit::new(next() as u8)),
            Width::Two => fill(room, || (next() as u16).to_le_bytes()),
            Width::Four => fill(room, || next().to_le_bytes()),
        }
    }
}

fn fill<const N: usize>(room: Room, mut next: impl FnMut() -> [u8; N]) {
    room.as_chunks_mut().0.fill_with(|| next().map(MaybeUninit::new));
}

#[derive(Clone, Copy)]
pub(super) struct Chunk<'a> {
    pub bytes: &'a [u8],
    pub width: Width,
}

impl<'a> Chunk<'a> {
    /// An integer's sign and decimal digits.
    #[inline]
    pub fn of_int(int: i64, room: &'a mut [u8; 20]) -> Chunk<'a> {
        let (mut start, mut rest) = (room.len(), int.unsigned_abs());
        loop {
            start -= 1;
            (room[start], rest) = (b'0' + (rest % 10) as u8, rest / 10);
            if rest == 0 {
                break;
            }
        }
        if int < 0 {
            start -= 1;
            room[start] = b'-';
        }
        Chunk { bytes: &room[start..], width: Width::One }
    }

    /// The length in runes.
    #[inline]
    pub fn len(self) -> usize {
        self.bytes.len() >> self.width as usize
    }

    #[inline]
    pub fn skip(self, runes: usize) -> Chunk<'a> {
        Chunk { bytes: &self.bytes[self.width.size_of(runes)..], ..self }
    }

    #[inline]
    pub fn take(self, runes: usize) -> Chunk<'a> {
        Chunk { bytes: &self.bytes[..self.width.size_of(runes)], ..self }
    }

    #[inline]
    pub fn part(self, runes: std::ops::Range<usize>) -> Chunk<'a> {
        self.take(runes.end).skip(runes.start)
    }

    /// The first few bytes, padded as a short string's are. Where enough bytes follow them, it reads
    /// whole words and masks those, and so takes no branch on the size.
    #[inline(always)]
    pub fn padded_words(self, size: usize) -> ShortWords {
        const LONGEST: usize = ShortStr::LONGEST;
        const MASKS: &[u8] = [[u8::MAX; LONGEST], [0; LONGEST]].as_flattened();
        let word =
            |bytes: &[u8], index: usize| i64::from_le_bytes(bytes[..LONGEST].as_chunks().0[index]);
        if self.bytes.len() >= LONGEST {
            return std::array::from_fn(|it| {
                word(self.bytes, it) & word(&MASKS[LONGEST - size..], it)
            });
        }
        if size <= size_of::<i64>() {
            return [
                self.bytes[..size].iter().rfold(0, |word, &byte| word << 8 | i64::from(byte)),
                0,
                0,
            ];
        }
        let mut padded = [0; LONGEST];
        padded[..size].copy_from_slice(&self.bytes[..size]);
        std::array::from_fn(|it| word(&padded, it))
    }

    pub fn as_ascii(self) -> Option<&'a str> {
        // SAFETY: ASCII is UTF-8.
        let text = || unsafe { std::str::from_utf8_unchecked(self.bytes) };
        (self.width == Width::One && self.bytes.is_ascii()).then(text)
    }

    #[inline]
    pub fn runes(self) -> impl DoubleEndedIterator<Item = char> {
        (0..self.len()).map(move |index| {
            let code = match self.width {
                Width::One => self.bytes[index].into(),
                Width::Two => u16::from_le_bytes(self.bytes.as_chunks().0[index]).into(),
                Width::Four => u32::from_le_bytes(self.bytes.as_chunks().0[index]),
            };
            char::from_u32(code).expect("only runes are written")
        })
    }

    pub fn compare(self, other: Chunk) -> Ordering {
        match (self.width, other.width) {
            (Width::One, Width::One) => self.bytes.cmp(other.bytes),
            (ours, theirs) if ours == theirs && self.bytes == other.bytes => Ordering::Equal,
            _ => self.runes().cmp(other.runes()),
        }
    }

    /// Fills `room` with these runes, at a width that holds each of them.
    #[inline]
    pub fn write(self, width: Width, room: Room) {
        match width == self.width {
            true => _ = room.write_copy_of_slice(self.bytes),
            false => width.write(self.runes(), room),
        }
    }
}
