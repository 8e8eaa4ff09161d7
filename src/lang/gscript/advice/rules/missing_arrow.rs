//! A call without its `>`. Only reading its line in another way shows it, so its check is part of
//! that reading: see `lacks_arrow` in `advice/foreign/line.rs`.

use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "missing_arrow",
    finds: "a function's name with no `>`, where only a call makes sense",
    why: "Without the `>`, the name is just the function as a value, and what follows it is a \
          statement of its own. Nothing is called.",
    faulty: "mfw \"hello\"",
    mended: ">mfw \"hello\"",
};
