//! Writes descriptions as Markdown or as plain text, whichever the editor prefers.
//!
//! A Fetlang variable may be called `[click](here)` or `**`. So prose must be a constant, and all else
//! is written as code, inside more backquotes than it holds.

use lsp_types::{MarkupContent, MarkupKind};

use super::document::Snapshot;
use crate::lang::glossary::Entry;
use crate::lang::index::{Fact, Phrase, Symbol, SymbolKind};
use crate::lang::syntax::abridge;
use crate::source::{Span, escape_controls};

const LONGEST_CODE: usize = 400;
const LONGEST_ORIGIN: usize = 60;

pub struct Markup {
    kind: MarkupKind,
    text: String,
}

impl Markup {
    pub fn new(kind: MarkupKind) -> Markup {
        Markup { kind, text: String::new() }
    }

    pub fn finish(self) -> Option<MarkupContent> {
        let value = self.text.trim_end().to_owned();
        (!value.is_empty()).then_some(MarkupContent { kind: self.kind, value })
    }

    pub fn prose(&mut self, words: &'static str) {
        self.text.extend([words, "\n\n"]);
    }

    /// A symbol's signature at an offset, what it is, and its facts.
    pub fn symbol(&mut self, symbol: &Symbol, offset: u32, snapshot: &Snapshot) {
        self.block(&one_line(symbol.signature_at(offset).unwrap_or(&symbol.name), LONGEST_CODE));
        self.text.extend([symbol.language, " ", noun(&symbol.kind)]);
        if let Some(definition) = symbol.definition {
            self.text += ", ";
            self.line(definition, snapshot);
        }
        if let Some((again, _)) = symbol.redeclarations.iter().rfind(|it| it.0.start <= offset) {
            self.text += ", declared again on ";
            self.line(*again, snapshot);
        }
        self.text += "\n\n";
        self.facts(&symbol.facts, snapshot);
    }

    pub fn facts<'a>(&mut self, facts: impl IntoIterator<Item = &'a Fact>, snapshot: &Snapshot) {
        let before = self.text.len();
        for Fact { label, value, origin } in facts {
            self.text.extend(["- ", label, ": "]);
            match value {
                Phrase::Prose(words) => self.text += words,
                Phrase::Code(code) => self.code(&one_line(code, LONGEST_CODE)),
            }
            if let &Some(origin) = origin {
                self.text += ", from ";
                self.code(&one_line(snapshot.file_of(origin).slice(origin), LONGEST_ORIGIN));
                self.text += " on ";
                self.line(origin, snapshot);
            }
            self.text += "\n";
        }
        self.text.extend((self.text.len() > before).then_some('\n'));
    }

    /// A glossary's text is ours, and has its code in backquotes already.
    pub fn entry(&mut self, entry: &Entry) {
        self.text.extend([&entry.meaning, "\n\n"]);
        // To fit on one line of a prompt, an example has two spaces between its statements.
        let statements = entry.example.lines().flat_map(|line| {
            let (indent, code) = line.split_at(line.len() - line.trim_start().len());
            code.split("  ").map(move |statement| [indent, statement].concat())
        });
        self.block(&statements.collect::<Vec<_>>().join("\n"));
    }

    fn line(&mut self, span: Span, snapshot: &Snapshot) {
        self.text += &format!("line {}", snapshot.file_of(span).line_of(span));
        if let Some(name) = snapshot.other_file_name(span) {
            self.text += " of ";
            self.code(&one_line(&name, LONGEST_ORIGIN));
        }
    }

    fn code(&mut self, code: &str) {
        let quotes = if self.kind == MarkupKind::Markdown { fence(code, 1) } else { "`".into() };
        let space = if quotes.len() > 1 { " " } else { "" };
        self.text.extend([&quotes, space, code, space, &quotes]);
    }

    fn block(&mut self, code: &str) {
        if self.kind == MarkupKind::Markdown {
            let fence = fence(code, 3);
            self.text.extend([&fence, "text\n", code, "\n", &fence, "\n\n"]);
        } else {
            self.text.extend([code, "\n\n"]);
        }
    }
}

pub fn noun(kind: &SymbolKind) -> &'static str {
    match kind {
        SymbolKind::Variable => "variable",
        SymbolKind::Constant => "constant",
        SymbolKind::Function => "function",
        SymbolKind::Parameter => "parameter",
        SymbolKind::BuiltIn => "built-in",
        SymbolKind::Implicit => "implicit value",
        SymbolKind::Label => "place",
        SymbolKind::File(_) => "file",
    }
}

/// A program's text, made fit to stand in a line of ours.
pub fn one_line(text: &str, most: usize) -> String {
    let text = abridge(text.trim(), most);
    escape_controls(&text.lines().map(str::trim).collect::<Vec<_>>().join(" "))
}

fn fence(code: &str, shortest: usize) -> String {
    let longest_run = code.split(|it| it != '`').map(str::len).max().unwrap_or_default();
    "`".repeat(shortest.max(longest_run + 1))
}
