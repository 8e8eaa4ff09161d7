//! From lexemes to statements: recovery, layout and grammar in turn.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::{Action, Statement};
use super::layout::lay_out;
use super::lexer::Lexed;
use super::recover::sift;
use super::token::{Lexeme, Token};
use crate::ir::halt::{self, UntilHalted};
use crate::source::{Diagnostic, Span};

lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    grammar,
    "/fetlang.rs"
);

pub struct Parsed {
    pub statements: Vec<Statement>,
    /// In source order. Only if there are any can a statement be [`Statement::Faulty`].
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Each body, with its header.
    pub bodies: Vec<Span>,
}

/// Where the grammar refused a statement.
pub struct Refused {
    /// How many lexemes it had accepted.
    pub at: usize,
    /// The names of the terminals that could have come next.
    pub expected: Vec<String>,
}

pub fn parse(lexed: Lexed) -> Result<Parsed, Vec<Diagnostic>> {
    let parsed = parse_past_errors(lexed)?;
    if parsed.errors.is_empty() { Ok(parsed) } else { Err(parsed.errors) }
}

/// Fails only at a limit.
pub fn parse_past_errors(lexed: Lexed) -> Result<Parsed, Vec<Diagnostic>> {
    let sifted = sift(lexed);
    let layout = lay_out(sifted.lexemes).map_err(|error| vec![error])?;
    let parsed =
        grammar::ProgramParser::new().parse(layout.lexemes.iter().until_halted().map(token));
    halt::check()?;
    let statements = parsed.expect("each statement has been parsed, and the layout ends each body");
    let mut errors = [sifted.errors, layout.errors.into_vec()].concat();
    errors.sort_by_key(|error| error.span);
    let warnings = [sifted.warnings, layout.warnings.into_vec()].concat();
    Ok(Parsed { statements, errors, warnings, bodies: layout.bodies })
}

/// Parses one statement without its body, and gives it if it is an action.
pub fn clause(lexemes: &[Lexeme]) -> Result<Option<Action>, Refused> {
    let mut taken = 0;
    let parsed =
        grammar::ClauseParser::new().parse(lexemes.iter().inspect(|_| taken += 1).map(token));
    parsed.map_err(|error| match error {
        ParseError::UnrecognizedToken { expected, .. } => Refused { at: taken - 1, expected },
        ParseError::UnrecognizedEof { expected, .. } => Refused { at: taken, expected },
        _ => Refused { at: taken - 1, expected: Vec::new() },
    })
}

fn token(lexeme: &Lexeme) -> (u32, Token, u32) {
    (lexeme.span.start, lexeme.token.clone(), lexeme.span.end)
}
