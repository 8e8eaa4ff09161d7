//! `:edit NAME`, which opens the statement that defines a function, and runs what comes back.

use super::Repl;
use crate::session::{Choice, Error, Named};
use crate::source::decode;

/// An edit that has not replaced its function, and that the next `:edit` of that name goes on with.
pub struct Draft {
    variable: Named,
    /// The definition that it started from. It is of no use once the function has another.
    original: String,
    text: Vec<u8>,
}

impl Repl<'_> {
    pub(super) fn edit_function(&mut self, name: &str) -> Result<(), Error> {
        self.session.refuse_if_stopped("a function cannot be edited")?;
        let (variable, original) =
            self.session.definition(name, |at| self.journal.section_at(at))?;
        let is_current = |it: &&Draft| it.variable == variable && it.original == original;
        let draft = self.drafts.iter().find(is_current).map(|it| it.text.clone());
        let (opened, language) =
            (draft.unwrap_or_else(|| original.clone().into()), variable.language);
        let again = format!(":edit {name}");
        let Some(edited) = self.hand_to_editor(&opened, language, &again)? else { return Ok(()) };

        self.drafts.retain(|it| it.variable != variable);
        let is_unchanged = decode(&edited.text).is_ok_and(|it| it.trim_end() == original);
        if edited.is_blank() || is_unchanged {
            return edited.outcome;
        }
        self.keep_edited(&edited.text);
        let result = edited.outcome.and_then(|()| {
            let file = self.session.load_input(&edited.text)?;
            self.run_and_show(&file, Choice::Fixed(language))
        });
        if result.is_err() {
            self.drafts.push(Draft { variable, original, text: edited.text });
        }
        result
    }
}
