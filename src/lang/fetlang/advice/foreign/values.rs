//! Reads the expressions of Python and its kin, just well enough to say them in Fetlang.

use crate::lang::fetlang::syntax::lexer::lex;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Modules, Verb};
use crate::lang::fetlang::syntax::numerals::{self, Number};
use crate::lang::fetlang::syntax::token::Token;
use crate::lang::syntax::{closing_quote, is_apostrophe};
use crate::source::Span;

/// No longer line is read, which bounds the time and the recursion of all that looks for mends.
pub const LONGEST_LINE: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A name or a pronoun.
    Variable(String),
    /// As it would be written before `times`.
    Number(String),
    /// With its double quotes.
    Chain(String),
    Operation(Box<Value>, Operator, Box<Value>),
    Input,
    Length(String),
    /// A value converted to a number.
    Parsed(Box<Value>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Verb(Verb),
    Power,
    WholeQuotient,
}

/// The loosest first.
const OPERATORS: [&[&str]; 3] =
    [&["+", "-", " plus ", " minus "], &["//", "*", "/", "%", " mod "], &["**", "^"]];

impl Operator {
    pub fn spelled(mark: &str) -> Option<Operator> {
        Some(match mark.trim() {
            "+" | "plus" => Operator::Verb(Verb::Lick),
            "-" | "minus" => Operator::Verb(Verb::Spank),
            "*" => Operator::Verb(Verb::Worship),
            "/" => Operator::Verb(Verb::Flog),
            "%" | "mod" => Operator::Verb(Verb::Tickle),
            "**" | "^" => Operator::Power,
            "//" => Operator::WholeQuotient,
            _ => return None,
        })
    }
}

impl Value {
    pub fn read(code: &str) -> Option<Value> {
        let code = code.trim();
        if code.is_empty() || code.len() > LONGEST_LINE {
            return None;
        }
        if let Some(count) = count(code) {
            return Some(Value::Number(count));
        }
        match code.to_lowercase().as_str() {
            "true" => return Some(Value::Number("one".into())),
            "false" | "none" | "null" => return Some(Value::Number("zero".into())),
            "[]" => return Some(Value::Chain("\"\"".into())),
            _ if is_variable(code) => return Some(Value::Variable(code.into())),
            _ => {}
        }
        if let Some((left, mark, right)) = OPERATORS.iter().find_map(|it| split_operation(code, it))
        {
            let left = if left.is_empty() && mark == "-" { "zero" } else { left };
            let (left, right) = (Value::read(left)?, Value::read(right)?);
            return Some(Value::Operation(left.into(), Operator::spelled(mark)?, right.into()));
        }
        if let Some((function, argument)) = call(code) {
            return match (function.to_lowercase().as_str(), Value::read(argument)) {
                ("" | "str", value) => value,
                ("input", _) => Some(Value::Input),
                ("int" | "float", value) => Some(Value::Parsed(value?.into())),
                ("len", Some(Value::Variable(chain))) => Some(Value::Length(chain)),
                _ => None,
            };
        }
        code.strip_prefix('f').map_or_else(|| chain(code).map(Value::Chain), formatted)
    }

    pub fn is_number(&self, digits: &str) -> bool {
        matches!(self, Value::Number(count) if number(count) == Some(Number::whole(digits)))
    }

    pub fn is_variable(&self, name: &str) -> bool {
        matches!(self, Value::Variable(own) if own.eq_ignore_ascii_case(name))
    }

    pub fn mentions(&self, name: &str) -> bool {
        match self {
            Value::Operation(left, _, right) => left.mentions(name) || right.mentions(name),
            _ => self.is_variable(name),
        }
    }

