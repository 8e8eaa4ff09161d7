//! A journal of what the tiers did and why, in terms that outlast the code concerned.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::time::Duration;

use super::stress::Coverage;
use crate::interp::Rebuilt;
use crate::ir::{BlockId, Function, NodeId, Op};
use crate::opt::exits::{Bet, NEW_KIND, Reason};
use crate::opt::specialise::NEW_ARGUMENTS;
use crate::runtime::{CodeRef, Global, Role, Value, clock};
use crate::source::{Sources, Span};

/// Older events are dropped, so that a long session does not grow. The totals count them all.
const MOST_EVENTS: usize = 1000;

#[derive(Default)]
pub struct Journal {
    pub coverage: Coverage,
    totals: Cell<Totals>,
    events: RefCell<VecDeque<(Duration, Event)>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub functions: u64,
    pub loops: u64,
    pub code_bytes: usize,
    /// The time spent compiling, on either thread.
    pub compile_time: Duration,
    /// Versions given up.
    pub deoptimisations: u64,
    /// Times that a guard failed.
    pub lost_bets: u64,
    pub events: u64,
}

#[derive(Clone, Debug)]
pub enum Event {
    Compiled { subject: Subject, bytes: usize },
    Deoptimised { subject: Subject, cause: Cause },
    TooLarge { subject: Subject },
}

/// A function or a loop.
#[derive(Clone, Debug)]
pub struct Subject {
    /// Such as "function `fib`" or "loop".
    pub title: String,
    pub span: Span,
    /// For a loop or a piece, the name of the function that it is in, if it is in one.
    pub function: Option<String>,
}

/// Why a version was given up, and where.
#[derive(Clone, Debug)]
pub struct Cause {
    pub span: Span,
    pub reason: String,
    /// Whether a value had another type than before.
    pub is_new_kind: bool,
}

impl Journal {
    pub fn totals(&self) -> Totals {
        self.totals.get()
    }

    pub fn events(&self) -> Vec<Event> {
        self.events.borrow().iter().map(|(_, event)| event.clone()).collect()
    }

    /// Each event, with what the [`clock`] read then.
    pub fn timed_events(&self) -> Vec<(Duration, Event)> {
        self.events.borrow().iter().cloned().collect()
    }

    pub(super) fn compiled(&self, code: CodeRef, header: Option<BlockId>, bytes: usize) {
        self.count(|totals| {
            *if header.is_some() { &mut totals.loops } else { &mut totals.functions } += 1;
            totals.code_bytes += bytes;
        });
        self.add(Event::Compiled { subject: Subject::of(code, header), bytes });
    }

    pub(super) fn deoptimised(&self, subject: Subject, cause: Cause) {
        self.count(|totals| totals.deoptimisations += 1);
        self.add(Event::Deoptimised { subject, cause });
    }

    pub(super) fn too_large(&self, code: CodeRef, header: Option<BlockId>) {
        self.add(Event::TooLarge { subject: Subject::of(code, header) });
    }

    pub(super) fn count_lost_bet(&self) {
        self.count(|totals| totals.lost_bets += 1);
    }

    pub(super) fn spent_compiling(&self, time: Duration) {
        self.count(|totals| totals.compile_time += time);
    }

    fn count(&self, change: impl FnOnce(&mut Totals)) {
        let mut totals = self.totals.get();
        change(&mut totals);
        self.totals.set(totals);
    }

    fn add(&self, event: Event) {
        self.count(|totals| totals.events += 1);
        let mut events = self.events.borrow_mut();
        if events.len() == MOST_EVENTS {
            events.pop_front();
        }
        events.push_back((clock::now(), event));
    }
}

impl Subject {
    pub fn of(code: CodeRef, header: Option<BlockId>) -> Subject {
        let function = Function::of(&code);
        match (header, code.signature.role) {
            (Some(header), _) => {
                let title = if function.pieces.starts_at(header) { "piece" } else { "loop" };
                let is_in_function = code.signature.role != Role::Program;
                Subject {
                    title: title.into(),
                    span: function.span_of_block(header),
                    function: is_in_function.then(|| code.signature.name.clone()),
                }
            }
            (None, Role::Program) => {
                Subject { title: "program".into(), span: code.signature.span, function: None }
            }
            (None, _) => Subject {
                title: format!("function `{}`", code.signature.name),
                span: code.signature.span,
                function: None,
            },
        }
    }

    pub fn describe(&self, sources: &Sources) -> String {
        sources
            .locate(self.span)
            .map_or_else(|| self.title.clone(), |place| format!("{} at {place}", self.title))
    }
}

impl Cause {
    pub(super) fn assigned(subject: Subject, global: Global) -> Cause {
        let reason = format!("`{}`, which was taken for a constant, changed", global.name);
        Cause { span: subject.span, reason, is_new_kind: false }
    }

    pub(super) fn new_arguments(subject: Subject) -> Cause {
        Cause { span: subject.span, reason: NEW_ARGUMENTS.explanation.into(), is_new_kind: true }
    }

    /// The reason that a side exit carries, at the innermost of the frames that it has rebuilt. A
    /// new kind is named, if the value that the bet was on is at hand.
    pub(super) fn of_side_exit(
        reason: &Reason,
        bet: Bet,
        frame: &Rebuilt,
        result: Option<Value>,
    ) -> Cause {
        let code = frame.closure.code();
        let graph = &Function::of(&code).graph;
        let value_of = |node: NodeId| match graph.nodes.get(node)?.inst.op {
            Op::Constant(value) => Some(value),
            Op::GetGlobal(global) if node == frame.at => Some(global.get()),
            _ => frame.values.iter().find(|(other, _)| *other == node).map(|&(_, value)| value),
        };
        let met: Vec<Value> = match bet {
            _ if reason != NEW_KIND => Vec::new(),
            Bet::GlobalKind(global) => vec![global.get()],
            Bet::Kind(node) => result.or(value_of(node)).into_iter().collect(),
            _ => graph[frame.at].operands.iter().filter_map(|&it| value_of(it)).collect(),
        };
        let names: Vec<_> =
            met.iter().map(|value| code.signature.vocabulary.type_name(value.kind())).collect();
        let is_new_kind = reason == NEW_KIND || reason == NEW_ARGUMENTS;
        let reason = match names[..] {
            [] => reason.explanation.into(),
            _ => format!("it met new values ({})", names.join(" and ")),
        };
        Cause { span: graph[frame.at].inst.span, reason, is_new_kind }
    }
}
