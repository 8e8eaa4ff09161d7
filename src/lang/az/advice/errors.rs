//! Says what is wrong with a text that does not compile, in AZ's words.

use crate::ir::halt::UntilHalted;
use crate::lang::Input;
use crate::lang::az::syntax::lexer;
use crate::lang::az::syntax::outline::{Opener, Part, is_infix, is_prefix, needs_operand};
use crate::lang::az::syntax::recover::{Faults, Mark, Stop};
use crate::lang::faulty::FaultyLines;
use crate::lang::findings::Findings;
use crate::lang::syntax::{abridge, too_deeply_nested};
use crate::source::{Diagnostic, Message, Span};

/// How many bytes around an error are searched for its cause.
const NEAR: usize = 200;
const NO_VARIABLE: &str =
    "every capital is a word of AZ, so none can be a variable: use a slot, as in `MA1 G 5`";

/// The errors of `text`, which is the input's own or a mended copy of it: its `faults`, and those
/// of the resolver's `refusals` that do not follow from them.
pub fn all(input: &Input, text: &str, faults: &Faults, refusals: &[Diagnostic]) -> Vec<Diagnostic> {
    let start = input.span.start;
    let mut errors = Findings::default();
    faults.stops.iter().until_halted().for_each(|stop| errors.add(|| explain(text, start, stop)));
    faults.too_deep.into_iter().for_each(|span| errors.push(too_deeply_nested(span)));
    if !faults.has_guessed_blocks {
        let faulty = FaultyLines::of(&input.file, faults.places.iter().copied());
        for error in refusals.iter().until_halted().filter(|it| !faulty.touch(it.span)) {
            errors.add(|| blame_comment(error.clone(), text, start, [error.span]));
        }
    }
    errors.into_vec()
}

/// Adds a hint if one of `suspects` looks like part of a comment: the usual mistake in AZ.
fn blame_comment(
    mut error: Diagnostic,
    text: &str,
    start: u32,
    suspects: impl IntoIterator<Item = Span>,
) -> Diagnostic {
    let hinted = |span: Span| Some((span, comment_hint(text, span.start.checked_sub(start)?)?));
    if let Some((span, hint)) = suspects.into_iter().until_halted().find_map(hinted) {
        if span != error.span && error.message.related.iter().all(|(other, _)| *other != span) {
            error.message.related.push((span, "this counts as code".to_owned()));
        }
        error.message.help.insert(0, hint);
    }
    error
}

fn comment_hint(text: &str, offset: u32) -> Option<String> {
    let (before, rest) = text.split_at_checked(offset as usize)?;
    let sign = rest.chars().next()?;
    let word = abridge(rest[sign.len_utf8()..].split(|it: char| !it.is_lowercase()).next()?, 20);
    match sign {
        'A'..='Z' if !word.is_empty() => Some(format!(
            "`{sign}{word}` looks like a comment, but its capital `{sign}` is code: write `{}{word}`",
            sign.to_ascii_lowercase()
        )),
        '(' | ')' | '-' if !word.is_empty() || before.ends_with(char::is_lowercase) => {
            Some(format!("`{sign}` is code even in a comment: leave it out there"))
        }
        _ => None,
    }
}

/// The error for the place where the parser stopped.
fn explain(text: &str, start: u32, stop: &Stop) -> Diagnostic {
    let Stop { found, previous, opener } = *stop;
    let place = found.unwrap_or(previous).span;
    let near = |at: u32| {
        let rest = &text[(at - start) as usize..];
        &rest[..rest.floor_char_boundary(NEAR)]
    };
    let mut message = match (previous.sign.filter(|&sign| needs_operand(sign)), found, opener) {
        (Some(operator), _, _) => missing_operand(operator, found, near(previous.span.end)),
        (None, Some(token), Some(opener)) if lacks_then(token, opener) => {
            missing_then(token, opener, previous.span, near(place.start))
        }
        (None, Some(token), _) => misplaced(token, opener, previous.sign),
        (None, None, Some(opener)) => unclosed(opener, "the program ends here"),
        (None, None, None) => Message::new("the program ends too soon"),
    };
    message.related.retain(|(span, _)| *span != place);
    // A stray `E` or `T` does its harm at a distance, so an earlier one is a last suspect.
    let earlier = text.as_bytes()[..(place.start - start) as usize].windows(2);
    let earlier = earlier.zip(start..place.start).rev().take(NEAR * 10);
    let earlier =
        earlier.filter(|(pair, _)| matches!(pair, [b'D'..=b'F' | b'H' | b'I' | b'T', b'a'..=b'z']));
    let suspects = [place, previous.span].into_iter().chain(opener.map(|opener| opener.span));
    let suspects = suspects.chain(earlier.map(|(_, at)| Span::new(at, at + 1)));
    blame_comment(message.error_at(place), text, start, suspects)
}

