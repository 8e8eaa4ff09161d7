//! Makes the one error for a sentence that the grammar refuses.
//!
//! A sentence with the right words is compared with its [form](super::form). One with wrong words
//! is first read for its meaning, since the form that it is spelt most like may do something else.

use super::form::{Distance, compare};
use crate::lang::Input;
use crate::lang::ergonomics::advice::foreign::{Advice, translate};
use crate::lang::ergonomics::advice::spelling::name_for;
use crate::lang::ergonomics::syntax::lexer::{Terminal, Token};
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Span};

/// How many characters of a sentence are shown, and how many bytes are read for its meaning.
const LONGEST: usize = 400;

pub struct Correction {
    pub error: Diagnostic,
    /// The name that the sentence was meant to give a value.
    pub defines: Option<String>,
}

/// `is_taken` says whether an earlier sentence has given a name its worth, or was meant to.
pub fn correct(sentence: &[Token], input: &Input, is_taken: impl Fn(&str) -> bool) -> Correction {
    let (first, last) = (sentence[0], sentence[sentence.len() - 1]);
    if first.terminal == Terminal::Remark {
        return Correction { error: remark(first), defines: None };
    }
    let mut whole = first.span.to(last.span);
    let nearest = compare(sentence);
    let meant = (nearest.distance != Distance::Spelling).then(|| {
        let whole = with_arguments(whole, last, input);
        let text = Some(input.file.slice(whole)).filter(|text| text.len() <= LONGEST)?;
        let pronoun = sentence.iter().find(|it| it.terminal == Terminal::Possessive);
        Some((whole, translate(text, pronoun.map_or("their", |it| it.text))?))
    });
    let (place, advice) = match meant.flatten() {
        Some((place, advice)) if nearest.distance == Distance::Far || !nearest.has_own_verb => {
            whole = place;
            (place, advice)
        }
        _ => (nearest.place, nearest.advice),
    };
    let Advice { mut message, sentences, is_certain, defines } = advice;
    for (index, sentence) in sentences.iter().enumerate() {
        let lead = if index == 0 { "write" } else { "then" };
        message = message.help(format!("{lead}: {}", abridge(sentence, LONGEST)));
    }
    let is_second_worth = is_certain && defines.as_deref().is_some_and(is_taken);
    if is_second_worth {
        message = message.help("a worth never changes, so give this one a new name");
    }
    // A new sentence would lose the comments of the old.
    let text = input.file.slice(whole);
    let has_comment =
        text.contains(" (") || first.terminal == Terminal::Opener && text.contains('(');
    if is_certain && !is_second_worth && !has_comment {
        let space = if first.is_well_spaced() { "" } else { " " };
        message = message.edit(whole, format!("{space}{}", sentences.join(" ")));
    }
    // Even what cannot be written was meant to define its name.
    let assigned = sentence.get(1).filter(|it| it.text == "=");
    let defines = defines.or_else(|| assigned.and_then(|_| name_for(first.text)));
    Correction { error: message.error_at(place), defines }
}

/// Takes in the brackets that end a line such as `print(x)`, which the lexer took for a comment.
fn with_arguments(whole: Span, last: Token, input: &Input) -> Span {
    let rest = input.file.slice(Span::new(whole.end, input.span.end));
    let line = rest[..rest.floor_char_boundary(LONGEST)].lines().next().unwrap_or_default();
    let is_open = !last.text.ends_with(char::is_alphanumeric) && !last.is_punctuation();
    let is_call = line.starts_with('(') || last.span == whole;
    let has_arguments = line.trim_start().starts_with('(') && (is_open || is_call);
    let mut depth = 0;
    let closes = |bracket: char| {
        depth += i32::from(bracket == '(') - i32::from(bracket == ')');
        bracket == ')' && depth == 0
    };
    let length = line.find(closes).filter(|_| has_arguments).map_or(0, |at| at + 1);
    Span::new(whole.start, whole.end + length as u32)
}

/// The error for a comment as other languages write it.
fn remark(token: Token) -> Diagnostic {
    let words = token.text.trim_start_matches(['#', '/']);
    let sign = &token.text[..token.text.len() - words.len()];
    let comment = format!("({})", words.trim());
    let mut message =
        Message::new(format!("`{}` starts no comment in Ergonomics", abridge(sign, 4)))
            .help(format!("put it in brackets: {}", abridge(&comment, 80)));
    if !words.contains(['(', ')']) {
        message = message.edit(token.span, comment);
    }
    message.error_at(token.span)
}
