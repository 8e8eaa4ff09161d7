//! A digit in a comment, just before the `E` of a function.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "result_in_comment",
    finds: "a digit in a comment that becomes a function's result",
    why: "Digits count even in a comment, a number is a statement, and a function's result is \
          its last statement. Write the number in words.",
    faulty: "MA1 G F\n  V(B1 K SA1 K 1)   adds 1\nE\nR1 G V(MA1 K 4)",
    mended: "MA1 G F\n  V(B1 K SA1 K 1)   adds one\nE\nR1 G V(MA1 K 4)",
};

pub fn check(review: &Review, body: &[Statement]) -> Option<Diagnostic> {
    let [.., meant, last] = body else { return None };
    let (StatementKind::Expr(_), StatementKind::Expr(result)) = (&meant.kind, &last.kind) else {
        return None;
    };
    let number = result.as_int()?;
    let gap = review.text(Span::new(meant.span.end.min(last.span.start), last.span.start));
    let is_comment =
        gap.starts_with("  ") && gap.contains(char::is_lowercase) && !gap.contains('\n');
    (is_comment && meant.as_gets().is_none()).then(|| {
        Message::new(format!("this digit in a comment makes the function's result {number}"))
            .note("a function's result is its last statement, and a number is one")
            .help("write the number in words")
            .warning(&RULE, last.span)
    })
}
