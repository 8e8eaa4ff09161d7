//! Counts the parameters of functions, and the operands of calls.

use super::names::Arity;
use super::open::{Call, Callee, Construct, Function};
use super::{Layout, Meaning, Part, State};
use crate::lang::gscript::library;
use crate::lang::gscript::syntax::errors::{Problem, SyntaxError};
use crate::lang::gscript::syntax::token::Token;

impl Layout<'_> {
    /// Passes on `>function` and its parameters. The grammar checks the commas between them.
    pub(super) fn start_function(&mut self) -> State {
        let closing = match self.next.token {
            Token::FunctionBrace => Some(Token::CloseBrace),
            Token::FunctionParenthesis => Some(Token::CloseParenthesis),
            _ => None,
        };
        let (opening, mut parameters) = (self.advance(), Vec::new());
        if let Some(closing) = closing {
            while matches!(self.next.token, Token::Name(_) | Token::Comma) {
                parameters.extend(self.next.token.name().cloned());
                self.advance();
            }
            self.expect(closing, Problem::UnclosedParameters { opening });
        }
        let (arity, outer) = (parameters.len(), self.innermost());
        if let (Construct::Declaration(name), false) = (outer.construct.clone(), outer.has_operator)
        {
            // The function's own body already knows its arity.
            self.notes.arities.declare(name, Some(arity));
        }
        self.push(Construct::Function, opening);
        self.innermost().context.function = Some(Function { start: opening.start, arity });
        parameters.into_iter().for_each(|name| self.notes.arities.declare(name, None));
        State::Before(Part::Statement)
    }

    pub(super) fn start_call(&mut self, part: Part) -> State {
        let starts_statement = part == Part::Statement;
        if starts_statement && (self.lurk() || self.remark()) {
            return State::AfterStatement;
        }
        let arrow = self.advance();
        if self.next.token == Token::Is {
            self.next.token = Token::Name("is".into());
        }
        let kind = self.next.token.name().cloned().map_or(Callee::Settled, |it| self.callee(&it));
        let call = Call { callee: arrow, arity: None, given: 0, starts_statement, kind };
        self.push(Construct::Callee(call), arrow);
        self.innermost().context.may_be_picture |= starts_statement;
        State::Before(Part::Operand)
    }

    fn callee(&mut self, name: &str) -> Callee {
        match self.meaning_or_fallback(name) {
            Meaning::Unknown => Callee::Doubtful,
            meaning if meaning == self.meaning(name) => Callee::Settled,
            _ => library::fallback(name).map_or(Callee::Settled, |it| Callee::Fallback(it.name)),
        }
    }

    pub(super) fn end_callee(&mut self, mut call: Call) -> State {
        let arrow = self.pop().opening;
        if call.starts_statement && self.next.token == Token::Jpg {
            self.advance();
            return State::AfterStatement;
        }
        if let State::AfterOperand(arity) = self.state {
            call.arity = arity;
        }
        (call.callee.end, self.greedy_call) = (self.end, None);
        self.push(Construct::Operands(call), arrow);
        self.end_operand(call)
    }

    /// Starts the call's next operand if it takes another, and otherwise ends it.
    pub(super) fn end_operand(&mut self, mut call: Call) -> State {
        if self.outgrows_arity(call) {
            call.arity = None;
        }
        let Call { callee, arity, given, .. } = call;
        let takes_more = arity.map_or(self.on_same_line(), |arity| given < arity);
        if takes_more && self.next.token.starts_operand() && !self.ends_early(call) {
            self.innermost().construct = Construct::Operands(Call { given: given + 1, ..call });
            return State::Before(Part::Operand);
        }
        if let Some(arity) = arity.filter(|_| takes_more)
            && !self.greedy_call.is_some_and(|it| it.kind == Callee::Doubtful)
        {
            let greedy = self.greedy_call.map(|it| it.callee);
            let problem = Problem::TooFewOperands { callee, arity, given, greedy };
            let at = self.next.span.start;
            match matches!(call.kind, Callee::Fallback(_)) && !self.awaits_next_line() {
                true => self.notes.short_calls.push(SyntaxError { at, problem }),
                false => self.errors.add(at, problem),
            }
        }
        self.pop();
        if self.next.token == Token::Semicolon {
            self.advance();
        } else if arity.is_none() && given > 0 {
            self.greedy_call = Some(call);
        }
        self.supply_end();
        State::AfterOperand(None)
    }

    /// Whether the text ends in a call that is about to run, so that a prompt should wait for more.
    fn awaits_next_line(&self) -> bool {
        self.next.token == Token::EndOfInput && self.context().is_unconditional()
    }

    /// Passes on a name, and gives its arity.
    pub(super) fn mention(&mut self, name: &str) -> Arity {
        let (meaning, span) = (self.meaning_or_fallback(name), self.advance());
        let Meaning::Function(arity) = meaning else { return None };
        let next = &self.next.token;
        let may_be_applied =
            matches!(next, Token::Name(_) | Token::Literal(_) | Token::OpenParenthesis)
                || next.is_arithmetic();
        let looks_called = arity == 0 || may_be_applied && !self.next.starts_line;
        if looks_called && !matches!(self.innermost().construct, Construct::Callee(_)) {
            self.notes.uncalled.push(span);
        }
        Some(arity)
    }
}
