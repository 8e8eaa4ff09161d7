//! Values as programs, the prompt and messages show them.

use dashu_base::UnsignedAbs;

use crate::lang::fetlang::syntax::numerals;
use crate::lang::syntax::abridge;
use crate::runtime::{Fault, LONGEST_SHOWN, Runtime, SequenceRef, Value, number};
use crate::source::escape_controls;

/// How many characters or links of a value are shown.
const SHOWN: usize = 400;
/// No digit takes more bytes than this to spell, scale and separators included.
const BYTES_PER_DIGIT: usize = 20;

/// A fraction in words, or a chain as a literal or a list. A huge one is cut short.
pub fn show(value: Value, runtime: &mut Runtime) -> String {
    if let Some(chain) = value.as_sequence() {
        return show_chain(chain);
    }
    let size = number::bytes(value);
    match (size < 1 << 12).then(|| words(runtime, value)) {
        Some(Ok(words)) => abridge(&words, SHOWN),
        _ => format!("a fraction of about {:.0} digits", size as f64 * 256_f64.log10()),
    }
}

/// The same, for the middle of a sentence. Words that were cut short would hide a number's size, so a
/// long one is in digits.
pub fn brief(value: Value, runtime: &mut Runtime) -> String {
    let shown = show(value, runtime);
    let is_long = shown.len() > LONGEST_SHOWN && value.as_sequence().is_none();
    let is_spelt = number::bytes(value) < 1 << 12;
    abridge(&if is_long && is_spelt { number::show(value) } else { shown }, LONGEST_SHOWN)
}

pub fn words(runtime: &mut Runtime, fraction: Value) -> Result<String, Fault> {
    let is_negative = number::compare(fraction, Value::int(0)).is_some_and(|order| order.is_lt());
    let mut words = String::from(if is_negative { "negative " } else { "" });
    let (top, bottom) = match fraction.as_small_exact() {
        Some((top, 1)) => (top.unsigned_abs().to_string(), None),
        Some((top, bottom)) => (top.unsigned_abs().to_string(), Some(bottom.to_string())),
        None => {
            let Some(exact) = number::to_exact(&fraction) else { return Ok(words + "a lot") };
            let top = runtime.decimal(&exact.numerator().unsigned_abs().into())?;
            let bottom = runtime.decimal(exact.denominator().as_ibig())?;
            let size = (top.len() + bottom.len()) * BYTES_PER_DIGIT;
            // The allocator may still hold what it took to find the digits.
            runtime.reserve_scratch(size + size / 2)?;
            words.reserve(size);
            (top, Some(bottom).filter(|bottom| bottom != "1"))
        }
    };
    numerals::spell(&top, &mut words);
    if let Some(bottom) = bottom {
        words.push_str(" over ");
        numerals::spell(&bottom, &mut words);
    }
    Ok(words)
}

fn show_chain(chain: SequenceRef) -> String {
    let shown = || chain.window().take(SHOWN);
    let more =
        if chain.extent() > SHOWN { format!("… ({} links)", chain.extent()) } else { "".into() };
    let bytes: Option<Vec<u8>> = shown().map(|link| u8::try_from(link.as_int()?).ok()).collect();
    let Some(bytes) = bytes else {
        let digits =
            |link| if number::bytes(link) < 32 { number::show(link) } else { "…".into() };
        return format!("[{}]{more}", shown().map(digits).collect::<Vec<_>>().join(", "));
    };
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' | '\t' | '"' | '\\' => text.extend(character.escape_default()),
                _ if character.is_ascii_control() => text += &format!("\\{:03o}", character as u8),
                _ => text.push(character),
            }
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("\\{byte:03o}")));
    }
    format!("\"{}\"{more}", escape_controls(&text))
}
