//! `X 49K50`, which is `(X 49) K 50`.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unbracketed_list",
    finds: "a prefix letter that takes only the first item of a list",
    why: "A prefix letter binds tighter than `K`, so it applies to the first number alone. Put \
          the list or the string in brackets.",
    faulty: "R1 G L 7K8K9",
    mended: "R1 G L(7K8K9)",
};

pub fn check(review: &Review, items: &[Expr], span: Span) -> Option<Diagnostic> {
    use Prefix::{Borrow, Copy, Examine, Length, Read};
    let ExprKind::Prefix(prefix, first) = &items[0].kind else { return None };
    let takes_list = match (prefix, &first.kind) {
        // `R0 K 10` and `B1 K 2 K 3` mean what they say.
        (Read | Borrow, ExprKind::Int(_)) => first.as_int().is_some_and(|it| it >= 32),
        (Length | Examine | Copy, ExprKind::Int(_)) => true,
        _ => false,
    };
    (takes_list && items[1..].iter().all(super::is_literal)).then(|| {
        let (letter, list) = (review.text(span.part(0..1)), Span::new(first.span.start, span.end));
        let first = review.quote(first.span);
        Message::new(format!("`{letter}` binds tighter than `K`, so it takes only `{first}`"))
            .help(format!("write `{letter}({})`", review.quote(list)))
            .enclose("(", list)
            .warning(&RULE, span)
    })
}
