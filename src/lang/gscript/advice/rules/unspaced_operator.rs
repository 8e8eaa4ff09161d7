//! An operator that touches an operand. It is found while its line is read for foreign code.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "unspaced_operator",
    finds: "an operator without a space on each side",
    why: "A name may hold marks, so `n+1` is one name. A `>` that touches what follows starts a call.",
    faulty: ">implying n isn't 1\n>mfw n+1",
    mended: ">implying n isn't 1\n>mfw n + 1",
};
