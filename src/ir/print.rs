//! The IR as text, for `banter dump --stage ir` and for snapshots.

use rustc_hash::FxHashSet;

use super::feedback::{Feedback, Seen};
use super::{Function, NodeId, Op};
use crate::runtime::{Binary, CodeRef, Kinds};

const FEEDBACK_COLUMN: usize = 36;

/// A function, followed by all those that are written inside it.
pub fn print(code: CodeRef) -> String {
    let (mut listings, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![code];
    while let Some(code) = pending.pop() {
        let function = Function::of(&code);
        let (name, parameters) = (&code.signature.name, code.signature.parameters.join(", "));
        listings.push(format!("function {name}({parameters})\n{}", body(function)));
        let inner = function.graph.nodes.iter().rev().filter_map(|node| match node.inst.op {
            Op::Closure(inner) => Some(inner),
            Op::Constant(value) => value.as_closure().map(|closure| closure.code()),
            _ => None,
        });
        pending.extend(inner.filter(|&inner| !inner.is_built_in && seen.insert(inner)));
    }
    listings.join("\n")
}

/// One function, with what the interpreter has seen beside each instruction.
pub fn print_with_feedback(function: &Function, feedback: impl Fn(NodeId) -> Feedback) -> String {
    let mut notes = Vec::new();
    let listing = body_with(function, |id| {
        notes.push(describe(&function.graph[id].inst.op, || feedback(id)))
    });
    let mut notes = notes.into_iter();
    let annotate =
        |line: &str| match line.starts_with(' ').then(|| notes.next().flatten()).flatten() {
            Some(note) => format!("{line:<FEEDBACK_COLUMN$} ; {note}\n"),
            None => format!("{line}\n"),
        };
    listing.lines().map(annotate).collect()
}

fn describe(op: &Op, feedback: impl FnOnce() -> Feedback) -> Option<String> {
    let is_call = matches!(op, Op::Call | Op::TailCall);
    let is_watched = is_call
        || matches!(op.plain(), Op::Unary(_) | Op::Binary(_) | Op::Branch | Op::Pop)
        || op.sets_slot();
    let feedback = is_watched.then(feedback)?;
    let Feedback { left, right, seen, forms, callees, .. } = feedback;
    Some(match op {
        Op::Branch => match (seen.has(Seen::TRUE), seen.has(Seen::FALSE)) {
            (true, true) => "both ways".into(),
            (true, false) => "always true".into(),
            (false, true) => "always false".into(),
            (false, false) => "never run".into(),
        },
        _ if !feedback.has_run() => "never run".into(),
        _ if is_call => {
            let names: Vec<_> = callees.common().map(|it| it.signature.name.clone()).collect();
            let names = if names.is_empty() { "many functions".into() } else { names.join(", ") };
            if left == Kinds::NONE { names } else { format!("{names}, giving {left:?}") }
        }
        _ => {
            let kinds = [left, right].into_iter().filter(|&it| it != Kinds::NONE);
            let mut parts: Vec<_> = kinds.map(|kinds| format!("{kinds:?}")).collect();
            parts.extend(forms.packings().map(|packing| format!("packed as {packing:?}")));
            parts.extend(seen.has(Seen::SLOW).then(|| "needed the runtime".to_owned()));
            Some(parts.join(", ")).filter(|it| !it.is_empty())?
        }
    })
}

pub(super) fn body(function: &Function) -> String {
    body_with(function, |_| {})
}

/// `visit` is told of each instruction, in the order of their lines.
fn body_with(function: &Function, mut visit: impl FnMut(NodeId)) -> String {
    let graph = &function.graph;
    let name = |node: NodeId| match &graph[node].inst.op {
        Op::Constant(value) => format!("{value:?}"),
        Op::Callee => "callee".into(),
        _ => node.to_string(),
    };
    let show = |id: NodeId| {
        visit(id);
        let op = &graph[id].inst.op;
        let gives_nothing = op.is_terminator()
            || matches!(op, Op::SetGlobal(_) | Op::SetCell | Op::SetMain)
            || op.sets_slot()
            || matches!(op, Op::Throw | Op::Spawn | Op::Wait(_) | Op::Trace(_) | Op::Mark(_));
        let result = if gives_nothing { String::new() } else { format!("{id} = ") };
        let operands: Vec<_> = graph[id].operands.iter().map(|&operand| name(operand)).collect();
        format!("{result}{} {}", mnemonic(op), operands.join(", ")).trim_end().to_owned()
    };
    graph.list(show, name)
}

pub fn mnemonic(op: &Op) -> String {
    match op {
        Op::Unary(op) => format!("{op:?}"),
        Op::Binary(Binary::Compare(comparison)) => format!("{comparison:?}"),
        Op::Binary(op) => format!("{op:?}"),
        Op::Lenient(plain, otherwise) => format!("{}({otherwise:?})", mnemonic(plain)),
        other => format!("{other:?}"),
    }
}
