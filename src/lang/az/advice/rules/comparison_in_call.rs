//! `V(B5 K MA1 K 2 Q 0)`, which compares a link with 0 and calls nothing.

use crate::lang::az::advice::review::Review;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "comparison_in_call",
    finds: "a `Q` inside a call's brackets, which makes it no call",
    why: "`K` binds tighter than `Q`, so the function and its operands are linked into one \
          object, and that is compared. Close the call first, or put a comparison that is an \
          operand in brackets of its own.",
    faulty: "MA1 G X R0\nI V(B5 K MA1 K 2 Q 0) T R1 G 121KZ E",
    mended: "MA1 G X R0\nI V(B5 K MA1 K 2) Q 0 T R1 G 121KZ E",
};

/// `operand` is what follows the `V` of `call`.
pub fn check(review: &Review, call: Span, operand: &Expr) -> Option<Diagnostic> {
    let test = operand.bare();
    let ExprKind::Equal(parts) = &test.kind else { return None };
    let ExprKind::Link(items) = &parts[0].kind else { return None };
    let rest = Span::new(parts[0].span.end, test.span.end);
    let message =
        Message::new("`K` binds tighter than `Q`, so this compares an object, and calls nothing")
            .help(format!("write `V({}){}`", review.quote(parts[0].span), review.quote(rest)));
    // Arithmetic takes no bool, so the comparison cannot be meant as an operand.
    let message = match Arithmetic::borrowed_by(&items[0]) {
        Some(_) if items.len() == 3 => {
            message.edit(rest.before(), ")").edit(Span::new(call.end - 1, call.end), "")
        }
        _ => message.help("or, to pass the bool, put the comparison in brackets of its own"),
    };
    Some(message.warning(&RULE, call))
}
