//! Splits a line as a person sees it: with its words and marks, which the lexer drops.

use std::ops::Range;

use crate::lang::az::syntax::lexer::counts;
use crate::lang::foreign::{self, Gap, Token, TokenKind};

/// What a token of the shared scanner is to AZ.
pub trait Piece {
    /// Whether it is a capital that is part of no word.
    fn is_letter(&self) -> bool;
    fn has_code(&self) -> bool;
    /// Whether it is a word that carries on a sentence.
    fn is_next_word(&self) -> bool;
}

impl Piece for Token<'_> {
    fn is_letter(&self) -> bool {
        self.kind == TokenKind::Own
    }

    fn has_code(&self) -> bool {
        self.text.bytes().any(counts)
    }

    fn is_next_word(&self) -> bool {
        self.is_word() && self.gap != Gap::Wide
    }
}

/// Quotes hide nothing from AZ, and a digit is code even in a word, so these are cut apart.
pub fn pieces(text: &str, line: Range<usize>) -> impl Iterator<Item = Token<'_>> {
    foreign::scan(text, line, |at| {
        let (before, rest) = text.split_at(at);
        let follows_code = before.ends_with(|it| matches!(it, 'A'..='Z' | '0'..='9'));
        Some(match rest.chars().next()? {
            '0'..='9' => (TokenKind::Number, rest.bytes().take_while(u8::is_ascii_digit).count()),
            'A'..='Z' if follows_code || !starts_word(rest) => (TokenKind::Own, 1),
            first if first.is_alphabetic() => (TokenKind::Word, word_length(rest)),
            first if "+-*/%<>=!:&|~".contains(first) => return None,
            first => (TokenKind::Mark, first.len_utf8()),
        })
    })
}

/// Whether the capital that `text` starts with has a lowercase letter after it.
fn starts_word(text: &str) -> bool {
    text[1..].starts_with(char::is_lowercase)
}

fn word_length(text: &str) -> usize {
    let ends = |&(at, character): &(usize, char)| match character {
        'A'..='Z' => !starts_word(&text[at..]),
        _ => !character.is_alphabetic() && character != '_',
    };
    text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
}

/// What the lexer makes of `text`, with its spaces kept where they part two tokens.
pub fn reading(text: &str) -> String {
    let (mut code, mut is_apart) = (String::new(), false);
    for byte in text.bytes() {
        if !counts(byte) {
            is_apart = !code.is_empty();
            continue;
        }
        let joins = byte.is_ascii_digit() && code.ends_with(|it: char| it.is_ascii_digit());
        if std::mem::take(&mut is_apart) && !joins && byte != b')' && !code.ends_with('(') {
            code.push(' ');
        }
        code.push(byte.into());
    }
    code
}

/// Whether the next code in `text` is a value, and not a new statement such as `MA1 G 5`.
/// If it is too far off to see, it may be one.
pub fn value_follows(text: &str) -> bool {
    const FARTHEST: usize = 400;
    let mut code = text.bytes().take(FARTHEST).filter(|&byte| counts(byte) || byte == b'=');
    match code.find(|&byte| byte != b'=') {
        None => text.len() > FARTHEST,
        Some(b'M' | b'S' | b'R') => {
            let mut previous = b'A';
            let ends_path = |&byte: &u8| {
                let follows_access = std::mem::replace(&mut previous, byte) == b'A';
                !(byte == b'A' || byte.is_ascii_digit() || follows_access && byte == b'S')
            };
            !matches!(code.find(ends_path), Some(b'G' | b'='))
        }
        Some(first) => !b"IHDPJOYET)AGKQU".contains(&first),
    }
}
