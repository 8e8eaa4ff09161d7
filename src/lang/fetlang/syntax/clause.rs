//! Asks the grammar about one clause: a statement without its body.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::{Action, Comparison};
use super::lexer::{Lexed, lex};
use super::lexicon::{Keyphrase, Modules};
use super::spelling::{misspelt_verb, unloaded_verb};
use super::token::{Lexeme, Token};
use crate::source::Span;

lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    pub grammar,
    "/fetlang.rs"
);

/// Where the grammar refused a statement.
pub struct Refused {
    /// How many lexemes it had accepted.
    pub at: usize,
    /// The names of the terminals that could have come next.
    pub expected: Vec<String>,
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

pub fn comparison(lexemes: &[Lexeme]) -> Option<Comparison> {
    grammar::ComparisonParser::new().parse(lexemes.iter().map(token)).ok()
}

pub fn token(lexeme: &Lexeme) -> (u32, Token, u32) {
    (lexeme.span.start, lexeme.token.clone(), lexeme.span.end)
}

/// Whether these lexemes are exactly one statement, in a form that its verb takes.
pub fn is_sound(lexemes: &[Lexeme]) -> bool {
    // A line whose verb is misspelt would take the next line's, and might still parse.
    let hides_verb = |name| unloaded_verb(name).is_some() || misspelt_verb(name).is_some();
    let borrows_verb = || {
        is_inner_verb(lexemes, 2)
            && starts_line(lexemes, 2)
            && lexemes[1].name().is_some_and(hides_verb)
    };
    clause(lexemes).is_ok_and(|action| action.is_none_or(|it| it.verb.item.takes(it.form)))
        && !borrows_verb()
}

/// The lexemes of a proposed mend, if it is exactly one statement.
pub fn as_statement(code: &str, modules: Modules) -> Option<Vec<Lexeme>> {
    let Lexed { lexemes, errors, .. } = lex(code, Span::new(0, code.len() as u32), modules);
    (errors.is_empty() && is_sound(&lexemes)).then_some(lexemes)
}

pub fn starts_line(lexemes: &[Lexeme], at: usize) -> bool {
    lexemes[at].line != lexemes[at - 1].line
}

/// Whether this is the verb of a `have` or a `make`, which starts no statement.
pub fn is_inner_verb(lexemes: &[Lexeme], at: usize) -> bool {
    at == 2
        && matches!(lexemes.get(at).and_then(Lexeme::keyphrase), Some(Keyphrase::Verb(_)))
        && matches!(lexemes[0].keyphrase(), Some(Keyphrase::Have | Keyphrase::Make))
}
