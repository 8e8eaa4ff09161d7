//! The standard streams for banter's own words. They are the ones that a program has, and so wait
//! even on a descriptor that was left non-blocking.

use std::io::{Read, Result, Write};
use std::time::Duration;

use super::signals::gives_up;
use crate::runtime::host::{Host, Stream, SystemHost, persist, wait_to_read};

/// A server may have nothing to read for hours, and should sleep meanwhile.
const IDLE_WAIT: Duration = Duration::from_secs(60);

pub struct Reader;
pub struct Writer(pub Stream);

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        persist(&gives_up, || {
            wait_to_read(libc::STDIN_FILENO, IDLE_WAIT)?;
            SystemHost.read(buffer)
        })
    }
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        persist(&gives_up, || SystemHost.write(self.0, bytes))
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
