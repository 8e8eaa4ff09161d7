//! The built-ins that are only for dicts, and what is said of a key that is missing or unfit.

use super::builtins::{Body, BuiltIn, built_in, computing};
use super::refusal::{described, shown, wrong_operand};
use crate::runtime::{DictRef, Fault, Kind, Meaning, Runtime, Value};
use crate::source::{Message, closest};

/// How many of a dict's keys a missing one is compared with, and how long they may be.
const MOST_COMPARED: usize = 1000;
const LONGEST_COMPARED: usize = 40;

pub const BUILT_INS: &[BuiltIn] = &[
    computing("dict", &[], |runtime, _| Ok(runtime.heap.dict().value())),
    built_in("getor", &["d", "k", "x"], Body::Intrinsic(Meaning::GetOr, get_or)),
    built_in("has", &["d", "k"], Body::Intrinsic(Meaning::Has, has)),
    computing("keys", &["d"], keys),
];

fn get_or(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Ok(look_up(runtime, "getor", operands)?.unwrap_or(operands[2]))
}

fn has(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Ok(Value::bool(look_up(runtime, "has", operands)?.is_some()))
}

fn keys(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let dict = operands[0].as_dict();
    let dict = dict.ok_or_else(|| wrong_operand(runtime, "keys", "a dict", operands[0]))?;
    Ok(runtime.keys(dict)?.value())
}

pub fn remove(runtime: &mut Runtime, dict: DictRef, key: Value) -> Result<Value, Fault> {
    let value = runtime.remove_key(dict, key).map_err(|fault| in_words(runtime, fault, key))?;
    value.ok_or_else(|| missing(runtime, dict, key).help("test first with `>has d k`").into())
}

#[inline(always)]
fn look_up(
    runtime: &mut Runtime,
    built_in: &str,
    operands: &[Value],
) -> Result<Option<Value>, Fault> {
    let Some(dict) = operands[0].as_dict() else {
        return Err(wrong_operand(runtime, built_in, "a dict first", operands[0]).into());
    };
    runtime.look_up(dict, operands[1]).map_err(|fault| in_words(runtime, fault, operands[1]))
}

/// The error for a key that `get` or `put` has refused.
pub fn no_such_key(runtime: &mut Runtime, dict: DictRef, key: Value) -> Fault {
    let help = "test first with `>has d k`, or give a default with `>getor d k x`";
    match runtime.digest(key) {
        Ok(_) => missing(runtime, dict, key).help(help).into(),
        Err(fault) => in_words(runtime, fault, key),
    }
}

#[cold]
fn missing(runtime: &mut Runtime, dict: DictRef, key: Value) -> Message {
    let message = Message::new(format!("the dict has no key {}", shown(runtime, key)));
    let short_text = |key: Value| {
        key.as_string().filter(|it| it.runes <= LONGEST_COMPARED)?;
        key.as_text().map(String::from)
    };
    let others = dict.entries().take(MOST_COMPARED).filter_map(|(key, _)| short_text(key.value));
    let others: Vec<String> = others.collect();
    match short_text(key).and_then(|it| closest(&it, others.iter().map(String::as_str))) {
        Some(meant) => {
            let meant = runtime.string(meant);
            message.help(format!("did you mean {}?", shown(runtime, meant)))
        }
        None if dict.count() == 0 => message.note("it is empty"),
        None => message,
    }
}

/// Words the runtime's refusal of a key, and passes any other fault on.
#[cold]
fn in_words(runtime: &mut Runtime, fault: Fault, key: Value) -> Fault {
    let Fault::Operands(_, _, culprit) = fault else { return fault };
    let part = match culprit {
        Kind::Float => "NaN",
        Kind::Dict => "a dict",
        Kind::Sequence => "a list that is inside itself",
        _ => "a function",
    };
    let mut message = Message::new(format!("{} cannot be a key", described(runtime, key)));
    if key.kind() == Kind::Sequence {
        message = message.note(format!("it holds {part}"));
    }
    message.help("a key is a number other than NaN, a String, a Boolean, `forever alone`, or a list of keys").into()
}
