//! Small things that every lexer and parser needs.

use crate::source::{Diagnostic, Message, Span};
pub use crate::source::{abridge, all_of, one_of};

/// How deep brackets, blocks and bodies may nest. A long flat run is not nesting.
pub const MAX_NESTING: usize = 2_000;

pub fn too_deeply_nested(span: Span) -> Diagnostic {
    Message::new(format!("this is nested deeper than the limit of {MAX_NESTING}"))
        .help("give some of the inner parts a name, and use that here")
        .error_at(span)
}

/// White space as editors and web pages leave it: no-break and zero-width spaces too.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}')
}

/// An accent that is a character of its own, after its letter.
pub fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

pub fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '’')
}

/// The quote that ends a literal which starts with `opening`.
pub fn closing_quote(opening: char) -> Option<char> {
    match opening {
        '"' => Some('"'),
        '“' => Some('”'),
        _ => None,
    }
}
