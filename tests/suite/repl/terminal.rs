//! The REPL through a pseudo-terminal: keys, pastes, the history, and the transcripts in the docs.

use std::path::Path;
use std::process::Command;

use rexpect::session::PtySession;
use tempfile::{TempDir, tempdir};

use crate::cli::documents::fences;
use crate::cli::every_case;
use crate::cli::files::reads_itself;
use crate::support::{JIT_MODES, Outcome, banter};

/// The editor turns on bracketed paste when it starts to read a line, and off when it has one.
const READING: &str = "\x1b[?2004h";
const HAS_READ: &str = "\x1b[?2004l";
const UP: &str = "\x1b[A";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";

struct Terminal(PtySession);

impl Terminal {
    fn spawn(folder: &Path, environment: &[(&str, &str)]) -> Terminal {
        let mut command = Command::new(env!("CARGO_BIN_EXE_banter"));
        command.current_dir(folder).env("TERM", "xterm").env("NO_COLOR", "1");
        command.env("BANTER_HISTORY", "history").envs(environment.iter().copied());
        Terminal(rexpect::session::spawn_command(command, Some(15_000)).unwrap())
    }

    fn open_with(folder: &Path, environment: &[(&str, &str)]) -> Terminal {
        let mut terminal = Terminal::spawn(folder, environment);
        assert!(terminal.until(READING).contains(":help"));
        terminal
    }

    fn open() -> (Terminal, TempDir) {
        let folder = tempdir().unwrap();
        (Terminal::open_with(folder.path(), &[]), folder)
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    fn until(&mut self, text: &str) -> String {
        // rexpect makes a character of each byte.
        let bytes: Vec<u8> = self.0.exp_string(text).unwrap().chars().map(|it| it as u8).collect();
        String::from_utf8_lossy(&bytes).replace("\r\n", "\n")
    }

    /// Presses keys that end a line, and gives what is printed before the next prompt.
    fn answer(&mut self, keys: &str) -> String {
        self.press(keys);
        self.until(HAS_READ);
        self.until("\n");
        self.until(READING)
    }

    fn enter(&mut self, keys: &str) -> String {
        self.answer(&format!("{keys}\r"))
    }

    fn paste(&mut self, text: &str) -> String {
        self.enter(&format!("\x1b[200~{}\x1b[201~", text.replace('\n', "\r")))
    }
}

#[test]
fn the_prompt_shows_the_language_and_ctrl_d_leaves() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.until("auto:gscript> ");
    assert_eq!(terminal.enter("R1 G 7"), "7\n");
    terminal.until("auto:az> ");
    assert!(terminal.enter("O 1").starts_with("error"));
    assert_eq!(terminal.enter("gb2 /b/"), "");
    terminal.enter(":lang fetlang");
    assert!(!terminal.until("fetlang> ").contains("auto"));
    terminal.press(CTRL_D);
    terminal.0.exp_eof().unwrap();
    assert!(format!("{:?}", terminal.0.process().wait().unwrap()).ends_with(", 0)"));
}

#[test]
fn tab_completes_keywords_names_commands_and_paths() {
    let (mut terminal, folder) = Terminal::open();
    std::fs::create_dir(folder.path().join("my files")).unwrap();
    std::fs::write(folder.path().join("my files/hello.gs"), ">mfw \"hello\"").unwrap();
    assert_eq!(terminal.enter(":lo\t my\th\t"), "hello\n");
    terminal.enter("Lick Captain Holt");
    assert_eq!(terminal.enter("Make slave scre\t Captain H\t"), "one\n");
    assert_eq!(terminal.enter(">mfw capt\t"), "1\n");
    assert!(terminal.enter(":help ergo\t").contains("Let us"));
}

#[test]
fn a_body_keeps_its_indentation() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.enter("If Vera is Vera");
    terminal.until("..>     ");
    terminal.enter("\tIf Vera is Vera");
    terminal.until("..>         ");
    terminal.enter("\t\tMake slave scream \"inside\"");
    terminal.until("..>         ");
    assert_eq!(terminal.enter(""), "inside\n");
}

#[test]
fn a_paste_that_the_terminal_does_not_mark_loses_no_line() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(">implying f isn't >function{n} {\r  n * 111\r}\r>f 6\r");
    terminal.until("\n666\r\n");
}

