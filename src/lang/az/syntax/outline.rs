//! Keeps the stack of brackets and blocks that are open at a place in the text.
//!
//! A parser has such a stack too, but does not show it. This one lets deep nesting be refused before
//! any tree is that deep, an error name the block that is open, and an editor indent the next line.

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
    pub part: Part,
    /// Whether it is a `(`, or lies anywhere inside one.
    pub is_in_brackets: bool,
    /// The prefix operators whose operand this is part of.
    prefixes: usize,
}

/// How far a bracket or a block has got.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// The one value after a `(`, an `I` or a `D`.
    Value,
    /// The first body of an `H`.
    Attempt,
    /// The first body of an `I`, where an `N` may be else.
    Then,
    /// The body that only an `E` ends.
    Last,
}

impl Outline {
    pub fn step(&mut self, token: &Token, span: Span) {
        let (sign, is_else) = (token.sign(), self.is_else(token));
        let previous = std::mem::replace(&mut self.previous, sign);
        if sign.is_some_and(is_prefix) && previous.is_some_and(is_prefix) {
            self.prefixes += 1;
        } else if sign != Some('A') && !previous.is_some_and(|it| it == 'A' || is_prefix(it)) {
            self.prefixes = self.innermost().map_or(0, |opener| opener.prefixes);
        }
        match (sign, self.open.last_mut()) {
            (Some(sign @ ('(' | 'F' | 'I' | 'H' | 'D')), outer) => {
                let part = match sign {
                    'F' => Part::Last,
                    'H' => Part::Attempt,
                    _ => Part::Value,
                };
                let is_in_brackets = sign == '(' || outer.is_some_and(|it| it.is_in_brackets);
                self.open.push(Opener {
                    sign,
                    span,
                    part,
                    is_in_brackets,
                    prefixes: self.prefixes,
                });
            }
            (Some(')' | 'E'), _) => _ = self.open.pop(),
            (Some('T'), Some(open)) if open.sign == 'I' => open.part = Part::Then,
            (_, Some(open)) if sign == Some('T') || is_else => open.part = Part::Last,
            _ => {}
        }
    }

    /// Whether `token`, if it came next, would be part of the expression before it.
    pub fn goes_on_with(&self, token: &Token) -> bool {
        let is_awaited = self.previous.is_some_and(needs_operand);
        match token.sign() {
            None | Some('Z' | 'M' | 'S' | '(' | 'F') => is_awaited,
            Some(sign) if is_prefix(sign) => is_awaited && self.previous != Some('A'),
            Some(sign) => is_infix(sign),
        }
    }

    /// Whether `token`, if it came next, would be the `N` that means else.
    pub fn is_else(&self, token: &Token) -> bool {
        token.sign() == Some('N')
            && self.innermost().is_some_and(|it| it.part == Part::Then)
            && !self.goes_on_with(token)
    }

    pub fn is_too_deep(&self) -> bool {
        self.open.len().max(self.prefixes) > MAX_NESTING
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn innermost(&self) -> Option<Opener> {
        self.open.last().copied()
    }
}

impl Opener {
    /// The sign that must come next at this level.
    pub fn awaits(&self) -> char {
        match self.part {
            _ if self.sign == '(' => ')',
            Part::Value | Part::Attempt => 'T',
            Part::Then | Part::Last => 'E',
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
