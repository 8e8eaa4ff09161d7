//! A statement that is indented like the body before it, but is outside it.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{ExprKind, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "misleading_indentation",
    finds: "a statement that is indented like a body, but is outside it",
    why: "Indentation means nothing. The body of a `>bump` or a `>function` is one statement, so \
          put `{` and `}` around several.",
    faulty: ">implying i isn't 0\n>bump i < 3\n    >implying i wasn't i + 1\n    >mfw i",
    mended: ">implying i isn't 0\n>bump i < 3 {\n    >implying i wasn't i + 1\n    >mfw i\n}",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let loops = review.statements.iter().filter_map(|it| match &it.kind {
        StatementKind::Loop { keyword, body, .. } => after(review, ">bump", *keyword, body),
        _ => None,
    });
    let functions = review.exprs.iter().filter_map(|it| match &it.kind {
        ExprKind::Function(function) => after(review, ">function", function.head, &function.body),
        _ => None,
    });
    loops.chain(functions).collect()
}

fn after(review: &Review, keyword: &str, head: Span, body: &Statement) -> Option<Diagnostic> {
    let is_bare = !review.text(body.span).starts_with('{') && review.starts_line(body.span);
    let next = is_bare.then(|| review.parsed.token_from(body.span.end));
    let next = next.filter(|it| it.starts_line && it.token.starts_statement())?;
    let [outer, inner, following] = [head, body.span, next.span].map(|it| review.indentation(it));
    (outer.len() < inner.len() && inner == following).then(|| {
        Message::new(format!("this is not in the body of `{keyword}`"))
            .label("it is only indented as if it were")
            .related(head, "its body is one statement")
            .help("put `{` and `}` around all the statements of the body")
            .warning(&RULE, next.span)
    })
}
