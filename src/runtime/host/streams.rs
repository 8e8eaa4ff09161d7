//! A host whose standard streams are an embedder's own reader and writers.

use std::io::{ErrorKind, Read, Result, Write};
use std::time::Duration;

use super::{Host, Stream};

/// The runtime tries again at once after `WouldBlock`, so a stream that never waits would spin.
const PAUSE: Duration = Duration::from_millis(1);

pub struct StreamsHost {
    pub input: Box<dyn Read>,
    pub output: Box<dyn Write>,
    pub errors: Box<dyn Write>,
}

impl StreamsHost {
    fn writer(&mut self, stream: Stream) -> &mut dyn Write {
        match stream {
            Stream::Output => &mut self.output,
            Stream::Error => &mut self.errors,
        }
    }
}

impl Host for StreamsHost {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<usize> {
        self.writer(stream).write(bytes).inspect_err(pause_if_blocked)
    }

    fn flush(&mut self, stream: Stream) -> Result<()> {
        self.writer(stream).flush().inspect_err(pause_if_blocked)
    }

    fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        self.input.read(buffer).inspect_err(pause_if_blocked)
    }
}

fn pause_if_blocked(error: &std::io::Error) {
    if error.kind() == ErrorKind::WouldBlock {
        std::thread::sleep(PAUSE);
    }
}
