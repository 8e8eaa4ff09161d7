//! `banter debug`: the prompt, with a program that is stopped before its first statement.

use std::path::Path;

use super::arguments::Debug;
use super::run::{Origin, new_session};
use crate::console::Status;
use crate::repl::{self, Debugged, Settings};
use crate::runtime::host::{describe, open_input};
use crate::session::{Error, ErrorKind, Session};
use crate::source::Message;

pub fn debug(Debug { input, run }: &Debug) -> Result<Status, Error> {
    let refusal = |message| Error::placeless(ErrorKind::Source, message);
    let (origin, rest) = Origin::of(run)?;
    if let Origin::StandardInput = origin {
        let message = Message::new("the debugger reads its commands from standard input");
        return Err(refusal(
            message.help("so the program must be in a file, or given by `-e CODE`"),
        ));
    }
    let open = |path: &Path| {
        open_input(path).map_err(|error| {
            refusal(Message::new(format!("cannot read `{}`: {}", path.display(), describe(&error))))
        })
    };
    let load = |session: &mut Session| {
        origin.give_arguments(session, rest);
        origin.load(session, run.options.language.choice())
    };
    Ok(repl::run(Settings {
        new_session: &|host| new_session(host, &run.options),
        language: None,
        files: &[],
        debugged: Some(Debugged { load: &load, input: input.as_deref().map(open).transpose()? }),
        shows_stats: run.options.stats,
    }))
}
