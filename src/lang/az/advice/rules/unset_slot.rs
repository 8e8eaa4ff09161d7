//! `R1 G MA2` in a program that sets only `MA1`.

use super::Purpose;
use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::Expr;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "unset_slot",
    finds: "a slot that is written out, but that nothing sets",
    why: "Every slot of `M` is there from the start, and holds zilch, which is written as \
          nothing. So a wrong slot number gives no error.",
    faulty: "MA1 G 5\nR1 G MA2",
    mended: "MA1 G 5\nR1 G MA1",
};

pub fn check(review: &Review, value: &Expr, purpose: Purpose) -> Option<Diagnostic> {
    let slot = value.as_machine_slot().filter(|_| purpose == Purpose::Written)?;
    let set = review.set_slots.as_ref()?;
    // Another input, or a line that has a mistake, may be meant to set it.
    let is_whole = review.input.is_alone && !review.faulty.touch(review.input.span);
    (is_whole && !set.is_empty() && !set.contains(&slot)).then(|| {
        Message::new(format!("nothing sets `MA{slot}`, so this writes nothing"))
            .help(format!("check the slot's number, or give it a value first, with `MA{slot} G`"))
            .warning(&RULE, value.span)
    })
}
