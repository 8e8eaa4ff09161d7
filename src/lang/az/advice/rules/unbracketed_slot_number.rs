//! `MA1AMA2`, which is `((MA1)AM)A2`.

use super::Checker;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "unbracketed_slot_number",
    finds: "a computed slot number with no brackets",
    why: "`A` groups to the left, so `MA1AMA2` is slot 2 of the main of `MA1`. Write \
          `MA1A(MA2)`. A program that sets a main may mean it, and gets no warning.",
    faulty: "MA1 G 7K8\nMA2 G 2\nR1 G MA1AMA2",
    mended: "MA1 G 7K8\nMA2 G 2\nR1 G MA1A(MA2)",
};

pub(super) fn check(checker: &mut Checker, parts: &[Expr]) {
    let is_slot =
        |pair: &&[Expr]| matches!(pair[0].kind, ExprKind::Machine) && pair[1].as_int().is_some();
    // Only a main that has been set to an object has slots.
    let Some(pair) = parts[1..].windows(2).find(is_slot).filter(|_| !checker.found.sets_main)
    else {
        return;
    };
    let span = pair[0].span.to(pair[1].span);
    let key = checker.quote(span);
    let message =
        Message::new(format!("`A` groups to the left, so `{key}` is not a slot's number here"))
            .note("`xAM` is the main of `x`, and this reads a slot of that")
            .help(format!("write `A({key})`"))
            .edit(span.before(), "(")
            .edit(span.after(), ")");
    checker.warn(&RULE, span, message);
}
