//! Names each rule that a faulty sentence breaks, and writes the sentence as it should be.

use super::align::{Pairing, align};
use crate::lang::ergonomics::advice::foreign::{Advice, ONLY_NAMES, consideration};
use crate::lang::ergonomics::advice::spelling::{
    mend_commas, mend_point, mend_sign, name_for, number_for,
};
use crate::lang::ergonomics::syntax::forms::{OPENERS, Slot};
use crate::lang::ergonomics::syntax::lexer::{Terminal, Token, is_name, number_terminal};
use crate::lang::syntax::{abridge, is_accent, one_of};
use crate::source::{Message, Span, closest};

/// No sentence has half as many tokens, so the rest of a longer one need not be looked at.
const LONGEST: usize = 40;
/// With more wrong, missing or extra words than this, a list of them would not help.
const MOST_WRONG_WORDS: usize = 3;
const MANY_PERIODS: &str = "one period ends a sentence";
const VERBS_IN_SHORT: &str = "a sentence can `consider` a number, `mash` (add), `remove` (subtract), \
                              `reproduce` (multiply), `chop up` (divide) or `declare` (print)";
const SOME_NAME: &str = "<Name>";
const SOME_NUMBER: &str = "<number>";

pub struct Comparison {
    pub advice: Advice,
    /// Where the first rule is broken.
    pub place: Span,
    pub distance: Distance,
    /// Whether each word that gives the nearest form its meaning is there.
    pub has_own_verb: bool,
}

/// How far a sentence is from the nearest form.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Distance {
    /// It has the right words, but for their spelling.
    Spelling,
    Near,
    Far,
}

pub fn compare(sentence: &[Token]) -> Comparison {
    let whole = sentence[0].span.to(sentence[sentence.len() - 1].span);
    let mut comparer = Comparer { last: Some(sentence[0]), ..Comparer::default() };
    for pairing in align(&sentence[..sentence.len().min(LONGEST)]) {
        match pairing {
            Pairing::Filled(slot, token) => comparer.filled(slot, token),
            Pairing::Missing(slot) => comparer.missing(slot),
            Pairing::Extra(token) => comparer.extra(token),
        }
    }
    let distance = match comparer.wrong_words {
        _ if comparer.faults.is_empty() => Distance::Far,
        0 => Distance::Spelling,
        // With no verb to go by, the form is only a guess.
        2.. if comparer.lacks_verb && comparer.right_words < 4 => Distance::Far,
        1..=MOST_WRONG_WORDS if comparer.right_words > 0 => Distance::Near,
        _ => Distance::Far,
    };
    let has_own_verb = !comparer.lacks_verb;
    let (place, advice) = match distance {
        Distance::Far => (whole, comparer.give_up()),
        _ => (comparer.faults[0].0.span, comparer.advise()),
    };
    Comparison { advice, place, distance, has_own_verb }
}

#[derive(Default)]
struct Comparer<'text> {
    faults: Vec<(Token<'text>, Message)>,
    /// Sentences that the mended one needs before it.
    preamble: Vec<String>,
    mended: String,
    /// The mended sentence without its names, which are only guesses if it is far from any form.
    outline: String,
    defines: Option<String>,
    wrong_words: usize,
    right_words: usize,
    lacks_verb: bool,
    /// Whether mending took a guess at what was meant.
    has_guessed: bool,
    /// Whether an Intellectual was given a fraction.
    needs_flotation: bool,
    /// The token read last, which is blamed for whatever is missing after it.
    last: Option<Token<'text>>,
    /// Whether the number so far is exactly `1`.
    is_singular: bool,
}

impl<'text> Comparer<'text> {
    fn advise(mut self) -> Advice {
        self.faults
            .dedup_by(|(_, later), (_, earlier)| later.text == MANY_PERIODS && later == earlier);
        let mut faults = self.faults.into_iter();
        let mut message = faults.next().map(|it| it.1).unwrap_or_default();
        for (token, fault) in faults {
            let word = format!("`{}`", shorten(token.text));
            let is_placed = fault.text.to_lowercase().contains(&word.to_lowercase());
            let place = if is_placed { String::new() } else { format!(" at {word}") };
            message.notes.push(format!("also{place}: {}", fault.text));
            message.notes.extend(fault.notes);
        }
        if self.needs_flotation {
            let mended = self.mended.replace(", an Intellectual,", ", a Flotation Device,");
            self.mended = mended.replace(" units.", " pizzas.");
        }
        let has_gaps = self.mended.contains(['<', '…']);
        let is_certain = !(self.has_guessed || self.lacks_verb || has_gaps);
        self.preamble.push(self.mended);
        Advice { message, sentences: self.preamble, is_certain, defines: self.defines }
    }

