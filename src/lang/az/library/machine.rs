//! A machine: the object `M`, and the encoding that `RS` sets. A session has one, and so has each
//! borrowed file.

use super::encoding::Encoding;
use crate::runtime::{Global, Runtime, SequenceRef, Value};

/// No higher slot is pinned to a global, because a pin costs memory for each slot below it.
pub const LAST_PIN: usize = 65_536;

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

    /// The global for a slot whose number is written in the program, if it has one already or is
    /// low enough to get one. Compiled code can keep a global in a register.
    pub fn register(self, number: i64, last: i64, runtime: &mut Runtime) -> Option<Global> {
        let slot = usize::try_from(number).ok().filter(|&slot| slot > 0)?;
        if number <= last { Some(self.pin(slot, runtime)) } else { self.object.pin(slot) }
    }

    pub fn pin(self, number: usize, runtime: &mut Runtime) -> Global {
        let pinned = self.object.pin(number);
        pinned.unwrap_or_else(|| runtime.pin_slot(self.object, number, &format!("MA{number}")))
    }
}
