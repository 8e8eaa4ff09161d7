//! Reads the editor's requests, and gets the server's attention for them while it runs code.

use std::collections::VecDeque;
use std::io::{self, BufReader, Read};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use dapts::IRequest;
use dapts::request::{Disconnect, Pause, Terminate};
use serde_json::{Value, json};

use crate::framing;
use crate::runtime::Signal;

/// Work is left alone for this long. So a short step or evaluation is over before the request that was
/// sent after it is looked at, and no stream of requests can keep a program from getting on.
const GRACE: Duration = Duration::from_millis(100);
/// A signal is raised again and again, since one is lost if it comes between two sections.
const REMINDERS_EVERY: Duration = Duration::from_millis(10);

pub struct Request {
    /// Zero if it had no number.
    pub seq: i64,
    pub command: String,
    /// An object, or what is wrong with the message.
    pub arguments: Result<Value, String>,
}

pub enum Incoming {
    Request(Request),
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Work {
    /// It can be paused, and go on later.
    Program,
    /// It can only be cut short.
    Evaluation,
}

pub struct Inbox {
    state: Mutex<State>,
    changed: Condvar,
    signal: Arc<Signal>,
}

#[derive(Default)]
struct State {
    queue: VecDeque<Incoming>,
    /// What the server is doing, and since when. The signal is raised only while there is some.
    work: Option<(Work, Instant)>,
    /// Whether the server itself wants the program paused.
    is_pause_wanted: bool,
}

impl Inbox {
    pub fn new(input: impl Read + Send + 'static, signal: Arc<Signal>) -> io::Result<Arc<Inbox>> {
        let inbox = Arc::new(Inbox { state: Mutex::default(), changed: Condvar::new(), signal });
        let (for_reading, for_reminding) = (inbox.clone(), inbox.clone());
        thread::Builder::new().spawn(move || for_reading.read(input))?;
        thread::Builder::new().spawn(move || for_reminding.remind())?;
        Ok(inbox)
    }

    pub fn poll(&self) -> Option<Incoming> {
        self.lock().queue.pop_front()
    }

    pub fn wait(&self) -> Incoming {
        self.once(|state| !state.queue.is_empty()).queue.pop_front().expect("it has waited for one")
    }

    /// Does some work, which the requests that arrive meanwhile may stop.
    pub fn during<T>(&self, kind: Work, work: impl FnOnce() -> T) -> T {
        self.change(|state| state.work = Some((kind, Instant::now())));
        let result = work();
        self.change(|state| (state.work, state.is_pause_wanted) = (None, false));
        self.signal.clear();
        result
    }

    /// Has the program paused soon, as a request would.
    pub fn ask_for_pause(&self) {
        self.change(|state| state.is_pause_wanted = true);
    }

    /// The queue has no bound, so an editor that writes before it reads cannot be deadlocked.
    fn read(&self, input: impl Read) {
        let requests = framing::Reader::new(BufReader::new(input)).filter_map(request_in);
        for incoming in requests.map(Incoming::Request).chain([Incoming::End]) {
            self.change(|state| state.queue.push_back(incoming));
        }
    }

    fn remind(&self) {
        loop {
            let state =
                self.once(|it| it.work.is_some() && (it.is_pause_wanted || !it.queue.is_empty()));
            match state.work.filter(|(_, since)| since.elapsed() >= GRACE) {
                Some((work, _)) if state.queue.iter().any(|it| it.cuts_short(work)) => {
                    self.signal.interrupt()
                }
                Some((Work::Program, _)) => self.signal.pause(),
                _ => {}
            }
            drop(state);
            thread::sleep(REMINDERS_EVERY);
        }
    }

    fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.lock());
        self.changed.notify_all();
    }

    fn once(&self, holds: impl Fn(&State) -> bool) -> MutexGuard<'_, State> {
        let state = self.changed.wait_while(self.lock(), |state| !holds(state));
        state.unwrap_or_else(PoisonError::into_inner)
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Incoming {
    fn cuts_short(&self, work: Work) -> bool {
        match self {
            Incoming::Request(Request { arguments: Err(_), .. }) => false,
            Incoming::Request(Request { command, .. }) => match &**command {
                Disconnect::COMMAND | Terminate::COMMAND => true,
                Pause::COMMAND => work == Work::Evaluation,
                _ => false,
            },
            Incoming::End => true,
        }
    }
}

/// The server asks nothing, so it can do nothing with a response or an event.
fn request_in(message: Result<Value, String>) -> Option<Request> {
    let message = match message {
        Ok(message) if message["type"] == "response" || message["type"] == "event" => return None,
        Ok(message) => message,
        Err(problem) => {
            return Some(Request { seq: 0, command: String::new(), arguments: Err(problem) });
        }
    };
    let (seq, command) = (message["seq"].as_i64(), message["command"].as_str());
    let arguments = match &message["arguments"] {
        _ if seq.is_none() || command.is_none() => {
            Err("a request must be an object with a number `seq` and a string `command`".into())
        }
        object @ Value::Object(_) => Ok(object.clone()),
        // Lua has one empty table, which an editor may write as an array.
        none if none.is_null() || *none == json!([]) => Ok(json!({})),
        _ => Err("a request's `arguments` must be an object".into()),
    };
    Some(Request { seq: seq.unwrap_or(0), command: command.unwrap_or("").into(), arguments })
}
