//! Finds what must be forgotten before a saved session can replay as it would in an empty one.
//!
//! The file is read, without running, in a scratch session. Whatever that then holds is what the
//! file makes.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::sections::line_that_forgets;
use super::{Choice, Error, Language, Section, Session};
use crate::lang::Holding;
use crate::lang::index::Index;
use crate::source::{Diagnostic, SourceFile, Span};

/// A name as one language has it.
#[derive(Clone, PartialEq, Eq)]
pub struct Named {
    pub language: Language,
    pub name: String,
}

impl Session {
    /// Every name that `:forget` would take.
    pub(crate) fn held_names(&self) -> Vec<Named> {
        let mut all = Vec::new();
        for &(language, ref frontend) in &self.frontends {
            all.extend(frontend.held_names().into_iter().map(|name| Named { language, name }));
        }
        all
    }

    pub(crate) fn sections_that_forget(&mut self, names: &[Named]) -> Result<Vec<Section>, Error> {
        let text: String =
            names.iter().map(|it| line_that_forgets(it.language, &it.name) + "\n").collect();
        let file = self.load_bytes("<forget>", None, text.as_bytes())?;
        self.sections(&file, Choice::Mixed)
    }

    /// What this session holds under the names that a file makes. The variables of the files that
    /// it includes are left, since those do not run again.
    pub(crate) fn names_in_the_way(&mut self, file: &Rc<SourceFile>) -> Vec<Named> {
        let (sections, mut scratch) = (self.sections_from_scratch(file), Session::new());
        sections.iter().for_each(|it| scratch.skim(it));
        let forgotten = sections.iter().filter(|it| !it.input.is_included).filter_map(|it| {
            Some(Named { language: it.language, name: it.forgets.as_deref()?.into() })
        });
        let mut found = Vec::new();
        for Named { language, name } in scratch.held_names().into_iter().chain(forgotten) {
            let made = scratch.holding(language, &name);
            let is_included = |place: Span| !file.span().contains(place) && !place.is_none();
            if made.as_ref().is_some_and(|it| is_included(it.declared_at)) {
                continue;
            }
            found.extend(self.holding(language, &name).map(|it| (language, it)));
            // Another language's namesake would be taken for the file's variable, or clash with it.
            if made.is_none_or(|it| it.is_variable()) {
                let is_not_made = |(other, it): &(Language, Holding)| {
                    *other != language && scratch.holding(*other, &it.name).is_none()
                };
                found.extend(self.namesakes(&name).into_iter().filter(is_not_made));
            }
        }
        let mut seen = FxHashSet::default();
        found.retain(|(language, it)| seen.insert((language.name(), it.name.clone())));
        found.into_iter().map(|(language, it)| Named { language, name: it.name }).collect()
    }

    /// Whether a file compiles in an empty session, but would not after the `earlier` sections.
    pub(crate) fn is_obstructed<'a>(
        &mut self,
        file: &Rc<SourceFile>,
        earlier: impl Iterator<Item = &'a Section>,
    ) -> bool {
        let (sections, mut scratch) = (self.sections_from_scratch(file), Session::new());
        earlier.for_each(|it| scratch.skim(it));
        !scratch.accepts(sections.iter().filter(|it| !it.input.is_included))
            && Session::new().accepts(sections.iter())
    }

    fn accepts<'a>(&mut self, mut sections: impl Iterator<Item = &'a Section>) -> bool {
        sections.all(|section| {
            let reading = self.read(section, &mut Index::default());
            self.assume_run(section);
            !reading.diagnostics.iter().any(Diagnostic::is_error)
        })
    }

    /// A mixed file's sections, with those of the included files that have run already.
    fn sections_from_scratch(&mut self, file: &Rc<SourceFile>) -> Vec<Section> {
        let files_run = std::mem::take(&mut self.files_run);
        let sections = self.plan(file, Choice::Mixed).sections;
        self.files_run = files_run;
        sections
    }
}
