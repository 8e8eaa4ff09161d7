//! The optimiser: from generic IR and feedback to code that Cranelift can make fast.
//!
//! Cranelift will not remove boxes, tags or guards, so this does, in two steps.
//!
//! 1. [`specialise`] *speculates*: it bets that the program will go on as it has so far, and emits
//!    [`low`] IR for just that case, with a guard for each bet. It also inlines calls, and replaces
//!    objects that do not escape with their fields. It reads the heap, so it runs beside the program.
//! 2. The [`passes`] improve the low IR. They touch nothing of the program's, and run on any thread.
//!
//! A guard that fails takes a side exit ([`exits`]), and the interpreter goes on.

pub mod exits;
pub mod low;
pub mod passes;
pub mod remarks;
pub mod specialise;

pub use low::{Convention, Unit};
pub use specialise::{Assumptions, Entry, Profile, Setting, Speculation, specialise};
