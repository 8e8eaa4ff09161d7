//! `R1 G MA2` in a program that sets only `MA1`.

use super::{Checker, Purpose};
use crate::lang::az::syntax::ast::Expr;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "unset_slot",
    finds: "a slot that is written out, but that nothing sets",
    why: "Every slot of `M` is there from the start, and holds zilch, which is written as \
          nothing. So a wrong slot number gives no error.",
    faulty: "MA1 G 5\nR1 G MA2",
    mended: "MA1 G 5\nR1 G MA1",
};

pub(super) fn check(checker: &mut Checker, value: &Expr, purpose: Purpose) {
    let (Purpose::Written, Some(set)) = (purpose, &checker.facts.set_slots) else { return };
    // Another input, or a line that has a mistake, may be meant to set it.
    let is_whole = checker.input.is_alone && !checker.faulty.touch(checker.input.span);
    let is_unset = |slot: &i64| is_whole && !set.is_empty() && !set.contains(slot);
    if let Some(slot) = value.as_machine_slot().filter(is_unset) {
        let message = Message::new(format!("nothing sets `MA{slot}`, so this writes nothing"))
            .help(format!("check the slot's number, or give it a value first, with `MA{slot} G`"));
        checker.warn(&RULE, value.span, message);
    }
}
