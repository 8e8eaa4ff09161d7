//! Follows the brackets and blocks of a token stream, without parsing it.
//!
//! It runs beside the parser, so that it can refuse deep nesting before any tree is that deep, and
//! so that a syntax error can say which block is open and what that block still needs.

use super::lexer::Token;
use crate::lang::syntax::MAX_NESTING;
use crate::source::Span;

#[derive(Default)]
pub struct Outline {
    open: Vec<Opener>,
    /// Prefix operators that wait for their operand. The first of each chain is left out, so that
    /// `V(` is one level, as a call is in other languages.
    prefixes: usize,
    previous: Option<char>,
}

#[derive(Clone, Copy)]
pub struct Opener {
    /// `(`, `F`, `I`, `H` or `D`.
    pub sign: char,
    pub span: Span,
    pub needs_then: bool,
    /// The prefix operators whose operand this is part of.
    prefixes: usize,
}

impl Outline {
    pub fn step(&mut self, token: &Token, span: Span) {
        let sign = token.sign();
        let previous = std::mem::replace(&mut self.previous, sign);
        if sign.is_some_and(is_prefix) && previous.is_some_and(is_prefix) {
            self.prefixes += 1;
        } else if sign != Some('A') && !previous.is_some_and(|it| it == 'A' || is_prefix(it)) {
            self.prefixes = self.innermost().map_or(0, |opener| opener.prefixes);
        }
        match sign {
            Some(sign @ ('(' | 'F' | 'I' | 'H' | 'D')) => {
                let needs_then = !matches!(sign, '(' | 'F');
                self.open.push(Opener { sign, span, needs_then, prefixes: self.prefixes });
            }
            Some(')' | 'E') => _ = self.open.pop(),
            Some('T') => self.open.last_mut().into_iter().for_each(|it| it.needs_then = false),
            _ => {}
        }
    }

    pub fn is_too_deep(&self) -> bool {
        self.open.len().max(self.prefixes) > MAX_NESTING
    }

    /// The outermost first.
    pub fn open(&self) -> &[Opener] {
        &self.open
    }

    pub fn innermost(&self) -> Option<Opener> {
        self.open.last().copied()
    }
}

impl Opener {
    /// The shortest code that leaves such a block open.
    pub fn code(&self) -> &'static str {
        match (self.sign, self.needs_then) {
            ('I', true) => "I",
            ('I', false) => "IZT",
            ('D', true) => "D",
            ('D', false) => "DZT",
            ('H', true) => "H",
            ('H', false) => "HT",
            ('F', _) => "F",
            _ => "(",
        }
    }

    /// The sign that must come next at this level.
    pub fn awaits(&self) -> char {
        match self.sign {
            '(' => ')',
            _ if self.needs_then => 'T',
            _ => 'E',
        }
    }
}

pub fn is_prefix(sign: char) -> bool {
    matches!(sign, 'N' | '-' | 'L' | 'X' | 'C' | 'V' | 'R' | 'W' | 'B')
}

pub fn needs_operand(sign: char) -> bool {
    is_prefix(sign) || is_infix(sign) || matches!(sign, 'I' | 'D' | 'J' | 'O' | 'Y' | '(')
}

pub fn is_infix(sign: char) -> bool {
    matches!(sign, 'A' | 'G' | 'K' | 'Q' | 'U')
}
