//! Decides where one input ends and the next begins.

use super::editor::Context;
use super::lines::{Line, continuation};
use super::{Repl, commands};
use crate::console::Status;
use crate::lang::Completeness;
use crate::lang::syntax::is_space;
use crate::session::{Error, Session, directive, is_blank};
use crate::source::{MAX_SOURCE_BYTES, unify_line_ends};

/// Each look at an input reads all of it, so a longer one is not looked at after indented lines.
const LONG_INPUT: usize = 16 << 10;

/// Why no more lines are read for an input.
enum Ending {
    /// It runs as it is, whole or not.
    Ready,
    Cancelled,
    /// A pipe brought this line, and the decoder will say what is wrong with it.
    NotText(Vec<u8>),
}

impl Repl<'_> {
    /// Reads the next input or command, and carries it out.
    pub(super) fn step(&mut self) -> Result<(), Error> {
        let (first, is_whole) = match self.read_line("") {
            Line::Text(text) if !is_blank(&text) => (text, false),
            Line::Rest { text, .. } if !is_blank(&text) => (text, true),
            Line::NotText(bytes) => return self.evaluate(&bytes),
            other => {
                self.is_over |= matches!(other, Line::End);
                return Ok(());
            }
        };
        // A paste with commands in it is a transcript.
        if !is_whole && first.contains('\n') && first.lines().any(commands::is_known) {
            self.lines.put_back(first.lines());
            return Ok(());
        }
        if let Some(name) = directive(&first).filter(|name| !name.contains('\n')) {
            self.lines.remember(&first);
            return self.choose_language(name);
        }
        match (commands::is_command(&first), commands::start_of_code(&first)) {
            (true, None) => {
                self.lines.remember(&first);
                self.obey(&first)
            }
            (_, Some(start)) => self.gather_and_run(first, start, is_whole),
            (false, None) => {
                let advice = commands::advice_on_word(&first);
                self.gather_and_run(first, 0, is_whole).map_err(|error| match advice {
                    Some(advice) => error.with_help(advice),
                    None => error,
                })
            }
        }
    }

    /// The code in `text` begins at `start`, which is after the name in a command such as `:time`.
    fn gather_and_run(
        &mut self,
        mut text: String,
        start: usize,
        is_whole: bool,
    ) -> Result<(), Error> {
        let ending = if is_whole { Ending::Ready } else { self.gather(&mut text, start) };
        self.lines.remember(&text);
        self.last_input = text[start..].trim_end().into();
        let goes_to_editor = self.lines.next_put_back().is_some_and(commands::is_edit)
            && self.judge().completeness(text[start..].trim_end()) != Completeness::Complete;
        match ending {
            Ending::Ready if goes_to_editor => Ok(()),
            Ending::Ready if start > 0 => self.obey(&text),
            Ending::Ready => self.evaluate(text.as_bytes()),
            Ending::Cancelled => Ok(()),
            Ending::NotText(line) => {
                self.evaluate(&[&text.as_bytes()[start..], b"\n", &line].concat())
            }
        }
    }

    fn gather(&mut self, text: &mut String, start: usize) -> Ending {
        let mut state = self.judge().completeness_of_whole(&text[start..]);
        let mut follows_blank = false;
        while state != Completeness::Complete && text.len() <= MAX_SOURCE_BYTES {
            let code = &text[start..];
            let line = match self.read_line(code) {
                Line::Rest { text: rest, .. } => {
                    text.extend(["\n", &rest]);
                    break;
                }
                Line::Text(line) => line,
                Line::NotText(bytes) => return Ending::NotText(bytes),
                Line::Cancelled => return Ending::Cancelled,
                Line::End => break,
            };
            if self.judge().begins_another_input(code, state, &line) {
                self.lines.put_back([&*line].into_iter());
                break;
            }
            // Two blank lines are a typist's way out of an input that will not end.
            let gives_up = follows_blank && self.lines.is_terminal();
            follows_blank = is_blank(&line);
            if follows_blank && (state == Completeness::Open || gives_up) {
                break;
            }
            text.extend(["\n", &line]);
            if text.len() < LONG_INPUT || !line.starts_with(is_space) {
                state = self.judge().completeness(&text[start..]);
            }
        }
        Ending::Ready
    }

    /// Reads the line that follows `earlier`, which is empty at the start of an input.
    fn read_line(&mut self, earlier: &str) -> Line {
        let (fixed, last) = (self.language, self.session.last_language);
        let name = fixed.map_or_else(|| format!("auto:{}", last.name()), |it| it.name().into());
        let first = format!("{name}> ");
        let prompt = if earlier.is_empty() { first } else { continuation(first.len()) };
        let context =
            |it: &Session| Context { earlier: earlier.to_owned(), fixed, last, names: it.names() };
        let line = self.lines.read(&prompt, context, &mut self.session);
        // A Ctrl-C at the prompt is not meant for the next program.
        self.session.signal().clear();
        match line {
            Line::Text(text) => Line::Text(unify_line_ends(&text)),
            Line::Rest { text, next } => {
                self.lines.put_back(next.as_deref().into_iter());
                Line::Rest { text: unify_line_ends(&text), next: None }
            }
            Line::Cancelled if !self.lines.is_terminal() => {
                (self.status, self.is_over) = (Status::Interrupted, true);
                Line::Cancelled
            }
            other => other,
        }
    }
}
