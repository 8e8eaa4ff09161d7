//! A call without its `>`. It is found while its line is read for foreign code.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "missing_arrow",
    finds: "a function's name with no `>`, where only a call makes sense",
    why: "Without the `>`, the name is just the function as a value, and what follows it is a \
          statement of its own. Nothing is called.",
    faulty: "mfw \"hello\"",
    mended: ">mfw \"hello\"",
};
