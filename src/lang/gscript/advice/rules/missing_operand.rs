//! A call of one of the library's last-ranking built-ins that has too few operands.

use crate::lang::gscript::advice::errors::syntax::explain;
use crate::lang::gscript::advice::review::Review;
use crate::source::{Diagnostic, Rule};

pub static RULE: Rule = Rule {
    name: "missing_operand",
    finds: "a call of a built-in of the library that has too few operands",
    why: "The call will fail if it is reached. It is not refused outright, since a program may \
          have its own use for a name such as `max`.",
    faulty: ">lurk moar\n>implying larger isn't >function{a b} { >max a }",
    mended: ">lurk moar\n>implying larger isn't >function{a b} { >max a b }",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warning = |call| {
        let Diagnostic { message, span, .. } = explain(call, review.parsed, review.input);
        message.warning(&RULE, span)
    };
    review.parsed.notes.short_calls.iter().map(warning).collect()
}
