//! `X 49K50`, which is `(X 49) K 50`.

use super::Checker;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unbracketed_list",
    finds: "a prefix letter that takes only the first item of a list",
    why: "A prefix letter binds tighter than `K`, so it applies to the first number alone. Put \
          the list or the string in brackets.",
    faulty: "R1 G L 7K8K9",
    mended: "R1 G L(7K8K9)",
};

pub(super) fn check(checker: &mut Checker, items: &[Expr], span: Span) {
    use Prefix::{Borrow, Copy, Examine, Length, Read};
    let ExprKind::Prefix(prefix, first) = &items[0].kind else { return };
    let takes_list = match (prefix, &first.kind) {
        // `R0 K 10` and `B1 K 2 K 3` mean what they say.
        (Read | Borrow, ExprKind::Int(_)) => first.as_int().is_some_and(|it| it >= 32),
        (Length | Examine | Copy, ExprKind::Int(_)) => true,
        _ => false,
    };
    if takes_list && items[1..].iter().all(super::is_literal) {
        let (letter, list) = (checker.text(span.part(0..1)), Span::new(first.span.start, span.end));
        let message = Message::new(format!(
            "`{letter}` binds tighter than `K`, so it takes only `{}`",
            checker.quote(first.span)
        ))
        .help(format!("write `{letter}({})`", checker.quote(list)))
        .edit(list.before(), "(")
        .edit(list.after(), ")");
        checker.warn(&RULE, span, message);
    }
}
