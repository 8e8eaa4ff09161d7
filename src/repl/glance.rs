//! Inputs that only ask: `_`, a pronoun or a shared name alone. They run nothing, so they mention nobody.

use super::Repl;
use crate::lang::shared::{LAST_VALUE, key};
use crate::lang::{Class, Referent};
use crate::session::Language;

impl Repl<'_> {
    /// The answer to `word`, if it is such an input.
    pub(super) fn glance(&mut self, word: &str) -> Option<String> {
        if word == LAST_VALUE {
            // A fixed language shows it in its own way, as it does any variable.
            return self.language.is_none().then(|| self.session.show_last_value())?;
        }
        self.glance_at_pronoun(word).or_else(|| self.glance_at_name(word))
    }

    /// A language may list a variable under a name that its own code would read as something else.
    fn glance_at_name(&mut self, word: &str) -> Option<String> {
        if !self.session.has_variable(word) {
            return None;
        }
        let language = self.judge().language_of(word);
        if language.ask(|it| it.highlight(word)) == [(0..word.len(), Class::Name)] {
            return None;
        }
        if self.session.names_in_frame().iter().any(|own| own == word) {
            return None;
        }
        let mut variables = self.session.variables().into_iter();
        variables.find(|(owner, it)| *owner == language && it.name == word).map(|(_, it)| it.value)
    }

    fn glance_at_pronoun(&mut self, word: &str) -> Option<String> {
        let mut languages = Language::all().filter(|&it| self.language.is_none_or(|own| own == it));
        let referent = languages.find_map(|language| language.ask(|it| it.pronoun(word)))?;
        if self.language.is_none() && self.session.has_variable(word) {
            return None;
        }
        let Referent::As(plain) = referent else {
            return Some(format!("{word} means the first operand of the statement that it is in"));
        };
        let mut pronouns = self.session.pronouns().into_iter();
        let Some(name) = pronouns.find(|(it, _)| *it == plain).and_then(|(_, whom)| whom) else {
            return Some(format!("{word} means nobody yet"));
        };
        // The owner lists a shared variable too, but only the pronoun's language gives a gender.
        let variables = self.session.variables().into_iter().map(|(_, variable)| variable);
        let named = variables.filter(|it| key(&it.name) == key(&name));
        Some(match named.max_by_key(|it| it.gender.is_some()) {
            Some(variable) => format!("{word} means {name}: {}", variable.value),
            None => format!("{word} means {name}"),
        })
    }
}
