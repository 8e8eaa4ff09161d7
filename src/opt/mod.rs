//! The optimiser: from generic IR and feedback to code that Cranelift can make fast.
//!
//! Cranelift will not remove boxes, tags or guards, so this does. [`specialise`] runs beside the
//! program, because it reads the heap. It inlines, removes objects that do not escape, and splits
//! each value into its two words, so that "unboxing" is just a tag becoming a constant. The
//! [`passes`] then work on plain words, touch nothing of the program's, and run on any thread.

pub mod exits;
pub mod low;
mod passes;
mod specialise;
mod unit;

pub use passes::optimise;
pub use specialise::{Assumptions, Daring, Entry, Profile, specialise};
pub use unit::{Convention, Unit};
