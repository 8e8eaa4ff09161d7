//! Code that was written as in another language, and how /g/script says the same.
//!
//! A [`line`] is cut up again, as a language with tight operators would cut it, and the shared
//! reader is taught /g/script's calls. A [`walk`] along the line meets [`keywords`],
//! [`statements`] and [`expressions`], and all that is wrong with them makes one [`mend`].

mod expressions;
mod keywords;
mod line;
mod mend;
mod names;
pub mod reader;
mod statements;
mod walk;
pub mod words;

pub use mend::{Cause, Finding};
