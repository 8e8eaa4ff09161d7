//! From text to statements: lexer, layout and grammar in turn.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Statement;
use super::layout::lay_out;
use super::lexer::Lexed;
use super::lexicon::{Keyphrase, Relation};
use super::mistakes;
use super::token::Lexeme;
use crate::ir::halt::{self, UntilHalted};
use crate::source::Diagnostic;

lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    grammar,
    "/fetlang.rs"
);

pub struct Parsed {
    pub statements: Vec<Statement>,
    pub warnings: Vec<Diagnostic>,
}

pub fn parse(lexed: Lexed) -> Result<Parsed, Vec<Diagnostic>> {
    if !lexed.errors.is_empty() {
        return Err(lexed.errors);
    }
    let layout = lay_out(lexed.lexemes).map_err(|error| vec![error])?;
    let (lexemes, mut warnings): (&[Lexeme], _) = (&layout.lexemes, layout.warnings);
    let follows_is =
        |pair: &&[Lexeme]| pair[0].keyphrase() == Some(Keyphrase::Relation(Relation::Is));
    let compared = lexemes.windows(2).until_halted().filter(follows_is);
    let hidden = compared.filter_map(|pair| mistakes::hidden_relation(&pair[1]));
    hidden.for_each(|warning| warnings.push(warning));
    let warnings = [lexed.warnings.into_vec(), warnings.into_vec()].concat();

    let mut taken = 0;
    let tokens = lexemes.iter().until_halted().inspect(|_| taken += 1);
    let tokens = tokens.map(|lexeme| (lexeme.span.start, lexeme.token.clone(), lexeme.span.end));
    let parsed = grammar::ProgramParser::new().parse(tokens);
    halt::check()?;
    let (at, expected) = match parsed {
        Ok(statements) => return Ok(Parsed { statements, warnings }),
        Err(ParseError::UnrecognizedToken { expected, .. }) => (taken - 1, expected),
        Err(ParseError::UnrecognizedEof { expected, .. }) => (taken, expected),
        Err(_) => (taken - 1, Vec::new()),
    };
    Err(vec![mistakes::explain(&lexemes[..at], &lexemes[at..], &expected)])
}