#[test]
fn a_paste_may_hold_sections_or_commands() {
    let (mut terminal, _folder) = Terminal::open();
    assert_eq!(terminal.paste("#lang az\nMA1 G 4\n#lang gscript\nM1 + 1\n"), "5\n");
    assert_eq!(terminal.paste(">mfw 1\n:lang az\n2 3\n"), "1\n23\n");
}

#[test]
fn every_case_prints_the_same_when_it_is_pasted() {
    let (mut terminal, _folder) = Terminal::open();
    let mut faults = Vec::new();
    for case in every_case() {
        let Ok(source) = std::fs::read_to_string(&case.path) else { continue };
        // On a terminal both streams are one, and a case's neighbours and path are not at hand.
        let scratch = tempdir().unwrap();
        let alone = Outcome::of(banter().current_dir(&scratch).arg("-").write_stdin(&*source));
        let expected = String::from_utf8_lossy(&case.beside("out")).replace("\r\n", "\n");
        let reads = ["yfw", "mistress", "R0", "saint andrew"];
        if alone != (Outcome { status: Some(0), output: expected.clone(), errors: "".into() })
            || reads.iter().any(|it| source.to_lowercase().contains(&it.to_lowercase()))
            || reads_itself(&source)
            || invokes_itself(&source)
        {
            continue;
        }
        let printed = terminal.paste(&source);
        // What may follow is the end of an open line, and one shown value.
        if printed.strip_prefix(&expected).is_none_or(|rest| rest.trim().contains('\n')) {
            faults.push(format!("{} printed {printed:?}", case.path.display()));
        }
        terminal.answer(CTRL_C);
        terminal.enter(":reset");
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn ctrl_c_stops_a_loop_and_keeps_its_variables() {
    let (mut terminal, _folder) = Terminal::open();
    for mode in JIT_MODES {
        terminal.enter(":reset");
        terminal.enter(&format!(":jit {mode}"));
        terminal.enter(">implying n isn't 0");
        terminal.press(
            ">bump true { >implying n wasn't n + 1 n is 50000 TIER: >mfw n * 2 100% accurate }\r",
        );
        terminal.until("100000");
        terminal.press(CTRL_C);
        assert!(terminal.until(READING).contains("interrupted"));
        assert_eq!(terminal.enter("n >= 50000"), "true\n");
    }
}

#[test]
fn ctrl_c_drops_an_unfinished_input_and_ctrl_d_reports_it() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.enter(">mfw (1 +");
    assert_eq!(terminal.answer(CTRL_C), "");
    assert_eq!(terminal.enter("2"), "2\n");
    terminal.enter(">mfw \"open");
    assert!(terminal.answer(CTRL_D).starts_with("error"));
    assert_eq!(terminal.enter("3"), "3\n");
}

#[test]
fn two_repls_share_one_history_and_a_later_one_recalls_it() {
    let (mut one, folder) = Terminal::open();
    let mut other = Terminal::open_with(folder.path(), &[]);
    one.enter(">mfw \"a\\\\b\"");
    other.paste(">mfw 1\n>mfw 2");
    one.enter("3 + 4");
    let history = std::fs::read_to_string(folder.path().join("history")).unwrap();
    assert_eq!(history, ">mfw \"a\\\\\\\\b\"\n>mfw 1\\n>mfw 2\n3 + 4\n");

    let mut later = Terminal::open_with(folder.path(), &[]);
    assert_eq!(later.enter(&UP.repeat(2)), "1\n2\n");
    assert_eq!(later.enter("\x12a\\"), "a\\b\n");
}

#[test]
fn an_unwritable_history_costs_one_warning() {
    let folder = tempdir().unwrap();
    let mut terminal = Terminal::open_with(folder.path(), &[("BANTER_HISTORY", ".")]);
    assert!(terminal.enter("1").starts_with("warning: cannot write"));
    assert_eq!(terminal.enter("2"), "2\n");
    assert_eq!(terminal.enter(UP), "2\n");
}

#[test]
fn input_is_coloured_and_hinted_unless_colour_is_refused() {
    let folder = tempdir().unwrap();
    let mut coloured = Terminal::open_with(folder.path(), &[("NO_COLOR", "")]);
    coloured.press(">mfw \"tea\"");
    coloured.until("\x1b[32m\"tea\"\x1b[0m");
    coloured.enter("");
    coloured.press(">mf");
    coloured.until("\x1b[2mw \"tea\"\x1b[0m");

    let mut plain = Terminal::open_with(folder.path(), &[]);
    plain.press(">mfw \"tea\" + 1\r");
    assert!(!plain.until(READING).contains("\x1b[0m"));
}

#[test]
fn the_transcripts_in_the_docs_are_true() {
    let transcripts: Vec<_> = fences().into_iter().filter(|fence| fence.tag == "repl").collect();
    assert!(!transcripts.is_empty());
    for transcript in transcripts {
        let folder = tempdir().unwrap();
        let mut terminal = Terminal::spawn(folder.path(), &[("TERM", "dumb")]);
        let typed = transcript.text.lines().filter_map(typed_part);
        // The terminal does not echo, so each prompt is followed at once by its answer.
        let answers = transcript.text.lines().map(|line| match typed_part(line) {
            Some(typed) => format!("{} ", line[..line.len() - typed.len()].trim_end()),
            None => format!("{line}\n"),
        });
        terminal.until("leaves.\r\n");
        terminal.press(&typed.chain([":quit"]).flat_map(|it| [it, "\n"]).collect::<String>());
        let shown = terminal.0.exp_eof().unwrap().chars().map(|it| it as u8).collect();
        let shown = String::from_utf8(shown).unwrap().replace("\r\n", "\n");
        let last_prompt = shown.trim_end().rfind(['\n', ' ']).map_or(0, |at| at + 1);
        assert_eq!(shown[..last_prompt], answers.collect::<String>(), "{}", transcript.place);
    }
}

/// What follows the prompt, on a line that has one.
fn typed_part(line: &str) -> Option<&str> {
    let (prompt, typed) = line.split_once('>')?;
    let name = prompt.trim_start().trim_start_matches("auto:");
    let is_prompt = name == ".." || name.parse::<banter::Language>().is_ok();
    is_prompt.then(|| typed.strip_prefix(' ').unwrap_or(typed))
}

/// Such an AZ program sees its own value, which at a prompt is never that of a `G`.
fn invokes_itself(source: &str) -> bool {
    source.contains("V M ")
}

#[test]
fn keys_that_come_with_an_input_go_to_its_program_and_then_to_the_prompt() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(">mfw (>yfw) + \"!\"\rRobin\tRed\r>mfw 6 * 7\r>mfw 2 +");
    terminal.until("Robin\tRed!\r\n");
    terminal.until("42\r\n");
    terminal.until(READING);
    assert_eq!(terminal.enter(" 3"), "5\n");
}

