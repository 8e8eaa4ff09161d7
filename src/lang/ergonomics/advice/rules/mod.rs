//! Ergonomics' warnings, one to a file.

pub mod reversed_operands;

use crate::source::Rule;

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &reversed_operands::RULE,
];
