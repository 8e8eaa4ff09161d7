//! A loop whose body never gets back to its condition.

use super::{Finding, MOST_FINDINGS};
use crate::ir::BlockId;
use crate::lang::Need;
use crate::lang::advice::logic::subject::Subject;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "single_round",
    finds: "a loop that is always left in its first round",
    why: "Every path through the body leaves the loop or the function, so there is no second round. \
        Often a search gives its answer \"no\" inside the loop, where it belongs after it.",
    faulty: "#lang fetlang\nLick Limit three times\nWhile Count is submissive to Limit\n    Lick Count\n    \
        If Count is Limit\n        Make slave scream Count\n    Call safeword",
    mended: "#lang fetlang\nLick Limit three times\nWhile Count is submissive to Limit\n    Lick Count\n    \
        If Count is Limit\n        Make slave scream Count\n        Call safeword",
};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let (graph, cfg) = (subject.graph, &subject.flow.cfg);
    let heads = cfg.order.iter().filter(|&&it| subject.may_run(it) && !cfg.is_header(it));
    let findings = heads.filter_map(|&head| {
        let written = subject.landmarks.loops.get(&head)?;
        // With a literal for its condition, such a loop is a block that can be left early.
        let (condition, _) =
            subject.condition_of(head).filter(|_| !subject.stands_for_a_literal(head))?;
        let is_inside = |&&block: &&BlockId| subject.dominators.dominates(written.body, block);
        let ends = cfg
            .order
            .iter()
            .filter(is_inside)
            .map(|&it| graph[graph.blocks[it].terminator()].inst.span);
        let last = ends.filter(|it| it.start > condition.span.end).max()?;
        let message = Message::new("this leaves the loop in its first round")
            .related(condition.span, "no path gets back to this");
        let message = subject.help(message, Need::ConditionalExit);
        Some(Finding {
            extent: written.span.to(last),
            ..Finding::new(message.warning(&RULE, last), Vec::new())
        })
    });
    findings.take(MOST_FINDINGS).collect()
}
