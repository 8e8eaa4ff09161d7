//! The record of what has run, from which `:save` writes a mixed file.

use std::hash::{DefaultHasher, Hasher};

use crate::session::{Outcome, Section, directive, is_blank};
use crate::source::{Message, Span};

#[derive(Default)]
pub struct Journal {
    /// Each section that compiled.
    entries: Vec<(Section, Outcome)>,
    /// The length and the hash of each text that has been saved.
    saved: Vec<(u64, u64)>,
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
        if !is_blank(section.input.text()) {
            self.entries.push((section.clone(), outcome));
        }
    }

    /// The latest section's value has become `_`.
    pub fn note_shown(&mut self) {
        if let Some((section, _)) = self.entries.last_mut() {
            section.is_last_value = true;
        }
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

    /// The inputs up to the one that holds `span`.
    pub fn sections_through(&self, span: Span) -> Vec<Section> {
        let sections = self.entries.iter().map(|(section, _)| section);
        let holds = |it: &Section| (it.input.span.start..it.input.span.end).contains(&span.start);
        let count = sections.clone().position(holds).map_or(0, |position| position + 1);
        sections.take(count).cloned().collect()
    }

    /// Each input gets a `#lang` line of its own, since it must be compiled after the one before
    /// it has run, as it was the first time. Only a session that used `_` says which values were that.
    pub fn replay(&self, has_used_last_value: bool) -> Replay {
        let mut replay = Replay { text: String::new(), inputs: 0, omissions: Vec::new() };
        for (index, (section, outcome)) in self.entries.iter().enumerate() {
            let (input, code) = (&section.input, section.input.text());
            let reason = if *outcome == Outcome::Failed {
                "it failed partway"
            } else if *outcome == Outcome::Exited && index + 1 < self.entries.len() {
                "it would end the program before the later inputs"
            } else if code.lines().any(|line| directive(line).is_some()) {
                "it holds a line that would be read as a `#lang` line"
            } else {
                let ending = if code.ends_with('\n') { "" } else { "\n" };
                let is_last_value = section.is_last_value && has_used_last_value;
                let header = Section { is_last_value, ..section.clone() }.header();
                replay.text.extend([&header, "\n", code, ending]);
                replay.inputs += 1;
                continue;
            };
            let place = input.file.locate(input.span);
            let text = format!("the input at {place} cannot be replayed: {reason}");
            let note = "it is left out, so the saved session lacks whatever it did";
            replay.omissions.push(Message::new(text).note(note));
        }
        replay
    }
}

fn summary(content: &[u8]) -> (u64, u64) {
    let mut hasher = DefaultHasher::new();
    hasher.write(content);
    (content.len() as u64, hasher.finish())
}
