//! Turns indentation into tokens that end bodies.
//!
//! A body holds the statements that start on lines indented further than its header's. Nothing
//! else about line ends matters: statements may share a line, and one may run over several.

use super::lexicon::Keyphrase;
use super::token::{Lexeme, Line, Token};
use crate::ir::halt;
use crate::lang::findings::Findings;
use crate::lang::syntax::MAX_NESTING;
use crate::source::{Diagnostic, Message, Span};

#[derive(Default)]
pub struct Layout {
    pub lexemes: Vec<Lexeme>,
    pub errors: Findings,
    pub empty_bodies: Vec<EmptyBody>,
    /// Each body, with its header.
    pub bodies: Vec<Span>,
    open: Vec<Header>,
    /// The indents of the faulty lines that may be meant as an `if` whose body is still open, from
    /// the least.
    faulty: Vec<u32>,
    /// The latest header, if it is an `if` that has ended with no body.
    empty_if: Option<Header>,
}

/// A header with no line indented under it.
pub struct EmptyBody {
    pub header: Keyphrase,
    pub span: Span,
    /// The start of the next statement, if that is on the same line.
    pub beside: Option<Keyphrase>,
}

struct Header {
    keyphrase: Keyphrase,
    span: Span,
    line: Line,
    has_body: bool,
}

pub fn lay_out(lexemes: Vec<Lexeme>) -> Result<Layout, Diagnostic> {
    let mut layout = Layout { lexemes: Vec::with_capacity(lexemes.len()), ..Layout::default() };
    for lexeme in lexemes {
        halt::check()?;
        let awaits_verb = match layout.lexemes.as_slice() {
            [.., opener, _] => {
                matches!(opener.keyphrase(), Some(Keyphrase::Have | Keyphrase::Make))
            }
            _ => false,
        };
        match lexeme.token {
            Token::Keyphrase(Keyphrase::Verb(_)) if awaits_verb => {}
            Token::Keyphrase(Keyphrase::Otherwise) => {
                layout.otherwise(lexeme);
                continue;
            }
            Token::Keyphrase(keyphrase) if keyphrase.can_start_statement() => {
                layout.start_statement(keyphrase, &lexeme)?;
            }
            Token::Faulty(_) => layout.pass_fault(lexeme.line.indent),
            _ => {}
        }
        layout.lexemes.push(lexeme);
    }
    layout.end_bodies(0, None);
    Ok(layout)
}

impl Layout {
    fn start_statement(&mut self, keyphrase: Keyphrase, first: &Lexeme) -> Result<(), Diagnostic> {
        let (span, line) = (first.span, first.line);
        self.end_bodies(self.depth_at(line.indent), Some(first));
        // A faulty line may have been meant as a header, whose body would end here.
        if self.faulty.last().is_some_and(|&it| it >= line.indent) {
            self.faulty.truncate(self.faulty.partition_point(|&it| it < line.indent));
            self.push_fault(span.before(), line);
        }
        if let Some(open) = self.open.last_mut() {
            open.has_body = true;
        }
        if keyphrase.opens_body() {
            if self.open.len() == MAX_NESTING {
                let text = format!("bodies nest deeper than the limit of {MAX_NESTING}");
                return Err(Message::new(text).error_at(span));
            }
            self.empty_if = None;
            self.open.push(Header { keyphrase, span, line, has_body: false });
        }
        Ok(())
    }

    /// Takes an `otherwise`. One with no `if` is made a faulty statement, so that the rest still parses.
    fn otherwise(&mut self, lexeme: Lexeme) {
        let (span, line) = (lexeme.span, lexeme.line);
        let depth = self.depth_at(line.indent);
        let level = self.open.get(depth).filter(|it| it.line.indent == line.indent);
        if level.is_some_and(|it| it.keyphrase == Keyphrase::If) {
            self.end_bodies(depth + 1, None);
            self.bodies.extend(self.lexemes.last().map(|it| self.open[depth].span.to(it.span)));
            self.open[depth] =
                Header { keyphrase: Keyphrase::Otherwise, span, line, has_body: false };
            return self.lexemes.push(lexeme);
        }
        if self.faulty.binary_search(&line.indent).is_err() {
            let message = Message::new("this `otherwise` belongs to no `if`").help(
                "it must follow the body of an `if`, and be indented exactly as that `if` is",
            );
            let empty_if = self.empty_if.as_ref().filter(|it| it.line.indent == line.indent);
            let message = match (level, self.open.last()) {
                _ if let Some(empty) = empty_if => message
                    .related(
                        empty.span,
                        "this `if` ends at once, since no line is indented under it",
                    )
                    .help("indent the lines between the two"),
                (Some(other), _) => message.related(
                    other.span,
                    format!("it lines up with this `{}`", other.keyphrase.spelling()),
                ),
                (_, Some(other)) if other.keyphrase == Keyphrase::If => {
                    message.related(other.span, "this `if` is indented differently")
                }
                _ => message,
            };
            self.errors.push(message.error_at(span));
        }
        self.pass_fault(line.indent);
        self.push_fault(span, line);
    }

    /// Marks a place where an error leaves it unknown how the program would go on.
    fn push_fault(&mut self, span: Span, line: Line) {
        self.lexemes.push(Lexeme { token: Token::Faulty(Default::default()), span, line });
    }

    /// Takes a faulty line. It may be anything, even a comment, so it ends no body.
    fn pass_fault(&mut self, indent: u32) {
        if let Some(open) = self.open.last_mut() {
            open.has_body |= open.line.indent < indent;
        }
        if let Err(place) = self.faulty.binary_search(&indent) {
            self.faulty.insert(place, indent);
        }
    }

    /// How many of the open bodies hold a line with this indent.
    fn depth_at(&self, indent: u32) -> usize {
        self.open.partition_point(|it| it.line.indent < indent)
    }

    fn end_bodies(&mut self, depth: usize, next: Option<&Lexeme>) {
        for header in self.open.drain(depth..).rev() {
            self.bodies.extend(self.lexemes.last().map(|last| header.span.to(last.span)));
            // An empty `bind` has a use: it finds the first link.
            if !header.has_body && header.keyphrase != Keyphrase::Bind {
                let beside = next.filter(|it| it.line == header.line).and_then(Lexeme::keyphrase);
                self.empty_bodies.push(EmptyBody {
                    header: header.keyphrase,
                    span: header.span,
                    beside,
                });
                self.empty_if = Some(header).filter(|it| it.keyphrase == Keyphrase::If);
            }
            let Some(last) = self.lexemes.last() else { return };
            self.lexemes.push(Lexeme {
                token: Token::End,
                span: last.span.after(),
                line: last.line,
            });
        }
    }
}
