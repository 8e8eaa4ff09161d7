//! A call into the library, with no `>lurk moar`. The line may have other mistakes that one edit must
//! mend too, so the check is part of its translation: see `call` in `advice/foreign/expressions.rs`.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "missing_library",
    finds: "a call of one of the library's built-ins, in a program that does not ask for them",
    why: "The library's names are free for the program's own use until it says `>lurk moar`.",
    faulty: ">mfw >list",
    mended: ">lurk moar\n>mfw >list",
};