fn lacks_then(token: Mark, opener: Opener) -> bool {
    let starts_statement = token.sign.is_none_or(|it| !is_infix(it) && !matches!(it, ')' | 'E'));
    opener.part == Part::Value && opener.sign != '(' && starts_statement
}

/// Explains a condition with no `T`. `last` is its last token, and `rest` the text after that.
fn missing_then(token: Mark, opener: Opener, last: Span, rest: &str) -> Message {
    let message = unclosed(opener, &format!("{} comes instead", describe(token)));
    match rest.chars().find(|it| "FIHDTE".contains(*it)) {
        Some('T') => {
            Message { text: "a condition is one value, but a second starts here".into(), ..message }
                .help("`Q` compares two values")
        }
        Some('E') => message.edit(last.after(), " T"),
        _ => message,
    }
}

/// A sign with its name: ``"`K` (linK)"``.
fn named(sign: char) -> String {
    lexer::name_of(sign).map_or_else(|| format!("`{sign}`"), |name| format!("`{sign}` ({name})"))
}

fn describe(token: Mark) -> String {
    token.sign.map_or_else(|| "a number".to_owned(), named)
}

/// Explains an operator with no operand. `rest` is the text after it.
fn missing_operand(operator: char, found: Option<Mark>, rest: &str) -> Message {
    let mut message = Message::new(format!("{} needs a value after it", named(operator)));
    let rest = rest.trim_start_matches(' ');
    if rest.starts_with(char::is_lowercase) && operator != '(' {
        message = message.note("lowercase text is a comment, so it is no value");
    }
    if rest.starts_with(['G', '=']) && !matches!(operator, 'G' | 'K' | 'Q' | '(' | '-') {
        message = message.help(NO_VARIABLE);
    }
    let Some(found) = found else { return message.label("the program ends here") };
    let message = message.label(format!("{} cannot be that value", describe(found)));
    match (operator, found.sign) {
        ('A', Some(sign)) if is_prefix(sign) => {
            message.help(format!("put a computed slot number in brackets: `A({sign}…)`"))
        }
        ('Y', _) => message.help("to yield nothing, write `YZ`"),
        ('(', Some(')')) => message.help("an empty object is `ZKZ`"),
        _ => message,
    }
}

fn misplaced(token: Mark, opener: Option<Opener>, previous: Option<char>) -> Message {
    let found = describe(token);
    match (token.sign, opener) {
        (Some(sign), _) if is_infix(sign) => {
            let message = Message::new(format!("{found} needs a value before it"));
            match previous {
                // After a value, only the end of a jump's count can refuse an operator.
                None | Some('Z' | 'M' | 'S' | ')') if sign != 'A' => message
                    .note("it joins two values; after `J`, a count that uses it needs brackets"),
                _ if sign == 'A' => message.help("slot 1 of the machine is `MA1`"),
                _ => message,
            }
        }
        (Some('T'), Some(opener)) if opener.awaits() != ')' => {
            Message::new(format!("{found} has no `I`, `H` or `D` of its own"))
                .related(opener.span, format!("this `{}` needs its `E` first", opener.sign))
        }
        (_, Some(opener)) => unclosed(opener, &format!("{found} comes instead")),
        (Some(')'), None) => Message::new("this `)` has no `(` before it"),
        (Some('T'), None) => Message::new(format!("{found} has no `I`, `H` or `D` before it")),
        (_, None) => Message::new(format!("{found} has no `F`, `I`, `H` or `D` to end")),
    }
}

fn unclosed(opener: Opener, label: &str) -> Message {
    let form = match opener.sign {
        'I' => "write `I condition T body E`, or `I condition T body N body E`",
        'H' => "write `H body T body E`",
        'D' => "write `D value T body E`",
        'F' => "write `F body E`",
        _ => "brackets hold one value; to give several, link them with `K`",
    };
    Message::new(format!("{} is missing its `{}`", named(opener.sign), opener.awaits()))
        .label(label)
        .related(opener.span, "it starts here")
        .help(form)
}
