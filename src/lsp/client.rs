//! What the editor says that it can do, and what the server offers in return.

use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, MarkupKind, OneOf, RenameOptions,
    SemanticTokensFullOptions, SemanticTokensOptions, ServerCapabilities, TextDocumentSyncKind,
    TextDocumentSyncOptions,
};
use serde_json::Value;

use super::features::tokens;
use super::positions::Encoding;

pub struct Client {
    pub encoding: Encoding,
    pub hover_markup: MarkupKind,
    pub completion_markup: MarkupKind,
    pub nests_symbols: bool,
    prepares_renames: bool,
}

impl Client {
    /// Only the few fields that matter are read, so no oddity in another can fail the start.
    pub fn new(capabilities: &Value) -> Client {
        let list =
            |path| capabilities.pointer(path).and_then(Value::as_array).into_iter().flatten();
        let has = |path| capabilities.pointer(path) == Some(&Value::Bool(true));
        let encoding =
            |name: &Value| Encoding::ALL.into_iter().find(|it| name == it.kind().as_str());
        let markup = |path| {
            let known = list(path).find_map(|it| serde_json::from_value(it.clone()).ok());
            known.unwrap_or(MarkupKind::PlainText)
        };
        Client {
            encoding: list("/general/positionEncodings").find_map(encoding).unwrap_or_default(),
            hover_markup: markup("/textDocument/hover/contentFormat"),
            completion_markup: markup(
                "/textDocument/completion/completionItem/documentationFormat",
            ),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            prepares_renames: has("/textDocument/rename/prepareSupport"),
        }
    }

    pub fn offer(&self) -> ServerCapabilities {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            ..Default::default()
        };
        let actions = CodeActionOptions {
            code_action_kinds: Some(vec![CodeActionKind::QUICKFIX]),
            ..Default::default()
        };
        let tokens = SemanticTokensOptions {
            legend: tokens::legend(),
            range: Some(true),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let rename = match self.prepares_renames {
            true => OneOf::Right(RenameOptions {
                prepare_provider: Some(true),
                work_done_progress_options: Default::default(),
            }),
            false => OneOf::Left(true),
        };
        ServerCapabilities {
            position_encoding: Some(self.encoding.kind()),
            text_document_sync: Some(sync.into()),
            code_action_provider: Some(actions.into()),
            hover_provider: Some(true.into()),
            inlay_hint_provider: Some(OneOf::Left(true)),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            rename_provider: Some(rename),
            completion_provider: Some(CompletionOptions::default()),
            semantic_tokens_provider: Some(tokens.into()),
            document_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            ..Default::default()
        }
    }
}
