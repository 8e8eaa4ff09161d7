//! Classifies tokens, for colouring.

use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::{Flaw, Lexeme, Token};
use crate::lang::{Class, Input};
use crate::source::Span;

/// Classifies a text that starts at offset `start`, with the lexer alone.
pub fn of_text(text: &str, start: u32) -> impl Iterator<Item = (Span, Class)> {
    let (mut lexer, lurks) = (Lexer::new(text, start), text.contains(">lurk "));
    std::iter::repeat_with(move || lexer.next_lexeme())
        .take_while(|lexeme| lexeme.token != Token::EndOfInput)
        .filter_map(move |lexeme| classify(&lexeme, lurks))
}

/// Classifies the tokens of the layout pass, which also knows a remark from code.
pub fn of_layout(lexemes: &[Lexeme], input: &Input) -> Vec<(Span, Class)> {
    let (mut classes, mut done) = (Vec::with_capacity(lexemes.len()), input.span.start);
    let end = Lexeme { token: Token::EndOfInput, span: input.span.after(), starts_line: true };
    for lexeme in lexemes.iter().chain([&end]) {
        // Comments have been left out.
        let gap = input.file.slice(Span::new(done, lexeme.span.start));
        if !gap.trim_ascii().is_empty() {
            classes.extend(of_text(gap, done));
        }
        classes.extend(classify(lexeme, false));
        done = lexeme.span.end;
    }
    classes
}

fn classify(&Lexeme { ref token, span, .. }: &Lexeme, lurks: bool) -> Option<(Span, Class)> {
    let class = match token {
        Token::Comment | Token::Malformed(Flaw::UnclosedComment) => Class::Comment,
        Token::Literal(Literal::String(_))
        | Token::Malformed(Flaw::Escape(_) | Flaw::UnclosedString) => Class::Text,
        Token::Literal(Literal::Boolean(_) | Literal::ForeverAlone) => Class::Keyword,
        Token::Literal(_) => Class::Number,
        Token::Name(name) if BuiltIn::named(name).is_some() => Class::BuiltIn,
        Token::Name(name) if library::named(name).is_some() && lurks => Class::BuiltIn,
        Token::Name(name) if matches!(&**name, "lurk" | "moar") && lurks => Class::Keyword,
        Token::Name(name) if &**name == ".jpg" => Class::Keyword,
        Token::Name(name) if matches!(&**name, "&&" | "||") => Class::Operator,
        Token::Name(name) if Literal::of_word(name).is_some() => Class::Number,
        Token::Name(_) => Class::Name,
        Token::This => Class::Pronoun,
        Token::Isnt => Class::Keyword,
        Token::Call | Token::Semicolon => Class::Operator,
        _ if token.is_operator() => Class::Operator,
        Token::FunctionBrace | Token::FunctionParenthesis => {
            return Some((Span::new(span.start, span.end - 1), Class::Keyword));
        }
        Token::OpenBrace | Token::OpenParenthesis | Token::Comma => return None,
        Token::CloseBrace | Token::CloseParenthesis | Token::Malformed(_) => return None,
        Token::EndOfInput => return None,
        _ => Class::Keyword,
    };
    Some((span, class))
}
