//! The terminal's size, and how text is made to fit it.

use terminal_size::{Height, Width, terminal_size_of};
use textwrap::{Options, WordSplitter};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Screen {
    pub columns: usize,
    pub rows: usize,
}

impl Default for Screen {
    fn default() -> Screen {
        Screen { columns: 80, rows: 24 }
    }
}

impl Screen {
    /// There is none if standard output is not a terminal, or is one that does not know its size.
    pub fn now() -> Option<Screen> {
        let (Width(columns), Height(rows)) = terminal_size_of(std::io::stdout())?;
        Some(Screen { columns: columns.into(), rows: rows.into() })
    }

    /// How many rows some lines take.
    pub fn rows_for(self, text: &str) -> usize {
        text.split('\n').map(|line| line.width() / self.columns + 1).sum()
    }
}

/// Lines of at most `columns`: the first after `lead`, and the others indented as far.
pub fn wrap(lead: &str, text: &str, columns: usize) -> String {
    let indent = " ".repeat(lead.width());
    let options = Options::new(columns).initial_indent(lead).subsequent_indent(&indent);
    textwrap::fill(text, options.word_splitter(WordSplitter::NoHyphenation)) + "\n"
}

/// Wraps each line that is too wide for the terminal, under its own first word.
pub fn fit(text: &str) -> String {
    let Some(Screen { columns, .. }) = Screen::now() else { return text.to_owned() };
    let fit = |line: &str| {
        let words = line.trim_start();
        wrap(&line[..line.len() - words.len()], words, columns)
    };
    text.lines().map(fit).collect()
}

/// The text in at most `columns`, with `…` for what is cut off.
pub fn cut(text: &str, columns: usize) -> String {
    if text.width() <= columns {
        return text.to_owned();
    }
    let mut used = 0;
    let fits = |character: &char| {
        used += character.width().unwrap_or(0);
        used < columns
    };
    text.chars().take_while(fits).chain(['…']).collect()
}
