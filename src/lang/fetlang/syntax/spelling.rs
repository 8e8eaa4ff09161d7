//! Finds keyphrases that have ended up inside a name, because they are misspelt or not loaded.

use super::lexicon::{Keyphrase, Module};
use crate::source::closest;

/// The keyphrase that a name at the start of a statement was probably meant to open with.
pub fn intended_opener(name: &str) -> Option<&'static str> {
    near_keyphrase(&lowercase_words(name), Keyphrase::can_start_statement).map(|(_, meant)| meant)
}

/// The words inside a name that come close to a verb, and that verb.
pub fn misspelt_verb(name: &str) -> Option<(String, &'static str)> {
    let (words, is_verb) = (lowercase_words(name), |it| matches!(it, Keyphrase::Verb(_)));
    (1..words.len() - 1).find_map(|at| near_keyphrase(&words[at..], is_verb))
}

/// The verb inside a name that would be one if its module were loaded.
pub fn unloaded_verb(name: &str) -> Option<(&'static str, Module)> {
    let words = lowercase_words(name);
    Keyphrase::all().find_map(|(spelling, keyphrase)| {
        let module = keyphrase.module()?;
        let mut phrases = words[1..].windows(spelling.split(' ').count());
        phrases.any(|it| it.join(" ") == spelling).then_some((spelling, module))
    })
}

/// The opening words that come close to a keyphrase, and that keyphrase.
pub fn near_keyphrase(
    words: &[String],
    fits: impl Fn(Keyphrase) -> bool,
) -> Option<(String, &'static str)> {
    (1..=words.len().min(3)).find_map(|length| {
        let written = words[..length].join(" ");
        let candidates = Keyphrase::all().filter(|&(_, keyphrase)| fits(keyphrase));
        let meant = closest(&written, candidates.map(|(spelling, _)| spelling))?;
        Some((written, meant))
    })
}

/// The first words of a name. The rest are left out, so that a huge name costs nothing.
pub fn lowercase_words(name: &str) -> Vec<String> {
    name.split(' ').take(16).map(str::to_lowercase).collect()
}
