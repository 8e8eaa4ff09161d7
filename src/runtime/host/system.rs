//! The host that is the process's own standard streams and files.

use std::fs::File;
use std::io::{Error, ErrorKind, IsTerminal, Read, Result};
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::time::Duration;

use super::{Host, Stream};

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
        wait_for(libc::STDIN_FILENO, libc::POLLIN)?;
        // SAFETY: the pointer is good for the buffer's length.
        count(unsafe { libc::read(libc::STDIN_FILENO, buffer.as_mut_ptr().cast(), buffer.len()) })
    }

    fn is_interactive(&self) -> bool {
        std::io::stdout().is_terminal()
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
        wait_for(self.0.as_raw_fd(), libc::POLLIN)?;
        self.0.read(buffer)
    }
}

/// Writes as much as will not block, after a short wait for room.
pub(super) fn write_some(descriptor: RawFd, bytes: &[u8]) -> Result<usize> {
    wait_for(descriptor, libc::POLLOUT)?;
    // A pipe that polls as ready takes this much without blocking.
    let length = bytes.len().min(4096);
    // SAFETY: the pointer is good for `length` bytes.
    count(unsafe { libc::write(descriptor, bytes.as_ptr().cast(), length) })
}

fn wait_for(descriptor: RawFd, events: libc::c_short) -> Result<()> {
    let mut request = libc::pollfd { fd: descriptor, events, revents: 0 };
    // SAFETY: the pointer is to one `pollfd`.
    match unsafe { libc::poll(&mut request, 1, PATIENCE.as_millis() as libc::c_int) } {
        0 => Err(ErrorKind::WouldBlock.into()),
        -1 => Err(Error::last_os_error()),
        _ => Ok(()),
    }
}

fn count(result: isize) -> Result<usize> {
    usize::try_from(result).map_err(|_| Error::last_os_error())
}
