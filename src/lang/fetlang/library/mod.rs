//! What a running program calls on: the operations that the IR has no instruction for.

pub mod chain;
pub mod helpers;
pub mod sharing;
pub mod storage;
pub mod stream;
