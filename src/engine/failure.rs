//! Turns a fault that nothing caught into a diagnostic with a short call trace.

use crate::interp::{TraceEntry, Unwinding};
use crate::runtime::{CodeRef, Fault, Role, Runtime, Stop};
use crate::source::{Diagnostic, Span};

const TRACE_LINES: usize = 8;

/// How a program ended badly.
#[derive(Debug)]
pub struct Failure {
    /// Present unless the fault was the program's own.
    pub stop: Option<Stop>,
    pub diagnostic: Diagnostic,
}

impl Failure {
    pub(super) fn new(unwinding: &Unwinding, program: CodeRef, runtime: &Runtime) -> Failure {
        let origin = unwinding.trace.first().map_or(program, |entry| entry.code);
        let mut message = unwinding.fault.explain(origin.signature.vocabulary, runtime);
        let written: Vec<TraceEntry> =
            unwinding.trace.iter().copied().filter(|it| !it.span.is_none()).collect();
        let whole = program.signature.span;
        let span = written.first().map_or(Span::new(whole.start, whole.start), |entry| entry.span);
        message.notes.extend(trace(&written, unwinding.omitted, runtime));
        let stop = if let Fault::Stop(stop) = unwinding.fault { Some(stop) } else { None };
        Failure { stop, diagnostic: message.error_at(span) }
    }
}

/// One line for each call, innermost first. Repeats of a line are counted, not shown.
fn trace(entries: &[TraceEntry], omitted: usize, runtime: &Runtime) -> Option<String> {
    let calls: Vec<(CodeRef, Span)> =
        entries.windows(2).map(|pair| (pair[0].code, pair[1].span)).collect();
    let (mut lines, mut hidden) = (Vec::new(), omitted);
    for repeats in calls.chunk_by(|a, b| a == b) {
        if lines.len() >= TRACE_LINES {
            hidden += repeats.len();
            continue;
        }
        let (code, span) = repeats[0];
        let place = runtime.sources.locate(span)?;
        let times =
            if repeats.len() > 1 { format!(" ({} times)", repeats.len()) } else { String::new() };
        lines.push(match code.signature.role {
            Role::Program => format!("in a program run at {place}{times}"),
            _ => format!("in `{}`, called at {place}{times}", code.signature.name),
        });
    }
    if hidden > 0 {
        lines.push(format!("and {hidden} more calls"));
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}
