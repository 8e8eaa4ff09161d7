//! `I MA1 G 5 T`, which sets the slot.

use super::Checker;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "assignment_in_condition",
    finds: "a `G` in a condition, where `Q` was meant",
    why: "`G` sets its left side, and the `I` then tests the new value. `Q` compares. A `G` \
          whose value is computed, as in `I MA1 G R0 T`, gets no warning.",
    faulty: "MA1 G X R0\nI MA1 G 5 T R1 G 121KZ E",
    mended: "MA1 G X R0\nI MA1 Q 5 T R1 G 121KZ E",
};

pub(super) fn check(checker: &mut Checker, condition: &Expr) {
    let test = condition.bare();
    let ExprKind::Gets(parts) = &test.kind else { return };
    let [target, value] = &parts[..] else { return };
    let is_literal = super::is_literal(value);
    let is_variable = matches!(value.path(), (Expr { kind: ExprKind::Machine | ExprKind::Own, .. }, keys)
        if matches!(keys[..], [key] if key.as_int().is_some()));
    if !(is_literal || is_variable && test.span == condition.span) {
        return;
    }
    let gap = Span::new(target.span.end, value.span.start);
    let Some(at) = checker.text(gap).find('G') else { return };
    let (letter, left, right) =
        (gap.part(at..at + 1), checker.quote(target.span), checker.quote(value.span));
    let message = Message::new(format!("this `G` sets `{left}`, and does not compare it"))
        .note(format!("the `I` then tests only `{right}`"))
        .help(format!("to compare, write `{left} Q {right}`"));
    checker.warn(&RULE, letter, if is_literal { message.edit(letter, "Q") } else { message });
}
