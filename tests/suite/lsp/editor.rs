//! A stand-in for an editor, with one document open at a time.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

/// Only a hang takes so long.
const PATIENCE: Duration = Duration::from_secs(240);

pub struct Editor {
    server: Child,
    input: Option<ChildStdin>,
    messages: Receiver<Value>,
    last_id: u64,
    /// The result of `initialize`.
    pub offer: Value,
    pub uri: String,
    pub text: String,
    version: u64,
}

impl Editor {
    /// A server that has been told nothing yet.
    pub fn spawn() -> Editor {
        Editor::spawn_with(&[])
    }

    pub fn spawn_with(flags: &[&str]) -> Editor {
        let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
        let mut server = command
            .arg("lsp")
            .args(flags)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut output, input) =
            (BufReader::new(server.stdout.take().unwrap()), server.stdin.take());
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0 {
                let length: usize =
                    header.strip_prefix("Content-Length: ").unwrap().trim().parse().unwrap();
                let mut body = vec![0; "\r\n".len() + length];
                output.read_exact(&mut body).unwrap();
                _ = sender.send(serde_json::from_slice(&body).unwrap());
                header.clear();
            }
        });
        let (offer, uri, text) = Default::default();
        Editor { server, input, messages, last_id: 0, offer, uri, text, version: 0 }
    }

    pub fn with_capabilities(capabilities: Value) -> Editor {
        Editor::initialized(json!({ "capabilities": capabilities }))
    }

    pub fn initialized(params: Value) -> Editor {
        let mut editor = Editor::spawn();
        editor.offer = editor.request("initialize", params)["result"].take();
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn new() -> Editor {
        let kinds = json!({ "valueSet": Vec::from_iter(1..=25) });
        Editor::with_capabilities(json!({ "textDocument": {
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true, "symbolKind": kinds },
            "completion": {
                "completionItem": { "documentationFormat": ["plaintext"] },
                "completionItemKind": kinds,
            },
            "publishDiagnostics": { "relatedInformation": true },
            "codeAction": {
                "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix"] } },
                "isPreferredSupport": true,
            },
            "rename": { "prepareSupport": true },
        }}))
    }

    pub fn showing(name: &str, text: &str) -> Editor {
        let mut editor = Editor::new();
        editor.open(name, text);
        editor
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.input.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn send(&mut self, message: Value) {
        self.write(framed(&message.to_string()));
    }

    pub fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(PATIENCE).expect("the server says something");
        assert_eq!(message["jsonrpc"], "2.0");
        message
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// Gives the whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        self.send(
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params }),
        );
        let response = self.receive();
        assert_eq!(response["id"], self.last_id, "{response}");
        response
    }

    /// Asks about the open document, and gives the result or the error's message.
    pub fn try_ask(&mut self, method: &str, mut params: Value) -> Result<Value, String> {
        params["textDocument"] = json!({ "uri": self.uri });
        let mut response = self.request(&format!("textDocument/{method}"), params);
        let Some(error) = response.get("error") else { return Ok(response["result"].take()) };
        assert_eq!(error["code"], -32803, "{method} of {:?}: {error}", self.text);
        Err(error["message"].as_str().unwrap().to_owned())
    }

    pub fn ask(&mut self, method: &str, params: Value) -> Value {
        self.try_ask(method, params).unwrap()
    }

    /// Asks about the place that `‸` marks in `context`, which is a part of the text.
    pub fn ask_at(&mut self, method: &str, context: &str) -> Value {
        self.ask(method, json!({ "position": self.find(context), "context": any_context() }))
    }

    /// Gives the diagnostics.
    pub fn open(&mut self, name: &str, text: &str) -> Vec<Value> {
        self.open_as(&format!("file:///project/{name}"), "plaintext", text)
    }

    pub fn open_as(&mut self, uri: &str, language: &str, text: &str) -> Vec<Value> {
        (self.uri, self.text, self.version) = (uri.into(), text.into(), 1);
        let item = json!({ "uri": uri, "languageId": language, "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
        self.diagnostics()
    }

    pub fn change(&mut self, changes: Value) -> Vec<Value> {
        self.version += 1;
        let document = json!({ "uri": self.uri, "version": self.version });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
        self.diagnostics()
    }

    fn diagnostics(&mut self) -> Vec<Value> {
        let message = self.receive();
        assert_eq!(
            message["method"], "textDocument/publishDiagnostics",
            "{message} for {:?}",
            self.text
        );
        assert_eq!(message["params"]["version"], self.version);
        list(&message["params"]["diagnostics"]).to_vec()
    }

    /// Closes the server's input, and gives its exit status.
    pub fn hang_up(mut self) -> Option<i32> {
        self.input = None;
        self.status()
    }

    pub fn status(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }

    pub fn find(&self, context: &str) -> Value {
        let (before, after) = context.split_once('‸').expect("the place is marked");
        let start = self.text.find(&[before, after].concat()).expect(context);
        self.position(start + before.len())
    }

    /// In UTF-16 units.
    pub fn position(&self, offset: usize) -> Value {
        let before = self.text[..offset].replace("\r\n", "\n").replace('\r', "\n");
        let line = before.rsplit('\n').next().unwrap();
        json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() })
    }

    /// It fails if the position is not in the text.
    pub fn offset(&self, position: &Value) -> usize {
        let [line, character] =
            ["line", "character"].map(|it| position[it].as_u64().unwrap() as usize);
        let text = &self.text;
        let ends =
            text.match_indices(['\r', '\n']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        let start = std::iter::once(0).chain(ends.map(|(at, _)| at + 1)).nth(line);
        let mut offset = start.unwrap_or_else(|| panic!("{position} is not in {text:?}"));
        let mut units = 0;
        while units < character {
            let next = text[offset..].chars().next().filter(|it| !matches!(it, '\r' | '\n'));
            let next = next.unwrap_or_else(|| panic!("{position} is not in {text:?}"));
            (offset, units) = (offset + next.len_utf8(), units + next.len_utf16());
        }
        assert_eq!(units, character, "{position} splits a character of {text:?}");
        offset
    }

    pub fn everything(&self) -> Value {
        json!({ "start": self.position(0), "end": self.position(self.text.len()) })
    }

    pub fn slice(&self, range: &Value) -> &str {
        &self.text[self.offset(&range["start"])..self.offset(&range["end"])]
    }

    /// Each place's line, from 1, and its text: `2:her`.
    pub fn places(&self, result: &Value) -> Vec<String> {
        let line = |it: &Value| it["range"]["start"]["line"].as_u64().unwrap() + 1;
        list(result).iter().map(|it| format!("{}:{}", line(it), self.slice(&it["range"]))).collect()
    }

    /// The text, as a workspace edit would leave it.
    pub fn edited(&self, edit: &Value) -> String {
        let mut edits: Vec<_> = list(&edit["changes"][&self.uri]).iter().collect();
        edits.sort_by_key(|it| self.offset(&it["range"]["start"]));
        let (mut text, mut done) = (String::new(), 0);
        for edit in edits {
            let [start, end] = ["start", "end"].map(|it| self.offset(&edit["range"][it]));
            text.extend([&self.text[done..start], edit["newText"].as_str().unwrap()]);
            done = end;
        }
        text + &self.text[done..]
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

/// It has the fields that any request's context needs.
pub fn any_context() -> Value {
    json!({ "isRetrigger": false, "diagnostics": [], "includeDeclaration": true, "triggerKind": 1 })
}

pub fn framed(body: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

/// `null` stands for an empty list.
pub fn list(value: &Value) -> &[Value] {
    if value.is_null() { &[] } else { value.as_array().unwrap() }
}

pub fn name_of(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}
