//! `banter dap`, driven as an editor drives it.

mod breakpoints;
mod editor;
mod protocol;
mod running;
mod streams;
mod variables;
