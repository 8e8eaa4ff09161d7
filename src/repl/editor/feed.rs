//! A pseudo-terminal of our own, which rustyline reads in place of the real one.
//!
//! It is never given more than one key, followed by a *tick*. So rustyline acts on the key, draws
//! the result, reads the tick, and calls our handler, which is where we wait for the next key.
//! Whatever rustyline then drops, it has nothing of the user's to lose.

use std::fs::File;
use std::io::{self, Write};
use std::os::fd::{AsFd, AsRawFd, FromRawFd, OwnedFd};
use std::ptr::null_mut;

use libc::{STDIN_FILENO, STDOUT_FILENO};

/// Unicode sets it aside for a program's own use.
pub const TICK: char = '\u{FFFF}';

pub struct Feed {
    ours: File,
    theirs: OwnedFd,
}

/// While this lives, the feed is standard input. Writes to standard output wait, too, since
/// rustyline would fail where they could not.
pub struct Plugged {
    input: OwnedFd,
    output_flags: libc::c_int,
}

impl Feed {
    pub fn new(mut settings: libc::termios) -> io::Result<Feed> {
        let mut ends = [0; 2];
        let [ours, theirs] = &mut ends;
        // SAFETY: the pointers are to two numbers and a `termios`, and the others may be null.
        if unsafe { libc::openpty(ours, theirs, null_mut(), &raw mut settings, null_mut()) } != 0 {
            return Err(io::Error::last_os_error());
        }
        // SAFETY: they have just been opened. Their copies are closed in any child process.
        let [ours, theirs] = ends.map(|end| unsafe { OwnedFd::from_raw_fd(end) }.try_clone());
        Ok(Feed { ours: ours?.into(), theirs: theirs? })
    }

    /// It starts with a tick.
    pub fn plug_in(&self) -> io::Result<Plugged> {
        let input = io::stdin().as_fd().try_clone_to_owned()?;
        // SAFETY: none of these takes a pointer, and standard input stays open.
        let plugged = unsafe {
            let output_flags = libc::fcntl(STDOUT_FILENO, libc::F_GETFL);
            libc::fcntl(STDOUT_FILENO, libc::F_SETFL, output_flags & !libc::O_NONBLOCK);
            libc::tcflush(self.theirs.as_raw_fd(), libc::TCIFLUSH);
            libc::dup2(self.theirs.as_raw_fd(), STDIN_FILENO);
            Plugged { input, output_flags }
        };
        self.send("")?;
        Ok(plugged)
    }

    pub fn send(&self, key: &str) -> io::Result<()> {
        // No real key is this long, and one longer than the terminal's buffer would never be read.
        let key = if key.len() > 256 { "" } else { key };
        (&self.ours).write_all(format!("{}{TICK}", key.replace(TICK, "\u{FFFD}")).as_bytes())
    }
}

impl Drop for Plugged {
    fn drop(&mut self) {
        // SAFETY: as in `plug_in`.
        unsafe {
            libc::dup2(self.input.as_raw_fd(), STDIN_FILENO);
            libc::fcntl(STDOUT_FILENO, libc::F_SETFL, self.output_flags);
        }
    }
}
