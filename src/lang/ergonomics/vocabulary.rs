//! How Ergonomics speaks of numbers and faults, and what it makes of other languages' values.

use std::rc::Rc;

use crate::lang::shared::View;
use crate::lang::syntax::abridge;
use crate::runtime::host::Stream;
use crate::runtime::{Effects, Fault, Kind, Kinds, Native, Runtime, Value, Vocabulary, number};
use crate::source::Message;

pub const TITLE: &str = "Ergonomics";

pub static VIEW: View = View {
    language: TITLE,
    description: "an Intellectual or a Flotation Device",
    vocabulary: &Terms,
    keeps: Kinds::INTEGER.union(Kinds::of(&[Kind::Float])),
    convert: |_, value| Ok(number::to_float(value).map(Value::float)),
};

pub struct Terms;

impl Vocabulary for Terms {
    fn type_name(&self, kind: Kind) -> &'static str {
        if kind == Kind::Float { "Flotation Device" } else { "Intellectual" }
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

/// `(number)`: prints it on a line.
pub fn declare() -> Rc<Native> {
    Native::new("declare", Effects::None, |runtime, operands| {
        let digits = match operands[0].as_big_int() {
            Some(big) => runtime.decimal(big)?,
            None => number::show(operands[0]),
        };
        runtime.io.write(Stream::Output, (digits + "\n").as_bytes()).map(|()| Value::NIL)
    })
}

/// A number for a prompt, where a huge one is cut short.
pub fn show(value: Value) -> String {
    match number::bytes(value) {
        0..4096 => abridge(&number::show(value), 400),
        size => format!("an integer of about {:.0} digits", size as f64 * 256_f64.log10()),
    }
}
