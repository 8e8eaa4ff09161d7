//! An inner loop whose counter is left where the outer loop's first round took it.

use super::{Finding, MOST_FINDINGS};
use crate::ir::{NodeId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::loops::{Loop, Loops};
use crate::lang::advice::logic::subject::Subject;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "stale_counter",
    finds: "an inner loop that runs only in the outer loop's first round",
    why: "A loop ends when its condition no longer holds. If nothing sets its counter back, that is \
        still so when the outer loop comes round to it again.",
    faulty: "#lang fetlang\nLick Size two times\nWhile Row is submissive to Size\n    Lick Row\n    \
        While Column is submissive to Size\n        Lick Column\n        Make slave moan \"*\"",
    mended: "#lang fetlang\nLick Size two times\nWhile Row is submissive to Size\n    Lick Row\n    \
        Worship Column zero times\n    While Column is submissive to Size\n        Lick Column\n        \
        Make slave moan \"*\"",
};

/// The outer loop is gone through again for each loop in it, so a larger one is passed over.
const MOST_BLOCKS: usize = 200;

pub fn check(subject: &Subject, loops: &Loops) -> Vec<Finding> {
    let findings = loops.all.iter().filter(|it| subject.may_run(it.header)).filter_map(|inner| {
        let outer = loops.parent(inner, subject).filter(|it| it.blocks.len() <= MOST_BLOCKS)?;
        let [exit] = inner.exits[..] else { return None };
        let (condition, test) = subject.condition_of(exit)?;
        let rest = outer.part(|block| !inner.blocks.contains(&block), subject);
        let operands = &subject.graph[test].operands;
        let is_stale =
            |&node: &NodeId| is_left_alone(subject, subject.source_of(node), [inner, outer, &rest]);
        let is_comparison = matches!(subject.op(test), Op::Binary(_));
        let [counter] =
            Vec::from_iter(operands.iter().filter(|&&it| !inner.keeps(it, subject)))[..]
        else {
            return None;
        };
        if !is_comparison || !operands.iter().all(is_stale) {
            return None;
        }
        let name = subject.name_near(*counter, condition.span)?;
        // A loop that tests at its end may set its own counter afresh.
        let mut steps =
            subject.landmarks.assignments.iter().filter(|it| {
                inner.blocks.contains(&it.block) && subject.name_of(it.target) == name
            });
        if steps.any(|step| !subject.names_in(step.span).contains(&name)) {
            return None;
        }
        let message = Message::new(format!(
            "nothing sets `{name}` back, so this loop does its rounds only once"
        ))
        .note("when the outer loop comes to it again, it has already reached its end");
        let message = subject.help(message, Need::Restart { name: &name });
        Some(Finding {
            extent: outer.span,
            ..Finding::new(message.warning(&RULE, condition.span), vec![name])
        })
    });
    findings.take(MOST_FINDINGS).collect()
}

/// Whether a value that the inner loop tests is the same when it is next entered as when it ended.
fn is_left_alone(subject: &Subject, node: NodeId, [inner, outer, rest]: [&Loop; 3]) -> bool {
    match *subject.op(node) {
        Op::GetGlobal(global) => !rest.deeds.assigns(global),
        // The counter must come in from the outer header, and go straight back to it.
        Op::Parameter if subject.homes[node] == Some(inner.header) => {
            let mut from_outside =
                subject.inputs_of(node).into_iter().filter(|&it| !inner.contains(it, subject));
            from_outside.all(|entering| {
                let mut returning = subject
                    .inputs_of(entering)
                    .into_iter()
                    .filter(|&it| outer.contains(it, subject));
                let is_carried = matches!(subject.op(entering), Op::Parameter)
                    && subject.homes[entering] == Some(outer.header);
                is_carried
                    && subject.inputs_of(entering).len() == 2
                    && returning.next() == Some(node)
            })
        }
        _ => outer.keeps(node, subject),
    }
}
