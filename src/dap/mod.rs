//! The debug adapter: it lets an editor drive the [debugger](crate::session::debug).
//!
//! The editor starts `banter dap` and sends requests such as "step" and "what is in this list?", in the
//! JSON of the Debug Adapter Protocol. Each becomes a call or two on a session, and nothing here knows
//! any language.
//!
//! One thread both runs the program and answers requests, so it never does the two at once. When a
//! request comes while the program runs, the [`inbox`] pauses that. The [`server`] answers, and lets
//! it carry on, and the editor never hears of the pause. The [`outbox`] sends the answers, and the
//! output that the program has given to its [`host`].

mod breakpoints;
mod client;
mod handles;
mod host;
mod inbox;
mod launch;
mod outbox;
mod running;
mod server;
mod stack;
mod variables;

use std::io::{self, Read, Write};

use crate::runtime::host::Host;
use crate::session::{Error, Session};

/// Debugs one program for an editor, until that disconnects or closes the input.
pub fn serve(
    input: impl Read + Send + 'static,
    output: impl Write + Send + 'static,
    new_session: impl FnOnce(Box<dyn Host>) -> Session,
) -> io::Result<()> {
    let (outbox, program_input) = (outbox::Outbox::new(output)?, host::Input::default());
    let host = host::EditorHost { input: program_input.clone(), outbox: outbox.clone() };
    let mut session = new_session(Box::new(host));
    let inbox = inbox::Inbox::new(input, session.signal().clone())?;
    server::Server::new(session, inbox, outbox, program_input).run()
}

/// Why a request cannot be met, in words for the user.
struct Refusal(String);

type Answer<T> = Result<T, Refusal>;

impl<Text: Into<String>> From<Text> for Refusal {
    fn from(text: Text) -> Refusal {
        Refusal(text.into())
    }
}

/// An error in one line, for the places in an editor that have no room for its source.
fn in_brief(error: &Error) -> String {
    let first = &error.diagnostics()[0];
    first.help.first().map_or(first.message.clone(), |help| format!("{}; {help}", first.message))
}
