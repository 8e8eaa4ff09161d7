//! A function that cannot end without calling itself.

use rustc_hash::FxHashSet;

use super::Finding;
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::advice::logic::fact::Known;
use crate::lang::advice::logic::program::Deeds;
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::Kind;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "endless_recursion",
    finds: "a function that always calls itself, or does so with its own operands",
    why: "A function that calls itself needs a case in which it does not, tested before the call, and \
        each call must come nearer to that case.",
    faulty: "#lang gscript\n>implying sum isn't >function{n} n + >sum n - 1\n>mfw >sum 3",
    mended: "#lang gscript\n>implying sum isn't >function{n}\n    n is 0 TIER: 0\n    \
        SHIT TIER: n + >sum n - 1\n    100% accurate\n>mfw >sum 3",
};

pub fn check(subject: &Subject) -> Option<Finding> {
    let graph = subject.graph;
    let is_recursive = |&(block, node): &(BlockId, NodeId)| {
        let is_itself = |&callee: &NodeId| {
            matches!(subject.op(callee), Op::Callee)
                || subject.fact(callee).known == Known::Function(*subject.code)
        };
        matches!(subject.op(node), Op::Call | Op::TailCall)
            && is_itself(&graph[node].operands[0])
            && graph.blocks[block].handler.is_none()
    };
    let calls: Vec<_> = subject.flow.insts().filter(is_recursive).collect();
    let &(_, first) = calls.first()?;
    let (call, message) = if has_no_other_end(subject, &calls) {
        let message = Message::new("this function calls itself on every path, so it never ends");
        (
            first,
            message.help("test for the simplest case first, and give its answer without a call"),
        )
    } else {
        let &(_, call) = calls.iter().find(|it| repeats_itself(subject, it.1))?;
        let message = Message::new(
            "this calls the function with the operands that it was given, so it never ends",
        );
        (call, message.help("make one of them nearer to the simplest case, as with `n - 1`"))
    };
    let span = graph[call].inst.span;
    Some(Finding {
        extent: subject.code.signature.span.to(span),
        ..Finding::new(message.warning(&RULE, span), Vec::new())
    })
}

fn has_no_other_end(subject: &Subject, calls: &[(BlockId, NodeId)]) -> bool {
    let mut seen: FxHashSet<BlockId> = calls.iter().map(|it| it.0).collect();
    let mut pending = Vec::from_iter(seen.insert(BlockId::ENTRY).then_some(BlockId::ENTRY));
    while let Some(block) = pending.pop() {
        let edges = subject.flow.edges(block);
        if edges.is_empty() {
            return false;
        }
        pending.extend(edges.iter().map(|edge| edge.target).filter(|&it| seen.insert(it)));
    }
    // A tail call takes no stack, so it may be a loop that runs until something ends the program.
    calls.iter().any(|it| matches!(subject.op(it.1), Op::Call)) || !subject.program.calls.ends
}

/// Whether a call passes the parameters on as they are, in a function that has no state but those.
fn repeats_itself(subject: &Subject, call: NodeId) -> bool {
    let (graph, mut deeds) = (subject.graph, Deeds::default());
    let parameters = &graph.blocks[BlockId::ENTRY].parameters;
    let arguments = graph[call].operands[1..].iter().map(|&it| subject.source_of(it));
    if parameters.is_empty() || !arguments.eq(parameters.iter().copied()) {
        return false;
    }
    subject.flow.insts().filter(|it| it.1 < call).all(|(_, node)| {
        deeds.add(subject.op(node));
        let is_idle = match subject.op(node) {
            Op::Native(_) => subject.computes(node) || subject.fact(node).kinds == Kind::Nil.into(),
            op => !matches!(op, Op::SetGlobal(_) | Op::Call | Op::Wait(_)),
        };
        is_idle && !(deeds.changes_cells || deeds.changes_sequences)
    })
}
