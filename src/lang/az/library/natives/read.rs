//! `R` as a value: a line of standard input, or a whole file.

use std::path::PathBuf;

use super::{Helper, text};
use crate::lang::az::library::encoding::Encoding;
use crate::lang::az::vocabulary::show;
use crate::runtime::memory::MeteredVec;
use crate::runtime::{Effects, Fault, Runtime, Value};
use crate::source::Message;

/// `(source, encoding)`
pub const READ: Helper = Helper::new("read", Effects::Reads, |runtime, operands| {
    let (source, encoding) = (operands[0], Encoding::of(operands[1])?);
    let bytes = match source.as_int() {
        Some(0) if encoding.unit() == 1 => runtime.read_line()?,
        Some(0) => read_wide_line(encoding.unit(), runtime)?,
        _ => Some(runtime.read_file(&path(source, "read", "`R0` reads standard input")?)?),
    };
    bytes.map_or(Ok(Value::NIL), |bytes| encoding.decode(&bytes, runtime))
});

/// The file that a string names. `streams` says what else the program may have meant.
pub(super) fn path(name: Value, action: &str, streams: &str) -> Result<PathBuf, Fault> {
    text(name).filter(|name| !name.is_empty()).map(PathBuf::from).ok_or_else(|| {
        Message::new(format!("`R` cannot {action} {}", show::brief(name)))
            .help(format!("{streams}, and a string names a file"))
            .into()
    })
}

/// A line whose characters are `unit` bytes wide, where a lone byte 10 ends nothing.
fn read_wide_line(unit: usize, runtime: &mut Runtime) -> Result<Option<MeteredVec<u8>>, Fault> {
    let (line_feed, carriage_return) = (&[b'\n', 0, 0, 0][..unit], &[b'\r', 0, 0, 0][..unit]);
    let mut line = runtime.heap.ledger.scratch.vec();
    while let Some(byte) = runtime.io.read_byte()? {
        runtime.signal.poll()?;
        if line.len() == line.capacity() {
            runtime.reserve_scratch(line.len() * 2)?;
        }
        line.push(byte);
        if let Some(text) = line.strip_suffix(line_feed).filter(|_| line.len().is_multiple_of(unit))
        {
            line.truncate(text.strip_suffix(carriage_return).unwrap_or(text).len());
            return Ok(Some(line));
        }
    }
    Ok((!line.is_empty()).then_some(line))
}
