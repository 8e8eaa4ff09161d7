//! The program's files for the page: each line as a list of coloured pieces.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use crate::lang::Class;
use crate::profile::lines::Line;
use crate::source::{SourceFile, Sources, Span, escape_controls};

/// The rest of a line that has more pieces than this is left plain, to keep the page quick.
const MOST_PIECES: usize = 1000;

/// The classes of parts of a file, in order and without overlaps.
pub type Colours = Vec<(Range<usize>, Class)>;

pub struct Source {
    pub files: Vec<Value>,
    /// The row of each file's first line, by where the file starts.
    first_rows: FxHashMap<u32, usize>,
}

impl Source {
    pub fn new(sources: &Sources, colour: &dyn Fn(&SourceFile) -> Colours) -> Source {
        let (mut source, mut rows) = (Source { files: Vec::new(), first_rows: <_>::default() }, 0);
        for file in sources.files() {
            let lines = lines(file, &colour(file));
            source.first_rows.insert(file.span().start, rows);
            rows += lines.len();
            source.files.push(json!({"name": escape_controls(file.name()), "lines": lines}));
        }
        source
    }

    pub fn row(&self, line: &Line) -> usize {
        self.first_rows[&line.file_start] + line.number - 1
    }

    pub fn row_at(&self, span: Span, sources: &Sources) -> Option<usize> {
        let file = sources.file(span)?;
        Some(self.first_rows[&file.span().start] + file.line_of(span) - 1)
    }
}

/// Each piece is a letter for its class, and then its text.
fn lines(file: &SourceFile, mut colours: &[(Range<usize>, Class)]) -> Vec<Vec<String>> {
    let piece = |class, range: Range<usize>| {
        let text = &file.text()[range];
        (!text.is_empty()).then(|| format!("{}{}", letter(class), escape_controls(text)))
    };
    let line = |number| {
        let Range { start: mut at, end } = file.line_range(number);
        // A comment or a string may span lines, so it is dropped only once it has ended.
        colours = &colours[colours.partition_point(|(range, _)| range.end <= at)..];
        let mut pieces = Vec::new();
        for (range, class) in colours.iter().take_while(|it| it.0.start < end).take(MOST_PIECES) {
            let own = range.start.max(at)..range.end.min(end);
            pieces.extend(piece(None, at..own.start));
            at = own.end;
            pieces.extend(piece(Some(*class), own));
        }
        pieces.extend(piece(None, at..end));
        pieces
    };
    (1..=file.line_of(file.span().after())).map(line).collect()
}

/// `source.js` has the same table the other way round.
fn letter(class: Option<Class>) -> char {
    match class {
        Some(Class::Keyword) => 'k',
        Some(Class::Operator) => 'o',
        Some(Class::BuiltIn) => 'b',
        Some(Class::Pronoun) => 'p',
        Some(Class::Number) => 'n',
        Some(Class::Text) => 't',
        Some(Class::Comment) => 'c',
        Some(Class::Name) | None => '-',
    }
}
