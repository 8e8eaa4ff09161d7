//! From a mention to its definition, and to the symbol's other mentions.

use std::path::Path;

use lsp_types::{
    DocumentHighlight, DocumentHighlightKind, DocumentHighlightParams, GotoDefinitionParams,
    GotoDefinitionResponse, Location, Position, ReferenceParams, Uri,
};

use super::Context;
use super::users::mentions_elsewhere;
use crate::lang::index::{Mention, SymbolId, SymbolKind, Usage};
use crate::lsp::uri;
use crate::session::normalise;
use crate::source::Span;

pub fn definition(
    context: &Context,
    params: GotoDefinitionParams,
) -> Option<GotoDefinitionResponse> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let position = params.text_document_position_params.position;
    if let Some(uri) = included_file_at(context, snapshot.offset(position)) {
        return Some(vec![Location { uri, range: Default::default() }].into());
    }
    let (mention, id) = symbol_at(context, position)?;
    let symbol = &index.symbols[id];
    let locations = match &symbol.kind {
        SymbolKind::File(paths) => {
            let uri = paths.iter().find_map(|path| existing_file(context, Path::new(path)))?;
            vec![Location { uri, range: Default::default() }]
        }
        // From a label, the way is back to the jumps.
        SymbolKind::Label if symbol.definition == Some(mention.span) => {
            let jumps = index.mentions_of(id).filter(|it| it.span != mention.span);
            jumps.map(|it| snapshot.location(it.span)).collect()
        }
        _ => {
            let definitions = index.meanings(mention).filter_map(|it| index.symbols[it].definition);
            definitions.map(|it| snapshot.location(it)).collect()
        }
    };
    (!locations.is_empty()).then(|| locations.into())
}

pub fn references(context: &Context, params: ReferenceParams) -> Option<Vec<Location>> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let (_, id) = symbol_at(context, params.text_document_position.position)?;
    let left_out = index.symbols[id].definition.filter(|_| !params.context.include_declaration);
    let mentions = index.mentions_of(id).filter(|it| Some(it.span) != left_out);
    let elsewhere = mentions_elsewhere(context, &index.symbols[id]);
    Some(mentions.map(|it| snapshot.location(it.span)).chain(elsewhere).collect())
}

pub fn highlights(
    context: &Context,
    params: DocumentHighlightParams,
) -> Option<Vec<DocumentHighlight>> {
    let (_, id) = symbol_at(context, params.text_document_position_params.position)?;
    let highlight = |mention: &Mention| DocumentHighlight {
        range: context.snapshot.range(mention.span),
        kind: Some(match mention.usage {
            Usage::Read => DocumentHighlightKind::READ,
            Usage::Write => DocumentHighlightKind::WRITE,
        }),
    };
    let mentions = context.snapshot.index().mentions_of(id);
    Some(mentions.filter(|it| context.snapshot.holds(it.span)).map(highlight).collect())
}

pub fn symbol_at<'a>(context: &Context<'a>, position: Position) -> Option<(&'a Mention, SymbolId)> {
    let mention = context.snapshot.index().mention_at(context.snapshot.offset(position))?;
    Some((mention, mention.symbol?))
}

fn included_file_at(context: &Context, offset: u32) -> Option<Uri> {
    let section = context.snapshot.analysis.section_at(offset)?;
    let includes = &section.includes;
    let include = includes.iter().find(|it| it.statement.contains(Span::new(offset, offset)))?;
    existing_file(context, &section.real_folder.join(&include.path))
}

/// A file beside the document. It may be open in the editor, and not yet saved.
fn existing_file(context: &Context, name: &Path) -> Option<Uri> {
    let path = normalise(&uri::folder_of(&context.snapshot.uri)?.join(name));
    let uri = uri::of_file(&path)?;
    let open = context.documents.get(&uri::Key::of(&uri)).map(|it| it.uri.clone());
    open.or(path.is_file().then_some(uri))
}
