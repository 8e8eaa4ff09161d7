//! A small editor, which starts `banter dap` in a folder of its own.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Editor {
    child: Child,
    input: Option<ChildStdin>,
    messages: Receiver<Value>,
    last_seq: u64,
    /// The events that no test has asked for yet.
    events: VecDeque<Value>,
    /// Each `output` event's category and text.
    pub outputs: Vec<(String, String)>,
    folder: TempDir,
    program: String,
}

impl Editor {
    /// Nothing has been sent yet.
    pub fn start(name: &str, source: &str) -> Editor {
        Editor::start_with(name, source, &[])
    }

    pub fn start_with(name: &str, source: &str, environment: &[(&str, &str)]) -> Editor {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(name), source).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
        command.args(["--command", "dap"]).current_dir(&folder).envs(environment.iter().copied());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (input, mut output) =
            (child.stdin.take(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0 {
                let length = header.strip_prefix("Content-Length: ").expect(&header);
                let mut body = vec![0; "\r\n".len() + length.trim().parse::<usize>().unwrap()];
                output.read_exact(&mut body).unwrap();
                _ = sender.send(serde_json::from_slice(&body).unwrap());
                header.clear();
            }
        });
        let (events, outputs, program) = (VecDeque::new(), Vec::new(), name.into());
        Editor { child, input, messages, last_seq: 0, events, outputs, folder, program }
    }

    pub fn initialized(name: &str, source: &str) -> Editor {
        let mut editor = Editor::start(name, source);
        editor.initialize(json!({}));
        editor
    }

    /// The program has been launched with these settings, and waits for [`Editor::go`].
    pub fn launched(name: &str, source: &str, settings: Value) -> Editor {
        let mut editor = Editor::initialized(name, source);
        editor.launch(settings);
        editor
    }

    pub fn stopped_at(name: &str, source: &str, line: u64, jit: &str) -> Editor {
        let mut editor = Editor::launched(name, source, json!({ "jit": jit }));
        editor.break_at(json!([{ "line": line }]));
        editor.go();
        assert_eq!(editor.stop(), ("breakpoint".into(), line));
        editor
    }

    pub fn initialize(&mut self, arguments: Value) {
        self.ask("initialize", arguments);
        self.event("initialized");
    }

    pub fn launch(&mut self, mut settings: Value) {
        settings["program"] = self.path(&self.program).into();
        self.ask("launch", settings);
    }

    pub fn go(&mut self) {
        self.ask("configurationDone", Value::Null);
    }

    pub fn path(&self, name: &str) -> String {
        self.folder.path().join(name).to_str().unwrap().into()
    }

    pub fn save(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn write(&mut self, bytes: &str) {
        self.input.as_mut().unwrap().write_all(bytes.as_bytes()).unwrap();
    }

    pub fn send(&mut self, command: &str, arguments: Value) -> u64 {
        self.last_seq += 1;
        let seq = self.last_seq;
        let text =
            json!({ "seq": seq, "type": "request", "command": command, "arguments": arguments });
        self.write(&format!("Content-Length: {}\r\n\r\n{text}", text.to_string().len()));
        seq
    }

    /// Gives a response, and keeps an event.
    fn receive(&mut self) -> Option<Value> {
        let message = self.messages.recv_timeout(PATIENCE);
        let message =
            message.unwrap_or_else(|it| panic!("{it}: {:?} {:?}", self.events, self.outputs));
        match message["event"].as_str() {
            None => return Some(message),
            Some("output") => self
                .outputs
                .push((text(&message["body"]["category"]), text(&message["body"]["output"]))),
            Some("thread") => assert_eq!(message["body"]["threadId"], 1),
            Some(_) => self.events.push_back(message),
        }
        None
    }

    pub fn response(&mut self, seq: u64) -> Value {
        let response = std::iter::repeat_with(|| self.receive()).flatten().next().unwrap();
        assert_eq!(response["request_seq"], seq, "{response}");
        response
    }

    pub fn ask(&mut self, command: &str, arguments: Value) -> Value {
        let seq = self.send(command, arguments);
        let response = self.response(seq);
        assert_eq!(response["success"], true, "{response}");
        response["body"].clone()
    }

    /// Gives the reason for the refusal.
    pub fn refused(&mut self, command: &str, arguments: Value) -> String {
        let seq = self.send(command, arguments);
        let response = self.response(seq);
        assert_eq!(response["success"], false, "{response}");
        text(&response["message"])
    }

    /// The body of the next event, which must be of this kind. Those of breakpoints come when they will.
    pub fn event(&mut self, kind: &str) -> Value {
        loop {
            let is_next = |it: &Value| it["event"] != "breakpoint" || kind == "breakpoint";
            if let Some(index) = self.events.iter().position(is_next) {
                let event = self.events.remove(index).unwrap();
                assert_eq!(event["event"], kind, "{event} {:?}", self.outputs);
                return event["body"].clone();
            }
            assert_eq!(self.receive(), None);
        }
    }

    pub fn output(&self, category: &str) -> String {
        self.outputs.iter().filter(|it| it.0 == category).map(|it| &*it.1).collect()
    }

    pub fn await_output(&mut self, wanted: &str) {
        while !self.output("stdout").contains(wanted) {
            assert_eq!(self.receive(), None);
        }
    }

    /// Waits for a stop, and gives its reason and its line.
    pub fn stop(&mut self) -> (String, u64) {
        let stopped = self.event("stopped");
        let page = self.ask("stackTrace", json!({ "threadId": stopped["threadId"], "levels": 1 }));
        (text(&stopped["reason"]), page["stackFrames"][0]["line"].as_u64().unwrap())
    }

    pub fn step(&mut self, command: &str) -> (String, u64) {
        self.ask(command, json!({ "threadId": 1 }));
        self.stop()
    }

    /// Waits for the program's end, and gives its status.
    pub fn end(&mut self) -> u64 {
        let status = self.event("exited")["exitCode"].as_u64().unwrap();
        self.event("terminated");
        status
    }

    /// Lets the program run to its end without breakpoints, and gives its output.
    pub fn finish(&mut self) -> String {
        self.break_at(json!([]));
        self.ask("continue", json!({ "threadId": 1 }));
        assert_eq!(self.end(), 0, "{:?}", self.outputs);
        self.output("stdout")
    }

    pub fn break_at(&mut self, breakpoints: Value) -> Value {
        let source = json!({ "path": self.path(&self.program) });
        let set =
            self.ask("setBreakpoints", json!({ "source": source, "breakpoints": breakpoints }));
        set["breakpoints"].clone()
    }

    pub fn frames(&mut self, thread: u64) -> Vec<Value> {
        list(&self.ask("stackTrace", json!({ "threadId": thread }))["stackFrames"])
    }

    /// The reference of one of the innermost frame's scopes.
    pub fn scope(&mut self, name: &str) -> Value {
        let frame = self.frames(1)[0]["id"].clone();
        let scopes = list(&self.ask("scopes", json!({ "frameId": frame }))["scopes"]);
        let scope = scopes.iter().find(|it| it["name"] == name);
        scope.unwrap_or_else(|| panic!("{scopes:?}"))["variablesReference"].clone()
    }

    /// Each variable of a reference, as `name = value`.
    pub fn rows(&mut self, reference: &Value) -> Vec<String> {
        self.page(json!({ "variablesReference": reference }))
    }

    pub fn page(&mut self, arguments: Value) -> Vec<String> {
        let variables = list(&self.ask("variables", arguments)["variables"]);
        variables
            .iter()
            .map(|it| format!("{} = {}", text(&it["name"]), text(&it["value"])))
            .collect()
    }

    /// The reference of one of a reference's variables.
    pub fn open(&mut self, reference: &Value, name: &str) -> Value {
        let all =
            list(&self.ask("variables", json!({ "variablesReference": reference }))["variables"]);
        all.iter().find(|it| it["name"] == name).expect(name)["variablesReference"].clone()
    }

    pub fn set(&mut self, reference: &Value, name: &str, value: &str) -> String {
        let arguments = json!({ "variablesReference": reference, "name": name, "value": value });
        text(&self.ask("setVariable", arguments)["value"])
    }

    pub fn evaluate(&mut self, expression: &str, context: &str) -> String {
        text(
            &self.ask("evaluate", json!({ "expression": expression, "context": context }))["result"],
        )
    }

    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// Waits until the server has ended by itself, and gives its status.
    pub fn status(&mut self) -> Option<i32> {
        let end =
            std::iter::repeat_with(|| self.messages.recv_timeout(PATIENCE)).find_map(Result::err);
        assert_eq!(end, Some(std::sync::mpsc::RecvTimeoutError::Disconnected));
        self.child.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_else(|| panic!("{value} is no text")).into()
}

pub fn list(value: &Value) -> Vec<Value> {
    value.as_array().unwrap().clone()
}
