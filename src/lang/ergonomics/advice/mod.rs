//! What to tell somebody whose program is wrong.
//!
//! [`errors`] explains each faulty sentence, and asks [`foreign`] about one that is plain English
//! or another language's code. [`rules`] has the warnings.

pub mod errors;
mod foreign;
pub mod rules;
mod spelling;
