//! An open document: the editor's text, and what the front ends make of it.

use std::cell::OnceCell;
use std::path::Path;
use std::rc::Rc;

use lsp_types::{
    Location, Position, Range, TextDocumentContentChangeEvent, TextDocumentItem, TextEdit, Uri,
};

use super::files::{Buffers, Dependencies, LONGEST_ANALYSED};
use super::positions::{Counting, Lines};
use super::uri;
use crate::lang::index::Index;
use crate::session::{Analysis, Language, normalise};
use crate::source::{Edit, Message, SourceFile, Span, unify_line_ends};

pub struct Document {
    pub uri: Uri,
    pub version: i32,
    /// As the editor has it, line endings and all.
    text: String,
    /// What the editor takes the language for.
    language: Option<Language>,
    counting: Counting,
    pub buffers: Buffers,
    /// It is made at first need, so a burst of changes is analysed once.
    snapshot: OnceCell<Snapshot>,
}

/// One version of a document, analysed.
pub struct Snapshot {
    pub uri: Uri,
    /// The text as the lexers see it, which is what spans count in.
    pub file: Rc<SourceFile>,
    pub analysis: Analysis,
    lines: Lines,
    /// How many columns of the first line are a byte-order mark, which `file` lacks.
    mark: u32,
    line_end: &'static str,
    /// The URI and the lines of each of [`Analysis::included`].
    included: Vec<(Uri, Lines)>,
    dependencies: Dependencies,
}

impl Document {
    pub fn open(item: TextDocumentItem, counting: Counting, buffers: &Buffers) -> Document {
        let TextDocumentItem { uri, language_id, version, text } = item;
        let language = Language::of_editor_id(&language_id);
        Document {
            uri,
            version,
            text,
            language,
            counting,
            buffers: buffers.clone(),
            snapshot: OnceCell::new(),
        }
    }

    pub fn change(&mut self, change: TextDocumentContentChangeEvent) {
        self.snapshot.take();
        let Some(Range { start, end }) = change.range else { return self.text = change.text };
        let lines = Lines::of(&self.text, self.counting);
        let (start, end) = (lines.offset(start), lines.offset(end));
        self.text.replace_range(start.min(end)..end.max(start), &change.text);
    }

    /// Lets the documents that include this one see its present text.
    pub fn share(&self) {
        self.buffers.set(
            &self.uri,
            Some(&self.text).filter(|it| it.len() <= LONGEST_ANALYSED).map(String::as_str),
        );
    }

    /// Forgets its analysis if a file that it includes has changed, and gives whether one has.
    pub fn refresh(&mut self) -> bool {
        self.snapshot.get().is_some_and(|it| it.dependencies.have_changed())
            && self.snapshot.take().is_some()
    }

    pub fn snapshot(&self) -> &Snapshot {
        self.snapshot.get_or_init(|| {
            let is_too_large = self.text.len() > LONGEST_ANALYSED;
            let text = if is_too_large { "" } else { &self.text };
            let dependencies = Dependencies::on(&self.buffers);
            let (file, mut analysis) =
                self.analyse_with(unify_line_ends(text), dependencies.clone());
            if is_too_large {
                let limit = LONGEST_ANALYSED >> 20;
                let error = Message::new(format!(
                    "the file is larger than the editor's limit of {limit} MiB"
                ))
                .help("`banter check` can still look for its mistakes");
                analysis.sections.clear();
                analysis.diagnostics = vec![error.error_at(file.span())];
            }
            let marks = text.chars().take_while(|&it| it == '\u{FEFF}');
            Snapshot {
                uri: self.uri.clone(),
                lines: self.lines_in(&file, text),
                mark: marks.map(|it| self.counting.encoding.width(it)).sum(),
                line_end: self.first_line_end(text),
                included: analysis.included.iter().map(|it| self.describe(it)).collect(),
                dependencies,
                file,
                analysis,
            }
        })
    }

    fn describe(&self, included: &SourceFile) -> (Uri, Lines) {
        let uri = |path: &Path| {
            let whole = std::path::absolute(path).ok()?;
            self.buffers.uri_of(path).or_else(|| uri::of_file(&normalise(&whole)))
        };
        (
            included.path().and_then(uri).unwrap_or(self.uri.clone()),
            Lines::of(included.text(), self.counting),
        )
    }

