//! A call into the library, without it. It is found while its line is read for foreign code.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "missing_library",
    finds: "a call of one of the library's built-ins, in a program that does not ask for them",
    why: "The library's names are free for the program's own use until it says `>lurk moar`.",
    faulty: ">mfw >list",
    mended: ">lurk moar\n>mfw >list",
};
