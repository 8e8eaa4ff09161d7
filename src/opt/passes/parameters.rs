//! Redundant phi elimination: removes the block parameters that always receive the same value.
//!
//! ```text
//!     Jump -> b1(n, 0)             Jump -> b1(0)
//! b1(limit, i):                b1(i):
//!     …  limit  …                  …  n  …
//!     Jump -> b1(limit, j)         Jump -> b1(j)
//! ```
//!
//! Only then is it plain that `limit` is the same in every round.

use crate::opt::Unit;

pub fn remove_redundant(unit: &mut Unit) -> bool {
    unit.graph.remove_redundant_parameters()
}
