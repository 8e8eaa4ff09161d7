//! Runs the parser, and puts its complaints into AZ's words.

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Statement;
use super::lexer::{self, Token};
use super::outline::{Opener, Outline, is_prefix};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::syntax::{abridge, too_deeply_nested};
use crate::source::{Diagnostic, Message, Span};

lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/az.rs"
);

pub struct Parsed {
    pub body: Vec<Statement>,
    /// Every `P`, in reading order.
    pub places: Vec<Span>,
}

/// Parses `text`, which starts at offset `start`.
pub fn parse(text: &str, start: u32) -> Result<Parsed, Diagnostic> {
    let (mut outline, mut places, mut too_deep) = (Outline::default(), Vec::new(), None);
    let tokens = lexer::tokens(text, start).map_while(|(token, span)| {
        outline.step(&token, span);
        if token == Token::Sign('P') {
            places.push(span);
        }
        too_deep = outline.is_too_deep().then_some(span);
        too_deep.is_none().then_some((span.start, token, span.end))
    });
    let parsed = grammar::ProgramParser::new().parse(tokens);
    halt::check()?;
    match (parsed, too_deep) {
        (_, Some(span)) => Err(too_deeply_nested(span)),
        (Ok(body), None) => Ok(Parsed { body, places }),
        (Err(ParseError::UnrecognizedToken { token: (from, token, to), .. }), None) => {
            Err(explain(text, start, Some((token, Span::new(from, to)))))
        }
        (Err(_), None) => Err(explain(text, start, None).unfinished()),
    }
}

/// Adds a hint if one of `suspects` looks like part of a comment: the usual mistake in AZ.
pub fn blame_comment(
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

/// The error for a token that does not fit, or for the end of the text.
fn explain(text: &str, start: u32, found: Option<(Token, Span)>) -> Diagnostic {
    let end = found.as_ref().map_or(u32::MAX, |(_, span)| span.start);
    let (mut outline, mut previous) = (Outline::default(), (None, Span::NONE));
    for (token, span) in lexer::tokens(text, start).take_while(|(_, span)| span.start < end) {
        outline.step(&token, span);
        previous = (token.sign(), span);
    }
    let (opener, place) = (outline.innermost(), found.as_ref().map_or(previous.1, |it| it.1));
    let found = found.map(|(token, _)| token);
    let mut message = match (previous.0.filter(|&sign| needs_operand(sign)), &found, opener) {
        (Some(operator), _, _) => missing_operand(operator, found.as_ref()),
        (None, Some(token), _) => misplaced(token, opener, previous.0),
        (None, None, Some(opener)) => unclosed(opener, "the program ends here"),
        (None, None, None) => Message::new("the program ends too soon"),
    };
    message.related.retain(|(span, _)| *span != place);
    // A stray `E` or `T` does its harm at a distance, so any earlier capital is a last suspect.
    let capitals = text.bytes().zip(start..start + text.len() as u32).rev();
    let earlier = capitals.filter(|&(byte, at)| at < end && byte.is_ascii_uppercase());
    let suspects = [place, previous.1].into_iter().chain(opener.map(|opener| opener.span));
    let suspects = suspects.chain(earlier.map(|(_, at)| Span::new(at, at + 1)));
    blame_comment(message.error_at(place), text, start, suspects)
}

fn needs_operand(sign: char) -> bool {
    is_prefix(sign) || is_infix(sign) || matches!(sign, 'I' | 'D' | 'J' | 'O' | 'Y' | '(')
}

fn is_infix(sign: char) -> bool {
    matches!(sign, 'A' | 'G' | 'K' | 'Q' | 'U')
}

/// A sign with its name: ``"`K` (linK)"``.
fn named(sign: char) -> String {
    lexer::name_of(sign).map_or_else(|| format!("`{sign}`"), |name| format!("`{sign}` ({name})"))
}

fn describe(token: &Token) -> String {
    token.sign().map_or_else(|| "a number".to_owned(), named)
}

fn missing_operand(operator: char, found: Option<&Token>) -> Message {
    let message = Message::new(format!("{} needs a value after it", named(operator)));
    let Some(found) = found else { return message.label("the program ends here") };
    let message = message.label(format!("{} cannot be that value", describe(found)));
    match (operator, found.sign()) {
        ('A', Some(sign)) if is_prefix(sign) => {
            message.help(format!("put a computed slot number in brackets: `A({sign}…)`"))
        }
        ('Y', _) => message.help("to yield nothing, write `YZ`"),
        ('(', Some(')')) => message.help("an empty object is `ZKZ`"),
        _ => message,
    }
}

fn misplaced(token: &Token, opener: Option<Opener>, previous: Option<char>) -> Message {
    let found = describe(token);
    match (token.sign(), opener) {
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
