//! `--trace-last`: keeps only the latest lines of a trace, in a ring.
//!
//! Nearly every line will be overwritten unread, so the ring holds what a line is made from, and not
//! its text. A number or a short string stays as it is, and is put in words at the end. A list may
//! change before then, so it has to be put in words at once.

use std::rc::Rc;

use smallvec::SmallVec;

use super::{Position, Tracepoint};
use crate::runtime::memory::{Charge, Meter, MeteredVec};
use crate::runtime::{Kind, Value, number};
use crate::source::Span;

/// Keeping a larger number alive would cost more than describing it.
const LARGEST_KEPT_NUMBER: usize = 4 << 10;
/// About what a line's result takes outside the ring.
const RESULT_BYTES: usize = 100;

pub struct Tail {
    /// It grows up to `capacity`, and from then on each new line takes the oldest one's place.
    lines: MeteredVec<Line>,
    capacity: usize,
    newest: usize,
    overwritten: u64,
    results: Charge,
}

pub struct Line {
    pub statement: Span,
    pub at: Position,
    /// Without it the line has just a result, since others came between that and its statement.
    pub shows_statement: bool,
    pub result: Option<Report>,
}

/// What a statement has done.
pub enum Report {
    Told(String),
    /// The tracepoint will tell it from these operands, none of which can change.
    Deferred(Rc<Tracepoint>, SmallVec<[Value; 2]>),
}

impl Report {
    /// Whether a value will look the same later, and is small enough to keep alive until then.
    pub fn can_keep(value: Value) -> bool {
        match value.kind() {
            Kind::Str => value.as_string().is_some_and(|it| it.is_short()),
            Kind::BigInt | Kind::BigFraction => number::bytes(value) <= LARGEST_KEPT_NUMBER,
            _ => !value.is_on_heap(),
        }
    }
}

impl Tail {
    pub fn new(capacity: usize, meter: &Meter) -> Tail {
        Tail { lines: meter.vec(), capacity, newest: 0, overwritten: 0, results: meter.charge(0) }
    }

    pub fn is_full(&self) -> bool {
        self.lines.len() == self.capacity
    }

    pub fn add_start(&mut self, statement: Span, at: Position) {
        self.add(Line { statement, at, shows_statement: true, result: None });
    }

    /// Completes the newest line if that is the statement's own, and otherwise adds one.
    pub fn add_result(&mut self, statement: Span, at: Position, result: Report) {
        match self.lines.get_mut(self.newest) {
            Some(line) if line.result.is_none() && (line.statement, line.at) == (statement, at) => {
                line.result = Some(result);
            }
            _ => self.add(Line { statement, at, shows_statement: false, result: Some(result) }),
        }
    }

    #[inline]
    fn add(&mut self, line: Line) {
        if self.is_full() {
            self.newest = if self.newest + 1 == self.capacity { 0 } else { self.newest + 1 };
            self.lines[self.newest] = line;
            self.overwritten += 1;
        } else {
            self.newest = self.lines.len();
            self.lines.push(line);
            self.results.add(RESULT_BYTES);
        }
    }

    /// The values that the collector must not free.
    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.lines.iter().flat_map(|line| match &line.result {
            Some(Report::Deferred(_, operands)) => operands.iter().copied(),
            _ => [].iter().copied(),
        })
    }

    /// Empties the ring. Gives how many lines it has lost, and the others, oldest first.
    pub fn take(&mut self) -> (u64, MeteredVec<Line>) {
        let empty = Tail::new(self.capacity, self.lines.allocator());
        let Tail { mut lines, newest, overwritten, .. } = std::mem::replace(self, empty);
        if overwritten > 0 {
            lines.rotate_left(newest + 1);
        }
        (overwritten, lines)
    }
}
