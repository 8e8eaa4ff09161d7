//! Code that was written as in another language, and how Fetlang says the same.
//!
//! The shared reader knows Fetlang's [`operands`] and comparisons through a hook. Its tree becomes
//! [`values`], and [`statements`] and [`conditions`] turn those into a [`recipe`].

pub mod conditions;
pub mod operands;
pub mod recipe;
pub mod statements;
pub mod values;
