//! From text to a syntax tree, whatever is wrong with the text.
//!
//! The [`lexer`] drops the comments. [`recover`] pairs the brackets and blocks, with the help of an
//! [`outline`] of those that are open. [`parse`] then runs the grammar, which builds the [`ast`].
//! [`faulty`] takes the statements that had an error out of that tree.

pub mod ast;
pub mod faulty;
pub mod lexer;
pub mod outline;
pub mod parse;
pub mod recover;
