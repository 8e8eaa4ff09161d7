//! Types the transcripts in the docs and in `tests/debugger/`, and compares the answers.
//!
//! A transcript may start with its command, as in `$ banter debug sums.gs`. `BANTER_BLESS=1` writes the
//! answers in `tests/debugger/` anew.

use std::path::Path;

use tempfile::tempdir;

use super::Terminal;
use crate::cli::documents::{EXTENSIONS, fences};
use crate::support::{JIT_MODES, project};

/// Splits a line after its prompt, if it starts with one.
fn split_prompt(line: &str) -> Option<(&str, &str)> {
    let (prompt, typed) = line.split_once('>')?;
    let name = prompt.trim_start().trim_start_matches("debug ").trim_start_matches("auto:");
    let is_prompt = name == ".." || name.parse::<banter::Language>().is_ok();
    is_prompt.then(|| (&line[..=prompt.len()], typed.strip_prefix(' ').unwrap_or(typed)))
}

/// Types a transcript's inputs, and gives the transcript that really comes of them.
fn replay(transcript: &str, folder: &Path, options: &str, environment: &[(&str, &str)]) -> String {
    let command = transcript.lines().next().filter(|line| line.starts_with("$ banter"));
    let words = command.map_or("repl", |line| &line["$ banter ".len()..]);
    let (verb, rest) = words.split_once(' ').unwrap_or((words, ""));
    let (arguments, environment) =
        (format!("{verb} {options} {rest}"), [environment, &[("TERM", "dumb")]].concat());
    let mut terminal = Terminal::spawn_command(folder, &environment, &arguments, (100, 50));
    terminal.until("leaves.\r\n");
    let mut typed = transcript.lines().filter_map(|line| Some(split_prompt(line)?.1));
    terminal.press(&typed.clone().chain([":quit"]).flat_map(|it| [it, "\n"]).collect::<String>());
    let shown = terminal.process.exp_eof().unwrap().chars().map(|it| it as u8).collect();

    // The terminal does not echo, so each prompt is followed at once by its answer.
    let mut replayed = command.map_or(String::new(), |line| format!("{line}\n"));
    for mut line in String::from_utf8(shown).unwrap().lines() {
        while let Some((prompt, answer)) = split_prompt(line) {
            let Some(typed) = typed.next() else { return replayed };
            replayed += format!("{prompt} {typed}").trim_end();
            replayed.push('\n');
            line = answer;
        }
        replayed += &format!("{line}\n");
    }
    replayed
}

/// The program above a transcript is there as `example.gs`, or with its own language's extension.
#[test]
fn the_transcripts_in_the_docs_are_true() {
    let (folder, mut transcripts) = (tempdir().unwrap(), 0);
    for fence in fences() {
        if let Some((_, extension)) = EXTENSIONS.iter().find(|(name, _)| *name == fence.tag) {
            std::fs::write(folder.path().join(format!("example.{extension}")), fence.text).unwrap();
        } else if fence.tag == "repl" {
            let replayed = replay(&fence.text, folder.path(), "", &[]);
            assert!(replayed == fence.text, "{} is really:\n{replayed}", fence.place);
            transcripts += 1;
        }
    }
    assert!(transcripts > 0);
}

#[test]
fn the_debugger_answers_alike_in_every_jit_mode() {
    let folder = project().join("tests/debugger");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == "transcript"));
    assert!(!paths.is_empty());
    let no_history = ("BANTER_HISTORY", "");
    for path in paths {
        let mut expected = std::fs::read_to_string(&path).unwrap();
        if std::env::var_os("BANTER_BLESS").is_some() {
            expected = replay(&expected, &folder, "--jit off", &[no_history]);
            std::fs::write(&path, &expected).unwrap();
        }
        let stressed = [no_history, ("BANTER_JIT_STRESS", "1"), ("BANTER_GC_STRESS", "1")];
        let modes = JIT_MODES.map(|mode| (mode, &stressed[..1]));
        for (mode, environment) in modes.into_iter().chain([("auto", &stressed[..])]) {
            let replayed = replay(&expected, &folder, &format!("--jit {mode}"), environment);
            assert!(replayed == expected, "{path:?}, {mode}, {environment:?}:\n{replayed}");
        }
    }
}
