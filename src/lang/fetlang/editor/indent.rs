//! Indentation: a body steps in, and `otherwise` steps back to its `if`.
//!
//! Only indentation ends a body, so any other line stays in the body of the one before it.

use super::prompt::{completeness, open_statements};
use crate::lang::Completeness;
use crate::lang::fetlang::syntax::lexer::lex_alone;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::parse::parse;
use crate::lang::fetlang::syntax::token::Lexeme;
use crate::lang::indent::{Indent, last_line};

pub fn indentation(text: &str) -> Indent {
    let (start, parsed) = (last_line(text), parse(lex_alone(text)));
    let open = open_statements(&parsed, start);
    let first = parsed.lexed.lexemes.iter().find(|it| offset(it) >= start);
    if let Some(otherwise) = first.filter(|it| it.keyphrase() == Some(Keyphrase::Otherwise))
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
        _ if completeness(&text[at..start]) == Completeness::Unfinished => Indent::Inside(at),
        _ => Indent::As(at),
    }
}

fn offset(lexeme: &Lexeme) -> usize {
    lexeme.span.start as usize
}
