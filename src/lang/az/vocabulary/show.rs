//! Values as the prompt and error messages show them: as AZ would write them, and always short,
//! however large, deep or cyclic they are.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::character;
use crate::lang::syntax::abridge;
use crate::runtime::{Kind, SequenceRef, Value};

/// Bigger ints are described, not spelt.
const MOST_BITS: usize = 1 << 15;
const MOST_DEPTH: usize = 6;
const MOST_CHARACTERS: usize = 400;
/// A longer run of empty slots is skipped.
const MOST_GAP: usize = 3;

/// Shows a value at the prompt, as in `72K105 "Hi"`.
pub fn full(value: Value) -> String {
    match quoted(value) {
        Some(text) => format!("{} {text}", slots(value, 40)),
        None => slots(value, 200),
    }
}

/// Shows a value briefly enough for the middle of a sentence.
pub fn brief(value: Value) -> String {
    quoted(value).unwrap_or_else(|| abridge(&slots(value, 60), 120))
}

/// The value as an expression, cut soon after `room` bytes.
pub fn slots(value: Value, room: usize) -> String {
    let mut shown = Shown { text: String::new(), room };
    shown.value(value, 0);
    shown.text
}

/// A string of printable characters, in quotes.
pub fn quoted(value: Value) -> Option<String> {
    let object = value.as_sequence().filter(|it| it.main().is_nil())?;
    let length = usize::try_from(object.length()).ok().filter(|&length| length > 0)?;
    let printable = |number| {
        character(object.get(number)).filter(|it| !it.is_control() || matches!(it, '\n' | '\t'))
    };
    let text: String =
        (1..=length.min(MOST_CHARACTERS + 1)).map(printable).collect::<Option<_>>()?;
    let text = abridge(&text, MOST_CHARACTERS).replace('\n', "\\n").replace('\t', "\\t");
    Some(format!("\"{text}\""))
}

struct Shown {
    text: String,
    room: usize,
}

impl Shown {
    fn value(&mut self, value: Value, depth: usize) {
        match (value.as_sequence(), value.as_big_int()) {
            (Some(_), _) if depth == MOST_DEPTH => self.text += "…",
            (Some(object), _) if depth == 0 => self.object(object, depth),
            (Some(object), _) => {
                self.text += "(";
                self.object(object, depth);
                self.text += ")";
            }
            (_, Some(big)) if big.bit_len() > MOST_BITS => {
                self.text += &format!("an int of {} bits", big.bit_len())
            }
            _ if value.is_nil() => self.text += "Z",
            _ => self.text += &format!("{value:?}"),
        }
    }

    fn object(&mut self, object: SequenceRef, depth: usize) {
        if object.main().kind() == Kind::Closure {
            self.text += "F…E";
            if object.length().is_zero() {
                return;
            }
            self.text += " with ";
        }
        self.slots(object, depth);
        if !matches!(object.main().kind(), Kind::Closure | Kind::Nil) {
            self.text += " with main ";
            self.value(object.main(), depth + 1);
        }
    }

    fn slots(&mut self, object: SequenceRef, depth: usize) {
        let mut last = UBig::ZERO;
        for (number, item) in object.entries() {
            if !last.is_zero() {
                self.text += "K";
            }
            if self.text.len() > self.room {
                self.text += "…";
                return;
            }
            self.text += &match usize::try_from(&number - &last - UBig::ONE) {
                Ok(gap @ ..=MOST_GAP) => "ZK".repeat(gap),
                _ if number.bit_len() > MOST_BITS => "… far slot: ".to_owned(),
                _ => format!("… slot {number}: "),
            };
            self.value(item, depth + 1);
            last = number;
        }
        match usize::try_from(last) {
            Ok(0) => self.text += "ZKZ",
            Ok(1) => self.text += "KZ",
            _ => {}
        }
    }
}
