//! What a trace says of AZ: the slots that are set, with their numbers worked out, and where
//! control goes.

use super::Lowering;
use super::expr::Key;
use crate::ir::NodeId;
use crate::lang::az::library::built_in::DIRECT_SLOTS;
use crate::lang::az::syntax::ast::{Expr, Statement, StatementKind};
use crate::lang::az::syntax::lexer;
use crate::lang::az::vocabulary::show;
use crate::lang::syntax::abridge;
use crate::runtime::{Runtime, Tracepoint, Value};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn trace_start(&mut self, statement: &Statement) {
        let letter = statement.span.part(0..1);
        let span = match &statement.kind {
            StatementKind::If { condition: head, .. }
            | StatementKind::Defer { awaited: head, .. } => letter.to(head.span),
            StatementKind::Catch { .. } | StatementKind::Place => return,
            _ => statement.span,
        };
        self.ir().start_statement(span);
        if self.runtime.may_trace() {
            self.function.statement = Some(span);
            self.ir().trace(Tracepoint::start(span), &[]);
        }
    }

    /// Traces an assignment, as in `MA2A7 → 5`. `keys` are the last slot numbers of the target.
    pub(super) fn trace_assignment(
        &mut self,
        target: &Expr,
        keys: impl Iterator<Item = Key>,
        value: NodeId,
    ) {
        let Some(statement) = self.function.statement else { return };
        let ((base, written), keys) = (target.path(), keys.collect::<Vec<_>>());
        let outwards = &written[..written.len() - keys.len()];
        let start = self.code_of(outwards.last().map_or(base.span, |last| base.span.to(last.span)));
        let number = |key: &Key| if let Key::Slot(number) = *key { Some(number) } else { None };
        let operands: Vec<NodeId> =
            [value].into_iter().chain(keys.iter().filter_map(number)).collect();
        let is_slot: Vec<bool> = keys.iter().map(|key| number(key).is_some()).collect();
        let tell = move |_: &mut Runtime, values: &[Value]| {
            let mut numbers = values[1..].iter();
            let key = |&is_slot: &bool| {
                let number = if is_slot { numbers.next() } else { None };
                format!("A{}", number.map_or("M".into(), |&number| shown(number)))
            };
            let path: String = is_slot.iter().map(key).collect();
            Some(format!(
                "{} → {}",
                abridge(&(start.clone() + &path), Tracepoint::LONGEST_VALUE),
                shown(values[0])
            ))
        };
        self.ir().trace(Tracepoint::result(statement, tell), &operands);
    }

    /// Traces a change of length, as in `LMA1 → 3`.
    pub(super) fn trace_cut(&mut self, target: &Expr, length: NodeId) {
        if self.function.statement.is_some() {
            self.trace_value(format!("{} →", self.code_of(target.span)), length);
        }
    }

    /// Traces `words` and then `value`, as the result of the current statement.
    pub(super) fn trace_value(&mut self, words: impl Into<String>, value: NodeId) {
        let Some(statement) = self.function.statement else { return };
        let words = words.into();
        let tell = move |_: &mut Runtime, it: &[Value]| Some(format!("{words} {}", shown(it[0])));
        self.ir().trace(Tracepoint::result(statement, tell), &[value]);
    }

    /// Traces the new `S` at the start of an `H`'s second body, or of a `D`'s body.
    pub(super) fn trace_self(&mut self, span: Span, words: &str, value: NodeId) {
        self.function.statement = self.runtime.may_trace().then(|| span.part(0..1));
        self.trace_value(format!("{words}, with S →"), value);
    }

    /// Traces a call with its operands, which are the arguments or else the slots of the invoked object.
    pub(super) fn trace_entry(&mut self, span: Span) {
        if !self.runtime.may_trace() {
            return;
        }
        let name = abridge(self.ir().name(), Tracepoint::LONGEST_VALUE);
        let arguments: Vec<NodeId> = (0..=DIRECT_SLOTS).map(|it| self.ir().argument(it)).collect();
        let tell = move |_: &mut Runtime, values: &[Value]| {
            let slot =
                |number| values[0].as_sequence().map_or(values[number], |own| own.get(number));
            let filled = (1..=DIRECT_SLOTS).filter(|&number| !slot(number).is_nil());
            let slots: Vec<_> = filled.map(|it| format!("SA{it} → {}", shown(slot(it)))).collect();
            Some(if slots.is_empty() {
                name.clone()
            } else {
                format!("{name}, with {}", slots.join(", "))
            })
        };
        self.ir().trace(Tracepoint::result(span.part(0..1), tell), &arguments);
    }

    /// Traces a jump to the `P` whose index is `place`, as in `to line 7`.
    pub(super) fn trace_jump(&mut self, place: NodeId) {
        let Some(statement) = self.function.statement else { return };
        let places = self.places.clone();
        let tell = move |runtime: &mut Runtime, it: &[Value]| {
            let place = *places.get(usize::try_from(it[0].as_int()?).ok()?)?;
            Some(format!("to line {}", runtime.sources.file(place)?.line_of(place)))
        };
        self.ir().trace(Tracepoint::result(statement, tell), &[place]);
    }

    /// The start of the code at `span`, without its comments.
    pub(super) fn code_of(&self, span: Span) -> String {
        lexer::code_in(self.input.file.slice(span)).take(Tracepoint::LONGEST_VALUE).collect()
    }
}

fn shown(value: Value) -> String {
    abridge(&show::full(value), Tracepoint::LONGEST_VALUE)
}
