//! The standard input that every run gets.
//!
//! A pipe cannot simply be read to its end first: it may have no end, or stay silent because nobody
//! meant it as input. So it is read only while each program runs for the first time, as fast as that
//! takes it, and is recorded on the way. The timed runs read the recording.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek, Write};
use std::os::fd::{AsFd, AsRawFd};
use std::os::unix::fs::{FileExt, OpenOptionsExt};
use std::path::Path;
use std::process::ChildStdin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::runtime::host::{is_transient, wait_to_read};

/// An endless input must not fill the disk.
const LONGEST_RECORDING: u64 = 1 << 30;
const PATIENCE: Duration = Duration::from_millis(10);

pub struct Input {
    recording: File,
    /// Where more may come from.
    source: Option<File>,
}

impl Input {
    pub fn from_file(path: &Path) -> io::Result<Input> {
        // Opening a named pipe would otherwise wait for its writer.
        let file = File::options().read(true).custom_flags(libc::O_NONBLOCK).open(path)?;
        match file.metadata()?.file_type() {
            kind if kind.is_file() => Ok(Input { recording: file, source: None }),
            kind if kind.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            _ => Ok(Input { recording: tempfile::tempfile()?, source: Some(file) }),
        }
    }

    /// A terminal counts as an empty input.
    pub fn from_standard_input() -> io::Result<Input> {
        let source = File::from(io::stdin().as_fd().try_clone_to_owned()?);
        let source = Some(source).filter(|it| !it.is_terminal());
        Ok(Input { recording: tempfile::tempfile()?, source })
    }

    /// All that has been recorded, from its start.
    pub fn replay(&mut self) -> io::Result<File> {
        self.recording.rewind()?;
        self.recording.try_clone()
    }

    /// Gives a program the recording and then whatever else comes, until either of them ends.
    pub fn feed(&mut self, mut program: ChildStdin, has_ended: &AtomicBool) -> io::Result<()> {
        let (mut chunk, mut given) = (vec![0; 64 << 10], 0);
        while !has_ended.load(Ordering::Relaxed) {
            let count = match self.read_at(&mut chunk, given) {
                Err(error) if is_transient(&error) => continue,
                count => count?,
            };
            // Writing fails once the program has ended.
            if count == 0 || program.write_all(&chunk[..count]).is_err() {
                break;
            }
            given += count as u64;
        }
        Ok(())
    }

    /// Reads from the recording, or at its end adds to it.
    fn read_at(&mut self, chunk: &mut [u8], offset: u64) -> io::Result<usize> {
        let recorded = self.recording.read_at(chunk, offset)?;
        let Some(source) = self.source.as_mut().filter(|_| recorded == 0) else {
            return Ok(recorded);
        };
        if offset > LONGEST_RECORDING {
            return Err(io::Error::other("a pipe may give no more than one gigabyte"));
        }
        wait_to_read(source.as_raw_fd(), PATIENCE)?;
        let count = source.read(chunk)?;
        self.recording.write_all_at(&chunk[..count], offset)?;
        if count == 0 {
            self.source = None;
        }
        Ok(count)
    }
}
