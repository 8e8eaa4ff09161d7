//! What a running program calls on: the operations that the IR has no instruction for.

pub mod borrowing;
pub mod built_in;
pub mod encoding;
pub mod machine;
pub mod natives;
pub mod sharing;
