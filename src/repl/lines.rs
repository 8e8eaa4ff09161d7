//! Where the REPL's lines come from: a line editor, a terminal too simple for one, or a pipe.

use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{ColorMode, CompletionType, Config, EventHandler, KeyCode, KeyEvent, Modifiers};

use super::assist::{Assistant, Context, INDENT, Indenting};
use super::history::{History, MOST_ENTRIES};
use super::pipe::Pipe;
use crate::console;
use crate::runtime::Signal;
use crate::runtime::host::{Host, describe};
use crate::source::{Colour, MAX_SOURCE_BYTES, Message};

/// Nobody types a line this quickly. It was pasted, by a terminal that does not mark pastes.
const PASTED_WITHIN: Duration = Duration::from_millis(60);

type Editor = rustyline::Editor<Assistant, MemHistory>;

pub struct Lines {
    editor: Option<Editor>,
    pipe: Pipe,
    /// Only a terminal has one.
    history: Option<History>,
    put_back: VecDeque<String>,
    has_ended: bool,
}

pub struct Prompt<'a> {
    pub text: &'a str,
    /// What the line starts out as, in an editor.
    pub indent: &'a str,
}

pub enum Line {
    /// Without its ending. A paste or an entry of the history may hold several lines.
    Text(String),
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
        let editor = history.as_ref().filter(|_| can_edit).and_then(|it| new_editor(it).ok());
        let (pipe, put_back) = Default::default();
        Lines { editor, pipe, history, put_back, has_ended: false }
    }

    pub fn is_terminal(&self) -> bool {
        self.history.is_some()
    }

    pub fn is_edited(&self) -> bool {
        self.editor.is_some()
    }

    /// The host for a session whose programs read from the same place.
    pub fn host(&self) -> Box<dyn Host> {
        Box::new(self.pipe.clone())
    }

    pub fn read(
        &mut self,
        prompt: Prompt,
        context: impl FnOnce() -> Context,
        signal: &Signal,
    ) -> Line {
        if let Some(line) = self.put_back.pop_front() {
            return Line::Text(line);
        }
        if self.has_ended {
            return Line::End;
        }
        let line = match &mut self.editor {
            Some(editor) => edit(editor, prompt, context()),
            None => self.read_plainly(prompt, signal),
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

    /// Adds a whole input to the history.
    pub fn remember(&mut self, input: &str) {
        let input = input.trim_end();
        let editor = self.editor.as_mut();
        let is_new = editor.is_none_or(|it| it.add_history_entry(input).unwrap_or(true));
        if let (Some(history), true) = (&mut self.history, is_new) {
            history.append(input);
        }
    }

    fn read_plainly(&mut self, prompt: Prompt, signal: &Signal) -> io::Result<Line> {
        let is_terminal = self.is_terminal();
        let show = |text: &str| is_terminal.then(|| console::print_error(text));
        show(prompt.text);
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

fn new_editor(history: &History) -> rustyline::Result<Editor> {
    let colour = match console::colour_of(&io::stdout()) {
        Colour::Ansi => ColorMode::Enabled,
        Colour::Plain => ColorMode::Disabled,
    };
    let config = Config::builder()
        .max_history_size(MOST_ENTRIES)?
        .completion_type(CompletionType::List)
        .completion_show_all_if_ambiguous(true)
        .indent_size(INDENT.len() as u8)
        .color_mode(colour)
        .build();
    let entries = MemHistory::with_config(&config);
    let mut editor = Editor::with_history(config, entries)?;
    editor.set_helper(Some(Assistant::new(colour == ColorMode::Enabled)));
    for (key, handler) in [(KeyCode::Tab, Indenting::In), (KeyCode::Backspace, Indenting::Out)] {
        let handler = EventHandler::Conditional(Box::new(handler));
        editor.bind_sequence(KeyEvent(key, Modifiers::NONE), handler);
    }
    for entry in history.entries() {
        editor.add_history_entry(entry)?;
    }
    Ok(editor)
}

fn edit(editor: &mut Editor, prompt: Prompt, context: Context) -> io::Result<Line> {
    if let Some(assistant) = editor.helper_mut() {
        assistant.context = context;
    }
    let asked = Instant::now();
    match editor.readline_with_initial(prompt.text, (prompt.indent, "")) {
        // Pasted text brings its own indentation.
        Ok(line) if asked.elapsed() < PASTED_WITHIN => {
            Ok(Line::Text(line.strip_prefix(prompt.indent).unwrap_or(&line).to_owned()))
        }
        Ok(line) => Ok(Line::Text(line)),
        Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => Ok(Line::Cancelled),
        Err(ReadlineError::Eof) => Ok(Line::End),
        Err(ReadlineError::Io(error)) => Err(error),
        Err(other) => Err(io::Error::other(other)),
    }
}
