//! What to tell somebody whose program is wrong, or hardly means what it says.

pub mod errors;
pub mod foreign;
pub mod rules;
