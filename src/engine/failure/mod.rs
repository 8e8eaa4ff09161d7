//! Turns a fault that nothing caught into a diagnostic, with the [`values`] that led to it and the
//! chain of [`calls`].

pub mod calls;
mod values;

use crate::interp::Unwinding;
use crate::runtime::{CodeRef, Fault, Runtime, Stop};
use crate::source::{Diagnostic, Span};

/// How a program ended badly.
#[derive(Clone, Debug)]
pub struct Failure {
    /// Present unless the fault was the program's own.
    pub stop: Option<Stop>,
    pub diagnostic: Diagnostic,
}

impl Failure {
    pub(super) fn new(unwinding: &Unwinding, program: CodeRef, runtime: &mut Runtime) -> Failure {
        let origin = unwinding.trace.first().map_or(program, |entry| entry.code);
        let mut message = unwinding.fault.explain(origin.signature.vocabulary, runtime);
        let start = program.signature.span.start;
        let span = unwinding.trace.iter().map(|entry| entry.span()).find(|it| !it.is_none());
        let values =
            runtime.without_collection(|runtime| values::notes(unwinding, &message, runtime));
        message.notes.extend(values);
        message.notes.extend(calls::note(&unwinding.trace, unwinding.omitted, runtime));
        let stop = if let Fault::Stop(stop) = unwinding.fault { Some(stop) } else { None };
        Failure { stop, diagnostic: message.error_at(span.unwrap_or(Span::new(start, start))) }
    }
}
