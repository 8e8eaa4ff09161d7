//! A value that is worked out, and then lost.

use rustc_hash::FxHashMap;

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::{Conduct, Discard};
use crate::ir::{Function, Op};
use crate::lang::Need;
use crate::lang::advice::logic::fact::Known;
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::{Binary, CodeRef, Comparison, Kind, Meaning};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "unused_result",
    finds: "a result that is thrown away",
    why: "The statement only works out a value: it changes none of its operands, and prints nothing. \
        So the value is lost unless something takes it.",
    faulty: "#lang gscript\n>implying count isn't 1\n>add count 1\n>mfw count",
    mended: "#lang gscript\n>implying count isn't 1\n>implying count wasn't >add count 1\n>mfw count",
};

/// How many earlier calls of built-ins are looked at for a reason to drop a result.
const NEARBY: usize = 8;

pub fn check(subject: &Subject) -> Vec<Finding> {
    let mut known_pure = FxHashMap::default();
    let discards = subject.landmarks.discards.iter().filter(|it| subject.may_run(it.block));
    let discarded = discards.filter_map(|discard| {
        let message = discarded(subject, discard, &mut known_pure)?;
        Some(Finding::new(message.warning(&RULE, discard.span), Vec::new()))
    });
    discarded.take(MOST_FINDINGS).collect()
}

fn discarded(
    subject: &Subject,
    discard: &Discard,
    known_pure: &mut FxHashMap<CodeRef, bool>,
) -> Option<Message> {
    let value = subject.graph.bookmarks[discard.value];
    let calls = &subject.landmarks.built_in_calls;
    let earlier = calls[..calls.partition_point(|call| call.span.end <= discard.span.end)]
        .iter()
        .rev()
        .take(NEARBY);
    // A line of input may be read just to skip it, and a function be called just to time it.
    let is_for_its_work =
        earlier.filter(|call| call.contract.conduct != Conduct::Computes).any(|call| {
            discard.span.contains(call.span)
                || call.contract.gives == Kind::Float.into()
                    && matches!(subject.op(value), Op::Call)
        });
    let is_lost = match subject.op(value) {
        _ if is_for_its_work => false,
        // An operation may be there just to see whether it fails.
        _ if subject.graph.blocks[discard.block].handler.is_some() => false,
        Op::Call => match subject.flow.operands(value)[0].known {
            Known::Function(callee) => {
                subject.fact(value).kinds != Kind::Nil.into()
                    && *known_pure.entry(callee).or_insert_with(|| only_computes(callee))
            }
            _ => false,
        },
        _ => subject.computes(value),
    };
    if !is_lost {
        return None;
    }
    let (code, names) = (subject.quote(discard.span), subject.names_in(discard.span));
    let message = Message::new("the result of this is thrown away")
        .note("it works out a value, and changes nothing");
    let is_callee = |name: &&String| {
        matches!(subject.op(value), Op::Call)
            && code.trim_start_matches(|it: char| !it.is_alphanumeric()).starts_with(&**name)
    };
    let name = names.iter().find(|name| !is_callee(name)).map(String::as_str);
    let compares = matches!(subject.op(value), Op::Binary(Binary::Compare(Comparison::Equal)));
    Some(subject.help(
        message,
        if compares { Need::AssignmentForComparison } else { Need::Keeping { code: &code, name } },
    ))
}

/// Whether a function does nothing but work out its result. It may call only itself.
fn only_computes(code: CodeRef) -> bool {
    let Function { graph, landmarks, .. } = Function::of(&code);
    let calls = &landmarks.built_in_calls;
    let is_itself = |callee| match graph[callee].inst.op {
        Op::GetGlobal(global) => *global.name == code.signature.name,
        ref op => matches!(op, Op::Callee),
    };
    let mut insts = graph.blocks.iter().flat_map(|block| &block.insts);
    calls.iter().all(|call| call.contract.conduct == Conduct::Computes)
        && insts.all(|&node| match &graph[node].inst.op {
            Op::Call | Op::TailCall => is_itself(graph[node].operands[0]),
            _ if landmarks.built_in_of(node).is_some() => true,
            Op::Native(native) => !matches!(native.meaning, Meaning::Unknown | Meaning::Change),
            op => {
                op.is_terminator()
                    || matches!(
                        op,
                        Op::Unary(_)
                            | Op::Binary(_)
                            | Op::Is(_)
                            | Op::Ensure(..)
                            | Op::GetGlobal(_)
                            | Op::GetCell
                            | Op::Capture(_)
                            | Op::Trace(_)
                    )
            }
        })
}
