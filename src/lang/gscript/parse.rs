//! From text to a syntax tree: the lexer, the layout pass, then the grammar.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Statement;
use super::layout::{Arities, Layout, Surroundings, lay_out};
use super::lexer::Lexer;
use super::token::Token;
use crate::ir::halt::UntilHalted;
use crate::source::{Diagnostic, Message, Span};

lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/gscript.rs"
);

pub struct Parsed {
    pub program: Vec<Statement>,
    pub warnings: Vec<Diagnostic>,
    pub arities: Arities,
}

pub fn parse(lexer: Lexer, surroundings: &mut dyn Surroundings) -> Result<Parsed, Diagnostic> {
    let Layout { lexemes, error, warnings, arities } = lay_out(lexer, surroundings);
    let last = lexemes.last().map_or(Span::NONE, |lexeme| lexeme.span);
    // The layout's error comes last, so that an earlier one in the grammar is reported first.
    let tokens =
        lexemes.into_iter().until_halted().map(|it| Ok((it.span.start, it.token, it.span.end)));
    match grammar::ProgramParser::new().parse(tokens.chain(error.map(Err))) {
        Ok(program) => Ok(Parsed { program, warnings, arities }),
        Err(ParseError::User { error }) => Err(error),
        Err(ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token }) => {
            Err(misplaced(&token.1).error_at(Span::new(token.0, token.2)))
        }
        Err(ParseError::UnrecognizedEof { .. } | ParseError::InvalidToken { .. }) => {
            Err(Message::new("the input ends in mid-statement").error_at(last).unfinished())
        }
    }
}

/// The layout pass lets these through: it neither ranks operators nor checks parameter lists.
fn misplaced(token: &Token) -> Message {
    match token {
        _ if token.is_comparison() => Message::new("comparisons do not chain")
            .help("join two with `>and (a < b) (b < c)`, or put one in parentheses"),
        Token::Name(_) | Token::Comma | Token::CloseBrace | Token::CloseParenthesis => {
            Message::new("this does not fit the parameter list")
                .help("write either `>function{a b}` or `>function(a, b)`")
        }
        _ => Message::new("this cannot follow what comes before it")
            .help("use parentheses to show what it belongs to"),
    }
}
