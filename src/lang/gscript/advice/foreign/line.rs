//! A line as the shared reader sees it, and what /g/script adds to that reader.
//!
//! `n+=xs[0]` is one name to /g/script. If nothing has that name, here it is six tokens.

use rustc_hash::FxHashMap;

use super::names::Names;
use super::words;
use crate::lang::Input;
use crate::lang::foreign::{
    self, Expr, Function, Host, Kind, Level, MOST_TOKENS, Operator, Reader, Token, TokenKind,
};
use crate::lang::gscript::library::{self, builtins::BuiltIn};
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::layout::Meaning;
use crate::lang::gscript::syntax::token::{self, Flaw, Lexeme};
use crate::source::Span;

pub struct Line<'a> {
    pub input: &'a Input,
    pub text: &'a str,
    pub span: Span,
    /// A token that is good /g/script has the kind `Own`. So a `+` is a `Mark` only if it lacks its
    /// spaces.
    pub tokens: Vec<Token<'a>>,
    /// The places on it that are sure to be wrong.
    culprits: Vec<Span>,
    known: FxHashMap<&'a str, Known>,
}

/// A word that means something in the program.
struct Known {
    arity: Option<usize>,
    /// Whether it is neither a literal nor a built-in.
    is_variable: bool,
}

impl<'a> Line<'a> {
    pub fn read(
        lexemes: &[Lexeme],
        culprits: Vec<Span>,
        input: &'a Input,
        names: &mut Names,
    ) -> Option<Line<'a>> {
        let span = lexemes.first()?.span.to(lexemes.last()?.span);
        let text = input.file.slice(span);
        let own = |at: usize| {
            let at = span.start + at as u32;
            let lexeme = &lexemes[lexemes.partition_point(|it| it.span.end <= at)];
            // Between two lexemes there is a comment.
            if at != lexeme.span.start {
                return Some((TokenKind::Own, lexeme.span.start.checked_sub(at)? as usize));
            }
            let written = input.file.slice(lexeme.span);
            Some((kind_if_whole(&lexeme.token, written, names)?, written.len()))
        };
        let tokens: Vec<_> = foreign::scan(text, 0..text.len(), own).take(MOST_TOKENS).collect();
        let words = tokens.iter().filter(|it| it.is_word());
        let known = words.filter_map(|it| Some((it.text, known(it.text, names)?))).collect();
        let line = Line { input, text, span, tokens, culprits, known };
        (line.tokens.len() < MOST_TOKENS).then_some(line)
    }

    pub fn is_unknown(&self, token: &Token) -> bool {
        token.is_word() && !self.has_name(token.text)
    }

    pub fn is_variable(&self, word: &str) -> bool {
        self.known.get(word).is_some_and(|it| it.is_variable)
    }

    /// The function that is meant by a name, with its arity if that is known.
    pub fn callee<'b>(&self, written: &'b str) -> (&'b str, Option<usize>) {
        if let Some(known) = self.known.get(written) {
            return (written, known.arity);
        }
        let ours = words::built_in_for(written).filter(|_| library::named(written).is_none());
        let name = ours.unwrap_or(written);
        (name, BuiltIn::named(name).or(library::named(name)).map(BuiltIn::arity))
    }

    fn is_culprit(&self, at: usize) -> bool {
        self.culprits.iter().any(|it| it.contains(self.span.part(self.tokens[at].range())))
    }

    /// Whether a function there may be an operand, in a call of one of the program's own.
    fn may_pass_function(&self, at: usize) -> bool {
        let mut calls = self.tokens[..at].windows(2).filter(|pair| is_arrow(&pair[0]));
        calls.any(|pair| BuiltIn::named(pair[1].text).is_none())
    }

    /// Whether the next word names a function, and stands where only a call makes sense.
    fn lacks_arrow(&self, reader: &Reader) -> bool {
        let (first, next) = (reader.rest()[0], reader.rest().get(1));
        let is_operator = |it: &Token| it.kind == TokenKind::Own && infix(it.text).is_some();
        // After `isn't`, a function may be getting another name.
        let before = reader.tokens[..reader.at].last().filter(|it| !it.text.starts_with("isn"));
        match self.callee(first.text).1 {
            _ if self.may_pass_function(reader.at) || self.is_unknown(&first) && reader.at > 0 => {
                false
            }
            Some(0) => reader.tokens.len() == 1 || before.into_iter().chain(next).any(is_operator),
            Some(_) => next.is_some_and(|it| match it.kind {
                TokenKind::Word | TokenKind::Number | TokenKind::Text => infix(it.text).is_none(),
                TokenKind::Own if it.text == "-" => false,
                _ => !it.is_tight() && (matches!(it.text, "(" | "!" | "-") || is_arrow(it)),
            }),
            None => false,
        }
    }

    /// Reads `>f a b`, `>f(a, b)` or `f a b`. The callee is the first part.
    fn call<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        let head = reader.eat(">").or(reader.peek())?;
        let is = reader.eat("is").map(|it| Expr::leaf(Kind::Name, it));
        let callee = is.or_else(|| reader.atom())?;
        let ((name, arity), mut parts) = (self.callee(callee.text), vec![callee]);
        // `>f(a)` is good /g/script.
        let is_tight = reader.peek().is_some_and(|it| it.is_tight());
        let is_foreign =
            |it: &Vec<Expr>| it.len() > 1 || it.is_empty() || is_tight && name != parts[0].text;
        if let Some(operands) = reader.attempt(|it| it.arguments().filter(is_foreign)) {
            let function = Function::named(parts[0].text).filter(|_| !self.has_name(parts[0].text));
            parts.extend(operands);
            return Some(reader.node(Kind::Call(function), head, parts));
        }
        let floor = if name == "mfw" { Level::Any } else { Level::And };
        while let Some(operand) = reader.attempt(|it| {
            let has_comma = parts.len() > 1 && !it.is_in_call && it.eat(",").is_some();
            (has_comma || arity.is_none_or(|arity| parts.len() <= arity))
                .then(|| it.tighter_than(floor))?
        }) {
            parts.push(operand);
        }
        reader.eat(";");
        Some(reader.node(Kind::Own, head, parts))
    }
}

