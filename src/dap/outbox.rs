//! Sends responses, events and the program's output, all in the order in which they were made.
//!
//! An event for each character would swamp an editor. So output is gathered, and goes when there is much
//! of it, when anything else is sent, or after a moment, which a thread of its own looks after.

use std::io::{self, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use dapts::{IEvent, OutputEvent, OutputEventCategory, event};
use serde_json::{Value, json};

use super::inbox::Request;
use super::{Answer, Refusal};
use crate::framing;
use crate::runtime::host::Stream;

/// The most bytes of output that one event has.
const BATCH: usize = 32 << 10;
const GATHERING_TIME: Duration = Duration::from_millis(20);

/// Clones send to the same editor.
#[derive(Clone)]
pub struct Outbox {
    state: Arc<Mutex<State>>,
    /// Tells the thread that output is waiting.
    bell: mpsc::SyncSender<()>,
}

struct State {
    output: Box<dyn Write + Send>,
    last_seq: u64,
    /// What each stream has not sent. All but the latest has at most the start of one character.
    gathered: [Vec<u8>; 2],
    latest: Stream,
    is_waiting: bool,
    /// Whether the output so far stops short of a line end.
    is_mid_line: bool,
    /// Once a write has failed, nothing more is sent.
    failure: Option<io::ErrorKind>,
}

impl Outbox {
    pub fn new(output: impl Write + Send + 'static) -> io::Result<Outbox> {
        let state = Arc::new(Mutex::new(State {
            output: Box::new(output),
            last_seq: 0,
            gathered: Default::default(),
            latest: Stream::Output,
            is_waiting: false,
            is_mid_line: false,
            failure: None,
        }));
        let ((bell, rings), shared) = (mpsc::sync_channel(1), state.clone());
        thread::Builder::new().spawn(move || {
            for () in rings {
                thread::sleep(GATHERING_TIME);
                lock(&shared).send_gathered();
            }
        })?;
        Ok(Outbox { state, bell })
    }

    pub fn respond(&self, request: &Request, answer: Answer<Value>) {
        let (seq, command, success) = (request.seq, &request.command, answer.is_ok());
        let mut response = json!({ "type": "response", "request_seq": seq, "command": command, "success": success });
        match answer {
            Ok(Value::Null) => {}
            Ok(body) => response["body"] = body,
            Err(Refusal(text)) => {
                response["body"] = json!({ "error": { "id": 1, "format": text } });
                response["message"] = text.into();
            }
        }
        self.after_output().send(response);
    }

    pub fn announce<E: IEvent>(&self, body: E::Body) {
        self.after_output().announce::<E>(body);
    }

    /// Shows some lines of banter's own.
    pub fn say(&self, category: OutputEventCategory, text: &str) {
        let mut state = self.after_output();
        let start = if state.is_mid_line { "\n" } else { "" };
        state.send_output(category, format!("{start}{}\n", text.trim_end()));
    }

    /// Takes some of a program's output, and gives how much.
    pub fn print(&self, stream: Stream, bytes: &[u8]) -> io::Result<usize> {
        let mut state = lock(&self.state);
        if stream != state.latest || state.gathered[stream as usize].len() >= BATCH {
            state.send_gathered();
        }
        let gathered = &mut state.gathered[stream as usize];
        let count = bytes.len().min(BATCH - gathered.len());
        gathered.extend_from_slice(&bytes[..count]);
        state.latest = stream;
        if !std::mem::replace(&mut state.is_waiting, true) {
            // If the bell has rung already, the thread is yet to look.
            _ = self.bell.try_send(());
        }
        state.failure.map_or(Ok(count), |kind| Err(kind.into()))
    }

    /// Sends even the start of a character, since the program will never finish it.
    pub fn end_output(&self) {
        let mut state = self.after_output();
        for stream in [Stream::Output, Stream::Error] {
            let all = state.gathered[stream as usize].len();
            state.send_first(all, stream);
        }
    }

    /// Fails if the editor has stopped listening.
    pub fn check(&self) -> io::Result<()> {
        lock(&self.state).failure.map_or(Ok(()), |kind| Err(kind.into()))
    }

    fn after_output(&self) -> MutexGuard<'_, State> {
        let mut state = lock(&self.state);
        state.send_gathered();
        state
    }
}

impl State {
    fn send_gathered(&mut self) {
        self.is_waiting = false;
        self.send_first(whole_characters(&self.gathered[self.latest as usize]), self.latest);
    }

    fn send_first(&mut self, count: usize, stream: Stream) {
        let bytes: Vec<u8> = self.gathered[stream as usize].drain(..count).collect();
        let category = match stream {
            _ if bytes.is_empty() => return,
            Stream::Output => OutputEventCategory::Stdout,
            Stream::Error => OutputEventCategory::Stderr,
        };
        self.send_output(category, String::from_utf8_lossy(&bytes).into_owned());
    }

    fn send_output(&mut self, category: OutputEventCategory, output: String) {
        self.is_mid_line = !output.ends_with('\n');
        let body = OutputEvent { category: Some(category), output, ..Default::default() };
        self.announce::<event::Output>(body);
    }

    fn announce<E: IEvent>(&mut self, body: E::Body) {
        let mut event = json!({ "type": "event", "event": E::EVENT });
        if let body @ Value::Object(_) = json!(body) {
            event["body"] = body;
        }
        self.send(event);
    }

    fn send(&mut self, mut message: Value) {
        self.last_seq += 1;
        message["seq"] = self.last_seq.into();
        if self.failure.is_none() {
            self.failure = framing::write(&mut self.output, &message).err().map(|it| it.kind());
        }
    }
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

/// How many of the bytes come before a last character that more bytes may yet complete.
fn whole_characters(bytes: &[u8]) -> usize {
    let last = bytes.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
    let is_unfinished = std::str::from_utf8(last).is_err_and(|it| it.error_len().is_none());
    bytes.len() - if is_unfinished { last.len() } else { 0 }
}
