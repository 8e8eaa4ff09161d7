//! A bounded list of errors or warnings.
//!
//! A text can have a mistake in every other byte. Each takes far more to keep and to draw than to
//! write, and nobody reads past the first screens.

use rustc_hash::FxHashSet;

use crate::source::Diagnostic;

pub const MOST_FINDINGS: usize = 100;

#[derive(Default)]
pub struct Findings {
    kept: Vec<Diagnostic>,
    dropped: usize,
    /// Where each of those starts that came through [`Self::warn`].
    places: FxHashSet<u32>,
}

impl Findings {
    pub fn push(&mut self, finding: Diagnostic) {
        if self.kept.len() < MOST_FINDINGS { self.kept.push(finding) } else { self.dropped += 1 }
    }

    /// As [`Self::push`], for a finding that takes time to word.
    pub fn add(&mut self, make: impl FnOnce() -> Diagnostic) {
        if self.is_full() { self.dropped += 1 } else { self.kept.push(make()) }
    }

    /// Adds the warnings whose places have none yet. So the best explanation must come first.
    pub fn warn(&mut self, warnings: impl IntoIterator<Item = Diagnostic>) {
        for warning in warnings {
            if self.places.insert(warning.span.start) {
                self.push(warning);
            }
        }
    }

    /// Counts some that were never made.
    pub fn leave_out(&mut self, count: usize) {
        self.dropped += count;
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.kept.len() == MOST_FINDINGS
    }

    /// Those that were kept, of which the last says how many were not.
    pub fn into_vec(mut self) -> Vec<Diagnostic> {
        if let (Some(last), dropped @ 1..) = (self.kept.last_mut(), self.dropped) {
            last.message.notes.push(format!("not shown: {dropped} more after this one"));
        }
        self.kept
    }
}
