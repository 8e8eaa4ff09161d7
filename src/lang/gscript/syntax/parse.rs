//! The one reading of a text, which serves compiling, the editor and the prompt.

use lalrpop_util::lalrpop_mod;

use super::ast::Statement;
use super::errors::{Errors, Problem, SyntaxError};
use super::layout::{Layout, Notes, Surroundings};
use super::lexer::Lexer;
use super::token::{Flaw, Lexeme, Token};
use crate::source::Span;

lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/gscript.rs"
);

pub struct Parsed {
    /// Where the text has an error, this has a [`Faulty`](super::ast::ExprKind::Faulty) node, or
    /// the reading that was probably meant.
    pub program: Vec<Statement>,
    pub errors: Vec<SyntaxError>,
    /// From this offset on the tree may not nest as was meant, since a brace or the end of a switch
    /// is missing or is one too many.
    pub mismatch: Option<u32>,
    pub notes: Notes,
    /// The token that marks the end of the text.
    end: Lexeme,
}

pub fn parse(lexer: Lexer, surroundings: &mut dyn Surroundings) -> Parsed {
    let errors = Errors::default();
    let mut layout = Layout::new(lexer, surroundings, &errors);
    let tokens = layout.by_ref().map(|it| (it.span.start, it.token, it.span.end));
    let program = grammar::ProgramParser::new().parse(&errors, tokens).unwrap_or_else(|_| {
        errors.add(u32::MAX, Problem::Gap);
        Vec::new()
    });
    let (notes, end) = layout.finish();
    let mut parsed = Parsed { program, errors: Vec::new(), mismatch: None, notes, end };
    parsed.errors = errors.into_vec(|at| parsed.token_from(at).span);
    if parsed.notes.is_cut_short {
        // What is open at the cut may well be closed in the rest.
        parsed.errors.retain(|error| error.at < parsed.end.span.start);
    }
    parsed.mismatch = parsed.errors.iter().filter_map(|it| parsed.mismatch_of(it)).min();
    parsed.errors.dedup_by_key(|error| error.at);
    parsed
}

impl Parsed {
    /// The first written token that starts at this offset or later.
    pub fn token_from(&self, offset: u32) -> &Lexeme {
        self.notes.lexemes.get(self.count_before(offset)).unwrap_or(&self.end)
    }

    /// The last written token that starts before this offset.
    pub fn token_before(&self, offset: u32) -> Option<&Lexeme> {
        self.notes.lexemes[..self.count_before(offset)].last()
    }

    /// The written tokens that start within a span.
    pub fn tokens_in(&self, span: Span) -> &[Lexeme] {
        &self.notes.lexemes[self.count_before(span.start)..self.count_before(span.end)]
    }

    /// Whether code may seem to be in a body that it was not meant for, or outside its own.
    pub fn may_be_misplaced(&self, span: Span) -> bool {
        self.mismatch.is_some_and(|start| start <= span.start)
    }

    fn mismatch_of(&self, error: &SyntaxError) -> Option<u32> {
        let is = |offset, token| self.token_from(offset).token == token;
        match error.problem {
            Problem::UnclosedBracket { opening } if is(opening.start, Token::OpenBrace) => {
                Some(opening.start)
            }
            Problem::UnclosedSwitch { first, .. } => Some(first.start),
            Problem::Stray if is(error.at, Token::CloseBrace) => Some(0),
            _ => None,
        }
    }

    fn count_before(&self, offset: u32) -> usize {
        self.notes.lexemes.partition_point(|it| it.span.start < offset)
    }

    /// Whether the text ends too soon, so that at a prompt another line may mend the error.
    pub fn is_unfinished(&self, error: &SyntaxError) -> bool {
        matches!(
            self.token_from(error.at).token,
            Token::EndOfInput | Token::Malformed(Flaw::UnclosedString | Flaw::UnclosedComment)
        )
    }
}
