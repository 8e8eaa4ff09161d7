//! The warnings, one to a file.

pub mod accidental_declaration;

use crate::source::Rule;

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &accidental_declaration::RULE,
];
