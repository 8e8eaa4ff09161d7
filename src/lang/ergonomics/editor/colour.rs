//! Classifies tokens, for colouring.

use rustc_hash::FxHashSet;

use crate::lang::Class;
use crate::lang::ergonomics::syntax::forms;
use crate::lang::ergonomics::syntax::lexer::{Lexed, Terminal, Token};
use crate::source::Span;

/// Every token and comment, in order.
pub fn classes(lexed: &Lexed) -> Vec<(Span, Class)> {
    let keywords: FxHashSet<_> = forms::keywords().collect();
    let tokens = lexed.tokens().iter().filter_map(|it| Some((it.span, class(it, &keywords)?)));
    let comments = lexed.comments.iter().map(|&span| (span, Class::Comment));
    let mut classes: Vec<_> = tokens.chain(comments).collect();
    classes.sort_by_key(|(span, _)| span.start);
    classes
}

fn class(token: &Token, keywords: &FxHashSet<&str>) -> Option<Class> {
    let is_keyword = || keywords.contains(token.text);
    match token.terminal {
        Terminal::Opener => Some(Class::Keyword),
        Terminal::Name if is_keyword() => Some(Class::BuiltIn),
        Terminal::Name => Some(Class::Name),
        Terminal::Reflexive | Terminal::Possessive => Some(Class::Pronoun),
        Terminal::Word => is_keyword().then_some(Class::Keyword),
        Terminal::Integer | Terminal::Decimal => Some(Class::Number),
        Terminal::BadNumber | Terminal::Pause | Terminal::Stop | Terminal::Remark => None,
    }
}
