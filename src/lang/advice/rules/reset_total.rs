//! A running total that is set to zero inside its loop.

use super::{Finding, MOST_FINDINGS};
use crate::ir::Op;
use crate::ir::landmarks::{Assignment, Home};
use crate::lang::advice::logic::loops::Loops;
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::Binary;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "reset_total",
    finds: "a total that is set to zero in every round, and read only after the loop",
    why: "Each round throws away what the earlier ones added, so only the last one counts. A total \
        is set to zero once, before its loop.",
    faulty: "#lang az\nMA1 G 3\nP MA2 G 0\n  MA2 G V(B1 K MA2 K MA1)\n  MA1 G V(B2 K MA1 K 1)\nI MA1 T J-1 E\nR1 G MA2",
    mended: "#lang az\nMA1 G 3\nMA2 G 0\nP MA2 G V(B1 K MA2 K MA1)\n  MA1 G V(B2 K MA1 K 1)\nI MA1 T J-1 E\nR1 G MA2",
};

/// How many assignments before a sum its reset is sought.
const FARTHEST: usize = 8;

pub fn check(subject: &Subject, loops: &Loops) -> Vec<Finding> {
    let all = &subject.landmarks.assignments;
    let findings = all.iter().enumerate().filter_map(|(index, sum)| {
        let around = loops.around(sum.block).filter(|it| !it.is_generated() && subject.may_run(sum.block))?;
        let value = subject.graph.bookmarks[sum.value];
        let (Op::Binary(Binary::Add), [old, _]) = (subject.op(value).plain(), &subject.flow.operands(value)[..]) else {
            return None;
        };
        let is_in_every_round = |it: &Assignment| {
            around.blocks.contains(&it.block) && around.passes_in_every_round(it.block, subject)
        };
        if !old.is_zero() || subject.fact(value).value().is_some() || !is_in_every_round(sum) {
            return None;
        }
        let name = subject.name_of(sum.target);
        let reset = all[..index].iter().rev().take(FARTHEST).find(|it| subject.name_of(it.target) == name)?;
        // To clear a variable and add to it is also a way to copy a value that the round will use.
        let mut others = subject.reads_in(around.span).filter(|it| !sum.span.contains(it.span) && !reset.span.contains(it.span));
        let is_used = others.any(|read| subject.name_of(subject.variable_of(read)) == name);
        let is_shared = matches!(sum.target.home, Home::Global(it) if !subject.program.only_top_level_reads(it));
        let is_total = is_in_every_round(reset) && !is_used && !is_shared && sum.target.home != Home::Other;
        let message = Message::new(format!("this sets `{name}` back to zero in every round, so only the last one counts"))
            .related(sum.span, "this adds to it")
            .help("set it to zero once, before the loop");
        is_total.then(|| Finding { extent: around.span, ..Finding::new(message.warning(&RULE, reset.span), vec![name]) })
    });
    findings.take(MOST_FINDINGS).collect()
}
