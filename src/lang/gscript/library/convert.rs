//! Conversions between the six types.

use crate::lang::gscript::vocabulary::{boolean, wrong_type};
use crate::lang::syntax::{abridge, is_space};
use crate::runtime::{Fault, Kinds, Runtime, StrRef, Unary, Value, number};
use crate::source::Message;

#[inline]
pub fn to_integer(runtime: &mut Runtime, value: Value) -> Result<Value, Fault> {
    match value.as_string().and_then(StrRef::as_small_int) {
        Some(int) => Ok(Value::int(int)),
        None => to_any_integer(runtime, value),
    }
}

fn to_any_integer(runtime: &mut Runtime, value: Value) -> Result<Value, Fault> {
    let text = value.as_text();
    let number = match text.as_deref().map(trimmed) {
        Some(text) if let Ok(small) = text.parse() => return Ok(Value::int(small)),
        Some(text) if is_integer(text) => return parse_integer(runtime, text),
        Some(text) => parse_float(text).ok_or_else(|| unreadable(text, "an Integer", "`-12`"))?,
        None if Kinds::NUMBER.admits(value) => value,
        None => return Err(wrong_type("int", "a String or a number", value.kind()).into()),
    };
    runtime.unary(Unary::Round, number)
}

pub fn to_float(value: Value) -> Result<Value, Fault> {
    match value.as_text().as_deref().map(trimmed) {
        Some(text) => parse_float(text).ok_or_else(|| unreadable(text, "a Float", "`-1.5`")),
        None => number::to_float(value)
            .map(Value::float)
            .ok_or_else(|| wrong_type("float", "a String or an Integer", value.kind()).into()),
    }
}

pub fn to_bool(value: Value) -> Result<Value, Fault> {
    let text = value.as_text();
    let Some(text) = text.as_deref().map(trimmed) else {
        return Err(wrong_type("bool", "a String or a Boolean", value.kind()).into());
    };
    match boolean(text) {
        Some(bool) => Ok(Value::bool(bool)),
        _ => Err(unreadable(text, "a Boolean", "`true`, `on`, `yes`, `false`, `off` or `no`")),
    }
}

/// The String of some bytes from outside, with U+FFFD for what is not UTF-8. May collect.
pub fn decode(runtime: &mut Runtime, bytes: &[u8]) -> Result<Value, Fault> {
    if let Ok(text) = str::from_utf8(bytes) {
        return runtime.string_within_limits(text);
    }
    runtime.reserve_scratch(char::REPLACEMENT_CHARACTER.len_utf8() * bytes.len())?;
    runtime.string_within_limits(&String::from_utf8_lossy(bytes))
}

/// The value of digits that may have a sign.
pub fn parse_integer(runtime: &mut Runtime, text: &str) -> Result<Value, Fault> {
    let magnitude = runtime.parse_digits(unsigned(text))?;
    Ok(runtime.integer(if text.starts_with('-') { -magnitude } else { magnitude }))
}

/// Reads all that a Float prints as, exponents included, but not Rust's `inf` or `nan`.
fn parse_float(text: &str) -> Option<Value> {
    let is_word = unsigned(text).starts_with(char::is_alphabetic);
    let is_allowed = !is_word || unsigned(text) == "Infinity" || text == "NaN";
    text.parse().ok().filter(|_| is_allowed).map(Value::float)
}

fn is_integer(text: &str) -> bool {
    let digits = unsigned(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['-', '+']).unwrap_or(text)
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(is_space)
}

fn unreadable(text: &str, wanted: &str, example: &str) -> Fault {
    Message::new(format!("the String {:?} cannot become {wanted}", abridge(text, 40)))
        .help(format!("it must look like {example}"))
        .into()
}
