//! The error for an operand that a built-in cannot use.

use super::print::abridged;
use crate::lang::gscript::vocabulary::Words;
use crate::runtime::{Kind, Runtime, Value, Vocabulary};
use crate::source::Message;

/// How many characters of a value an error shows.
const MOST_SHOWN: usize = 60;

/// As in: `` `sort` takes a list, but was given the Integer `5` ``.
pub fn wrong_operand(runtime: &mut Runtime, built_in: &str, wanted: &str, given: Value) -> Message {
    let shown = described(runtime, given);
    let message = Message::new(format!("`{built_in}` takes {wanted}, but was given {shown}"));
    match given.kind() {
        Kind::Closure => message.help("to call a function, put `>` before its name"),
        _ => message,
    }
}

/// A value with its type, for the middle of a sentence.
pub fn described(runtime: &mut Runtime, value: Value) -> String {
    match value.kind() {
        Kind::Nil => shown(runtime, value),
        kind => format!("the {} {}", Words.noun(kind), shown(runtime, value)),
    }
}

pub fn shown(runtime: &mut Runtime, value: Value) -> String {
    format!("`{}`", abridged(runtime, value, MOST_SHOWN))
}
