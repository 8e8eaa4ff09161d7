//! Finds the `>lurk "FILE"`s at the top of an input.
//!
//! The rest cannot be parsed until those files have run, since they give names their arities.

use super::ast::Literal;
use super::errors::Errors;
use super::layout::{Layout, Meaning, Surroundings};
use super::lexer::Lexer;
use super::token::Token;
use crate::lang::{Include, Input};
use crate::source::Span;

/// Surroundings in which nothing is declared.
struct Empty;

pub fn includes(input: &Input, is_declared: &mut dyn FnMut(&str) -> bool) -> Vec<Include> {
    if !input.text().contains("lurk") {
        return Vec::new();
    }
    let (mut surroundings, errors, mut found) = (Empty, Errors::default(), Vec::new());
    let layout =
        Layout::new(Lexer::new(input.text(), input.span.start), &mut surroundings, &errors);
    let mut tokens = layout.filter(|it| it.token != Token::Lurk);
    while let Some(keyword) = tokens.next().filter(|it| it.token == Token::Include)
        && let Some(operand) = tokens.next()
        && let Token::Literal(Literal::String(path)) = operand.token
    {
        let (statement, literal) = (keyword.span.to(operand.span), operand.span);
        found.push(Include { statement, literal, path: (*path).into() });
    }
    if !found.is_empty() && (is_declared("lurk") || earlier_section_declares_lurk(input)) {
        found.clear();
    }
    found
}

/// The earlier sections of the input's file have not run yet, so only their text can tell.
fn earlier_section_declares_lurk(input: &Input) -> bool {
    let before = input.file.slice(Span::new(input.file.span().start, input.span.start));
    before.match_indices(">implying").any(|(at, keyword)| {
        Lexer::new(&before[at + keyword.len()..], 0).next_code().token.is_name("lurk")
    })
}

impl Surroundings for Empty {
    fn meaning(&mut self, _: &str) -> Meaning {
        Meaning::Undeclared
    }
}
