//! How /g/script speaks of values and faults.

mod costs;
pub mod print;
mod view;

use crate::lang::syntax::abridge;
use crate::runtime::{
    Binary, Cost, Fault, Kind, LONGEST_SHOWN, MAX_CALL_DEPTH, Runtime, Unary, Value, Vocabulary,
};
use crate::source::Message;
pub use view::VIEW;

pub const TITLE: &str = "/g/script";

pub struct Words;

impl Vocabulary for Words {
    fn language(&self) -> &'static str {
        TITLE
    }

    fn type_name(&self, kind: Kind) -> &'static str {
        match kind {
            Kind::Int | Kind::BigInt => "Integer",
            Kind::Float | Kind::Fraction | Kind::BigFraction | Kind::Infinity => "Float",
            Kind::Bool => "Boolean",
            Kind::Str => "String",
            Kind::Closure | Kind::Code | Kind::Sequence | Kind::Dict => "Function",
            Kind::Nil => "Forever Alone",
            Kind::Unset | Kind::Absent => "uninitialized",
            Kind::Cell => "foreign object",
        }
    }

    fn noun(&self, kind: Kind) -> &'static str {
        match kind {
            Kind::Sequence => "list",
            Kind::Dict => "dict",
            _ => self.type_name(kind),
        }
    }

    fn show(&self, value: Value, runtime: &mut Runtime) -> String {
        print::abridged(runtime, value, LONGEST_SHOWN)
    }

    fn work_of(&self, native: &str) -> Option<&'static str> {
        costs::work_of(native)
    }

    fn advice(&self, cost: Cost) -> Option<&'static str> {
        costs::advice(cost)
    }

    fn explain(&self, fault: &Fault, _: &Runtime) -> Option<Message> {
        Some(match *fault {
            Fault::Operand(op, kind) => refused_operand(op, kind)?,
            Fault::Operands(op, left, right) => refused_operands(op, left, right)?,
            Fault::DivisionByZero => Message::new("division by zero")
                .help("test the divisor first; only a Float may be divided by zero"),
            Fault::NotFinite => Message::new("NaN and the infinities cannot become an Integer"),
            Fault::NoSuchRune { length: 0 } => Message::new("the empty String has no runes"),
            Fault::NoSuchRune { length } => Message::new("the String has no such rune")
                .note(format!("its runes are numbered from 0 to {}", length - 1)),
            Fault::NotACondition(kind) => {
                Message::new(format!("a condition must be a Boolean, but this is {}", a(kind)))
                    .help(match kind {
                        Kind::Nil => "if a switch is meant as an operand, put it in parentheses",
                        _ => "compare it with something, as in `x isn't 0`",
                    })
            }
            Fault::NotCallable(kind) => Message::new(format!("{} cannot be called", a(kind)))
                .help("a `>` that touches what follows starts a call; greater-than needs a space"),
            Fault::Arity { callee, given } => {
                let name = match callee.signature.name.as_str() {
                    noun @ ("list" | "dict") if callee.captures > 0 && callee.is_built_in => {
                        format!("a {noun}")
                    }
                    anonymous if anonymous.starts_with('>') => "this function".into(),
                    name => format!("`{name}`"),
                };
                let (takes, span) = (operands(callee.arity), callee.signature.span);
                let message = Message::new(format!("{name} takes {takes}, but was given {given}"))
                    .help("a call of unknown arity takes the rest of its line, or ends at a `;`");
                if span.is_none() { message } else { message.related(span, "it is defined here") }
            }
            Fault::TooDeep => {
                Message::new(format!("calls nest deeper than the limit of {MAX_CALL_DEPTH}"))
                    .help("check that the recursion ends; a call in tail position does not nest")
            }
            _ => return None,
        })
    }
}

pub fn wrong_type(built_in: &str, wanted: &str, given: Kind) -> Message {
    let message = Message::new(format!("`{built_in}` takes {wanted}, but was given {}", a(given)));
    match (built_in, given) {
        ("int" | "float", Kind::Nil) => message.note("`>yfw` gives that at the end of the input"),
        _ => message,
    }
}

/// The Boolean that a word spells, in a program or in a String.
pub fn boolean(word: &str) -> Option<bool> {
    match word {
        "true" | "on" | "yes" => Some(true),
        "false" | "off" | "no" => Some(false),
        _ => None,
    }
}

/// `no operands`, `1 operand`, `2 operands`.
pub fn operands(count: usize) -> String {
    match count {
        0 => "no operands".into(),
        1 => "1 operand".into(),
        _ => format!("{count} operands"),
    }
}

/// How to mend a word such as `a+b`, if it looks like arithmetic without its spaces.
pub fn spacing_advice(word: &str) -> Option<String> {
    let is_operator = |character| matches!(character, '+' | '-' | '*' | '/' | '%' | '<' | '=');
    if word == "100%" || !word.contains(is_operator) {
        return None;
    }
    if matches!(word, "=" | "==" | "!=") {
        return Some("compare with `is` or `isn't`, and assign with `>implying`".into());
    }
    let mut spaced = String::new();
    for character in abridge(word, 40).chars() {
        if spaced.chars().next_back().is_some_and(|it| is_operator(it) != is_operator(character)) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    let zero = if word.starts_with('-') { "0 " } else { "" };
    Some(format!("operators need spaces around them: `{zero}{spaced}`"))
}

fn refused_operand(op: Unary, kind: Kind) -> Option<Message> {
    let (built_in, wanted) = match op {
        Unary::Not => ("not", "a Boolean"),
        Unary::Sqrt => ("sqrt", "a number"),
        Unary::Floor => ("floor", "a number"),
        Unary::Ceil => ("ceil", "a number"),
        Unary::Round => ("round", "a number"),
        _ => return None,
    };
    Some(wrong_type(built_in, wanted, kind))
}

fn refused_operands(op: Binary, left: Kind, right: Kind) -> Option<Message> {
    let (first, second) = (a(left), a(right));
    let message = Message::new(match op {
        Binary::Add => format!("cannot add {first} and {second}"),
        Binary::Subtract => format!("cannot subtract {second} from {first}"),
        Binary::Multiply => format!("cannot multiply {first} by {second}"),
        Binary::Quotient | Binary::Remainder => format!("cannot divide {first} by {second}"),
        Binary::Compare(_) => format!("cannot put {first} and {second} in order"),
        Binary::And => format!("`and` takes two Booleans, but was given {first} and {second}"),
        Binary::Or => format!("`or` takes two Booleans, but was given {first} and {second}"),
        Binary::Rune => {
            format!("`rune` takes a String and an Integer, but was given {first} and {second}")
        }
        _ => return None,
    });
    let has = |kind| left == kind || right == kind;
    Some(match op {
        Binary::Rune if left == Kind::Sequence => message.help("for an item, write `>get xs i`"),
        Binary::And | Binary::Or | Binary::Rune => message,
        Binary::Add if left == Kind::Sequence => message.help("to add an item, write `>push xs x`"),
        _ if has(Kind::Closure) => message.help("to call a function, put `>` before its name"),
        Binary::Add if has(Kind::Str) => {
            message.help("convert one of them with `>string`, `>int` or `>float`")
        }
        _ if has(Kind::Str) => message.help("`>int` and `>float` read a number from a String"),
        _ => message,
    })
}

/// A value of this kind, as a sentence names it.
pub fn a(kind: Kind) -> String {
    match Words.noun(kind) {
        "Forever Alone" => "`forever alone`".into(),
        "Integer" => "an Integer".into(),
        "uninitialized" => "an uninitialized variable".into(),
        name => format!("a {name}"),
    }
}
