//! Takes an editor's messages in order, keeps its documents, and sends what is due.
//!
//! Before each step it fetches all that has arrived. So it sees a cancellation before the request
//! that it cancels, and it analyses a document only when it has caught up with the typing.

use std::collections::VecDeque;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::Receiver;

use lsp_server::{ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::notification::{
    Cancel, DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, LogMessage,
    Notification as Kind, PublishDiagnostics,
};
use lsp_types::request::{Initialize, Request as _, Shutdown};
use lsp_types::{
    InitializeResult, LogMessageParams, MessageType, PublishDiagnosticsParams, ServerInfo,
};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::client::Client;
use super::document::Document;
use super::features::{self, Failure, Question, diagnostics};
use super::files::Buffers;
use super::positions::Counting;
use super::transport::Incoming;
use super::{Ending, uri};
use crate::framing;

pub struct Server<W> {
    output: W,
    phase: Phase,
    queue: VecDeque<Incoming>,
    documents: FxHashMap<uri::Key, Document>,
    /// The documents that have changed since their diagnostics were sent.
    stale: Vec<uri::Key>,
    buffers: Buffers,
}

enum Phase {
    Starting,
    Serving(Client),
    ShutDown,
}

impl<W: Write> Server<W> {
    pub fn new(output: W) -> Server<W> {
        let (queue, documents, stale, buffers) = Default::default();
        Server { output, phase: Phase::Starting, queue, documents, stale, buffers }
    }

    pub fn run(mut self, inbox: &Receiver<Incoming>) -> io::Result<Ending> {
        loop {
            inbox.try_iter().try_for_each(|message| self.enqueue(message))?;
            match self.queue.pop_front() {
                Some(Incoming::Notification(it)) if it.method == Exit::METHOD => break,
                Some(Incoming::Notification(it)) => {
                    self.heed(it)?;
                    self.refresh();
                }
                Some(Incoming::Request(it)) => self.answer(it)?,
                Some(Incoming::Malformed { id, code, problem }) => {
                    self.refuse(id, code, &problem)?
                }
                None if !self.stale.is_empty() => self.publish_stale()?,
                None => match inbox.recv() {
                    Ok(message) => self.enqueue(message)?,
                    Err(_) => break,
                },
            }
        }
        Ok(if matches!(self.phase, Phase::ShutDown) { Ending::Orderly } else { Ending::Abrupt })
    }

    fn enqueue(&mut self, message: Incoming) -> io::Result<()> {
        let cancelled = match &message {
            Incoming::Notification(it) if it.method == Cancel::METHOD => it.params["id"].clone(),
            _ => {
                self.queue.push_back(message);
                return Ok(());
            }
        };
        // If it is not in the queue, it has been answered already.
        let Ok(id) = serde_json::from_value::<RequestId>(cancelled) else { return Ok(()) };
        let is_it = |it: &Incoming| matches!(it, Incoming::Request(request) if request.id == id);
        let Some(position) = self.queue.iter().rposition(is_it) else { return Ok(()) };
        self.queue.remove(position);
        self.respond(id, Err(Failure::new(ErrorCode::RequestCanceled, "the request was cancelled")))
    }

    fn answer(&mut self, Request { id, method, mut params }: Request) -> io::Result<()> {
        self.refresh();
        // A hover must not come before the squiggle that it may be about.
        self.publish_stale()?;
        let answer = match (&self.phase, &*method) {
            (Phase::Starting, Initialize::METHOD) => Ok(self.initialize(&params)),
            (Phase::Starting, _) => {
                Err(Failure::new(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            (Phase::Serving(_), Initialize::METHOD) => Err(Failure::new(
                ErrorCode::InvalidRequest,
                "the server has been initialized already",
            )),
            (Phase::Serving(_), Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Serving(client), _) => {
                uri::escape_in(&mut params);
                let question =
                    Question { method: &method, params, client, documents: &self.documents };
                surviving(|| features::answer(question)).flatten()
            }
            (Phase::ShutDown, _) => {
                Err(Failure::new(ErrorCode::InvalidRequest, "the server has been shut down"))
            }
        };
        self.respond(id, answer)
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let client = Client::new(params);
        let (name, version) = ("banter".into(), Some(env!("CARGO_PKG_VERSION").into()));
        let (capabilities, server_info) = (client.offer(), Some(ServerInfo { name, version }));
        self.phase = Phase::Serving(client);
        json!(InitializeResult { capabilities, server_info })
    }

    /// A notification has no answer, so what is wrong with one can only be logged.
    fn heed(&mut self, Notification { method, mut params }: Notification) -> io::Result<()> {
        let Phase::Serving(Client { counting, .. }) = self.phase else { return Ok(()) };
        uri::escape_in(&mut params);
        let heeded = match &*method {
            DidOpenTextDocument::METHOD => self.open(params, counting),
            DidChangeTextDocument::METHOD => self.change(params),
            DidCloseTextDocument::METHOD => match read::<DidCloseTextDocument>(params) {
                Ok(closed) => return self.close(&uri::Key::of(&closed.text_document.uri)),
                Err(problem) => Err(problem),
            },
            _ => Ok(()),
        };
        heeded.or_else(|problem| self.log(format!("{method} was ignored: {problem}")))
    }

    fn open(&mut self, params: Value, counting: Counting) -> Result<(), String> {
        let opened = read::<DidOpenTextDocument>(params)?.text_document;
        let key = uri::Key::of(&opened.uri);
        let document = Document::open(opened, counting, &self.buffers);
        document.share();
        self.documents.insert(key.clone(), document);
        self.mark_stale(key);
        Ok(())
    }

    fn change(&mut self, params: Value) -> Result<(), String> {
        let changed = read::<DidChangeTextDocument>(params)?;
        let key = uri::Key::of(&changed.text_document.uri);
        let document = self.documents.get_mut(&key).ok_or("the document is not open")?;
        changed.content_changes.into_iter().for_each(|change| document.change(change));
        document.share();
        document.version = changed.text_document.version;
        self.mark_stale(key);
        Ok(())
    }

    fn close(&mut self, key: &uri::Key) -> io::Result<()> {
        let Some(Document { uri, .. }) = self.documents.remove(key) else { return Ok(()) };
        self.buffers.set(&uri, None);
        self.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(uri, Vec::new(), None))
    }

    /// A document is stale too if a file that it includes has changed, in the editor or on disk.
    fn refresh(&mut self) {
        let changed =
            self.documents.iter_mut().filter_map(|(key, it)| it.refresh().then(|| key.clone()));
        changed.collect::<Vec<_>>().into_iter().for_each(|key| self.mark_stale(key));
    }

    fn mark_stale(&mut self, key: uri::Key) {
        if !self.stale.contains(&key) {
            self.stale.push(key);
        }
    }

    fn publish_stale(&mut self) -> io::Result<()> {
        for key in std::mem::take(&mut self.stale) {
            let (Phase::Serving(client), Some(document)) = (&self.phase, self.documents.get(&key))
            else {
                continue;
            };
            match surviving(|| diagnostics::of(document, client)) {
                Ok(found) => self.notify::<PublishDiagnostics>(found)?,
                Err(failure) => self.log(failure.message)?,
            }
        }
        Ok(())
    }

    fn respond(&mut self, id: RequestId, answer: Result<Value, Failure>) -> io::Result<()> {
        let response = match answer {
            Ok(result) => Response { id, response_result: Ok(result) },
            Err(Failure { code, message }) => Response::new_err(id, code as i32, message),
        };
        Message::from(response).write(&mut self.output)
    }

    /// lsp-server's responses cannot have the id `null`, which stands for one that is unknown.
    fn refuse(&mut self, id: Value, code: ErrorCode, problem: &str) -> io::Result<()> {
        let error = json!({ "code": code as i32, "message": problem });
        framing::write(&mut self.output, &json!({ "jsonrpc": "2.0", "id": id, "error": error }))
    }

    fn notify<N: Kind>(&mut self, params: N::Params) -> io::Result<()> {
        Message::from(Notification::new(N::METHOD.into(), params)).write(&mut self.output)
    }

    fn log(&mut self, message: String) -> io::Result<()> {
        self.notify::<LogMessage>(LogMessageParams { typ: MessageType::ERROR, message })
    }
}

fn read<N: Kind>(params: Value) -> Result<N::Params, String> {
    serde_json::from_value(params).map_err(|error| error.to_string())
}

/// A bug in one answer must not end the editor's session. An answer changes nothing but a cache.
fn surviving<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    let bug = "banter has met a bug in itself; its standard error has the details";
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| Failure::new(ErrorCode::InternalError, bug))
}
