//! Buffered streams and files as programs see them, with failures as faults.

use std::io::{Error, ErrorKind};
use std::path::Path;
use std::sync::Arc;

use super::outbox::{self, Outbox};
use super::{Destination, Host, Stream, WriteMode, is_transient};
use crate::runtime::memory::{Meter, MeteredVec};
use crate::runtime::{Fault, Runtime, Signal, Stop};
use crate::source::Message;

const CHUNK: usize = 8 << 10;
/// No system takes a name of this many bytes, and no message should repeat one.
pub const LONGEST_PATH: usize = 4096;

pub struct Io {
    pub host: Box<dyn Host>,
    /// Refuse to open any file.
    pub sandbox: bool,
    /// Goes up with every read and write, so the scheduler can tell that something happened.
    pub activity: u64,
    /// Whether the last byte of standard output so far is not a line end.
    pub mid_line: bool,
    signal: Arc<Signal>,
    interactive: bool,
    /// Whether output may wait in the buffer now.
    is_buffered: bool,
    /// The start of a line for standard error.
    held: String,
    output: Outbox,
    input: MeteredVec<u8>,
    /// How much of `input` the program has had.
    taken: usize,
}

impl Io {
    pub fn new(host: Box<dyn Host>, signal: Arc<Signal>, meter: &Meter) -> Io {
        let (interactive, input) = (host.is_interactive(), meter.vec());
        let output = Outbox::new(host.delivery());
        Io {
            host,
            sandbox: false,
            activity: 0,
            mid_line: false,
            signal,
            interactive,
            is_buffered: !interactive,
            held: String::new(),
            output,
            input,
            taken: 0,
        }
    }

    /// Writes in program order: standard error first flushes standard output.
    pub fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<(), Fault> {
        let Some(&last) = bytes.last() else { return Ok(()) };
        self.activity += 1;
        if stream == Stream::Output {
            self.mid_line = last != b'\n';
            if self.is_buffered && self.output.add(bytes) {
                return Ok(());
            }
        }
        self.flush()?;
        write_through(&mut *self.host, &self.signal, stream, bytes)
    }

    #[inline]
    pub fn flush(&mut self) -> Result<(), Fault> {
        if self.is_flushed() { Ok(()) } else { self.write_buffers() }
    }

    #[inline]
    pub fn is_flushed(&self) -> bool {
        self.output.is_empty() && self.held.is_empty()
    }

    fn write_buffers(&mut self) -> Result<(), Fault> {
        let (host, signal) = (&mut *self.host, &self.signal);
        let result = self.output.empty(|bytes| write_through(host, signal, Stream::Output, bytes));
        if self.held.is_empty() {
            return result;
        }
        self.is_buffered = !self.interactive;
        let line = std::mem::take(&mut self.held) + "\n";
        result.and_then(|()| write_through(host, signal, Stream::Error, line.as_bytes()))
    }

    /// Adds to a line for standard error, which is ended and written before anything else is. It is
    /// not the program's own doing, so it is no sign of activity.
    pub fn hold(&mut self, text: &str) {
        self.held += text;
        self.is_buffered = false;
    }

    pub fn has_held_line(&self) -> bool {
        !self.held.is_empty()
    }

    /// The next byte of standard input.
    pub fn read_byte(&mut self) -> Result<Option<u8>, Fault> {
        if self.unread().is_empty() && !self.fill()? {
            return Ok(None);
        }
        (self.activity, self.taken) = (self.activity + 1, self.taken + 1);
        Ok(Some(self.input[self.taken - 1]))
    }

    fn unread(&self) -> &[u8] {
        &self.input[self.taken..]
    }

    /// Takes the next `count` bytes from the buffer. A long piece takes the buffer with it.
    fn take(&mut self, count: usize) -> MeteredVec<u8> {
        let (mut piece, end) = (self.input.allocator().vec(), self.taken + count);
        self.activity += u64::from(count > 0);
        if count <= CHUNK {
            piece.extend_from_slice(&self.input[self.taken..end]);
            self.taken = end;
            return piece;
        }
        piece.extend_from_slice(&self.input[end..]);
        std::mem::swap(&mut piece, &mut self.input);
        piece.truncate(end);
        piece.drain(..std::mem::take(&mut self.taken));
        piece
    }

    /// Reads more of standard input into the buffer. Gives whether there was any.
    fn fill(&mut self) -> Result<bool, Fault> {
        self.flush()?;
        let mut chunk = [0; CHUNK];
        // Nothing has been taken yet, so a debugger can stop here, and have the read made again.
        let read = || match self.host.read(&mut chunk) {
            Err(error) if is_transient(&error) && self.signal.is_pausing() => Ok(None),
            count => count.map(Some),
        };
        let count = patiently(&self.signal, read)?.transpose().ok_or(Stop::Suspended)?;
        let count = count.map_err(|error| failure("read standard input", &error))?;
        self.input.drain(..std::mem::take(&mut self.taken));
        self.input.extend_from_slice(&chunk[..count]);
        Ok(count > 0)
    }

    pub fn write_file(&mut self, path: &Path, bytes: &[u8], mode: WriteMode) -> Result<(), Fault> {
        self.admit(path)?;
        self.flush()?;
        self.activity += 1;
        if self.host.takes_named_streams()
            && let Some(stream) = stream_at(path)
        {
            return write_through(&mut *self.host, &self.signal, stream, bytes);
        }
        let gives_up = |_| self.signal.poll().is_err();
        let written = Destination::of(path).and_then(|it| it.write(bytes, mode, &gives_up));
        written.or_else(|error| match (self.signal.poll(), error.kind()) {
            (Err(stop), _) => Err(stop.into()),
            (_, ErrorKind::BrokenPipe) if let Some(stream) = stream_at(path) => {
                write_failure(&*self.host, stream, &error)
            }
            _ => Err(file_failure("write", path, &error)),
        })
    }

