//! Comments that are partly code: they hold a capital, a hyphen or brackets.

use std::ops::Range;

use super::pieces::{Gap, Kind, Piece};
use super::{Here, Mood, Scanner, Slip, StandIn};
use crate::lang::az::syntax::lexer::name_of;
use crate::lang::az::syntax::outline::is_prefix;
use crate::lang::syntax::abridge;
use crate::source::Message;

/// How many of a line's leaks one warning lists.
const MOST_LISTED: usize = 8;
/// After so many pieces of prose, what comes next makes no difference.
const LONGEST_COMMENT: usize = 40;

pub struct Leak {
    kind: LeakKind,
    place: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum LeakKind {
    Capital,
    Hyphen,
    Brackets,
}

impl Scanner<'_, '_> {
    /// If a leak starts here, notes it and gives the number of its pieces.
    pub(super) fn leak(&mut self, here: Here) -> Option<usize> {
        let (piece, rest) = (here.rest[0], &here.rest[..here.rest.len().min(LONGEST_COMMENT)]);
        let here = Here { rest, ..here };
        let (kind, count) = match (piece.kind, piece.text) {
            (Kind::Word, _) => (LeakKind::Capital, self.is_capitalised(here).then_some(1)?),
            (Kind::Letter, _) => (LeakKind::Capital, self.capitals(here)?),
            (_, "-" | "->" | "-=") => (LeakKind::Hyphen, hyphens(here)?),
            (_, "(") => (LeakKind::Brackets, bracketed_words(here)?),
            _ => return None,
        };
        self.leaks.push(Leak { kind, place: piece.start..here.rest[count - 1].end() });
        self.mood = Mood::Prose;
        Some(count)
    }

    /// Whether a word has a capital by the rules of English. A program may also spell its letters
    /// out on purpose, as in `If MA1 Then … End`.
    fn is_capitalised(&self, here: Here) -> bool {
        let (word, after) = (here.rest[0], &here.rest[1..]);
        let Some(capital) = word.text.chars().find(char::is_ascii_uppercase) else { return false };
        let is_plain_word = |it: &Piece| it.kind == Kind::Word && !spells_letter(it.text);
        let starts_prose =
            after.first().is_some_and(|it| is_plain_word(it) && it.gap == Gap::Space);
        let ends_code = after.iter().all(|it| it.kind != Kind::Letter && !spells_letter(it.text));
        if spells_letter(word.text) {
            let has_operand = after.iter().any(|it| it.kind == Kind::Number);
            let is_used =
                self.awaits_value() || has_operand || capital == 'N' && self.may_be_else();
            return is_prefix(capital) && starts_prose && ends_code && !is_used;
        }
        let is_in_prose = starts_prose || self.mood != Mood::Code;
        // Alone, `Func` or `Endif` may be somebody's own word for the letter.
        let is_heading =
            !"FIHDTE".contains(capital) || here.before.is_empty() && self.open.is_empty();
        let is_operand = self.awaits_value() && word.gap != Gap::Wide && !is_in_prose;
        let is_labelled = after.first().is_some_and(|it| it.text == ":");
        let is_bare = after.iter().all(|it| !it.has_code() || it.kind == Kind::Word);
        !is_operand && (is_in_prose && ends_code || is_heading && (is_bare || is_labelled))
            || starts_prose && self.mood != Mood::Code
    }

    /// Capitals that stand as a word in a sentence: `the first N primes`, `A list`, `TODO: this`.
    fn capitals(&self, here: Here) -> Option<usize> {
        let glued = |it: &&Piece| it.kind == Kind::Letter && it.gap == Gap::None;
        let count = 1 + here.rest[1..].iter().take_while(glued).count();
        let (first, after) = (here.rest[0], &here.rest[count..]);
        let word = &self.text[first.start..first.start + count];
        let is_word = |it: &Piece| it.kind == Kind::Word;
        let follows_word = here.before.last().is_some_and(is_word) && first.gap == Gap::Space;
        let precedes_word = after.first().is_some_and(|it| is_word(it) && it.gap == Gap::Space);
        let starts_comment = first.gap == Gap::Wide || self.mood != Mood::Code;
        let is_prose = match word {
            "TODO" | "NOTE" | "FIXME" | "AZ" | "ASCII" => starts_comment && !self.awaits_value(),
            // These can end a line of code, with a comment on each side, or are harmless.
            _ if word.chars().all(|it| "ETPFHMSZ".contains(it)) => false,
            "N" if self.may_be_else() && !(follows_word && after.len() > 1) => false,
            "I" | "A" if starts_comment && after.iter().filter(|it| is_word(it)).count() > 1 => {
                precedes_word
            }
            _ => count == 1 && follows_word && (precedes_word || after.is_empty() && word == "X"),
        };
        let ends_code = after.iter().all(|it| matches!(it.kind, Kind::Word | Kind::Symbol));
        let is_infix = matches!(word, "G" | "K" | "Q" | "U");
        (is_prose && ends_code && !is_infix && !self.awaits_value()).then_some(count)
    }

