//! The text that is being edited, and the form that it has in rustyline's buffer.
//!
//! rustyline has no prompt for the lines after the first. So in its buffer each of them starts
//! with a *margin* as wide as the prompt, which the highlighter draws as `..>`. That keeps the
//! lines aligned, and rustyline's idea of the screen true. Nothing else sees the margins.

use std::ops::Range;

use crate::lang::indent::{last_line, leading_space};

/// A space of one column that nobody types. Keys that move by words pass over it.
pub const FILLER: char = '\u{205F}';

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    pub text: String,
    pub cursor: usize,
}

/// Its width in columns.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Margin(pub usize);

impl Margin {
    pub fn add_to(self, text: &str) -> String {
        text.replace('\n', &format!("\n{}", FILLER.to_string().repeat(self.0)))
    }

    pub fn remove_from(buffer: &str) -> String {
        let mut lines = buffer.split('\n');
        let first = lines.next().into_iter();
        first.chain(lines.map(|it| it.trim_start_matches(FILLER))).collect::<Vec<_>>().join("\n")
    }

    /// A draft as rustyline's buffer, and the cursor's place in that.
    pub fn around(self, draft: &Draft) -> (String, usize) {
        (self.add_to(&draft.text), self.add_to(draft.before()).len())
    }
}

impl Draft {
    pub fn of_buffer(buffer: &str, cursor: usize) -> Draft {
        let cursor = Margin::remove_from(&buffer[..cursor]).len();
        Draft { text: Margin::remove_from(buffer), cursor }
    }

    pub fn before(&self) -> &str {
        &self.text[..self.cursor]
    }

    /// The cursor's line, without its ending.
    pub fn line(&self) -> Range<usize> {
        let end = self.text[self.cursor..].find('\n').map(|length| self.cursor + length);
        last_line(self.before())..end.unwrap_or(self.text.len())
    }

    /// The white space that the cursor's line starts with.
    pub fn indentation(&self) -> Range<usize> {
        let line = self.line();
        line.start..line.start + leading_space(&self.text[line]).len()
    }

    pub fn is_in_indentation(&self) -> bool {
        self.cursor <= self.indentation().end
    }

    pub fn is_on_blank_line(&self) -> bool {
        self.indentation() == self.line()
    }

    pub fn is_on_last_line(&self) -> bool {
        self.line().end == self.text.len()
    }

    pub fn insert(&mut self, text: &str) {
        self.replace(self.cursor..self.cursor, text);
    }

    /// A cursor that was in the range ends up after the new text.
    pub fn replace(&mut self, range: Range<usize>, text: &str) {
        if self.cursor >= range.start {
            self.cursor = self.cursor.max(range.end) - range.len() + text.len();
        }
        self.text.replace_range(range, text);
    }
}
