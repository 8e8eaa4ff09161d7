//! `N MA1 Q 5`, which is `(N MA1) Q 5`, and `MA1 Q N 5`.

use super::{is_bool, is_literal};
use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "negated_operand",
    finds: "an `N` that negates one side of a `Q`, and not the comparison",
    why: "`N` binds tighter than `Q`, so it makes a bool of one operand, and a bool equals no \
          int, object or zilch. For \"not equal\", write `N(a Q b)`.",
    faulty: "MA1 G X R0\nI N MA1 Q 5 T R1 G 121KZ E",
    mended: "MA1 G X R0\nI N(MA1 Q 5) T R1 G 121KZ E",
};

pub fn check(review: &Review, parts: &[Expr], span: Span) -> Option<Diagnostic> {
    let [left, right] = parts else { return None };
    let (first, second) = match (&left.kind, &right.kind) {
        // `NZ` and `N1` are how true and false are written.
        (ExprKind::Prefix(Prefix::Not, first), _) if !is_literal(first) && !is_bool(right) => {
            (&**first, right)
        }
        (_, ExprKind::Prefix(Prefix::Not, second))
            if is_literal(second) && !is_bool(left) && is_telling(second) =>
        {
            (left, &**second)
        }
        _ => return None,
    };
    if is_bool(first) && !is_literal(second) {
        return None;
    }
    let negated = review.quote(if first.span == left.span { right.span } else { left.span });
    let message =
        Message::new(format!("`N` binds tighter than `Q`, so this compares the bool `{negated}`"))
            .help(format!(
                "write `N({} Q {})`",
                review.quote(first.span),
                review.quote(second.span)
            ));
    let mended = || format!("N({} Q {})", review.text(first.span), review.text(second.span));
    let is_certain = is_literal(second) && !review.text(span).contains(char::is_lowercase);
    let message = if is_certain { message.edit(span, mended()) } else { message };
    Some(message.warning(&RULE, span))
}

/// Whether nobody would negate this literal just to get a bool.
fn is_telling(literal: &Expr) -> bool {
    !matches!(literal.bare().kind, ExprKind::Zilch) && !matches!(literal.as_int(), Some(0 | 1))
}