#[test]
fn backspace_takes_one_step_off_an_indent_of_any_spaces() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.enter("\u{a0} \u{a0} >bump false {");
    // Typing takes longer than this, and a quicker line would be taken for a paste.
    std::thread::sleep(std::time::Duration::from_millis(100));
    terminal.enter("\x7f}");
    terminal.enter("\u{a0} \u{a0}    \x7f1");
    assert_eq!(terminal.enter("6 * 7"), "42\n");
    terminal.press(&UP.repeat(3));
    terminal.until("{\r\n    }");
}

#[test]
fn released_histories_are_recalled_whole() {
    for release in crate::promises::releases() {
        let folder = tempdir().unwrap();
        let history = std::fs::read_to_string(release.join("history")).unwrap();
        std::fs::write(folder.path().join("history"), &history).unwrap();
        let mut terminal = Terminal::open_with(folder.path(), &[]);
        // Ctrl-P goes back an entry at a time, and each that is run becomes the latest.
        let count = history.lines().count();
        let printed: String = (0..count).map(|_| terminal.enter(&"\x10".repeat(count))).collect();
        let expected = std::fs::read_to_string(release.join("session.out")).unwrap();
        assert!(printed.ends_with(&expected), "{printed}");
        assert_eq!(
            std::fs::read_to_string(folder.path().join("history")).unwrap(),
            history.repeat(2)
        );
    }
}
