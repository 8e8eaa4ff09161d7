//! `R1 G B1 K 2 K 3`, which only builds an object.

use super::{Checker, Purpose};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "uninvoked_function",
    finds: "a function that is used as a value, where a call was meant",
    why: "`K` only puts values side by side in a new object. To run a function on them, write \
          `V(f K a K b)`.",
    faulty: "R1 G B1 K 2 K 3",
    mended: "R1 G V(B1 K 2 K 3)",
};

pub(super) fn check(checker: &mut Checker, value: &Expr, purpose: Purpose) {
    if matches!(purpose, Purpose::Written | Purpose::Number) {
        check_alone(checker, value);
    }
    let link = value.bare();
    let ExprKind::Link(items) = &link.kind else { return };
    let is_arithmetic = Arithmetic::borrowed_by(&items[0]).is_some() && items.len() == 3;
    if !is_arithmetic && checker.facts.function(&items[0]).is_none() {
        return;
    }
    // An object that is kept or passed on may be data, such as a table of operations.
    let is_of_no_use = match purpose {
        Purpose::Discarded | Purpose::Written | Purpose::Number | Purpose::Tested => true,
        Purpose::Result => is_arithmetic && !checker.facts.wants_operands(&items[1]),
        Purpose::Stored(slot) => {
            checker.facts.plain_values.contains(&slot)
                || is_arithmetic && items.iter().any(|it| it.as_machine_slot() == Some(slot))
        }
        Purpose::Target | Purpose::Other => false,
    };
    if is_of_no_use {
        let message = Message::new("this links a function to its operands, but nothing invokes it")
            .help(format!("write `V({})`", checker.quote(link.span)));
        let message = match value.span == link.span {
            true => message.edit(link.span.before(), "V(").edit(link.span.after(), ")"),
            false => message.edit(value.span.before(), "V"),
        };
        checker.warn(&RULE, value.span, message);
    }
}

/// `R1 G MA1`. A function that is invoked in place may have filled its own slots.
fn check_alone(checker: &mut Checker, value: &Expr) {
    let is_invoked = value
        .as_machine_slot()
        .is_some_and(|it| checker.facts.calls.get(&it).is_some_and(|calls| calls.contains_key(&0)));
    if let Some(function) = checker.facts.function(value).filter(|_| !is_invoked) {
        let name = checker.quote(value.span);
        let call = if function.takes == Some(0) {
            format!("V {name}")
        } else {
            format!("V({name} K …)")
        };
        let is_inside = function.body.iter().any(|it| it.span.contains(value.span));
        let message = Message::new(format!("`{name}` is a function, and this does not invoke it"))
            .related(function.letter, "this is the function")
            .help(match is_inside {
                true => "a function's operands are in `SA1`, `SA2` and so on".into(),
                false => format!("for its result, write `{call}`"),
            });
        checker.warn(&RULE, value.span, message);
    }
}
