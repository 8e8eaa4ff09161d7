//! How Fetlang speaks of values and faults.

mod costs;
pub mod show;

use crate::runtime::{Binary, Cost, Fault, Kind, Kinds, Runtime, Value, Vocabulary};
use crate::source::{Diagnostic, Message, Span};

pub const TITLE: &str = "Fetlang";

pub struct Terms;

impl Vocabulary for Terms {
    fn language(&self) -> &'static str {
        TITLE
    }

    fn type_name(&self, kind: Kind) -> &'static str {
        if Kinds::NUMBER.has(kind) { "fraction" } else { "chain" }
    }

    fn noun(&self, kind: Kind) -> &'static str {
        if Kinds::INTEGER.has(kind) { "whole number" } else { self.type_name(kind) }
    }

    fn show(&self, value: Value, runtime: &mut Runtime) -> String {
        show::brief(value, runtime)
    }

    fn work_of(&self, native: &str) -> Option<&'static str> {
        costs::work_of(native)
    }

    fn advice(&self, cost: Cost) -> Option<&'static str> {
        costs::advice(cost)
    }

    fn explain(&self, fault: &Fault, _: &Runtime) -> Option<Message> {
        let infinities = "a number over zero is infinite, and prints as `a lot`";
        Some(match fault {
            Fault::Operands(Binary::Remainder, target, _) => {
                let culprit = if Kinds::INTEGER.has(*target) { "divisor" } else { "target" };
                Message::new("`tickle` takes only whole numbers")
                    .label(format!("the {culprit} is not whole"))
            }
            Fault::DivisionByZero => Message::new("`tickle` cannot take a remainder by zero"),
            Fault::Indeterminate(Binary::Ratio) => {
                Message::new("zero over zero, or infinity over infinity, has no value")
            }
            Fault::Indeterminate(Binary::Multiply) => {
                Message::new("zero times infinity has no value").note(infinities)
            }
            Fault::Indeterminate(_) => {
                Message::new("infinity minus infinity has no value").note(infinities)
            }
            _ => return None,
        })
    }
}

/// A fault that came while compiling, such as a literal that passes the memory limit.
pub fn refusal(fault: &Fault, span: Span, runtime: &Runtime) -> Diagnostic {
    fault.explain(&Terms, runtime).error_at(span)
}
