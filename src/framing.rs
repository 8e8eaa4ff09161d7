//! How the language server and the debug adapter exchange messages with an editor: each is
//! `Content-Length: N`, a blank line, and that many bytes of JSON.
//!
//! The readers that come with the protocols' crates give up at the first fault, and allocate whatever
//! length they are told. This one reports the fault, and looks for the next header.

use std::borrow::Cow;
use std::io::{self, BufRead, Read, Write};

use serde_json::Value;

/// Room for the largest program, however many of its characters need escapes.
const LONGEST_MESSAGE: u64 = 256 << 20;
/// Only this much of the end of a line is kept while looking for a header.
const LONGEST_HEADER: usize = 1024;
const LENGTH: &str = "content-length:";

pub fn write(output: &mut impl Write, message: &Value) -> io::Result<()> {
    let text = message.to_string();
    output.write_all(format!("Content-Length: {}\r\n\r\n{text}", text.len()).as_bytes())?;
    output.flush()
}

pub struct Reader<R> {
    input: R,
    /// The length of the next message, if its header came at the end of some junk.
    length: Option<String>,
    /// A fault has been reported, and what follows is part of it, up to the next header.
    is_lost: bool,
}

impl<R: BufRead> Reader<R> {
    pub fn new(input: R) -> Reader<R> {
        Reader { input, length: None, is_lost: false }
    }

    /// The end of the next line, without its ending. There is none at the end of the input.
    fn line(&mut self) -> Option<String> {
        let mut line = Vec::new();
        while !line.ends_with(b"\n") {
            line.drain(..line.len().saturating_sub(LONGEST_HEADER));
            let mut piece = (&mut self.input).take(LONGEST_HEADER as u64);
            piece.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        }
        Some(String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase())
    }

    fn body(&mut self) -> Option<Result<Vec<u8>, String>> {
        loop {
            let line = self.line()?;
            let problem = match line.rsplit_once(LENGTH) {
                // A message's JSON has no line end, so the next header is on the same line.
                Some((junk, length)) => {
                    self.length = Some(length.trim().to_owned());
                    if std::mem::take(&mut self.is_lost) || junk.is_empty() {
                        continue;
                    }
                    return Some(Err("there is text between two messages".into()));
                }
                None if self.is_lost || line.is_empty() && self.length.is_none() => continue,
                None if line.starts_with("content-type:") => continue,
                None if self.length.is_none() => "a message has no Content-Length".into(),
                None if !line.is_empty() => continue,
                None => match self.length.take()?.parse() {
                    Ok(length @ ..=LONGEST_MESSAGE) => {
                        let mut body = Vec::new();
                        (&mut self.input).take(length).read_to_end(&mut body).ok()?;
                        return (body.len() as u64 == length).then_some(Ok(body));
                    }
                    Ok(_) => format!(
                        "a message is larger than the limit of {} MiB",
                        LONGEST_MESSAGE >> 20
                    ),
                    Err(_) => "a message's Content-Length is not a number of bytes".into(),
                },
            };
            self.is_lost = true;
            return Some(Err(problem));
        }
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    /// A message, or what is wrong with one.
    type Item = Result<Value, String>;

    fn next(&mut self) -> Option<Self::Item> {
        let message = self.body()?.and_then(|body| json(&body));
        // If the length was too short, the rest is no second fault.
        self.is_lost |= message.is_err() && self.length.is_none();
        Some(message)
    }
}

/// An editor's buffer can hold what is not Unicode. Refusing a change for that would leave our copy
/// of the file wrong from then on, so each such character is replaced by one of the same width.
fn json(body: &[u8]) -> Result<Value, String> {
    let text = String::from_utf8_lossy(body);
    serde_json::from_str(&text)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(text)))
        .map_err(|error| format!("a message is not JSON: {error}"))
}

fn without_lone_surrogates(json: Cow<str>) -> String {
    let mut json = json.into_owned();
    let unit = |json: &str, at: usize| {
        u16::from_str_radix(json.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok()
    };
    let mut at = 0;
    while let Some(escape) = json.as_bytes().iter().skip(at).position(|&byte| byte == b'\\') {
        at += escape;
        at += match (unit(&json, at), unit(&json, at + 6)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => 12,
            (Some(0xD800..=0xDFFF), _) => {
                json.replace_range(at..at + 6, "\\uFFFD");
                6
            }
            _ => 2,
        };
    }
    json
}
