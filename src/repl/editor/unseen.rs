//! Lets the line editor run without being seen, and without waiting for a key.

use std::fs::File;
use std::io;
use std::os::fd::{AsFd, AsRawFd, OwnedFd};

/// While this lives, standard output goes nowhere, and reading standard input does not wait.
pub struct Unseen {
    output: OwnedFd,
    input_flags: libc::c_int,
}

impl Unseen {
    pub fn begin() -> io::Result<Unseen> {
        let output = io::stdout().as_fd().try_clone_to_owned()?;
        let nowhere = File::options().write(true).open("/dev/null")?;
        // SAFETY: none of these takes a pointer, and standard output stays open.
        unsafe {
            let input_flags = libc::fcntl(libc::STDIN_FILENO, libc::F_GETFL);
            libc::fcntl(libc::STDIN_FILENO, libc::F_SETFL, input_flags | libc::O_NONBLOCK);
            libc::dup2(nowhere.as_raw_fd(), libc::STDOUT_FILENO);
            Ok(Unseen { output, input_flags })
        }
    }
}

impl Drop for Unseen {
    fn drop(&mut self) {
        // SAFETY: as in `begin`.
        unsafe {
            libc::dup2(self.output.as_raw_fd(), libc::STDOUT_FILENO);
            libc::fcntl(libc::STDIN_FILENO, libc::F_SETFL, self.input_flags);
        }
    }
}
