//! The terminal's input. Nothing else reads it at the prompt, so no key can be lost.
//!
//! What has arrived waits in one queue. The editor takes it a key or a paste at a time, and a
//! program that reads takes it a line at a time (see [`super::typeahead`]).

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, AsRawFd};
use std::time::Duration;

use super::typeahead::{LateInterrupt, PASTE_END, PASTE_START, Queue, is_whole_key};
use crate::console::signals;
use crate::repl::screen::Screen;
use crate::runtime::host::{is_transient, wait_to_read};
use crate::source::MAX_SOURCE_BYTES;

/// Keys that are further apart than this were not sent together.
const PAUSE: Duration = Duration::from_millis(2);
/// The rest of a character or of an escape sequence comes within this long.
const SOON: Duration = Duration::from_millis(100);
const ESCAPE: char = '\x1b';

pub struct Keyboard {
    terminal: File,
    waiting: Queue,
    /// The terminal's settings for programs, in which it edits and echoes lines by itself.
    cooked: libc::termios,
    is_raw: bool,
    late_interrupt: Option<LateInterrupt>,
    /// What has happened since these were last taken.
    pub has_paused: bool,
    pub has_met_bad_byte: bool,
}

pub enum Arrival {
    /// What the terminal sends for one key.
    Key(String),
    Paste(String),
    /// The escape key, with nothing after it.
    Escape,
    Resize,
    Signal,
    /// The terminal has gone.
    End,
}

impl Keyboard {
    pub fn new(waiting: Queue) -> io::Result<Keyboard> {
        let terminal = File::from(io::stdin().as_fd().try_clone_to_owned()?);
        Ok(Keyboard {
            cooked: settings_of(&terminal)?,
            terminal,
            waiting,
            is_raw: false,
            late_interrupt: None,
            has_paused: false,
            has_met_bad_byte: false,
        })
    }

    /// The terminal's settings while the editor has it.
    pub fn raw_settings(&self) -> libc::termios {
        let mut raw = self.cooked;
        raw.c_iflag &= !(libc::BRKINT | libc::ICRNL | libc::INPCK | libc::ISTRIP | libc::IXON);
        raw.c_lflag &= !(libc::ECHO | libc::ICANON | libc::IEXTEN | libc::ISIG);
        (raw.c_cc[libc::VMIN], raw.c_cc[libc::VTIME]) = (1, 0);
        raw
    }

    /// Has the terminal send each key as it is pressed.
    pub fn take(&mut self) {
        self.late_interrupt.take().into_iter().for_each(|it| it.cancel(&self.waiting));
        if !std::mem::replace(&mut self.is_raw, true) {
            self.cooked = settings_of(&self.terminal).unwrap_or(self.cooked);
            self.gather_cooked();
            self.apply(&self.raw_settings());
        }
    }

    /// Leaves the terminal as programs and shells expect it.
    pub fn give_back(&mut self) {
        if std::mem::take(&mut self.is_raw) {
            _ = self.gather();
            self.apply(&self.cooked);
            // A last key may have come just before the change.
            self.gather_cooked();
        }
    }

    /// Call before an input runs, so that a Ctrl-C which came with it can stop it.
    pub fn watch_for_interrupt(&mut self) {
        self.late_interrupt = LateInterrupt::among(&self.waiting);
    }

    /// Waits for what comes next. Unless `heeds_escape`, that key starts an Alt combination.
    pub fn next(&mut self, heeds_escape: bool) -> Arrival {
        self.take();
        self.read(heeds_escape).unwrap_or_else(|other| other)
    }

