//! A function that leaves its result in an `I` or an `H`, which are statements and have no value.

use rustc_hash::FxHashMap;

use crate::ir::halt::UntilHalted;
use crate::lang::az::advice::review::{Function, Review};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "missing_yield",
    finds: "a function whose result is lost, or that has none to give",
    why: "A function's result is what `Y` gives, or else its last statement if that is an \
          expression. An `I` is no expression, so the values of its bodies are thrown away, and \
          the result is zilch.",
    faulty: "MA1 G F I SA1 T 7 N 8 E E\nR1 G V(MA1 K 1)",
    mended: "MA1 G F I SA1 T Y 7 N Y 8 E E\nR1 G V(MA1 K 1)",
};

/// For each function that has been looked into, by the place of its `F`, whether it has no result.
pub type SilentFunctions = FxHashMap<Span, bool>;

/// Looks for values at the ends of the bodies of a function's `I`s and `H`s.
pub fn check(review: &Review, body: &[Statement]) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    let is_sound_choice = |it: &Statement| is_choice(it) && !review.faulty.touch(it.span);
    for (at, block) in body.iter().enumerate().until_halted().filter(|it| is_sound_choice(it.1)) {
        let (letter, is_last) = (review.text(block.span.part(0..1)), at + 1 == body.len());
        let heading = match is_last {
            true => format!(
                "this function ends in an `{letter}`, which has no value, so this is not its result"
            ),
            false => format!(
                "an `{letter}` has no value, so this is thrown away, and the function goes on"
            ),
        };
        for value in lost_values(review, block, is_last) {
            let message = Message::new(&heading)
                .help(format!("write `Y {}`", review.quote(value)))
                .edit(value.before(), "Y ");
            warnings.push(message.keep_edits_if(is_last).warning(&RULE, value));
        }
    }
    warnings
}

/// Looks at a call whose result is used.
pub fn check_call(
    review: &Review,
    known: &mut SilentFunctions,
    call: Span,
    callee: &Expr,
) -> Option<Diagnostic> {
    let function = review.function(callee)?;
    let last = function.body.last().filter(|it| is_choice(it))?;
    let is_silent = || !yields(function.body) && lost_values(review, last, true).is_empty();
    known.entry(function.letter).or_insert_with(is_silent).then(|| {
        Message::new(format!("`{}` has no result, so this is zilch", review.quote(callee.span)))
            .related(last.span.part(0..1), "the function ends in this, which has no value")
            .help("give the result with `Y`, or write it as the function's last statement")
            .warning(&RULE, call)
    })
}

fn is_choice(statement: &Statement) -> bool {
    matches!(statement.kind, StatementKind::If { .. } | StatementKind::Catch { .. })
}

fn yields(body: &[Statement]) -> bool {
    body.iter().any(|it| {
        matches!(it.kind, StatementKind::Yield(_))
            || is_choice(it) && it.parts().2.into_iter().any(yields)
    })
}

/// The expressions that end the bodies of `block`, and seem meant as results.
fn lost_values(review: &Review, block: &Statement, is_last: bool) -> Vec<Span> {
    let (mut values, mut calls, mut has_result) = (Vec::new(), Vec::new(), false);
    let mut pending = block.parts().2.to_vec();
    while let Some(body) = pending.pop() {
        let Some(last) = body.last() else { continue };
        match &last.kind {
            _ if is_choice(last) => pending.extend(last.parts().2),
            StatementKind::Yield(value) => has_result |= !matches!(value.kind, ExprKind::Zilch),
            StatementKind::Expr(value) if is_in_comment(review, value) => {}
            StatementKind::Expr(value) if is_pure(value) => values.push(value.span),
            // A call may be there for its effects, unless it is all that its body has.
            StatementKind::Expr(value) if body.len() == 1 && is_recursive(review, value, block) => {
                calls.push(value.span)
            }
            _ => {}
        }
    }
    if is_last && (has_result || !values.is_empty()) {
        values.extend(calls);
    }
    values.sort_unstable();
    values
}

fn is_pure(expr: &Expr) -> bool {
    match &expr.bare().kind {
        // A `Z` says that there is nothing to do.
        ExprKind::Zilch | ExprKind::Gets(_) | ExprKind::Faulty => false,
        ExprKind::Prefix(Prefix::Invoke, _) => {
            expr.as_invocation().is_some_and(|it| Arithmetic::borrowed_by(&it[0]).is_some())
        }
        ExprKind::Prefix(Prefix::Read | Prefix::Wait | Prefix::Borrow | Prefix::Examine, _) => {
            false
        }
        _ => true,
    }
}

fn is_recursive(review: &Review, expr: &Expr, block: &Statement) -> bool {
    let Some([callee, ..]) = expr.as_invocation() else { return false };
    let ends_in_block = |it: Function| it.body.last().is_some_and(|last| last.span == block.span);
    matches!(callee.kind, ExprKind::Own) || review.function(callee).is_some_and(ends_in_block)
}

/// Whether it is a number that follows a word, as in `step 2`.
fn is_in_comment(review: &Review, value: &Expr) -> bool {
    let before = review.text(Span::new(review.input.span.start, value.span.start));
    value.as_int().is_some() && before.trim_end_matches([' ', '(']).ends_with(char::is_lowercase)
}
