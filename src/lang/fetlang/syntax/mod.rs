//! From text to a syntax tree.

pub mod ast;
pub mod directive;
pub mod layout;
pub mod lexer;
pub mod lexicon;
pub mod numerals;
pub mod parse;
pub mod recover;
pub mod scan;
pub mod text;
pub mod token;
