//! The language server: it answers an editor's questions about the text being typed.
//!
//! The editor starts `banter lsp`, sends it every change to an open file, and asks such things as
//! "what is at line 3, column 9?", in the JSON of the Language Server Protocol. The answers come from
//! the [index](crate::lang::index) that the front ends fill in. Nothing here knows any language, and
//! nothing runs the program.
//!
//! [`transport`] reads messages on a thread of its own, [`server`] takes them in order and keeps each
//! [`document`], and [`features`] has a file for each kind of question.

mod client;
mod document;
mod features;
mod files;
mod markup;
mod positions;
mod server;
mod transport;
pub mod uri;

use std::io::{self, BufReader, Read, Write};

/// How a conversation ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The editor asked the server to shut down first.
    Orderly,
    Abrupt,
}

/// Serves one editor, until that says `exit` or closes the input.
pub fn serve(input: impl Read + Send + 'static, output: impl Write) -> io::Result<Ending> {
    // The channel has no bound, so an editor that writes before it reads cannot be deadlocked.
    let (sender, inbox) = std::sync::mpsc::channel();
    let mut messages = transport::messages(BufReader::new(input));
    std::thread::Builder::new().spawn(move || messages.try_for_each(|it| sender.send(it).ok()))?;
    server::Server::new(io::BufWriter::new(output)).run(&inbox)
}
