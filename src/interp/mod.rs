//! The first tier: a register interpreter that counts and records what it sees.
//!
//! A function's IR is [`assemble`]d into register [`code`] at its first call. [`dispatch`] runs
//! that code, and [`frames`] holds what is rarer: calls between tiers, unwinding, and rebuilding
//! frames when compiled code gives up. Interpreted calls use no machine stack.

mod assemble;
mod code;
mod dispatch;
mod frames;
mod perform;
mod probe;
mod registers;
mod routine;
mod vm;

pub use code::Frame;
pub use frames::{Caller, Interpreter, Rebuilt, Resume};
pub use perform::perform;
pub use probe::{Activity, Probe};
pub use routine::{LoopHead, Routine};
pub use vm::{Supervisor, TraceEntry, Unwinding, Vm, VmRef};
