//! Turns indentation into tokens that end bodies.
//!
//! A body holds the statements that start on lines indented further than its header's. Nothing
//! else about line ends matters: statements may share a line, and one may run over several.

use super::lexicon::Keyphrase;
use super::mistakes;
use super::token::{Lexeme, Line, Token};
use crate::ir::halt;
use crate::lang::findings::Findings;
use crate::lang::syntax::MAX_NESTING;
use crate::source::{Diagnostic, Message, Span};

#[derive(Default)]
pub struct Layout {
    pub lexemes: Vec<Lexeme>,
    pub warnings: Findings,
    open: Vec<Header>,
}

struct Header {
    keyphrase: Keyphrase,
    span: Span,
    line: Line,
    has_body: bool,
}

pub fn lay_out(lexemes: Vec<Lexeme>) -> Result<Layout, Diagnostic> {
    let mut layout = Layout { lexemes: Vec::with_capacity(lexemes.len()), ..Layout::default() };
    let mut statement_line = Line::default();
    for lexeme in lexemes {
        halt::check()?;
        let awaits_verb = match layout.lexemes.as_slice() {
            [.., opener, _] => {
                matches!(opener.keyphrase(), Some(Keyphrase::Have | Keyphrase::Make))
            }
            _ => false,
        };
        let is_inner_verb = awaits_verb && matches!(lexeme.keyphrase(), Some(Keyphrase::Verb(_)));
        match lexeme.keyphrase() {
            Some(keyphrase) if keyphrase.can_start_statement() && !is_inner_verb => {
                statement_line = lexeme.line;
                layout.start_statement(keyphrase, &lexeme)?;
            }
            _ => layout.check_continuation(&lexeme, statement_line, is_inner_verb)?,
        }
        layout.lexemes.push(lexeme);
    }
    while !layout.open.is_empty() {
        layout.end_body();
    }
    Ok(layout)
}

impl Layout {
    fn start_statement(&mut self, keyphrase: Keyphrase, first: &Lexeme) -> Result<(), Diagnostic> {
        let (span, line) = (first.span, first.line);
        let header = Header { keyphrase, span, line, has_body: false };
        while let Some(open) = self.open.last_mut().filter(|it| it.line.indent >= line.indent) {
            let is_its_if = open.keyphrase == Keyphrase::If && open.line.indent == line.indent;
            if keyphrase == Keyphrase::Otherwise && is_its_if {
                *open = header;
                return Ok(());
            }
            self.end_body();
        }
        if keyphrase == Keyphrase::Otherwise {
            return Err(Message::new("this `otherwise` belongs to no `if`")
                .help("it must follow the body of an `if`, and be indented exactly as that `if` is")
                .error_at(span));
        }
        if let Some(open) = self.open.last_mut() {
            open.has_body = true;
        }
        if keyphrase.opens_body() {
            if self.open.len() == MAX_NESTING {
                let text = format!("bodies nest deeper than the limit of {MAX_NESTING}");
                return Err(Message::new(text).error_at(span));
            }
            self.open.push(header);
        }
        Ok(())
    }

    fn end_body(&mut self) {
        let (Some(header), Some(last)) = (self.open.pop(), self.lexemes.last()) else { return };
        // An empty `bind` has a use: it finds the first link.
        if !header.has_body && header.keyphrase != Keyphrase::Bind {
            let warning =
                Message::new(format!("this `{}` has no body", header.keyphrase.spelling()))
                    .help("a body starts on the next line, and is indented further");
            self.warnings.push(warning.warning_at(header.span));
        }
        let span = Span::new(last.span.end, last.span.end);
        self.lexemes.push(Lexeme { token: Token::End, span, line: last.line });
    }

    /// A line with a slip in it can swallow the next one and still parse.
    fn check_continuation(
        &mut self,
        lexeme: &Lexeme,
        statement: Line,
        is_verb: bool,
    ) -> Result<(), Diagnostic> {
        let Some(last) = self.lexemes.last().filter(|last| last.line != lexeme.line) else {
            return Ok(());
        };
        if let Some(error) = mistakes::hidden_verb(last).filter(|_| is_verb) {
            return Err(error);
        }
        if lexeme.line.indent <= statement.indent {
            let warning = Message::new("this line continues the statement before it")
                .help("if that is meant, indent it further");
            self.warnings.push(warning.warning_at(lexeme.span));
        }
        Ok(())
    }
}
