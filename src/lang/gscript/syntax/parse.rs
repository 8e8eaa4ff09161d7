//! From text to a syntax tree: the lexer, the layout pass, then the grammar.

use std::mem::take;

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Statement;
use super::layout::{Arities, Layout, OnError, Surroundings, lay_out};
use super::lexer::Lexer;
use super::token::Lexeme;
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
    /// [`Layout::uncalled`]
    pub uncalled: Vec<Span>,
    pub arities: Arities,
}

/// Stops at the first error. [`crate::lang::gscript::advice::errors`] finds them all.
pub fn parse(lexer: Lexer, surroundings: &mut dyn Surroundings) -> Result<Parsed, Diagnostic> {
    let Layout { lexemes, error, warnings, uncalled, arities, .. } =
        lay_out(lexer, surroundings, OnError::Stop);
    Ok(Parsed { program: tree(lexemes, error)?, warnings, uncalled, arities })
}

/// Parses a layout that was made with repairs, and gives whether its text needed none. A statement
/// that the grammar still refuses is left out.
pub fn parse_repaired(layout: &mut Layout) -> (Parsed, bool) {
    let (mut program, mut start, mut is_sound) = (Vec::new(), 0, layout.is_sound);
    for &end in &layout.statement_ends {
        match tree(layout.lexemes[start..end].to_vec(), None) {
            Ok(statements) => program.extend(statements),
            Err(_) => is_sound = false,
        }
        start = end;
    }
    let Layout { warnings, uncalled, arities, .. } = layout;
    (
        Parsed {
            program,
            warnings: take(warnings),
            uncalled: take(uncalled),
            arities: take(arities),
        },
        is_sound,
    )
}

pub fn tree(lexemes: Vec<Lexeme>, error: Option<Diagnostic>) -> Result<Vec<Statement>, Diagnostic> {
    let last = lexemes.last().map_or(Span::NONE, |lexeme| lexeme.span);
    // The layout's error comes last, so that an earlier one in the grammar is reported first.
    let tokens =
        lexemes.into_iter().until_halted().map(|it| Ok((it.span.start, it.token, it.span.end)));
    match grammar::ProgramParser::new().parse(tokens.chain(error.map(Err))) {
        Ok(program) => Ok(program),
        Err(ParseError::User { error }) => Err(error),
        Err(ParseError::UnrecognizedToken { token, .. } | ParseError::ExtraToken { token }) => {
            let message = Message::new("this cannot follow what comes before it")
                .help("use parentheses to show what it belongs to");
            Err(message.error_at(Span::new(token.0, token.2)))
        }
        Err(ParseError::UnrecognizedEof { .. } | ParseError::InvalidToken { .. }) => {
            Err(Message::new("the input ends in mid-statement").error_at(last).unfinished())
        }
    }
}
