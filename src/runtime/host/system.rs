//! The host that is the process's own standard streams and files.

use std::fs::File;
use std::io::{Error, ErrorKind, IsTerminal, Read, Result};
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::time::{Duration, Instant};

use super::{Delivery, Host, Stream};
use crate::runtime::clock;

/// How long a read or write waits before it lets the caller look for a signal.
pub(super) const PATIENCE: Duration = Duration::from_millis(25);

/// Reads and writes the descriptors directly: [`super::Io`] already buffers.
#[derive(Clone, Copy, Debug, Default)]
pub struct SystemHost;

impl Host for SystemHost {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize> {
        let descriptor = match stream {
            Stream::Output => libc::STDOUT_FILENO,
            Stream::Error => libc::STDERR_FILENO,
        };
        write_some(descriptor, bytes)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        wait_to_read(libc::STDIN_FILENO, PATIENCE)?;
        // SAFETY: the pointer is good for the buffer's length.
        count(unsafe { libc::read(libc::STDIN_FILENO, buffer.as_mut_ptr().cast(), buffer.len()) })
    }

    fn is_interactive(&self) -> bool {
        std::io::stdout().is_terminal()
    }

    fn delivery(&self) -> Option<Delivery> {
        Some(|bytes| write_some(libc::STDOUT_FILENO, bytes))
    }

    fn is_output_closed(&self) -> bool {
        let events = wait_for(libc::STDOUT_FILENO, libc::POLLOUT, Duration::ZERO);
        events.is_ok_and(|events| events & (libc::POLLERR | libc::POLLHUP) != 0)
    }
}

/// A file whose reads wait only briefly, since it may be a pipe that nobody writes to.
pub struct PatientFile(File);

impl PatientFile {
    pub fn open(path: &Path) -> Result<PatientFile> {
        File::options().read(true).custom_flags(libc::O_NONBLOCK).open(path).map(PatientFile)
    }
}

impl Read for PatientFile {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        wait_to_read(self.0.as_raw_fd(), PATIENCE)?;
        self.0.read(buffer)
    }
}

/// Whether an operation only gave up waiting, or was broken off by a signal, and may be tried again.
pub fn is_transient(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
}

/// Repeats an operation that gave up waiting, until it answers. Before each try, `gives_up` is told how
/// long that has taken, and may end it with [`ErrorKind::TimedOut`].
pub fn persist<T>(
    gives_up: &dyn Fn(Duration) -> bool,
    mut attempt: impl FnMut() -> Result<T>,
) -> Result<T> {
    let started = Instant::now();
    while !gives_up(started.elapsed()) {
        match attempt() {
            Err(it) if is_transient(&it) => {}
            answer => return answer,
        }
    }
    Err(ErrorKind::TimedOut.into())
}

/// Writes as much as will not block, after a short wait for room.
pub(super) fn write_some(descriptor: RawFd, bytes: &[u8]) -> Result<usize> {
    wait_for(descriptor, libc::POLLOUT, PATIENCE)?;
    // A pipe that polls as ready takes this much without blocking.
    let length = bytes.len().min(4096);
    // SAFETY: the pointer is good for `length` bytes.
    count(unsafe { libc::write(descriptor, bytes.as_ptr().cast(), length) })
}

pub fn wait_to_read(descriptor: RawFd, patience: Duration) -> Result<()> {
    wait_for(descriptor, libc::POLLIN, patience).map(drop)
}

/// Gives the events that have come.
fn wait_for(descriptor: RawFd, events: libc::c_short, patience: Duration) -> Result<libc::c_short> {
    let mut request = libc::pollfd { fd: descriptor, events, revents: 0 };
    // SAFETY: the pointer is to one `pollfd`.
    let poll = || unsafe { libc::poll(&mut request, 1, patience.as_millis() as libc::c_int) };
    match clock::waiting(poll) {
        0 => Err(ErrorKind::WouldBlock.into()),
        -1 => Err(Error::last_os_error()),
        _ => Ok(request.revents),
    }
}

fn count(result: isize) -> Result<usize> {
    usize::try_from(result).map_err(|_| Error::last_os_error())
}
