//! Pictures: the statement `>x.jpg` returns `x`, unless `x.jpg` is a declared name.
//!
//! The lexer leaves such a word whole. It is cut only in the operand after a statement's `>`, so
//! that everywhere else it is the name, or the part of a remark, that it seems to be.

use super::Layout;
use crate::lang::gscript::syntax::token::Token;
use crate::source::Span;

const SUFFIX: &str = ".jpg";

impl Layout<'_> {
    /// Takes the suffix off the operand that comes next, if it has one.
    pub(super) fn cut_suffix(&mut self) {
        let word = match &self.next.token {
            _ if !self.context().may_be_picture => return,
            // The lexer did not know `alone.jpg` for the second half of the literal.
            token if token.is_name("forever") => self.lexer.clone().next_code(),
            Token::Name(_) | Token::Malformed(_) => self.next.clone(),
            _ => return,
        };
        let text = self.lexer.slice(word.span);
        let has_suffix = text != SUFFIX && text.ends_with(SUFFIX);
        if !has_suffix || word.token.name().is_some_and(|name| self.is_declared(name)) {
            return;
        }
        let stem = Span::new(self.next.span.start, word.span.end - SUFFIX.len() as u32);
        if let Some(token) = self.lexer.token_at(stem) {
            self.lexer.move_past(stem);
            (self.next.token, self.next.span, self.cut) = (token, stem, Some(stem.end));
            self.settle_name();
        }
    }

    /// Marks the next token, if it is the suffix.
    pub(super) fn notice_suffix(&mut self) {
        if self.context().may_be_picture
            && self.next.token.is_name(SUFFIX)
            && !self.next.starts_line
            && (self.cut == Some(self.next.span.start) || !self.is_declared(SUFFIX))
        {
            self.next.token = Token::Jpg;
        }
    }
}
