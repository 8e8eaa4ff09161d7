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
use crate::session::{Error, Language, is_blank};
use crate::source::{Message, decode};

/// In the order in which they are tried.
const VARIABLES: [&str; 2] = ["VISUAL", "EDITOR"];
/// How a shell says that it could not start a program.
const CANNOT_START: [i32; 2] = [126, 127];

/// What an editor has left in its file.
pub struct Edited {
    pub text: Vec<u8>,
    /// An error if the editor failed, and so nothing may run.
    pub outcome: Result<(), Error>,
}

impl Edited {
    pub fn is_blank(&self) -> bool {
        decode(&self.text).is_ok_and(|text| is_blank(&text))
    }
}

impl Repl<'_> {
    pub(super) fn edit(&mut self) -> Result<(), Error> {
        let text = self.last_input.clone();
        let language = self.judge().language_of(&decode(&text).unwrap_or_default());
        let Some(edited) = self.hand_to_editor(&text, language, ":edit")? else { return Ok(()) };
        if edited.is_blank() {
            return edited.outcome;
        }
        self.keep_edited(&edited.text);
        edited.outcome.and_then(|()| self.evaluate(&edited.text))
    }

    /// Gives nothing if a signal has ended the session meanwhile. `command` would open the text again.
    pub(super) fn hand_to_editor(
        &mut self,
        text: &[u8],
        language: Language,
        command: &str,
    ) -> Result<Option<Edited>, Error> {
        let (variable, editor) = chosen_editor()?;
        // The extension lets the editor choose its colours.
        let extension = language.ask(|it| it.extensions()[0]);
        let folder = tempfile::Builder::new().prefix("banter-").tempdir().map_err(cannot_edit)?;
        let path = folder.path().join("input").with_extension(extension);
        let decoded = decode(text).unwrap_or_default();
        let ending = if decoded.is_empty() || decoded.ends_with('\n') { "" } else { "\n" };
        std::fs::write(&path, [text, ending.as_bytes()].concat()).map_err(cannot_edit)?;

        let status = signals::without_quit(|| open(&editor, &path, self.lines.is_terminal()));
        if self.heed_signals() {
            return Ok(None);
        }
        let outcome = match status.map_err(cannot_edit)? {
            status if status.success() => Ok(()),
            status => Err(failure(variable, &editor, status, command)),
        };
        Ok(Some(Edited { text: self.session.read_file(&path)?, outcome }))
    }

    /// Makes an edited text the last input, and adds it to the history.
    pub(super) fn keep_edited(&mut self, text: &[u8]) {
        _ = decode(text).inspect(|text| self.lines.remember(text));
        self.last_input = text.to_vec();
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

fn failure(variable: &str, editor: &OsStr, status: ExitStatus, command: &str) -> Error {
    let editor = editor.display();
    let message = match status.code() {
        Some(code) if CANNOT_START.contains(&code) => {
            Message::new(format!("cannot start the editor `{editor}`"))
                .help(format!("set `{variable}` to an editor that is installed"))
        }
        Some(code) => Message::new(format!("the editor `{editor}` ended with status {code}")),
        None => Message::new(format!("the editor `{editor}` was stopped by a signal")),
    };
    refusal(message.note(format!("nothing has run, and `{command}` opens the same text again")))
}

fn cannot_edit(error: io::Error) -> Error {
    refusal(Message::new(format!("cannot hand the input to an editor: {}", describe(&error))))
}
