//! A host whose standard streams are buffers, for tests and embedders.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{Read, Result};
use std::rc::Rc;

use super::{Host, Stream};

/// Clones share the same buffers: give one to a session, and read the output from another.
#[derive(Clone, Debug, Default)]
pub struct MemoryHost(Rc<RefCell<Buffers>>);

#[derive(Debug, Default)]
struct Buffers {
    input: VecDeque<u8>,
    output: Vec<u8>,
    errors: Vec<u8>,
}

impl MemoryHost {
    /// Adds to what the program will read.
    pub fn give_input(&self, bytes: &[u8]) {
        self.0.borrow_mut().input.extend(bytes);
    }

    /// Removes and gives what the program has written to standard output.
    pub fn take_output(&self) -> Vec<u8> {
        std::mem::take(&mut self.0.borrow_mut().output)
    }

    /// Removes and gives what the program has written to standard error, warnings included.
    pub fn take_errors(&self) -> Vec<u8> {
        std::mem::take(&mut self.0.borrow_mut().errors)
    }
}

impl Host for MemoryHost {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize> {
        let mut buffers = self.0.borrow_mut();
        match stream {
            Stream::Output => buffers.output.extend_from_slice(bytes),
            Stream::Error => buffers.errors.extend_from_slice(bytes),
        }
        Ok(bytes.len())
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.0.borrow_mut().input.read(buffer)
    }
}
