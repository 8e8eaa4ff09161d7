//! Source text, places in it, and messages about those places.
//!
//! This is the bottom layer: everything else may import it, and it imports nothing of ours.

mod colour_codes;
mod decode;
mod diagnostic;
mod map;
mod prose;
mod render;
mod rule;
mod suggest;

pub use colour_codes::blame_colour_codes;
pub use decode::{DecodeError, MAX_SOURCE_BYTES, decode, unify_line_ends};
pub use diagnostic::{Diagnostic, Edit, Message, Obstacle, Severity};
pub use map::{Location, SourceFile, Sources, Span};
pub use prose::{abridge, all_of, one_of};
pub use render::{Colour, escape_controls};
pub use rule::{AllowedWarnings, Rule};
pub use suggest::{Allowance, closest};
