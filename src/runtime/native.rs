//! Operations that a front end writes in Rust: printing, parsing, opening files.
//!
//! The IR calls them like any other operation, so the core needs no case for any language.

use std::rc::Rc;

use super::number::{Bitwise, Elementary, Extreme};
use super::{Fault, Runtime, Value};

/// What an operation may do to the state that compiled code keeps in registers. Allocating,
/// faulting and I/O do not count. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Effects {
    /// Touches no global or cell, and changes no sequence or dict that existed before. It may read one that
    /// has no pins, since compiled code puts off no store to a sequence.
    None,
    /// May read any of them.
    Reads,
    /// May also change dicts and sequences, but never one with slots pinned to globals.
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

/// What the optimiser may know of a native. Each but the first three is *pure*: it gives the same
/// result for the same numbers and strings, and does nothing else, so a call with constants is folded.
/// Most are *intrinsics* too, whose usual cases compiled code does inline.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Unknown,
    /// It only works out its result, which may be a new list, or large.
    Computation,
    /// It changes the list or dict that is its first operand.
    Change,
    /// The native turns its operand into a value of another kind.
    Conversion,
    /// The same, where a string of one decimal digit gives that digit.
    Integer,
    /// It turns its operand into a string, which for an integer is its decimal digits.
    Text,
    /// It joins a string to some other value.
    Join,
    /// `(base, exponent)`
    Power,
    /// `(a string of one rune)`: the rune's number.
    Code,
    /// `(a rune's number)`: the string of that rune.
    Character,
    /// `(string, from, up to)`
    Slice,
    /// `(dict, key)`: whether the key is there.
    Has,
    /// `(dict, key, otherwise)`: the value at the key, if there is one.
    GetOr,
    /// The [noun](super::Vocabulary::noun) for its operand's kind.
    Noun,
    /// It is [`Runtime::bitwise`].
    Bits(Bitwise),
    /// It is [`Runtime::absolute`].
    Absolute,
    /// It is [`Runtime::extreme`].
    Extreme(Extreme),
    /// It is [`Runtime::common_divisor`].
    CommonDivisor,
    /// It is [`Runtime::elementary`].
    Elementary(Elementary),
}

impl Meaning {
    /// Whether the native may want its strings in UTF-8, and leaves it to [`Native::run`] to count that.
    #[inline]
    fn may_copy_strings(self) -> bool {
        use Meaning::*;
        !matches!(self, Computation | Change | Join | Slice | Has | GetOr | Noun | Extreme(_))
    }
}

pub struct Native {
    pub name: &'static str,
    pub effects: Effects,
    pub meaning: Meaning,
    run: Box<Run>,
}

impl Native {
    /// The collector does not see values that `run` captures: pass them as operands instead.
    pub fn new(
        name: &'static str,
        effects: Effects,
        run: impl Fn(&mut Runtime, &[Value]) -> Result<Value, Fault> + 'static,
    ) -> Rc<Native> {
        Rc::new(Native { name, effects, meaning: Meaning::Unknown, run: Box::new(run) })
    }

    pub fn meaning(
        name: &'static str,
        meaning: Meaning,
        run: fn(&mut Runtime, &[Value]) -> Result<Value, Fault>,
    ) -> Rc<Native> {
        let effects = if meaning == Meaning::Change { Effects::Sequences } else { Effects::None };
        Rc::new(Native { name, effects, meaning, run: Box::new(run) })
    }

    #[inline]
    pub fn run(&self, runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
        let is_long =
            |operand: &Value| operand.as_string().is_some_and(|it| it.runes > LONG_STRING);
        if self.meaning.may_copy_strings() && operands.iter().any(is_long) {
            reserve_copies(runtime, operands)?;
        }
        (self.run)(runtime, operands)
    }
}

#[cold]
fn reserve_copies(runtime: &mut Runtime, operands: &[Value]) -> Result<(), Fault> {
    let mut strings = operands.iter().filter_map(|operand| operand.as_string());
    strings.try_for_each(|string| runtime.reserve_scratch(string.text_bytes()))
}

impl std::fmt::Debug for Native {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name)
    }
}
