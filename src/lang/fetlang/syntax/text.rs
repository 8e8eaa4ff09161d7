//! An input as it was typed, for messages that quote or rewrite it.
//!
//! Tokens have lost what a mend needs most: in `print(Ann)`, the lexer sees a name and a comment.

use super::lexicon::Modules;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Text<'text> {
    pub whole: &'text str,
    pub span: Span,
    /// The modules that were loaded before, and those that the text loads.
    pub modules: Modules,
}

impl<'text> Text<'text> {
    pub fn slice(self, span: Span) -> &'text str {
        &self.after(span.before())[..(span.end - span.start) as usize]
    }

    pub fn after(self, span: Span) -> &'text str {
        &self.whole[(span.end - self.span.start) as usize..]
    }

    /// Extends a span over all that is written on the rest of its last line.
    pub fn to_line_end(self, span: Span) -> Span {
        let rest = self.after(span).lines().next().unwrap_or_default();
        Span::new(span.start, span.end + rest.trim_end().len() as u32)
    }

    /// Whether these letters are anywhere in it, in either case.
    pub fn holds(self, word: &str) -> bool {
        let mut windows = self.whole.as_bytes().windows(word.len());
        windows.any(|it| it.eq_ignore_ascii_case(word.as_bytes()))
    }
}
