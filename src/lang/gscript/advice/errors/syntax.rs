//! What to say when the tokens do not fit together.

use crate::lang::Input;
use crate::lang::gscript::syntax::errors::{Problem, SyntaxError};
use crate::lang::gscript::syntax::parse::Parsed;
use crate::lang::gscript::syntax::token::{Flaw, Lexeme, Token};
use crate::lang::gscript::vocabulary::{operands, spacing_advice};
use crate::lang::syntax::too_deeply_nested;
use crate::source::{Diagnostic, Message, Span};

/// The tokens on either side of an error.
struct Place<'a> {
    input: &'a Input,
    previous: &'a Lexeme,
    next: &'a Lexeme,
}

pub fn explain_all(parsed: &Parsed, input: &Input) -> Vec<Diagnostic> {
    parsed.errors.iter().map(|error| explain(error, parsed, input)).collect()
}

pub fn explain(error: &SyntaxError, parsed: &Parsed, input: &Input) -> Diagnostic {
    let next = parsed.token_from(error.at);
    let place = Place { input, previous: parsed.token_before(error.at).unwrap_or(next), next };
    let mut diagnostic = match error.problem {
        Problem::Gap => place.gap().unwrap_or_else(|| place.stray()),
        Problem::Stray if matches!(next.token, Token::CloseBrace | Token::CloseParenthesis) => {
            let message = Message::new(format!("this {} closes nothing", place.quote(next.span)));
            place.at_next(message.help("remove it, or add the bracket that opens it"))
        }
        Problem::Stray => place.stray(),
        Problem::Parameters => place.malformed_parameters(),
        Problem::UnclosedParameters { opening } => place.unclosed_parameters(opening),
        Problem::UnclosedBracket { opening } => place.unclosed_bracket(opening),
        Problem::UnclosedSwitch { first, remark } => place.unclosed_switch(first, remark),
        Problem::ChainedComparison => {
            let help = "join two with `>and (a < b) (b < c)`, or put one in parentheses";
            place.at_next(Message::new("comparisons do not chain").help(help))
        }
        Problem::NoSwitch { keyword } => {
            related(place.expected("`TIER:`"), keyword, "this must be followed by a switch")
        }
        Problem::TooFewOperands { callee, arity, given, greedy } => {
            place.too_few_operands(callee, arity, given, greedy)
        }
        Problem::TooDeep => too_deeply_nested(next.span),
    };
    let is_unclosed_string = next.token == Token::Malformed(Flaw::UnclosedString);
    let spans_lines = |it: &&Lexeme| {
        matches!(it.token, Token::Literal(_)) && input.file.slice(it.span).contains('\n')
    };
    if is_unclosed_string && let Some(earlier) = parsed.notes.lexemes.iter().find(spans_lines) {
        let first_line = place.input.file.slice(earlier.span).find('\n').unwrap_or_default();
        let label = "this one goes on past its line, so the missing quote may be here";
        diagnostic = related(diagnostic, earlier.span.part(0..first_line), label);
    }
    Diagnostic { unfinished: parsed.is_unfinished(error), ..diagnostic }
}

