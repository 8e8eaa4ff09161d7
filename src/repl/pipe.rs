//! Standard input as plain bytes, shared between the REPL and the programs that it runs.
//!
//! Neither is ever given more than one line at a time, so a program that reads takes the lines
//! that follow it, and the REPL goes on from there.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{BufRead, ErrorKind, Read, Result};
use std::rc::Rc;

use super::editor::Editor;
use crate::runtime::Signal;
use crate::runtime::host::{Host, Stream, SystemHost};
use crate::source::MAX_SOURCE_BYTES;

/// Clones share one buffer.
#[derive(Clone)]
pub struct Pipe {
    waiting: Rc<RefCell<VecDeque<u8>>>,
    /// It reads the same input, and may have read too far.
    editor: Option<Rc<RefCell<Editor>>>,
}

impl Pipe {
    pub fn behind(editor: Option<Rc<RefCell<Editor>>>) -> Pipe {
        Pipe { waiting: Rc::default(), editor }
    }

    /// As much of a line as has been read already, with its ending if it has one.
    pub fn take_waiting_line(&self) -> String {
        let mut line = Vec::new();
        _ = self.waiting.borrow_mut().read_until(b'\n', &mut line);
        String::from_utf8_lossy(&line).into_owned()
    }

    /// A line with its ending, which is empty at the end of the input. A signal ends the wait.
    pub fn read_line(&mut self, signal: &Signal) -> Result<Vec<u8>> {
        let (mut line, mut chunk) = (Vec::new(), [0; 1024]);
        while !line.ends_with(b"\n") && line.len() <= MAX_SOURCE_BYTES {
            signal.poll().map_err(|_| ErrorKind::Interrupted)?;
            match self.read(&mut chunk) {
                Ok(0) => break,
                Ok(count) => line.extend(&chunk[..count]),
                Err(it) if matches!(it.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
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
        let mut waiting = self.waiting.borrow_mut();
        if let Some(editor) = &self.editor {
            waiting.extend(editor.borrow_mut().take_typed_ahead().bytes());
        }
        if waiting.is_empty() {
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
}
