//! A machine: the object `M`, and the encoding that `RS` sets. A session has one, and so has each
//! borrowed file.

use super::encoding::Encoding;
use crate::runtime::{Global, Runtime, SequenceRef, Value};

/// `MAk` up to this slot is a global, which compiled code can keep in a register. Higher slots are
/// left alone, because they are likely to be indexed as an array.
const LAST_REGISTER: i64 = 64;

#[derive(Clone, Copy)]
pub struct Machine {
    pub object: SequenceRef,
    pub encoding: Global,
}

impl Machine {
    pub fn new(runtime: &mut Runtime) -> Machine {
        let object = runtime.heap.sequence(Value::NIL);
        // Nothing reads this global: it makes the object a root.
        runtime.new_global("M", object.value());
        Machine { object, encoding: runtime.new_global("RS", Encoding::Utf8.value()) }
    }

    /// The global for a slot whose number is written in the program, if it is low enough.
    pub fn register(self, number: i64, runtime: &mut Runtime) -> Option<Global> {
        (1..=LAST_REGISTER).contains(&number).then(|| self.pin(number as usize, runtime))
    }

    pub fn pin(self, number: usize, runtime: &mut Runtime) -> Global {
        let pinned = self.object.pin(number);
        pinned.unwrap_or_else(|| runtime.pin_slot(self.object, number, &format!("MA{number}")))
    }
}
