//! What several passes need to know of a unit. Nothing here changes it.

mod aliasing;
mod chains;
mod induction;
mod interval;
mod loops;
mod ranges;
mod scoped;
mod writes;

pub use aliasing::Place;
pub use chains::{Case, Chain, LEAST_CASES};
pub use induction::{Counter, Induction, Step, Test};
pub use interval::Interval;
pub use loops::Loop;
pub use ranges::Ranges;
pub use scoped::Scoped;
pub use writes::Writes;
