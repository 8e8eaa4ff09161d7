//! `V(B1 K 1 K 2 K 3)`, which is 3, and `V(B1 K 1)`, which throws.

use super::Checker;
use crate::lang::az::advice::facts::Function;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::runtime::Binary;
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "wrong_operand_count",
    finds: "a call with more operands than its function uses, or fewer than it needs",
    why: "Operands are only put in slots, and nothing counts them. One that the function never \
          reads is ignored, and one that is left out is zilch. `B1` to `B6` take exactly two.",
    faulty: "R1 G V(B1 K 1 K 2 K 3)",
    mended: "R1 G V(B1 K V(B1 K 1 K 2) K 3)",
};

/// `call` is `V(fKaKb)`, or `Vf` with no `operands`.
pub(super) fn check(checker: &mut Checker, call: Span, callee: &Expr, operands: &[Expr]) {
    // A `Z` at the end fills no slot, and shows that its writer knew as much.
    if operands.last().is_some_and(|it| matches!(it.kind, ExprKind::Zilch)) {
        return;
    }
    let message = match checker.facts.function(callee) {
        Some(function) => of_function(checker, callee, function, operands.len()),
        None => {
            Arithmetic::borrowed_by(callee).and_then(|_| of_arithmetic(checker, callee, operands))
        }
    };
    message.into_iter().for_each(|message| checker.warn(&RULE, call, message));
}

fn of_arithmetic(checker: &Checker, callee: &Expr, operands: &[Expr]) -> Option<Message> {
    let name = checker.quote(callee.span);
    let heading = format!("`{name}` takes two operands, but is given {}", in_words(operands.len()));
    let message = Message::new(heading);
    match operands {
        [] | [_] if checker.is_caught => None,
        [] | [_] => Some(
            message
                .note("one that is missing is zilch, so this throws")
                .help(format!("write `V({name} K a K b)`")),
        ),
        [_, _] => None,
        _ if let Some(inner) = operands.iter().find(|it| checker.facts.wants_operands(it)) => {
            let inner = checker.quote(inner.span);
            Some(
                message.help(format!(
                    "an inner call needs its own `V` and brackets: `V({inner} K …)`"
                )),
            )
        }
        [first, second, third, ..] => {
            let message = message.note("it ignores the third, and any after that");
            let [first, second, third] = [first, second, third].map(|it| checker.quote(it.span));
            let pair = format!("V({name} K {first} K {second})");
            let nested = format!("V({name} K {pair} K {third})");
            Some(match Arithmetic::borrowed_by(callee)?.op() {
                Binary::Compare(_) => {
                    message.help("compare two at a time, each pair in an `I` of its own")
                }
                _ => message.help(format!("take two at a time, as in `{nested}`")),
            })
        }
    }
}

fn of_function(
    checker: &Checker,
    callee: &Expr,
    function: Function,
    given: usize,
) -> Option<Message> {
    // If several calls agree, the function rather has an operand that it does not use.
    let is_exception = || {
        callee.as_machine_slot().is_some_and(|it| {
            checker.facts.calls.get(&it).and_then(|calls| calls.get(&given)) == Some(&1)
        })
    };
    let (name, count) = (checker.quote(callee.span), in_words(given));
    let message =
        match function.takes {
            _ if given < function.needs && !checker.is_caught => Message::new(format!(
                "`{name}` needs {}, but is given {count}",
                noun(function.needs)
            ))
            .note(format!("`SA{}` is then zilch, and arithmetic on that throws", function.needs))
            .help(format!("link each operand to the function with `K`, as in `V({name} K a K b)`")),
            Some(takes @ 1..) if given > takes && is_exception() => {
                Message::new(format!("`{name}` uses {}, but is given {count}", noun(takes)))
                    .note(format!("it never reads `SA{}`", takes + 1))
                    .help(
                        "to pass a list or a string as one operand, put it in brackets of its own",
                    )
            }
            _ => return None,
        };
    Some(message.related(function.letter, "this is the function"))
}

fn noun(count: usize) -> String {
    format!("{} operand{}", in_words(count), if count == 1 { "" } else { "s" })
}

fn in_words(count: usize) -> String {
    let words = ["none", "one", "two", "three", "four", "five"];
    words.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
}
