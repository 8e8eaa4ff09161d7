//! Chains at run time, and their conversions to and from bytes, words and fractions.
//!
//! A chain is a sequence of exact numbers without gaps. Wherever a *source* is taken here, it may
//! also be a fraction, which stands for its words.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::lang::fetlang::vocabulary::show::words;
use crate::runtime::{Fault, Runtime, SequenceRef, Value};
use crate::source::Message;

pub fn of_bytes(runtime: &mut Runtime, bytes: &[u8]) -> Result<Value, Fault> {
    Ok(runtime.sequence_of_ints(bytes.iter().map(|&byte| byte.into()))?.value())
}

pub fn links(chain: &SequenceRef) -> impl Iterator<Item = Value> {
    chain.window()
}

pub fn is_empty(source: Value) -> bool {
    source.as_sequence().is_some_and(|chain| chain.extent() == 0)
}

/// Replaces a chain's links, in place, so that a bound variable stays with its chain.
pub fn assign(runtime: &mut Runtime, target: Value, source: Value) -> Result<(), Fault> {
    if target == source {
        return Ok(());
    }
    runtime.truncate(sequence(target)?, &UBig::ZERO);
    append(runtime, target, source)
}

pub fn append(runtime: &mut Runtime, target: Value, source: Value) -> Result<(), Fault> {
    let target = sequence(target)?;
    if let Some(source) = source.as_sequence() {
        return runtime.extend(target, source);
    }
    words(runtime, source)?
        .bytes()
        .try_for_each(|byte| runtime.push(target, Value::int(byte.into())))
}

/// A source as it is written out.
pub fn bytes(runtime: &mut Runtime, source: Value) -> Result<Vec<u8>, Fault> {
    let Some(chain) = source.as_sequence() else {
        return words(runtime, source).map(String::into_bytes);
    };
    runtime.reserve_scratch(chain.extent())?;
    // One more, for the line end of a `scream`.
    let mut bytes = Vec::with_capacity(chain.extent() + 1);
    for link in links(&chain) {
        bytes.push(byte(runtime, link)?);
    }
    Ok(bytes)
}

/// A link as it is written out: its whole part, modulo 256.
#[inline]
pub fn byte(runtime: &mut Runtime, link: Value) -> Result<u8, Fault> {
    if let Some(int) = link.as_int() {
        return Ok(int as u8);
    }
    byte_of_any(runtime, link)?.ok_or_else(|| {
        Message::new("an infinite link cannot be written as a byte")
            .help("`tie up` appends a fraction's words, where `hogtie` appends the fraction itself")
            .into()
    })
}

fn byte_of_any(runtime: &mut Runtime, link: Value) -> Result<Option<u8>, Fault> {
    match link.as_small_exact() {
        Some((top, bottom)) => Ok(Some((top / bottom) as u8)),
        None => runtime.with_exact(link, |exact| (exact.trunc() % 256_i16) as u8),
    }
}

/// The fraction that a chain starts with, in digits such as `-3/4`.
pub fn parse(runtime: &mut Runtime, chain: Value) -> Result<Value, Fault> {
    let chain = sequence(chain)?;
    let mut text = Vec::new();
    for link in links(&chain) {
        match byte_of_any(runtime, link)? {
            Some(byte @ (b'0'..=b'9' | b'-' | b'/')) => text.push(byte),
            _ => break,
        }
    }
    let mut bytes = text.into_iter().peekable();
    let is_negative = bytes.next_if_eq(&b'-').is_some();
    let mut part = |mark: Option<u8>| {
        mark.map_or(Some(0), |mark| bytes.next_if_eq(&mark))?;
        let digits = std::iter::from_fn(|| bytes.next_if(u8::is_ascii_digit));
        Some(runtime.parse_digits(&digits.map(char::from).collect::<String>()))
    };
    let top = part(None).unwrap_or(Ok(IBig::ZERO))?;
    let top = if is_negative { -top } else { top };
    let Some(bottom) = part(Some(b'/')).transpose()? else { return Ok(runtime.integer(top)) };
    Ok(match (top.is_zero(), bottom.is_zero()) {
        (true, true) => Value::int(1),
        (false, true) => Value::infinity(!is_negative),
        _ if chain.extent() < 1 << 12 => runtime.fraction(RBig::from_parts_signed(top, bottom)),
        _ => {
            runtime.reserve_slow_work(chain.extent() / 2)?;
            let reduced = runtime.interruptibly(|| RBig::from_parts_signed(top, bottom))?;
            runtime.fraction(reduced)
        }
    })
}

fn sequence(chain: Value) -> Result<SequenceRef, Fault> {
    chain.as_sequence().ok_or(Fault::NotASequence(chain.kind()))
}
