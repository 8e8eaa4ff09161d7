//! From text to a syntax tree: the lexer, the layout pass, then the grammar.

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

/// Stops at the first error. [`super::advice::errors`] finds them all.
pub fn parse(lexer: Lexer, surroundings: &mut dyn Surroundings) -> Result<Parsed, Diagnostic> {
    let Layout { lexemes, error, warnings, uncalled, arities, .. } =
        lay_out(lexer, surroundings, OnError::Stop);
    Ok(Parsed { program: tree(lexemes, error)?, warnings, uncalled, arities })
}

/// The statements of a layout that has been repaired, less any that the grammar still refuses.
pub fn sound_statements(layout: &Layout) -> Vec<Statement> {
    let starts = std::iter::once(&0).chain(&layout.statement_ends);
    let each = starts.zip(&layout.statement_ends).map(|(&start, &end)| &layout.lexemes[start..end]);
    each.filter_map(|lexemes| tree(lexemes.to_vec(), None).ok()).flatten().collect()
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
