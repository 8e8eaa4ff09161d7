//! The one door to the outside world.
//!
//! The library never prints by itself. It asks a [`Host`] for the standard streams, which may be
//! the process's own, buffers, or an embedder's. [`Io`] stands in front of the host and of every file, with buffers,
//! the sandbox and errors in words.

mod destination;
mod io;
#[expect(clippy::disallowed_types, reason = "the session bounds what is captured")]
mod memory;
mod outbox;
pub mod replacement;
mod streams;
mod system;

use std::io::{Error, Read, Result};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

pub use destination::Destination;
pub use io::{Io, LONGEST_PATH};
pub use memory::MemoryHost;
pub use outbox::Delivery;
pub use streams::StreamsHost;
pub use system::{SystemHost, is_transient, persist, wait_to_read};

/// Linux follows no more symbolic links in a row.
const MOST_LINKS: usize = 40;

/// What all the names of one file have in common.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum FileId {
    OnDisk {
        device: u64,
        inode: u64,
    },
    /// A file that only an editor or a built executable holds.
    #[cfg(feature = "cli")]
    Named(PathBuf),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Output,
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteMode {
    Replace,
    Append,
}

pub trait Host {
    /// Writes all of `bytes`, or some of them, and gives how many. It should give up after a short
    /// wait with [`std::io::ErrorKind::WouldBlock`], so that limits and Ctrl-C are noticed.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize>;

    /// Passes on all that has been written, if it has a buffer of its own. It waits as `write` does.
    fn flush(&mut self, _stream: Stream) -> Result<()> {
        Ok(())
    }

    /// Reads standard input, giving zero at its end. It should wait only briefly, as `write` does.
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize>;

    /// Whether somebody is watching the output, so that it should not wait in a buffer.
    fn is_interactive(&self) -> bool {
        false
    }

    /// A way for another thread to write standard output, so that it need not wait in a buffer
    /// while the program is busy.
    fn delivery(&self) -> Option<Delivery> {
        None
    }

    /// Whether the reader of standard output is known to have gone.
    fn is_output_closed(&self) -> bool {
        false
    }

    /// Whether it is given what is written to a file such as `/dev/stdout`, because the process's own
    /// streams are not for the program.
    fn takes_named_streams(&self) -> bool {
        false
    }

    fn open(&mut self, path: &Path) -> Result<Box<dyn Read>> {
        Ok(Box::new(system::PatientFile::open(path)?))
    }

    /// Anything but a regular file is an error.
    fn identify(&mut self, path: &Path) -> Result<FileId> {
        let file = path.metadata()?;
        let id = FileId::OnDisk { device: file.dev(), inode: file.ino() };
        if file.is_file() { Ok(id) } else { Err(Error::other("it is not a regular file")) }
    }

    /// The way from a symbolic link's folder to that of its file. For anything else it is empty.
    fn real_folder(&mut self, path: &Path) -> PathBuf {
        let follow =
            |link: &PathBuf| Some(link.with_file_name(path.with_file_name(link).read_link().ok()?));
        let links = std::iter::successors(path.file_name().map(PathBuf::from), follow);
        let real = links.take(MOST_LINKS + 1).last().unwrap_or_default();
        real.parent().map(Path::to_owned).unwrap_or_default()
    }

    /// Succeeds if the file exists and may be read and written.
    fn check_access(&mut self, path: &Path) -> Result<()> {
        std::fs::File::options().read(true).write(true).open(path).map(drop)
    }

    /// Seconds since the Unix epoch.
    fn now(&mut self) -> i64 {
        std::time::UNIX_EPOCH.elapsed().map_or(0, |elapsed| elapsed.as_secs() as i64)
    }
}

/// Opens a file to be a program's standard input. A folder would otherwise fail only when it is read.
#[cfg(feature = "cli")]
pub fn open_input(path: &Path) -> Result<Box<dyn Read>> {
    if path.is_dir() { Err(std::io::ErrorKind::IsADirectory.into()) } else { SystemHost.open(path) }
}

/// An I/O error in plain words, without its number.
pub fn describe(error: &std::io::Error) -> String {
    match error.kind() {
        std::io::ErrorKind::NotFound => "there is no such file".into(),
        std::io::ErrorKind::IsADirectory => "it is a folder".into(),
        std::io::ErrorKind::StorageFull => "the disk is full".into(),
        _ => error.to_string().split(" (os error").next().unwrap_or_default().to_lowercase(),
    }
}
