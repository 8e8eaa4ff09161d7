//! banter.
#![allow(dead_code, unused_imports)]

mod engine;
mod interp;
mod ir;
mod jit;
mod lang;
mod opt;
mod runtime;
mod source;
