//! Indentation: there are no bodies, so only the rest of a sentence steps in.

use crate::lang::ergonomics::syntax::lexer::{Terminal, lex_alone};
use crate::lang::indent::{Indent, last_line};

pub fn indentation(text: &str) -> Indent {
    match lex_alone(&text[..last_line(text)]).sentences().last() {
        Some(sentence) if sentence.last().is_some_and(|it| it.terminal != Terminal::Stop) => {
            Indent::Inside(sentence[0].span.start as usize)
        }
        _ => Indent::None,
    }
}
