//! Operands of the type that a built-in needs, and the error for one that it cannot use.

use crate::lang::gscript::vocabulary::Words;
use crate::lang::gscript::vocabulary::print::abridged;
use crate::runtime::{Fault, Kind, Runtime, SequenceRef, StrRef, Value, Vocabulary};
use crate::source::Message;

/// How many characters of a value an error shows.
const MOST_SHOWN: usize = 60;

#[inline]
pub fn list_operand(
    runtime: &mut Runtime,
    built_in: &str,
    wanted: &str,
    given: Value,
) -> Result<SequenceRef, Fault> {
    given.as_sequence().ok_or_else(|| wrong_operand(runtime, built_in, wanted, given).into())
}

#[inline]
pub fn string_operand(
    runtime: &mut Runtime,
    built_in: &str,
    wanted: &str,
    given: Value,
) -> Result<StrRef, Fault> {
    given.as_string().ok_or_else(|| wrong_operand(runtime, built_in, wanted, given).into())
}

/// An Integer from 0 up. One too large for a word becomes a count that no memory can hold.
pub fn count_operand(
    runtime: &mut Runtime,
    built_in: &str,
    wanted: &str,
    given: Value,
) -> Result<usize, Fault> {
    let huge = given.as_big_int().and_then(|it| it.as_ubig()).map(|_| usize::MAX);
    let count = given.as_int().and_then(|it| usize::try_from(it).ok()).or(huge);
    count.ok_or_else(|| wrong_operand(runtime, built_in, wanted, given).into())
}

/// As in: `` `sort` takes a list, but was given the Integer `5` ``.
#[cold]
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
