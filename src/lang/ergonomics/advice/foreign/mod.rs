//! A sentence that was written in plain English or as in Python, and the Ergonomics for it.
//!
//! [`formula`] or [`english`] finds the [`intent`], and [`rephrase`] writes it out.

mod english;
mod formula;
mod intent;
mod rephrase;

pub use rephrase::{Advice, ONLY_NAMES, consideration};

/// The Ergonomics for `text`, if its meaning can be told. It prints with this `possessive`.
pub fn translate(text: &str, possessive: &str) -> Option<Advice> {
    rephrase::rephrase(formula::intent(text).or_else(|| english::intent(text))?, possessive)
}
