//! How Fetlang speaks of values and faults, and what it makes of other languages' values.

mod costs;

use super::library::chain;
use super::resolve::types::Type;
use crate::lang::shared::{SharedVariable, View};
use crate::lang::syntax::abridge;
use crate::runtime::{
    Binary, Cost, Fault, Kind, Kinds, Runtime, SequenceRef, Value, Vocabulary, number,
};
use crate::source::{Diagnostic, Message, Span, escape_controls};

pub const TITLE: &str = "Fetlang";

/// How many characters or links of a value are shown.
const SHOWN: usize = 400;

pub static FRACTION: View = View {
    language: TITLE,
    description: "a fraction",
    vocabulary: &Terms,
    keeps: Kinds::EXACT,
    convert: to_fraction,
};

/// It keeps nothing as it is, because another language's sequence may hold anything.
pub static CHAIN: View = View {
    language: TITLE,
    description: "a chain",
    vocabulary: &Terms,
    keeps: Kinds::NONE,
    convert: to_chain,
};

pub struct Terms;

impl Vocabulary for Terms {
    fn type_name(&self, kind: Kind) -> &'static str {
        if Kinds::NUMBER.has(kind) { Type::Fraction.name() } else { Type::Chain.name() }
    }

    fn noun(&self, kind: Kind) -> &'static str {
        if Kinds::INTEGER.has(kind) { "whole number" } else { self.type_name(kind) }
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

pub fn view(ty: Type) -> &'static View {
    if ty == Type::Fraction { &FRACTION } else { &CHAIN }
}

/// The type that another language's variable has here, if its value or its owner tells.
pub fn type_of(variable: &SharedVariable) -> Option<Type> {
    let holds_only_numbers = variable.view.keeps.within(Kinds::NUMBER);
    match variable.global.get().kind() {
        Kind::Str | Kind::Sequence => Some(Type::Chain),
        kind => (holds_only_numbers || Kinds::NUMBER.has(kind)).then_some(Type::Fraction),
    }
}

/// A fault that came while compiling, such as a literal that passes the memory limit.
pub fn refusal(fault: &Fault, span: Span, runtime: &Runtime) -> Diagnostic {
    fault.explain(&Terms, runtime).error_at(span)
}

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

fn to_fraction(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    Ok(match value.as_float() {
        Some(float) if float.is_infinite() => Some(Value::infinity(float > 0.0)),
        _ => number::to_exact(&value).map(|exact| runtime.fraction(exact.into_owned())),
    })
}

/// A text's bytes in UTF-8, or a copy of a list of fractions.
fn to_chain(runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
    if let Some(text) = value.as_text() {
        return chain::of_bytes(runtime, text.as_bytes()).map(Some);
    }
    let is_chain = |list: &SequenceRef| {
        list.length() == list.top().into()
            && list.floor() == 0
            && chain::links(list).take(list.top()).all(|it| Kinds::EXACT.admits(it))
    };
    let Some(list) = value.as_sequence().filter(is_chain) else { return Ok(None) };
    let chain = runtime.copy_sequence(list)?;
    // A chain must have no nils at its end.
    runtime.truncate(chain, &list.length());
    Ok(Some(chain.value()))
}