    /// Whether it is surely a chain, so that `+` joins.
    pub fn is_chain(&self) -> bool {
        match self {
            Value::Operation(left, Operator::Verb(Verb::Lick), right) => {
                left.is_chain() || right.is_chain()
            }
            _ => matches!(self, Value::Chain(_)),
        }
    }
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

fn number(code: &str) -> Option<Number> {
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

/// A string in either kind of quotes, as a chain literal.
pub fn chain(code: &str) -> Option<String> {
    let inside = ["\"", "'"].iter().find_map(|it| code.strip_prefix(it)?.strip_suffix(it))?;
    let is_one = !inside.replace("\\\"", "").contains(['"', code.chars().next()?]);
    is_one.then(|| format!("\"{inside}\""))
}

/// `f"a {b}"` joins its parts.
fn formatted(code: &str) -> Option<Value> {
    let literal = chain(code)?;
    let parts = literal[1..literal.len() - 1].split(['{', '}']).enumerate();
    let parts = parts.filter(|(_, part)| !part.is_empty()).map(|(index, part)| match index % 2 {
        0 => Some(Value::Chain(format!("\"{part}\""))),
        _ => Value::read(part),
    });
    let join = |all: Value, part: Value| {
        Value::Operation(all.into(), Operator::Verb(Verb::Lick), part.into())
    };
    parts.collect::<Option<Vec<_>>>()?.into_iter().reduce(join)
}

/// Takes apart `function(arguments)`.
pub fn call(code: &str) -> Option<(&str, &str)> {
    let (function, rest) = code.split_once('(')?;
    let is_named = function.chars().all(|it| it.is_alphanumeric() || "_.".contains(it));
    Some((function, rest.strip_suffix(')').filter(|_| is_named)?))
}

/// Splits at the first of these marks that is outside strings and brackets, and the longest there.
pub fn split<'code>(
    code: &'code str,
    marks: &[&'static str],
) -> Option<(&'code str, &'static str, &'code str)> {
    bare_places(code).find_map(|at| split_at(code, at, marks))
}

/// The items between commas.
pub fn items(mut code: &str) -> Vec<&str> {
    let mut items = Vec::new();
    while let Some((item, _, rest)) = split(code, &[","]) {
        items.push(item);
        code = rest;
    }
    items.extend(Some(code.trim()).filter(|it| !it.is_empty()));
    items
}

/// Splits at the last operator of one precedence. A sign, or half of `**` or `//`, is none.
fn split_operation<'code>(
    code: &'code str,
    marks: &[&'static str],
) -> Option<(&'code str, &'static str, &'code str)> {
    let splits = bare_places(code).filter_map(|at| split_at(code, at, marks));
    splits
        .filter(|(left, _, right)| !left.ends_with(['+', '-', '*', '/']) && !right.starts_with('*'))
        .last()
}

fn split_at<'code>(
    code: &'code str,
    at: usize,
    marks: &[&'static str],
) -> Option<(&'code str, &'static str, &'code str)> {
    let is_here = |mark: &&&str| {
        code.get(at..at + mark.len()).is_some_and(|it| it.eq_ignore_ascii_case(mark))
    };
    let mark = marks.iter().filter(is_here).max_by_key(|mark| mark.len())?;
    Some((code[..at].trim(), mark, code[at + mark.len()..].trim()))
}

/// Where another language's comment starts in a line.
pub fn comment_start(line: &str) -> Option<usize> {
    if ["#", "//", "/*", "-- ", "\"\"\"", "'''"].iter().any(|mark| line.starts_with(mark)) {
        return Some(0);
    }
    bare_places(line).take_while(|&at| at < LONGEST_LINE).find(|&at| {
        let (before, rest) = line.split_at(at);
        let is_prose = |it: &str| !it.starts_with(|first: char| first.is_ascii_digit());
        // `Agent #9` is a name, and `half = all // parts` a division.
        before.ends_with(char::is_whitespace)
            && (rest.strip_prefix('#').is_some_and(is_prose)
                || rest.strip_prefix("//").is_some_and(|it| is_prose(it.trim_start()))
                    && !before.contains('=')
                    && !rest.contains('='))
    })
}

/// The offsets of the characters that are outside strings and brackets.
fn bare_places(code: &str) -> impl Iterator<Item = usize> {
    let (mut quote, mut depth, mut is_escaped) = (None, 0_usize, false);
    code.char_indices().filter_map(move |(at, character)| {
        let is_possessive = || {
            let before = &code[..at];
            before.strip_suffix('f').unwrap_or(before).ends_with(char::is_alphanumeric)
        };
        match (quote, character) {
            (Some(_), _) if is_escaped => is_escaped = false,
            (Some(_), '\\') => is_escaped = true,
            (Some(closing), _) => quote = quote.filter(|_| character != closing),
            (None, '"' | '“') => quote = closing_quote(character),
            (None, '\'') if !is_possessive() => quote = Some(character),
            (None, '(' | '[') => depth += 1,
            (None, ')' | ']') => depth = depth.saturating_sub(1),
            (None, _) => return (depth == 0).then_some(at),
        }
        None
    })
}
