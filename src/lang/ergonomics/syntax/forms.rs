//! The sentences as patterns of slots. The grammar decides what is right; a faulty sentence is
//! compared with these to find what it was meant to be.

use Slot::{Also, Comma, Name, NewName, Number, OneOf, Period, Unit, Word};

pub const OPENERS: [&str; 3] = ["Let", "Allow", "Hm"];
pub const REFLEXIVES: [&str; 5] = ["themself", "herself", "himself", "theirself", "themselves"];
pub const POSSESSIVES: [&str; 3] = ["their", "her", "his"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    Word(&'static str),
    /// Any of these words. The text says what they are, for messages.
    OneOf(&'static [&'static str], &'static str),
    /// The one word that may be left out.
    Also,
    Name,
    /// The name that the sentence gives a value.
    NewName,
    Number {
        is_whole: bool,
    },
    /// The singular, and the plural.
    Unit(&'static [&'static str; 2]),
    Comma,
    Period,
}

const REFLEXIVE: Slot = OneOf(&REFLEXIVES, "a reflexive pronoun");

#[rustfmt::skip]
pub static FORMS: [&[Slot]; 8] = [
    &[Word("Let"), Word("us"), Also, Word("consider"), NewName, Comma, Word("an"),
        Word("Intellectual"), Comma, Word("who"), Word("finds"), REFLEXIVE, Word("worth"),
        Number { is_whole: true }, Unit(&["unit", "units"]), Period],
    &[Word("Let"), Word("us"), Also, Word("consider"), NewName, Comma,
        OneOf(&["a", "an"], "an article"), Word("Flotation"), Word("Device"), Comma, Word("who"),
        Word("finds"), REFLEXIVE, Word("worth"), Number { is_whole: false },
        Unit(&["pizza", "pizzas"]), Period],
    &[Word("Let"), Word("us"), Also, Word("mash"), Name, Word("and"), Name, Word("violently"),
        Comma, Word("producing"), NewName, Period],
    &[Word("Let"), Word("us"), Also, Word("remove"), Name, Word("from"), Name, Comma,
        Word("yielding"), NewName, Period],
    &[Word("Let"), Word("us"), Also, Word("have"), Name, Word("and"), Name, Word("reproduce"),
        Comma, Word("birthing"), NewName, Period],
    &[Word("Let"), Name, Word("chop"), Word("up"), Name, Comma, Word("resulting"), Word("in"),
        NewName, Period],
    &[Word("Allow"), Name, Word("to"), Word("declare"), OneOf(&POSSESSIVES, "a possessive pronoun"),
        Word("worth"), Period],
    &[Word("Hm"), Period],
];

impl Slot {
    /// Whether it is a word, such as `mash`, that says which operation a sentence is.
    pub fn carries_meaning(&self) -> bool {
        let words = [
            "consider",
            "Intellectual",
            "Flotation",
            "mash",
            "remove",
            "from",
            "reproduce",
            "chop",
            "declare",
            "Hm",
        ];
        matches!(self, Word(word) if words.contains(word))
    }

    /// The fixed words that can fill it.
    pub fn words(&self) -> &[&'static str] {
        match self {
            Word(word) => std::slice::from_ref(word),
            OneOf(words, _) => words,
            Also => &["also"],
            Unit(words) => *words,
            Name | NewName | Number { .. } | Comma | Period => &[],
        }
    }
}

/// Every fixed word, some of them more than once.
pub fn keywords() -> impl Iterator<Item = &'static str> {
    FORMS.iter().flat_map(|form| form.iter()).flat_map(Slot::words).copied()
}

/// Whether a name follows this word in some sentence.
pub fn precedes_name(word: &str) -> bool {
    let mut pairs = FORMS.iter().flat_map(|form| form.windows(2));
    pairs.any(|pair| matches!(pair, [Word(before), Name | NewName] if *before == word))
}
