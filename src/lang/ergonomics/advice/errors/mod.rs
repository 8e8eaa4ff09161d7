//! Explains why a sentence does not compile. Each faulty sentence gets one error.

mod align;
mod form;
mod names;
mod sentence;

pub use names::about_names;
pub use sentence::correct;
