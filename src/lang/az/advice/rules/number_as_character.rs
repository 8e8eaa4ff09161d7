//! `R1 G MA1 K 10`, which writes the character whose code is in `MA1`.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::halt::UntilHalted;
use crate::lang::az::advice::review::{Function, Review};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, StatementKind};
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule};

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

/// The slots whose values are all worked out from small numbers, and so are hardly characters.
pub type SmallSlots = FxHashSet<i64>;

/// Looks for a small number that is followed by a space or a line end, in a value that is written.
pub fn check(review: &Review, small: &SmallSlots, value: &Expr) -> Option<Diagnostic> {
    let ExprKind::Link(items) = &only_value(review, value).bare().kind else { return None };
    if review.uses.sets_encoding || items.len() > LONGEST {
        return None;
    }
    let is_unseen = |it: &Expr| it.as_int().is_some_and(|code| code < SPACE) && !is_control(it);
    if items.iter().all(is_unseen) {
        let message = Message::new(
            "the numbers of an object are written as characters, and none of these can be seen",
        )
        .help("for digits, write each number alone, as in `R1 G MA1A1`");
        return Some(message.warning(&RULE, value.span));
    }
    // A link that is kept in a slot may have other uses.
    if value.as_machine_slot().is_some() {
        return None;
    }
    let mut pairs =
        items.windows(2).filter(|pair| matches!(pair[1].as_int(), Some(SPACE | LINE_END)));
    let pair = pairs.find(|pair| is_number(review, small, &pair[0]))?;
    let [code, next] = [&pair[0], &pair[1]].map(|it| review.quote(it.span));
    let message =
        Message::new(format!("in a link, `{code}` is written as a character, and not in digits"))
            .help(format!("write the number alone: `R1 G {code}  R1 G {next}KZ`"));
    Some(message.warning(&RULE, pair[0].span))
}

/// What a slot is given, if it is set just once. Anything else stands for itself.
fn only_value<'a>(review: &Review<'a>, expr: &'a Expr) -> &'a Expr {
    if let Some([only]) = review.values_of(expr) { only } else { expr }
}

/// Whether an item of a link is an amount, and not the code of a character.
fn is_number(review: &Review, small: &SmallSlots, item: &Expr) -> bool {
    // A number that is just written down, such as 42, may well be meant as a `*`.
    let values = review.values_of(item).unwrap_or(std::slice::from_ref(&item));
    let is_written_down = values.iter().all(|it| it.as_int().is_some())
        && values.iter().any(|it| it.as_int() >= Some(SPACE));
    if is_written_down || is_control(only_value(review, item)) {
        return false;
    }
    let mut slots = Vec::new();
    let is_arithmetic = match item.as_invocation() {
        Some([callee, operands @ ..]) if let Some(function) = review.function(callee) => {
            computes(function) && operands.iter().all(|it| is_small(it, &mut slots))
        }
        _ => is_small(item, &mut slots),
    };
    is_arithmetic && slots.iter().all(|it| small.contains(it))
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

/// Takes each slot to be small if its own arithmetic is, and then strikes out those that depend on
/// one which is not.
pub fn small_slots(review: &Review) -> SmallSlots {
    let (mut small, mut dependants) = (FxHashSet::default(), FxHashMap::<_, Vec<_>>::default());
    for (&slot, values) in review.values.iter().until_halted() {
        let mut operands = Vec::new();
        if values.iter().all(|value| is_small(value, &mut operands)) {
            small.insert(slot);
            operands.into_iter().for_each(|it| dependants.entry(it).or_default().push(slot));
        }
    }
    let mut others: Vec<_> = dependants.keys().copied().filter(|it| !small.contains(it)).collect();
    while let Some(other) = others.pop() {
        let struck = dependants.remove(&other).into_iter().flatten();
        others.extend(struck.filter(|it| small.remove(it)));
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
