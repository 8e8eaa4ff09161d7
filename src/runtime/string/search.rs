//! Finding one string in another, and cutting a string into pieces.
//!
//! All of it works on the runes as they are stored. What is sought is widened to the text's width,
//! and then it is only bytes that are sought among bytes. Every operation here may collect.

use std::ops::Range;

use memchr::memmem::{self, Finder};

use super::chunk::Chunk;
use super::{StrBuilder, StrRef, Width};
use crate::runtime::{Fault, Main, Packing, Runtime, SequenceRef, Stop, Value};

/// A shorter text is searched sooner than a [`Finder`] is made.
const LEAST_FOR_FINDER: usize = 64;
/// A list of pieces starts with room for this many, in its own cell.
const FIRST_ROOM: usize = 8;

/// The places where some runes occur in a text, from the left and without overlaps.
struct Matches<'a> {
    text: Chunk<'a>,
    /// `None` if it has wider runes than the text, and so cannot occur.
    part: Option<&'a [u8]>,
    finder: Option<Finder<'a>>,
    /// The offset to go on from.
    searched: usize,
}

impl Matches<'_> {
    /// Gives the runes that come before the next match, and after the last.
    #[inline]
    fn next_gap(&mut self, runtime: &Runtime) -> Result<Option<Range<usize>>, Stop> {
        let Some(part) = self.part else { return Ok(None) };
        let (shift, mut from) = (self.text.width as usize, self.searched);
        loop {
            runtime.signal.poll()?;
            let rest = &self.text.bytes[from..];
            let found = match (&self.finder, part) {
                (Some(finder), _) => finder.find(rest),
                (_, &[byte]) => memchr::memchr(byte, rest),
                _ => memmem::find(rest, part),
            };
            let Some(at) = found.map(|it| from + it) else { return Ok(None) };
            // Wide runes' bytes may also match from the middle of one rune to that of another.
            if at >> shift << shift == at {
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
            let mut replaced = StrBuilder::new(runtime);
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
            let mut pieces = Pieces::of(runtime, text)?;
            while let Some(gap) = matches.next_gap(runtime)? {
                pieces.add(runtime, gap)?;
            }
            pieces.add(runtime, matches.rest())?;
            Ok(pieces.list)
        })
    }

    /// The list of the pieces between runs of white space.
    pub fn words(&mut self, text: StrRef) -> Result<SequenceRef, Fault> {
        self.make_flat(text)?;
        let chunk = text.flat().expect("it has been made so");
        let (mut pieces, mut end) = (Pieces::of(self, text)?, 0);
        loop {
            self.signal.poll()?;
            let start = end + run_of(chunk.skip(end), |rune| rune.is_whitespace());
            end = start + run_of(chunk.skip(start), |rune| !rune.is_whitespace());
            if start == end {
                return Ok(pieces.list);
            }
            pieces.add(self, start..end)?;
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
                widened = StrBuilder::of_width(self, text.width);
                widened.push_string(self, part)?;
                Some(widened.chunk().bytes)
            }
        };
        let finder =
            part.filter(|it| it.len() > 1 && text.size() >= LEAST_FOR_FINDER).map(Finder::new);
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

/// A list of substrings that is being made.
struct Pieces {
    text: StrRef,
    list: SequenceRef,
}

impl Pieces {
    #[inline]
    fn of(runtime: &mut Runtime, text: StrRef) -> Result<Pieces, Fault> {
        Ok(Pieces { text, list: runtime.empty_array(Packing::Strings, Main::List, 0, FIRST_ROOM)? })
    }

    #[inline]
    fn add(&mut self, runtime: &mut Runtime, runes: Range<usize>) -> Result<(), Fault> {
        let piece = runtime.substring(self.text, runes)?;
        runtime.push(self.list, piece)?;
        // Pushing may collect, and only this frame shows the collector the new string.
        std::hint::black_box(piece);
        Ok(())
    }
}
