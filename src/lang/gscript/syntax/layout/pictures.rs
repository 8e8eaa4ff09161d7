//! Pictures: the statement `>x.jpg` returns `x`, unless `x.jpg` is a declared name.
//!
//! The lexer leaves such a word whole. It is cut only in the operand after a statement's `>`, so
//! that everywhere else it is the name, or the part of a remark, that it seems to be.

use super::{Meaning, Walker};
use crate::lang::gscript::syntax::token::Token;
use crate::source::Span;

const SUFFIX: &str = ".jpg";

#[derive(Default)]
pub struct Pictures {
    /// Where the latest statement starts.
    pub statement: u32,
    /// Whether the operand being walked would be returned if `.jpg` came after it.
    pub is_possible: bool,
    /// Where a word was last cut.
    cut: Option<u32>,
}

impl Walker<'_> {
    /// Takes the suffix off the operand that comes next, if it has one.
    pub(super) fn cut_suffix(&mut self) {
        let word = match &self.next.token {
            // The lexer did not know `alone.jpg` for the second half of the literal.
            Token::Name(name) if &**name == "forever" => self.lexer.clone().next_code().span,
            Token::Name(_) | Token::Malformed(_) => self.next.span,
            _ => return,
        };
        let text = self.lexer.slice(word);
        if text == SUFFIX || !text.ends_with(SUFFIX) || self.is_declared(word) {
            return;
        }
        let stem = Span::new(self.next.span.start, word.end - SUFFIX.len() as u32);
        if let Some(token) = self.lexer.reread(stem) {
            (self.next.token, self.next.span) = (token, stem);
            self.pictures.cut = Some(stem.end);
        }
    }

    /// Marks the next token, if it is the suffix.
    pub(super) fn notice_suffix(&mut self) {
        let span = self.next.span;
        if self.lexer.slice(span) == SUFFIX
            && !self.next.starts_line
            && (self.pictures.cut == Some(span.start) || !self.is_declared(span))
        {
            self.next.token = Token::Jpg;
        }
    }

    pub(super) fn is_declared(&mut self, word: Span) -> bool {
        let Token::Name(name) = self.lexer.token_at(word) else { return false };
        !matches!(self.meaning(&name), Meaning::Undeclared | Meaning::Unknown)
            || self.declared_anywhere().contains(&name)
    }
}
