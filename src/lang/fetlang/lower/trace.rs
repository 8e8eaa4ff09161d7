//! What a trace says of Fetlang: whom each pronoun meant, and what became of them.

use super::Lowering;
use super::places::Place;
use crate::ir::NodeId;
use crate::lang::fetlang::resolve::cast::VariableId;
use crate::lang::fetlang::resolve::script::{Bind, Condition, Source, Use};
use crate::lang::fetlang::resolve::variable::Storage;
use crate::lang::fetlang::vocabulary::show;
use crate::lang::syntax::abridge;
use crate::runtime::{Binary, Comparison, Runtime, Tracepoint, Value};

impl Lowering<'_> {
    pub(super) fn start_statement(&mut self) {
        self.builder.start_statement(self.span);
        self.trace_start();
    }

    fn trace_start(&mut self) {
        self.meant = None;
        if self.runtime.may_trace() {
            self.builder.trace(Tracepoint::start(self.span), &[]);
        }
    }

    /// If the statement's source is a pronoun, remembers whom it means, for the trace and errors to say.
    pub(super) fn note_source(&mut self, source: &Source) {
        if let Source::Variable(source) = *source {
            self.note_pronoun(source);
            self.meant = self.runtime.may_trace().then(|| self.pronoun(source)).flatten();
        }
    }

    pub(super) fn note_pronoun(&mut self, operand: Use) {
        if operand.is_pronoun {
            self.builder.note_pronoun(operand.span, self.cast[operand.id].name.clone());
        }
    }

    /// Traces the link at which a round of a `bind` starts.
    pub(super) fn trace_round(&mut self, bind: &Bind, place: Place) {
        self.trace_start();
        self.note_source(&bind.chain);
        match place {
            _ if !self.runtime.may_trace() => {}
            Place::Link { anchor, index, .. } => self.trace_with(bind.link, "→", &[anchor, index]),
            Place::Variable(it) if let Storage::Global(global) = self.cast[it.id].storage => {
                let value = self.builder.get_global(global);
                self.trace_change(bind.link, value);
            }
            // Reading any other might fail, or draw a number.
            Place::Variable(_) => {}
        }
    }

    /// Traces a variable's new value, as in `Odile → one hundred`.
    pub(super) fn trace_change(&mut self, variable: VariableId, value: NodeId) {
        self.trace_with(variable, "→", &[value]);
    }

    /// Traces a write to a stream, as in `slave ← "text"`.
    pub(super) fn trace_output(&mut self, stream: VariableId, value: NodeId) {
        self.trace_with(stream, "←", &[value]);
    }

    /// Traces a comparison, as in `Odile is one, Rex is two: no`.
    pub(super) fn trace_test(
        &mut self,
        test: &Condition,
        comparison: Comparison,
        values: [NodeId; 2],
    ) {
        if !self.runtime.may_trace() {
            return;
        }
        let [left, right] = [test.left, test.right].map(|it| self.shown_name(it.id));
        let tell = move |runtime: &mut Runtime, it: &[Value]| {
            let holds = runtime.binary(Binary::Compare(comparison), it[0], it[1]).ok()?.is_truthy();
            let (first, second) = (show(runtime, it[0]), show(runtime, it[1]));
            Some(format!(
                "{left} is {first}; {right} is {second}: {}",
                if holds { "yes" } else { "no" }
            ))
        };
        self.builder.trace(Tracepoint::result(self.span, tell), &values);
    }

    /// Traces a variable, an arrow and what `place` holds: a value, or a chain and a link's number.
    fn trace_with(&mut self, variable: VariableId, arrow: &'static str, place: &[NodeId]) {
        if !self.runtime.may_trace() {
            return;
        }
        let name = self.shown_name(variable);
        let aside = self.meant.take().map(|it| format!("  ({it})")).unwrap_or_default();
        let tell = move |runtime: &mut Runtime, it: &[Value]| {
            let link = it.get(1).map(|&number| runtime.binary(Binary::Slot, it[0], number));
            let value = link.unwrap_or(Ok(it[0])).ok()?;
            Some(format!("{name} {arrow} {}{aside}", show(runtime, value)))
        };
        self.builder.trace(Tracepoint::result(self.span, tell), place);
    }

    /// `her is Odile`, unless the operand is written with its own name.
    fn pronoun(&self, operand: Use) -> Option<String> {
        let written = self.runtime.sources.file(operand.span)?.slice(operand.span);
        let written = abridge(written, Tracepoint::LONGEST_VALUE);
        operand.is_pronoun.then(|| format!("{written} is {}", self.shown_name(operand.id)))
    }

    fn shown_name(&self, variable: VariableId) -> String {
        abridge(&self.cast[variable].name, Tracepoint::LONGEST_VALUE)
    }
}

fn show(runtime: &mut Runtime, value: Value) -> String {
    abridge(&show::show(value, runtime), Tracepoint::LONGEST_VALUE)
}
