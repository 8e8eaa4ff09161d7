//! What could be typed at the cursor: the names in scope, then the language's own words.

mod typed;

use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionParams, CompletionResponse, Documentation,
    MarkupKind,
};
use rustc_hash::FxHashSet;

use super::Context;
use crate::lang::Class;
use crate::lang::glossary::{Case, Entry, Glossary};
use crate::lang::index::{Scope, Symbol, SymbolKind};
use crate::lsp::document::Snapshot;
use crate::lsp::markup::{Markup, noun};
use crate::session::{Language, Section, directive};
use crate::source::Span;
use typed::{Spacing, typed_part};

/// No name or phrase is looked for further back on the line than this many bytes.
const LONGEST_TYPED: usize = 200;

pub fn complete(context: &Context, params: CompletionParams) -> Option<CompletionResponse> {
    let snapshot = context.snapshot;
    let cursor = snapshot.offset(params.text_document_position.position);
    let before = snapshot.file.slice(Span::new(snapshot.file.span().start, cursor));
    let before = &before[before.ceil_char_boundary(before.len().saturating_sub(LONGEST_TYPED))..];
    let line = before.rsplit('\n').next().unwrap_or_default();
    let (offered, items) = Default::default();
    let mut completer =
        Completer { context, line, cursor, spacing: Spacing::Words, offered, items };
    if directive(line).is_some() && !line.ends_with("#lang") {
        Language::all().for_each(|it| completer.offer_language(it));
        return Some(completer.items.into());
    }
    let section = snapshot.analysis.section_at(cursor)?;
    let (glossary, keywords) = section.language.ask(|it| (it.glossary(), it.keywords()));
    match snapshot.index().class_at(cursor).filter(|(span, _)| span.start < cursor) {
        Some((_, Class::Text)) => {}
        Some((comment, Class::Comment)) => {
            let comment = snapshot.file.slice(Span::new(comment.start, cursor));
            completer.words(glossary, section.language.ask(|it| it.words_in_comment(comment)));
        }
        // In a language of single letters, the glossary serves as a reference.
        _ if keywords.is_empty() => {
            completer.spacing = Spacing::None;
            completer.names(section);
            completer.words(glossary, glossary.entries().map(|it| it.spellings[0]).collect());
        }
        _ => {
            completer.names(section);
            completer.words(glossary, keywords);
        }
    }
    Some(completer.items.into())
}

struct Completer<'a> {
    context: &'a Context<'a>,
    /// Up to the cursor.
    line: &'a str,
    cursor: u32,
    spacing: Spacing,
    offered: FxHashSet<String>,
    items: Vec<CompletionItem>,
}

