//! A `bind` inside a loop over the same variable.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::Rebinding;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "bound_again",
    finds: "a variable that is bound again inside its own loop",
    why: "Here the outer loop keeps to its own chain, but with the established compiler it \
          moves to the new one. Give the inner loop a variable of its own.",
    faulty: "Bind Knot to \"ab\"\n    Bind Knot to \"cd\"\n        Have Knot hogtie slave",
    mended: "Bind Knot to \"ab\"\n    Bind Loop to \"cd\"\n        Have Loop hogtie slave",
};

pub fn check(review: &Review, &Rebinding { link, outer }: &Rebinding) -> Diagnostic {
    Message::new(format!("`{}` is bound again inside its own loop", review.name(link.id)))
        .related(outer, "this loop keeps to its own chain")
        .note("with the established compiler, the outer loop moves to the new chain")
        .help("give the inner loop a variable of its own")
        .warning(&RULE, link.span)
}
