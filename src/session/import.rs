//! Makes a script's value of an embedder's.
//!
//! The collector cannot see a value that is half made. So its size is estimated and reserved first,
//! which may collect, and then it is made whole with the collector held off.

use dashu_ratio::RBig;

use super::Value;
use super::value::{MOST_NESTING, nested_too_deeply};
use crate::runtime::dict::Entry;
use crate::runtime::{self, Fault, Kinds, Main, Runtime, number};
use crate::source::Message;

/// About what a string, a big number or a list takes beside its contents.
const HEADER_BYTES: usize = 32;
/// What most items of a list take.
const ITEM_BYTES: usize = 8;

/// The value of one that needs nothing on the heap.
#[inline]
pub(super) fn as_words(value: &Value) -> Option<runtime::Value> {
    Some(match *value {
        Value::Nothing => runtime::Value::NIL,
        Value::Bool(bool) => runtime::Value::bool(bool),
        Value::Int(int) => runtime::Value::int(int),
        // Arithmetic gives only quiet NaNs, and packed floats rely on that.
        Value::Float(float) => runtime::Value::float(if float.is_nan() { f64::NAN } else { float }),
        _ => return None,
    })
}

/// A value in the form in which the languages share their variables, where a list is flat.
pub(super) fn for_variable(value: &Value, runtime: &mut Runtime) -> Result<runtime::Value, Fault> {
    let Value::List(items) = value else { return scalar(value, runtime) };
    let items: Result<Vec<_>, _> = items.iter().map(|it| scalar(it, runtime)).collect();
    Ok(runtime.sequence_of(runtime::Value::NIL, &items?)?.value())
}

/// Roughly how many bytes these values will take. It refuses any that nest too deeply.
pub(super) fn size_of_all(values: &[Value]) -> Result<usize, Fault> {
    values.iter().map(|value| size(value, 0)).sum()
}

fn size(value: &Value, holders: usize) -> Result<usize, Fault> {
    let of_item = |item| Ok(ITEM_BYTES + size(item, holders + 1)?);
    Ok(match value {
        Value::Text(text) | Value::Exact(text) => HEADER_BYTES + text.len(),
        Value::List(_) | Value::Dict(_) if holders == MOST_NESTING => {
            return Err(nested_too_deeply().into());
        }
        Value::List(items) => {
            HEADER_BYTES + items.iter().map(of_item).sum::<Result<usize, Fault>>()?
        }
        Value::Dict(entries) => {
            let parts = entries.iter().flat_map(|(key, value)| [key, value]);
            HEADER_BYTES
                + entries.len() * size_of::<Entry>()
                + parts.map(of_item).sum::<Result<usize, Fault>>()?
        }
        _ => 0,
    })
}

/// A function's operand or result. [`size_of_all`] must have accepted it, and nothing may collect.
pub(super) fn for_function(value: &Value, runtime: &mut Runtime) -> Result<runtime::Value, Fault> {
    if let Value::List(items) = value {
        let list = runtime.heap.sequence(Main::List);
        for item in items {
            let item = for_function(item, runtime)?;
            runtime.push(list, item)?;
        }
        return Ok(list.value());
    }
    if let Value::Dict(entries) = value {
        let dict = runtime.heap.dict();
        for (key, value) in entries {
            let (key, value) = (for_function(key, runtime)?, for_function(value, runtime)?);
            runtime.put(dict, key, value).map_err(|fault| match fault {
                Fault::Operands(..) => {
                    Message::new("a dict's key cannot be NaN or a dict, or hold one").into()
                }
                other => other,
            })?;
        }
        return Ok(dict.value());
    }
    // Only /g/script's functions are shared, and it has no fractions.
    let scalar = scalar(value, runtime)?;
    let float = Some(scalar).filter(|&it| !Kinds::INTEGER.admits(it)).and_then(number::to_float);
    Ok(float.map_or(scalar, runtime::Value::float))
}

fn scalar(value: &Value, runtime: &mut Runtime) -> Result<runtime::Value, Fault> {
    if let Some(words) = as_words(value) {
        return Ok(words);
    }
    Err(Fault::from(match value {
        Value::Text(text) => return Ok(runtime.string(text)),
        Value::Exact(text) => match parse_exact(text) {
            Some(exact) => return Ok(runtime.fraction(exact)),
            None => Message::new(format!("`{text}` is not an integer or a fraction")),
        },
        Value::List(_) => Message::new("a list cannot hold a list").help(PASS_IT),
        Value::Dict(_) => Message::new("a shared variable cannot be set to a dict").help(PASS_IT),
        _ => Message::new("an opaque value cannot be stored"),
    }))
}

const PASS_IT: &str = "pass it to a function with `call`, or give it from one that is registered";

fn parse_exact(text: &str) -> Option<RBig> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let denominator = denominator.parse().ok().filter(|it: &dashu_int::UBig| !it.is_zero())?;
    Some(RBig::from_parts(numerator.parse().ok()?, denominator))
}
