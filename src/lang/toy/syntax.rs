//! From text to a syntax tree. Tokens are set apart by white space, and the grammar does the rest.

use lalrpop_util::{ParseError, lalrpop_mod};

use crate::lang::Input;
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Span};

lalrpop_mod!(
    #[allow(clippy::all, unused_imports)]
    grammar,
    "/toy.rs"
);

#[derive(Clone, Copy, Debug)]
pub enum Token<'text> {
    Word(&'text str),
    Number(i64),
    Mark(&'text str),
}

pub enum Statement<'text> {
    Set(Name<'text>, Expr<'text>),
    While(Expr<'text>, Vec<Statement<'text>>),
    Print(Expr<'text>),
}

#[derive(Clone, Copy)]
pub struct Name<'text> {
    pub span: Span,
    pub text: &'text str,
}

pub struct Expr<'text> {
    pub span: Span,
    pub kind: ExprKind<'text>,
}

pub enum ExprKind<'text> {
    Number(i64),
    Variable(Name<'text>),
    Operation(Binary, Box<[Expr<'text>; 2]>),
}

impl<'text> Expr<'text> {
    pub fn operation(op: Binary, left: Expr<'text>, right: Expr<'text>) -> Expr<'text> {
        Expr { span: left.span.to(right.span), kind: ExprKind::Operation(op, [left, right].into()) }
    }
}

pub fn parse(input: &Input) -> Result<Vec<Statement<'_>>, Diagnostic> {
    grammar::BodyParser::new().parse(tokens(input)).map_err(|error| match error {
        ParseError::UnrecognizedToken { token: (start, _, end), .. } => {
            Message::new("this does not belong here").error_at(Span::new(start, end))
        }
        _ => Message::new("the program stops short").error_at(input.span.after()).unfinished(),
    })
}

fn tokens(input: &Input) -> impl Iterator<Item = (u32, Token<'_>, u32)> {
    let mut end = 0;
    input.text().split_inclusive(char::is_whitespace).filter_map(move |piece| {
        let (start, text) = (end, piece.trim_end());
        end += piece.len();
        let token = match text.parse() {
            Ok(int) => Token::Number(int),
            Err(_) if text.starts_with(char::is_alphabetic) => Token::Word(text),
            Err(_) => Token::Mark(text),
        };
        let span = input.span.part(start..start + text.len());
        (!text.is_empty()).then_some((span.start, token, span.end))
    })
}
