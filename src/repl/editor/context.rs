//! What the editor knows of the session while it reads one input.

use crate::lang::shared::key;
use crate::repl::commands;
use crate::session::{Language, Named};

/// Every key has the whole input read again, which past this size would be felt.
pub const LONGEST_ASSISTED: usize = 32 << 10;

#[derive(Clone)]
pub struct Context {
    /// The lines of this input that are no longer in the editor.
    pub earlier: String,
    pub fixed: Option<Language>,
    pub last: Language,
    pub names: Vec<String>,
    /// What `:forget` and `:edit` take.
    pub held_names: Vec<Named>,
}

impl Default for Context {
    fn default() -> Context {
        Context {
            earlier: String::new(),
            fixed: None,
            last: Language::first(),
            names: Vec::new(),
            held_names: Vec::new(),
        }
    }
}

impl Context {
    /// The input's code so far, if the editor holds `text`. A command such as `:time` is left out.
    pub fn code_with(&self, text: &str) -> String {
        match &*self.earlier {
            "" => text[commands::start_of_code(text).unwrap_or(0)..].to_owned(),
            earlier => format!("{earlier}\n{text}"),
        }
    }

    pub fn language_of(&self, code: &str) -> Language {
        let mut is_variable = |name: &str| self.names.iter().any(|it| key(it) == key(name));
        let chosen = self.fixed.or_else(|| Language::for_arithmetic(code, &mut is_variable));
        chosen.unwrap_or_else(|| self.last.or_better_for(code))
    }
}
