//! Indentation: a body steps in, and the `T`, `N` or `E` that ends it steps back.

use crate::lang::az::syntax::lexer::tokens;
use crate::lang::az::syntax::outline::Outline;
use crate::lang::indent::{Indent, last_line};

pub fn indentation(text: &str) -> Indent {
    let (start, mut outline) = (last_line(text) as u32, Outline::default());
    let mut tokens = tokens(text, 0).peekable();
    while let Some((token, span)) = tokens.next_if(|(_, span)| span.start < start) {
        outline.step(&token, span);
    }
    let Some(opener) = outline.innermost() else { return Indent::None };
    let steps_back = tokens.next().is_some_and(|(first, _)| {
        matches!(first.sign(), Some('T' | 'E' | ')')) || outline.is_else(&first)
    });
    let at = opener.span.start as usize;
    if steps_back { Indent::As(at) } else { Indent::Inside(at) }
}
