//! Keeps a program running whose file has the name of a newer command.
//!
//! `banter bench x` once ran the file `bench`, with the argument `x`, and it still does if there is
//! such a program. Only the first word is in doubt: after an option, a word is never a command.

use std::ffi::OsString;
use std::path::Path;

use clap::CommandFactory;

use super::arguments::CommandLine;
use crate::lang::syntax::one_of;
use crate::session::{Choice, Error, ErrorKind, Session};
use crate::source::Message;

/// The commands that are younger than the first release.
const YOUNG_COMMANDS: [&str; 3] = ["bench", "dap", "debug"];

/// Says that the next word is a command, whatever files there are.
const COMMAND_OPTION: &str = "--command";

/// Rewrites the words after `banter`, so that the first is a command if it is a command's name.
pub fn settle(mut words: Vec<OsString>) -> Result<Vec<OsString>, Error> {
    match words.first().and_then(|first| first.to_str()) {
        Some(COMMAND_OPTION) => {
            words.remove(0);
            require_command(words.first())?;
        }
        Some(word) if YOUNG_COMMANDS.contains(&word) && is_program(Path::new(word)) => {
            words.insert(0, "run".into());
        }
        _ => {}
    }
    Ok(words)
}

/// Whether it is text in a clear language. A program with a mistake in it is still a program.
fn is_program(path: &Path) -> bool {
    match path.metadata() {
        Ok(found) if found.is_file() => {
            let mut session = Session::new();
            let Ok(file) = session.load_file(path) else { return false };
            let problem = session.sections(&file, Choice::Detect).err();
            problem.is_none_or(|it| it.kind() != ErrorKind::Source)
        }
        // Looking into a pipe would use up the program.
        Ok(found) => !found.is_dir(),
        Err(_) => false,
    }
}

fn require_command(word: Option<&OsString>) -> Result<(), Error> {
    let definition = CommandLine::command();
    if word.is_some_and(|word| definition.find_subcommand(word).is_some()) {
        return Ok(());
    }
    let names: Vec<_> = definition.get_subcommands().map(clap::Command::get_name).collect();
    let message = Message::new(format!("`{COMMAND_OPTION}` must be followed by a command"));
    Err(Error::placeless(ErrorKind::Source, message.help(format!("choose {}", one_of(&names)))))
}
