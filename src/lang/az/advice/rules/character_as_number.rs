//! `R1 G 10` after a number, which writes two more digits and no line end.

use super::Checker;
use crate::lang::az::syntax::ast::{ExprKind, Statement};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "character_as_number",
    finds: "a line end or a space that is written as its digits",
    why: "An int that is written alone comes out in decimal. A character must be in an object, \
          and `10KZ` is one with a single slot.",
    faulty: "MA1 G 5\nR1 G MA1  R1 G 10",
    mended: "MA1 G 5\nR1 G MA1  R1 G 10KZ",
};

/// Two numbers with nothing between them run together, so the second is hardly meant as one.
pub(super) fn check(checker: &mut Checker, before: &Statement, statement: &Statement) {
    let (Some(first), Some(second)) = (before.as_output(), statement.as_output()) else { return };
    let (code, meant) = match second.as_int() {
        Some(10) => (10, "a line end"),
        Some(32) => (32, "a space"),
        _ => return,
    };
    let held = first.as_machine_slot().and_then(|slot| checker.facts.values.get(&slot));
    let label = held.map_or(first, |values| values[0]);
    let ends_in_word =
        |text: String| text.ends_with(|it: char| it.is_alphanumeric() || "!.".contains(it));
    // A text that ends in a space or a sign may be the label of the number.
    if matches!(label.bare().kind, ExprKind::Link(_)) && !label.as_text().is_some_and(ends_in_word)
    {
        return;
    }
    let message = Message::new(format!("this writes the digits `{code}`, and not {meant}"))
        .help(format!("write `{code}KZ`, a string of one character"));
    checker.warn(&RULE, second.span, message);
}
