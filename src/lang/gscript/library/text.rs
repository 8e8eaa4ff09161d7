//! Taking Strings and lists apart, and runes as numbers.

use std::ops::Range;

use crate::lang::gscript::vocabulary::wrong_type;
use crate::runtime::{Fault, Kind, Kinds, Main, Runtime, Value};
use crate::source::Message;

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
        operands[index].as_text().ok_or_else(refusal)
    });
    let (text, separator) = (text?, separator?);
    if separator.is_empty() {
        let help = "for a String's runes one at a time, write `>rune s i`";
        return Err(Message::new("`split` needs a separator that is not empty").help(help).into());
    }
    list_of_strings(runtime, text.split(&*separator))
}

pub fn list_of_strings(
    runtime: &mut Runtime,
    texts: impl Iterator<Item = impl AsRef<str>>,
) -> Result<Value, Fault> {
    let list = runtime.heap.sequence(Main::List);
    for text in texts {
        runtime.checkpoint()?;
        let string = runtime.string_within_limits(text.as_ref())?;
        runtime.push(list, string)?;
        // Pushing may collect, and only this frame shows the collector the new string.
        std::hint::black_box(string);
    }
    Ok(list.value())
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
