//! What a program learns from outside, or tells it: output, arguments, chance and time.

use std::sync::LazyLock;
use std::time::Instant;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::print::to_text;
use super::text::list_of_strings;
use crate::lang::gscript::vocabulary::wrong_type;
use crate::runtime::host::Stream;
use crate::runtime::{Fault, Runtime, Value, number};
use crate::source::Message;

pub fn write(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = to_text(runtime, &operands[0])?;
    runtime.io.write(Stream::Output, text.as_bytes())?;
    Ok(Value::NIL)
}

pub fn arguments(runtime: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    let words = runtime.arguments.clone();
    list_of_strings(runtime, words.iter().skip(1).map(|word| String::from_utf8_lossy(word)))
}

/// It draws just enough bits, and draws again if they are too many, so every result is as likely.
pub fn random(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if let Some(count @ 1..) = operands[0].as_int() {
        let mask = (count as u64).next_power_of_two() - 1;
        let mut draws = std::iter::repeat_with(|| (runtime.random.u64(..) & mask) as i64);
        return Ok(Value::int(draws.find(|&draw| draw < count).expect("there is no last draw")));
    }
    let refusal = || wrong_type("random", "an Integer", operands[0].kind());
    let count = number::to_integer(&operands[0]).ok_or_else(refusal)?;
    let Some(count) = count.as_ubig().filter(|count| !count.is_zero()) else {
        let note = "`>random n` is an Integer from 0 to n - 1";
        return Err(Message::new("`random` takes an Integer above zero").note(note).into());
    };
    let bits = count.bit_len();
    loop {
        runtime.checkpoint()?;
        runtime.reserve_with_scratch(bits / 8, bits / 8)?;
        let words = (0..bits.div_ceil(64)).map(|_| runtime.random.u64(..));
        let mut draw = UBig::from_le_bytes(&words.flat_map(u64::to_le_bytes).collect::<Vec<_>>());
        draw.clear_high_bits(bits);
        if draw < *count {
            return Ok(runtime.integer(draw.into()));
        }
    }
}

pub fn clock(_: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    Ok(Value::float(START.elapsed().as_secs_f64()))
}
