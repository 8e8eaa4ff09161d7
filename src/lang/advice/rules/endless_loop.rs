//! A loop that has a condition, but can never get to leave by it.

use std::cmp::Ordering;

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::{Condition, Home, Target};
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::counters::receding;
use crate::lang::advice::logic::loops::{Loop, Loops};
use crate::lang::advice::logic::subject::Subject;
use crate::lang::syntax::{all_of, one_of};
use crate::runtime::{Binary, Kinds, Runtime};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "endless_loop",
    finds: "a loop that cannot change its condition, and has no other way out",
    why: "Once such a loop has started, it runs for ever. Usually the step that moves its counter is \
        missing, or stands outside the body, or changes another variable, or goes the wrong way. A \
        loop whose condition is a plain literal is taken to be endless on purpose.",
    faulty: "#lang gscript\n>implying i isn't 0\n>bump i < 3 {\n    >mfw i\n}",
    mended: "#lang gscript\n>implying i isn't 0\n>bump i < 3 {\n    >mfw i\n    >implying i wasn't i + 1\n}",
};

/// Why a way out of a loop is not taken in a later round, if it was not in the first.
enum Obstacle {
    /// Nothing changes what it tests.
    Unchanged,
    /// What it tests is assigned, but always has the same value there.
    Reset,
    /// This variable only moves away from its limit, in this direction.
    Receding(NodeId, Ordering),
    /// This operation replaces the counter with a remainder, which keeps it below its limit.
    Wrapped(NodeId),
}

pub fn check(subject: &Subject, loops: &Loops, runtime: &mut Runtime) -> Vec<Finding> {
    let candidates = loops.all.iter().filter(|it| subject.may_run(it.header) && !it.deeds.ends);
    let findings = candidates.filter_map(|it| {
        let exits = it.exits.iter().filter(|&&exit| !subject.stands_for_a_literal(exit));
        let obstacles = exits.map(|&exit| obstacle(subject, it, exit, runtime));
        let (condition, obstacle) = obstacles.collect::<Option<Vec<_>>>()?.into_iter().next()?;
        let names = subject.names_in(condition.span);
        let message = explain(subject, it, condition, obstacle, names.first()?);
        let message = Message { text: "this loop never ends".into(), ..message };
        Some(Finding {
            extent: it.span,
            ..Finding::new(message.warning(&RULE, condition.span), names)
        })
    });
    findings.take(MOST_FINDINGS).collect()
}

fn obstacle(
    subject: &Subject,
    around: &Loop,
    exit: BlockId,
    runtime: &mut Runtime,
) -> Option<(Condition, Obstacle)> {
    let (condition, test) = subject.condition_of(exit)?;
    let stays_if = around.blocks.contains(&subject.graph.blocks[exit].edges[0].target);
    // A way out that is not tested in every round may be taken when its turn comes.
    let is_always_tested = around.passes_in_every_round(exit, subject);
    let obstacle = match subject.flow.outcome(exit) {
        Some(outcome) if outcome != stays_if => return None,
        None if !is_always_tested => return None,
        _ if around.keeps(test, subject) => Obstacle::Unchanged,
        Some(_) => Obstacle::Reset,
        None => wrapped(subject, around, test, stays_if).or_else(|| {
            let (counter, direction) = receding(subject, around, test, stays_if, runtime)?;
            Some(Obstacle::Receding(counter, direction))
        })?,
    };
    Some((condition, obstacle))
}

fn wrapped(subject: &Subject, around: &Loop, test: NodeId, stays_if: bool) -> Option<Obstacle> {
    let (graph, int) = (subject.graph, |node| subject.fact(node).value()?.as_int());
    let (&Op::Binary(Binary::Compare(comparison)), &[counter, limit]) =
        (subject.op(test), &graph[test].operands[..])
    else {
        return None;
    };
    let &Op::GetGlobal(global) = subject.op(counter) else { return None };
    // The counter stays below the sum of the divisor and the steps.
    let has_inner_loop =
        around.blocks.iter().any(|&it| it != around.header && subject.flow.cfg.is_header(it));
    let (mut highest, mut remainder) = (0_i64, None);
    for it in
        subject.landmarks.assignments.iter().filter(|it| {
            around.blocks.contains(&it.block) && it.target.home == Home::Global(global)
        })
    {
        let value = graph.bookmarks[it.value];
        let (&Op::Binary(op), &[old, amount]) = (subject.op(value), &graph[value].operands[..])
        else {
            return None;
        };
        let is_once_a_round = around.passes_in_every_round(it.block, subject) && !has_inner_loop;
        let is_step = matches!(op, Binary::Add | Binary::Remainder)
            && matches!(*subject.op(old), Op::GetGlobal(it) if it == global);
        highest =
            highest.checked_add(int(amount).filter(|&it| it > 0 && is_step && is_once_a_round)?)?;
        remainder = remainder.or((op == Binary::Remainder).then_some(value));
    }
    let stays_below = comparison.holds(Some(Ordering::Less)) == stays_if && highest <= int(limit)?;
    remainder
        .filter(|_| stays_below && !around.may_assign_unseen(global, subject))
        .map(Obstacle::Wrapped)
}

