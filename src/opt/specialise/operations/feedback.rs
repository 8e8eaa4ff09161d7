//! What the interpreter is to note for the fast paths. Each family says so itself, in its own file.

pub use super::narrow::are_narrow;
pub use super::sequences::read::read;
pub use super::sequences::write::write;
use super::sequences::{make, measure, write as writing};
use super::{narrow, numbers, strings, wide};
use crate::ir::Op;
use crate::ir::feedback::Seen;
use crate::runtime::{Binary, Unary, Value};

/// The events that the runtime would wipe out by performing an operation.
#[inline]
pub fn before_slow_path(op: &Op, operands: &[Value]) -> Seen {
    match (op, operands.first().and_then(|operand| operand.as_sequence())) {
        (Op::Unary(Unary::Length), Some(sequence)) => measure::observe(sequence),
        (Op::Truncate, Some(sequence)) => measure::observe_truncation(sequence),
        _ => Seen::NOTHING,
    }
}

/// The events in an operation that the runtime has just performed. Without a `result`, it faulted.
#[inline]
pub fn of_slow_path(op: &Op, operands: &[Value], result: Option<Value>) -> Seen {
    let Some(result) = result else { return Seen::SLOW };
    let op = op.plain();
    match (op, operands.first().and_then(|operand| operand.as_sequence())) {
        (Op::Unary(Unary::Copy), _) => make::observe(operands[0]),
        (Op::Unary(Unary::Length), Some(_)) => Seen::NOTHING,
        (Op::Unary(Unary::Main) | Op::Binary(Binary::Slot), Some(_)) => Seen::SLOW,
        (Op::SetSlot, Some(sequence)) => writing::observe(sequence, Some(operands[1])),
        (Op::Push, Some(sequence)) => writing::observe(sequence, None),
        (Op::Truncate, Some(sequence)) => {
            Seen::SLOW.only_if(!sequence.is_plain() || !result.is_truthy())
        }
        _ => {
            numbers::observe(result)
                | narrow::observe(op, operands)
                | strings::observe(op, operands)
                | wide::observe(op, operands, result)
        }
    }
}