    fn read(&mut self, heeds_escape: bool) -> Result<Arrival, Arrival> {
        if self.waiting.borrow().is_empty() && !self.fill(PAUSE)? {
            let screen = Screen::now();
            self.has_paused = true;
            while !self.fill(SOON)? {
                self.heed_signals()?;
                if Screen::now() != screen {
                    return Ok(Arrival::Resize);
                }
            }
        }
        let is_alone = *self.waiting.borrow() == [ESCAPE as u8];
        if heeds_escape && is_alone && !self.fill(SOON)? {
            self.waiting.borrow_mut().clear();
            return Ok(Arrival::Escape);
        }
        let key = self.key()?;
        if key.as_bytes() == [self.cooked.c_cc[libc::VSUSP]] {
            self.give_back();
        }
        if key.ends_with(PASTE_START) { self.paste() } else { Ok(Arrival::Key(key)) }
    }

    /// Escape sequences are left out of it. Of one past the size limit, enough is kept to refuse.
    fn paste(&mut self) -> Result<Arrival, Arrival> {
        let mut text = String::new();
        loop {
            let key = self.key()?;
            if text.len() <= MAX_SOURCE_BYTES {
                text.extend(key.split(ESCAPE).next());
            }
            if key.ends_with(PASTE_END) {
                return Ok(Arrival::Paste(text));
            }
        }
    }

    fn key(&mut self) -> Result<String, Arrival> {
        let mut key = String::new();
        while !is_whole_key(&key) {
            key.push(self.character()?);
        }
        Ok(key)
    }

    fn character(&mut self) -> Result<char, Arrival> {
        loop {
            let head =
                Vec::from_iter(self.waiting.borrow().iter().take(char::MAX_LEN_UTF8).copied());
            let Some(chunk) = head.utf8_chunks().next() else {
                self.heed_signals()?;
                self.fill(SOON)?;
                continue;
            };
            let character = chunk.valid().chars().next();
            let length = character.map_or(chunk.invalid().len(), char::len_utf8);
            if character.is_some() || length < head.len() || !self.fill(SOON)? {
                self.waiting.borrow_mut().drain(..length);
                self.has_met_bad_byte |= character.is_none();
                return Ok(character.unwrap_or(char::REPLACEMENT_CHARACTER));
            }
        }
    }

    fn heed_signals(&self) -> Result<(), Arrival> {
        if signals::has_come() { Err(Arrival::Signal) } else { Ok(()) }
    }

    /// Takes in all that has arrived, within reason.
    fn gather(&mut self) -> Result<(), Arrival> {
        while self.waiting.borrow().len() <= MAX_SOURCE_BYTES && self.fill(Duration::ZERO)? {}
        Ok(())
    }

    /// In cooked mode Ctrl-D ends a read without a byte, so it is put in the queue as a key.
    fn gather_cooked(&mut self) {
        if self.gather().is_err() {
            self.waiting.borrow_mut().push_back(self.cooked.c_cc[libc::VEOF]);
        }
    }

    /// Gives whether more came within this time.
    fn fill(&mut self, wait: Duration) -> Result<bool, Arrival> {
        let mut chunk = [0; 4096];
        let ready = wait_to_read(self.terminal.as_raw_fd(), wait);
        match ready.and_then(|()| self.terminal.read(&mut chunk)) {
            Err(it) if is_transient(&it) => Ok(false),
            Ok(0) | Err(_) => Err(Arrival::End),
            Ok(count) => {
                self.waiting.borrow_mut().extend(&chunk[..count]);
                Ok(true)
            }
        }
    }

    /// This fails only if the terminal has gone, which the next read will find.
    fn apply(&self, settings: &libc::termios) {
        // SAFETY: the pointer is to a `termios`.
        unsafe { libc::tcsetattr(self.terminal.as_raw_fd(), libc::TCSANOW, settings) };
    }
}

fn settings_of(terminal: &File) -> io::Result<libc::termios> {
    // SAFETY: all zeros is a valid `termios`, and the call only fills it in.
    unsafe {
        let mut settings = std::mem::zeroed();
        match libc::tcgetattr(terminal.as_raw_fd(), &mut settings) {
            0 => Ok(settings),
            _ => Err(io::Error::last_os_error()),
        }
    }
}
