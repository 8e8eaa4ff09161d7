//! What the prompt needs: recognising and continuing input, and showing values.

use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::resolve::top_scope::Standalone;
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::layout::{Meaning, Surroundings};
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::parse::parse;
use crate::lang::gscript::syntax::token::{Flaw, Lexeme, Token};
use crate::lang::gscript::vocabulary::print;
use crate::lang::{Completeness, Fit};
use crate::runtime::{Runtime, Value};

/// A value is cut short after this many characters.
const LONGEST_SHOWN: usize = 2_000;

pub fn recognise(text: &str) -> Fit {
    let parsed = parse(Lexer::new(text, 0), &mut Standalone(Meaning::Unknown));
    let is_unfinished = parsed.errors.first().map(|error| parsed.is_unfinished(error));
    match (has_marks(text), is_unfinished) {
        (true, None | Some(true)) => Fit::Certain,
        (true, Some(false)) => Fit::Likely,
        // Any sentence is a run of names, but nobody writes several values on a line.
        (false, None) if parsed.program.len() <= text.lines().count() => Fit::Possible,
        (false, Some(true)) if !starts_with_two_names(text) => Fit::Possible,
        (false, _) => Fit::No,
    }
}

pub fn completeness(text: &str, surroundings: &mut dyn Surroundings) -> Completeness {
    let parsed = parse(Lexer::new(text, 0), surroundings);
    match parsed.errors.first() {
        Some(error) if parsed.is_unfinished(error) => Completeness::Unfinished,
        _ => Completeness::Complete,
    }
}

/// A value as it would be written, cut short if it is huge.
pub fn show(value: Value, runtime: &mut Runtime) -> String {
    print::abridged(runtime, value, LONGEST_SHOWN)
}

/// Whether the text has something that no other language would.
fn has_marks(text: &str) -> bool {
    let mut after_call = false;
    lexemes(text).any(|Lexeme { token, starts_line, .. }| {
        let is_callee = std::mem::replace(&mut after_call, token == Token::Call);
        match token {
            Token::Implying | Token::Bump | Token::Tier | Token::Accurate | Token::Exit => true,
            Token::Call | Token::Return | Token::Comment => starts_line,
            Token::Malformed(Flaw::UnclosedComment) => starts_line,
            Token::Literal(Literal::ForeverAlone) => starts_line,
            Token::Name(name) => is_callee && BuiltIn::named(&name).is_some(),
            _ => token.starts_function(),
        }
    })
}

fn starts_with_two_names(text: &str) -> bool {
    lexemes(text).take(2).filter(|lexeme| matches!(lexeme.token, Token::Name(_))).count() == 2
}

pub fn lexemes(text: &str) -> impl Iterator<Item = Lexeme> {
    let mut lexer = Lexer::new(text, 0);
    std::iter::repeat_with(move || lexer.next_lexeme())
        .take_while(|lexeme| lexeme.token != Token::EndOfInput)
}
