//! How /g/script sees other languages' values.

use super::{TITLE, Words};
use crate::lang::shared::View;
use crate::runtime::{Fault, Kind, Kinds, Runtime, Value, number};

pub static VIEW: View = View {
    language: TITLE,
    description: "a /g/script value",
    vocabulary: &Words,
    keeps: Kinds::INTEGER.union(Kinds::of(&[
        Kind::Float,
        Kind::Bool,
        Kind::Str,
        Kind::Closure,
        Kind::Nil,
    ])),
    convert: import,
};

/// The counterpart of another language's value: the nearest Float to a fraction, and the String
/// that a sequence of bytes spells in UTF-8.
fn import(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    let Some(sequence) = value.as_sequence() else {
        return Ok(number::to_float(value).map(Value::float));
    };
    let byte = |(index, (number, link)): (usize, (_, Value))| {
        u8::try_from(link.as_int()?).ok().filter(|_| number == dashu_int::UBig::from(index + 1))
    };
    let bytes: Option<Vec<u8>> = sequence.entries().enumerate().map(byte).collect();
    let text = bytes.filter(|_| sequence.main().is_nil()).and_then(|it| String::from_utf8(it).ok());
    text.map(|text| runtime.string_within_limits(&text)).transpose()
}
