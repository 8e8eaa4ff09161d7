//! Finds a symbol's mentions in the files that include its own.
//!
//! A document's analysis covers the files that it includes, but nothing leads the other way. So the
//! other open documents are asked, and then the project's files that have the symbol's name in them.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use lsp_types::{Location, Range, TextDocumentItem};

use super::Context;
use crate::lang::index::{Scope, Symbol};
use crate::lsp::document::{Document, Snapshot};
use crate::lsp::files::{LONGEST_ANALYSED, identity};
use crate::lsp::uri;
use crate::session::is_source_file;

/// A project may be a whole home folder, so no more of its entries are looked at.
const MOST_ENTRIES: usize = 10_000;

/// A definition, in terms that any analysis can compare.
#[derive(PartialEq)]
struct Definition {
    file: PathBuf,
    range: Range,
}

/// The mentions in files that the document's own analysis does not cover.
pub fn mentions_elsewhere(context: &Context, symbol: &Symbol) -> Vec<Location> {
    let Some(wanted) = definition(context.snapshot, symbol) else { return Vec::new() };
    let included = context.snapshot.analysis.included.iter().filter_map(|it| it.path());
    let own = uri::path_of(&context.snapshot.uri);
    let covered: Vec<PathBuf> = included.chain([&*own]).map(identity).collect();
    let is_new = |it: &&Document| !covered.contains(&identity(&uri::path_of(&it.uri)));
    let unopened = project_files(context).into_iter().filter_map(|it| read(context, &it, symbol));
    let mut found: Vec<Location> = context
        .documents
        .values()
        .filter(is_new)
        .flat_map(|it| mentions(it.snapshot(), &wanted))
        .collect();
    for document in unopened.filter(|it| is_new(&it)) {
        found.extend(mentions(document.snapshot(), &wanted));
    }
    found.sort_by(|a, b| (a.uri.as_str(), a.range.start).cmp(&(b.uri.as_str(), b.range.start)));
    found
}

fn definition(snapshot: &Snapshot, symbol: &Symbol) -> Option<Definition> {
    let span =
        symbol.definition.filter(|_| matches!(symbol.scope, Scope::Shared | Scope::Language))?;
    Some(Definition {
        file: identity(snapshot.file_of(span).path()?),
        range: snapshot.location(span).range,
    })
}

fn mentions(snapshot: &Snapshot, wanted: &Definition) -> Vec<Location> {
    let index = snapshot.index();
    let is_it = |symbol: &Symbol| {
        let is_included = symbol
            .definition
            .is_some_and(|it| !snapshot.holds(it) && snapshot.location(it).range == wanted.range);
        is_included && definition(snapshot, symbol).as_ref() == Some(wanted)
    };
    let mentions = index.symbols.position(is_it).into_iter().flat_map(|id| index.mentions_of(id));
    mentions.filter(|it| snapshot.holds(it.span)).map(|it| snapshot.location(it.span)).collect()
}

/// The source files of the project. Hidden folders are left out, and links to folders too.
fn project_files(context: &Context) -> Vec<PathBuf> {
    let (mut folders, mut files, mut seen) =
        (VecDeque::from(context.client.folders.clone()), Vec::new(), 0);
    while let Some(folder) = folders.pop_front() {
        for entry in folder.read_dir().into_iter().flatten().flatten().take(MOST_ENTRIES - seen) {
            seen += 1;
            let path = entry.path();
            if entry.file_type().is_ok_and(|it| it.is_dir()) {
                folders.extend(
                    (!entry.file_name().as_encoded_bytes().starts_with(b".")).then_some(path),
                );
            } else if is_source_file(&path) {
                files.push(path);
            }
        }
    }
    files
}

/// A file as a document, unless it is open or cannot mention the symbol.
fn read(context: &Context, path: &Path, symbol: &Symbol) -> Option<Document> {
    let buffers = &context.document.buffers;
    path.metadata().ok().filter(|it| it.is_file() && it.len() <= LONGEST_ANALYSED as u64)?;
    let text = std::fs::read_to_string(path).ok().filter(|_| buffers.uri_of(path).is_none())?;
    // Another language may spell the name with other capitals, and with `_` for a space.
    let word = symbol.name.split([' ', '_']).next()?.to_lowercase();
    let uri = uri::of_file(path).filter(|_| text.to_lowercase().contains(&word))?;
    Some(Document::open(
        TextDocumentItem::new(uri, String::new(), 0, text),
        context.client.counting,
        buffers,
    ))
}
