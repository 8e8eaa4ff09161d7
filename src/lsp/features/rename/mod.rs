//! Gives a variable another name, unless that would change what the program means.
//!
//! A name can go wrong in many ways: it can hide another, swallow a number, or turn a remark into
//! code. No list of those would be complete. So the edits are made on a copy, the copy is analysed,
//! and the rename goes ahead only if every token and every mention is still what it was.

mod sameness;

use lsp_types::{
    Position, PrepareRenameResponse, RenameParams, TextDocumentPositionParams, WorkspaceEdit,
};

use super::Context;
use super::navigation::symbol_at;
use super::users::mentions_elsewhere;
use crate::lang::Class;
use crate::lang::index::{Form, Index, Mention, Scope, Symbol, SymbolId, SymbolKind};
use crate::lang::shared::key;
use crate::lang::syntax::is_space;
use crate::lsp::document::Snapshot;
use crate::lsp::markup::{noun, one_line};
use crate::lsp::uri;
use crate::session::Language;
use crate::source::{Edit, Severity, Span};
use sameness::first_change;

const LONGEST_SHOWN: usize = 40;

pub fn prepare(
    context: &Context,
    params: TextDocumentPositionParams,
) -> Result<Option<PrepareRenameResponse>, String> {
    let (mention, id) = renameable(context, params.position)?;
    let (range, name) =
        (context.snapshot.range(mention.span), &context.snapshot.index().symbols[id].name);
    // A pronoun, or a name in character codes, is no start for a new name.
    let written = context.snapshot.file.slice(mention.span);
    let placeholder = if key(written) == key(name) { written } else { name }.to_owned();
    Ok(Some(PrepareRenameResponse::RangeWithPlaceholder { range, placeholder }))
}

pub fn rename(context: &Context, params: RenameParams) -> Result<Option<WorkspaceEdit>, String> {
    let snapshot = context.snapshot;
    let (mention, id) = renameable(context, params.text_document_position.position)?;
    let name =
        params.new_name.split(is_space).filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ");
    if name.is_empty() || name.contains(char::is_control) {
        return Err("a name must have a character, and no control character".into());
    }
    let edits = edits(snapshot, id, &name, mention)?;
    let (_, renamed) = context.document.analyse(snapshot.edited(snapshot.file.span(), &edits));
    if let Some(place) = first_change(&snapshot.analysis, &renamed, &edits) {
        return Err(conflict(snapshot, &renamed.index, id, &name, place));
    }
    refuse_if_unseen(snapshot, &snapshot.index().symbols[id], &name)?;
    let edits = edits.iter().map(|it| snapshot.edit(it.span, &it.replacement)).collect();
    Ok(Some(WorkspaceEdit::new([(snapshot.uri.clone(), edits)].into())))
}

/// The symbol at a position, if all the places that depend on its name are known.
fn renameable<'a>(
    context: &Context<'a>,
    position: Position,
) -> Result<(&'a Mention, SymbolId), String> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let (mention, id) =
        symbol_at(context, position).ok_or("there is no variable here to rename")?;
    let (symbol, line) = (&index.symbols[id], |span| snapshot.line_name(span));
    let name = one_line(
        symbol
            .signature
            .as_deref()
            .filter(|_| symbol.scope == Scope::Nowhere)
            .unwrap_or(&symbol.name),
        LONGEST_SHOWN,
    );
    let is_declared_by_name =
        index.mentions_of(id).any(|it| Some(it.span) == symbol.definition && it.form == Form::Name);
    let borrowed = || {
        index.mentions.iter().find(|it| {
            it.symbol.is_some_and(|it| matches!(index.symbols[it].kind, SymbolKind::File(_)))
        })
    };
    let blind_spot = || index.blind_spots.first().copied().or(borrowed().map(|it| it.span));
    let error = snapshot.analysis.diagnostics.iter().find(|it| it.severity == Severity::Error);
    Err(match (&symbol.kind, symbol.ambiguous_at, error) {
        (SymbolKind::BuiltIn, ..) => {
            format!("`{}` is a built-in", one_line(&symbol.name, LONGEST_SHOWN))
        }
        (SymbolKind::File(_), ..) => format!("`{name}` is a file, not a variable"),
        _ if let Some(other) = index.mentions_of(id).find(|it| !snapshot.holds(it.span)) => {
            format!("`{name}` is also on {}, and a rename changes only one file", line(other.span))
        }
        _ if !is_declared_by_name => {
            format!("`{name}` is known by its place or its number, and has no name to change")
        }
        (_, _, Some(error)) => {
            format!("mend the error on {} first, since it may hide a mention", line(error.span))
        }
        (_, Some(place), _) => format!(
            "on {}, `{name}` means this variable or another, depending on when it is reached",
            line(place)
        ),
        _ if let Some(place) = blind_spot().filter(|_| symbol.scope == Scope::Shared) => {
            format!(
                "{} may reach `{name}` by its name, in a way that cannot be followed",
                line(place)
            )
        }
        _ if let Some(other) = mentions_elsewhere(context, symbol).first() => {
            let path = uri::path_of(&other.uri);
            format!("`{name}` is also in `{}`, and a rename changes only one file", path.display())
        }
        _ => return refuse_if_unseen(snapshot, symbol, &symbol.name).map(|()| (mention, id)),
    })
}