impl Host for Line<'_> {
    fn operand<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        let first = reader.peek()?;
        let is_group = |it: &&[Token]| {
            it[0].text == ","
                && it[1].kind == TokenKind::Number
                && it[1].text.len() == 3
                && it.iter().all(Token::is_tight)
        };
        let groups = reader.rest()[1..].chunks_exact(2).take_while(is_group).count();
        // A minus that stands apart may have been meant to continue the line before.
        let is_loose_minus = first.text == "-" && !reader.rest().get(1)?.is_tight();
        if is_loose_minus || self.is_unknown(&first) && words::is_keyword(first.text) {
            None
        } else if is_arrow(&first) || self.lacks_arrow(reader) {
            self.call(reader)
        } else if first.kind == TokenKind::Number && groups > 0 && !reader.is_in_call {
            Some(Expr::leaf(Kind::Number, reader.take(1 + 2 * groups)))
        } else {
            reader.foreign_operand()
        }
    }

    fn operator(&self, reader: &Reader) -> Option<(Operator, usize)> {
        let [token, next, ..] = reader.rest() else { return None };
        let is_meant = match token.text {
            "is" if next.text == "not" => return Some((Operator::NotEqual, 2)),
            // `>add a -1` has two operands.
            "-" => token.is_tight() || !next.is_tight(),
            ">" if is_arrow(token) && next.kind == TokenKind::Number => reader.ahead(2) != ".jpg",
            ">" if is_arrow(token) => {
                let is_test = self.is_culprit(reader.at - 1) && reader.ahead(2) == "TIER:";
                self.known.get(next.text).is_some_and(|it| it.arity.is_none())
                    && (token.is_tight() || is_test)
            }
            word if self.has_name(word) => {
                let is_passed = self.may_pass_function(reader.at) && !self.is_culprit(reader.at);
                !self.is_variable(word) && !is_passed
            }
            _ => true,
        };
        infix(token.text).map(|it| (it, 1)).or(reader.foreign_operator()).filter(|_| is_meant)
    }

    fn has_name(&self, word: &str) -> bool {
        self.known.contains_key(word)
    }
}

/// Whether it is a `>` that starts a call.
pub fn is_arrow(token: &Token) -> bool {
    token.text == ">" && token.kind == TokenKind::Mark
}

/// The operator that a word or a mark is, or is meant as, between two operands.
pub fn infix(text: &str) -> Option<Operator> {
    Some(match text {
        "is" | "equals" => Operator::Equal,
        "isn't" | "isn’t" | "isnt" => Operator::NotEqual,
        "below" => Operator::Less,
        "above" => Operator::Greater,
        "add" => Operator::Add,
        "sub" => Operator::Subtract,
        "mul" => Operator::Multiply,
        "div" => Operator::Divide,
        "&" => Operator::And,
        "|" => Operator::Or,
        _ => return Operator::spelled(text),
    })
}

fn known(word: &str, names: &mut Names) -> Option<Known> {
    match names.meaning(word) {
        _ if Literal::of_word(word).is_some() || word == "this" || word.starts_with("forever ") => {
            Some(Known { arity: None, is_variable: false })
        }
        Meaning::Function(arity) => {
            Some(Known { arity: Some(arity), is_variable: names.is_own(word) })
        }
        Meaning::Variable => Some(Known { arity: None, is_variable: true }),
        _ => None,
    }
}

/// The kind of token that a lexeme is, unless the shared scanner is to cut it up.
fn kind_if_whole(token: &token::Token, written: &str, names: &mut Names) -> Option<TokenKind> {
    use token::Token::{Call, Literal, Malformed, Name, This};
    let digits = written.trim_start_matches('-');
    match token {
        Name(name) => {
            (known(name, names).is_some() || is_one_name(name, names)).then_some(TokenKind::Word)
        }
        Call | Malformed(Flaw::Number) => None,
        Literal(_) | Malformed(_) if written.starts_with(['"', '“']) => Some(TokenKind::Text),
        Literal(_) if digits.starts_with(char::is_numeric) && !digits.contains(['e', 'E']) => None,
        Literal(_) | This => Some(TokenKind::Word),
        _ => Some(TokenKind::Own),
    }
}

/// `best-scroe` and `emty?` are more likely misspelt names than sums.
fn is_one_name(word: &str, names: &mut Names) -> bool {
    let is_name_like = |it: char| it.is_alphanumeric() || "_-?".contains(it);
    let is_unknown = |part: &str| {
        part.starts_with(char::is_alphabetic)
            && known(part, names).is_none()
            && words::built_in_for(part).is_none()
    };
    word.ends_with(".jpg")
        || word.contains(['-', '?'])
            && word.chars().all(is_name_like)
            && !word.contains("--")
            && word.split('-').take(MOST_TOKENS).any(is_unknown)
}

pub fn is_verb(token: &Token) -> bool {
    matches!(token.text, "isn't" | "isn’t" | "wasn't" | "wasn’t")
}
