//! The standard streams for banter's own words. They are the ones that a program has, and so wait
//! even on a descriptor that was left non-blocking.

use std::io::{ErrorKind, Read, Result, Write};
use std::time::{Duration, Instant};

use super::signals;
use crate::runtime::host::{Host, Stream, SystemHost};

/// Once a signal has come, a reader that takes nothing for this long is given up on.
const LAST_WAIT: Duration = Duration::from_secs(1);

pub struct Reader;
pub struct Writer(pub Stream);

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        persist(|| SystemHost.read(buffer))
    }
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        persist(|| SystemHost.write(self.0, bytes))
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

fn persist(mut attempt: impl FnMut() -> Result<usize>) -> Result<usize> {
    let started = Instant::now();
    loop {
        match attempt() {
            Err(it) if matches!(it.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
            answer => return answer,
        }
        if signals::has_come() && started.elapsed() > LAST_WAIT {
            return Err(ErrorKind::TimedOut.into());
        }
    }
}
