//! A division of Integers whose lost fraction was surely wanted.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::syntax::ast::{Expr, Literal};
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "truncated_division",
    finds: "a division of Integers that was meant to give a fraction",
    why: "`/` on two Integers gives an Integer, and drops the rest: `1 / 2` is 0. Make one of the \
          two a Float before dividing.",
    faulty: ">implying celsius isn't 20\n>mfw 9 / 5 * celsius + 32",
    mended: ">implying celsius isn't 20\n>mfw 9.0 / 5 * celsius + 32",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let of_literals = review.exprs.iter().filter_map(|it| of_literals(it));
    of_literals.chain(review.calls().filter_map(|it| converted_late(review, it))).collect()
}

/// As in `1 / 2`, or in the factor `4 / 3 * r`.
fn of_literals(expr: &Expr) -> Option<Diagnostic> {
    let (first, rest) = expr.operations().filter(|it| it.1[0].operator == Binary::Quotient)?;
    let (&Literal::Integer(a), &Literal::Integer(b)) =
        (first.literal()?, rest[0].operand.literal()?)
    else {
        return None;
    };
    let is_factor = rest.get(1).is_some_and(|it| {
        it.operator == Binary::Multiply && it.operand.literal() != Some(&Literal::Integer(b))
    });
    let quotient = a.checked_div(b).filter(|&it| a % b != 0 && (it == 0 || is_factor))?;
    let message = Message::new(format!("`{a} / {b}` is {quotient}, since both are Integers"))
        .help(format!("to keep the fraction, write `{a}.0 / {b}`"))
        .edit(first.span.after(), ".0");
    Some(message.warning(&RULE, first.span.to(rest[0].operand.span)))
}

/// As in the mean `>float total / >length xs`. Another whole quotient may be meant, as a row is.
fn converted_late<'a>(review: &Review<'a>, call: Call<'a>) -> Option<Diagnostic> {
    let operand = call.operands.first().filter(|_| call.built_in == Some("float"))?;
    let (_, rest) = operand.operations().filter(|_| !review.is_parenthesised(operand))?;
    let mut by_length = rest.iter().filter(|it| review.length_of(&it.operand).is_some());
    let division = by_length.next().filter(|it| it.operator == Binary::Quotient)?.span;
    let own = call.head.to(review.parsed.token_before(division.start)?.span);
    let message = Message::new("this divides first, and `>float` gets only the whole part")
        .help(format!("to keep the fraction, write `({}) / …`", review.quote(own)));
    let has_semicolon = review.text(call.span).ends_with(';');
    Some(message.enclose("(", own).keep_edits_if(!has_semicolon).warning(&RULE, call.span))
}
