//! Splits a line as a person sees it: with its words and symbols, which the lexer drops.

use std::ops::Range;

use crate::lang::az::syntax::lexer::counts;
use crate::lang::syntax::is_space;

const LONG_SYMBOLS: [&str; 17] = [
    "**", "//", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "%=", ":=", "++", "&&", "||", "=>",
    "->",
];

#[derive(Clone, Copy)]
pub struct Piece<'text> {
    pub kind: Kind,
    pub text: &'text str,
    /// Its offset in the whole text.
    pub start: usize,
    pub gap: Gap,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A capital that is part of no word.
    Letter,
    Number,
    Word,
    Symbol,
}

/// The white space before a piece. People set a comment off with more than one space.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Wide,
}

impl Piece<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn range(&self) -> Range<usize> {
        self.start..self.end()
    }

    pub fn has_code(&self) -> bool {
        self.text.bytes().any(counts)
    }

    /// Whether it is a word that carries on a sentence.
    pub fn is_next_word(&self) -> bool {
        self.kind == Kind::Word && self.gap != Gap::Wide
    }
}

/// The pieces of `line`, which starts at offset `start`.
pub fn pieces(line: &str, start: usize) -> impl Iterator<Item = Piece<'_>> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let rest = line[at..].trim_start_matches(is_space);
        let from = line.len() - rest.len();
        let gap = match &line[at..from] {
            "" if at > 0 => Gap::None,
            " " if at > 0 => Gap::Space,
            _ => Gap::Wide,
        };
        let follows_code = line[..from].ends_with(|it| matches!(it, 'A'..='Z' | '0'..='9'));
        let (kind, length) = match rest.chars().next()? {
            '0'..='9' => (Kind::Number, rest.bytes().take_while(u8::is_ascii_digit).count()),
            'A'..='Z' if follows_code || !starts_word(rest) => (Kind::Letter, 1),
            first if first.is_alphabetic() => (Kind::Word, word_length(rest)),
            first => {
                let long = LONG_SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol));
                (Kind::Symbol, long.map_or(first.len_utf8(), |symbol| symbol.len()))
            }
        };
        at = from + length;
        Some(Piece { kind, text: &rest[..length], start: start + from, gap })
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
