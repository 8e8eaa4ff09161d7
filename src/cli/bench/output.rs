//! What a program has printed, and where that first differs from another's.
//!
//! An output may be larger than memory. A hash of all of it tells whether two agree, and a temporary
//! file holds its start, to show where they do not.

use std::fs::File;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::path::Path;

use crate::runtime::show_size;
use crate::source::Message;

/// An endless output must not fill the disk.
const MOST_KEPT: usize = 1 << 30;
/// How many bytes are shown on each side of a difference.
const CONTEXT: usize = 30;

pub struct Output {
    start: File,
    kept: usize,
    length: usize,
    hash: DefaultHasher,
}

impl Output {
    /// Reads a stream to its end.
    pub fn record(mut stream: impl Read) -> io::Result<Output> {
        let start = tempfile::tempfile()?;
        let mut output = Output { start, kept: 0, length: 0, hash: DefaultHasher::new() };
        io::copy(&mut stream, &mut output)?;
        Ok(output)
    }

    /// `programs` are those that printed `first` and this output.
    pub fn difference_from(
        &self,
        first: &Output,
        programs: [&Path; 2],
    ) -> io::Result<Option<Message>> {
        if (self.length, self.hash.finish()) == (first.length, first.hash.finish()) {
            return Ok(None);
        }
        let [one, other] = programs.map(Path::display);
        let heading = format!("the outputs of `{one}` and `{other}` differ");
        let (mut left, mut right) = (first.reader()?, self.reader()?);
        let (common, line, before) = skip_common_start(&mut left, &mut right)?;
        let message = if [first, self].iter().any(|it| common == it.kept && it.kept < it.length) {
            Message::new(format!("{heading}, somewhere after their first {}", show_size(common)))
        } else {
            Message::new(format!("{heading}, first on line {line}"))
                .note(format!("`{one}` {}", excerpt(&before, left)?))
                .note(format!("`{other}` {}", excerpt(&before, right)?))
        };
        Ok(Some(message.help("if they are meant to, give `--ignore-output`")))
    }

    fn reader(&self) -> io::Result<impl BufRead> {
        (&self.start).rewind()?;
        Ok(BufReader::with_capacity(64 << 10, (&self.start).take(self.kept as u64)))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // On a full disk, the hash still tells whether the outputs agree.
        if self.kept == self.length && self.kept < MOST_KEPT && self.start.write_all(bytes).is_ok()
        {
            self.kept += bytes.len();
        }
        self.length += bytes.len();
        self.hash.write(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Gives how many bytes the two have in common, the number of the line on which that ends, and the
/// end of that line so far.
fn skip_common_start(
    left: &mut impl BufRead,
    right: &mut impl BufRead,
) -> io::Result<(usize, usize, Vec<u8>)> {
    let (mut common, mut line, mut before) = (0, 1, Vec::new());
    loop {
        let (one, other) = (left.fill_buf()?, right.fill_buf()?);
        let count = one.iter().zip(other).take_while(|(a, b)| a == b).count();
        if count == 0 {
            let line_start = memchr::memrchr(b'\n', &before).map_or(0, |at| at + 1);
            return Ok((common, line, before.split_off(line_start)));
        }
        common += count;
        line += memchr::memchr_iter(b'\n', &one[..count]).count();
        before.extend(&one[..count]);
        // One byte more than is shown tells that the line has been cut.
        before.drain(..before.len().saturating_sub(CONTEXT + 1));
        left.consume(count);
        right.consume(count);
    }
}

/// Says what one output has around the difference.
fn excerpt(before: &[u8], rest: impl BufRead) -> io::Result<String> {
    let mut text = before.to_vec();
    let after = rest.take(CONTEXT as u64).read_until(b'\n', &mut text)?;
    let start = if before.len() > CONTEXT { "…" } else { "" };
    let end = if after == CONTEXT && !text.ends_with(b"\n") { "…" } else { "" };
    Ok(match (String::from_utf8_lossy(&text), after) {
        (text, 0) if text.is_empty() => "has ended by then".to_owned(),
        (text, 0) => format!("ends with {start}{text:?}"),
        (text, _) => format!("has {start}{text:?}{end}"),
    })
}
