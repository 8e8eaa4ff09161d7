//! Errors and warnings, and the quick fixes that mend them.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, DiagnosticRelatedInformation,
    DiagnosticSeverity, NumberOrString, PublishDiagnosticsParams, WorkspaceEdit,
};

use super::Context;
use crate::lsp::client::Client;
use crate::lsp::document::{Document, Snapshot};
use crate::lsp::markup::one_line;
use crate::source::{Diagnostic, Edit, Severity, Span, escape_controls};

const LONGEST_TITLE: usize = 100;

pub fn of(document: &Document, client: &Client) -> PublishDiagnosticsParams {
    let snapshot = document.snapshot();
    let all =
        snapshot.analysis.diagnostics.iter().map(|it| translate(it, snapshot, client)).collect();
    PublishDiagnosticsParams::new(document.uri.clone(), all, Some(document.version))
}

fn translate(
    diagnostic: &Diagnostic,
    snapshot: &Snapshot,
    client: &Client,
) -> lsp_types::Diagnostic {
    let message = &diagnostic.message;
    let mut lines = vec![message.text.clone()];
    lines.extend(message.label.clone());
    let places = message.related.iter().filter(|(span, _)| !span.is_none());
    let (linked, told): (Vec<_>, Vec<_>) = places.partition(|_| client.shows_related_places);
    let line = |span: Span| match snapshot.holds(span) {
        true => format!("line {}", snapshot.range(span).start.line + 1),
        false => snapshot.line_name(span),
    };
    lines.extend(told.iter().map(|(span, label)| format!("{}: {label}", line(*span))));
    lines.extend(message.notes.iter().map(|note| format!("note: {note}")));
    lines.extend(message.help.iter().map(|help| format!("help: {help}")));
    let relate = |(span, label): &(Span, String)| DiagnosticRelatedInformation {
        location: snapshot.location(*span),
        message: escape_controls(label),
    };
    let related: Vec<_> = linked.into_iter().map(relate).collect();
    lsp_types::Diagnostic {
        range: snapshot.range(diagnostic.span),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        }),
        code: diagnostic.rule.map(|rule| NumberOrString::String(rule.name.into())),
        source: Some("banter".into()),
        message: escape_controls(&lines.join("\n")),
        related_information: (!related.is_empty()).then_some(related),
        ..Default::default()
    }
}

/// The fixes for the lines that the range touches, since a cursor is seldom right on the mark.
pub(super) fn quick_fixes(
    context: &Context,
    params: CodeActionParams,
) -> Option<CodeActionResponse> {
    let snapshot = context.snapshot;
    let is_wanted =
        |kind: &CodeActionKind| [CodeActionKind::EMPTY, CodeActionKind::QUICKFIX].contains(kind);
    if !context.client.takes_action_literals
        || params.context.only.is_some_and(|kinds| !kinds.iter().any(is_wanted))
    {
        return Some(Vec::new());
    }
    let is_near = |diagnostic: &&Diagnostic| {
        let range = snapshot.range(diagnostic.span);
        range.start.line <= params.range.end.line && params.range.start.line <= range.end.line
    };
    let mendable = snapshot.analysis.diagnostics.iter().filter(|it| !it.message.edits.is_empty());
    Some(mendable.filter(is_near).map(|it| quick_fix(it, context).into()).collect())
}

fn quick_fix(diagnostic: &Diagnostic, &Context { client, snapshot, .. }: &Context) -> CodeAction {
    let message = &diagnostic.message;
    let edits = message.edits.iter().map(|it| snapshot.edit(it.span, &it.replacement)).collect();
    CodeAction {
        title: title(&message.edits, snapshot),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![translate(diagnostic, snapshot, client)]),
        edit: Some(WorkspaceEdit::new([(snapshot.uri.clone(), edits)].into())),
        is_preferred: client.knows_preferred_actions.then_some(true),
        ..Default::default()
    }
}

/// Shows the lines that the edits change, as they would be.
fn title(edits: &[Edit], snapshot: &Snapshot) -> String {
    let (file, mut edits) = (&snapshot.file, edits.to_vec());
    edits.sort_by_key(|edit| edit.span);
    let (first, last) = (edits[0].span, edits[edits.len() - 1].span.after());
    let [first, last] = [first, last].map(|span| file.line_range(file.line_of(span)));
    let mended = snapshot.edited(file.span().part(first.start..last.end), &edits);
    // On a long line, the start may be far from the edit.
    let kept = file.range(edits[0].span).start - first.start;
    let shown = &mended[mended.floor_char_boundary(kept.saturating_sub(LONGEST_TITLE / 2))..];
    let lead = if shown.len() < mended.len() { "…" } else { "" };
    match one_line(shown, LONGEST_TITLE) {
        code if code.is_empty() => "Remove it".into(),
        code => format!("Write `{lead}{code}`"),
    }
}