    fn give_up(self) -> Advice {
        let openers = one_of(&OPENERS.map(|word| format!("`{word}`")));
        let message = Message::new("Ergonomics has no such sentence");
        let message = match self.right_words {
            0 => message
                .help(format!("a sentence starts with {openers}"))
                .help("a comment stands in brackets"),
            _ if self.lacks_verb => message.help(VERBS_IN_SHORT),
            _ => message.help(format!("the nearest is: {}", self.outline)),
        };
        Advice { message, sentences: Vec::new(), is_certain: false, defines: self.defines }
    }

    fn filled(&mut self, slot: Slot, token: Token<'text>) {
        self.spacing(token);
        self.last = Some(token);
        let mended = match slot {
            Slot::Comma => self.mark(token, ",", "the parts of a sentence are set off by commas"),
            Slot::Period => self.mark(token, ".", "a sentence ends with a period"),
            Slot::Name => self.name(slot, token),
            Slot::NewName => {
                let name = self.name(slot, token);
                self.defines.insert(name).clone()
            }
            Slot::Number { is_whole } => self.number(token, is_whole),
            Slot::Unit(units) => self.unit(token, units).into(),
            Slot::Word(_) | Slot::OneOf(..) | Slot::Also => self.word(slot, token).into(),
        };
        self.write(slot, &mended);
    }

    fn missing(&mut self, slot: Slot) {
        let last = self.last.map(|token| shorten(token.text)).unwrap_or_default();
        let (mended, fault) = match slot {
            Slot::Comma => (",", format!("a comma is missing after `{last}`")),
            Slot::Period => (".", "a sentence ends with a period".into()),
            Slot::Name | Slot::NewName => (SOME_NAME, "a name is missing".into()),
            Slot::Number { .. } => (SOME_NUMBER, "a number is missing".into()),
            Slot::OneOf(words, what) => (words[0], format!("{what} is missing")),
            Slot::Word(_) | Slot::Also | Slot::Unit(_) => {
                let word = self.usual_word(slot);
                (word, format!("the word `{word}` is missing"))
            }
        };
        self.wrong_words += usize::from(!matches!(slot, Slot::Comma | Slot::Period));
        self.lacks_verb |= slot.carries_meaning();
        self.fault(fault);
        self.write(slot, mended);
    }

    fn extra(&mut self, token: Token<'text>) {
        self.last = Some(token);
        self.wrong_words += usize::from(!token.is_punctuation());
        self.has_guessed |= !token.is_punctuation() && token.text != "also";
        match token.text {
            "," => self.fault("no comma belongs here"),
            ")" => self.fault("this `)` closes no comment"),
            "also" => self.fault("`also` stands only directly after `Let us`"),
            _ if token.terminal == Terminal::Stop && self.mended.ends_with('.') => {
                self.fault(MANY_PERIODS)
            }
            text => self.fault(format!("`{}` does not belong here", shorten(text))),
        }
    }

    fn spacing(&mut self, token: Token<'text>) {
        if token.is_well_spaced() {
            return;
        }
        let fault = match token.terminal {
            Terminal::Pause => "no space may stand before a comma",
            Terminal::Stop => "no space may stand before a period",
            _ if self.mended.is_empty() => "a space must separate one sentence from the next",
            _ if self.mended.ends_with(',') => "a space must follow a comma",
            _ => "a space must stand between words",
        };
        self.faults.push((token, Message::new(fault)));
    }

    fn mark(&mut self, token: Token, mark: &str, rule: &str) -> String {
        if token.text != mark {
            self.fault(format!("{rule}, not `{}`", token.text));
        }
        mark.into()
    }

