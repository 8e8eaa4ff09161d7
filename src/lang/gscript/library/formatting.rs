//! Laying values out as text: `join`, `pad` and `fixed`.

use super::builtins::{BuiltIn, computing};
use super::refusal::{count_operand, list_operand, string_operand, wrong_operand};
use crate::lang::gscript::vocabulary::print::to_text;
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
    let mut joined = StrBuilder::default();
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
    let mut padded = StrBuilder::default();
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
    let mut digits = StrBuilder::default();
    match operands[0].as_float() {
        Some(float) if let Some(scaled) = scaled(float, zeros) => {
            digits.push_runes(runtime, '-', float.is_sign_negative().into())?;
            let unit = 10i64.pow(zeros as u32);
            digits.push_int(runtime, scaled / unit)?;
            if zeros > 0 {
                let decimals = scaled % unit;
                digits.push_runes(runtime, '.', 1)?;
                digits.push_runes(runtime, '0', zeros - 1 - decimals.max(1).ilog10() as usize)?;
                digits.push_int(runtime, decimals)?;
            }
            return digits.finish(runtime);
        }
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

/// A Float's size in units of its last decimal, with halves to even, if words can work that out.
/// The standard library would need big numbers for it.
fn scaled(float: f64, decimals: usize) -> Option<i64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let bits = float.abs().to_bits();
    // The Float is the mantissa over two to the power of this.
    let shift =
        (f64::MAX_EXP as u32 - 1 + FRACTION_BITS).checked_sub((bits >> FRACTION_BITS) as u32)?;
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let exact = u128::from(mantissa) * 10i64.checked_pow(decimals.try_into().ok()?)? as u128;
    let half = 1u128.checked_shl(shift)? / 2;
    let (whole, rest) = (exact >> shift, exact & ((1 << shift) - 1));
    let rounds_up = rest > half || rest == half && half > 0 && whole % 2 == 1;
    (whole + u128::from(rounds_up)).try_into().ok()
}

/// Adds a value as `mfw` prints it.
#[inline(always)]
fn push_printed(
    builder: &mut StrBuilder,
    runtime: &mut Runtime,
    value: Value,
) -> Result<(), Fault> {
    match (value.as_string(), value.as_int()) {
        (Some(string), _) => builder.push_string(runtime, string),
        (_, Some(int)) => builder.push_int(runtime, int),
        _ => push_other(builder, runtime, value),
    }
}

fn push_other(builder: &mut StrBuilder, runtime: &mut Runtime, value: Value) -> Result<(), Fault> {
    let text = to_text(runtime, &value)?;
    let _charge = runtime.heap.ledger.scratch.charge(text.len());
    builder.push_text(runtime, &text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::host::MemoryHost;

    #[test]
    fn fixed_agrees_with_the_standard_library() {
        let runtime = &mut Runtime::new(Box::new(MemoryHost::default()));
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let mantissa = random.i64(..) >> random.u32(..64);
            let float = mantissa as f64 / 2f64.powi(random.i32(-4..12) * random.i32(1..9));
            let decimals = random.usize(..21);
            let text = fixed(runtime, &[Value::float(float), Value::int(decimals as i64)]).unwrap();
            assert_eq!(text.as_text().unwrap(), format!("{float:.decimals$}"));
        }
    }
}
