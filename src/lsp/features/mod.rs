//! The answers to an editor's questions. Each is about one document, and changes nothing.

mod completion;
pub mod diagnostics;
mod hints;
mod hover;
mod navigation;
mod outline;
mod rename;
mod signature;
pub mod tokens;
mod users;

use lsp_server::ErrorCode;
use lsp_types::Uri;
use lsp_types::request::*;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::client::Client;
use super::document::{Document, Snapshot};
use super::uri;

pub struct Question<'a> {
    pub method: &'a str,
    pub params: Value,
    pub client: &'a Client,
    pub documents: &'a FxHashMap<uri::Key, Document>,
}

pub struct Failure {
    pub code: ErrorCode,
    pub message: String,
}

/// What an answer has to go on.
struct Context<'a> {
    client: &'a Client,
    document: &'a Document,
    snapshot: &'a Snapshot,
    documents: &'a FxHashMap<uri::Key, Document>,
}

pub fn answer(question: Question) -> Result<Value, Failure> {
    match question.method {
        CodeActionRequest::METHOD => question.ask::<CodeActionRequest>(diagnostics::quick_fixes),
        HoverRequest::METHOD => question.ask::<HoverRequest>(hover::hover),
        SignatureHelpRequest::METHOD => question.ask::<SignatureHelpRequest>(signature::help),
        InlayHintRequest::METHOD => question.ask::<InlayHintRequest>(hints::hints),
        GotoDefinition::METHOD => question.ask::<GotoDefinition>(navigation::definition),
        References::METHOD => question.ask::<References>(navigation::references),
        DocumentHighlightRequest::METHOD => {
            question.ask::<DocumentHighlightRequest>(navigation::highlights)
        }
        PrepareRenameRequest::METHOD => question.try_ask::<PrepareRenameRequest>(rename::prepare),
        Rename::METHOD => question.try_ask::<Rename>(rename::rename),
        Completion::METHOD => question.ask::<Completion>(completion::complete),
        SemanticTokensFullRequest::METHOD => question.ask::<SemanticTokensFullRequest>(tokens::all),
        SemanticTokensRangeRequest::METHOD => {
            question.ask::<SemanticTokensRangeRequest>(tokens::in_range)
        }
        DocumentSymbolRequest::METHOD => question.ask::<DocumentSymbolRequest>(outline::symbols),
        FoldingRangeRequest::METHOD => question.ask::<FoldingRangeRequest>(outline::folds),
        other => {
            Err(Failure::new(ErrorCode::MethodNotFound, format!("there is no method `{other}`")))
        }
    }
}

impl Question<'_> {
    fn ask<R: Request>(
        self,
        answer: fn(&Context, R::Params) -> R::Result,
    ) -> Result<Value, Failure> {
        self.try_ask::<R>(|context, params| Ok(answer(context, params)))
    }

    /// An error from `answer` is a reason for the user to read.
    fn try_ask<R: Request>(
        self,
        answer: impl FnOnce(&Context, R::Params) -> Result<R::Result, String>,
    ) -> Result<Value, Failure> {
        let Question { params, client, documents, .. } = self;
        let invalid =
            |error: serde_json::Error| Failure::new(ErrorCode::InvalidParams, error.to_string());
        let uri = params["textDocument"]["uri"].clone();
        let params = serde_json::from_value(params).map_err(invalid)?;
        let uri: Uri = serde_json::from_value(uri).map_err(invalid)?;
        let document = documents.get(&uri::Key::of(&uri)).ok_or_else(|| {
            Failure::new(ErrorCode::InvalidParams, format!("{} is not open", uri.as_str()))
        })?;
        let context = Context { client, document, snapshot: document.snapshot(), documents };
        let result =
            answer(&context, params).map_err(|it| Failure::new(ErrorCode::RequestFailed, it))?;
        serde_json::to_value(result)
            .map_err(|it| Failure::new(ErrorCode::InternalError, it.to_string()))
    }
}

impl Failure {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Failure {
        Failure { code, message: message.into() }
    }
}
