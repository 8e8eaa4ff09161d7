//! An assignment that leaves its variable as it was.

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::{Assignment, Home, Read};
use crate::ir::{NodeId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::fact::{Fact, Origin};
use crate::lang::advice::logic::loops::Loops;
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::{Binary, Value};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "no_effect",
    finds: "a statement that leaves its variable as it was",
    why: "Adding zero, multiplying by one and multiplying a zero all change nothing. The first is \
        usually an attempt to set a variable to zero. The last is usually a product that should have \
        started at one.",
    faulty: "#lang fetlang\nLick Factor five times\nHave Factor worship Product\nMake slave scream Product",
    mended: "#lang fetlang\nLick Factor five times\nLick Product\nHave Factor worship Product\nMake slave scream Product",
};

pub fn check(subject: &Subject, loops: &Loops) -> Vec<Finding> {
    let all = &subject.landmarks.assignments;
    let assignments = all.iter().enumerate().filter(|(_, it)| subject.may_run(it.block));
    let findings = assignments.filter_map(|(index, assignment)| {
        let message = explain(subject, assignment, loops);
        let message = message.or_else(|| failed_swap(subject, all[..index].last()?, assignment))?;
        Some(Finding::new(
            message.warning(&RULE, assignment.span),
            subject.names_in(assignment.span),
        ))
    });
    findings.take(MOST_FINDINGS).collect()
}

/// `a = b`, and then `b = a`.
fn failed_swap(subject: &Subject, first: &Assignment, second: &Assignment) -> Option<Message> {
    let copied = |assignment: &Assignment| {
        let read = subject.landmarks.reads[..assignment.earlier_reads].last()?;
        let [value, copy] = [assignment.value, read.value].map(|it| subject.graph.bookmarks[it]);
        (value == copy && assignment.span.contains(read.span)).then(|| subject.variable_of(read))
    };
    let (source, back) = (copied(first)?, copied(second)?);
    let is_next = second.earlier_reads == first.earlier_reads + 1 && first.block == second.block;
    let [a, b] = [first.target, second.target].map(|it| subject.name_of(it));
    (is_next && subject.name_of(source) == b && subject.name_of(back) == a).then(|| {
        Message::new(format!("this gives `{b}` the value that it already has"))
            .related(first.span, format!("the old value of `{a}` is lost here"))
            .help(format!("to swap the two, first keep `{a}` in a third variable"))
    })
}

fn explain(subject: &Subject, assignment: &Assignment, loops: &Loops) -> Option<Message> {
    let (graph, span) = (subject.graph, assignment.span);
    let earlier = subject.landmarks.reads[..assignment.earlier_reads].iter().rev();
    let reads: Vec<&Read> = earlier.take(3).take_while(|it| span.contains(it.span)).collect();
    let is_target = |node: NodeId| {
        reads.iter().filter(|read| graph.bookmarks[read.value] == node).any(|read| {
            match (subject.variable_of(read).home, assignment.target.home) {
                (read @ Home::Global(_), target @ Home::Global(_)) => read == target,
                _ => subject.file.slice(read.span) == subject.file.slice(assignment.target.span),
            }
        })
    };
    let value = graph.bookmarks[assignment.value];
    let name = || subject.name_of(assignment.target);
    // With a pronoun, such a statement is there to give the variable a gender.
    if reads.len() == 1 && is_target(value) && !subject.is_pronoun(reads[0].span) {
        return Some(Message::new(format!(
            "this gives `{}` the value that it already has",
            name()
        )));
    }
    let (&Op::Binary(op), &[left, right]) = (subject.op(value).plain(), &graph[value].operands[..])
    else {
        return None;
    };
    let (old, other) = match op {
        _ if is_target(left) => (left, right),
        Binary::Add | Binary::Multiply if is_target(right) => (right, left),
        _ => return None,
    };
    let (before, operand) = (subject.fact(old), subject.fact(other));
    // Where nothing is known of a variable, this may be the statement that declares it.
    let is_literal =
        before != Fact::UNKNOWN && reads.len() == 1 && matches!(subject.op(other), Op::Constant(_));
    let is_one = operand.value() == Some(Value::int(1));
    let is_scaling = matches!(op, Binary::Multiply | Binary::Ratio | Binary::Quotient);
    let unchanged =
        |how: &str| Message::new(format!("this leaves `{}` as it was: it {how}", name()));
    match op {
        // To multiply by zero is how a variable is cleared.
        _ if is_scaling && before.is_zero() && !operand.is_zero() => {
            let message =
                Message::new(format!("`{}` is always zero here, so this leaves it zero", name()));
            let message = if before.origin == Origin::Start {
                message
            } else {
                subject.trace(message, old, span)
            };
            Some(subject.help(message, Need::Product { name: &name() }))
        }
        _ if is_scaling && is_literal && is_one => Some(unchanged(if op == Binary::Multiply {
            "multiplies by one"
        } else {
            "divides by one"
        })),
        Binary::Add | Binary::Subtract if operand.value() == Some(Value::int(0)) => {
            let message = unchanged(if op == Binary::Add { "adds zero" } else { "subtracts zero" });
            if is_literal && !before.is_zero() {
                return Some(subject.help(message, Need::Reset { name: &name() }));
            }
            let is_unset = operand.origin == Origin::Start && !is_target(other);
            (is_unset && (!before.is_zero() || loops.around(assignment.block).is_some()))
                .then(|| subject.trace(message, other, span))
        }
        _ => None,
    }
}
