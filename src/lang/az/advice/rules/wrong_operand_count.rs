//! `V(B1 K 1 K 2 K 3)`, which is 3, and `V(B1 K 1)`, which throws.

use crate::lang::az::advice::review::{Function, Review};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "wrong_operand_count",
    finds: "a call with more operands than its function uses, or fewer than it needs",
    why: "Operands are only put in slots, and nothing counts them. One that the function never \
          reads is ignored, and one that is left out is zilch. `B1` to `B6` take exactly two.",
    faulty: "R1 G V(B1 K 1 K 2 K 3)",
    mended: "R1 G V(B1 K V(B1 K 1 K 2) K 3)",
};

/// `call` is `V(fKaKb)`, or `Vf` with no `operands`. One with too few throws, which may be meant
/// where that `is_caught`.
pub fn check(
    review: &Review,
    call: Span,
    callee: &Expr,
    operands: &[Expr],
    is_caught: bool,
) -> Option<Diagnostic> {
    // A `Z` at the end fills no slot, and shows that its writer knew as much.
    if operands.last().is_some_and(|it| matches!(it.kind, ExprKind::Zilch)) {
        return None;
    }
    let message = match review.function(callee) {
        Some(function) if is_caught && operands.len() < function.needs => return None,
        Some(function) => of_function(review, callee, function, operands.len())?,
        None if is_caught && operands.len() < 2 => return None,
        None => of_arithmetic(review, callee, operands)?,
    };
    Some(message.warning(&RULE, call))
}

fn of_arithmetic(review: &Review, callee: &Expr, operands: &[Expr]) -> Option<Message> {
    let arithmetic = Arithmetic::borrowed_by(callee).filter(|_| operands.len() != 2)?;
    let (name, given) = (review.quote(callee.span), in_words(operands.len()));
    let message = Message::new(format!("`{name}` takes two operands, but is given {given}"));
    let [first, second, third, ..] = operands else {
        let message = message.note("one that is missing is zilch, so this throws");
        return Some(message.help(format!("write `V({name} K a K b)`")));
    };
    if let Some(inner) = operands.iter().find(|it| review.wants_operands(it)) {
        let inner = review.quote(inner.span);
        let help = format!("an inner call needs its own `V` and brackets: `V({inner} K …)`");
        return Some(message.help(help));
    }
    let [a, b, c] = [first, second, third].map(|it| review.quote(it.span));
    let help = match arithmetic.op() {
        Binary::Compare(_) => "compare two at a time, each pair in an `I` of its own".into(),
        _ => format!("take two at a time, as in `V({name} K V({name} K {a} K {b}) K {c})`"),
    };
    Some(message.note("it ignores the third, and any after that").help(help))
}

fn of_function(
    review: &Review,
    callee: &Expr,
    function: Function,
    given: usize,
) -> Option<Message> {
    let Function { letter, needs, takes, .. } = function;
    let (name, count) = (review.quote(callee.span), in_words(given));
    let message = if given < needs {
        Message::new(format!("`{name}` needs {}, but is given {count}", noun(needs)))
            .note(format!("`SA{needs}` is then zilch, and arithmetic on that throws"))
            .help(format!("link each operand to the function with `K`, as in `V({name} K a K b)`"))
    } else {
        // If several calls agree, the function rather has an operand that it does not use.
        let takes =
            takes.filter(|it| (1..given).contains(it) && review.calls(callee, given) == 1)?;
        Message::new(format!("`{name}` uses {}, but is given {count}", noun(takes)))
            .note(format!("it never reads `SA{}`", takes + 1))
            .help("to pass a list or a string as one operand, put it in brackets of its own")
    };
    Some(message.related(letter, "this is the function"))
}

fn noun(count: usize) -> String {
    format!("{} operand{}", in_words(count), if count == 1 { "" } else { "s" })
}

fn in_words(count: usize) -> String {
    let words = ["none", "one", "two", "three", "four", "five"];
    words.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
}
