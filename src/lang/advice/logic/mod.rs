//! What can be known of a program's values without running it.
//!
//! This is *abstract interpretation*: the IR is run on [facts](fact), such as "some string" or "the
//! integer 0", in place of values. Where two paths meet, their facts are joined into one that is
//! true of both, and a loop is run until its facts stop changing. So what a fact says holds in every
//! run, and a [rule](super::rules) can say "always".
//!
//! ```text
//! >implying guess isn't >yfw      guess: a string or nil
//! guess is 7 TIER: …              neither equals an integer, so this is false
//! ```
//!
//! [`operations`] has the effect of one instruction, [`flow`] follows one function, and [`program`]
//! finds the functions and what each may do to the others. [`loops`] says what a loop can change,
//! and [`subject`] is a function as the rules see it.

pub mod counters;
pub mod fact;
pub mod first_round;
pub mod flow;
pub mod loops;
pub mod operations;
pub mod program;
pub mod subject;
mod summary;
