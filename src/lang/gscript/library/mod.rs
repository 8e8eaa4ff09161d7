//! The built-ins that `>lurk moar` adds: [`lists`], [`text`], and the [`world`] outside.
//!
//! They are kept apart from the others because their names are otherwise free. A program that has
//! its own `push`, or a remark that starts with `list`, means what it did without them.

pub mod builtins;
pub mod convert;
pub mod lists;
pub mod print;
pub mod text;
pub mod world;

use crate::runtime::Meaning;
use builtins::{Body, BuiltIn, built_in};

pub const KEYWORD: &str = ">lurk moar";

pub const LIBRARY: &[BuiltIn] = &[
    built_in("list", &[], Body::Inline(lists::new)),
    built_in("get", &["xs", "i"], Body::Inline(lists::get)),
    built_in("put", &["xs", "i", "x"], Body::Inline(lists::put)),
    built_in("push", &["xs", "x"], Body::Inline(lists::push)),
    built_in("pop", &["xs"], Body::Inline(lists::pop)),
    built_in("slice", &["x", "from", "to"], Body::Intrinsic(Meaning::Slice, text::slice)),
    built_in("split", &["s", "separator"], Body::Native(text::split)),
    built_in("code", &["s"], Body::Intrinsic(Meaning::Code, text::code)),
    built_in("char", &["n"], Body::Intrinsic(Meaning::Character, text::character)),
    built_in("write", &["x"], Body::Native(world::write)),
    built_in("args", &[], Body::Native(world::arguments)),
    built_in("random", &["n"], Body::Native(world::random)),
    built_in("clock", &[], Body::Native(world::clock)),
];

pub fn named(name: &str) -> Option<BuiltIn> {
    LIBRARY.iter().copied().find(|built_in| built_in.name == name)
}
