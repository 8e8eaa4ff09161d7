//! How an editor counts lines and columns, and how it names files.

use std::path::PathBuf;

use dapts::Source;
use serde_json::Value;

use crate::lsp::uri;
use crate::session::normalise;
use crate::source::{SourceFile, Span};

#[derive(Clone, Copy, Default)]
pub struct Client {
    first_line: u32,
    first_column: u32,
    wants_uris: bool,
}

/// A span as the editor wants it.
#[derive(Clone)]
pub struct Location {
    pub source: Source,
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

impl Client {
    /// From the arguments of `initialize`.
    pub fn new(arguments: &Value) -> Client {
        Client {
            first_line: (arguments["linesStartAt1"] != false).into(),
            first_column: (arguments["columnsStartAt1"] != false).into(),
            wants_uris: arguments["pathFormat"] == "uri",
        }
    }

    /// The number, from 1, of the line that the editor means.
    pub fn line_meant(self, line: u32) -> Option<usize> {
        line.checked_sub(self.first_line).map(|index| index as usize + 1)
    }

    pub fn locate(self, file: &SourceFile, span: Span) -> Location {
        let position = |at: Span| {
            let line = file.line_of(at);
            let before = &file.text()[file.line_range(line).start..file.range(at).start];
            let units = before.encode_utf16().count();
            (line as u32 - 1 + self.first_line, units as u32 + self.first_column)
        };
        let ((line, column), (end_line, end_column)) = (position(span), position(span.after()));
        Location { source: self.source(file), line, column, end_line, end_column }
    }

    /// Code that was typed has no file, so the editor asks for it by the offset at which it starts.
    fn source(self, file: &SourceFile) -> Source {
        let Some(path) = file.path().and_then(|it| std::path::absolute(it).ok()) else {
            let (name, source_reference) = (Some(file.name().into()), Some(file.span().start));
            return Source { name, source_reference, ..Source::default() };
        };
        // After a symbolic link, `..` does not lead back.
        let tidy =
            Some(normalise(&path)).filter(|it| it.canonicalize().ok() == path.canonicalize().ok());
        let path = tidy.or_else(|| path.canonicalize().ok()).unwrap_or(path);
        let uri = uri::of_file(&path).filter(|_| self.wants_uris);
        Source {
            name: path.file_name().map(|name| name.to_string_lossy().into()),
            path: Some(uri.map_or_else(|| path.to_string_lossy().into(), |it| it.as_str().into())),
            ..Source::default()
        }
    }
}

/// Even an editor that asks for URIs may have plain paths in its launch configuration.
pub fn path_meant(text: &str) -> PathBuf {
    uri::file_named(text).unwrap_or_else(|| text.into())
}