impl Place<'_> {
    /// What the previous token needs after it, if that explains the error.
    fn gap(&self) -> Option<Diagnostic> {
        let token = &self.next.token;
        Some(match &self.previous.token {
            Token::Implying => self.missing_name(),
            Token::Otherwise if *token != Token::Tier => self.expected("`TIER:`"),
            Token::Call => {
                let help = if token.is_arithmetic() {
                    "an operator stands between its operands; or call `add`, `sub`, `mul`, `div` \
                     or `mod`"
                } else {
                    "a `>` that touches what follows starts a call; for greater-than, add a space"
                };
                let text = format!("{} cannot be called", self.quote(self.next.span));
                self.at_next(Message::new(text).help(help))
            }
            previous if previous.is_operator() || *previous == Token::Wasnt => {
                let mut error =
                    self.expected(&format!("a value after {}", self.quote(self.previous.span)));
                if self.next.starts_line
                    && (token.starts_statement() || *token == Token::CloseBrace)
                {
                    error.span = self.previous.span;
                }
                match token {
                    Token::Minus => with_help(error, "to negate `x`, write `0 - x`"),
                    _ => error,
                }
            }
            _ => return None,
        })
    }

    /// The next token stands where a statement or an operand should.
    fn stray(&self) -> Diagnostic {
        let (token, found) = (&self.next.token, self.quote(self.next.span));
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
            Token::Minus
                if self.next.starts_line || self.previous.token == Token::OpenParenthesis =>
            {
                (
                    format!("{found} has nothing on its left"),
                    "to negate `x`, write `0 - x`; to continue a line, end that line with the \
                     operator",
                )
            }
            _ if token.is_operator() => (
                format!("{found} has nothing on its left"),
                "put an operator on the line where its left operand ends, or use parentheses",
            ),
            _ => return self.expected("a value"),
        };
        self.at_next(Message::new(text).help(help))
    }

    fn missing_name(&self) -> Diagnostic {
        let error = self.expected("a name after `>implying`");
        let is_word = self.input.file.slice(self.next.span).starts_with(char::is_alphabetic);
        match self.next.token {
            Token::Isnt | Token::Wasnt => with_help(error, "write `>implying NAME isn't VALUE`"),
            _ if is_word => with_help(error, "this word is reserved, so choose another"),
            _ => error,
        }
    }

    fn malformed_parameters(&self) -> Diagnostic {
        let message = Message::new("this does not fit the parameter list");
        self.at_next(message.help("write either `>function{a b}` or `>function(a, b)`"))
    }

    fn unclosed_parameters(&self, opening: Span) -> Diagnostic {
        if matches!(self.next.token, Token::CloseBrace | Token::CloseParenthesis) {
            return self.malformed_parameters();
        }
        let error = self.expected("a parameter's name, or the end of the list");
        match self.input.file.slice(opening).ends_with('{') && self.next.token != Token::EndOfInput
        {
            true => with_help(error, "if the braces are the body, put a space after `>function`"),
            false => error,
        }
    }

    fn too_few_operands(
        &self,
        callee: Span,
        arity: usize,
        given: usize,
        greedy: Option<Span>,
    ) -> Diagnostic {
        let name = match self.input.file.slice(callee) {
            text if text.starts_with(">>") => "this function".into(),
            _ => self.quote(callee),
        };
        let given = if given == 0 { "none".into() } else { format!("only {given}") };
        let mut message =
            Message::new(format!("{name} takes {}, but has {given}", operands(arity)));
        if let Some(greedy) = greedy {
            message = message
                .related(greedy, "its arity is not known, so it took all that followed")
                .help(format!("end {} with `;` after its last operand", self.quote(greedy)));
        } else if self.next.token == Token::EndOfInput {
            message = message.label("the input ends before the rest");
        } else {
            message = message.related(self.next.span, "this cannot start an operand");
            if self.next.token == Token::Minus {
                message = message.help("to negate `x`, write `(0 - x)`");
            }
        }
        message.error_at(callee)
    }

    fn unclosed_bracket(&self, opening: Span) -> Diagnostic {
        let closing = if self.input.file.slice(opening) == "(" { "`)`" } else { "`}`" };
        if self.next.starts_line && self.next.token.starts_statement() && closing == "`)`" {
            let message = Message::new("this `(` is never closed").help("add the `)`");
            return message.related(self.next.span, "this cannot be in it").error_at(opening);
        }
        let error = related(self.expected(closing), opening, "to close this");
        match self.next.token.starts_operand() && !self.next.starts_line {
            true => with_help(error, "parentheses hold one value, and a call looks like `>f a b`"),
            false => error,
        }
    }

    fn unclosed_switch(&self, first: Span, remark: Option<Span>) -> Diagnostic {
        let error = self.expected("`100% accurate`");
        let error = related(error, first, "to end the switch that starts here");
        let Some(remark) = remark else { return error };
        let error = related(error, remark, "this remark takes the whole of its line");
        with_help(error, "put the remark in quotes, or move what follows it to the next line")
    }

    fn expected(&self, wanted: &str) -> Diagnostic {
        self.at_next(Message::new(match self.next.token {
            Token::Malformed(flaw) => return self.malformed(flaw),
            Token::EndOfInput => format!("expected {wanted}, but the input ends"),
            _ => format!("expected {wanted}, but found {}", self.quote(self.next.span)),
        }))
    }

    fn malformed(&self, flaw: Flaw) -> Diagnostic {
        let (span, text) = (self.next.span, self.input.file.slice(self.next.span));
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
                .help(r#"the escapes are `\"`, `\\`, `\n`, `\r` and `\t`"#)
                .error_at(escape),
            Flaw::UnclosedString => Message::new("this string never ends")
                .help(format!("close it with `{}`", if text.starts_with('"') { '"' } else { '”' }))
                .error_at(opening),
            Flaw::UnclosedComment => Message::new("this comment never ends")
                .help("end it with `Linux`; `GNU/Linux` does not count")
                .error_at(span),
        }
    }

    /// The end of the input has no place of its own, so it borrows the last token's.
    fn at_next(&self, message: Message) -> Diagnostic {
        let at_end = self.next.token == Token::EndOfInput;
        message.error_at(if at_end { self.previous.span } else { self.next.span })
    }

    fn quote(&self, span: Span) -> String {
        format!("`{}`", self.input.quote(span))
    }
}

fn with_help(mut error: Diagnostic, help: &str) -> Diagnostic {
    error.message.help.push(help.into());
    error
}

fn related(mut error: Diagnostic, span: Span, label: &str) -> Diagnostic {
    error.message.related.push((span, label.into()));
    error
}
