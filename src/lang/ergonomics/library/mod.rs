//! What Ergonomics does with numbers besides arithmetic: it reads them, prints them, and makes
//! them out of other languages' values.

use std::rc::Rc;

use super::vocabulary::{TITLE, Terms};
use crate::lang::shared::View;
use crate::runtime::host::Stream;
use crate::runtime::{Effects, Fault, Kind, Kinds, Native, Runtime, Value, number};

/// A fraction that is not whole becomes the nearest float.
pub static VIEW: View = View {
    language: TITLE,
    description: "an Intellectual or a Flotation Device",
    vocabulary: &Terms,
    keeps: Kinds::INTEGER.union(Kinds::of(&[Kind::Float])),
    convert: |_, value| Ok(number::to_float(value).map(Value::float)),
};

/// The value of digits that may follow a `-`. It fails only if there are too many.
pub fn integer(text: &str, runtime: &mut Runtime) -> Result<Value, Fault> {
    let digits = text.trim_start_matches('-');
    let size = runtime.parse_digits(digits)?;
    Ok(runtime.integer(if digits == text { size } else { -size }))
}

pub fn float(text: &str) -> Value {
    Value::float(text.parse().expect("the lexer has checked its form"))
}

/// Takes a number, and prints it on a line.
pub fn declare() -> Rc<Native> {
    Native::new("declare", Effects::None, |runtime, operands| {
        let digits = match operands[0].as_big_int() {
            Some(big) => runtime.decimal(big)?,
            None => number::show(operands[0]),
        };
        runtime.io.write(Stream::Output, (digits + "\n").as_bytes()).map(|()| Value::NIL)
    })
}
