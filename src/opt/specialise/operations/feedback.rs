//! What the interpreter is to note for the fast paths. Each family says so itself, in its own file.

pub use super::narrow::{are_narrow, of_operands};
pub use super::sequences::read::{observe_main as main, pop, read};
pub use super::sequences::write::{after_store, as_field, extend, write};
use super::sequences::{make, measure, read as reading};
use super::{dicts, intrinsics, literals, narrow, numbers, strings, wide};
use crate::ir::Op;
use crate::ir::feedback::{Notes, Seen};
use crate::runtime::{Binary, Unary, Value};

/// Notes what the runtime would wipe out by performing an operation.
#[inline]
pub fn before_slow_path(notes: Notes, op: &Op, operands: &[Value]) {
    if let (Op::Unary(Unary::Length), Some(sequence)) =
        (op, operands.first().and_then(|operand| operand.as_sequence()))
    {
        measure::observe(notes, sequence);
    }
}

/// Notes an operation that the runtime has just performed. Without a `result`, it faulted.
#[inline]
pub fn after_slow_path(notes: Notes, op: &Op, operands: &[Value], result: Option<Value>) {
    let op = op.plain();
    let Some(result) = result else {
        notes.add(Seen::SLOW);
        return;
    };
    match (op, operands.first().and_then(|operand| operand.as_sequence())) {
        (_, None)
            if let Some(access) = dicts::Access::of(op)
                && operands[0].as_dict().is_some() =>
        {
            dicts::observe(notes, access, operands[1], result)
        }
        (Op::Unary(Unary::Copy), _) => make::observe(notes, operands[0]),
        (Op::NewSequence | Op::NewList, _) => _ = notes.add(make::observe_new(operands, result)),
        (Op::Native(native), _) => {
            _ = notes.add(intrinsics::observe(native.meaning, operands, result))
        }
        (Op::Binary(Binary::Compare(_)), Some(left)) => {
            _ = notes.add(literals::observe(left, operands[1]))
        }
        (Op::Pop, Some(list)) => reading::observe_pop(notes, list, result),
        (Op::Unary(Unary::Length), Some(_)) => {}
        (Op::Unary(Unary::Main) | Op::Binary(Binary::Slot), Some(_)) => _ = notes.add(Seen::SLOW),
        (Op::Truncate, Some(sequence)) => {
            notes.add(Seen::SLOW.only_if(!sequence.is_plain() || !result.is_truthy()));
        }
        _ if op.sets_slot() => {}
        _ => {
            notes.add(
                numbers::observe(result)
                    | narrow::observe(op, operands)
                    | strings::observe(op, operands)
                    | wide::observe(op, operands, result),
            );
        }
    }
}
