//! From text to a syntax tree.

pub mod ast;
pub mod forms;
pub mod lexer;
pub mod parse;
