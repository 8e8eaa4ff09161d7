//! Decides where one input ends and the next begins.

use super::assist::{Context, INDENT};
use super::lines::{Line, Prompt};
use super::{Repl, commands};
use crate::console::Status;
use crate::lang::syntax::is_space;
use crate::lang::{Class, Completeness, Fit};
use crate::session::{Error, Language, directive, is_blank};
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
        let first = match self.read_line("", "") {
            Line::Text(text) if !is_blank(&text) => text,
            Line::NotText(bytes) => return self.evaluate(&bytes),
            other => {
                self.is_over |= matches!(other, Line::End);
                return Ok(());
            }
        };
        // A pasted program is one input, as a file is. With commands in it, it is a transcript.
        if first.contains('\n') && first.lines().any(commands::is_known) {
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
            (_, Some(start)) => self.gather_and_run(first, start),
            (false, None) => {
                let advice = commands::advice_on_word(&first);
                self.gather_and_run(first, 0).map_err(|error| match advice {
                    Some(advice) => error.with_help(advice),
                    None => error,
                })
            }
        }
    }

    /// The code in `text` begins at `start`, which is after the name in a command such as `:time`.
    fn gather_and_run(&mut self, mut text: String, start: usize) -> Result<(), Error> {
        let ending = self.gather(&mut text, start);
        self.lines.remember(&text);
        match ending {
            Ending::Ready if start > 0 => self.obey(&text),
            Ending::Ready => self.evaluate(text.as_bytes()),
            Ending::Cancelled => Ok(()),
            Ending::NotText(line) => {
                self.evaluate(&[&text.as_bytes()[start..], b"\n", &line].concat())
            }
        }
    }

    fn gather(&mut self, text: &mut String, start: usize) -> Ending {
        let mut state = match self.completeness(&text[start..]) {
            // A paste has no more sections, and no more of a body, to wait for.
            _ if text.lines().any(|line| directive(line).is_some()) => Completeness::Complete,
            Completeness::Open if text.contains('\n') => Completeness::Complete,
            state => state,
        };
        let mut follows_blank = false;
        while state != Completeness::Complete && text.len() <= MAX_SOURCE_BYTES {
            let code = &text[start..];
            let indent = if self.lines.is_edited() { self.indent_after(code) } else { "".into() };
            let line = match self.read_line(code, &indent) {
                Line::Text(line) => line,
                Line::NotText(bytes) => return Ending::NotText(bytes),
                Line::Cancelled => return Ending::Cancelled,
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
        Ending::Ready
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
        // A no-break space indents as far as a plain one, and only plain ones step back together.
        let visible = last[..last.len() - words.len()].chars().filter(|it| it.is_whitespace());
        let indent: String = visible.map(|it| if it == '\t' { it } else { ' ' }).collect();
        indent + if opens { INDENT } else { "" }
    }

    fn completeness(&mut self, code: &str) -> Completeness {
        self.session.completeness(self.language_of(code), code)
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
