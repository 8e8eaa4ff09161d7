//! `V(B1 K S K 1)` in a function, where `SA1` was meant.

use crate::lang::az::advice::review::Review;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "self_as_number",
    finds: "a function's `S` that is used as a number",
    why: "In a function, `S` is the whole invoked object, and arithmetic on that throws. The \
          operands are its slots: `SA1`, `SA2` and so on.",
    faulty: "MA1 G F V(B3 K S K 2) E\nR1 G V(MA1 K 4)",
    mended: "MA1 G F V(B3 K SA1 K 2) E\nR1 G V(MA1 K 4)",
};

pub fn check(review: &Review, span: Span) -> Option<Diagnostic> {
    review.invoked_selves.contains(&span).then(|| {
        Message::new("in a function, `S` is an object and not a number, so this throws")
            .help("the first operand is `SA1`")
            .warning(&RULE, span)
    })
}
