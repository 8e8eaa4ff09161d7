//! An operator that touches an operand. Only cutting its line up again shows it, so its check is
//! part of that reading: see `check_operator` in `advice/foreign/expressions.rs`.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "unspaced_operator",
    finds: "an operator without a space on each side",
    why: "A name may hold marks, so `n+1` is one name. A `>` that touches what follows starts a call.",
    faulty: ">implying n isn't 1\n>mfw n+1",
    mended: ">implying n isn't 1\n>mfw n + 1",
};
