//! The IR as text, for `banter dump --stage ir` and for snapshots.

use rustc_hash::FxHashSet;

use super::{Function, NodeId, Op};
use crate::runtime::{Binary, CodeRef};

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

pub(super) fn body(function: &Function) -> String {
    let graph = &function.graph;
    let name = |node: NodeId| match &graph[node].inst.op {
        Op::Constant(value) => format!("{value:?}"),
        Op::Callee => "callee".into(),
        _ => node.to_string(),
    };
    let show = |id: NodeId| {
        let op = &graph[id].inst.op;
        let gives_nothing = op.is_terminator()
            || matches!(op, Op::SetGlobal(_) | Op::SetCell | Op::SetSlot | Op::Push | Op::SetMain)
            || matches!(op, Op::Throw | Op::Spawn | Op::Wait(_) | Op::Trace(_));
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