    fn word(&mut self, slot: Slot, token: Token) -> &'static str {
        let (words, text) = (slot.words(), token.text);
        if let Some(&word) = words.iter().find(|word| word.eq_ignore_ascii_case(text)) {
            self.right_words += 1;
            let has_capital = |word: &str| word.starts_with(char::is_uppercase);
            match (has_capital(word), has_capital(text)) {
                _ if word == text => {}
                (false, _) => self.fault(format!("`{word}` is written in lowercase")),
                (true, true) => {
                    self.fault(format!("only the first letter of `{word}` is a capital"))
                }
                _ if self.mended.is_empty() => self.fault("a sentence starts with a capital"),
                _ => self.fault(format!("`{word}` starts with a capital")),
            }
            return word;
        }
        let near = closest(text, words.iter().copied());
        self.right_words += usize::from(near.is_some());
        self.wrong_words += usize::from(near.is_none());
        self.lacks_verb |= near.is_none() && slot.carries_meaning();
        // As in `mash Ada minus Bo`.
        self.has_guessed |= near.is_none() && slot == Slot::Word("and") && text != "with";
        let (word, text) = (near.unwrap_or(self.usual_word(slot)), shorten(text));
        match slot {
            Slot::OneOf(words, what) => {
                let choices: Vec<String> = words.iter().map(|word| format!("`{word}`")).collect();
                self.fault(format!("expected {what}, but found `{text}`"));
                self.explain(format!("any will do: {}", one_of(&choices)));
            }
            Slot::Word("an") if text == "a" => self.fault("`Intellectual` takes `an`, not `a`"),
            _ => self.fault(format!("expected `{word}`, but found `{text}`")),
        }
        word
    }

    fn name(&mut self, slot: Slot, Token { text, .. }: Token) -> String {
        if is_name(text) {
            return shorten(text);
        }
        let mended = name_for(text).map_or(SOME_NAME.into(), |name| shorten(&name));
        let has_only_letters = text.chars().all(|it| it.is_alphabetic() || is_accent(it));
        let literal = consideration(&mended, text).filter(|_| slot == Slot::Name);
        self.has_guessed |= !has_only_letters;
        // `Let us chop up` has nobody to do the chopping.
        self.lacks_verb |= text == "us";
        self.wrong_words += usize::from(text == "us");
        self.fault(match text {
            _ if literal.is_some() => ONLY_NAMES,
            _ if !has_only_letters => "a name has only letters",
            _ if !text.starts_with(char::is_uppercase) => "a name starts with a capital",
            _ => "every letter of a name but the first is lowercase",
        });
        self.preamble.extend(literal.filter(|it| !self.preamble.contains(it)));
        mended
    }

    fn number(&mut self, token: Token, is_whole: bool) -> String {
        let mut number = token.text.to_owned();
        for mend in [mend_sign, mend_commas, mend_point] {
            if let Some((mended, fault)) = mend(&number).filter(|_| token.is_number()) {
                number = mended;
                self.fault(fault);
            }
        }
        // In much of the world, `1,500` pizzas are one and a half.
        self.has_guessed |= !is_whole && token.text.contains(',') && !number.contains('.');
        match number_terminal(&number) {
            Terminal::Integer => {}
            Terminal::Decimal if !is_whole => {}
            Terminal::Decimal => {
                self.fault("an Intellectual is worth a whole number");
                self.explain("a Flotation Device can be worth part of a pizza");
                (self.needs_flotation, self.has_guessed) = (true, true);
            }
            _ => {
                self.fault("a number is written in digits, as `42` or `-0.5` is");
                number = number_for(&number).unwrap_or(SOME_NUMBER).into();
            }
        }
        self.is_singular = number == "1";
        shorten(&number)
    }

    fn unit(&mut self, token: Token, units: &'static [&'static str; 2]) -> &'static str {
        let [singular, plural] = *units;
        let stem = token.text.trim_end_matches('s');
        // Either the kind or the unit may be the one that was meant.
        self.has_guessed |= matches!((stem, singular), ("pizza", "unit") | ("unit", "pizza"));
        match (stem, singular) {
            ("pizza", "unit") => self.fault("an Intellectual is worth units, not pizzas"),
            ("unit", "pizza") => self.fault("a Flotation Device is worth pizzas, not units"),
            _ if token.text == singular && !self.is_singular => {
                self.fault(format!("only `1` takes the singular `{singular}`"))
            }
            _ if self.is_singular => return self.word(Slot::Unit(units), token),
            _ => return self.word(Slot::Word(plural), token),
        }
        self.usual_word(Slot::Unit(units))
    }

    fn usual_word(&self, slot: Slot) -> &'static str {
        slot.words()[usize::from(matches!(slot, Slot::Unit(_)) && !self.is_singular)]
    }

    fn write(&mut self, slot: Slot, text: &str) {
        if !(self.mended.is_empty() || matches!(slot, Slot::Comma | Slot::Period)) {
            self.mended.push(' ');
            self.outline.push(' ');
        }
        self.mended.push_str(text);
        self.outline.push_str(if matches!(slot, Slot::Name | Slot::NewName) {
            SOME_NAME
        } else {
            text
        });
    }

    fn fault(&mut self, text: impl Into<String>) {
        self.faults.extend(self.last.map(|token| (token, Message::new(text))));
    }

    /// Adds a note to the latest fault.
    fn explain(&mut self, note: impl Into<String>) {
        if let Some((_, fault)) = self.faults.last_mut() {
            fault.notes.push(note.into());
        }
    }
}

fn shorten(text: &str) -> String {
    abridge(text, 80)
}
