//! Where the REPL's lines come from: a line editor, a terminal too simple for one, or a pipe.

use std::collections::VecDeque;
use std::io::{self, IsTerminal, Read};

use super::editor::{Context, Editor};
use super::history::History;
use super::pipe::{Feed, Pipe};
use crate::console;
use crate::runtime::Signal;
use crate::runtime::host::{Host, describe};
use crate::session::Session;
use crate::source::{MAX_SOURCE_BYTES, Message};

pub struct Lines {
    editor: Option<Editor>,
    pipe: Pipe,
    program_input: Option<Feed>,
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
    /// Programs read `input`, if there is one, and else the same lines as the prompt.
    pub fn open(input: Option<Box<dyn Read>>) -> Lines {
        let history = io::stdin().is_terminal().then(History::in_usual_place);
        let is_simple = std::env::var("TERM")
            .is_ok_and(|name| ["dumb", "emacs", "cons25"].contains(&&*name.to_lowercase()));
        let can_edit = !is_simple && io::stdout().is_terminal();
        let pipe = Pipe::default();
        let editor = history.as_ref().filter(|_| can_edit);
        let editor = editor.and_then(|it| Editor::new(it, pipe.typeahead.clone()).ok());
        let program_input = input.map(|it| Feed::new(it.into()));
        Lines { editor, pipe, program_input, history, put_back: VecDeque::new(), has_ended: false }
    }

    pub fn is_terminal(&self) -> bool {
        self.history.is_some()
    }

    /// The host for a session whose programs read from the same place.
    pub fn host(&self) -> Box<dyn Host> {
        Box::new(self.pipe.clone().fed_by(self.program_input.clone()))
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
        let line = match &mut self.editor {
            Some(editor) => {
                self.pipe.return_unread();
                editor.edit(prompt, context(session), session)
            }
            None => self.read_plainly(prompt, session.signal()),
        };
        line.unwrap_or_else(|error| {
            console::warn(Message::new(format!("cannot read a line: {}", describe(&error))));
            self.has_ended = true;
            Line::End
        })
    }

    /// Makes these the next lines to be read.
    pub fn put_back<'a>(&mut self, lines: impl DoubleEndedIterator<Item = &'a str>) {
        lines.rev().for_each(|line| self.put_back.push_front(line.to_owned()));
    }

    /// Makes it as if a line had not been read. From a pipe, a program may then read it.
    pub fn unread(&mut self, line: Line) {
        match line {
            Line::Text(text) if self.is_terminal() => self.put_back.push_front(text),
            Line::Text(text) => self.pipe.unread(text.as_bytes()),
            Line::NotText(bytes) => self.pipe.unread(&bytes),
            Line::Rest { .. } | Line::Cancelled | Line::End => {}
        }
    }

    /// Whether a line can be read without a wait.
    pub fn has_more_now(&self) -> bool {
        !self.put_back.is_empty() || !self.is_terminal() && self.pipe.has_more_now()
    }

    pub fn next_put_back(&self) -> Option<&str> {
        self.put_back.front().map(String::as_str)
    }

    /// Adds a whole input to the history.
    pub fn remember(&mut self, input: &str) {
        let input = input.trim_end();
        let is_new = self.editor.as_mut().is_none_or(|it| it.remember(input));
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
