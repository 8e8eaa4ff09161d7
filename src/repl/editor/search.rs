//! Ctrl-R and Ctrl-S, which search the history as the text to find is typed or pasted.

use super::draft::Draft;
use crate::source::escape_controls;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

pub struct Search {
    wanted: String,
    /// The entry that is shown, or where to start.
    at: usize,
    has_failed: bool,
    direction: Direction,
    /// What to go back to if the search is given up.
    pub before: Draft,
}

impl Search {
    pub fn new(before: Draft, entries: &[String]) -> Search {
        let (at, direction) = (entries.len().saturating_sub(1), Direction::Back);
        Search { wanted: String::new(), at, has_failed: false, direction, before }
    }

    /// Changes what is wanted. The entry that is shown may still do.
    pub fn change(&mut self, edit: impl FnOnce(&mut String), entries: &[String]) -> Option<Draft> {
        edit(&mut self.wanted);
        self.find(0, entries)
    }

    pub fn go_on(&mut self, direction: Direction, entries: &[String]) -> Option<Draft> {
        self.direction = direction;
        self.find(1, entries)
    }

    fn find(&mut self, skipped: usize, entries: &[String]) -> Option<Draft> {
        let holds = |at: usize| Some((at, entries.get(at)?.find(&self.wanted)?));
        let found = match self.direction {
            Direction::Back => (0..=self.at).rev().skip(skipped).find_map(holds),
            Direction::Forward => (self.at..entries.len()).skip(skipped).find_map(holds),
        };
        self.has_failed = found.is_none();
        let (at, cursor) = found.filter(|_| !self.wanted.is_empty())?;
        self.at = at;
        Some(Draft { text: entries[at].clone(), cursor })
    }

    pub fn label(&self) -> String {
        let failed = if self.has_failed { "failed " } else { "" };
        let wanted = escape_controls(&self.wanted).replace('\n', " ");
        format!("({failed}reverse-i-search)`{wanted}'")
    }
}
