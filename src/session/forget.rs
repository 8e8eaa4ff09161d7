//! Forgets top-level names, so that they can start again with another type, gender or worth.
//!
//! It is always a section that does this, one such as `#lang fetlang forget Ann`. The prompt's
//! `:forget` runs one too, so a saved session forgets just as the original did.

use super::{Language, Section, Session};
use crate::lang::Holding;
use crate::lang::shared::LAST_VALUE;
use crate::source::{Diagnostic, Obstacle};

impl Session {
    /// Does what a section's `#lang` line asks. A name that the language does not have is no error,
    /// since the input that made it may have failed, and so not have been saved.
    pub(super) fn forget_for(&mut self, section: &Section) {
        let Some(name) = &section.forgets else { return };
        if &**name == LAST_VALUE && !self.shared.is_declared(name) {
            self.shared.forget_last_value();
            self.holders(name).iter().for_each(|(language, it)| self.forget(*language, it));
        }
        if let Some(holding) = self.holding(section.language, name) {
            self.forget(section.language, &holding);
        }
    }

    pub(super) fn holding(&self, language: Language, name: &str) -> Option<Holding> {
        self.frontends.iter().find(|(own, _)| *own == language)?.1.holding(name)
    }

    /// The variables that somebody at the prompt means by a name: what it means in each language's
    /// own code, and failing that the variables that differ from it only as shared names may.
    pub(super) fn variables_named(&self, name: &str) -> Vec<(Language, Holding)> {
        let mut variables = self.holders(name);
        variables.retain(|(_, holding)| holding.is_variable());
        if variables.is_empty() { self.namesakes(name) } else { variables }
    }

    /// The variables of all languages whose names are the same but for capitals and `_`.
    pub(super) fn namesakes(&self, name: &str) -> Vec<(Language, Holding)> {
        let mut namesakes = Vec::new();
        for variable in self.shared.namesakes(name) {
            let Ok(language) = Language::named(variable.view.language) else { continue };
            namesakes.extend(self.holding(language, &variable.name).map(|it| (language, it)));
        }
        namesakes
    }

    /// What each language keeps under this name.
    pub(super) fn holders(&self, name: &str) -> Vec<(Language, Holding)> {
        let frontends = self.frontends.iter();
        frontends.filter_map(|(language, it)| Some((*language, it.holding(name)?))).collect()
    }

    /// Adds `:forget` to the help of an error at a prompt, for each variable in its way that an
    /// earlier input made so.
    pub(super) fn offer_to_forget(&self, error: &mut Diagnostic) {
        let Some(current) = self.current_input.filter(|_| error.is_error()) else { return };
        for obstacle in std::mem::take(&mut error.message.obstacles) {
            let offer = (obstacle.since.start < current.start).then(|| self.offer(&obstacle));
            let is_new = |offer: &String| !error.message.help.contains(offer);
            let offer = offer.flatten().filter(is_new);
            error.message.help.extend(offer);
        }
    }

    fn offer(&self, Obstacle { language, name, .. }: &Obstacle) -> Option<String> {
        let language = Language::named(language).ok()?;
        let is_variable = self.holding(language, name)?.is_variable();
        let (plain, particular) =
            (format!("`:forget {name}`"), format!("`:forget {} {name}`", language.name()));
        Some(match (is_variable, &self.variables_named(name)[..]) {
            (true, [_]) => {
                format!("{plain} removes that variable, so that the name can start again")
            }
            (true, _) => {
                format!("{particular} removes {language}'s variable, and leaves the other")
            }
            (false, []) => format!("{plain} takes its gender away"),
            (false, [_]) => {
                format!("{plain} removes that variable, and {particular} only its gender")
            }
            (false, _) => format!("{particular} takes its gender away"),
        })
    }

    fn forget(&mut self, language: Language, holding: &Holding) {
        #[cfg(feature = "cli")]
        self.end_watches_on(language, &holding.name);
        self.with_frontend(language, |frontend, runtime| frontend.forget(&holding.name, runtime));
        if holding.is_variable() {
            let owner = language.to_string();
            self.frontends.iter_mut().for_each(|(_, it)| it.forget_shared(&holding.name, &owner));
        }
    }
}
