//! A condition that an earlier one has already ruled out, or that contradicts itself.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::{Finding, MOST_FINDINGS};
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::{Binary, Comparison, Kind, Runtime, Unary, Value};
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unreachable_branch",
    finds: "a condition that an earlier one rules out, or that contradicts itself",
    why: "Of several cases, only the first that is true runs. So a narrow case must come before a \
        wide one that includes it, or it never gets its turn.",
    faulty: "#lang gscript\n>implying grade isn't >function{score}\n    score > 50 TIER: \"pass\"\n    \
        score > 90 TIER: \"top\"\n    100% accurate\n>mfw >grade 95",
    mended: "#lang gscript\n>implying grade isn't >function{score}\n    score > 90 TIER: \"top\"\n    \
        score > 50 TIER: \"pass\"\n    100% accurate\n>mfw >grade 95",
};

/// How many blocks back the earlier conditions are sought.
const FARTHEST: usize = 24;
/// How many `and`s, `or`s and `not`s deep a condition is taken apart.
const DEEPEST: usize = 4;

/// That two values compare in a certain way, or that they do not.
#[derive(Clone, Copy)]
struct Claim {
    left: NodeId,
    comparison: Comparison,
    right: NodeId,
    holds: bool,
}

pub fn check(subject: &Subject, runtime: &mut Runtime) -> Vec<Finding> {
    let blocks = subject.flow.cfg.order.iter().filter(|&&block| subject.flow.reaches(block));
    let findings = blocks.filter_map(|&block| {
        let (condition, test) = subject.condition_of(block)?;
        let [if_true, if_false] =
            [true, false].map(|it| claims(subject, DEEPEST, test, it != condition.is_negated));
        let mut clash = |first: &[Claim], second: &[Claim]| {
            first.iter().any(|&a| second.iter().any(|&b| exclude(subject, a, b, runtime)))
        };
        let message = if clash(&if_true, &if_true) {
            Message::new("this condition is always false")
                .note("its parts cannot all be true at once")
        } else if clash(&if_false, &if_false) {
            Message::new("this condition is always true")
                .note("its parts cannot all be false at once")
        } else {
            let (span, outcome, _) = earlier(subject, block).find(|it| clash(&it.2, &if_true))?;
            let message = Message::new("this condition is always false where it stands");
            match outcome {
                true => message.related(span, "it is reached only if this is true"),
                false => (message
                    .related(span, "whatever would make it true is caught here first"))
                .help("put the narrower case first"),
            }
        };
        Some(Finding::new(message.warning(&RULE, condition.span), subject.names_in(condition.span)))
    });
    findings.take(MOST_FINDINGS).collect()
}

/// The written conditions that every path to a block has passed: each with its outcome, and what
/// follows from that.
fn earlier(subject: &Subject, block: BlockId) -> impl Iterator<Item = (Span, bool, Vec<Claim>)> {
    let parent = |&it: &BlockId| (it != BlockId::ENTRY).then(|| subject.dominators.parent[it]);
    std::iter::successors(Some(block), parent).take(FARTHEST).filter_map(|side| {
        let [from] = subject.flow.cfg.predecessors[side][..] else { return None };
        let (condition, test) = subject.condition_of(from)?;
        let holds = subject.graph.blocks[from].edges.iter().position(|it| it.target == side)? == 0;
        Some((condition.span, holds != condition.is_negated, claims(subject, DEEPEST, test, holds)))
    })
}

/// All that must be so if `test` has this outcome.
fn claims(subject: &Subject, depth: usize, test: NodeId, holds: bool) -> Vec<Claim> {
    let test = subject.source_of(test);
    match (subject.op(test), &subject.graph[test].operands[..], holds) {
        _ if depth == 0 => Vec::new(),
        (Op::Unary(Unary::Not), &[inner], _) => claims(subject, depth - 1, inner, !holds),
        (Op::Binary(Binary::And), parts, true) | (Op::Binary(Binary::Or), parts, false) => {
            parts.iter().flat_map(|&part| claims(subject, depth - 1, part, holds)).collect()
        }
        (&Op::Binary(Binary::Compare(comparison)), &[left, right], _) => {
            // A sequence may change between two comparisons.
            let may_change = |it| subject.fact(it).kinds.has(Kind::Sequence);
            let is_deep = comparison.is_equality() && may_change(left) && may_change(right);
            Vec::from_iter((!is_deep).then_some(Claim { left, comparison, right, holds }))
        }
        _ => Vec::new(),
    }
}

/// Whether two claims cannot both be true.
fn exclude(subject: &Subject, first: Claim, second: Claim, runtime: &mut Runtime) -> bool {
    let allows = |claim: Claim, order: Ordering| claim.comparison.holds(Some(order)) == claim.holds;
    // Each of the first's orders must be paired with those that the second's operands can then have.
    let clash = |pairs: &[(Ordering, Ordering)]| {
        !pairs.iter().any(|&(a, b)| allows(first, a) && allows(second, b))
    };
    let is_named = |node| {
        subject.fact(node).value().is_none()
            || matches!(subject.op(subject.source_of(node)), Op::GetGlobal(_))
    };
    let same = |a, b| subject.are_same(a, b) && is_named(a);
    let order = |left, right, runtime: &mut Runtime| {
        order_of(subject.fact(left).value()?, subject.fact(right).value()?, runtime)
    };
    const ALIKE: [(Ordering, Ordering); 3] = [(Less, Less), (Equal, Equal), (Greater, Greater)];
    if same(first.left, second.left) {
        return match order(first.right, second.right, runtime) {
            _ if subject.are_same(first.right, second.right) => clash(&ALIKE),
            Some(Less) => clash(&[
                (Less, Less),
                (Equal, Less),
                (Greater, Less),
                (Greater, Equal),
                (Greater, Greater),
            ]),
            Some(Greater) => clash(&[
                (Less, Less),
                (Less, Equal),
                (Less, Greater),
                (Equal, Greater),
                (Greater, Greater),
            ]),
            // Two settings may be equal today, and differ tomorrow.
            Some(Equal) => !is_named(first.right) && !is_named(second.right) && clash(&ALIKE),
            None => false,
        };
    }
    if same(first.left, second.right) && same(first.right, second.left) {
        return clash(&ALIKE.map(|(a, b)| (a, b.reverse())));
    }
    let (Some((number, small, false)), Some((other, large, true))) =
        (divisibility(subject, first), divisibility(subject, second))
    else {
        return false;
    };
    same(number, other) && large % small == 0
}

/// A claim that a number is, or is not, a multiple of a constant.
fn divisibility(subject: &Subject, claim: Claim) -> Option<(NodeId, i64, bool)> {
    let remainder = subject.source_of(claim.left);
    let (Op::Binary(Binary::Remainder), &[number, divisor]) =
        (subject.op(remainder), &subject.graph[remainder].operands[..])
    else {
        return None;
    };
    let divisor = subject.fact(divisor).value()?.as_int().filter(|&it| it > 0)?;
    let is_multiple = (claim.comparison == Comparison::Equal) == claim.holds;
    (claim.comparison.is_equality() && subject.fact(claim.right).is_zero()).then_some((
        number,
        divisor,
        is_multiple,
    ))
}

fn order_of(left: Value, right: Value, runtime: &mut Runtime) -> Option<Ordering> {
    let tests =
        [(Comparison::Less, Less), (Comparison::Greater, Greater), (Comparison::Equal, Equal)];
    let mut holds =
        |test| runtime.binary(Binary::Compare(test), left, right) == Ok(Value::bool(true));
    tests.into_iter().find(|&(test, _)| holds(test)).map(|(_, order)| order)
}
