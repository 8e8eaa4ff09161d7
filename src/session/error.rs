//! Errors as embedders see them: plain data that outlives its session and crosses threads.

use std::fmt;
use std::ops::Range;

use crate::runtime::Stop;
use crate::source::{self, Colour, Message, Severity, Sources, Span};

/// Why an input did not run to its end. It displays as the command line would show it.
///
/// ```
/// use banter::{ErrorKind, Session};
///
/// let error = Session::new().eval(">implying half isn't 1 / 0").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Runtime);
/// assert_eq!(error.diagnostics()[0].place.as_ref().unwrap().line, 1);
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    diagnostics: Vec<Diagnostic>,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// There was no program to compile: a file is unreadable, or its language is unclear.
    Source,
    /// The text is not a valid program. The faulty input changed nothing.
    Compile,
    /// The program failed. What it had done until then is kept.
    Runtime,
    /// The program reached the time limit.
    OutOfTime,
    /// The program reached the memory limit.
    OutOfMemory,
    /// An [`Interrupter`](crate::Interrupter) stopped the program.
    Interrupted,
    /// Nobody reads the program's output any more.
    OutputClosed,
    /// A variable cannot be read, set or called as was asked.
    Variable,
    /// A [registered](crate::Session::register) function panicked. The session is still usable.
    Panic,
}

/// One error or warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// A warning does not stop the program.
    pub is_warning: bool,
    /// A warning's name, which `banter help` explains.
    pub code: Option<&'static str>,
    /// What is wrong, in one line.
    pub message: String,
    /// Where it is wrong, if that is anywhere in the source.
    pub place: Option<Place>,
    /// Further facts, such as the call trace.
    pub notes: Vec<String>,
    /// How to mend it.
    pub help: Vec<String>,
    /// All of it as text, with the source line marked, and with a final line end.
    pub rendered: String,
    /// Where a mend is certain, what to put in each place.
    pub(crate) edits: Vec<(Place, String)>,
}

/// A span of source text. Lines and columns count from 1, and a column is one character.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The file's name, or `<input N>` for the session's Nth piece of text.
    pub file: String,
    /// The line on which the span starts.
    pub line: usize,
    /// The column of its first character.
    pub column: usize,
    /// The line on which it ends.
    pub end_line: usize,
    /// The column after its last character.
    pub end_column: usize,
    /// Its bytes in the text, as UTF-8 with `\n` line ends and no byte-order mark.
    pub bytes: Range<usize>,
}

impl Error {
    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What went wrong. There is at least one, and a compile error may have several.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    pub(super) fn new(kind: ErrorKind, diagnostics: Vec<Diagnostic>) -> Error {
        Error { kind, diagnostics }
    }

    /// The same error in one line, with this advice in place of its own place and advice.
    pub(crate) fn with_help(self, help: String) -> Error {
        let text = self.diagnostics[0].message.clone();
        Error::placeless(self.kind, Message::new(text).help(help))
    }

    pub(crate) fn placeless(kind: ErrorKind, message: Message) -> Error {
        let diagnostic = message.error_at(Span::NONE);
        Error::new(kind, vec![Diagnostic::new(&diagnostic, &Sources::default(), Colour::Plain)])
    }
}

impl ErrorKind {
    pub(super) fn of_stop(stop: Option<Stop>) -> ErrorKind {
        match stop {
            Some(Stop::OutOfTime) => ErrorKind::OutOfTime,
            Some(Stop::OutOfMemory) => ErrorKind::OutOfMemory,
            Some(Stop::Interrupted) => ErrorKind::Interrupted,
            Some(Stop::ClosedPipe) => ErrorKind::OutputClosed,
            Some(Stop::Panicked) => ErrorKind::Panic,
            _ => ErrorKind::Runtime,
        }
    }
}

impl Diagnostic {
    pub(super) fn new(inner: &source::Diagnostic, sources: &Sources, colour: Colour) -> Diagnostic {
        let placed =
            |edit: &source::Edit| Some((Place::of(edit.span, sources)?, edit.replacement.clone()));
        Diagnostic {
            is_warning: inner.severity == Severity::Warning,
            code: inner.rule.map(|rule| rule.name),
            message: inner.message.text.clone(),
            place: Place::of(inner.span, sources),
            notes: inner.message.notes.clone(),
            help: inner.message.help.clone(),
            rendered: inner.render(sources, colour),
            edits: inner
                .message
                .edits
                .iter()
                .map(placed)
                .collect::<Option<_>>()
                .unwrap_or_default(),
        }
    }
}

impl Place {
    fn of(span: Span, sources: &Sources) -> Option<Place> {
        let file = sources.file(span)?;
        let (start, end) = (file.locate(span), file.locate(span.after()));
        Some(Place {
            file: start.file,
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
            bytes: file.range(span),
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts: Vec<_> = self.diagnostics.iter().map(|it| it.rendered.trim_end()).collect();
        f.write_str(&texts.join("\n\n"))
    }
}

impl std::error::Error for Error {}
