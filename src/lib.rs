//! banter.
#![allow(dead_code, unused_imports)]

mod ir;
mod lang;
mod runtime;
mod source;
