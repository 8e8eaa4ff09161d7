//! Pairs the brackets and blocks of any text, so that the grammar can read it to the end.
//!
//! This stands between the lexer and the parser. It supplies a `)`, `T` or `E` that is missing, and
//! drops one that is stray: `I (MA1 R1 G 1` reaches the parser as `I (MA1) T R1 G 1 E`. The parser's
//! own recovery would throw a faulty `I` away, with all that is in it, and then trip on its `E`. A
//! sound text passes unchanged.
//!
//! Each change is recorded as a [`Stop`], unless it only follows from an earlier one.

use std::collections::VecDeque;

use super::lexer::Token;
use super::outline::{Opener, Outline, Part, is_infix, needs_operand};
use crate::source::Span;

/// A text with more faults than this is no program, and the rest of it is not read.
const MOST_FAULTS: usize = 10_000;

/// What was wrong with a text.
#[derive(Default)]
pub struct Faults {
    /// The syntax errors: at most one for each line, and one for the end.
    pub stops: Vec<Stop>,
    /// A place on each line where anything was supplied or dropped.
    pub places: Vec<Span>,
    /// Where the text passes the limit on nesting.
    pub too_deep: Option<Span>,
    /// Whether it had to be guessed which statements belong to which block.
    pub has_guessed_blocks: bool,
}

/// A place where the text could not be read as it stands.
#[derive(Clone, Copy)]
pub struct Stop {
    /// The token that does not fit, or none if the text ends too soon.
    pub found: Option<Mark>,
    pub previous: Mark,
    pub opener: Option<Opener>,
}

/// A token's place, and its sign unless it is a number.
#[derive(Clone, Copy)]
pub struct Mark {
    pub sign: Option<char>,
    pub span: Span,
}

pub struct Recovery<'text> {
    pub faults: Faults,
    /// The tokens that the parser has still to take.
    pub ready: VecDeque<(Token, Span)>,
    text: &'text str,
    start: u32,
    outline: Outline,
    /// The error to record if the latest token turns out not to fit.
    here: Stop,
    /// The latest token that was kept.
    last: Mark,
    /// The end of the last line that has an error.
    blamed_until: u32,
    excused: Excused,
    /// How far the current line is indented, and that of each open block.
    indent: usize,
    indents: Vec<usize>,
    /// The first block whose `E` is indented less than its opener. If an `E` is missing at the end,
    /// it is probably this block's.
    outdented: Option<Opener>,
}

/// How many signs of each kind may yet be stray or missing because of an error that is already
/// recorded. Those are no further errors.
#[derive(Default)]
struct Excused {
    stray_brackets: usize,
    stray_thens: usize,
    missing_ends: usize,
}

impl Stop {
    pub fn lacks_operand(&self) -> bool {
        self.previous.sign.is_some_and(needs_operand)
    }

    /// The token that is at fault: the one found if it is stray, else the one that lacks a sequel.
    fn culprit(&self) -> Span {
        let is_stray = |it: &Mark| match it.sign {
            Some('T' | 'E') => self.opener.is_none_or(|opener| opener.awaits() == 'E'),
            sign => sign.is_some_and(|sign| sign == ')' || is_infix(sign)),
        };
        self.found.filter(|it| is_stray(it) && !self.lacks_operand()).unwrap_or(self.previous).span
    }
}

impl<'text> Recovery<'text> {
    pub fn new(text: &'text str, start: u32) -> Self {
        let last = Mark { sign: None, span: Span::new(start, start) };
        Recovery {
            faults: Faults::default(),
            ready: VecDeque::new(),
            text,
            start,
            outline: Outline::default(),
            here: Stop { found: None, previous: last, opener: None },
            last,
            blamed_until: start,
            excused: Excused::default(),
            indent: 0,
            indents: Vec::new(),
            outdented: None,
        }
    }

    /// Takes the lexer's next token, and makes ready whatever the parser should see for it.
    pub fn take(&mut self, token: Token, span: Span) {
        let found = Mark { sign: token.sign(), span };
        self.here =
            Stop { found: Some(found), previous: self.last, opener: self.outline.innermost() };
        if !self.prepare_for(&token) {
            return self.faults.places.push(span);
        }
        let gap = &self.text.as_bytes()[self.offset(self.last.span.end)..self.offset(span.start)];
        if let Some(indent) = gap.iter().rev().position(|&byte| byte == b'\n') {
            self.indent = indent;
            if found.sign == Some('E') && self.indents.last().is_some_and(|&it| indent < it) {
                self.outdented = self.outdented.or(self.outline.innermost());
            }
        }
        self.last = found;
        self.pass_on(token, span);
        self.faults.too_deep = self.outline.is_too_deep().then_some(span);
    }

