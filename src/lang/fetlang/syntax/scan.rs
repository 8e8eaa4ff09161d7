//! The lexer's first pass: words, chain literals and comments.
//!
//! A comment anywhere can load a module, and so turn earlier words into keyphrases. Words are
//! therefore not given meanings until the whole input has been scanned.

use std::ops::Range;
use std::rc::Rc;

use super::directive::{self, unknown_module};
use super::lexicon::{Module, Modules};
use super::token::Line;
use crate::ir::halt::{self, UntilHalted};
use crate::lang::syntax::{MAX_NESTING, closing_quote, is_space};
use crate::source::{Diagnostic, Message, Span};

/// The lexer reports no more errors than this, since more would only bury the first.
pub const MOST_ERRORS: usize = 20;

#[derive(Default)]
pub struct Scan<'text> {
    pub words: Vec<Word<'text>>,
    pub comments: Vec<Span>,
    pub modules: Modules,
    pub loads_modules: bool,
    pub errors: Vec<Diagnostic>,
    /// The names that are no module's, in what may be plain comments.
    pub unknown_modules: Vec<Span>,
    /// The first line of a chain that never ends.
    pub open_chain: Option<Span>,
}

pub struct Word<'text> {
    pub text: &'text str,
    /// The links, if it is a chain literal.
    pub literal: Option<Rc<[u8]>>,
    pub span: Span,
    pub line: Line,
}

/// Scans `text`, which lies at `span`, given the modules that are already loaded. The chain at
/// `unclosed` is taken to end with its line.
pub fn scan(text: &str, span: Span, modules: Modules, unclosed: Option<Span>) -> Scan<'_> {
    let found = Scan { modules, ..Scan::default() };
    let line = Line { number: 0, indent: indent(text) };
    let mut scanner = Scanner { text, span, at: 0, line, run: None, unclosed, found };
    scanner.scan();
    scanner.found
}

struct Scanner<'text> {
    text: &'text str,
    span: Span,
    at: usize,
    line: Line,
    run: Option<Run>,
    unclosed: Option<Span>,
    found: Scan<'text>,
}

/// A chain literal that goes over a line end, and the literals that follow, each starting on the
/// line where the last one ends. One missing quote turns all the later quotes inside out, which
/// gives such a run. So its first literal is the one to blame.
#[derive(Clone, Copy)]
struct Run {
    opening: usize,
    end: usize,
}

/// The modules that an open comment asks for.
#[derive(Clone, Copy)]
struct List {
    /// The offset of the part of the list that has not been read.
    start: usize,
    /// Whether an unknown one is an error. If not, the comment may be meant as a plain one.
    is_strict: bool,
}

impl<'text> Scanner<'text> {
    fn scan(&mut self) {
        loop {
            let start = self.at;
            let Some(first) = self.next() else { return };
            match first {
                '(' => self.comment(start),
                ')' => self.error(start..self.at, Message::new("this `)` closes no comment")),
                '”' => self.error(start..self.at, Message::new("this `”` closes no chain")),
                _ if is_space(first) => {}
                _ => {
                    let literal = closing_quote(first).map(|quote| self.literal(start, quote));
                    if literal.is_none() {
                        let ends = |it| is_space(it) || matches!(it, '(' | ')' | '"' | '“' | '”');
                        self.at += self.rest().find(ends).unwrap_or(self.rest().len());
                    }
                    let (text, span) = (&self.text[start..self.at], self.span.part(start..self.at));
                    self.found.words.push(Word { text, literal, span, line: self.line });
                }
            }
        }
    }

    fn comment(&mut self, start: usize) {
        let mut open = vec![self.open_comment(true)];
        while let Some(innermost) = open.last_mut() {
            let Some(character) = self.next() else { return self.unclosed_comment(start) };
            if !matches!(character, '(' | ')') {
                continue;
            }
            if let Some(List { start, is_strict }) = *innermost {
                self.load(start..self.at - 1, is_strict);
            }
            if character == ')' {
                open.pop();
                open.last_mut().into_iter().flatten().for_each(|list| list.start = self.at);
            } else if open.len() < MAX_NESTING {
                open.push(self.open_comment(false));
            } else {
                let text = format!("comments nest deeper than the limit of {MAX_NESTING}");
                self.error(self.at - 1..self.at, Message::new(text));
                self.at = self.text.len();
                return;
            }
        }
        self.found.comments.push(self.span.part(start..self.at));
    }

    /// Gives the list of modules, if the comment that has just opened has one.
    fn open_comment(&mut self, is_outermost: bool) -> Option<List> {
        let start = self.at + directive::list_start(self.rest())?;
        self.found.loads_modules = true;
        Some(List { start, is_strict: is_outermost && !self.rest().starts_with(is_space) })
    }

