//! A statement after one that always leaves.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{ExprKind, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unreachable_code",
    finds: "a statement after `gb2`, `sage` or `noko`, which can never run",
    why: "These leave their function or loop at once, so what follows them in the same body never \
          runs. The value of a `gb2` must start on its own line.",
    faulty: ">implying twice isn't >function{n} {\n    gb2\n        n * 2\n}\n>mfw >twice 4",
    mended: ">implying twice isn't >function{n} {\n    gb2 n * 2\n}\n>mfw >twice 4",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let blocks = review.exprs.iter().filter_map(|it| match &it.kind {
        ExprKind::Block(body) => Some(body),
        _ => None,
    });
    let cases = review.switches().flat_map(|it| it.1).map(|it| &it.body);
    blocks.chain(cases).filter_map(|body| first_unreachable(review, body)).collect()
}

/// `gb2 /b/` is not counted, since it is the usual way to try only the start of a program.
fn first_unreachable(review: &Review, body: &[Statement]) -> Option<Diagnostic> {
    let leaves = |it: &Statement| {
        matches!(it.kind, StatementKind::Return(_) | StatementKind::Break | StatementKind::Continue)
    };
    let (leaver, next) = body.iter().zip(body.iter().skip(1)).find(|it| leaves(it.0))?;
    let message =
        Message::new("this can never run").related(leaver.span, "this always leaves before it");
    let message = match (&leaver.kind, &next.kind) {
        (StatementKind::Return(None), StatementKind::Expr(_)) => {
            let gap = Span::new(leaver.span.end, next.span.start);
            let is_indented =
                review.indentation(leaver.span).len() < review.indentation(next.span).len();
            let is_certain = is_indented && review.text(gap).trim().is_empty();
            let message = message.help("if it is the value, start it on the line of `gb2`");
            message.edit(gap, " ").keep_edits_if(is_certain)
        }
        (StatementKind::Return(_), _) if !review.starts_line(next.span) => message.help(
            "`gb2` gives one value; if this is meant as an operand, the call before it has enough",
        ),
        _ => message.help("move it up, or leave only in a case: `CONDITION TIER: … 100% accurate`"),
    };
    Some(message.warning(&RULE, review.parsed.token_from(next.span.start).span))
}
