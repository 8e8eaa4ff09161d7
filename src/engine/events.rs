//! A journal of what the tiers did and why, in terms that outlast the code concerned.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::time::Duration;

use crate::interp::Rebuilt;
use crate::ir::{BlockId, Function, NodeId, Op};
use crate::opt::exits::Bet;
use crate::runtime::{Binary, CodeRef, Global, Kind, Role, Value};
use crate::source::{Sources, Span};

/// Older events are dropped, so that a long session does not grow. The totals count them all.
const MOST_EVENTS: usize = 1000;

#[derive(Default)]
pub struct Journal {
    totals: Cell<Totals>,
    events: RefCell<VecDeque<Event>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub functions: u64,
    pub loops: u64,
    pub code_bytes: usize,
    /// On either thread.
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
}

/// Why a version was given up, and where.
#[derive(Clone, Debug)]
pub struct Cause {
    pub span: Span,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Overflow,
    Fraction,
    /// A product or division met an operand that is negative or large, or a divisor of zero.
    Wide,
    /// In the language's own names.
    NewTypes(Vec<&'static str>),
    NewSlots,
    NewPath,
    NewCallee,
    NewArguments,
    /// A check that had been moved out of a loop or a branch failed.
    MovedCheck,
    Assigned(String),
}

impl Journal {
    pub fn totals(&self) -> Totals {
        self.totals.get()
    }

    pub fn events(&self) -> Vec<Event> {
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
        events.push_back(event);
    }
}

impl Subject {
    pub fn of(code: CodeRef, header: Option<BlockId>) -> Subject {
        let function = Function::of(&code);
        match (header, code.signature.role) {
            (Some(header), _) => {
                Subject { title: "loop".into(), span: function.span_of_block(header) }
            }
            (None, Role::Program) => Subject { title: "program".into(), span: code.signature.span },
            (None, _) => Subject {
                title: format!("function `{}`", code.signature.name),
                span: code.signature.span,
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
        Cause { span: subject.span, reason: Reason::Assigned(global.name.to_string()) }
    }

    pub(super) fn new_arguments(subject: Subject) -> Cause {
        Cause { span: subject.span, reason: Reason::NewArguments }
    }

    /// Works out what went against a bet, from the frames that its exit rebuilt.
    pub(super) fn of_lost_bet(
        code: CodeRef,
        bet: Bet,
        frames: &[Rebuilt],
        result: Option<Value>,
    ) -> Cause {
        let (graph, frame) =
            (&Function::of(&code).graph, frames.last().filter(|it| it.closure.code() == code));
        let value_of = |node: NodeId| match graph[node].inst.op {
            Op::Constant(value) => Some(value),
            Op::GetGlobal(global) => Some(global.get()),
            _ => frame?.values.iter().find(|(other, _)| *other == node).map(|&(_, value)| value),
        };
        let types = |values: &[Value]| {
            Reason::NewTypes(
                values.iter().map(|it| code.signature.vocabulary.type_name(it.kind())).collect(),
            )
        };
        let reason = match bet {
            Bet::Branch(_) => Reason::NewPath,
            Bet::Arguments(_) => Reason::NewArguments,
            Bet::Hoisting(_) | Bet::BothSides(_) => Reason::MovedCheck,
            Bet::GlobalKind(global) => types(&[global.get()]),
            Bet::Kind(node) => types(result.or(value_of(node)).as_slice()),
            Bet::Operands(node) => {
                let operands: Vec<Value> =
                    graph[node].operands.iter().filter_map(|&it| value_of(it)).collect();
                let are_ints = operands.iter().all(|operand| operand.kind() == Kind::Int);
                match graph[node].inst.op {
                    Op::Call | Op::TailCall => Reason::NewCallee,
                    Op::SetSlot | Op::Push | Op::Binary(Binary::Slot) => Reason::NewSlots,
                    Op::Binary(Binary::Multiply)
                        if are_ints
                            && operands
                                .iter()
                                .try_fold(1i64, |product, it| product.checked_mul(it.bits()))
                                .is_some() =>
                    {
                        Reason::Wide
                    }
                    Op::Binary(Binary::Add | Binary::Subtract | Binary::Multiply) if are_ints => {
                        Reason::Overflow
                    }
                    Op::Binary(Binary::Quotient | Binary::Remainder) if are_ints => Reason::Wide,
                    Op::Binary(Binary::Ratio) if are_ints => Reason::Fraction,
                    _ => types(&operands),
                }
            }
        };
        let at = frames
            .last()
            .map(|frame| Function::of(&frame.closure.code()).graph[frame.at].inst.span);
        Cause { span: at.unwrap_or(code.signature.span), reason }
    }
}

impl std::fmt::Display for Reason {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Reason::Overflow => f.write_str("a number outgrew 64 bits"),
            Reason::Fraction => f.write_str("a whole number became a fraction"),
            Reason::Wide => f.write_str("a number was negative or large for the first time"),
            Reason::NewTypes(names) if names.is_empty() => f.write_str("a value changed its type"),
            Reason::NewTypes(names) => write!(f, "it met new values ({})", names.join(" and ")),
            Reason::NewSlots => f.write_str("a sequence grew, or came to hold other values"),
            Reason::NewPath => f.write_str("a branch went a new way"),
            Reason::NewCallee => f.write_str("a call reached a new function"),
            Reason::NewArguments => f.write_str("a call had operands of new types"),
            Reason::MovedCheck => f.write_str("a check that was made ahead of time failed"),
            Reason::Assigned(name) => {
                write!(f, "`{name}`, which was taken for a constant, changed")
            }
        }
    }
}
