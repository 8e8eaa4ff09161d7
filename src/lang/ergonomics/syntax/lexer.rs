//! Splits text into words, numbers and punctuation, and those into sentences.
//!
//! The lexer refuses nothing but a broken comment. It keeps `0,5` and `McAlice` whole and notes the
//! white space around each token, so that an error can say just what is wrong with them.

use super::forms::{OPENERS, POSSESSIVES, REFLEXIVES, precedes_name};
use crate::ir::halt;
use crate::lang::syntax::{MAX_NESTING, closing_quote, is_accent, is_space};
use crate::source::{Diagnostic, Message, Span};

/// At the start of a line, these start a sentence even if the one before has no period.
const LINE_OPENERS: [&str; 8] = ["let", "allow", "print", "Print", "if", "If", "while", "for"];
/// A quote that is not closed within this many bytes is just a character.
const LONGEST_QUOTE: usize = 400;

#[derive(Clone, Copy, Debug)]
pub struct Token<'text> {
    pub terminal: Terminal,
    pub text: &'text str,
    pub span: Span,
    pub gap: Gap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terminal {
    /// `Let`, `Allow` or `Hm`, first in its sentence.
    Opener,
    Name,
    Reflexive,
    Possessive,
    /// Any other word, right or wrong.
    Word,
    Integer,
    Decimal,
    BadNumber,
    /// A comma, or what somebody put for one.
    Pause,
    /// A period, or what somebody put for one.
    Stop,
    /// From `#` or `//` to the end of the line, which other languages take for a comment.
    Remark,
}

/// The white space between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    None,
    /// There is some, but a comment touches the token.
    BeforeComment,
    Space,
    /// Nothing comes before the token.
    Start,
}

#[derive(Default)]
pub struct Lexed<'text> {
    tokens: Vec<Token<'text>>,
    /// The index of each sentence's first token.
    starts: Vec<usize>,
    /// Whether the latest sentence does not even start as one of Ergonomics.
    is_foreign: bool,
    pub comments: Vec<Span>,
    pub error: Option<Diagnostic>,
}

/// Lexes `text`, which lies at `span`.
pub fn lex(text: &str, span: Span) -> Lexed<'_> {
    let (mut lexed, mut at, mut gap) = (Lexed::default(), 0, Gap::Start);
    let mut is_new_line = false;
    while let Some(first) = text[at..].chars().next().filter(|_| !halt::is_due()) {
        let rest = &text[at..];
        let length = if is_space(first) {
            gap = if gap == Gap::Start { gap } else { Gap::Space };
            is_new_line |= first == '\n';
            first.len_utf8()
        } else if first == '(' {
            gap = if gap == Gap::Space { Gap::BeforeComment } else { gap };
            let length = comment(rest, span.part(at..text.len())).unwrap_or_else(|error| {
                lexed.error = Some(error);
                rest.len()
            });
            lexed.comments.push(span.part(at..at + length));
            length
        } else {
            let is_first = lexed.tokens.last().is_none_or(|last| last.terminal == Terminal::Stop);
            let (terminal, length) =
                match first == '#' || rest.starts_with("//") && (is_first || is_new_line) {
                    true => (Terminal::Remark, rest.lines().next().map_or(0, str::len)),
                    false => token(rest, first, gap),
                };
            let span = span.part(at..at + length);
            lexed.push(Token { terminal, text: &rest[..length], span, gap }, is_new_line);
            (gap, is_new_line) = (Gap::None, false);
            length
        };
        at += length;
    }
    lexed
}

/// Lexes a text that is in no file, as if it started at offset 0.
pub fn lex_alone(text: &str) -> Lexed<'_> {
    lex(text, Span::new(0, text.len() as u32))
}

/// One capital, then lowercase letters. An accent may be a character of its own.
pub fn is_name(word: &str) -> bool {
    let mut letters = word.chars();
    letters.next().is_some_and(|first| first.is_alphabetic() && !first.to_lowercase().eq([first]))
        && letters.all(|letter| letter.is_lowercase() || is_accent(letter))
}

/// Which kind of number this is, or that it is a malformed one.
pub fn number_terminal(text: &str) -> Terminal {
    let is_digits = |run: &str| !run.is_empty() && run.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    match unsigned.split_once('.') {
        None if is_digits(unsigned) => Terminal::Integer,
        Some((whole, part)) if is_digits(whole) && is_digits(part) => Terminal::Decimal,
        _ => Terminal::BadNumber,
    }
}

impl<'text> Lexed<'text> {
    pub fn sentences(&self) -> impl Iterator<Item = &[Token<'text>]> {
        let ends = self.starts.iter().copied().skip(1).chain([self.tokens.len()]);
        self.starts.iter().zip(ends).map(|(&start, end)| &self.tokens[start..end])
    }

    pub fn tokens(&self) -> &[Token<'text>] {
        &self.tokens
    }

