//! Values as text: whole, as `mfw` prints them, or quoted and cut short, as the prompt shows them.

use std::borrow::Cow;

use dashu_base::{BitTest, UnsignedAbs};

use crate::lang::gscript::vocabulary::wrong_type;
use crate::lang::syntax::abridge;
use crate::runtime::{Fault, Kind, Kinds, Runtime, SequenceRef, Value, number};

/// A larger Integer is described, since finding its digits would keep the prompt waiting.
const MOST_BITS_SHOWN: usize = 1 << 18;

/// A value as `mfw` prints it. May collect.
pub fn to_text<'a>(runtime: &mut Runtime, value: &'a Value) -> Result<Cow<'a, str>, Fault> {
    if let Some(text) = value.as_text() {
        return Ok(text);
    }
    if let Some(big) = value.as_big_int() {
        return Ok(runtime.decimal(big)?.into());
    }
    if let Some(closure) = value.as_closure() {
        return Ok(format!("function{{{}}}", closure.code().signature.parameters.join(" ")).into());
    }
    if let Some(list) = value.as_sequence() {
        return list_to_text(runtime, list, None).map(Cow::from);
    }
    Ok(match value.kind() {
        Kind::Nil => "forever alone".into(),
        Kind::Bool => if value.is_truthy() { "true" } else { "false" }.into(),
        _ if Kinds::NUMBER.admits(*value) => number::show(*value).into(),
        other => return Err(wrong_type("string", "a /g/script value", other).into()),
    })
}

/// A value as it would be written, cut to about `most` characters. It takes little time, however
/// large the value is.
pub fn abridged(runtime: &mut Runtime, value: Value, most: usize) -> String {
    if let Some(string) = value.as_string() {
        let start: String = (0..=most).map_while(|index| string.rune(index)).collect();
        return quoted(&abridge(&start, most));
    }
    let bits = value.as_big_int().map_or(0, |big| big.unsigned_abs().bit_len());
    if bits > MOST_BITS_SHOWN {
        let digits = (bits as f64 * std::f64::consts::LOG10_2).ceil();
        return format!("an Integer of about {digits} digits");
    }
    let text = match (value.kind(), value.as_sequence()) {
        (Kind::Unset, _) => String::new(),
        (Kind::BigInt, _) => number::show(value),
        (_, Some(list)) => list_to_text(runtime, list, Some(most)).unwrap_or_default(),
        _ => to_text(runtime, &value).unwrap_or_default().into_owned(),
    };
    abridge(&text, most)
}

fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', r"\\").replace('"', "\\\"");
    format!("\"{}\"", escaped.replace('\n', r"\n").replace('\t', r"\t"))
}

/// Stops soon after `most` characters, if that is given. Lists may nest a million deep, so it keeps
/// its own stack; and one list may stand in a million places, so it keeps to the limits.
fn list_to_text(
    runtime: &mut Runtime,
    list: SequenceRef,
    most: Option<usize>,
) -> Result<String, Fault> {
    let scratch = &runtime.heap.ledger.scratch;
    let (mut open, mut is_open, charge) = (scratch.vec(), scratch.map(), scratch.charge(0));
    let (mut text, mut next) = (String::new(), list.value());
    loop {
        let item: Cow<str> = match (next.as_sequence(), most) {
            (Some(list), _) if is_open.insert(list, ()).is_some() => "list{…}".into(),
            (Some(list), _) => {
                open.push((list, 0));
                "list{".into()
            }
            (None, Some(most)) => abridged(runtime, next, most).into(),
            (None, None) => {
                // Escapes can double a String's length, and it is copied on the way.
                runtime.reserve_scratch(next.as_string().map_or(0, |it| 6 * it.text_bytes()))?;
                let item = to_text(runtime, &next)?;
                if next.kind() == Kind::Str { quoted(&item).into() } else { item }
            }
        };
        // The item may be followed by a space, and by the end of every list that is open.
        let needed = text.len() + item.len() + open.len() + 1;
        if most.is_none() && needed > text.capacity() {
            let capacity = needed.max(2 * text.capacity());
            runtime.reserve_scratch(capacity + item.len())?;
            text.reserve_exact(capacity - text.len());
            charge.set(capacity);
        }
        text += &item;
        match most {
            Some(most) if text.len() > most * char::MAX_LEN_UTF8 => return Ok(text),
            Some(_) => {}
            None => runtime.checkpoint()?,
        }
        next = loop {
            let Some((list, done)) = open.last_mut() else { return Ok(text) };
            *done += 1;
            if let Some(item) = list.dense(*done) {
                text += if *done > 1 { " " } else { "" };
                break item;
            }
            text += "}";
            is_open.remove(list);
            open.pop();
        };
    }
}