    fn unclosed_comment(&mut self, start: usize) {
        self.found.comments.push(self.span.part(start..self.at));
        // What looks like a comment may be the inside of a chain.
        if let Some(run) = self.run_reaching(start) {
            return self.unclosed_chain(run.opening);
        }
        let error = Message::new("this comment never ends")
            .help("comments nest, so each `(` needs a `)` of its own")
            .error_at(self.span.part(start..start + 1));
        self.found.errors.push(error.unfinished());
    }

    fn load(&mut self, list: Range<usize>, is_strict: bool) {
        for (at, name) in directive::names(&self.text[list.clone()]).until_halted() {
            let place = list.start + at..list.start + at + name.len();
            match Module::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(name)) {
                Some(module) => self.found.modules.load(module),
                None if self.found.errors.len() >= MOST_ERRORS => return,
                None if is_strict => {
                    self.error(place, unknown_module(name));
                    // Without them, their verbs would be errors too.
                    directive::intended(name).for_each(|module| self.found.modules.load(module));
                }
                None => self.found.unknown_modules.push(self.span.part(place)),
            }
        }
    }

    /// Scans a chain literal. A line end in it starts no new [`Line`], since what follows is no indent.
    fn literal(&mut self, start: usize, quote: char) -> Rc<[u8]> {
        if let Some(chain) = self.unclosed.filter(|it| it.start == self.span.start + start as u32) {
            self.unclosed_chain(start);
            (self.at, self.found.open_chain) = ((chain.end - self.span.start) as usize, None);
            return Rc::default();
        }
        let mut opening = self.run_reaching(start).map(|run| run.opening);
        self.run = None;
        let mut bytes = Vec::new();
        while let Some(character) = self.next_in_literal() {
            match character {
                _ if character == quote => {
                    self.run = opening.map(|opening| Run { opening, end: self.at });
                    return bytes.into();
                }
                '\\' => bytes.extend(self.escape()),
                '\n' => {
                    opening.get_or_insert(start);
                    bytes.push(b'\n');
                }
                // Whatever curled the quotes has curled the apostrophes too.
                '’' if quote != '"' => bytes.push(b'\''),
                _ => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        self.unclosed_chain(opening.unwrap_or(start));
        bytes.into()
    }

    /// The latest run, if it ends on the line where `start` is.
    fn run_reaching(&self, start: usize) -> Option<Run> {
        self.run.filter(|run| !self.text[run.end..start].contains('\n'))
    }

    fn unclosed_chain(&mut self, start: usize) {
        let line = self.text[start..].lines().next().unwrap_or_default();
        let (span, quote) = (self.span.part(start..start + line.len()), line.chars().next());
        let quote = quote.and_then(closing_quote).unwrap_or('"');
        let message =
            Message::new("this chain never ends").help(format!("close it with `{quote}`"));
        // From there on, code and chains have been taken for each other.
        self.found.errors.retain(|error| error.span.start < span.start);
        self.found.errors.push(message.error_at(span).unfinished());
        self.found.open_chain = Some(span);
    }

    fn escape(&mut self) -> Option<u8> {
        let start = self.at - 1;
        let octal = self.rest().bytes().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count();
        let byte = if octal > 0 {
            self.at += octal;
            u8::from_str_radix(&self.text[start + 1..self.at], 8).ok()
        } else {
            match self.next_in_literal()? {
                'n' => Some(b'\n'),
                't' => Some(b'\t'),
                'r' => Some(b'\r'),
                'a' => Some(0x07),
                'b' => Some(0x08),
                'f' => Some(0x0C),
                'v' => Some(0x0B),
                '’' => Some(b'\''),
                '“' | '”' => Some(b'"'),
                same @ ('\\' | '\'' | '"' | '?') => Some(same as u8),
                _ => None,
            }
        };
        if byte.is_none() {
            let message = Message::new(format!(
                "`{}` is not an escape",
                self.text[start..self.at].trim_end_matches('\n')
            ))
            .note(r#"the escapes are \n \t \r \a \b \f \v \\ \' \" \? and octal \0 to \377"#)
            .help(r"for a backslash, write `\\`");
            self.error(start..self.at, message);
        }
        byte
    }

    fn rest(&self) -> &'text str {
        &self.text[self.at..]
    }

    fn next(&mut self) -> Option<char> {
        let character = self.next_in_literal()?;
        if character == '\n' {
            self.line = Line { number: self.line.number + 1, indent: indent(self.rest()) };
        }
        Some(character)
    }

    fn next_in_literal(&mut self) -> Option<char> {
        let character = self.rest().chars().next().filter(|_| !halt::is_due())?;
        self.at += character.len_utf8();
        Some(character)
    }

    fn error(&mut self, range: Range<usize>, message: Message) {
        if self.found.errors.len() < MOST_ERRORS {
            self.found.errors.push(message.error_at(self.span.part(range)));
        }
    }
}

/// How far a line is indented. A space that cannot be seen does not count.
fn indent(line: &str) -> u32 {
    let spaces = line.chars().take_while(|&it| is_space(it) && it != '\n');
    spaces.filter(|it| it.is_whitespace()).count() as u32
}
