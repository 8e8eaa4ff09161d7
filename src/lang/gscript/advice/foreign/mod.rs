//! Code that was written as in another language, and how this one says the same.

pub mod calls;
pub mod expressions;
pub mod habit;
pub mod line;
pub mod names;
pub mod reader;
pub mod statements;
pub mod words;
