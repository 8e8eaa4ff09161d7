//! Taking Strings and lists apart, searching and changing Strings, and runes as numbers.

use std::ops::Range;

use super::builtins::{BuiltIn, computing};
use super::refusal::string_operand;
use crate::lang::gscript::vocabulary::wrong_type;
use crate::runtime::{Fault, Kind, Kinds, Runtime, StrRef, Value};
use crate::source::Message;

/// Changing its case can make a rune three times as long, and the copy grows by doubling.
const SCRATCH_PER_BYTE: usize = 6;

pub const BUILT_INS: &[BuiltIn] = &[
    computing("words", &["s"], words),
    computing("trim", &["s"], trim),
    computing("find", &["s", "part"], find),
    computing("replace", &["s", "old", "new"], replace),
    computing("upper", &["s"], upper),
    computing("lower", &["s"], lower),
];

pub fn slice(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if let Some(string) = operands[0].as_string() {
        return runtime.substring(string, bounds(operands, string.runes)?);
    }
    let refusal = || wrong_type("slice", "a String or a list first", operands[0].kind());
    let list = operands[0].as_sequence().ok_or_else(refusal)?;
    Ok(runtime.copy_items(list, bounds(operands, list.extent())?)?.value())
}

fn bounds(operands: &[Value], length: usize) -> Result<Range<usize>, Fault> {
    let bound = |operand: Value| match Kinds::INTEGER.admits(operand) {
        true => Ok(operand.as_int().and_then(|int| usize::try_from(int).ok())),
        false => Err(Fault::from(wrong_type("slice", "Integers for its bounds", operand.kind()))),
    };
    match (bound(operands[1])?, bound(operands[2])?) {
        (Some(from), Some(to)) if from <= to && to <= length => Ok(from..to),
        (from, to) => {
            let text = match (from, to) {
                (Some(from), Some(to)) => format!("cannot slice from {from} up to {to}"),
                _ => "a slice's bounds must not be negative, or past the end".into(),
            };
            let note = format!("the length is {length}, so it needs 0 <= from <= to <= {length}");
            Err(Message::new(text).note(note).into())
        }
    }
}

pub fn split(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let [text, separator] = [0, 1].map(|index| {
        let refusal = || Fault::from(wrong_type("split", "two Strings", operands[index].kind()));
        operands[index].as_string().ok_or_else(refusal)
    });
    let (text, separator) = (text?, separator?);
    if separator.runes == 0 {
        let help = "for a String's runes one at a time, write `>rune s i`";
        return Err(Message::new("`split` needs a separator that is not empty").help(help).into());
    }
    Ok(runtime.split(text, separator)?.value())
}

fn words(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = string_operand(runtime, "words", "a String", operands[0])?;
    Ok(runtime.words(text)?.value())
}

fn trim(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = string_operand(runtime, "trim", "a String", operands[0])?;
    runtime.trim(text)
}

fn find(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let mut string = |index: usize| string_operand(runtime, "find", "two Strings", operands[index]);
    let (text, part) = (string(0)?, string(1)?);
    Ok(Value::int(runtime.find(text, part)?.map_or(-1, |index| index as i64)))
}

fn replace(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let mut string =
        |index: usize| string_operand(runtime, "replace", "three Strings", operands[index]);
    let (text, old, new) = (string(0)?, string(1)?, string(2)?);
    if old.runes == 0 {
        let problem =
            "`replace` needs something to look for, but was given the empty String `\"\"`";
        return Err(Message::new(problem).into());
    }
    runtime.replace(text, old, new)
}

fn upper(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = string_operand(runtime, "upper", "a String", operands[0])?;
    change_case(runtime, text, u8::to_ascii_uppercase, str::to_uppercase)
}

fn lower(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = string_operand(runtime, "lower", "a String", operands[0])?;
    change_case(runtime, text, u8::to_ascii_lowercase, str::to_lowercase)
}

fn change_case(
    runtime: &mut Runtime,
    string: StrRef,
    of_ascii: impl Fn(&u8) -> u8,
    of_any: fn(&str) -> String,
) -> Result<Value, Fault> {
    if let Some(changed) = runtime.map_ascii(string, of_ascii)? {
        return Ok(changed);
    }
    runtime.reserve_scratch(SCRATCH_PER_BYTE * string.text_bytes())?;
    let changed = of_any(&string.value().as_text().unwrap_or_default());
    runtime.string_within_limits(&changed)
}

pub fn code(_: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let refusal = || wrong_type("code", "a String", operands[0].kind());
    let string = operands[0].as_string().ok_or_else(refusal)?;
    let rune = string.rune(0).filter(|_| string.runes == 1).ok_or_else(|| {
        Message::new(format!("`code` takes one rune, but this String has {}", string.runes))
            .help("pick one with `>rune s i`")
    })?;
    Ok(Value::int(u32::from(rune).into()))
}

pub fn character(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let rune = operands[0].as_int().and_then(|code| char::from_u32(code.try_into().ok()?));
    match (rune, operands[0].kind()) {
        (Some(rune), _) => Ok(runtime.character(rune)),
        (None, Kind::Int | Kind::BigInt) => Err(Message::new("no rune has this code")
            .note("the codes are 0 to 55295, and 57344 to 1114111")
            .into()),
        (None, kind) => Err(wrong_type("char", "an Integer", kind).into()),
    }
}
