//! Runs the parser, as far as the first error.

use std::convert::Infallible;

use lalrpop_util::{ParseError, lalrpop_mod};

use super::ast::Statement;
use super::explain::explain;
use super::lexer::{self, Token};
use super::outline::{Opener, Outline};
use super::repair::repair;
use crate::ir::halt;
use crate::lang::syntax::too_deeply_nested;
use crate::source::{Diagnostic, Span};

lalrpop_mod!(
    #[allow(clippy::all)]
    grammar,
    "/az.rs"
);

#[derive(Default)]
pub struct Parsed {
    pub body: Vec<Statement>,
    /// Every `P`, in reading order.
    pub places: Vec<Span>,
}

/// The index that a jump's `P` would have, if `before` of them come before the jump. `J0` has none.
pub fn jump_target(before: usize, count: i64) -> Option<i64> {
    (count != 0).then(|| (before as i64).saturating_add(count - i64::from(count > 0)))
}

/// Parses `text`, which starts at offset `start`.
pub fn parse(text: &str, start: u32) -> Result<Parsed, Diagnostic> {
    parse_tokens(lexer::tokens(text, start), text, start)
}

/// Parses any text, after [repairs](super::repair), and gives whether it needed none. One that nests
/// too deeply is taken for empty.
pub fn parse_repaired(text: &str, start: u32) -> (Parsed, bool) {
    let mut count = 0;
    let tokens = repair(lexer::tokens(text, start).inspect(|_| count += 1));
    let is_sound = tokens.len() == count && tokens.iter().all(|(_, span)| span.start < span.end);
    parse_tokens(tokens.into_iter(), text, start).map(|it| (it, is_sound)).unwrap_or_default()
}

fn parse_tokens(
    tokens: impl Iterator<Item = (Token, Span)>,
    text: &str,
    start: u32,
) -> Result<Parsed, Diagnostic> {
    let (mut outline, mut places, mut too_deep) = (Outline::default(), Vec::new(), None);
    let tokens = tokens.map_while(|(token, span)| {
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
        (Err(error), None) => {
            let stop = Stop::at(misfit(error), text, start);
            Err(Diagnostic { unfinished: stop.found.is_none(), ..explain(text, start, &stop) })
        }
    }
}

/// A token that does not fit, or none if the text ends too soon.
type Misfit = Option<(Token, Span)>;

/// Parses tokens only to see whether and where they go wrong.
pub fn first_misfit(tokens: impl Iterator<Item = (Token, Span)>) -> Option<Misfit> {
    let tokens = tokens.map(|(token, span)| (span.start, token, span.end));
    grammar::ProgramParser::new().parse(tokens).err().map(misfit)
}

fn misfit(error: ParseError<u32, Token, Infallible>) -> Misfit {
    match error {
        ParseError::UnrecognizedToken { token: (from, token, to), .. } => {
            Some((token, Span::new(from, to)))
        }
        _ => None,
    }
}

/// Where the parser stopped.
pub struct Stop {
    pub found: Misfit,
    /// The token before, with its sign if it has one.
    pub previous: (Option<char>, Span),
    pub opener: Option<Opener>,
}

impl Stop {
    fn at(found: Misfit, text: &str, start: u32) -> Stop {
        let end = found.as_ref().map_or(u32::MAX, |(_, span)| span.start);
        let (mut outline, mut previous) = (Outline::default(), (None, Span::new(start, start)));
        for (token, span) in lexer::tokens(text, start).take_while(|(_, span)| span.start < end) {
            outline.step(&token, span);
            previous = (token.sign(), span);
        }
        Stop { found, previous, opener: outline.innermost() }
    }
}
