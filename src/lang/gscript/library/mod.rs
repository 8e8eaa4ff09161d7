//! The built-in functions: the [`builtins`] that every program has, and those that `>lurk moar` adds.
//!
//! The library is kept apart because its names are otherwise free. A program that has its own
//! `push`, or a remark that starts with `list`, means what it did without them.
//!
//! The library has two ranks. The [`LIBRARY`] proper gives its names to variables of the program's
//! scope. The [`FALLBACKS`] are tried last, when a name would otherwise be an error, so adding one
//! changes no working program: the program's own `sort` wins, and so does Fetlang's `Max`.

pub mod bits;
pub mod builtins;
pub mod contracts;
pub mod convert;
pub mod dicts;
pub mod ending;
pub mod formatting;
pub mod lists;
pub mod mathematics;
pub mod refusal;
pub mod sorting;
pub mod text;
pub mod values;
pub mod world;

use crate::runtime::{Meaning, Runtime};
use builtins::{Body, BuiltIn, built_in};

pub const KEYWORD: &str = ">lurk moar";

pub const LIBRARY: &[BuiltIn] = &[
    built_in("list", &[], Body::Inline(lists::new)),
    built_in("get", &["xs", "i"], Body::Inline(lists::get)),
    built_in("put", &["xs", "i", "x"], Body::Inline(lists::put)),
    built_in("push", &["xs", "x"], Body::Inline(lists::push)),
    built_in("pop", &["xs"], Body::Inline(lists::pop)),
    built_in("slice", &["x", "from", "to"], Body::Intrinsic(Meaning::Slice, text::slice)),
    built_in("split", &["s", "separator"], Body::Intrinsic(Meaning::Computation, text::split)),
    built_in("code", &["s"], Body::Intrinsic(Meaning::Code, text::code)),
    built_in("char", &["n"], Body::Intrinsic(Meaning::Character, text::character)),
    built_in("write", &["x"], Body::Native(world::write)),
    built_in("args", &[], Body::Native(world::arguments)),
    built_in("random", &["n"], Body::Native(world::random)),
    built_in("clock", &[], Body::Native(world::clock)),
];

/// One table for each file. Each built-in also needs an entry in `editor/glossary.txt`.
const FALLBACKS: &[&[BuiltIn]] = &[
    lists::BUILT_INS,
    sorting::BUILT_INS,
    dicts::BUILT_INS,
    values::BUILT_INS,
    text::BUILT_INS,
    formatting::BUILT_INS,
    world::BUILT_INS,
    ending::BUILT_INS,
    mathematics::BUILT_INS,
    bits::BUILT_INS,
];

/// Makes the code that a call of a list or a dict runs, unless the session has it already.
pub fn provide_collections(runtime: &mut Runtime) {
    if !runtime.has_container_codes() {
        let (list, dict) =
            (lists::getter("list", "i", runtime), lists::getter("dict", "k", runtime));
        runtime.set_container_codes(list, dict);
    }
}

pub fn fallbacks() -> impl Iterator<Item = BuiltIn> {
    FALLBACKS.iter().copied().flatten().copied()
}

/// Everything that `>lurk moar` adds.
pub fn all() -> impl Iterator<Item = BuiltIn> {
    LIBRARY.iter().copied().chain(fallbacks())
}

/// A built-in of either rank.
pub fn named(name: &str) -> Option<BuiltIn> {
    all().find(|built_in| built_in.name == name)
}

/// A built-in that is a variable of the program's scope.
pub fn variable(name: &str) -> Option<BuiltIn> {
    LIBRARY.iter().copied().find(|built_in| built_in.name == name)
}

pub fn fallback(name: &str) -> Option<BuiltIn> {
    fallbacks().find(|built_in| built_in.name == name)
}

#[test]
fn the_help_for_lurk_names_the_whole_library() {
    let mut entries = include_str!("../editor/glossary.txt").split("\n\n");
    let entry = entries.find(|it| it.starts_with(KEYWORD)).unwrap();
    all().for_each(|it| assert!(entry.contains(&format!("`{}`", it.name)), "{}", it.name));
}
