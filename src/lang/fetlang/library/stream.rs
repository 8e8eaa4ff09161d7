//! Streams at run time: the standard three, and files.

use std::cell::RefCell;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::rc::Rc;

use super::chain;
use crate::runtime::host::{Stream, WriteMode};
use crate::runtime::memory::MeteredVec;
use crate::runtime::{Fault, Runtime, Value};
use crate::source::Message;

/// A stream variable's state. Clones are the same stream.
#[derive(Clone)]
pub struct Handle(Rc<StreamState>);

struct StreamState {
    name: String,
    /// Standard input can never be written, even once it is pointed at a file.
    is_input: bool,
    endpoint: RefCell<Endpoint>,
}

pub enum Endpoint {
    Closed,
    Input,
    Output(Stream),
    /// An open file. `unread` is what is left for [`Handle::next_byte`], which loads it at first need.
    File {
        path: PathBuf,
        unread: Option<Box<dyn Iterator<Item = u8>>>,
    },
}

impl Handle {
    pub fn new(name: &str, endpoint: Endpoint) -> Handle {
        let is_input = matches!(endpoint, Endpoint::Input);
        Handle(Rc::new(StreamState {
            name: name.into(),
            is_input,
            endpoint: RefCell::new(endpoint),
        }))
    }

    pub fn is_readable(&self) -> bool {
        !matches!(*self.0.endpoint.borrow(), Endpoint::Output(_))
    }

    pub fn is_writable(&self) -> bool {
        !self.0.is_input
    }

    /// The file that it is open on.
    pub fn path(&self) -> Option<PathBuf> {
        match &*self.0.endpoint.borrow() {
            Endpoint::File { path, .. } => Some(path.clone()),
            _ => None,
        }
    }

    pub fn open(&self, runtime: &mut Runtime, path: PathBuf) -> Result<(), Fault> {
        runtime.io.check_access(&path)?;
        self.0.endpoint.replace(Endpoint::File { path, unread: None });
        Ok(())
    }

    pub fn next_byte(&self, runtime: &mut Runtime) -> Result<Option<u8>, Fault> {
        match &mut *self.0.endpoint.borrow_mut() {
            Endpoint::Input => runtime.io.read_byte(),
            Endpoint::File { unread: Some(unread), .. } => Ok(unread.next()),
            Endpoint::File { path, unread } => {
                Ok(unread.insert(Box::new(runtime.read_file(path)?.into_iter())).next())
            }
            Endpoint::Closed | Endpoint::Output(_) => Err(self.not_open()),
        }
    }

    /// The whole content, which leaves the stream at its end.
    pub fn read(&self, runtime: &mut Runtime) -> Result<MeteredVec<u8>, Fault> {
        match &mut *self.0.endpoint.borrow_mut() {
            Endpoint::Input => runtime.read_to_end(),
            Endpoint::File { path, unread } => {
                *unread = Some(Box::new(std::iter::empty()));
                runtime.read_file(path)
            }
            Endpoint::Closed | Endpoint::Output(_) => Err(self.not_open()),
        }
    }

    /// Writes bytes. The mode matters only to a file, which is left at its end.
    pub fn write(&self, runtime: &mut Runtime, bytes: &[u8], mode: WriteMode) -> Result<(), Fault> {
        match &mut *self.0.endpoint.borrow_mut() {
            Endpoint::Output(stream) => runtime.io.write(*stream, bytes),
            Endpoint::File { path, unread } => {
                *unread = Some(Box::new(std::iter::empty()));
                runtime.io.write_file(path, bytes, mode)
            }
            Endpoint::Closed | Endpoint::Input => Err(self.not_open()),
        }
    }

    fn not_open(&self) -> Fault {
        let name = &self.0.name;
        Message::new(format!("the stream `{name}` is not open"))
            .help(format!("open it with `Make {name} serve \"file\"`, from the module `obedience`"))
            .into()
    }
}

/// The file that a chain names. The name ends at the first zero link.
pub fn path(runtime: &mut Runtime, name: Value) -> Result<PathBuf, Fault> {
    let bytes = chain::bytes(runtime, name)?;
    match bytes.split(|&byte| byte == 0).next() {
        Some([]) | None => Err(Message::new("the file's name is empty").into()),
        Some(name) => Ok(OsStr::from_bytes(name).into()),
    }
}
