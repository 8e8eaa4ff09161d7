//! Making a program of half-typed text, so that an editor can still be told what its names mean.
//!
//! Where a statement lacks only an operand or a closing mark, the walk supplies one and goes on:
//!
//! ```text
//! >implying area isn't >function{w h} { w *        is read as        … { w * forever alone }
//! ```
//!
//! Any other faulty statement is left to [`super::recovery`]. Errors come from a walk without repairs.

use super::{OnError, Walk, Walker};
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::source::Diagnostic;

pub const PLACEHOLDER: Token = Token::Literal(Literal::ForeverAlone);

impl Walker<'_> {
    pub(super) fn repairs(&self) -> bool {
        self.on_error == OnError::Repair
    }

    /// Passes on the next token if it is the `wanted` one.
    pub(super) fn expect(
        &mut self,
        wanted: Token,
        error: impl FnOnce(&Self) -> Diagnostic,
    ) -> Walk {
        match self.next.token == wanted {
            true => _ = self.advance(),
            false if self.repairs() => self.supply(wanted),
            false => return Err(error(self)),
        }
        Ok(())
    }

    /// A statement cannot start with a supplied operand, or the walk would never get further.
    pub(super) fn supply_operand(&mut self) -> Walk {
        let is_malformed = matches!(self.next.token, Token::Malformed(_));
        if !self.repairs() || self.next.span.start == self.pictures.statement && !is_malformed {
            return Err(self.missing_operand());
        }
        self.supply(PLACEHOLDER);
        if is_malformed {
            self.next = self.lexer.next_code();
        }
        Ok(())
    }

    /// It stands just before the next token, so that a cursor in the gap is still in its scope.
    pub(super) fn supply(&mut self, token: Token) {
        self.is_sound = false;
        self.lexemes.push(Lexeme { token, span: self.next.span.before(), starts_line: false });
    }
}
