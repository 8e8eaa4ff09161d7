//! Indentation: brackets and cases step in, and what ends them steps back.

use super::prompt::lexemes;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::indent::{Indent, last_line};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Opening {
    Bracket,
    Parameters,
    Switch,
}

/// What is open at a place in the text, each with its offset.
#[derive(Default)]
struct Nesting {
    open: Vec<(Opening, usize)>,
    /// `furthermore,` has come, so the next case starts a switch of its own.
    awaits_switch: bool,
    /// The place of the last token, if something must follow it.
    loose_end: Option<usize>,
}

pub fn indentation(text: &str) -> Indent {
    let (start, mut nesting) = (last_line(text), Nesting::default());
    let code = lexemes(text).filter(|it| it.token != Token::Comment);
    let mut tokens = code.map(|it| (it.token, it.span.start as usize)).peekable();
    while let Some((token, at)) = tokens.next_if(|&(_, at)| at < start) {
        nesting.take(&token, at);
    }
    let innermost = nesting.open.last().map(|&(_, at)| at);
    let mut usual = nesting.loose_end.or(innermost).map_or(Indent::None, Indent::Inside);
    for (index, (token, at)) in tokens.enumerate() {
        if let (Token::OpenBrace, 0, Some(header)) = (&token, index, nesting.loose_end) {
            usual = Indent::As(header);
        }
        let ended = nesting.take(&token, at).filter(|&opened| opened < start);
        if let Some(opened) = ended.filter(|_| index == 0 || token == Token::Tier) {
            return Indent::As(opened);
        }
    }
    usual
}

impl Nesting {
    /// Gives the place of the bracket or the switch whose inside this token ends.
    fn take(&mut self, token: &Token, at: usize) -> Option<usize> {
        let switch = self.open.last().filter(|(it, _)| *it == Opening::Switch).map(|&(_, at)| at);
        let is_logical = token.is_name("&&") || token.is_name("||");
        let needs_more =
            token.is_operator() || is_logical || matches!(token, Token::Wasnt | Token::Function);
        self.loose_end = needs_more.then_some(at);
        match token {
            Token::OpenBrace | Token::OpenParenthesis => self.open.push((Opening::Bracket, at)),
            Token::FunctionBrace | Token::FunctionParenthesis => {
                self.open.push((Opening::Parameters, at))
            }
            Token::CloseBrace | Token::CloseParenthesis => {
                let index = self.open.iter().rposition(|(it, _)| *it != Opening::Switch)?;
                let (opening, opened) = self.open.drain(index..).next()?;
                self.loose_end = (opening == Opening::Parameters).then_some(opened);
                return Some(opened);
            }
            Token::Furthermore => self.awaits_switch = true,
            Token::Tier if std::mem::take(&mut self.awaits_switch) || switch.is_none() => {
                self.open.push((Opening::Switch, at))
            }
            Token::Tier => return switch,
            Token::Accurate => return switch.inspect(|_| _ = self.open.pop()),
            _ => {}
        }
        None
    }
}
