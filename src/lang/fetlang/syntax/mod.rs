//! From text to a syntax tree, whatever is wrong with the text.
//!
//! [`scan`] finds the words, and the [`lexer`] joins them into keyphrases, names and [`numerals`].
//! [`recover`] has the grammar judge each [`clause`], and sets the faulty ones aside. [`layout`] marks
//! where the indentation ends a body, and the grammar then builds the [`ast`]. [`parse`] drives it all.

pub mod ast;
pub mod clause;
pub mod directive;
pub mod layout;
pub mod lexer;
pub mod lexicon;
pub mod numerals;
pub mod parse;
pub mod recover;
pub mod scan;
pub mod spelling;
pub mod text;
pub mod token;
