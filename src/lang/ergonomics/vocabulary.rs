//! How Ergonomics speaks of numbers and faults.

use crate::runtime::{Fault, Kind, LONGEST_SHOWN, Runtime, Value, Vocabulary, number};
use crate::source::{Message, abridge};

pub const TITLE: &str = "Ergonomics";

pub struct Terms;

impl Vocabulary for Terms {
    fn language(&self) -> &'static str {
        TITLE
    }

    fn type_name(&self, kind: Kind) -> &'static str {
        if kind == Kind::Float { "Flotation Device" } else { "Intellectual" }
    }

    fn show(&self, value: Value, _: &mut Runtime) -> String {
        abridge(&show(value), LONGEST_SHOWN)
    }

    fn work_of(&self, native: &str) -> Option<&'static str> {
        (native == "declare").then_some("works out the number's digits, and prints them")
    }

    fn explain(&self, fault: &Fault, _: &Runtime) -> Option<Message> {
        matches!(fault, Fault::DivisionByZero).then(|| {
            Message::new("an Intellectual cannot be chopped up by one who is worth 0 units")
                .label("division by zero")
        })
    }
}

/// Shows a number at the prompt or in a trace, where a huge one is cut short.
pub fn show(value: Value) -> String {
    match number::bytes(value) {
        0..4096 => abridge(&number::show(value), 400),
        size => format!("an integer of about {:.0} digits", size as f64 * 256_f64.log10()),
    }
}
