//! The low IR: typed operations on machine words, floats and pointers, with explicit checks.
//!
//! Many operations are valid only after a check. A check gives a *proof*, and the operation takes
//! that proof as an operand:
//!
//! ```text
//! v4: truth = Overflows(Add) v2, v3
//! v5: proof = Guard(false) v4 else exit0(overflow)[v2, v3]
//! v6: word = Exact(Add) v2, v3, v5
//! ```
//!
//! A proof takes no register. It is there so that the one rule of SSA form, that a definition
//! comes before its uses, stops any pass from parting `v6` from its check. [`claims`] lists what
//! each operation needs proved, and [`verify`] holds every unit to that list.

pub mod claims;
mod field;
pub mod fold;
mod op;
pub mod owners;
#[cfg(test)]
pub mod parse;
mod pattern;
mod print;
mod types;
mod unit;
pub mod verify;

pub use super::exits::SiteId;
pub use field::{Field, Half, Stability};
pub use op::{
    CONVERTER, Callee, Condition, FloatOp, Home, Inst, IntOp, LaneOp, Op, SideExit, VECTOR_BYTES,
    WideOp, Width,
};
pub use pattern::Pattern;
pub use types::Type;
pub use unit::{Convention, Unit};