    /// Succeeds if the file exists and may be read and written.
    pub fn check_access(&mut self, path: &Path) -> Result<(), Fault> {
        self.admit(path)?;
        self.host.check_access(path).map_err(|error| file_failure("open", path, &error))
    }

    fn admit(&self, path: &Path) -> Result<(), Fault> {
        if let length @ LONGEST_PATH.. = path.as_os_str().len() {
            let refusal = format!("cannot open a file whose name is {length} bytes long");
            return Err(Message::new(refusal).into());
        }
        if !self.sandbox {
            return Ok(());
        }
        let refusal = format!("cannot open `{}`: `--sandbox` allows no files", path.display());
        Err(Message::new(refusal).into())
    }
}

/// Reads whose size the outside world chooses, and so must keep to the memory limit. All may collect.
impl Runtime {
    /// A line of standard input without its `\n` or `\r\n`, or `None` at the end.
    pub fn read_line(&mut self) -> Result<Option<MeteredVec<u8>>, Fault> {
        let mut searched = 0;
        let end = loop {
            if let Some(at) = self.io.unread()[searched..].iter().position(|&byte| byte == b'\n') {
                break searched + at + 1;
            }
            searched = self.io.unread().len();
            if !self.fill_within_limits()? {
                break searched;
            }
        };
        let mut line = self.io.take(end);
        let text = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n"));
        line.truncate(text.map_or(end, <[u8]>::len));
        Ok((end > 0).then_some(line))
    }

    /// All that is left of standard input.
    pub fn read_to_end(&mut self) -> Result<MeteredVec<u8>, Fault> {
        while self.fill_within_limits()? {}
        Ok(self.io.take(self.io.unread().len()))
    }

    pub fn read_file(&mut self, path: &Path) -> Result<MeteredVec<u8>, Fault> {
        self.io.admit(path)?;
        let failed = |error| file_failure("read", path, &error);
        let mut file = self.io.host.open(path).map_err(failed)?;
        let (mut bytes, mut chunk) = (self.heap.ledger.scratch.vec(), [0; CHUNK]);
        loop {
            self.signal.poll()?;
            self.reserve_scratch(growth(&bytes))?;
            match patiently(&self.signal, || file.read(&mut chunk))?.map_err(failed)? {
                0 => return Ok(bytes),
                count => bytes.extend_from_slice(&chunk[..count]),
            }
        }
    }

    fn fill_within_limits(&mut self) -> Result<bool, Fault> {
        self.signal.poll()?;
        self.reserve_scratch(growth(&self.io.input))?;
        self.io.fill()
    }
}

/// What one more chunk may allocate, since a buffer grows by doubling.
fn growth(buffer: &MeteredVec<u8>) -> usize {
    if buffer.len() + CHUNK > buffer.capacity() { 2 * buffer.capacity() } else { 0 }
}

/// Repeats an operation that gave up waiting, until it answers or a signal arrives.
fn patiently<T>(
    signal: &Signal,
    mut attempt: impl FnMut() -> std::io::Result<T>,
) -> Result<std::io::Result<T>, Stop> {
    loop {
        match attempt() {
            Err(error) if is_transient(&error) => signal.poll()?,
            answer => return Ok(answer),
        }
    }
}

fn write_through(
    host: &mut dyn Host,
    signal: &Signal,
    stream: Stream,
    mut bytes: &[u8],
) -> Result<(), Fault> {
    while !bytes.is_empty() {
        // The output so far is kept even after a signal, and that is never this long.
        if bytes.len() > outbox::CAPACITY {
            signal.poll()?;
        }
        match patiently(signal, || host.write(stream, bytes))? {
            Ok(0) => return write_failure(host, stream, &ErrorKind::BrokenPipe.into()),
            Ok(written) => bytes = &bytes[written..],
            Err(error) => return write_failure(host, stream, &error),
        }
        if bytes.is_empty() {
            let flushed = patiently(signal, || host.flush(stream))?;
            flushed.or_else(|error| write_failure(host, stream, &error))?;
        }
    }
    Ok(())
}

fn stream_at(path: &Path) -> Option<Stream> {
    match Destination::of(path) {
        Ok(Destination::Descriptor(libc::STDOUT_FILENO)) => Some(Stream::Output),
        Ok(Destination::Descriptor(libc::STDERR_FILENO)) => Some(Stream::Error),
        _ => None,
    }
}

/// A program goes on without a closed standard error, as long as somebody wants its output.
fn write_failure(host: &dyn Host, stream: Stream, error: &Error) -> Result<(), Fault> {
    match (stream, error.kind() == ErrorKind::BrokenPipe) {
        (Stream::Error, true) if !host.is_output_closed() => Ok(()),
        (_, true) => Err(Stop::ClosedPipe.into()),
        (Stream::Output, false) => Err(failure("write to standard output", error)),
        (Stream::Error, false) => Err(failure("write to standard error", error)),
    }
}

fn file_failure(action: &str, path: &Path, error: &Error) -> Fault {
    failure(&format!("{action} `{}`", path.display()), error)
}

fn failure(action: &str, error: &Error) -> Fault {
    Message::new(format!("cannot {action}: {}", super::describe(error))).into()
}
