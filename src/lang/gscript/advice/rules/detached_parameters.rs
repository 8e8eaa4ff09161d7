//! A parameter list with a space before it, which makes it the function's body.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "detached_parameters",
    finds: "a space between `>function` and its parameters",
    why: "A parameter list touches `>function`. After a space, `{a b}` or `(a)` is the body of a \
          function that has no parameters.",
    faulty: ">implying twice isn't >function {n} n * 2\n>mfw >twice 4",
    mended: ">implying twice isn't >function{n} n * 2\n>mfw >twice 4",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let lexemes = &review.parsed.notes.lexemes;
    let warn = |(index, keyword): (usize, &Lexeme)| {
        let (opening, rest) = lexemes[index + 1..].split_first()?;
        let length =
            rest.iter().position(|it| !matches!(it.token, Token::Name(_) | Token::Comma))?;
        let (list, closing, next) = (&rest[..length], &rest[length], rest.get(length + 1)?);
        let is_list = matches!(
            (&opening.token, &closing.token),
            (Token::OpenBrace, Token::CloseBrace)
                | (Token::OpenParenthesis, Token::CloseParenthesis)
        );
        // An empty list, or one of declared names, is a sign only if a block comes right after it.
        let has_body = next.token == Token::OpenBrace && !next.starts_line
            || next.token.starts_statement() && list.iter().any(|it| is_free(review, it));
        (is_list && has_body && !opening.starts_line).then(|| {
            let span = opening.span.to(closing.span);
            Message::new("this is the function's body, and not its parameters")
                .help(format!("remove the space before it: `>function{}`", review.quote(span)))
                .edit(Span::new(keyword.span.end, opening.span.start), "")
                .warning(&RULE, span)
        })
    };
    lexemes.iter().enumerate().filter(|it| it.1.token == Token::Function).filter_map(warn).collect()
}

/// Whether a token is a name that no variable has.
fn is_free(review: &Review, word: &Lexeme) -> bool {
    let Some(name) = word.token.name() else { return false };
    review.bindings.references.get(&word.span).is_some_and(|it| it.is_top_level())
        && !review.bindings.top_level.contains_key(name)
        && !review.top.declares(name)
}
