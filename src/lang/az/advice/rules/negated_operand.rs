//! `N MA1 Q 5`, which is `(N MA1) Q 5`, and `MA1 Q N 5`.

use super::{Checker, is_bool, is_literal};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "negated_operand",
    finds: "an `N` that negates one side of a `Q`, and not the comparison",
    why: "`N` binds tighter than `Q`, so it makes a bool of one operand, and a bool equals no \
          int, object or zilch. For \"not equal\", write `N(a Q b)`.",
    faulty: "MA1 G X R0\nI N MA1 Q 5 T R1 G 121KZ E",
    mended: "MA1 G X R0\nI N(MA1 Q 5) T R1 G 121KZ E",
};

pub(super) fn check(checker: &mut Checker, parts: &[Expr], span: Span) {
    let [left, right] = parts else { return };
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
        _ => return,
    };
    if is_bool(first) && !is_literal(second) {
        return;
    }
    let negated = if first.span == left.span { right } else { left };
    let message = Message::new(format!(
        "`N` binds tighter than `Q`, so this compares the bool `{}`",
        checker.quote(negated.span)
    ))
    .help(format!(
        "write `N({} Q {})`",
        checker.quote(first.span),
        checker.quote(second.span)
    ));
    let mended = || format!("N({} Q {})", checker.text(first.span), checker.text(second.span));
    let is_certain = is_literal(second) && !checker.text(span).contains(char::is_lowercase);
    let message = if is_certain { message.edit(span, mended()) } else { message };
    checker.warn(&RULE, span, message);
}

/// Whether nobody would negate this literal just to get a bool.
fn is_telling(literal: &Expr) -> bool {
    !matches!(literal.bare().kind, ExprKind::Zilch) && !matches!(literal.as_int(), Some(0 | 1))
}
