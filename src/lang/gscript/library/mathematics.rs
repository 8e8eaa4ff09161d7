//! The mathematical built-ins. The runtime works each out, and this file words its refusals.

use super::builtins::{Body, BuiltIn, built_in};
use super::refusal::{described, wrong_operand};
use crate::runtime::number::Elementary::{self, Atan2, Cos, Exp, Log, Sin};
use crate::runtime::number::Extreme::{self, Greatest, Least};
use crate::runtime::{Fault, Kind, Kinds, Meaning, Runtime, Value};
use crate::source::Message;

/// The table's row for one of a family, whose members share a variant of `Meaning` and a function.
macro_rules! member {
    ($name:literal, $parameters:expr, $family:ident($which:expr), $apply:ident) => {
        built_in(
            $name,
            $parameters,
            Body::Intrinsic(Meaning::$family($which), |runtime, it| {
                $apply($name, $which, runtime, it)
            }),
        )
    };
}

pub const BUILT_INS: &[BuiltIn] = &[
    built_in("abs", &["x"], Body::Intrinsic(Meaning::Absolute, absolute)),
    member!("min", &["x", "y"], Extreme(Least), extreme),
    member!("max", &["x", "y"], Extreme(Greatest), extreme),
    built_in("gcd", &["x", "y"], Body::Intrinsic(Meaning::CommonDivisor, common_divisor)),
    member!("exp", &["x"], Elementary(Exp), elementary),
    member!("log", &["x"], Elementary(Log), elementary),
    member!("sin", &["x"], Elementary(Sin), elementary),
    member!("cos", &["x"], Elementary(Cos), elementary),
    member!("atan2", &["y", "x"], Elementary(Atan2), elementary),
];

fn absolute(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let result = runtime.absolute(operands[0])?;
    result.ok_or_else(|| wrong_operand(runtime, "abs", "a number", operands[0]).into())
}

fn extreme(
    name: &str,
    which: Extreme,
    runtime: &mut Runtime,
    operands: &[Value],
) -> Result<Value, Fault> {
    runtime.extreme(which, operands[0], operands[1])?.ok_or_else(|| {
        let [first, second] = [0, 1].map(|index| described(runtime, operands[index]));
        let message = Message::new(format!(
            "`{name}` takes two numbers or two Strings, but was given {first} and {second}"
        ));
        match operands[0].kind() {
            Kind::Sequence => {
                message.help("it does not search a list; go through the items in a loop").into()
            }
            _ => message.into(),
        }
    })
}

fn common_divisor(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let result = runtime.common_divisor(operands[0], operands[1])?;
    result.ok_or_else(|| {
        wrong_operand(runtime, "gcd", "Integers", first_outside(Kinds::INTEGER, operands)).into()
    })
}

fn elementary(
    name: &str,
    which: Elementary,
    runtime: &mut Runtime,
    operands: &[Value],
) -> Result<Value, Fault> {
    let wanted = if operands.len() == 1 { "a number" } else { "numbers" };
    let result = runtime.elementary(which, operands)?;
    result.ok_or_else(|| {
        wrong_operand(runtime, name, wanted, first_outside(Kinds::NUMBER, operands)).into()
    })
}

fn first_outside(kinds: Kinds, operands: &[Value]) -> Value {
    operands.iter().copied().find(|&it| !kinds.admits(it)).unwrap_or(operands[0])
}