    /// Closes all that is still open at the end of the text.
    pub fn finish(&mut self) {
        self.here = Stop { found: None, previous: self.last, opener: self.outline.innermost() };
        match self.here.opener.filter(|_| !self.has_given_up()) {
            None => {}
            Some(opener) if opener.awaits() != 'E' || self.here.lacks_operand() => self.stop(),
            Some(_) if self.outline.depth() <= self.excused.missing_ends => {}
            Some(opener) => {
                let opener = self.outdented.unwrap_or(opener);
                self.faults.places.push(opener.span);
                self.faults.stops.push(Stop { opener: Some(opener), ..self.here });
            }
        }
        while let Some(opener) = self.outline.innermost() {
            self.faults.has_guessed_blocks |= opener.sign != '(';
            self.supply(opener.awaits());
        }
    }

    /// Records that the grammar found no operand here, and gives the place for one.
    pub fn note_missing(&mut self) -> Span {
        self.stop();
        self.here.culprit().after()
    }

    pub fn has_given_up(&self) -> bool {
        self.faults.too_deep.is_some() || self.faults.places.len() >= MOST_FAULTS
    }

    /// Supplies what must come before `token`, and gives whether that can then stand.
    fn prepare_for(&mut self, token: &Token) -> bool {
        loop {
            let opener = self.outline.innermost();
            match (token.sign(), opener) {
                (Some(sign), Some(opener)) if sign == opener.awaits() => return true,
                (Some(')'), _) if self.excused.stray_brackets > 0 => {
                    self.excused.stray_brackets -= 1;
                    return false;
                }
                (Some(')'), _) => {
                    // Inside brackets, it may rather be the blocks in between that lack their ends.
                    self.here.opener = opener.filter(|it| it.is_in_brackets);
                    self.excused.missing_ends +=
                        self.here.opener.map_or(0, |_| self.outline.depth());
                    self.stop();
                    return false;
                }
                (_, Some(opener)) if self.lacks_sign_before(token, opener) => {
                    self.stop();
                    self.supply(opener.awaits());
                    if opener.sign == '(' {
                        self.excused.stray_brackets += 1;
                    } else {
                        self.excused.stray_thens += 1;
                        self.excused.missing_ends += 1;
                    }
                }
                (Some('T'), _) if self.excused.stray_thens > 0 => {
                    self.excused.stray_thens -= 1;
                    return false;
                }
                // Its `I` is what is missing, and its `E` is likely to follow.
                (Some('T'), _) => {
                    self.stop();
                    self.supply('I');
                    self.supply('Z');
                    self.excused.missing_ends += 1;
                    self.faults.has_guessed_blocks = true;
                }
                (Some('E'), None) => {
                    self.stop();
                    self.faults.has_guessed_blocks = true;
                    return false;
                }
                _ => return true,
            }
        }
    }

    /// Whether the `)` or `T` that `opener` awaits should have come before `token`.
    fn lacks_sign_before(&self, token: &Token, opener: Opener) -> bool {
        match opener.part {
            Part::Value => !self.outline.goes_on_with(token),
            Part::Attempt => token.sign() == Some('E'),
            Part::Then | Part::Last => false,
        }
    }

    /// Records an error at the latest token, unless its line has one already.
    fn stop(&mut self) {
        let culprit = self.here.culprit();
        self.faults.places.push(culprit);
        if culprit.start >= self.blamed_until && !self.has_given_up() {
            let rest = &self.text[self.offset(culprit.end)..];
            self.blamed_until = culprit.end + rest.find('\n').unwrap_or(rest.len()) as u32;
            self.faults.stops.push(self.here);
        }
    }

    fn supply(&mut self, sign: char) {
        self.pass_on(Token::Sign(sign), self.last.span.after());
    }

    fn pass_on(&mut self, token: Token, span: Span) {
        self.outline.step(&token, span);
        self.indents.resize(self.outline.depth(), self.indent);
        self.ready.push_back((token, span));
    }

    fn offset(&self, position: u32) -> usize {
        (position - self.start) as usize
    }
}
