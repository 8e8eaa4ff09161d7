//! Ints as lists of bits: examining, setting a bit, and cutting to a length.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::{Helper, refuse, text};
use crate::lang::az::vocabulary::a;
use crate::lang::az::vocabulary::show;
use crate::runtime::{Binary, Effects, Fault, Kind, Runtime, SequenceRef, Stop, Value, number};
use crate::source::Message;

/// An upper bound on the memory that an object with one slot takes.
const FIRST_SLOT_BYTES: usize = 1 << 10;

/// `(value)`: `X` of anything but an int.
pub const EXAMINE: Helper = Helper::new("examine", Effects::Reads, |runtime, operands| {
    let value = operands[0];
    let Some(object) = value.as_sequence() else { return Ok(Value::int(value.is_truthy().into())) };
    if object.values().all(|item| item.kind() == Kind::Bool) {
        return from_bits(object, runtime);
    }
    let text = text(value).unwrap_or_default();
    let signed = text.trim();
    let digits = signed.strip_prefix(['-', '+']).unwrap_or(signed);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Message::new(format!("`X` cannot make an int of {}", show::brief(value)))
            .note("it takes an object of bools, or a string that spells a decimal number")
            .into());
    }
    let size = runtime.parse_digits(digits)?;
    Ok(runtime.integer(if signed.starts_with('-') { -size } else { size }))
});

/// `(holder, number, value)`: what `holder`, which is not an object, becomes when that slot is set.
pub const SET_IN_VALUE: Helper = Helper::new("set_slot", Effects::None, |runtime, operands| {
    let [holder, number, value] = operands[..] else { unreachable!("it has three operands") };
    if holder.is_nil() {
        // The collector could not find the new object, so its only chance is beforehand.
        runtime.reserve(FIRST_SLOT_BYTES)?;
        return runtime.without_collection(|runtime| {
            let object = runtime.heap.sequence(Value::NIL).value();
            runtime.store_slot(object, number, value).map(|()| object)
        });
    }
    if runtime.binary(Binary::Slot, holder, number)?.is_truthy() == value.is_truthy() {
        return Ok(holder);
    }
    let bit = number.as_int().ok_or(Stop::OutOfMemory)? as usize - 1;
    runtime.reserve(number::bytes(holder).max(bit / 8) * 2)?;
    let flipped = &*integer(&holder)? ^ IBig::ONE << bit;
    Ok(runtime.integer(flipped))
});

/// `(object, length)`: empties the slots above `length`, where [`crate::ir::Op::Truncate`] will not.
pub const CUT: Helper = Helper::new("cut", Effects::Any, cut);

/// `(value, length)`: what `value`, which is not an object, becomes when it is cut.
pub const CUT_VALUE: Helper = Helper::new("cut_value", Effects::None, |runtime, operands| {
    let (value, keep) = (operands[0], length(operands[1])?);
    if value.is_nil() {
        return Ok(value);
    }
    let (int, keep) = (integer(&value)?, usize::try_from(keep).unwrap_or(usize::MAX));
    if let (Some(small), ..63) = (value.as_int(), keep) {
        return Ok(Value::int(small & ((1 << keep) - 1)));
    }
    if int.as_ubig().is_some_and(|int| int.bit_len() <= keep) {
        return Ok(value);
    }
    runtime.reserve(keep / 8 * 2)?;
    Ok(runtime.integer(&*int & ((IBig::ONE << keep) - IBig::ONE)))
});

fn cut(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let object = operands[0].as_sequence().ok_or(Fault::NotASequence(operands[0].kind()))?;
    runtime.truncate(object, &length(operands[1])?);
    Ok(Value::NIL)
}

fn length(value: Value) -> Result<UBig, Fault> {
    match number::to_integer(&value).map(|int| int.as_ubig().cloned()) {
        Some(Some(length)) => Ok(length),
        Some(None) => refuse("a length cannot be negative".to_owned()),
        None => refuse(format!("a length must be an int, not {}", a(value.kind()))),
    }
}

fn integer(value: &Value) -> Result<std::borrow::Cow<'_, IBig>, Fault> {
    number::to_integer(value).ok_or(Fault::NotASequence(value.kind()))
}

fn from_bits(bools: SequenceRef, runtime: &mut Runtime) -> Result<Value, Fault> {
    let ones = || bools.entries().filter(|(_, bit)| bit.is_truthy()).map(|(number, _)| number);
    let Some(highest) = ones().last() else { return Ok(Value::int(0)) };
    let highest = usize::try_from(highest).map_err(|_| Stop::OutOfMemory)?;
    runtime.reserve(highest / 8)?;
    let mut int = UBig::ONE << (highest - 1);
    ones().flat_map(usize::try_from).for_each(|number| int.set_bit(number - 1));
    Ok(runtime.integer(int.into()))
}
