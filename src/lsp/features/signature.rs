//! Signature help: the operands that the call at the cursor takes, and which of them is next.
//!
//! Where a call has no brackets, its arity decides where it ends. So after `>pow 2 ` the cursor is
//! still in the call, and after `>pow 2 3 ` it is back in the one around that.

use lsp_types::{
    Documentation, ParameterInformation, ParameterLabel, SignatureHelp, SignatureHelpParams,
    SignatureInformation,
};

use super::Context;
use crate::lang::index::{Call, SymbolKind};
use crate::lang::syntax::is_space;
use crate::lsp::document::Snapshot;
use crate::source::Span;

/// After the last parameter of a signature, it says that there may be any number of them.
const AND_SO_ON: &str = "…";

pub fn help(context: &Context, params: SignatureHelpParams) -> Option<SignatureHelp> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let cursor = snapshot.offset(params.text_document_position_params.position);
    let started = &index.calls[..index.calls.partition_point(|it| it.span.start < cursor)];
    // The cursor is past a call that ends before the last word, and the innermost one is wanted.
    let last_word = snapshot
        .file
        .slice(Span::new(snapshot.file.span().start, cursor))
        .trim_end_matches(is_space);
    let last_word = snapshot.file.span().part(0..last_word.len()).end;
    let mut calls =
        started.iter().rev().filter(|it| last_word <= it.span.end && it.callee.end < cursor);
    calls.find_map(|call| describe(context, call, cursor))
}

fn describe(context: &Context, call: &Call, cursor: u32) -> Option<SignatureHelp> {
    let (snapshot, index) = (context.snapshot, context.snapshot.index());
    let mention = index.mention_at(call.callee.start).filter(|it| it.span == call.callee)?;
    let symbol = &index.symbols[mention.symbol?];
    let label = symbol.signature_at(call.callee.start)?;
    let mut words: Vec<&str> =
        label.split([' ', '{', '}']).skip(1).filter(|it| !it.is_empty()).collect();
    let takes_any_number = words.pop_if(|it| *it == AND_SO_ON).is_some();
    let mut active = operands_before(snapshot, call, cursor);
    if cursor >= call.span.end {
        let rest = snapshot.file.slice(Span::new(call.span.end, cursor));
        let is_ended = snapshot.file.slice(call.span).ends_with(';')
            || takes_any_number && rest.contains('\n');
        if is_ended || !takes_any_number && active >= words.len() {
            return None;
        }
    }
    if takes_any_number {
        active = active.min(words.len().saturating_sub(1));
    }
    let glossary = snapshot.analysis.section_at(cursor)?.language.ask(|it| it.glossary());
    let entry = glossary.explain(&symbol.name).filter(|_| symbol.kind == SymbolKind::BuiltIn);
    let signature = SignatureInformation {
        label: label.into(),
        documentation: entry.map(|it| Documentation::String(it.entry.meaning)),
        parameters: Some(words.iter().map(|word| parameter(context, label, word)).collect()),
        active_parameter: None,
    };
    Some(SignatureHelp {
        signatures: vec![signature],
        active_signature: Some(0),
        active_parameter: Some(active as u32),
    })
}

/// The cursor has left an operand once a space comes between them.
fn operands_before(snapshot: &Snapshot, call: &Call, cursor: u32) -> usize {
    let is_left = |operand: &Span| {
        operand.end < cursor
            && snapshot.file.slice(Span::new(operand.end, cursor)).contains(is_space)
    };
    call.operands.partition_point(is_left)
}

/// `word` is a part of `label`.
fn parameter(context: &Context, label: &str, word: &str) -> ParameterInformation {
    let start = word.as_ptr() as usize - label.as_ptr() as usize;
    let units = |end: usize| label[..end].encode_utf16().count() as u32;
    let label = match context.client.takes_label_offsets {
        true => ParameterLabel::LabelOffsets([units(start), units(start + word.len())]),
        false => ParameterLabel::Simple(word.into()),
    };
    ParameterInformation { label, documentation: None }
}
