//! Indentation: a body steps in, and `otherwise` steps back to its `if`.
//!
//! Only indentation ends a body, so any other line stays in the body of the one before it.

use crate::lang::Completeness;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::token::Lexeme;
use crate::lang::fetlang::{LANGUAGE, lex_alone};
use crate::lang::indent::{Indent, last_line};

pub fn indentation(text: &str) -> Indent {
    let (start, lexemes) = (last_line(text), lex_alone(text).lexemes);
    let (earlier, line) = lexemes.split_at(lexemes.partition_point(|it| offset(it) < start));
    // The statements that the last one is inside, and then that one.
    let mut open: Vec<&Lexeme> = Vec::new();
    for first in statements(earlier) {
        open.truncate(open.partition_point(|it| it.line.indent < first.line.indent));
        open.push(first);
    }
    if let Some(otherwise) = line.first().filter(|it| it.keyphrase() == Some(Keyphrase::Otherwise))
        && let Some(owner) = open.iter().rfind(|it| {
            it.keyphrase() == Some(Keyphrase::If) && it.line.indent <= otherwise.line.indent
        })
    {
        return Indent::As(offset(owner));
    }
    let Some(last) = open.last() else { return Indent::None };
    let at = offset(last);
    match last.keyphrase() {
        Some(Keyphrase::Bind) => Indent::MaybeInside(at),
        Some(keyphrase) if keyphrase.opens_body() => Indent::Inside(at),
        _ if LANGUAGE.completeness(&text[at..start]) == Completeness::Unfinished => {
            Indent::Inside(at)
        }
        _ => Indent::As(at),
    }
}

/// The first lexeme of each statement. The verb of a `have` or a `make` starts none.
fn statements(lexemes: &[Lexeme]) -> impl Iterator<Item = &Lexeme> {
    let starts = |&(index, lexeme): &(usize, &Lexeme)| {
        let opener = index.checked_sub(2).and_then(|before| lexemes[before].keyphrase());
        lexeme.keyphrase().is_some_and(Keyphrase::can_start_statement)
            && !matches!(opener, Some(Keyphrase::Have | Keyphrase::Make))
    };
    lexemes.iter().enumerate().filter(starts).map(|(_, lexeme)| lexeme)
}

fn offset(lexeme: &Lexeme) -> usize {
    lexeme.span.start as usize
}
