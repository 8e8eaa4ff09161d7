//! `:save`, which loses nothing: a file that holds anything but this session's own is kept aside.

use std::path::Path;

use super::Repl;
use super::commands::refusal;
use super::journal::MARK;
use crate::atomic_file::{self, Purpose};
use crate::console;
use crate::runtime::host::Destination;
use crate::session::Error;
use crate::source::{Message, escape_controls};

impl Repl<'_> {
    pub(super) fn save(&mut self, path: &Path) -> Result<(), Error> {
        let (name, folder) = (path.display(), path.parent().unwrap_or(Path::new("")));
        let mut replay = self.journal.replay(self.session.has_used_last_value(), folder);
        if replay.inputs == 0 && path.exists() {
            let text = format!("no input has succeeded yet, so `{name}` is left as it is");
            return Err(refusal(Message::new(text).help("`:load` runs a file")));
        }
        // Without variables, a second load has nothing to start again.
        if replay.inputs > 0
            && (self.journal.has_forgotten() || !self.session.held_names().is_empty())
        {
            replay.text.insert_str(0, &format!("{MARK}\n"));
        }
        let backup = self.holds_other_work(path).then(|| atomic_file::back_up(path)).transpose()?;
        atomic_file::replace(path, replay.text.as_bytes(), Purpose::Document)
            .inspect_err(|_| _ = backup.as_ref().map(std::fs::remove_file))?;
        self.journal.note_saved(&replay.text);
        replay.omissions.into_iter().for_each(console::warn);
        if let Some(backup) = backup {
            let notice = format!("What {name} held is now in {}.\n", backup.display());
            console::print_error(&escape_controls(&notice));
        }
        if !self.lines.is_terminal() {
            return Ok(());
        }
        let plural = if replay.inputs == 1 { "" } else { "s" };
        self.print(&format!("Saved {} input{plural} in {name}.\n", replay.inputs))
    }

    /// It goes by the content, since somebody may have edited what this session saved.
    fn holds_other_work(&self, path: &Path) -> bool {
        let Ok(Destination::Regular(file)) = Destination::of(path) else { return false };
        let Ok(metadata) = file.metadata() else { return false };
        let is_own = || std::fs::read(&file).is_ok_and(|content| self.journal.has_saved(&content));
        metadata.len() > 0 && !(self.journal.has_saved_size(metadata.len()) && is_own())
    }
}
