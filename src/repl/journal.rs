//! The record of what has run, from which `:save` writes a mixed file.

use std::hash::{DefaultHasher, Hasher};
use std::path::Path;

use crate::runtime::host::{FileId, Host, SystemHost};
use crate::session::{Outcome, Section, directive, is_blank, path_from};
use crate::source::{Message, SourceFile, Span};

/// The first line of a saved session that has variables. Every release skips a line that starts so.
pub const MARK: &str = "#! saved session, format 3";

#[derive(Default)]
pub struct Journal {
    /// Each section that compiled.
    entries: Vec<(Section, Outcome)>,
    /// The length and the hash of each text that has been saved.
    saved: Vec<(u64, u64)>,
    /// A warning for each input that went on changing variables as `:bench` repeated it.
    repeated: Vec<Message>,
    /// The inputs that ran in a stopped frame, and may have changed something.
    in_frames: Vec<Section>,
}

/// A session as a mixed file.
pub struct Replay {
    pub text: String,
    pub inputs: usize,
    /// One warning for each input that had effects, and is not in the text.
    pub omissions: Vec<Message>,
}

impl Journal {
    pub fn record(&mut self, section: &Section, outcome: Outcome) {
        if !is_blank(section.input.text()) || section.forgets.is_some() {
            self.entries.push((section.clone(), outcome));
        }
    }

    pub fn record_in_frame(&mut self, section: &Section) {
        self.in_frames.push(section.clone());
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// It still knows which files it has saved.
    pub fn without_entries(self) -> Journal {
        Journal { saved: self.saved, ..Journal::default() }
    }

    /// Whether a file of the same path or the same text has run.
    pub fn has_run(&self, file: &SourceFile) -> bool {
        let mut files = self.entries.iter().map(|(section, _)| &section.input.file);
        files.any(|it| it.path() == file.path() || it.text() == file.text())
    }

    pub fn has_forgotten(&self) -> bool {
        self.finished().any(|section| section.forgets.is_some())
    }

    pub fn finished(&self) -> impl Iterator<Item = &Section> {
        let finished = self.entries.iter().filter(|(_, outcome)| *outcome == Outcome::Finished);
        finished.map(|(section, _)| section)
    }

    /// The latest section's value has become `_`.
    pub fn note_shown(&mut self) {
        if let Some((section, _)) = self.entries.last_mut() {
            section.is_last_value = true;
        }
    }

    /// The latest section has run many times, and left other values than after its first run.
    pub fn note_repeated(&mut self) {
        let Some((Section { input, .. }, _)) = self.entries.last() else { return };
        let text =
            format!("the input at {} cannot be replayed as it ran", input.file.locate(input.span));
        let note = "`:bench` changed variables by repeating it, but the saved session runs it once";
        self.repeated.push(Message::new(text).note(note));
    }

    pub fn note_saved(&mut self, text: &str) {
        self.saved.push(summary(text.as_bytes()));
    }

    pub fn has_saved(&self, content: &[u8]) -> bool {
        self.saved.contains(&summary(content))
    }

    pub fn has_saved_size(&self, size: u64) -> bool {
        self.saved.iter().any(|&(length, _)| length == size)
    }

    pub fn section_at(&self, span: Span) -> Option<&Section> {
        self.entries.iter().map(|(section, _)| section).find(|it| it.input.span.contains(span))
    }

    /// The inputs up to the one that holds `span`.
    pub fn sections_through(&self, span: Span) -> Vec<Section> {
        let sections = self.entries.iter().map(|(section, _)| section);
        let holds = |it: &Section| (it.input.span.start..it.input.span.end).contains(&span.start);
        let count = sections.clone().position(holds).map_or(0, |position| position + 1);
        sections.take(count).cloned().collect()
    }

    /// Each input gets a `#lang` line of its own, since it must be compiled after the one before
    /// it has run, as it was the first time. Only a session that used `_` says which values were that.
    /// An included file is not copied, but named as from `folder`, where the text will be.
    pub fn replay(&self, has_used_last_value: bool, folder: &Path) -> Replay {
        let mut replay =
            Replay { text: String::new(), inputs: 0, omissions: self.repeated.clone() };
        let mut copied = Vec::new();
        for (index, (section, outcome)) in self.entries.iter().enumerate() {
            let (input, code) = (&section.input, &moved_to(folder, section, &copied));
            let is_asked_for =
                |(next, _): &(Section, _)| next.input.is_included || !next.includes.is_empty();
            let reason = if input.is_included && *outcome == Outcome::Finished {
                if self.entries.get(index + 1).is_some_and(is_asked_for) {
                    continue;
                }
                "the input that asked for its file did not run"
            } else if *outcome == Outcome::Failed {
                "it failed partway"
            } else if *outcome == Outcome::Exited
                && (input.is_included || index + 1 < self.entries.len())
            {
                "it would end the program before the later inputs"
            } else if code.lines().any(|line| directive(line).is_some()) {
                "it holds a line that would be read as a `#lang` line"
            } else {
                let ending = if code.is_empty() || code.ends_with('\n') { "" } else { "\n" };
                let is_last_value = section.is_last_value && has_used_last_value;
                let header = Section { is_last_value, ..section.clone() }.header();
                replay.text.extend([&header, "\n", code, ending]);
                replay.inputs += 1;
                copied.extend(input.file.path().and_then(|it| SystemHost.identify(it).ok()));
                continue;
            };
            replay.omit(section, reason);
        }
        self.in_frames.iter().for_each(|it| replay.omit(it, "it ran in a stopped program"));
        replay
    }
}

impl Replay {
    fn omit(&mut self, Section { input, .. }: &Section, reason: &str) {
        let place = input.file.locate(input.span);
        let text = format!("the input at {place} cannot be replayed: {reason}");
        let note = "it is left out, so the saved session lacks whatever it did";
        self.omissions.push(Message::new(text).note(note));
    }
}

/// What follows the [`MARK`], if a text starts with that.
pub fn without_mark(text: &str) -> Option<&str> {
    let (first, rest) = text.split_once('\n')?;
    (first.trim_end() == MARK).then_some(rest)
}

/// A section's text as it must be in another folder. It asks for none of the files that are `copied` in.
fn moved_to(folder: &Path, section: &Section, copied: &[FileId]) -> String {
    let mut text = section.input.text().to_owned();
    let start = section.input.span.start;
    let range = |span: Span| (span.start - start) as usize..(span.end - start) as usize;
    for include in section.includes.iter().rev() {
        let path = section.path_of(include);
        if SystemHost.identify(&path).is_ok_and(|it| copied.contains(&it)) {
            let rest = text.split_off(range(include.statement).end);
            text.truncate(range(include.statement).start);
            text += rest.trim_start_matches(' ').trim_start_matches(';');
        } else if include.path.is_relative() {
            let path = path_from(folder, &path)
                .to_string_lossy()
                .replace('\\', "\\\\")
                .replace('"', "\\\"");
            text.replace_range(range(include.literal), &format!("\"{path}\""));
        }
    }
    text
}

fn summary(content: &[u8]) -> (u64, u64) {
    let mut hasher = DefaultHasher::new();
    hasher.write(content);
    (content.len() as u64, hasher.finish())
}
