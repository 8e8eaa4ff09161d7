//! What the interpreter is to note for the fast paths. Each family says so itself, in its own file.

pub use super::narrow::{are_narrow, of_item};
pub use super::sequences::of_form;
use super::{narrow, numbers, sequences, strings};
use crate::ir::Op;
use crate::ir::feedback::Seen;
use crate::runtime::Value;

/// The events in an operation that the runtime has just performed. Without a `result`, it faulted.
#[inline]
pub fn of_slow_path(op: &Op, operands: &[Value], result: Option<Value>) -> Seen {
    let Some(result) = result else { return Seen::SLOW };
    sequences::observe(op, operands, result).unwrap_or_else(|| {
        numbers::observe(result) | narrow::observe(op, operands) | strings::observe(op, operands)
    })
}
