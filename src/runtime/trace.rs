//! `--trace`: a line on standard error for each statement that runs.
//!
//! A front end marks its IR with [`Tracepoint`]s, but only if a trace may be asked for, so a
//! program that is run without one has none. Both tiers leave them out while the trace is off,
//! and no traced code is compiled while it is on. `--trace-in` traces only some functions, and
//! `--trace-last` keeps the lines in a [`tail`] until the run has ended.
//!
//! A statement's line is held back until its result is known, or something else must be written:
//!
//! ```text
//! a.gs:2  >implying y isn't 3              y → 3
//! a.gs:3  >implying x isn't >double y
//! a.gs:1    double, with n → 3
//! a.gs:1    n * 2                          gives 6
//! a.gs:3  x → 6
//! ```

mod tail;

use std::cell::Cell;
use std::num::NonZeroUsize;
use std::rc::Rc;

use unicode_width::UnicodeWidthStr;

use super::{Fault, Kinds, Role, Runtime, Signature, Value};
use crate::source::{Colour, SourceFile, Span, escape_controls};
use tail::{Line, Report, Tail};

/// How many characters of a statement the trace shows.
const LONGEST_STATEMENT: usize = 56;
const RESULT_COLUMN: usize = 44;
/// Deeper calls are numbered, and not indented further.
const MOST_INDENTS: usize = 12;
/// A signal stops the writing of a tail, but not of one that is this short.
const SHORT_TAIL: usize = 1000;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Tracing {
    /// Code has no tracepoints.
    #[default]
    Never,
    /// Code has tracepoints, since a later input may be traced, but they do nothing.
    Off,
    On,
}

type Tell = dyn Fn(&mut Runtime, &[Value]) -> Option<String>;

pub struct Tracepoint {
    statement: Span,
    tell: Option<Box<Tell>>,
    /// The kinds of first operand for which `tell` has had something to say.
    has_told: Cell<Kinds>,
}

/// Where the running code is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Position {
    /// The program's own task is 0, and the others count on in the order of their starts.
    pub task: usize,
    pub depth: usize,
}

#[derive(Default)]
pub struct Tracer {
    pub tracing: Tracing,
    /// The statement whose line was last held back, and that line's width after the place.
    held: Option<(Span, Position, usize)>,
    /// The widest place so far, so that the lines stay in columns.
    place_width: usize,
    tail: Option<Tail>,
    /// If there are any, only these are traced.
    functions: Box<[ChosenFunction]>,
}

struct ChosenFunction {
    name: String,
    has_run: bool,
}

impl Tracer {
    pub fn choose_functions(&mut self, names: &[String]) {
        let choose = |name: &String| ChosenFunction { name: name.clone(), has_run: false };
        self.functions = names.iter().map(choose).collect();
    }

    pub fn uncalled_functions(&self) -> impl Iterator<Item = &str> {
        self.functions.iter().filter(|it| !it.has_run).map(|it| &*it.name)
    }

    pub fn traces_everything(&self) -> bool {
        self.tracing == Tracing::On && self.functions.is_empty()
    }

    /// Whether to trace code that is about to run for the first time.
    pub fn admit(&mut self, code: &Signature) -> bool {
        let mut is_chosen = self.functions.is_empty();
        for function in &mut self.functions {
            if code.role == Role::Function && code.is_called(&function.name) {
                (function.has_run, is_chosen) = (true, true);
            }
        }
        is_chosen && self.tracing == Tracing::On
    }

    /// The values that the collector must not free.
    pub(super) fn values(&self) -> impl Iterator<Item = Value> {
        self.tail.iter().flat_map(Tail::values)
    }
}

impl Tracepoint {
    /// A front end cuts names and values to about this many characters.
    pub const LONGEST_VALUE: usize = 60;

    /// A statement is about to run.
    pub fn start(statement: Span) -> Rc<Tracepoint> {
        Rc::new(Tracepoint { statement, tell: None, has_told: Cell::default() })
    }

    /// A tracepoint for what a statement has done. `tell` puts that in words, and must change nothing.
    /// It may be called much later, so it must go by its operands alone.
    pub fn result(
        statement: Span,
        tell: impl Fn(&mut Runtime, &[Value]) -> Option<String> + 'static,
    ) -> Rc<Tracepoint> {
        Rc::new(Tracepoint { statement, tell: Some(Box::new(tell)), has_told: Cell::default() })
    }

    fn tell(&self, runtime: &mut Runtime, operands: &[Value]) -> Option<String> {
        runtime.without_collection(|runtime| self.tell.as_ref()?(runtime, operands))
    }

    /// What a tail should keep of a result. A tracepoint may have nothing to say of some kinds of
    /// value, such as nil, and those must not take a line. So the first of each kind is told at once.
    fn report(self: &Rc<Self>, runtime: &mut Runtime, operands: &[Value]) -> Option<Report> {
        let kind = operands.first().unwrap_or(&Value::NIL).kinds();
        if kind.within(self.has_told.get()) && operands.iter().all(|&it| Report::can_keep(it)) {
            return Some(Report::Deferred(self.clone(), operands.iter().copied().collect()));
        }
        let words = self.tell(runtime, operands)?;
        self.has_told.update(|kinds| kinds.union(kind));
        Some(Report::Told(words))
    }
}

