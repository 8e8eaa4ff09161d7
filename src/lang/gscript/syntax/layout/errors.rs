//! What to say when the tokens do not fit together.

use super::{Nesting, Walker};
use crate::lang::gscript::syntax::token::{Flaw, Token};
use crate::lang::gscript::vocabulary::{operands, spacing_advice};
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Span};

const LONGEST_QUOTATION: usize = 40;

impl Walker<'_> {
    /// Something else stands where a statement or an operand should.
    pub(super) fn missing_operand(&self) -> Diagnostic {
        let (token, found) = (&self.next.token, self.quote(self.next.span));
        let previous = self.lexemes.last().map(|lexeme| &lexeme.token);
        if previous == Some(&Token::Call) {
            let help = match token {
                Token::Plus | Token::Minus | Token::Star | Token::Slash | Token::Percent => {
                    "an operator stands between its operands; or call `add`, `sub`, `mul`, `div` or `mod`"
                }
                _ => "a `>` that touches what follows starts a call; for greater-than, add a space",
            };
            return self.at_next(Message::new(format!("{found} cannot be called")).help(help));
        }
        if previous.is_some_and(|it| it.is_operator() || *it == Token::Wasnt) {
            let mut error =
                self.expected(&format!("a value after {}", self.quote(self.previous())));
            if self.next.starts_line && (token.starts_statement() || *token == Token::CloseBrace) {
                error.span = self.previous();
            }
            return match token {
                Token::Minus => with_help(error, "to negate `x`, write `0 - x`"),
                _ => error,
            };
        }
        let (text, help) = match token {
            Token::Semicolon => (
                "this `;` has no call to end".into(),
                "remove it, or check that no call before it has too many operands",
            ),
            Token::Comma => ("a comma belongs only in `>function(…)`".into(), "use a space"),
            Token::Accurate => (
                "this `100% accurate` has no switch to end".into(),
                "a switch directly inside a case needs `furthermore,` before it",
            ),
            Token::Tier => (
                "this `TIER:` has no condition".into(),
                "put it on the line where its condition ends",
            ),
            Token::Wasnt => (
                "`wasn't` belongs after `>implying` and a name".into(),
                "to assign, write `>implying NAME wasn't VALUE`",
            ),
            Token::Greater if self.next.starts_line => (
                format!("{found} has nothing on its left"),
                "to start a call, let the `>` touch what follows, as in `>mfw`",
            ),
            Token::Minus if self.next.starts_line || previous == Some(&Token::OpenParenthesis) => (
                format!("{found} has nothing on its left"),
                "to negate `x`, write `0 - x`; to continue a line, end that line with the operator",
            ),
            _ if token.is_operator() => (
                format!("{found} has nothing on its left"),
                "put an operator on the line where its left operand ends, or use parentheses",
            ),
            Token::CloseBrace | Token::CloseParenthesis if self.closes_nothing() => (
                format!("this {found} closes nothing"),
                "remove it, or add the bracket that opens it",
            ),
            _ => return self.expected("a value"),
        };
        self.at_next(Message::new(text).help(help))
    }

    fn closes_nothing(&self) -> bool {
        match self.next.token {
            Token::CloseParenthesis => self.parentheses == 0,
            _ => self.depths[Nesting::Brackets as usize] == 0,
        }
    }

    pub(super) fn chained_comparison(&self) -> Diagnostic {
        let help = "join two with `>and (a < b) (b < c)`, or put one in parentheses";
        self.at_next(Message::new("comparisons do not chain").help(help))
    }

    pub(super) fn missing_name(&self) -> Diagnostic {
        let error = self.expected("a name after `>implying`");
        let is_word = self.lexer.slice(self.next.span).starts_with(char::is_alphabetic);
        match self.next.token {
            Token::Isnt | Token::Wasnt => with_help(error, "write `>implying NAME isn't VALUE`"),
            _ if is_word => with_help(error, "this word is reserved, so choose another"),
            _ => error,
        }
    }

    pub(super) fn missing_switch(&self, keyword: Span) -> Diagnostic {
        let mut error = self.expected("`TIER:`");
        error.message.related.push((keyword, "this must be followed by a switch".into()));
        error
    }

    pub(super) fn malformed_parameters(&self, opening: Span) -> Diagnostic {
        use Token::*;
        if matches!(self.next.token, Name(_) | Comma | CloseBrace | CloseParenthesis) {
            let message = Message::new("this does not fit the parameter list");
            return self
                .at_next(message.help("write either `>function{a b}` or `>function(a, b)`"));
        }
        let error = self.expected("a parameter's name, or the end of the list");
        match self.lexer.slice(opening).ends_with('{') && !error.unfinished {
            true => with_help(error, "if the braces are the body, put a space after `>function`"),
            false => error,
        }
    }

    pub(super) fn too_few_operands(&self, callee: Span, arity: usize, given: usize) -> Diagnostic {
        let name = match self.lexer.slice(callee) {
            text if text.starts_with(">>") => "this function".into(),
            _ => self.quote(callee),
        };
        let given = if given == 0 { "none".into() } else { format!("only {given}") };
        let mut message =
            Message::new(format!("{name} takes {}, but has {given}", operands(arity)));
        if let Some(greedy) = self.greedy_call {
            message = message
                .related(greedy.callee, "its arity is not known, so it took all that followed")
                .help(format!("end {} with `;` after its last operand", self.quote(greedy.callee)));
        } else if self.next.token == Token::EndOfInput {
            message = message.label("the input ends before the rest");
        } else {
            message = message.related(self.next.span, "this cannot start an operand");
            if self.next.token == Token::Minus {
                message = message.help("to negate `x`, write `(0 - x)`");
            }
        }
        self.unfinished_at_end(message.error_at(callee))
    }

    pub(super) fn unclosed_bracket(&self, opening: Span) -> Diagnostic {
        let closing = if self.lexer.slice(opening) == "(" { "`)`" } else { "`}`" };
        let mut error = self.expected(closing);
        if self.next.starts_line && self.next.token.starts_statement() && closing == "`)`" {
            let message = Message::new("this `(` is never closed").help("add the `)`");
            return message.related(self.next.span, "this cannot be in it").error_at(opening);
        }
        error.message.related.push((opening, "to close this".into()));
        match self.next.token.starts_operand() && !self.next.starts_line {
            true => with_help(error, "parentheses hold one value, and a call looks like `>f a b`"),
            false => error,
        }
    }

    pub(super) fn unclosed_switch(&self, first: Span) -> Diagnostic {
        let mut error = self.expected("`100% accurate`");
        error.message.related.push((first, "to end the switch that starts here".into()));
        let Some(remark) = self.remarks.greedy.filter(|it| it.start > first.start) else {
            return error;
        };
        error.message.related.push((remark, "this remark takes the whole of its line".into()));
        with_help(error, "put the remark in quotes, or move what follows it to the next line")
    }

    pub(super) fn expected(&self, wanted: &str) -> Diagnostic {
        self.at_next(Message::new(match self.next.token {
            Token::Malformed(flaw) => return self.malformed(flaw),
            Token::EndOfInput => format!("expected {wanted}, but the input ends"),
            _ => format!("expected {wanted}, but found {}", self.quote(self.next.span)),
        }))
    }

    fn malformed(&self, flaw: Flaw) -> Diagnostic {
        let (span, text) = (self.next.span, self.lexer.slice(self.next.span));
        let opening = span.part(0..text.chars().next().map_or(0, char::len_utf8));
        match flaw {
            Flaw::Number => {
                let help = spacing_advice(text).unwrap_or_else(|| match text {
                    "100%" => "a switch ends with `100% accurate`".into(),
                    _ => {
                        "a number looks like `12` or `1.5`, and no name starts with a digit".into()
                    }
                });
                Message::new(format!("{} is not a number", self.quote(span)))
                    .help(help)
                    .error_at(span)
            }
            Flaw::Escape(escape) => Message::new("this escape means nothing")
                .help(r#"the escapes are `\"`, `\\`, `\n` and `\t`"#)
                .error_at(escape),
            Flaw::UnclosedString => Message::new("this string never ends")
                .help(format!("close it with `{}`", if text.starts_with('"') { '"' } else { '”' }))
                .error_at(opening)
                .unfinished(),
            Flaw::UnclosedComment => Message::new("this comment never ends")
                .help("end it with `Linux`; `GNU/Linux` does not count")
                .error_at(span)
                .unfinished(),
        }
    }

    /// The end of the input has no place of its own, so it borrows the last token's.
    fn at_next(&self, message: Message) -> Diagnostic {
        let at_end = self.next.token == Token::EndOfInput;
        self.unfinished_at_end(message.error_at(if at_end {
            self.previous()
        } else {
            self.next.span
        }))
    }

    fn unfinished_at_end(&self, error: Diagnostic) -> Diagnostic {
        if self.next.token == Token::EndOfInput { error.unfinished() } else { error }
    }

    fn quote(&self, span: Span) -> String {
        let first_line = self.lexer.slice(span).lines().next().unwrap_or_default();
        format!("`{}`", abridge(first_line, LONGEST_QUOTATION))
    }
}

fn with_help(mut error: Diagnostic, help: &str) -> Diagnostic {
    error.message.help.push(help.into());
    error
}
