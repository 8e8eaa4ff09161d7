//! The lexer's first pass: words, chain literals and comments.
//!
//! A comment anywhere can load a module, and so turn earlier words into keyphrases. Words are
//! therefore not given meanings until the whole input has been scanned.

use std::ops::Range;
use std::rc::Rc;

use super::lexicon::{Module, Modules};
use super::token::Line;
use crate::lang::syntax::{MAX_NESTING, abridge, closing_quote, is_space, one_of};
use crate::source::{Diagnostic, Message, Span, closest};

const DIRECTIVE: [&str; 5] = ["i", "have", "a", "fetish", "for"];
/// More than this many would only bury the first.
pub const MOST_ERRORS: usize = 20;

pub struct Scan<'text> {
    pub words: Vec<Word<'text>>,
    pub comments: Vec<Span>,
    pub modules: Modules,
    pub loads_modules: bool,
    pub errors: Vec<Diagnostic>,
}

pub struct Word<'text> {
    pub text: &'text str,
    /// The links, if it is a chain literal.
    pub literal: Option<Rc<[u8]>>,
    pub span: Span,
    pub line: Line,
}

/// Scans `text`, which lies at `span`, given the modules that are already loaded.
pub fn scan(text: &str, span: Span, modules: Modules) -> Scan<'_> {
    let (words, comments, errors) = Default::default();
    let found = Scan { words, comments, modules, loads_modules: false, errors };
    let line = Line { number: 0, indent: indent(text) };
    let mut scanner = Scanner { text, span, at: 0, line, found };
    scanner.run();
    scanner.found
}

struct Scanner<'text> {
    text: &'text str,
    span: Span,
    at: usize,
    line: Line,
    found: Scan<'text>,
}

impl<'text> Scanner<'text> {
    fn run(&mut self) {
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
        let mut depth = 1;
        while depth > 0 {
            match self.next() {
                Some('(') if depth == MAX_NESTING => {
                    let text = format!("comments nest deeper than the limit of {MAX_NESTING}");
                    self.error(self.at - 1..self.at, Message::new(text));
                    self.at = self.text.len();
                    return;
                }
                Some('(') => depth += 1,
                Some(')') => depth -= 1,
                Some(_) => {}
                None => {
                    let error = Message::new("this comment never ends")
                        .help("comments nest, so each `(` needs a `)` of its own")
                        .error_at(self.span.part(start..start + 1));
                    self.found.errors.push(error.unfinished());
                    self.found.comments.push(self.span.part(start..self.at));
                    return;
                }
            }
        }
        self.found.comments.push(self.span.part(start..self.at));
        self.directive(start + 1..self.at - 1);
    }

    /// Loads the modules that a comment asks for, if it does.
    fn directive(&mut self, inside: Range<usize>) {
        let mut list = &self.text[inside.clone()];
        for expected in DIRECTIVE {
            list = list.trim_start_matches(is_space);
            let (word, rest) = list.split_at(list.find(is_space).unwrap_or(list.len()));
            if !word.eq_ignore_ascii_case(expected) {
                return;
            }
            list = rest;
        }
        self.found.loads_modules = true;
        let mut at = inside.end - list.len();
        for item in list.split(',') {
            let start = at + item.len() - item.trim_start_matches(is_space).len();
            let name = item.trim_matches(is_space);
            at += item.len() + 1;
            match Module::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(name)) {
                Some(module) => self.found.modules.load(module),
                // The language itself is a module to the established compiler.
                None if name.is_empty() || name.eq_ignore_ascii_case("core") => {}
                None if self.found.errors.len() >= MOST_ERRORS => return,
                None => self.error(start..start + name.len(), unknown_module(name)),
            }
        }
    }

    fn literal(&mut self, start: usize, quote: char) -> Rc<[u8]> {
        let mut bytes = Vec::new();
        while let Some(character) = self.next_on_line() {
            match character {
                _ if character == quote => return bytes.into(),
                '\\' => bytes.extend(self.escape()),
                // Whatever curled the quotes has curled the apostrophes too.
                '’' if quote != '"' => bytes.push(b'\''),
                _ => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        let help = format!("close it with `{quote}` on this line; `\\n` stands for a line end");
        self.error(start..self.at, Message::new("this chain never ends").help(help));
        bytes.into()
    }

    fn escape(&mut self) -> Option<u8> {
        let start = self.at - 1;
        let octal = self.rest().bytes().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count();
        let byte = if octal > 0 {
            self.at += octal;
            u8::from_str_radix(&self.text[start + 1..self.at], 8).ok()
        } else {
            match self.next_on_line()? {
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
            let message =
                Message::new(format!("`{}` is not an escape", &self.text[start..self.at]))
                    .note(
                        r#"the escapes are \n \t \r \a \b \f \v \\ \' \" \? and octal \0 to \377"#,
                    )
                    .help(r"for a backslash, write `\\`");
            self.error(start..self.at, message);
        }
        byte
    }

    fn rest(&self) -> &'text str {
        &self.text[self.at..]
    }

    fn next(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.at += character.len_utf8();
        if character == '\n' {
            self.line = Line { number: self.line.number + 1, indent: indent(self.rest()) };
        }
        Some(character)
    }

    fn next_on_line(&mut self) -> Option<char> {
        if self.rest().starts_with('\n') { None } else { self.next() }
    }

    fn error(&mut self, range: Range<usize>, message: Message) {
        if self.found.errors.len() < MOST_ERRORS {
            self.found.errors.push(message.error_at(self.span.part(range)));
        }
    }
}

/// A space that cannot be seen does not indent.
fn indent(line: &str) -> u32 {
    let spaces = line.chars().take_while(|&it| is_space(it) && it != '\n');
    spaces.filter(|it| it.is_whitespace()).count() as u32
}

fn unknown_module(name: &str) -> Message {
    let known = Module::ALL.map(Module::name);
    let message = Message::new(format!("there is no module `{}`", abridge(name, 40)))
        .note(format!("a module is {}", one_of(&known.map(|name| format!("`{name}`")))));
    match closest(name, known) {
        Some(meant) => message.help(format!("did you mean `{meant}`?")),
        None if name.contains(is_space) => message.help("put commas between modules"),
        None => message,
    }
}
