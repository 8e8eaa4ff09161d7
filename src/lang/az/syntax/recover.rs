//! Finds every syntax error of a text, by starting the parser afresh after each.
//!
//! lalrpop's own recovery does not serve here. Statements have no separator to stop at, and it
//! would drop a faulty `I` and then complain of that one's `E`. So this skips to the next line that
//! can start a statement, keeps the [`Outline`] of open blocks, and opens those again for a new
//! parser. A closing sign that an earlier error may have orphaned is excused.

use std::iter::Peekable;

use super::explain::explain;
use super::lexer::{self, Token};
use super::outline::{Opener, Outline, is_infix, needs_operand};
use super::parse::{Stop, first_misfit};
use crate::lang::findings::Findings;
use crate::lang::syntax::too_deeply_nested;
use crate::source::{Diagnostic, Span};

/// Each start opens every block again, so the search ends at an error inside more than this.
const DEEPEST_RESTART: usize = 64;

/// The syntax errors of `text`, which starts at offset `start`.
pub fn syntax_errors(text: &str, start: u32) -> Vec<Diagnostic> {
    let mut recovery = Recovery {
        text,
        start,
        tokens: lexer::tokens(text, start).peekable(),
        outline: Outline::default(),
        previous: (None, Span::new(start, start)),
        excused: Excused::default(),
        indents: Vec::new(),
        indent: 0,
        outdented: None,
    };
    let mut errors = Findings::default();
    while let Some(stop) = recovery.parse_on() {
        if recovery.outline.is_too_deep() {
            errors.push(too_deeply_nested(recovery.previous.1));
            break;
        }
        let (has_ended, error) = (stop.found.is_none(), recovery.judge(stop));
        error.into_iter().for_each(|error| errors.push(error));
        if has_ended || recovery.outline.open().len() > DEEPEST_RESTART {
            break;
        }
    }
    errors.into_vec()
}

struct Recovery<'text, Tokens: Iterator> {
    text: &'text str,
    start: u32,
    tokens: Peekable<Tokens>,
    outline: Outline,
    previous: (Option<char>, Span),
    excused: Excused,
    /// For each of the outline's openers, how far its line is indented.
    indents: Vec<usize>,
    indent: usize,
    /// The first block that was closed by an `E` to the left of it, which was probably another's.
    outdented: Option<Opener>,
}

/// How many signs of each kind may be stray, or missing, through errors that have been reported.
#[derive(Default)]
struct Excused {
    brackets: usize,
    thens: usize,
    ends: usize,
    missing_ends: usize,
}

impl<Tokens: Iterator<Item = (Token, Span)>> Recovery<'_, Tokens> {
    /// Parses up to the next error. The token at fault is left unread.
    fn parse_on(&mut self) -> Option<Stop> {
        let reopened: String = self.outline.open().iter().map(Opener::code).collect();
        let reopened = reopened.chars().map(|sign| (Token::Sign(sign), Span::NONE));
        // The parser has accepted a token once it asks for the next.
        let mut is_offered = false;
        let rest = std::iter::from_fn(|| {
            if std::mem::replace(&mut is_offered, true) {
                self.advance();
            }
            self.tokens.peek().filter(|_| !self.outline.is_too_deep()).cloned()
        });
        let found = first_misfit(reopened.chain(rest))?;
        Some(Stop { found, previous: self.previous, opener: self.outline.innermost() })
    }

    /// Words an error, unless it is excused, and moves to where parsing can go on.
    fn judge(&mut self, mut stop: Stop) -> Option<Diagnostic> {
        let lacks_operand = stop.previous.0.is_some_and(needs_operand);
        let awaited = stop.opener.map(|opener| opener.awaits());
        let Some((token, span)) = stop.found.clone() else {
            if !lacks_operand && awaited == Some('E') {
                if self.outline.open().len() <= self.excused.missing_ends {
                    return None;
                }
                stop.opener = self.outdented.or(stop.opener);
            }
            return Some(explain(self.text, self.start, &stop).unfinished());
        };
        let excuse = match token.sign() {
            Some(')') => Some(&mut self.excused.brackets),
            Some('T') => Some(&mut self.excused.thens),
            Some('E') if awaited.is_none() => Some(&mut self.excused.ends),
            _ => None,
        };
        let is_excused =
            excuse.filter(|it| **it > 0 && !lacks_operand).map(|it| *it -= 1).is_some();
        if token.sign() == Some('T') && !is_excused && !lacks_operand && awaited != Some(')') {
            // Its `I` may be what is missing.
            self.excused.ends += 1;
        }
        let is_cut_short = lacks_operand || matches!(awaited, Some(')' | 'T'));
        if !(is_cut_short && self.starts_line(span) && starts_statement(&token)) {
            self.skip_line();
        }
        self.abandon_statement();
        (!is_excused).then(|| explain(self.text, self.start, &stop))
    }

    /// Skips a token at least, and up to a line that starts with a statement or ends a block.
    fn skip_line(&mut self) {
        while let Some((token, _)) = self.tokens.peek() {
            match token.sign() {
                Some(')') if self.outline.innermost().is_none_or(|it| it.sign != '(') => {
                    self.previous = (None, self.tokens.next().map_or(Span::NONE, |it| it.1));
                }
                sign => {
                    match sign {
                        Some('I' | 'H' | 'D') => self.abandon_statement(),
                        Some('E' | 'T') => self.abandon_brackets(),
                        _ => {}
                    }
                    self.advance();
                }
            }
            let Some((token, span)) = self.tokens.peek().cloned() else { return };
            let goes_on = self.previous.0.is_some_and(is_infix);
            let can_start = starts_statement(&token) || token.sign() == Some('E');
            if self.starts_line(span) && can_start && !goes_on {
                return;
            }
        }
    }

    fn abandon_statement(&mut self) {
        self.abandon_brackets();
        if self.outline.innermost().is_some_and(|it| it.needs_then && it.sign != 'H') {
            self.outline.step(&Token::Sign('T'), Span::NONE);
            self.excused.thens += 1;
            self.excused.missing_ends += 1;
        }
        self.previous.0 = None;
    }

    fn abandon_brackets(&mut self) {
        while self.outline.innermost().is_some_and(|it| it.sign == '(') {
            self.outline.step(&Token::Sign(')'), Span::NONE);
            self.indents.pop();
            self.excused.brackets += 1;
        }
    }

    fn advance(&mut self) {
        let Some((token, span)) = self.tokens.next() else { return };
        let starts_line = self.starts_line(span);
        if starts_line {
            self.indent = self.gap(span).rsplit('\n').next().map_or(0, str::len);
        }
        let is_outdented = self.indents.last().is_some_and(|&opened| self.indent < opened);
        if token.sign() == Some('E') && starts_line && is_outdented {
            self.outdented = self.outdented.or(self.outline.innermost());
        }
        self.outline.step(&token, span);
        self.indents.resize(self.outline.open().len(), self.indent);
        self.previous = (token.sign(), span);
    }

    /// The text between the previous token and the one at `span`.
    fn gap(&self, span: Span) -> &str {
        &self.text[(self.previous.1.end - self.start) as usize..(span.start - self.start) as usize]
    }

    fn starts_line(&self, span: Span) -> bool {
        self.gap(span).contains('\n')
    }
}

fn starts_statement(token: &Token) -> bool {
    token.sign().is_none_or(|sign| !is_infix(sign) && !matches!(sign, ')' | 'T' | 'E'))
}
