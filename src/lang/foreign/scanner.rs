//! Cuts a line into tokens, as most languages would: `n+=xs[0]` is six of them.

use std::ops::Range;

use super::operators::Operator;
use super::words::Function;
use crate::lang::syntax::{is_accent, is_apostrophe, is_space};

/// No reader looks at more tokens than this. A longer line was not typed by a beginner.
pub const MOST_TOKENS: usize = 200;
/// A quote that is not closed within this many bytes is just a mark.
const LONGEST_TEXT: usize = 400;

/// The marks of more than one character, the longest first.
const LONG_MARKS: [&str; 28] = [
    "===", "!==", "**=", "//=", "\"\"\"", "'''", "**", "//", "==", "!=", "~=", "<>", "<=", ">=",
    "+=", "-=", "*=", "/=", "%=", ":=", "++", "--", "&&", "||", "/*", "<<", "=>", "->",
];

#[derive(Clone, Copy)]
pub struct Token<'text> {
    pub kind: TokenKind,
    pub text: &'text str,
    /// Its offset in the text that was scanned.
    pub start: usize,
    pub gap: Gap,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    /// It starts with a digit, but may be malformed, as `3rd` is.
    Number,
    /// A string, with its quotes and any `f` before them.
    Text,
    Mark,
    /// A token that only the host language has.
    Own,
}

/// The white space before a token. People set a comment off with more than one space.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    /// More than one space, or the start of the line.
    Wide,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn range(&self) -> Range<usize> {
        self.start..self.end()
    }

    pub fn is_word(&self) -> bool {
        self.kind == TokenKind::Word
    }

    /// Whether it touches the token before it.
    pub fn is_tight(&self) -> bool {
        self.gap == Gap::None
    }
}

/// The tokens of one `line` of `text`. At the start of each, `own` is given the offset, and may
/// answer with the kind and length of a token that the host cuts in its own way.
pub fn scan<'text>(
    text: &'text str,
    line: Range<usize>,
    mut own: impl FnMut(usize) -> Option<(TokenKind, usize)>,
) -> impl Iterator<Item = Token<'text>> {
    let mut at = line.start;
    std::iter::from_fn(move || {
        let rest = text[at..line.end].trim_start_matches(is_space);
        let (first, start) = (rest.chars().next()?, line.end - rest.len());
        let gap = match &text[at..start] {
            "" if at > line.start => Gap::None,
            " " if at > line.start => Gap::Space,
            _ => Gap::Wide,
        };
        let (kind, length) = own(start).unwrap_or_else(|| token(&text[..start], rest, first));
        at = start + length;
        Some(Token { kind, text: &rest[..length], start, gap })
    })
}

/// As many of a line's tokens as a reader looks at, for a host that has none of its own.
pub fn tokens(line: &str) -> Vec<Token<'_>> {
    scan(line, 0..line.len(), |_| None).take(MOST_TOKENS).collect()
}

fn token(before: &str, rest: &str, first: char) -> (TokenKind, usize) {
    let long_mark = LONG_MARKS.iter().find(|mark| rest.starts_with(**mark));
    let is_possessive = is_apostrophe(first) && before.ends_with(is_word_part);
    let prefix = usize::from(first == 'f');
    match (long_mark, quoted_length(&rest[prefix..])) {
        (Some(mark), _) => (TokenKind::Mark, mark.len()),
        (_, Some(length)) if !is_possessive => (TokenKind::Text, prefix + length),
        _ if first.is_ascii_digit() => (TokenKind::Number, word_length(rest, |it| it == '.')),
        _ if is_word_part(first) => (TokenKind::Word, word_length(rest, is_apostrophe)),
        _ => (TokenKind::Mark, first.len_utf8()),
    }
}

fn quoted_length(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().take_while(|&(at, _)| at < LONGEST_TEXT);
    let closer = match characters.next()?.1 {
        '“' => '”',
        '‘' | '’' => '’',
        quote @ ('"' | '\'') => quote,
        _ => return None,
    };
    loop {
        match characters.next()? {
            (_, '\n') => return None,
            (_, '\\') => _ = characters.next(),
            (at, character) if character == closer => return Some(at + closer.len_utf8()),
            _ => {}
        }
    }
}

/// The length of the word that `text` starts with. A joint, such as the apostrophe of `isn't` or
/// the point of `2.5`, belongs to it only if more of the word follows.
fn word_length(text: &str, is_joint: fn(char) -> bool) -> usize {
    let belongs = |&(at, character): &(usize, char)| {
        is_word_part(character)
            || is_joint(character) && text[at + character.len_utf8()..].starts_with(is_word_part)
    };
    text.char_indices().find(|it| !belongs(it)).map_or(text.len(), |(at, _)| at)
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_accent(character)
}

/// The indices of the tokens that no bracket encloses.
pub fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    (0..tokens.len()).filter(move |&at| {
        let is_outside = depth == 0;
        depth += usize::from(matches!(tokens[at].text, "(" | "["));
        depth = depth.saturating_sub(usize::from(matches!(tokens[at].text, ")" | "]")));
        is_outside
    })
}

/// The index of the token that starts a comment. After code, `//` may divide and `--` may count
/// down, so they start one only if prose follows, and not a word that `is_name`.
pub fn comment_start(tokens: &[Token], is_name: impl Fn(&str) -> bool) -> Option<usize> {
    let is_plain = |it: &Token| {
        it.is_word()
            && !is_name(it.text)
            && Function::named(it.text).is_none()
            && Operator::spelled(it.text).is_none()
    };
    let is_phrase = |pair: &[Token]| pair.iter().all(Token::is_word) && pair.iter().any(is_plain);
    let marks = outside_brackets(tokens).filter(|&at| tokens[at].kind == TokenKind::Mark);
    marks.filter(|&at| !tokens[at].is_tight()).find(|&at| {
        let next = tokens.get(at + 1);
        let is_prose = next.is_none_or(is_plain) || tokens[at + 1..].windows(2).any(is_phrase);
        let is_touched_by = |kind| next.is_some_and(|it| it.is_tight() && it.kind == kind);
        match tokens[at].text {
            // `Agent #9` is a name.
            "#" => at == 0 || !is_touched_by(TokenKind::Number),
            "//" => at == 0 || is_prose,
            "--" => !is_touched_by(TokenKind::Word) && (at == 0 || is_prose),
            "/*" => true,
            "\"\"\"" | "'''" => at == 0,
            _ => false,
        }
    })
}
