//! AZ's tokens: the capitals, `(`, `)`, `-` and numbers. Everything else is a comment, even
//! between two digits, so `1 2` is twelve.

use std::ops::Range;

use crate::ir::halt::UntilHalted;
use crate::lang::Class;
use crate::source::Span;

/// Each letter's name, in which it is the capital.
pub const LETTERS: [&str; 26] = [
    "Access", "Borrow", "Copy", "Defer", "End", "Function", "Gets", "catcH", "If", "Jump", "linK",
    "Length", "Main", "Not", "thrOw", "Place", "eQual", "Read", "Self", "Then", "Unless", "inVoke",
    "Wait", "eXamine", "Yield", "Zilch",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    /// A capital, a bracket or a minus.
    Sign(char),
    Digits(Digits),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Digits {
    Small(i64),
    Big(Box<str>),
}

/// The tokens of `text`, which starts at offset `start`.
pub fn tokens(text: &str, start: u32) -> impl Iterator<Item = (Token, Span)> {
    let mut signs =
        text.bytes().zip(start..).filter(|&(byte, _)| counts(byte)).until_halted().peekable();
    let mut digits = String::new();
    std::iter::from_fn(move || {
        let (byte, at) = signs.next()?;
        let mut span = Span::new(at, at + 1);
        if !byte.is_ascii_digit() {
            return Some((Token::Sign(byte.into()), span));
        }
        digits.clear();
        digits.push(byte.into());
        while let Some((digit, at)) = signs.next_if(|(byte, _)| byte.is_ascii_digit()) {
            digits.push(digit.into());
            span.end = at + 1;
        }
        let number = digits.parse().map_or_else(|_| Digits::Big((*digits).into()), Digits::Small);
        Some((Token::Digits(number), span))
    })
}

/// Whether a byte is part of the program, and not of a comment.
pub fn counts(byte: u8) -> bool {
    matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b'(' | b')' | b'-')
}

/// A text without its comments.
pub fn code_in(text: &str) -> impl Iterator<Item = char> {
    text.bytes().filter(|&byte| counts(byte)).map(char::from)
}

pub fn name_of(letter: char) -> Option<&'static str> {
    LETTERS.get((letter as usize).checked_sub('A' as usize)?).copied()
}

/// Colours character by character, so that a capital in a comment stands out.
pub fn highlight(text: &str) -> Vec<(Range<usize>, Class)> {
    let mut pieces: Vec<(Range<usize>, Class)> = Vec::new();
    for (at, character) in text.char_indices() {
        let class = match character {
            'A' | 'C' | 'G' | 'K' | 'L' | 'N' | 'Q' | 'U' | 'V' | 'X' | '-' => Class::Operator,
            'B' | 'R' => Class::BuiltIn,
            'M' => Class::Name,
            'S' => Class::Pronoun,
            'Z' | '0'..='9' => Class::Number,
            'D'..='Y' => Class::Keyword,
            '(' | ')' => continue,
            _ if character.is_whitespace() => continue,
            _ => Class::Comment,
        };
        let end = at + character.len_utf8();
        let is_word = character.is_ascii_uppercase() || character == '-';
        let follows_word = text[..at].ends_with('Z');
        match pieces.last_mut() {
            Some((range, last))
                if range.end == at && *last == class && !is_word && !follows_word =>
            {
                range.end = end
            }
            _ => pieces.push((at..end, class)),
        }
    }
    pieces
}

impl Token {
    pub fn sign(&self) -> Option<char> {
        match self {
            Token::Sign(sign) => Some(*sign),
            Token::Digits(_) => None,
        }
    }
}

impl std::fmt::Display for Token {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Token::Sign(sign) => sign.fmt(f),
            Token::Digits(digits) => digits.fmt(f),
        }
    }
}

impl std::fmt::Display for Digits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Digits::Small(int) => int.fmt(f),
            Digits::Big(digits) => digits.fmt(f),
        }
    }
}
