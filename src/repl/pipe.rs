//! Standard input as plain bytes, shared between the REPL and the programs that it runs.
//!
//! Neither is ever given more than one line at a time, so a program that reads takes the lines
//! that follow it, and the REPL goes on from there.

use std::cell::RefCell;
use std::io::{ErrorKind, Read, Result};
use std::rc::Rc;
use std::time::Duration;

use super::editor::typeahead::{Queue, prepend, take_line};
use crate::runtime::Signal;
use crate::runtime::host::{Delivery, Host, Stream, SystemHost, is_transient, wait_to_read};
use crate::source::MAX_SOURCE_BYTES;

/// A file that programs read in place of standard input.
pub type Feed = Rc<RefCell<Box<dyn Read>>>;

/// Clones share one buffer.
#[derive(Clone, Default)]
pub struct Pipe {
    waiting: Queue,
    /// The keys that the line editor has not used.
    pub typeahead: Queue,
    feed: Option<Feed>,
}

impl Pipe {
    pub fn fed_by(self, feed: Option<Feed>) -> Pipe {
        Pipe { feed, ..self }
    }

    /// Makes what no program has read the editor's again.
    pub fn return_unread(&self) {
        prepend(&mut self.typeahead.borrow_mut(), &self.waiting.take());
    }

    /// Puts a line, which lacks its ending, in front of the rest.
    pub fn unread(&self, line: &[u8]) {
        prepend(&mut self.waiting.borrow_mut(), line.iter().chain(b"\n"));
    }

    pub fn has_more_now(&self) -> bool {
        self.waiting.borrow().contains(&b'\n')
            || wait_to_read(libc::STDIN_FILENO, Duration::ZERO).is_ok()
    }

    /// A line with its ending, which is empty at the end of the input. A signal ends the wait.
    pub fn read_line(&mut self, signal: &Signal) -> Result<Vec<u8>> {
        let (mut line, mut chunk) = (Vec::new(), [0; 1024]);
        while !line.ends_with(b"\n") && line.len() <= MAX_SOURCE_BYTES {
            signal.poll().map_err(|_| ErrorKind::Interrupted)?;
            match self.read(&mut chunk) {
                Ok(0) => break,
                Ok(count) => line.extend(&chunk[..count]),
                Err(it) if is_transient(&it) => {}
                Err(error) => return Err(error),
            }
        }
        Ok(line)
    }
}

impl Host for Pipe {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize> {
        SystemHost.write(stream, bytes)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if let Some(feed) = &self.feed {
            return feed.borrow_mut().read(buffer);
        }
        let mut waiting = self.waiting.borrow_mut();
        if waiting.is_empty()
            && let Some(line) = take_line(&mut self.typeahead.borrow_mut())
        {
            waiting.extend(line);
        } else if waiting.is_empty() {
            let mut chunk = [0; 8 << 10];
            let count = SystemHost.read(&mut chunk)?;
            waiting.extend(&chunk[..count]);
        }
        let line_end = waiting.iter().position(|&byte| byte == b'\n');
        let most = line_end.map_or(buffer.len(), |at| buffer.len().min(at + 1));
        waiting.read(&mut buffer[..most])
    }

    fn is_interactive(&self) -> bool {
        SystemHost.is_interactive()
    }

    fn delivery(&self) -> Option<Delivery> {
        SystemHost.delivery()
    }

    fn is_output_closed(&self) -> bool {
        SystemHost.is_output_closed()
    }
}
