//! How the tiers pass values to each other.
//!
//! Any function can be called as `entry(depth, closure)` with its arguments in [`Transfer`].
//! It returns a value's two words, or a [`marker`] in place of the first.

use super::{Closure, Value};

/// Functions with more parameters stay in the interpreter.
pub const MAX_COMPILED_ARGUMENTS: usize = 32;
/// How many words of live values compiled code can hand back to the interpreter.
pub const MAX_EXIT_WORDS: usize = 2048;

/// First words that no value has. All are below every tag, so one comparison finds them.
pub mod marker {
    /// The callee faulted.
    pub const FAULT: i64 = -16;
    /// Compiled code was invalidated during the call, so the caller must not go on in machine
    /// code. Invalidation thus rides on a check that every call makes anyway.
    pub const STALE: i64 = -17;
    /// The interpreter asks its caller to make a tail call for it, to the closure in the second word.
    pub const TAIL_CALL: i64 = -18;
}

/// The two words that a call gives to compiled code, or gets from it: a value's, or a [`marker`].
/// Only [`Reply::value`] leads to a [`Value`], so the collector can never be shown a marker.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Reply {
    tag: i64,
    bits: i64,
}

impl Reply {
    pub const FAULT: Reply = Reply { tag: marker::FAULT, bits: 0 };
    pub const STALE: Reply = Reply { tag: marker::STALE, bits: 0 };

    pub fn tail_call(closure: Closure) -> Reply {
        Reply { tag: marker::TAIL_CALL, bits: closure.value().bits() }
    }

    /// # Safety
    /// Unless the tag is a marker, the words must be a value's.
    pub unsafe fn from_words(tag: i64, bits: i64) -> Reply {
        Reply { tag, bits }
    }

    #[inline]
    pub fn value(self) -> Option<Value> {
        // SAFETY: every way to make a reply that is no marker starts from a value.
        (self.tag > marker::FAULT).then(|| unsafe { Value::from_words(self.tag, self.bits) })
    }

    /// A copy of a reply that machine code has just stored. It stores one word at a time, and a load of
    /// both at once would have to wait until they had reached the cache.
    #[inline(always)]
    pub fn word_by_word(&self) -> Reply {
        // SAFETY: both pointers come from a reference.
        unsafe {
            Reply {
                tag: (&raw const self.tag).read_volatile(),
                bits: (&raw const self.bits).read_volatile(),
            }
        }
    }

    pub fn is_fault(self) -> bool {
        self.tag == marker::FAULT
    }
}

impl From<Value> for Reply {
    #[inline]
    fn from(value: Value) -> Reply {
        Reply { tag: value.tag(), bits: value.bits() }
    }
}

/// Nothing may collect between writing these and reading them: they are not roots.
#[repr(C)]
pub struct Transfer {
    pub arguments: [Value; MAX_COMPILED_ARGUMENTS],
    /// Which compiled code is leaving, by which exit, with which values.
    pub version: usize,
    pub exit: usize,
    /// Counts down to the next guard that fails on purpose, in a stress mode.
    pub fuse: usize,
    pub words: [std::mem::MaybeUninit<i64>; MAX_EXIT_WORDS],
}

impl Default for Transfer {
    fn default() -> Transfer {
        let arguments = [Value::NIL; MAX_COMPILED_ARGUMENTS];
        let words = [std::mem::MaybeUninit::uninit(); MAX_EXIT_WORDS];
        Transfer { arguments, version: 0, exit: 0, fuse: 0, words }
    }
}
