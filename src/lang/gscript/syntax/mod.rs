//! From text to a syntax tree.
//!
//! The [`lexer`] cuts the text into [`token`]s, the [`layout`] pass marks where each call ends, and
//! the grammar builds the [`ast`]. [`parse`] joins the three. It reads faulty text too, and lists
//! its [`errors`].

pub mod ast;
pub mod dump;
pub mod errors;
pub mod includes;
pub mod layout;
pub mod lexer;
pub mod parse;
pub mod token;
