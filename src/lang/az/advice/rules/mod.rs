//! AZ's warnings, one to a file.

use crate::source::Rule;

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
];
