//! An `>and` or `>or` whose first operand is meant to keep the second from failing.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::syntax::ast::{Expr, Literal, Operation};
use crate::runtime::{Binary, Comparison};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "eager_guard",
    finds: "`>and` or `>or` with a first operand that is meant to guard the second",
    why: "`and` and `or` are functions, so both operands are evaluated, even if the first settles \
          the outcome. After `>lurk moar`, `&&` and `||` evaluate their second operand only if \
          they must.",
    faulty: ">implying starts isn't >function{s i} >and (i < >length s) ((>rune s i) is \"t\")\n\
             >mfw >starts \"tea\" 0",
    mended: ">lurk moar\n\
             >implying starts isn't >function{s i} i < (>length s) && (>rune s i) is \"t\"\n\
             >mfw >starts \"tea\" 0",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |call: Call| {
        let (name @ ("and" | "or"), [guard, guarded]) = (call.built_in?, call.operands) else {
            return None;
        };
        let (operator, outcome) = if name == "and" { ("&&", false) } else { ("||", true) };
        let risk = review.exprs_in(guarded.span).find(|it| fails_if(review, it, guard, outcome))?;
        let message = Message::new(format!(
            "`>{name}` evaluates this even if its first operand is {outcome}"
        ))
        .related(guard.span, "this does not guard it")
        .help(format!("after `>lurk moar`, write `(…) {operator} (…)`, which stops early"));
        Some(message.warning(&RULE, risk.span))
    };
    review.calls().filter_map(warn).collect()
}

/// Whether `risk` is sure to fail when the guard has this outcome.
fn fails_if<'a>(review: &Review<'a>, risk: &'a Expr, guard: &'a Expr, outcome: bool) -> bool {
    use Comparison::*;
    let Some((left, [Operation { operator: Binary::Compare(comparison), operand: right, .. }])) =
        guard.operations()
    else {
        return false;
    };
    let is_left = |it: &Expr| review.text(it.span) == review.text(left.span);
    let indexing = review.call(risk).and_then(|it| review.indexing(it)).filter(|it| is_left(it.1));
    let is_zero = right.literal() == Some(&Literal::Integer(0));
    match (comparison, outcome) {
        (Less | NotEqual, false) | (GreaterOrEqual | Equal, true)
            if let Some(whole) = review.length_of(right) =>
        {
            indexing.is_some_and(|it| it.0.is_name(whole))
        }
        (GreaterOrEqual, false) | (Less, true) if is_zero => indexing
            .is_some_and(|it| review.is_list(it.0) || review.text(risk.span).starts_with(">rune")),
        (NotEqual, false) | (Equal, true) if is_zero => {
            risk.operations().is_some_and(|(_, rest)| {
                rest.iter().any(|it| {
                    matches!(it.operator, Binary::Quotient | Binary::Remainder)
                        && is_left(&it.operand)
                })
            })
        }
        _ => false,
    }
}
