//! A comment that is partly code: it holds a capital, a hyphen or brackets. Each is a *leak*.

use std::ops::Range;

use crate::lang::az::advice::context::{Context, Finding, Here, Mood, StandIn};
use crate::lang::az::advice::pieces::Piece;
use crate::lang::az::syntax::lexer::name_of;
use crate::lang::az::syntax::outline::is_prefix;
use crate::lang::foreign::{Function, Gap, Token, TokenKind};
use crate::lang::syntax::abridge;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "code_in_comment",
    finds: "a capital, a hyphen or brackets in a comment",
    why: "Nothing marks a comment: it is whatever AZ has no use for. Capitals, hyphens and round \
          brackets are code wherever they stand. Write in lowercase, with `–` and square brackets.",
    faulty: "Loop forever\nMA1 G 5",
    mended: "loop forever\nMA1 G 5",
};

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

/// The leak that starts here, if any, and the number of its tokens.
pub fn find(context: &Context, here: Here) -> Option<(Leak, usize)> {
    let (piece, rest) = (here.rest[0], &here.rest[..here.rest.len().min(LONGEST_COMMENT)]);
    let here = Here { rest, ..here };
    let (kind, count) = match (piece.kind, piece.text) {
        (TokenKind::Word, _) => (LeakKind::Capital, is_capitalised(context, here).then_some(1)?),
        (TokenKind::Own, _) => (LeakKind::Capital, capitals(context, here)?),
        (_, "-" | "--" | "->" | "-=") => (LeakKind::Hyphen, hyphens(here)?),
        (_, "(") => (LeakKind::Brackets, bracketed_words(here)?),
        _ => return None,
    };
    Some((Leak { kind, place: piece.start..here.rest[count - 1].end() }, count))
}

/// Whether a word has a capital by the rules of English. A program may also spell its letters
/// out on purpose, as in `If MA1 Then … End`.
fn is_capitalised(context: &Context, here: Here) -> bool {
    let (word, after) = (here.rest[0], &here.rest[1..]);
    let Some(capital) = word.text.chars().find(char::is_ascii_uppercase) else { return false };
    let is_plain_word = |it: &Token| it.is_word() && !spells_letter(it.text);
    let starts_prose = after.first().is_some_and(|it| is_plain_word(it) && it.gap == Gap::Space);
    let ends_code = after.iter().all(|it| !it.is_letter() && !spells_letter(it.text));
    if spells_letter(word.text) {
        let has_operand = after.iter().any(|it| it.kind == TokenKind::Number);
        let is_used =
            context.awaits_value() || has_operand || capital == 'N' && context.may_be_else();
        return is_prefix(capital) && starts_prose && ends_code && !is_used;
    }
    let is_in_prose = starts_prose || context.mood != Mood::Code;
    // Alone, `Func` or `Endif` may be somebody's own word for the letter.
    let is_heading =
        !"FIHDTE".contains(capital) || here.before.is_empty() && context.open.is_empty();
    let is_operand = context.awaits_value() && word.gap != Gap::Wide && !is_in_prose;
    let is_labelled = after.first().is_some_and(|it| it.text == ":");
    let is_bare = after.iter().all(|it| !it.has_code() || it.is_word());
    !is_operand && (is_in_prose && ends_code || is_heading && (is_bare || is_labelled))
        || starts_prose && context.mood != Mood::Code
}

/// Capitals that stand as a word in a sentence: `the first N primes`, `A list`, `TODO: this`.
fn capitals(context: &Context, here: Here) -> Option<usize> {
    let glued = |it: &&Token| it.is_letter() && it.gap == Gap::None;
    let count = 1 + here.rest[1..].iter().take_while(glued).count();
    let (first, after) = (here.rest[0], &here.rest[count..]);
    let word = &context.text[first.start..first.start + count];
    let is_word = |it: &Token| it.is_word();
    let follows_word = here.before.last().is_some_and(is_word) && first.gap == Gap::Space;
    let precedes_word = after.first().is_some_and(|it| is_word(it) && it.gap == Gap::Space);
    let starts_comment = first.gap == Gap::Wide || context.mood != Mood::Code;
    let is_prose = match word {
        "TODO" | "NOTE" | "FIXME" | "AZ" | "ASCII" => starts_comment && !context.awaits_value(),
        // These can end a line of code, with a comment on each side, or are harmless.
        _ if word.chars().all(|it| "ETPFHMSZ".contains(it)) => false,
        "N" if context.may_be_else() && !(follows_word && after.len() > 1) => false,
        "I" | "A" if starts_comment && after.iter().filter(|it| is_word(it)).count() > 1 => {
            precedes_word
        }
        _ => count == 1 && follows_word && (precedes_word || after.is_empty() && word == "X"),
    };
    let ends_code = after.iter().all(|it| matches!(it.kind, TokenKind::Word | TokenKind::Mark));
    let is_infix = matches!(word, "G" | "K" | "Q" | "U");
    (is_prose && ends_code && !is_infix && !context.awaits_value()).then_some(count)
}

/// The one warning for the leaks of a line.
pub fn finding(context: &Context, leaks: Vec<Leak>) -> Option<Finding> {
    let first = leaks.first()?;
    let written = |leak: &Leak| &context.text[leak.place.clone()];
    let mut message = Message::new(complaint(first.kind, written(first)));
    for leak in leaks.iter().take(MOST_LISTED).skip(1) {
        message = message.note(format!("also, {}", complaint(leak.kind, written(leak))));
    }
    message.notes.extend(context.comment_sign_note(first.place.start));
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
    let may_be_counted = |leak: &Leak| written(leak).contains('P') && context.has_jumps;
    let edit = |leak: &Leak| {
        let mend = mend(leak.kind, written(leak)).filter(|_| !may_be_counted(leak))?;
        Some((context.span(leak.place.clone()), mend))
    };
    for (span, mend) in leaks.iter().map(edit).collect::<Option<Vec<_>>>().unwrap_or_default() {
        message = message.edit(span, mend);
    }
    if leaks.iter().any(may_be_counted) {
        message = message.note("a `J` counts every `P`, so jumps past this one land elsewhere");
    }
    let warning = message.warning(&RULE, context.span(first.place.clone()));
    let parts = leaks.into_iter().map(|leak| (leak.place, StandIn::Nothing)).collect();
    Some(Finding { warning, parts })
}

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
        after.iter().any(|it| it.has_code() && !it.is_word() && !it.text.starts_with('-'));
    let is_in_word = here.before.last().is_some_and(|it| it.is_word())
        && after.first().is_some_and(|it| it.is_word())
        && after.iter().any(|it| it.is_letter());
    let ends_code = after.is_empty() && here.before.last().is_some_and(|it| it.is_letter());
    (!has_operand && !ends_code || is_in_word).then_some(count)
}

/// The brackets of `len('abc')` belong to a call, which square ones would not mend.
fn bracketed_words(here: Here) -> Option<usize> {
    if here.rest[0].is_tight()
        && here.before.last().is_some_and(|it| Function::named(it.text).is_some())
    {
        return None;
    }
    let is_prose = |it: &&Token| match it.kind {
        TokenKind::Word => !spells_letter(it.text),
        _ => !it.has_code() || it.text.starts_with('-'),
    };
    let inside = here.rest[1..].iter().take_while(is_prose).count();
    let has_words = here.rest[..=inside].iter().any(|it| it.is_word())
        || here.before.last().is_some_and(|it| it.is_word());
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
