//! Operations that a front end writes in Rust: printing, parsing, opening files.
//!
//! The IR calls them like any other operation, so the core needs no case for any language.

use std::rc::Rc;

use super::{Fault, Runtime, Value};

/// What an operation may do to the state that compiled code keeps in registers. Allocating,
/// faulting and I/O do not count. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effects {
    /// Touches no global or cell, and changes no sequence that existed before. It may read one that
    /// has no pins, since compiled code puts off no store to a sequence.
    None,
    /// May read any of them.
    Reads,
    /// May also change sequences, but never one with slots pinned to globals.
    Sequences,
    /// May change anything.
    Any,
}

impl Effects {
    #[cfg(test)]
    pub const ALL: [Effects; 4] = [Effects::None, Effects::Reads, Effects::Sequences, Effects::Any];
}

/// A copy of fewer runes than this is not worth counting.
const LONG_STRING: usize = 1 << 16;

type Run = dyn Fn(&mut Runtime, &[Value]) -> Result<Value, Fault>;

pub struct Native {
    pub name: &'static str,
    pub effects: Effects,
    /// Whether a string of one decimal digit gives that digit, which compiled code can do inline.
    pub reads_digits: bool,
    /// Whether it will want its strings in UTF-8, which may take a copy.
    wants_text: bool,
    run: Box<Run>,
}

impl Native {
    /// The collector does not see values that `run` captures: pass them as operands instead.
    pub fn new(
        name: &'static str,
        effects: Effects,
        run: impl Fn(&mut Runtime, &[Value]) -> Result<Value, Fault> + 'static,
    ) -> Rc<Native> {
        Rc::new(Native { name, effects, reads_digits: false, wants_text: true, run: Box::new(run) })
    }

    /// One that reads an integer from a string, among other things.
    pub fn reading_digits(
        name: &'static str,
        run: impl Fn(&mut Runtime, &[Value]) -> Result<Value, Fault> + 'static,
    ) -> Rc<Native> {
        let (effects, run) = (Effects::None, Box::new(run));
        Rc::new(Native { name, effects, reads_digits: true, wants_text: true, run })
    }

    /// One that reads only some runes of a string, and so takes no longer for a long one.
    pub fn of_runes(
        name: &'static str,
        run: impl Fn(&mut Runtime, &[Value]) -> Result<Value, Fault> + 'static,
    ) -> Rc<Native> {
        let (effects, run) = (Effects::None, Box::new(run));
        Rc::new(Native { name, effects, reads_digits: false, wants_text: false, run })
    }

    pub fn run(&self, runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
        let strings = operands.iter().filter_map(|operand| operand.as_string());
        for long in strings.filter(|string| string.runes > LONG_STRING && self.wants_text) {
            runtime.reserve_scratch(long.text_bytes())?;
        }
        (self.run)(runtime, operands)
    }
}

impl std::fmt::Debug for Native {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name)
    }
}
