//! `R1 G B1 K 2 K 3`, which only builds an object.

use super::Checker;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "uninvoked_function",
    finds: "a function that is linked to its operands, but not invoked",
    why: "`K` only puts values side by side in a new object. To run a function on them, write \
          `V(f K a K b)`.",
    faulty: "R1 G B1 K 2 K 3",
    mended: "R1 G V(B1 K 2 K 3)",
};

/// In a slot, such a link may be data.
pub(super) fn check(checker: &mut Checker, parts: &[Expr]) {
    let [Expr { kind: ExprKind::Prefix(Prefix::Read, _), .. }, value] = parts else { return };
    let link = value.bare();
    if matches!(&link.kind, ExprKind::Link(items) if items.len() == 3 && Arithmetic::borrowed_by(&items[0]).is_some())
    {
        let message = Message::new("this links a function to its operands, but nothing invokes it")
            .help(format!("write `V({})`", checker.quote(link.span)))
            .edit(value.span, format!("V({})", checker.text(link.span)));
        checker.warn(&RULE, value.span, message);
    }
}
