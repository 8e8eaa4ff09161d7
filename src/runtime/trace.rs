//! `--trace`: a line on standard error for each statement that runs.
//!
//! A front end marks its IR with [`Tracepoint`]s, but only if a trace may be asked for, so a
//! program that is run without one has none. Both tiers leave them out while the trace is off,
//! and nothing is compiled while it is on.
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

use std::rc::Rc;

use unicode_width::UnicodeWidthStr;

use super::{Fault, Runtime, Value};
use crate::source::{Colour, SourceFile, Span, escape_controls};

/// How many characters of a statement the trace shows.
const LONGEST_STATEMENT: usize = 56;
const RESULT_COLUMN: usize = 44;
/// Deeper calls are numbered, and not indented further.
const MOST_INDENTS: usize = 12;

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
}

impl Tracepoint {
    /// A front end cuts names and values to about this many characters.
    pub const LONGEST_VALUE: usize = 60;

    /// A statement is about to run.
    pub fn start(statement: Span) -> Rc<Tracepoint> {
        Rc::new(Tracepoint { statement, tell: None })
    }

    /// A tracepoint for what a statement has done. `tell` puts that in words, and must change nothing.
    pub fn result(
        statement: Span,
        tell: impl Fn(&mut Runtime, &[Value]) -> Option<String> + 'static,
    ) -> Rc<Tracepoint> {
        Rc::new(Tracepoint { statement, tell: Some(Box::new(tell)) })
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
        point: &Tracepoint,
        at: Position,
        operands: &[Value],
    ) -> Result<(), Fault> {
        self.signal.poll()?;
        let Some(tell) = &point.tell else {
            let text = self.text_of(point.statement);
            return self.start_line(point.statement, at, &text);
        };
        let Some(result) = self.without_collection(|runtime| tell(runtime, operands)) else {
            return Ok(());
        };
        match self.tracer.held.take().filter(|_| self.io.has_held_line()) {
            Some((statement, position, width))
                if (statement, position) == (point.statement, at) =>
            {
                let gap = RESULT_COLUMN.saturating_sub(width).max(3);
                self.io.hold(&format!("{:gap$}{}", "", escape_controls(&result)));
            }
            _ => self.start_line(point.statement, at, &result)?,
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
        // On a terminal the program's own output may have left a line open.
        let is_mid_line = self.colour == Colour::Ansi
            && self.io.host.is_interactive()
            && std::mem::take(&mut self.io.mid_line);
        let (start, gap) =
            (if is_mid_line { "\n" } else { "" }, self.tracer.place_width - place.width() + 2);
        self.io.hold(&format!("{start}{place}{:gap$}{line}", ""));
        self.tracer.held = Some((statement, at, line.width()));
        Ok(())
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
