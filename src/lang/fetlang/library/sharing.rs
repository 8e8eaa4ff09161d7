//! What Fetlang makes of other languages' values.

use super::chain;
use crate::lang::fetlang::vocabulary::{TITLE, Terms};
use crate::lang::shared::View;
use crate::runtime::{Fault, Kinds, Runtime, SequenceRef, Value, number};

pub static FRACTION: View = View {
    language: TITLE,
    description: "a fraction",
    vocabulary: &Terms,
    keeps: Kinds::EXACT,
    convert: to_fraction,
};

/// It keeps nothing as it is, because another language's sequence may hold anything.
pub static CHAIN: View = View {
    language: TITLE,
    description: "a chain",
    vocabulary: &Terms,
    keeps: Kinds::NONE,
    convert: to_chain,
};

fn to_fraction(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    Ok(match value.as_float() {
        Some(float) if float.is_infinite() => Some(Value::infinity(float > 0.0)),
        _ => number::to_exact(&value).map(|exact| runtime.fraction(exact.into_owned())),
    })
}

/// A text's bytes in UTF-8, or a copy of a list of fractions.
fn to_chain(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    if let Some(text) = value.as_text() {
        return chain::of_bytes(runtime, text.as_bytes()).map(Some);
    }
    let is_chain = |list: &SequenceRef| {
        list.length() == list.top().into()
            && list.floor() == 0
            && chain::links(list).take(list.top()).all(|it| Kinds::EXACT.admits(it))
    };
    let Some(list) = value.as_sequence().filter(is_chain) else { return Ok(None) };
    let chain = runtime.copy_sequence(list)?;
    // A chain must have no nils at its end.
    runtime.truncate(chain, &list.length());
    Ok(Some(chain.value()))
}
