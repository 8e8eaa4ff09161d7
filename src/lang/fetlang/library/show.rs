//! Values as the prompt and messages show them.

use super::chain;
use crate::lang::syntax::abridge;
use crate::runtime::{Runtime, SequenceRef, Value, number};
use crate::source::escape_controls;

/// How many characters or links of a value are shown.
const SHOWN: usize = 400;

/// A fraction in words, or a chain as a literal or a list. A huge one is cut short.
pub fn show(value: Value, runtime: &mut Runtime) -> String {
    if let Some(chain) = value.as_sequence() {
        return show_chain(chain);
    }
    let size = number::bytes(value);
    match (size < 1 << 12).then(|| chain::words(runtime, value)) {
        Some(Ok(words)) => abridge(&words, SHOWN),
        _ => format!("a fraction of about {:.0} digits", size as f64 * 256_f64.log10()),
    }
}

fn show_chain(chain: SequenceRef) -> String {
    let shown = || chain::links(&chain).take(SHOWN);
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
