//! Going on after a syntax error, so that one run finds them all.
//!
//! The faulty statement gives way to a placeholder, and the walk goes on with the next line. It is
//! done here and not by the grammar, since only this pass knows where lines and calls end. What
//! the rest of the line opens is still walked, so that its end is no surprise:
//!
//! ```text
//! x == = 1 TIER: {     the error; the case and the block are walked all the same
//!     >mfw 1 +         so this error is found too
//! } 100% accurate      and these two are not errors
//! ```

use super::repairs::PLACEHOLDER;
use super::{Walk, Walker};
use crate::lang::findings::Findings;
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::source::Diagnostic;

#[derive(Default)]
pub struct Recovery {
    pub errors: Findings,
    /// The tokens that the grammar does not get.
    pub skipped: Vec<Lexeme>,
    /// Where the first faulty statement with a `>bump` or a `>function` starts. What comes after it
    /// may have been meant for its body.
    pub lost_body: Option<u32>,
    /// Parentheses that faulty statements left open.
    open_parentheses: usize,
    /// An error has been found that no later one can be told from.
    is_over: bool,
}

/// What a statement stands directly in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Parent {
    Program,
    Block,
    Case,
}

impl Recovery {
    pub fn give_up(&mut self) {
        self.is_over = true;
    }
}

impl Walker<'_> {
    /// Walks one statement with `walk`, and if errors are being gathered, survives its error.
    pub(super) fn recovering(
        &mut self,
        parent: Parent,
        walk: impl FnOnce(&mut Self) -> Walk,
    ) -> Walk {
        let (first, start) = (self.lexemes.len(), self.next.span);
        let before = (self.lines_matter, self.own_arity, self.pictures.is_possible);
        let Err(error) = walk(self) else { return Ok(()) };
        let repairs = self.repairs();
        self.is_sound = false;
        let Some(recovery) = self.recovery.as_mut().filter(|it| !it.is_over) else {
            return Err(error);
        };
        if error.unfinished && !repairs {
            recovery.give_up();
            return Err(error);
        }
        (self.lines_matter, self.own_arity, self.pictures.is_possible) = before;
        self.greedy_call = None;
        self.report(error);
        let continues = self.next.token.is_operator() || self.next.token == Token::Comma;
        if self.next.span == start || continues {
            self.advance();
        }
        self.skip_line(parent, first)?;

        let recovery = self.recovery.as_mut().expect("it was there above");
        let has_body = |it: &Lexeme| it.token == Token::Bump || it.token.starts_function();
        if self.lexemes[first..].iter().any(has_body) {
            recovery.lost_body.get_or_insert(start.start);
        }
        recovery.skipped.extend(self.lexemes.drain(first..));
        self.lexemes.push(Lexeme { token: PLACEHOLDER, span: start.before(), starts_line: false });
        match self.at_tier() && parent != Parent::Case {
            true => self.cases(start),
            false => Ok(()),
        }
    }

    fn report(&mut self, error: Diagnostic) {
        let recovery = self.recovery.as_mut().expect("errors are being gathered");
        if self.next.token != Token::CloseParenthesis || recovery.open_parentheses == 0 {
            recovery.errors.push(error);
        }
    }

    /// Stops at the next line, at a `TIER:`, or at the end of `parent`.
    fn skip_line(&mut self, parent: Parent, first: usize) -> Walk {
        let mut open_lists = balance(&self.lexemes[first..], |it| match it {
            Token::FunctionBrace | Token::OpenBrace => 1,
            _ => -isize::from(*it == Token::CloseBrace),
        });
        while !self.next.starts_line {
            match self.next.token {
                Token::EndOfInput | Token::Tier => break,
                Token::Accurate if parent == Parent::Case => break,
                Token::CloseBrace if open_lists <= 0 && parent != Parent::Program => break,
                Token::OpenBrace => {
                    self.operand()?;
                    continue;
                }
                Token::CloseBrace => open_lists -= 1,
                Token::FunctionBrace => open_lists += 1,
                _ => {}
            }
            self.advance();
        }
        let opened = balance(&self.lexemes[first..], |it| match it {
            Token::FunctionParenthesis | Token::OpenParenthesis => 1,
            _ => -isize::from(*it == Token::CloseParenthesis),
        });
        let open = &mut self.recovery.as_mut().expect("errors are being gathered").open_parentheses;
        *open = open.saturating_add_signed(opened);
        Ok(())
    }
}

fn balance(lexemes: &[Lexeme], change: impl Fn(&Token) -> isize) -> isize {
    lexemes.iter().map(|lexeme| change(&lexeme.token)).sum()
}
