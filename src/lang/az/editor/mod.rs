//! What the prompt and the language server need to know of a text.

pub mod definition;
pub mod indent;
pub mod index;
pub mod prompt;
