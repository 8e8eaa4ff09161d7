//! The program's standard streams. The process's own carry the protocol, so the program must not reach
//! those, even by such names as `/dev/stdin`.

use std::cell::RefCell;
use std::io::{Read, Result};
use std::path::Path;
use std::rc::Rc;

use super::outbox::Outbox;
use crate::runtime::host::{Destination, Host, Stream, SystemHost, open_input};

pub struct EditorHost {
    pub input: Input,
    pub outbox: Outbox,
}

/// The program's standard input, which is empty until it is given a file. Clones share it.
#[derive(Clone, Default)]
pub struct Input(Rc<RefCell<Option<Box<dyn Read>>>>);

impl Input {
    pub fn take_from(&self, path: Option<&Path>) -> Result<()> {
        self.0.replace(path.filter(|it| !is_protocol(it)).map(open_input).transpose()?);
        Ok(())
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.0.borrow_mut().as_mut().map_or(Ok(0), |file| file.read(buffer))
    }
}

impl Host for EditorHost {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize> {
        self.outbox.print(stream, bytes)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.input.read(buffer)
    }

    /// The outbox is the only buffer.
    fn is_interactive(&self) -> bool {
        true
    }

    fn takes_named_streams(&self) -> bool {
        true
    }

    fn open(&mut self, path: &Path) -> Result<Box<dyn Read>> {
        if is_protocol(path) { Ok(Box::new(self.input.clone())) } else { SystemHost.open(path) }
    }
}

fn is_protocol(path: &Path) -> bool {
    let destination = Destination::of(path);
    matches!(destination, Ok(Destination::Descriptor(libc::STDIN_FILENO | libc::STDOUT_FILENO)))
}
