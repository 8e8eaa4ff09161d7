//! `V B1 K 2 K 3`, which is `(V B1) K 2 K 3`.

use super::Checker;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unbracketed_call",
    finds: "a call with no brackets around its function and operands",
    why: "`V` binds tighter than `K`, so it invokes the function with no operands, and the rest \
          is linked to the result. A call has exactly the form `V(f K a K b)`.",
    faulty: "R1 G V B1 K 2 K 3",
    mended: "R1 G V(B1 K 2 K 3)",
};

pub(super) fn check(checker: &mut Checker, items: &[Expr], span: Span) {
    let ExprKind::Prefix(Prefix::Invoke, function) = &items[0].kind else { return };
    if Arithmetic::borrowed_by(function).is_none() || items.len() != 3 {
        return;
    }
    let message = Message::new("`V` binds tighter than `K`, so this call has no operands")
        .help(format!("write `V({})`", checker.quote(Span::new(function.span.start, span.end))))
        .edit(Span::new(span.start + 1, function.span.start), "(")
        .edit(span.after(), ")");
    checker.warn(&RULE, span, message);
}
