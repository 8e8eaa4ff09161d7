//! What a trace says of /g/script: assignments, conditions, calls, results and changes to lists and dicts.

use super::Lowerer;
use crate::ir::NodeId;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Function, Name, Statement, StatementKind};
use crate::lang::gscript::vocabulary::print::abridged;
use crate::lang::syntax::abridge;
use crate::runtime::{Kind, Runtime, Tracepoint, Value};
use crate::source::Span;

const LIST_CHANGERS: [&str; 5] = ["put", "push", "pop", "insert", "remove"];

impl Lowerer<'_> {
    /// Marks a statement's start, and gives its place. A block, a switch or a loop is not traced
    /// itself, but only what is in it.
    pub(super) fn trace_start(&mut self, statement: &Statement) -> Option<Span> {
        match &statement.kind {
            StatementKind::Loop { .. }
            | StatementKind::Expr(Expr {
                kind: ExprKind::Block(_) | ExprKind::Switch(_), ..
            }) => None,
            _ => self.trace_code(statement.span),
        }
    }

    pub(super) fn trace_assignment(&mut self, statement: Option<Span>, name: &Name, value: NodeId) {
        let Some(name) = statement.map(|_| shown_name(name)) else { return };
        self.trace_value(statement, value, move |runtime, value| match value.kind() {
            Kind::Unset => Some(format!("{name} has no value yet")),
            _ => Some(format!("{name} → {}", show(runtime, value))),
        });
    }

    pub(super) fn trace_return(&mut self, statement: Option<Span>, value: NodeId) {
        let tell = |runtime: &mut Runtime, value: Value| {
            (!value.is_nil()).then(|| format!("gives {}", show(runtime, value)))
        };
        self.trace_value(statement, value, tell);
    }

    /// Shows a call's first operand afterwards, if the callee is a built-in that changes it.
    pub(super) fn trace_change(&mut self, callee: &Expr, operands: &[Expr], values: &[NodeId]) {
        let (ExprKind::Name(name), [list, ..]) = (&callee.kind, operands) else { return };
        if !self.runtime.may_trace()
            || !self.top.has_library()
            || !LIST_CHANGERS.contains(&&*name.text)
        {
            return;
        }
        let name = abridge(self.input.file.slice(list.span), Tracepoint::LONGEST_VALUE);
        self.trace_value(self.frame.statement, values[0], move |runtime, list| {
            matches!(list.kind(), Kind::Sequence | Kind::Dict)
                .then(|| format!("{name} → {}", show(runtime, list)))
        });
    }

    pub(super) fn trace_entry(&mut self, function: &Function, name: Option<&Name>) {
        if !self.runtime.may_trace() {
            return;
        }
        let name = name.map_or(">function".into(), shown_name);
        let parameters: Vec<String> = function.parameters.iter().map(shown_name).collect();
        let arguments: Vec<NodeId> =
            (0..parameters.len()).map(|it| self.frame.builder.argument(it)).collect();
        let tell = move |runtime: &mut Runtime, values: &[Value]| {
            let pair = |(name, &value): (&String, _)| format!("{name} → {}", show(runtime, value));
            let pairs: Vec<String> = parameters.iter().zip(values).map(pair).collect();
            Some(if pairs.is_empty() {
                name.clone()
            } else {
                format!("{name}, with {}", pairs.join(", "))
            })
        };
        self.frame.builder.trace(Tracepoint::result(function.head, tell), &arguments);
    }

    /// Marks the start of a statement or a condition, and gives its place.
    pub(super) fn trace_code(&mut self, span: Span) -> Option<Span> {
        self.frame.builder.start_statement(span);
        self.runtime.may_trace().then(|| {
            self.frame.builder.trace(Tracepoint::start(span), &[]);
            span
        })
    }

    fn trace_value(
        &mut self,
        statement: Option<Span>,
        value: NodeId,
        tell: impl Fn(&mut Runtime, Value) -> Option<String> + 'static,
    ) {
        if let Some(statement) = statement {
            let point = Tracepoint::result(statement, move |runtime, it| tell(runtime, it[0]));
            self.frame.builder.trace(point, &[value]);
        }
    }
}

fn shown_name(name: &Name) -> String {
    abridge(&name.text, Tracepoint::LONGEST_VALUE)
}

fn show(runtime: &mut Runtime, value: Value) -> String {
    abridged(runtime, value, Tracepoint::LONGEST_VALUE)
}
