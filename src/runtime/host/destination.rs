//! What a path means to somebody who is about to write to it.
//!
//! After `banter … >> log`, the name `/dev/stdout` leads to `log`. Opening it afresh would empty
//! that file, and renaming over it would replace it. So links are followed one at a time, and one
//! that names an open descriptor is written through that descriptor.

use std::fs::{self, File};
use std::io::{Error, ErrorKind, Result, Write};
use std::os::fd::{AsRawFd, FromRawFd, RawFd};
use std::os::unix::fs::{FileTypeExt, OpenOptionsExt};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::WriteMode;
use super::replacement::replace_content;
use super::system::{PATIENCE, persist, write_some};
use crate::runtime::clock;

/// How many symbolic links are followed in a row, which is as many as Linux follows.
const MOST_LINKS: usize = 40;

#[derive(Debug, PartialEq, Eq)]
pub enum Destination {
    /// A regular file, or the place for a new one. It is no link.
    Regular(PathBuf),
    /// One of this process's own.
    Descriptor(RawFd),
    /// A device, a pipe, or another process's descriptor.
    Special(PathBuf),
}

impl Destination {
    pub fn of(path: &Path) -> Result<Destination> {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            let kind = fs::symlink_metadata(&path).ok().map(|metadata| metadata.file_type());
            let is_link = kind.is_some_and(|kind| kind.is_symlink());
            if (is_link || path.starts_with("/dev/fd"))
                && let Some(descriptor) = Destination::as_descriptor(&path)
            {
                return Ok(descriptor);
            }
            match kind {
                _ if is_link => path = path.with_file_name(fs::read_link(&path)?),
                Some(kind) if !kind.is_file() => return Ok(Destination::Special(path)),
                _ => return Ok(Destination::Regular(path)),
            }
        }
        Err(Error::from_raw_os_error(libc::ELOOP))
    }

    fn as_descriptor(path: &Path) -> Option<Destination> {
        let number = path.file_name()?.to_str()?.parse().ok()?;
        let folder = fs::canonicalize(path.with_file_name(".")).ok()?;
        let is_listed = folder.starts_with("/proc") && folder.ends_with("fd");
        let is_own = fs::canonicalize("/proc/self").is_ok_and(|own| folder.starts_with(own));
        match is_listed && is_own || folder == Path::new("/dev/fd") {
            true => Some(Destination::Descriptor(number)),
            false => is_listed.then(|| Destination::Special(path.to_owned())),
        }
    }

    /// Waits for a slow reader, as [`persist`] does. Only a regular file is ever replaced.
    pub fn write(
        &self,
        mut bytes: &[u8],
        mode: WriteMode,
        gives_up: &dyn Fn(Duration) -> bool,
    ) -> Result<()> {
        let mut options = File::options();
        options.write(true).custom_flags(libc::O_NONBLOCK);
        let file = match self {
            Destination::Regular(path) if mode == WriteMode::Replace => {
                return replace_content(path, bytes);
            }
            Destination::Regular(path) => {
                return options.append(true).create(true).open(path)?.write_all(bytes);
            }
            Destination::Descriptor(descriptor) => duplicate(*descriptor)?,
            Destination::Special(path) => {
                options.append(true);
                persist(gives_up, || options.open(path).map_err(|it| await_reader(path, it)))?
            }
        };
        while !bytes.is_empty() {
            match persist(gives_up, || write_some(file.as_raw_fd(), bytes))? {
                0 => return Err(ErrorKind::WriteZero.into()),
                written => bytes = &bytes[written..],
            }
        }
        Ok(())
    }
}

fn duplicate(descriptor: RawFd) -> Result<File> {
    // SAFETY: the call takes no pointers, and refuses a number that is not open.
    match unsafe { libc::fcntl(descriptor, libc::F_DUPFD_CLOEXEC, 0) } {
        -1 => Err(Error::last_os_error()),
        // SAFETY: it has just been made, so nothing else owns it.
        copy => Ok(unsafe { File::from_raw_fd(copy) }),
    }
}

/// A named pipe cannot be opened until somebody reads it, so that failure is one to try again.
fn await_reader(path: &Path, error: Error) -> Error {
    let is_pipe = || fs::metadata(path).is_ok_and(|metadata| metadata.file_type().is_fifo());
    if error.raw_os_error() != Some(libc::ENXIO) || !is_pipe() {
        return error;
    }
    clock::waiting(|| std::thread::sleep(PATIENCE));
    ErrorKind::WouldBlock.into()
}