fn refuse_if_unseen(snapshot: &Snapshot, symbol: &Symbol, name: &str) -> Result<(), String> {
    let is_used =
        |language: &Language| snapshot.analysis.sections.iter().any(|it| it.language == *language);
    let owner = Language::all().filter(is_used).find(|it| it.ask(|it| it.may_own_unseen(name)));
    match owner.filter(|_| symbol.scope == Scope::Shared) {
        Some(owner) => Err(format!("`{name}` may be taken by {owner}, once the program runs")),
        None => Ok(()),
    }
}

/// Each language gets its own spelling of the name, unless it owns the variable and has the cursor.
fn edits(
    snapshot: &Snapshot,
    id: SymbolId,
    name: &str,
    cursor: &Mention,
) -> Result<Vec<Edit>, String> {
    let language_at = |span: Span| snapshot.analysis.section_at(span.start).map(|it| it.language);
    let mut spellings: Vec<(Language, String)> = Vec::new();
    let mut edits = Vec::new();
    for mention in snapshot.index().mentions_of(id).filter(|it| it.form == Form::Name) {
        let Some(language) = language_at(mention.span) else { continue };
        let known = spellings.iter().position(|(it, _)| *it == language);
        let position = known.unwrap_or(spellings.len());
        if known.is_none() {
            let is_as_typed = Some(language) == language_at(cursor.span)
                && language.to_string() == snapshot.index().symbols[id].language;
            let spelling = if is_as_typed {
                name.to_owned()
            } else {
                language.ask(|it| it.spell_shared(name))
            };
            if let Some(objection) = language.ask(|it| it.objection_to_name(&spelling)) {
                let spelling = one_line(&spelling, LONGEST_SHOWN);
                return Err(format!("`{spelling}` cannot be a name in {language}: {objection}"));
            }
            spellings.push((language, spelling));
        }
        let mut replacement = spellings[position].1.clone();
        for comment in comments_in(snapshot.index(), mention.span) {
            replacement.extend([" ", snapshot.file.slice(comment)]);
        }
        edits.push(Edit { span: mention.span, replacement });
    }
    Ok(edits)
}

/// A name of several words may have comments among them.
fn comments_in(index: &Index, name: Span) -> impl Iterator<Item = Span> {
    let first = index.classes.partition_point(|(span, _)| span.start < name.start);
    let inside = index.classes[first..].iter().take_while(move |(span, _)| name.contains(*span));
    inside.filter(|(_, class)| *class == Class::Comment).map(|&(span, _)| span)
}

fn conflict(
    snapshot: &Snapshot,
    after: &Index,
    renamed: SymbolId,
    name: &str,
    place: Span,
) -> String {
    let (index, shown) = (snapshot.index(), one_line(name, LONGEST_SHOWN));
    let line = snapshot.line_name(place);
    let namesakes = index
        .symbols
        .iter_enumerated()
        .filter(|&(id, it)| id != renamed && key(&it.name) == key(name));
    let distance = |span: Span| span.start.abs_diff(place.start);
    let is_built_in = |it: &&Symbol| it.kind == SymbolKind::BuiltIn && key(&it.name) == key(name);
    let nearest = namesakes.map(|(_, it)| it).min_by_key(|it| it.definition.map(distance));
    match nearest.or_else(|| after.symbols.iter().find(is_built_in)) {
        Some(other) => {
            let origin = other.definition.map(|it| format!(" on {}", snapshot.line_name(it)));
            let (noun, origin) = (noun(&other.kind), origin.unwrap_or_default());
            format!(
                "`{shown}` is taken by the {} {noun}{origin}, so {line} would change its meaning",
                other.language
            )
        }
        None => format!("with the name `{shown}`, {line} would change its meaning"),
    }
}
