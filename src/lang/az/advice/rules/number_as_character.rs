//! `R1 G MA1 K 10`, which writes the character whose code is in `MA1`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::ir::halt::UntilHalted;
use crate::lang::az::advice::facts::Function;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, StatementKind};
use crate::runtime::Binary;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "number_as_character",
    finds: "a number in a link that is written, where it comes out as a character",
    why: "An int is written in decimal only when it is written alone. In an object, it is the \
          code of a character. Write the number and the text with a `G` each.",
    faulty: "R1 G V(B1 K 2 K 3) K 10",
    mended: "R1 G V(B1 K 2 K 3)  R1 G 10KZ",
};

/// The code of the first character that can be seen.
const SPACE: i64 = 32;
const LINE_END: i64 = 10;
/// Each write looks into its link and its functions anew, so it passes over longer ones than this.
const LONGEST: usize = 200;

/// Looks for a small number that is followed by a space or a line end, in a value that is written.
pub(super) fn check(checker: &mut Checker, value: &Expr) {
    let only_value = |it: &Expr| match checker.facts.values.get(&it.as_machine_slot()?)?[..] {
        [only] => Some(only),
        _ => None,
    };
    let ExprKind::Link(items) = &only_value(value).unwrap_or(value).bare().kind else { return };
    if checker.facts.sets_encoding || items.len() > LONGEST {
        return;
    }
    let is_unseen = |it: &Expr| it.as_int().is_some_and(|code| code < SPACE) && !is_control(it);
    if items.iter().all(is_unseen) {
        let message = Message::new(
            "the numbers of an object are written as characters, and none of these can be seen",
        )
        .help("for digits, write each number alone, as in `R1 G MA1A1`");
        return checker.warn(&RULE, value.span, message);
    }
    // A link that is kept in a slot may have other uses.
    if value.as_machine_slot().is_some() {
        return;
    }
    // A number that is just written down, such as 42, may well be meant as a `*`.
    let is_always_literal = |item: &Expr| {
        let values = item.as_machine_slot().and_then(|slot| checker.facts.values.get(&slot));
        values
            .map_or(&[item][..], |it| it)
            .iter()
            .any(|it| it.as_int().is_some_and(|it| it >= SPACE))
            && values.is_none_or(|it| it.iter().all(|it| it.as_int().is_some()))
    };
    let is_number = |item: &Expr| {
        let mut slots = Vec::new();
        !is_control(only_value(item).unwrap_or(item))
            && !is_always_literal(item)
            && match item.as_invocation() {
                Some([callee, operands @ ..])
                    if let Some(function) = checker.facts.function(callee) =>
                {
                    computes(function) && operands.iter().all(|it| is_small(it, &mut slots))
                }
                _ => is_small(item, &mut slots),
            }
            && slots.iter().all(|it| checker.small_slots.contains(it))
    };
    let mut pairs =
        items.windows(2).filter(|pair| matches!(pair[1].as_int(), Some(SPACE | LINE_END)));
    let Some([number, next]) = pairs.find(|pair| is_number(&pair[0])) else { return };
    let [code, next] = [number, next].map(|it| checker.quote(it.span));
    let message =
        Message::new(format!("in a link, `{code}` is written as a character, and not in digits"))
            .help(format!("write the number alone: `R1 G {code}  R1 G {next}KZ`"));
    checker.warn(&RULE, number.span, message);
}

/// Whether a function ends in arithmetic that holds no character's code.
fn computes(function: Function) -> bool {
    let last = function.body.last().map(|it| &it.kind);
    let Some(StatementKind::Yield(result) | StatementKind::Expr(result)) = last else {
        return false;
    };
    if (result.span.end - result.span.start) as usize > LONGEST {
        return false;
    }
    let mut is_plain = result.as_invocation().is_some_and(|it| gives_int(&it[0]));
    result.walk(&mut |it| {
        is_plain &= match it.kind {
            ExprKind::Machine => false,
            ExprKind::Access(_) => {
                it.operands()[1].as_int().is_some_and(|slot| slot as usize <= function.needs)
            }
            _ => it.as_int().is_none_or(|int| int < SPACE),
        }
    });
    is_plain
}

fn gives_int(callee: &Expr) -> bool {
    Arithmetic::borrowed_by(callee).is_some_and(|it| !matches!(it.op(), Binary::Compare(_)))
}

/// The slots whose values are all worked out from small numbers, and so are hardly characters.
pub(super) fn small_slots(values: &FxHashMap<i64, Vec<&Expr>>) -> FxHashSet<i64> {
    let (mut small, mut dependants) = (FxHashSet::default(), FxHashMap::<_, Vec<_>>::default());
    for (&slot, values) in values.iter().until_halted() {
        let mut operands = Vec::new();
        if values.iter().all(|value| is_small(value, &mut operands)) {
            small.insert(slot);
            operands.into_iter().for_each(|it| dependants.entry(it).or_default().push(slot));
        }
    }
    let mut others: Vec<_> = dependants.keys().copied().filter(|it| !small.contains(it)).collect();
    while let Some(other) = others.pop() {
        others
            .extend(dependants.remove(&other).into_iter().flatten().filter(|it| small.remove(it)));
    }
    small
}

/// Whether it is arithmetic on small numbers, lengths and `slots`, to which it adds those it uses.
fn is_small(expr: &Expr, slots: &mut Vec<i64>) -> bool {
    match expr.as_invocation() {
        Some([callee, operands @ ..]) => {
            gives_int(callee) && operands.iter().all(|it| is_small(it, slots))
        }
        _ if let Some(slot) = expr.as_machine_slot() => {
            slots.push(slot);
            true
        }
        _ => match &expr.bare().kind {
            ExprKind::Prefix(Prefix::Length | Prefix::Examine, _) => true,
            _ => expr.as_int().is_some_and(|it| !is_code(it)),
        },
    }
}

/// Whether a number is more likely the code of a space, a digit or a letter than an amount.
fn is_code(number: i64) -> bool {
    number == SPACE
        || (48..=122).contains(&number) && ![50, 60, 70, 75, 80, 100, 120].contains(&number)
}

/// Whether it is the code of a control character that programs do write, such as a tab.
fn is_control(expr: &Expr) -> bool {
    matches!(expr.as_int(), Some(0 | 7..=13 | 27))
}
