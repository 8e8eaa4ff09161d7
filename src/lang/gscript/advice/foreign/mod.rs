//! Code that was written as in another language, and how /g/script says the same.
//!
//! A [`line`] is cut up again, as a language with tight operators would cut it, and the shared
//! reader is taught /g/script's calls. A [`walk`] along the line meets [`keywords`],
//! [`statements`] and [`expressions`], and all that is wrong with them makes one [`mend`].

mod expressions;
mod keywords;
mod line;
mod mend;
mod names;
mod statements;
mod walk;
pub mod words;

use crate::lang::Input;
use crate::lang::gscript::syntax::layout::{Notes, Surroundings};
use crate::lang::gscript::syntax::token::Lexeme;
use crate::source::Span;
use line::Line;
pub use mend::{Cause, Finding};
pub use names::Names;

/// An input's tokens, line by line, to be read again in search of other languages' code.
pub struct Lines<'a> {
    input: &'a Input,
    pub names: Names<'a>,
    lines: Vec<&'a [Lexeme]>,
}

impl<'a> Lines<'a> {
    pub fn new(input: &'a Input, notes: &'a Notes, surroundings: &'a mut dyn Surroundings) -> Self {
        let lines = notes.lexemes.chunk_by(|_, next| !next.starts_line).collect();
        Lines { input, names: Names::new(&notes.lexemes, &notes.arities, surroundings), lines }
    }

    /// The line on which a span starts. It counts from 0, and only lines that start with a token.
    pub fn number_of(&self, span: Span) -> usize {
        self.lines.partition_point(|line| line[0].span.start <= span.start).saturating_sub(1)
    }

    /// The `culprits` are the places on the line that are sure to be wrong.
    pub fn explain(&mut self, number: usize, culprits: Vec<Span>) -> Option<Finding> {
        let line = Line::read(self.lines.get(number)?, culprits, self.input, &mut self.names)?;
        walk::explain(&line, &mut self.names)
    }
}
