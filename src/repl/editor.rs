//! The line editor, and the keys that it has read beyond the end of a line.
//!
//! It reads whatever has arrived, so keys that were sent at once wait in its own buffer. They may be
//! a program's input, and rustyline gives them up only as lines. So [`Editor::take_typed_ahead`]
//! runs it unseen until it has no more.

use std::fs::File;
use std::io;
use std::os::fd::{AsFd, AsRawFd, OwnedFd};
use std::time::{Duration, Instant};

use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{ColorMode, CompletionType, Config, EventHandler, KeyCode, KeyEvent, Modifiers};

use super::assist::{Assistant, Context, INDENT, Indenting};
use super::history::{History, MOST_ENTRIES};
use super::lines::{Line, Prompt};
use crate::console;
use crate::source::Colour;

/// Nobody types a line this quickly. It was pasted, by a terminal that does not mark pastes.
const PASTED_WITHIN: Duration = Duration::from_millis(60);

pub struct Editor {
    rustyline: rustyline::Editor<Assistant, MemHistory>,
    may_hold_keys: bool,
}

impl Editor {
    pub fn new(history: &History) -> rustyline::Result<Editor> {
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
        let mut rustyline = rustyline::Editor::with_history(config, entries)?;
        rustyline.set_helper(Some(Assistant::new(colour == ColorMode::Enabled)));
        for (key, handler) in [(KeyCode::Tab, Indenting::In), (KeyCode::Backspace, Indenting::Out)]
        {
            let handler = EventHandler::Conditional(Box::new(handler));
            rustyline.bind_sequence(KeyEvent(key, Modifiers::NONE), handler);
        }
        for entry in history.entries() {
            rustyline.add_history_entry(entry)?;
        }
        Ok(Editor { rustyline, may_hold_keys: false })
    }

    /// Gives whether the input differs from the one before.
    pub fn remember(&mut self, input: &str) -> bool {
        self.rustyline.add_history_entry(input).unwrap_or(true)
    }

    /// Reads a line, of which `begun` has been typed already.
    pub fn edit(&mut self, prompt: Prompt, begun: &str, context: Context) -> io::Result<Line> {
        self.assistant().context = context;
        self.may_hold_keys = true;
        let asked = Instant::now();
        match self
            .rustyline
            .readline_with_initial(prompt.text, (&[prompt.indent, begun].concat(), ""))
        {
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

    /// What has been typed since the last line was read. It never waits.
    pub fn take_typed_ahead(&mut self) -> String {
        let mut typed = String::new();
        if std::mem::take(&mut self.may_hold_keys)
            && let Ok(_unseen) = Unseen::begin()
        {
            let tab = KeyEvent(KeyCode::Tab, Modifiers::NONE);
            let usual = self.rustyline.bind_sequence(tab, rustyline::Cmd::Insert(1, "\t".into()));
            while let Ok(line) = self.rustyline.readline("") {
                typed.extend([&line, "\n"]);
            }
            typed += &self.assistant().latest_line.take();
            usual.map(|usual| self.rustyline.bind_sequence(tab, usual));
        }
        typed
    }

    fn assistant(&mut self) -> &mut Assistant {
        self.rustyline.helper_mut().expect("it is given one at the start")
    }
}

/// While this lives, standard output goes nowhere, and reading standard input does not wait.
struct Unseen {
    output: OwnedFd,
    input_flags: libc::c_int,
}

impl Unseen {
    fn begin() -> io::Result<Unseen> {
        let output = io::stdout().as_fd().try_clone_to_owned()?;
        let nowhere = File::options().write(true).open("/dev/null")?;
        // SAFETY: none of these takes a pointer, and standard output stays open.
        unsafe {
            let input_flags = libc::fcntl(libc::STDIN_FILENO, libc::F_GETFL);
            libc::fcntl(libc::STDIN_FILENO, libc::F_SETFL, input_flags | libc::O_NONBLOCK);
            libc::dup2(nowhere.as_raw_fd(), libc::STDOUT_FILENO);
            Ok(Unseen { output, input_flags })
        }
    }
}

impl Drop for Unseen {
    fn drop(&mut self) {
        // SAFETY: as in `begin`.
        unsafe {
            libc::dup2(self.output.as_raw_fd(), libc::STDOUT_FILENO);
            libc::fcntl(libc::STDIN_FILENO, libc::F_SETFL, self.input_flags);
        }
    }
}
