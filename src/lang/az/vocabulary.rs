//! AZ's words for values and faults. A caught fault is its message's first sentence, as a string,
//! so that sentence must stand alone.

mod costs;
pub mod show;

use crate::runtime::{
    Binary, Comparison, Cost, Fault, Kind, Kinds, LONGEST_SHOWN, Runtime, Unary, Value, Vocabulary,
};
use crate::source::{Message, abridge};

pub const TITLE: &str = "AZ";

/// `B1` to `B6`, each with its verb.
pub const OPERATIONS: [(Binary, &str); 6] = [
    (Binary::Add, "adds"),
    (Binary::Subtract, "subtracts"),
    (Binary::Multiply, "multiplies"),
    (Binary::Quotient, "divides"),
    (Binary::Remainder, "takes the remainder of"),
    (Binary::Compare(Comparison::Less), "compares"),
];

pub struct Words;

impl Vocabulary for Words {
    fn language(&self) -> &'static str {
        TITLE
    }

    fn type_name(&self, kind: Kind) -> &'static str {
        match kind {
            Kind::Int | Kind::BigInt => "int",
            Kind::Bool => "bool",
            Kind::Nil => "zilch",
            _ => "object",
        }
    }

    fn noun(&self, kind: Kind) -> &'static str {
        if kind == Kind::Closure { "function" } else { self.type_name(kind) }
    }

    fn own_spelling(&self, shared_name: &str) -> Option<String> {
        let slot: u64 = shared_name.strip_prefix(['M', 'm'])?.parse().ok()?;
        Some(format!("MA{slot}"))
    }

    fn show(&self, value: Value, _: &mut Runtime) -> String {
        abridge(&show::full(value), LONGEST_SHOWN)
    }

    fn work_of(&self, native: &str) -> Option<&'static str> {
        costs::work_of(native)
    }

    fn advice(&self, cost: Cost) -> Option<&'static str> {
        costs::advice(cost)
    }

    fn explain(&self, fault: &Fault, _: &Runtime) -> Option<Message> {
        Some(match *fault {
            Fault::Thrown(value) => uncaught(value),
            Fault::SlotBelowOne => Message::new("a slot number must be at least 1"),
            Fault::Operand(Unary::Main, kind) => {
                let given = a(kind);
                Message::new(format!("`V(…K…)` invokes a copy of an object, but was given {given}"))
                    .help("the function comes first: `V(MA1 K 5)`")
            }
            Fault::Operand(Unary::Length, Kind::Bool) => Message::new("a bool has no length"),
            Fault::Operand(Unary::Length, _) => {
                Message::new("a negative int has no length").note("its bits go on for ever")
            }
            Fault::Operands(Binary::Slot, _, number) if !Kinds::INTEGER.has(number) => {
                Message::new(format!("a slot number must be an int, not {}", a(number))).help(
                    "`A` groups to the left, so a computed number needs brackets: `MA2A(MA3)`",
                )
            }
            Fault::Operands(Binary::Slot, kind, _) | Fault::NotASequence(kind) => {
                Message::new(format!("{} has no slots", a(kind)))
            }
            Fault::Operands(op, left, right) => {
                let index = OPERATIONS.iter().position(|(it, _)| *it == op)?;
                let (number, verb) = (index + 1, OPERATIONS[index].1);
                let given = format!("{} and {}", a(left), a(right));
                Message::new(format!("`B{number}` {verb} two ints, but was given {given}"))
                    .help("`X` makes an int of zilch, a bool or a string of digits")
            }
            _ => return None,
        })
    }
}

/// A kind with its article: `an int`, `zilch`.
pub fn a(kind: Kind) -> &'static str {
    match kind {
        Kind::Int | Kind::BigInt => "an int",
        Kind::Bool => "a bool",
        Kind::Nil => "zilch",
        _ => "an object",
    }
}

/// The character that a slot of a string stands for.
#[inline]
pub fn character(value: Value) -> Option<char> {
    char::from_u32(value.as_int()?.try_into().ok()?)
}

fn uncaught(value: Value) -> Message {
    let message = Message::new(format!("nothing caught the throw of {}", show::brief(value)))
        .label("thrown here")
        .help("`H … T … E` catches it, with the value as `S`");
    match show::quoted(value) {
        Some(_) => message.note(format!("its slots are {}", show::slots(value, 40))),
        None => message,
    }
}
