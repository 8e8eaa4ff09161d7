//! The history file: UTF-8, one input a line, with `\n` for a line end and `\\` for a backslash.
//!
//! It is only ever appended to, an input in one write, so REPLs that run at once lose nothing of
//! each other's. Only its end is read.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::os::unix::fs::{FileExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use crate::console;
use crate::runtime::host::describe;
use crate::source::Message;

pub const MOST_ENTRIES: usize = 10_000;
const MOST_BYTES_READ: u64 = 1 << 20;
/// A longer paste would push everything else out of the part that is read.
const LONGEST_ENTRY: usize = 64 << 10;

pub struct History {
    /// There is none once writing has failed, so that costs one warning.
    path: Option<PathBuf>,
}

impl History {
    pub fn in_usual_place() -> History {
        let path = match std::env::var_os("BANTER_HISTORY") {
            Some(chosen) => (!chosen.is_empty()).then(|| chosen.into()),
            None => dirs::data_local_dir().map(|folder| folder.join("banter/history")),
        };
        History { path }
    }

    /// The latest inputs, oldest first.
    pub fn entries(&self) -> Vec<String> {
        self.path.as_deref().and_then(|path| read_end(path).ok()).unwrap_or_default()
    }

    pub fn append(&mut self, input: &str) {
        let Some(path) = self.path.as_deref().filter(|_| input.len() <= LONGEST_ENTRY) else {
            return;
        };
        if let Err(error) = append_line(path, &escape(input)) {
            let text = format!("cannot write to `{}`: {}", path.display(), describe(&error));
            console::warn(Message::new(text).note("the history of this run will not be kept"));
            self.path = None;
        }
    }
}

fn read_end(path: &Path) -> io::Result<Vec<String>> {
    let (mut file, mut bytes) = (File::open(path)?, Vec::new());
    let start = file.metadata()?.len().saturating_sub(MOST_BYTES_READ);
    file.seek(SeekFrom::Start(start))?;
    file.take(MOST_BYTES_READ).read_to_end(&mut bytes)?;
    let cut_lines = usize::from(start > 0);
    Ok(String::from_utf8_lossy(&bytes).lines().skip(cut_lines).map(unescape).collect())
}

fn append_line(path: &Path, line: &str) -> io::Result<()> {
    std::fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut file = File::options().read(true).append(true).create(true).mode(0o600).open(path)?;
    // A full disk may have cut the last entry short.
    let mut last = [b'\n'];
    if let Some(end) = file.metadata()?.len().checked_sub(1) {
        file.read_at(&mut last, end)?;
    }
    let gap = if last == [b'\n'] { "" } else { "\n" };
    file.write_all(format!("{gap}{line}\n").as_bytes())
}

fn escape(input: &str) -> String {
    input.replace('\\', r"\\").replace('\n', r"\n")
}

fn unescape(line: &str) -> String {
    line.split(r"\\").map(|part| part.replace(r"\n", "\n")).collect::<Vec<_>>().join("\\")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_input_comes_back_from_its_line() {
        for input in ["plain", "two\nlines", r#">mfw "a\n""#, "\\\n", "\n\\n\\\\n\\"] {
            assert!(!escape(input).contains('\n'));
            assert_eq!(unescape(&escape(input)), input);
        }
    }
}
