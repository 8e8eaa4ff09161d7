//! Names each rule that a faulty sentence breaks, and writes the sentence as it should be.

use super::align::{Pairing, align};
use super::forms::{OPENERS, Slot};
use super::lexer::{Terminal, Token, is_accent, is_name, number_terminal};
use crate::lang::syntax::{abridge, one_of};
use crate::source::{Diagnostic, Message, Span, closest};

/// No sentence has half as many tokens, so the rest of a longer one need not be looked at.
const LONGEST: usize = 40;
/// With more wrong, missing or extra words than this, a list of them would not help.
const MOST_WRONG_WORDS: usize = 3;
const MANY_PERIODS: &str = "one period ends a sentence";
const SOME_NAME: &str = "<Name>";
const SOME_NUMBER: &str = "<number>";

pub struct Correction {
    /// At least one.
    pub errors: Vec<Diagnostic>,
    /// The name that the sentence was meant to give a value.
    pub defines: Option<String>,
}

pub fn proofread(sentence: &[Token]) -> Correction {
    let whole = sentence[0].span.to(sentence[sentence.len() - 1].span);
    let mut reader = Proofreader { last: sentence[0].span, ..Proofreader::default() };
    for pairing in align(&sentence[..sentence.len().min(LONGEST)]) {
        match pairing {
            Pairing::Filled(slot, token) => reader.filled(slot, token),
            Pairing::Missing(slot) => reader.missing(slot),
            Pairing::Extra(token) => reader.extra(token),
        }
    }
    let Proofreader { mut faults, mended, outline, defines, wrong_words, right_words, .. } = reader;
    faults.dedup_by(|(_, later), (_, earlier)| later.text == MANY_PERIODS && later == earlier);
    let unknown = Message::new("Ergonomics has no such sentence");
    let errors = if right_words == 0 && wrong_words > 0 {
        let openers = one_of(&OPENERS.map(|word| format!("`{word}`")));
        vec![unknown.help(format!("a sentence starts with {openers}")).error_at(whole)]
    } else if wrong_words > MOST_WRONG_WORDS || faults.is_empty() {
        vec![unknown.help(format!("the nearest is: {outline}")).error_at(whole)]
    } else {
        let advice = format!("write: {mended}");
        faults.into_iter().map(|(span, fault)| fault.help(&advice).error_at(span)).collect()
    };
    Correction { errors, defines }
}

#[derive(Default)]
struct Proofreader {
    faults: Vec<(Span, Message)>,
    mended: String,
    /// The same without its names, which in a sentence that is far off are only guesses.
    outline: String,
    defines: Option<String>,
    wrong_words: usize,
    right_words: usize,
    /// The token read last, which is blamed for whatever is missing after it.
    last: Span,
    /// Whether the number so far is exactly `1`.
    is_singular: bool,
}

impl Proofreader {
    fn filled(&mut self, slot: Slot, token: Token) {
        self.spacing(token);
        self.last = token.span;
        let mended = match slot {
            Slot::Comma => self.mark(token, ",", "the parts of a sentence are set off by commas"),
            Slot::Period => self.mark(token, ".", "a sentence ends with a period"),
            Slot::Name => self.name(token),
            Slot::NewName => {
                let name = self.name(token);
                self.defines.insert(name).clone()
            }
            Slot::Number { is_whole } => self.number(token, is_whole),
            Slot::Unit(units) => self.unit(token, units).into(),
            Slot::Word(_) | Slot::OneOf(..) | Slot::Also => self.word(slot, token).into(),
        };
        self.write(slot, &mended);
    }

    fn missing(&mut self, slot: Slot) {
        let (mended, fault) = match slot {
            Slot::Comma => (",", "a comma is missing after this".into()),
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
        self.fault(fault);
        self.write(slot, mended);
    }

    fn extra(&mut self, token: Token) {
        self.last = token.span;
        self.wrong_words += usize::from(!token.is_punctuation());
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

    fn spacing(&mut self, token: Token) {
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
        self.faults.push((token.span, Message::new(fault)));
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

    fn name(&mut self, Token { text, .. }: Token) -> String {
        if is_name(text) {
            return shorten(text);
        }
        let is_letter = |it: &char| it.is_alphabetic() || is_accent(*it);
        let mut letters = text.chars().filter(is_letter);
        let capital = letters.next().into_iter().flat_map(|first| first.to_uppercase().take(1));
        let mended: String = capital.chain(letters.flat_map(char::to_lowercase)).collect();
        self.fault(match text {
            _ if !text.chars().all(|it| is_letter(&it)) => "a name has only letters",
            _ if !text.starts_with(char::is_uppercase) => "a name starts with a capital",
            _ => "every letter of a name but the first is lowercase",
        });
        if is_name(&mended) { shorten(&mended) } else { SOME_NAME.into() }
    }

    fn number(&mut self, token: Token, is_whole: bool) -> String {
        let mut number = token.text.to_owned();
        for mend in [mend_sign, mend_commas, mend_point] {
            if let Some((mended, fault)) = mend(&number).filter(|_| token.is_number()) {
                number = mended;
                self.fault(fault);
            }
        }
        match number_terminal(&number) {
            Terminal::Integer => {}
            Terminal::Decimal if !is_whole => {}
            Terminal::Decimal => {
                self.fault("an Intellectual is worth a whole number");
                self.explain("a Flotation Device can be worth part of a pizza");
                number.truncate(number.find('.').unwrap_or(number.len()));
            }
            _ => {
                self.fault("a number is written in digits, as `42` or `-0.5` is");
                number = SOME_NUMBER.into();
            }
        }
        self.is_singular = number == "1";
        shorten(&number)
    }

    fn unit(&mut self, token: Token, units: &'static [&'static str; 2]) -> &'static str {
        let [singular, plural] = *units;
        let stem = token.text.trim_end_matches('s');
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
        self.faults.push((self.last, Message::new(text)));
    }

    /// Adds a note to the latest fault.
    fn explain(&mut self, note: impl Into<String>) {
        if let Some((_, fault)) = self.faults.last_mut() {
            fault.notes.push(note.into());
        }
    }
}

/// A number with one kind of fault mended, and the rule that it broke.
type Mended = Option<(String, &'static str)>;

fn mend_sign(number: &str) -> Mended {
    match number.strip_prefix(['−', '–']) {
        Some(rest) => Some((format!("-{rest}"), "a negative number starts with a plain `-`")),
        None => Some((number.strip_prefix('+')?.into(), "a positive number has no sign")),
    }
}

fn mend_commas(number: &str) -> Mended {
    let (whole, groups) = number.split_once(',')?;
    let is_grouped = !matches!(whole, "0" | "-0")
        && groups.split('.').next()?.split(',').all(|group| group.len() == 3);
    Some(match is_grouped {
        true => (number.replace(',', ""), "a number has no commas between its digits"),
        false => (number.replace(',', "."), "decimals follow a point, not a comma"),
    })
}

fn mend_point(number: &str) -> Mended {
    match number.split_once('.')? {
        (sign @ ("" | "-"), part) => {
            Some((format!("{sign}0.{part}"), "a digit must precede the point"))
        }
        (whole, "") => Some((whole.into(), "a digit must follow the point")),
        _ => None,
    }
}

fn shorten(text: &str) -> String {
    abridge(text, 80)
}
