//! `R1 G 10` after a number, which writes two more digits and no line end.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{ExprKind, Statement};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "character_as_number",
    finds: "a line end or a space that is written as its digits",
    why: "An int that is written alone comes out in decimal. A character must be in an object, \
          and `10KZ` is one with a single slot.",
    faulty: "MA1 G 5\nR1 G MA1  R1 G 10",
    mended: "MA1 G 5\nR1 G MA1  R1 G 10KZ",
};

/// Two numbers with nothing between them run together, so the second is hardly meant as one.
pub fn check(review: &Review, before: &Statement, statement: &Statement) -> Option<Diagnostic> {
    let (first, second) = (before.as_output()?, statement.as_output()?);
    let (code, meant) = match second.as_int() {
        Some(10) => (10, "a line end"),
        Some(32) => (32, "a space"),
        _ => return None,
    };
    let label = review.values_of(first).map_or(first, |values| values[0]);
    let ends_in_word =
        |text: String| text.ends_with(|it: char| it.is_alphanumeric() || "!.".contains(it));
    // A text that ends in a space or a sign may be the label of the number.
    if matches!(label.bare().kind, ExprKind::Link(_)) && !label.as_text().is_some_and(ends_in_word)
    {
        return None;
    }
    let message = Message::new(format!("this writes the digits `{code}`, and not {meant}"))
        .help(format!("write `{code}KZ`, a string of one character"));
    Some(message.warning(&RULE, second.span))
}
