//! `:load`, which runs a file in the session.
//!
//! An ordinary file finds the variables as they are, so one that counts goes on counting. A saved
//! session must leave the state that was saved, however often it is loaded. So its variables are
//! forgotten first.

use std::path::Path;
use std::rc::Rc;

use super::journal::without_mark;
use super::{Repl, commands};
use crate::session::{Choice, Error, Language, Named, directive};
use crate::source::SourceFile;

impl Repl<'_> {
    pub(super) fn load(&mut self, path: &Path) -> Result<(), Error> {
        let mut file = self.session.load_file(path)?;
        self.session.begin_input(file.span());
        // A fixed language is for what is typed, and for files whose names do not tell.
        let fixed = self.language.filter(|_| Language::of_path(path).is_none());
        let choice = fixed.map_or(Choice::Detect, Choice::Fixed);
        let mut sections = self.session.sections(&file, choice)?;
        if !self.journal.is_empty() && self.is_saved_session(&file) {
            // A new session would have no breakpoints.
            if !self.session.is_debugging() && self.is_all_that_has_run(&file, path) {
                let journal = std::mem::take(&mut self.journal);
                commands::reset(self, "")?;
                self.journal = journal.without_entries();
                file = self.session.load_bytes(file.name(), Some(path), file.text().as_bytes())?;
                self.session.begin_input(file.span());
                sections = self.session.sections(&file, choice)?;
            } else {
                let names = self.session.names_in_the_way(&file);
                self.forget_all(&names)?;
            }
        }
        self.run_sections(&sections).map(drop)
    }

    pub(super) fn forget_all(&mut self, names: &[Named]) -> Result<(), Error> {
        let sections = self.session.sections_that_forget(names)?;
        // Forgetting is in no language, so a later tie goes where it would have gone.
        let last = self.session.last_language;
        let result = self.run_sections(&sections);
        self.session.last_language = last;
        result.map(drop)
    }

    /// Older releases wrote no mark, so their sessions look like any mixed file. Such a file is taken
    /// for one only if it has run before, and could not run again otherwise.
    fn is_saved_session(&mut self, file: &Rc<SourceFile>) -> bool {
        let text = file.text();
        without_mark(text).is_some()
            || text.trim_start().lines().next().and_then(directive).is_some()
                && self.journal.has_run(file)
                && self.session.is_obstructed(file, self.journal.finished())
    }

    /// If so, a new session loses nothing. It also restores what has no name, such as the state of
    /// an included file.
    fn is_all_that_has_run(&self, file: &SourceFile, path: &Path) -> bool {
        let folder = path.parent().unwrap_or(Path::new(""));
        let replay = self.journal.replay(self.session.has_used_last_value(), folder);
        let inputs = without_mark(file.text()).unwrap_or(file.text());
        replay.omissions.is_empty() && replay.text.trim() == inputs.trim()
    }
}
