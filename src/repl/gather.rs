//! Decides where one input ends and the next begins.
//!
//! Only its language can tell that an input is complete, and each look reads all of it. So a long
//! input is not looked at after every line. If a look then finds it complete, the line where it
//! ended is found by halving, and those after that are put back.

use super::editor::Context;
use super::lines::{Line, continuation};
use super::{Repl, commands};
use crate::lang::Completeness;
use crate::lang::syntax::is_space;
use crate::session::{Error, Language, Session, directive, forgetting, is_blank};
use crate::source::{MAX_SOURCE_BYTES, unify_line_ends};

/// A longer input is not looked at after an indented line, which seldom ends one.
const LONG_INPUT: usize = 4 << 10;
/// All the looks at an input may read this many bytes, and this many times its length.
const FREE_READING: usize = 512 << 10;
const MOST_READINGS: usize = 8;

/// What the last look at an input found.
struct Look {
    language: Language,
    state: Completeness,
    /// How much of the text there was.
    length: usize,
    /// How many bytes it and the earlier looks have read.
    cost: usize,
}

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
            Line::Text(_) | Line::Rest { .. } => return self.repeat_motion(),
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
            return match forgetting(name) {
                Some(_) => self.evaluate(first.as_bytes()),
                None => self.choose_language(name),
            };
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
        let language = self.judge().language_of(&text[start..]);
        let state = self.judge().completeness_of_whole(&text[start..]);
        let mut look = Look { language, state, length: text.len(), cost: 0 };
        let mut follows_blank = false;
        while look.state != Completeness::Complete && text.len() <= MAX_SOURCE_BYTES {
            let is_behind = look.length < text.len();
            // Nothing is waited for, and nothing ends the input, on the word of an old look.
            if is_behind && !self.lines.has_more_now() {
                self.look_again(text, start, &mut look);
                continue;
            }
            let line = self.read_line(&text[start..]);
            let ends_input = |line: &str, repl: &mut Self| {
                // Two blank lines are a typist's way out of an input that will not end.
                let gives_up = follows_blank && repl.lines.is_terminal();
                is_blank(line) && (look.state == Completeness::Open || gives_up)
                    || repl.judge().begins_another_input(look.language, look.state, line)
            };
            match line {
                Line::Text(line) if !ends_input(&line, self) => {
                    text.extend(["\n", &line]);
                    follows_blank = is_blank(&line);
                    let is_affordable = look.cost < FREE_READING + MOST_READINGS * text.len();
                    if text.len() < LONG_INPUT || is_affordable && !line.starts_with(is_space) {
                        self.look_again(text, start, &mut look);
                    }
                }
                Line::Cancelled => return Ending::Cancelled,
                line if is_behind => {
                    self.lines.unread(line);
                    self.look_again(text, start, &mut look);
                }
                Line::Rest { text: rest, .. } => {
                    text.extend(["\n", &rest]);
                    break;
                }
                Line::NotText(bytes) => return Ending::NotText(bytes),
                Line::Text(line) if !is_blank(&line) => {
                    self.lines.put_back([&*line].into_iter());
                    break;
                }
                Line::Text(_) | Line::End => break,
            }
        }
        Ending::Ready
    }

    /// If the input has become complete, this cuts it off at the line where it did.
    fn look_again(&mut self, text: &mut String, start: usize, look: &mut Look) {
        let mut judge = self.judge();
        look.language = judge.language_of(&text[start..]);
        look.state = judge.session.completeness(look.language, &text[start..]);
        if look.state == Completeness::Complete {
            let line_ends = text[look.length..].match_indices('\n').skip(1);
            let ends: Vec<usize> = line_ends.map(|(at, _)| look.length + at).collect();
            let goes_on = |&end: &usize| judge.completeness(&text[start..end]) != look.state;
            if let Some(&end) = ends.get(ends.partition_point(goes_on)) {
                let later = text.split_off(end);
                later[1..].rsplit('\n').for_each(|line| self.lines.unread(Line::Text(line.into())));
            }
        }
        (look.length, look.cost) = (text.len(), look.cost + text.len());
    }

    /// Reads the line that follows `earlier`, which is empty at the start of an input.
    fn read_line(&mut self, earlier: &str) -> Line {
        let (fixed, last) = (self.language, self.session.last_language);
        let name = fixed.map_or_else(|| format!("auto:{}", last.name()), |it| it.name().into());
        let first = format!("{}{name}> ", if self.session.is_stopped() { "debug " } else { "" });
        let prompt = if earlier.is_empty() { first } else { continuation(first.len()) };
        let context = |it: &Session| Context {
            earlier: earlier.to_owned(),
            fixed,
            last,
            names: it.names(),
            held_names: it.held_names(),
        };
        let line = self.lines.read(&prompt, context, &mut self.session);
        match line {
            _ if self.heed_signals() => Line::Cancelled,
            Line::Text(text) => Line::Text(unify_line_ends(&text)),
            Line::Rest { text, next } => {
                self.lines.put_back(next.as_deref().into_iter());
                Line::Rest { text: unify_line_ends(&text), next: None }
            }
            other => other,
        }
    }
}
