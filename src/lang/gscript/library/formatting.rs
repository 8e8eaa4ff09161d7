//! Laying values out as text: `join`, `pad` and `fixed`.

use super::builtins::{BuiltIn, computing};
use super::print::to_text;
use super::refusal::{count_operand, list_operand, string_operand, wrong_operand};
use crate::runtime::{Fault, Kinds, Runtime, Stop, StrBuilder, Value};

/// No Float has a decimal other than zero beyond this many.
const MOST_DECIMALS: usize = 1074;

pub const BUILT_INS: &[BuiltIn] = &[
    computing("join", &["xs", "separator"], join),
    computing("pad", &["x", "n"], pad),
    computing("fixed", &["x", "n"], fixed),
];

fn join(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let list = list_operand(runtime, "join", "a list first", operands[0])?;
    let separator = string_operand(runtime, "join", "a String for its separator", operands[1])?;
    let mut joined = StrBuilder::new(runtime);
    for (index, item) in list.window().enumerate() {
        runtime.signal.poll()?;
        if index > 0 && separator.runes > 0 {
            joined.push_string(runtime, separator)?;
        }
        push_printed(&mut joined, runtime, item)?;
    }
    joined.finish(runtime)
}

fn pad(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if !Kinds::INTEGER.admits(operands[1]) {
        return Err(wrong_operand(runtime, "pad", "an Integer for its width", operands[1]).into());
    }
    let width = operands[1].as_int().ok_or(Stop::OutOfMemory)?;
    let mut padded = StrBuilder::new(runtime);
    push_printed(&mut padded, runtime, operands[0])?;
    let (runes, spaces) =
        (padded.runes(), (width.unsigned_abs() as usize).saturating_sub(padded.runes()));
    padded.push_runes(runtime, ' ', spaces)?;
    if width > 0 {
        padded.move_to_end(runes);
    }
    padded.finish(runtime)
}

fn fixed(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if !Kinds::NUMBER.admits(operands[0]) {
        return Err(wrong_operand(runtime, "fixed", "a number first", operands[0]).into());
    }
    let mut zeros = count_operand(runtime, "fixed", "a count of decimals from 0 up", operands[1])?;
    let mut digits = StrBuilder::new(runtime);
    match operands[0].as_float() {
        Some(float) if float.is_finite() => {
            let decimals = zeros.min(MOST_DECIMALS);
            digits.push_text(runtime, &format!("{float:.decimals$}"))?;
            zeros -= decimals;
        }
        float => {
            push_printed(&mut digits, runtime, operands[0])?;
            zeros = if float.is_some() { 0 } else { zeros };
            digits.push_runes(runtime, '.', zeros.min(1))?;
        }
    }
    digits.push_runes(runtime, '0', zeros)?;
    digits.finish(runtime)
}

/// Adds a value as `mfw` prints it.
#[inline]
fn push_printed(
    builder: &mut StrBuilder,
    runtime: &mut Runtime,
    value: Value,
) -> Result<(), Fault> {
    match (value.as_string(), value.as_int()) {
        (Some(string), _) => builder.push_string(runtime, string),
        (_, Some(int)) => builder.push_int(runtime, int),
        _ => {
            let text = to_text(runtime, &value)?;
            let _charge = runtime.heap.ledger.scratch.charge(text.len());
            builder.push_text(runtime, &text)
        }
    }
}
