//! Code that was written as in another language, and how AZ says the same.
//!
//! The shared reader knows AZ's [`operands`] through a hook, so it can read `MA1 + len(MA2)`.
//! A [`translation`] writes its tree in AZ alone, and [`statements`] does so for whole statements.

mod names;
mod operands;
mod statements;
mod translation;

pub use names::Names;
pub use operands::expression;
pub use statements::statement;
pub use translation::{Mend, Translation};
