//! The process's own streams and signals, for the command line and the REPL.
//!
//! Nothing here panics when a stream is closed or full, as `println!` would.

pub mod signals;
pub mod streams;

use std::io::{self, IsTerminal, Write};

use crate::runtime::host::{Stream, describe};
use crate::session::{Error, ErrorKind, Session};
use crate::source::{Colour, Message, Sources, Span};
use streams::Writer;

/// How the process ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success,
    /// The program asked for this one, which is not zero.
    Chosen(u8),
    /// An error in the program, or a limit.
    Failure,
    /// A wrong command line, or an unreadable file.
    Usage,
    Interrupted,
}

impl Status {
    pub fn number(self) -> u8 {
        match self {
            Status::Success => 0,
            Status::Chosen(number) => number,
            Status::Failure => 1,
            Status::Usage => 2,
            Status::Interrupted => 130,
        }
    }

    /// The status that the session's last input asked for, if it ended the program with one.
    pub fn chosen_in(session: &Session) -> Option<Status> {
        session.exit_status().map(|it| if it == 0 { Status::Success } else { Status::Chosen(it) })
    }

    pub fn of(error: &Error) -> Status {
        match error.kind() {
            ErrorKind::OutputClosed => Status::Success,
            ErrorKind::Source => Status::Usage,
            ErrorKind::Interrupted => Status::Interrupted,
            _ => Status::Failure,
        }
    }
}

/// Writes to standard output.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Error> {
    Writer(Stream::Output).write_all(text.as_ref()).map_err(|error| {
        let is_closed = error.kind() == io::ErrorKind::BrokenPipe;
        let kind = if is_closed { ErrorKind::OutputClosed } else { ErrorKind::Runtime };
        let text = format!("cannot write to standard output: {}", describe(&error));
        Error::placeless(kind, Message::new(text))
    })
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub fn print_error(text: &str) {
    let _ = Writer(Stream::Error).write_all(text.as_bytes());
}

/// Shows an error, unless it is one to keep quiet about, and gives the status that it calls for.
pub fn report(error: &Error) -> Status {
    if error.kind() != ErrorKind::OutputClosed {
        print_error(&format!("{error}\n"));
    }
    Status::of(error)
}

pub fn report_stats(session: &Session) {
    print_error(&format!("{}\n", session.stats().to_string().trim_end()));
}

pub fn warn(message: Message) {
    let warning = message.warning_at(Span::NONE);
    print_error(&warning.render(&Sources::default(), colour_of(&io::stderr())));
}

pub fn colour_of(stream: &impl IsTerminal) -> Colour {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || std::env::var_os("TERM").is_some_and(|value| value == "dumb");
    if !is_refused && stream.is_terminal() { Colour::Ansi } else { Colour::Plain }
}
