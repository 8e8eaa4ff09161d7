//! What Fetlang adds to the shared reader: names of several words, numbers in English, and
//! comparisons in English.

use crate::lang::fetlang::syntax::lexer::lex;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Modules};
use crate::lang::fetlang::syntax::numerals::{self, Number};
use crate::lang::fetlang::syntax::token::Token;
use crate::lang::foreign::{self, Expr, Host, Kind, Operator, Reader, TokenKind, opens_body};
use crate::lang::syntax::is_apostrophe;
use crate::source::Span;

/// A longer run of words is not tried as one operand.
const MOST_WORDS: usize = 16;

pub struct Fetlang;

impl Host for Fetlang {
    fn operand<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        let rest = reader.rest();
        let is_part = |it: &&foreign::Token| {
            matches!(it.kind, TokenKind::Word | TokenKind::Number) && !opens_body(it)
                || it.text == "-" && it.is_tight()
        };
        let is_operator = |at: usize| {
            rest[at].is_word() && Operator::spelled(rest[at].text).is_some()
                || comparison(&rest[at..]).is_some()
        };
        let is_operand = |&length: &usize| {
            let words = &reader.text[rest[0].start..rest[length - 1].end()];
            rest[0].is_word() && number(words).is_some()
                || is_variable(words) && !(1..length).any(is_operator)
        };
        let run = rest.iter().take(MOST_WORDS).take_while(is_part).count();
        match (2..=run).rev().find(is_operand) {
            Some(length) if !rest[0].text.eq_ignore_ascii_case("not") => {
                let name = Expr::leaf(Kind::Name, reader.take(length));
                Some(reader.attempt(|it| it.suffix(&name)).unwrap_or(name))
            }
            _ => reader.foreign_operand(),
        }
    }

    fn operator(&self, reader: &Reader) -> Option<(Operator, usize)> {
        comparison(reader.rest()).or_else(|| reader.foreign_operator())
    }
}

/// The comparison in English that `tokens` start with, and its length: `is not less than` has four.
pub fn comparison(tokens: &[foreign::Token]) -> Option<(Operator, usize)> {
    use Operator::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
    let words: Vec<_> = tokens.iter().take(7).map(|it| it.text.to_lowercase()).collect();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let (verb, is_negated) = match words[..] {
        ["is", "not", ..] => (2, true),
        ["isn't", ..] => (1, true),
        ["is", ..] => (1, false),
        _ => (0, false),
    };
    let (strict, inclusive) = match words.get(verb).copied().unwrap_or_default() {
        "submissive" | "less" | "smaller" | "lower" | "below" | "under" => (Less, LessOrEqual),
        "dominant" | "dominates" | "greater" | "bigger" | "larger" => (Greater, GreaterOrEqual),
        "more" | "higher" | "above" | "over" => (Greater, GreaterOrEqual),
        _ => (Equal, Equal),
    };
    let (operator, length) = match words[verb..] {
        ["at", "most", ..] => (LessOrEqual, 2),
        ["at", "least", ..] => (GreaterOrEqual, 2),
        ["the", "same", "as", ..] => (Equal, 3),
        ["equal", "to", ..] => (Equal, 2),
        ["equals" | "dominates", ..] => (strict, 1),
        [_, "than", "or", "equal", "to", ..] if strict != Equal => (inclusive, 5),
        [_, "than" | "then" | "to" | "toward" | "towards" | "over", _, ..] if strict != Equal => {
            (strict, 2)
        }
        _ if verb == 0 => return None,
        ["submissive" | "dominant" | "below" | "under" | "above" | "over", _, ..] => (strict, 1),
        [mark, ..]
            if let Some(it) = Operator::spelled(mark).filter(|it| it.negated().is_some()) =>
        {
            (it, 1)
        }
        _ => (Equal, 0),
    };
    Some((if is_negated { operator.negated()? } else { operator }, verb + length))
}

/// A number as a count would have it: `2.5` is `5/2`.
pub fn count(code: &str) -> Option<String> {
    let Some((whole, decimals)) = code.split_once('.') else {
        return number(code).map(|_| code.into());
    };
    let mut top: i64 = [whole, decimals].concat().parse().ok().filter(|_| !decimals.is_empty())?;
    let mut bottom = 10_i64.checked_pow(decimals.len() as u32)?;
    for factor in [2, 5] {
        while top % factor == 0 && bottom % factor == 0 {
            (top, bottom) = (top / factor, bottom / factor);
        }
    }
    Some(if bottom == 1 { top.to_string() } else { format!("{top}/{bottom}") })
}

pub fn number(code: &str) -> Option<Number> {
    let words: Vec<&str> = code.split_whitespace().collect();
    numerals::read(&words).ok()
}

/// Whether Fetlang reads this as one operand, and no other language as an expression.
pub fn is_variable(code: &str) -> bool {
    let is_plain = |it: char| it.is_alphanumeric() || is_apostrophe(it) || " _".contains(it);
    let is_hyphenated = |part: &str| {
        part.len() > 1 && part.starts_with(char::is_alphabetic) && !part.ends_with(' ')
    };
    let lexed = lex(code, Span::new(0, code.len() as u32), Modules::default());
    code.starts_with(|it: char| it.is_alphabetic() || it == '_')
        && !code.ends_with(is_apostrophe)
        && code.split('-').all(|part| part.chars().all(is_plain))
        && (!code.contains('-') || code.split('-').all(is_hyphenated))
        && matches!(lexed.lexemes.as_slice(), [only]
            if matches!(only.token, Token::Name(_) | Token::Keyphrase(Keyphrase::Pronoun(_))))
}
