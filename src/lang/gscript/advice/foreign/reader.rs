//! Reads an input's lines again, in search of other languages' code.

use std::ops::Range;

use super::line::Line;
use super::mend::Finding;
use super::names::Names;
use super::walk;
use crate::lang::Input;
use crate::lang::gscript::syntax::layout::{Notes, Surroundings};
use crate::lang::gscript::syntax::token::Lexeme;
use crate::source::Span;

pub struct Reader<'a> {
    input: &'a Input,
    pub names: Names<'a>,
    lexemes: &'a [Lexeme],
    lines: Vec<Range<usize>>,
}

impl<'a> Reader<'a> {
    pub fn new(
        input: &'a Input,
        notes: &'a Notes,
        surroundings: &'a mut dyn Surroundings,
    ) -> Reader<'a> {
        let lexemes = &notes.lexemes[..];
        let lines = lexemes
            .chunk_by(|_, next| !next.starts_line)
            .scan(0, |end, line| Some(std::mem::replace(end, *end + line.len())..*end));
        let (lines, names) = (lines.collect(), Names::new(lexemes, &notes.arities, surroundings));
        Reader { input, names, lexemes, lines }
    }

    /// It counts from 0, and only the lines that start with a token.
    pub fn line_of(&self, span: Span) -> usize {
        let is_not_after = |line: &Range<usize>| self.lexemes[line.start].span.start <= span.start;
        self.lines.partition_point(is_not_after).saturating_sub(1)
    }

    /// The `culprits` are the places on the line that are sure to be wrong.
    pub fn explain(&mut self, line: usize, culprits: Vec<Span>) -> Option<Finding> {
        let lexemes = &self.lexemes[self.lines.get(line)?.clone()];
        let line = Line::read(lexemes, culprits, self.input, &mut self.names)?;
        walk::explain(&line, &mut self.names)
    }
}