    /// The editor's lines of `text`, at the offsets of the file that was made from it.
    fn lines_in(&self, file: &SourceFile, text: &str) -> Lines {
        if self.counting.return_ends_line {
            return Lines::of(file.text(), self.counting);
        }
        // The file has `\n` for a lone `\r`, where this editor's line goes on.
        Lines::of(&text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n"), self.counting)
    }

    fn first_line_end(&self, text: &str) -> &'static str {
        match text.find(|it| it == '\n' || it == '\r' && self.counting.return_ends_line) {
            Some(at) if text[..at].ends_with('\r') || text[at..].starts_with("\r\n") => "\r\n",
            Some(at) if text[at..].starts_with('\r') => "\r",
            _ => "\n",
        }
    }

    /// What the front ends would make of this document, if it had another text.
    pub fn analyse(&self, text: String) -> (Rc<SourceFile>, Analysis) {
        self.analyse_with(text, Dependencies::on(&self.buffers))
    }

    fn analyse_with(&self, text: String, files: Dependencies) -> (Rc<SourceFile>, Analysis) {
        Analysis::of_document(text, Some(&uri::path_of(&self.uri)), self.language, Box::new(files))
    }
}

impl Snapshot {
    pub fn index(&self) -> &Index {
        &self.analysis.index
    }

    /// A position as spans count it.
    pub fn offset(&self, mut position: Position) -> u32 {
        if position.line == 0 {
            position.character = position.character.saturating_sub(self.mark);
        }
        self.file.span().start + self.lines.offset(position) as u32
    }

    pub fn span(&self, range: Range) -> Span {
        Span::new(self.offset(range.start), self.offset(range.end))
    }

    pub fn range(&self, span: Span) -> Range {
        let bytes = self.file.range(span);
        let [start, end] =
            [bytes.start, bytes.end].map(|offset| match self.lines.position(offset) {
                Position { line: 0, character } => Position::new(0, character + self.mark),
                position => position,
            });
        Range { start, end }
    }

    /// Whether a span is in the document itself, and not in a file that it includes.
    pub fn holds(&self, span: Span) -> bool {
        self.file.span().contains(span)
    }

    pub fn file_of(&self, span: Span) -> &SourceFile {
        self.included_file(span).map_or(&self.file, |it| &self.analysis.included[it])
    }

    fn included_file(&self, span: Span) -> Option<usize> {
        self.analysis.included.iter().position(|it| it.span().contains(span))
    }

    /// The line of a span for a sentence, with its file's name, if that is another's.
    pub fn line_name(&self, span: Span) -> String {
        let file = self.other_file_name(span).map(|name| format!(" of `{name}`"));
        format!("line {}{}", self.file_of(span).line_of(span), file.unwrap_or_default())
    }

    pub fn other_file_name(&self, span: Span) -> Option<String> {
        let path = self.analysis.included[self.included_file(span)?].path()?;
        Some(path.file_name()?.to_string_lossy().into())
    }

    pub fn location(&self, span: Span) -> Location {
        let Some(index) = self.included_file(span) else {
            return Location { uri: self.uri.clone(), range: self.range(span) };
        };
        let ((uri, lines), bytes) = (&self.included[index], self.file_of(span).range(span));
        Location {
            uri: uri.clone(),
            range: Range::new(lines.position(bytes.start), lines.position(bytes.end)),
        }
    }

    /// The text of a span after some edits within it, which are in order.
    pub fn edited(&self, span: Span, edits: &[Edit]) -> String {
        let (mut text, mut done) = (String::new(), span.start);
        for Edit { span, replacement } in edits {
            text.extend([self.file.slice(Span::new(done, span.start)), replacement]);
            done = span.end;
        }
        text + self.file.slice(Span::new(done, span.end))
    }

    pub fn edit(&self, span: Span, text: &str) -> TextEdit {
        TextEdit { range: self.range(span), new_text: text.replace('\n', self.line_end) }
    }
}
