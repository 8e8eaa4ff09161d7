//! Buffered streams and files as programs see them, with failures as faults.

use std::collections::VecDeque;
use std::io::{Error, ErrorKind};
use std::path::Path;
use std::sync::Arc;

use super::{Host, Stream, WriteMode};
use crate::runtime::{Fault, Runtime, Signal, Stop};
use crate::source::Message;

const CHUNK: usize = 8 << 10;

pub struct Io {
    pub host: Box<dyn Host>,
    /// Refuse to open any file.
    pub sandbox: bool,
    /// Goes up with every read and write, so the scheduler can tell that something happened.
    pub activity: u64,
    /// Whether the last byte of standard output so far is not a line end.
    pub mid_line: bool,
    signal: Arc<Signal>,
    interactive: bool,
    output: Vec<u8>,
    input: VecDeque<u8>,
}

impl Io {
    pub fn new(host: Box<dyn Host>, signal: Arc<Signal>) -> Io {
        let (interactive, output, input) = (host.is_interactive(), Vec::new(), VecDeque::new());
        Io {
            host,
            sandbox: false,
            activity: 0,
            mid_line: false,
            signal,
            interactive,
            output,
            input,
        }
    }

    /// Writes in program order: standard error first flushes standard output.
    pub fn write(&mut self, stream: Stream, bytes: &[u8]) -> Result<(), Fault> {
        let Some(&last) = bytes.last() else { return Ok(()) };
        self.activity += 1;
        if stream == Stream::Output {
            self.mid_line = last != b'\n';
            if !self.interactive && self.output.len() + bytes.len() <= CHUNK {
                self.output.extend_from_slice(bytes);
                return Ok(());
            }
        }
        self.flush()?;
        self.write_through(stream, bytes)
    }

    pub fn flush(&mut self) -> Result<(), Fault> {
        let mut output = std::mem::take(&mut self.output);
        let result = self.write_through(Stream::Output, &output);
        output.clear();
        self.output = output;
        result
    }

    fn write_through(&mut self, stream: Stream, mut bytes: &[u8]) -> Result<(), Fault> {
        while !bytes.is_empty() {
            match patiently(&self.signal, || self.host.write(stream, bytes))? {
                Ok(0) => return Err(Stop::ClosedPipe.into()),
                Ok(written) => bytes = &bytes[written..],
                Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                    return Err(Stop::ClosedPipe.into());
                }
                Err(error) if stream == Stream::Error => {
                    return Err(failure("write to standard error", &error));
                }
                Err(error) => return Err(failure("write to standard output", &error)),
            }
        }
        Ok(())
    }

    /// The next byte of standard input.
    pub fn read_byte(&mut self) -> Result<Option<u8>, Fault> {
        if self.input.is_empty() {
            self.fill()?;
        }
        self.activity += u64::from(!self.input.is_empty());
        Ok(self.input.pop_front())
    }

    /// Reads more of standard input into the buffer. Gives whether there was any.
    fn fill(&mut self) -> Result<bool, Fault> {
        self.flush()?;
        let mut chunk = [0; CHUNK];
        let count = patiently(&self.signal, || self.host.read(&mut chunk))?;
        let count = count.map_err(|error| failure("read standard input", &error))?;
        self.input.extend(&chunk[..count]);
        Ok(count > 0)
    }

    pub fn write_file(&mut self, path: &Path, bytes: &[u8], mode: WriteMode) -> Result<(), Fault> {
        self.admit(path)?;
        self.flush()?;
        self.activity += 1;
        self.host.write_file(path, bytes, mode).map_err(|error| file_failure("write", path, &error))
    }

    /// Succeeds if the file exists and may be read and written.
    pub fn check_access(&mut self, path: &Path) -> Result<(), Fault> {
        self.admit(path)?;
        self.host.check_access(path).map_err(|error| file_failure("open", path, &error))
    }

    fn admit(&self, path: &Path) -> Result<(), Fault> {
        if !self.sandbox {
            return Ok(());
        }
        let refusal = format!("cannot open `{}`: `--sandbox` allows no files", path.display());
        Err(Message::new(refusal).into())
    }
}

/// Reads whose size the outside world chooses, and so must keep to the memory limit. All may collect.
impl Runtime {
    /// A line of standard input without its `\n` or `\r\n`, or `None` at the end.
    pub fn read_line(&mut self) -> Result<Option<Vec<u8>>, Fault> {
        let mut searched = 0;
        let end = loop {
            if let Some(at) = self.io.input.range(searched..).position(|&byte| byte == b'\n') {
                break searched + at + 1;
            }
            searched = self.io.input.len();
            if !self.fill_within_limits()? {
                break searched;
            }
        };
        self.io.activity += u64::from(end > 0);
        let mut line: Vec<u8> = self.io.input.drain(..end).collect();
        if line.pop_if(|byte| *byte == b'\n').is_some() {
            line.pop_if(|byte| *byte == b'\r');
        }
        Ok((end > 0).then_some(line))
    }

    /// All that is left of standard input.
    pub fn read_to_end(&mut self) -> Result<Vec<u8>, Fault> {
        while self.fill_within_limits()? {}
        self.io.activity += u64::from(!self.io.input.is_empty());
        Ok(std::mem::take(&mut self.io.input).into())
    }

    pub fn read_file(&mut self, path: &Path) -> Result<Vec<u8>, Fault> {
        self.io.admit(path)?;
        let failed = |error| file_failure("read", path, &error);
        let mut file = self.io.host.open(path).map_err(failed)?;
        let (mut bytes, mut chunk) = (Vec::new(), [0; CHUNK]);
        loop {
            self.signal.poll()?;
            self.reserve_growth(bytes.len())?;
            match patiently(&self.signal, || file.read(&mut chunk))?.map_err(failed)? {
                0 => return Ok(bytes),
                count => bytes.extend_from_slice(&chunk[..count]),
            }
        }
    }

    fn fill_within_limits(&mut self) -> Result<bool, Fault> {
        self.signal.poll()?;
        self.reserve_growth(self.io.input.len())?;
        self.io.fill()
    }

    /// A buffer grows by doubling, so it is enough to ask when the next chunk may double it.
    fn reserve_growth(&mut self, length: usize) -> Result<(), Fault> {
        let doubled = (length + CHUNK).next_power_of_two();
        if doubled > length.next_power_of_two() { self.reserve(doubled) } else { Ok(()) }
    }
}

/// Repeats an operation that gave up waiting, until it answers or a signal arrives.
fn patiently<T>(
    signal: &Signal,
    mut attempt: impl FnMut() -> std::io::Result<T>,
) -> Result<std::io::Result<T>, Stop> {
    loop {
        match attempt() {
            Err(error)
                if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) =>
            {
                signal.poll()?
            }
            answer => return Ok(answer),
        }
    }
}

fn file_failure(action: &str, path: &Path, error: &Error) -> Fault {
    failure(&format!("{action} `{}`", path.display()), error)
}

fn failure(action: &str, error: &Error) -> Fault {
    Message::new(format!("cannot {action}: {}", super::describe(error))).into()
}
