//! `MA1AMA2`, which is `((MA1)AM)A2`, and `MA1ASA1`, which is `((MA1)AS)A1`.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "unbracketed_slot_number",
    finds: "a computed slot number with no brackets",
    why: "`A` groups to the left, so `MA1AMA2` is slot 2 of the main of `MA1`. Write \
          `MA1A(MA2)`. A program that sets a main may mean it, and gets no warning.",
    faulty: "MA1 G 7K8\nMA2 G 2\nR1 G MA1AMA2",
    mended: "MA1 G 7K8\nMA2 G 2\nR1 G MA1A(MA2)",
};

pub fn check(review: &Review, parts: &[Expr]) -> Option<Diagnostic> {
    let reason = |key: &Expr| match key.kind {
        // Only a main that has been set to an object has slots.
        ExprKind::Machine if !review.found.sets_main => {
            Some("`xAM` is the main of `x`, and this reads a slot of that")
        }
        ExprKind::Own if review.invoked_selves.contains(&key.span) => {
            Some("`S` alone is taken for the number, but it is an object, so this throws")
        }
        _ => None,
    };
    // The keys of `SAS` go outwards.
    let first_key = parts.iter().take_while(|it| matches!(it.kind, ExprKind::Own)).count().max(1);
    let mut pairs = parts[first_key..].windows(2).filter(|pair| pair[1].as_int().is_some());
    let (span, reason) = pairs.find_map(|it| Some((it[0].span.to(it[1].span), reason(&it[0])?)))?;
    let key = review.quote(span);
    let message =
        Message::new(format!("`A` groups to the left, so `{key}` is not a slot's number here"))
            .note(reason)
            .help(format!("write `A({key})`"))
            .enclose("(", span);
    Some(message.warning(&RULE, span))
}
