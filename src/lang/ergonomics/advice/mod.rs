//! What to tell somebody whose program is wrong.
//!
//! [`errors`] explains each faulty sentence, and asks [`foreign`] about one that is plain English
//! or another language's code. Ergonomics has no warnings of its own.

pub mod errors;
mod foreign;
mod spelling;
