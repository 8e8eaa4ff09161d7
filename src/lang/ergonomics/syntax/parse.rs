//! Parses one sentence with the grammar.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Sentence;
use super::lexer::Token;

lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    grammar,
    "/ergonomics.rs"
);

/// Why a sentence was refused. The advice finds the details.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    Faulty,
    /// It is right so far, and more words could finish it.
    Unfinished,
}

pub fn parse<'text>(tokens: &[Token<'text>]) -> Result<Sentence<'text>, Refusal> {
    if !tokens.iter().all(Token::is_well_spaced) {
        return Err(Refusal::Faulty);
    }
    grammar::SentenceParser::new().parse(tokens.iter().copied()).map_err(|error| match error {
        // A comma or period cannot come on another line, since no space may precede it.
        ParseError::UnrecognizedEof { expected, .. }
            if expected.iter().any(|terminal| terminal.contains(char::is_alphabetic)) =>
        {
            Refusal::Unfinished
        }
        _ => Refusal::Faulty,
    })
}
