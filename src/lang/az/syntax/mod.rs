//! From text to a syntax tree.

pub mod ast;
pub mod explain;
pub mod lexer;
pub mod outline;
pub mod parse;
pub mod recover;
pub mod repair;
