//! What an embedder holds over a running program: limits, an interrupter and captured streams.

use std::cell::Cell;
use std::io;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use crate::runtime::Signal;
use crate::runtime::host::{Host, MemoryHost, Stream};

/// What a session's programs may use. Start from the default, and change the fields that matter.
///
/// ```
/// use banter::{ErrorKind, Limits, Session};
///
/// let mut limits = Limits::default();
/// limits.time = Some(std::time::Duration::from_millis(50));
/// let mut session = Session::new();
/// session.set_limits(limits);
/// assert_eq!(session.eval(">bump true {}").unwrap_err().kind(), ErrorKind::OutOfTime);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// How long each evaluation may take. By default there is no limit.
    pub time: Option<Duration>,
    /// How many bytes the session's values may take. By default it is half of the machine's memory.
    pub memory: Option<usize>,
    /// How many bytes each captured stream may hold until it is taken. By default it is 64 MiB.
    pub output: usize,
    /// Whether programs are refused every file. By default they may open files.
    pub sandbox: bool,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { time: None, memory: None, output: 64 << 20, sandbox: false }
    }
}

/// Stops a session's program from any thread.
///
/// ```
/// use banter::{ErrorKind, Session};
///
/// let mut session = Session::new();
/// let interrupter = session.interrupter();
/// std::thread::spawn(move || interrupter.interrupt());
/// assert_eq!(session.eval(">bump true {}").unwrap_err().kind(), ErrorKind::Interrupted);
/// ```
#[derive(Clone, Debug)]
pub struct Interrupter(pub(super) Arc<Signal>);

impl Interrupter {
    /// Stops the program that is running, or else the next one, at its next loop, call or wait.
    /// It is safe to call from a signal handler.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }
}

/// Streams in memory, with a bound, since the memory limit does not see them. Clones share them.
#[derive(Clone)]
pub(super) struct Capture {
    pub buffers: MemoryHost,
    pub limit: Rc<Cell<usize>>,
    held: Rc<[Cell<usize>; 2]>,
}

impl Capture {
    pub fn new() -> Capture {
        let limit = Rc::new(Cell::new(Limits::default().output));
        Capture { buffers: MemoryHost::default(), limit, held: Rc::default() }
    }

    pub fn take(&self, stream: Stream) -> Vec<u8> {
        self.held[stream as usize].set(0);
        match stream {
            Stream::Output => self.buffers.take_output(),
            Stream::Error => self.buffers.take_errors(),
        }
    }
}

impl Host for Capture {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<usize> {
        let (held, limit) = (&self.held[stream as usize], self.limit.get());
        let fitting = bytes.len().min(limit.saturating_sub(held.get()));
        if fitting == 0 {
            return Err(io::Error::other(format!("it is at its limit of {limit} bytes")));
        }
        held.set(held.get() + fitting);
        self.buffers.write(stream, &bytes[..fitting])
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.buffers.read(buffer)
    }
}
