//! A document's structure: the tree of its symbols, and the parts that can be folded away.

use lsp_types::{
    DocumentSymbol, DocumentSymbolParams, DocumentSymbolResponse, FoldingRange, FoldingRangeKind,
    FoldingRangeParams, SymbolInformation, SymbolKind as Kind,
};

use super::Context;
use crate::lang::Class;
use crate::lang::index::{Phrase, Scope, SymbolKind};
use crate::lang::syntax::is_space;
use crate::lsp::document::Snapshot;
use crate::lsp::markup::one_line;
use crate::source::Span;

/// Parsers of JSON limit its nesting, so deeper symbols are listed side by side.
const DEEPEST: usize = 24;
const LONGEST_NAME: usize = 80;

struct Item {
    name: String,
    detail: Option<String>,
    kind: Kind,
    definition: Span,
    extent: Span,
}

pub fn symbols(context: &Context, _: DocumentSymbolParams) -> Option<DocumentSymbolResponse> {
    let snapshot = context.snapshot;
    let mut items = items(context).into_iter().peekable();
    let tree = nest(&mut items, snapshot.file.span(), 0, snapshot);
    if context.client.nests_symbols {
        return Some(tree.into());
    }
    let mut list = Vec::new();
    flatten(tree, None, snapshot, &mut list);
    Some(list.into())
}

/// Each comes before those inside it.
fn items(&Context { client, snapshot, .. }: &Context) -> Vec<Item> {
    let sections = snapshot.analysis.sections.iter().filter_map(|section| {
        let (definition, name) = (section.heading()?, section.language.to_string());
        let extent = trimmed(definition.to(section.input.span), snapshot);
        Some(Item { name, detail: None, kind: Kind::MODULE, definition, extent })
    });
    let symbols = snapshot.index().symbols.iter().filter_map(|symbol| {
        let kind = match symbol.kind {
            SymbolKind::Label if client.knows_key_symbols => Kind::KEY,
            SymbolKind::Label => Kind::CONSTANT,
            _ if symbol.scope == Scope::Nowhere => return None,
            SymbolKind::Variable => Kind::VARIABLE,
            SymbolKind::Constant => Kind::CONSTANT,
            SymbolKind::Function => Kind::FUNCTION,
            _ => return None,
        };
        let detail = match (&symbol.signature, symbol.fact("type")) {
            (Some(signature), _) => Some(one_line(signature, LONGEST_NAME)),
            (None, Some(fact)) if let Phrase::Prose(ty) = fact.value => Some(ty.to_owned()),
            _ => None,
        };
        let (name, definition) = (
            one_line(&symbol.name, LONGEST_NAME),
            symbol.definition.filter(|&it| snapshot.holds(it))?,
        );
        Some(Item {
            name,
            detail,
            kind,
            definition,
            extent: trimmed(symbol.extent, snapshot).to(definition),
        })
    });
    let mut items: Vec<_> = sections.chain(symbols).collect();
    items.sort_by_key(|item| (item.extent.start, std::cmp::Reverse(item.extent.end)));
    items
}

fn nest(
    items: &mut std::iter::Peekable<impl Iterator<Item = Item>>,
    parent: Span,
    depth: usize,
    snapshot: &Snapshot,
) -> Vec<DocumentSymbol> {
    let mut siblings = Vec::new();
    while let Some(item) = items.next_if(|item| parent.contains(item.extent)) {
        let children = (depth < DEEPEST).then(|| nest(items, item.extent, depth + 1, snapshot));
        #[expect(deprecated, reason = "the field must be given, though it is obsolete")]
        siblings.push(DocumentSymbol {
            name: item.name,
            detail: item.detail,
            kind: item.kind,
            range: snapshot.range(item.extent),
            selection_range: snapshot.range(item.definition),
            children: children.filter(|it| !it.is_empty()),
            tags: None,
            deprecated: None,
        });
    }
    siblings
}

fn flatten(
    tree: Vec<DocumentSymbol>,
    parent: Option<&str>,
    snapshot: &Snapshot,
    list: &mut Vec<SymbolInformation>,
) {
    for DocumentSymbol { name, kind, range, children, .. } in tree {
        #[expect(deprecated, reason = "the field must be given, though it is obsolete")]
        list.push(SymbolInformation {
            name: name.clone(),
            kind,
            location: lsp_types::Location { uri: snapshot.uri.clone(), range },
            container_name: parent.map(str::to_owned),
            tags: None,
            deprecated: None,
        });
        flatten(children.unwrap_or_default(), Some(&name), snapshot, list);
    }
}

pub fn folds(context: &Context, _: FoldingRangeParams) -> Option<Vec<FoldingRange>> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let sections = snapshot.analysis.sections.iter();
    let sections = sections
        .filter_map(|it| Some((it.heading()?.to(it.input.span), Some(FoldingRangeKind::Region))));
    let blocks = index.blocks.iter().map(|&span| (span, None));
    // A run of comments folds as one, from the first that has its line to itself.
    let runs = index.classes.chunk_by(|a, b| a.1 == b.1).filter(|run| run[0].1 == Class::Comment);
    let comments = runs.filter_map(|run| {
        let first = run.iter().find(|(span, _)| starts_line(*span, snapshot))?;
        Some((first.0.to(run[run.len() - 1].0), Some(FoldingRangeKind::Comment)))
    });
    let fold = |(span, kind): (Span, _)| {
        let range = snapshot.range(trimmed(span, snapshot));
        let (start_line, end_line) = (range.start.line, range.end.line);
        (start_line < end_line).then(|| FoldingRange {
            start_line,
            end_line,
            kind,
            ..Default::default()
        })
    };
    let mut folds: Vec<_> = sections.chain(blocks).chain(comments).filter_map(fold).collect();
    // An editor has one fold for each line, and it should be the outermost.
    folds.sort_by_key(|it| (it.start_line, std::cmp::Reverse(it.end_line)));
    folds.dedup_by_key(|it| it.start_line);
    Some(folds)
}

fn starts_line(span: Span, snapshot: &Snapshot) -> bool {
    let before = snapshot.file.slice(Span::new(snapshot.file.span().start, span.start));
    before.chars().rev().find(|&it| it == '\n' || !is_space(it)).is_none_or(|it| it == '\n')
}

fn trimmed(span: Span, snapshot: &Snapshot) -> Span {
    span.part(0..snapshot.file.slice(span).trim_end_matches(is_space).len())
}
