//! What the lexer hands to the parser.

use std::rc::Rc;

use super::ast::Faulty;
use super::lexicon::Keyphrase;
use super::numerals::Number;
use crate::source::Span;

#[derive(Clone, Debug)]
pub enum Token {
    Keyphrase(Keyphrase),
    /// As written, with single spaces and without any possession.
    Name(Rc<str>),
    Number(Rc<Number>),
    Chain(Rc<[u8]>),
    /// The end of a body, which the indentation implies.
    End,
    /// A whole statement, whose error has been reported.
    Faulty(Rc<Faulty>),
}

/// A token and its place.
#[derive(Clone, Debug)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
    pub line: Line,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    /// Counted from 0, at the start of the input.
    pub number: u32,
    pub indent: u32,
}

impl Lexeme {
    pub fn name(&self) -> Option<&str> {
        if let Token::Name(name) = &self.token { Some(name) } else { None }
    }

    pub fn starts_statement(&self) -> bool {
        self.keyphrase().is_some_and(Keyphrase::can_start_statement)
    }

    pub fn keyphrase(&self) -> Option<Keyphrase> {
        match self.token {
            Token::Keyphrase(keyphrase) => Some(keyphrase),
            _ => None,
        }
    }
}

impl std::fmt::Display for Token {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Token::Keyphrase(Keyphrase::Pronoun(pronoun)) => write!(f, "pronoun {}", pronoun.word),
            Token::Keyphrase(keyphrase) => write!(f, "keyphrase {}", keyphrase.spelling()),
            Token::Name(name) => write!(f, "name {name}"),
            Token::Number(number) => write!(f, "number {number}"),
            Token::Chain(bytes) => write!(f, "chain \"{}\"", bytes.escape_ascii()),
            Token::End => f.write_str("end"),
            Token::Faulty(_) => f.write_str("faulty"),
        }
    }
}
