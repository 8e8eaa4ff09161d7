//! Code that was written as in another language, and how this one says the same.

pub mod formula;
pub mod intent;
pub mod rephrase;
pub mod words;