impl Completer<'_> {
    fn names(&mut self, section: &Section) {
        let (snapshot, title) = (self.context.snapshot, section.language.to_string());
        let typed = half_typed(snapshot, self.cursor);
        let is_visible = |symbol: &&Symbol| {
            let definition = symbol.definition.filter(|&it| Some(it) != typed);
            // An included file runs before the document.
            let start =
                definition.map_or(u32::MAX, |it| if snapshot.holds(it) { it.start } else { 0 });
            match symbol.scope {
                Scope::Within(scope) => {
                    definition.is_some() && (scope.start..=scope.end).contains(&self.cursor)
                }
                Scope::Shared | Scope::Language if symbol.language == title => {
                    start < section.input.span.end
                }
                Scope::Shared => start < section.input.span.start,
                Scope::Language | Scope::Nowhere => false,
            }
        };
        let mut visible: Vec<_> = snapshot.index().symbols.iter().filter(is_visible).collect();
        // Of two with one name, the inner is offered, and the language's own before another's.
        visible.sort_by_key(|it| match it.scope {
            Scope::Within(scope) => (false, scope.end - scope.start),
            _ => (it.language != title, u32::MAX),
        });
        let spell = |language: &dyn crate::lang::Language, symbol: &Symbol| {
            let code = language.code_for(&symbol.name, symbol.language == title);
            (symbol.language == title || language.objection_to_name(&code).is_none())
                .then_some(code)
        };
        let codes: Vec<_> =
            section.language.ask(|language| visible.iter().map(|it| spell(language, it)).collect());
        for (symbol, code) in visible.into_iter().zip(codes) {
            let Some(code) = code else { continue };
            let mut markup = self.markup();
            markup.symbol(symbol, self.cursor, snapshot);
            let kind = match symbol.kind {
                SymbolKind::Function => CompletionItemKind::FUNCTION,
                SymbolKind::Constant if self.context.client.knows_constant_completions => {
                    CompletionItemKind::CONSTANT
                }
                _ => CompletionItemKind::VARIABLE,
            };
            let detail = match symbol.language == title {
                true => noun(&symbol.kind).to_owned(),
                false => format!("{} {} {}", symbol.language, noun(&symbol.kind), symbol.name),
            };
            self.offer(code, self.spacing, kind, detail, markup);
        }
    }

    fn offer_language(&mut self, language: Language) {
        let markup = self.markup();
        self.offer(
            language.name().into(),
            self.spacing,
            CompletionItemKind::MODULE,
            language.to_string(),
            markup,
        );
    }

    fn words(&mut self, glossary: Glossary, words: Vec<&str>) {
        let entries: Vec<Entry> = glossary.entries().collect();
        for word in words {
            let entry = entries.iter().find(|entry| entry.spellings.contains(&word));
            let mut markup = self.markup();
            entry.inspect(|entry| markup.entry(entry));
            let detail = entry.map_or("keyword", |entry| entry.kind);
            let is_built_in = detail.ends_with("built-in");
            let kind = if is_built_in {
                CompletionItemKind::FUNCTION
            } else {
                CompletionItemKind::KEYWORD
            };
            let spacing = if detail == "number" { Spacing::Hyphens } else { self.spacing };
            let typed = typed_part(self.line, word, spacing);
            let keeps_capital =
                glossary.case == Case::Ignored && typed.starts_with(char::is_uppercase);
            let word =
                if keeps_capital { word[..1].to_uppercase() + &word[1..] } else { word.to_owned() };
            self.offer(word, spacing, kind, detail.to_owned(), markup);
        }
    }

    fn markup(&self) -> Markup {
        Markup::new(self.context.client.completion_markup.clone().unwrap_or(MarkupKind::PlainText))
    }

    fn offer(
        &mut self,
        label: String,
        spacing: Spacing,
        kind: CompletionItemKind,
        detail: String,
        markup: Markup,
    ) {
        if !self.offered.insert(label.clone()) {
            return;
        }
        let typed = typed_part(self.line, &label, spacing);
        // An editor closes a bracket as it is opened.
        let next = self.context.snapshot.file.slice(Span::new(self.cursor, self.cursor + 1));
        let closer = u32::from(typed.contains('(') && label.ends_with(')') && next == ")");
        let typed = Span::new(self.cursor - typed.len() as u32, self.cursor + closer);
        self.items.push(CompletionItem {
            text_edit: Some(self.context.snapshot.edit(typed, &label).into()),
            sort_text: Some(format!("{:06}", self.items.len())),
            kind: Some(kind),
            detail: Some(detail),
            documentation: markup.finish().map(|content| {
                match self.context.client.completion_markup {
                    Some(_) => Documentation::MarkupContent(content),
                    None => Documentation::String(content.value),
                }
            }),
            label,
            ..Default::default()
        });
    }
}

/// Where a name's first mention declares it, the name being typed is a variable already.
fn half_typed(snapshot: &Snapshot, cursor: u32) -> Option<Span> {
    let index = snapshot.index();
    let mention = index.mention_at(cursor)?;
    (index.mentions_of(mention.symbol?).count() == 1).then_some(mention.span)
}
