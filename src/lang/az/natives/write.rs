//! `R… G`: writing values to a stream or a file.
//!
//! Objects are walked with a stack of our own, so any depth will do. A small object can stand for
//! a vast text, by holding another many times over, so the walk also keeps to the limits.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::{Helper, refuse};
use crate::lang::az::encoding::Encoding;
use crate::runtime::host::{Stream, WriteMode};
use crate::runtime::{Effects, Fault, Runtime, SequenceRef, Value};

/// `(target, encoding, value)`
pub const WRITE: Helper = Helper::new("write", Effects::Reads, |runtime, operands| {
    let (mut writer, value) = (Writer::new(runtime, operands)?, operands[2]);
    if let Some(small) = value.as_int() {
        writer.digits(&small.to_string())?;
    } else if let Some(big) = value.as_big_int() {
        let digits = writer.runtime.decimal(big)?;
        writer.digits(&digits)?;
    } else {
        writer.slot(value)?;
    }
    writer.finish()
});

/// `(target, encoding, slots…)`: writes the object that has these slots, without making it.
pub const WRITE_SLOTS: Helper = Helper::new("write_slots", Effects::Reads, |runtime, operands| {
    let mut writer = Writer::new(runtime, operands)?;
    operands[2..].iter().try_for_each(|&value| writer.slot(value))?;
    writer.finish()
});

/// `(value)`: the value, if it is an encoding.
pub const SET_ENCODING: Helper = Helper::new("encoding", Effects::Reads, |_, operands| {
    Encoding::of(operands[0]).map(Encoding::value)
});

/// A stream gets the text in pieces of this size.
const CHUNK: usize = 64 << 10;

enum Target {
    Stream(Stream),
    /// Replaced only once the whole text is known to be good.
    File(PathBuf),
}

struct Writer<'a> {
    runtime: &'a mut Runtime,
    target: Target,
    encoding: Encoding,
    bytes: Vec<u8>,
    /// The length at which `bytes` is next passed on, or counted against the memory limit.
    review_at: usize,
}

impl<'a> Writer<'a> {
    fn new(runtime: &'a mut Runtime, operands: &[Value]) -> Result<Writer<'a>, Fault> {
        let streams = "`R1` is standard output, `R2` standard error";
        let target = match operands[0].as_int() {
            Some(1) => Target::Stream(Stream::Output),
            Some(2) => Target::Stream(Stream::Error),
            _ => Target::File(super::read::path(operands[0], "write to", streams)?),
        };
        let encoding = Encoding::of(operands[1])?;
        Ok(Writer { runtime, target, encoding, bytes: Vec::new(), review_at: CHUNK })
    }

    fn digits(&mut self, digits: &str) -> Result<(), Fault> {
        digits.bytes().try_for_each(|digit| self.scalar(Value::int(digit.into())))
    }

    /// Writes a value as it is written inside an object.
    fn slot(&mut self, value: Value) -> Result<(), Fault> {
        let Some(object) = value.as_sequence() else { return self.scalar(value) };
        let (mut current, mut outer) = (Cursor::new(object), Vec::new());
        let mut on_path = FxHashSet::default();
        loop {
            self.runtime.signal.poll()?;
            let Some(value) = current.next() else {
                let Some(resumed) = outer.pop() else { return Ok(()) };
                on_path.remove(&std::mem::replace(&mut current, resumed).object);
                continue;
            };
            let Some(inner) = value.as_sequence() else {
                self.scalar(value)?;
                continue;
            };
            if inner == object || !on_path.insert(inner) {
                return refuse("an object that holds itself cannot be written".to_owned());
            }
            outer.push(std::mem::replace(&mut current, Cursor::new(inner)));
        }
    }

    #[inline]
    fn scalar(&mut self, value: Value) -> Result<(), Fault> {
        let character = match value.as_bool() {
            Some(bool) => Value::int(i64::from(b'0') + i64::from(bool)),
            None if value.is_nil() => return Ok(()),
            None => value,
        };
        self.encoding.encode(character, &mut self.bytes)?;
        if self.bytes.len() >= self.review_at { self.review() } else { Ok(()) }
    }

    fn review(&mut self) -> Result<(), Fault> {
        match self.target {
            Target::Stream(stream) => {
                self.runtime.io.write(stream, &std::mem::take(&mut self.bytes))
            }
            Target::File(_) => {
                self.review_at *= 2;
                self.runtime.reserve(self.review_at)
            }
        }
    }

    fn finish(self) -> Result<Value, Fault> {
        match self.target {
            Target::Stream(stream) => self.runtime.io.write(stream, &self.bytes)?,
            Target::File(path) => {
                self.runtime.io.write_file(&path, &self.bytes, WriteMode::Replace)?
            }
        }
        Ok(Value::NIL)
    }
}

/// How far the walk has got in one object.
struct Cursor {
    object: SequenceRef,
    written: usize,
    /// The values of an object with pinned or far slots, which cannot just be counted through.
    listed: Option<Box<[Value]>>,
}

impl Cursor {
    fn new(object: SequenceRef) -> Cursor {
        let listed = (!object.is_plain()).then(|| object.values().collect());
        Cursor { object, written: 0, listed }
    }

    fn next(&mut self) -> Option<Value> {
        let index = self.written;
        self.written += 1;
        match &self.listed {
            Some(values) => values.get(index).copied(),
            None => self.object.dense(index + 1),
        }
    }
}
