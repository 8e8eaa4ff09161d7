//! What a prompt needs to know of a text: whether it is Fetlang, and whether it is all there.

use crate::lang::fetlang::syntax::lexer::lex_alone;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::parse::{Parsed, parse};
use crate::lang::fetlang::syntax::spelling::intended_opener;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::lang::{Completeness, Fit};

pub fn recognise(text: &str) -> Fit {
    let lexed = lex_alone(text);
    let (is_marked, is_clean) = (lexed.loads_modules, lexed.errors.is_empty());
    let is_wordy = |name: &str| name.chars().all(|it| it.is_alphanumeric() || it == ' ');
    match lexed.lexemes.as_slice() {
        [] if is_marked => Fit::Certain,
        [] => Fit::Possible,
        [first, ..] if first.starts_statement() => {
            if parse(lexed).is_sound() {
                Fit::Certain
            } else {
                Fit::Likely
            }
        }
        all if is_marked || has_marks(all) => Fit::Likely,
        [Lexeme { token: Token::Name(name), .. }] if is_clean && is_wordy(name) => Fit::Possible,
        _ => Fit::No,
    }
}

pub fn completeness(text: &str) -> Completeness {
    let parsed = parse(lex_alone(text));
    let is_header = |first: &&Lexeme| first.keyphrase().is_some_and(Keyphrase::opens_body);
    if parsed.is_unfinished() {
        Completeness::Unfinished
    } else if open_statements(&parsed, text.len()).iter().any(is_header) {
        // Even with a mistake in it, a body is read to its end, lest its tail run by itself.
        Completeness::Open
    } else {
        Completeness::Complete
    }
}

/// The first lexeme of the last statement before offset `end`, after those of the statements that
/// it is indented under.
pub fn open_statements<'a>(parsed: &'a Parsed, end: usize) -> Vec<&'a Lexeme> {
    let firsts = parsed.clauses().map(|(lexemes, _)| &lexemes[0]);
    let mut open: Vec<&Lexeme> = Vec::new();
    for first in firsts.filter(|it| it.starts_statement() && (it.span.start as usize) < end) {
        open.truncate(open.partition_point(|it| it.line.indent < first.line.indent));
        open.push(first);
    }
    open
}

/// Whether text that does not open with a statement is Fetlang with a mistake in it.
fn has_marks(lexemes: &[Lexeme]) -> bool {
    let Token::Name(first) = &lexemes[0].token else { return false };
    let is_count = |pair: &[Lexeme]| {
        matches!(pair[0].token, Token::Number(_)) && pair[1].keyphrase() == Some(Keyphrase::Times)
    };
    let is_verb = |lexeme: &Lexeme| matches!(lexeme.keyphrase(), Some(Keyphrase::Verb(_)));
    let is_phrase = first.contains(' ') && first.chars().all(|it| it.is_alphabetic() || it == ' ');
    is_phrase
        && (intended_opener(first).is_some()
            || lexemes.windows(2).any(is_count)
            || lexemes.iter().any(is_verb))
}
