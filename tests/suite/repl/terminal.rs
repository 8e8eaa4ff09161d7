//! The REPL through a pseudo-terminal. This file holds the harness.
//!
//! Every step waits for what it expects to be printed or to be on the screen, so a slow machine
//! changes nothing.

mod debugging;
mod editing;
mod history;
mod indenting;
mod ownership;
mod pasting;
mod prompt;
mod transcripts;

use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use rexpect::session::PtySession;
use tempfile::{TempDir, tempdir};

/// The editor turns on bracketed paste when it starts to read an input, and off when it has one.
const READING: &str = "\x1b[?2004h";
const HAS_READ: &str = "\x1b[?2004l";
const UP: &str = "\x1b[A";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";

const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    process: PtySession,
    emulator: vt100::Parser,
}

impl Terminal {
    fn spawn(folder: &Path, environment: &[(&str, &str)]) -> Terminal {
        Terminal::spawn_sized(folder, environment, 100, 50)
    }

    fn spawn_sized(
        folder: &Path,
        environment: &[(&str, &str)],
        columns: u16,
        rows: u16,
    ) -> Terminal {
        Terminal::spawn_command(folder, environment, "", (columns, rows))
    }

    /// The shell reads `arguments`.
    fn spawn_command(
        folder: &Path,
        environment: &[(&str, &str)],
        arguments: &str,
        (columns, rows): (u16, u16),
    ) -> Terminal {
        let mut command = Command::new("/bin/sh");
        let script = format!("stty cols {columns} rows {rows} && exec \"$0\" {arguments}");
        command.args(["-c", &script, env!("CARGO_BIN_EXE_banter")]);
        command.current_dir(folder).env("TERM", "xterm").env("NO_COLOR", "1");
        command.env("BANTER_HISTORY", "history").envs(environment.iter().copied());
        crate::support::hear_ctrl_c(&mut command);
        let process = rexpect::session::spawn_command(command, Some(PATIENCE.as_millis() as u64));
        let emulator = vt100::Parser::new(rows.try_into().unwrap(), columns.try_into().unwrap(), 0);
        Terminal { process: process.unwrap(), emulator }
    }

    fn open() -> (Terminal, TempDir) {
        let folder = tempdir().unwrap();
        (Terminal::open_with(folder.path(), &[]), folder)
    }

    fn open_with(folder: &Path, environment: &[(&str, &str)]) -> Terminal {
        Terminal::spawn(folder, environment).greeted()
    }

    fn open_sized(folder: &Path, columns: u16, rows: u16) -> Terminal {
        Terminal::spawn_sized(folder, &[], columns, rows).greeted()
    }

    fn greeted(mut self) -> Terminal {
        assert!(self.until(READING).contains(":help"));
        self
    }

    fn press(&mut self, keys: &str) {
        self.process.send(keys).unwrap();
        self.process.flush().unwrap();
    }

    /// Takes in what is printed, a byte at a time, until that or the screen is as wanted.
    #[track_caller]
    fn wait(&mut self, wanted: &str, is_done: impl Fn(&[u8], &vt100::Screen) -> bool) -> Vec<u8> {
        let (mut printed, mut deadline) = (Vec::new(), Instant::now() + PATIENCE);
        while !is_done(&printed, self.emulator.screen()) {
            // rexpect makes a character of each byte.
            if let Some(byte) = self.process.try_read().map(|it| it as u8) {
                printed.push(byte);
                self.emulator.process(&[byte]);
                deadline = Instant::now() + PATIENCE;
            } else {
                let screen = self.emulator.screen();
                assert!(Instant::now() < deadline, "no {wanted:?} in:\n{}", screen.contents());
                std::thread::sleep(Duration::from_millis(2));
            }
        }
        printed
    }

    /// Gives what is printed before `text`.
    #[track_caller]
    fn until(&mut self, text: &str) -> String {
        let printed = self.wait(text, |printed, _| printed.ends_with(text.as_bytes()));
        String::from_utf8_lossy(&printed[..printed.len() - text.len()]).replace("\r\n", "\n")
    }

    /// Waits until these are the last lines on the screen.
    #[track_caller]
    fn shows(&mut self, lines: &[impl AsRef<str>]) {
        let wanted = lines.iter().map(AsRef::as_ref).collect::<Vec<_>>().join("\n");
        self.wait(&wanted, |_, screen| {
            let rows: Vec<_> =
                screen.contents().lines().map(|it| it.trim_end().to_owned()).collect();
            rows.join("\n").trim_end().ends_with(&wanted)
        });
    }

    /// Types on an empty line, and presses each key only when the one before it has been shown.
    #[track_caller]
    fn type_slowly(&mut self, line: &str) {
        for (at, key) in line.char_indices() {
            self.press(&key.to_string());
            let typed = line[..at + key.len_utf8()].trim_start();
            self.wait(typed, |_, screen| {
                let (row, column) = screen.cursor_position();
                screen.contents_between(row, 0, row, column).ends_with(typed)
            });
        }
    }

    /// Presses keys that end an input, and gives what is printed before the next prompt.
    #[track_caller]
    fn answer(&mut self, keys: &str) -> String {
        self.press(keys);
        self.until(HAS_READ);
        self.until("\n");
        self.until(READING)
    }

    #[track_caller]
    fn enter(&mut self, keys: &str) -> String {
        self.answer(&format!("{keys}\r"))
    }

    #[track_caller]
    fn paste(&mut self, text: &str) -> String {
        self.enter(&format!("\x1b[200~{}\x1b[201~", text.replace('\n', "\r")))
    }
}

/// The lines of `text` as the screen shows them, when it is the first input.
fn prompted(text: &str) -> Vec<String> {
    let prompts = ["auto:gscript> "].into_iter().chain(std::iter::repeat("          ..> "));
    prompts
        .zip(text.split('\n'))
        .map(|(prompt, line)| format!("{prompt}{line}").trim_end().into())
        .collect()
}
