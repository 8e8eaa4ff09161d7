//! `I MA1 G 5 T`, which sets the slot.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "assignment_in_condition",
    finds: "a `G` in a condition, where `Q` was meant",
    why: "`G` sets its left side, and the `I` then tests the new value. `Q` compares. A `G` \
          whose value is computed, as in `I MA1 G R0 T`, gets no warning.",
    faulty: "MA1 G X R0\nI MA1 G 5 T R1 G 121KZ E",
    mended: "MA1 G X R0\nI MA1 Q 5 T R1 G 121KZ E",
};

pub fn check(review: &Review, condition: &Expr) -> Option<Diagnostic> {
    let test = condition.bare();
    let ExprKind::Gets(parts) = &test.kind else { return None };
    let [target, value] = &parts[..] else { return None };
    let is_literal = super::is_literal(value);
    let (base, keys) = value.path();
    let is_variable = matches!(base.kind, ExprKind::Machine | ExprKind::Own)
        && matches!(keys[..], [key] if key.as_int().is_some());
    let has_brackets = test.span != condition.span;
    if !(is_literal || is_variable && !has_brackets) {
        return None;
    }
    let gap = Span::new(target.span.end, value.span.start);
    let letter = review.text(gap).find('G').map(|at| gap.part(at..at + 1))?;
    let [left, right] = [target, value].map(|it| review.quote(it.span));
    let message = Message::new(format!("this `G` sets `{left}`, and does not compare it"))
        .note(format!("the `I` then tests only `{right}`"))
        .help(format!("to compare, write `{left} Q {right}`"));
    Some(message.edit(letter, "Q").keep_edits_if(is_literal).warning(&RULE, letter))
}
