//! The files of a session, laid end to end so that one pair of offsets names any place.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// Characters are counted ahead in blocks of this many bytes, so a column on a long line is cheap.
const BLOCK: usize = 4096;

/// A run of bytes in [`Sources`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The place of code that nobody wrote, such as a built-in's body.
    pub const NONE: Span = Span { start: 0, end: 0 };

    pub fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span::new(self.start.min(other.start), self.end.max(other.end))
    }

    pub fn contains(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    /// The part of this span at `range`, counted from its start.
    pub fn part(self, range: Range<usize>) -> Span {
        Span::new(self.start + range.start as u32, self.start + range.end as u32)
    }

    /// The empty span just before this one.
    pub fn before(self) -> Span {
        Span::new(self.start, self.start)
    }

    /// The empty span just after this one.
    pub fn after(self) -> Span {
        Span::new(self.end, self.end)
    }

    pub fn is_none(self) -> bool {
        self == Span::NONE
    }
}

/// A place as people count it: lines and characters, from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: String,
    pub line: usize,
    pub column: usize,
}

impl std::fmt::Display for Location {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// One file, or one input at the prompt.
#[derive(Debug)]
pub struct SourceFile {
    name: String,
    path: Option<PathBuf>,
    text: String,
    start: u32,
    line_starts: OnceCell<Vec<u32>>,
    characters_before_blocks: OnceCell<Vec<usize>>,
}

impl SourceFile {
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where the text was read from, if it came from a file.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn span(&self) -> Span {
        Span::new(self.start, self.start + self.text.len() as u32)
    }

    /// Where `span` lies in [`Self::text`], cut to fit the text and to whole characters.
    pub fn range(&self, span: Span) -> Range<usize> {
        let offset =
            |at: u32| self.text.floor_char_boundary(at.saturating_sub(self.start) as usize);
        offset(span.start)..offset(span.end.max(span.start))
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[self.range(span)]
    }

    /// The number, from 1, of the line on which `span` starts.
    pub fn line_of(&self, span: Span) -> usize {
        let offset = self.range(span).start as u32;
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// Where line `number` lies in the text, without its ending.
    pub fn line_range(&self, number: usize) -> Range<usize> {
        let starts = self.line_starts();
        let end = starts.get(number).map_or(self.text.len(), |&next| next as usize - 1);
        starts.get(number - 1).map_or(end, |&start| start as usize)..end
    }

    pub fn line(&self, number: usize) -> &str {
        &self.text[self.line_range(number)]
    }

    pub fn locate(&self, span: Span) -> Location {
        let line = self.line_of(span);
        let [start, place] = [self.line_range(line).start, self.range(span).start];
        let column = self.characters_before(place) - self.characters_before(start) + 1;
        Location { file: self.name.clone(), line, column }
    }

    fn characters_before(&self, offset: usize) -> usize {
        let block_start = |block: usize| self.text.floor_char_boundary(block * BLOCK);
        let count = |bytes: Range<usize>| self.text[bytes].chars().count();
        let totals = self.characters_before_blocks.get_or_init(|| {
            let mut totals = vec![0];
            for block in 0..self.text.len() / BLOCK {
                totals.push(totals[block] + count(block_start(block)..block_start(block + 1)));
            }
            totals
        });
        totals[offset / BLOCK] + count(block_start(offset / BLOCK)..offset)
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let later = self.text.match_indices('\n').map(|(at, _)| at as u32 + 1);
            std::iter::once(0).chain(later).collect()
        })
    }
}

/// Every text that a session has been given.
#[derive(Debug, Default)]
pub struct Sources {
    files: Vec<Rc<SourceFile>>,
}

impl Sources {
    /// Adds decoded text. Gives `None` once the session's texts would pass 4 GiB.
    pub fn add(&mut self, name: &str, path: Option<&Path>, text: String) -> Option<Rc<SourceFile>> {
        // The gap of one keeps a file's end apart from the next file's start, and from `NONE`.
        let start = self.files.last().map_or(0, |file| file.span().end).checked_add(1)?;
        start.checked_add(u32::try_from(text.len()).ok()?)?;
        let (name, path) = (name.to_owned(), path.map(Path::to_owned));
        let (line_starts, characters_before_blocks) = Default::default();
        let file =
            Rc::new(SourceFile { name, path, text, start, line_starts, characters_before_blocks });
        self.files.push(file.clone());
        Some(file)
    }

    pub fn files(&self) -> &[Rc<SourceFile>] {
        &self.files
    }

    pub fn file(&self, span: Span) -> Option<&Rc<SourceFile>> {
        let after = self.files.partition_point(|file| file.start <= span.start);
        self.files[..after].last()
    }

    pub fn locate(&self, span: Span) -> Option<Location> {
        self.file(span).map(|file| file.locate(span))
    }

    pub fn slice(&self, span: Span) -> &str {
        self.file(span).map_or("", |file| file.slice(span))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_are_right_across_blocks() {
        let (first, second) = ("día\n", "aé’😀x".repeat(BLOCK / 3));
        let file = Sources::default().add("", None, [first, &second].concat()).unwrap();
        let offsets = second.char_indices().map(|(at, _)| at).chain([second.len()]);
        for (column, at) in (1..).zip(offsets.map(|at| first.len() + at)) {
            let place = file.locate(file.span().part(at..at));
            assert_eq!((place.line, place.column), (2, column));
        }
    }
}
