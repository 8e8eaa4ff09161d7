//! A digit in a comment, just before the `E` of a function.

use super::Checker;
use crate::lang::az::syntax::ast::{Statement, StatementKind};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "result_in_comment",
    finds: "a digit in a comment that becomes a function's result",
    why: "Digits count even in a comment, a number is a statement, and a function's result is \
          its last statement. Write the number in words.",
    faulty: "MA1 G F\n  V(B1 K SA1 K 1)   adds 1\nE\nR1 G V(MA1 K 4)",
    mended: "MA1 G F\n  V(B1 K SA1 K 1)   adds one\nE\nR1 G V(MA1 K 4)",
};

pub(super) fn check(checker: &mut Checker, body: &[Statement]) {
    let [.., meant, last] = body else { return };
    let (StatementKind::Expr(_), StatementKind::Expr(result)) = (&meant.kind, &last.kind) else {
        return;
    };
    let Some(number) = result.as_int() else { return };
    let gap = checker.text(Span::new(meant.span.end.min(last.span.start), last.span.start));
    let is_comment =
        gap.starts_with("  ") && gap.contains(char::is_lowercase) && !gap.contains('\n');
    if is_comment && meant.as_gets().is_none() {
        let message =
            Message::new(format!("this digit in a comment makes the function's result {number}"))
                .note("a function's result is its last statement, and a number is one")
                .help("write the number in words");
        checker.warn(&RULE, last.span, message);
    }
}
