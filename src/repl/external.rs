//! `:edit`, which hands the last input to the user's own editor, and runs what comes back.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use super::Repl;
use super::commands::refusal;
use crate::console::signals;
use crate::runtime::host::describe;
use crate::session::{Error, is_blank};
use crate::source::{Message, decode};

/// In the order in which they are tried.
const VARIABLES: [&str; 2] = ["VISUAL", "EDITOR"];
/// How a shell says that it could not start a program.
const CANNOT_START: [i32; 2] = [126, 127];

impl Repl<'_> {
    pub(super) fn edit(&mut self) -> Result<(), Error> {
        let (variable, editor) = chosen_editor()?;
        let text = decode(&self.last_input).unwrap_or_default();
        // The extension lets the editor choose its colours.
        let extension = self.judge().language_of(&text).ask(|it| it.extensions()[0]);
        let folder = tempfile::Builder::new().prefix("banter-").tempdir().map_err(cannot_edit)?;
        let path = folder.path().join("input").with_extension(extension);
        let ending = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
        std::fs::write(&path, [&self.last_input, ending.as_bytes()].concat())
            .map_err(cannot_edit)?;

        let status = signals::without_quit(|| open(&editor, &path, self.lines.is_terminal()));
        if self.heed_signals() {
            return Ok(());
        }
        let status = status.map_err(cannot_edit)?;
        let edited = self.session.read_file(&path)?;
        let text = decode(&edited).ok();
        let is_empty = text.as_deref().is_some_and(is_blank);
        if !is_empty {
            text.inspect(|text| self.lines.remember(text));
            self.last_input.clone_from(&edited);
        }
        if !status.success() {
            return Err(failure(variable, &editor, status));
        }
        if is_empty { Ok(()) } else { self.evaluate(&edited) }
    }
}

fn chosen_editor() -> Result<(&'static str, OsString), Error> {
    let setting = |name| Some((name, std::env::var_os(name)?));
    let mut settings = VARIABLES.into_iter().filter_map(setting);
    settings.find(|(_, editor)| !editor.as_encoded_bytes().trim_ascii().is_empty()).ok_or_else(
        || {
            let help =
                "set `VISUAL` or `EDITOR` before starting banter, as in `export EDITOR=nano`";
            refusal(Message::new("no editor has been chosen").help(help))
        },
    )
}

/// The shell reads the setting, so that it may have arguments and quotes.
fn open(editor: &OsStr, path: &Path, is_terminal: bool) -> io::Result<ExitStatus> {
    // Ctrl-C and the quit key are the editor's own business, so the shell must outlive them.
    let script = [OsStr::new("trap : INT QUIT;"), editor, OsStr::new(r#""$1""#)];
    // The rest of a pipe is for the REPL.
    let input = if is_terminal { Stdio::inherit() } else { Stdio::null() };
    let mut shell = Command::new("/bin/sh");
    shell.arg("-c").arg(script.join(OsStr::new(" "))).arg("sh").arg(path);
    let mut shell = shell.stdin(input).spawn()?;
    loop {
        if signals::termination().is_some() {
            _ = shell.kill();
        }
        match shell.try_wait()? {
            Some(status) => return Ok(status),
            None => std::thread::sleep(Duration::from_millis(10)),
        }
    }
}

fn failure(variable: &str, editor: &OsStr, status: ExitStatus) -> Error {
    let editor = editor.display();
    let message = match status.code() {
        Some(code) if CANNOT_START.contains(&code) => {
            Message::new(format!("cannot start the editor `{editor}`"))
                .help(format!("set `{variable}` to an editor that is installed"))
        }
        Some(code) => Message::new(format!("the editor `{editor}` ended with status {code}")),
        None => Message::new(format!("the editor `{editor}` was stopped by a signal")),
    };
    refusal(message.note("nothing has run, and `:edit` opens the same text again"))
}

fn cannot_edit(error: io::Error) -> Error {
    refusal(Message::new(format!("cannot hand the input to an editor: {}", describe(&error))))
}