fn explain(
    subject: &Subject,
    around: &Loop,
    condition: Condition,
    obstacle: Obstacle,
    first: &str,
) -> Message {
    let quoted = |names: &[String]| Vec::from_iter(names.iter().map(|it| format!("`{it}`")));
    let tested = subject.names_in(condition.span);
    let assignments =
        subject.landmarks.assignments.iter().filter(|it| around.blocks.contains(&it.block));
    let targets: Vec<Target> = assignments.map(|it| it.target).collect();
    let message = Message::default();
    match obstacle {
        Obstacle::Receding(counter, direction) => {
            let name = subject.name_near(counter, condition.span).unwrap_or(first.into());
            let moves = if direction.is_gt() { "grows" } else { "shrinks" };
            let message =
                message.note(format!("`{name}` only {moves}, which takes it away from the limit"));
            let step = targets.iter().find(|&&it| subject.name_of(it) == name);
            let message = step
                .into_iter()
                .fold(message, |it, step| it.related(step.span, format!("it {moves} here")));
            message.help("step the other way, or turn the comparison round")
        }
        Obstacle::Wrapped(remainder) => message
            .note(format!("`{first}` never gets to the limit"))
            .related(subject.graph[remainder].inst.span, "this replaces it with a remainder")
            .help("take the remainder of a copy"),
        Obstacle::Reset => {
            let is_tested = |it: &&Target| tested.contains(&subject.name_of(**it));
            let reset = targets.iter().find(is_tested);
            let name = reset.map_or(first.into(), |&it| subject.name_of(it));
            let message =
                message.note(format!("`{name}` has the same value each time that it is tested"));
            reset
                .into_iter()
                .fold(message, |it, reset| it.related(reset.span, "it is assigned here"))
        }
        Obstacle::Unchanged => {
            let message =
                message.note(format!("nothing in it changes {}", one_of(&quoted(&tested))));
            let mut changed: Vec<String> = targets.iter().map(|&it| subject.name_of(it)).collect();
            changed.sort();
            changed.dedup();
            let message = match targets.iter().find(|it| subject.is_pronoun(it.span)) {
                Some(&pronoun) => {
                    let (word, name) = (subject.quote(pronoun.span), subject.name_of(pronoun));
                    let note = format!("`{word}` is {name}, so nothing here changes {first}");
                    message.related(pronoun.span, format!("this is {name}")).note(note)
                }
                None if (1..=3).contains(&changed.len()) => {
                    message.note(format!("it assigns only {}", all_of(&quoted(&changed))))
                }
                None => message,
            };
            let mut values =
                subject.reads_in(condition.span).map(|it| subject.graph.bookmarks[it.value]);
            let is_no_number =
                values.next().is_some_and(|it| !subject.fact(it).kinds.overlaps(Kinds::NUMBER));
            // A step just after the body was most likely meant to be in it.
            let last_line = subject.file.line_of(around.span.after());
            let mut later =
                subject.landmarks.assignments.iter().filter(|it| it.span.start >= around.span.end);
            match later.next().filter(|it| subject.file.line_of(it.span) <= last_line + 2) {
                Some(step) if tested.contains(&subject.name_of(step.target)) => subject
                    .help(message.related(step.span, "this is outside the loop"), Need::LongerBody),
                _ if is_no_number => message
                    .help(format!("give `{first}` a new value in the body, as before the loop")),
                _ => subject.help(message, Need::Step { name: first }),
            }
        }
    }
}
