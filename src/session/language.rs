//! A handle to one of the languages, and the ways to choose one for a text.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use super::{Error, ErrorKind};
use crate::lang::syntax::one_of;
use crate::lang::{self, Fit, LANGUAGES};
use crate::runtime::stack::on_deep_stack;
use crate::source::{Message, closest};

const ENOUGH_TO_RECOGNISE: usize = 256 << 10;

/// One of the languages that a session speaks.
///
/// ```
/// let language: banter::Language = "gscript".parse()?;
/// assert_eq!(language.to_string(), "/g/script");
/// # Ok::<(), banter::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Language(&'static dyn lang::Language);

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Language> {
        LANGUAGES.iter().copied().map(Language)
    }

    /// Its name in `--lang` and `#lang`: `fetlang`, `gscript`, `az` or `ergonomics`.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    pub(crate) fn titles() -> Vec<&'static str> {
        LANGUAGES.iter().map(|language| language.title()).collect()
    }

    /// Asks the front end something, on a stack deep enough for any text.
    pub(crate) fn ask<T>(self, question: impl FnOnce(&'static dyn lang::Language) -> T) -> T {
        on_deep_stack(|| question(self.0))
    }

    pub(crate) fn named(name: &str) -> Result<Language, Box<Message>> {
        lang::by_name(name).map(Language).ok_or_else(|| {
            let names: Vec<_> = Language::all().map(Language::name).collect();
            let help = match closest(name, names.iter().copied()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("choose {}", one_of(&names)),
            };
            let problem = match name {
                "" => "the language's name is missing".to_owned(),
                _ => format!("there is no language called `{name}`"),
            };
            Box::new(Message::new(problem).help(help))
        })
    }

    pub(crate) fn of_path(path: &Path) -> Option<Language> {
        Language::of_extension(path.extension()?.to_str()?)
    }

    /// Editors call a kind of file by its language's name, or by its extension.
    pub(crate) fn of_editor_id(id: &str) -> Option<Language> {
        lang::by_name(id).map(Language).or_else(|| Language::of_extension(id))
    }

    fn of_extension(extension: &str) -> Option<Language> {
        let extension = extension.to_lowercase();
        Language::all().find(|language| language.0.extensions().contains(&&*extension))
    }

    /// How well `text` fits any language, and the languages that it fits so well.
    pub(crate) fn best_fits(text: &str) -> (Fit, Vec<Language>) {
        // No limit is watching yet, so a huge text is judged by its start if that leaves no doubt.
        let start = text.as_bytes().get(..ENOUGH_TO_RECOGNISE);
        if let Some(end) = start.and_then(|start| start.iter().rposition(|&byte| byte == b'\n'))
            && let (Fit::Certain, best) = Language::best_fits(&text[..end])
            && best.len() == 1
        {
            return (Fit::Certain, best);
        }
        let fits: Vec<_> =
            on_deep_stack(|| Language::all().map(|it| (it, it.0.recognise(text))).collect());
        let best = fits.iter().map(|&(_, fit)| fit).max().unwrap_or(Fit::No);
        (best, fits.into_iter().filter(|&(_, fit)| fit == best).map(|(it, _)| it).collect())
    }

    /// The language that `text` fits best. A tie goes to this one, if it is among the best.
    pub(crate) fn or_better_for(self, text: &str) -> Language {
        let (_, best) = Language::best_fits(text);
        if best.contains(&self) { self } else { best[0] }
    }

    /// The language in which `text` is plain arithmetic, if it is.
    pub(crate) fn for_arithmetic(
        text: &str,
        is_variable: &mut dyn FnMut(&str) -> bool,
    ) -> Option<Language> {
        Language::all().find(|language| language.0.is_arithmetic(text, is_variable))
    }

    pub(crate) fn first() -> Language {
        Language(LANGUAGES[0])
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(name: &str) -> Result<Language, Error> {
        Language::named(name).map_err(|message| Error::placeless(ErrorKind::Source, *message))
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Language) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Language {}

impl std::hash::Hash for Language {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

/// The name as people write it, such as `/g/script`.
impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0.title())
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
