//! What several passes need to know of a unit. Nothing here changes it.

mod aliasing;
mod interval;
mod loops;
mod ranges;
mod scoped;

pub use aliasing::Place;
pub use interval::Interval;
pub use loops::Loop;
pub use ranges::Ranges;
pub use scoped::Scoped;
