//! Supplies the ends of calls, as the layout passes of Haskell and Python supply the ends of blocks.
//!
//! A call ends when its callee has enough operands or, if nobody knows how many that is, with its
//! line. No context-free grammar can say that. So this pass stands between the lexer and the
//! grammar, and marks the end of each call, function and `gb2` with [`Token::End`]:
//!
//! ```text
//! >mfw >add 1 2 * x        becomes        > mfw > add 1 2 * x END END
//! ```
//!
//! To count operands it must know where each one ends, so it keeps a stack of what is [`open`].
//! That also tells it of a bracket that is never closed, which it closes, and of a token that has
//! nothing to continue or to close. Precedence, the tree and all else that is missing are left to
//! the grammar. The words whose meaning depends on what is declared are settled here too: see
//! [`names`], [`remarks`] and [`pictures`].

mod calls;
mod fallbacks;
mod names;
mod open;
mod pictures;
mod provisional;
mod remarks;

use std::collections::VecDeque;

use super::ast::{Literal, Name};
use super::errors::{Errors, Problem, SyntaxError};
use super::lexer::Lexer;
use super::token::{Lexeme, Token};
use crate::source::Span;
pub use names::{Arities, Meaning, Surroundings};
use names::{Arity, Known};
use open::{Call, Construct, Open};
use remarks::Remarks;

/// A text with more errors than this is not a program, and recovering from each is slow.
const MOST_ERRORS: usize = 10_000;

/// An iterator over the tokens for the grammar.
pub struct Layout<'a> {
    lexer: Lexer<'a>,
    next: Lexeme,
    /// The tokens that the grammar has yet to take.
    ready: VecDeque<Lexeme>,
    /// Where the last of those ends.
    end: u32,
    state: State,
    /// Innermost last. The program is always open.
    open: Vec<Open>,
    /// Closing marks that had to be supplied. It is no second error if one comes late.
    supplied: Vec<Token>,
    /// The latest call of unknown arity that took all the operands that it could find.
    greedy_call: Option<Call>,
    /// Where `.jpg` was last cut from a word.
    cut: Option<u32>,
    remarks: Remarks,
    known: Known<'a>,
    errors: &'a Errors,
    notes: Notes,
}

/// What the pass learns of a text, apart from its errors.
#[derive(Default)]
pub struct Notes {
    /// The tokens as they are written, without comments.
    pub lexemes: Vec<Lexeme>,
    /// The arities of the names in scope, which at the end are those of the program's scope.
    pub arities: Arities,
    /// Functions' names that have no `>`, and take no operands or are followed by what may be one.
    pub uncalled: Vec<Span>,
    /// The first word of each remark that would be code if that one word were declared.
    pub doubtful_remarks: Vec<Name>,
    /// The calls of fallback built-ins that have too few operands. Each is an error only if it is
    /// reached, since without the built-in it would be a call of an undeclared name.
    pub short_calls: Vec<SyntaxError>,
    /// The rest of the text was not read, since it nests too deeply or has too many errors.
    pub is_cut_short: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Before(Part),
    /// An operator or `TIER:` may follow. The arity is what the operand would take if it were
    /// called.
    AfterOperand(Arity),
    AfterStatement,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Operand,
    /// An expression or a switch.
    Value,
    Statement,
}

impl Iterator for Layout<'_> {
    type Item = Lexeme;

    fn next(&mut self) -> Option<Lexeme> {
        while self.ready.is_empty() && !self.is_finished() {
            self.step();
        }
        self.ready.pop_front()
    }
}

