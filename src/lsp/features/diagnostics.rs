//! Errors and warnings, and the quick fixes that mend them.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, CodeActionResponse, DiagnosticRelatedInformation,
    DiagnosticSeverity, PublishDiagnosticsParams, WorkspaceEdit,
};

use super::Context;
use crate::lsp::document::{Document, Snapshot};
use crate::lsp::markup::one_line;
use crate::source::{Diagnostic, Severity, Span, escape_controls};

const LONGEST_TITLE: usize = 100;

pub fn of(document: &Document) -> PublishDiagnosticsParams {
    let snapshot = document.snapshot();
    let all = snapshot.analysis.diagnostics.iter().map(|it| translate(it, snapshot)).collect();
    PublishDiagnosticsParams::new(document.uri.clone(), all, Some(document.version))
}

fn translate(diagnostic: &Diagnostic, snapshot: &Snapshot) -> lsp_types::Diagnostic {
    let message = &diagnostic.message;
    let mut lines = vec![message.text.clone()];
    lines.extend(message.label.clone());
    lines.extend(message.notes.iter().map(|note| format!("note: {note}")));
    lines.extend(message.help.iter().map(|help| format!("help: {help}")));
    let relate = |(span, label): &(Span, String)| DiagnosticRelatedInformation {
        location: snapshot.location(*span),
        message: escape_controls(label),
    };
    let related: Vec<_> = message.related.iter().filter(|it| !it.0.is_none()).map(relate).collect();
    lsp_types::Diagnostic {
        range: snapshot.range(diagnostic.span),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        }),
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
    if params.context.only.is_some_and(|kinds| !kinds.iter().any(is_wanted)) {
        return Some(Vec::new());
    }
    let is_near = |diagnostic: &&Diagnostic| {
        let range = snapshot.range(diagnostic.span);
        range.start.line <= params.range.end.line && params.range.start.line <= range.end.line
    };
    let mendable = snapshot.analysis.diagnostics.iter().filter(|it| !it.message.edits.is_empty());
    Some(mendable.filter(is_near).map(|it| quick_fix(it, snapshot).into()).collect())
}

fn quick_fix(diagnostic: &Diagnostic, snapshot: &Snapshot) -> CodeAction {
    let message = &diagnostic.message;
    let edits = message.edits.iter().map(|it| snapshot.edit(it.span, &it.replacement)).collect();
    let advice = one_line(message.help.first().unwrap_or(&message.text), LONGEST_TITLE);
    let (initial, rest) = advice.split_at(advice.ceil_char_boundary(1));
    CodeAction {
        title: initial.to_uppercase() + rest,
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![translate(diagnostic, snapshot)]),
        edit: Some(WorkspaceEdit::new([(snapshot.uri.clone(), edits)].into())),
        is_preferred: Some(true),
        ..Default::default()
    }
}
