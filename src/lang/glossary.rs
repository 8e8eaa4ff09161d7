//! What each word of a language means, as data for `:help` or for an editor to show.
//!
//! A language keeps its words in `glossary.txt`, as paragraphs. One such as `[verb]` names the
//! kind of the entries that follow. An entry has its spellings, with ` | ` between them, then its
//! meaning, then an example that is indented by four spaces and can be run. A paragraph of one line,
//! such as `print | echo -> mfw`, leads from words that people know from elsewhere to one of its own.

use super::syntax::is_apostrophe;

#[derive(Clone, Copy)]
pub struct Glossary {
    pub text: &'static str,
    pub case: Case,
}

/// Whether letter case tells two words apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Case {
    Matters,
    Ignored,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub spellings: Vec<&'static str>,
    /// Such as `verb` or `built-in`.
    pub kind: &'static str,
    /// Sentences on one line, with code in backquotes.
    pub meaning: String,
    /// One line, unless the word needs a body.
    pub example: String,
}

/// An entry, and the one of its spellings that was asked for.
pub struct Explanation {
    pub word: &'static str,
    pub entry: Entry,
}

impl Glossary {
    pub fn entries(self) -> impl Iterator<Item = Entry> {
        let mut kind = "";
        self.text.trim_end().split("\n\n").filter_map(move |paragraph| {
            let Some((spellings, rest)) = paragraph.split_once('\n') else {
                kind = paragraph.strip_prefix('[').map_or(kind, |it| it.trim_end_matches(']'));
                return None;
            };
            let (meaning, example) = rest.split_once("\n    ")?;
            Some(Entry {
                spellings: spellings.split(" | ").collect(),
                kind,
                meaning: meaning.replace('\n', " "),
                example: example.replace("\n    ", "\n"),
            })
        })
    }

    pub fn words(self) -> impl Iterator<Item = &'static str> {
        self.entries().flat_map(|entry| entry.spellings)
    }

    /// Its words for what other languages call `familiar`.
    pub fn counterparts(self, familiar: &str) -> Vec<&'static str> {
        let paragraphs = self.text.trim_end().split("\n\n").filter(|it| !it.contains('\n'));
        let leads = paragraphs.filter_map(|it| it.split_once(" -> "));
        leads
            .filter(|(from, _)| from.split(" | ").any(|it| it == familiar))
            .map(|it| it.1)
            .collect()
    }

    /// The entry for a word or a phrase. The marks around one, as in `>bump`, may be left out.
    pub fn explain(self, word: &str) -> Option<Explanation> {
        let word = self.plain(word);
        self.matching(|spelling| self.plain(spelling) == word).next()
    }

    /// The entries for the phrases that have this word in them.
    pub fn phrases_with(self, word: &str) -> Vec<Explanation> {
        let word = format!(" {} ", self.plain(word));
        self.matching(|spelling| format!(" {} ", self.plain(spelling)).contains(&word)).collect()
    }

    fn matching(self, fits: impl Fn(&str) -> bool) -> impl Iterator<Item = Explanation> {
        self.entries().filter_map(move |entry| {
            let word = entry.spellings.iter().copied().find(|spelling| fits(spelling))?;
            Some(Explanation { word, entry })
        })
    }

    fn plain(self, phrase: &str) -> String {
        let is_word = phrase.contains(char::is_alphabetic);
        let bare = if is_word { phrase.trim_matches(['>', ':', ',', '.']) } else { phrase };
        let bare = bare.split_whitespace().collect::<Vec<_>>().join(" ");
        let bare = bare.replace(is_apostrophe, "'");
        if self.case == Case::Ignored { bare.to_lowercase() } else { bare }
    }
}

#[cfg(test)]
mod tests {
    use crate::lang::{LANGUAGES, by_name};
    use crate::session::{Limits, Session};

    #[test]
    fn every_keyword_and_letter_has_an_entry() {
        for language in LANGUAGES {
            let mut missing = language.keywords();
            missing.retain(|word| language.glossary().explain(word).is_none());
            assert_eq!(missing, [""; 0], "{}", language.name());
        }
        let az = by_name("az").unwrap().glossary();
        assert!(('A'..='Z').all(|letter| az.explain(&letter.to_string()).is_some()));
    }

    #[test]
    fn case_matters_where_it_does_in_the_language() {
        let explains = |name, word| by_name(name).unwrap().glossary().explain(word).is_some();
        assert!(explains("fetlang", "Tie  UP") && explains("gscript", "isn’t"));
        assert!(!explains("gscript", "Sage") && !explains("az", "k"));
    }

    #[test]
    fn every_paragraph_is_read_and_every_example_runs() {
        for language in LANGUAGES {
            let glossary = language.glossary();
            let paragraphs =
                glossary.text.split_terminator("\n\n").filter(|it| it.trim_end().contains('\n'));
            assert_eq!(glossary.entries().count(), paragraphs.count(), "{}", language.name());
            for entry in glossary.entries() {
                let mut session = Session::new();
                session.set_limits(Limits { sandbox: true, ..Limits::default() });
                ["Ada", "Bo"].into_iter().for_each(|name| session.set(name, 2).unwrap());
                if let Err(error) = session.eval(&entry.example) {
                    assert!(error.to_string().contains("sandbox"), "{error}");
                }
                assert_eq!(session.last_language.name(), language.name(), "{}", entry.example);
            }
        }
    }
}
