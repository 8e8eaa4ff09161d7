//! What a program learns from outside, or tells it: input, output, files, arguments, chance and time.

use std::path::Path;
use std::sync::LazyLock;
use std::time::Instant;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::builtins::{Body, BuiltIn, built_in};
use super::convert::decode;
use super::refusal::wrong_operand;
use crate::lang::gscript::vocabulary::print::to_text;
use crate::lang::gscript::vocabulary::wrong_type;
use crate::runtime::host::{Stream, WriteMode};
use crate::runtime::{Fault, Runtime, StrList, Value, number};
use crate::source::Message;

pub const BUILT_INS: &[BuiltIn] = &[
    built_in("lines", &[], Body::Native(lines)),
    built_in("read", &["path"], Body::Native(read)),
    built_in("save", &["path", "s"], Body::Native(save)),
];

pub fn write(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = to_text(runtime, &operands[0])?;
    runtime.io.write(Stream::Output, text.as_bytes())?;
    Ok(Value::NIL)
}

pub fn arguments(runtime: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    let words = runtime.arguments.clone();
    decode_each(runtime, words.iter().skip(1).map(Vec::as_slice), 0)
}

fn lines(runtime: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    let input = runtime.read_to_end()?;
    let mut rest = &input[..];
    let lines = std::iter::from_fn(|| match memchr::memchr(b'\n', rest) {
        Some(end) => {
            let line = &rest.split_off(..=end)?[..end];
            Some(line.strip_suffix(b"\r").unwrap_or(line))
        }
        None => Some(std::mem::take(&mut rest)).filter(|last| !last.is_empty()),
    });
    decode_each(runtime, lines, input.len())
}

fn read(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let refusal = || wrong_operand(runtime, "read", "a String for its path", operands[0]);
    let path = operands[0].as_text().ok_or_else(refusal)?;
    let bytes = runtime.read_file(Path::new(&*path))?;
    decode(runtime, &bytes)
}

fn save(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let [path, text] = [0, 1].map(|index| {
        let refusal =
            || Fault::from(wrong_operand(runtime, "save", "two Strings", operands[index]));
        operands[index].as_text().ok_or_else(refusal)
    });
    runtime.io.write_file(Path::new(&*path?), text?.as_bytes(), WriteMode::Replace)?;
    Ok(Value::NIL)
}

/// `size` is about how many bytes they have in all.
fn decode_each<'a>(
    runtime: &mut Runtime,
    texts: impl Iterator<Item = &'a [u8]>,
    size: usize,
) -> Result<Value, Fault> {
    let mut strings = StrList::new(runtime, size)?;
    for bytes in texts {
        match bytes.is_ascii() {
            true => strings.push_bytes(runtime, bytes, bytes.len())?,
            false => decode(runtime, bytes).and_then(|string| strings.push(runtime, string))?,
        }
    }
    Ok(strings.finish().value())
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
