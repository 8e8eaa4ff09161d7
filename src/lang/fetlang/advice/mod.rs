//! What to tell somebody whose program is wrong, or hardly means what it says.
//!
//! [`errors`] explains what does not parse, with the help of [`foreign`], which translates other
//! languages' code. The [`rules`] are the warnings, and work from a [`review`] of the input.

pub mod errors;
pub mod foreign;
pub mod remedies;
pub mod review;
pub mod rules;

/// Looking for a mend is slow, so no more findings of one kind than this are worded.
const MOST_EXPLAINED: usize = 100;

/// Whether a line is simple enough to be quoted and rewritten.
pub fn is_legible(written: &str) -> bool {
    written.len() <= foreign::values::LONGEST_LINE && !written.contains('\n')
}
