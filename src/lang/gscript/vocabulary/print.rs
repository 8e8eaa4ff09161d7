//! Values as text: whole, as `mfw` prints them, or quoted and cut short, as the prompt shows them.

use std::borrow::Cow;

use dashu_base::{BitTest, UnsignedAbs};

use super::wrong_type;
use crate::lang::syntax::abridge;
use crate::runtime::dict::StoredKey;
use crate::runtime::{Fault, Kind, Kinds, Runtime, Value, number};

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
    if Open::of(*value).is_some() {
        return container_to_text(runtime, *value, None).map(Cow::from);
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
        return fully_quoted(&abridge(&start, most));
    }
    let bits = value.as_big_int().map_or(0, |big| big.unsigned_abs().bit_len());
    if bits > MOST_BITS_SHOWN {
        let digits = (bits as f64 * std::f64::consts::LOG10_2).ceil();
        return format!("an Integer of about {digits} digits");
    }
    let text = match value.kind() {
        Kind::Unset => String::new(),
        Kind::BigInt => number::show(value),
        Kind::Sequence | Kind::Dict => {
            container_to_text(runtime, value, Some(most)).unwrap_or_default()
        }
        _ => to_text(runtime, &value).unwrap_or_default().into_owned(),
    };
    abridge(&text, most)
}

/// Programs may depend on how a list prints, so there a carriage return is left as it is.
fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', r"\\").replace('"', "\\\"");
    format!("\"{}\"", escaped.replace('\n', r"\n").replace('\t', r"\t"))
}

fn fully_quoted(text: &str) -> String {
    quoted(text).replace('\r', r"\r")
}

/// A list or a dict that is being printed.
struct Open {
    container: Value,
    /// How many of a list's items have been printed, or how many of a dict's keys and values passed.
    done: usize,
    is_at_start: bool,
}

/// An item, a value or a key.
enum Part {
    Value(Value),
    Key(StoredKey),
}

impl Open {
    fn of(container: Value) -> Option<Open> {
        let is_container = matches!(container.kind(), Kind::Sequence | Kind::Dict);
        is_container.then_some(Open { container, done: 0, is_at_start: true })
    }

    /// The next part, with the separator that comes before it.
    fn next(&mut self) -> Option<(&'static str, Part)> {
        let (separator, part) = loop {
            self.done += 1;
            let Some(dict) = self.container.as_dict() else {
                break (" ", Part::Value(self.container.as_sequence()?.dense(self.done)?));
            };
            let number = Some((self.done - 1) / 2).filter(|&it| it < dict.used())?;
            match dict.entry_at(number) {
                Some((key, _)) if self.done % 2 == 1 => break (", ", Part::Key(key)),
                Some((_, value)) => break (": ", Part::Value(value)),
                None => {}
            }
        };
        Some((if std::mem::take(&mut self.is_at_start) { "" } else { separator }, part))
    }
}

/// Stops soon after `most` characters, if that is given. Lists and dicts may nest a million deep, so
/// it keeps its own stack; and one may stand in a million places, so it keeps to the limits.
fn container_to_text(
    runtime: &mut Runtime,
    whole: Value,
    most: Option<usize>,
) -> Result<String, Fault> {
    let scratch = &runtime.heap.ledger.scratch;
    let (mut open, mut is_open, charge) = (scratch.vec(), scratch.map(), scratch.charge(0));
    let (mut text, mut next) = (String::new(), Part::Value(whole));
    let mut open_dicts = 0;
    loop {
        let (value, ints) = match next {
            Part::Value(value) => (value, None),
            Part::Key(key) => (key.value, key.ints()),
        };
        let item: Cow<str> = match (ints, Open::of(value), most) {
            (Some(ints), ..) => {
                let ints: Vec<String> = ints.map(|int| int.to_string()).collect();
                format!("list{{{}}}", ints.join(" ")).into()
            }
            (_, Some(inner), _) => {
                let is_inside_itself = is_open.insert(value, ()).is_some();
                open.extend((!is_inside_itself).then_some(inner));
                open_dicts += usize::from(!is_inside_itself && value.kind() == Kind::Dict);
                let marks = if value.kind() == Kind::Dict {
                    ["dict{", "dict{…}"]
                } else {
                    ["list{", "list{…}"]
                };
                marks[usize::from(is_inside_itself)].into()
            }
            (.., Some(most)) => abridged(runtime, value, most).into(),
            (.., None) => {
                // Escapes can double a String's length, and it is copied on the way.
                runtime.reserve_scratch(value.as_string().map_or(0, |it| 6 * it.text_bytes()))?;
                let item = to_text(runtime, &value)?;
                let quote = if open_dicts > 0 { fully_quoted } else { quoted };
                if value.kind() == Kind::Str { quote(&item).into() } else { item }
            }
        };
        // The item may be followed by a separator, and by the end of everything that is open.
        let needed = text.len() + item.len() + open.len() + ", ".len();
        if most.is_none() && needed > text.capacity() {
            let capacity = needed.max(2 * text.capacity());
            runtime.reserve_scratch(capacity + item.len())?;
            text.reserve_exact(capacity - text.len());
            charge.set(capacity);
        }
        text += &item;
        match most {
            Some(most) if text.len() > most && text.chars().count() > most => return Ok(text),
            Some(_) => {}
            None => runtime.checkpoint()?,
        }
        next = loop {
            let Some(innermost) = open.last_mut() else { return Ok(text) };
            if let Some((separator, part)) = innermost.next() {
                text += separator;
                break part;
            }
            text += "}";
            open_dicts -= usize::from(innermost.container.kind() == Kind::Dict);
            is_open.remove(&innermost.container);
            open.pop();
        };
    }
}