    pub(super) fn report_leaks(&mut self) {
        let leaks = std::mem::take(&mut self.leaks);
        let Some(first) = leaks.first() else { return };
        let written = |leak: &Leak| &self.text[leak.place.clone()];
        let mut message = Message::new(complaint(first.kind, written(first)));
        for leak in leaks.iter().take(MOST_LISTED).skip(1) {
            message = message.note(format!("also, {}", complaint(leak.kind, written(leak))));
        }
        if self.follows_comment_sign(first.place.start) {
            message = message.note(NO_COMMENT_SIGN);
        }
        for leak in leaks.iter().take(MOST_LISTED) {
            let help = match mend(leak.kind, written(leak)) {
                Some(mend) => format!("write `{}`", abridge(&mend, 60)),
                None => "leave the `-` out, or write `~` or `–` for it".into(),
            };
            if !message.help.contains(&help) {
                message = message.help(help);
            }
        }
        // Jumps that were counted with a stray `P` among them would land elsewhere without it.
        let may_be_counted = |leak: &Leak| written(leak).contains('P') && self.has_jumps;
        let edit = |leak: &Leak| {
            let mend = mend(leak.kind, written(leak)).filter(|_| !may_be_counted(leak))?;
            Some((self.whole.part(leak.place.clone()), mend))
        };
        for (span, mend) in leaks.iter().map(edit).collect::<Option<Vec<_>>>().unwrap_or_default() {
            message = message.edit(span, mend);
        }
        if leaks.iter().any(may_be_counted) {
            message = message.note("a `J` counts every `P`, so jumps past this one land elsewhere");
        }
        let warning = message.warning_at(self.whole.part(first.place.clone()));
        let parts = leaks.into_iter().map(|leak| (leak.place, StandIn::Nothing)).collect();
        (self.report)(Slip { warning, parts });
    }

    /// `# R1 G 5`, which still runs.
    pub(super) fn commented_out(&self, here: Here) -> Option<Slip> {
        let [sign, code @ ..] = here.rest else { return None };
        let is_sign = sign.text == "#" || sign.text == "//" && sign.gap != Gap::None;
        let code = &code[..code.iter().take_while(|it| it.kind != Kind::Word).count()];
        let is_statement = code.iter().any(|it| it.text == "G") && code[0].kind == Kind::Letter;
        if !is_sign || !is_statement {
            return None;
        }
        let message = Message::new(format!("`{}` starts no comment, so this code runs", sign.text))
            .help("to turn code off, delete it, or put it between `I 0 T` and `E`");
        let warning = message.warning_at(self.whole.part(sign.range()));
        Some(Slip { warning, parts: vec![(sign.range(), StandIn::Nothing)] })
    }

    pub(super) fn follows_comment_sign(&self, offset: usize) -> bool {
        let near = &self.text[self.text.floor_char_boundary(offset.saturating_sub(200))..offset];
        near.rsplit('\n').next().is_some_and(|line| line.contains('#') || line.contains("//"))
    }
}

pub const NO_COMMENT_SIGN: &str =
    "`#` and `//` start no comment: capitals, digits, brackets and hyphens count everywhere";

/// Whether a word is a letter's own name, or a form of it.
fn spells_letter(word: &str) -> bool {
    let name = word.chars().find(char::is_ascii_uppercase).and_then(name_of);
    name.is_some_and(|name| name.trim_end_matches('s') == word.trim_end_matches('s'))
        || word == "Machine"
}

/// A hyphen before a number or a letter is a sign, even in a comment such as `n - 1`.
fn hyphens(here: Here) -> Option<usize> {
    let count = here.rest.iter().take_while(|it| it.text.starts_with('-')).count();
    let after = &here.rest[count..];
    let has_operand =
        after.iter().any(|it| it.has_code() && it.kind != Kind::Word && it.text != "-");
    let is_in_word = here.before.last().is_some_and(|it| it.kind == Kind::Word)
        && after.first().is_some_and(|it| it.kind == Kind::Word)
        && after.iter().any(|it| it.kind == Kind::Letter);
    let ends_code =
        after.is_empty() && here.before.last().is_some_and(|it| it.kind == Kind::Letter);
    (!has_operand && !ends_code || is_in_word).then_some(count)
}

fn bracketed_words(here: Here) -> Option<usize> {
    let is_prose = |it: &&Piece| match it.kind {
        Kind::Word => !spells_letter(it.text),
        _ => !it.has_code() || it.text == "-",
    };
    let inside = here.rest[1..].iter().take_while(is_prose).count();
    let has_words = here.rest[..=inside].iter().any(|it| it.kind == Kind::Word)
        || here.before.last().is_some_and(|it| it.kind == Kind::Word);
    (has_words && here.rest.get(inside + 1)?.text == ")").then_some(inside + 2)
}

fn complaint(kind: LeakKind, written: &str) -> String {
    let word = abridge(written, 40);
    match (kind, written.chars().find(char::is_ascii_uppercase)) {
        (LeakKind::Capital, Some(capital)) => format!(
            "`{word}` looks like a comment, but its capital `{capital}` ({}) is code",
            name_of(capital).unwrap_or_default()
        ),
        (LeakKind::Hyphen, _) => "`-` is code even in a comment: it negates the next value".into(),
        _ => format!("`{word}` looks like a comment, but its brackets are code"),
    }
}

fn mend(kind: LeakKind, written: &str) -> Option<String> {
    let mend = written.to_ascii_lowercase().replace('(', "[").replace(')', "]");
    (kind != LeakKind::Hyphen).then(|| mend.replace('-', "–"))
}
