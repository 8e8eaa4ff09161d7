//! The process's own streams and Ctrl-C, for the command line and the REPL.
//!
//! Nothing here panics when a stream is closed or full, as `println!` would.

use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::SigId;
use signal_hook::low_level::register;

use crate::runtime::host::describe;
use crate::session::{Error, ErrorKind, Session};
use crate::source::{Colour, Message, Sources, Span};

/// How the process ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success = 0,
    /// An error in the program, or a limit.
    Failure = 1,
    /// A wrong command line, or an unreadable file.
    Usage = 2,
    Interrupted = 130,
}

impl Status {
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
    let mut output = io::stdout().lock();
    output.write_all(text.as_ref()).and_then(|()| output.flush()).map_err(|error| {
        let is_closed = error.kind() == io::ErrorKind::BrokenPipe;
        let kind = if is_closed { ErrorKind::OutputClosed } else { ErrorKind::Runtime };
        let text = format!("cannot write to standard output: {}", describe(&error));
        Error::placeless(kind, Message::new(text))
    })
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub fn print_error(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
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

/// While one of these lives, Ctrl-C stops the running program. At other times it ends the process,
/// unless that was started with the signal ignored.
pub struct CtrlC(Option<SigId>);

static CATCHERS: AtomicUsize = AtomicUsize::new(0);

impl CtrlC {
    pub fn stops(session: &mut Session) -> CtrlC {
        static IS_HEEDED: OnceLock<bool> = OnceLock::new();
        let end_process = || {
            if CATCHERS.load(Ordering::SeqCst) == 0 {
                _ = signal_hook::low_level::emulate_default_handler(libc::SIGINT);
            }
        };
        CATCHERS.fetch_add(1, Ordering::SeqCst);
        let interrupter = session.interrupter();
        // SAFETY: the handlers only use atomics and raise a signal, which is safe in a handler.
        unsafe {
            let heed = || !is_ignored(libc::SIGINT) && register(libc::SIGINT, end_process).is_ok();
            let catch = || register(libc::SIGINT, move || interrupter.interrupt()).ok();
            CtrlC(IS_HEEDED.get_or_init(heed).then(catch).flatten())
        }
    }
}

impl Drop for CtrlC {
    fn drop(&mut self) {
        CATCHERS.fetch_sub(1, Ordering::SeqCst);
        self.0.map(signal_hook::low_level::unregister);
    }
}

fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new one given it is only filled in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}
