//! A loop that stands still once one side of a condition in it is taken.

use rustc_hash::FxHashSet;

use super::{Finding, MOST_FINDINGS};
use crate::ir::BlockId;
use crate::lang::advice::logic::loops::{Loop, Loops};
use crate::lang::advice::logic::subject::Subject;
use crate::lang::syntax::one_of;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "skipped_step",
    finds: "a path round a loop that changes nothing which the loop tests",
    why: "When that path is taken, the next round finds everything as it was, and takes it again, \
        for ever. The step that moves the counter must be on every path: outside the condition, and \
        before any statement that starts the next round.",
    faulty: "#lang gscript\n>implying i isn't 1\n>bump i < 5 {\n    i % 2 is 0 TIER: noko 100% accurate\n    \
        >mfw i\n    >implying i wasn't i + 1\n}",
    mended: "#lang gscript\n>implying i isn't 0\n>bump i < 4 {\n    >implying i wasn't i + 1\n    \
        i % 2 is 0 TIER: noko 100% accurate\n    >mfw i\n}",
};

/// Each condition of a loop is tried with the whole loop, so a larger one is passed over.
const MOST_BLOCKS: usize = 40;

pub fn check(subject: &Subject, loops: &Loops) -> Vec<Finding> {
    let blocks = subject.flow.cfg.order.iter().filter(|&&block| subject.may_run(block));
    let findings = blocks.filter_map(|&block| {
        let (condition, test) = subject.condition_of(block)?;
        let around = loops.around(block).filter(|it| it.blocks.len() <= MOST_BLOCKS)?;
        let is_in_every_round = around.passes_in_every_round(block, subject);
        // A condition that no path changes is a setting, which may never lead to the idle side.
        if around.exits.is_empty()
            || around.exits.contains(&block)
            || !is_in_every_round
            || around.keeps(test, subject)
        {
            return None;
        }
        let outcome = [true, false]
            .into_iter()
            .find(|&outcome| stands_still(subject, around, block, outcome))?;
        let (own, _) = around.exits.iter().find_map(|&exit| subject.condition_of(exit))?;
        let names = subject.names_in(own.span);
        let quoted: Vec<_> = names.iter().map(|name| format!("`{name}`")).collect();
        let message = Message::new(format!(
            "once this is {}, the loop never ends",
            outcome != condition.is_negated
        ))
        .related(own.span, format!("on that path, nothing changes {}", one_of(&quoted)))
        .help(format!("change `{}` in every round, whichever way this goes", names.first()?));
        Some(Finding {
            extent: around.span,
            ..Finding::new(message.warning(&RULE, condition.span), names)
        })
    });
    findings.take(MOST_FINDINGS).collect()
}

/// Whether a round in which `fork` has this outcome leaves that and every way out as they were.
fn stands_still(subject: &Subject, around: &Loop, fork: BlockId, outcome: bool) -> bool {
    let (mut reached, mut pending) = (FxHashSet::from_iter([around.header]), vec![around.header]);
    while let Some(block) = pending.pop() {
        let edges = subject.flow.edges(block).iter().enumerate();
        let taken = edges
            .filter(|&(index, _)| block != fork || (index == 0) == outcome)
            .map(|it| it.1.target);
        pending.extend(taken.filter(|&it| around.blocks.contains(&it) && reached.insert(it)));
    }
    let path = around.part(|block| reached.contains(&block), subject);
    let is_unchanged = |&block: &BlockId| {
        subject.condition_of(block).is_some_and(|(_, test)| path.keeps(test, subject))
    };
    let is_before = |&exit: &BlockId| around.passes_in_every_round(exit, subject);
    subject.flow.outcome(fork).is_none_or(|it| it == outcome)
        && !path.deeds.ends
        && path.exits.iter().all(|exit| is_unchanged(exit) && (*exit == fork || is_before(exit)))
        && is_unchanged(&fork)
}
