//! Decides where one input ends and the next begins.

use super::assist::{Context, INDENT};
use super::lines::{Line, Prompt};
use super::{Repl, commands};
use crate::console::Status;
use crate::lang::syntax::is_space;
use crate::lang::{Class, Completeness, Fit};
use crate::session::{Language, directive, is_blank};
use crate::source::{MAX_SOURCE_BYTES, unify_line_ends};

/// Each look at an input reads all of it, so a longer one is not looked at after indented lines.
const LONG_INPUT: usize = 16 << 10;

pub enum Entry {
    /// Bytes, since a pipe may bring some that are not text, and the decoder explains those.
    Code(Vec<u8>),
    /// A line that starts with `:`, with any more lines that its code needs.
    Command(String),
    /// The name on a `#lang` line.
    Language(String),
    Nothing,
}

impl Repl<'_> {
    pub(super) fn next_entry(&mut self) -> Entry {
        let first = match self.read_line("", "") {
            Line::Text(text) => text,
            Line::NotText(bytes) => return Entry::Code(bytes),
            Line::Cancelled => return Entry::Nothing,
            Line::End => {
                self.is_over = true;
                return Entry::Nothing;
            }
        };
        if is_blank(&first) {
            return Entry::Nothing;
        }
        // A pasted program is one input, as a file is. With commands in it, it is a transcript.
        if first.contains('\n') && first.lines().skip(1).any(commands::is_known) {
            self.lines.put_back(first.lines());
            return Entry::Nothing;
        }
        if let Some(name) = directive(&first).filter(|name| !name.contains('\n')) {
            self.lines.remember(&first);
            return Entry::Language(name.to_owned());
        }
        if !commands::is_command(&first) {
            return self.finish(first, 0).map_or_else(|other| other, |it| Entry::Code(it.into()));
        }
        match commands::start_of_code(&first) {
            Some(start) => self.finish(first, start).map_or_else(|other| other, Entry::Command),
            None => {
                self.lines.remember(&first);
                Entry::Command(first)
            }
        }
    }

    /// Reads lines until the code in `text`, which begins at `start`, is whole. If the input is
    /// cancelled or is not text, the error is the entry to take instead.
    fn finish(&mut self, mut text: String, start: usize) -> Result<String, Entry> {
        let mut state = match self.completeness(&text[start..]) {
            Completeness::Open if text.contains('\n') => Completeness::Complete,
            _ if text.lines().any(|line| directive(line).is_some()) => Completeness::Complete,
            state => state,
        };
        let mut follows_blank = false;
        while state != Completeness::Complete && text.len() <= MAX_SOURCE_BYTES {
            let code = &text[start..];
            let indent = if self.lines.is_edited() { self.indent_after(code) } else { "".into() };
            let line = match self.read_line(code, &indent) {
                Line::Text(line) => line,
                Line::NotText(bytes) => {
                    return Err(Entry::Code([text.as_bytes(), b"\n", &bytes].concat()));
                }
                Line::Cancelled => {
                    self.lines.remember(&text);
                    return Err(Entry::Nothing);
                }
                Line::End => break,
            };
            if self.begins_another_input(code, state, &line) {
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
                state = self.completeness(&text[start..]);
            }
        }
        self.lines.remember(&text);
        Ok(text)
    }

    fn begins_another_input(&self, code: &str, state: Completeness, line: &str) -> bool {
        if commands::is_known(line) || directive(line).is_some() {
            return true;
        }
        if state != Completeness::Open || self.language.is_some() || line.starts_with(is_space) {
            return false;
        }
        let (fit, best) = Language::best_fits(line);
        fit >= Fit::Likely && !best.contains(&self.language_of(code))
    }

    /// The last line's indentation, and one step more if that line opens something.
    fn indent_after(&self, code: &str) -> String {
        let language = self.language_of(code);
        let last = code.rsplit('\n').next().unwrap_or_default();
        let words = last.trim_start_matches(is_space);
        let with_next_line = format!("{code}\n ");
        let classes = language.ask(|it| it.highlight(&with_next_line));
        if classes.last().is_some_and(|(at, class)| *class == Class::Text && at.end > code.len()) {
            // Spaces here would become part of a string.
            return String::new();
        }
        let opens = language.ask(|it| it.completeness(words)) != Completeness::Complete;
        format!("{}{}", &last[..last.len() - words.len()], if opens { INDENT } else { "" })
    }

    fn completeness(&self, code: &str) -> Completeness {
        self.language_of(code).ask(|language| language.completeness(code))
    }

    fn language_of(&self, code: &str) -> Language {
        self.language.unwrap_or_else(|| self.session.last_language.or_better_for(code))
    }

    /// Reads the line that follows `earlier`, which is empty at the start of an input.
    fn read_line(&mut self, earlier: &str, indent: &str) -> Line {
        let (fixed, last) = (self.language, self.session.last_language);
        let name = fixed.map_or_else(|| format!("auto:{}", last.name()), |it| it.name().into());
        let text = match earlier {
            "" => format!("{name}> "),
            _ => format!("{:>width$}> ", "..", width = name.len()),
        };
        let signal = self.session.engine.runtime().signal.clone();
        let context =
            || Context { earlier: earlier.to_owned(), fixed, last, names: self.session.names() };
        let line = self.lines.read(Prompt { text: &text, indent }, context, &signal);
        // A Ctrl-C at the prompt is not meant for the next program.
        signal.clear();
        match line {
            Line::Text(text) => Line::Text(unify_line_ends(&text)),
            Line::Cancelled if !self.lines.is_terminal() => {
                (self.status, self.is_over) = (Status::Interrupted, true);
                Line::Cancelled
            }
            other => other,
        }
    }
}
