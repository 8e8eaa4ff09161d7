//! Copies a script's value out, for the embedder.
//!
//! A copy can be far larger than its original, since one huge number or list may stand in a million
//! slots. So it is counted as it grows, and keeps to the limits.

use dashu_ratio::RBig;

use super::Value;
use super::value::{MOST_NESTING, nested_too_deeply};
use crate::runtime::memory::Charge;
use crate::runtime::{self, DictRef, Fault, Kind, Runtime, SequenceRef, number};
use crate::source::Message;

/// An object with more empty slots than this is not copied: its last slot may be the 10^15th.
const MOST_EMPTY_SLOTS: usize = 1 << 16;
/// A copy of up to this size is given even if a signal came just as its program ended.
const UNCHECKED_BYTES: usize = 64 << 10;

/// How far into a list or a dict a copy goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    /// A list or a dict inside it is opaque.
    Outermost,
    Whole,
}

/// May collect.
#[inline]
pub(super) fn export(
    value: runtime::Value,
    depth: Depth,
    runtime: &mut Runtime,
) -> Result<Value, Fault> {
    match of_words(value) {
        Some(copy) => Ok(copy),
        None => Copier::new(depth, runtime).copy(value),
    }
}

/// The copy of a value that has nothing on the heap.
#[inline]
pub(super) fn of_words(value: runtime::Value) -> Option<Value> {
    if let Some(int) = value.as_int() {
        return Some(Value::Int(int));
    }
    match value.kind() {
        Kind::Nil | Kind::Unset | Kind::Absent => Some(Value::Nothing),
        Kind::Bool => value.as_bool().map(Value::Bool),
        Kind::Float | Kind::Infinity => number::to_float(value).map(Value::Float),
        _ => None,
    }
}

struct Copier<'a> {
    runtime: &'a mut Runtime,
    depth: Depth,
    /// The size of the copy so far.
    charge: Charge,
    /// The lists and dicts that the current value is inside, outermost first.
    holders: Vec<runtime::Value>,
}

impl Copier<'_> {
    fn new(depth: Depth, runtime: &mut Runtime) -> Copier<'_> {
        Copier {
            charge: runtime.heap.ledger.scratch.charge(0),
            runtime,
            depth,
            holders: Vec::new(),
        }
    }

    fn take(&mut self, bytes: usize) -> Result<(), Fault> {
        self.charge.add(bytes);
        if self.charge.bytes() > UNCHECKED_BYTES { self.runtime.checkpoint() } else { Ok(()) }
    }

    fn copy(&mut self, value: runtime::Value) -> Result<Value, Fault> {
        if let Some(copy) = of_words(value) {
            return Ok(copy);
        }
        if let Some(sequence) = value.as_sequence() {
            return self.inside(value, |copier| copier.slots(sequence));
        }
        if let Some(dict) = value.as_dict() {
            return self.inside(value, |copier| copier.entries(dict));
        }
        let copy = match value.as_string() {
            Some(string) => {
                self.take(string.runes.max(string.text_bytes()))?;
                value.as_text().map(|text| Value::Text(text.into_owned()))
            }
            None => number::to_exact(&value).map(|exact| self.digits(&exact)).transpose()?,
        };
        Ok(copy.unwrap_or(Value::Opaque))
    }

    /// Has `contents` copy what `holder` holds, if the copy is to go that deep.
    fn inside(
        &mut self,
        holder: runtime::Value,
        contents: impl FnOnce(&mut Self) -> Result<Value, Fault>,
    ) -> Result<Value, Fault> {
        if self.depth == Depth::Outermost && !self.holders.is_empty() {
            return Ok(Value::Opaque);
        }
        if self.holders.contains(&holder) {
            return Err(
                Message::new("a list or dict that is inside itself cannot be copied").into()
            );
        }
        if self.holders.len() == MOST_NESTING {
            return Err(nested_too_deeply().into());
        }
        self.holders.push(holder);
        let copy = contents(self);
        self.holders.pop();
        copy
    }

    fn slots(&mut self, sequence: SequenceRef) -> Result<Value, Fault> {
        let length = usize::try_from(sequence.length()).unwrap_or(usize::MAX);
        if sequence.main().as_closure().is_some() {
            return Ok(Value::Opaque);
        }
        let (below, above) = sequence.outside_window();
        let counts = |item: &runtime::Value| sequence.is_list() || !item.is_nil();
        let held = sequence.window().filter(counts).chain(below).chain(above).count();
        if length > held + MOST_EMPTY_SLOTS {
            return Ok(Value::Opaque);
        }
        self.take(length * size_of::<Value>())?;
        let mut slots = Vec::with_capacity(length);
        for number in 1..=length {
            slots.push(self.copy(sequence.get(number))?);
        }
        Ok(Value::List(slots))
    }

    fn entries(&mut self, dict: DictRef) -> Result<Value, Fault> {
        self.take(dict.count() * size_of::<(Value, Value)>())?;
        let mut entries = Vec::with_capacity(dict.count());
        for (key, value) in dict.entries() {
            let key = self.runtime.thaw(key)?;
            entries.push((self.copy(key)?, self.copy(value)?));
            // Copying may collect, and only this frame shows the collector a key that is a new list.
            std::hint::black_box(key);
        }
        Ok(Value::Dict(entries))
    }

    fn digits(&mut self, exact: &RBig) -> Result<Value, Fault> {
        let mut text = self.runtime.decimal(exact.numerator())?;
        if !exact.is_int() {
            text.extend(["/", &self.runtime.decimal(exact.denominator().as_ibig())?]);
        }
        self.take(text.capacity())?;
        Ok(Value::Exact(text))
    }
}
