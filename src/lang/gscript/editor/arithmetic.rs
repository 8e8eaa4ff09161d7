//! Recognises what somebody would type into a calculator.
//!
//! Other languages can read such a text too: `10 - 3` is two statements of AZ, and `5` is a
//! Fetlang name. At a prompt, neither is what was meant.

use super::prompt::lexemes;
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::token::Token;

pub fn is_arithmetic(text: &str, is_variable: &mut dyn FnMut(&str) -> bool) -> bool {
    is_expression(text, is_variable) || is_badly_spaced(text.trim())
}

/// Whether it is literals and known variables with operators between them, even if unfinished.
fn is_expression(text: &str, is_variable: &mut dyn FnMut(&str) -> bool) -> bool {
    let (mut wants_operand, mut has_literal, mut has_operator) = (true, false, false);
    for lexeme in lexemes(text) {
        match (&lexeme.token, wants_operand) {
            (Token::OpenParenthesis, true) | (Token::CloseParenthesis, false) => {}
            (Token::Name(name), true) if is_variable(name) => wants_operand = false,
            (Token::Name(word), true) if Literal::of_word(word).is_some() => {
                (wants_operand, has_literal) = (false, true)
            }
            (Token::Literal(_), true) => (wants_operand, has_literal) = (false, true),
            (token, false) if token.is_operator() => (wants_operand, has_operator) = (true, true),
            _ => return false,
        }
    }
    // A name alone shows a variable in the last language's words, and `(1)` may be a comment.
    has_operator || has_literal && !text.trim_start().starts_with('(')
}

/// Whether it is a sum such as `10-3`, which should get advice here, and not an answer from AZ.
fn is_badly_spaced(text: &str) -> bool {
    const OPERATORS: [char; 6] = ['+', '-', '*', '/', '%', '^'];
    let may_be_a_comment = text.starts_with('(') && text.ends_with(')');
    let after_a_digit = text.trim_start_matches(|it: char| !it.is_ascii_digit());
    text.chars().all(|it| it.is_ascii_digit() || OPERATORS.contains(&it) || " .()".contains(it))
        && after_a_digit.contains(OPERATORS)
        && !may_be_a_comment
}
