//! `R… G`: writing values to a stream or a file.
//!
//! Objects are walked with a stack of our own, so any depth will do. A small object can stand for
//! a vast text, by holding another many times over, so the walk also keeps to the limits.

use std::path::PathBuf;

use super::{Helper, refuse};
use crate::lang::az::library::encoding::Encoding;
use crate::runtime::host::{Stream, WriteMode};
use crate::runtime::memory::{Meter, MeteredVec};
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
    /// A file, which is replaced only once the whole text is known to be good.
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
        let meter = self.runtime.heap.ledger.scratch.clone();
        let (mut current, mut outer) = (Cursor::new(object, &meter), meter.vec());
        let mut on_path = meter.map();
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
            if inner == object || on_path.insert(inner, ()).is_some() {
                return refuse("an object that holds itself cannot be written".to_owned());
            }
            let is_full = outer.len() == outer.capacity();
            self.runtime.reserve_scratch(if is_full { 2 * size_of_val(&outer[..]) } else { 0 })?;
            outer.push(std::mem::replace(&mut current, Cursor::new(inner, &meter)));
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
                self.runtime.reserve_scratch(self.review_at + self.bytes.len())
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
    /// The last slot of the window that has been written.
    written: usize,
    /// What is left of the pinned and far slots, which cannot just be counted through: those below
    /// the window and those above it, each with the next one last.
    outside: Option<Box<[MeteredVec<Value>; 2]>>,
}

impl Cursor {
    fn new(object: SequenceRef, meter: &Meter) -> Cursor {
        let outside = object.is_rare().then(|| {
            let (below, above) = object.outside_window();
            let mut parts = [meter.collect(below), meter.collect(above)];
            parts.iter_mut().for_each(|part| part.reverse());
            Box::new(parts)
        });
        Cursor { object, written: object.floor(), outside }
    }

    fn next(&mut self) -> Option<Value> {
        self.next_outside(0).or_else(|| {
            self.written += 1;
            self.object.dense(self.written).or_else(|| self.next_outside(1))
        })
    }

    fn next_outside(&mut self, part: usize) -> Option<Value> {
        self.outside.as_mut()?[part].pop()
    }
}
