//! The warnings, one to a file.

pub mod shadowing;
