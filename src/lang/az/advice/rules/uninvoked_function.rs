//! `R1 G B1 K 2 K 3`, which only builds an object.

use super::Purpose;
use crate::lang::az::advice::review::Review;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "uninvoked_function",
    finds: "a function that is used as a value, where a call was meant",
    why: "`K` only puts values side by side in a new object. To run a function on them, write \
          `V(f K a K b)`.",
    faulty: "R1 G B1 K 2 K 3",
    mended: "R1 G V(B1 K 2 K 3)",
};

pub fn check(review: &Review, value: &Expr, purpose: Purpose) -> Option<Diagnostic> {
    let link = value.bare();
    let ExprKind::Link(items) = &link.kind else {
        let is_used = matches!(purpose, Purpose::Written | Purpose::Number);
        return if is_used { alone(review, value) } else { None };
    };
    let is_arithmetic = Arithmetic::borrowed_by(&items[0]).is_some() && items.len() == 3;
    if !is_arithmetic && review.function(&items[0]).is_none() {
        return None;
    }
    // An object that is kept or passed on may be data, such as a table of operations.
    let is_of_no_use = match purpose {
        Purpose::Discarded | Purpose::Written | Purpose::Number | Purpose::Tested => true,
        Purpose::Result => is_arithmetic && !review.wants_operands(&items[1]),
        Purpose::Stored(slot) => {
            review.uses.plain_values.contains(&slot)
                || is_arithmetic && items.iter().any(|it| it.as_machine_slot() == Some(slot))
        }
        Purpose::Target | Purpose::Other => false,
    };
    is_of_no_use.then(|| {
        let message = Message::new("this links a function to its operands, but nothing invokes it")
            .help(format!("write `V({})`", review.quote(link.span)));
        let message = match value.span == link.span {
            true => message.enclose("V(", link.span),
            false => message.edit(value.span.before(), "V"),
        };
        message.warning(&RULE, value.span)
    })
}

/// `R1 G MA1`. A function that is invoked in place may have filled its own slots.
fn alone(review: &Review, value: &Expr) -> Option<Diagnostic> {
    let function = review.function(value).filter(|_| review.calls(value, 0) == 0)?;
    let name = review.quote(value.span);
    let is_inside = function.body.iter().any(|it| it.span.contains(value.span));
    let help = match function.takes {
        _ if is_inside => "a function's operands are in `SA1`, `SA2` and so on".into(),
        Some(0) => format!("for its result, write `V {name}`"),
        _ => format!("for its result, write `V({name} K …)`"),
    };
    let message = Message::new(format!("`{name}` is a function, and this does not invoke it"))
        .related(function.letter, "this is the function");
    Some(message.help(help).warning(&RULE, value.span))
}
