//! Finding one string in another, and cutting a string into pieces.
//!
//! All of it works on the runes as they are stored. What is sought is widened to the text's width,
//! and then it is only bytes that are sought among bytes. Every operation here may collect.

use std::ops::Range;

use memchr::memmem::Finder;

use super::chunk::Chunk;
use super::{StrBuilder, StrList, StrRef, Width};
use crate::runtime::{Fault, Runtime, SequenceRef, Stop, Value};

/// A shorter text is searched sooner than a [`Finder`] is made.
const LEAST_FOR_FINDER: usize = 64;
/// A shorter text is searched for one byte sooner than a search by vectors is started.
const LEAST_FOR_VECTORS: usize = 16;

/// The places where some runes occur in a text, from the left and without overlaps.
struct Matches<'a> {
    text: Chunk<'a>,
    /// `None` if it has wider runes than the text, and so cannot occur.
    part: Option<&'a [u8]>,
    finder: Option<&'a Finder<'a>>,
    /// The offset to go on from.
    searched: usize,
}

impl Matches<'_> {
    /// Gives the runes that come before the next match, and after the last.
    #[inline(always)]
    fn next_gap(&mut self, runtime: &Runtime) -> Result<Option<Range<usize>>, Stop> {
        let Some(part) = self.part else { return Ok(None) };
        let (shift, mut from) = (self.text.width as usize, self.searched);
        loop {
            runtime.signal.poll()?;
            let rest = &self.text.bytes[from..];
            let found = match (self.finder, part) {
                (Some(finder), _) => finder.find(rest),
                (_, []) => Some(0),
                (_, &[first, ..]) if rest.len() >= LEAST_FOR_VECTORS => memchr::memchr(first, rest),
                (_, [first, ..]) => rest.iter().position(|byte| byte == first),
            };
            let Some(at) = found.map(|it| from + it) else { return Ok(None) };
            // Without a finder, only the first byte has been looked at.
            let is_whole =
                self.finder.is_some() || part.len() <= 1 || self.text.bytes[at..].starts_with(part);
            // Wide runes' bytes may also match from the middle of one rune to that of another.
            if is_whole && at >> shift << shift == at {
                let start = std::mem::replace(&mut self.searched, at + part.len());
                return Ok(Some(start >> shift..at >> shift));
            }
            from = at + 1;
        }
    }

    /// The runes after the last match.
    fn rest(&self) -> Range<usize> {
        self.searched >> self.text.width as usize..self.text.len()
    }
}

impl Runtime {
    /// The index of the first match.
    pub fn find(&mut self, text: StrRef, part: StrRef) -> Result<Option<usize>, Fault> {
        self.with_matches(text, part, |runtime, matches| {
            Ok(matches.next_gap(runtime)?.map(|it| it.end))
        })
    }

    /// `old` must not be empty.
    pub fn replace(&mut self, text: StrRef, old: StrRef, new: StrRef) -> Result<Value, Fault> {
        self.with_matches(text, old, |runtime, matches| {
            let mut replaced = StrBuilder::default();
            while let Some(gap) = matches.next_gap(runtime)? {
                replaced.push_chunk(runtime, matches.text.part(gap))?;
                replaced.push_string(runtime, new)?;
            }
            if matches.searched == 0 {
                return Ok(text.value());
            }
            replaced.push_chunk(runtime, matches.text.part(matches.rest()))?;
            replaced.finish(runtime)
        })
    }

    /// The list of the pieces between separators, which must not be empty.
    pub fn split(&mut self, text: StrRef, separator: StrRef) -> Result<SequenceRef, Fault> {
        self.with_matches(text, separator, |runtime, matches| {
            let mut pieces = StrList::new(runtime, text.size())?;
            while let Some(gap) = matches.next_gap(runtime)? {
                add_piece(runtime, &mut pieces, text, gap)?;
            }
            add_piece(runtime, &mut pieces, text, matches.rest())?;
            Ok(pieces.finish())
        })
    }

    /// The list of the pieces between runs of white space.
    pub fn words(&mut self, text: StrRef) -> Result<SequenceRef, Fault> {
        self.make_flat(text)?;
        let chunk = text.flat().expect("it has been made so");
        let (mut pieces, mut end) = (StrList::new(self, text.size())?, 0);
        loop {
            let start = end + run_of(chunk.skip(end), |rune| rune.is_whitespace());
            end = start + run_of(chunk.skip(start), |rune| !rune.is_whitespace());
            if start == end {
                return Ok(pieces.finish());
            }
            add_piece(self, &mut pieces, text, start..end)?;
        }
    }

    /// A string without the white space at its ends.
    pub fn trim(&mut self, text: StrRef) -> Result<Value, Fault> {
        self.make_flat(text)?;
        let chunk = text.flat().expect("it has been made so");
        let start = run_of(chunk, char::is_whitespace);
        let trailing = chunk.skip(start).runes().rev().take_while(|it| it.is_whitespace()).count();
        match start + trailing {
            0 => Ok(text.value()),
            _ => self.substring(text, start..text.runes - trailing),
        }
    }

    #[inline]
    fn with_matches<T>(
        &mut self,
        text: StrRef,
        part: StrRef,
        work: impl FnOnce(&mut Runtime, &mut Matches) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        self.make_flat(text)?;
        let mut widened;
        let part = match part.flat() {
            _ if part.width > text.width || part.runes > text.runes => None,
            Some(chunk) if part.width == text.width => Some(chunk.bytes),
            _ => {
                widened = StrBuilder::of_width(text.width);
                widened.push_string(self, part)?;
                Some(widened.chunk().bytes)
            }
        };
        // A finder is large, so it is never moved.
        let made;
        let finder = match part {
            Some(part) if part.len() > 1 && text.size() >= LEAST_FOR_FINDER => {
                made = Finder::new(part);
                Some(&made)
            }
            _ => None,
        };
        let text = text.flat().expect("it has been made so");
        work(self, &mut Matches { text, part, finder, searched: 0 })
    }
}

/// How many runes at the start pass a test.
#[inline(always)]
fn run_of(chunk: Chunk, passes: impl Fn(char) -> bool) -> usize {
    match chunk.width {
        Width::One => chunk.bytes.iter().take_while(|&&byte| passes(byte.into())).count(),
        _ => chunk.runes().take_while(|&rune| passes(rune)).count(),
    }
}

/// Adds some runes of a flat string to a list.
#[inline(always)]
fn add_piece(
    runtime: &mut Runtime,
    pieces: &mut StrList,
    text: StrRef,
    runes: Range<usize>,
) -> Result<(), Fault> {
    match text.flat().filter(|it| it.width == Width::One && runes.len() <= StrList::LONGEST_PACKED)
    {
        Some(chunk) => pieces.push_bytes(runtime, &chunk.bytes[runes.start..], runes.len()),
        None => runtime.substring(text, runes).and_then(|piece| pieces.push(runtime, piece)),
    }
}