impl<'a> Layout<'a> {
    pub fn new(
        mut lexer: Lexer<'a>,
        surroundings: &'a mut dyn Surroundings,
        errors: &'a Errors,
    ) -> Layout<'a> {
        let mut layout = Layout {
            next: lexer.next_code(),
            lexer,
            ready: VecDeque::new(),
            end: 0,
            state: State::AfterStatement,
            open: vec![Open::program()],
            supplied: Vec::new(),
            greedy_call: None,
            cut: None,
            remarks: Remarks::default(),
            known: Known::new(surroundings),
            errors,
            notes: Notes::default(),
        };
        layout.settle_name();
        layout
    }

    /// Gives the notes, and the token at which it stopped.
    pub fn finish(self) -> (Notes, Lexeme) {
        (self.notes, self.next)
    }

    fn is_finished(&self) -> bool {
        self.is_at_top_level() && self.next.token == Token::EndOfInput
    }

    fn is_at_top_level(&self) -> bool {
        self.open.len() == 1
    }

    fn step(&mut self) {
        if self.errors.count() > MOST_ERRORS {
            self.notes.is_cut_short = true;
        }
        if self.notes.is_cut_short {
            self.next.token = Token::EndOfInput;
        }
        let is_continued = matches!(self.state, State::AfterOperand(_)) && self.on_same_line();
        let innermost = self.open.last_mut().expect("the program is open");
        match self.state {
            State::Before(part) => self.start(part),
            _ if is_continued && self.next.token.is_operator() && innermost.takes_operator() => {
                innermost.has_operator = true;
                self.advance();
                self.state = State::Before(Part::Operand);
            }
            _ if is_continued && self.next.token == Token::Tier && innermost.takes_switch() => {
                self.start_case()
            }
            _ => self.end_part(),
        }
    }

    /// Passes on the first token of a part, and opens what that token opens.
    fn start(&mut self, part: Part) {
        self.cut_suffix();
        let first = self.next.span;
        if part != Part::Operand {
            self.innermost().part = first;
        }
        self.state = match self.next.token {
            Token::Tier => {
                self.supply_condition(Problem::Gap);
                State::AfterOperand(None)
            }
            ref token if !part.may_start_with(token) => {
                // The grammar reports the gap. A cursor in it is still inside all that is open.
                self.end = first.start;
                State::AfterOperand(None)
            }
            Token::Call => self.start_call(part),
            Token::Name(ref name) => State::AfterOperand(self.mention(&name.clone())),
            Token::Function | Token::FunctionBrace | Token::FunctionParenthesis => {
                self.start_function()
            }
            Token::OpenParenthesis => {
                self.enter(Construct::Parentheses, State::Before(Part::Value))
            }
            Token::OpenBrace => self.enter(Construct::Block, State::AfterStatement),
            Token::Bump => self.enter(Construct::LoopCondition, State::Before(Part::Operand)),
            Token::Furthermore => self.enter(Construct::Statement, State::Before(Part::Value)),
            Token::Implying => self.start_implication(),
            Token::Return => self.start_return(),
            _ => self.pass_word(),
        };
    }

    /// Passes on a token that is a whole operand or statement.
    fn pass_word(&mut self) -> State {
        let token = self.next.token.clone();
        self.advance();
        match token {
            Token::This => State::AfterOperand(self.context().function.map(|it| it.arity)),
            Token::Literal(_) | Token::Malformed(_) => State::AfterOperand(None),
            Token::Otherwise if self.next.token == Token::Tier => State::AfterOperand(None),
            _ => State::AfterStatement,
        }
    }

    fn start_implication(&mut self) -> State {
        self.advance();
        let Token::Name(name) = self.next.token.clone() else { return State::AfterStatement };
        self.advance();
        match self.next.token {
            Token::Isnt => self.enter(Construct::Declaration(name), State::Before(Part::Value)),
            Token::Wasnt => self.enter(Construct::Statement, State::Before(Part::Value)),
            _ => {
                self.notes.arities.declare(name, None);
                State::AfterStatement
            }
        }
    }

    /// Passes on a `gb2`. It has a value only if one starts on the same line. Directly inside a
    /// case, `SHIT` is no value, but starts the next case.
    fn start_return(&mut self) -> State {
        let is_in_case = self.innermost().construct == Construct::Switch;
        let value = if is_in_case { Part::Operand } else { Part::Value };
        let with_value = self.enter(Construct::Return, State::Before(Part::Value));
        let has_value = self.on_same_line() && value.may_start_with(&self.next.token);
        if has_value { with_value } else { State::AfterStatement }
    }

    /// Passes on a `TIER:`, which starts a switch unless it is directly inside one.
    fn start_case(&mut self) {
        let Open { ref construct, part, scope, .. } = *self.innermost();
        match construct {
            Construct::Switch => self.notes.arities.restore(scope),
            _ => self.push(Construct::Switch, part),
        }
        self.advance();
        self.state = State::AfterStatement;
    }

    /// A part of the innermost construct has ended. Either another one follows, or it ends too.
    fn end_part(&mut self) {
        self.state = match self.innermost().construct.clone() {
            Construct::Program | Construct::Block | Construct::Switch if !self.at_end_of_list() => {
                match Part::Statement.may_start_with(&self.next.token) {
                    true => State::Before(Part::Statement),
                    false => return self.pass_stray(),
                }
            }
            Construct::Program => State::AfterStatement,
            Construct::Block => self.end_bracket(Token::CloseBrace),
            Construct::Parentheses => self.end_bracket(Token::CloseParenthesis),
            Construct::Switch => {
                let first = self.pop().opening;
                let remark = self.remarks.greedy.filter(|it| it.start > first.start);
                self.expect(Token::Accurate, Problem::UnclosedSwitch { first, remark });
                State::AfterStatement
            }
            Construct::Callee(call) => self.end_callee(call),
            Construct::Operands(call) => self.end_operand(call),
            Construct::Function => {
                let arity = self.pop().context.function.map(|it| it.arity);
                self.supply_end();
                State::AfterOperand(arity)
            }
            Construct::LoopCondition => {
                let keyword = self.pop().opening;
                self.push(Construct::LoopBody, keyword);
                State::Before(Part::Statement)
            }
            Construct::Declaration(name) => {
                let arity = match (self.pop().has_operator, self.state) {
                    (false, State::AfterOperand(arity)) => arity,
                    _ => None,
                };
                self.notes.arities.declare(name, arity);
                State::AfterStatement
            }
            Construct::Return => {
                self.pop();
                self.supply_end();
                State::AfterStatement
            }
            Construct::LoopBody | Construct::Statement => {
                self.pop();
                State::AfterStatement
            }
        };
    }

    /// Whether the next token ends a list of statements, by closing it or something around it.
    fn at_end_of_list(&mut self) -> bool {
        let Open { ref construct, context, .. } = *self.open.last().expect("the program is open");
        match self.next.token {
            Token::EndOfInput => true,
            Token::CloseBrace => *construct != Construct::Program,
            Token::CloseParenthesis => context.is_in_parentheses,
            Token::Accurate => *construct == Construct::Switch,
            _ => false,
        }
    }

    fn end_bracket(&mut self, closing: Token) -> State {
        let opening = self.pop().opening;
        self.expect(closing, Problem::UnclosedBracket { opening });
        self.greedy_call = None;
        State::AfterOperand(None)
    }

    /// Passes on a token that cannot stand here, marked as stray. The grammar knows nothing of
    /// lines, and would let an operator continue the line before.
    fn pass_stray(&mut self) {
        self.state = State::AfterStatement;
        if self.next.token == Token::Tier {
            self.supply_condition(Problem::Stray);
            return self.start_case();
        }
        let is_late = self.supplied.pop_if(|it| *it == self.next.token).is_some();
        let span = self.take().span;
        if !is_late {
            self.pass(Token::Stray, span);
        }
    }

    /// Records the problem, and supplies the condition that a `TIER:` lacks. Left to itself, the
    /// grammar might take that `TIER:` for another switch's.
    fn supply_condition(&mut self, problem: Problem) {
        self.errors.add(self.next.span.start, problem);
        self.pass(Token::Literal(Literal::Boolean(true)), self.next.span.before());
    }

    /// Passes on a closing mark, which it supplies if that does not come next.
    fn expect(&mut self, closing: Token, problem: Problem) {
        if self.next.token == closing {
            self.advance();
        } else {
            self.errors.add(self.next.span.start, problem);
            self.supplied.push(closing.clone());
            self.pass(closing, self.next.span.before());
        }
    }

    fn on_same_line(&self) -> bool {
        !(self.next.starts_line && self.context().lines_matter)
    }

    /// Passes the next token on to the grammar, and gives its place.
    fn advance(&mut self) -> Span {
        let Lexeme { token, span, .. } = self.take();
        self.pass(token, span);
        span
    }

    fn take(&mut self) -> Lexeme {
        let lexeme = std::mem::replace(&mut self.next, self.lexer.next_code());
        self.notes.lexemes.push(lexeme.clone());
        self.settle_name();
        self.notice_suffix();
        lexeme
    }

    fn supply_end(&mut self) {
        self.pass(Token::End, Span::new(self.end, self.end));
    }

    fn pass(&mut self, token: Token, span: Span) {
        self.ready.push_back(Lexeme { token, span, starts_line: false });
        self.end = span.end;
    }
}

impl Part {
    fn may_start_with(self, token: &Token) -> bool {
        match self {
            Part::Operand => token.starts_operand(),
            Part::Value => token.starts_operand() || *token == Token::Otherwise,
            Part::Statement => token.starts_statement() || *token == Token::Otherwise,
        }
    }
}