impl std::fmt::Debug for Tracepoint {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(if self.tell.is_some() { "result" } else { "start" })
    }
}

impl Runtime {
    /// Whether a front end should emit tracepoints.
    pub fn may_trace(&self) -> bool {
        self.tracer.tracing != Tracing::Never
    }

    pub fn trace(
        &mut self,
        point: &Rc<Tracepoint>,
        at: Position,
        operands: &[Value],
    ) -> Result<(), Fault> {
        self.signal.poll()?;
        let statement = point.statement;
        match (&mut self.tracer.tail, &point.tell) {
            (None, None) => self.write_start(statement, at)?,
            (None, Some(_)) => {
                if let Some(result) = point.tell(self, operands) {
                    self.write_result(statement, at, &result)?;
                }
            }
            (Some(tail), None) => {
                tail.add_start(statement, at);
                if !tail.is_full() {
                    self.check_limits()?;
                }
            }
            (Some(_), Some(_)) => {
                if let (Some(report), Some(tail)) =
                    (point.report(self, operands), &mut self.tracer.tail)
                {
                    tail.add_result(statement, at, report);
                }
            }
        }
        Ok(())
    }

    pub fn keep_trace_tail(&mut self, lines: NonZeroUsize) {
        self.tracer.tail = Some(Tail::new(lines.get(), &self.heap.ledger.scratch));
    }

    /// Writes the lines that have been kept back, if any have. No program may be running.
    pub fn write_trace_tail(&mut self) -> Result<(), Fault> {
        let Some((left_out, lines)) = self.tracer.tail.as_mut().map(Tail::take) else {
            return Ok(());
        };
        if left_out > 0 {
            let start = self.start_of_line();
            let noun =
                if left_out == 1 { "line of the trace is" } else { "lines of the trace are" };
            self.io.hold(&format!("{start}… {left_out} earlier {noun} left out"));
        }
        for (index, Line { statement, at, shows_statement, result }) in
            lines.into_iter().enumerate()
        {
            if index >= SHORT_TAIL {
                self.signal.poll()?;
            }
            if shows_statement {
                self.write_start(statement, at)?;
            }
            let result = result.and_then(|report| match report {
                Report::Told(words) => Some(words),
                Report::Deferred(point, operands) => point.tell(self, &operands),
            });
            if let Some(result) = result {
                self.write_result(statement, at, &result)?;
            }
        }
        self.io.flush()
    }

    fn write_start(&mut self, statement: Span, at: Position) -> Result<(), Fault> {
        let text = self.text_of(statement);
        self.start_line(statement, at, &text)
    }

    fn write_result(&mut self, statement: Span, at: Position, result: &str) -> Result<(), Fault> {
        match self.tracer.held.take().filter(|_| self.io.has_held_line()) {
            Some((held, position, width)) if (held, position) == (statement, at) => {
                let gap = RESULT_COLUMN.saturating_sub(width).max(3);
                self.io.hold(&format!("{:gap$}{}", "", escape_controls(result)));
            }
            _ => self.start_line(statement, at, result)?,
        }
        self.io.flush()
    }

    fn start_line(&mut self, statement: Span, at: Position, text: &str) -> Result<(), Fault> {
        self.io.flush()?;
        let file = self.sources.file(statement);
        let place = file.map(|file| format!("{}:{}", file.name(), file.line_of(statement)));
        let place = escape_controls(&place.unwrap_or_default());
        let last_line = |file: &SourceFile| file.line_of(file.span().after());
        let widest =
            file.map_or(0, |file| file.name().width() + 2 + last_line(file).ilog10() as usize);
        self.tracer.place_width = self.tracer.place_width.max(widest).max(place.width());

        let task = if at.task > 0 { format!("task {}: ", at.task) } else { String::new() };
        let depth =
            if at.depth > MOST_INDENTS { format!("[{}] ", at.depth) } else { String::new() };
        let line =
            [task, "  ".repeat(at.depth.min(MOST_INDENTS)), depth, escape_controls(text)].concat();
        let (start, gap) = (self.start_of_line(), self.tracer.place_width - place.width() + 2);
        self.io.hold(&format!("{start}{place}{:gap$}{line}", ""));
        self.tracer.held = Some((statement, at, line.width()));
        Ok(())
    }

    /// A line end, if the program's own output has left a line open on the terminal.
    fn start_of_line(&mut self) -> &'static str {
        let is_mid_line = self.colour == Colour::Ansi
            && self.io.host.is_interactive()
            && std::mem::take(&mut self.io.mid_line);
        if is_mid_line { "\n" } else { "" }
    }

    /// The start of a statement, with single spaces.
    fn text_of(&self, statement: Span) -> String {
        let source = self.sources.file(statement).map_or("", |file| file.slice(statement));
        let start = &source[..source.floor_char_boundary(8 * LONGEST_STATEMENT)];
        let line = start.lines().next().unwrap_or_default();
        let mut characters = line.split_whitespace().flat_map(|word| word.chars().chain([' ']));
        let text: String = characters.by_ref().take(LONGEST_STATEMENT + 1).collect();
        let is_cut = characters.next().is_some() || line.len() < source.len();
        format!("{}{}", text.trim_end(), if is_cut { " …" } else { "" })
    }
}
