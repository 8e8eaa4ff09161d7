//! A statement directly after a `Y`.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "unreachable_code",
    finds: "a statement that can never run",
    why: "`Y` does not write a value or pause: it ends the function, or the program. Nothing \
          after it runs, unless a jump lands on a `P` there.",
    faulty: "MA1 G 5\nY MA1\nR1 G 10KZ",
    mended: "MA1 G 5\nR1 G MA1\nR1 G 10KZ",
};

/// Anything less than a `G` or a `Y` may be a part of a comment.
pub fn check(review: &Review, before: &Statement, statement: &Statement) -> Option<Diagnostic> {
    let is_yield = |it: &Statement| matches!(it.kind, StatementKind::Yield(_));
    let is_sure = !review.parsed.faults.has_guessed_blocks && !review.faulty.touch(before.span);
    let is_code = is_yield(statement) || statement.as_gets().is_some();
    (is_yield(before) && is_sure && is_code).then(|| {
        Message::new("this never runs")
            .related(before.span.part(0..1), "this ends the function, or the program")
            .help("move it before the `Y`; to write a value, use `R1 G`")
            .warning(&RULE, statement.span)
    })
}
