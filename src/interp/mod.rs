//! The first tier: a register interpreter that counts and records what it sees.
//!
//! A function's IR is [`assemble`]d into register [`code`] at its first call. [`dispatch`] runs
//! that code. The rest is rarer: calls between the tiers ([`frames`]), the slow path ([`observe`]),
//! and unwinding, or rebuilding frames after a deoptimisation ([`recover`]). Interpreted calls use
//! no machine stack. A debugger stops it at [`marks`], and keeps its frames as [`saved`] data.

mod assemble;
mod code;
mod countdown;
mod dispatch;
mod frames;
mod marks;
mod observe;
mod perform;
mod probe;
mod recover;
mod registers;
mod routine;
mod saved;
mod unwinding;
mod vm;

pub use code::Frame;
pub use countdown::Countdown;
pub use frames::{Caller, Interpreter};
pub use marks::{Order, Verdict, Visit};
pub use perform::perform;
pub use probe::{Activity, Glimpse, Probe};
pub use recover::{Rebuilt, Resume};
pub use routine::{LoopHead, Routine};
pub use saved::{SavedFrame, SavedFrames};
pub use unwinding::{FailedFrame, TraceEntry, Unwinding};
pub use vm::{Supervisor, Vm};
