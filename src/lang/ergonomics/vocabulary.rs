//! How Ergonomics speaks of numbers and faults.

use crate::runtime::{Fault, Kind, Runtime, Vocabulary};
use crate::source::Message;

pub const TITLE: &str = "Ergonomics";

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
