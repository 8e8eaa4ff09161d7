//! Converts between byte offsets and the protocol's lines and columns.
//!
//! A column counts UTF-16 units unless the editor offers something else, so in `😀 x` the `x` is at
//! byte 5, at column 3, and is character 2. Both ways take logarithmic time, even on one huge line.

use lsp_types::{Position, PositionEncodingKind};

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    pub const ALL: [Encoding; 3] = [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32];

    pub fn kind(self) -> PositionEncodingKind {
        match self {
            Encoding::Utf8 => PositionEncodingKind::UTF8,
            Encoding::Utf16 => PositionEncodingKind::UTF16,
            Encoding::Utf32 => PositionEncodingKind::UTF32,
        }
    }

    pub fn width(self, character: char) -> u32 {
        match self {
            Encoding::Utf8 => character.len_utf8() as u32,
            Encoding::Utf16 => character.len_utf16() as u32,
            Encoding::Utf32 => 1,
        }
    }
}

/// How an editor counts lines and columns.
#[derive(Clone, Copy)]
pub struct Counting {
    pub encoding: Encoding,
    /// The protocol says that it does. If not, only `\n` ends a line, and a `\r` takes a column.
    pub return_ends_line: bool,
}

/// The lines of one text.
pub struct Lines {
    /// The bytes of each, without its ending.
    lines: Vec<std::ops::Range<u32>>,
    /// Each character that is not ASCII.
    wide: Vec<Wide>,
}

/// Where a character starts and ends, counted from the start of the text.
struct Wide {
    start: Count,
    end: Count,
}

#[derive(Clone, Copy, Default)]
struct Count {
    bytes: u32,
    units: u32,
}

impl Lines {
    pub fn of(text: &str, Counting { encoding, return_ends_line }: Counting) -> Lines {
        let (mut lines, mut wide, mut line_start) = (Vec::new(), Vec::<Wide>::new(), 0);
        let is_special = |&(_, byte): &(usize, u8)| {
            matches!(byte, b'\n' | 0xC0..) || byte == b'\r' && return_ends_line
        };
        for (at, byte) in text.bytes().enumerate().filter(is_special) {
            let bytes = at as u32;
            if let Some(character) = text[at..].chars().next().filter(|it| !it.is_ascii()) {
                let last = wide.last().map(|it| it.end).unwrap_or_default();
                let start = Count { bytes, units: last.units + (bytes - last.bytes) };
                let (length, width) = (character.len_utf8() as u32, encoding.width(character));
                wide.push(Wide {
                    start,
                    end: Count { bytes: bytes + length, units: start.units + width },
                });
                continue;
            }
            let completes_pair = return_ends_line && byte == b'\n' && text[..at].ends_with('\r');
            if !completes_pair {
                lines.push(line_start..bytes);
            }
            line_start = bytes + 1;
        }
        lines.push(line_start..text.len() as u32);
        Lines { lines, wide }
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.lines.partition_point(|it| it.start as usize <= offset) - 1;
        let std::ops::Range { start, end } = self.lines[line];
        let character = self.units_before((offset as u32).min(end)) - self.units_before(start);
        Position { line: line as u32, character }
    }

    /// A column past its line means the line's end, and one inside a character means its start.
    pub fn offset(&self, position: Position) -> usize {
        let Some(line) = self.lines.get(position.line as usize) else {
            return self.lines[self.lines.len() - 1].end as usize;
        };
        let units = self.units_before(line.start).saturating_add(position.character);
        let started = self.wide.partition_point(|it| it.start.units <= units);
        let bytes = match self.wide[..started].last() {
            Some(wide) if units < wide.end.units => wide.start.bytes,
            Some(wide) => wide.end.bytes.saturating_add(units - wide.end.units),
            None => units,
        };
        bytes.min(line.end) as usize
    }

    fn units_before(&self, offset: u32) -> u32 {
        let ended = self.wide.partition_point(|it| it.end.bytes <= offset);
        let last = self.wide[..ended].last().map(|it| it.end).unwrap_or_default();
        last.units + (offset - last.bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_agree_with_counting_from_the_start() {
        let mut random = fastrand::Rng::with_seed(5);
        for encoding in Encoding::ALL.repeat(200) {
            let pieces = ["a", "é", "’", "😀", "\n", "\r\n", "\rb"];
            let pieces: Vec<_> = (0..12).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let (text, mut offset, mut position) = (pieces.concat(), 0, Position::default());
            let lines = Lines::of(&text, Counting { encoding, return_ends_line: true });
            for piece in pieces {
                assert_eq!((lines.position(offset), lines.offset(position)), (position, offset));
                if piece.starts_with(['\n', '\r']) {
                    assert_eq!(lines.offset(Position { character: u32::MAX, ..position }), offset);
                    position = Position::new(position.line + 1, 0);
                }
                let characters = piece.trim_start_matches(['\n', '\r']).chars();
                position.character += characters.map(|it| encoding.width(it)).sum::<u32>();
                offset += piece.len();
            }
            assert_eq!(lines.offset(Position::new(u32::MAX, 0)), text.len());
        }
    }
}
