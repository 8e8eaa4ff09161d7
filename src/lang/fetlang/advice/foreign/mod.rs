//! Code that was written as in another language, and how this one says the same.

pub mod conditions;
pub mod habits;
pub mod recipe;
pub mod values;
