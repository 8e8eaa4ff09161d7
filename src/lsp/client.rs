//! What the editor says that it can do, and what the server offers in return.

use std::path::PathBuf;

use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionItemKind, CompletionOptions, MarkupKind, OneOf,
    RenameOptions, SemanticTokensFullOptions, SemanticTokensOptions, ServerCapabilities,
    SignatureHelpOptions, SymbolKind, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::{Value, json};

use super::features::tokens;
use super::positions::{Counting, Encoding};
use super::uri;

/// These show a lone `\r` inside its line, though the protocol says that it ends one.
const EDITORS_THAT_KEEP_RETURNS: [&str; 2] = ["Neovim", "helix"];

pub struct Client {
    pub counting: Counting,
    /// Without one, the editor knows only the bare strings that came before `MarkupContent`.
    pub hover_markup: Option<MarkupKind>,
    pub completion_markup: Option<MarkupKind>,
    /// The first 18 kinds of each are known to every editor, and these are later ones.
    pub knows_constant_completions: bool,
    pub knows_key_symbols: bool,
    pub nests_symbols: bool,
    pub shows_related_places: bool,
    /// Otherwise an action can only be a command, which cannot carry an edit.
    pub takes_action_literals: bool,
    pub knows_preferred_actions: bool,
    /// Otherwise a parameter is given by its text, and not by its place in the signature.
    pub takes_label_offsets: bool,
    /// The folders of the project that is open.
    pub folders: Vec<PathBuf>,
    prepares_renames: bool,
}

impl Client {
    /// Only the few fields of `initialize` that matter are read, so no oddity in another can fail the start.
    pub fn new(params: &Value) -> Client {
        let capabilities = &params["capabilities"];
        let list =
            |path| capabilities.pointer(path).and_then(Value::as_array).into_iter().flatten();
        let has = |path| capabilities.pointer(path) == Some(&Value::Bool(true));
        let lists = |path, member: Value| list(path).any(|it| *it == member);
        let encoding =
            |name: &Value| Encoding::ALL.into_iter().find(|it| name == it.kind().as_str());
        let markup = |path| list(path).find_map(|it| serde_json::from_value(it.clone()).ok());
        let keeps_returns =
            EDITORS_THAT_KEEP_RETURNS.iter().any(|&it| params["clientInfo"]["name"] == it);
        Client {
            counting: Counting {
                encoding: list("/general/positionEncodings").find_map(encoding).unwrap_or_default(),
                return_ends_line: params["initializationOptions"]["returnEndsLine"]
                    .as_bool()
                    .unwrap_or(!keeps_returns),
            },
            hover_markup: markup("/textDocument/hover/contentFormat"),
            completion_markup: markup(
                "/textDocument/completion/completionItem/documentationFormat",
            ),
            knows_constant_completions: lists(
                "/textDocument/completion/completionItemKind/valueSet",
                json!(CompletionItemKind::CONSTANT),
            ),
            knows_key_symbols: lists(
                "/textDocument/documentSymbol/symbolKind/valueSet",
                json!(SymbolKind::KEY),
            ),
            nests_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            shows_related_places: has("/textDocument/publishDiagnostics/relatedInformation"),
            takes_action_literals:
                capabilities["textDocument"]["codeAction"]["codeActionLiteralSupport"].is_object(),
            knows_preferred_actions: has("/textDocument/codeAction/isPreferredSupport"),
            takes_label_offsets: has(
                "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            folders: folders(params),
            prepares_renames: has("/textDocument/rename/prepareSupport"),
        }
    }

    pub fn offer(&self) -> ServerCapabilities {
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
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
            position_encoding: Some(self.counting.encoding.kind()),
            text_document_sync: Some(sync.into()),
            code_action_provider: self.takes_action_literals.then(|| actions.into()),
            hover_provider: Some(true.into()),
            inlay_hint_provider: Some(OneOf::Left(true)),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            rename_provider: Some(rename),
            signature_help_provider: Some(SignatureHelpOptions {
                trigger_characters: Some(vec![" ".into()]),
                ..Default::default()
            }),
            completion_provider: Some(CompletionOptions::default()),
            semantic_tokens_provider: Some(tokens.into()),
            document_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            ..Default::default()
        }
    }
}

fn folders(params: &Value) -> Vec<PathBuf> {
    let uris = match params["workspaceFolders"].as_array() {
        Some(folders) => folders.iter().map(|it| &it["uri"]).collect(),
        None => vec![&params["rootUri"]],
    };
    let uris = uris.into_iter().filter_map(|it| it.as_str()?.parse().ok());
    uris.filter(|it| uri::folder_of(it).is_some()).map(|it| uri::path_of(&it)).collect()
}
