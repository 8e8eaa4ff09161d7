//! From text to a syntax tree.

pub mod ast;
pub mod dump;
pub mod layout;
pub mod lexer;
pub mod parse;
pub mod token;