    fn push(&mut self, mut token: Token<'text>, is_new_line: bool) {
        let is_opener = OPENERS.contains(&token.text);
        let starts_sentence = self.tokens.last().is_none_or(|last| match last.terminal {
            Terminal::Remark => true,
            _ if token.terminal == Terminal::Remark => true,
            // Another language's statement ends with its line, and may have points within it.
            _ if self.is_foreign => {
                is_new_line
                    || token.gap != Gap::None && (is_opener || last.terminal == Terminal::Stop)
            }
            Terminal::Stop => token.terminal != Terminal::Stop,
            _ if is_new_line && LINE_OPENERS.contains(&token.text) => !precedes_name(last.text),
            // The period before it was forgotten.
            _ => is_opener && !precedes_name(last.text),
        });
        if starts_sentence {
            self.starts.push(self.tokens.len());
            self.is_foreign = !OPENERS.iter().any(|it| it.eq_ignore_ascii_case(token.text));
            if is_opener {
                token.terminal = Terminal::Opener;
            }
        }
        self.is_foreign = (self.is_foreign || token.text == "=") && token.text != "us";
        self.tokens.push(token);
    }
}

impl Token<'_> {
    pub fn is_punctuation(&self) -> bool {
        matches!(self.terminal, Terminal::Pause | Terminal::Stop)
    }

    pub fn is_number(&self) -> bool {
        matches!(self.terminal, Terminal::Integer | Terminal::Decimal | Terminal::BadNumber)
    }

    pub fn is_well_spaced(&self) -> bool {
        self.gap != if self.is_punctuation() { Gap::Space } else { Gap::None }
    }
}

/// The length of the comment that `text` starts with.
fn comment(text: &str, span: Span) -> Result<usize, Diagnostic> {
    let mut depth = 0;
    for (at, bracket) in text.match_indices(['(', ')']) {
        depth = if bracket == "(" { depth + 1 } else { depth - 1 };
        if depth == 0 {
            return Ok(at + 1);
        }
        if depth > MAX_NESTING {
            let text = format!("comments nest deeper than the limit of {MAX_NESTING}");
            return Err(Message::new(text).error_at(span.part(at..at + 1)));
        }
    }
    let message = Message::new("this comment never ends")
        .help("comments nest, so each `(` needs a `)` of its own");
    Err(message.error_at(span.part(0..1)).unfinished())
}

fn token(text: &str, first: char, gap: Gap) -> (Terminal, usize) {
    let unsigned = text.strip_prefix(['-', '+', '−', '–']).unwrap_or(text);
    let digits = unsigned.strip_prefix('.').filter(|_| gap != Gap::None).unwrap_or(unsigned);
    if digits.starts_with(|it: char| it.is_ascii_digit()) {
        let length = text.len() - digits.len() + number_length(digits);
        return (number_terminal(&text[..length]), length);
    }
    if let Some(length) = quote_length(text, first) {
        return (Terminal::Word, length);
    }
    if let Some(terminal) = punctuation(first) {
        return (terminal, first.len_utf8());
    }
    let word = if first == ')' { ")" } else { &text[..word_length(text)] };
    let terminal = match word {
        _ if REFLEXIVES.contains(&word) => Terminal::Reflexive,
        _ if POSSESSIVES.contains(&word) => Terminal::Possessive,
        _ if is_name(word) => Terminal::Name,
        _ => Terminal::Word,
    };
    (terminal, word.len())
}

/// The length of the string that `text` starts with. It is one token, so that its punctuation ends
/// no sentence.
fn quote_length(text: &str, first: char) -> Option<usize> {
    let closer = closing_quote(first)?;
    let line = text[first.len_utf8()..text.floor_char_boundary(LONGEST_QUOTE)].lines().next()?;
    Some(first.len_utf8() + line.find(closer)? + closer.len_utf8())
}

/// The length of the number that `text` starts with, even a malformed one. It takes in `1,000` and
/// `1e5`, and the point of `5. units`, but not the word of `5units`.
fn number_length(text: &str) -> usize {
    let mut end = 0;
    loop {
        let word = &text[end..end + word_length(&text[end..])];
        let number = word.trim_end_matches(char::is_alphabetic);
        end += number.len();
        let Some(next) = text[end..].strip_prefix(['.', ',']) else { return end };
        if !next.starts_with(|it: char| it.is_ascii_digit()) {
            let next = next.trim_start_matches(is_space);
            let is_bare_point = text[end..].starts_with('.')
                && (next.starts_with("unit") || next.starts_with("pizza"));
            return end + usize::from(is_bare_point);
        }
        end += 1;
    }
}

fn word_length(text: &str) -> usize {
    let ends = |it| is_space(it) || matches!(it, '(' | ')') || punctuation(it).is_some();
    text.find(ends).unwrap_or(text.len())
}

fn punctuation(character: char) -> Option<Terminal> {
    match character {
        ',' | ';' | ':' => Some(Terminal::Pause),
        '.' | '!' | '?' | '…' => Some(Terminal::Stop),
        _ => None,
    }
}
