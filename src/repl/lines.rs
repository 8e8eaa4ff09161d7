//! Where the REPL's lines come from: a line editor, a terminal too simple for one, or a pipe.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::rc::Rc;

use super::editor::{Context, Editor};
use super::history::History;
use super::pipe::Pipe;
use crate::console;
use crate::runtime::Signal;
use crate::runtime::host::{Host, describe};
use crate::session::Session;
use crate::source::{MAX_SOURCE_BYTES, Message, escape_controls};

pub struct Lines {
    editor: Option<Rc<RefCell<Editor>>>,
    pipe: Pipe,
    /// Only a terminal has one.
    history: Option<History>,
    put_back: VecDeque<String>,
    has_ended: bool,
}

pub enum Line {
    /// Without its ending. A paste with commands in it holds several lines.
    Text(String),
    /// All that is left of an input, from the editor, and any line that it found to begin another.
    Rest {
        text: String,
        next: Option<String>,
    },
    NotText(Vec<u8>),
    /// Ctrl-C.
    Cancelled,
    End,
}

impl Lines {
    pub fn open() -> Lines {
        let history = io::stdin().is_terminal().then(History::in_usual_place);
        let is_simple = std::env::var("TERM")
            .is_ok_and(|name| ["dumb", "emacs", "cons25"].contains(&&*name.to_lowercase()));
        let can_edit = !is_simple && io::stdout().is_terminal();
        let editor = history.as_ref().filter(|_| can_edit).and_then(|it| Editor::new(it).ok());
        let editor = editor.map(|editor| Rc::new(RefCell::new(editor)));
        let (pipe, put_back) = (Pipe::behind(editor.clone()), VecDeque::new());
        Lines { editor, pipe, history, put_back, has_ended: false }
    }

    pub fn is_terminal(&self) -> bool {
        self.history.is_some()
    }

    /// The host for a session whose programs read from the same place.
    pub fn host(&self) -> Box<dyn Host> {
        Box::new(self.pipe.clone())
    }

    pub fn read(
        &mut self,
        prompt: &str,
        context: impl FnOnce(&Session) -> Context,
        session: &mut Session,
    ) -> Line {
        if let Some(line) = self.put_back.pop_front() {
            return Line::Text(line);
        }
        if self.has_ended {
            return Line::End;
        }
        let line = match &self.editor {
            Some(editor) => {
                // A program may have left some of what was typed ahead.
                let typed = self.pipe.take_waiting_line();
                if let Some(line) = typed.strip_suffix('\n') {
                    _ = console::print(format!("{prompt}{}\n", escape_controls(line)));
                    return Line::Text(line.to_owned());
                }
                editor.borrow_mut().edit(prompt, &typed, context(session), session)
            }
            None => self.read_plainly(prompt, session.signal()),
        };
        line.unwrap_or_else(|error| {
            console::warn(Message::new(format!("cannot read a line: {}", describe(&error))));
            // A key that is not UTF-8 spoils one line. Anything else will not get better.
            self.has_ended = error.kind() != io::ErrorKind::InvalidData;
            if self.has_ended { Line::End } else { Line::Cancelled }
        })
    }

    /// Makes these the next lines to be read.
    pub fn put_back<'a>(&mut self, lines: impl DoubleEndedIterator<Item = &'a str>) {
        lines.rev().for_each(|line| self.put_back.push_front(line.to_owned()));
    }

    pub fn next_put_back(&self) -> Option<&str> {
        self.put_back.front().map(String::as_str)
    }

    /// Adds a whole input to the history.
    pub fn remember(&mut self, input: &str) {
        let input = input.trim_end();
        let is_new = self.editor.as_ref().is_none_or(|it| it.borrow_mut().remember(input));
        if let (Some(history), true) = (&mut self.history, is_new) {
            history.append(input);
        }
    }

    fn read_plainly(&mut self, prompt: &str, signal: &Signal) -> io::Result<Line> {
        let is_terminal = self.is_terminal();
        let show = |text: &str| is_terminal.then(|| console::print_error(text));
        show(prompt);
        let mut bytes = match self.pipe.read_line(signal) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {
                show("\n");
                return Ok(Line::Cancelled);
            }
            result => result?,
        };
        if bytes.is_empty() {
            show("\n");
            return Ok(Line::End);
        }
        // A line past the size limit may have no end, so nothing after it is read.
        self.has_ended = bytes.len() > MAX_SOURCE_BYTES;
        bytes.pop_if(|byte| *byte == b'\n');
        bytes.pop_if(|byte| *byte == b'\r');
        Ok(String::from_utf8(bytes).map_or_else(|it| Line::NotText(it.into_bytes()), Line::Text))
    }
}

/// The prompt for an input's later lines, in this many columns.
pub fn continuation(width: usize) -> String {
    format!("{:>width$.width$}", "..> ")
}
