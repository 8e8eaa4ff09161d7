//! `V B1 K 2 K 3`, which is `(V B1) K 2 K 3`.

use crate::lang::az::advice::review::Review;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unbracketed_call",
    finds: "a call with no brackets around its function and operands",
    why: "`V` binds tighter than `K`, so it invokes the function with no operands, and the rest \
          is linked to the result. A call has exactly the form `V(f K a K b)`.",
    faulty: "R1 G V B1 K 2 K 3",
    mended: "R1 G V(B1 K 2 K 3)",
};

pub fn check(review: &Review, items: &[Expr], span: Span) -> Option<Diagnostic> {
    let ExprKind::Prefix(Prefix::Invoke, operand) = &items[0].kind else { return None };
    let function = operand.bare();
    let takes = match review.function(function) {
        _ if Arithmetic::borrowed_by(function).is_some() => Some(2),
        Some(function) if function.needs > 0 => function.takes,
        _ => return None,
    };
    let rest = Span::new(operand.span.end, span.end);
    let after_letter = Span::new(span.start + 1, operand.span.end);
    let message = Message::new("`V` binds tighter than `K`, so this call has no operands")
        .help(format!("write `V({}{})`", review.quote(function.span), review.quote(rest)))
        .edit(after_letter, format!("({}", review.text(function.span)))
        .edit(span.after(), ")");
    Some(message.keep_edits_if(takes == Some(items.len() - 1)).warning(&RULE, span))
}
