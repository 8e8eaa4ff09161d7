//! Walks expressions, and counts the operands of the calls among them.

use std::rc::Rc;

use super::recovery::Parent;
use super::{Arity, GreedyCall, Meaning, Nesting, Walk, Walker};
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::Token;
use crate::source::Span;

impl Walker<'_> {
    pub(super) fn expression(&mut self) -> Walk<Arity> {
        let (mut arity, mut has_compared) = (self.operand()?, false);
        while self.next.token.is_operator() && self.on_same_line() {
            if self.next.token.is_comparison() && std::mem::replace(&mut has_compared, true) {
                return Err(self.chained_comparison());
            }
            self.advance();
            self.operand()?;
            arity = None;
        }
        Ok(arity)
    }

    pub(super) fn operand(&mut self) -> Walk<Arity> {
        if self.pictures.is_possible {
            self.cut_suffix();
        }
        match &self.next.token {
            Token::Name(name) => {
                let meaning = self.meaning_or_fallback(&name.clone());
                let is_callee = self.lexemes.last().is_some_and(|it| it.token == Token::Call);
                let span = self.advance();
                let Meaning::Function(arity) = meaning else { return Ok(None) };
                let may_be_applied = matches!(self.next.token, Token::Name(_) | Token::Literal(_))
                    || self.next.token == Token::OpenParenthesis
                    || self.next.token.is_operator() && !self.next.token.is_comparison();
                if !is_callee && (arity == 0 || may_be_applied && !self.next.starts_line) {
                    self.uncalled.push(span);
                }
                return Ok(Some(arity));
            }
            Token::This => {
                self.advance();
                return Ok(self.own_arity);
            }
            token if token.starts_function() => return self.function().map(Some),
            Token::Literal(_) => _ = self.advance(),
            Token::Call => self.nested(Nesting::Calls, self.next.span, Self::call)?,
            Token::OpenParenthesis => self.brackets(Token::CloseParenthesis, |walker| {
                walker.lines_matter = false;
                walker.parentheses += 1;
                let value = walker.value();
                walker.parentheses -= 1;
                value.map(drop)
            })?,
            Token::OpenBrace => self.brackets(Token::CloseBrace, |walker| {
                use Token::*;
                walker.lines_matter = true;
                while !matches!(walker.next.token, CloseBrace | EndOfInput)
                    && !walker.at_closing_parenthesis()
                {
                    walker.recovering(Parent::Block, Self::statement)?;
                }
                Ok(())
            })?,
            _ => self.supply_operand()?,
        }
        Ok(None)
    }

    fn brackets(&mut self, closing: Token, inside: impl FnOnce(&mut Self) -> Walk) -> Walk {
        let may_be_picture = std::mem::take(&mut self.pictures.is_possible);
        let (opening, lines_matter) = (self.advance(), self.lines_matter);
        self.scope(Nesting::Brackets, opening, inside)?;
        (self.lines_matter, self.pictures.is_possible) = (lines_matter, may_be_picture);
        self.expect(closing, |walker| walker.unclosed_bracket(opening))?;
        self.greedy_call = None;
        Ok(())
    }

    /// Gives the function's arity.
    fn function(&mut self) -> Walk<usize> {
        let (parameters, has_list) = (self.parameters_ahead(), self.next.token != Token::Function);
        let keyword = self.advance();
        if has_list {
            self.parameters(keyword)?;
        }
        let arity = parameters.len();
        let outer_arity = self.own_arity.replace(arity);
        let outer_start = self.function_start.replace(keyword.start);
        self.scope(Nesting::Bodies, keyword, |walker| {
            parameters.into_iter().for_each(|name| walker.arities.declare(name, None));
            walker.body(keyword)
        })?;
        (self.own_arity, self.function_start) = (outer_arity, outer_start);
        self.supply_end();
        Ok(arity)
    }

    /// `a b}` or `a, b)`
    fn parameters(&mut self, opening: Span) -> Walk {
        let has_commas = self.lexer.slice(opening).ends_with('(');
        while let Token::Name(_) = self.next.token {
            self.advance();
            if has_commas && self.next.token != Token::Comma {
                break;
            } else if has_commas {
                self.advance();
            }
        }
        let closing = if has_commas { Token::CloseParenthesis } else { Token::CloseBrace };
        self.expect(closing, |walker| walker.malformed_parameters(opening))
    }

    /// The parameters of the function that comes next.
    pub(super) fn parameters_ahead(&self) -> Vec<Rc<str>> {
        match self.next.token {
            Token::Function => Vec::new(),
            _ => parameter_names(self.lexer.clone()),
        }
    }

    fn call(&mut self) -> Walk {
        let arrow = self.advance();
        if self.next.token == Token::Is {
            self.next.token = Token::Name("is".into());
        }
        let is_doubtful = match self.next.token.clone() {
            Token::Name(name) => self.meaning_or_fallback(&name) == Meaning::Unknown,
            _ => false,
        };
        let starts_statement = arrow.start == self.pictures.statement;
        let in_picture = self.pictures.is_possible;
        self.pictures.is_possible |= starts_statement;
        let arity = self.operand()?;
        self.pictures.is_possible = in_picture;
        if starts_statement && self.next.token == Token::Jpg {
            self.advance();
            return Ok(());
        }
        let callee = arrow.to(self.previous());
        self.greedy_call = None;
        let mut given = 0;
        while self.next.token.starts_operand()
            && arity.map_or(self.on_same_line(), |arity| given < arity)
        {
            if self.next.starts_line && self.lines_matter {
                self.warn_if_statement(callee);
            }
            self.expression()?;
            given += 1;
        }
        if let Some(arity) = arity.filter(|&arity| given < arity)
            && !self.greedy_call.is_some_and(|call| call.is_doubtful)
        {
            if !self.repairs() {
                return Err(self.too_few_operands(callee, arity, given));
            }
            self.is_sound = false;
        }
        if self.next.token == Token::Semicolon {
            self.advance();
        } else if arity.is_none() && given > 0 {
            self.greedy_call = Some(GreedyCall { callee, is_doubtful });
        }
        self.supply_end();
        Ok(())
    }
}

/// The names in a parameter list that has just been opened. Its commas are not checked here.
pub(super) fn parameter_names(mut lexer: Lexer) -> Vec<Rc<str>> {
    let mut names = Vec::new();
    loop {
        match lexer.next_code().token {
            Token::Name(name) => names.push(name),
            Token::Comma => {}
            _ => return names,
        }
    }
}
