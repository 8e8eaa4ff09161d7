//! Brings text into a session: from a file, from standard input or from a string.

use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;

use super::{Error, ErrorKind, Session};
use crate::runtime::Signal;
use crate::runtime::host::{Host, describe};
use crate::source::{DecodeError, MAX_SOURCE_BYTES, Message, SourceFile, Span, decode};

impl Session {
    /// Reads a program. The sandbox does not apply: it is the user who asks for this file.
    pub(crate) fn load_file(&mut self, path: &Path) -> Result<Rc<SourceFile>, Error> {
        let bytes = self.read_file(path)?;
        self.load_bytes(&path.display().to_string(), Some(path), &bytes)
    }

    pub(crate) fn read_file(&mut self, path: &Path) -> Result<Vec<u8>, Error> {
        let runtime = self.engine.runtime();
        let bytes = runtime.io.host.open(path).and_then(|file| read_source(file, &runtime.signal));
        bytes.map_err(|error| self.unreadable(&format!("`{}`", path.display()), &error))
    }

    pub(crate) fn load_standard_input(&mut self) -> Result<Rc<SourceFile>, Error> {
        let runtime = self.engine.runtime();
        let bytes = read_source(StandardInput(&mut *runtime.io.host), &runtime.signal);
        let bytes = bytes.map_err(|error| self.unreadable("standard input", &error))?;
        self.load_bytes("<stdin>", None, &bytes)
    }

    /// Takes text that has no name of its own, and numbers it.
    pub(crate) fn load_input(&mut self, bytes: &[u8]) -> Result<Rc<SourceFile>, Error> {
        self.inputs += 1;
        self.shared.expect_forgetting();
        self.load_bytes(&format!("<input {}>", self.inputs), None, bytes)
    }

    pub(crate) fn load_bytes(
        &mut self,
        name: &str,
        path: Option<&Path>,
        bytes: &[u8],
    ) -> Result<Rc<SourceFile>, Error> {
        let problem = match decode(bytes) {
            Ok(text) => return self.add_source(name, path, text),
            Err(problem) => problem,
        };
        let mut message = problem.message();
        let kind = match problem {
            DecodeError::Malformed { before, .. } => {
                let mark = before.len()..before.len() + char::REPLACEMENT_CHARACTER.len_utf8();
                let file = self.add_source(name, path, before + "\u{FFFD}")?;
                return Err(self.compile_error(&[message.error_at(file.span().part(mark))]));
            }
            DecodeError::TooLarge => ErrorKind::Compile,
            DecodeError::Binary => ErrorKind::Source,
        };
        message.text = format!("cannot read `{name}`: {}", message.text);
        Err(self.error(kind, &[message.error_at(Span::NONE)]))
    }

    fn add_source(
        &mut self,
        name: &str,
        path: Option<&Path>,
        text: String,
    ) -> Result<Rc<SourceFile>, Error> {
        self.engine.runtime().sources.add(name, path, text).ok_or_else(|| {
            let message = Message::new("the session has reached its limit of 4 GiB of source");
            Error::placeless(ErrorKind::Compile, message)
        })
    }

    fn unreadable(&mut self, what: &str, error: &io::Error) -> Error {
        let signal = &self.engine.runtime().signal;
        let (kind, text) = match signal.poll() {
            Ok(()) => (ErrorKind::Source, format!("cannot read {what}: {}", describe(error))),
            Err(_) => (ErrorKind::Interrupted, format!("interrupted while reading {what}")),
        };
        signal.clear();
        self.error(kind, &[Message::new(text).error_at(Span::NONE)])
    }
}

/// Reads to the end, or to just past the size limit, since the source may be endless.
fn read_source(source: impl Read, signal: &Signal) -> io::Result<Vec<u8>> {
    let (mut source, mut bytes) =
        (source.take(MAX_SOURCE_BYTES as u64 + 1), Vec::with_capacity(8 << 10));
    loop {
        match source.read_to_end(&mut bytes) {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock && signal.poll().is_ok() => {}
            result => return result.map(|_| bytes),
        }
    }
}

struct StandardInput<'host>(&'host mut dyn Host);

impl Read for StandardInput<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}
