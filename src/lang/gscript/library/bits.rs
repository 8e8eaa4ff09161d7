//! The built-ins that work on the bits of Integers.

use super::builtins::{Body, BuiltIn, built_in};
use super::refusal::wrong_operand;
use crate::runtime::number::Bitwise::{self, And, Or, ShiftLeft, ShiftRight, Xor};
use crate::runtime::{Fault, Kind, Kinds, Meaning, Runtime, Value};

/// The table's row for one operation. A built-in's body cannot capture, so each gets its own closure.
macro_rules! bitwise {
    ($name:literal, $parameters:expr, $op:expr) => {
        built_in(
            $name,
            $parameters,
            Body::Intrinsic(Meaning::Bits($op), |runtime, it| apply($name, $op, runtime, it)),
        )
    };
}

pub const BUILT_INS: &[BuiltIn] = &[
    bitwise!("band", &["x", "y"], And),
    bitwise!("bor", &["x", "y"], Or),
    bitwise!("bxor", &["x", "y"], Xor),
    bitwise!("shl", &["x", "n"], ShiftLeft),
    bitwise!("shr", &["x", "n"], ShiftRight),
];

fn apply(
    name: &str,
    op: Bitwise,
    runtime: &mut Runtime,
    operands: &[Value],
) -> Result<Value, Fault> {
    if let Some(result) = runtime.bitwise(op, operands[0], operands[1])? {
        return Ok(result);
    }
    let Some(&wrong) = operands.iter().find(|&&it| !Kinds::INTEGER.admits(it)) else {
        let opposite = if op == ShiftLeft { "shr" } else { "shl" };
        let message = wrong_operand(runtime, name, "a distance of 0 or more", operands[1]);
        return Err(message.help(format!("`{opposite}` shifts the other way")).into());
    };
    let message = wrong_operand(runtime, name, "Integers", wrong);
    Err(Fault::from(match (wrong.kind(), op) {
        (Kind::Bool, And) => message.help("for Booleans, write `>and a b`"),
        (Kind::Bool, Or) => message.help("for Booleans, write `>or a b`"),
        (Kind::Bool, Xor) => message.help("for Booleans, write `a isn't b`"),
        (Kind::Float, _) => message.help("`>floor` makes an Integer of a Float"),
        _ => message,
    }))
}
